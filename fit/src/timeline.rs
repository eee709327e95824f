//! The times of the samples, and their division into burn-in, training, validation and held out.

use std::f64::consts::LN_2;

use super::Sample;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The boundaries are exact up to this many targets. Past it they come from an even thinning.
const KEPT: usize = 1 << 16;
const SERIES_LIMIT: usize = 1_000_000;
const MOST_HALF_LIVES: usize = 10;

pub(super) fn check_series(series: usize) -> Result<()> {
    match series < SERIES_LIMIT {
        true => Ok(()),
        false => Err(Error::input(format!(
            "series: expected a number below {SERIES_LIMIT}, got {series}"
        ))),
    }
}

/// The first and the latest time of each series.
#[derive(Default)]
pub(super) struct Clocks(Vec<Option<(f64, f64)>>);

impl Clocks {
    /// The time since the series' previous sample, if it had one, and since its first.
    pub fn advance(&mut self, sample: &Sample) -> Result<(Option<f64>, f64)> {
        let &Sample { time, series, .. } = sample;
        check_series(series)?;
        if !time.is_finite() {
            return Err(Error::input(format!("time: expected a finite number, got {time}")));
        }
        self.0.resize(self.0.len().max(series + 1), None);
        let (first, latest) = self.0[series].unzip();
        if let Some(latest) = latest.filter(|&latest| time < latest) {
            return Err(Error::input(format!(
                "times must not decrease, but {time} follows {latest}"
            )));
        }
        let first = first.unwrap_or(time);
        self.0[series] = Some((first, time));
        Ok((latest.map(|latest| time - latest), time - first))
    }
}

#[derive(Default)]
pub(super) struct Timeline {
    clocks: Clocks,
    steps: u64,
    targets: u64,
    /// The time, and the age of its series, for every `2^thinning`-th target.
    kept: Vec<(f64, f64)>,
    thinning: u32,
}

impl Timeline {
    pub fn add(&mut self, sample: &Sample) -> Result<()> {
        let (step, age) = self.clocks.advance(sample)?;
        self.steps += u64::from(step.is_some_and(|step| step > 0.0));
        if sample.target.is_none() {
            return Ok(());
        }
        if self.kept.len() == KEPT {
            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.thinning += 1;
        }
        if self.targets.trailing_zeros() >= self.thinning {
            self.kept.push((sample.time, age));
        }
        self.targets += 1;
        Ok(())
    }

    pub fn series(&self) -> usize {
        self.clocks.0.len()
    }

    /// The mean step, and the mean duration of a series.
    pub fn step_and_duration(&self) -> Result<(f64, f64)> {
        match self.durations().sum::<f64>() / self.steps as f64 {
            step if step.is_normal() => Ok((step, self.mean_duration())),
            _ => Err(Error::input("no time passes in any series, so there is nothing to fit")),
        }
    }

    /// Rates whose half-lives double, or grow faster, from the mean step to a fiftieth of a series.
    pub fn default_rates(&self) -> Result<Vec<Vec<f64>>> {
        let (shortest, duration) = self.step_and_duration()?;
        let octaves = (duration / 50.0 / shortest).log2().round().max(2.0);
        let count = MOST_HALF_LIVES.min(octaves as usize + 1);
        let rates = |k: usize| {
            let half_life = shortest * (octaves * k as f64 / (count - 1) as f64).exp2();
            // Two digits are as good as sixteen, and can be typed again.
            vec![LN_2 / format!("{half_life:.1e}").parse().unwrap_or(half_life)]
        };
        Ok((0..count).map(rates).collect())
    }

    pub fn default_burn_in(&self, slowest_rate: f64) -> f64 {
        (5.0 * LN_2 / slowest_rate).min(self.mean_duration() / 5.0)
    }

    /// Where the share `holdout` of the targets after the burn-in starts; infinite if that is none.
    pub fn held_out_start(&self, burn_in: f64, holdout: f64) -> f64 {
        let times = self.times(burn_in);
        let held_out = (holdout * times.len() as f64).ceil() as usize;
        times.get(times.len() - held_out).copied().unwrap_or(f64::INFINITY)
    }

    pub fn split(&self, burn_in: f64, holdout: f64) -> Result<Split> {
        let times = self.times(burn_in);
        let start_of = |row: usize| times.get(row).copied().unwrap_or(f64::INFINITY);
        let before = |time: f64| times.partition_point(|&other| other < time);
        let held_out_start = self.held_out_start(burn_in, holdout);
        let validation_start = start_of(before(held_out_start) * 3 / 4);
        if before(validation_start) < 3 || validation_start >= held_out_start {
            return Err(Error::input(format!(
                "too few samples to fit: {} have a target, and {} of them come after the burn-in of \
                 {burn_in}; training needs 3, with later ones to validate on and to hold out",
                self.targets,
                times.len() << self.thinning
            )));
        }
        Ok(Split { burn_in, validation_start, held_out_start })
    }

    /// The times of the targets after the burn-in, in order.
    fn times(&self, burn_in: f64) -> Vec<f64> {
        let mut times: Vec<_> =
            self.kept.iter().filter(|kept| kept.1 >= burn_in).map(|kept| kept.0).collect();
        times.sort_by(f64::total_cmp);
        times
    }

    fn durations(&self) -> impl Iterator<Item = f64> {
        self.clocks.0.iter().flatten().map(|(first, latest)| latest - first)
    }

    fn mean_duration(&self) -> f64 {
        self.durations().sum::<f64>() / self.durations().count().max(1) as f64
    }
}

/// What a target is used for.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Training,
    Validation,
    HeldOut,
}

/// The boundaries are times, not counts, so that no series can tell of another's future.
pub(super) struct Split {
    pub burn_in: f64,
    pub validation_start: f64,
    /// Infinite if nothing is held out.
    pub held_out_start: f64,
}

impl Split {
    /// `None` during the burn-in.
    pub fn part(&self, time: f64, age: f64) -> Option<Part> {
        (age >= self.burn_in).then_some(match time {
            _ if time < self.validation_start => Part::Training,
            _ if time < self.held_out_start => Part::Validation,
            _ => Part::HeldOut,
        })
    }
}
