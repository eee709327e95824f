//! Linear and piecewise-linear paths.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::flow::Flow;
use super::rates::duration;
use crate::budget::{limited, spend};
use crate::ring::Polynomial;
use crate::{
    Error, Expr, Horizon, Letter, Magnus, Rates, Rational, Result, Ring, Symbol, Tensor, Word,
    product_coefficient,
};

/// The path `X_t = t x`.
///
/// ```
/// # use efmsig_engine::{Horizon, LinearPath, Rates};
/// let path = LinearPath::symbolic(&Rates::symbolic(), 0..=1)?;
/// let coefficient = path.coefficient(&[1, 0].into(), &Horizon::Stationary)?;
/// assert_eq!(coefficient.to_string(), "x0*x1/(l1*(l0 + l1))");
/// # Ok::<(), efmsig_engine::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearPath {
    rates: Rates,
    direction: Tensor<Expr>,
}

impl LinearPath {
    /// The path with these slopes for these letters, and 0 for the others.
    pub fn new<T: Into<Expr>>(
        rates: &Rates,
        slopes: impl IntoIterator<Item = (Letter, T)>,
    ) -> Self {
        let direction =
            slopes.into_iter().map(|(letter, slope)| ([letter].into(), slope.into())).collect();
        Self { rates: rates.clone(), direction }
    }

    /// The path with slopes `x0`, `x1`, … for `letters`.
    pub fn symbolic(rates: &Rates, letters: RangeInclusive<usize>) -> Result<Self> {
        let letters = Word::all(letters, 1)?.into_iter().map(|word| word.letters()[0]);
        Ok(Self::new(rates, letters.map(|letter| (letter, Symbol::slope(letter)))))
    }

    /// `x`: the sum of the letters times their slopes.
    pub fn direction(&self) -> &Tensor<Expr> {
        &self.direction
    }

    /// One coefficient of the signature, by the defining integral
    /// `S^{vi}(h) = ∫ exp(−λ^{vi} (h − u)) S^v(u) x^i du`.
    pub fn coefficient(&self, word: &Word, horizon: &Horizon) -> Result<Expr> {
        limited(|| Flow::new(&self.rates, &self.direction, horizon)?.coefficient(word))
    }

    /// Several coefficients, which share their work.
    pub(crate) fn coefficients(&self, words: &[Word], horizon: &Horizon) -> Result<Vec<Expr>> {
        limited(|| Flow::new(&self.rates, &self.direction, horizon)?.coefficients(words))
    }

    /// The signature to `depth`.
    pub fn signature(&self, depth: usize, horizon: &Horizon) -> Result<Tensor<Expr>> {
        limited(|| Flow::new(&self.rates, &self.direction, horizon)?.signature(depth))
    }

    /// The Magnus terms `Ω_1` to `Ω_order`, whose sum is the logarithm of the signature.
    pub fn magnus(&self, order: usize, horizon: &Horizon) -> Result<Magnus> {
        Magnus::new(&self.rates, &self.direction, order, horizon)
    }
}

impl Rates {
    /// The weight `w_v(h)`: the coefficient of `word` for a segment of duration `h` along which
    /// every letter grows by 1. At `h = 0` it is `1 / n!`, as for a jump.
    pub fn segment_weight(&self, word: &Word, h: &Expr) -> Result<Expr> {
        limited(|| {
            if h.is_zero() {
                return Ok((Rational::one() / Rational::factorial(word.len())).into());
            }
            let direction = word.letters().iter().map(|&letter| Tensor::<Rational>::word([letter]));
            let direction = direction.sum::<Tensor<_>>().map(|_, _| Expr::one());
            let coefficient =
                Flow::new(self, &direction, &Horizon::Finite(h.clone()))?.coefficient(word)?;
            coefficient.divided_by(&h.pow(word.len() as u32))
        })
    }

    /// The coefficients of `h^0` to `h^order` in the series of [`segment_weight`](Self::segment_weight).
    pub fn segment_weight_series(&self, word: &Word, order: usize) -> Result<Vec<Expr>> {
        limited(|| {
            spend(order.saturating_mul(200));
            // With S^v = h^n w_v, the dynamics give (n + j) w_v[j] = w_{v'}[j] − λ^v w_v[j − 1].
            let mut series = vec![Polynomial::zero(); order + 1];
            series[0] = Polynomial::one();
            for (prefix, _) in word.splits().skip(1) {
                let (rate, mut previous) = (self.form(&prefix), Polynomial::zero());
                for (j, term) in series.iter_mut().enumerate() {
                    previous = (&*term - &rate * previous)
                        .scaled(&Rational::new(1, (prefix.len() + j) as i64));
                    term.clone_from(&previous);
                }
            }
            Ok(series.into_iter().map(Expr::from).collect())
        })
    }

    /// Chen's identity `D_h(earlier) ⊗ later` to `depth`, where `later` lasts `h`.
    pub fn combine(
        &self,
        earlier: &Tensor<Expr>,
        later: &Tensor<Expr>,
        h: &Expr,
        depth: usize,
    ) -> Result<Tensor<Expr>> {
        duration(h)?;
        limited(|| Ok(self.decay(earlier, h)?.product(later, depth)))
    }

    /// The coefficient of `word` after one more segment, of duration `h` and signature `segment`,
    /// as a functional of the signature before it.
    pub(crate) fn advanced(
        &self,
        word: &Word,
        h: &Polynomial,
        mut segment: impl FnMut(&Word) -> Result<Expr>,
    ) -> Result<Tensor<Expr>> {
        let later: Tensor<Expr> =
            word.splits().map(|(_, b)| Ok((b.clone(), segment(&b)?))).collect::<Result<_>>()?;
        let earlier = |a: &Word| Tensor::term(a.clone(), self.decay_factor(a, h));
        Ok(product_coefficient(word, earlier, |b| Tensor::term([], later.coefficient(b))))
    }

    /// One step along a linear segment of duration `h`, with the given increment of each letter:
    /// the new coefficient of `word` as a functional of the old signature,
    /// `Σ exp(−λ^a h) Δ^b w_b(h) a` over `word = ab`.
    pub fn step(
        &self,
        word: &Word,
        h: &Expr,
        increment: impl Fn(Letter) -> Expr,
    ) -> Result<Tensor<Expr>> {
        limited(|| {
            self.advanced(word, &duration(h)?, |b| {
                let increments: Expr =
                    b.letters().iter().map(|&letter| increment(letter)).product();
                Ok(increments * self.segment_weight(b, h)?)
            })
        })
    }

    /// The signature to `depth` of the path that is linear between `samples`, from the empty state.
    ///
    /// A sample is a time and the values of the letters `1..=dim`. With `time_letter`, letter 0 is
    /// time. Equal times are a jump.
    pub fn piecewise_linear(
        &self,
        samples: &[(Rational, Vec<Rational>)],
        time_letter: bool,
        depth: usize,
    ) -> Result<Tensor<Expr>> {
        let dim = samples.first().map_or(0, |(_, values)| values.len());
        limited(|| {
            self.piecewise_linear_on(samples, &Word::all(usize::from(!time_letter)..=dim, depth)?)
        })
    }

    /// The same signature on `words` and their prefixes. No letter is past the samples' dim.
    pub(crate) fn piecewise_linear_on(
        &self,
        samples: &[(Rational, Vec<Rational>)],
        words: &[Word],
    ) -> Result<Tensor<Expr>> {
        let (_, first) = samples
            .first()
            .ok_or_else(|| Error::invalid("samples: expected at least 1, received 0"))?;
        let dim = first.len();
        limited(|| {
            let prefixes =
                words.iter().flat_map(Word::splits).map(|(prefix, _)| prefix).inspect(|_| spend(4));
            let words: BTreeSet<Word> = prefixes.chain([Word::empty()]).collect();
            let mut signature = Tensor::one();
            for (row, ((start, from), (end, to))) in (1..).zip(samples.iter().zip(&samples[1..])) {
                if to.len() != dim {
                    return Err(Error::invalid(format!(
                        "sample {row}: expected {dim} values, received {}",
                        to.len()
                    )));
                }
                if end < start {
                    return Err(Error::invalid(format!(
                        "sample {row}: expected a time of {start} or later, received {end}"
                    )));
                }
                let h = Expr::from(end - start);
                let increment = |letter: Letter| match usize::from(letter) {
                    0 => h.clone(),
                    channel => (&to[channel - 1] - &from[channel - 1]).into(),
                };
                let stepped = words.iter().map(|word| {
                    Ok((word.clone(), self.step(word, &h, increment)?.pair(&signature)))
                });
                signature = stepped.collect::<Result<_>>()?;
            }
            Ok(signature)
        })
    }
}
