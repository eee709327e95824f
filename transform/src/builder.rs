//! The options of a [`Transform`], and the choice of its kernel.

use std::fmt;

use efmsig_runtime::{Plan, Settings, Shape, Structure, Words};

use crate::error::NewError;
use crate::kernel::Spec;
use crate::{Error, Kernel, Result, Simd, Start, Transform};

/// Collects the options of a [`Transform`]. Only the rates have no default.
#[derive(Clone)]
#[must_use]
pub struct TransformBuilder {
    shape: Shape,
    rates: Option<Result<Vec<f64>>>,
    words: Option<Vec<Vec<usize>>>,
    start: Start,
    threads: Option<usize>,
    simd: Option<Simd>,
    source: KernelSource,
}

/// Where the kernel comes from.
#[derive(Clone, Copy)]
enum KernelSource {
    /// The planner composes it of codelets.
    Planned,
    Declared(fn() -> Spec),
}

impl Transform {
    /// The options for paths of `dim` channels and words of up to `depth` letters.
    pub fn builder(dim: usize, depth: usize) -> TransformBuilder {
        TransformBuilder::new(dim, depth)
    }

    /// The options for a kernel that `kernel!` declared.
    pub fn with_kernel<K: Kernel>() -> TransformBuilder {
        TransformBuilder::declared::<K>()
    }
}

impl TransformBuilder {
    fn new(dim: usize, depth: usize) -> Self {
        let shape = Shape { dim, depth, time_letter: true };
        Self {
            shape,
            rates: None,
            words: None,
            start: Start::Empty,
            threads: None,
            simd: None,
            source: KernelSource::Planned,
        }
    }

    fn declared<K: Kernel>() -> Self {
        let Spec { time_letter, words, rates, .. } = K::spec();
        let builder = Self::new(K::DIM, K::DEPTH).time_letter(time_letter);
        Self {
            words,
            rates: rates.map(|rates| Ok(rates.to_vec())),
            source: KernelSource::Declared(K::spec),
            ..builder
        }
    }

    /// The rates of fading in letter order, time first, or one rate for all letters.
    ///
    /// A rate is per unit of time, and `ln 2 / rate` is its half-life. With all rates zero the
    /// result is the classical signature.
    pub fn rates(mut self, rates: &[f64]) -> Self {
        self.rates = Some(Ok(rates.to_vec()));
        self
    }

    /// The [`rates`](Self::rates), as the times in which each letter fades to half. An infinite
    /// half-life is the rate 0.
    ///
    /// ```
    /// let transform = efmsig::Transform::builder(1, 2).half_life(&[f64::INFINITY, 2.0]).build()?;
    /// assert_eq!(transform.rates(), [0.0, 2.0_f64.ln() / 2.0]);
    /// assert!(efmsig::Transform::builder(1, 2).half_life(&[0.0]).build().is_err());
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn half_life(mut self, half_lives: &[f64]) -> Self {
        let rate = |&half_life: &f64| match std::f64::consts::LN_2 / half_life {
            rate if half_life > 0.0 && rate.is_finite() => Ok(rate),
            _ => Err(Error::input(format!(
                "a half-life is {half_life:?}: it must be positive, and not so small that its rate overflows"
            ))),
        };
        self.rates = Some(half_lives.iter().map(rate).collect());
        self
    }

    /// Whether time is the letter 0. By default it is.
    pub fn time_letter(mut self, time_letter: bool) -> Self {
        self.shape.time_letter = time_letter;
        self
    }

    /// The signature before the first sample. By default, [`Start::Empty`].
    pub fn start(mut self, start: Start) -> Self {
        self.start = start;
        self
    }

    /// Computes these words only, in this order. The state tracks their prefixes and nothing else.
    ///
    /// ```
    /// let transform = efmsig::Transform::builder(1, 11)
    ///     .rates(&[1.0])
    ///     .words(&[[1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]])
    ///     .build()?;
    /// assert_eq!((transform.len(), transform.begin().state().len()), (1, 11));
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn words(mut self, words: &[impl AsRef<[usize]>]) -> Self {
        self.words = Some(words.iter().map(|word| word.as_ref().to_vec()).collect());
        self
    }

    /// The number of threads. By default, one a core. Results are the same for any number.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = Some(threads);
        self
    }

    /// The vector instructions to use. By default, the best that the processor has.
    ///
    /// Levels differ in rounding. [`Simd::Scalar`] does the same arithmetic on every processor.
    pub fn simd(mut self, simd: Simd) -> Self {
        self.simd = Some(simd);
        self
    }

    /// Passes over a declared kernel, so that tests can compare it with the planner's.
    #[doc(hidden)]
    pub fn __loops(mut self) -> Self {
        self.source = KernelSource::Planned;
        self
    }

    /// Checks the options.
    ///
    /// # Errors
    /// A dim or depth of 0, a depth past 64, more than 2^24 words, rates that are missing, negative
    /// or of the wrong number, a flat start at a zero rate, or a mistake in the list of words.
    pub fn build(self) -> Result<Transform> {
        let Self { shape, start, threads, simd, .. } = self;
        let words = match &self.words {
            Some(list) => Words::listed(shape, list)?,
            None => Words::dense(shape)?,
        };
        let rates = self
            .rates
            .ok_or_else(|| Error::input("the rates are missing: call `rates` before `build`"))??;
        let (program, folded) = match self.source {
            KernelSource::Planned => (None, None),
            KernelSource::Declared(spec) => {
                let spec = spec();
                if spec.time_letter != shape.time_letter || spec.words != self.words {
                    return Err(Error::input(
                        "`kernel!` has fixed the time letter and the words: change them there",
                    ));
                }
                let given = shape.rates(&rates)?;
                if let Some(fixed) = spec.rates.filter(|&fixed| fixed != given) {
                    return Err(Error::input(format!(
                        "`kernel!` has fixed the rates to {fixed:?}, got {rates:?}"
                    )));
                }
                (Some(spec.program), spec.folded)
            }
        };
        let structure = Structure::new(words, Settings { program, simd, threads })?;
        Ok(Transform::new(Plan::new(structure, &rates, &start, folded)?))
    }
}

impl fmt::Debug for TransformBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TransformBuilder")
            .field("shape", &self.shape)
            .field("rates", &self.rates.as_ref().and_then(|rates| rates.as_ref().ok()))
            .finish_non_exhaustive()
    }
}
