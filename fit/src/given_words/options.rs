//! The options of a fit on given words.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Start, Transform};

use crate::data::TimeSplit;
use crate::solvers::Penalty;

/// The kind of [`Penalty`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// No penalty.
    LeastSquares,
    /// A penalty on the squares of the coefficients.
    #[default]
    Ridge,
    /// The paper's penalty, which also sets coefficients to zero.
    ElasticNet,
}

/// The options of a regression on the signature.
///
/// After a burn-in, the samples are divided by time. The last are held out. Each choice of rates
/// and penalty is fitted on the first three quarters of the rest and judged on the last quarter.
/// The best is fitted again on both.
#[derive(Clone, Debug)]
#[must_use]
pub struct Fit {
    pub(super) channels: Vec<Channel>,
    depth: usize,
    pub(super) time_letter: bool,
    pub(super) start: Start,
    words: Option<Vec<Vec<usize>>>,
    pub(super) rates: Vec<Vec<f64>>,
    method: Method,
    alpha: Option<f64>,
    l1_ratio: Option<f64>,
    pub(super) burn_in: Option<f64>,
    pub(super) holdout: f64,
    pub(super) learns_rates: bool,
    pub(super) threads: Option<usize>,
}

impl Fit {
    /// Ridge regression on all words of up to `depth` letters.
    pub fn new(channels: &[Channel], depth: usize) -> Self {
        Self {
            channels: channels.to_vec(),
            depth,
            time_letter: true,
            start: Start::Flat,
            words: None,
            rates: Vec::new(),
            method: Method::default(),
            alpha: None,
            l1_ratio: None,
            burn_in: None,
            holdout: 0.2,
            learns_rates: false,
            threads: None,
        }
    }

    /// Adds a choice of rates: one for each letter, or one for all. Call it once to fix the rates.
    ///
    /// By default the choices are up to ten half-lives, the same for all letters, from the mean
    /// time step to a fiftieth of a series.
    pub fn rates(mut self, rates: &[f64]) -> Self {
        self.rates.push(rates.to_vec());
        self
    }

    /// Learns per-letter rates, by gradient against cross-validation in contiguous blocks. It starts
    /// from the best of the choices of [`rates`](Self::rates), and sees no held-out sample.
    pub fn learn_rates(self, learns_rates: bool) -> Self {
        Self { learns_rates, ..self }
    }

    /// Whether time is the letter 0. By default it is.
    pub fn time_letter(self, time_letter: bool) -> Self {
        Self { time_letter, ..self }
    }

    /// [`Start::Flat`], the default, or [`Start::Empty`].
    pub fn start(self, start: Start) -> Self {
        Self { start, ..self }
    }

    /// Uses these words only.
    pub fn words(self, words: &[impl AsRef<[usize]>]) -> Self {
        Self { words: Some(words.iter().map(|word| word.as_ref().to_vec()).collect()), ..self }
    }

    /// The kind of penalty. By default, ridge.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Fixes the strength of the penalty, which is otherwise chosen.
    pub fn alpha(self, alpha: f64) -> Self {
        Self { alpha: Some(alpha), ..self }
    }

    /// Fixes the elastic net's share of `‖β‖₁`, which is otherwise chosen.
    pub fn l1_ratio(self, l1_ratio: f64) -> Self {
        Self { l1_ratio: Some(l1_ratio), ..self }
    }

    /// How long each series runs before its targets count.
    ///
    /// By default five of the longest half-lives, but at most a fifth of the mean series.
    pub fn burn_in(self, duration: f64) -> Self {
        Self { burn_in: Some(duration), ..self }
    }

    /// The share of the targets, from the end, that only serves to score the model. By default 0.2.
    pub fn holdout(self, holdout: f64) -> Self {
        Self { holdout, ..self }
    }

    /// The number of threads. By default, one a core.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    pub(super) fn transform(&self, rates: &[f64]) -> Result<Transform> {
        let builder = Transform::builder(Channel::dim(&self.channels), self.depth);
        let builder = builder.time_letter(self.time_letter).start(self.start.clone()).rates(rates);
        let builder =
            self.threads.into_iter().fold(builder, |builder, count| builder.threads(count));
        match &self.words {
            Some(words) => builder.words(words).build(),
            None => builder.build(),
        }
    }

    /// The penalties to try, strongest first, for a target with the standard deviation `spread`.
    pub(super) fn penalties(&self, spread: f64) -> Vec<Penalty> {
        let path = |l1_ratio: f64| {
            // From `spread / l1_ratio` up, every coefficient is zero.
            let (strongest, decades) =
                if l1_ratio > 0.0 { (spread / l1_ratio, 7) } else { (100.0, 14) };
            let falling =
                (0..=2 * decades).map(|step| strongest * 10_f64.powf(-0.5 * f64::from(step)));
            let alphas = self.alpha.map_or_else(|| falling.collect(), |alpha| vec![alpha]);
            alphas.into_iter().map(move |alpha| Penalty::elastic_net(alpha, l1_ratio))
        };
        match (self.method, self.l1_ratio) {
            (Method::LeastSquares, _) => vec![Penalty::NONE],
            (Method::Ridge, _) => path(0.0).collect(),
            (Method::ElasticNet, Some(l1_ratio)) => path(l1_ratio).collect(),
            (Method::ElasticNet, None) => [1.0, 0.5, 0.1].into_iter().flat_map(path).collect(),
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        Penalty::elastic_net(self.alpha.unwrap_or(0.0), self.l1_ratio.unwrap_or(0.0)).check()?;
        TimeSplit::check_options(self.holdout, self.burn_in)?;
        let message = match *self {
            Self { method: Method::LeastSquares, alpha: Some(_), .. } => {
                "alpha: least squares has no penalty; use ridge or the elastic net".to_owned()
            }
            Self { method: Method::LeastSquares | Method::Ridge, l1_ratio: Some(_), .. } => {
                "l1_ratio: only the elastic net has one; choose that method".to_owned()
            }
            Self { start: Start::Empty | Start::Flat, .. } => return Ok(()),
            _ => "start: a fit starts empty or flat, not from a saved state".to_owned(),
        };
        Err(Error::input(message))
    }
}
