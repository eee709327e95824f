//! A quick linear model of the target, by which a search prepares its data.
//!
//! The members of a model have fading memory and minimise squared errors. So they cannot follow a trend
//! or the level of a group, and one wild value would ruin them. Those must be found first, and told apart
//! from what the drivers do. The *pilot* is good enough for that: least squares on moving averages of
//! the drivers, which `regression` chooses among those of the `signals` on its `rows`.
//!
//! `prepare` has the steps in order. `wild` finds the values to leave out, `drift` the `trend` and any
//! transient at the start, `levels` those of the groups, and `season` the cycle for a naive forecast.

mod basis;
mod drift;
mod levels;
mod prepare;
mod regression;
mod rows;
mod season;
mod signals;
mod trend;
mod wild;

pub(crate) use prepare::{Preparation, prepare};
pub(crate) use rows::PilotSetup;
