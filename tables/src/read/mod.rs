//! The passes over a file: one to infer what its columns hold, and one to parse and cache its rows.

mod anomalies;
mod cache;
mod describe;
mod inference;
mod labels;
mod load;
mod parse;
mod rows;
mod sentinels;

pub use self::cache::ParsedRow;
pub use self::load::LoadedFile;
pub use self::rows::RowReader;
