//! The tables of a step as numbers, for rational rates and a rational duration.

use super::Step;
use crate::{Error, Expr, Rates, Rational, Result, Word, with_effort};

/// The most weights that are folded. Each is evaluated with big numbers, at compile time.
const MAX_WEIGHTS: usize = 4096;

/// What a step reads besides the state and the increments, each rounded once from its exact value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Folded {
    /// The duration `h`.
    pub duration: f64,
    /// The factors of the increments: with equal rates the weight of a letter, or else all 1.
    pub gains: Vec<f64>,
    /// The array `decay` of the form.
    pub decays: Vec<f64>,
    /// The array `weight` of the form; empty with equal rates.
    pub weights: Vec<f64>,
}

impl Step {
    /// The tables for the rate of each letter and a duration. Rates that round alike count as
    /// equal.
    pub fn fold(&self, rates: &[Rational], duration: &Rational) -> Result<Folded> {
        let equal = rates.iter().all(|rate| rate.to_f64() == rates[0].to_f64());
        if !equal && self.tracked() > MAX_WEIGHTS {
            return Err(Error::too_large(format!(
                "{} words are past the limit of {MAX_WEIGHTS} whose weights are folded: leave the step out",
                self.tracked()
            )));
        }
        let (exact, h) = (Rates::new(rates)?, Expr::from(duration.clone()));
        let decay = |word: &Word| (-exact.of(word) * &h).exp()?.to_f64();
        let weight = |word: &Word| match exact.segment_weight(word, &h)?.to_f64()? {
            weight if weight.is_normal() => Ok(weight),
            _ => Err(Error::invalid(format!(
                "the step is so long that the weight of {word} underflows: leave the step out"
            ))),
        };
        with_effort(8, || {
            let (gains, decays, weights) = if equal {
                let powers =
                    (1..=self.depth()).map(|length| decay(&vec![0; length].as_slice().into()));
                (vec![weight(&[0].into())?], powers.collect::<Result<_>>()?, Vec::new())
            } else {
                let words = self.subwords()?;
                let decays = words[..self.tracked()].iter().map(decay).collect::<Result<_>>()?;
                (
                    vec![1.0; self.letters()],
                    decays,
                    words.iter().map(weight).collect::<Result<_>>()?,
                )
            };
            Ok(Folded { duration: duration.to_f64(), gains, decays, weights })
        })
    }
}
