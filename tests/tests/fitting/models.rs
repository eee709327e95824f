//! Fits on data whose answer is known.

use efmsig::fit::{Ensemble, Fit, Method, Model, Report, Sample};
use efmsig::{Brownian, Channel, Simulation, Tracker, Transform};
use pretty_assertions::assert_eq;

const STEPS: usize = 1000;

/// The path `x` and `y = 1 + 2u + u²`, where `u` is the fading sum of `x` at rate 0.2 by its own
/// recursion. As a functional, `y` is `1 + 2 [1] + 2 [1,1]`.
fn series(index: usize) -> Vec<([f64; 1], f64)> {
    let x = Simulation::new(STEPS as f64, STEPS)
        .brownian(&Brownian::standard(1).unwrap(), index)
        .unwrap();
    let (decay, mut u) = ((-0.2_f64).exp(), 0.0);
    let row = |k: usize| {
        u = decay * u + (x[k] - x[k.saturating_sub(1)]) * (1.0 - decay) / 0.2;
        ([x[k]], 1.0 + 2.0 * u + u * u)
    };
    (0..=STEPS).map(row).collect()
}

fn run(fit: &Fit, all: &[Vec<([f64; 1], f64)>]) -> (Model, Report) {
    let samples = all.iter().enumerate().flat_map(|(series, rows)| {
        rows.iter()
            .enumerate()
            .map(move |(k, (x, y))| Sample::new(k as f64, x).target(*y).series(series))
    });
    fit.run(samples).unwrap()
}

fn choices() -> Fit {
    Fit::new(&[Channel::default()], 2).rates(&[0.05]).rates(&[0.2]).rates(&[1.0])
}

#[test]
fn each_method_finds_the_rate_and_the_functional_of_two_series() {
    for method in [Method::LeastSquares, Method::Ridge, Method::ElasticNet] {
        let (model, report) = run(&choices().method(method), &[series(0), series(1)]);
        assert_eq!(model.transform().rates(), [0.2, 0.2]);
        let functional = model.functional();
        for (word, expected) in [(&[][..], 1.0), (&[1, 1], 2.0), (&[0], 0.0), (&[0, 0], 0.0)] {
            assert!((functional.coefficient(word) - expected).abs() < 1e-5, "{method:?}: {word:?}");
        }
        assert!(report.scores.held_out.unwrap().rmse < 1e-5);
        assert!(report.baseline.held_out.unwrap().rmse > 1.0);
    }
}

#[test]
fn the_burn_in_and_the_held_out_rows_have_no_part_in_the_fit() {
    let fit = choices().burn_in(101.0).holdout(0.25);
    let (model, report) = run(&fit, &[series(0)]);
    assert_eq!((report.scores.in_sample.rows, report.held_out_start), (675, Some(776.0)));

    let mut spoiled = series(0);
    spoiled[..101].iter_mut().for_each(|row| row.1 = 1e3);
    spoiled[776..].iter_mut().for_each(|row| *row = ([-row.0[0]], 7.0 * row.1));
    let (same, report) = run(&fit, &[spoiled]);
    assert_eq!(same.to_json(), model.to_json());
    assert!(report.scores.held_out.unwrap().r2.unwrap() < 0.0);
}

#[test]
fn the_penalty_is_judged_on_later_rows() {
    // The relation flips where validation starts, so only a model near zero does well there.
    let fit = Fit::new(&[Channel::default()], 2).rates(&[0.2]).burn_in(0.0).holdout(0.0);
    let mut rows = series(0);
    rows[750..].iter_mut().for_each(|row| row.1 = -row.1);
    assert!(run(&fit, &[rows]).1.penalty.alpha >= 10.0);
}

#[test]
fn a_model_reads_back_exactly() {
    for fit in [choices(), choices().words(&[&[1, 1][..], &[1]]).time_letter(false)] {
        let (model, _) = run(&fit, &[series(0)]);
        let copy = Model::from_json(&model.to_json()).unwrap();
        assert_eq!((copy.functional(), copy.brownian()), (model.functional(), model.brownian()));
        assert_eq!(
            (copy.transform().words(), copy.start()),
            (model.transform().words(), model.start())
        );
        let other = Transform::builder(1, 1).rates(&[1.0]).build().unwrap();
        assert!(copy.predict(&Tracker::new(&other, model.channels()).unwrap()).is_err());
    }
}

#[test]
fn a_damaged_file_and_a_newer_one_have_their_own_messages() {
    let (model, _) = run(&choices(), &[series(0)]);
    let (single, mean) =
        (model.to_json(), Ensemble::from_json(&model.to_json()).unwrap().to_json());
    let error = |json: &str| {
        let error = Ensemble::from_json(json).unwrap_err();
        assert_eq!(Model::from_json(json).unwrap_err(), error);
        error.to_string()
    };
    let with_version = |json: &str, old, new| {
        json.replace(&format!("\"version\": {old}"), &format!("\"version\": {new}"))
    };
    let header = r#"{"format": "efmsig-model", "version": 2}"#;
    let bad_channel = single.replace("\"cumsum\": false", "\"cumsum\": true, \"role\": \"level\"");
    for damaged in [
        header,
        &single[..200],
        &single.replace("\"depth\": 2", "\"depth\": 3"),
        &with_version(&single, 1, 0),
        &bad_channel,
        &mean.replace("\"weight\"", "\"share\""),
        &mean.replace("\"weight\": 1.0", "\"weight\": 0.5"),
    ] {
        let message = error(damaged);
        assert!(message.contains("damaged") && !message.contains("newer"), "{message}");
    }
    for (json, version) in [(header, 2), (&single, 1), (&mean, 2)] {
        let message = error(&with_version(json, version, 999));
        assert!(message.contains("version 999") && message.contains("newer"), "{message}");
        assert!(!message.contains("damaged"), "{message}");
    }
    assert!(Model::from_json(&mean).unwrap_err().to_string().contains("holds an ensemble"));
}

#[test]
fn bad_samples_are_named() {
    let error = |times: [f64; 2]| {
        choices().run(times.map(|time| Sample::new(time, &[0.0]))).unwrap_err().to_string()
    };
    assert_eq!(error([2.0, 1.0]), "sample 1: times must not decrease, but 1 follows 2");
    assert!(error([0.0, f64::NAN]).starts_with("sample 1: time"));
}

#[test]
fn a_refused_observation_leaves_the_tracker_as_it_was() {
    let transform = Transform::builder(2, 2).rates(&[0.0]).build().unwrap();
    let mut tracker = Tracker::new(&transform, &[Channel::default().lead_lag()]).unwrap();
    tracker.push(0.0, &[0.0]).unwrap();
    // The lead's square is finite, but its product with the lag is not.
    for (dt, input) in [(-1.0, 1.0), (1.0, f64::NAN), (1.0, 1.5e154)] {
        assert!(tracker.push(dt, &[input]).is_err());
    }
    tracker.push(1.0, &[3.0]).unwrap();
    assert_eq!(tracker.stream().values()[..3], [1.0, 3.0, 3.0]);
}
