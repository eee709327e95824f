//! Chooses a sheet, and reads its rows.

use std::fs::File;
use std::io::BufReader;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::archive::{check_sizes, damaged};
use super::cells::CellReader;
use super::merged::MergedCells;
use super::spool::{Spool, SpoolWriter};
use super::survey::{Survey, Workbook, for_each_cell};
use crate::error::{Error, Result};
use crate::layout::folded;
use crate::message::quoted;
use crate::reporter::Reporter;
use crate::source::guard::guarded;
use crate::source::rows::Source;
use crate::value::Value;

/// Opens the sheet that is `wanted`, or else the first that holds a table.
pub fn open(file: File, wanted: Option<&str>, reporter: &dyn Reporter) -> Result<Box<dyn Source>> {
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
        let mut best: Option<(&str, Survey)> = None;
        for name in choices.into_iter().map(|sheet| &names[sheet]) {
            let survey = Survey::of(&mut workbook, name)?;
            let is_table = survey.is_table();
            let merit =
                |survey: &Survey| (survey.is_table(), survey.has_values(), !survey.is_empty());
            if merit(&survey) > best.as_ref().map(|(_, best)| merit(best)).unwrap_or_default() {
                best = Some((name, survey));
            }
            if is_table {
                break;
            }
        }
        let (name, survey) = best
            .ok_or_else(|| Error::input(format!("the sheet is empty; the sheets are {listed}")))?;
        if wanted.is_none() && names.len() > 1 {
            reporter
                .note(format!("read the sheet {}; --sheet takes one of {listed}", quoted(name)));
        }
        if survey.has_only_zero_formulas() {
            reporter.note(
                "every formula has the result 0; if they were never calculated, open and save the workbook"
                    .to_owned(),
            );
        }
        Ok(Box::new(rows(&mut workbook, name, &survey)?) as Box<dyn Source>)
    })
}

fn find(names: &[String], wanted: &str) -> Option<usize> {
    let alike = || names.iter().position(|name| folded(name) == folded(wanted));
    let numbered =
        || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    names.iter().position(|name| name == wanted).or_else(alike).or_else(numbered)
}

/// The rows of a sheet, from its first column that is filled. A row's line is its number.
fn rows(workbook: &mut Workbook, name: &str, survey: &Survey) -> Result<Spool> {
    let (first, width) = (survey.columns.start, survey.columns.len());
    let mut merged =
        MergedCells::new(workbook.merge_cells_by_sheet_name(name).map_err(damaged)?, first);
    let mut reader = CellReader::new(survey, workbook.has_1904_epoch());
    let (mut spool, mut current, mut cells) = (SpoolWriter::new(width)?, 0, Vec::new());
    let mut end_row = |row: u32, cells: &mut Vec<(Value, String)>| {
        merged.fill(row, cells, width);
        spool.push(u64::from(row) + 1, cells.drain(..))
    };
    for_each_cell(workbook, name, |cell| {
        let place = cell.column.wrapping_sub(first) as usize;
        if cell.row > current {
            end_row(std::mem::replace(&mut current, cell.row), &mut cells)?;
        }
        if cell.row < current || !(cells.len()..width).contains(&place) {
            return Err(damaged("its cells are out of order"));
        }
        cells.resize(place, (Value::Null, String::new()));
        cells.push(reader.read(&cell));
        Ok(())
    })?;
    end_row(current, &mut cells)?;
    spool.finish()
}
