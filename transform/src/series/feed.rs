//! The signatures of observed series, a block of observations at a time.

use std::collections::VecDeque;

use super::blocks::Blocks;
use super::follower::Follower;
use crate::{Channel, Result, Transform};

/// What a [`Tracker`](crate::Tracker) computes, at the speed of whole paths.
///
/// Observations wait until they make a block. One whose row is wanted comes with a tag, and
/// [`drain`](Self::drain) gives the rows in the order of their observations.
pub struct Feed<T> {
    follower: Follower,
    blocks: Blocks,
    /// One for each row that is wanted and not yet drained, oldest first.
    tags: VecDeque<T>,
    /// Room for the values of a row.
    values: Vec<f64>,
}

/// The signature of a series at one time.
#[derive(Clone, Copy)]
pub struct SignatureRow<'a> {
    /// [`Stream::values`](crate::Stream::values).
    pub values: &'a [f64],
    /// [`Stream::state`](crate::Stream::state).
    pub state: &'a [f64],
}

impl<T> Feed<T> {
    /// Every series starts at the start state of `transform`.
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        Ok(Self {
            follower: Follower::new(transform, channels)?,
            blocks: Blocks::new(transform),
            tags: VecDeque::new(),
            values: vec![0.0; transform.len()],
        })
    }

    /// The number of values in a state.
    pub fn state_len(&self) -> usize {
        self.blocks.state_len()
    }

    /// [`Tracker::push`](crate::Tracker::push) for one of the series. An error is this
    /// observation's own. All rows before it are then ready, and the feed takes no more.
    pub fn push(&mut self, series: usize, dt: f64, inputs: &[f64], tag: Option<T>) -> Result<()> {
        push_untagged(&mut self.follower, &mut self.blocks, series, dt, inputs, tag.is_some())?;
        self.tags.extend(tag);
        Ok(())
    }

    /// Computes all that waits.
    pub fn finish(&mut self) -> Result<()> {
        self.blocks.finish()
    }

    /// Calls `visit` on each row that is ready, with its tag.
    pub fn drain<E>(
        &mut self,
        mut visit: impl FnMut(T, SignatureRow<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (transform, states) = self.blocks.drain();
        let ready = states.len();
        if ready == 0 {
            return Ok(());
        }
        self.tags.drain(..ready).zip(states).try_for_each(|(tag, state)| {
            visit(tag, SignatureRow::new(transform, state, &mut self.values))
        })
    }

    /// The signature of a series as of the last [`finish`](Self::finish).
    pub fn row(&mut self, series: usize) -> SignatureRow<'_> {
        SignatureRow::new(&self.blocks.transform, self.blocks.state(series), &mut self.values)
    }

    /// [`Tracker::restore`](crate::Tracker::restore) for a series that has no steps waiting.
    pub fn restore(&mut self, series: usize, state: &[f64], inputs: &[f64]) -> Result<()> {
        self.follower.restore(series, inputs, || self.blocks.restore(series, state))
    }

    /// The latest step of each letter but time, with 0 for those that lag.
    pub fn increments(&self) -> &[f64] {
        self.follower.increments()
    }
}

/// The work of a push. It is not generic, so it is compiled once, and with this crate's optimisation.
fn push_untagged(
    follower: &mut Follower,
    blocks: &mut Blocks,
    series: usize,
    dt: f64,
    inputs: &[f64],
    is_wanted: bool,
) -> Result<()> {
    let pushed = follower.push(series, dt, inputs, |step| blocks.push(series, step, is_wanted));
    if pushed.is_err() {
        blocks.finish()?;
    }
    pushed
}

impl<'a> SignatureRow<'a> {
    fn new(transform: &Transform, state: &'a [f64], room: &'a mut [f64]) -> Self {
        let words = transform.plan().words();
        if words.is_dense() {
            return Self { values: state, state };
        }
        words.show(state, room);
        Self { values: room, state }
    }
}
