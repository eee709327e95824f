//! The first pass: the part each column plays, and its decimal mark.

use super::body::{first_filled, for_each_record};
use super::layout::Layout;
use super::names::quoted;
use super::number::{Decimal, Tally, is_missing};
use super::source::Source;
use super::{Request, TimeColumn, clock};
use crate::failure::{Failure, Result, note};

/// Columns that are not read are looked at for this many rows, as a clue to the decimal mark.
const GLANCE_ROWS: usize = 500;

pub struct Survey {
    /// No column, one, or a date and a time of day.
    pub time: Vec<usize>,
    /// The first cells of the clock that are not missing.
    pub first_times: Vec<String>,
    pub group: Option<usize>,
    pub channels: Vec<usize>,
    pub target: Option<usize>,
    /// The mark of each column.
    pub decimals: Vec<Decimal>,
    /// The mark that the table as a whole shows, if any.
    pub decimal: Option<Decimal>,
}

impl Survey {
    pub fn take(source: &mut Source, layout: &Layout, request: &Request) -> Result<Self> {
        let mut survey = Self::find_columns(layout, request)?;
        let width = layout.names.0.len();
        let is_read = |column: &usize| {
            request.columns.is_none() || survey.numeric_columns().any(|c| c == *column)
        };
        let (all, read): (Vec<_>, Vec<_>) =
            ((0..width).collect(), (0..width).filter(is_read).collect());

        let mut tallies = vec![Tally::default(); width];
        let (mut rows, mut buffer) = (0, String::new());
        let footnote = for_each_record(source, layout, "surveying", |record| {
            rows += 1;
            for &column in if rows <= GLANCE_ROWS { &all } else { &read } {
                // Dates would be slow to tally, and tell nothing.
                let tally = &mut tallies[column];
                if rows <= GLANCE_ROWS || tally.numbers > 0 || !survey.time.contains(&column) {
                    tally.add(record.cell(column), record.line);
                }
            }
            if !survey.time.is_empty() && survey.first_times.len() < GLANCE_ROWS {
                let cell = record.joined(&survey.time, &mut buffer);
                survey.first_times.extend((!is_missing(cell)).then(|| cell.to_owned()));
            }
            Ok(())
        })?;
        if let Some(record) = footnote {
            let text = quoted(first_filled(&record).1);
            note(format_args!("left out the footnote from line {}: {text}", record.line));
        }

        if request.columns.is_none() {
            survey.choose_channels(layout, &tallies)?;
        }
        survey.settle_decimals(layout, request, &tallies)?;
        Ok(survey)
    }

    fn find_columns(layout: &Layout, request: &Request) -> Result<Self> {
        let names = &layout.names;
        let find_all =
            |wanted: &[String]| wanted.iter().map(|name| names.find(name)).collect::<Result<_>>();
        let time = match &request.time {
            TimeColumn::Detect => clock::find(layout, request.spelling.date_format.as_ref()),
            TimeColumn::Named(wanted) => find_all(wanted)?,
        };
        let target = request.target.as_deref().map(|name| names.find(name)).transpose();
        Ok(Self {
            time,
            first_times: Vec::new(),
            group: request.group.as_deref().map(|name| names.find(name)).transpose()?,
            channels: find_all(request.columns.as_deref().unwrap_or_default())?,
            target: if request.target_is_optional { target.unwrap_or(None) } else { target? },
            decimals: vec![Decimal::Point; names.0.len()],
            decimal: None,
        })
    }

    /// The columns whose cells may be read as numbers.
    fn numeric_columns(&self) -> impl Iterator<Item = usize> {
        self.channels.iter().chain(&self.target).chain(&self.time).copied()
    }

    /// Makes every numeric column that has no other part a channel.
    fn choose_channels(&mut self, layout: &Layout, tallies: &[Tally]) -> Result<()> {
        let names = &layout.names;
        let taken: Vec<_> = self.numeric_columns().chain(self.group).collect();
        let free = (0..tallies.len()).filter(|column| !taken.contains(column));
        let (channels, others): (Vec<_>, Vec<_>) =
            free.partition(|&column| tallies[column].is_numeric() && !names.is_index(column));
        if channels.is_empty() {
            let example = others.first().map(|&column| {
                let (first, name) = (&layout.head[0], names.list([column]));
                format!(" ({name} has {} on line {})", quoted(first.cell(column)), first.line)
            });
            return Err(Failure::input(format!(
                "no column of numbers is left to be a channel{}; the columns are {}",
                example.unwrap_or_default(),
                names.list(0..tallies.len())
            )));
        }
        let mut message = format!("the channels are {}", names.list(channels.iter().copied()));
        if !others.is_empty() {
            message += &format!("; left out as an index or not numbers: {}", names.list(others));
        }
        note(message);
        self.channels = channels;
        Ok(())
    }

    fn settle_decimals(
        &mut self,
        layout: &Layout,
        request: &Request,
        tallies: &[Tally],
    ) -> Result<()> {
        let given = request.spelling.decimal;
        let shown = Tally::decimal(tallies.iter().filter(|tally| tally.is_numeric()));
        self.decimal = given.or(shown).or(request.earlier.decimal);
        for column in self.numeric_columns().collect::<Vec<_>>() {
            let tally = &tallies[column];
            self.decimals[column] =
                match (given.or(Tally::decimal([tally])).or(self.decimal), &tally.ambiguous) {
                    (Some(decimal), _) => decimal,
                    (None, None) => Decimal::Point,
                    (None, Some((line, cell))) => {
                        *self.decimal.insert(by_custom(layout, *line, column, cell)?)
                    }
                };
        }
        Ok(())
    }
}

/// The mark that goes with the delimiter, for a table with only cells like 1,234 to tell by.
fn by_custom(layout: &Layout, line: u64, column: usize, cell: &str) -> Result<Decimal> {
    let decimal = match (layout.delimiter, cell.contains(',')) {
        (b';', true) => Decimal::Comma,
        (b';', false) | (b',', true) => Decimal::Point,
        (_, false) => return Ok(Decimal::Point),
        (_, true) => {
            let message = format!(
                "the comma in {} may mark decimals or thousands; pass --decimal comma or --decimal point",
                quoted(cell)
            );
            return Err(layout.names.fault(line, column, message));
        }
    };
    let value = decimal.parse(cell).unwrap_or_default();
    note(format_args!("read {} on line {line} as {value}; --decimal changes that", quoted(cell)));
    Ok(decimal)
}
