//! The types that Parquet lacks, which Arrow's writers store as integers and name in the metadata.

use base64::Engine;

use super::flatbuffer::FlatTable;
use crate::source::columns::Meaning;
use crate::time::Period;

/// The key of the metadata.
pub const KEY: &str = "ARROW:schema";

// The numbers of fields and of a type in Arrow's Message.fbs and Schema.fbs.
const MESSAGE_HEADER: usize = 2;
const SCHEMA_FIELDS: usize = 1;
const FIELD_TYPE_NUMBER: usize = 2;
const FIELD_TYPE: usize = 3;
const FIELD_CHILDREN: usize = 5;
const FIELD_METADATA: usize = 6;
const DURATION: u8 = 18;

/// The most entries of a column's own metadata that are looked at.
const MOST_KEYS: usize = 64;

/// An Arrow schema.
pub struct ArrowSchema(Vec<u8>);

impl ArrowSchema {
    pub fn decode(text: &str) -> Option<Self> {
        base64::engine::general_purpose::STANDARD.decode(text).ok().map(Self)
    }

    /// What the integers stand for in the column with this `path` of names, if Parquet cannot say.
    /// `Err` has what the column holds, in the plural, if that is of no use.
    pub fn meaning(&self, path: &[String]) -> Option<Result<Meaning, String>> {
        let field = self.field(path)?;
        if field.byte(FIELD_TYPE_NUMBER) == Some(DURATION) {
            // Seconds are 0, and the default is milliseconds.
            let unit = field.table(FIELD_TYPE)?.byte(0).unwrap_or(1);
            return Some(Ok(Meaning::Duration(1000_i64.pow(3_u32.checked_sub(unit.into())?))));
        }
        let entry = |key| {
            let mut entries = field.tables(FIELD_METADATA).take(MOST_KEYS);
            entries.find(|entry| entry.text(0) == Some(key))?.text(1)
        };
        if entry("ARROW:extension:name")? != "pandas.period" {
            return None;
        }
        let options: serde_json::Value =
            serde_json::from_str(entry("ARROW:extension:metadata")?).ok()?;
        let frequency = options["freq"].as_str()?;
        let unknown = || format!("periods of the unknown frequency {frequency:?}");
        Some(Period::named(frequency).map(Meaning::Period).ok_or_else(unknown))
    }

    fn field(&self, path: &[String]) -> Option<FlatTable<'_>> {
        // The message comes after its length, and since Arrow 0.15 after a mark too.
        let message = self.0.strip_prefix(&[0xff; 4]).unwrap_or(&self.0).get(4..)?;
        let (mut parent, mut list) =
            (FlatTable::root(message)?.table(MESSAGE_HEADER)?, SCHEMA_FIELDS);
        for name in path {
            parent = parent.tables(list).find(|field| field.text(0) == Some(name))?;
            list = FIELD_CHILDREN;
        }
        Some(parent)
    }
}
