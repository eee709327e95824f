//! From samples to rows, split by time into burn-in, training and held-out rows.
//!
//! No fit keeps all samples. It is given a [`Replay`], which it calls once for each pass. The first
//! pass collects the [`SampleTimes`], from which the [`TimeSplit`] follows. Every later pass goes through
//! the [`Dataset`].

mod clocks;
mod dataset;
mod replay;
mod row;
mod sample;
mod split;
mod times;

pub(crate) use clocks::check_series;
pub(crate) use dataset::{Dataset, Lookahead};
pub(crate) use replay::{Replay, replay_of, with_replay};
pub(crate) use row::{DataRow, Target};
pub use sample::Sample;
pub(crate) use split::TimeSplit;
pub(crate) use times::SampleTimes;
