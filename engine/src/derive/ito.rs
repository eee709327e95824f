//! The dynamics of the value of a functional.

use std::collections::BTreeSet;

use crate::budget::limited;
use crate::{Brownian, Expr, Letter, Rates, Result, Symbol, Tensor, Word};

/// `d⟨ℓ, S⟩ = ⟨drift, S⟩ dt + Σ ⟨integrand_i, S⟩ dX^i`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decomposition {
    /// The functional in front of `dt`.
    pub drift: Tensor<Expr>,
    /// Each letter `i` whose integrand `ℓ|i` is not zero, in order, with that integrand.
    pub integrands: Vec<(Letter, Tensor<Expr>)>,
}

impl Decomposition {
    /// [`Tensor::derivative`] of the drift and of every integrand.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        let integrands = self.integrands.iter().map(|(i, f)| (*i, f.derivative(symbol)));
        Self {
            drift: self.drift.derivative(symbol),
            integrands: integrands.filter(|(_, f)| !f.is_zero()).collect(),
        }
    }
}

impl Rates {
    /// The Stratonovich decomposition along any continuous semimartingale: the drift is `ℓ' − Λℓ`.
    ///
    /// The coefficients of `functional` may depend on the time `t`. With `time_letter`, letter 0 is
    /// time and its integrand joins the drift.
    pub fn stratonovich(
        &self,
        functional: &Tensor<Expr>,
        time_letter: bool,
    ) -> Result<Decomposition> {
        limited(|| {
            let mut drift = functional.derivative(Symbol::T) - self.generator(functional);
            let mut letters: BTreeSet<Letter> =
                functional.words().filter_map(|w| w.letters().last().copied()).collect();
            if time_letter && letters.remove(&0) {
                drift += functional | [0];
            }
            Ok(Decomposition {
                drift,
                integrands: letters.into_iter().map(|i| (i, functional | [i])).collect(),
            })
        })
    }
}

impl Brownian {
    /// The Itô decomposition, against the martingale part `W^i` of each channel. For standard
    /// Brownian motion the drift is `ℓ' − Λℓ + ℓ|0 + ½ Σ ℓ|ii`.
    ///
    /// The coefficients of `functional` may depend on the time `t`.
    pub fn ito(&self, functional: &Tensor<Expr>) -> Result<Decomposition> {
        self.expect_letters(functional.words())?;
        limited(|| {
            let mut parts = self.rates.stratonovich(functional, true)?;
            for (suffix, x) in
                self.direction().iter().filter(|&(suffix, _)| *suffix != Word::from([0]))
            {
                parts.drift.extend(functional.projection(suffix).scaled(x));
            }
            Ok(parts)
        })
    }
}
