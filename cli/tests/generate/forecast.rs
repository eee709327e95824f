//! `efmsig generate --model` on a forecast with all that version 3 has, and its C under fast-math.

use std::fmt::Write;
use std::fs;
use std::process::Command;

use efmsig::fit::Ensemble;
use serde_json::{Value, json};

use crate::model::{EFMSIG, noise, run};

const ROWS: usize = 200;
const SKIES: [&str; 3] = ["dry", "rain", "snow"];

/// Each reads lines of `dt date values…` for the second group, and prints each horizon's prediction.
const RUST_MAIN: &str = r#"
mod model;
fn main() {
    let mut series = model::Shop::of_group(1).unwrap();
    assert!(model::Shop::of_group(2).is_none());
    for line in std::fs::read_to_string("rows.txt").unwrap().lines() {
        let cells: Vec<f64> = line.split(' ').map(|cell| cell.parse().unwrap()).collect();
        series.push(cells[0], cells[1], cells[2..].try_into().unwrap()).unwrap();
        (0..model::Shop::HORIZONS).for_each(|horizon| println!("{}", series.at(horizon).unwrap().value));
    }
}
"#;

const C_MAIN: &str = r#"
#include <stdio.h>
#include "model.c"
int main(void) {
    static Shop_state s;
    Shop_prediction p;
    double cells[2 + SHOP_COLUMNS];
    FILE *rows = fopen("rows.txt", "r");
    if (Shop_init_group(&s, 2) || !Shop_init_group(&s, 1))
        return 1;
    for (;;) {
        for (int k = 0; k < 2 + SHOP_COLUMNS; k++)
            if (fscanf(rows, "%lf", &cells[k]) != 1)
                return 0;
        if (Shop_push(&s, cells[0], cells[1], cells + 2, &p) != SHOP_OK)
            return 1;
        for (int horizon = 0; horizon < SHOP_HORIZONS; horizon++)
            printf("%.17g\n", Shop_at(&s, horizon).value);
    }
}
"#;

/// The offer, the place of the sky's label, and the sales of a shop on each day from 1970. The sales have a
/// level, a trend with swings that grow, and a weekly profile.
fn shop(number: usize) -> Vec<[f64; 3]> {
    let day = |(day, ((offer, sky), error)): (usize, ((f64, f64), f64))| {
        let sky = (1.5 * (sky + 1.0)).floor();
        let swing = 2.0 * offer
            + [0.0, 3.0, -2.0][sky as usize]
            + [0.0, 4.0, 0.0, 1.0, 0.0, -3.0, 2.0][day % 7];
        [
            offer,
            sky,
            (1.0 + day as f64 / 150.0) * (20.0 + 9.0 * number as f64 + swing + 0.1 * error),
        ]
    };
    noise(number + 1)
        .zip(noise(number + 3))
        .zip(noise(number + 5))
        .take(ROWS)
        .enumerate()
        .map(day)
        .collect()
}

fn table(shops: &[Vec<[f64; 3]>]) -> String {
    let mut text = String::from("date,shop,offer,sky,sales\n");
    for (number, days) in shops.iter().enumerate() {
        for (day, [offer, sky, sales]) in days.iter().enumerate() {
            let date = jiff::civil::date(1970, 1, 1) + jiff::Span::new().days(day as i64);
            writeln!(text, "{date},s{number},{offer},{},{sales}", SKIES[*sky as usize]).unwrap();
        }
    }
    text
}

#[test]
fn a_forecast_with_known_columns_labels_groups_and_a_trend_predicts_as_the_command_does() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let write = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
    let mut shops = [shop(0), shop(1)];
    write("table.csv", &table(&shops));
    let flags = "--target sales --group shop --ahead 1d:3d --known offer,sky --effort 0.3";
    run(folder, EFMSIG, &format!("fit table.csv {flags} -o model.json"));
    let text = fs::read_to_string(folder.join("model.json")).unwrap();
    let (model, fields) =
        (Ensemble::from_json(&text).unwrap(), serde_json::from_str::<Value>(&text).unwrap());
    assert!(fields["rules"]["offsets"]["trend"]["growth"].as_f64().unwrap() > 0.0);
    assert!(
        fields["inputs"]
            .as_array()
            .unwrap()
            .iter()
            .any(|own| own["encoding"]["period"] == json!(7.0))
    );

    (shops[1][50][2], shops[1][90][0]) = (1e6, -1e6);
    write("table.csv", &table(&shops));
    let predicted = run(folder, EFMSIG, "predict table.csv --model model.json");
    let own = predicted.lines().skip(1 + ROWS).take(ROWS - 3);
    let expected: Vec<f64> = own
        .flat_map(|line| line.split(',').skip(2).take(3))
        .map(|cell| cell.parse().unwrap())
        .collect();

    let (labels, mut lines) = (model.labels(), String::new());
    assert_eq!(labels.known, ["offer", "sky"]);
    for day in 0..ROWS - 3 {
        let value = |name: &String, later: usize| {
            shops[1][day + later]
                [["offer", "sky", "sales"].iter().position(|own| own == name).unwrap()]
        };
        let ahead =
            (1..=3).flat_map(|later| labels.known.iter().map(move |name| value(name, later)));
        let cells: Vec<String> = labels
            .columns
            .iter()
            .map(|name| value(name, 0))
            .chain(ahead)
            .map(|own| own.to_string())
            .collect();
        writeln!(lines, "{} {day} {}", day.min(1), cells.join(" ")).unwrap();
    }
    write("rows.txt", &lines);
    write("main.rs", RUST_MAIN);
    write("main.c", C_MAIN);
    run(folder, EFMSIG, "generate --model model.json --name Shop -o model.rs");
    run(folder, EFMSIG, "generate --model model.json --name Shop --lang c -o model.c");
    run(folder, "rustc", "--edition 2021 -D warnings main.rs -o in_rust");
    run(folder, "cc", "-std=c99 -pedantic -Wall -Wextra -Werror -O1 main.c -o in_c -lm");
    for program in ["in_rust", "in_c"] {
        let output = run(folder, folder.join(program), "");
        assert_eq!(output.lines().count(), expected.len());
        for (place, (value, expected)) in output.lines().zip(&expected).enumerate() {
            let value: f64 = value.parse().unwrap();
            assert!(
                (value - expected).abs() <= 1e-9 * expected.abs(),
                "{program}, {place}: {value} is not {expected}"
            );
        }
    }

    for flag in ["-Ofast", "-ffast-math", "-ffinite-math-only"] {
        let output = Command::new("cc")
            .args([flag, "-fsyntax-only", "model.c"])
            .current_dir(folder)
            .output()
            .unwrap();
        assert!(
            !output.status.success()
                && String::from_utf8_lossy(&output.stderr).contains("relies on NaN")
        );
    }
}
