//! What is learned of a fitted model by probing it.

use efmsig_runtime::Threads;
use efmsig_transform::Result;

use super::column_plan::ColumnPlan;
use super::probe::Probe;
use super::selection::{Choice, HorizonTask};
use super::{ablation, sensitivity};
use crate::ensemble::{Ensemble, Widening};
use crate::report::Driver;

/// Probes the `model` at each anchor. That gives it the law of its errors and the memory of its columns,
/// and the drivers that are returned, each as it is where it matters most.
pub(super) fn examine(
    model: &mut Ensemble,
    plan: &ColumnPlan,
    tasks: &[HorizonTask<'_>],
    choices: &[Choice],
    threads: Threads,
) -> Result<Vec<Driver>> {
    let (mut drivers, mut widenings) =
        (Vec::<(Driver, Option<usize>)>::new(), Vec::<Option<Widening>>::new());
    for (place, (task, choice)) in tasks.iter().zip(choices).enumerate() {
        if choice.anchor != place {
            widenings.push(None);
            continue;
        }
        let members = &model.members[model.members_of(place)];
        let probe = Probe::new(&task.set, plan, &model.inputs, members, threads)?;
        let own = sensitivity::drivers(&probe, threads)?;
        let columns: Vec<usize> = own.iter().filter_map(|&(_, column)| column).collect();
        widenings.push(Some(ablation::widening(&probe, &columns, threads)?));
        for (driver, column) in own {
            match drivers
                .iter_mut()
                .find(|(other, own)| other.name == driver.name && *own == column)
            {
                Some((other, _)) if other.effect < driver.effect => *other = driver,
                Some(_) => {}
                None => drivers.push((driver, column)),
            }
        }
    }
    for ((horizon, task), choice) in model.horizons.iter_mut().zip(tasks).zip(choices) {
        let widening = widenings[choice.anchor].clone();
        horizon.errors = widening
            .map(|own| choice.assessment.spread(&task.set, &choice.model, choice.optimism, own));
    }
    for (driver, column) in &drivers {
        if let (Some(rules), Some(column), Some(memory)) = (&mut model.rules, column, driver.memory)
        {
            rules.columns[*column].memory = memory.max(rules.cadence.step / 4.0);
        }
    }
    Ok(drivers.into_iter().map(|(driver, _)| driver).collect())
}
