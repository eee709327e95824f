//! The rates of the letters, and the diagonal operators that they define.

use std::collections::BTreeMap;

use crate::budget::limited;
use crate::ring::Polynomial;
use crate::{Error, Expr, Letter, Rational, Result, Ring, Symbol, Tensor, Values, Word};

/// How long a signature has been running.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Horizon {
    /// Since −∞.
    Stationary,
    /// For this duration, from the empty state.
    Finite(Expr),
}

impl Horizon {
    /// The finite horizon `h`.
    pub fn symbolic() -> Self {
        Self::Finite(Symbol::H.into())
    }

    /// The duration, checked, or `None` if it is infinite.
    pub(crate) fn duration(&self) -> Result<Option<Polynomial>> {
        match self {
            Self::Stationary => Ok(None),
            Self::Finite(h) => duration(h).map(Some),
        }
    }
}

/// `h` as a duration: a polynomial that is not a negative number.
pub(crate) fn duration(h: &Expr) -> Result<Polynomial> {
    if h.to_rational().is_some_and(|h| h.is_negative()) {
        return Err(Error::invalid(format!("h: expected a duration of 0 or more, received {h}")));
    }
    h.expect_polynomial("h")
}

/// The rate `λ^i` of each letter: a number, a symbol or a linear form. A letter that was given no
/// rate has its symbol, `l0`, `l1`, ….
///
/// Rates enter a derivation at its start, so zero and coinciding rates need no limit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rates {
    own: BTreeMap<Letter, Polynomial>,
    shared: Option<Polynomial>,
}

fn checked(symbol: Symbol, rate: Expr) -> Result<Polynomial> {
    match rate.polynomial().filter(|rate| rate.primitive.is_linear()) {
        Some(form) if form.is_zero() || !form.terms().all(|(_, c)| c.is_negative()) => Ok(form),
        Some(_) => {
            Err(Error::invalid(format!("rate {symbol}: expected 0 or more, received {rate}")))
        }
        None => Err(Error::invalid(format!(
            "rate {symbol}: expected a number or a linear form, received {rate}"
        ))),
    }
}

impl Rates {
    /// The rates `l0`, `l1`, ….
    pub fn symbolic() -> Self {
        Self::default()
    }

    /// One rate for all letters.
    pub fn equal(rate: impl Into<Expr>) -> Result<Self> {
        Ok(Self { shared: Some(checked(Symbol::RATE, rate.into())?), ..Self::default() })
    }

    /// The rates of the letters 0, 1, … in order. A single rate serves all letters.
    pub fn new<T: Clone + Into<Expr>>(rates: &[T]) -> Result<Self> {
        if let [rate] = rates {
            return Self::equal(rate.clone());
        }
        rates.iter().enumerate().try_fold(Self::symbolic(), |rates, (letter, rate)| {
            rates.with(Word::check_letter("letter", letter)?, rate.clone())
        })
    }

    /// The rates among `values`.
    pub fn at(values: &Values) -> Result<Self> {
        values.symbols().filter(|symbol| symbol.is_rate()).try_fold(
            Self::symbolic(),
            |rates, symbol| match symbol.parts().1[..] {
                [] => Self::equal(values.get(symbol)),
                [letter] => rates.with(letter, values.get(symbol)),
                _ => Ok(rates),
            },
        )
    }

    /// These rates, with that of one letter replaced.
    pub fn with(self, letter: Letter, rate: impl Into<Expr>) -> Result<Self> {
        Ok(self.with_form(letter, checked(Symbol::rate(letter), rate.into())?))
    }

    /// Like [`with`](Self::with), for a linear form of any sign.
    pub(crate) fn with_form(mut self, letter: Letter, rate: Polynomial) -> Self {
        self.own.insert(letter, rate);
        self
    }

    /// `λ^v`: the sum of the rates of the letters of `word`.
    pub fn of(&self, word: &Word) -> Expr {
        self.form(word).into()
    }

    pub(crate) fn form(&self, word: &Word) -> Polynomial {
        let mut letters = word.letters().to_vec();
        letters.sort_unstable();
        let runs = letters.chunk_by(|a, b| a == b);
        runs.map(|run| self.of_letter(run[0]).scaled(&Rational::from(run.len()))).sum()
    }

    pub(super) fn of_letter(&self, letter: Letter) -> Polynomial {
        let given = self.own.get(&letter).or(self.shared.as_ref()).cloned();
        given.unwrap_or_else(|| Symbol::rate(letter).into())
    }

    /// Whether `symbol` can occur in the rate of a word.
    pub(super) fn may_contain(&self, symbol: Symbol) -> bool {
        symbol.is_rate() || self.own.values().chain(&self.shared).any(|rate| rate.contains(symbol))
    }

    /// The error for a stationary quantity of a non-empty `word` whose rate is zero.
    pub(crate) fn divergence(word: &Word) -> Error {
        let mut symbols: Vec<Symbol> =
            word.letters().iter().map(|&letter| Symbol::rate(letter)).collect();
        symbols.sort();
        symbols.dedup();
        let names: Vec<String> = symbols.iter().map(Symbol::to_string).collect();
        Error::undefined(format!(
            "the stationary value diverges because the rate {} is 0; give a positive rate or a finite horizon",
            names.join(" + ")
        ))
    }

    /// `Λ`: multiplies the coefficient of each word `v` by `λ^v`.
    pub fn generator(&self, tensor: &Tensor<Expr>) -> Tensor<Expr> {
        tensor.map(|word, c| c * self.of(word))
    }

    /// `Λ†`: divides the coefficient of each word `v` by `λ^v`, and drops the empty word.
    pub fn generator_inverse(&self, tensor: &Tensor<Expr>) -> Result<Tensor<Expr>> {
        limited(|| {
            tensor.try_map(|word, c| match self.of(word).inverse() {
                Some(inverse) => Ok(c * inverse),
                None if word.is_empty() => Ok(Expr::zero()),
                None => Err(Self::divergence(word)),
            })
        })
    }

    /// `D_h`: multiplies the coefficient of each word `v` by `exp(−λ^v h)`. `h` may be negative.
    pub fn decay(&self, tensor: &Tensor<Expr>, h: &Expr) -> Result<Tensor<Expr>> {
        let h = h.expect_polynomial("h")?;
        limited(|| Ok(tensor.map(|word, c| c * self.decay_factor(word, &h))))
    }

    pub(crate) fn decay_factor(&self, word: &Word, h: &Polynomial) -> Expr {
        Expr::exponential(-self.form(word) * h)
    }

    /// `C_h`, the integral of `D_u` from 0 to `h`: multiplies the coefficient of each word `v` by
    /// `(1 − exp(−λ^v h)) / λ^v`, or by `h` where `λ^v = 0`.
    pub fn decay_integral(&self, tensor: &Tensor<Expr>, h: &Expr) -> Result<Tensor<Expr>> {
        let h = h.expect_polynomial("h")?;
        limited(|| Ok(tensor.map(|word, c| c * Expr::one().convolved(&self.form(word)).at_tau(&h))))
    }

    /// `H_x ℓ = Λ†(ℓ ⊗ x)`, truncated at `depth`: one Picard iteration for the stationary signature.
    pub fn picard(
        &self,
        x: &Tensor<Expr>,
        tensor: &Tensor<Expr>,
        depth: usize,
    ) -> Result<Tensor<Expr>> {
        limited(|| self.generator_inverse(&tensor.product(x, depth)))
    }
}
