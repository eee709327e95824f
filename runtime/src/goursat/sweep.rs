//! The Goursat equation for one path against a path in each lane, a row of cells at a time.
//!
//! In a cell, `K` is a double power series, cut where the two degrees sum to `P + 1`. Its lower and
//! left edges give it, and it gives the upper and right ones. Only one row of edges is kept.

use super::Faded;
use crate::Lanes;
use crate::lanes::zeros;

/// How many orders there are, and the highest.
pub(super) const ORDERS: usize = 8;
const HIGHEST: usize = 27;

const INVERSE_FACTORIALS: [f64; HIGHEST + 1] = {
    let (mut table, mut n) = ([1.0; HIGHEST + 1], 1);
    while n <= HIGHEST {
        table[n] = table[n - 1] / n as f64;
        n += 1;
    }
    table
};

pub(super) struct Sweep<L: Lanes> {
    lanes: L,
    /// Those of the paths in the lanes. Pieces that do not move pad the shorter ones.
    slopes: Vec<L::V>,
    exponents: Vec<L::V>,
    /// For each piece, `K` at its end and the series of its edge, on the line that has been reached.
    corners: Vec<L::V>,
    edges: Vec<L::V>,
}

impl<L: Lanes> Sweep<L> {
    pub fn new(lanes: L, paths: &[(usize, Faded)]) -> Self {
        let side_by_side = |of: fn(&Faded) -> &[f64]| {
            let mut all = zeros(paths.iter().map(|path| of(&path.1).len()).max().unwrap_or(0));
            for (lane, (_, path)) in paths.iter().enumerate() {
                all.iter_mut()
                    .zip(of(path))
                    .for_each(|(wide, &it)| L::lanes_of_mut(wide)[lane] = it);
            }
            all
        };
        let (slopes, exponents) = (side_by_side(|it| &it.slopes), side_by_side(|it| &it.exponents));
        Self { lanes, slopes, exponents, corners: Vec::new(), edges: Vec::new() }
    }

    /// The kernels with `path`, at one of the orders.
    pub fn run(&mut self, path: &Faded, rung: usize) -> L::V {
        // Two orders that round alike could agree on a value that rounding has ruined.
        let wobble = 1.0 + 2.0 * f64::EPSILON * (rung % 2) as f64;
        let run = [
            Self::at::<2>,
            Self::at::<4>,
            Self::at::<6>,
            Self::at::<8>,
            Self::at::<11>,
            Self::at::<15>,
            Self::at::<20>,
            Self::at::<HIGHEST>,
        ];
        run[rung](self, path, wobble)
    }

    fn at<const P: usize>(&mut self, path: &Faded, wobble: f64) -> L::V {
        let (a, letters, bends) = (self.lanes, path.kinds.len(), path.bends);
        let (count, zero) = (self.slopes.len() / letters, zeros::<L::V>(1)[0]);
        self.corners.clear();
        self.corners.resize(count, a.splat(1.0));
        self.edges.clear();
        self.edges.resize(count * P, zero);
        let mut kinds =
            vec![Kind::<L::V, P> { factor: zero, down: [zero; P], sums: [[zero; P]; P] }; bends];
        let mut own = zeros(letters);
        a.run(
            #[inline(always)]
            || {
                // The series of each lane's exponentials.
                let mut across = Vec::with_capacity(self.exponents.len());
                for &exponent in &self.exponents {
                    across.push(exponential::<L, P>(a, exponent));
                }
                for (slopes, exponents) in path.pieces() {
                    for (wide, slope) in own.iter_mut().zip(slopes) {
                        *wide = a.splat(slope * wobble);
                    }
                    for (kind, &exponent) in kinds.iter_mut().zip(exponents) {
                        kind.down = exponential(a, a.splat(exponent));
                    }
                    let (mut side, mut corner, mut rise) = ([zero; P], a.splat(1.0), zero);
                    let cells = self
                        .edges
                        .as_chunks_mut::<P>()
                        .0
                        .iter_mut()
                        .zip(&mut self.corners)
                        .zip(self.slopes.chunks_exact(letters));
                    if bends == 0 {
                        for ((edge, next), others) in cells {
                            let mut factor = zero;
                            for (&own, &other) in own.iter().zip(others) {
                                factor = a.fma(own, other, factor);
                            }
                            rise = a.add(rise, straight(a, factor, corner, edge, &mut side));
                            (corner, *next) = (*next, a.add(*next, rise));
                        }
                        continue;
                    }
                    for (((edge, next), others), across) in cells.zip(across.chunks_exact(bends)) {
                        for kind in &mut kinds {
                            kind.factor = zero;
                        }
                        for ((&own, &other), &kind) in own.iter().zip(others).zip(&*path.kinds) {
                            kinds[kind].factor = a.fma(own, other, kinds[kind].factor);
                        }
                        rise = a.add(rise, curved(a, &mut kinds, across, corner, edge, &mut side));
                        (corner, *next) = (*next, a.add(*next, rise));
                    }
                }
            },
        );
        self.corners.last().copied().unwrap_or(a.splat(1.0))
    }
}

/// The work space of the letters with one rate.
#[derive(Clone)]
struct Kind<V, const P: usize> {
    /// The product of the two paths' slopes in them.
    factor: V,
    /// The series of the exponential along the side.
    down: [V; P],
    /// `K` times the exponential along the edge, by the degree along the side.
    sums: [[V; P]; P],
}

#[inline(always)]
fn exponential<L: Lanes, const P: usize>(a: L, exponent: L::V) -> [L::V; P] {
    let mut series = [a.splat(1.0); P];
    for n in 1..P {
        series[n] = a.mul(series[n - 1], a.mul(exponent, a.splat(1.0 / n as f64)));
    }
    series
}

/// A cell whose coefficient is the constant `factor`. `edge` and `side` hold derivatives from the first,
/// and go to the far sides. Returns the mixed difference of `K` over the cell.
#[inline(always)]
fn straight<L: Lanes, const P: usize>(
    a: L,
    factor: L::V,
    corner: L::V,
    edge: &mut [L::V; P],
    side: &mut [L::V; P],
) -> L::V {
    let (mut row, mut first, mut total) = (*edge, corner, a.splat(0.0));
    for m in 0..P {
        let (weight, mut sum) = (a.splat(INVERSE_FACTORIALS[m + 1]), a.splat(0.0));
        for n in (0..P - m).rev() {
            row[n] = a.mul(factor, if n == 0 { first } else { row[n - 1] });
            edge[n] = a.fma(row[n], weight, edge[n]);
            sum = a.fma(row[n], a.splat(INVERSE_FACTORIALS[n + 1]), sum);
        }
        (first, side[m], total) = (side[m], a.add(side[m], sum), a.fma(sum, weight, total));
    }
    total
}

/// The same for a coefficient that is a sum of products of exponentials. Here `edge` and `side` hold
/// the coefficients of the series.
#[inline(always)]
fn curved<L: Lanes, const P: usize>(
    a: L,
    kinds: &mut [Kind<L::V, P>],
    across: &[[L::V; P]],
    corner: L::V,
    edge: &mut [L::V; P],
    side: &mut [L::V; P],
) -> L::V {
    let (zero, mut row) = (a.splat(0.0), [corner; P]);
    row[1..].copy_from_slice(&edge[..P - 1]);
    let mut total = zero;
    for m in 0..P {
        let mut next = [zero; P];
        for (Kind { factor, down, sums }, across) in kinds.iter_mut().zip(across) {
            for n in 0..P - m {
                let mut term = row[n];
                for k in 0..n {
                    term = a.fma(row[k], across[n - k], term);
                }
                sums[m][n] = term;
                for k in 0..m {
                    term = a.fma(sums[k][n], down[m - k], term);
                }
                next[n] = a.fma(*factor, term, next[n]);
            }
        }
        let mut sum = zero;
        row[0] = side[m];
        for n in 0..P - m {
            let term = a.mul(next[n], a.splat(1.0 / ((n + 1) * (m + 1)) as f64));
            (edge[n], sum) = (a.add(edge[n], term), a.add(sum, term));
            if n + 1 < P {
                row[n + 1] = term;
            }
        }
        (side[m], total) = (a.add(side[m], sum), a.add(total, sum));
    }
    total
}
