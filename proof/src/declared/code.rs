//! The compiled routines of a kernel, run on expressions and compared with what they should give.

use efmsig_engine::{Difference, Error, Expr, Rational, Result, Word};

use crate::arith::Exact;
use crate::difference::difference;

/// `Provable::run` on exact arithmetic.
pub type Routines = fn(&Exact, &str, &mut [Vec<usize>]) -> bool;

pub struct Code {
    routines: Routines,
    rounded: Vec<Rational>,
    /// The first comparison that failed, in words that follow "differs in".
    pub failure: Option<String>,
}

impl Code {
    pub fn new(routines: Routines, rounded: &[&str]) -> Result<Self> {
        let rounded = rounded.iter().map(|number| number.parse()).collect::<Result<_>>()?;
        Ok(Self { routines, rounded, failure: None })
    }

    /// The arrays after `routine` has run on them, if the kernel has that routine.
    pub fn try_run<const N: usize>(
        &self,
        routine: &str,
        arrays: [&[Expr]; N],
    ) -> Option<[Vec<Expr>; N]> {
        let exact = Exact::with_constants(&self.rounded);
        let mut arrays = arrays.map(|array| exact.keep_all(array));
        (self.routines)(&exact, routine, &mut arrays)
            .then(|| arrays.map(|array| exact.get_all(&array)))
    }

    pub fn run<const N: usize>(
        &self,
        routine: &str,
        arrays: [&[Expr]; N],
    ) -> Result<[Vec<Expr>; N]> {
        let missing = || Error::Invalid(format!("it has no routine {routine} of {N} arrays"));
        self.try_run(routine, arrays).ok_or_else(missing)
    }

    /// Records a failure in `part` unless the code and the derivation agree on each of `words`.
    pub fn compare(&mut self, part: &str, words: &[Word], code: Vec<Expr>, derived: Vec<Expr>) {
        let describe = |Difference { word, left, right, .. }| {
            let gap = &left - &right;
            format!(
                "{part}, first at {word}\n  code:       {left}\n  derivation: {right}\n  difference: {gap}"
            )
        };
        self.failure =
            self.failure.take().or_else(|| difference(words, code, derived).map(describe));
    }
}
