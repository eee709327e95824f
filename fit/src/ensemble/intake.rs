//! The first stage of a prediction: from a sample to the steps of the model's inputs.
//!
//! The *full row* of a sample has the model's columns, and then the known ones again for each horizon,
//! with their values at that horizon. Inputs name their columns by their places in it.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::input::is_floored;
use super::{Ensemble, remember};
use crate::data::Sample;

/// The time since the last value of a column that has had none.
const NEVER: f64 = 1e300;
/// A gap that has ended is felt as if it had been at most this many times the column's memory.
const LONGEST_FELT: f64 = 4.0;

/// What is remembered of a series beside its signatures.
#[derive(Clone, Debug)]
pub(crate) struct SeriesHistory {
    /// For each place of the full row, the last known value, and the wild values since that.
    pub known: Vec<f64>,
    wild_runs: Vec<f64>,
    pub now: Situation,
}

/// All that the prediction of a row depends on, beside the signatures.
#[derive(Clone, Debug, Default)]
pub(crate) struct Situation {
    /// The number of the series among those of the fit, if it was one of them.
    pub group: Option<usize>,
    /// The date or the clock's reading, or NaN.
    pub position: f64,
    /// The time since the first row, and the same in the steps of the cadence.
    pub age: f64,
    pub tick: f64,
    /// In a forecast, the last known target without its offset. Otherwise 0.
    pub last: f64,
    /// In a forecast, the row's own target, or NaN.
    pub target: f64,
    /// For each place of the full row, the time since it had a value. It fades once there is one.
    pub gaps: Vec<f64>,
    /// Whether the row has a value that is wild, or too small for its logarithm.
    pub is_suspect: bool,
    /// For how many horizons the known columns were given.
    pub horizons: usize,
}

/// Room for one row, and what came of it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Intake {
    row: Vec<f64>,
    /// The steps of each input.
    pub steps: Vec<[f64; 2]>,
    /// The time that they take.
    pub dt: f64,
    /// The model's columns whose values were wild.
    pub wild: Vec<usize>,
}

impl Intake {
    /// Moves `history` on by a sample that has been checked. It is `None` before the first of a series.
    pub fn take(
        &mut self,
        model: &Ensemble,
        history: &mut Option<SeriesHistory>,
        group: Option<usize>,
        dt: f64,
        sample: &Sample<'_>,
    ) {
        let (width, is_first) = (model.full_width(), history.is_none());
        let SeriesHistory { known, wild_runs, now } =
            history.get_or_insert_with(|| SeriesHistory::new(width));
        let (row, target_column) = (&mut self.row, model.target_column());
        row.clear();
        row.extend(sample.inputs.iter().chain(sample.ahead));
        row.resize(width, f64::NAN);
        (now.group, now.position) = (group, model.position_of(sample).unwrap_or(f64::NAN));
        now.horizons = sample.ahead.len().checked_div(model.known.len()).unwrap_or(usize::MAX);
        now.target = target_column.map_or(f64::NAN, |column| row[column]);
        self.dt = dt;
        self.wild.clear();
        now.is_suspect = false;

        if let Some(rules) = &model.rules {
            if is_first {
                self.dt = rules.cadence.step;
            } else {
                now.age += dt;
                now.tick += rules.cadence.ticks(dt, sample.date);
            }
            if let Some(column) = target_column {
                row[column] = rules.offsets.at(group, now.position).taken_from(row[column]);
            }
            for (place, (value, gap)) in row.iter_mut().zip(&mut now.gaps).enumerate() {
                let rule = &rules.columns[model.column_at(place)];
                if rule.limits.screen(known[place], value, &mut wild_runs[place]) {
                    now.is_suspect = true;
                    self.wild.extend((place < rules.columns.len()).then_some(place));
                    now.target = if target_column == Some(place) { f64::NAN } else { now.target };
                }
                if value.is_nan() {
                    *gap += self.dt;
                } else if known[place].is_nan() && is_first {
                    *gap = 0.0;
                } else if *gap > 0.0 {
                    *gap = gap.min(LONGEST_FELT * rule.memory) * (-dt / rule.memory).exp();
                }
            }
        }

        let date = sample.date.unwrap_or(0.0);
        self.steps.clear();
        self.steps.extend(model.inputs.iter().map(|input| input.of_row(self.dt, date, known, row)));
        now.is_suspect |= model.inputs.iter().any(|input| is_floored(input, row));
        remember(known, row);
        now.last = target_column.map_or(0.0, |column| known[column]);
    }
}

impl SeriesHistory {
    fn new(width: usize) -> Self {
        let now = Situation { gaps: vec![NEVER; width], ..Situation::default() };
        Self { known: vec![f64::NAN; width], wild_runs: vec![0.0; width], now }
    }

    /// That of a series whose full row was last `known` so, with nothing missing or suspect.
    pub fn with_known(model: &Ensemble, group: Option<usize>, known: &[f64]) -> Self {
        let mut history = Self { known: known.to_vec(), ..Self::new(known.len()) };
        history.now.last = model.target_column().map_or(0.0, |column| known[column]);
        (history.now.group, history.now.target, history.now.horizons) =
            (group, f64::NAN, usize::MAX);
        history
    }

    /// Adds what a model of version 3 keeps beyond the known values.
    pub fn save(&self, state: &mut Vec<f64>) {
        let Situation { position, age, tick, ref gaps, is_suspect, horizons, .. } = self.now;
        state.extend([position, age, tick, is_suspect.into(), horizons.min(1 << 30) as f64]);
        state.extend(self.wild_runs.iter().chain(gaps));
    }

    /// Takes what [`save`](Self::save) wrote from the front of `state`.
    pub fn restore(&mut self, state: &mut &[f64]) -> Result<()> {
        let width = self.known.len();
        let own = state.split_off(..5 + 2 * width).and_then(<[f64]>::split_first_chunk);
        let Some((&[position, age, tick, is_suspect, horizons], lists)) = own else {
            return Err(Error::input("the state is too short"));
        };
        let mut counts = [age, tick, horizons].into_iter().chain(lists.iter().copied());
        if position.is_infinite() || !counts.all(|count| (0.0..f64::INFINITY).contains(&count)) {
            return Err(Error::input("the state has a time or a count that is out of range"));
        }
        let now = &mut self.now;
        (now.position, now.age, now.tick) = (position, age, tick);
        (now.is_suspect, now.horizons) = (is_suspect != 0.0, horizons as usize);
        (self.wild_runs, now.gaps) = (lists[..width].to_vec(), lists[width..].to_vec());
        Ok(())
    }
}
