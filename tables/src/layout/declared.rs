//! The layout of a table whose format states its columns.

use super::cell_kind::CellKind;
use super::head::HEAD_ROWS;
use super::names::ColumnNames;
use super::placement::Layout;
use crate::error::{Error, Result};
use crate::number::NaValues;
use crate::record::Record;
use crate::source::{Declared, ROW_LIMIT, Source};

/// The layout of `source`, which has these columns.
pub fn declared_layout(
    source: &mut dyn Source,
    declared: Vec<Declared>,
    na_values: &NaValues,
) -> Result<Layout> {
    let (mut head, mut record, mut bytes) = (Vec::new(), Record::default(), 0);
    source.rewind(b',')?;
    while head.len() < HEAD_ROWS
        && (head.len() < 3 || bytes < ROW_LIMIT)
        && source.read(&mut record)?
    {
        bytes += record.text.len() + record.width();
        head.push(record.clone());
    }
    if head.is_empty() || declared.is_empty() {
        return Err(Error::input("there is a header but no row of data"));
    }
    let holds_values = |column| {
        let kinds = head.iter().map(|record| CellKind::at(record, column, na_values));
        kinds.take(20).any(|kind| kind == CellKind::Value)
    };
    Ok(Layout {
        delimiter: b',',
        na_values: na_values.clone(),
        names: ColumnNames { cells: declared.iter().map(|column| column.name.clone()).collect() },
        holds_values: (0..declared.len()).map(holds_values).collect(),
        least_width: declared.len(),
        header_line: Some(1),
        skipped: Vec::new(),
        head,
        declared,
    })
}
