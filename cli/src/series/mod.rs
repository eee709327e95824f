//! From a table to signatures: what `features`, `fit` and `predict` share.

mod flags;
mod letters;
mod run;
mod state;
mod timeplot;
mod walk;

use std::path::Path;

use efmsig::{Channel, Transform};
use serde::{Deserialize, Serialize};

pub use self::flags::{Missing, OutputFlags, SeriesFlags, StateFlags};
pub use self::letters::{List, Settings, SignatureFlags, StartAt, words};
pub use self::run::Run;
pub use self::state::Saved;
pub use self::timeplot::TimePlot;
pub use self::walk::{Cursor, Mark};
use crate::failure::{Failure, Result, note};
use crate::span::Unit;
use crate::table::{Habits, Request, Spelling, Table, Time, TimeColumn};

/// How a table was read. Models and saved states keep it, to read the next table alike.
#[derive(Clone, Serialize, Deserialize)]
pub struct Reading {
    /// No column for the row number, one, or a date and a time of day.
    pub time: Vec<String>,
    /// What the signature's time counts; `None` for plain numbers.
    pub time_unit: Option<Unit>,
    pub group: Option<String>,
    /// One a channel.
    pub columns: Vec<String>,
    pub missing: Missing,
    #[serde(flatten)]
    pub habits: Habits,
}

/// A table with a clock and channels.
pub struct Series {
    pub table: Table,
    pub reading: Reading,
    pub channels: Vec<Channel>,
}

/// What a command knows beyond its [`SeriesFlags`].
#[derive(Default)]
pub struct Context<'a> {
    /// The defaults for flags that are not given.
    pub earlier: Option<(&'a Reading, &'a [Channel])>,
    /// Whether some flag has a unit of time.
    pub has_units: bool,
    pub target: Option<&'a str>,
}

impl Series {
    pub fn read(
        file: &Path,
        flags: &SeriesFlags,
        spelling: &Spelling,
        context: Context,
    ) -> Result<Self> {
        let (earlier, earlier_channels) = context.earlier.unzip();
        let (columns, channels) = match flags.channels() {
            Some((columns, channels)) => (Some(columns), Some(channels)),
            None => (
                earlier.map(|earlier| earlier.columns.clone()),
                earlier_channels.map(<[_]>::to_vec),
            ),
        };
        let time = flags.time.clone().or_else(|| Some(earlier?.time.clone()));
        let table = Table::read(
            file,
            &Request {
                spelling,
                earlier: earlier.map(|earlier| earlier.habits.clone()).unwrap_or_default(),
                time: time.map_or(TimeColumn::Detect, TimeColumn::Named),
                wants_dates: context.has_units || flags.time_unit.is_some(),
                group: flags.group.clone().or_else(|| earlier?.group.clone()),
                columns,
                target: context.target.map(str::to_owned),
                // A model is also applied to rows whose target is not known.
                target_is_optional: earlier.is_some(),
            },
        )?;
        if let Some(earlier) =
            earlier.filter(|earlier| earlier.habits.clock() != table.habits.clock())
        {
            let (was, is) = (earlier.habits.clock(), table.habits.clock());
            return Err(Failure::input(format!("the clock was {was} before, but here it is {is}"))
                .at(table.name));
        }
        let days = table.habits.has_dates().then_some(Unit::Day);
        let reading = Reading {
            time: table.time.clone(),
            time_unit: flags.time_unit.or_else(|| earlier?.time_unit).or(days),
            group: table.group.clone(),
            columns: table.columns.clone(),
            missing: flags.missing.or(earlier.map(|earlier| earlier.missing)).unwrap_or_default(),
            habits: table.habits.clone(),
        };
        let channels = channels.unwrap_or_else(|| vec![Channel::default(); table.columns.len()]);
        Ok(Self { table, reading, channels })
    }

    /// The time from `earlier` to `later`, in the signature's unit.
    pub fn elapsed(&self, earlier: Time, later: Time) -> f64 {
        later.since(earlier) / self.ticks_per_unit()
    }

    /// The names of the columns of output that say whose row it is: the time, and any group.
    pub fn keys(&self) -> Vec<String> {
        let time = match self.reading.time.join(" ") {
            name if name.is_empty() => "row".to_owned(),
            number if number.parse::<usize>().is_ok() => "time".to_owned(),
            name => name,
        };
        [time].into_iter().chain(self.reading.group.clone()).collect()
    }

    /// What each letter stands for.
    pub fn letter_names(&self, time_letter: bool) -> Vec<String> {
        let mut names = Vec::from_iter(time_letter.then(|| "time".to_owned()));
        for (column, &channel) in self.reading.columns.iter().zip(&self.channels) {
            let name = flags::spell(column, channel);
            match name.strip_suffix(":leadlag").filter(|_| channel.lead_lag) {
                Some(name) => names.extend([format!("{name} (lead)"), format!("{name} (lag)")]),
                None => names.push(name),
            }
        }
        names
    }

    /// A length of time for people to read, with the unit if there is one.
    pub fn duration(&self, length: f64) -> String {
        let digits = crate::span::rounded(length, 4);
        match self.reading.time_unit {
            Some(unit) => format!("{digits} {unit}{}", if digits == "1" { "" } else { "s" }),
            None => digits,
        }
    }

    /// A line for each letter, with its half-life and rate.
    pub fn describe_letters(&self, transform: &Transform) -> Vec<String> {
        let first = usize::from(!transform.time_letter());
        let letters =
            (first..).zip(self.letter_names(transform.time_letter())).zip(transform.rates());
        let line = |((letter, name), &rate): ((usize, String), &f64)| {
            let half_life = self.duration(std::f64::consts::LN_2 / rate);
            let (name, rate) = (name.escape_debug(), crate::span::rounded(rate, 4));
            format!("letter {letter} is {name}: half-life {half_life}, rate {rate}")
        };
        letters.map(line).collect()
    }

    /// What `--verbose` says.
    pub fn explain(&self, transform: &Transform) {
        self.describe_letters(transform).iter().for_each(note);
        note(format_args!(
            "{} words; kernel: {}; run by the block drivers; SIMD: {}",
            transform.len(),
            transform.kernel_name(),
            transform.simd()
        ));
    }

    fn ticks_per_unit(&self) -> f64 {
        let unit = self.reading.time_unit.filter(|_| self.reading.habits.has_dates());
        unit.map_or(1.0, Unit::nanoseconds)
    }
}
