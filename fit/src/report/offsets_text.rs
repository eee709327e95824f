//! What does not fade, in plain words: the trend, the levels of groups, and a start with a full memory.

use std::f64::consts::LN_2;
use std::fmt;

use super::durations::duration;
use super::{Details, rounded};
use crate::ensemble::Trend;
use crate::statistics::ValueRange;

impl Details {
    /// A paragraph for each that there is. Times count this `unit`.
    pub(super) fn write_offsets(
        &self,
        unit: Option<&str>,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        self.trend.iter().try_for_each(|trend| self.write_trend(trend, unit, f))?;
        if !self.levels.is_empty() {
            let range = ValueRange::of(self.levels.iter().copied());
            let [low, high] = [range.low, range.high].map(|level| rounded(level, 3));
            writeln!(
                f,
                "\nEach group has its own level, from {low} to {high} around the common one."
            )?;
            writeln!(f, "A new group gets the common one.")?;
        }
        let largest = self.transients.iter().max_by(|a, b| a.size.abs().total_cmp(&b.size.abs()));
        if let Some(largest) = largest {
            let (size, half_life) =
                (rounded(largest.size, 3), duration(LN_2 / largest.rate, unit, 2));
            writeln!(
                f,
                "\nThe series began with its memory full: {size} of its first target came from before the"
            )?;
            writeln!(
                f,
                "first row, and halved every {half_life}. The fit allows for that, but a prediction cannot."
            )?;
        }
        Ok(())
    }

    fn write_trend(
        &self,
        trend: &Trend,
        unit: Option<&str>,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let (Trend { curve, start, end, growth, .. }, cadence) = (trend, self.cadence);
        // A position counts days if there are dates.
        let span =
            duration((end - start) * cadence.days.map_or(1.0, |days| cadence.step / days), unit, 3);
        let is_bent = curve.xs.iter().any(|x| x > start && x < end);
        let shape = if is_bent { ", which is not straight" } else { "" };
        let change = curve.at(*end) - curve.at(*start);
        let (way, size) = (if change < 0.0 { "falls" } else { "rises" }, rounded(change.abs(), 3));
        writeln!(f, "\nThe target has a trend{shape}: it {way} by {size} in {span}.")?;
        if *growth != 0.0 {
            let way = if *growth > 0.0 { "grow" } else { "shrink" };
            writeln!(f, "The swings around it {way} as it rises.")?;
        }
        if !self.is_trend_placed {
            writeln!(
                f,
                "The rows have no times to place them on it, so every prediction takes its last value."
            )
        } else if curve.xs.last() > Some(end) {
            writeln!(f, "Beyond the data it goes on for {span} more, and then stays level.")
        } else {
            writeln!(f, "It keeps no steady direction, so beyond the data it stays level.")
        }
    }
}
