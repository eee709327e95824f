//! From samples to rows, split by time into burn-in, training and held-out rows.
//!
//! No fit keeps all samples. It is given a [`Replay`], which it calls once for each pass. The first
//! pass collects the [`SampleTimes`], from which the [`TimeSplit`] and the [`Cadence`] follow. Every
//! later pass goes through the [`Dataset`], which applies any [`Cleaning`] and [`Lookahead`].

mod cadence;
mod cleaning;
mod clocks;
mod dataset;
mod lookahead;
mod replay;
mod row;
mod sample;
mod split;
mod tally;
mod times;

pub use cadence::Stride;
pub(crate) use cadence::{Cadence, Rhythm, centring_shift};
pub(crate) use cleaning::{Cleaning, Transient};
pub(crate) use clocks::check_series;
pub(crate) use dataset::Dataset;
pub(crate) use lookahead::{Lookahead, WaitingRows};
pub(crate) use replay::{Replay, replay_of, with_replay};
pub(crate) use row::{DataRow, RowPlace, Target};
pub use sample::Sample;
pub(crate) use split::TimeSplit;
pub(crate) use tally::LineTally;
pub(crate) use times::SampleTimes;
