//! The conditional mean and variance of a functional, some time ahead.

use efmsig_runtime::{ForecastLoops, ForecastTables, Scalar, Words};

use super::{Brownian, Functional, check_result, check_values};
use efmsig_transform::internal::plan_of;
use efmsig_transform::{Result, Transform};

/// A generated forecast: state, decays, means and covariances in, mean and variance out.
pub type ForecastFn = fn(Scalar, &[f64], &[f64], &[f64], &[f64], &mut [f64]);

/// The mean and the variance of a random value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Moments {
    /// The mean.
    pub mean: f64,
    /// The variance, which is never negative.
    pub variance: f64,
}

/// The law of a functional a fixed time ahead, given today's signature, if the channels go on as a
/// Brownian motion.
///
/// Making one does the heavy work once. Each [`at`](Self::at) is then a quadratic form.
///
/// ```
/// use efmsig::{Brownian, Forecast, Transform};
///
/// // The word [1] is an Ornstein–Uhlenbeck process. Here its half-life is 1.
/// let transform = Transform::builder(1, 1).rates(&[2.0_f64.ln()]).build()?;
/// let mut stream = transform.begin();
/// stream.push(0.0, &[3.0])?;
/// let forecast = Forecast::new(&transform, &"[1]".parse()?, &Brownian::standard(1)?, 1.0)?;
/// let ahead = forecast.at(stream.state())?;
/// assert!((ahead.mean - 1.5).abs() < 1e-15);
/// assert!((ahead.variance - 0.375 / 2.0_f64.ln()).abs() < 1e-15);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Forecast {
    tracked: usize,
    constant: f64,
    loops: ForecastLoops,
    tables: ForecastTables,
    generated: Option<ForecastFn>,
}

impl Forecast {
    /// The forecast of `functional` at `horizon` from now, for states of `transform`. An infinite
    /// horizon gives the stationary mean and variance.
    ///
    /// # Errors
    /// A word that `transform` does not track, a negative horizon, or a functional with more than
    /// 2,048 distinct subwords or 10,000 letters in them.
    pub fn new(
        transform: &Transform,
        functional: &Functional,
        motion: &Brownian,
        horizon: f64,
    ) -> Result<Self> {
        motion.check_channels(transform)?;
        let letters = functional.terms().map(|(word, _)| word.len()).sum();
        ForecastTables::check_size(functional.terms().count(), letters)?;
        let (words, loops) = loadings(transform, functional, horizon)?;
        Ok(Self {
            tracked: plan_of(transform).words().tracked(),
            constant: functional.coefficient(&[]),
            tables: ForecastTables::new(&words, transform.rates(), &motion.motion, horizon)?,
            generated: None,
            loops,
        })
    }

    /// Uses code that was generated for this functional, on the state of its words.
    pub(super) fn with_generated(self, generated: ForecastFn) -> Self {
        Self { generated: Some(generated), ..self }
    }

    /// The conditional moments, given the present [`Stream::state`](efmsig_transform::Stream::state). For a
    /// transform on all words, that is any row of its signatures.
    pub fn at(&self, state: &[f64]) -> Result<Moments> {
        check_values("the state", self.tracked, state)?;
        let ForecastTables { decay, mean, covariance } = &self.tables;
        let mut moments = [0.0; 2];
        match self.generated {
            Some(generated) => generated(Scalar, state, decay, mean, covariance, &mut moments),
            None => moments = self.tables.moments(&self.loops.loadings(state)),
        }
        let [mean, variance] = [moments[0] + self.constant, moments[1]];
        check_result(&[mean, variance], "the forecast", "rescale the channels or the functional")?;
        Ok(Moments { mean, variance: variance.max(0.0) })
    }
}

/// The words of `functional`, and how today's state turns it into a functional of the future.
pub(super) fn loadings(
    transform: &Transform,
    functional: &Functional,
    horizon: f64,
) -> Result<(Words, ForecastLoops)> {
    let tracked = plan_of(transform).words();
    let (mut listed, mut coefficients): (Vec<_>, Vec<_>) =
        functional.terms().map(|(word, value)| (word.to_vec(), value)).unzip();
    if listed.is_empty() {
        // A list has at least one word.
        (listed, coefficients) = (vec![tracked.word(0)[..1].to_vec()], vec![0.0]);
    }
    let words = Words::listed(tracked.shape(), &listed)?;
    let loops = ForecastLoops::new((&words, &coefficients), tracked, transform.rates(), horizon)?;
    Ok((words, loops))
}
