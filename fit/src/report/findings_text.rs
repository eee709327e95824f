//! The findings in plain words.

use std::fmt;

use efmsig_transform::{Channel, Role};

use super::{Driver, Findings, rounded};
use crate::solvers::Score;

/// A driver with less than this share of the leading one's effect is only named.
const SLIGHT: f64 = 0.03;

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let later = self.ahead.map(|ahead| format!(", {} ahead", self.duration(ahead, 4)));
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
        self.drivers(f)?;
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
        let rows = [
            ("this model", self.held_out, self.validation),
            (self.baseline(), self.baseline_held_out, self.baseline_validation),
        ];
        for (name, held_out, validation) in rows {
            writeln!(
                f,
                "{name:22}{}{}",
                held_out.as_ref().map(cells).unwrap_or_default(),
                cells(&validation)
            )?;
        }
        writeln!(f, "R² is 1 for a perfect model and 0 for the mean; RMSE is the typical error.")?;
        match self.held_out {
            Some(score) => writeln!(
                f,
                "Trust the held-out score: its {} rows took no part in any choice.",
                score.rows
            ),
            None => writeln!(
                f,
                "No rows were held out. Cross-validation tends to understate the finished model."
            ),
        }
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
            let ways: Vec<String> =
                driver.channels.iter().map(|&channel| describe_channel(channel)).collect();
            writeln!(
                f,
                "{:width$}{:>11}  {memory:16}{}",
                name(driver),
                rounded(driver.effect, 3),
                ways.join(", ")
            )?;
        }
        writeln!(
            f,
            "The effect is how far it typically moves the prediction. Half of the response to a"
        )?;
        writeln!(f, "pulse has passed in the time that it is remembered for.")?;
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
        let model = self.held_out.unwrap_or(self.validation);
        let baseline = self.baseline_held_out.unwrap_or(self.baseline_validation);
        if !self.has_skill {
            let naive =
                if self.ahead.is_some() { "the mean or the last value" } else { "the mean" };
            writeln!(
                f,
                "\nWARNING: this model has no skill. It does no better than {naive} would,"
            )?;
            writeln!(f, "beyond chance. Do not rely on its predictions, or on the effects above.")?;
        } else if model.rmse > baseline.rmse {
            writeln!(f, "\nNote: {} does better here, so memory adds nothing.", self.baseline())?;
        }
        Ok(())
    }

    fn baseline(&self) -> &'static str {
        if self.ahead.is_some() { "the last value" } else { "a line with no memory" }
    }

    fn duration(&self, length: f64, digits: usize) -> String {
        let (length, unit) = match self.labels.time_unit.as_deref() {
            Some("day") if length < 1.0 / 24.0 => (length * 1440.0, Some("minute")),
            Some("day") if length < 1.0 => (length * 24.0, Some("hour")),
            unit => (length, unit),
        };
        let digits = rounded(length, digits);
        match unit {
            Some(unit) => {
                format!("{digits} {}{}", unit.escape_debug(), if digits == "1" { "" } else { "s" })
            }
            None => digits,
        }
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
