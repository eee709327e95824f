//! Panics, scratch files and mutations.

use std::path::PathBuf;
use std::{env, fs, panic, process};

use libfuzzer_sys::fuzzer_mutate;

/// Numbers at the edge of some type or limit.
const EDGES: &str = "0 1 2 -1 -0.0 0.5 60 64 65 255 256 9999 65535 65536 1048576 2147483647 \
    -2147483648 4294967295 4294967296 9223372036854775807 -9223372036854775808 \
    18446744073709551615 9999999999999999999999999999 170141183460469231731687303715884105727 \
    -170141183460469231731687303715884105728 1e18 1e27 1e308 -1e308 1e-308 5e-324 null";

/// Lets the panic of a library unwind, since `guarded` may catch it. If nothing does, it is a crash.
pub fn report_own_panics() {
    let abort = panic::take_hook();
    let repository = env!("CARGO_MANIFEST_DIR").trim_end_matches("fuzz");
    panic::set_hook(Box::new(move |info| match info.location().map(|place| place.file()) {
        Some(file) if file.starts_with('/') && !file.starts_with(repository) => eprintln!("{info}"),
        _ => abort(info),
    }));
}

/// The path of a temporary file that has these `contents`.
pub fn scratch_file(name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = env::temp_dir().join(format!("efmsig-fuzz-{}-{name}", process::id()));
    // To truncate a file would make some file systems write it to the disk.
    let _ = fs::remove_file(&path);
    fs::write(&path, contents).expect("the temporary folder can be written");
    path
}

/// One time in four replaces a number in the text by one of the [`EDGES`], which changes of single
/// bytes seldom do. The arguments and the result are those of `fuzz_mutator!`.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let is_numeric = |at: &usize| matches!(data[*at], b'0'..=b'9' | b'.');
    let seed = seed as usize;
    let starts = (0..size).filter(|at| is_numeric(at) && (*at == 0 || !is_numeric(&(at - 1))));
    let starts: Vec<_> = starts.collect();
    if starts.is_empty() || !seed.is_multiple_of(4) {
        return fuzzer_mutate(data, size, max_size);
    }
    let edges: Vec<_> = EDGES.split_whitespace().collect();
    let (start, edge) = (starts[(seed >> 12) % starts.len()], edges[(seed >> 2) % edges.len()]);
    let end = (start..size).find(|at| !is_numeric(at)).unwrap_or(size);
    let text = [&data[..start], edge.as_bytes(), &data[end..size]].concat();
    let length = text.len().min(max_size);
    data[..length].copy_from_slice(&text[..length]);
    length
}

/// Makes the function `run`, which takes an input, the fuzz target of a program.
#[macro_export]
macro_rules! target {
    ($run:ident) => {
        libfuzzer_sys::fuzz_target!(init: $crate::report_own_panics(), |input: &[u8]| {
            $run(input);
        });
        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
            $crate::mutate(data, size, max_size, seed)
        });
    };
}
