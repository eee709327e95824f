//! From the chosen specifications to members, and from those to a model that has only what it needs.

use efmsig_transform::Result;

use super::restarts::{Selection, WeightedModel};
use crate::ensemble::{Ensemble, Input, Member};
use crate::tuning::Calibration;

/// Members that have no coefficients or bounds yet.
#[derive(Default)]
pub(super) struct Unfitted {
    /// The candidates that some member uses.
    pub inputs: Vec<Input>,
    pub members: Vec<Member>,
    /// For each member, the penalty of each word.
    pub penalties: Vec<Vec<f64>>,
}

impl Unfitted {
    /// Adds the members that were `chosen` for a `horizon`, which has these `candidates`.
    pub fn add(&mut self, horizon: usize, candidates: &[Input], chosen: &Selection) -> Result<()> {
        for WeightedModel { model, weight } in &chosen.members {
            let transform = model.spec.transform(candidates)?;
            let Calibration { link, gain, offset } = model.validated.calibration;
            self.penalties.push(model.spec.penalties(candidates, &transform));
            let inputs = model.spec.inputs().map(|at| place_of(&mut self.inputs, candidates[at]));
            let member = Member::unfitted(transform, inputs.collect());
            self.members.push(Member { horizon, weight: *weight, link, gain, offset, ..member });
        }
        Ok(())
    }
}

/// The place of `item` in `list`, at whose end it is put if it is new.
fn place_of<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

/// `whole` with only the inputs and the columns that its members use. Columns of one name become one.
pub(super) fn pruned(whole: &Ensemble) -> Ensemble {
    let mut model = Ensemble { inputs: Vec::new(), ..whole.clone() };
    for at in model.members.iter_mut().flat_map(|member| &mut member.inputs) {
        *at = place_of(&mut model.inputs, whole.inputs[*at]);
    }
    let names = &whole.labels.columns;
    let places: Vec<usize> = model.inputs.iter().filter_map(|input| input.column).collect();
    let is_used = |&column: &usize| places.iter().any(|&place| whole.column_at(place) == column);
    let mut kept = Vec::new();
    for column in (0..names.len()).filter(is_used).chain(whole.target_column()) {
        place_of(&mut kept, names[column].clone());
    }
    let new_column = |column: usize| kept.iter().position(|name| *name == names[column]);
    let is_read_ahead = |&&column: &&usize| {
        places.iter().any(|&place| place >= names.len() && whole.column_at(place) == column)
    };
    model.known =
        whole.known.iter().filter(is_read_ahead).filter_map(|&own| new_column(own)).collect();

    let labels = &mut model.labels;
    labels.columns.clone_from(&kept);
    labels.known = model.known.iter().map(|&column| kept[column].clone()).collect();
    labels.categories.retain(|name, _| kept.contains(name));
    if let Some(rules) = &mut model.rules {
        let old_column = |name: &String| names.iter().rposition(|other| other == name);
        rules.columns = kept.iter().filter_map(old_column).map(|own| rules.columns[own]).collect();
        labels.groups.truncate(rules.offsets.levels.len());
    }
    for horizon in &mut model.horizons {
        let widening = horizon.errors.as_mut().and_then(|spread| spread.widening.as_mut());
        for gaps in widening.map(|own| &mut own.gaps).into_iter() {
            gaps.retain_mut(|gap| {
                new_column(gap.column).map(|column| gap.column = column).is_some()
            });
        }
    }
    let new_place = |place: usize| {
        let column = new_column(whole.column_at(place))?;
        match place.checked_sub(names.len()) {
            Some(ahead) => model.place_ahead(column, ahead / whole.known.len()),
            None => Some(column),
        }
    };
    let inputs = model
        .inputs
        .iter()
        .map(|&input| Input { column: input.column.and_then(new_place), ..input });
    Ensemble { inputs: inputs.collect(), ..model }
}
