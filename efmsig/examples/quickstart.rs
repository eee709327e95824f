//! From an exact formula to a generated kernel on a real file.
//!
//! Run it with `cargo run --release --example quickstart`.

use std::error::Error;

use efmsig::Stream;
use efmsig::exact::{Horizon, LinearPath, Rates, Rational, Word};

// Time, the day's highest temperature and the wind, to depth 3.
efmsig::kernel!(Weather { dim: 2, depth: 3 });

/// Daily observations by NOAA, 2012 to 2015.
const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../data/seattle-weather.csv");
/// An exact signature gains exponentials with every sample, so the engine follows the first days only.
const EXACT_DAYS: usize = 14;

fn main() -> Result<(), Box<dyn Error>> {
    let line = LinearPath::symbolic(&Rates::symbolic(), 0..=1)?;
    let word = Word::from([1, 0]);
    println!("The word {word} of a line with slopes x0, x1 and rates l0, l1, after a time h:\n");
    println!("    {}\n", line.coefficient(&word, &Horizon::symbolic())?);

    // One row a day. The decimals are read exactly.
    let mut days: Vec<(Rational, Vec<Rational>)> = Vec::new();
    for (day, row) in std::fs::read_to_string(FILE)?.lines().skip(1).enumerate() {
        let cells: Vec<&str> = row.split(',').collect();
        days.push((day.into(), vec![cells[2].parse()?, cells[4].parse()?]));
    }
    let rates = [Rational::new(1, 30), Rational::new(1, 10), Rational::new(1, 10)];

    let mut stream = Stream::<Weather>::new(&rates.each_ref().map(Rational::to_f64))?;
    let mut early = stream.clone();
    for (day, ((_, before), (_, after))) in (2..).zip(days.iter().zip(&days[1..])) {
        stream.push(1.0, &[0, 1].map(|channel| (&after[channel] - &before[channel]).to_f64()))?;
        if day == EXACT_DAYS {
            early = stream.clone();
        }
    }
    println!("Seattle's weather (NOAA): 0 is time, 1 temperature, 2 wind.");
    println!("The {} ran on {}.\n", stream.transform().kernel_name(), stream.transform().simd());

    let exact = Rates::new(&rates)?.piecewise_linear(&days[..EXACT_DAYS], true, 3)?;
    let heads = [("kernel", EXACT_DAYS), ("engine", EXACT_DAYS), ("kernel", days.len())];
    println!(
        "{:<8}{}",
        "word",
        heads.map(|(by, day)| format!("{:>22}", format!("{by}, day {day}"))).concat()
    );
    for letters in [&[1][..], &[2], &[1, 0], &[1, 2], &[2, 1], &[1, 0, 2], &[2, 1, 1]] {
        let word = Word::new(letters)?;
        let [fast, last] =
            [&early, &stream].map(|stream| stream.get(letters).ok_or("no such word"));
        println!(
            "{word:<8}{:>22.13}{:>22.13}{:>22.13}",
            fast?,
            exact.coefficient(&word).to_f64()?,
            last?
        );
    }
    Ok(())
}
