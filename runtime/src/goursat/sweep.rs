//! The Goursat equation for one path against a path in each lane, a band of rows at a time.
//!
//! Several orders go together, and share the products of the slopes. Each keeps one row of edges.
//!
//! Where there are fewer paths than lanes, each is cut into strips. A strip's lane runs one band behind
//! that of the strip before it, whose last sides it takes over.

use std::ops::Range;

use bytemuck::cast_slice;

use super::Faded;
use super::cell::{self, ORDERS};
use crate::Lanes;
use crate::lanes::zeros;

/// The rows of a band. Their products of slopes fill half the registers.
const BAND: usize = 8;
/// The columns whose products are kept at once.
const TILE: usize = 32;

pub(super) struct Solution {
    /// One for each path in the lanes, and then perhaps some that are 1.
    pub kernels: Vec<f64>,
    /// `K` at points along the last side and edge, each with a value for every lane.
    pub probes: Vec<f64>,
}

pub(super) struct Sweep<L: Lanes> {
    lanes: L,
    /// How many lanes each path has.
    strips: usize,
    /// Those of the paths in the lanes. Pieces that do not move pad the shorter ones.
    slopes: Vec<L::V>,
    exponents: Vec<L::V>,
    /// For each distinct rate, its letters.
    kinds: Vec<Vec<usize>>,
}

impl<L: Lanes> Sweep<L> {
    pub fn new(lanes: L, paths: &[(usize, Faded)]) -> Self {
        let strips = L::WIDTH / paths.len().next_power_of_two();
        let pieces =
            paths.iter().map(|path| path.1.pieces().len().div_ceil(strips)).fold(1, usize::max);
        let side_by_side = |of: fn(&Faded) -> &[f64], width: usize| {
            let mut all = zeros(pieces * width);
            for (place, (_, path)) in paths.iter().enumerate() {
                for (lane, strip) in (place * strips..).zip(of(path).chunks(all.len().max(1))) {
                    all.iter_mut()
                        .zip(strip)
                        .for_each(|(wide, &it)| L::lanes_of_mut(wide)[lane] = it);
                }
            }
            all
        };
        let first = &paths[0].1;
        let slopes = side_by_side(|it| &it.slopes, first.kinds.len());
        let exponents = side_by_side(|it| &it.exponents, first.bends);
        let mut kinds = vec![Vec::new(); first.bends.max(1)];
        first.kinds.iter().enumerate().for_each(|(letter, &kind)| kinds[kind].push(letter));
        Self { lanes, strips, slopes, exponents, kinds }
    }

    /// The solutions against `path`, at some of the [`ORDERS`].
    pub fn run(&self, path: &Faded, rungs: Range<usize>) -> Vec<Solution> {
        let (a, strips, letters, bends) = (self.lanes, self.strips, path.kinds.len(), path.bends);
        let (columns, rows) = (self.slopes.len() / letters, path.pieces().len());
        let (mut own, mut bent) = (zeros::<L::V>(letters * BAND), zeros::<L::V>(BAND * bends));
        let mut factors = zeros(TILE.min(columns) * BAND * self.kinds.len());
        a.run(
            #[inline(always)]
            || {
                let mut fronts = Vec::new();
                for rung in rungs {
                    fronts.push(Front::new(a, rung, columns, &self.exponents, bends));
                }
                let mut pieces = path.pieces();
                for first in (0..rows + (strips - 1) * BAND).step_by(BAND) {
                    let height = if strips == 1 { BAND.min(rows - first) } else { BAND };
                    for row in 0..height {
                        let (slopes, exponents) = pieces.next().unwrap_or_default();
                        for letter in 0..letters {
                            let slope = slopes.get(letter).copied().unwrap_or(0.0);
                            pass_on(a, strips, &mut own[letter * BAND + row], slope);
                        }
                        for kind in 0..bends {
                            let exponent = exponents.get(kind).copied().unwrap_or(0.0);
                            pass_on(a, strips, &mut bent[row * bends + kind], exponent);
                        }
                    }
                    for front in &mut fronts {
                        front.begin(strips, &bent);
                    }
                    for (tile, slopes) in self.slopes.chunks(TILE * letters).enumerate() {
                        self.multiply(own.as_chunks().0, slopes, &mut factors);
                        let columns = tile * TILE..columns.min((tile + 1) * TILE);
                        for front in &mut fronts {
                            front.cross(height, columns.clone(), &factors);
                        }
                    }
                }
                let mut solutions = Vec::new();
                for front in fronts {
                    solutions.push(front.finish(strips));
                }
                solutions
            },
        )
    }

    /// The products of the slopes, by column, row and distinct rate.
    #[inline(always)]
    fn multiply(&self, own: &[[L::V; BAND]], others: &[L::V], factors: &mut [L::V]) {
        let (a, kinds) = (self.lanes, self.kinds.len());
        for (others, factors) in
            others.chunks_exact(own.len()).zip(factors.chunks_exact_mut(BAND * kinds))
        {
            for (kind, letters) in self.kinds.iter().enumerate() {
                let mut sums = [a.splat(0.0); BAND];
                for &letter in letters {
                    for (sum, &own) in sums.iter_mut().zip(&own[letter]) {
                        *sum = a.fma(own, others[letter], *sum);
                    }
                }
                for (row, sum) in sums.into_iter().enumerate() {
                    factors[row * kinds + kind] = sum;
                }
            }
        }
    }
}

/// How far the solution of one order has come.
struct Front<L: Lanes> {
    lanes: L,
    rung: usize,
    /// `K` on the axes. Two orders that round alike could agree on a value that rounding has ruined.
    start: f64,
    /// For each column, the derivatives along its edge.
    edges: Vec<L::V>,
    /// For each row of the band, those along its side. Then `K` at the foot of the first.
    sides: Vec<L::V>,
    corner: L::V,
    /// The series of the exponentials of the columns, and of the band's rows.
    exponentials: [Vec<L::V>; 2],
    probes: Vec<L::V>,
}

impl<L: Lanes> Front<L> {
    #[inline(always)]
    fn new(a: L, rung: usize, columns: usize, exponents: &[L::V], bends: usize) -> Self {
        let (order, start) = (ORDERS[rung], [1.0, 0.7][rung % 2]);
        let mut exponentials = [zeros(exponents.len() * order), zeros(BAND * bends * order)];
        for (&exponent, series) in exponents.iter().zip(exponentials[0].chunks_exact_mut(order)) {
            cell::exponential(a, exponent, series);
        }
        let (edges, sides) = (zeros(columns * order), zeros(BAND * order));
        let (corner, probes) = (a.splat(start), Vec::with_capacity(columns + BAND));
        Self { lanes: a, rung, start, edges, sides, corner, exponentials, probes }
    }

    /// Starts a band whose rows have these exponents.
    #[inline(always)]
    fn begin(&mut self, strips: usize, exponents: &[L::V]) {
        let (a, order) = (self.lanes, ORDERS[self.rung]);
        self.probes.push(self.corner);
        pass_on(a, strips, &mut self.corner, self.start);
        for derivative in &mut self.sides {
            pass_on(a, strips, derivative, 0.0);
        }
        for (&exponent, series) in
            exponents.iter().zip(self.exponentials[1].chunks_exact_mut(order))
        {
            cell::exponential(a, exponent, series);
        }
    }

    /// Takes the first `height` rows of the band across some columns.
    fn cross(&mut self, height: usize, columns: Range<usize>, factors: &[L::V]) {
        macro_rules! orders {
            ($($rung:literal)*) => { [$(Self::cross_at::<{ ORDERS[$rung] }>),*] };
        }
        orders!(0 1 2 3 4 5 6 7 8)[self.rung](self, height, columns, factors);
    }

    fn cross_at<const P: usize>(&mut self, height: usize, columns: Range<usize>, factors: &[L::V]) {
        let (a, foot) = (self.lanes, &mut self.corner);
        let edges = &mut self.edges.as_chunks_mut::<P>().0[columns.clone()];
        let sides = &mut self.sides.as_chunks_mut::<P>().0[..height];
        let [along, across] = self.exponentials.each_ref().map(|it| it.as_chunks::<P>().0);
        let bends = across.len() / BAND;
        if bends == 0 {
            return a.run(
                #[inline(always)]
                || {
                    for (stored, factors) in edges.iter_mut().zip(factors.as_chunks::<BAND>().0) {
                        let (mut edge, mut corner) = (*stored, *foot);
                        *foot = a.add(corner, cell::rise(a, &edge));
                        for (side, &factor) in sides.iter_mut().zip(factors) {
                            let above = a.add(corner, cell::rise(a, side));
                            [edge, *side] = cell::straight(a, factor, corner, [edge, *side]);
                            corner = above;
                        }
                        *stored = edge;
                    }
                },
            );
        }
        let mut series = [[[*foot; P]; P]; 2];
        let along = along[columns.start * bends..].chunks_exact(bends);
        a.run(
            #[inline(always)]
            || {
                for ((edge, along), factors) in
                    edges.iter_mut().zip(along).zip(factors.chunks_exact(BAND * bends))
                {
                    let mut corner = *foot;
                    *foot = a.add(corner, cell::rise(a, edge));
                    for (row, side) in sides.iter_mut().enumerate() {
                        let kinds = row * bends..(row + 1) * bends;
                        let (factors, both) = (&factors[kinds.clone()], [along, &across[kinds]]);
                        let above = a.add(corner, cell::rise(a, side));
                        [*edge, *side] =
                            cell::curved(a, factors, both, corner, [*edge, *side], &mut series);
                        corner = above;
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn finish(mut self, strips: usize) -> Solution {
        let (a, mut sum) = (self.lanes, self.lanes.splat(0.0));
        self.probes.push(self.corner);
        for edge in self.edges.chunks_exact(ORDERS[self.rung]) {
            sum = a.add(sum, cell::rise(a, edge));
            self.probes.push(a.add(sum, a.splat(self.start)));
        }
        let (rises, probes) = (L::lanes_of(&sum).chunks(strips), cast_slice(&self.probes));
        Solution {
            kernels: rises.map(|rises| 1.0 + rises.iter().sum::<f64>() / self.start).collect(),
            probes: probes.iter().map(|probe: &f64| probe / self.start).collect(),
        }
    }
}

/// Each strip's value goes to the next strip, and the first strip of each path gets `first`.
#[inline(always)]
fn pass_on<L: Lanes>(a: L, strips: usize, values: &mut L::V, first: f64) {
    let before = std::mem::replace(values, a.splat(first));
    if strips > 1 {
        for lane in (1..L::WIDTH).filter(|lane| lane & (strips - 1) > 0) {
            L::lanes_of_mut(values)[lane] = L::lanes_of(&before)[lane - 1];
        }
    }
}
