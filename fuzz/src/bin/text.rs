//! A table of text. With the setting `gzip` it is compressed first.

#![no_main]

use std::io::Write;

use efmsig_fuzz::table::Settings;
use flate2::Compression;
use flate2::write::GzEncoder;

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let (settings, text) = Settings::split(input);
    if settings.get("gzip").is_none() {
        return settings.read_file(text);
    }
    let mut encoder = GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(text).unwrap();
    settings.read_file(&encoder.finish().unwrap());
}
