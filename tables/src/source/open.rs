//! From a path to rows, whatever holds them.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

use encoding_rs::{CoderResult, Encoding, UTF_16BE, UTF_16LE};

use super::lines::{CHUNK, LineReader, ROW_LIMIT, Text};
use super::rows::{Source, TextRows};
use crate::error::{Error, Result, no_scratch_space, unreadable};
use crate::options::ReadOptions;
use crate::reporter::Reporter;

/// Files that people mistake for tables of text, by their first bytes.
const NOT_TEXT: [(&[u8], &str); 10] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the table as CSV"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook; save it as .xlsx or CSV"),
    (b"\x1f\x8b", "compressed; pipe it in, as in `gzip -dc FILE | efmsig features - ...`"),
    (b"\x28\xb5\x2f\xfd", "compressed; pipe it in, as in `zstd -dc FILE | efmsig features - ...`"),
    (b"\xfd7zXZ\0", "compressed; pipe it in, as in `xz -dc FILE | efmsig features - ...`"),
    (b"BZh91AY", "compressed; pipe it in, as in `bzip2 -dc FILE | efmsig features - ...`"),
    (b"PAR1\x15", "a Parquet file; export the table as CSV"),
    (b"ARROW1\0", "an Arrow file; export the table as Parquet or CSV"),
    (b"\x93NUMPY", "a NumPy array; export it as CSV"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
];

/// Opens `path`, or standard input for `-`. Pipes and UTF-16 go through a temporary file.
#[cfg_attr(not(feature = "xlsx"), expect(unused_variables))]
pub fn open(
    path: &Path,
    options: &ReadOptions,
    reporter: &dyn Reporter,
) -> Result<Box<dyn Source>> {
    let sheet = options.format.sheet.as_deref();
    #[cfg(feature = "parquet")]
    if path.is_dir() && path != Path::new("-") && sheet.is_none() {
        return super::parquet::open_folder(path, options.timezone().is_some());
    }
    let file = match path == Path::new("-") {
        true => copied(io::stdin().lock())?,
        false => match File::open(path).map_err(unreadable)? {
            file if file.metadata().map_err(unreadable)?.is_file() => file,
            pipe => copied(pipe)?,
        },
    };
    #[cfg(any(feature = "gzip", feature = "parquet", feature = "xlsx"))]
    let first = beginning(&file)?;
    #[cfg(feature = "xlsx")]
    if first.starts_with(b"PK\x03\x04") {
        return super::xlsx::open(file, sheet, reporter);
    }
    if sheet.is_some() {
        return Err(Error::input("--sheet: the file is not an .xlsx workbook"));
    }
    #[cfg(feature = "parquet")]
    if first.starts_with(b"PAR1") && first.iter().any(|&byte| byte == 0 || byte == 0x15) {
        return super::parquet::open(file, options.timezone().is_some());
    }
    #[cfg(feature = "gzip")]
    if first.starts_with(b"\x1f\x8b") {
        return of_text(Text::Gzip(file));
    }
    of_text(Text::Plain(file))
}

/// Opens plain text that is still being written, and waits for no more lines than `is_enough` needs.
/// Returns a reader of those, and one of the whole input, which can be read once.
pub fn follow(
    path: &Path,
    is_enough: &dyn Fn(&mut dyn Source) -> bool,
) -> Result<(TextRows, TextRows)> {
    let mut reader: Box<dyn BufRead> = match path == Path::new("-") {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).map_err(unreadable)?)),
    };
    let first = reader.fill_buf().map_err(unreadable)?;
    check_is_text(&first[..first.len().min(512)])
        .map_err(|error| error.at("--follow needs plain text"))?;
    let (head, whole) =
        LineReader::once(reader)?.split_head(&|lines| is_enough(&mut TextRows::new(lines)))?;
    Ok((TextRows::new(head), TextRows::new(whole)))
}

fn of_text(mut text: Text) -> Result<Box<dyn Source>> {
    let first = beginning(text.reader()?)?;
    if let Some(encoding) = utf16(&first).filter(|_| refusal(&first).is_none()) {
        text = Text::Plain(transcoded(text.reader()?, encoding)?);
    } else {
        check_is_text(&first)?;
    }
    Ok(Box::new(TextRows::new(LineReader::new(text)?)))
}

fn beginning(input: impl Read) -> Result<Vec<u8>> {
    let mut first = Vec::new();
    input.take(512).read_to_end(&mut first).map_err(unreadable)?;
    Ok(first)
}

fn refusal(first: &[u8]) -> Option<&'static str> {
    let is_tar = matches!(first.get(257..263), Some(b"ustar\0" | b"ustar "));
    let tar = "a tar archive; pipe its table in, as in `tar -xOf FILE | efmsig features - ...`";
    let found = NOT_TEXT.iter().find(|(magic, _)| first.starts_with(magic));
    found.map(|(_, what)| *what).or(is_tar.then_some(tar))
}

/// Refuses a file that starts with these bytes, unless they are text with one byte for a digit.
fn check_is_text(first: &[u8]) -> Result<()> {
    let is_binary = first.iter().filter(|&&byte| byte < 9).count() > 8.max(first.len() / 50)
        && first.iter().any(|byte| (1..9).contains(byte));
    let what = refusal(first)
        .or(utf16(first).map(|_| "UTF-16; convert it to UTF-8"))
        .or(is_binary.then_some("binary; expected a table of text such as CSV"));
    what.map_or(Ok(()), |what| Err(Error::input(format!("the file is {what}"))))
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
    rewritten(input, |bytes, copy| copy.write_all(bytes).map(|()| true))
}

/// A copy in UTF-8. It ends at a line that is too long, which the reader will refuse.
fn transcoded(input: impl Read, encoding: &'static Encoding) -> Result<File> {
    let (mut decoder, mut text, mut line) = (encoding.new_decoder(), vec![0; CHUNK], 0);
    rewritten(input, |mut bytes, copy| {
        let is_last = bytes.is_empty();
        loop {
            let (result, read, written, _) = decoder.decode_to_utf8(bytes, &mut text, is_last);
            copy.write_all(&text[..written])?;
            let end = memchr::memrchr2(b'\n', b'\r', &text[..written]);
            line = end.map_or(line + written, |end| written - end - 1);
            bytes = &bytes[read..];
            if result == CoderResult::InputEmpty {
                return Ok(line <= ROW_LIMIT);
            }
        }
    })
}

/// A temporary file with what `write` makes of each chunk of `input`, for as long as it asks for
/// more. The last chunk is empty.
fn rewritten(
    mut input: impl Read,
    mut write: impl FnMut(&[u8], &mut BufWriter<&File>) -> io::Result<bool>,
) -> Result<File> {
    let mut file = tempfile::tempfile().map_err(no_scratch_space)?;
    let mut copy = BufWriter::new(&file);
    let mut chunk = vec![0; CHUNK];
    loop {
        let length = match input.read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            result => result.map_err(unreadable)?,
        };
        if !write(&chunk[..length], &mut copy).map_err(no_scratch_space)? || length == 0 {
            break;
        }
    }
    copy.flush().map_err(no_scratch_space)?;
    drop(copy);
    file.rewind().map_err(no_scratch_space)?;
    Ok(file)
}
