//! An index over one path, for the signature of any interval.

use std::fmt;
use std::ops::Range;

use efmsig_runtime::{Columns, Segments, path_of_steps, try_zeros};

use super::joiner::Joiner;
use crate::error::NewError;
use crate::{Error, Path, Result, Transform};

/// A leaf of the tree has this many steps, which a query goes through one by one.
const LEAF: usize = 32;

/// Gives the signature of any interval of one path, in time logarithmic in its length.
///
/// It keeps a copy of the path, and one signature for every 16 samples.
///
/// ```
/// let transform = efmsig::Transform::builder(1, 2).rates(&[0.0]).time_letter(false).build()?;
/// let values: Vec<f64> = (0..1000).map(f64::from).collect();
/// let intervals = transform.intervals(efmsig::Path::new(&values, 1))?;
/// assert_eq!(intervals.signature(100.5, 900.5)?[0], 800.0);
/// # Ok::<(), efmsig::Error>(())
/// ```
pub struct Intervals {
    joiner: Joiner,
    path: Segments,
    /// The leaves, pairs of them, and so on.
    levels: Vec<TreeLevel>,
}

/// The signature and the duration of each node at one height of the tree.
struct TreeLevel {
    signatures: Vec<f64>,
    spans: Vec<f64>,
}

impl Transform {
    /// An index over `path`. Each interval starts empty, whatever the start of the transform.
    pub fn intervals(&self, path: Path<'_>) -> Result<Intervals> {
        let (joiner, path) = (Joiner::closed(self)?, Segments::of(self.plan(), &path)?);
        let (dim, len, empty) = (self.dim(), joiner.inner.state_len(), joiner.empty());
        let leaves =
            path.increments.chunks_exact(LEAF * dim).zip(path.durations.chunks_exact(LEAF));
        let spans: Vec<f64> = leaves.clone().map(|(_, spans)| spans.iter().sum()).collect();
        let leaves: Vec<Path<'_>> =
            leaves.map(|(moves, spans)| path_of_steps(moves, dim, spans).start(&empty)).collect();
        let mut signatures =
            leaves.len().checked_mul(len).and_then(try_zeros).ok_or_else(|| {
                Error::input(format!(
                    "an index of {} signatures of {len} words does not fit in memory",
                    2 * leaves.len()
                ))
            })?;
        if !leaves.is_empty() {
            joiner.inner.plan().signatures_into(&leaves, Columns::Tracked, &mut signatures)?;
        }
        let above = |TreeLevel { signatures, spans }: &TreeLevel| {
            let mut level = TreeLevel {
                signatures: Vec::with_capacity(signatures.len() / 2),
                spans: Vec::new(),
            };
            for (pair, spans) in signatures.chunks_exact(2 * len).zip(spans.chunks_exact(2)) {
                level.signatures.extend(&pair[..len]);
                joiner.append(
                    &mut level.signatures[level.spans.len() * len..],
                    &pair[len..],
                    spans[1],
                );
                level.spans.push(spans[0] + spans[1]);
            }
            (!level.spans.is_empty()).then_some(level)
        };
        let levels = std::iter::successors(Some(TreeLevel { signatures, spans }), above).collect();
        Ok(Intervals { joiner, path, levels })
    }
}

impl Intervals {
    /// The signature of the path between two times, which may lie between samples. It has any jump at
    /// the `end`, and none at the `start` unless that is the first time. A path without times starts at 0.
    pub fn signature(&self, start: f64, end: f64) -> Result<Vec<f64>> {
        let times = &self.path.times;
        let (first, last) = (times[0], times[times.len() - 1]);
        // The times of an even grid have been rounded.
        if !(first <= start
            && start <= end
            && end <= last + f64::from(self.path.is_grid) * 4.0 * f64::EPSILON * last)
        {
            return Err(Error::input(format!(
                "the interval is from {start} to {end}, expected a start and then an end from {first} to {last}"
            )));
        }
        // The steps that hold each end.
        let [from, to] =
            [start, end].map(|time| times[1..].partition_point(|&other| other <= time));
        let (from, mut state) = (if start == first { 0 } else { from }, self.joiner.empty());
        let whole = (from + usize::from(times[from] < start)).min(to);
        let (mut leaf, leaves) = (whole.div_ceil(LEAF), to / LEAF);
        if leaf < leaves {
            self.steps(&mut state, from..leaf * LEAF, [start, end])?;
            while leaf < leaves {
                let level = leaf.trailing_zeros().min((leaves - leaf).ilog2()) as usize;
                let (TreeLevel { signatures, spans }, at, len) =
                    (&self.levels[level], leaf >> level, state.len());
                self.joiner.append(&mut state, &signatures[at * len..][..len], spans[at]);
                leaf += 1 << level;
            }
            efmsig_runtime::Error::Overflow.unless_finite(&state)?;
            self.steps(&mut state, leaves * LEAF..to + 1, [start, end])?;
        } else {
            self.steps(&mut state, from..to + 1, [start, end])?;
        }
        let mut row = Vec::new();
        self.joiner.show(&state, &mut row).map(|()| row)
    }

    /// Takes `state` through as much of these steps as lies between two times.
    fn steps(&self, state: &mut [f64], steps: Range<usize>, [start, end]: [f64; 2]) -> Result<()> {
        let (path, dim) = (&self.path, self.joiner.inner.dim());
        let (mut durations, mut increments) = (Vec::new(), Vec::new());
        for at in steps.start..steps.end.min(path.durations.len()) {
            let (from, to) = (path.times[at], path.times[at + 1]);
            let share = if start <= from && to <= end {
                1.0
            } else {
                (to.min(end) - from.max(start)) / (to - from)
            };
            durations.push(share * path.durations[at]);
            increments.extend(path.increments[at * dim..][..dim].iter().map(|by| share * by));
        }
        if durations.is_empty() {
            Ok(())
        } else {
            self.joiner.advance(state, &durations, &increments)
        }
    }
}

impl fmt::Debug for Intervals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Intervals").field("samples", &self.path.times.len()).finish_non_exhaustive()
    }
}
