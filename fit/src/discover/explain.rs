//! What an ensemble does with each column, found by running it on altered copies of the rows.

use efmsig_runtime::Threads;

use super::Driver;
use super::menu::moments;
use super::part::Part;
use crate::ensemble::{Input, Member};
use efmsig_transform::{Channel, Result, Role};

/// How many columns get a response, and the most points in one.
const RESPONSES: usize = 12;
const POINTS: usize = 200;
/// The pulses are this many of the longest half-lives apart, if the rows allow.
const HALF_LIVES: f64 = 8.0;

/// An ensemble whose inputs refer to the columns of the part.
pub(super) struct Probe<'a> {
    pub part: &'a Part,
    pub inputs: &'a [Input],
    pub members: &'a [Member],
    /// The column of the last target, if the model looks ahead.
    pub anchor: Option<usize>,
}

/// A column, or a cycle of the calendar.
#[derive(Clone, Copy, PartialEq)]
struct Source(Option<usize>, Option<Role>);

fn source(input: &Input) -> Source {
    Source(input.column, input.column.is_none().then_some(input.channel.role))
}

impl Probe<'_> {
    /// The drivers, the most important first. `names` has one for each column.
    pub fn drivers(&self, names: &[String], threads: Threads) -> Result<Vec<Driver>> {
        let mut sources: Vec<Source> = Vec::new();
        for input in self.inputs {
            sources.extend(Some(source(input)).filter(|it| !sources.contains(it)));
        }
        let plain =
            threads.map(self.members, |member| self.values(member, Source(None, None), &[]));
        let plain = plain.into_iter().collect::<Result<Vec<_>>>()?;
        let effects = threads.map(&sources, |&source| {
            // A column with no values has no steps.
            let change = self.change(&plain, source, &vec![f64::NAN; self.part.durations.len()])?;
            Ok(moments(self.part.examples.iter().map(|it| change[it.row])).1)
        });
        let effects = effects.into_iter().collect::<Result<Vec<f64>>>()?;
        let mut ranked: Vec<(Source, f64)> = sources.into_iter().zip(effects).collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        let ranked: Vec<_> = ranked.into_iter().enumerate().collect();
        let drivers = threads.map(&ranked, |&(rank, (source, effect))| {
            let name = match source {
                Source(Some(column), _) => names[column].clone(),
                Source(None, role) => format!("{:?}", role.unwrap_or_default()).to_lowercase(),
            };
            let channels = self.channels(source);
            let is_rise = channels.iter().all(|it| it.role != Role::Level && !it.cumsum);
            let mut driver =
                Driver { name, channels, effect, memory: None, response: Vec::new(), is_rise };
            if let Some(column) = source.0.filter(|_| rank < RESPONSES) {
                self.respond(&plain, column, &mut driver)?;
            }
            Ok(driver)
        });
        drivers.into_iter().collect()
    }

    /// The ways in which `wanted` enters, by the weight of the members that have each.
    fn channels(&self, wanted: Source) -> Vec<Channel> {
        let weight = |at: usize| {
            self.members.iter().filter(|it| it.inputs.contains(&at)).map(|it| it.weight).sum()
        };
        let own = self.inputs.iter().enumerate().filter(|(_, input)| source(input) == wanted);
        let mut ways: Vec<(f64, Channel)> =
            own.map(|(at, input)| (weight(at), input.channel)).collect();
        ways.sort_by(|a, b| b.0.total_cmp(&a.0));
        ways.into_iter().map(|way| way.1).collect()
    }

    /// The mean response to pulses all along the rows, so that it includes what the column does
    /// together with the others.
    fn respond(&self, plain: &[Vec<f64>], column: usize, driver: &mut Driver) -> Result<()> {
        let (part, values, own) =
            (self.part, &self.part.columns[column], Source(Some(column), None));
        let users = self.members.iter().filter(|member| self.uses(member, own));
        let slowest =
            users.flat_map(|it| it.transform.rates()).fold(f64::INFINITY, |low, &it| low.min(it));
        let longest = part.stretches.iter().map(|stretch| stretch.len()).max().unwrap_or(0);
        let (step, _) = moments(part.durations.iter().copied().filter(|&dt| dt > 0.0));
        let wanted = (HALF_LIVES * std::f64::consts::LN_2 / (slowest * step)) as usize;
        // An odd period is in step with few cycles.
        let period =
            wanted.max(12).min(longest.saturating_sub(2) / (1 + 7 * usize::from(longest > 400)))
                | 1;
        let size = match driver.is_rise {
            true => moments(values.windows(2).map(|pair| pair[1] - pair[0])).1,
            false => moments(values.iter().copied()).1,
        };
        let (mut altered, mut starts) = (values.clone(), Vec::new());
        for stretch in &part.stretches {
            let (mut rise, first) = (0.0, starts.len());
            starts.extend((stretch.start + 1..=stretch.end.saturating_sub(period)).step_by(period));
            for row in stretch.clone() {
                let is_pulse = starts[first..].binary_search(&row).is_ok();
                rise = f64::from(driver.is_rise) * rise + f64::from(is_pulse) * size;
                altered[row] += rise;
            }
        }
        let change = self.change(plain, own, &altered)?;
        let (mut means, mut sizes) = (vec![0.0; period], vec![0.0; period]);
        for &start in &starts {
            // A rise of the last target lasts, and is no part of the next response.
            let before =
                if driver.is_rise && self.anchor == Some(column) { change[start - 1] } else { 0.0 };
            for (lag, value) in change[start..start + period].iter().enumerate() {
                means[lag] += (value - before) / starts.len() as f64;
                sizes[lag] += (value - before).abs();
            }
        }
        let (mut left, stride) = (sizes.iter().sum::<f64>() / 2.0, period.div_ceil(POINTS));
        driver.memory = sizes.iter().enumerate().find_map(|(lag, size)| {
            left -= size;
            (left < 0.0).then(|| (lag as f64 + 1.0 + left / size) * step)
        });
        // All of the first lags are kept, where a response changes fastest.
        let lags = (0..period)
            .filter(|lag| !starts.is_empty() && (*lag < POINTS / 2 || lag % stride == 0));
        driver.response = lags.map(|lag| (lag as f64 * step, means[lag])).collect();
        Ok(())
    }

    fn uses(&self, member: &Member, wanted: Source) -> bool {
        let is_anchor = member.link == crate::ensemble::Link::Change && wanted.0 == self.anchor;
        is_anchor || member.inputs.iter().any(|&at| source(&self.inputs[at]) == wanted)
    }

    /// How the prediction of each row changes if `altered` has these `values`.
    fn change(&self, plain: &[Vec<f64>], altered: Source, values: &[f64]) -> Result<Vec<f64>> {
        let mut change = vec![0.0; self.part.durations.len()];
        for (member, plain) in
            self.members.iter().zip(plain).filter(|(it, _)| self.uses(it, altered))
        {
            let moved = self.values(member, altered, values)?.into_iter().zip(plain);
            change
                .iter_mut()
                .zip(moved)
                .for_each(|(sum, (new, old))| *sum += member.weight * (new - old));
        }
        Ok(change)
    }

    /// A member's prediction at each row, if `altered` has these `values`.
    fn values(&self, member: &Member, altered: Source, values: &[f64]) -> Result<Vec<f64>> {
        let (part, words) = (self.part, member.transform.len());
        let own = member.inputs.iter().map(|&at| &self.inputs[at]);
        let paths = part.paths(
            own.map(|it| (it, if source(it) == altered { values } else { part.values(it) })),
        );
        let mut stream = vec![0.0; paths.samples() * words];
        member.transform.streams_into(&paths.each(), &mut stream)?;
        let targets =
            self.anchor.map(|at| if altered.0 == Some(at) { values } else { &part.columns[at] });
        let mut last = 0.0;
        let value = |row: usize| {
            last = targets.map(|targets| targets[row]).filter(|it| !it.is_nan()).unwrap_or(last);
            member.value(&stream[paths.sample(row) * words..][..words], last).0
        };
        Ok((0..part.durations.len()).map(value).collect())
    }
}
