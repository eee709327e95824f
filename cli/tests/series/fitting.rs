//! `efmsig fit` and `efmsig predict`.

use std::f64::consts::LN_2;

use efmsig::{Brownian, Simulation};

use crate::{Folder, WEATHER, assert_close};

const FIT_WEATHER: &str =
    "fit - --target temp_min --columns temp_max:cumsum,temp_max,wind --depth 2 -o m.json";

/// A Brownian path with drift 0.3 and variance 4, and `y = 2 + 3 u` for its fading sum `u` at rate 1/2.
fn brownian_table() -> String {
    let (step, motion) = (0.25, Brownian::new(&[0.3], &[4.0]).unwrap());
    let x = Simulation::new(step * 8000.0, 8000).seed(1).brownian(&motion, 0).unwrap();
    let (decay, mut sum) = ((-0.5 * step).exp(), 0.0);
    let row = |k: usize| {
        sum = decay * sum + (x[k] - x[k.saturating_sub(1)]) * (1.0 - decay) / (0.5 * step);
        format!("{},{},{}\n", k as f64 * step, x[k], 2.0 + 3.0 * sum)
    };
    format!("t,x,y\n{}", (0..x.len()).map(row).collect::<String>())
}

#[test]
fn the_printed_scores_are_those_of_the_saved_model() {
    let folder = Folder::new();
    let report =
        folder.run(&format!("{FIT_WEATHER} --plot fit.svg"), WEATHER).succeeds().stdout.clone();
    let words = |start: &str| {
        report
            .lines()
            .find(|line| line.starts_with(start))
            .unwrap()
            .split_whitespace()
            .collect::<Vec<_>>()
    };
    let held_out: usize = words("held out")[2].parse().unwrap();
    let [r2, rmse] = [3, 4].map(|cell| words("signature")[cell].parse::<f64>().unwrap());
    assert!(r2 > words("EWMA baseline")[4].parse().unwrap());

    let predictions = folder.run("predict - --model m.json", WEATHER).numbers(1);
    let targets = WEATHER
        .lines()
        .rev()
        .take(held_out)
        .map(|line| line.split(',').nth(3).unwrap().parse().unwrap());
    let targets: Vec<f64> = targets.collect();
    let mean = targets.iter().sum::<f64>() / held_out as f64;
    let error: f64 = predictions.iter().rev().zip(&targets).map(|(a, b)| (a - b).powi(2)).sum();
    let spread: f64 = targets.iter().map(|target| (target - mean).powi(2)).sum();
    assert_close(&[1.0 - error / spread, (error / held_out as f64).sqrt()], &[r2, rmse], 5e-4);
    assert!(folder.read("fit.svg").contains("held out from here"));
}

#[test]
fn a_forecast_is_that_of_the_ou_process_even_with_the_channel_twice() {
    let (folder, table) = (Folder::new(), brownian_table());
    for columns in ["x --rate 0.5", "x,x --rate 1,0.5,2", "x,x --rate 0.5 --alpha 1e-12"] {
        folder
            .run(&format!("fit - --target y --depth 2 -o m.json --columns {columns}"), &table)
            .succeeds();
        let model: serde_json::Value = serde_json::from_str(&folder.read("m.json")).unwrap();
        let [drift, variance] =
            ["drift", "covariance"].map(|field| model["brownian"][field][0].as_f64().unwrap());
        assert!(
            (drift - 0.3).abs() < 0.15 && (variance - 4.0).abs() < 0.25,
            "{drift} and {variance}"
        );

        let outcome = folder.run("predict - --model m.json --ahead 2 --last", &table);
        let now: f64 = table.trim_end().rsplit(',').next().unwrap().parse().unwrap();
        let decay = (-1.0_f64).exp();
        let mean = 2.0 + (now - 2.0) * decay + 3.0 * drift * (1.0 - decay) / 0.5;
        let std = 3.0 * (variance * (1.0 - decay * decay)).sqrt();
        assert_close(&outcome.notes("Brownian").numbers(3), &[now, mean, std], 1e-3);
    }
}

#[test]
fn lead_lag_predicts_but_does_not_forecast() {
    let folder = Folder::new();
    folder
        .run("fit - --target wind --columns temp_max:leadlag --depth 2 -o m.json", WEATHER)
        .succeeds();
    assert_eq!(folder.run("predict - --model m.json", WEATHER).numbers(1).len(), 1461);
    folder.run("predict - --model m.json --ahead 1d", WEATHER).is_refused(&["--ahead", "lead-lag"]);
}

#[test]
fn predictions_resume_under_other_column_names() {
    let folder = Folder::new();
    folder.run(FIT_WEATHER, WEATHER).succeeds();
    let (early, late) = WEATHER.split_at(WEATHER.find("2015/12/01").unwrap());
    let (early, late) =
        (early.replace("wind", "gust"), format!("date,rain,temp_max,low,gust,sky\n{late}"));
    folder
        .run("predict - --model m.json --columns temp_max,temp_max,gust --save-state s.json", early)
        .succeeds();
    let resumed = folder
        .run("predict - --model m.json --resume s.json --ahead 12h --last --plot p.svg", late);
    let whole = folder.run("predict - --model m.json --ahead 12h --last", WEATHER);
    assert_close(&resumed.numbers(3), &whole.numbers(3), 1e-12);
    assert!(folder.read("p.svg").contains("mean ± std"));
}

#[test]
fn a_model_of_version_1_still_predicts_and_a_damaged_one_is_refused() {
    // The model is 1 + 3 [1], with a half-life of one day and a standard Brownian channel.
    let (folder, model) = (Folder::new(), include_str!("fixtures/model-v1.json"));
    let predict = |model: &str, table: &str| {
        folder.write("m.json", model);
        folder.run("predict - --model m.json --ahead 1d --last", table)
    };
    let table = "date,x\n2020-01-01,0\n2020-01-01,8\n2020-01-02,8\n";
    assert_close(
        &predict(model, table).numbers(3),
        &[13.0, 7.0, 3.0 * (0.375 / LN_2).sqrt()],
        1e-14,
    );

    predict(&model[..200], table).is_refused(&["m.json", "damaged"]);
    predict(&model.replace("[0.0, 3.0]", "[3.0]"), table).is_refused(&["damaged", "coefficients"]);
    predict(r#"{"format": "efmsig-model", "version": 2}"#, table)
        .is_refused(&["m.json: not a model, or a damaged one: missing field"]);
    predict(&model.replace("\"version\": 1", "\"version\": 999"), table)
        .is_refused(&["m.json: the model has version 999", "use a newer efmsig"]);
    predict(r#"{"format": "efmsig-model", "version": 4}"#, table)
        .is_refused(&["version 4", "newer"]);
    predict(include_str!("fixtures/state-v1.json"), table)
        .is_refused(&["efmsig-model", "efmsig-state"]);
    predict(model, "date,x\n1,0\n").is_refused(&["dates", "plain numbers"]);
    predict(model, "date,z\n2020-01-01,0\n").is_refused(&["no column \"x\""]);
}

#[test]
fn bad_fits_name_the_cause_and_save_nothing() {
    let folder = Folder::new();
    let fit = |flags: &str, table: &str| folder.run(&format!("fit - -o m.json {flags}"), table);
    fit("--target y --depth 2", "t,x,y\n0,1,2\n1,2,3\n2,0,1\n").is_refused(&["too few"]);
    fit("--target rain --depth 2", WEATHER).is_refused(&["\"rain\"", "\"precipitation\""]);
    fit("--target weather --depth 2", WEATHER).is_refused(&["line 2", "drizzle"]);
    fit("--target wind --depth 6", WEATHER).is_refused(&["5460", "2048"]);
    fit("--target wind --depth 2 --holdout 1", WEATHER).is_refused(&["holdout"]);
    fit("--target wind --depth 2 --l1-ratio 0.5", WEATHER).is_refused(&["elastic net"]);
    fit("--target wind --depth 2 --burn-in 9y", WEATHER).is_refused(&["burn-in"]);
    assert!(!folder.path("m.json").exists());
}
