//! The first pass: the part each column plays, and its decimal mark.

use efmsig::__internal::SUFFIXES;

use super::body::{first_filled, for_each_record};
use super::layout::Layout;
use super::names::{Names, quoted};
use super::number::{Decimal, Tally, is_missing};
use super::source::Source;
use super::{Asked, Request, TimeColumn, clock};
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
    /// For each channel that was asked for, which of its meanings it has.
    pub meanings: Vec<usize>,
    /// The channels that are the clock, by their places.
    pub dated: Vec<usize>,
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
            survey.choose_channels(layout, &tallies, request.needs_channels)?;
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
        let mut survey = Self {
            time,
            first_times: Vec::new(),
            group: request.group.as_deref().map(|name| names.find(name)).transpose()?,
            channels: Vec::new(),
            meanings: Vec::new(),
            dated: Vec::new(),
            target: if request.target_is_optional { target.unwrap_or(None) } else { target? },
            decimals: vec![Decimal::Point; names.0.len()],
            decimal: None,
        };
        request.columns.iter().flatten().try_for_each(|asked| survey.add_channel(names, asked))?;
        Ok(survey)
    }

    /// Adds the first of `meanings` that the table has.
    fn add_channel(&mut self, names: &Names, meanings: &[Asked]) -> Result<()> {
        let find = |asked: &Asked| match (asked, self.time.first()) {
            (Asked::Column(name), _) => {
                names.find(name).map_err(|failure| match name.contains(':') {
                    true => Failure::input(format!("{failure}; {SUFFIXES}")),
                    false => failure,
                })
            }
            (Asked::Dates(name), Some(&clock))
                if name.is_empty() || self.time.contains(&names.find(name)?) =>
            {
                Ok(clock)
            }
            _ => Err(Failure::input(
                ":season, :weekday and :hour go with the clock, which must hold dates; see --time",
            )),
        };
        let mut found: Vec<_> = meanings.iter().map(find).collect();
        if let [Ok(whole), Ok(part)] = found[..] {
            note(format_args!(
                "read {} as the column {}; to put a suffix on {}, call it by its number, {}",
                quoted(meanings[0].name()),
                names.list([whole]),
                names.list([part]),
                part + 1
            ));
        }
        let meaning = found.iter().position(Result::is_ok).unwrap_or(found.len() - 1);
        let is_dated = matches!(meanings[meaning], Asked::Dates(_));
        self.dated.extend(is_dated.then_some(self.channels.len()));
        self.channels.push(found.swap_remove(meaning)?);
        self.meanings.push(meaning);
        Ok(())
    }

    /// The columns whose cells may be read as numbers.
    fn numeric_columns(&self) -> impl Iterator<Item = usize> {
        self.channels.iter().chain(&self.target).chain(&self.time).copied()
    }

    /// Makes every numeric column that has no other part a channel.
    fn choose_channels(
        &mut self,
        layout: &Layout,
        tallies: &[Tally],
        is_needed: bool,
    ) -> Result<()> {
        let names = &layout.names;
        let taken: Vec<_> = self.numeric_columns().chain(self.group).collect();
        let free = (0..tallies.len()).filter(|column| !taken.contains(column));
        let (channels, others): (Vec<_>, Vec<_>) =
            free.partition(|&column| tallies[column].is_numeric() && !names.is_index(column));
        if channels.is_empty() && is_needed {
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
        let mut message = match channels[..] {
            [] => "there is no channel".to_owned(),
            _ => format!("the channels are {}", names.list(channels.iter().copied())),
        };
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
