//! Where a table lies in its text: the delimiter, the header, and the first and last rows of data.

mod body;
mod cell_kind;
mod declared;
mod delimiter;
mod head;
mod header;
mod names;
mod placement;

pub use self::body::{DataRows, first_filled};
#[cfg(feature = "xlsx")]
pub use self::cell_kind::CellKind;
pub use self::delimiter::detect_layout;
pub use self::names::{ColumnNames, folded, is_index_name, without_unit};
pub use self::placement::Layout;
