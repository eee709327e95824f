//! One sheet of an Excel workbook.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::lines::{CHUNK, LineReader, ROW_LIMIT};
use super::typed::{CsvCopy, guarded, too_large};
use crate::error::{Error, Result};
use crate::layout::folded;
use crate::message::quoted;
use crate::reporter::Reporter;

/// The most bytes in the sheets, which are streamed, and in the other parts, which are held in memory.
const LIMITS: [u64; 2] = [1 << 31, 1 << 28];
/// The rows and the columns that a sheet can have.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

pub fn open(file: File, wanted: Option<&str>, reporter: &dyn Reporter) -> Result<LineReader> {
    guarded("workbook", || {
        check_sizes(&file)?;
        let mut workbook = Xlsx::new(BufReader::new(file)).map_err(damaged)?;
        let sheets =
            workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let (names, shown): (Vec<String>, Vec<bool>) = sheets
            .map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible))
            .unzip();
        let listed = names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
        let choices = match wanted {
            Some(wanted) => vec![find(&names, wanted).ok_or_else(|| {
                Error::input(format!("no sheet {}; the sheets are {listed}", quoted(wanted)))
            })?],
            None => (0..names.len()).filter(|&sheet| shown[sheet]).collect(),
        };
        for name in choices.into_iter().map(|sheet| &names[sheet]) {
            let (mut first, mut end) = (u32::MAX, 0);
            for_each_cell(&mut workbook, name, |(_, column), _| {
                (first, end) = (first.min(column), end.max(column + 1));
                Ok(())
            })?;
            if first < end {
                if wanted.is_none() && names.len() > 1 {
                    reporter.note(format!(
                        "read the sheet {}; --sheet takes one of {listed}",
                        quoted(name)
                    ));
                }
                return as_text(&mut workbook, name, first, end);
            }
        }
        Err(Error::input(format!("the sheet is empty; the sheets are {listed}")))
    })
}

fn find(names: &[String], wanted: &str) -> Option<usize> {
    let alike = || names.iter().position(|name| folded(name) == folded(wanted));
    let numbered =
        || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    names.iter().position(|name| name == wanted).or_else(alike).or_else(numbered)
}

/// The columns from `first` to before `end`. A row keeps its number as that of its line.
fn as_text(
    workbook: &mut Xlsx<BufReader<File>>,
    name: &str,
    first: u32,
    end: u32,
) -> Result<LineReader> {
    let (mut rows, mut at) = (CsvCopy::new()?, None::<(u32, u32)>);
    for_each_cell(workbook, name, |(row, column), value| {
        if at.is_some_and(|at| at >= (row, column)) {
            return Err(damaged("its cells are out of order"));
        }
        let (line, mut from) = at.replace((row, column)).unwrap_or((0, first));
        if line < row {
            (from..end - 1).for_each(|_| rows.next_cell());
            (line..row).try_for_each(|_| rows.end_row())?;
            from = first;
        }
        (from..column).for_each(|_| rows.next_cell());
        write(value, &mut rows);
        Ok(())
    })?;
    (at.map_or(first, |(_, column)| column)..end - 1).for_each(|_| rows.next_cell());
    rows.end_row()?;
    rows.finish(None)
}

fn write(value: &DataRef, rows: &mut CsvCopy) {
    match value {
        DataRef::Int(value) => rows.value(value),
        DataRef::Float(value) => rows.number(*value),
        DataRef::Bool(value) => rows.value(value),
        DataRef::Error(error) => rows.value(error),
        DataRef::SharedString(text) => rows.text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            rows.text(text)
        }
        DataRef::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            rows.elapsed(i128::from((time.as_f64() * 864e5).round() as i64) * 1_000_000);
        }
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
            rows.value(format_args!("{year:04}-{month:02}-{day:02}"));
            let seconds = (i128::from(hour) * 60 + i128::from(minute)) * 60 + i128::from(second);
            if seconds > 0 || milli > 0 {
                rows.value(' ');
                rows.elapsed((seconds * 1000 + i128::from(milli)) * 1_000_000);
            }
        }
        DataRef::Empty => {}
    }
}

fn for_each_cell(
    workbook: &mut Xlsx<BufReader<File>>,
    name: &str,
    mut visit: impl FnMut((u32, u32), &DataRef) -> Result<()>,
) -> Result<()> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        match (cell.get_position(), cell.get_value()) {
            (_, DataRef::Empty) => {}
            ((row, column), value) if row < MOST_ROWS && column < MOST_COLUMNS => {
                visit((row, column), value)?
            }
            _ => return Err(damaged("a cell lies outside the sheet")),
        }
    }
    Ok(())
}

/// Expands each part without keeping it, since the sizes that an archive states may be false.
fn check_sizes(file: &File) -> Result<()> {
    let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let (mut chunk, mut sizes) = (vec![0; CHUNK], [0; 2]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        if !(name.ends_with(".xml") || name.ends_with(".rels")) {
            continue;
        }
        let (kind, mut run) = (usize::from(!name.contains("worksheets/")), 0);
        if part.size() > LIMITS[kind] {
            return Err(too_large(LIMITS[kind]));
        }
        while let length @ 1.. = part.read(&mut chunk).map_err(damaged)? {
            sizes[kind] += length as u64;
            run = memchr::memrchr(b'<', &chunk[..length]).map_or(run + length, |tag| length - tag);
            if sizes[kind] > LIMITS[kind] {
                return Err(too_large(LIMITS[kind]));
            } else if run > ROW_LIMIT {
                return Err(Error::input(format!(
                    "a cell is longer than the limit of {ROW_LIMIT} bytes"
                )));
            }
        }
    }
    Ok(())
}

fn damaged(cause: impl Display) -> Error {
    Error::input(format!("the file is a zip archive, but not a whole .xlsx workbook: {cause}"))
}
