//! An Ornstein–Uhlenbeck process as a linear functional of the classical signature and of the EFM
//! signature: the first figure of "Exponentially Fading Memory Signature", arXiv:2507.03700.
//!
//!     cargo run --release --example ou_representation [FILE.svg]

use std::error::Error;

use efmsig::exact::{OrnsteinUhlenbeck, Rates};
use efmsig::{Functional, Path, Simulation, Transform};
use efmsig_plot::{Chart, Series, Trace, svg};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const RATE: i32 = 3;
const MU: i32 = 5;
const ORDER: usize = 10;
const STEPS_PER_UNIT: usize = 3650;
/// The units of time before 0, which the EFM signature sees, and after it.
const PAST: usize = 6;
const HORIZON: usize = 4;
const PATHS: usize = 400;

fn main() -> Result<()> {
    let process = OrnsteinUhlenbeck::new(&Rates::equal(i64::from(RATE))?, i64::from(MU))?;
    let fading: Functional = process.functional(ORDER)?.to_string().parse()?;
    let exact_error = process.mean_square_error(ORDER)?.to_string();

    let errors = (0..PATHS).map(|index| {
        let (w, y) = simulate(index)?;
        Ok(mean_square(&evaluate(&fading, RATE, &w)?[PAST * STEPS_PER_UNIT..], &y))
    });
    let errors = errors.collect::<Result<Vec<_>>>()?;
    let mean = errors.iter().sum::<f64>() / PATHS as f64;
    let standard_error = (mean_square(&errors, &[mean; PATHS]) / (PATHS - 1) as f64).sqrt();
    let exact = exact_error.parse::<Functional>()?.coefficient(&[]);
    // The samples do not tell what W did between them, which no functional of them can make up for.
    let grid = f64::from(MU) / 24.0 / (STEPS_PER_UNIT * STEPS_PER_UNIT) as f64;
    println!("Mean-square error of the EFM representation");
    println!("  exact                 {exact:.3e} = {exact_error}");
    println!("  exact plus the grid's {:.3e}", exact + grid);
    println!("  measured              {mean:.3e} ± {standard_error:.1e} over {PATHS} paths");

    let (w, y) = simulate(0)?;
    let start = format!("{:.12}", y[0]).parse()?;
    let classical = process.classical_functional(&start, ORDER)?.to_string().parse()?;
    let classical = evaluate(&classical, 0, &w[PAST * STEPS_PER_UNIT..])?;
    let fading = evaluate(&fading, RATE, &w)?.split_off(PAST * STEPS_PER_UNIT);
    println!("Root-mean-square error on the path drawn\n  time    classical  EFM");
    for unit in 0..HORIZON {
        let rows = unit * STEPS_PER_UNIT..(unit + 1) * STEPS_PER_UNIT;
        let error = |values: &[f64]| mean_square(&values[rows.clone()], &y[rows.clone()]).sqrt();
        println!("  {unit} to {}  {:<9.1e}  {:.1e}", unit + 1, error(&classical), error(&fading));
    }

    let chart = |name: &str, values: &[f64], colour| {
        Chart::new(format!("From the {name}, order {ORDER}"), "t", "Y")
            .with(Series::line("OU process", points(&y)).colour(0))
            .with(Series::line(name, points(values)).colour(colour))
            .y_range(-1.5, 1.5)
    };
    let charts = [chart("classical signature", &classical, 2), chart("EFM signature", &fading, 6)];
    let file = std::env::args().nth(1).unwrap_or("ou_representation.svg".to_owned());
    std::fs::write(&file, svg(&charts))?;
    println!("Drew {file}");
    Ok(())
}

/// `W` with its past, and the stationary `Y` from time 0.
fn simulate(index: usize) -> Result<(Vec<f64>, Vec<f64>)> {
    let units = PAST + HORIZON;
    let simulation = Simulation::new(units as f64, units * STEPS_PER_UNIT).stationary(true);
    let rows = simulation.ou(MU.into(), index)?;
    let (w, mut y): (Vec<_>, Vec<_>) = rows.chunks(2).map(|row| (row[0], row[1])).unzip();
    Ok((w, y.split_off(PAST * STEPS_PER_UNIT)))
}

/// The functional at every sample of `(t, w)`.
fn evaluate(functional: &Functional, rate: i32, w: &[f64]) -> Result<Vec<f64>> {
    let words = functional.words();
    let builder = Transform::builder(1, functional.depth()).rates(&[rate.into()]).words(&words);
    let rows = builder.build()?.stream(Path::new(w, 1).step(1.0 / STEPS_PER_UNIT as f64))?;
    let coefficients: Vec<_> = words.iter().map(|word| functional.coefficient(word)).collect();
    let constant = functional.coefficient(&[]);
    let value =
        |row: &[f64]| row.iter().zip(&coefficients).fold(constant, |sum, (s, c)| sum + s * c);
    Ok(rows.chunks(words.len()).map(value).collect())
}

fn mean_square(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>() / a.len() as f64
}

fn points(values: &[f64]) -> Vec<(f64, f64)> {
    let times = (0..).map(|step| f64::from(step) / STEPS_PER_UNIT as f64);
    times.zip(values.iter().copied()).collect::<Trace>().points()
}
