//! A model file, with which `efmsig predict` runs.

#![no_main]

use efmsig::fit::{Ensemble, Model};
use efmsig_fuzz::command::succeeds;
use efmsig_fuzz::scratch_file;

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    let _ = Model::from_json(text);
    // The command starts with this too, and would only be slower to refuse the file.
    let Ok(ensemble) = Ensemble::from_json(text) else { return };
    let _ = ensemble.to_json();
    let model = scratch_file("model.json", text);
    let predict = |flags: &[&str]| succeeds("predict", flags, &[("--model", &model)]);
    if predict(&[]) {
        predict(&["--interval", "0.9", "--verbose"]);
        predict(&["--ahead", "1", "--last"]);
    }
}
