//! What a search can choose from: the ways in which each column may enter, and the links.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role};

use super::Search;
use crate::ensemble::{Input, Link};
use crate::statistics::{ValueRange, mean, standard_deviation};
use crate::tuning::{FOLDS, TrainingSet};

/// A cycle of the calendar needs this many periods in the data, and this many rows in each.
const FEWEST_PERIODS: f64 = 2.0;
const FEWEST_ROWS_IN_A_PERIOD: f64 = 3.0;

pub(super) struct Candidates {
    pub inputs: Vec<Input>,
    /// The prior against each input, as a factor of at least 1 in its complexity penalty.
    pub prior_costs: Vec<f64>,
    /// The likeliest first.
    pub links: Vec<Link>,
    /// The columns that are constant or empty.
    pub unusable: Vec<usize>,
}

impl Candidates {
    pub fn new(set: &TrainingSet, search: &Search) -> Result<Self> {
        let targets = ValueRange::of(set.targets().map(|target| target.value));
        if targets.width() <= 1e-12 * targets.high.abs() {
            return Err(Error::input(format!(
                "the target is constant, at {}, so there is nothing to explain",
                targets.high
            )));
        }
        let (mut inputs, mut unusable) = (Vec::new(), Vec::new());
        for column in 0..set.columns.len() {
            let own = column_inputs(set, search, column)?;
            unusable.extend(own.is_empty().then_some(column));
            inputs.extend(own);
        }
        inputs.extend(calendar_inputs(set, &search.cycles)?);
        if inputs.is_empty() {
            return Err(Error::input(
                "no usable column: each is constant or empty, and there is no calendar to go by",
            ));
        }
        let prior_costs = inputs.iter().map(|input| match input.column {
            Some(column) if search.written_channels(column).is_empty() => {
                prior_cost(input.channel.role, is_nonstationary(&set.columns[column]))
            }
            _ => 1.0,
        });
        let links = links(targets, search.ahead.is_some());
        Ok(Self { prior_costs: prior_costs.collect(), inputs, links, unusable })
    }
}

/// The ways in which a column may enter: those that the user wrote, or else all that suit it.
fn column_inputs(set: &TrainingSet, search: &Search, column: usize) -> Result<Vec<Input>> {
    let values = &set.columns[column];
    let range = ValueRange::of(values.iter().copied());
    let mut channels = search.written_channels(column);
    if range.low <= 0.0 && channels.iter().any(|channel| channel.log) {
        return Err(Error::input(format!(
            "column {:?}: a logarithm needs positive numbers, got {}",
            search.labels.columns[column], range.low
        )));
    }
    if range.high <= range.low {
        return Ok(Vec::new());
    }
    if channels.is_empty() {
        channels = suitable_channels(range, is_nonstationary(values));
    }
    let input = |channel| {
        let plain = Input::plain(Some(column), channel);
        standardised(set, Input { floor: plain.floor.max(range.low / 4.0), ..plain })
    };
    Ok(channels.into_iter().filter_map(input).collect())
}

/// The cycles that were `asked` for, or else all that the dates show often and finely enough.
fn calendar_inputs(set: &TrainingSet, asked: &[Role]) -> Result<Vec<Input>> {
    let span = ValueRange::of(set.dates.iter().copied()).width();
    let gaps = set.dates.windows(2).map(|pair| pair[1] - pair[0]);
    let mut gaps: Vec<f64> = gaps.filter(|&days| days > 0.0).collect();
    gaps.sort_by(f64::total_cmp);
    let median_gap = gaps.get(gaps.len() / 2);
    let mut inputs = Vec::new();
    for role in [Role::Season, Role::Weekday, Role::Hour] {
        let period = role.period().unwrap_or_default();
        let is_visible = span >= FEWEST_PERIODS * period
            && median_gap.is_some_and(|gap| gap * FEWEST_ROWS_IN_A_PERIOD <= period);
        if asked.contains(&role) && median_gap.is_none() {
            return Err(Error::input("a cycle of the calendar needs dates"));
        } else if asked.contains(&role) || (is_visible && asked.is_empty()) {
            let plain = Input::plain(None, Channel::default().role(role));
            inputs.push(Input { scale: set.median_step(), ..plain });
        }
    }
    Ok(inputs)
}

/// Whether a column is more like a random walk or a trend than like weather: much of its variance is
/// between long blocks.
fn is_nonstationary(values: &[f64]) -> bool {
    let blocks = values.chunks(values.len().div_ceil(FOLDS));
    let block_means = blocks.map(|block| mean(block.iter().copied()));
    standard_deviation(block_means) > 0.7 * standard_deviation(values.iter().copied())
}

/// Most drivers act through their level. But the level of a nonstationary one matches any trend by
/// chance, as the squared moves of a stationary one match any slow noise.
fn prior_cost(role: Role, is_nonstationary: bool) -> f64 {
    match (role, is_nonstationary) {
        (Role::Level, true) | (Role::Squares, false) => 3.0,
        (Role::Moves, false) => 1.3,
        _ => 1.0,
    }
}

/// How a column with this range may enter.
fn suitable_channels(ValueRange { low, high }: ValueRange, is_nonstationary: bool) -> Vec<Channel> {
    let [level, moves, squares] =
        [Role::Level, Role::Moves, Role::Squares].map(|role| Channel::default().role(role));
    let mut channels = vec![level, moves, squares];
    // The logarithm of a narrow range is all but a straight line.
    if low > 0.0 && high > 1.5 * low {
        // What has drifted over such a range moves in proportion to its size, as a price does.
        if is_nonstationary && high > 3.0 * low {
            channels = vec![level];
        }
        channels.extend([level, moves, squares].map(Channel::log));
    }
    // The column may be returns, whose squares are its squared moves.
    channels.extend((low < 0.0 && high > 0.0).then_some(squares.cumsum()));
    channels
}

/// `input` with no drift and steps of size 1, unless it does not move.
fn standardised(set: &TrainingSet, input: Input) -> Option<Input> {
    let values = set.values(&input);
    // Only the rows in which the input has a step take time.
    let mut time = 0.0;
    for stretch in &set.stretches {
        let begun = stretch.clone().skip_while(|&row| values[row].is_nan());
        let moving = begun.filter(|&row| !(input.channel.cumsum && values[row].is_nan()));
        time += moving.map(|row| set.durations[row]).sum::<f64>();
    }
    let total: f64 = set.steps(&input, values).map(|[step, _]| step).sum();
    let is_trend = input.channel.role == Role::Moves && !input.channel.cumsum;
    let input = Input { drift: if is_trend { 0.0 } else { total / time }, ..input };
    let squares: f64 = set.steps(&input, values).map(|[step, _]| step * step).sum();
    let scale = (squares / values.len() as f64).sqrt();
    let is_usable =
        input.drift.is_finite() && scale > 1e-12 * (input.drift * set.median_step()).abs();
    (is_usable && scale.is_normal()).then_some(Input { scale, ..input })
}

/// The links that suit a target with this range.
fn links(ValueRange { low, high }: ValueRange, is_forecast: bool) -> Vec<Link> {
    let unit = high - low;
    // A positive target that comes near 0 has that as its floor.
    let floor = if (0.0..unit / 4.0).contains(&low) { 0.0 } else { low - 0.02 * unit };
    let mut links = Vec::from_iter(is_forecast.then_some(Link::Change));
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
