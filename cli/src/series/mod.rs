//! From a table to signatures: what `features`, `fit` and `predict` share.

mod column;
mod flags;
mod grid;
mod letters;
mod run;
mod sampled;
mod signatures;
mod state;
mod timeplot;
mod walk;

use std::path::Path;

use efmsig::{Channel, Transform};
use efmsig_fit::internal::rounded;
use efmsig_transform::internal::spell_suffixes;
use serde::{Deserialize, Serialize};

pub use self::column::Column;
pub use self::flags::{Missing, OutputFlags, SeriesFlags, StateFlags};
pub use self::grid::Grid;
pub use self::letters::{List, Settings, SignatureFlags, StartAt, words};
pub use self::run::{Follower, Run, Sink};
pub use self::sampled::Sampled;
pub use self::signatures::Signatures;
pub use self::state::Saved;
pub use self::timeplot::TimePlot;
pub use self::walk::{Count, Cursor, Mark, Observation};
use crate::failure::{Failure, Result, note};
use crate::span::Unit;
use crate::table::{Habits, Request, Spelling, Table, Time, TimeColumn};
use crate::writer::Cell;

/// How a table was read. Models and saved states keep it, to read the next table alike.
#[derive(Clone, Serialize, Deserialize)]
pub struct Reading {
    /// No column for the row number.
    pub time: Vec<String>,
    /// What the signature's time counts; `None` for plain numbers.
    pub time_unit: Option<Unit>,
    /// The time between rows, if the clock is the row number and that is not 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    pub group: Option<String>,
    /// One a channel.
    pub columns: Vec<String>,
    /// For a forecast, the column of the target's own past.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub past: Option<String>,
    pub missing: Missing,
    #[serde(flatten)]
    pub habits: Habits,
}

/// A table with a clock and channels.
pub struct Series {
    pub table: Table,
    pub reading: Reading,
    pub channels: Vec<Channel>,
    /// Whether a value that is to be held is passed on as NaN.
    pub passes_gaps: bool,
    /// Whether some time of the results has a fraction, and some date a part below a microsecond.
    pub fineness: (bool, bool),
}

/// What a command knows beyond its [`SeriesFlags`].
#[derive(Default)]
pub struct Context<'a> {
    /// The defaults for flags that are not given.
    pub earlier: Option<(&'a Reading, &'a [Channel])>,
    /// Whether some flag has a unit of time.
    pub has_units: bool,
    pub target: Option<&'a str>,
    /// A model is also applied to rows whose target is not known.
    pub target_is_optional: bool,
    /// Whether the rows are for a search or its model, which need no channel and hold values themselves.
    pub is_for_ensemble: bool,
    /// The state that the table continues.
    pub resumed: Option<&'a Saved>,
    /// Whether each row is wanted as it arrives.
    pub follow: bool,
}

impl Series {
    pub fn read(
        file: &Path,
        flags: &SeriesFlags,
        spelling: &Spelling,
        context: Context,
    ) -> Result<Self> {
        let (earlier, earlier_channels) = context.earlier.unzip();
        let known = earlier.zip(earlier_channels).map(|(earlier, channels)| {
            earlier
                .columns
                .iter()
                .zip(channels)
                .map(|(name, &it)| Column::known(name, it))
                .collect()
        });
        let columns: Option<Vec<Column>> = flags.columns.clone().or(known);
        let has_cycles = columns.iter().flatten().any(Column::may_be_cycle);
        let time = flags.time.clone().or_else(|| Some(earlier?.time.clone()));
        let table = Table::read(
            file,
            &Request {
                spelling,
                earlier: earlier.map(|earlier| earlier.habits.clone()).unwrap_or_default(),
                time: time.map_or(TimeColumn::Detect, TimeColumn::Named),
                wants_dates: context.has_units || has_cycles || flags.time_unit.is_some(),
                group: flags.group.clone().or_else(|| earlier?.group.clone()),
                columns: columns
                    .as_ref()
                    .map(|columns| columns.iter().map(Column::asked).collect()),
                needs_channels: !context.is_for_ensemble,
                target: context.target.map(str::to_owned),
                target_is_optional: context.target_is_optional,
                ends: context.resumed.map(Saved::ends).unwrap_or_default(),
                follow: context.follow,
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
        let rule = if context.is_for_ensemble { Missing::Hold } else { Missing::Skip };
        let reading = Reading {
            time: table.time.clone(),
            time_unit: flags.time_unit.or_else(|| earlier?.time_unit).or(days),
            step: earlier.and_then(|earlier| earlier.step),
            group: table.group.clone(),
            columns: table.columns.clone(),
            past: None,
            missing: flags.missing.or(earlier.map(|earlier| earlier.missing)).unwrap_or(rule),
            habits: table.habits.clone(),
        };
        let channels: Vec<Channel> = match &columns {
            Some(columns) => columns
                .iter()
                .zip(&table.meanings)
                .map(|(it, &k)| it.channel(k).unwrap_or_default())
                .collect(),
            None => vec![Channel::default(); table.columns.len()],
        };
        if days.is_none() && channels.iter().any(|channel| channel.role.period().is_some()) {
            let message = ":season, :weekday and :hour need dates, but the times are plain numbers";
            return Err(Failure::input(message).at(table.name));
        }
        Ok(Self {
            fineness: table.fineness(),
            table,
            reading,
            channels,
            passes_gaps: context.is_for_ensemble,
        })
    }

    /// The time from `earlier` to `later`, in the signature's unit.
    pub fn elapsed(&self, earlier: Time, later: Time) -> f64 {
        later.since(earlier) / self.ticks_per_unit()
    }

    /// A time with the type that holds all of this table's.
    pub fn typed(&self, time: Time) -> Cell<'static> {
        let ((has_fractions, is_nanoseconds), habits) = (self.fineness, &self.reading.habits);
        match (habits.has_dates(), has_fractions) {
            (true, _) => {
                let ticks = if is_nanoseconds { time.whole } else { time.whole / 1000 };
                Cell::Moment { ticks, is_nanoseconds, is_utc: habits.is_utc() }
            }
            (_, true) => Cell::Number(time.since(Time::default())),
            _ => Cell::Whole(time.whole),
        }
    }

    /// The days from 1970 to `time`, if the clock has dates.
    pub fn date(&self, time: Time) -> Option<f64> {
        self.reading.habits.has_dates().then(|| time.days())
    }

    /// The names of the columns of output that say whose row it is: the time, and any group.
    pub fn keys(&self) -> Vec<String> {
        let shown =
            self.reading.time.iter().enumerate().filter(|it| self.reading.habits.shows(it.0));
        let time = match shown.map(|(_, name)| &**name).collect::<Vec<_>>().join(" ") {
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
            let name = spell_suffixes(column, channel);
            match name.strip_suffix(":leadlag").filter(|_| channel.lead_lag) {
                Some(name) => names.extend([format!("{name} (lead)"), format!("{name} (lag)")]),
                None if channel.role.period().is_some() => {
                    names.extend([format!("{name} (cosine)"), format!("{name} (sine)")]);
                }
                None => names.push(name),
            }
        }
        names
    }

    /// A length of time for people to read, with the unit if there is one.
    pub fn duration(&self, length: f64) -> String {
        let digits = rounded(length, 4);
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
            let (name, rate) = (name.escape_debug(), rounded(rate, 4));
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
        unit.map_or(1.0 / self.reading.step.unwrap_or(1.0), Unit::nanoseconds)
    }
}
