//! Stopping a long computation before its end.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use crate::Error;

/// When a computation is to give up, with [`Error::Cancelled`].
///
/// Long loops look at it between pieces of their work, so it changes no result. Once it asks them to
/// stop it must go on asking: an inner loop just leaves, and its caller looks again to learn why.
#[derive(Clone, Debug, Default)]
pub enum Cancel {
    /// It runs to its end.
    #[default]
    Never,
    /// Once another thread has set this flag.
    OnFlag(Arc<AtomicBool>),
    /// Once this time has come.
    AtDeadline(Instant),
}

impl Cancel {
    /// Whether to stop.
    #[inline(always)]
    pub fn is_requested(&self) -> bool {
        match self {
            Self::Never => false,
            Self::OnFlag(flag) => flag.load(Ordering::Relaxed),
            Self::AtDeadline(deadline) => has_come(*deadline),
        }
    }

    /// The same as an error.
    pub fn check(&self) -> Result<(), Error> {
        if self.is_requested() { Err(Error::Cancelled) } else { Ok(()) }
    }

    /// [`check`](Self::check) for a loop of very short turns, which looks only in one of every 256.
    #[inline]
    pub fn check_sometimes(&self, turn: usize) -> Result<(), Error> {
        if turn % 256 == 255 { self.check() } else { Ok(()) }
    }
}

#[cold]
fn has_come(deadline: Instant) -> bool {
    Instant::now() >= deadline
}
