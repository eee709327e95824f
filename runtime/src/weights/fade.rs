//! The weight and the decay of a single letter.

use super::series::{RECIPROCAL_FACTORIALS, terms_needed};
use crate::Lanes;

/// What a segment does to one letter, for `x = λh`.
///
/// The decay is kept as `exp(−x) = whole + rest`, with `whole = 1` while `x` is small. Rounding it
/// to one number would bias every step alike, and the bias would grow with the length of a word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fade<V> {
    /// `(1 − exp(−x)) / x`, the weight of the letter. At equal rates it is the letter's gain: see
    /// [`Segment`](super::Segment).
    pub gain: V,
    whole: V,
    rest: V,
}

/// Up to this `x` the series is used.
const SMALL: f64 = 0.5;

/// `B_n / n!` for even `n` from 2. Up to [`SMALL`], the next term is below a rounding error.
const BERNOULLI: [f64; 7] = [
    1.0 / 12.0,
    -1.0 / 720.0,
    1.0 / 30_240.0,
    -1.0 / 1_209_600.0,
    1.0 / 47_900_160.0,
    -691.0 / 1_307_674_368_000.0,
    1.0 / 74_724_249_600.0,
];

impl<V: Copy> Fade<V> {
    /// The fade of a segment of no duration.
    pub fn none(zero: V, one: V) -> Self {
        Self { gain: one, whole: one, rest: zero }
    }

    /// The fade at `rate` over `duration`, none of whose lanes exceeds `longest`.
    #[inline(always)]
    pub fn new<L: Lanes<V = V>>(lanes: L, rate: f64, duration: V, longest: f64) -> Self {
        if rate * longest <= SMALL {
            return Self::short(lanes, rate, duration, terms_needed(rate * longest));
        }
        let mut fade = Self::none(lanes.splat(0.0), lanes.splat(1.0));
        for (lane, &duration) in L::lanes_of(&duration).iter().enumerate() {
            let x = rate * duration;
            let lost = -(-x).exp_m1();
            if x > SMALL {
                // Dividing twice survives an `x` that overflows.
                L::lanes_of_mut(&mut fade.gain)[lane] = lost / rate / duration;
                L::lanes_of_mut(&mut fade.whole)[lane] = (-x).exp();
            } else if x > 0.0 {
                L::lanes_of_mut(&mut fade.gain)[lane] = lost / x;
                L::lanes_of_mut(&mut fade.rest)[lane] = -lost;
            }
        }
        fade
    }

    /// The fade from `terms` terms of the series `gain = Σ (−x)^j / (j + 1)!`.
    #[inline(always)]
    pub fn short<L: Lanes<V = V>>(lanes: L, rate: f64, duration: V, terms: usize) -> Self {
        let minus_x = lanes.mul(lanes.splat(-rate), duration);
        let mut gain = lanes.splat(RECIPROCAL_FACTORIALS[terms]);
        for &coefficient in RECIPROCAL_FACTORIALS[1..terms].iter().rev() {
            gain = lanes.fma(gain, minus_x, lanes.splat(coefficient));
        }
        Self { gain, whole: lanes.splat(1.0), rest: lanes.mul(minus_x, gain) }
    }

    /// The derivative in `x` of the logarithm of the gain, which is `1/(exp(x) − 1) − 1/x`.
    #[inline(always)]
    pub fn log_gain_derivative<L: Lanes<V = V>>(lanes: L, rate: f64, duration: V) -> V {
        let x = lanes.mul(lanes.splat(rate), duration);
        let (square, mut odd) = (lanes.mul(x, x), lanes.splat(0.0));
        for coefficient in BERNOULLI.into_iter().rev() {
            odd = lanes.fma(odd, square, lanes.splat(coefficient));
        }
        let mut derivative = lanes.fma(odd, x, lanes.splat(-0.5));
        for (derivative, &x) in L::lanes_of_mut(&mut derivative).iter_mut().zip(L::lanes_of(&x)) {
            if x > SMALL {
                *derivative = 1.0 / x.exp_m1() - 1.0 / x;
            }
        }
        derivative
    }

    /// The decay of this segment and a later one together. The gain stays this one's.
    #[inline(always)]
    pub fn then<L: Lanes<V = V>>(self, lanes: L, decay: V) -> Self {
        Self { whole: lanes.mul(self.whole, decay), rest: lanes.mul(self.rest, decay), ..self }
    }

    /// `value · exp(−x)`.
    #[inline(always)]
    pub fn apply<L: Lanes<V = V>>(&self, lanes: L, value: V) -> V {
        lanes.fma(value, self.rest, lanes.mul(value, self.whole))
    }
}
