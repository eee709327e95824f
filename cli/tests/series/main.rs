//! `efmsig features`, `fit` and `predict`, run as a user runs them.

mod features;
mod fitting;
mod follow;
mod forecasts;
mod misreads;
mod resume;
mod roles;
mod sampling;
mod search;
mod tables;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;

const WEATHER: &str = include_str!("../../../data/seattle-weather.csv");

/// A scratch folder in which commands run.
struct Folder(tempfile::TempDir);

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_efmsig"));
        command.args(arguments.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Runs `efmsig` with `input` on standard input.
    fn run(&self, arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that refuses its flags never reads.
        let _ = child.stdin.take().unwrap().write_all(input.as_ref());
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), stdout, stderr }
    }
}

fn features(flags: &str, input: impl AsRef<[u8]>) -> Outcome {
    Folder::new().run(&format!("features - {flags}"), input)
}

impl Outcome {
    #[track_caller]
    fn succeeds(&self) -> &Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    #[track_caller]
    fn notes(&self, text: &str) -> &Self {
        assert!(self.stderr.contains(text), "expected {text:?} in: {}", self.stderr);
        self
    }

    /// Bad input: status 2, no result, and an error that has each of `texts`.
    #[track_caller]
    fn is_refused(&self, texts: &[&str]) {
        assert_eq!((self.status, &*self.stdout), (2, ""), "{}", self.stderr);
        let error = &self.stderr[self.stderr.find("error: ").unwrap()..];
        assert!(texts.iter().all(|text| error.contains(text)), "expected {texts:?} in: {error}");
    }

    /// The last `width` cells of each row of results, row after row.
    #[track_caller]
    fn numbers(&self, width: usize) -> Vec<f64> {
        let row = |line: &str| {
            let cells: Vec<_> = line.split(',').collect();
            cells[cells.len() - width..]
                .iter()
                .map(|cell| cell.parse().unwrap())
                .collect::<Vec<_>>()
        };
        self.succeeds().stdout.lines().skip(1).flat_map(row).collect()
    }
}

#[track_caller]
fn assert_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (index, (a, b)) in actual.iter().zip(expected).enumerate() {
        assert!((a - b).abs() <= tolerance * b.abs().max(1.0), "value {index}: {a} is not {b}");
    }
}
