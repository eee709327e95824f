//! The standardised inputs that can be made of one column, or of the calendar.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role};

use crate::data::{Cadence, Rhythm, Stride};
use crate::ensemble::{CYCLES, Encoding, Horizon, Input};
use crate::statistics::{ValueRange, is_nonstationary, mean};
use crate::tuning::TrainingSet;

/// A cycle of the calendar needs this many periods in the data, and this many rows in each.
const FEWEST_PERIODS: f64 = 2.0;
const FEWEST_ROWS_IN_A_PERIOD: f64 = 3.0;

/// Each label of a column may enter alone if there are no more than this.
const MOST_INDICATORS: usize = 8;

/// The ways in which a column may enter: those that the user wrote, or else all that suit it.
pub(super) fn column_inputs(
    set: &TrainingSet,
    column: usize,
    name: &str,
    mut channels: Vec<Channel>,
) -> Result<Vec<Input>> {
    let values = &set.columns[column];
    let range = ValueRange::of(values.iter().copied());
    if range.low <= 0.0 && channels.iter().any(|channel| channel.log) {
        return Err(Error::input(format!(
            "column {name:?}: a logarithm needs positive numbers, got {}",
            range.low
        )));
    }
    if range.high <= range.low {
        return Ok(Vec::new());
    }
    let is_nonstationary = is_nonstationary(values);
    if channels.is_empty() {
        channels = suitable_channels(range, is_nonstationary);
    }
    let input = |channel: Channel| {
        let plain = Input::plain(Some(column), channel);
        // A level starts as if the column had been at its mean. Its moves must agree with that, unless the
        // mean says nothing of where the column was.
        let has_start = channel.role == Role::Moves && !channel.cumsum && !is_nonstationary;
        let start = match channel.log {
            _ if !has_start => 0.0,
            true => mean(values.iter().map(|value| value.ln())).exp(),
            false => mean(values.iter().copied()),
        };
        standardised(
            set,
            Input { floor: plain.floor.max(range.low / 4.0), has_start, start, ..plain },
        )
    };
    Ok(channels.into_iter().filter_map(input).collect())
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
        time += moving.map(|row| set.duration(stretch, row)).sum::<f64>();
    }
    let total: f64 = set.steps(&input, values, &set.stretches).map(|[step, _]| step).sum();
    let is_trend = input.channel.role == Role::Moves && !input.channel.cumsum;
    let input = Input { drift: if is_trend { 0.0 } else { total / time }, ..input };
    let squares: f64 = set.steps(&input, values, &set.stretches).map(|[step, _]| step * step).sum();
    let scale = (squares / values.len() as f64).sqrt();
    let is_usable =
        input.drift.is_finite() && scale > 1e-12 * (input.drift * set.median_step()).abs();
    (is_usable && scale.is_normal()).then_some(Input { scale, ..input })
}

/// The cycles that were `asked` for, or else all that the dates show often and finely enough.
pub(super) fn calendar_inputs(set: &TrainingSet, asked: &[Role]) -> Result<Vec<Input>> {
    let span = ValueRange::of(set.dates.iter().copied()).width();
    let gaps = set.dates.windows(2).map(|pair| pair[1] - pair[0]);
    let mut gaps: Vec<f64> = gaps.filter(|&days| days > 0.0).collect();
    gaps.sort_by(f64::total_cmp);
    let median_gap = gaps.get(gaps.len() / 2);
    let mut inputs = Vec::new();
    for role in CYCLES {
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

/// A `profile` that gives each row the number of the slot in which its `horizon` falls.
pub(super) fn profile_ahead(profile: Encoding, horizon: &Horizon, cadence: &Cadence) -> Encoding {
    if !matches!(cadence.rhythm, Rhythm::BusinessDays { .. }) {
        return Encoding { shift: profile.shift + horizon.lead, ..profile };
    }
    // How many days later that is depends on the day of the week.
    let width = profile.period / profile.count as f64;
    let numbers = std::array::from_fn(|slot| {
        let date = (slot as f64 + 0.5) * width - profile.shift;
        match cadence.stride(horizon.steps, Some(date)) {
            Stride::Length(length) if slot < profile.count => {
                profile.of(date + length / cadence.step)
            }
            _ => 0.0,
        }
    });
    Encoding { numbers, ..profile }
}

/// The level of the numbers that an `encoding` gives to a column's labels, or to the dates.
pub(super) fn encoded(
    set: &TrainingSet,
    column: Option<usize>,
    encoding: Encoding,
) -> Option<Input> {
    standardised(
        set,
        Input { encoding, ..Input::plain(column, Channel::default().role(Role::Level)) },
    )
}

/// The ways in which a column of labels may enter: by the `effects` that the pilot found, or by one label.
pub(super) fn label_inputs(set: &TrainingSet, column: usize, effects: Encoding) -> Vec<Input> {
    let indicators = match effects.count {
        ..=2 => return Vec::from_iter(encoded(set, Some(column), effects.indicator(0))),
        count @ ..=MOST_INDICATORS => 0..count,
        _ => 0..0,
    };
    let encodings = [effects].into_iter().chain(indicators.map(|label| effects.indicator(label)));
    encodings.filter_map(|encoding| encoded(set, Some(column), encoding)).collect()
}
