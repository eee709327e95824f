//! What a search can choose from: the ways in which each column may enter, and the links.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role};

use super::Search;
use crate::data::{Cadence, Rhythm, Stride};
use crate::ensemble::{CYCLES, Encoding, Horizon, Input, Link};
use crate::pilot::Preparation;
use crate::statistics::{ValueRange, is_nonstationary, mean};
use crate::tuning::TrainingSet;

/// A cycle of the calendar needs this many periods in the data, and this many rows in each.
const FEWEST_PERIODS: f64 = 2.0;
const FEWEST_ROWS_IN_A_PERIOD: f64 = 3.0;

/// Each label of a column may enter alone if there are no more than this.
const MOST_INDICATORS: usize = 8;

/// The inputs are the same at every horizon, and in the same order, but for how far they read ahead.
#[derive(Clone)]
pub(super) struct Candidates {
    pub inputs: Vec<Input>,
    /// The places of those that a model may have.
    pub allowed: Vec<usize>,
    /// The places of those that a model without memory may have: present values, and the calendar.
    pub present: Vec<usize>,
    /// The prior against each input, as a factor of at least 1 in its complexity penalty.
    pub prior_costs: Vec<f64>,
    /// Whether each is read at the time of the target, and not at the row.
    are_ahead: Vec<bool>,
    /// The likeliest first.
    pub links: Vec<Link>,
    /// The columns that are constant or empty.
    pub unusable: Vec<usize>,
}

/// Where the columns of the training rows come from.
pub(super) struct ColumnPlan {
    /// The user's, and in a forecast then the target's own past.
    pub names: Vec<String>,
    pub has_own_past: bool,
    /// The columns that follow those again for each horizon, with their values then.
    pub known: Vec<usize>,
}

impl ColumnPlan {
    pub fn new(search: &Search) -> Self {
        let (labels, has_own_past) = (&search.labels, search.is_forecast());
        let names = labels.columns.iter().chain(has_own_past.then_some(&labels.target)).cloned();
        let known = search.columns_where(&|name| labels.known.contains(name));
        Self { names: names.collect(), has_own_past, known }
    }

    /// The column that a place in a row has a value of.
    pub fn column_at(&self, place: usize) -> usize {
        let ahead = place.checked_sub(self.names.len());
        ahead.map_or(place, |ahead| self.known[ahead % self.known.len()])
    }
}

impl Candidates {
    /// For the first horizon, but with the calendar not yet moved to it: see [`at`](Self::at).
    pub fn new(
        set: &TrainingSet,
        search: &Search,
        plan: &ColumnPlan,
        pilot: &Preparation,
    ) -> Result<Self> {
        // A trend is fitted on all folds, so cross-validation cannot show that it will go astray. A forecast
        // must therefore take its level from its own recent past, and not from the trend.
        let follows_level = pilot.has_trend && search.is_forecast();
        let mut links =
            links(ValueRange::of(set.targets().map(|target| target.value)), search.is_forecast());
        links.retain(|&link| link == Link::Change || !follows_level);
        let (inputs, allowed, present, prior_costs, are_ahead, unusable) = Default::default();
        let mut all = Self { inputs, allowed, present, prior_costs, are_ahead, links, unusable };
        for place in 0..plan.names.len() + plan.known.len() {
            let (column, is_ahead) = (plan.column_at(place), place >= plan.names.len());
            let (written, values) = (search.written_channels(column), &set.columns[place]);
            let own = match pilot.labels.iter().find(|(labelled, _)| *labelled == column) {
                Some(&(_, effects)) => label_inputs(set, place, effects),
                None => column_inputs(set, place, &plan.names[column], written.clone())?,
            };
            all.unusable.extend((own.is_empty() && !is_ahead).then_some(column));
            let (is_free, is_nonstationary) = (written.is_empty(), is_nonstationary(values));
            for input in own {
                let cost =
                    if is_free { prior_cost(input.channel.role, is_nonstationary) } else { 1.0 };
                let is_own_level = plan.has_own_past
                    && column + 1 == plan.names.len()
                    && input.channel.role == Role::Level;
                all.add(input, cost, is_ahead, !(follows_level && is_own_level));
            }
            // The baseline has the present value, however the column was written.
            let level = Channel::default().role(Role::Level);
            if !is_free && !written.contains(&level) {
                let levels = column_inputs(set, place, &plan.names[column], vec![level])?;
                levels.into_iter().for_each(|input| all.add(input, 1.0, is_ahead, false));
            }
        }
        for input in calendar_inputs(set, &search.cycles)? {
            all.add(input, 1.0, false, true);
        }
        for &encoding in pilot.profiles.iter().filter(|_| search.cycles.is_empty()) {
            if let Some(input) = encoded(set, None, encoding) {
                all.add(input, 1.0, false, true);
                if search.is_forecast() {
                    all.add(input, 1.0, true, true);
                }
            }
        }
        if all.allowed.is_empty() {
            return Err(Error::input(
                "no usable column: each is constant or empty, and there is no calendar to go by",
            ));
        }
        Ok(all)
    }

    fn add(&mut self, input: Input, prior_cost: f64, is_ahead: bool, is_allowed: bool) {
        let is_level = input.channel.role == Role::Level && !input.channel.lead_lag;
        self.present.extend((is_level || input.column.is_none()).then_some(self.inputs.len()));
        self.allowed.extend(is_allowed.then_some(self.inputs.len()));
        self.inputs.push(input);
        self.prior_costs.push(prior_cost);
        self.are_ahead.push(is_ahead);
    }

    /// These candidates for the `horizon` at this `place`.
    pub fn at(
        &self,
        place: usize,
        horizon: &Horizon,
        plan: &ColumnPlan,
        cadence: &Cadence,
    ) -> Self {
        let mut moved = self.clone();
        for (input, _) in moved.inputs.iter_mut().zip(&self.are_ahead).filter(|(_, is)| **is) {
            match &mut input.column {
                Some(column) => *column += place * plan.known.len(),
                None => input.encoding = profile_ahead(input.encoding, horizon, cadence),
            }
        }
        moved
    }

    /// Those of a search without memory. A column's level may match a trend by chance only through its past.
    pub fn without_memory(&self) -> Self {
        let allowed = if self.present.is_empty() { &self.allowed } else { &self.present };
        Self { allowed: allowed.clone(), prior_costs: vec![1.0; self.inputs.len()], ..self.clone() }
    }
}

/// A `profile` that gives each row the number of the slot in which its `horizon` falls.
fn profile_ahead(profile: Encoding, horizon: &Horizon, cadence: &Cadence) -> Encoding {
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
fn encoded(set: &TrainingSet, column: Option<usize>, encoding: Encoding) -> Option<Input> {
    standardised(
        set,
        Input { encoding, ..Input::plain(column, Channel::default().role(Role::Level)) },
    )
}

/// The ways in which a column of labels may enter: by the `effects` that the pilot found, or by one label.
fn label_inputs(set: &TrainingSet, column: usize, effects: Encoding) -> Vec<Input> {
    let indicators = match effects.count {
        ..=2 => return Vec::from_iter(encoded(set, Some(column), effects.indicator(0))),
        count @ ..=MOST_INDICATORS => 0..count,
        _ => 0..0,
    };
    let encodings = [effects].into_iter().chain(indicators.map(|label| effects.indicator(label)));
    encodings.filter_map(|encoding| encoded(set, Some(column), encoding)).collect()
}

/// The ways in which a column may enter: those that the user wrote, or else all that suit it.
fn column_inputs(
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

/// The cycles that were `asked` for, or else all that the dates show often and finely enough.
fn calendar_inputs(set: &TrainingSet, asked: &[Role]) -> Result<Vec<Input>> {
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

/// The links that suit a target with this range.
fn links(ValueRange { low, high }: ValueRange, is_forecast: bool) -> Vec<Link> {
    let unit = high - low;
    // A positive target that comes near 0 has that as its floor.
    let floor = if (0.0..unit / 4.0).contains(&low) { 0.0 } else { low - 0.02 * unit };
    let mut links =
        Vec::from_iter(is_forecast.then_some(Link::Change).into_iter().chain([Link::Plain]));
    // The offsets may have left nothing.
    if unit <= 1e-12 * high.abs() {
        return links;
    }
    links.extend([
        Link::Root { origin: floor, unit },
        Link::Log { origin: floor.min(low - 0.02 * unit), unit },
        Link::Root { origin: high + 0.03 * unit, unit: -unit },
    ]);
    if (0.0..unit).contains(&low) {
        links.push(Link::Square { unit: high, least: (0.8 * low / high).max(0.01).powi(2) });
    }
    links
}
