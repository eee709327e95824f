//! The paper's results as checks. Each side of an identity comes by its own route.

mod bounds;
mod brownian;
mod checker;
mod derivatives;
mod difference;
mod operators;
mod paths;
mod processes;
mod projections;

pub use checker::Check;
use checker::{Checker, Entry};
pub use difference::Difference;
pub(crate) use difference::Mismatch;

use crate::budget::{apart, limited};
use crate::{Error, Result};

/// Checks the results of the paper over the letters `0..=dim` to `depth`: as identities in symbolic
/// rates, except for the last two checks, which are numerical.
///
/// Two more checks are of the derivatives in the rates, and two of best approximations at rational
/// rates. They have a budget of their own, large enough that the others decide which shapes are
/// refused.
pub fn verify(dim: usize, depth: usize) -> Result<Vec<Check>> {
    for (name, value) in [("dim", dim), ("depth", depth)] {
        if value == 0 {
            return Err(Error::invalid(format!("{name}: expected at least 1, received 0")));
        }
    }
    let run = |groups: &[&[Entry]]| -> Result<Vec<Check>> {
        groups.concat().into_iter().map(|entry| Checker::run(entry, dim, depth)).collect()
    };
    limited(|| {
        let paper = run(&[operators::CHECKS, paths::CHECKS, brownian::CHECKS, processes::CHECKS])?;
        Ok([
            paper,
            apart(4, || run(&[derivatives::CHECKS, projections::CHECKS]))?,
            run(&[bounds::CHECKS])?,
        ]
        .concat())
    })
}
