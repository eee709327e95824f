//! How a model's prediction answers a change in one column, by the time since.
//!
//! The model is not linear. So a response is the mean over changes all along the rows, and includes what
//! the column does together with others.

use std::f64::consts::LN_2;

use efmsig_transform::Result;

use super::probe::{Alteration, FEW_MEMBERS, Probe, Source};
use crate::statistics::{ValueRange, mean, sorted, standard_deviation};

/// About the most points of a response.
const MOST_POINTS: usize = 200;
/// Changes are this many of the longest half-lives apart, if the rows allow.
const HALF_LIVES_APART: f64 = 8.0;
/// A lasting change is this share of a pulse, so that slow letters stay within their range.
const LASTING_SHARE: f64 = 0.1;
/// Where the rows have room for few lasting changes, they are run up to this many times.
const MOST_RUNS: usize = 4;
/// A response keeps one direction if its mean is this share of its mean size.
const ONE_DIRECTION: f64 = 0.7;

pub(super) struct Response {
    /// See [`Driver::response`](crate::Driver::response).
    pub to_pulse: Vec<(f64, f64)>,
    /// See [`Driver::memory`](crate::Driver::memory).
    pub memory: Option<f64>,
}

/// A row after the start of a change.
#[derive(Clone, Copy)]
struct EpisodeRow {
    /// The number of the change within its stretch, and the row at which it starts.
    episode: usize,
    start: usize,
    /// The time since that row.
    elapsed: f64,
}

/// The changes of the prediction at about one time after the start of an episode.
#[derive(Clone, Copy, Default)]
struct Lag {
    count: f64,
    /// Their sums: of the time for which the change has acted, of the changes, and of their sizes.
    time: f64,
    change: f64,
    size: f64,
}

struct Experiment<'a> {
    probe: &'a Probe<'a>,
    place: usize,
    /// The mean time between rows.
    step: f64,
    /// The column without a change. If it `is_discrete`, that is one value throughout.
    base: Vec<f64>,
    is_discrete: bool,
    /// What a pulse adds to it.
    size: f64,
}

impl Response {
    /// For the column at a `place` of the rows. If its pulse `is_rise`, that lasts.
    pub fn of(probe: &Probe<'_>, place: usize, is_rise: bool, has_labels: bool) -> Result<Self> {
        let experiment = Experiment::new(probe, place, is_rise, has_labels);
        let users = probe.members.iter().filter(|member| probe.uses(member, Source::Place(place)));
        let slowest =
            ValueRange::of(users.flat_map(|member| member.transform.rates()).copied()).low;
        let wanted = (HALF_LIVES_APART * LN_2 / (slowest * experiment.step)).max(12.0) as usize;
        let lengths =
            probe.set.stretches.iter().map(|rows| probe.set.durations[rows.clone()].iter().sum());
        let longest = (ValueRange::of(lengths).high / experiment.step) as usize;

        // An odd period is in step with few cycles.
        let period = wanted.min(longest.saturating_sub(2) / if longest > 400 { 8 } else { 1 }) | 1;
        let pulses = experiment.with_base(usize::MAX)?.pulses(period, is_rise)?;
        let to_pulse = pulses.iter().enumerate().filter(|&(lag, own)| {
            // All of the first lags are kept, where a response changes fastest.
            own.count > 0.0 && (lag < MOST_POINTS / 2 || lag % period.div_ceil(MOST_POINTS) == 0)
        });
        let to_pulse =
            to_pulse.map(|(lag, own)| (lag as f64 * experiment.step, own.change / own.count));

        // A column that acts by its square answers a shift in either direction, but wider swings in one.
        let (trial, period) =
            (experiment.with_base(FEW_MEMBERS)?, wanted.min(longest * 2 / 3).max(1));
        let mut memory = half_way(&trial.lasting(Lasting::Shift, period, longest)?);
        if memory.is_none() && !is_rise && !experiment.is_discrete {
            memory = half_way(&trial.lasting(Lasting::WiderSwings, period, longest)?);
        }
        let memory = memory.or_else(|| half_of_area(&pulses));
        Ok(Self { to_pulse: to_pulse.collect(), memory })
    }
}

impl<'a> Experiment<'a> {
    fn new(probe: &'a Probe<'a>, place: usize, is_rise: bool, has_labels: bool) -> Self {
        let step = mean(probe.set.durations.iter().copied().filter(|&dt| dt > 0.0));
        let mut base = probe.set.columns[place].clone();
        let mut size = match is_rise {
            true => standard_deviation(base.windows(2).map(|pair| pair[1] - pair[0])),
            false => standard_deviation(base.iter().copied()),
        };
        // A switch or a label has no values in between. So it goes from its commonest to the next.
        let all = sorted(base.iter().copied());
        let mut distinct: Vec<&[f64]> = all.chunk_by(|one, other| one == other).collect();
        let is_discrete = distinct.len() == 2 || (has_labels && distinct.len() > 2);
        if is_discrete {
            distinct.select_nth_unstable_by_key(1, |same| std::cmp::Reverse(same.len()));
            let (first, second) = (distinct[0][0], distinct[1][0]);
            let from = if has_labels { first } else { first.min(second) };
            base.fill(from);
            size = first + second - 2.0 * from;
        }
        Self { probe, place, step, base, is_discrete, size }
    }

    /// Ready for the first so many `members` to answer.
    fn with_base(&self, members: usize) -> Result<Trial<'_>> {
        let values = [(Source::Place(self.place), self.base.clone())];
        let of_base =
            || self.probe.change(Alteration { values: &values, stretches: None }, members);
        let base_change = self.is_discrete.then(of_base).transpose()?;
        Ok(Trial { experiment: self, members, base_change })
    }
}

#[derive(Clone, Copy)]
enum Lasting {
    /// All values are higher.
    Shift,
    /// All values are further from their mean.
    WiderSwings,
}

struct Trial<'a> {
    experiment: &'a Experiment<'a>,
    members: usize,
    /// What the prediction gains over the real one on the base, where that is not the real column.
    base_change: Option<Vec<f64>>,
}

impl Trial<'_> {
    /// The response to a pulse every `period` steps.
    fn pulses(&self, period: usize, is_rise: bool) -> Result<Vec<Lag>> {
        let (episodes, size) = (self.episodes(period, 0), self.experiment.size);
        let change = self.change(&episodes, &|row, _| match is_rise {
            true => size * (row.episode + 1) as f64,
            false => size * f64::from(row.elapsed == 0.0),
        })?;
        let mut lags = vec![Lag::default(); period];
        for (row, own) in episodes.iter().enumerate().filter_map(|(row, own)| Some((row, (*own)?)))
        {
            // What an earlier rise has left is no part of this response.
            self.add(&mut lags, own, change[row] - f64::from(is_rise) * change[own.start - 1]);
        }
        Ok(lags)
    }

    /// The response to a change that lasts for `period` steps, in stretches of up to `longest`.
    fn lasting(&self, kind: Lasting, period: usize, longest: usize) -> Result<Vec<Lag>> {
        let Experiment { size, is_discrete, ref base, .. } = *self.experiment;
        let centre = mean(base.iter().copied());
        let added = |row: EpisodeRow, value: f64| match kind {
            // Every other episode lets the change fade.
            _ if row.episode % 2 == 1 => 0.0,
            Lasting::Shift if is_discrete => size,
            Lasting::Shift => LASTING_SHARE * size,
            Lasting::WiderSwings => LASTING_SHARE * (value - centre),
        };
        let (mut lags, runs) =
            (vec![Lag::default(); period], (16 * period / longest.max(1)).clamp(1, MOST_RUNS));
        for run in 0..runs {
            let episodes = self.episodes(
                period,
                (run + 1) * longest.saturating_sub(period).min(2 * period) / (runs + 1),
            );
            let change = self.change(&episodes, &added)?;
            for (own, change) in episodes.iter().zip(change) {
                own.filter(|own| own.episode % 2 == 0)
                    .into_iter()
                    .for_each(|own| self.add(&mut lags, own, change));
            }
        }
        Ok(lags)
    }

    /// For each row, its place in an episode of `period` steps. The first starts so many steps `late`.
    fn episodes(&self, period: usize, late: usize) -> Vec<Option<EpisodeRow>> {
        let (set, step) = (self.experiment.probe.set, self.experiment.step);
        let (length, mut all) = ((period as f64 - 0.5) * step, vec![None; set.rows()]);
        for stretch in &set.stretches {
            let (mut left, mut age) = (set.durations[stretch.clone()].iter().sum::<f64>(), 0.0);
            let mut latest: Option<EpisodeRow> = None;
            for row in stretch.clone() {
                let dt = set.durations[row];
                (left, age) = (left - dt, age + dt);
                latest = latest.map(|own| EpisodeRow { elapsed: own.elapsed + dt, ..own });
                let is_due = latest.map_or(age >= late as f64 * step, |own| own.elapsed >= length);
                if is_due && dt > 0.0 && left >= length - step {
                    let episode = latest.map_or(0, |own| own.episode + 1);
                    latest = Some(EpisodeRow { episode, start: row, elapsed: 0.0 });
                }
                all[row] = latest;
            }
        }
        all
    }

    /// The change of the prediction at each row, if the column gains what `added` says in each episode.
    fn change(
        &self,
        episodes: &[Option<EpisodeRow>],
        added: &dyn Fn(EpisodeRow, f64) -> f64,
    ) -> Result<Vec<f64>> {
        let Experiment { probe, place, base, .. } = self.experiment;
        let values = base
            .iter()
            .zip(episodes)
            .map(|(&value, own)| value + own.map_or(0.0, |own| added(own, value)));
        let values = [(Source::Place(*place), values.collect())];
        let mut change =
            probe.change(Alteration { values: &values, stretches: None }, self.members)?;
        change
            .iter_mut()
            .zip(self.base_change.iter().flatten())
            .for_each(|(own, base)| *own -= base);
        Ok(change)
    }

    fn add(&self, lags: &mut [Lag], row: EpisodeRow, change: f64) {
        if let Some(lag) = lags.get_mut((row.elapsed / self.experiment.step).round() as usize) {
            lag.count += 1.0;
            // A value stands for all the time since the one before.
            lag.time += row.elapsed + self.experiment.probe.set.durations[row.start];
            lag.change += change;
            lag.size += change.abs();
        }
    }
}

/// When the response to a lasting change is half way: on its way up, or else on its way back to nothing.
/// `None` if it keeps no one direction.
fn half_way(lags: &[Lag]) -> Option<f64> {
    let sum = |lags: &[Lag], of: fn(&Lag) -> f64| lags.iter().map(of).sum::<f64>();
    let direction = sum(lags, |lag| lag.change) / sum(lags, |lag| lag.size);
    (direction.abs() > ONE_DIRECTION).then_some(())?;
    // Later lags are pooled, so that noise makes no peak.
    let (mut points, mut rest) = (Vec::new(), lags);
    while let Some(pool) =
        rest.split_off(..(1 + (lags.len() - rest.len()) / 6).min(rest.len().max(1)))
    {
        let count = sum(pool, |lag| lag.count);
        let size = direction.signum() * sum(pool, |lag| lag.change) / count;
        points.extend((count > 0.0).then(|| (sum(pool, |lag| lag.time) / count, size)));
    }
    let sizes = points.iter().map(|&(_, size)| size);
    let (peak, end) =
        (ValueRange::of(sizes.clone()).high, mean(sizes.skip(points.len().saturating_sub(2))));
    let (half, rises) =
        if end >= peak / 2.0 { (end / 2.0, true) } else { ((peak + end) / 2.0, false) };
    let points = [&[(0.0, 0.0)], &points[..]].concat();
    let crosses = |pair: &&[(f64, f64)]| (pair[0].1 < half) == rises && (pair[1].1 < half) != rises;
    let &[(from, low), (to, high)] = points.windows(2).find(crosses)? else { return None };
    Some(from + (to - from) * (half - low) / (high - low))
}

/// When half of the response to a pulse has passed.
fn half_of_area(lags: &[Lag]) -> Option<f64> {
    let seen = lags.iter().filter(|lag| lag.count > 0.0);
    let (mut to_half, mut before) =
        (seen.clone().map(|lag| lag.size / lag.count).sum::<f64>() / 2.0, 0.0);
    seen.into_iter().find_map(|lag| {
        let (time, size) = (lag.time / lag.count, lag.size / lag.count);
        to_half -= size;
        let from = std::mem::replace(&mut before, time);
        (to_half < 0.0).then(|| time + (time - from) * to_half / size)
    })
}
