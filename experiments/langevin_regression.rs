//! Three regressions learn Langevin dynamics from one path: the second figure of "Exponentially
//! Fading Memory Signature", arXiv:2507.03700, repeated over twenty seeds.
//!
//!     cargo run --release --example langevin_regression [FILE.svg]

use std::error::Error;
use std::ops::Range;

use efmsig::fit::{Penalty, Regression};
use efmsig::{Path, Result, Simulation, Start, Transform};
use efmsig_plot::{Chart, Series, Trace, svg};
use rayon::prelude::*;

const MU: f64 = 10.0;
const POWER: u32 = 5;
const DEPTH: usize = 6;
/// Steps in a unit of time.
const UNIT: usize = 3650;
/// The steps before time 0, which the stationary features see.
const PAST: usize = 10 * UNIT;
const TRAINING: Range<usize> = 0..UNIT + 1;
const CALIBRATION: Range<usize> = 0..2 * UNIT + 1;
const TEST: Range<usize> = 2 * UNIT + 1..4 * UNIT + 1;
const RATES: [f64; 6] = [1.0, 2.0, 3.0, 4.0, 6.0, 8.0];
const SEEDS: u64 = 20;

#[derive(Clone, Copy, PartialEq)]
enum Features {
    Classical,
    ClassicalOfOu,
    Fading,
}

/// The features, whether they are standardised, and the name. The first three are the paper's.
const MODELS: [(Features, bool, &str); 4] = [
    (Features::Classical, false, "signature of (t, W)"),
    (Features::ClassicalOfOu, false, "signature of (t, U)"),
    (Features::Fading, false, "EFM signature of (t, W)"),
    (Features::Fading, true, "the same, standardised"),
];
const COLOURS: [usize; 3] = [7, 3, 4];

/// The signal from time 0, and each model's account of it.
struct Trial {
    signal: Vec<f64>,
    fits: Vec<Vec<f64>>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let trials = (0..SEEDS).into_par_iter().map(trial).collect::<Result<Vec<_>>>()?;
    let scores = |model: usize, rows: Range<usize>| -> Vec<f64> {
        trials
            .iter()
            .map(|trial| r2(&trial.fits[model][rows.clone()], &trial.signal[rows.clone()]))
            .collect()
    };
    println!("R² over the seeds 0 to {}", SEEDS - 1);
    println!(
        "{:25}{:>16}{:>16}{:>12}{:>12}",
        "", "median on [0,2]", "median on [2,4]", "lowest", "highest"
    );
    for (model, (.., name)) in MODELS.iter().enumerate() {
        let [_, in_sample, _] = summary(scores(model, CALIBRATION));
        let [lowest, median, highest] = summary(scores(model, TEST));
        println!("{name:25}{in_sample:16.3}{median:16.3}{lowest:12.3}{highest:12.3}");
    }

    // The seed drawn is a typical one for the EFM model, not its best.
    let fading = scores(2, TEST);
    let mut seeds: Vec<_> = (0..trials.len()).collect();
    seeds.sort_by(|&a, &b| fading[a].total_cmp(&fading[b]));
    let seed = seeds[(seeds.len() - 1) / 2];
    let line = |name, values: &[f64]| {
        let points = values.iter().enumerate().map(|(step, &y)| (step as f64 / UNIT as f64, y));
        Series::line(name, points.collect::<Trace>().points())
    };
    let mut chart =
        Chart::new(format!("Learning Langevin dynamics from one path (seed {seed})"), "t", "Y")
            .with(line("signal", &trials[seed].signal).colour(0))
            .y_range(-2.0, 2.0);
    for (((.., name), fit), colour) in MODELS.into_iter().zip(&trials[seed].fits).zip(COLOURS) {
        chart = chart.with(line(name, fit).colour(colour));
    }
    chart = chart
        .with(Series::rule("end of training", 1.0).colour(1))
        .with(Series::rule("end of calibration", 2.0));
    let file = std::env::args().nth(1).unwrap_or("langevin_regression.svg".to_owned());
    std::fs::write(&file, svg(&[chart]))?;
    println!("Drew seed {seed}, where the EFM model has R² {:.3}, in {file}", fading[seed]);
    Ok(())
}

fn trial(seed: u64) -> Result<Trial> {
    let steps = PAST + TEST.end - 1;
    let rows = Simulation::new((steps / UNIT) as f64, steps).seed(seed).langevin(MU, POWER, 0)?;
    let w: Vec<_> = rows.iter().copied().step_by(2).collect();
    let signal: Vec<_> = rows[2 * PAST + 1..].iter().copied().step_by(2).collect();
    let fits = MODELS
        .iter()
        .map(|&(features, standardise, _)| calibrate(features, standardise, &w, &signal));
    Ok(Trial { fits: fits.collect::<Result<_>>()?, signal })
}

/// The values of the elastic net that is trained on [0, 1] and does best on [0, 2].
fn calibrate(features: Features, standardise: bool, w: &[f64], signal: &[f64]) -> Result<Vec<f64>> {
    let alphas = || (0..=10).map(|power| 10_f64.powi(-power));
    let penalties: Vec<_> = [1.0, 0.5, 0.0]
        .into_iter()
        .flat_map(|l1_ratio| alphas().map(move |alpha| Penalty::elastic_net(alpha, l1_ratio)))
        .collect();
    let (mut best_score, mut best_values) = (f64::NEG_INFINITY, Vec::new());
    for &rate in if features == Features::Classical { &[0.0][..] } else { &RATES } {
        let table = signatures(features, rate, w)?;
        let rows: Vec<_> = table.chunks(table.len() / signal.len()).collect();
        let mut regression = Regression::new(rows[0].len())?.standardise(standardise);
        TRAINING.into_iter().try_for_each(|step| regression.push(rows[step], signal[step]))?;
        for solution in regression.solve_each(&penalties)? {
            let values =
                |rows: &[&[f64]]| rows.iter().map(|row| solution.value(row)).collect::<Vec<_>>();
            let score = r2(&values(&rows[CALIBRATION]), &signal[CALIBRATION]);
            if score > best_score {
                (best_score, best_values) = (score, values(&rows));
            }
        }
    }
    Ok(best_values)
}

/// A row for each step from time 0.
fn signatures(features: Features, rate: f64, w: &[f64]) -> Result<Vec<f64>> {
    let path = |values| Path::new(values, 1).step(1.0 / UNIT as f64);
    let builder = |rate, start| Transform::builder(1, DEPTH).rates(&[rate]).start(start);
    let classical = builder(0.0, Start::Empty).build()?;
    match features {
        Features::Classical => classical.stream(path(&w[PAST..])),
        Features::ClassicalOfOu => {
            // The word [1] is the OU process dU = −rate U dt + dW.
            let u = builder(rate, Start::Empty).words(&[[1]]).build()?.stream(path(w))?;
            classical.stream(path(&u[PAST..]))
        }
        Features::Fading => {
            let now = builder(rate, Start::Flat).build()?.signature(path(&w[..=PAST]))?;
            builder(rate, Start::State(now)).build()?.stream(path(&w[PAST..]))
        }
    }
}

fn r2(fit: &[f64], signal: &[f64]) -> f64 {
    let mean = signal.iter().sum::<f64>() / signal.len() as f64;
    let error: f64 = fit.iter().zip(signal).map(|(fit, y)| (fit - y).powi(2)).sum();
    1.0 - error / signal.iter().map(|y| (y - mean).powi(2)).sum::<f64>()
}

/// The lowest, the median and the highest.
fn summary(mut values: Vec<f64>) -> [f64; 3] {
    values.sort_by(f64::total_cmp);
    let last = values.len() - 1;
    [values[0], values[last / 2].midpoint(values[last.div_ceil(2)]), values[last]]
}
