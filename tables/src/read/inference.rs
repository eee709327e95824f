//! The first pass: what each column is used for, and how its numbers are written.

use super::labels::LabelStats;
use crate::clock::{Clock, ClockDetector};
use crate::error::{Error, Result};
use crate::layout::{ColumnNames, DataRows, Layout};
use crate::message::quoted;
use crate::number::{Decimal, NumberFormat, NumberStats};
use crate::options::{ReadOptions, Selector, ValueKind};
use crate::reporter::Reporter;
use crate::source::{ColumnType, Need, Source};
use crate::time::DateFormat;
use crate::value::UNCALCULATED;

/// Columns that are not read are looked at for this many rows, as a clue to the decimal mark.
const SAMPLE_ROWS: usize = 500;

/// What the first pass finds. Columns are counted from 0.
pub struct Inference {
    pub clock: Clock,
    /// The first cells of the clock that are not missing.
    pub first_times: Vec<String>,
    pub group: Option<usize>,
    pub channels: Vec<usize>,
    /// For each channel that was asked for, which of its selectors matched.
    pub matches: Vec<usize>,
    /// One per channel.
    pub kinds: Vec<ValueKind>,
    /// One list per channel, which is empty if it holds numbers.
    pub labels: Vec<Vec<String>>,
    pub target: Option<usize>,
    /// One per column.
    pub number_formats: Vec<NumberFormat>,
    /// The mark that the table as a whole shows, if any.
    pub decimal: Option<Decimal>,
}

impl Inference {
    pub fn infer(
        source: &mut dyn Source,
        layout: &Layout,
        options: &ReadOptions,
        reporter: &dyn Reporter,
    ) -> Result<Self> {
        let mut inference = Self::find_columns(layout, options, reporter)?;
        inference.check_types(layout)?;
        let width = layout.names.cells.len();
        let mut all_stats = vec![NumberStats::default(); width];
        let mut all_labels =
            vec![LabelStats::default(); if options.most_labels > 0 { width } else { 0 }];
        let (mut rows, mut buffer) = (0, String::new());
        let mut surveyed: Vec<usize> = (0..width).collect();
        let progress = reporter.progress("surveying", source.size());
        let mut data = DataRows::new(source, layout, Some(progress))?;
        while let Some(record) = data.read(source)? {
            for &column in &surveyed {
                all_stats[column].add_cell(record, column, &layout.na_values);
                if let Some(labels) = all_labels.get_mut(column).filter(|own| own.is_open()) {
                    labels.add_cell(record, column, &layout.na_values, options.most_labels);
                }
            }
            if inference.first_times.len() < SAMPLE_ROWS {
                let time = inference.clock.text(record, layout, &mut buffer);
                inference.first_times.extend(time.map(|(text, _)| text.to_owned()));
            }
            rows += 1;
            if rows % SAMPLE_ROWS == 0 {
                surveyed.retain(|&column| {
                    inference.is_open(column, &all_stats[column], layout, options)
                });
                let lacks_times = !inference.clock.columns.is_empty()
                    && inference.first_times.len() < SAMPLE_ROWS;
                if !layout.declared.is_empty() {
                    if surveyed.is_empty() && !lacks_times {
                        break;
                    }
                    let mut needs = vec![Need::Nothing; width];
                    surveyed.iter().for_each(|&column| needs[column] = Need::Value);
                    inference
                        .clock
                        .columns
                        .iter()
                        .filter(|_| lacks_times)
                        .for_each(|&column| needs[column] = Need::Spelling);
                    source.narrow(&needs);
                }
            }
        }
        data.finish(reporter);

        let labels_of = |column: usize| {
            let own = all_labels.get(column).filter(|_| !all_stats[column].is_numeric());
            own.map(|own| own.labels(options.most_labels)).unwrap_or_default()
        };
        if options.columns.is_none() {
            let has_labels = |column: usize| !labels_of(column).is_empty();
            inference.choose_channels(layout, &all_stats, &has_labels, options, reporter)?;
        }
        inference.labels.resize(inference.channels.len(), Vec::new());
        for (place, labels) in inference.labels.iter_mut().enumerate() {
            if labels.is_empty() && inference.kinds[place] == ValueKind::Plain {
                *labels = labels_of(inference.channels[place]);
            }
        }
        inference.infer_number_formats(layout, options, &all_stats, reporter)?;
        Ok(inference)
    }

    /// Whether later rows may still tell something of a column whose first rows gave these `stats`.
    fn is_open(
        &self,
        column: usize,
        stats: &NumberStats,
        layout: &Layout,
        options: &ReadOptions,
    ) -> bool {
        let is_free =
            options.columns.is_none() && (layout.declared.is_empty() || self.group != Some(column));
        let is_read = is_free || self.numeric_columns().any(|other| other == column);
        is_read
            && match layout.column_type(column) {
                // Dates would be slow to count as numbers, and tell nothing.
                ColumnType::Mixed => stats.numbers > 0 || !self.clock.columns.contains(&column),
                ColumnType::Numbers => stats.numbers == 0,
                _ => false,
            }
    }

    /// Refuses a column whose type will not do for the use that it is asked for.
    fn check_types(&self, layout: &Layout) -> Result<()> {
        let name = |column| layout.names.list([column]);
        for (place, column) in self.values().enumerate() {
            if self.kinds.get(place) != Some(&ValueKind::Date)
                && let Some(what) = layout.column_type(column).other_than_numbers()
            {
                return Err(Error::input(format!(
                    "column {} must hold real numbers, but holds {what}",
                    name(column)
                )));
            }
        }
        self.keys().try_for_each(|column| match layout.column_type(column) {
            ColumnType::Unusable(what) => Err(Error::input(format!(
                "column {} holds {what}, which can be neither times nor labels",
                name(column)
            ))),
            _ => Ok(()),
        })
    }

    fn find_columns(
        layout: &Layout,
        options: &ReadOptions,
        reporter: &dyn Reporter,
    ) -> Result<Self> {
        let names = &layout.names;
        let target = options.target.as_deref().map(|name| names.find(name)).transpose();
        let target = if options.target_is_optional { target.unwrap_or(None) } else { target? };
        let group = options.group.as_deref().map(|name| names.find(name)).transpose()?;
        let asked = options.columns.iter().flatten().filter_map(|selectors| {
            let mut columns = selectors.iter().filter(|selector| selector.kind != ValueKind::Date);
            columns.find_map(|selector| names.find(&selector.name).ok())
        });
        let (format, taken) =
            (options.format.date_format.as_ref(), asked.chain(target).chain(group).collect());
        let earlier = options.earlier_conventions();
        let pattern =
            earlier.date_format.as_ref().filter(|format| matches!(format, DateFormat::Pattern(_)));
        let detector = ClockDetector { layout, format: format.or(pattern), group, taken };
        let clock = match &options.time {
            None => detector.find(),
            Some(wanted) => {
                let columns =
                    wanted.iter().map(|name| names.find(name)).collect::<Result<Vec<_>>>()?;
                match &earlier.time_parts {
                    components if components.len() == columns.len() => {
                        Clock { columns, components: components.clone() }
                    }
                    _ => detector.assemble(columns),
                }
            }
        };
        let mut inference = Self {
            clock,
            first_times: Vec::new(),
            group,
            channels: Vec::new(),
            matches: Vec::new(),
            kinds: Vec::new(),
            labels: options.labels.clone(),
            target,
            number_formats: vec![NumberFormat::PLAIN; names.cells.len()],
            decimal: None,
        };
        for selectors in options.columns.iter().flatten() {
            inference.add_channel(names, selectors, options.colon_advice, reporter)?;
        }
        Ok(inference)
    }

    /// Adds a channel by the first of `selectors` that the table has.
    fn add_channel(
        &mut self,
        names: &ColumnNames,
        selectors: &[Selector],
        colon_advice: Option<&str>,
        reporter: &dyn Reporter,
    ) -> Result<()> {
        if selectors.is_empty() {
            return Err(Error::input("a channel names no column"));
        }
        let find = |Selector { name, kind }: &Selector| match self.clock.columns.first() {
            _ if *kind != ValueKind::Date => names.find(name).map_err(|error| match colon_advice {
                Some(advice) if name.contains(':') => Error::input(format!("{error}; {advice}")),
                _ => error,
            }),
            Some(&clock) if name.is_empty() || self.clock.columns.contains(&names.find(name)?) => {
                Ok(clock)
            }
            _ => Err(Error::input(
                ":season, :weekday and :hour go with the clock, which must hold dates; see --time",
            )),
        };
        let mut found: Vec<_> = selectors.iter().map(find).collect();
        if let [Ok(whole), Ok(part)] = found[..] {
            reporter.note(format!(
                "read {} as the column {}; to put a suffix on {}, call it by its number, {}",
                quoted(&selectors[0].name),
                names.list([whole]),
                names.list([part]),
                part + 1
            ));
        }
        let matched = found.iter().position(Result::is_ok).unwrap_or(found.len() - 1);
        self.kinds.push(selectors[matched].kind);
        self.channels.push(found.swap_remove(matched)?);
        self.matches.push(matched);
        Ok(())
    }

    /// The column of each value in a row.
    pub fn values(&self) -> impl Iterator<Item = usize> {
        self.channels.iter().copied().chain(self.target)
    }

    /// The columns that say whose row it is: those of the clock, and any group.
    pub fn keys(&self) -> impl Iterator<Item = usize> {
        self.clock.columns.iter().copied().chain(self.group)
    }

    /// The columns whose cells may be read as numbers.
    fn numeric_columns(&self) -> impl Iterator<Item = usize> {
        let numbers =
            self.values().enumerate().filter(|&(place, _)| self.labels_at(place).is_none());
        numbers.map(|(_, column)| column).chain(self.clock.columns.iter().copied())
    }

    /// The labels of the value at this `place` in a row, unless that is a number.
    #[inline]
    pub fn labels_at(&self, place: usize) -> Option<&[String]> {
        self.labels.get(place).filter(|labels| !labels.is_empty()).map(Vec::as_slice)
    }

    /// Makes a channel of every column that has no other use, if it is numeric or `has_labels`.
    fn choose_channels(
        &mut self,
        layout: &Layout,
        all_stats: &[NumberStats],
        has_labels: &dyn Fn(usize) -> bool,
        options: &ReadOptions,
        reporter: &dyn Reporter,
    ) -> Result<()> {
        let names = &layout.names;
        let taken: Vec<_> = self.numeric_columns().chain(self.group).collect();
        let free = (0..all_stats.len())
            .filter(|&column| !taken.contains(&column) && !layout.is_declared_index(column));
        let (channels, mut others): (Vec<_>, Vec<_>) = free.partition(|&column| {
            (all_stats[column].is_numeric() || has_labels(column)) && !names.is_index(column)
        });
        if let Some(&column) = others.iter().find(|&&column| {
            options.follow && all_stats[column].texts == 0 && !names.is_index(column)
        }) {
            let message =
                "the first row has no value to tell a channel by; name the channels with --columns";
            return Err(names.fault(layout.head[0].line, column, message));
        }
        others.retain(|&column| {
            let cause = match layout.column_type(column).other_than_numbers() {
                Some(what) => format!(", which holds {what}"),
                None if all_stats[column].uncalculated > 0 => format!(": {UNCALCULATED}"),
                None => return true,
            };
            reporter.note(format!("left out {}{cause}", names.list([column])));
            false
        });
        if channels.is_empty() && !options.allows_no_channel {
            let example = others.first().map(|&column| {
                let (first, name) = (&layout.head[0], names.list([column]));
                format!(" ({name} has {} on line {})", quoted(first.cell(column)), first.line)
            });
            return Err(Error::input(format!(
                "no column of numbers is left to be a channel{}; the columns are {}",
                example.unwrap_or_default(),
                names.list(0..all_stats.len())
            )));
        }
        let message = match channels[..] {
            [] => "there is no channel".to_owned(),
            _ => format!("the channels are {}", names.list(channels.iter().copied())),
        };
        match others.is_empty() {
            true => reporter.routine(message),
            false => reporter.note(format!(
                "{message}; left out as an index or not numbers: {}",
                names.list(others)
            )),
        }
        self.kinds = vec![ValueKind::Plain; channels.len()];
        self.channels = channels;
        Ok(())
    }

    fn infer_number_formats(
        &mut self,
        layout: &Layout,
        options: &ReadOptions,
        all_stats: &[NumberStats],
        reporter: &dyn Reporter,
    ) -> Result<()> {
        let given = options.format.decimal;
        let shown = NumberStats::decimal(all_stats.iter().filter(|stats| stats.is_numeric()));
        self.decimal = given.or(shown).or(options.earlier_conventions().decimal);
        for column in self.numeric_columns().collect::<Vec<_>>() {
            let stats = &all_stats[column];
            let decimal = match (
                given.or(NumberStats::decimal([stats])).or(self.decimal),
                &stats.ambiguous,
            ) {
                (Some(decimal), _) => decimal,
                (None, None) => Decimal::Point,
                (None, Some((line, cell))) => {
                    *self.decimal.insert(customary_decimal(layout, *line, column, cell, reporter)?)
                }
            };
            let is_decimal_known = !options.follow || self.decimal.is_some();
            let number_format = NumberFormat { is_decimal_known, ..stats.number_format(decimal) };
            if let Some((line, cell)) = &stats.affixed
                && let Ok(value) = number_format.read(cell, &layout.na_values)
            {
                reporter.note(format!("read {} on line {line} as {value}", quoted(cell)));
            }
            self.number_formats[column] = number_format;
        }
        Ok(())
    }
}

/// The mark that goes with the delimiter, for a table with only cells like 1,234 to tell by.
fn customary_decimal(
    layout: &Layout,
    line: u64,
    column: usize,
    cell: &str,
    reporter: &dyn Reporter,
) -> Result<Decimal> {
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
    reporter
        .note(format!("read {} on line {line} as {value}; --decimal changes that", quoted(cell)));
    Ok(decimal)
}
