//! The findings in plain words.

use std::fmt;

use efmsig_transform::{Channel, Role};

use super::{Baseline, Driver, Findings, REPORTED_LEVEL, durations, rounded};
use crate::solvers::Score;

/// A driver with less than this share of the leading one's effect is only named.
const SLIGHT: f64 = 0.03;
/// Memory that takes less than this share off the error adds nothing.
const LEAST_GAIN: f64 = 0.02;
/// About how many horizons have their own error shown.
const SHOWN_HORIZONS: usize = 4;

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let later = self.ahead.map(|_| match self.details.steps[..] {
            [first, .., last] => {
                let count = self.details.steps.len();
                format!(
                    ", at {count} horizons from {} to {} ahead",
                    self.steps(first),
                    self.steps(last)
                )
            }
            _ => format!(", {} ahead", self.steps(self.details.steps[0])),
        });
        let (target, plural) =
            (self.labels.target.escape_debug(), if self.members == 1 { "" } else { "s" });
        writeln!(
            f,
            "{target}{}: the mean of {} model{plural}, out of {} tried, fitted on {} rows",
            later.unwrap_or_default(),
            self.members,
            self.tried,
            self.rows
        )?;
        if self.transforms != ["the target itself"] {
            writeln!(f, "they fit {}", self.transforms.join(", or "))?;
        }
        self.scores(f)?;
        self.verdicts(f)?;
        self.drivers(f)?;
        self.details.write_offsets(self.labels.time_unit.as_deref(), f)?;
        self.warnings(f)
    }
}

impl Findings {
    fn scores(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = |score: &Score| {
            let r2 = score.r2.map_or("-".to_owned(), |r2| match r2 {
                -1000.0.. => format!("{r2:.3}"),
                _ => rounded(r2, 3),
            });
            format!("{r2:>20}{:>11}", rounded(score.rmse, 4))
        };
        let head = self.held_out.map(|_| format!("{:>20}{:>11}", "held-out R²", "RMSE"));
        writeln!(
            f,
            "\n{:22}{}{:>20}{:>11}",
            "",
            head.unwrap_or_default(),
            "cross-validated R²",
            "RMSE"
        )?;
        let own =
            Baseline { name: "this model", held_out: self.held_out, validation: self.validation };
        for &Baseline { name, held_out, validation } in [&own].into_iter().chain(&self.baselines) {
            writeln!(
                f,
                "{name:22}{}{}",
                held_out.as_ref().map(cells).unwrap_or_default(),
                cells(&validation)
            )?;
        }
        writeln!(f, "R² is 1 for a perfect model and 0 for the mean; RMSE is the typical error.")?;
        write!(
            f,
            "With no memory, the same search sees only the present values and the calendar."
        )?;
        match self.details.season {
            Some(season) => writeln!(f, "\nA season is {}.", self.steps(season)),
            None => writeln!(f),
        }?;
        match self.held_out {
            Some(score) => writeln!(
                f,
                "Trust the held-out score: its {} {} took no part in any choice.",
                score.rows,
                if self.horizons.len() > 1 { "forecasts" } else { "rows" }
            ),
            None => writeln!(
                f,
                "No rows were held out. Cross-validation tends to understate the finished model."
            ),
        }
    }

    /// What memory adds, how the interval did, and how the error grows with the horizon.
    fn verdicts(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.memory_gain() {
            gain @ LEAST_GAIN.. => {
                writeln!(f, "\nMemory takes {:.0}% off the error.", 100.0 * gain)
            }
            _ => writeln!(
                f,
                "\nMemory adds nothing here: the same search does about as well without it."
            ),
        }?;
        if let Some((coverage, width)) = self.coverage.zip(self.width) {
            let (coverage, width) = (100.0 * coverage, rounded(width, 3));
            writeln!(
                f,
                "The {REPORTED_LEVEL} interval held {coverage:.0}% of the held-out rows, and was {width} wide on average."
            )?;
        }
        let (count, steps) = (self.horizons.len(), &self.details.steps);
        if count > 1 && count == steps.len() {
            let is_shown = |&place: &usize| {
                place == 0 || (count - 1 - place) % count.div_ceil(SHOWN_HORIZONS) == 0
            };
            let error = |place: usize| {
                format!(
                    "{} at {}",
                    rounded(self.horizons[place].1.rmse, 3),
                    self.steps(steps[place])
                )
            };
            writeln!(
                f,
                "The RMSE is {}.",
                (0..count).filter(is_shown).map(error).collect::<Vec<_>>().join(", ")
            )?;
        }
        Ok(())
    }

    fn drivers(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let least = self.drivers.first().map_or(0.0, |first| SLIGHT * first.effect);
        let (leading, slight): (Vec<&Driver>, Vec<_>) =
            self.drivers.iter().partition(|driver| driver.effect >= least);
        let name = |driver: &Driver| driver.name.escape_debug().to_string();
        let width = leading.iter().map(|driver| name(driver).chars().count()).fold(12, usize::max);
        writeln!(
            f,
            "\n{:width$}{:>11}  {:16}enters by its",
            "what matters", "effect", "remembered for"
        )?;
        for driver in leading {
            let memory = driver.memory.map_or("-".to_owned(), |memory| self.duration(memory, 2));
            writeln!(
                f,
                "{:width$}{:>11}  {memory:16}{}",
                name(driver),
                rounded(driver.effect, 3),
                describe_ways(driver)
            )?;
        }
        writeln!(
            f,
            "The effect is how far it typically moves the prediction. After a lasting change, half of the"
        )?;
        writeln!(f, "response has come in the time that it is remembered for, with any delay.")?;
        let is_used = |column: &&String| self.drivers.iter().any(|driver| driver.name == **column);
        let unused = self
            .labels
            .columns
            .iter()
            .filter(|name| !is_used(name) && !self.unusable.contains(name));
        let lists: [(&str, Vec<&String>); 3] = [
            ("of little effect", slight.iter().map(|driver| &driver.name).collect()),
            ("not used", unused.collect()),
            ("constant or empty", self.unusable.iter().collect()),
        ];
        for (title, names) in lists.iter().filter(|(_, names)| !names.is_empty()) {
            let names: Vec<String> =
                names.iter().map(|name| name.escape_debug().to_string()).collect();
            writeln!(f, "{title}: {}", names.join(", "))?;
        }
        Ok(())
    }

    fn warnings(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own = self.held_out.unwrap_or(self.validation).rmse;
        let is_better = |naive: &&Baseline| naive.held_out.unwrap_or(naive.validation).rmse < own;
        if !self.has_skill {
            let naive =
                if self.ahead.is_some() { "the mean or the last value" } else { "the mean" };
            writeln!(
                f,
                "\nWARNING: this model has no skill. It does no better than {naive} would,"
            )?;
            writeln!(f, "beyond chance. Do not rely on its predictions, or on the effects above.")?;
        } else if let Some(naive) = self.baselines.iter().skip(1).find(is_better) {
            writeln!(f, "\nNote: {} does better here than this model.", naive.name)?;
        }
        Ok(())
    }

    fn duration(&self, length: f64, digits: usize) -> String {
        durations::duration(length, self.labels.time_unit.as_deref(), digits)
    }

    fn steps(&self, steps: f64) -> String {
        durations::steps(steps, &self.details.cadence, self.labels.time_unit.as_deref())
    }
}

/// The ways in which a driver enters.
fn describe_ways(driver: &Driver) -> String {
    let describe = |&channel: &Channel| match (driver.has_labels, channel.role) {
        (true, Role::Level) if driver.is_calendar => "profile".to_owned(),
        (true, Role::Level) => "labels".to_owned(),
        _ => describe_channel(channel),
    };
    match &driver.channels[..] {
        [] if driver.has_labels => "groups".to_owned(),
        [] if driver.name == "trend" => "time".to_owned(),
        [] => "last value".to_owned(),
        channels => channels.iter().map(describe).collect::<Vec<_>>().join(", "),
    }
}

fn describe_channel(channel: Channel) -> String {
    let role = match channel.role {
        Role::Level => "level",
        Role::Squares if channel.cumsum => "squares",
        Role::Squares => "squared moves",
        Role::Moves if channel.cumsum => "sum",
        Role::Moves => "moves",
        _ => "phase",
    };
    format!(
        "{}{role}{}",
        if channel.log { "log " } else { "" },
        if channel.lead_lag { " and lag" } else { "" }
    )
}
