//! One check: the symbolic inputs that it draws on, and the count of its comparisons.

use super::Difference;
use crate::{Brownian, Expr, Letter, LinearPath, Rates, Result, Ring, Symbol, Tensor, Word};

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
pub(super) type Entry = (&'static str, &'static str, fn(&mut Checker) -> Result<()>);

/// The shape under test, and the tally of one check.
pub(super) struct Checker {
    pub(super) dim: usize,
    pub(super) depth: usize,
    pub(super) rates: Rates,
    /// The words of length 1 to `depth`.
    pub(super) words: Vec<Word>,
    pub(super) compared: usize,
    pub(super) failure: Option<Difference>,
}

impl Checker {
    pub(super) fn run((name, statement, check): Entry, dim: usize, depth: usize) -> Result<Check> {
        let words = Word::all(0..=dim, depth)?;
        let mut checker =
            Self { dim, depth, rates: Rates::symbolic(), words, compared: 0, failure: None };
        check(&mut checker)?;
        Ok(Check { name, statement, compared: checker.compared, failure: checker.failure })
    }

    pub(super) fn same(&mut self, left: &Tensor<Expr>, right: &Tensor<Expr>) {
        self.compared += left.words().len().max(right.words().len());
        self.failure = self.failure.take().or_else(|| left.first_difference(right));
    }

    pub(super) fn same_at(&mut self, word: &Word, left: Expr, right: Expr) {
        self.same(&Tensor::term(word.clone(), left), &Tensor::term(word.clone(), right));
    }

    pub(super) fn letters(&self) -> std::ops::RangeInclusive<Letter> {
        0..=self.dim as Letter
    }

    /// The tensor with the coefficient `f(word)` on every word to the depth, the empty one included.
    pub(super) fn tabulate(
        &self,
        mut f: impl FnMut(&Word) -> Result<Expr>,
    ) -> Result<Tensor<Expr>> {
        [Word::empty()].iter().chain(&self.words).map(|word| Ok((word.clone(), f(word)?))).collect()
    }

    /// The most general tensor to the depth: a symbol of its own on every word.
    pub(super) fn generic(&self, stem: &str) -> Result<Tensor<Expr>> {
        let mut indices = 0..;
        self.tabulate(|_| {
            Ok(symbol(stem, Word::check_letter("words", indices.next().unwrap_or(0))?))
        })
    }

    /// The linear path whose slopes are `stem` with each letter as subscript.
    pub(super) fn path(&self, stem: &str) -> LinearPath {
        LinearPath::new(&self.rates, self.letters().map(|i| (i, symbol(stem, i))))
    }

    pub(super) fn standard(&self) -> Result<Brownian> {
        Brownian::new(&self.rates, self.dim)
    }

    /// Brownian motion with a symbolic drift and a symbolic covariance.
    pub(super) fn general(&self) -> Result<Brownian> {
        let channels = || self.letters().skip(1);
        let drift: Vec<Expr> = channels().map(|i| symbol("b", i)).collect();
        let entries = channels()
            .flat_map(|i| channels().map(move |j| Symbol::indexed("q", &[i.min(j), i.max(j)])));
        self.standard()?.with_drift(&drift)?.with_covariance(&entries.collect::<Vec<_>>())
    }

    /// The pairs of words `u ≤ v` whose lengths add up to at most the depth, or to 2.
    pub(super) fn pairs(&self) -> Vec<(Word, Word)> {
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

pub(super) fn symbol(stem: &str, subscript: Letter) -> Expr {
    Symbol::indexed(stem, &[subscript]).into()
}

pub(super) fn h() -> Expr {
    Symbol::H.into()
}

pub(super) fn reciprocal(value: &Expr) -> Result<Expr> {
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
