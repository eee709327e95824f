//! What a search takes out of the samples before it fits: wild values, and all that does not fade.

use std::collections::BTreeSet;

use super::{RowPlace, Target};
use crate::ensemble::{Limits, Offsets};

#[derive(Clone, Default)]
pub(crate) struct Cleaning {
    pub offsets: Offsets,
    /// For each series, by its number, what is left of its state before the first row.
    pub transients: Vec<Transient>,
    /// For each column, and then for the target without its offset. Empty if no value is wild.
    pub limits: Vec<Limits>,
    /// The numbers of the samples and the columns of other values that are wild.
    pub listed: BTreeSet<(u64, usize)>,
}

/// `size · exp(−rate · age)`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Transient {
    pub size: f64,
    pub rate: f64,
}

impl Transient {
    pub fn at(self, age: f64) -> f64 {
        self.size * (-self.rate * age).exp()
    }
}

/// For each column of a series and its target, the last value that was believed, and the wild ones since.
#[derive(Default)]
pub(super) struct Believed {
    known: Vec<f64>,
    wild_runs: Vec<f64>,
}

impl Cleaning {
    /// The `value` of a row's own target as a model is to explain it.
    pub fn target(&self, place: &RowPlace, value: f64) -> Target {
        let (series, time) = (Some(place.series), place.time);
        let (offset, level) = (self.offsets.at(series, place.position), self.offsets.level(series));
        let transient = self.transients.get(place.series).map_or(0.0, |own| own.at(place.age));
        Target {
            value: offset.taken_from(value - transient),
            offset,
            level,
            time,
            ..Target::default()
        }
    }

    /// Makes NaN of the wild ones among `values`, which end with the target, and lists their columns.
    pub(super) fn screen(
        &self,
        number: u64,
        believed: &mut Believed,
        values: &mut [f64],
        wild: &mut Vec<usize>,
    ) {
        believed.known.resize(self.limits.len(), f64::NAN);
        believed.wild_runs.resize(self.limits.len(), 0.0);
        wild.clear();
        for &(_, column) in self.listed.range((number, 0)..(number + 1, 0)) {
            values[column] = f64::NAN;
            wild.push(column);
        }
        for (column, (limits, value)) in self.limits.iter().zip(values).enumerate() {
            let known = &mut believed.known[column];
            if limits.screen(*known, value, &mut believed.wild_runs[column]) {
                wild.push(column);
            }
            *known = if value.is_nan() { *known } else { *value };
        }
    }
}
