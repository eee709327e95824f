//! The Magnus expansion of the logarithm of a signature.

use std::collections::BTreeMap;

use crate::budget::limited;
use crate::ring::Polynomial;
use crate::{Expr, Horizon, Letter, Lie, Rates, Rational, Result, Ring, Symbol, Tensor, Word};

/// The terms `Ω_1, Ω_2, …` for `A(u) = D_{t−u} x`, in the Lyndon basis.
///
/// They are Lie elements in the words of the direction `x`, the generators. For a linear path each
/// generator is a letter. For standard Brownian motion generator 0 is `[0]` and `i` is `[i,i]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Magnus {
    generators: BTreeMap<Letter, Word>,
    terms: Vec<Lie<Expr>>,
}

/// `B_j / j!` for `j < count`: the series of `x / (exp(x) − 1)`.
fn bernoulli_series(count: usize) -> Vec<Rational> {
    let mut series = vec![Rational::one()];
    for n in 1..count {
        let sum: Rational = (0..n).map(|k| &series[k] / Rational::factorial(n - k + 1)).sum();
        series.push(-sum);
    }
    series
}

impl Magnus {
    /// Runs the Bernoulli recursion in the time `τ = u − t`, from `−h` to 0.
    pub(super) fn new(
        rates: &Rates,
        direction: &Tensor<Expr>,
        order: usize,
        horizon: &Horizon,
    ) -> Result<Self> {
        Word::check_length("order", order)?;
        let start = horizon.duration()?.map(|h| -h);
        let name = |(index, word): (usize, &Word)| match direction.depth() {
            1 => Ok((word.letters()[0], word.clone())),
            _ => Ok((Word::check_letter("generators", index)?, word.clone())),
        };
        let generators = direction.words().enumerate().map(name).collect::<Result<_>>()?;
        let mut magnus = Self { generators, terms: Vec::new() };
        limited(|| {
            // The slopes only scale each word, so they are put in last.
            let mut a = Tensor::zero();
            for (&generator, word) in &magnus.generators {
                if start.is_none() && rates.form(word).is_zero() {
                    return Err(Rates::divergence(word));
                }
                a.add_term(
                    [generator].into(),
                    rates.decay_factor(word, &-Polynomial::from(Symbol::TAU)),
                );
            }
            let bernoulli = bernoulli_series(order);
            // `nested[n][j]` sums `ad_{Ω_k1} … ad_{Ω_kj} A` over `k1 + … + kj = n`.
            let (mut nested, mut omegas) =
                (Vec::<Vec<Tensor<Expr>>>::new(), Vec::<Tensor<Expr>>::new());
            for n in 0..order {
                let mut row = vec![if n == 0 { a.clone() } else { Tensor::zero() }];
                // The paper's inverse commutator: ad_Ω B = B ⊗ Ω − Ω ⊗ B.
                row.extend((1..=n).map(|j| {
                    (1..=n - j + 1)
                        .map(|k| nested[n - k][j - 1].bracket(&omegas[k - 1], order))
                        .sum()
                }));
                let rate: Tensor<Expr> =
                    row.iter().zip(&bernoulli).map(|(sum, b)| sum.scaled(&b.clone().into())).sum();
                let omega = rate.map(|_, c| {
                    let integral = c.antiderivative();
                    start.as_ref().map_or_else(
                        || integral.clone(),
                        |start| &integral - integral.at_tau(start),
                    )
                });
                let now = Lie::from_tensor(&omega.map(|_, c| c.at_tau(&Polynomial::zero())))?;
                let slopes = |word: &Word| {
                    word.letters()
                        .iter()
                        .map(|g| direction.coefficient(&magnus.generators[g]))
                        .product::<Expr>()
                };
                let term =
                    Lie::from_coordinates(now.coordinates().map(|word, c| c * slopes(word)))?;
                magnus.terms.push(term);
                nested.push(row);
                omegas.push(omega);
            }
            Ok(magnus)
        })
    }

    /// The word of the direction that each letter of the terms stands for.
    pub fn generators(&self) -> &BTreeMap<Letter, Word> {
        &self.generators
    }

    /// `Ω_1, Ω_2, …`, with generators as letters.
    pub fn terms(&self) -> &[Lie<Expr>] {
        &self.terms
    }

    /// [`Lie::derivative`] of every term.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        let terms = self.terms.iter().map(|term| term.derivative(symbol)).collect();
        Self { generators: self.generators.clone(), terms }
    }

    /// `tensor` with each generator written out as its word.
    pub(crate) fn spelled(&self, tensor: Tensor<Expr>) -> Tensor<Expr> {
        let written = |word: Word| {
            word.letters().iter().flat_map(|g| self.generators[g].letters()).copied().collect()
        };
        tensor.into_iter().map(|(word, c)| (written(word), c)).collect()
    }

    /// `Σ Ω_k`, with brackets expanded and generators written out as words.
    pub fn to_tensor(&self) -> Result<Tensor<Expr>> {
        limited(|| {
            let sum: Tensor<Expr> = self.terms.iter().map(Lie::to_tensor).sum::<Result<_>>()?;
            Ok(self.spelled(sum))
        })
    }
}
