//! One path, cut into parts for lanes and threads and joined by Chen's identity.

use rayon::prelude::*;

use super::runner::Runner;
use crate::path::Track;
use crate::{Lanes, Plan};

/// Below this many steps, joining parts costs more than lanes save.
pub(super) const SHORTEST: usize = 128;
/// The most steps that one thread takes at a time. Joins then cost about 1% of the work.
pub(super) const PIECE: usize = 16_384;

/// Drives one path on all words to a depth.
#[derive(Clone, Copy)]
pub(super) struct Splitter<'p, L> {
    pub lanes: L,
    pub plan: &'p Plan,
    pub parallel: bool,
}

impl<L: Lanes> Splitter<'_, L> {
    /// The state at the end of `track`.
    pub fn last(self, track: Track<'_>) -> Vec<f64> {
        let own = self.signature_of(track);
        let Some(start) = self.plan.nonempty_start() else { return own };
        let mut state = start.to_vec();
        self.plan.append(&mut state, &own, track.duration());
        state
    }

    /// The signature of `track` from the empty state. Halving keeps only a few states in memory.
    fn signature_of(self, track: Track<'_>) -> Vec<f64> {
        let steps = track.steps();
        if steps > PIECE {
            let middle = (steps / 2).next_multiple_of(L::WIDTH);
            let (early, late) = (track.part(0..middle), track.part(middle..steps));
            let (mut state, later) = if self.parallel {
                rayon::join(|| self.signature_of(early), || self.signature_of(late))
            } else {
                (self.signature_of(early), self.signature_of(late))
            };
            self.plan.append(&mut state, &later, late.duration());
            return state;
        }
        let whole = steps - steps % L::WIDTH;
        let parts = Self::parts(track.part(0..whole));
        let mut signatures = self.signatures_of(&parts).into_iter();
        let mut state = signatures.next().unwrap_or_default();
        for (later, part) in signatures.zip(&parts[1..]) {
            self.plan.append(&mut state, &later, part.duration());
        }
        if whole < steps {
            self.finish(&state.clone(), track.part(whole..steps), None).results(&mut [&mut state]);
        }
        state
    }

    /// Writes the state after each step, and tells whether all are finite.
    ///
    /// A first pass finds the state at the start of each part, and a second writes the rows.
    pub fn every(self, track: Track<'_>, rows: &mut [f64]) -> bool {
        let (steps, words) = (track.steps(), self.plan.words().tracked());
        let whole = steps - steps % L::WIDTH;
        // An odd length keeps the lanes' rows from falling on the same cache sets.
        let piece = ((((1 << 20) / words).clamp(2048, PIECE) / L::WIDTH) | 1) * L::WIDTH;
        let pieces: Vec<Vec<Track<'_>>> = (0..whole)
            .step_by(piece)
            .map(|from| Self::parts(track.part(from..whole.min(from + piece))))
            .collect();

        let mut starts: Vec<Vec<Vec<f64>>> = if self.parallel {
            pieces.par_iter().map(|parts| self.signatures_of(parts)).collect()
        } else {
            pieces.iter().map(|parts| self.signatures_of(parts)).collect()
        };
        let mut state = self.plan.start();
        for (start, part) in starts.iter_mut().flatten().zip(pieces.iter().flatten()) {
            let own = std::mem::replace(start, state.clone());
            self.plan.append(&mut state, &own, part.duration());
        }

        let (rows, last_rows) = rows.split_at_mut(whole * words);
        let write = |(index, rows): (usize, &mut [f64])| {
            let mut runner = Runner::new(self.lanes, self.plan);
            starts[index].iter().enumerate().for_each(|(lane, start)| runner.set(lane, start));
            let mut rows: Vec<&mut [f64]> = rows.chunks_mut(rows.len() / L::WIDTH).collect();
            runner.advance(&pieces[index], Some(&mut rows));
            runner.is_finite()
        };
        let finite = if self.parallel {
            rows.par_chunks_mut(piece * words).enumerate().all(write)
        } else {
            rows.chunks_mut(piece * words).enumerate().all(write)
        };
        finite && self.finish(&state, track.part(whole..steps), Some(&mut [last_rows])).is_finite()
    }

    /// A part for each lane. The lanes divide the number of steps.
    fn parts(track: Track<'_>) -> Vec<Track<'_>> {
        let steps = track.steps() / L::WIDTH;
        (0..L::WIDTH).map(|lane| track.part(lane * steps..(lane + 1) * steps)).collect()
    }

    fn signatures_of(self, parts: &[Track<'_>]) -> Vec<Vec<f64>> {
        let mut runner = Runner::new(self.lanes, self.plan);
        runner.advance(parts, None);
        let mut states = vec![vec![0.0; self.plan.words().tracked()]; parts.len()];
        runner.results(&mut states.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>());
        states
    }

    /// Takes the few steps that are left over, on one lane.
    fn finish(
        &self,
        state: &[f64],
        rest: Track<'_>,
        rows: Option<&mut [&mut [f64]]>,
    ) -> Runner<'_, L::One> {
        let mut runner = Runner::new(self.lanes.one(), self.plan);
        runner.set(0, state);
        runner.advance(&[rest], rows);
        runner
    }
}
