//! Bytes to lines of text, as often as needed, whatever the encoding and the line ends.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::Path;

use encoding_rs::{CoderResult, Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::failure::{Failure, Result};

/// The most bytes in one row.
pub const ROW_LIMIT: usize = 1 << 20;

const CHUNK: usize = 1 << 16;

/// Files that people mistake for tables of text, by their first bytes.
const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the table as CSV"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook; save the table as CSV"),
    (b"\x1f\x8b", "compressed; pipe it in, as in `gzip -dc FILE | efmsig features - ...`"),
    (b"PAR1\x15", "a Parquet file; export the table as CSV"),
    (b"\x93NUMPY", "a NumPy array; export it as CSV"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
];

/// A text file that can be read more than once.
pub struct Source {
    reader: BufReader<File>,
    /// The length of a byte-order mark.
    start: u64,
    bytes: Vec<u8>,
    /// Whether the last line ended in a carriage return, which a line feed may follow.
    after_return: bool,
    pub size: u64,
    pub position: u64,
    /// The number of the line last read, from 1.
    pub line: u64,
    /// The first line with bytes that were not UTF-8 and were read as Windows-1252.
    pub legacy_line: Option<u64>,
}

impl Source {
    /// Opens `path`, or standard input for `-`. Pipes and UTF-16 go through a temporary file.
    pub fn open(path: &Path) -> Result<Self> {
        let mut file = if path == Path::new("-") {
            copied(io::stdin().lock())?
        } else {
            let file = File::open(path).map_err(unreadable)?;
            if file.metadata().map_err(unreadable)?.is_file() { file } else { copied(file)? }
        };
        let mut first = Vec::new();
        (&file).take(512).read_to_end(&mut first).map_err(unreadable)?;
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| first.starts_with(magic)) {
            return Err(Failure::input(format!("the file is {what}")));
        }
        if let Some(encoding) = utf16(&first) {
            file = transcoded(file, encoding)?;
        } else if first.iter().filter(|&&byte| byte < 9).count() > 8.max(first.len() / 50)
            && first.iter().any(|byte| (1..9).contains(byte))
        {
            return Err(Failure::input("the file is binary; expected a table of text such as CSV"));
        }
        let mut source = Self {
            size: file.metadata().map_err(unreadable)?.len(),
            reader: BufReader::with_capacity(CHUNK, file),
            start: if first.starts_with(b"\xef\xbb\xbf") { 3 } else { 0 },
            bytes: Vec::new(),
            after_return: false,
            position: 0,
            line: 0,
            legacy_line: None,
        };
        source.rewind()?;
        Ok(source)
    }

    pub fn rewind(&mut self) -> Result<()> {
        self.position = self.reader.seek(SeekFrom::Start(self.start)).map_err(unreadable)?;
        (self.line, self.after_return) = (0, false);
        Ok(())
    }

    /// Puts the next line, without its end, in `text`. False at the end of the file.
    pub fn read_line(&mut self, text: &mut String) -> Result<bool> {
        self.bytes.clear();
        loop {
            let buffer = self.reader.fill_buf().map_err(unreadable)?;
            if buffer.is_empty() {
                if self.bytes.is_empty() {
                    return Ok(false);
                }
                break;
            }
            let skip = usize::from(std::mem::take(&mut self.after_return) && buffer[0] == b'\n');
            let rest = &buffer[skip..];
            let end = memchr::memchr2(b'\n', b'\r', rest);
            self.bytes.extend_from_slice(&rest[..end.unwrap_or(rest.len())]);
            self.after_return = end.is_some_and(|end| rest[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| skip + end + 1);
            self.reader.consume(used);
            self.position += used as u64;
            if self.bytes.len() > ROW_LIMIT {
                return Err(Failure::input(format!(
                    "line {} is longer than the limit of {ROW_LIMIT} bytes; \
                     expected one row of the table a line",
                    self.line + 1
                )));
            }
            if end.is_some() {
                break;
            }
        }
        self.line += 1;
        text.clear();
        if let Ok(line) = str::from_utf8(&self.bytes) {
            text.push_str(line);
            return Ok(true);
        }
        for chunk in self.bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                self.legacy_line.get_or_insert(self.line);
                text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
            }
        }
        Ok(true)
    }
}

/// UTF-16 shows by its byte-order mark, or else by the zero half of each ASCII character.
fn utf16(first: &[u8]) -> Option<&'static Encoding> {
    let mostly_zero = |half: usize| {
        first.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count() * 3 > first.len()
    };
    match (first, mostly_zero(0), mostly_zero(1)) {
        ([0xff, 0xfe, ..], ..) => Some(UTF_16LE),
        ([0xfe, 0xff, ..], ..) | (_, true, false) => Some(UTF_16BE),
        (_, false, true) => Some(UTF_16LE),
        _ => None,
    }
}

fn copied(input: impl Read) -> Result<File> {
    rewritten(input, |bytes, copy| copy.write_all(bytes))
}

fn transcoded(mut file: File, encoding: &'static Encoding) -> Result<File> {
    file.rewind().map_err(unreadable)?;
    let mut decoder = encoding.new_decoder();
    let mut text = vec![0; CHUNK];
    rewritten(file, |mut bytes, copy| {
        let is_last = bytes.is_empty();
        loop {
            let (result, read, written, _) = decoder.decode_to_utf8(bytes, &mut text, is_last);
            copy.write_all(&text[..written])?;
            bytes = &bytes[read..];
            if result == CoderResult::InputEmpty {
                return Ok(());
            }
        }
    })
}

/// A temporary file with what `write` makes of each chunk of `input`. The last chunk is empty.
fn rewritten(
    mut input: impl Read,
    mut write: impl FnMut(&[u8], &mut BufWriter<&File>) -> io::Result<()>,
) -> Result<File> {
    let mut file = tempfile::tempfile().map_err(no_scratch_space)?;
    let mut copy = BufWriter::new(&file);
    let mut chunk = vec![0; CHUNK];
    loop {
        let length = match input.read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            result => result.map_err(unreadable)?,
        };
        write(&chunk[..length], &mut copy).map_err(no_scratch_space)?;
        if length == 0 {
            break;
        }
    }
    copy.flush().map_err(no_scratch_space)?;
    drop(copy);
    file.rewind().map_err(no_scratch_space)?;
    Ok(file)
}

fn unreadable(error: io::Error) -> Failure {
    Failure::input(format!("cannot read: {error}"))
}

pub fn no_scratch_space(error: io::Error) -> Failure {
    Failure::computation(format!(
        "cannot use a temporary file in {}: {error}; set TMPDIR to another folder",
        std::env::temp_dir().display()
    ))
}
