//! Linear functionals of the signature, with `f64` coefficients.

use std::str::FromStr;

use efmsig_engine::{Rational, Tensor, Word};

use super::{check_result, check_values};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result, Transform};

/// A linear combination of words, `Y = ⟨ℓ, S⟩`. The empty word holds the constant.
///
/// ```
/// use efmsig::{Functional, Path, Transform};
///
/// let functional: Functional = "2*[1,0] - 1/2*[1,1] + 3*[]".parse()?;
/// let transform = Transform::builder(1, 2).rates(&[0.0]).words(&functional.words()).build()?;
/// let signature = transform.signature(Path::new(&[0.0, 2.0], 1))?;
/// assert_eq!(functional.value(&transform, &signature)?, 4.0);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Functional(pub(super) Tensor<f64>);

impl Functional {
    /// The sum of `coefficient · word` over `terms`.
    ///
    /// # Errors
    /// A coefficient that is not finite, or a word of more than 64 letters.
    pub fn new(terms: impl IntoIterator<Item = (impl AsRef<[usize]>, f64)>) -> Result<Self> {
        let term =
            |(word, coefficient): (_, f64)| Ok((Word::new(AsRef::as_ref(&word))?, coefficient));
        Self::checked(terms.into_iter().map(term).collect::<Result<_>>()?)
    }

    fn checked(tensor: Tensor<f64>) -> Result<Self> {
        if let Some((word, value)) = tensor.iter().find(|(_, value)| !value.is_finite()) {
            return Err(Error::input(format!(
                "the coefficient of {word} is {value}: it must be finite"
            )));
        }
        Ok(Self(tensor))
    }

    /// The words with a coefficient other than 0, in storage order, without the empty word.
    pub fn words(&self) -> Vec<Vec<usize>> {
        self.terms().map(|(word, _)| word.to_vec()).collect()
    }

    /// The coefficient of `word`, which is 0 if it is absent.
    pub fn coefficient(&self, word: &[usize]) -> f64 {
        Word::new(word).map_or(0.0, |word| self.0.coefficient(&word))
    }

    /// The greatest letter, or 0.
    pub fn dim(&self) -> usize {
        self.0.dim()
    }

    /// The length of the longest word, or 0.
    pub fn depth(&self) -> usize {
        self.0.depth()
    }

    /// The value on one `signature` of `transform`, which must compute all the words.
    pub fn value(&self, transform: &Transform, signature: &[f64]) -> Result<f64> {
        check_values("the signature", transform.len(), signature)?;
        let mut value = self.coefficient(&[]);
        for (word, coefficient) in self.terms() {
            let index = transform.index(&word.to_vec()).ok_or_else(|| {
                Error::input(format!(
                    "word {word} is not among the words that the transform computes"
                ))
            })?;
            value += coefficient * signature[index];
        }
        check_result(&[value], "the functional", "rescale it")?;
        Ok(value)
    }

    /// The terms but the constant.
    pub(super) fn terms(&self) -> impl Iterator<Item = (&Word, f64)> {
        self.0.iter().filter(|(word, _)| !word.is_empty()).map(|(word, &value)| (word, value))
    }
}

/// Reads text such as `2*[1,0] - 1/3*[1,1] + 0.25*[]`. Each coefficient is rounded once.
impl FromStr for Functional {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::checked(text.parse::<Tensor<Rational>>()?.map(|_, value| value.to_f64()))
    }
}
