//! The signature of a path that arrives a sample at a time.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use efmsig_runtime::{LiftedStep, State};

use crate::kernel::FixedRates;
use crate::{Kernel, Result, Transform};

/// The kernel of a [`Stream`] that a [`Transform`] began: whichever that one has.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AnyKernel;

/// A signature that is kept up to date, in constant memory.
///
/// [`Transform::begin`] makes one for any shape and options, and [`Stream::new`] for a kernel that
/// `kernel!` declared.
///
/// ```
/// let mut stream = efmsig::Transform::builder(1, 2).rates(&[2.0_f64.ln()]).build()?.begin();
/// stream.push(0.0, &[8.0])?; // a jump
/// stream.push(3.0, &[0.0])?; // three half-lives
/// assert!((stream.get(&[1]).unwrap() - 1.0).abs() < 1e-15);
/// # Ok::<(), efmsig::Error>(())
/// ```
pub struct Stream<K = AnyKernel> {
    state: State,
    /// Made by the first lifted step.
    lifted: Option<Box<LiftedStep>>,
    kernel: PhantomData<fn() -> K>,
}

impl Transform {
    /// A stream at the start state, to push segments into.
    pub fn begin(&self) -> Stream {
        Stream::from_state(State::new(self.shared_plan()))
    }
}

impl<K: Kernel> Stream<K> {
    /// An empty stream. `rates` are in letter order, time first, or one for all letters.
    ///
    /// For other options, see [`Transform::with_kernel`].
    pub fn new(rates: &[f64]) -> Result<Self> {
        Ok(Self::from_state(Transform::with_kernel::<K>().rates(rates).build()?.begin().state))
    }
}

/// An empty stream at the rates that the kernel was declared with.
impl<K: FixedRates> Default for Stream<K> {
    fn default() -> Self {
        let transform =
            Transform::with_kernel::<K>().build().expect("`kernel!` has checked its fields");
        Self::from_state(transform.begin().state)
    }
}

impl<K> Stream<K> {
    fn from_state(state: State) -> Self {
        Self { state, lifted: None, kernel: PhantomData }
    }

    /// Appends a straight segment that lasts `dt` and moves the channels by `dx`. It does not allocate.
    ///
    /// # Errors
    /// A negative `dt`, a value that is not finite, the wrong number of increments, or a result
    /// that would overflow. The stream is then as it was.
    #[inline]
    pub fn push(&mut self, dt: f64, dx: &[f64]) -> Result<()> {
        Ok(self.state.push(dt, dx)?)
    }

    /// Appends a step of a rough path, which brings its own iterated integrals of order two.
    ///
    /// `lift` holds `∫ (X^i − X^i_start) dX^j` over the step, `dim × dim` by rows. The step is one
    /// term of the paper's rough convolution, so the result converges as the steps shrink, but is
    /// exact on a straight line only for words of one or two letters. The first call allocates.
    ///
    /// An Itô lift gives the Itô signature:
    ///
    /// ```
    /// let mut stream = efmsig::Transform::builder(1, 2).rates(&[0.0]).build()?.begin();
    /// for dw in [0.5, -1.0, 2.0] {
    ///     stream.push_lifted(1.0, &[dw], &[(dw * dw - 1.0) / 2.0])?;
    /// }
    /// assert_eq!(stream.get(&[1, 1]), Some((1.5 * 1.5 - 3.0) / 2.0));
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`push`](Self::push), or a lift of the wrong size. The stream is then as it was.
    pub fn push_lifted(&mut self, dt: f64, dx: &[f64], lift: &[f64]) -> Result<()> {
        let lifted = match &mut self.lifted {
            Some(lifted) => lifted,
            none => none.insert(Box::new(LiftedStep::new(self.state.plan())?)),
        };
        Ok(lifted.push(&mut self.state, dt, dx, lift)?)
    }

    /// The signature now, in the order of [`Transform::words`].
    #[inline]
    pub fn values(&self) -> &[f64] {
        self.state.shown()
    }

    /// The coefficient of `word`, if the stream computes it. That of the empty word is 1.
    pub fn get(&self, word: &[usize]) -> Option<f64> {
        if word.is_empty() {
            return Some(1.0);
        }
        self.state.plan().words().index(word).map(|index| self.values()[index])
    }

    /// All that the stream remembers, for [`restore`](Self::restore) or [`Start::State`](crate::Start::State).
    ///
    /// It equals [`values`](Self::values), except for a list of words: then it holds all their
    /// prefixes, by length and then lexicographic.
    pub fn state(&self) -> &[f64] {
        self.state.tracked()
    }

    /// Goes back to a saved [`state`](Self::state).
    pub fn restore(&mut self, state: &[f64]) -> Result<()> {
        Ok(self.state.restore(state)?)
    }

    /// The words, rates and kernel of this stream.
    pub fn transform(&self) -> Transform {
        Transform::new(Arc::clone(self.state.plan()))
    }
}

impl<K> Clone for Stream<K> {
    fn clone(&self) -> Self {
        Self::from_state(self.state.clone())
    }
}

impl<K> fmt::Debug for Stream<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("transform", &self.transform())
            .field("values", &self.values())
            .finish()
    }
}
