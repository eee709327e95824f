//! What a search can choose from: the ways in which each column may enter, and the links.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role};

use super::Search;
use super::column_plan::ColumnPlan;
use super::inputs::{calendar_inputs, column_inputs, encoded, label_inputs, profile_ahead};
use crate::data::Cadence;
use crate::ensemble::{Horizon, Input, Link};
use crate::pilot::Preparation;
use crate::statistics::{ValueRange, is_nonstationary};
use crate::tuning::TrainingSet;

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

/// Most drivers act through their level. But the level of a nonstationary one matches any trend by
/// chance, as the squared moves of a stationary one match any slow noise.
fn prior_cost(role: Role, is_nonstationary: bool) -> f64 {
    match (role, is_nonstationary) {
        (Role::Level, true) | (Role::Squares, false) => 3.0,
        (Role::Moves, false) => 1.3,
        _ => 1.0,
    }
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
