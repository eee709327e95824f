//! Derives the stationary covariance of all words over {0,1} to a length, in symbolic rates.
//!
//! Prints the seconds that took, then each entry of the lower triangle at the given rates.

use std::error::Error;
use std::time::Instant;

use efmsig_engine::{Brownian, Horizon, Rates, Values, Word, with_effort};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, length, rates] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: efmsig-bench-symbolic LENGTH l0=R,l1=R".into());
    };
    let (words, values) = (Word::all(0..=1, length.parse()?)?, rates.parse::<Values>()?);
    let motion = Brownian::new(&Rates::symbolic(), 1)?;
    let start = Instant::now();
    let rows = with_effort(1000, || motion.covariance_matrix(&words, &Horizon::Stationary))?;
    println!("{}", start.elapsed().as_secs_f64());
    for (index, row) in rows.iter().enumerate() {
        for entry in &row[..=index] {
            println!("{}", entry.substitute(&values)?);
        }
    }
    Ok(())
}
