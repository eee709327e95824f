//! The signature of whole paths.

use std::fmt;
use std::sync::Arc;

use efmsig_runtime::{Columns, Out, Plan};

use crate::error::NewError;
use crate::{Error, Path, Result, Simd};

/// The EFM signature for given words and rates: a map from paths to features.
///
/// A signature is a flat array with one value a word, by length and then lexicographic, without the
/// empty word. A transform is cheap to clone and can be shared between threads.
///
/// ```
/// use efmsig::{Path, Transform};
///
/// let transform = Transform::builder(1, 2).rates(&[0.0]).build()?;
/// assert_eq!(transform.labels(), ["s_0", "s_1", "s_0_0", "s_0_1", "s_1_0", "s_1_1"]);
/// // At rate 0 this is the classical signature: up by 1, then flat.
/// let signature = transform.signature(Path::new(&[0.0, 1.0, 1.0], 1))?;
/// assert_eq!(signature, [2.0, 1.0, 2.0, 0.5, 1.5, 0.5]);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// Every call checks its paths. An empty path, a time that decreases, a value that is not finite
/// and a result that overflows are errors, which name the sample and the path, counting from 0.
#[derive(Clone)]
pub struct Transform {
    plan: Arc<Plan>,
}

#[expect(clippy::len_without_is_empty, reason = "there is always at least one word")]
impl Transform {
    pub(crate) fn new(plan: impl Into<Arc<Plan>>) -> Self {
        Self { plan: plan.into() }
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.plan
    }

    pub(crate) fn shared_plan(&self) -> Arc<Plan> {
        Arc::clone(&self.plan)
    }

    /// The number of channels.
    pub fn dim(&self) -> usize {
        self.plan.words().shape().dim
    }

    /// The truncation order.
    pub fn depth(&self) -> usize {
        self.plan.words().shape().depth
    }

    /// Whether time is the letter 0.
    pub fn time_letter(&self) -> bool {
        self.plan.words().shape().time_letter
    }

    /// One rate a letter.
    pub fn rates(&self) -> &[f64] {
        self.plan.rates()
    }

    /// The number of values in a signature.
    pub fn len(&self) -> usize {
        self.plan.words().shown()
    }

    /// The number of values in a [state](crate::Stream::state): [`len`](Self::len), except for a list of words.
    pub fn state_len(&self) -> usize {
        self.plan.words().tracked()
    }

    /// The word of each value.
    pub fn words(&self) -> Vec<Vec<usize>> {
        (0..self.len()).map(|index| self.plan.words().word(index)).collect()
    }

    /// The column name of each value: `s_1_0` for the word `[1,0]`.
    pub fn labels(&self) -> Vec<String> {
        let label = |word: Vec<usize>| {
            word.iter().fold("s".to_owned(), |label, letter| format!("{label}_{letter}"))
        };
        (0..self.len()).map(|index| label(self.plan.words().word(index))).collect()
    }

    /// Where `word` is in a signature, if it is there.
    pub fn index(&self, word: &[usize]) -> Option<usize> {
        self.plan.words().index(word)
    }

    /// Which kernel runs, in words meant for people.
    pub fn kernel_name(&self) -> String {
        self.plan.structure().describe()
    }

    /// The vector instructions in use.
    pub fn simd(&self) -> Simd {
        self.plan.level().simd()
    }

    /// The same transform at other rates, in letter order or one for all.
    ///
    /// The two share all that does not depend on the rates, so this costs much less than building.
    /// A flat start is worked out anew.
    ///
    /// ```
    /// let slow = efmsig::Transform::builder(1, 1).rates(&[0.5]).start(efmsig::Start::Flat).build()?;
    /// assert_eq!(slow.with_rates(&[4.0, 1.0])?.begin().values(), [0.25, 0.0]);
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn with_rates(&self, rates: &[f64]) -> Result<Self> {
        Ok(Self::new(self.plan.with_rates(rates)?))
    }

    /// The signature at the last sample: [`len`](Self::len) values.
    pub fn signature(&self, path: Path<'_>) -> Result<Vec<f64>> {
        let mut out = self.allocate(1)?;
        self.signatures_into(&[path], &mut out)?;
        Ok(out)
    }

    /// The signature at every sample: a row of [`len`](Self::len) values for each. The first row is
    /// the start state.
    pub fn stream(&self, path: Path<'_>) -> Result<Vec<f64>> {
        let mut out = self.allocate(path.samples())?;
        self.streams_into(&[path], &mut out)?;
        Ok(out)
    }

    /// [`signature`](Self::signature) for a batch: `out` gets a row for each path.
    ///
    /// Paths may differ in length, times and [start](Path::start), and still run side by side.
    pub fn signatures_into(&self, paths: &[Path<'_>], out: &mut [f64]) -> Result<()> {
        Ok(self.plan.signatures_into(paths, Columns::Shown, out)?)
    }

    /// [`stream`](Self::stream) for a batch: `out` gets the rows of each path in turn.
    ///
    /// Bad input is refused before anything is written.
    pub fn streams_into(&self, paths: &[Path<'_>], out: &mut [f64]) -> Result<()> {
        Ok(self.plan.streams_into(paths, Columns::Shown, Out::Double(out))?)
    }

    /// [`streams_into`](Self::streams_into) in half the memory. Values are computed in `f64` and
    /// rounded once. One that is too large for `f32` is an error.
    pub fn streams_into_f32(&self, paths: &[Path<'_>], out: &mut [f32]) -> Result<()> {
        Ok(self.plan.streams_into(paths, Columns::Shown, Out::Single(out))?)
    }

    /// The signature of two paths in a row, by Chen's identity.
    ///
    /// `later` is the signature of the second path from the empty start, and `duration` is how long
    /// that path lasts. It needs all words to a depth, so a list of words is an error.
    ///
    /// ```
    /// use efmsig::{Path, Transform};
    ///
    /// let transform = Transform::builder(1, 3).rates(&[0.5, 2.0]).build()?;
    /// let x = [0.0, 1.0, -0.5, 0.25, 2.0];
    /// let of = |samples| transform.signature(Path::new(samples, 1));
    /// let joined = transform.combine(&of(&x[..3])?, &of(&x[2..])?, 2.0)?;
    /// assert!(joined.iter().zip(of(&x)?).all(|(a, b)| (a - b).abs() < 1e-14));
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn combine(&self, earlier: &[f64], later: &[f64], duration: f64) -> Result<Vec<f64>> {
        Ok(self.plan.combine(earlier, later, duration)?)
    }

    pub(crate) fn allocate(&self, rows: usize) -> Result<Vec<f64>> {
        let zeros = rows.checked_mul(self.len()).and_then(efmsig_runtime::try_zeros);
        zeros.ok_or_else(|| {
            Error::input(format!(
                "{rows} rows of {} values do not fit in memory: lower the depth, or push the samples into a stream",
                self.len()
            ))
        })
    }
}

impl fmt::Debug for Transform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transform")
            .field("dim", &self.dim())
            .field("depth", &self.depth())
            .field("rates", &self.rates())
            .field("kernel", &self.kernel_name())
            .finish_non_exhaustive()
    }
}

/// The weight `w_v(h)`: the coefficient of the word `v` for a straight segment that lasts `h` and
/// has the increment 1 in every letter. `rates` are those of the letters of `v`, in order.
///
/// It is within 1e-13 of the true value, relatively, at any `h`. The paper's closed form is not.
///
/// ```
/// assert_eq!(efmsig::segment_weight(&[1.0, 2.0], 0.0)?, 0.5);
/// # Ok::<(), efmsig::Error>(())
/// ```
pub fn segment_weight(rates: &[f64], h: f64) -> Result<f64> {
    Ok(efmsig_runtime::segment_weight(rates, h)?)
}

/// The runtime's plan of a transform: its words, rates and kernel.
pub fn plan_of(transform: &Transform) -> &Plan {
    &transform.plan
}
