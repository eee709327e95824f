//! Kernels that `kernel!` declares.

use efmsig_runtime::{Body, FoldedStep, Program};

/// A step kernel for a fixed shape. Only `kernel!` implements this trait.
pub trait Kernel: 'static {
    /// The number of channels.
    const DIM: usize;
    /// The truncation order.
    const DEPTH: usize;
    /// The number of values in a signature.
    const LEN: usize;

    #[doc(hidden)]
    fn spec() -> Spec;
}

/// Marks a kernel that was declared with its rates.
pub trait FixedRates: Kernel {}

/// What generated code tells the library about its kernel.
pub struct Spec {
    pub(crate) program: Box<dyn Program>,
    /// Whether time is the letter 0.
    pub time_letter: bool,
    /// The words of a result, unless they are all words.
    pub words: Option<Vec<Vec<usize>>>,
    /// The rates, unless they come at run time.
    pub rates: Option<&'static [f64]>,
    /// The constants of one duration.
    pub folded: Option<FoldedStep>,
}

impl Spec {
    /// A kernel on all words, with rates at run time.
    pub fn new(body: impl Body, time_letter: bool) -> Self {
        Self { program: Box::new(body), time_letter, words: None, rates: None, folded: None }
    }

    /// The kernel is for these words alone.
    #[must_use]
    pub fn words(self, words: &[&[usize]]) -> Self {
        Self { words: Some(words.iter().map(|word| word.to_vec()).collect()), ..self }
    }

    /// The kernel is for these rates alone, one per letter.
    #[must_use]
    pub fn rates(self, rates: &'static [f64]) -> Self {
        Self { rates: Some(rates), ..self }
    }

    /// The constants of a step of `duration`.
    #[must_use]
    pub fn step(
        self,
        duration: f64,
        gains: &'static [f64],
        decays: &'static [f64],
        weights: &'static [f64],
    ) -> Self {
        Self { folded: Some(FoldedStep { duration, gains, decays, weights }), ..self }
    }
}
