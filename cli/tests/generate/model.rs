//! `efmsig generate --model`: both languages are compiled, and compared with `efmsig predict`.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use efmsig::fit::{Ensemble, Sample};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

pub const EFMSIG: &str = env!("CARGO_BIN_EXE_efmsig");
/// Would end a comment, continue one, or be taken for a key of a frame.
const HOSTILE: &str = "*/ \"\n#error \u{202e}@name@ ??/\\";

/// Reads lines of `dt date values…`, and prints each prediction or `refused`.
const RUST_MAIN: &str = r#"
mod model;
fn main() {
    let mut series = model::Plant::new();
    for line in std::fs::read_to_string("rows.txt").unwrap().lines() {
        let cells: Vec<f64> = line.split(' ').map(|cell| cell.parse().unwrap()).collect();
        match series.push(cells[0], DATE cells[2..].try_into().unwrap()) {
            Ok(Some(p)) => println!("{} {}", p.value, u8::from(p.is_outside)),
            Ok(None) => println!("NaN 0"),
            Err(_) => println!("refused"),
        }
    }
}
"#;

const C_MAIN: &str = r#"
#include <stdio.h>
#include "model.c"
int main(void) {
    static Plant_state s;
    Plant_prediction p;
    double cells[2 + PLANT_COLUMNS];
    FILE *rows = fopen("rows.txt", "r");
    Plant_init(&s);
    for (;;) {
        for (int k = 0; k < 2 + PLANT_COLUMNS; k++)
            if (fscanf(rows, "%lf", &cells[k]) != 1)
                return 0;
        if (Plant_push(&s, cells[0], DATE cells + 2, &p) == PLANT_OK)
            printf("%.17g %d\n", p.value, p.is_outside);
        else
            puts("refused");
    }
}
"#;

#[track_caller]
pub fn run(folder: &Path, program: impl AsRef<Path>, arguments: &str) -> String {
    let mut command = Command::new(program.as_ref());
    let output = command.args(arguments.split_whitespace()).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Numbers between -1 and 1 with no pattern.
pub fn noise(seed: usize) -> impl Iterator<Item = f64> {
    (1..).map(move |k: usize| ((k * k + 31 * seed * k) as f64).sin())
}

/// The hours since 1970, and the columns `a`, `b` and `y`. Times are even, uneven, equal and far
/// apart, and begin before 1970. Some rows are far out of range, and some lack a value.
fn rows(has_gaps: bool) -> Vec<(i64, [f64; 3])> {
    let mut hours = -500;
    let row = |(k, ((a, b), y)): (usize, ((f64, f64), f64))| {
        hours += match k {
            40 => 20_000,
            ..30 => 24,
            _ => (k * k % 37) as i64,
        };
        let far = if (70..74).contains(&k) { 40.0 } else { 1.0 };
        let mut values = [2.0 + a, far * b, 3.0 + y];
        if has_gaps {
            values[0] = if k == 90 { -1.0 } else { values[0] };
            for (value, every) in values.iter_mut().zip([7, 11, 5]) {
                *value = if k % every < 2 { f64::NAN } else { *value };
            }
        }
        (hours, values)
    };
    noise(1).zip(noise(2)).zip(noise(3)).take(120).enumerate().map(row).collect()
}

/// Compiles `model` in both languages, and returns the number of rows that are outside.
fn compare(model: &Value, rows: &[(i64, [f64; 3])]) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let (folder, ensemble) = (folder.path(), Ensemble::from_json(&model.to_string()).unwrap());
    let write = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
    let width = ensemble.labels().columns.len();

    let (mut table, mut lines) = (String::from("date,a,b,y\n"), String::new());
    let (mut predictor, mut outside) = (ensemble.begin(), Vec::new());
    for (k, (hours, values)) in rows.iter().enumerate() {
        let (dt, date) =
            ((hours - rows[k.saturating_sub(1)].0) as f64 / 24.0, *hours as f64 / 24.0);
        let time = jiff::Timestamp::from_second(hours * 3600).unwrap().strftime("%Y-%m-%d %H:%M");
        writeln!(table, "{time},{}", values.map(|it| it.to_string()).join(",")).unwrap();
        let cells = values.map(|it| it.to_string())[..width].join(" ");
        let infinite = vec!["inf"; width].join(" ");
        writeln!(lines, "-1 0 {cells}\nNaN 0 {cells}\n3 0 {infinite}\n{dt} {date} {cells}")
            .unwrap();
        let prediction = predictor.push(dt, Sample::new(0.0, &values[..width]).date(date)).unwrap();
        outside.push(prediction.is_some_and(|it| it.is_outside));
    }
    write("table.csv", &table.replace("NaN", ""));
    write("rows.txt", &lines);
    write("model.json", &model.to_string());
    let predicted = run(folder, EFMSIG, "predict table.csv --model model.json");
    let column = predicted.lines().next().unwrap().split(',').position(|it| it == "prediction");
    let cell =
        |line: &str| line.split(',').nth(column.unwrap()).unwrap().parse().unwrap_or(f64::NAN);
    let mut expected: Vec<f64> = predicted.lines().skip(1).map(cell).collect();
    // The command may leave out the first rows of a forecast, which have no prediction.
    expected.splice(..0, vec![f64::NAN; rows.len() - expected.len()]);

    let renamed = model.to_string().replace("\"y\"", &json!(HOSTILE).to_string());
    write("model.json", &renamed);
    let date = if ensemble.needs_dates() { "cells[1]," } else { "" };
    write("main.rs", &RUST_MAIN.replace("DATE", date));
    write("main.c", &C_MAIN.replace("DATE", date));
    run(folder, EFMSIG, "generate --model model.json --name Plant -o model.rs");
    run(folder, EFMSIG, "generate --model model.json --name Plant --lang c -o model.c");
    run(folder, "rustc", "--edition 2021 -D warnings main.rs -o in_rust");
    run(folder, "cc", "-std=c99 -pedantic -Wall -Wextra -Werror -O1 main.c -o in_c -lm");

    for program in ["in_rust", "in_c"] {
        let output = run(folder, folder.join(program), "");
        let lines: Vec<&str> = output.lines().collect();
        assert_eq!(lines.len(), 4 * rows.len());
        for (k, (lines, expected)) in lines.chunks(4).zip(&expected).enumerate() {
            assert_eq!(lines[..3], ["refused"; 3], "{program}, row {k}");
            let (value, is_outside) = lines[3].split_once(' ').unwrap();
            let value: f64 = value.parse().unwrap();
            let is_near = (value - expected).abs() <= 1e-9 * expected.abs().max(1.0);
            let is_same = is_near || (value.is_nan() && expected.is_nan());
            assert!(is_same, "{program}, row {k}: {value} is not {expected}");
            assert_eq!(is_outside == "1", outside[k], "{program}, row {k}");
        }
    }
    outside.iter().filter(|&&it| it).count()
}

/// A channel with the options that `words` names.
fn channel(role: &str, words: &str) -> Value {
    let [log, cumsum, lead_lag] = ["log", "cumsum", "lead_lag"].map(|it| words.contains(it));
    json!({"log": log, "cumsum": cumsum, "lead_lag": lead_lag, "role": role})
}

/// A member with `count` words and so many `letters`, changed by `fields`.
fn member(inputs: &[usize], letters: usize, count: usize, fields: Value) -> Value {
    let rates: Vec<f64> = noise(count).take(letters).map(|it| 0.6 + 0.5 * it).collect();
    let coefficients: Vec<f64> = noise(letters).take(count).map(|it| 0.1 * it).collect();
    let mut member = json!({
        "weight": 0.125, "inputs": inputs, "depth": 2, "time_letter": true, "rates": rates,
        "flat": true, "words": null, "intercept": 0.8, "coefficients": coefficients,
        "bounds": vec![6.0; count], "link": "plain", "gain": 0.9, "offset": 0.1, "range": [-9.0, 9.0],
    });
    member.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    member
}

#[test]
fn an_ensemble_with_every_link_and_role_predicts_as_the_command_does() {
    let inputs = [
        (json!(0), channel("level", "log")),
        (json!(1), channel("moves", "")),
        (json!(1), channel("squares", "")),
        (json!(1), channel("moves", "cumsum")),
        (json!(2), channel("moves", "lead_lag")),
        (json!(null), channel("season", "")),
        (json!(null), channel("weekday", "")),
        (json!(null), channel("hour", "")),
        (json!(1), channel("squares", "cumsum")),
    ];
    let inputs = inputs.map(|(column, channel)| {
        json!({"column": column, "channel": channel, "drift": 0.05, "scale": 1.5, "floor": 0.5})
    });
    let listed = json!({"depth": 4, "words": [[2, 0, 1, 1], [0, 0], [3, 1]], "flat": true});
    let members = [
        member(&[0, 1], 3, 12, json!({"link": {"root": {"origin": 0.5, "unit": 2.0}}})),
        member(&[2, 3], 3, 12, json!({"link": {"log": {"origin": 4.0, "unit": -1.0}}})),
        member(&[1, 4], 4, 84, json!({"depth": 3, "link": "change", "intercept": -1.0})),
        member(&[5, 8], 4, 20, json!({"link": {"square": {"unit": 3.0, "least": 0.01}}})),
        member(&[6, 1], 3, 12, json!({"time_letter": false, "flat": false, "intercept": 2.0})),
        member(&[7, 3], 4, 3, listed),
        member(&[1], 2, 2, json!({"depth": 1, "range": [0.7, 1.5], "flat": false})),
        member(&[3], 1, 3, json!({"depth": 3, "time_letter": false, "flat": false})),
    ];
    let model = json!({
        "format": "efmsig-model", "version": 2, "columns": ["a", "b", "y"], "target": "y",
        "time": "date", "time_unit": "day", "group": null, "ahead": 2.0, "inputs": inputs,
        "members": members, "errors": null,
    });
    assert!((3..60).contains(&compare(&model, &rows(true))));
}

#[test]
fn a_single_model_predicts_as_the_command_does() {
    let mut model: Value =
        serde_json::from_str(include_str!("../series/fixtures/model-v1.json")).unwrap();
    model["channels"] = json!([channel("moves", "log lead_lag"), channel("moves", "cumsum")]);
    model["table"]["columns"] = json!(["a", "b"]);
    (model["depth"], model["rates"]) = (json!(3), json!([0.5, 0.0, 0.1, 2.0]));
    model["words"] = json!([[1, 2], [2, 1], [3, 0, 0], [0], [3, 1, 3]]);
    (model["coefficients"], model["brownian"]) = (json!([1.0, -2.0, 0.5, 3.0, 0.1]), json!(null));
    assert_eq!(compare(&model, &rows(false)), 0);
}

#[test]
fn mistakes_with_a_model_are_refused() {
    let model = "--model tests/series/fixtures/model-v1.json";
    for (flags, cause) in [
        (format!("{model} --depth 2"), "cannot be used with"),
        (format!("{model} --form step"), "cannot be used with"),
        (format!("{model} --name Prediction"), "another meaning"),
        (format!("{model} --lang c --name a;b"), "not an identifier"),
        ("--model absent.json".to_owned(), "absent.json: cannot read"),
        ("--model Cargo.toml".to_owned(), "not a model"),
    ] {
        let output = super::generate(&flags);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && message.contains(cause), "{flags}: {message}");
    }
}
