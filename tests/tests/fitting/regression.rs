//! The solvers against scikit-learn and against the conditions for a minimum.

use efmsig::fit::{Linear, Penalty, Regression};
use efmsig::{Path, Simulation, Start, Transform};

type Rows = Vec<(Vec<f64>, f64)>;

/// The table of sklearn_values.py: scales far apart, a large mean, a constant and a duplicate.
fn awkward_table() -> Rows {
    let row = |k: f64| {
        let (a, b, c) = ((0.37 * k).sin(), (1.3 * k).cos(), (0.01 * k * k).sin());
        let features = vec![a, 1e3 * b + 1e5, 7.0, a + 0.1 * c, 1e-4 * a * b, -2.0 * a, c.powi(3)];
        (features, 2.0 * a - b + 0.5 * a * b + c + 0.3 * (2.9 * k).sin() + 10.0)
    };
    (0..200).map(f64::from).map(row).collect()
}

/// Sixty-two words of a Brownian path, five of them constant, against a Langevin process.
fn signature_table(steps: usize) -> Rows {
    let path = Simulation::new(2.0, steps).seed(3).langevin(10.0, 5, 0).unwrap();
    let (w, y): (Vec<_>, Vec<_>) = path.chunks(2).map(|row| (row[0], row[1])).unzip();
    let transform = Transform::builder(1, 5).rates(&[3.0]).start(Start::Flat).build().unwrap();
    let rows = transform.stream(Path::new(&w, 1).step(2.0 / steps as f64)).unwrap();
    rows.chunks(transform.len()).map(<[f64]>::to_vec).zip(y).collect()
}

fn regression(rows: &Rows) -> Regression {
    let mut regression = Regression::new(rows[0].0.len()).unwrap();
    rows.iter().for_each(|(features, target)| regression.push(features, *target).unwrap());
    regression
}

fn mean(rows: &Rows, value: impl Fn(&[f64], f64) -> f64) -> f64 {
    rows.iter().map(|(features, target)| value(features, *target)).sum::<f64>() / rows.len() as f64
}

/// How far the subgradient of the objective is from holding zero, computed from the rows.
fn violation(rows: &Rows, solution: &Linear, penalty: Penalty) -> f64 {
    let (l1, l2) = (penalty.alpha * penalty.l1_ratio, penalty.alpha * (1.0 - penalty.l1_ratio));
    let of_feature = |j: usize| {
        let centre = mean(rows, |x, _| x[j]);
        let spread = mean(rows, |x, _| (x[j] - centre).powi(2)).sqrt();
        if spread < 1e-11 * centre.abs() {
            return solution.coefficients[j].abs();
        }
        let weight = solution.coefficients[j] * spread;
        let pull =
            mean(rows, |x, y| (x[j] - centre) / spread * (y - solution.value(x))) - l2 * weight;
        if weight == 0.0 { pull.abs() - l1 } else { (pull - l1 * weight.signum()).abs() }
    };
    (0..solution.coefficients.len())
        .map(of_feature)
        .fold(mean(rows, |x, y| y - solution.value(x)).abs(), f64::max)
}

#[test]
fn ridge_and_the_elastic_net_equal_scikit_learn() {
    let regression = regression(&awkward_table());
    for line in include_str!("sklearn_values.txt").lines() {
        let expected: Vec<f64> = line.split(' ').map(|cell| cell.parse().unwrap()).collect();
        let solution = regression.solve(Penalty::elastic_net(expected[0], expected[1])).unwrap();
        for (actual, expected) in
            [solution.intercept].iter().chain(&solution.coefficients).zip(&expected[2..])
        {
            assert!(
                (actual - expected).abs() <= 1e-9 * expected.abs() + 1e-14,
                "{actual} in {line}"
            );
        }
    }
}

#[test]
fn every_solution_is_a_minimum_even_with_more_words_than_rows() {
    let path =
        |l1_ratio| (0..7).map(move |power| Penalty::elastic_net(10_f64.powi(-power), l1_ratio));
    let penalties: Vec<_> =
        [1.0, 0.5, 0.0].into_iter().flat_map(path).chain([Penalty::NONE]).collect();
    for rows in [awkward_table(), signature_table(600), signature_table(20)] {
        for (solution, &penalty) in
            regression(&rows).solve_each(&penalties).unwrap().iter().zip(&penalties)
        {
            let violation = violation(&rows, solution, penalty);
            assert!(violation < 1e-8, "{violation:e} at {penalty:?} on {} rows", rows.len());
        }
    }
}

#[test]
fn without_standardising_the_penalty_is_in_the_features_own_units() {
    // y = 2x with a variance of 9 in x: the coefficient is (18 − l1) / (9 + l2).
    let rows = vec![(vec![-3.0], -6.0), (vec![3.0], 6.0)];
    let solution =
        regression(&rows).standardise(false).solve(Penalty::elastic_net(6.0, 0.5)).unwrap();
    assert!((solution.coefficients[0] - 1.25).abs() < 1e-14);
}

#[test]
fn least_squares_keeps_digits_that_the_normal_equations_lose() {
    // The powers of x up to the ninth on [0, 1]: the condition number is above 1e6.
    let row = |x: f64| ((1..=9).map(|n| x.powi(n)).collect(), (0..=9).map(|n| x.powi(n)).sum());
    let rows: Rows = (0..=100).map(|k| row(f64::from(k) / 100.0)).collect();
    let solution = regression(&rows).solve(Penalty::NONE).unwrap();
    assert!(solution.coefficients.iter().all(|c| (c - 1.0).abs() < 1e-8), "{solution:?}");
}

#[test]
fn scores_are_those_of_the_rows() {
    let mut early = awkward_table();
    let late = early.split_off(130);
    let solution = regression(&early).solve(Penalty::ridge(0.1)).unwrap();
    let score = regression(&late).score(&solution).unwrap();
    let (error, centre) =
        (mean(&late, |x, y| (y - solution.value(x)).powi(2)), mean(&late, |_, y| y));
    assert!((score.rmse - error.sqrt()).abs() < 1e-12);
    assert!(
        (score.r2.unwrap() - 1.0 + error / mean(&late, |_, y| (y - centre).powi(2))).abs() < 1e-12
    );
}

#[test]
fn bad_rows_are_refused_and_leave_no_trace() {
    let mut regression = Regression::new(1).unwrap();
    assert!(regression.solve(Penalty::NONE).is_err());
    assert!(
        regression.push(&[f64::NAN], 0.0).is_err() && regression.push(&[1.0, 2.0], 0.0).is_err()
    );
    regression.push(&[1.0], 5.0).unwrap();
    assert!(regression.solve(Penalty::ridge(-1.0)).is_err());
    let solution = regression.solve(Penalty::elastic_net(1.0, 0.5)).unwrap();
    assert_eq!((solution.value(&[9.0]), regression.score(&solution).unwrap().r2), (5.0, None));
}
