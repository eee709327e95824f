//! The right-hand side of the Riccati equation, as loops or as generated code.

use std::fmt;
use std::sync::Arc;

use efmsig_engine::{Riccati, RiccatiEquation, Word};
use efmsig_runtime::Level;
use efmsig_runtime::ode::{CompiledField, QuadraticLoops};

use crate::Functional;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// `F(ψ) = ψ|0 + ½ Σ ψ|ii + ½ Σ (ψ|i) ш (ψ|i)` on a finite set of words, over complex numbers.
///
/// [`CharFn`](crate::CharFn) makes its own. This type is for those who bring another solver, or
/// code from `riccati_kernel!`.
///
/// ```
/// let system = efmsig::RiccatiSystem::reachable(&"[1]".parse()?, 1)?;
/// assert_eq!(system.words(), [vec![], vec![1]]);
/// // With ψ = 2i on the word [1], in every lane, F is ψ²/2 = −2 on the empty word.
/// let block = |parts: [f64; 4]| parts.map(|part| vec![part; system.lanes()]).concat();
/// let mut slope = block([0.0; 4]);
/// system.evaluate(&block([0.0, 0.0, 0.0, 2.0]), &mut slope)?;
/// assert_eq!(slope, block([-2.0, 0.0, 0.0, 0.0]));
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone)]
pub struct RiccatiSystem {
    pub(super) words: Arc<[Word]>,
    pub(super) depth: usize,
    /// The number of terms, which measures the work of an evaluation.
    pub(super) terms: usize,
    /// Whether the truncation dropped no term.
    pub(super) closed: bool,
    pub(super) field: Arc<dyn CompiledField>,
    pub(super) level: Level,
}

impl RiccatiSystem {
    /// The system on all words over the letters `0..=dim`, to `depth`.
    pub fn all_words(dim: usize, depth: usize) -> Result<Self> {
        Self::derived(Riccati::all_words(dim, depth), depth)
    }

    /// The system on the words to `depth` that can become non-zero, starting from `functional`.
    pub fn reachable(functional: &Functional, depth: usize) -> Result<Self> {
        Self::derived(Riccati::reachable(&functional.0, depth), depth)
    }

    fn derived(system: efmsig_engine::Result<Riccati>, depth: usize) -> Result<Self> {
        let system = system.map_err(|error| match error {
            efmsig_engine::Error::TooLarge(_) if depth <= Word::MAX_LEN => Error::input(format!(
                "the Riccati system at depth {depth} is past the limit of some 500,000 terms: lower the depth"
            )),
            other => other.into(),
        })?;
        let terms = |equation: &RiccatiEquation| -> Vec<_> {
            let linear = equation.linear.iter().map(|(j, c)| (c.to_f64(), *j, None));
            linear
                .chain(equation.quadratic.iter().map(|(j, k, c)| (c.to_f64(), *j, Some(*k))))
                .collect()
        };
        let equations: Vec<_> = system.equations().iter().map(terms).collect();
        Ok(Self {
            words: system.words().into(),
            terms: equations.iter().map(Vec::len).sum(),
            closed: system.is_closed(),
            field: Arc::new(QuadraticLoops::new(&equations)),
            level: Level::best(),
            depth,
        })
    }

    /// Uses code that was generated for this system.
    pub(crate) fn with_field(self, field: impl CompiledField + 'static) -> Self {
        Self { field: Arc::new(field), ..self }
    }

    /// The unknowns, by length and then lexicographic. The first is the empty word.
    pub fn words(&self) -> Vec<Vec<usize>> {
        self.words.iter().map(Word::to_vec).collect()
    }

    /// How many values of `ψ` this processor takes at once.
    pub fn lanes(&self) -> usize {
        self.level.width()
    }

    /// Writes `F(ψ)` to `slopes`. Both arrays have the shape `(blocks, words, 2, lanes)`, where the
    /// real parts come before the imaginary parts. Values are not checked: NaN in gives NaN out.
    pub fn evaluate(&self, psi: &[f64], slopes: &mut [f64]) -> Result<()> {
        let block = 2 * self.words.len() * self.lanes();
        if psi.len() != slopes.len() || !psi.len().is_multiple_of(block) {
            return Err(Error::input(format!(
                "expected the same number of blocks of {block} values in and out, got {} values and {}",
                psi.len(),
                slopes.len()
            )));
        }
        self.field.evaluate(self.level, 2 * self.words.len(), psi, slopes);
        Ok(())
    }
}

impl fmt::Debug for RiccatiSystem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RiccatiSystem")
            .field("depth", &self.depth)
            .field("words", &self.words.len())
            .field("terms", &self.terms)
            .finish_non_exhaustive()
    }
}
