//! The coefficients of one segment, computed without cancellation.
//!
//! The weight `w_v(h)` is the signature of a line with unit increments over a duration `h`. Its
//! closed form has no correct digit in `f64` on a fine grid. Short segments use the Taylor series
//! in `h`, and long ones are joined from short ones by Chen's identity, which adds positive terms
//! only.
//!
//! A [`Segment`] holds the tables of one duration. `series` fills it if that is short, and
//! `doubling` or `multiples` if it is long. `cache` keeps those of recent durations, and `grid`
//! adapts one for blocks. `taped` is the backward pass through all this, and `adjoint_sums` saves
//! repeating it.

mod adjoint_sums;
mod cache;
mod doubling;
mod fade;
mod grid;
mod multiples;
mod segment;
mod series;
mod taped;
mod word;

pub(crate) use adjoint_sums::WeightAdjoints;
pub(crate) use cache::Cache;
pub(crate) use doubling::Doubling;
pub(crate) use fade::Fade;
pub(crate) use grid::{EvenGrid, GridLetter};
pub(crate) use multiples::UnitMultiples;
pub(crate) use segment::Segment;
pub(crate) use series::TaylorSeries;
pub(crate) use taped::sum_by_letters;
pub use word::segment_weight;
