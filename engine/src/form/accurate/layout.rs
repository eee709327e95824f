//! What an accurate form consists of.

use std::ops::Range;

use crate::form::Form;
use crate::{Expr, Symbol};

/// Formulas as polynomials, quotients and inversions of Laplace transforms.
///
/// Unlike other forms, this one is read in order: an output may use the entries of
/// [`SHARED`](Self::SHARED) and the inversions that earlier outputs have defined.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AccurateForm {
    /// The assignments, to the arrays that the constants of this type number.
    pub form: Form,
    /// What each entry of [`ARGUMENTS`](Self::ARGUMENTS) stands for.
    pub symbols: Vec<Symbol>,
    /// What each entry of [`CONSTANTS`](Self::CONSTANTS) stands for: a number that is not rational.
    pub constants: Vec<Expr>,
    /// What each entry of [`INVERSES`](Self::INVERSES) stands for.
    pub inversions: Vec<Inversion>,
    /// The entries of [`SHARED`](Self::SHARED) whose terms may cancel, and so need more digits.
    pub cancelling: Vec<usize>,
}

impl AccurateForm {
    /// The input array of the symbols' values.
    pub const ARGUMENTS: usize = 0;
    /// The input array of irrational numbers.
    pub const CONSTANTS: usize = 1;
    /// The input array of the inversions' results.
    pub const INVERSES: usize = 2;
    /// The array of intermediate values, which is written and then read.
    pub const SHARED: usize = 3;
    /// The output array that the inversions read.
    pub const OPERANDS: usize = 4;
    /// The output array with the value of each formula.
    pub const RESULTS: usize = 5;
}

/// The function whose Laplace transform is `N(s) / Π (s + node)`, at the time [`Self::TIME`], times
/// `exp(−offset · TIME)`. The fields are places in [`AccurateForm::OPERANDS`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inversion {
    /// The part of the decay that all nodes share.
    pub offset: usize,
    /// At least one node, and at most [`Self::MAX_NODES`].
    pub nodes: Range<usize>,
    /// The coefficients of `N`, from the constant up. There are no more of them than nodes.
    pub numerator: Range<usize>,
}

impl Inversion {
    /// Every duration is rescaled to this. A product of [`Self::MAX_NODES`] nodes then stays in the
    /// range of `f64` while each rate times the duration is at most 1e7.
    pub const TIME: i64 = 512;
    /// The most nodes of one inversion.
    pub const MAX_NODES: usize = 64;
}
