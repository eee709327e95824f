//! Choices of rates and penalty, fitted on early samples and judged on later ones.

use efmsig_runtime::Threads;

use super::timeline::Part;
use super::{Fit, Linear, Penalty, Regression, Sample, Scores};
use efmsig_transform::internal::Feed;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result, Transform};

/// The most values in the signatures of all series and choices together.
const STATE_LIMIT: usize = 1 << 26;

/// A weaker penalty must cut the error by this share, or the stronger one stays.
const WORTHWHILE: f64 = 1e-4;

/// One choice of rates.
struct Entry {
    transform: Transform,
    /// An observation that counts has its part and its target.
    feed: Feed<(Part, f64)>,
    /// One for each [`Part`].
    parts: [Regression; 3],
}

pub(super) struct Contest {
    options: Fit,
    entries: Vec<Entry>,
}

pub(super) struct Winner {
    pub transform: Transform,
    pub penalty: Penalty,
    pub solution: Linear,
    /// The standard deviation of each feature in sample.
    pub spreads: Vec<f64>,
    pub scores: Scores,
}

impl Contest {
    pub fn new(options: Fit, choices: &[Vec<f64>], series: usize) -> Result<Self> {
        let first = options.transform(&choices[0])?;
        let entry = |rates: &Vec<f64>| {
            let transform = first.with_rates(rates)?;
            let empty = Regression::new(transform.len())?;
            let feed = Feed::new(&transform, &options.channels)?;
            let values = feed.state_len().saturating_mul(series * choices.len());
            if values > STATE_LIMIT {
                return Err(Error::input(format!(
                    "{series} series and {} choices of rates need {values} values, past the limit \
                     of {STATE_LIMIT}; fix the rates or lower the depth",
                    choices.len()
                )));
            }
            Ok(Entry { transform, feed, parts: [(); 3].map(|()| empty.clone()) })
        };
        Ok(Self { entries: choices.iter().map(entry).collect::<Result<_>>()?, options })
    }

    /// Moves the sample's series on by `dt`, and files its target under `part`.
    pub fn push(&mut self, sample: &Sample, dt: f64, part: Option<Part>) -> Result<()> {
        for entry in &mut self.entries {
            entry.feed.push(sample.series, dt, sample.inputs, part.zip(sample.target))?;
            entry.file()?;
        }
        Ok(())
    }

    /// The increments of the latest sample, which are the same for all rates.
    pub fn increments(&self) -> &[f64] {
        self.entries[0].feed.increments()
    }

    pub fn decide(mut self) -> Result<Winner> {
        for entry in &mut self.entries {
            entry.feed.finish()?;
            entry.file()?;
        }
        let results =
            Threads::default().map(&self.entries, |entry| entry.best_penalty(&self.options));
        let results = results.into_iter().collect::<Result<Vec<_>>>()?.into_iter().enumerate();
        let (index, (_, penalty)) =
            results.min_by(|a, b| a.1.0.total_cmp(&b.1.0)).expect("there is a choice");

        let Entry { transform, parts: [mut in_sample, validation, held_out], .. } =
            self.entries.swap_remove(index);
        in_sample.merge(validation);
        let standardised = in_sample.standardised()?;
        let solution = standardised.solve_each(&[penalty])?.remove(0);
        let scores = Scores {
            in_sample: in_sample.score(&solution)?,
            held_out: (held_out.rows() > 0).then(|| held_out.score(&solution)).transpose()?,
        };
        Ok(Winner { transform, penalty, solution, spreads: standardised.scales, scores })
    }
}

impl Entry {
    /// Gives the rows that are ready to their regressions.
    fn file(&mut self) -> Result<()> {
        self.feed.drain(|(part, target), row| self.parts[part as usize].push(row.values, target))
    }

    /// The least error on the validation samples, and the strongest penalty that has it.
    fn best_penalty(&self, options: &Fit) -> Result<(f64, Penalty)> {
        let [training, validation, _] = &self.parts;
        let training = training.standardised()?;
        let penalties = options.penalties(training.target_spread());
        let mut best = (f64::INFINITY, penalties[0]);
        for (solution, penalty) in training.solve_each(&penalties)?.iter().zip(penalties) {
            let error = validation.score(solution)?.rmse;
            if error < best.0 * (1.0 - WORTHWHILE) {
                best = (error, penalty);
            }
        }
        Ok(best)
    }
}
