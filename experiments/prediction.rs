//! The forecast band of a fitted functional, checked against simulated continuations: the prediction
//! figure of "Exponentially Fading Memory Signature", arXiv:2507.03700.
//!
//!     cargo run --release --example prediction [FILE.svg]

use std::error::Error;

use efmsig::fit::{Penalty, Regression};
use efmsig::{Brownian, Forecast, Functional, Moments, Path, Simulation, Start, Transform};
use efmsig_plot::{Chart, Series, svg};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The signal is `1 / (1.01 + sin U)`, where `dU = −κ U dt + ν dW`.
const KAPPA: f64 = 15.0;
const NU: f64 = 1.5;
const RATE: f64 = 10.0;
const DEPTH: usize = 5;
const STEPS_PER_UNIT: usize = 3650;
/// The steps before time 0, in which the signature forgets its start, and those after time 1.
const PAST: usize = 2 * STEPS_PER_UNIT;
const AHEAD: usize = STEPS_PER_UNIT / 2;
const CONTINUATIONS: usize = 100_000;

fn main() -> Result<()> {
    let (now, end) = (PAST + STEPS_PER_UNIT, PAST + STEPS_PER_UNIT + AHEAD);
    let simulation = Simulation::new(duration(end), end).stationary(true);
    let (w, signal): (Vec<f64>, Vec<f64>) = simulation
        .ou(KAPPA, 0)?
        .chunks(2)
        .map(|row| (row[0], 1.0 / (1.01 + (NU * row[1]).sin())))
        .unzip();
    let builder = Transform::builder(1, DEPTH).rates(&[RATE]).start(Start::Flat);
    let transform = builder.clone().build()?;
    let signatures = transform.stream(Path::new(&w, 1).step(simulation.step()))?;
    let rows: Vec<&[f64]> = signatures.chunks(transform.len()).collect();

    let mut regression = Regression::new(transform.len())?;
    (PAST..=now).try_for_each(|step| regression.push(rows[step], signal[step]))?;
    let fit = regression.solve(Penalty::ridge(1e-6))?;
    println!("RMSE on the interval from 0 to 1: {:.1e}", regression.score(&fit)?.rmse);
    let terms = transform.words().into_iter().zip(fit.coefficients.iter().copied());
    let functional = Functional::new(terms.chain([(Vec::new(), fit.intercept)]))?;

    let motion = Brownian::standard(1)?;
    let forecast =
        |steps| Forecast::new(&transform, &functional, &motion, duration(steps))?.at(rows[now]);
    let continued = builder.start(Start::State(rows[now].to_vec())).build()?;
    println!("Forecast from time 1, and {CONTINUATIONS} continuations with standard errors");
    println!("  ahead  mean    simulated        variance  simulated");
    let mut simulated = Vec::new();
    for steps in [73, 365, 730, AHEAD] {
        let Moments { mean, variance, .. } = forecast(steps)?;
        let futures = Simulation::new(duration(steps), steps).seed(1).signatures(
            &continued,
            &motion,
            CONTINUATIONS,
        )?;
        let values: Vec<f64> = futures.chunks(transform.len()).map(|row| fit.value(row)).collect();
        let (average, average_error) = estimate(&values);
        let (spread, spread_error) =
            estimate(&values.iter().map(|y| (y - average).powi(2)).collect::<Vec<_>>());
        println!(
            "  {:<5}  {mean:.4}  {average:.4} ± {average_error:.4}  {variance:.4}    {spread:.4} ± {spread_error:.4}",
            duration(steps)
        );
        simulated.extend(
            [-1.0, 0.0, 1.0].map(|side| (1.0 + duration(steps), average + side * spread.sqrt())),
        );
    }

    let band =
        (0..=AHEAD).step_by(AHEAD / 73).map(|steps| Ok((1.0 + duration(steps), forecast(steps)?)));
    let band = band.collect::<Result<Vec<_>>>()?;
    let edge = |side: f64| {
        band.iter().map(move |(t, ahead)| (*t, ahead.mean + side * ahead.variance.sqrt()))
    };
    let shown = |last: usize| (PAST..=last).step_by(5).map(|step| (duration(step - PAST), step));
    let chart = Chart::new("A signal, its regression and the forecast from time 1", "t", "Y")
        .with(Series::band("one standard deviation", edge(-1.0), edge(1.0)).colour(3))
        .with(Series::line("signal", shown(end).map(|(t, step)| (t, signal[step]))).colour(0))
        .with(
            Series::dashed("regression", shown(now).map(|(t, step)| (t, fit.value(rows[step]))))
                .colour(2),
        )
        .with(Series::line("conditional mean", edge(0.0)).colour(3))
        .with(Series::dots("simulated mean and deviation", simulated).colour(1));
    let file = std::env::args().nth(1).unwrap_or("prediction.svg".to_owned());
    std::fs::write(&file, svg(&[chart]))?;
    println!("Drew {file}");
    Ok(())
}

fn duration(steps: usize) -> f64 {
    steps as f64 / STEPS_PER_UNIT as f64
}

/// The mean of `samples` and its standard error.
fn estimate(samples: &[f64]) -> (f64, f64) {
    let count = samples.len() as f64;
    let mean = samples.iter().sum::<f64>() / count;
    (mean, (samples.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / count / (count - 1.0)).sqrt())
}
