//! The three uses of efmsig: derive a formula, run a generated kernel, and check an identity.
//!
//! Run it with `cargo run -p quickstart`. docs/tutorial.md explains the terms.

use std::error::Error;
use std::io::{self, Write};

use efmsig::Stream;
use efmsig::exact::{Brownian, Horizon, LinearPath, Rates, Rational, Request, Word};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

// Derived and unrolled when this file is compiled: time and two channels, words of up to 3 letters.
efmsig::kernel!(Weather { dim: 2, depth: 3 });

/// Daily observations by NOAA, 2012 to 2015.
const WEATHER: &str = include_str!("../../data/seattle-weather.csv");
/// An exact signature gains exponentials with every sample, so the engine follows only so many.
const EXACT_DAYS: usize = 14;

fn main() -> Result<()> {
    let out = &mut io::stdout().lock();
    derive_formulas(out)?;
    run_kernel(out)?;
    check_identity(out)
}

fn derive_formulas(out: &mut impl Write) -> Result<()> {
    let (rates, word) = (Rates::symbolic(), Word::from([1, 0]));
    let on_a_line =
        LinearPath::symbolic(&rates, 0..=1)?.coefficient(&word, &Horizon::symbolic())?;
    let variance = Brownian::new(&rates, 1)?.moment(&"[1,0]".parse()?, 2, &Horizon::Stationary)?;

    writeln!(
        out,
        "1. Derive. The word {word} is a channel, then time; they fade at rates l1, l0."
    )?;
    writeln!(out, "   Its value after a time h, on a line with slopes x1 and x0:")?;
    writeln!(out, "   {on_a_line}")?;
    writeln!(out, "   Its variance, if the channel is a Brownian motion: {variance}\n")?;
    Ok(())
}

fn run_kernel(out: &mut impl Write) -> Result<()> {
    // The day's number, with its highest temperature and its wind. The decimals are read exactly.
    let mut days: Vec<(Rational, Vec<Rational>)> = Vec::new();
    for (day, row) in WEATHER.lines().skip(1).enumerate() {
        let cells: Vec<&str> = row.split(',').collect();
        days.push((day.into(), vec![cells[2].parse()?, cells[4].parse()?]));
    }
    let rates = [Rational::new(1, 30), Rational::new(1, 10), Rational::new(1, 10)];
    let kernel_after = |count: usize| -> Result<Stream<Weather>> {
        let mut stream = Stream::new(&rates.each_ref().map(Rational::to_f64))?;
        for ((_, before), (_, after)) in days.iter().zip(&days[1..count]) {
            stream
                .push(1.0, &[0, 1].map(|channel| (&after[channel] - &before[channel]).to_f64()))?;
        }
        Ok(stream)
    };
    let (early, last) = (kernel_after(EXACT_DAYS)?, kernel_after(days.len())?);
    let exact = Rates::new(&rates)?.piecewise_linear(&days[..EXACT_DAYS], true, 3)?;

    let simd = last.transform().simd();
    writeln!(out, "2. Generate. kernel!(Weather {{ dim: 2, depth: 3 }}) runs on {simd}.")?;
    writeln!(out, "   Seattle's weather (NOAA): letter 0 is time, 1 temperature, 2 wind.")?;
    write!(out, "   {:<8}", "word")?;
    for (source, day) in [("exact", EXACT_DAYS), ("kernel", EXACT_DAYS), ("kernel", days.len())] {
        write!(out, "{:>20}", format!("{source}, day {day}"))?;
    }
    writeln!(out)?;
    for letters in [&[1][..], &[1, 0], &[1, 2], &[2, 1], &[1, 0, 2]] {
        let word = Word::new(letters)?;
        write!(out, "   {word:<8}{:>20.9}", exact.coefficient(&word).to_f64()?)?;
        for stream in [&early, &last] {
            write!(out, "{:>20.9}", stream.get(letters).ok_or("the kernel lacks a word")?)?;
        }
        writeln!(out)?;
    }
    Ok(writeln!(out)?)
}

fn check_identity(out: &mut impl Write) -> Result<()> {
    const DEPTH: usize = 4;
    let (whole, faded, unfaded) = ("linear(2*h)", "decay(linear(h), h) * linear(h)", "linear(h)^2");
    writeln!(out, "3. Verify. Is a line's signature the product of those of its halves?")?;

    // This line belongs in a test. It panics if the sides differ, and says where.
    efmsig::assert_identity!(whole, faded, depth = DEPTH);
    writeln!(out, "   With the first half faded: yes, for all rates, to depth {DEPTH}.")?;

    let request = Request::new().depth(DEPTH);
    let difference = request.compare(&request.read(whole)?, &request.read(unfaded)?)?;
    let word = difference.ok_or("the identity holds even with no fading")?.word;
    Ok(writeln!(out, "   With no fading: no, the sides differ at {word}.")?)
}
