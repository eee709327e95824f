//! What a model does with each column, found by running it on altered copies of the training set.

use std::f64::consts::LN_2;

use efmsig_runtime::Threads;
use efmsig_transform::{Channel, Result, Role};

use crate::ensemble::{Input, Link, Member};
use crate::parallel::try_map;
use crate::report::Driver;
use crate::statistics::{mean, sorted_by_key, standard_deviation};
use crate::tuning::{LetterPaths, TrainingSet};

/// How many columns get an impulse response, and about the most points in one.
const MOST_RESPONSES: usize = 12;
const MOST_POINTS: usize = 200;
/// The pulses are this many of the longest half-lives apart, if the rows allow.
const HALF_LIVES_APART: f64 = 8.0;

/// A model whose inputs refer to the columns of a training set.
pub(super) struct Sensitivity<'a> {
    pub set: &'a TrainingSet,
    pub inputs: &'a [Input],
    pub members: &'a [Member],
    /// In a forecast, the column of the target's own past.
    pub target_column: Option<usize>,
}

/// What a [`Driver`] is about. Several inputs may be made from one column.
#[derive(Clone, Copy, PartialEq)]
enum Regressor {
    Column(usize),
    Cycle(Role),
}

impl Regressor {
    fn of(input: &Input) -> Self {
        input.column.map_or(Self::Cycle(input.channel.role), Self::Column)
    }
}

/// Other values for one regressor, by row.
#[derive(Clone, Copy)]
struct Alteration<'a> {
    regressor: Regressor,
    values: &'a [f64],
}

impl Sensitivity<'_> {
    /// The drivers, the most important first. `names` has one for each column.
    pub fn drivers(&self, names: &[String], threads: Threads) -> Result<Vec<Driver>> {
        let mut regressors = Vec::new();
        for regressor in self.inputs.iter().map(Regressor::of) {
            if !regressors.contains(&regressor) {
                regressors.push(regressor);
            }
        }
        let unaltered = try_map(threads, self.members, |member| self.predictions(member, None))?;
        // A regressor whose values are all missing has no steps, which takes it out of the model.
        let missing = vec![f64::NAN; self.set.rows()];
        let keyed = try_map(threads, regressors, |regressor| {
            let change = self.change(&unaltered, Alteration { regressor, values: &missing })?;
            let effect =
                standard_deviation(self.set.examples.iter().map(|example| change[example.row]));
            Ok((-effect, (regressor, effect)))
        })?;
        let ranked = sorted_by_key(keyed).into_iter().enumerate();
        try_map(threads, ranked, |(rank, (regressor, effect))| {
            let name = match regressor {
                Regressor::Column(column) => names[column].clone(),
                Regressor::Cycle(role) => format!("{role:?}").to_lowercase(),
            };
            let channels = self.channels(regressor);
            let is_rise = channels.iter().all(|way| way.role != Role::Level && !way.cumsum);
            let mut driver =
                Driver { name, channels, effect, memory: None, response: Vec::new(), is_rise };
            if let Regressor::Column(column) = regressor
                && rank < MOST_RESPONSES
            {
                self.add_response(&unaltered, column, &mut driver)?;
            }
            Ok(driver)
        })
    }

    /// The ways in which `regressor` enters, by the weight of the members that have each.
    fn channels(&self, regressor: Regressor) -> Vec<Channel> {
        let weight = |at: usize| -> f64 {
            let users = self.members.iter().filter(|member| member.inputs.contains(&at));
            users.map(|member| member.weight).sum()
        };
        let own = (0..self.inputs.len()).filter(|&at| Regressor::of(&self.inputs[at]) == regressor);
        sorted_by_key(own.map(|at| (-weight(at), self.inputs[at].channel)).collect())
    }

    /// Gives `driver` its response to a pulse, and its memory. The model is not linear, so that is the
    /// mean over pulses all along the rows, and includes what the column does together with others.
    fn add_response(
        &self,
        unaltered: &[Vec<f64>],
        column: usize,
        driver: &mut Driver,
    ) -> Result<()> {
        let (set, regressor) = (self.set, Regressor::Column(column));
        let step = mean(set.durations.iter().copied().filter(|&dt| dt > 0.0));
        let period = self.rows_between_pulses(regressor, step);
        let mut values = set.columns[column].clone();
        let size = match driver.is_rise {
            true => standard_deviation(values.windows(2).map(|pair| pair[1] - pair[0])),
            false => standard_deviation(values.iter().copied()),
        };
        let mut pulses = Vec::new();
        for stretch in &set.stretches {
            let (mut added, first) = (0.0, pulses.len());
            pulses.extend((stretch.start + 1..=stretch.end.saturating_sub(period)).step_by(period));
            for row in stretch.clone() {
                let is_pulse = pulses[first..].binary_search(&row).is_ok();
                added = f64::from(driver.is_rise) * added + f64::from(is_pulse) * size;
                values[row] += added;
            }
        }
        let change = self.change(unaltered, Alteration { regressor, values: &values })?;

        // A rise of the last target stays in the prediction, and is no part of the next response.
        let is_lasting = driver.is_rise && self.target_column == Some(column);
        let (mut means, mut sizes) = (vec![0.0; period], vec![0.0; period]);
        for &pulse in &pulses {
            let before = if is_lasting { change[pulse - 1] } else { 0.0 };
            for (lag, value) in change[pulse..pulse + period].iter().enumerate() {
                means[lag] += (value - before) / pulses.len() as f64;
                sizes[lag] += (value - before).abs();
            }
        }
        let mut to_half = sizes.iter().sum::<f64>() / 2.0;
        driver.memory = sizes.iter().enumerate().find_map(|(lag, size)| {
            to_half -= size;
            (to_half < 0.0).then(|| (lag as f64 + 1.0 + to_half / size) * step)
        });
        // All of the first lags are kept, where a response changes fastest.
        let stride = period.div_ceil(MOST_POINTS);
        let lags = (0..period)
            .filter(|lag| !pulses.is_empty() && (*lag < MOST_POINTS / 2 || lag % stride == 0));
        driver.response = lags.map(|lag| (lag as f64 * step, means[lag])).collect();
        Ok(())
    }

    /// Enough for the response to one pulse to fade before the next, if rows are `step` apart.
    fn rows_between_pulses(&self, regressor: Regressor, step: f64) -> usize {
        let users = self.members.iter().filter(|member| self.uses(member, regressor));
        let rates = users.flat_map(|member| member.transform.rates()).copied();
        let wanted = HALF_LIVES_APART * LN_2 / (rates.fold(f64::INFINITY, f64::min) * step);
        let longest = self.set.stretches.iter().map(|stretch| stretch.len()).max().unwrap_or(0);
        let fewest_pulses = if longest > 400 { 8 } else { 1 };
        // An odd period is in step with few cycles.
        (wanted as usize).max(12).min(longest.saturating_sub(2) / fewest_pulses) | 1
    }

    fn uses(&self, member: &Member, regressor: Regressor) -> bool {
        let is_target = self.target_column.map(Regressor::Column) == Some(regressor);
        (is_target && member.link == Link::Change)
            || member.inputs.iter().any(|&at| Regressor::of(&self.inputs[at]) == regressor)
    }

    /// How the prediction of each row changes from the members' `unaltered` ones.
    fn change(&self, unaltered: &[Vec<f64>], alteration: Alteration<'_>) -> Result<Vec<f64>> {
        let mut change = vec![0.0; self.set.rows()];
        for (member, unaltered) in self.members.iter().zip(unaltered) {
            if self.uses(member, alteration.regressor) {
                let altered = self.predictions(member, Some(alteration))?;
                for ((sum, new), old) in change.iter_mut().zip(altered).zip(unaltered) {
                    *sum += member.weight * (new - old);
                }
            }
        }
        Ok(change)
    }

    /// A member's prediction at each row.
    fn predictions(&self, member: &Member, alteration: Option<Alteration<'_>>) -> Result<Vec<f64>> {
        let (set, words) = (self.set, member.transform.len());
        let altered = |regressor: Regressor| {
            alteration.filter(|given| given.regressor == regressor).map(|given| given.values)
        };
        let inputs: Vec<Input> = member.inputs.iter().map(|&at| self.inputs[at]).collect();
        let paths = LetterPaths::with_values(set, &inputs, &|input| {
            altered(Regressor::of(input)).unwrap_or_else(|| set.values(input))
        });
        let mut stream = vec![0.0; paths.samples() * words];
        member.transform.streams_into(&paths.paths(), &mut stream)?;
        let targets =
            self.target_column.map(|at| altered(Regressor::Column(at)).unwrap_or(&set.columns[at]));
        let mut last_known = 0.0;
        let predict = |row: usize| {
            let present = targets.map(|targets| targets[row]).filter(|value| !value.is_nan());
            last_known = present.unwrap_or(last_known);
            member.predict(&stream[paths.sample_of(row) * words..][..words], last_known).value
        };
        Ok((0..set.rows()).map(predict).collect())
    }
}
