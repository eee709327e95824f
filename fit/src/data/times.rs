//! The first pass of every fit: a summary of the samples' times, in bounded memory.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::cadence::{Cadence, SeenStep};
use super::clocks::{Elapsed, SeriesClocks};
use super::{Replay, Sample, TimeSplit};

/// A split is exact up to this many targets. Past it, it comes from an even thinning of them.
const MOST_KEPT: usize = 1 << 16;

#[derive(Default)]
pub(crate) struct SampleTimes {
    clocks: SeriesClocks,
    /// The date of each series' latest sample.
    latest_dates: Vec<Option<f64>>,
    /// The number of steps in which time passed.
    steps: u64,
    /// The first of those steps.
    first_steps: Vec<SeenStep>,
    /// Whether some sample has no position on a trend.
    lacks_positions: bool,
    /// The number of samples with a target.
    targets: u64,
    /// Every `2^thinning`-th of those.
    kept: Vec<TargetTime>,
    thinning: u32,
}

#[derive(Clone, Copy)]
struct TargetTime {
    time: f64,
    /// The time since the start of its series.
    age: f64,
}

impl SampleTimes {
    /// Makes one pass, in which each sample must pass `check` and be in order.
    pub fn read(replay: &mut Replay<'_>, check: &dyn Fn(&Sample) -> Result<()>) -> Result<Self> {
        let mut times = Self::default();
        replay(&mut |sample| {
            check(&sample)?;
            times.add(&sample)
        })?;
        Ok(times)
    }

    fn add(&mut self, sample: &Sample) -> Result<()> {
        let Elapsed { dt, age } = self.clocks.advance(sample)?;
        self.lacks_positions |= sample.position().is_none();
        self.latest_dates.resize(self.clocks.series(), None);
        let previous = std::mem::replace(&mut self.latest_dates[sample.series], sample.date);
        if let Some(dt) = dt.filter(|&dt| dt > 0.0) {
            self.steps += 1;
            if self.first_steps.len() < MOST_KEPT {
                let dates = previous.zip(sample.date).map(|(from, to)| [from, to]);
                self.first_steps.push(SeenStep { dt, dates });
            }
        }
        if sample.target.is_none() {
            return Ok(());
        }
        if self.kept.len() == MOST_KEPT {
            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.thinning += 1;
        }
        if self.targets.trailing_zeros() >= self.thinning {
            self.kept.push(TargetTime { time: sample.time, age });
        }
        self.targets += 1;
        Ok(())
    }

    /// One more than the greatest number of a series.
    pub fn series(&self) -> usize {
        self.clocks.series()
    }

    /// The mean time between samples, among those that are not simultaneous.
    pub fn mean_step(&self) -> Result<f64> {
        match self.clocks.durations().sum::<f64>() / self.steps as f64 {
            step if step.is_normal() => Ok(step),
            _ => Err(Error::input("no time passes in any series, so there is nothing to fit")),
        }
    }

    /// The rhythm of the samples.
    pub fn cadence(&self) -> Result<Cadence> {
        Ok(Cadence::of(&self.first_steps, self.mean_step()?))
    }

    /// Whether every sample has a date or a reading of its clock.
    pub fn has_positions(&self) -> bool {
        !self.lacks_positions
    }

    /// The mean duration of a series.
    pub fn mean_duration(&self) -> f64 {
        self.clocks.durations().sum::<f64>() / self.clocks.durations().count().max(1) as f64
    }

    /// The split that holds out the last share `holdout` of the targets after the burn-in.
    pub fn split(&self, burn_in: f64, holdout: f64) -> TimeSplit {
        let times = self.target_times(burn_in);
        let held_out = (holdout * times.len() as f64).ceil() as usize;
        let held_out_start = times.get(times.len() - held_out).copied().unwrap_or(f64::INFINITY);
        TimeSplit { burn_in, held_out_start }
    }

    /// The time at which the last quarter of the training targets of `split` starts.
    pub fn validation_start(&self, split: TimeSplit) -> Result<f64> {
        let TimeSplit { burn_in, held_out_start } = split;
        let times = self.target_times(burn_in);
        let count_before = |time: f64| times.partition_point(|&other| other < time);
        let first = count_before(held_out_start) * 3 / 4;
        let start = times.get(first).copied().unwrap_or(f64::INFINITY);
        if count_before(start) < 3 || start >= held_out_start {
            return Err(Error::input(format!(
                "too few samples to fit: {} have a target, and {} of them come after the burn-in of \
                 {burn_in}; training needs 3, with later ones to validate on and to hold out",
                self.targets,
                times.len() << self.thinning
            )));
        }
        Ok(start)
    }

    /// The times of the kept targets after the burn-in, in order.
    fn target_times(&self, burn_in: f64) -> Vec<f64> {
        let counted = self.kept.iter().filter(|target| target.age >= burn_in);
        let mut times: Vec<f64> = counted.map(|target| target.time).collect();
        times.sort_by(f64::total_cmp);
        times
    }
}
