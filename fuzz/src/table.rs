//! Reads a table to its end, with options that the input gives.

use efmsig_tables::{
    Column, Decimal, FormatOptions, Missing, ReadOptions, Result, Selector, Table, TimeGrid, Unit,
    ValueKind, time_zone,
};

use crate::scratch_file;

/// The first line of an input, if it is like `?time=year,month&group=site&follow`.
pub struct Settings<'a>(&'a str);

impl<'a> Settings<'a> {
    /// The settings, and the rest of the input.
    pub fn split(input: &'a [u8]) -> (Self, &'a [u8]) {
        let Some(rest) = input.strip_prefix(b"?") else { return (Self(""), input) };
        let mut parts = rest.splitn(2, |&byte| byte == b'\n');
        let line = parts.next().and_then(|line| str::from_utf8(line).ok());
        (Self(line.unwrap_or_default()), parts.next().unwrap_or_default())
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        let mut pairs = self.0.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.find(|&(other, _)| other == key).map(|(_, value)| value)
    }

    /// Reads a file with these `contents`.
    pub fn read_file(&self, contents: &[u8]) {
        let path = scratch_file("table", contents);
        self.read(|options| Table::read(&path, options, &drop::<String>));
    }

    /// Reads a frame with so many `rows`.
    pub fn read_frame(&self, columns: impl Fn() -> Vec<Column>, rows: usize) {
        self.read(|options| {
            let options = ReadOptions { follow: false, ..options };
            Table::of_frame("frame", columns(), rows, options, &drop::<String>)
        });
    }

    /// With `again`, the table is read a second time, as a model that was fitted on it would.
    fn read(&self, open: impl Fn(ReadOptions) -> Result<Table>) {
        let Ok(table) = open(self.options()) else { return };
        let _ = self.go_through(&table);
        if self.get("again").is_some() {
            let options = ReadOptions { earlier: Some(&table.schema), ..ReadOptions::default() };
            let _ = open(options).and_then(|table| self.go_through(&table));
        }
    }

    fn go_through(&self, table: &Table) -> Result<()> {
        let (schema, mut cursors) = (&table.schema, table.cursors());
        if !table.is_followed() {
            table.validate(&cursors, &drop::<String>)?;
        }
        let every = self.get("every").and_then(|span| span.parse().ok());
        let every = every.and_then(|span| TimeGrid::every(span, schema).ok());
        let grid = every.or_else(|| table.grid_at(&self.list("at")?).ok());
        let mut observations = table.observations(&mut cursors, None, &drop::<String>)?;
        while let Some(observation) = observations.read()? {
            if let Some(grid) = &grid {
                let number = grid.first_from(observation.info.time);
                let _ = grid.time(number).map(|time| grid.label(number, time, schema));
            }
        }
        Ok(())
    }

    fn list(&self, key: &str) -> Option<Vec<String>> {
        Some(self.get(key)?.split_terminator(',').map(str::to_owned).collect())
    }

    /// Only such values as the command's flags let through.
    fn options(&self) -> ReadOptions<'static> {
        let (text, has) = (|key| self.get(key).map(str::to_owned), |key| self.get(key).is_some());
        let delimiter = self.get("delimiter").and_then(|text| text.bytes().next());
        let format = FormatOptions {
            date_format: self.get("format").and_then(|format| format.parse().ok()),
            timezone: text("zone").filter(|name| time_zone(name).is_ok()),
            decimal: self
                .get("decimal")
                .map(|mark| if mark == "," { Decimal::Comma } else { Decimal::Point }),
            na_values: self.list("na"),
            delimiter: delimiter.filter(|byte| byte.is_ascii() && !b"\"\r".contains(byte)),
            header_line: self.get("header").and_then(|line| line.parse().ok()),
            sheet: text("sheet"),
        };
        ReadOptions {
            format,
            time: self.list("time"),
            time_unit: self.get("unit").and_then(Unit::named),
            wants_dates: has("dates"),
            has_plain_numbers: has("plain"),
            group: text("group"),
            columns: self.list("columns").map(|names| names.iter().map(|n| selector(n)).collect()),
            allows_no_channel: has("search"),
            target: text("target"),
            missing: match self.get("missing") {
                Some("hold") => Missing::Hold,
                Some("error") => Missing::Error,
                _ => Missing::Skip,
            },
            passes_gaps: has("search"),
            follow: has("follow"),
            ..ReadOptions::default()
        }
    }
}

fn selector(text: &str) -> Vec<Selector> {
    let (name, kind) = match text.rsplit_once(':') {
        Some((name, "log")) => (name, ValueKind::Positive),
        Some((name, "cumsum")) => (name, ValueKind::Increment),
        Some((name, "ratio")) => (name, ValueKind::Ratio),
        Some((name, "season")) => (name, ValueKind::Date),
        _ => (text, ValueKind::Plain),
    };
    vec![Selector { name: name.to_owned(), kind }]
}
