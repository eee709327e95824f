//! The typed columns that the package hands over.

use efmsig_tables::{Cells, Column, Meaning, Period, Precision, Value};
use numpy::{Element, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;

/// A name, whether it is an index, and the cells.
#[derive(FromPyObject)]
pub struct NamedColumn<'py>(String, bool, TypedColumn<'py>);

/// `efmsig._columns.Typed`, which says what each kind has.
#[derive(FromPyObject)]
struct TypedColumn<'py> {
    kind: String,
    values: Bound<'py, PyAny>,
    nulls: Option<PyReadonlyArray1<'py, bool>>,
    tick: i64,
    detail: String,
}

impl NamedColumn<'_> {
    pub fn into_column(self) -> PyResult<Column> {
        let Self(name, is_index, typed) = self;
        Ok(Column { name, is_index, cells: typed.cells()? })
    }
}

impl TypedColumn<'_> {
    fn cells(self) -> PyResult<Cells> {
        let (tick, detail) = (self.tick, &self.detail);
        let meaning = match &*self.kind {
            "float16" => return Ok(Cells::Reals(self.array()?, Precision::Half)),
            "float32" => return Ok(Cells::Reals(self.array()?, Precision::Single)),
            "float64" => return Ok(Cells::Reals(self.array()?, Precision::Double)),
            "objects" => {
                let cells = self.values.try_iter()?.map(|item| cell(&item?));
                return cells.collect::<PyResult<_>>().map(Cells::Mixed);
            }
            "signed" => Meaning::Signed,
            "unsigned" => Meaning::Unsigned(64),
            "flags" => Meaning::Flag,
            "days" => Meaning::Day,
            "local" => Meaning::Timestamp { tick, is_utc: false },
            "instants" => Meaning::Timestamp { tick, is_utc: true },
            "durations" => Meaning::Duration(tick),
            "periods" => Meaning::Period(period(detail)?),
            _ => return Ok(Cells::Unusable(self.detail)),
        };
        let mut integers: Vec<Option<i64>> = self.array()?.into_iter().map(Some).collect();
        if let Some(nulls) = &self.nulls {
            let pairs = integers.iter_mut().zip(nulls.as_array());
            pairs.filter(|(_, is_null)| **is_null).for_each(|(integer, _)| *integer = None);
        }
        Ok(Cells::Integers(integers, meaning))
    }

    fn array<T: Element + Copy>(&self) -> PyResult<Vec<T>> {
        Ok(self.values.extract::<PyReadonlyArray1<'_, T>>()?.as_array().to_vec())
    }
}

pub fn period(frequency: &str) -> PyResult<Period> {
    let unknown =
        || PyValueError::new_err(format!("periods of the frequency {frequency:?} are not known"));
    Period::named(frequency).ok_or_else(unknown)
}

/// None, text, or a kind with a value and its exact text.
fn cell(item: &Bound<'_, PyAny>) -> PyResult<(Value, String)> {
    if item.is_none() {
        return Ok((Value::Null, String::new()));
    } else if let Ok(text) = item.cast::<PyString>() {
        return Ok((Value::Text, text.to_string_lossy().into_owned()));
    }
    let (kind, value, text): (char, Bound<'_, PyAny>, String) = item.extract()?;
    let value = match kind {
        'f' => Value::number(value.extract()?, Precision::Double),
        'm' => Value::Duration(value.extract()?),
        _ => Value::Date { nanoseconds: value.extract()?, is_utc: kind == 'Z' },
    };
    Ok((value, if value == Value::Null { String::new() } else { text }))
}
