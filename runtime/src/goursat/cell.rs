//! One cell of the Goursat equation.
//!
//! There `K` is a double power series, cut where the two degrees sum to `P + 1`. Its value at the corner,
//! its lower edge and its left side give it, and it gives the upper edge and the right side.

use crate::Lanes;

/// The orders `P` that are tried in turn. They are odd, because on rough paths the terms of even degree are those that add up.
pub(super) const ORDERS: [usize; 9] = [3, 5, 7, 9, 11, 13, 17, 21, HIGHEST];
const HIGHEST: usize = 27;

/// Runs `$body` for each `$m` below `$count`. The compiler would not unroll that loop, and the series
/// of low orders then could not stay in registers.
macro_rules! for_each_degree {
    ($m:ident < $count:ident, $body:block) => {
        if $count <= 13 {
            for_each_degree!($m < $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12);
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

/// The series of `exp(exponent · s)`.
#[inline(always)]
pub(super) fn exponential<L: Lanes>(a: L, exponent: L::V, series: &mut [L::V]) {
    let mut power = a.splat(1.0);
    for (term, &weight) in series.iter_mut().zip(&INVERSE_FACTORIALS) {
        (*term, power) = (a.mul(power, a.splat(weight)), a.mul(power, exponent));
    }
}

/// How much `K` gains along an edge, which holds its derivatives from the first.
#[inline(always)]
pub(super) fn rise<L: Lanes>(a: L, edge: &[L::V]) -> L::V {
    let mut sum = edge[0];
    for n in 1..edge.len() {
        sum = a.fma(edge[n], a.splat(INVERSE_FACTORIALS[n + 1]), sum);
    }
    sum
}

/// The far edge and side of a cell whose coefficient is the constant `factor`.
///
/// A mixed derivative of `K` is a power of `factor` times a derivative along the edge or the side.
#[inline(always)]
pub(super) fn straight<L: Lanes, const P: usize>(
    a: L,
    factor: L::V,
    corner: L::V,
    near: [[L::V; P]; 2],
) -> [[L::V; P]; 2] {
    let (mut powers, mut weighted, mut far) = ([factor; P], [factor; P], near);
    for m in 1..P.div_ceil(2) {
        powers[m] = a.mul(powers[m - 1], factor);
        weighted[m] = a.mul(powers[m], a.splat(INVERSE_FACTORIALS[m + 1]));
    }
    for_each_degree!(n < P, {
        for way in 0..2 {
            let (along, across, mut sum) = (&near[way], &near[1 - way], near[way][n]);
            for m in 0..n.min(P - n) {
                sum = a.fma(weighted[m], along[n - 1 - m], sum);
            }
            if 2 * n < P {
                let mut rest = a.mul(corner, a.splat(INVERSE_FACTORIALS[n + 1]));
                for m in n + 1..P - n {
                    rest = a.fma(across[m - n - 1], a.splat(INVERSE_FACTORIALS[m + 1]), rest);
                }
                sum = a.fma(powers[n], rest, sum);
            }
            far[way][n] = sum;
        }
    });
    far
}

/// The work space of a curved cell: two double series, by the degree along the side and then the edge.
pub(super) type DoubleSeries<V, const P: usize> = [[[V; P]; P]; 2];

/// The same where the coefficient is a sum, over the distinct rates, of a factor times an exponential
/// along the edge times one along the side.
#[inline(always)]
pub(super) fn curved<L: Lanes, const P: usize>(
    a: L,
    factors: &[L::V],
    exponentials: [&[[L::V; P]]; 2],
    corner: L::V,
    [mut edge, mut side]: [[L::V; P]; 2],
    [coefficient, k]: &mut DoubleSeries<L::V, P>,
) -> [[L::V; P]; 2] {
    let zero = a.splat(0.0);
    let factorial = |n: usize| 1.0 / INVERSE_FACTORIALS[n];
    k[0][0] = corner;
    for n in 1..P {
        k[0][n] = a.mul(edge[n - 1], a.splat(INVERSE_FACTORIALS[n]));
        k[n][0] = a.mul(side[n - 1], a.splat(INVERSE_FACTORIALS[n]));
    }
    for_each_degree!(m < P, {
        let mut sums = [zero; P];
        for ((&factor, along), across) in factors.iter().zip(exponentials[0]).zip(exponentials[1]) {
            let factor = a.mul(factor, across[m]);
            for n in 0..P - m {
                sums[n] = a.fma(factor, along[n], sums[n]);
            }
        }
        coefficient[m][..P - m].copy_from_slice(&sums[..P - m]);
        let mut sums = [zero; P];
        for j in 0..m + 1 {
            for_each_degree!(i < P, {
                for n in i..P - m {
                    sums[n] = a.fma(coefficient[m - j][i], k[j][n - i], sums[n]);
                }
            });
        }
        for n in 0..P - m {
            edge[n] = a.fma(sums[n], a.splat(factorial(n) / (m + 1) as f64), edge[n]);
            side[m] = a.fma(sums[n], a.splat(factorial(m) / (n + 1) as f64), side[m]);
            if n + m + 2 < P {
                k[m + 1][n + 1] = a.mul(sums[n], a.splat(1.0 / ((n + 1) * (m + 1)) as f64));
            }
        }
    });
    [edge, side]
}
