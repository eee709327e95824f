//! The macros, documented here so that their examples run.

/// Declares a step kernel for a fixed shape, unrolled at compile time from the exact engine's form.
///
/// ```
/// efmsig::kernel!(pub Walk { dim: 1, depth: 6 });
///
/// let mut stream = efmsig::Stream::<Walk>::new(&[1.0, 2.0])?;
/// stream.push(0.5, &[0.25])?;
/// let level = stream.get(&[1]).unwrap();
/// assert!((stream.get(&[1, 1]).unwrap() - level * level / 2.0).abs() < 1e-17);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// | Field | Value | Default |
/// |---|---|---|
/// | `dim` | The number of channels | |
/// | `depth` | The truncation order | the longest of `words` |
/// | `time_letter` | Whether time is the letter 0 | `true` |
/// | `words` | Only these words, as in `[[1, 0], [1, 1]]` | all to `depth` |
/// | `rates` | Exact rates in letter order, or one for all | given at run time |
/// | `step` | With `rates`: an exact duration | none |
///
/// With `rates`, the type has a constant `RATES` and its stream has a [`Default`]. With `step` it
/// has `STEP` too, and the decays and weights of that duration are correctly rounded constants.
/// Other durations still work.
///
/// ```
/// efmsig::kernel!(Daily { dim: 2, words: [[1, 2], [2, 1]], rates: [1, 2, 1/2], step: 1/252 });
///
/// let mut stream = efmsig::Stream::<Daily>::default();
/// stream.push(Daily::STEP, &[1.0, 0.0])?;
/// stream.push(Daily::STEP, &[0.0, 1.0])?;
/// assert!(stream.values()[0] > 0.98 && stream.values()[1] == 0.0);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// [`Transform::with_kernel`](crate::Transform::with_kernel) runs a kernel on whole paths and batches.
pub use efmsig_macros::kernel;
