//! A saved state, from which `efmsig features` and `efmsig predict` go on.

#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;

use efmsig_fuzz::command::succeeds;
use efmsig_fuzz::scratch_file;
use serde::de::IgnoredAny;

static MODEL: LazyLock<PathBuf> = LazyLock::new(|| {
    scratch_file("model.json", include_str!("../../../cli/tests/series/fixtures/model-v2.json"))
});

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    // Most inputs are not JSON, and the command would only be slower to say so.
    let Ok(text) = str::from_utf8(input) else { return };
    if serde_json::from_str::<IgnoredAny>(text).is_err() {
        return;
    }
    let state = scratch_file("state.json", text);
    if text.contains("efmsig-ensemble-state") {
        succeeds("predict", &[], &[("--resume", &state), ("--model", &MODEL)]);
    } else if succeeds("features", &[], &[("--resume", &state)]) {
        succeeds("features", &["--last"], &[("--resume", &state)]);
    }
}
