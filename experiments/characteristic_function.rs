//! The characteristic function of the word `[1,1,1,1]` as the horizon grows, at several depths: the
//! last figure of "Exponentially Fading Memory Signature", arXiv:2507.03700.
//!
//!     cargo run --release --example characteristic_function [FILE.svg]

use std::error::Error;
use std::f64::consts::TAU;

use efmsig::{Brownian, CharFn, Functional, Simulation, Transform};
use efmsig_plot::{Chart, Series, svg};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const DEPTHS: [usize; 4] = [4, 8, 12, 20];
const LAST_HORIZON: f64 = 4.0;
const PATHS: usize = 1_000_000;

fn main() -> Result<()> {
    let functional: Functional = "[1,1,1,1]".parse()?;
    let solve = |depth, horizon| -> Result<_> {
        Ok(CharFn::builder(&functional, depth)
            .rates(&[1.0])
            .horizon(horizon)
            .build()?
            .values(&[1.0])?[0])
    };

    // The word is X⁴/24, where X is the word [1]: a normal variable with variance 1/2.
    let nodes = (-10_000..=10_000).map(|k| f64::from(k) / 1000.0);
    let quadrature =
        mean(nodes.map(|z| (z.powi(4) / 96.0, (-z * z / 2.0).exp() / TAU.sqrt() / 1000.0)));
    let transform = Transform::builder(1, 4).rates(&[1.0]).words(&functional.words()).build()?;
    let samples = Simulation::new(1.0, 100).stationary(true).signatures(
        &transform,
        &Brownian::standard(1)?,
        PATHS,
    )?;
    let sampled = mean(samples.iter().map(|&y| (y, 1.0 / PATHS as f64)));
    let standard_error = ((1.0 - sampled[0].powi(2) - sampled[1].powi(2)) / PATHS as f64).sqrt();

    println!(
        "Stationary value at u = 1\n               real       imaginary  error    its estimate"
    );
    println!("  quadrature   {:.7}  {:.7}", quadrature[0], quadrature[1]);
    let report = |name: &str, [re, im]: [f64; 2], estimate: f64| {
        let error = (re - quadrature[0]).hypot(im - quadrature[1]);
        println!("  {name:<11}  {re:.7}  {im:.7}  {error:<7.1e}  {estimate:.1e}");
    };
    report("Monte Carlo", sampled, standard_error);
    let mut curves = Vec::new();
    for depth in DEPTHS {
        let value = solve(depth, f64::INFINITY)?;
        report(&format!("depth {depth}"), [value.re, value.im], value.error);
        let horizons = (0..=80).map(|k| LAST_HORIZON * f64::from(k) / 80.0);
        curves.push(horizons.map(|t| Ok((t, solve(depth, t)?))).collect::<Result<Vec<_>>>()?);
    }
    if let Err(error) = solve(40, f64::INFINITY) {
        println!("  {error}");
    }

    let chart = |(part, name): (usize, &str)| {
        let mut chart = Chart::new(
            format!("The {name} part of φ at the horizon T"),
            "T",
            format!("{name} part"),
        );
        for (depth, curve) in DEPTHS.iter().zip(&curves) {
            let points = curve.iter().map(|(t, value)| (*t, [value.re, value.im][part]));
            chart = chart.with(Series::line(format!("depth {depth}"), points));
        }
        let level = |value: f64| (0..=8).map(move |k| (LAST_HORIZON * f64::from(k) / 8.0, value));
        chart
            .with(Series::dashed("stationary: quadrature", level(quadrature[part])).colour(0))
            .with(Series::dots("stationary: Monte Carlo", level(sampled[part])).colour(0))
    };
    let file = std::env::args().nth(1).unwrap_or("characteristic_function.svg".to_owned());
    std::fs::write(&file, svg(&[(0, "real"), (1, "imaginary")].map(chart)))?;
    println!("Drew {file}");
    Ok(())
}

/// The real and the imaginary part of `Σ weight · exp(iy)` over `(y, weight)`.
fn mean(points: impl Iterator<Item = (f64, f64)>) -> [f64; 2] {
    points.fold([0.0; 2], |[re, im], (y, weight)| [re + weight * y.cos(), im + weight * y.sin()])
}
