//! `efmsig derive script`: a file of definitions and identities.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use efmsig::exact::{self, Report, Request};

use super::flags::{Apply, MotionFlags, ShapeFlags, typed};
use crate::failure::{Failure, Result};
use crate::paths::check_distinct;

const MAX_BYTES: u64 = 16 << 20;

#[derive(clap::Args)]
pub struct ScriptFlags {
    /// The script, or - for standard input
    file: PathBuf,

    #[command(flatten)]
    shape: ShapeFlags,

    #[command(flatten)]
    motion: MotionFlags,

    #[arg(skip)]
    text: String,
}

impl ScriptFlags {
    /// Reads the file, which `output` must not be.
    pub fn load(&mut self, output: &Option<PathBuf>) -> Result<()> {
        check_distinct(&[&self.file], &[output])?;
        let bytes = self.bytes().map_err(|error| Failure::input(error).at(self.name()))?;
        self.text = typed(&decoded(&bytes))?;
        Ok(())
    }

    pub fn report(&self, request: Request) -> exact::Result<Report> {
        self.motion.apply(self.shape.apply(request)).script(&self.text)
    }

    /// Names the file in an error that has a line of it.
    pub fn failure(&self, error: exact::Error) -> Failure {
        match error {
            exact::Error::Parse { .. } | exact::Error::FalseIdentity(_) => {
                Failure::from(error).at(self.name())
            }
            _ => error.into(),
        }
    }

    fn is_standard_input(&self) -> bool {
        self.file.as_os_str() == "-"
    }

    fn name(&self) -> String {
        if self.is_standard_input() {
            "standard input".into()
        } else {
            self.file.display().to_string()
        }
    }

    fn bytes(&self) -> io::Result<Vec<u8>> {
        let input: Box<dyn Read> = match self.is_standard_input() {
            true => Box::new(io::stdin()),
            false => Box::new(File::open(&self.file)?),
        };
        let mut bytes = Vec::new();
        if input.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
            return Err(io::Error::other(format!("a script has at most {} MiB", MAX_BYTES >> 20)));
        }
        Ok(bytes)
    }
}

/// UTF-8, or UTF-16 after its byte order mark. A byte of another encoding is harmless in a comment,
/// and anywhere else the parser points at it.
fn decoded(bytes: &[u8]) -> String {
    let unit = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    String::from_utf16_lossy(&units)
}
