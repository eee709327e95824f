//! Signatures of series that arrive as observations: one input a channel, some time after the last.
//!
//! There is one way to follow such series. A `Follower` remembers the latest observation of each, and
//! turns the next into a step of its path. The other types differ only in what they do with the steps:
//!
//! | Type | Steps go into | Gives |
//! |---|---|---|
//! | `Tracker` | a stream, one by one | the signature after each observation, at once |
//! | `Feed` | blocks, which run as whole paths | the same rows much faster, but later |
//! | `Sampler` | a sliding window | rows over a window, or between observations |

mod blocks;
mod feed;
mod follower;
mod sampler;
mod tracker;

pub use self::feed::{Feed, SignatureRow};
pub use self::sampler::{Extension, Sampler};
pub use self::tracker::{Tracker, channels_of};
