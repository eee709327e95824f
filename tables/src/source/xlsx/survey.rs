//! A first look at a sheet: where its cells are, and whether they make a table.

use std::fs::File;
use std::io::BufReader;
use std::ops::Range;

use calamine::{DataRef, Xlsx};

use super::archive::damaged;
use crate::error::Result;
use crate::layout::CellKind;
use crate::number::NaValues;

pub type Workbook = Xlsx<BufReader<File>>;

/// The rows and the columns that a sheet can have.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

/// With so many rows of values, a sheet is a table whatever else it holds.
const ENOUGH_ROWS: u32 = 10;

/// A cell that has a value or a formula.
pub struct SheetCell<'a> {
    pub row: u32,
    pub column: u32,
    pub value: DataRef<'a>,
    pub is_formula: bool,
}

pub fn for_each_cell(
    workbook: &mut Workbook,
    name: &str,
    mut visit: impl FnMut(SheetCell) -> Result<()>,
) -> Result<()> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        let ((row, column), is_formula) = (cell.pos, cell.formula.is_some());
        if cell.value == DataRef::Empty && !is_formula {
            continue;
        } else if row >= MOST_ROWS || column >= MOST_COLUMNS {
            return Err(damaged("a cell lies outside the sheet"));
        }
        visit(SheetCell { row, column, value: cell.value, is_formula })?;
    }
    Ok(())
}

#[derive(Default)]
pub struct Survey {
    /// From the first that is filled to the last.
    pub columns: Range<u32>,
    /// For each column, the least and the greatest number of days in its cells of dates and times.
    pub days: Vec<Option<[f64; 2]>>,
    filled: RowTally,
    with_values: RowTally,
    formulas: u64,
    zero_formulas: u64,
}

/// Counts the rows that have some kind of cell.
#[derive(Default)]
struct RowTally {
    count: u32,
    last: Option<u32>,
}

impl RowTally {
    fn add(&mut self, row: u32) {
        self.count = self.count.saturating_add((self.last.replace(row) != Some(row)).into());
    }
}

impl Survey {
    pub fn of(workbook: &mut Workbook, name: &str) -> Result<Self> {
        let mut survey = Self::default();
        for_each_cell(workbook, name, |cell| {
            survey.add(&cell);
            Ok(())
        })?;
        Ok(survey)
    }

    fn add(&mut self, cell: &SheetCell) {
        let first = if self.is_empty() { cell.column } else { self.columns.start.min(cell.column) };
        self.columns = first..self.columns.end.max(cell.column + 1);
        self.days.resize(self.columns.end as usize, None);
        if let DataRef::DateTime(time) = &cell.value {
            let (days, range) = (time.as_f64(), &mut self.days[cell.column as usize]);
            let [least, greatest] = range.unwrap_or([days; 2]);
            *range = Some([least.min(days), greatest.max(days)]);
        }
        self.formulas += u64::from(cell.is_formula);
        self.zero_formulas += u64::from(cell.is_formula && cell.value == DataRef::Float(0.0));
        self.filled.add(cell.row);
        let spells_value = |text| CellKind::of(text, &NaValues::default()) == CellKind::Value;
        let is_value = || match &cell.value {
            DataRef::SharedString(text) => spells_value(text),
            DataRef::String(text) => spells_value(text),
            _ => true,
        };
        if self.with_values.count < ENOUGH_ROWS && is_value() {
            self.with_values.add(cell.row);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.columns.is_empty()
    }

    pub fn has_values(&self) -> bool {
        self.with_values.count > 0
    }

    /// Whether enough rows hold numbers or times. A page of notes may have a date or a version.
    pub fn is_table(&self) -> bool {
        let rows = self.with_values.count;
        rows >= ENOUGH_ROWS || (rows > 0 && 2 * rows >= self.filled.count)
    }

    /// Some writers do not calculate, and save 0 as each result.
    pub fn has_only_zero_formulas(&self) -> bool {
        self.formulas > 1 && self.zero_formulas == self.formulas
    }
}
