//! What a caller asks of a table.

use std::collections::HashMap;

use crate::number::Decimal;
use crate::schema::{Conventions, Missing, Schema};
use crate::time::{DateFormat, Time, Unit};

/// What to read from a table. By default: every numeric column, on the clock that is detected.
#[derive(Clone, Default)]
pub struct ReadOptions<'a> {
    /// How the file is written.
    pub format: FormatOptions,
    /// How an earlier table was read. It fills in `time`, `time_unit`, `group` and `format` where they
    /// are not given, and settles what this table is too short to show. The clocks must be of one kind.
    pub earlier: Option<&'a Schema>,
    /// The columns of the clock: `None` to detect them, and an empty list for the row number.
    pub time: Option<Vec<String>>,
    /// The unit in which time is measured. For dates the default is a day.
    pub time_unit: Option<Unit>,
    /// Whether the caller needs dates, so that large integers are taken to count from 1970. A
    /// `time_unit` implies it.
    pub wants_dates: bool,
    /// Whether a clock whose cells have the type of numbers is never taken to spell dates.
    pub has_plain_numbers: bool,
    /// The column that tells interleaved series apart.
    pub group: Option<String>,
    /// For each channel, some alternatives, of which the first that the table has is read. `None` for
    /// every numeric column that is not the clock, the group or the target.
    pub columns: Option<Vec<Vec<Selector>>>,
    /// A column of text with up to this many labels is a channel too, whose values are their places.
    pub most_labels: usize,
    /// For each channel, the labels that it had in an earlier table. One with none holds numbers.
    pub labels: Vec<Vec<String>>,
    /// Whether a table may turn out to have no such column.
    pub allows_no_channel: bool,
    /// What to add to the error when a name with a colon in it is not found.
    pub colon_advice: Option<&'a str>,
    /// A column that is passed on beside the channels, and whose gaps skip no row.
    pub target: Option<String>,
    /// Whether the table may lack that column.
    pub target_is_optional: bool,
    /// What to do with a row that lacks a value.
    pub missing: Missing,
    /// Whether the caller holds values itself, so that [`Missing::Hold`] passes each gap on as NaN.
    pub passes_gaps: bool,
    /// The time at which an earlier table left each group, by its label. It tells which of a repeated
    /// hour is meant when daylight saving ends.
    pub ends: HashMap<String, Time>,
    /// Whether each row is wanted as it arrives. Only the first is then read ahead.
    pub follow: bool,
    /// Whether a table that runs newest first is refused, where it would be read backwards.
    pub needs_oldest_first: bool,
}

impl ReadOptions<'_> {
    /// Takes what is not given from the earlier table.
    pub(crate) fn with_defaults(mut self) -> Self {
        self.wants_dates |= self.time_unit.is_some();
        if let Some(earlier) = self.earlier {
            self.time.get_or_insert_with(|| earlier.time.clone());
            self.time_unit = self.time_unit.or(earlier.time_unit);
            self.group = self.group.or_else(|| earlier.group.clone());
        }
        self
    }

    /// The zone whose local times the table has, if that is known.
    pub(crate) fn timezone(&self) -> Option<String> {
        self.format.timezone.clone().or_else(|| self.earlier?.conventions.timezone.clone())
    }

    /// The cells that stand for a missing value, beyond the usual ones.
    pub(crate) fn na_values(&self) -> Vec<String> {
        self.format.na_values.clone().unwrap_or_else(|| self.earlier_conventions().na_values)
    }

    /// The conventions of the earlier table; without one, none are known.
    pub(crate) fn earlier_conventions(&self) -> Conventions {
        self.earlier.map(|earlier| earlier.conventions.clone()).unwrap_or_default()
    }
}

/// Where a channel's values are, and what they stand for.
#[derive(Clone)]
pub struct Selector {
    /// A column's name, or its number from 1.
    pub name: String,
    /// What its values stand for.
    pub kind: ValueKind,
}

/// What a channel's values stand for. It decides what is valid, and what a gap or a skipped row means.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum ValueKind {
    /// Any number, which stands until the next.
    #[default]
    Plain,
    /// The same above 0, since its logarithm will be taken.
    Positive,
    /// A change since the row before. Those of skipped rows are added to the next, and a gap is 0.
    Increment,
    /// A ratio to the row before, above 0. Those of skipped rows multiply the next, and a gap is 1.
    Ratio,
    /// The clock, in days since 1970. The name is empty, or that of one of the clock's columns.
    Date,
}

impl ValueKind {
    /// The kind of a column whose values are added up, or whose logarithm is taken.
    pub fn of(is_summed: bool, is_logged: bool) -> Self {
        match (is_summed, is_logged) {
            (true, true) => Self::Ratio,
            (true, false) => Self::Increment,
            (false, true) => Self::Positive,
            (false, false) => Self::Plain,
        }
    }

    /// Whether a value is relative to the row before.
    pub(crate) fn is_change(self) -> bool {
        matches!(self, Self::Increment | Self::Ratio)
    }
}

/// How a file is written. Whatever is `None` is detected.
#[derive(Clone, Default)]
pub struct FormatOptions {
    /// How times are written.
    pub date_format: Option<DateFormat>,
    /// The zone whose local times the table has, such as `Europe/Paris`. Without one, times are as written.
    pub timezone: Option<String>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// More cells that stand for a missing value.
    pub na_values: Option<Vec<String>>,
    /// The byte between cells. A space stands for any run of spaces.
    pub delimiter: Option<u8>,
    /// The line that holds the names of the columns, from 1; 0 for none.
    pub header_line: Option<u64>,
    /// The sheet of a workbook, by name or number.
    pub sheet: Option<String>,
}
