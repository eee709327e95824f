//! The best approximation in mean square by a functional on given words, under the stationary law.
//!
//! It solves `Cov(S, S) β = Cov(S, Y)`, by way of an orthogonal basis of the words. The covariances
//! of the words must be numbers. Those with the target `Y` may be formulas.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::{once, repeat_n};

use super::orthogonal::Orthogonal;
use crate::budget::{limited, spend};
use crate::{Brownian, Error, Expr, Horizon, Letter, Rational, Result, Ring, Symbol, Tensor, Word};

/// One term `weight · exp(−speed · t)` of a Volterra kernel.
pub(crate) struct Exponential {
    pub weight: Expr,
    pub speed: Expr,
}

/// A word less its best approximation by a constant and the words before it.
pub(crate) struct BasisElement {
    pub word: Word,
    /// It has the mean 0, and the coefficient 1 on `word`.
    pub functional: Tensor<Rational>,
    /// Its variance, which is positive.
    pub squared_norm: Rational,
}

/// Uncorrelated functionals that, with the constants, span the same as some words.
pub(crate) struct Basis {
    pub elements: Vec<BasisElement>,
    /// The words that are equal to a constant plus a combination of those before them.
    pub dependent: Vec<Word>,
}

/// The functional that is nearest to a target.
pub(crate) struct Projection {
    /// The empty word has its constant.
    pub functional: Tensor<Expr>,
    /// The mean square of the target less the functional.
    pub error: Expr,
    /// The variance of the target, which is the error of the best constant.
    pub variance: Expr,
    /// The words that were not needed, as in [`Basis`].
    pub dependent: Vec<Word>,
}

impl Brownian {
    /// The orthogonal basis of `words`, in their order.
    pub(crate) fn orthogonal_basis(&self, words: &[Word]) -> Result<Basis> {
        limited(|| {
            self.expect_numbers(words)?;
            self.basis(words, &self.covariance_matrix(words, &Horizon::Stationary)?)
        })
    }

    /// The best approximation of the value of `target` on `words`.
    pub(crate) fn project(&self, target: &Tensor<Expr>, words: &[Word]) -> Result<Projection> {
        limited(|| {
            self.expect_numbers(words)?;
            let all: Vec<Word> = words.iter().chain(target.words()).cloned().collect();
            let rows = self.covariance_matrix(&all, &Horizon::Stationary)?;
            let Basis { elements, dependent } = self.basis(words, &rows)?;
            let with_target = |row: &Vec<Expr>| -> Expr {
                target.iter().zip(&row[words.len()..]).map(|((_, c), entry)| c * entry).sum()
            };
            let covariances: BTreeMap<&Word, Expr> =
                all.iter().zip(rows.iter().map(with_target)).collect();
            let variance: Expr = target.iter().map(|(word, c)| c * &covariances[word]).sum();

            let mean = self.moment(target, 1, &Horizon::Stationary)?;
            let (mut functional, mut error) = (Tensor::term([], mean), variance.clone());
            for element in elements {
                let terms = element.functional.iter().filter(|(word, _)| !word.is_empty());
                let covariance: Expr = terms.map(|(word, c)| covariances[word].scaled(c)).sum();
                if !covariance.is_zero() {
                    let multiple = covariance.scaled(&(Rational::one() / element.squared_norm));
                    functional.extend(element.functional.map(|_, c| multiple.scaled(c)));
                    error -= multiple * covariance;
                }
            }
            Ok(Projection { functional, error, variance, dependent })
        })
    }

    /// `∫ K(t − s) dX_s` as a functional, and the motion that drives it. `X` is the first channel and
    /// `K` is the sum of `kernel`, in which each speed is a positive number or a linear form.
    ///
    /// The integral of one exponential is the word of a copy of the channel that fades at its speed.
    pub(crate) fn with_process(&self, kernel: &[Exponential]) -> Result<(Self, Tensor<Expr>)> {
        self.expect_letters([&Word::from([1])])?;
        let mut motion = self.with_copies(kernel.len())?;
        let mut process = Tensor::zero();
        for (letter, Exponential { weight, speed }) in (self.dim + 1..=motion.dim).zip(kernel) {
            motion.rates = motion.rates.with(letter, speed.clone())?;
            process.add_term([letter].into(), weight.clone());
        }
        Ok((motion, process))
    }

    /// The same motion with `count` more channels, which all equal the first.
    fn with_copies(&self, count: usize) -> Result<Self> {
        let channels: Vec<Letter> = (1..=self.dim).chain(repeat_n(1, count)).collect();
        spend(channels.len().saturating_pow(2).saturating_mul(16));
        let entry = |word: &[Letter]| self.direction().coefficient(&word.into());
        let drift: Vec<Expr> = channels.iter().map(|&i| entry(&[i])).collect();
        let pairs = channels.iter().flat_map(|&i| channels.iter().map(move |&j| [i, j]));
        let covariance: Vec<Expr> = pairs.map(|pair| entry(&pair).scaled(&2.into())).collect();
        Self::new(&self.rates, channels.len())?.with_drift(&drift)?.with_covariance(&covariance)
    }

    /// Refuses symbols in the rates, the drift or the covariance of the letters of `words`.
    fn expect_numbers(&self, words: &[Word]) -> Result<()> {
        let letters: BTreeSet<Letter> = words.iter().flat_map(Word::letters).copied().collect();
        let is_used = |word: &Word| word.letters().iter().all(|letter| letters.contains(letter));
        let rates = letters.iter().flat_map(|&letter| self.rates.of(&[letter].into()).symbols());
        let motion = self.direction().iter().filter(|(word, _)| is_used(word));
        let missing: BTreeSet<Symbol> =
            rates.chain(motion.flat_map(|(_, c)| c.symbols())).collect();
        let names: Vec<String> = missing.iter().map(Symbol::to_string).collect();
        let Some(first) = names.first() else { return Ok(()) };
        Err(Error::invalid(format!(
            "a projection needs a value for {}, as in {first}=1: it has no formula or derivative in \
             the rates, the drift or the covariance of its words",
            names.join(", ")
        )))
    }

    /// `rows` starts with the covariance matrix of `words`.
    fn basis(&self, words: &[Word], rows: &[Vec<Expr>]) -> Result<Basis> {
        let numbers = |entries: &[Expr]| entries.iter().map(number).collect::<Result<Vec<_>>>();
        let gram = (0..words.len()).map(|i| numbers(&rows[i][..=i])).collect::<Result<Vec<_>>>()?;
        let means = numbers(&self.expected_of(words, &Horizon::Stationary)?)?;
        let (mut elements, mut is_kept) = (Vec::new(), vec![false; words.len()]);
        for vector in Orthogonal::new(&gram)?.vectors() {
            let mean: Rational = vector.coefficients.iter().zip(&means).map(|(c, m)| c * m).sum();
            let terms = words.iter().cloned().zip(vector.coefficients);
            is_kept[vector.index] = true;
            elements.push(BasisElement {
                word: words[vector.index].clone(),
                functional: terms.chain(once((Word::empty(), -mean))).collect(),
                squared_norm: vector.squared_norm,
            });
        }
        let dependent = words.iter().zip(is_kept).filter(|(word, kept)| !kept && !word.is_empty());
        Ok(Basis { elements, dependent: dependent.map(|(word, _)| word.clone()).collect() })
    }
}

fn number(moment: &Expr) -> Result<Rational> {
    moment.to_rational().ok_or_else(|| {
        Error::invalid(format!(
            "a projection needs a rational drift and covariance, but its words have the moment {moment}"
        ))
    })
}
