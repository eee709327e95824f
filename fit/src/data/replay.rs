//! Sources of samples that can be read again and again.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::Sample;

type Visitor<'a> = dyn FnMut(Sample<'_>) -> Result<()> + 'a;

/// Passes every sample to its argument, and returns the first error. Each call is one pass.
pub(crate) type Replay<'a> = dyn FnMut(&mut Visitor<'_>) -> Result<()> + 'a;

/// A replay of `samples`, whose errors say which sample was refused.
pub(crate) fn replay_of<'a>(
    samples: impl IntoIterator<Item = Sample<'a>> + Clone,
) -> impl FnMut(&mut Visitor<'_>) -> Result<()> {
    move |visit| {
        let mut samples = samples.clone().into_iter().enumerate();
        samples.try_for_each(|(index, sample)| {
            visit(sample).map_err(|error| Error::input(format!("sample {index}: {error}")))
        })
    }
}

/// Runs `work` on a user's `replay`, which has its own type of error. Such an error is set aside
/// while `work` returns, so that `work` need not be generic and is compiled once.
pub(crate) fn with_replay<T, E: From<Error>>(
    mut replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
    work: impl FnOnce(&mut Replay<'_>) -> Result<T>,
) -> Result<T, E> {
    let mut failure = None;
    let result = work(&mut |visit| {
        replay(visit).map_err(|error| {
            failure = Some(error);
            Error::input("the samples could not be read")
        })
    });
    result.map_err(|error| failure.unwrap_or_else(|| error.into()))
}
