//! What a model does with each column and each cycle of the calendar.

use efmsig_runtime::Threads;
use efmsig_transform::{Channel, Result, Role};

use super::probe::{Alteration, Probe, Source};
use super::response::Response;
use crate::ensemble::Input;
use crate::parallel::try_map;
use crate::report::Driver;
use crate::statistics::{sorted_by_key, standard_deviation};

/// How many columns get a response in time.
const MOST_RESPONSES: usize = 12;

/// The drivers, the most important first. Each that is a column comes with that.
pub(super) fn drivers(probe: &Probe<'_>, threads: Threads) -> Result<Vec<(Driver, Option<usize>)>> {
    // A column is one driver, whether it is read at the row, ahead of it, or both.
    let mut regressors: Vec<Vec<Source>> = Vec::new();
    for source in probe.sources() {
        let own = match source {
            Source::Place(place) => probe
                .places_of(probe.plan.column_at(place))
                .into_iter()
                .map(Source::Place)
                .collect(),
            Source::Cycle(_) => vec![source],
        };
        regressors.extend((!regressors.contains(&own)).then_some(own));
    }
    let keyed = try_map(threads, regressors, |sources| {
        // Values that are all missing have no steps, which takes them out of the model.
        let missing = |&source: &Source| (source, vec![f64::NAN; probe.set.rows()]);
        let values: Vec<_> = sources.iter().map(missing).collect();
        let change = probe.change(Alteration { values: &values, stretches: None }, usize::MAX)?;
        let effect =
            standard_deviation(probe.set.examples.iter().map(|example| change[example.row]));
        Ok((-effect, (sources, effect)))
    })?;
    try_map(threads, sorted_by_key(keyed).into_iter().enumerate(), |(rank, (sources, effect))| {
        let inputs = inputs_of(probe, &sources);
        let mut channels: Vec<Channel> = Vec::new();
        for input in &inputs {
            channels.extend((!channels.contains(&input.channel)).then_some(input.channel));
        }
        let is_rise = !channels.is_empty()
            && channels.iter().all(|way| way.role != Role::Level && !way.cumsum);
        let has_labels = inputs.iter().any(|input| input.encoding.count > 0);
        let (name, column) = match sources[0] {
            Source::Place(place) => (
                probe.plan.names[probe.plan.column_at(place)].clone(),
                Some(probe.plan.column_at(place)),
            ),
            Source::Cycle(role) => (format!("{role:?}").to_lowercase(), None),
        };
        let mut driver = Driver {
            channels,
            is_rise,
            has_labels,
            is_calendar: column.is_none(),
            ..Driver::new(name, effect)
        };
        // Of a column that is read ahead, the response counts from the time of the target.
        let place = column.and_then(|column| probe.places_of(column).into_iter().max());
        if let Some(place) = place.filter(|_| rank < MOST_RESPONSES) {
            let Response { to_pulse, memory } = Response::of(probe, place, is_rise, has_labels)?;
            (driver.response, driver.memory) = (to_pulse, memory);
        }
        Ok((driver, column))
    })
}

/// The inputs that are made from these `sources`, by the weight of the members that have each.
fn inputs_of<'a>(probe: &Probe<'a>, sources: &[Source]) -> Vec<&'a Input> {
    let weight = |at: usize| -> f64 {
        let users = probe.members.iter().filter(|member| member.inputs.contains(&at));
        users.map(|member| member.weight).sum()
    };
    let own =
        (0..probe.inputs.len()).filter(|&at| sources.contains(&Source::of(&probe.inputs[at])));
    sorted_by_key(
        own.filter(|&at| weight(at) > 0.0).map(|at| (-weight(at), &probe.inputs[at])).collect(),
    )
}
