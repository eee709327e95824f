//! The first pass: the part each column plays, and how its numbers are written.

use efmsig_transform::internal::SUFFIXES;

use super::body::{Rest, for_each_record};
use super::layout::Layout;
use super::names::{Names, quoted};
use super::number::{Decimal, Tally};
use super::parts::Clock;
use super::source::Source;
use super::style::Style;
use super::time::DateFormat;
use super::{Asked, Request, TimeColumn, clock};
use crate::failure::{Failure, Result, note};

/// Columns that are not read are looked at for this many rows, as a clue to the decimal mark.
const GLANCE_ROWS: usize = 500;

pub struct Survey {
    pub clock: Clock,
    /// The first cells of the clock that are not missing.
    pub first_times: Vec<String>,
    pub group: Option<usize>,
    pub channels: Vec<usize>,
    /// For each channel that was asked for, which of its meanings it has.
    pub meanings: Vec<usize>,
    /// The channels that are the clock, by their places.
    pub dated: Vec<usize>,
    pub target: Option<usize>,
    /// One a column.
    pub styles: Vec<Style>,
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
        let rest = for_each_record(source, layout, Some("surveying"), |record| {
            rows += 1;
            for &column in if rows <= GLANCE_ROWS { &all } else { &read } {
                // Dates would be slow to tally, and tell nothing.
                let tally = &mut tallies[column];
                if rows <= GLANCE_ROWS
                    || tally.numbers > 0
                    || !survey.clock.columns.contains(&column)
                {
                    tally.add(record.cell(column), record.line, &layout.absent);
                }
            }
            if survey.first_times.len() < GLANCE_ROWS {
                let time = survey.clock.text(record, layout, &mut buffer);
                survey.first_times.extend(time.map(|(text, _)| text.to_owned()));
            }
            Ok(())
        })?;
        rest.iter().for_each(Rest::tell);

        if request.columns.is_none() {
            survey.choose_channels(layout, &tallies, request)?;
        }
        survey.settle_decimals(layout, request, &tallies)?;
        Ok(survey)
    }

    fn find_columns(layout: &Layout, request: &Request) -> Result<Self> {
        let names = &layout.names;
        let target = request.target.as_deref().map(|name| names.find(name)).transpose();
        let target = if request.target_is_optional { target.unwrap_or(None) } else { target? };
        let group = request.group.as_deref().map(|name| names.find(name)).transpose()?;
        let asked = request.columns.iter().flatten().filter_map(|meanings| {
            meanings.iter().find_map(|it| {
                matches!(it, Asked::Column(_)).then(|| names.find(it.name()).ok())?
            })
        });
        let (format, taken) =
            (request.spelling.date_format.as_ref(), asked.chain(target).chain(group).collect());
        let pattern =
            request.earlier.date_format.as_ref().filter(|it| matches!(it, DateFormat::Pattern(_)));
        let search = clock::Search { layout, format: format.or(pattern), group, taken };
        let clock = match &request.time {
            TimeColumn::Detect => search.find(),
            TimeColumn::Named(wanted) => {
                let columns =
                    wanted.iter().map(|name| names.find(name)).collect::<Result<Vec<_>>>()?;
                match &request.earlier.time_parts {
                    parts if parts.len() == columns.len() => {
                        Clock { columns, parts: parts.clone() }
                    }
                    _ => search.assemble(columns),
                }
            }
        };
        let mut survey = Self {
            clock,
            first_times: Vec::new(),
            group,
            channels: Vec::new(),
            meanings: Vec::new(),
            dated: Vec::new(),
            target,
            styles: vec![Style::PLAIN; names.0.len()],
            decimal: None,
        };
        request.columns.iter().flatten().try_for_each(|asked| survey.add_channel(names, asked))?;
        Ok(survey)
    }

    /// Adds the first of `meanings` that the table has.
    fn add_channel(&mut self, names: &Names, meanings: &[Asked]) -> Result<()> {
        let find = |asked: &Asked| match (asked, self.clock.columns.first()) {
            (Asked::Column(name), _) => {
                names.find(name).map_err(|failure| match name.contains(':') {
                    true => Failure::input(format!("{failure}; {SUFFIXES}")),
                    false => failure,
                })
            }
            (Asked::Dates(name), Some(&clock))
                if name.is_empty() || self.clock.columns.contains(&names.find(name)?) =>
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

    /// The column of each value in a row.
    pub fn values(&self) -> impl Iterator<Item = usize> {
        self.channels.iter().copied().chain(self.target)
    }

    /// The columns whose cells may be read as numbers.
    fn numeric_columns(&self) -> impl Iterator<Item = usize> {
        self.values().chain(self.clock.columns.iter().copied())
    }

    /// Makes every numeric column that has no other part a channel.
    fn choose_channels(
        &mut self,
        layout: &Layout,
        tallies: &[Tally],
        request: &Request,
    ) -> Result<()> {
        let names = &layout.names;
        let taken: Vec<_> = self.numeric_columns().chain(self.group).collect();
        let free = (0..tallies.len()).filter(|column| !taken.contains(column));
        let (channels, others): (Vec<_>, Vec<_>) =
            free.partition(|&column| tallies[column].is_numeric() && !names.is_index(column));
        if let Some(&column) = others
            .iter()
            .find(|&&it| request.follow && tallies[it].texts == 0 && !names.is_index(it))
        {
            let message =
                "the first row has no value to tell a channel by; name the channels with --columns";
            return Err(names.fault(layout.head[0].line, column, message));
        }
        if channels.is_empty() && request.needs_channels {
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
            let decimal =
                match (given.or(Tally::decimal([tally])).or(self.decimal), &tally.ambiguous) {
                    (Some(decimal), _) => decimal,
                    (None, None) => Decimal::Point,
                    (None, Some((line, cell))) => {
                        *self.decimal.insert(by_custom(layout, *line, column, cell)?)
                    }
                };
            let is_decimal_known = !request.follow || self.decimal.is_some();
            let style = Style { is_decimal_known, ..tally.style(decimal) };
            if let Some((line, cell)) = &tally.dressed
                && let Ok(value) = style.read(cell, &layout.absent)
            {
                note(format_args!("read {} on line {line} as {value}", quoted(cell)));
            }
            self.styles[column] = style;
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
