//! Bytes to lines of text, as often as needed, whatever the encoding and the line ends.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};

use encoding_rs::WINDOWS_1252;

use crate::error::{Error, Result, unreadable};

/// The most bytes in one row.
pub const ROW_LIMIT: usize = 1 << 20;

pub const CHUNK: usize = 1 << 16;

/// The message for a row that is past [`ROW_LIMIT`].
pub fn too_long(line: u64) -> String {
    format!("line {line} is longer than the limit of {ROW_LIMIT} bytes")
}

/// The most lines above the first row of a table that is followed.
const MOST_TITLES: u64 = 500;

/// Where text comes from.
pub enum Text {
    Plain(File),
    /// It is expanded again for each pass, and so takes no space.
    #[cfg(feature = "gzip")]
    Gzip(File),
    Held(Vec<u8>),
    /// A pipe, which cannot be read again.
    Once,
}

impl Text {
    /// From the start.
    pub fn reader(&self) -> Result<Box<dyn BufRead>> {
        let start = |file: &File| {
            file.try_clone().and_then(|mut file| file.rewind().map(|()| file)).map_err(unreadable)
        };
        Ok(match self {
            Self::Plain(file) => Box::new(BufReader::with_capacity(CHUNK, start(file)?)),
            #[cfg(feature = "gzip")]
            Self::Gzip(file) => Box::new(BufReader::with_capacity(
                CHUNK,
                super::gzip::Expanded::new(BufReader::with_capacity(CHUNK, start(file)?)),
            )),
            Self::Held(bytes) => Box::new(Cursor::new(bytes.clone())),
            Self::Once => Box::new(io::empty()),
        })
    }
}

/// Text that can be read more than once, unless it is followed.
pub struct LineReader {
    text: Text,
    reader: Box<dyn BufRead>,
    bytes: Vec<u8>,
    /// Whether the last line ended in a carriage return, which a line feed may follow.
    after_return: bool,
    /// 0 if it is not known.
    pub size: u64,
    pub position: u64,
    /// The number of the line last read, from 1.
    pub line: u64,
    /// The first line with bytes that were not UTF-8 and were read as Windows-1252.
    pub legacy_line: Option<u64>,
}

impl LineReader {
    pub fn new(text: Text) -> Result<Self> {
        Ok(Self {
            size: if let Text::Plain(file) = &text {
                file.metadata().map_err(unreadable)?.len()
            } else {
                0
            },
            reader: text.reader()?,
            text,
            bytes: Vec::new(),
            after_return: false,
            position: 0,
            line: 0,
            legacy_line: None,
        })
    }

    /// Text that can be read only once.
    pub fn once(reader: Box<dyn BufRead>) -> Result<Self> {
        Ok(Self { reader, ..Self::new(Text::Once)? })
    }

    /// Reads lines until `is_enough` accepts those so far, or a limit is reached. Returns a reader of
    /// those lines, and one of the whole text from its start.
    pub fn split_head(mut self, is_enough: &dyn Fn(Self) -> bool) -> Result<(Self, Self)> {
        let (mut head, mut line) = (Vec::new(), String::new());
        while self.line < MOST_TITLES && head.len() < ROW_LIMIT && self.read_line(&mut line)? {
            head.extend(&self.bytes);
            head.push(b'\n');
            if is_enough(Self::new(Text::Held(head.clone()))?) {
                break;
            }
        }
        // A line feed may still be on its way.
        if self.after_return
            && let Some(end) = head.last_mut()
        {
            *end = b'\r';
        }
        let reader = Box::new(Cursor::new(head.clone()).chain(self.reader));
        Ok((Self::new(Text::Held(head))?, Self::once(reader)?))
    }

    pub fn rewind(&mut self) -> Result<()> {
        if !matches!(self.text, Text::Once) {
            self.reader = self.text.reader()?;
        }
        (self.position, self.line, self.after_return) = (0, 0, false);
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
                return Err(Error::input(format!(
                    "{}; expected one row of the table a line",
                    too_long(self.line + 1)
                )));
            }
            if end.is_some() {
                break;
            }
        }
        self.line += 1;
        if self.line == 1 && self.bytes.starts_with(b"\xef\xbb\xbf") {
            self.bytes.drain(..3);
        }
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
