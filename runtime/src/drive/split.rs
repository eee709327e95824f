//! One path, cut into parts for lanes and threads and joined by Chen's identity.

use std::sync::atomic::{AtomicBool, Ordering};

use super::runner::Runner;
use crate::path::Track;
use crate::{Lanes, Plan, Threads};

/// Below this many steps, joining parts costs more than lanes save.
pub(super) const SHORTEST: usize = 128;
/// The most steps that one thread takes at a time. Joins then cost about 1% of the work.
pub(super) const PIECE: usize = 16_384;

/// Drives one path on all words to a depth.
#[derive(Clone, Copy)]
pub(super) struct Splitter<'p, L> {
    pub lanes: L,
    pub plan: &'p Plan,
    pub threads: Threads,
}

impl<L: Lanes> Splitter<'_, L> {
    /// The state at the end of `track`. Pieces are taken a few at a time, which bounds the memory.
    pub fn last(self, track: Track<'_>) -> Vec<f64> {
        let steps = track.steps();
        // A power of two of pieces deals out evenly to most processors.
        let count = steps.div_ceil(PIECE).next_power_of_two();
        let length = steps.div_ceil(count).next_multiple_of(L::WIDTH);
        let mut pieces =
            (0..steps).step_by(length).map(|from| track.part(from..steps.min(from + length)));
        let at_once = match self.threads.count() {
            1 => 1,
            threads => 8 * threads,
        };
        let mut state = self.plan.start();
        loop {
            let mut wave: Vec<_> =
                pieces.by_ref().take(at_once).map(|piece| (piece, Vec::new())).collect();
            if wave.is_empty() {
                return state;
            }
            self.threads.for_each(
                wave.iter_mut(),
                || (),
                |(), (piece, own)| *own = self.signature_of(*piece),
            );
            for (piece, own) in wave {
                self.plan.append(&mut state, &own, piece.duration());
            }
        }
    }

    /// The signature of one piece from the empty state.
    fn signature_of(self, track: Track<'_>) -> Vec<f64> {
        let steps = track.steps();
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

        let mut starts: Vec<Vec<Vec<f64>>> = vec![Vec::new(); pieces.len()];
        let first_pass =
            |(): &mut (), (own, parts): (&mut _, &Vec<_>)| *own = self.signatures_of(parts);
        self.threads.for_each(starts.iter_mut().zip(&pieces), || (), first_pass);
        let mut state = self.plan.start();
        for (start, part) in starts.iter_mut().flatten().zip(pieces.iter().flatten()) {
            let own = std::mem::replace(start, state.clone());
            self.plan.append(&mut state, &own, part.duration());
        }

        let (rows, last_rows) = rows.split_at_mut(whole * words);
        let finite = AtomicBool::new(true);
        let second_pass = |runner: &mut Runner<'_, L>, (index, rows): (usize, &mut [f64])| {
            starts[index].iter().enumerate().for_each(|(lane, start)| runner.set(lane, start));
            let mut rows: Vec<&mut [f64]> = rows.chunks_mut(rows.len() / L::WIDTH).collect();
            runner.advance(&pieces[index], Some(&mut rows));
            finite.fetch_and(runner.is_finite(), Ordering::Relaxed);
        };
        let runner = || Runner::new(self.lanes, self.plan);
        self.threads.for_each(rows.chunks_mut(piece * words).enumerate(), runner, second_pass);
        let rest = self.finish(&state, track.part(whole..steps), Some(&mut [last_rows]));
        finite.into_inner() && rest.is_finite()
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
