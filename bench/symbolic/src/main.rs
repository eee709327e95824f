//! Derives one case of the symbolic benchmark, in symbolic rates.
//!
//! Prints the seconds that took, then each result at the given values, as a line of JSON.

use std::error::Error;
use std::time::Instant;

use efmsig_engine::{
    Brownian, Expr, Format, Horizon, LinearPath, Rates, Tensor, Value, Values, Word, with_effort,
};

const USAGE: &str = "usage: efmsig-bench-symbolic VALUES \
                     (covariance DIM DEPTH | moment FUNCTIONAL ORDER | linear DIM DEPTH)";
const EFFORT: u32 = 1000;

/// Runs `work` and prints how long it took.
fn timed<T>(work: impl FnOnce() -> efmsig_engine::Result<T>) -> efmsig_engine::Result<T> {
    let start = Instant::now();
    let result = with_effort(EFFORT, work)?;
    println!("{}", start.elapsed().as_secs_f64());
    Ok(result)
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, values, case, subject, size] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err(USAGE.into());
    };
    let (values, size) = (values.parse::<Values>()?, size.parse()?);
    let (rates, horizon) = (Rates::symbolic(), Horizon::symbolic());
    let results: Vec<Expr> = match case.as_str() {
        "covariance" => {
            let dim = subject.parse()?;
            let (words, motion) = (Word::all(0..=dim, size)?, Brownian::new(&rates, dim)?);
            let rows = timed(|| motion.covariance_matrix(&words, &Horizon::Stationary))?;
            rows.iter().enumerate().flat_map(|(index, row)| &row[..=index]).cloned().collect()
        }
        "moment" => {
            let functional: Tensor<Expr> = subject.parse()?;
            let motion = Brownian::new(&rates, functional.dim().max(1))?;
            vec![timed(|| motion.moment(&functional, size, &horizon))?]
        }
        "linear" => {
            let letters = 0..=subject.parse()?;
            let path = LinearPath::symbolic(&rates, letters.clone())?;
            let signature = timed(|| path.signature(size, &horizon))?;
            Word::all(letters, size)?.iter().map(|word| signature.coefficient(word)).collect()
        }
        _ => return Err(USAGE.into()),
    };
    for result in results {
        let at_point = with_effort(EFFORT, || result.substitute(&values))?;
        println!("{}", Value::Expr(at_point).render(Format::Json)?.replace('\n', ""));
    }
    Ok(())
}
