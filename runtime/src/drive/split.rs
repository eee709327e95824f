//! One path, cut into parts for lanes and threads and joined by Chen's identity.

use std::sync::atomic::{AtomicBool, Ordering};

use super::group::{Runners, Task, Wanted};
use crate::Threads;
use crate::error::first_not_finite;
use crate::parts::cut;
use crate::path::Track;

/// Below this many steps, joining parts costs more than lanes save.
const SHORTEST: usize = 128;
/// The most steps that one thread takes at a time. Joins then cost about 1% of the work.
pub(super) const PIECE: usize = 16_384;

/// Drives one path on closed words.
#[derive(Clone, Copy)]
pub(super) struct Splitter<'a> {
    pub runners: &'a Runners<'a>,
    pub threads: Threads,
}

impl Splitter<'_> {
    /// Whether a track on its own is cut into parts.
    pub fn splits(runners: &Runners<'_>, track: &Track<'_>) -> bool {
        track.steps >= if runners.width > 1 { SHORTEST } else { PIECE }
            && runners.plan.words().is_closed()
    }

    /// Writes the results, and tells whether all are finite.
    pub fn run(self, task: &mut Task<'_>, wanted: Wanted<'_>) -> bool {
        let tracked = self.runners.plan.words().tracked();
        let mut state = task.track.start.map_or_else(|| vec![0.0; tracked], <[f64]>::to_vec);
        if wanted.every {
            return self.every(task.track, state, task.out, wanted);
        }
        self.last(task.track, &mut state);
        wanted.write(&state, task.out);
        first_not_finite(&state).is_none()
    }

    /// Takes `state` to the end of `track`. Pieces are taken a few at a time, which bounds the memory.
    fn last(self, track: Track<'_>, state: &mut [f64]) {
        // A power of two of pieces deals out evenly to most processors.
        let mut pieces = cut(track.steps, track.steps.div_ceil(PIECE).next_power_of_two());
        let (plan, tracked) = (self.runners.plan, state.len());
        let at_once = match self.threads.count() {
            1 => 1,
            threads => 8 * threads,
        };
        loop {
            let wave = pieces.by_ref().take(at_once).map(|steps| (track.part(steps), Vec::new()));
            let mut wave: Vec<_> = wave.collect();
            if wave.is_empty() {
                return;
            }
            self.threads.for_each(wave.iter_mut(), |(piece, own)| {
                let parts = self.parts(*piece);
                *own = self.signatures_of(&parts);
                let (first, others) = own.split_at_mut(tracked);
                for (later, part) in others.chunks(tracked).zip(&parts[1..]) {
                    plan.append(first, later, part.duration());
                }
            });
            wave.iter()
                .for_each(|(piece, own)| plan.append(state, &own[..tracked], piece.duration()));
        }
    }

    /// A first pass finds the state at the start of each part, and a second writes the rows.
    fn every(
        self,
        track: Track<'_>,
        mut state: Vec<f64>,
        mut out: &mut [f64],
        wanted: Wanted<'_>,
    ) -> bool {
        let (plan, tracked) = (self.runners.plan, state.len());
        let count = track.steps.div_ceil(((1 << 20) / tracked).clamp(2048, PIECE));
        let piece = |steps| (self.parts(track.part(steps)), Vec::new());
        let mut pieces: Vec<(Vec<Track<'_>>, Vec<f64>)> =
            cut(track.steps, count).map(piece).collect();
        self.threads.for_each(pieces.iter_mut(), |(parts, own)| *own = self.signatures_of(parts));
        let mut before = state.clone();
        for (parts, own) in &mut pieces {
            for (part, own) in parts.iter().zip(own.chunks_mut(tracked)) {
                before.copy_from_slice(&state);
                plan.append(&mut state, own, part.duration());
                own.copy_from_slice(&before);
            }
        }

        let mut groups = Vec::with_capacity(count);
        for (parts, starts) in &pieces {
            let tasks = parts.iter().zip(starts.chunks(tracked)).map(|(part, start)| {
                let rows;
                (rows, out) =
                    std::mem::take(&mut out).split_at_mut(part.steps * wanted.width(plan));
                Task { path: 0, track: Track { start: Some(start), ..*part }, out: rows }
            });
            groups.push(tasks.collect::<Vec<_>>());
        }
        let finite = AtomicBool::new(true);
        self.threads.for_each(groups.iter_mut(), |tasks| {
            finite.fetch_and(self.runners.run(tasks, wanted).is_none(), Ordering::Relaxed);
        });
        finite.into_inner()
    }

    /// A part for each lane.
    fn parts<'t>(self, track: Track<'t>) -> Vec<Track<'t>> {
        cut(track.steps, self.runners.width).map(|steps| track.part(steps)).collect()
    }

    /// The state at the end of each part, one after the other.
    fn signatures_of(self, parts: &[Track<'_>]) -> Vec<f64> {
        let tracked = self.runners.plan.words().tracked();
        let mut states = vec![0.0; parts.len() * tracked];
        let tasks = parts.iter().zip(states.chunks_mut(tracked));
        let mut tasks: Vec<_> = tasks.map(|(&track, out)| Task { path: 0, track, out }).collect();
        // What is not finite here is found in the joined state.
        self.runners.run(&mut tasks, Wanted::STATE);
        states
    }
}
