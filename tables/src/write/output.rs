//! Where results go: standard output, or a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::error::{Error, Result};

const BUFFER_BYTES: usize = 1 << 16;
/// Names that promise something else than text.
const NOT_TEXT: &str = "7z arrow bz2 db feather gz h5 hdf5 ipc mat nc npy npz ods parquet pdf pickle pkl \
                        png pq rds sqlite xls xlsb xlsm xlsx xz zip zst";

/// What a name ends in, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// A writer that may have more to say at its end.
trait Destination: Write {
    fn close(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Destination for File {}
impl Destination for io::StdoutLock<'_> {}

#[cfg(feature = "gzip")]
impl Destination for flate2::write::GzEncoder<Box<dyn Destination>> {
    fn close(&mut self) -> io::Result<()> {
        self.try_finish()
    }
}

/// A buffered destination. A file appears only when [`Output::finish`] is called.
pub struct Output {
    writer: BufWriter<Box<dyn Destination>>,
    /// The draft that is being written, and the name it will take.
    rename: Option<(TempPath, PathBuf)>,
}

impl Output {
    /// Opens the file `path` for text, or standard output for `None` and `-`.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        path.into_iter().try_for_each(check_is_text)?;
        Self::open_binary(path)
    }

    /// The same, and compresses the text if the name ends in `.gz`.
    pub(crate) fn open_compressed(path: Option<&Path>) -> Result<Self> {
        #[cfg(feature = "gzip")]
        if let Some(packed) = path.filter(|path| extension(path) == "gz") {
            check_is_text(&packed.with_extension(""))?;
            let Self { writer, rename } = Self::open_binary(path)?;
            let level = flate2::Compression::new(3);
            return Ok(Self::new(
                flate2::write::GzEncoder::new(writer.into_parts().0, level),
                rename,
            ));
        }
        Self::open(path)
    }

    /// The same, whatever the name.
    pub(crate) fn open_binary(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|path| *path != Path::new("-")) else {
            return Ok(Self::new(io::stdout().lock(), None));
        };
        Self::create(path)
            .map_err(|error| Error::input(format!("cannot write {}: {error}", path.display())))
    }

    /// Writes `contents` to `path` or to standard output, in one go.
    pub fn write_whole(path: Option<&Path>, contents: impl AsRef<[u8]>) -> Result<()> {
        let mut output = Self::open(path)?;
        output.write_all(contents.as_ref())?;
        output.finish()
    }

    /// Flushes, and gives a file its name.
    pub fn finish(mut self) -> Result<()> {
        self.writer.flush()?;
        self.writer.get_mut().close()?;
        drop(self.writer);
        if let Some((draft, path)) = self.rename {
            draft.persist(path).map_err(|error| error.error)?;
        }
        Ok(())
    }

    fn new(writer: impl Destination + 'static, rename: Option<(TempPath, PathBuf)>) -> Self {
        Self { writer: BufWriter::with_capacity(BUFFER_BYTES, Box::new(writer)), rename }
    }

    fn create(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            // A device or a named pipe must not be replaced. A folder fails to open.
            return Ok(Self::new(File::options().write(true).open(path)?, None));
        }
        // Resolving links keeps a link to the file a link.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = path.parent().unwrap_or(&path);
        fs::metadata(folder)?;
        let draft = tempfile::Builder::new()
            .prefix(".efmsig-")
            .make_in(folder, |name| File::create_new(name))?;
        if let Some(metadata) = existing {
            draft.as_file().set_permissions(metadata.permissions())?;
        }
        let (file, draft) = draft.into_parts();
        Ok(Self::new(file, Some((draft, path))))
    }
}

fn check_is_text(path: &Path) -> Result<()> {
    let kind = extension(path);
    if NOT_TEXT.split_whitespace().any(|other| other == kind) {
        return Err(Error::input(format!(
            "cannot write {}: this output has no .{kind} form; a table can be .csv, .tsv, .csv.gz or .parquet",
            path.display()
        )));
    }
    Ok(())
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.writer.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}
