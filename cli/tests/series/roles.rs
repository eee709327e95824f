//! The suffixes that say what a path takes from a column.

use std::f64::consts::{LN_2, TAU};

use pretty_assertions::assert_eq;

use crate::{Folder, WEATHER, assert_close, features};

const UNEVEN: &str = "date,x\n2020-01-01 00:00,3\n2020-01-01 06:00,5\n2020-01-04 18:00,2\n";

#[test]
fn each_role_is_its_integral_on_uneven_times() {
    // A step of `h` that ends `ago` before the last row adds this share of its increment.
    let share = |h: f64, ago: f64| 0.5_f64.powf(ago) * (1.0 - 0.5_f64.powf(h)) / (LN_2 * h);
    let sum = |first: f64, second: f64| first * share(0.25, 3.5) + second * share(3.5, 0.0);
    let cycle = |period: f64| {
        let [a, b] = [18_262.25, 18_265.75].map(|day| TAU * (day % period) / period);
        [sum(0.25 * a.cos(), 3.5 * b.cos()), sum(0.25 * a.sin(), 3.5 * b.sin())]
    };
    let logs = [(5.0_f64 / 3.0).ln().powi(2), 0.4_f64.ln().powi(2)];
    let plain = [sum(2.0, -3.0), sum(1.25, 7.0), sum(4.0, 9.0), sum(logs[0], logs[1])];
    let expected = [&plain[..], &cycle(365.2425), &cycle(7.0), &cycle(1.0)].concat();
    let columns = "x:moves,x:level,x:squares,x:log:squares,date:season,:weekday,date:hour";
    let flags = format!("--columns {columns} --depth 1 --half-life 1d --last");
    assert_close(&features(&flags, UNEVEN).numbers(10), &expected, 1e-10);
}

#[test]
fn a_column_whose_name_ends_like_a_role_is_still_that_column() {
    let flags = "--depth 1 --rate 0 --last --columns";
    let table = "t,tank,tank:level\n0,1,10\n2,4,30\n";
    assert_eq!(
        features(&format!("{flags} tank:level"), table).notes("number, 2").numbers(1),
        [20.0]
    );
    assert_eq!(features(&format!("{flags} 2:level,3:level"), table).numbers(2), [8.0, 60.0]);
    features(&format!("{flags} t:level:log"), table).is_refused(&["in the order"]);
    features(&format!("{flags} t:season"), table).is_refused(&["need dates"]);
    features(&format!("{flags} x:hour"), UNEVEN).is_refused(&["go with the clock"]);
}

#[test]
fn a_model_with_roles_learns_its_rates_resumes_and_has_no_brownian_forecast() {
    let folder = Folder::new();
    let fit = "fit - --target temp_min --columns temp_max:level,date:season --depth 1 -o m.json";
    let rmse = |flags: &str| {
        let report = folder.run(&format!("{fit} {flags}"), WEATHER).succeeds().stdout.clone();
        let scores = report.lines().find(|line| line.starts_with("signature")).unwrap();
        scores.split_whitespace().nth(2).unwrap().parse::<f64>().unwrap()
    };
    assert!(rmse("--half-life 20d") > 1.1 * rmse("--half-life 20d --learn-rates"));
    assert!(folder.read("m.json").contains("\"version\": 2"));
    let (early, late) = WEATHER.split_at(WEATHER.find("2015/12/01").unwrap());
    folder.run("predict - --model m.json --save-state s.json", early).succeeds();
    let late = format!("{}\n{late}", WEATHER.lines().next().unwrap());
    assert_close(
        &folder.run("predict - --model m.json --resume s.json --last", late).numbers(1),
        &folder.run("predict - --model m.json --last", WEATHER).numbers(1),
        1e-12,
    );
    folder.run("predict - --model m.json --ahead 1d", WEATHER).is_refused(&["not a Brownian"]);
}
