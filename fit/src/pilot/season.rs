//! The season of a target: the cycle of the calendar after which it comes closest to repeating itself.

use super::rows::PilotRows;
use crate::data::Rhythm;
use crate::ensemble::CYCLES;
use crate::statistics::mean;

/// The steps in a season, if the rows have dates, are whole steps apart and cover two of them.
pub(super) fn season(rows: &PilotRows<'_>) -> Option<f64> {
    let (cadence, kept) = (rows.setup.cadence, rows.kept);
    let days = cadence.days.filter(|_| !matches!(cadence.rhythm, Rhythm::Uneven { .. }))?;
    let with_error = |period: f64| {
        let steps = cadence.steps_in(period / days * cadence.step);
        let lag = (steps / kept.averaged as f64).round() as usize;
        let pairs = kept.stretches.iter().flat_map(|stretch| {
            let own = &rows.targets[stretch.clone()];
            own.iter().zip(own.get(lag..).unwrap_or_default())
        });
        let error = mean(pairs.map(|(earlier, later)| (later - earlier).powi(2)));
        let is_seen = period >= 1.9 * days && rows.positions.width() >= 2.0 * period;
        (is_seen && error.is_finite()).then_some((error, steps))
    };
    let seasons = CYCLES.into_iter().filter_map(|cycle| with_error(cycle.period()?));
    seasons.min_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, steps)| steps)
}
