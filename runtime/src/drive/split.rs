//! One path, cut into parts for lanes and threads and joined by Chen's identity.

use std::sync::atomic::{AtomicBool, Ordering};

use super::group::{Runners, Task, Wanted};
use super::out::Out;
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
        if wanted.every {
            return self.every(task.track, task.out.reborrow(), wanted);
        }
        let mut state = self.start(task.track);
        self.last(task.track, &mut state);
        wanted.write(&state, task.out.reborrow()) && first_not_finite(&state).is_none()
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
                *own = vec![0.0; parts.len() * tracked];
                self.signatures_into(&parts, own);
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
    fn every(self, track: Track<'_>, mut out: Out<'_>, wanted: Wanted<'_>) -> bool {
        let (plan, tracked) = (self.runners.plan, self.runners.plan.words().tracked());
        let count = track.steps.div_ceil(((1 << 20) / tracked).clamp(2048, PIECE));
        let (parts, signatures) = self.signatures(track, count);
        let starts = self.starts(track, &parts, &signatures);
        let tasks = parts.iter().zip(starts.chunks(tracked)).map(|(part, start)| {
            let out = out.take(part.steps * wanted.width(plan));
            Task { path: 0, track: part.starting(Some(start)), out }
        });
        let mut tasks: Vec<_> = tasks.collect();
        let finite = AtomicBool::new(true);
        self.threads.for_each(tasks.chunks_mut(self.runners.width), |tasks| {
            finite.fetch_and(self.runners.run(tasks, wanted).is_none(), Ordering::Relaxed);
        });
        finite.into_inner()
    }

    /// Cuts `track` into `count` pieces, and those into parts. Returns them, and the signature of each.
    pub fn signatures<'t>(self, track: Track<'t>, count: usize) -> (Vec<Track<'t>>, Vec<f64>) {
        let (width, tracked) = (self.runners.width, self.runners.plan.words().tracked());
        let pieces = cut(track.steps, count).map(|steps| self.parts(track.part(steps)));
        let parts: Vec<Track<'t>> = pieces.flatten().collect();
        let mut signatures = vec![0.0; parts.len() * tracked];
        let pieces = parts.chunks(width).zip(signatures.chunks_mut(width * tracked));
        self.threads.for_each(pieces, |(parts, own)| self.signatures_into(parts, own));
        (parts, signatures)
    }

    /// The state at the start of each of the `parts` of `track`, which have these `signatures`.
    pub fn starts(self, track: Track<'_>, parts: &[Track<'_>], signatures: &[f64]) -> Vec<f64> {
        let mut starts = self.start(track);
        let tracked = starts.len();
        starts.reserve_exact(signatures.len() - tracked);
        for (part, own) in parts[..parts.len() - 1].iter().zip(signatures.chunks(tracked)) {
            let next = starts.len();
            starts.extend_from_within(next - tracked..);
            self.runners.plan.append(&mut starts[next..], own, part.duration());
        }
        starts
    }

    fn start(self, track: Track<'_>) -> Vec<f64> {
        track.start.map_or_else(|| vec![0.0; self.runners.plan.words().tracked()], <[f64]>::to_vec)
    }

    /// A part for each lane.
    fn parts<'t>(self, track: Track<'t>) -> Vec<Track<'t>> {
        cut(track.steps, self.runners.width).map(|steps| track.part(steps)).collect()
    }

    /// Writes the state at the end of each part, one after the other.
    fn signatures_into(self, parts: &[Track<'_>], states: &mut [f64]) {
        let tasks = parts.iter().zip(states.chunks_mut(self.runners.plan.words().tracked()));
        let mut tasks: Vec<_> =
            tasks.map(|(&track, out)| Task { path: 0, track, out: Out::Double(out) }).collect();
        // What is not finite here is found in the joined state.
        self.runners.run(&mut tasks, Wanted::STATE);
    }
}
