//! Finding a column by what the user calls it.

use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result};
use crate::message::quoted;

/// How many names an error lists.
const LISTED: usize = 60;

/// The names of a table's columns. An empty name is an unnamed column.
pub struct ColumnNames {
    pub cells: Vec<String>,
}

impl ColumnNames {
    /// The column with this name, or the same but for case, punctuation and a unit, or this number.
    pub fn find(&self, wanted: &str) -> Result<usize> {
        let wanted =
            if self.cells.iter().any(|name| name == wanted) { wanted } else { wanted.trim() };
        let spellings: [fn(&str) -> String; 4] =
            [str::to_owned, str::to_lowercase, folded, without_unit];
        let number = wanted.parse::<usize>().ok().filter(|n| (1..=self.cells.len()).contains(n));
        for (way, spell) in
            spellings.into_iter().enumerate().take(3 + usize::from(number.is_none()))
        {
            // A unit that is asked for must be the column's.
            let key = spellings[way.min(2)](wanted);
            let is_wanted = |&column: &usize| !key.is_empty() && spell(&self.cells[column]) == key;
            match (0..self.cells.len()).filter(is_wanted).collect::<Vec<_>>()[..] {
                [] => {}
                [column] => return Ok(column),
                [first, second, ..] => {
                    return Err(Error::input(format!(
                        "columns {} and {} are both called {}; give the column's number instead",
                        first + 1,
                        second + 1,
                        quoted(wanted)
                    )));
                }
            }
        }
        number.map(|number| number - 1).ok_or_else(|| {
            let names = self.list(0..self.cells.len());
            Error::input(format!("no column {}; the columns are {names}", quoted(wanted)))
        })
    }

    /// What to call a column so that [`ColumnNames::find`] finds it: its name, or else its number.
    pub fn get(&self, column: usize) -> String {
        let name = &self.cells[column];
        if name.is_empty() || self.cells.iter().filter(|other| *other == name).count() > 1 {
            (column + 1).to_string()
        } else {
            name.clone()
        }
    }

    pub fn list(&self, columns: impl IntoIterator<Item = usize>) -> String {
        let mut names: Vec<_> =
            columns.into_iter().take(LISTED + 1).map(|column| quoted(&self.get(column))).collect();
        if let Some(last) = names.get_mut(LISTED) {
            *last = "…".to_owned();
        }
        names.join(", ")
    }

    /// An error in one cell.
    pub fn fault(&self, line: u64, column: usize, message: impl std::fmt::Display) -> Error {
        Error::input(format!("line {line}, column {}: {message}", self.list([column])))
    }

    /// Whether this is the row index that pandas and R put first.
    pub fn is_index(&self, column: usize) -> bool {
        let has_header = self.cells.iter().any(|name| !name.is_empty());
        let name = &self.cells[column];
        (column == 0 && has_header && name.is_empty())
            || name.starts_with("Unnamed: ")
            || is_index_name(name)
    }
}

/// Whether this is what pandas or Dask calls an index without a name when it becomes a column.
pub fn is_index_name(name: &str) -> bool {
    name.starts_with("__index_level_") || name == "__null_dask_index__"
}

/// The letters and digits of `name`, in lower case: what is compared when names are matched loosely.
pub fn folded(name: &str) -> String {
    name.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The same for `rain` in `rain [mm/d]` or `Rain (mm)`.
pub fn without_unit(name: &str) -> String {
    let bare = name.split_once(['[', '(']).filter(|_| name.ends_with([']', ')']));
    folded(bare.map_or(name, |(bare, _)| bare))
}
