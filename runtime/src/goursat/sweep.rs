//! The Goursat equation for one path against a path in each lane, a band of rows at a time.
//!
//! Several orders go together, and share the products of the slopes. Each keeps one row of edges.
//!
//! Where there are fewer paths than lanes, each is cut into strips. A strip's lane runs one band behind
//! that of the strip before it, whose last sides it takes over.

use std::ops::Range;

use bytemuck::cast_slice;

use super::cell::{self, ORDERS};
use super::faded::{Faded, Numbered};
use crate::lanes::zeros;
use crate::{Cancel, Error, Lanes};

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
    letters_by_rate: Vec<Vec<usize>>,
}

impl<L: Lanes> Sweep<L> {
    pub fn new(lanes: L, paths: &[Numbered]) -> Self {
        let strips = L::WIDTH / paths.len().next_power_of_two();
        let pieces = paths
            .iter()
            .map(|column| column.path.pieces().len().div_ceil(strips))
            .fold(1, usize::max);
        let side_by_side = |of: fn(&Faded) -> &[f64], width: usize| {
            let mut all = zeros(pieces * width);
            for (place, Numbered { path, .. }) in paths.iter().enumerate() {
                for (lane, strip) in (place * strips..).zip(of(path).chunks(all.len().max(1))) {
                    all.iter_mut()
                        .zip(strip)
                        .for_each(|(wide, &value)| L::lanes_of_mut(wide)[lane] = value);
                }
            }
            all
        };
        let first = &paths[0].path;
        let slopes = side_by_side(|path| &path.slopes, first.rate_indices.len());
        let exponents = side_by_side(|path| &path.exponents, first.curved_rates);
        let mut letters_by_rate = vec![Vec::new(); first.curved_rates.max(1)];
        first
            .rate_indices
            .iter()
            .enumerate()
            .for_each(|(letter, &rate_index)| letters_by_rate[rate_index].push(letter));
        Self { lanes, strips, slopes, exponents, letters_by_rate }
    }

    /// The solutions against `path`, at some of the [`ORDERS`].
    pub fn run(
        &self,
        path: &Faded,
        order_indices: Range<usize>,
        cancel: &Cancel,
    ) -> Result<Vec<Solution>, Error> {
        let (a, strips, letters, curved_rates) =
            (self.lanes, self.strips, path.rate_indices.len(), path.curved_rates);
        let (columns, rows) = (self.slopes.len() / letters, path.pieces().len());
        let (mut own, mut own_exponents) =
            (zeros::<L::V>(letters * BAND), zeros::<L::V>(BAND * curved_rates));
        let mut factors = zeros(TILE.min(columns) * BAND * self.letters_by_rate.len());
        a.run(
            #[inline(always)]
            || {
                let mut fronts = Vec::new();
                for order_index in order_indices {
                    fronts.push(Wavefront::new(
                        a,
                        order_index,
                        columns,
                        &self.exponents,
                        curved_rates,
                    ));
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
                        for rate_index in 0..curved_rates {
                            let exponent = exponents.get(rate_index).copied().unwrap_or(0.0);
                            pass_on(
                                a,
                                strips,
                                &mut own_exponents[row * curved_rates + rate_index],
                                exponent,
                            );
                        }
                    }
                    for front in &mut fronts {
                        front.begin(strips, &own_exponents);
                    }
                    for (tile, slopes) in self.slopes.chunks(TILE * letters).enumerate() {
                        if cancel.is_requested() {
                            return Err(Error::Cancelled);
                        }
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
                Ok(solutions)
            },
        )
    }

    /// The products of the slopes, by column, row and distinct rate.
    #[inline(always)]
    fn multiply(&self, own: &[[L::V; BAND]], others: &[L::V], factors: &mut [L::V]) {
        let (a, rates) = (self.lanes, self.letters_by_rate.len());
        for (others, factors) in
            others.chunks_exact(own.len()).zip(factors.chunks_exact_mut(BAND * rates))
        {
            for (rate_index, letters) in self.letters_by_rate.iter().enumerate() {
                let mut sums = [a.splat(0.0); BAND];
                for &letter in letters {
                    for (sum, &own) in sums.iter_mut().zip(&own[letter]) {
                        *sum = a.fma(own, others[letter], *sum);
                    }
                }
                for (row, sum) in sums.into_iter().enumerate() {
                    factors[row * rates + rate_index] = sum;
                }
            }
        }
    }
}

/// How far the solution of one order has come.
struct Wavefront<L: Lanes> {
    lanes: L,
    order_index: usize,
    /// `K` on the axes, by which the solution is divided at the end. Neighbouring orders have different
    /// ones and so round differently, or they could agree on a value that rounding has ruined.
    start: f64,
    /// For each column, the derivatives along its edge.
    edges: Vec<L::V>,
    /// For each row of the band, those along its side. Then `K` at the foot of the first.
    sides: Vec<L::V>,
    corner: L::V,
    /// The series of the exponentials of the columns, and of the band's rows.
    column_exponentials: Vec<L::V>,
    row_exponentials: Vec<L::V>,
    probes: Vec<L::V>,
}

impl<L: Lanes> Wavefront<L> {
    #[inline(always)]
    fn new(
        a: L,
        order_index: usize,
        columns: usize,
        exponents: &[L::V],
        curved_rates: usize,
    ) -> Self {
        let (order, start) = (ORDERS[order_index], [1.0, 0.7][order_index % 2]);
        let mut column_exponentials = zeros(exponents.len() * order);
        let row_exponentials = zeros(BAND * curved_rates * order);
        for (&exponent, series) in exponents.iter().zip(column_exponentials.chunks_exact_mut(order))
        {
            cell::exponential(a, exponent, series);
        }
        let (edges, sides) = (zeros(columns * order), zeros(BAND * order));
        let (corner, probes) = (a.splat(start), Vec::with_capacity(columns + BAND));
        Self {
            lanes: a,
            order_index,
            start,
            edges,
            sides,
            corner,
            column_exponentials,
            row_exponentials,
            probes,
        }
    }

    /// Starts a band whose rows have these exponents.
    #[inline(always)]
    fn begin(&mut self, strips: usize, exponents: &[L::V]) {
        let (a, order) = (self.lanes, ORDERS[self.order_index]);
        self.probes.push(self.corner);
        pass_on(a, strips, &mut self.corner, self.start);
        for derivative in &mut self.sides {
            pass_on(a, strips, derivative, 0.0);
        }
        for (&exponent, series) in
            exponents.iter().zip(self.row_exponentials.chunks_exact_mut(order))
        {
            cell::exponential(a, exponent, series);
        }
    }

    /// Takes the first `height` rows of the band across some columns.
    fn cross(&mut self, height: usize, columns: Range<usize>, factors: &[L::V]) {
        macro_rules! orders {
            ($($order_index:literal)*) => { [$(Self::cross_at::<{ ORDERS[$order_index] }>),*] };
        }
        orders!(0 1 2 3 4 5 6 7 8)[self.order_index](self, height, columns, factors);
    }

    fn cross_at<const P: usize>(&mut self, height: usize, columns: Range<usize>, factors: &[L::V]) {
        let (a, foot) = (self.lanes, &mut self.corner);
        let edges = &mut self.edges.as_chunks_mut::<P>().0[columns.clone()];
        let sides = &mut self.sides.as_chunks_mut::<P>().0[..height];
        let (along, _) = self.column_exponentials.as_chunks::<P>();
        let (across, _) = self.row_exponentials.as_chunks::<P>();
        let curved_rates = across.len() / BAND;
        if curved_rates == 0 {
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
        let along = along[columns.start * curved_rates..].chunks_exact(curved_rates);
        a.run(
            #[inline(always)]
            || {
                for ((edge, along), factors) in
                    edges.iter_mut().zip(along).zip(factors.chunks_exact(BAND * curved_rates))
                {
                    let mut corner = *foot;
                    *foot = a.add(corner, cell::rise(a, edge));
                    for (row, side) in sides.iter_mut().enumerate() {
                        let of_row = row * curved_rates..(row + 1) * curved_rates;
                        let (factors, both) = (&factors[of_row.clone()], [along, &across[of_row]]);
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
        for edge in self.edges.chunks_exact(ORDERS[self.order_index]) {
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
