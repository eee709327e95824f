//! Merged cells, of which only the first holds the value.
//!
//! A label that is merged down over rows of data belongs to each of them. One that is merged across, in a
//! header that leaves its first column for an index, belongs to each column. Other merges are titles.

use std::collections::BTreeMap;

use calamine::Dimensions;

use crate::value::Value;

type Cell = (Value, String);

pub struct MergedCells {
    /// The regions that have not begun, with the next one last.
    regions: Vec<Dimensions>,
    /// For each place in a row: the last row of the region that covers it, and the region's value.
    open: BTreeMap<usize, (u32, Cell)>,
    first_column: u32,
}

impl MergedCells {
    /// For rows that start at `first_column`.
    pub fn new(mut regions: Vec<Dimensions>, first_column: u32) -> Self {
        regions.sort_by_key(|region| std::cmp::Reverse(region.start));
        Self { regions, open: BTreeMap::new(), first_column }
    }

    /// Fills the `cells` of a row, up to this `width`. Rows must come in order.
    pub fn fill(&mut self, row: u32, cells: &mut Vec<Cell>, width: usize) {
        let null = (Value::Null, String::new());
        let is_data = cells.iter().any(|(value, _)| !matches!(value, Value::Text | Value::Null));
        let is_level = !is_data && cells.first() == Some(&null);
        let put = |cells: &mut Vec<Cell>, place: usize, cell: &Cell| {
            cells.resize(cells.len().max(place + 1), null.clone());
            if cells[place] == null {
                cells[place] = cell.clone();
            }
        };
        self.open.retain(|_, (last, _)| *last >= row);
        for (&place, (_, cell)) in self.open.iter().filter(|_| is_data) {
            put(cells, place, cell);
        }
        let mut filled = 0;
        while let Some(Dimensions { start, end }) = self.regions.pop_if(|next| next.start.0 <= row)
        {
            let [place, last] =
                [start.1, end.1].map(|column| column.wrapping_sub(self.first_column) as usize);
            let Some(cell) = cells.get(place).filter(|_| start.0 == row).cloned() else { continue };
            if end.0 > row {
                self.open.insert(place, (end.0, cell));
            } else if is_level {
                let end = last.saturating_add(1).min(width);
                (place.max(filled)..end).for_each(|place| put(cells, place, &cell));
                filled = filled.max(end);
            }
        }
    }
}
