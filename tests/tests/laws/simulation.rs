//! Monte Carlo and time averages against the exact laws.

use efmsig::ErrorKind::Input;
use efmsig::{Forecast, Path, Simulation, Start, Transform};

use crate::support::*;

const RATES: [f64; 3] = [1.0, 2.0, 1.5];
const TEXT: &str = "[1,2] - [2,1] + [1,0] + 2*[2,2]";

#[test]
fn monte_carlo_agrees_with_the_exact_means_and_variances() {
    let builder = Transform::builder(2, 3).rates(&RATES);
    let state = some_state(&dense(2, 3, &RATES));
    let transform = builder.start(Start::State(state.clone())).build().unwrap();
    for (stationary, horizon) in [(false, 0.5), (true, STATIONARY)] {
        let simulation = Simulation::new(0.5, 50).seed(1).stationary(stationary);
        let rows = simulation.signatures(&transform, &skewed(), 10_000).unwrap();
        let rows = || rows.chunks(transform.len());
        // The grid's bias is of the order of the step, 0.01, relative to a word's size.
        for (word, mean) in
            skewed().expected_signature(&transform, horizon).unwrap().into_iter().enumerate()
        {
            assert_mean(rows().map(|row| row[word]), mean, 0.01 * mean.abs());
        }
        let y = functional(TEXT);
        let exact = Forecast::new(&transform, &y, &skewed(), horizon).unwrap().at(&state).unwrap();
        let squares = rows().map(|row| (y.value(&transform, row).unwrap() - exact.mean).powi(2));
        assert_mean(squares, exact.variance, 0.01 * exact.variance);
    }
}

#[test]
fn monte_carlo_and_one_long_path_agree_with_the_characteristic_function() {
    let (y, u) = (functional(TEXT), 2.0);
    let law = law(TEXT, &RATES, 5).build().unwrap();
    let (exact, moments) = (law.values(&[u]).unwrap()[0], law.moments().unwrap());
    let transform = Transform::builder(2, 2).rates(&RATES).words(&y.words()).build().unwrap();
    let values = |rows: Vec<f64>| -> Vec<f64> {
        rows.chunks(transform.len()).map(|row| y.value(&transform, row).unwrap()).collect()
    };

    let many = Simulation::new(0.01, 1).seed(2).stationary(true);
    let across = values(many.signatures(&transform, &standard(2), 10_000).unwrap());
    let long = Simulation::new(4000.0, 400_000).seed(3);
    let path = long.brownian(&standard(2), 0).unwrap();
    let along = values(transform.stream(Path::new(&path, 2).step(long.step())).unwrap());
    // Blocks that last 20 times the longest memory are nearly independent.
    for (samples, block) in [(&across[..], 1), (&along[2001..], 2000)] {
        let check = |f: &dyn Fn(f64) -> f64, expected: f64| {
            let means = samples
                .chunks(block)
                .map(|block| block.iter().map(|&y| f(y)).sum::<f64>() / block.len() as f64);
            assert_mean(means, expected, 0.002);
        };
        check(&|y| y, moments.mean);
        check(&|y| (y - moments.mean).powi(2), moments.variance);
        check(&|y| (u * y).cos(), exact.re);
        check(&|y| (u * y).sin(), exact.im);
    }
    assert!(exact.error < 0.002, "{exact:?}");
}

#[test]
fn the_grid_takes_one_part_in_steps_off_the_variance_of_the_area() {
    let transform =
        Transform::builder(2, 2).rates(&[0.0]).words(&[[1, 2], [2, 1]]).build().unwrap();
    let rows = Simulation::new(1.0, 4).signatures(&transform, &standard(2), 40_000).unwrap();
    assert_mean(rows.chunks(2).map(|row| (row[0] - row[1]).powi(2)), 0.75, 0.0);
}

#[test]
fn samples_depend_on_the_seed_and_the_index_alone() {
    let sample = |seed, threads, paths| {
        let transform = Transform::builder(2, 3).rates(&RATES).threads(threads).build().unwrap();
        Simulation::new(1.0, 20)
            .seed(seed)
            .stationary(true)
            .signatures(&transform, &skewed(), paths)
            .unwrap()
    };
    assert_eq!(sample(5, 1, 37), sample(5, 3, 37));
    assert!(
        sample(5, 1, 3).iter().zip(sample(5, 1, 37)).all(|(few, many)| (few - many).abs() < 1e-13)
    );
    assert_ne!(sample(5, 1, 1), sample(6, 1, 1));

    let simulation = Simulation::new(1.0, 20).seed(5);
    let driver = |rows: Vec<f64>| -> Vec<f64> { rows.into_iter().step_by(2).collect() };
    let path = simulation.brownian(&standard(1), 4).unwrap();
    assert_eq!(driver(simulation.ou(2.0, 4).unwrap()), path);
    assert_eq!(driver(simulation.langevin(2.0, 3, 4).unwrap()), path);
}

#[test]
fn the_ou_process_is_exact_on_a_coarse_grid() {
    let (mu, t) = (3.0_f64, 1.0);
    for (stationary, variance) in
        [(false, -(-2.0 * mu * t).exp_m1() / (2.0 * mu)), (true, 0.5 / mu)]
    {
        let simulation = Simulation::new(t, 2).stationary(stationary);
        let ends: Vec<_> = (0..20_000).map(|index| simulation.ou(mu, index).unwrap()).collect();
        assert_mean(ends.iter().map(|rows| rows[5] * rows[5]), variance, 0.0);
        assert_mean(ends.iter().map(|rows| rows[4] * rows[5]), -(-mu * t).exp_m1() / mu, 0.0);
    }
}

#[test]
fn langevin_dynamics_keep_their_stationary_law() {
    // By Itô's formula on Y², the stationary mean of Y^(power + 1) is 1/(2μ).
    for power in [1, 3, 5] {
        let simulation = Simulation::new(0.5, 50).stationary(true);
        let paths: Vec<_> =
            (0..10_000).map(|index| simulation.langevin(4.0, power, index).unwrap()).collect();
        for at in [1, 101] {
            assert_mean(paths.iter().map(|rows| rows[at].powi(power as i32 + 1)), 0.125, 0.001);
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let (grid, motion) = (Simulation::new(1.0, 10), standard(1));
    assert_refused(Simulation::new(1.0, 0).ou(1.0, 0), Input, &["steps is 0"]);
    assert_refused(Simulation::new(-1.0, 5).brownian(&motion, 0), Input, &["horizon is -1"]);
    assert_refused(Simulation::new(1.0, usize::MAX).brownian(&motion, 0), Input, &["limit"]);
    assert_refused(grid.langevin(1.0, 2, 0), Input, &["power is 2"]);
    assert_refused(grid.signatures(&dense(1, 2, &[1.0]), &motion, usize::MAX), Input, &["limit"]);
    let stationary =
        |rates: &[f64]| grid.stationary(true).signatures(&dense(1, 2, rates), &motion, 1);
    assert_refused(stationary(&[0.0, 1.0]), Input, &["rate l0 is 0"]);
    assert_refused(stationary(&[1e-12]), Input, &["1e-12", "limit"]);
}
