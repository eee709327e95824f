//! Parquet: one file, or a folder of them.
//!
//! `folder` lists the parts, and `table` takes batches from one after another. `file` reads a part, and
//! `leaf` one of its columns. `arrow` and `pandas` read what those writers add to Parquet's own types.

mod arrow;
mod file;
mod flatbuffer;
mod folder;
mod leaf;
mod pandas;
mod table;

pub use self::table::{open, open_folder};
