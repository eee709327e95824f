//! The flags that say how a table is written, which columns make the path, and where results go.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use efmsig_tables::{DateFormat, Decimal, FormatOptions, Missing, Unit, time_zone};

use super::column::ColumnSpec;
use crate::failure::Result;

#[derive(Default, clap::Args)]
#[command(next_help_heading = "Columns")]
pub struct SeriesFlags {
    /// The clock, in one column or several, as in year,month,day [default: dates, a column named t
    /// or time, or the row number]
    #[arg(long, value_name = "COL", value_delimiter = ',')]
    pub time: Option<Vec<String>>,
    /// The channels, by name or number. Add :log, :cumsum (the column holds increments), :moves,
    /// :level, :squares or :leadlag, as in price:log:squares; or to the dates :season, :weekday or
    /// :hour [default: every other numeric column]
    #[arg(long, value_name = "COL,…", value_delimiter = ',')]
    pub columns: Option<Vec<ColumnSpec>>,
    /// The column that tells interleaved series apart
    #[arg(long, value_name = "COL")]
    pub group: Option<String>,
    /// The unit that rates are per [default: d, for dates]
    #[arg(long, value_name = "UNIT", ignore_case = true, value_parser = time_units())]
    pub time_unit: Option<Unit>,
    /// What to do with a row that lacks a value [default: skip; hold for a fit that finds its own
    /// model]
    #[arg(long, value_name = "RULE", value_parser = missing_rules())]
    pub missing: Option<Missing>,
}

#[derive(clap::Args)]
pub struct OutputFlags {
    /// Write to this file: CSV, or what .tsv, .csv.gz, .parquet or .npy asks for
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Give only the last row of each series
    #[arg(long)]
    pub last: bool,
    /// Answer each row as it arrives, as from tail -f
    #[arg(long, conflicts_with_all = ["output", "last", "plot", "sheet"])]
    pub follow: bool,
    /// Draw the results against time
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    pub plot: Option<PathBuf>,
    /// Name the letters, the kernel and the SIMD level
    #[arg(short, long)]
    pub verbose: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Continuing a run")]
pub struct StateFlags {
    /// Save where each series has got to
    #[arg(long, value_name = "FILE")]
    pub save_state: Option<PathBuf>,
    /// Continue from a saved state, which also supplies the flags that are left out
    #[arg(long, value_name = "FILE")]
    pub resume: Option<PathBuf>,
}

/// Flags that override what is otherwise worked out from the file.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "How the file is written (detected if not given)")]
pub struct FormatFlags {
    /// dmy, mdy, ymd, number, epoch-s, epoch-ms, epoch-us, epoch-ns, or a pattern such as %d/%m/%Y
    #[arg(long, value_name = "FORMAT")]
    date_format: Option<DateFormat>,
    /// The zone whose local times the table has, such as Europe/Paris [default: times are as written]
    #[arg(long, value_name = "ZONE", value_parser = |name: &str| time_zone(name).map(|_| name.to_owned()))]
    timezone: Option<String>,
    /// The decimal mark
    #[arg(long, value_name = "MARK", value_parser = decimal_marks())]
    decimal: Option<Decimal>,
    /// More cells that stand for a missing value, as in -9999,-
    #[arg(long, value_name = "CELL,…", value_delimiter = ',', allow_hyphen_values = true)]
    na_values: Option<Vec<String>>,
    /// The character between cells, or tab, or space
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<u8>,
    /// The line that holds the names of the columns; 0 for none
    #[arg(long, value_name = "N")]
    header_line: Option<u64>,
    /// The sheet of a workbook, by name or number [default: the first]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

impl FormatFlags {
    pub fn options(&self) -> FormatOptions {
        let Self { date_format, timezone, decimal, na_values, delimiter, header_line, sheet } =
            self.clone();
        FormatOptions { date_format, timezone, decimal, na_values, delimiter, header_line, sheet }
    }
}

/// The `value_parser` of `--missing`.
pub fn missing_rules() -> impl TypedValueParser<Value = Missing> {
    let rules = [
        PossibleValue::new("skip").help("Leave the row out; its time still passes"),
        PossibleValue::new("hold").help("Repeat the last value"),
        PossibleValue::new("error").help("Stop"),
    ];
    PossibleValuesParser::new(rules).map(|name| match &*name {
        "skip" => Missing::Skip,
        "hold" => Missing::Hold,
        _ => Missing::Error,
    })
}

fn time_units() -> impl TypedValueParser<Value = Unit> {
    let units = Unit::NAMES.map(|(_, symbol, names)| PossibleValue::new(symbol).aliases(names));
    PossibleValuesParser::new(units).map(|name| Unit::named(&name).expect("it is one of the names"))
}

fn decimal_marks() -> impl TypedValueParser<Value = Decimal> {
    let marks = [
        PossibleValue::new("point").alias(".").help("1,234.5"),
        PossibleValue::new("comma").alias(",").help("1.234,5"),
    ];
    PossibleValuesParser::new(marks).map(|name| match &*name {
        "point" | "." => Decimal::Point,
        _ => Decimal::Comma,
    })
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected one ASCII character other than a quote, or tab, or space"),
    }
}
