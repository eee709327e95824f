//! All that a search can choose from: inputs, transforms of the target, and the range of the rates.

use super::Search;
use super::part::{FOLDS, Part};
use crate::ensemble::{Input, Link};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role};

/// A cycle of the calendar needs this many turns, and this many rows in each.
const TURNS: f64 = 2.0;
const ROWS_IN_A_TURN: f64 = 3.0;
/// The rows span at least this many lifetimes of the slowest letter.
const LIFETIMES: f64 = 8.0;

pub(super) struct Menu {
    pub inputs: Vec<Input>,
    /// For each input, how much more than the likeliest it must gain to be believed.
    pub doubts: Vec<f64>,
    pub links: Vec<Link>,
    /// The columns that are constant or empty.
    pub unusable: Vec<usize>,
}

/// The slowest and the fastest rate that the rows can tell from others.
pub(super) fn rates(part: &Part) -> [f64; 2] {
    let total: f64 = part.durations.iter().sum();
    let fastest = 6.0 / part.step();
    let slowest = (LIFETIMES / total).max(0.2 * part.stretches.len() as f64 / total);
    [slowest.min(fastest / 12.0), fastest]
}

/// The least and the greatest of `values` that are not NaN.
pub(super) fn extent(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it), high.max(it)])
}

/// The mean and the standard deviation of `values` that are not NaN.
pub(super) fn moments(values: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    let known = values.filter(|value| !value.is_nan());
    let (sum, count) = known.clone().fold((0.0, 0.0), |(sum, count), it| (sum + it, count + 1.0));
    let mean = sum / count;
    (mean, (known.map(|value| (value - mean).powi(2)).sum::<f64>() / count).sqrt())
}

impl Menu {
    pub fn new(part: &Part, search: &Search) -> Result<Self> {
        let [low, high] = extent(part.examples.iter().map(|it| it.label.value));
        if high - low <= 1e-12 * high.abs() {
            return Err(Error::input(format!(
                "the target is constant, at {high}, so there is nothing to explain"
            )));
        }
        let (mut inputs, mut unusable) = (Vec::new(), Vec::new());
        for (column, values) in part.columns.iter().enumerate() {
            let [least, most] = extent(values.iter().copied());
            let written = search.written.iter().filter(|it| it.0 == column).map(|it| it.1);
            let mut channels: Vec<Channel> = written.collect();
            if least <= 0.0 && channels.iter().any(|channel| channel.log) {
                let name = &search.labels.columns[column];
                return Err(Error::input(format!(
                    "column {name:?}: a logarithm needs positive numbers, got {least}"
                )));
            } else if channels.is_empty() {
                channels = ways(least, most, wanders(values));
            }
            let before = inputs.len();
            let plain = channels.into_iter().map(|channel| Input::plain(Some(column), channel));
            let floored = plain.map(|input| Input { floor: input.floor.max(least / 4.0), ..input });
            inputs.extend(
                floored.filter(|_| most > least).filter_map(|input| standardised(part, input)),
            );
            unusable.extend((inputs.len() == before).then_some(column));
        }
        let [first, last] = extent(part.dates.iter().copied());
        let mut days: Vec<f64> =
            part.dates.windows(2).map(|it| it[1] - it[0]).filter(|&it| it > 0.0).collect();
        days.sort_by(f64::total_cmp);
        for role in [Role::Season, Role::Weekday, Role::Hour] {
            let (period, step) = (role.period().unwrap_or_default(), days.get(days.len() / 2));
            let is_seen = last - first >= TURNS * period
                && step.is_some_and(|step| step * ROWS_IN_A_TURN <= period);
            if search.cycles.contains(&role) && step.is_none() {
                return Err(Error::input("a cycle of the calendar needs dates"));
            } else if search.cycles.contains(&role) || (is_seen && search.cycles.is_empty()) {
                inputs.push(Input {
                    scale: part.step(),
                    ..Input::plain(None, Channel::default().role(role))
                });
            }
        }
        if inputs.is_empty() {
            return Err(Error::input(
                "no usable column: each is constant or empty, and there is no calendar to go by",
            ));
        }
        let is_written = |input: &Input| search.written.iter().any(|it| Some(it.0) == input.column);
        let doubts = inputs.iter().map(|input| match input.column {
            Some(column) if !is_written(input) => {
                doubt(input.channel.role, wanders(&part.columns[column]))
            }
            _ => 1.0,
        });
        Ok(Self {
            doubts: doubts.collect(),
            inputs,
            links: links(low, high, search.ahead.is_some()),
            unusable,
        })
    }
}

/// Whether a column is more like a random walk or a trend than like weather: most of its variance is
/// between long blocks.
fn wanders(values: &[f64]) -> bool {
    let blocks =
        values.chunks(values.len().div_ceil(FOLDS)).map(|block| moments(block.iter().copied()).0);
    moments(blocks).1 > 0.7 * moments(values.iter().copied()).1
}

/// Most drivers act through their level. The level of one that wanders matches any trend by chance,
/// as the squared moves of others match any slow noise.
fn doubt(role: Role, wanders: bool) -> f64 {
    match (role, wanders) {
        (Role::Level, true) | (Role::Squares, false) => 3.0,
        (Role::Moves, false) => 1.3,
        _ => 1.0,
    }
}

/// How a column with this range may enter.
fn ways(least: f64, most: f64, wanders: bool) -> Vec<Channel> {
    let plain = [Role::Level, Role::Moves, Role::Squares].map(|role| Channel::default().role(role));
    let mut ways = plain.to_vec();
    // The logarithm of a narrow range is all but a straight line.
    if least > 0.0 && most > 1.5 * least {
        // What has wandered over such a range moves in proportion to its size.
        ways.retain(|way| way.role == Role::Level || !(wanders && most > 3.0 * least));
        ways.extend(plain.map(Channel::log));
    }
    // The column may be returns, whose squares are its squared moves.
    ways.extend((least < 0.0 && most > 0.0).then_some(plain[2].cumsum()));
    ways
}

/// `input` with no drift and steps of size 1, unless it does not move.
fn standardised(part: &Part, input: Input) -> Option<Input> {
    let values = part.values(&input);
    // Only the rows in which the input has a step take time.
    let mut time = 0.0;
    for stretch in &part.stretches {
        let begun = stretch.clone().skip_while(|&row| values[row].is_nan());
        let moving = begun.filter(|&row| !(input.channel.cumsum && values[row].is_nan()));
        time += moving.map(|row| part.durations[row]).sum::<f64>();
    }
    let total: f64 = part.steps(&input, values).map(|steps| steps[0]).sum();
    let is_trend = input.channel.role == Role::Moves && !input.channel.cumsum;
    let input = Input { drift: if is_trend { 0.0 } else { total / time }, ..input };
    let squares: f64 = part.steps(&input, values).map(|steps| steps[0] * steps[0]).sum();
    let scale = (squares / values.len() as f64).sqrt();
    let is_usable = input.drift.is_finite() && scale > 1e-12 * (input.drift * part.step()).abs();
    (is_usable && scale.is_normal()).then_some(Input { scale, ..input })
}

/// The transforms of a target from `low` to `high`.
fn links(low: f64, high: f64, looks_ahead: bool) -> Vec<Link> {
    let unit = high - low;
    // A positive target that comes near 0 has that as its floor.
    let floor = if (0.0..unit / 4.0).contains(&low) { 0.0 } else { low - 0.02 * unit };
    let mut links = Vec::from_iter(looks_ahead.then_some(Link::Change));
    links.extend([
        Link::Plain,
        Link::Root { origin: floor, unit },
        Link::Log { origin: floor.min(low - 0.02 * unit), unit },
        Link::Root { origin: high + 0.03 * unit, unit: -unit },
    ]);
    if (0.0..unit).contains(&low) {
        links.push(Link::Square { unit: high, least: (0.8 * low / high).max(0.01).powi(2) });
    }
    links
}
