//! The efmsig side of the kernel benchmark. `bench/run` starts it.
//!
//! It reads one JSON request a line and answers each with one line, so that `compare.py` can run both
//! sides in turn on the same inputs.

mod case;
mod riccati;
mod work;

use std::io::{self, BufRead};
use std::time::Instant;

use case::Case;
use serde::Deserialize;
use serde_json::{Value, json};
use work::{Result, Work};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Command {
    /// Keeps a job for `Time`, and answers with its number.
    Prepare(Case),
    /// The same for the Riccati right-hand side.
    Riccati { generated: bool },
    /// Runs a job `repeats` times, and answers with the seconds of one run.
    Time { job: usize, repeats: u32 },
    /// Drops all jobs.
    Forget,
    /// Answers with the result of a case.
    Values(Case),
    /// Answers with the SIMD levels of this processor, the best first.
    Machine,
}

fn answer(request: Command, jobs: &mut Vec<Work>) -> Result<Value> {
    let mut keep = |work: Work| {
        jobs.push(work);
        json!(jobs.len() - 1)
    };
    Ok(match request {
        Command::Prepare(case) => keep(case.work()?),
        Command::Riccati { generated } => keep(riccati::work(generated)?),
        Command::Time { job, repeats } => {
            let start = Instant::now();
            (0..repeats).try_for_each(|_| jobs[job]())?;
            json!(start.elapsed().as_secs_f64() / f64::from(repeats))
        }
        Command::Forget => json!(jobs.drain(..).count()),
        Command::Values(case) => json!(case.values()?),
        Command::Machine => {
            json!(efmsig::Simd::available().iter().map(ToString::to_string).collect::<Vec<_>>())
        }
    })
}

fn main() -> Result<()> {
    let mut jobs = Vec::new();
    for line in io::stdin().lock().lines() {
        println!("{}", answer(serde_json::from_str(&line?)?, &mut jobs)?);
    }
    Ok(())
}
