//! `efmsig fit` with no words, and the predictions of its models.

use std::fmt::Write;

use pretty_assertions::assert_eq;

use crate::{Folder, assert_close};

const MODEL: &str = include_str!("fixtures/model-v2.json");

/// Two tanks that fill with the rain. Some rows lack the rain, and a third lack the level.
fn tanks(days: usize) -> String {
    let (mut table, mut levels) = (String::from("date,site,rain,noise,level\n"), [1.0; 2]);
    for k in 0..2 * days {
        let date = jiff::civil::date(2020, 1, 1) + jiff::Span::new().days(k as i64 / 2);
        let [rain, noise] = [1, 7].map(|seed| 1.0 + ((k * k + seed * k) as f64).sin());
        levels[k % 2] = 0.75 * levels[k % 2] + 0.25 * rain;
        let cell =
            |value: f64, is_known| if is_known { format!("{value:.4}") } else { String::new() };
        let (rain, level) = (cell(rain, k % 61 != 60), cell(levels[k % 2], k % 3 != 0));
        writeln!(table, "{date},{},{rain},{noise:.4},{level}", ["a", "b"][k % 2]).unwrap();
    }
    table
}

/// The header, and the rows from `first` to `end`.
fn rows(table: &str, first: usize, end: usize) -> String {
    let lines = table.lines().take(1).chain(table.lines().skip(1).take(end).skip(first));
    lines.map(|line| format!("{line}\n")).collect()
}

#[test]
fn a_model_is_found_explained_and_never_reads_a_later_row() {
    let (folder, table) = (Folder::new(), tanks(120));
    let fit = folder.run("fit - --target level --group site -o m.json --plot p.svg", &table);
    let report = &fit.succeeds().stdout;
    let scores = report.lines().find(|line| line.starts_with("this model")).unwrap();
    assert!(scores.split_whitespace().nth(2).unwrap().parse::<f64>().unwrap() > 0.9, "{report}");
    assert!(folder.read("p.svg").contains("Response to one high value of rain"));

    let predict = |flags: &str, table: &str| {
        let command = format!("predict - --model m.json --interval 0.9 {flags}");
        folder.run(&command, table).succeeds().stdout.clone()
    };
    let whole = predict("--plot q.svg", &table);
    assert!(whole.starts_with("date,site,prediction,lower,upper,outside\n"));
    for cut in [1, 61, 200] {
        assert_eq!(predict("--save-state s.json", &rows(&table, 0, cut)), rows(&whole, 0, cut));
        assert_eq!(predict("--resume s.json", &rows(&table, cut, 240)), rows(&whole, cut, 240));
    }
    // Site b has no new row.
    let last = predict("--resume s.json --last", &rows(&table, 200, 201));
    assert_eq!(last.lines().nth(2), whole.lines().nth(200));

    let flood = format!("{table}2020-05-01,a,1e9,1,\n");
    let outcome = folder.run("predict - --model m.json --last", flood);
    let values = outcome.notes("outside the range").numbers(2);
    assert!(values[0].abs() < 10.0 && values[1] == 1.0 && values[3] == 0.0, "{values:?}");
}

#[test]
fn a_forecast_needs_no_other_column() {
    let folder = Folder::new();
    let cell = |k: i32| if k < 2 { String::new() } else { (0.4 * f64::from(k)).sin().to_string() };
    let table =
        format!("t,y\n{}", (0..150).map(|k| format!("{k},{}\n", cell(k))).collect::<String>());
    let fit = folder.run("fit - --target y --ahead 3 -o m.json --plot p.svg", &table);
    assert!(fit.succeeds().stdout.contains("the last value"));
    let outcome = folder.run("predict - --model m.json --ahead 3", &table);
    assert!(outcome.notes("empty in 2 rows").stdout.contains("\n1,,0\n"));
    let renamed = table.replace("t,y", "t,z");
    let last =
        folder.run("predict - --model m.json --columns z --last --save-state s.json", renamed);
    assert_close(&last.numbers(2)[..1], &[(0.4_f64 * 152.0).sin()], 0.05);
    let next =
        folder.run("predict - --model m.json --resume s.json", format!("t,z\n150,{}\n", cell(150)));
    assert_close(&next.numbers(2)[..1], &[(0.4_f64 * 153.0).sin()], 0.05);
    folder.run("predict - --model m.json --ahead 4", &table).is_refused(&["fitted for 3 ahead"]);
    folder.run("predict - --model m.json", "t,x\n1,2\n").is_refused(&["no column \"y\""]);
}

#[test]
fn a_suffix_is_taken_as_written() {
    let flags = "--target level --group site --columns rain:squares,date:weekday -o -";
    let outcome = Folder::new().run(&format!("fit - {flags}"), tanks(40));
    let model: serde_json::Value = serde_json::from_str(&outcome.succeeds().stdout).unwrap();
    for input in model["inputs"].as_array().unwrap() {
        assert!(["squares", "weekday"].contains(&input["channel"]["role"].as_str().unwrap()));
    }
}

#[test]
fn a_model_of_version_2_and_its_state_still_predict() {
    // The state has seen x jump from 0 to 8, and all half-lives are a day. The members are then
    // 1 + 3 [1] = 13, (ln 2 · [1] of the level)² = 16, and 2 [1,1] − 5 = 11.
    let folder = Folder::new();
    folder.write("m.json", MODEL);
    folder.write("s.json", include_str!("fixtures/ensemble-state-v1.json"));
    let resume = "predict - --model m.json --resume s.json --interval 0.5";
    let table = "date,x\n2020-01-02,\n";
    assert_close(&folder.run(resume, table).numbers(4), &[13.625, 12.625, 14.625, 0.0], 1e-14);

    folder.run("features - --resume s.json", table).is_refused(&["efmsig-ensemble-state"]);
    folder.run("predict - --model m.json --interval 90", table).is_refused(&["between 0 and 1"]);
    folder.write("m.json", MODEL.replace("\"scale\": 1.0", "\"scale\": 2.0"));
    folder.run(resume, table).is_refused(&["--resume", "the model"]);
    folder.write("m.json", MODEL.replace("\"inputs\": [1]", "\"inputs\": [2]"));
    folder.run(resume, table).is_refused(&["m.json", "damaged"]);
}

#[test]
fn what_cannot_be_fitted_is_refused_and_saves_nothing() {
    let (folder, table) = (Folder::new(), tanks(40));
    let still =
        |cells: fn(i32) -> String| format!("x,y\n{}", (0..99).map(cells).collect::<String>());
    for (flags, table, cause) in [
        ("--target y", &still(|k| format!("{k},1\n")), "constant"),
        ("--target y", &still(|k| format!("1,{k}\n")), "no usable column"),
        ("--target level", &rows(&table, 0, 9), "too few rows"),
        ("--target level --half-life 3d", &table, "--half-life needs --depth"),
        ("--target level --ahead 1d --depth 2", &table, "leave out --depth"),
        ("--target level --columns level,rain", &table, "has the target"),
        ("--target level --missing error", &table, "line 62"),
    ] {
        folder.run(&format!("fit - -o m.json {flags}"), table).is_refused(&[cause]);
    }
    assert!(!folder.path("m.json").exists());
}
