//! A Parquet file. Any other input goes into the metadata of a sound file: as that of pandas if it
//! starts with a brace, and otherwise as the Arrow schema.

#![no_main]

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use efmsig_fuzz::table::Settings;
use parquet::data_type::Int64Type;
use parquet::errors::Result;
use parquet::file::metadata::KeyValue;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::parser::parse_message_type;

const SCHEMA: &str = "message m { required int64 t; required group s { required int64 x; } }";

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let (settings, bytes) = Settings::split(input);
    let (key, value) = match bytes {
        [b'P', b'A', b'R', b'1', ..] => return settings.read_file(bytes),
        [b'{', ..] => ("pandas", String::from_utf8_lossy(bytes).into_owned()),
        _ => ("ARROW:schema", STANDARD.encode(bytes)),
    };
    settings.read_file(&file_with(KeyValue::new(key.to_owned(), value)).unwrap());
}

fn file_with(entry: KeyValue) -> Result<Vec<u8>> {
    let schema = Arc::new(parse_message_type(SCHEMA)?);
    let mut writer = SerializedFileWriter::new(Vec::new(), schema, Arc::default())?;
    let mut group = writer.next_row_group()?;
    while let Some(mut column) = group.next_column()? {
        column.typed::<Int64Type>().write_batch(&[-1, 2, 600], None, None)?;
        column.close()?;
    }
    group.close()?;
    writer.append_key_value_metadata(entry);
    writer.into_inner()
}
