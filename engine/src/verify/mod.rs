//! The paper's results as checks. Each side of an identity comes by its own route.

mod bounds;
mod brownian;
mod derivatives;
mod operators;
mod paths;
mod processes;

use std::fmt;

use crate::budget::{apart, limited};
use crate::{Brownian, Error, Expr, Letter, LinearPath, Rates, Result, Ring, Symbol, Tensor, Word};

/// The first word, in storage order, at which two tensors differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The word.
    pub word: Word,
    /// Its coefficient on the left side.
    pub left: Expr,
    /// Its coefficient on the right side.
    pub right: Expr,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the sides first differ at {}\n  left:  {}\n  right: {}",
            self.word, self.left, self.right
        )
    }
}

impl Tensor<Expr> {
    /// Where `self = other` fails, or `None` if it is an identity.
    pub fn first_difference(&self, other: &Self) -> Option<Difference> {
        let word = self
            .words()
            .chain(other.words())
            .filter(|word| self.get(word) != other.get(word))
            .min()?;
        Some(Difference {
            word: word.clone(),
            left: self.coefficient(word),
            right: other.coefficient(word),
        })
    }
}

/// The outcome of one check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// A short name, such as `chen`.
    pub name: &'static str,
    /// What was checked.
    pub statement: &'static str,
    /// How many pairs of coefficients, not both zero, were compared.
    pub compared: usize,
    /// The first failure, if any. For a bound, the left side exceeds the right.
    pub failure: Option<Difference>,
}

/// The name and the statement of a check, and the function that makes its comparisons.
type Entry = (&'static str, &'static str, fn(&mut Checker) -> Result<()>);

/// Checks the results of the paper over the letters `0..=dim` to `depth`: as identities in symbolic
/// rates, except for the last two checks, which are numerical.
///
/// Two more checks are of the derivatives in the rates. They have a budget of their own, large
/// enough that the others decide which shapes are refused.
pub fn verify(dim: usize, depth: usize) -> Result<Vec<Check>> {
    for (name, value) in [("dim", dim), ("depth", depth)] {
        if value == 0 {
            return Err(Error::invalid(format!("{name}: expected at least 1, received 0")));
        }
    }
    let run = |groups: &[&[Entry]]| -> Result<Vec<Check>> {
        groups.concat().into_iter().map(|entry| Checker::run(entry, dim, depth)).collect()
    };
    limited(|| {
        let paper = run(&[operators::CHECKS, paths::CHECKS, brownian::CHECKS, processes::CHECKS])?;
        Ok([paper, apart(4, || run(&[derivatives::CHECKS]))?, run(&[bounds::CHECKS])?].concat())
    })
}

/// The shape under test, and the tally of one check.
struct Checker {
    dim: usize,
    depth: usize,
    rates: Rates,
    /// The words of length 1 to `depth`.
    words: Vec<Word>,
    compared: usize,
    failure: Option<Difference>,
}

impl Checker {
    fn run((name, statement, check): Entry, dim: usize, depth: usize) -> Result<Check> {
        let words = Word::all(0..=dim, depth)?;
        let mut checker =
            Self { dim, depth, rates: Rates::symbolic(), words, compared: 0, failure: None };
        check(&mut checker)?;
        Ok(Check { name, statement, compared: checker.compared, failure: checker.failure })
    }

    fn same(&mut self, left: &Tensor<Expr>, right: &Tensor<Expr>) {
        self.compared += left.words().len().max(right.words().len());
        self.failure = self.failure.take().or_else(|| left.first_difference(right));
    }

    fn same_at(&mut self, word: &Word, left: Expr, right: Expr) {
        self.same(&Tensor::term(word.clone(), left), &Tensor::term(word.clone(), right));
    }

    fn letters(&self) -> std::ops::RangeInclusive<Letter> {
        0..=self.dim as Letter
    }

    /// The tensor with the coefficient `f(word)` on every word to the depth, the empty one included.
    fn tabulate(&self, mut f: impl FnMut(&Word) -> Result<Expr>) -> Result<Tensor<Expr>> {
        [Word::empty()].iter().chain(&self.words).map(|word| Ok((word.clone(), f(word)?))).collect()
    }

    /// The most general tensor to the depth: a symbol of its own on every word.
    fn generic(&self, stem: &str) -> Result<Tensor<Expr>> {
        let mut indices = 0..;
        self.tabulate(|_| {
            Ok(symbol(stem, Word::check_letter("words", indices.next().unwrap_or(0))?))
        })
    }

    /// The linear path whose slopes are `stem` with each letter as subscript.
    fn path(&self, stem: &str) -> LinearPath {
        LinearPath::new(&self.rates, self.letters().map(|i| (i, symbol(stem, i))))
    }

    fn standard(&self) -> Result<Brownian> {
        Brownian::new(&self.rates, self.dim)
    }

    /// Brownian motion with a symbolic drift and a symbolic covariance.
    fn general(&self) -> Result<Brownian> {
        let channels = || self.letters().skip(1);
        let drift: Vec<Expr> = channels().map(|i| symbol("b", i)).collect();
        let entries = channels()
            .flat_map(|i| channels().map(move |j| Symbol::indexed("q", &[i.min(j), i.max(j)])));
        self.standard()?.with_drift(&drift)?.with_covariance(&entries.collect::<Vec<_>>())
    }

    /// The pairs of words `u ≤ v` whose lengths add up to at most the depth, or to 2.
    fn pairs(&self) -> Vec<(Word, Word)> {
        let fits = |u: &Word, v: &Word| u.len() + v.len() <= self.depth.max(2);
        let pairs = self.words.iter().enumerate().flat_map(|(i, u)| {
            self.words[i..]
                .iter()
                .take_while(move |v| fits(u, v))
                .map(move |v| (u.clone(), v.clone()))
        });
        pairs.collect()
    }
}

fn symbol(stem: &str, subscript: Letter) -> Expr {
    Symbol::indexed(stem, &[subscript]).into()
}

fn h() -> Expr {
    Symbol::H.into()
}

fn reciprocal(value: &Expr) -> Result<Expr> {
    Expr::one().divided_by(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_false_identity_reports_its_first_word() {
        let without_decay: Entry = ("wrong", "Chen's identity without D_h", |c| {
            let (path, horizon) = (c.path("x"), |h| crate::Horizon::Finite(h));
            let half = path.signature(c.depth, &horizon(h()))?;
            c.same(&path.signature(c.depth, &horizon(h() + h()))?, &half.product(&half, c.depth));
            Ok(())
        });
        let failure = Checker::run(without_decay, 1, 2).unwrap().failure.unwrap();
        assert_eq!(failure.word, Word::from([0]));
    }
}
