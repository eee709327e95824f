//! The Goursat equation for one path against a path in each lane, a row of cells at a time.
//!
//! In a cell, `K` is a double power series, cut where the two degrees sum to `P + 1`. Its lower and
//! left edges give it, and it gives the upper and right ones. Only one row of edges is kept.
//!
//! Where there are fewer paths than lanes, each is cut into strips. A strip's lane runs one row behind
//! that of the strip before it, whose last side it takes over.

use super::Faded;
use crate::Lanes;
use crate::lanes::zeros;

pub(super) const ORDERS: [usize; 8] = [2, 4, 6, 8, 11, 15, 20, HIGHEST];
const HIGHEST: usize = 27;

/// Runs `$body` for each `$m` below `$count`. The compiler would not unroll that loop, and the series
/// of low orders then could not stay in registers.
macro_rules! for_each_degree {
    ($m:ident < $count:ident, $body:block) => {
        if $count <= 8 {
            for_each_degree!($m < $count, $body, 0 1 2 3 4 5 6 7);
        } else {
            for $m in 0..$count $body
        }
    };
    ($m:ident < $count:ident, $body:block, $($value:literal)*) => {
        $(let $m: usize = std::convert::identity($value); if $m < $count $body)*
    };
}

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
    /// How many lanes each path has.
    strips: usize,
    /// Those of the paths in the lanes. Pieces that do not move pad the shorter ones.
    slopes: Vec<L::V>,
    exponents: Vec<L::V>,
    /// For each piece, `K` at its end and the series of its edge, on the line that has been reached.
    corners: Vec<L::V>,
    edges: Vec<L::V>,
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
        let slopes = side_by_side(|it| &it.slopes, paths[0].1.kinds.len());
        let exponents = side_by_side(|it| &it.exponents, paths[0].1.bends);
        Self { lanes, strips, slopes, exponents, corners: Vec::new(), edges: Vec::new() }
    }

    /// The kernels with `path`, at one of the [`ORDERS`]. Any past those of the paths are 1.
    pub fn run(&mut self, path: &Faded, rung: usize) -> Vec<f64> {
        // Two orders that round alike could agree on a value that rounding has ruined.
        let wobble = 1.0 + 2.0 * f64::EPSILON * (rung % 2) as f64;
        macro_rules! orders {
            ($($rung:literal)*) => { [$(Self::at::<{ ORDERS[$rung] }>),*] };
        }
        let last = orders!(0 1 2 3 4 5 6 7)[rung](self, path, wobble);
        L::lanes_of(&last).chunks(self.strips).map(|strips| strips[strips.len() - 1]).collect()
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
        let (mut own, mut bent, strips) = (zeros(letters), zeros(bends), self.strips);
        a.run(
            #[inline(always)]
            || {
                // The series of each lane's exponentials.
                let mut across = Vec::with_capacity(self.exponents.len());
                for &exponent in &self.exponents {
                    across.push(exponential::<L, P>(a, exponent));
                }
                let (mut handed, idle) =
                    ([zero; P], path.pieces().map(Some).chain(vec![None; strips - 1]));
                let mut ends = [a.splat(1.0), zero];
                for piece in idle {
                    let (slopes, exponents) = piece.unwrap_or_default();
                    for (at, wide) in own.iter_mut().enumerate() {
                        *wide =
                            pass_on(a, strips, *wide, slopes.get(at).map_or(0.0, |it| it * wobble));
                    }
                    for (at, (wide, kind)) in bent.iter_mut().zip(&mut kinds).enumerate() {
                        *wide =
                            pass_on(a, strips, *wide, exponents.get(at).copied().unwrap_or(0.0));
                        kind.down = exponential(a, *wide);
                    }
                    for wide in &mut handed {
                        *wide = pass_on(a, strips, *wide, 0.0);
                    }
                    let (mut side, mut corner, mut rise) = (
                        handed,
                        pass_on(a, strips, ends[0], 1.0),
                        pass_on(a, strips, ends[1], 0.0),
                    );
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
                        (handed, ends) = (side, [corner, rise]);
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
                    (handed, ends) = (side, [corner, rise]);
                }
            },
        );
        self.corners[count - 1]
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

/// Each strip's value goes to the next strip, and the first strip of each path gets `first`.
#[inline(always)]
fn pass_on<L: Lanes>(a: L, strips: usize, values: L::V, first: f64) -> L::V {
    let mut passed = a.splat(first);
    if strips > 1 {
        for lane in (1..L::WIDTH).filter(|lane| lane & (strips - 1) > 0) {
            L::lanes_of_mut(&mut passed)[lane] = L::lanes_of(&values)[lane - 1];
        }
    }
    passed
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
    for_each_degree!(m < P, {
        let (weight, mut sum) = (a.splat(INVERSE_FACTORIALS[m + 1]), a.splat(0.0));
        for n in (0..P - m).rev() {
            row[n] = a.mul(factor, if n == 0 { first } else { row[n - 1] });
            edge[n] = a.fma(row[n], weight, edge[n]);
            sum = a.fma(row[n], a.splat(INVERSE_FACTORIALS[n + 1]), sum);
        }
        (first, side[m], total) = (side[m], a.add(side[m], sum), a.fma(sum, weight, total));
    });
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
    for_each_degree!(m < P, {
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
    });
    total
}
