//! The picture in the README: one word of Seattle's temperature, with and without fading.
//!
//!     cargo run --release --example fading [FILE.svg]

use std::error::Error;

use efmsig::{Path, Transform};
use efmsig_plot::{Chart, Series, svg};

/// Daily observations by NOAA, from the first day of 2012.
const WEATHER: &str = include_str!("../data/seattle-weather.csv");
const HALF_LIFE: f64 = 14.0;

fn main() -> Result<(), Box<dyn Error>> {
    let highest = WEATHER.lines().skip(1).map(|row| row.split(',').nth(2).unwrap_or("").parse());
    let temperature = highest.collect::<Result<Vec<f64>, _>>()?;
    let word = |half_life: f64| {
        let builder = Transform::builder(1, 2).words(&[[1, 0]]);
        builder.half_life(&[half_life]).build()?.stream(Path::new(&temperature, 1))
    };
    let curve = |label: &str, values: &[f64], divisor: f64| {
        let points = (0..).zip(values).map(|(day, value)| (f64::from(day), value / divisor));
        Series::line(label, points)
    };
    let chart = Chart::new("The classical signature drifts; the fading one does not", "day", "")
        .with(curve("Seattle's temperature, °C", &temperature, 1.0).colour(8))
        .with(curve("classical [1,0] ÷ 100", &word(f64::INFINITY)?, 100.0).colour(2))
        .with(curve("fading [1,0] ÷ 5", &word(HALF_LIFE)?, 5.0).colour(1));
    let file = std::env::args().nth(1).unwrap_or("fading.svg".to_owned());
    std::fs::write(&file, svg(&[chart]))?;
    println!("Drew {file}");
    Ok(())
}
