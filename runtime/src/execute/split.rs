//! One long path, cut up and joined again by Chen's identity.
//!
//! A thread takes a *piece* of the path at a time, and each of its lanes a *part* of that piece.

use std::sync::atomic::{AtomicBool, Ordering};

use super::out::Out;
use super::pool::ExecutorPool;
use super::task::{PathTask, Wanted};
use crate::Threads;
use crate::checked_path::CheckedPath;
use crate::error::first_not_finite;
use crate::parts::cut;

/// Below this many steps, joining parts costs more than lanes save.
const SHORTEST: usize = 128;
/// The most steps that one thread takes at a time. Joins then cost about 1% of the work.
pub(super) const PIECE: usize = 16_384;

/// Runs one path in parts. Every subword must be tracked, as Chen's identity needs.
#[derive(Clone, Copy)]
pub(super) struct PathSplitter<'a> {
    pub executors: &'a ExecutorPool<'a>,
    pub threads: Threads,
}

impl PathSplitter<'_> {
    /// Whether a path on its own is cut into parts.
    pub fn splits(executors: &ExecutorPool<'_>, path: &CheckedPath<'_>) -> bool {
        path.steps >= if executors.width > 1 { SHORTEST } else { PIECE }
            && executors.plan.words().is_closed()
    }

    /// Writes the results, and tells whether all are finite.
    pub fn run(self, task: &mut PathTask<'_>, wanted: Wanted<'_>) -> bool {
        if wanted.every {
            return self.every(task.path, task.out.reborrow(), wanted);
        }
        let mut state = self.start(task.path);
        self.last(task.path, &mut state);
        wanted.write(&state, task.out.reborrow()) && first_not_finite(&state).is_none()
    }

    /// Takes `state` to the end of `path`. Pieces are taken a few at a time, which bounds the
    /// memory.
    fn last(self, path: CheckedPath<'_>, state: &mut [f64]) {
        // A power of two of pieces divides evenly among the threads of most processors.
        let mut pieces = cut(path.steps, path.steps.div_ceil(PIECE).next_power_of_two());
        let (plan, tracked) = (self.executors.plan, state.len());
        let at_once = match self.threads.count() {
            1 => 1,
            threads => 8 * threads,
        };
        loop {
            let round = pieces.by_ref().take(at_once).map(|steps| (path.part(steps), Vec::new()));
            let mut round: Vec<_> = round.collect();
            if round.is_empty() || plan.cancel().is_requested() {
                return;
            }
            self.threads.for_each(round.iter_mut(), |(piece, own)| {
                let parts = self.parts(*piece);
                *own = vec![0.0; parts.len() * tracked];
                self.signatures_into(&parts, own);
                let (first, others) = own.split_at_mut(tracked);
                for (later, part) in others.chunks(tracked).zip(&parts[1..]) {
                    plan.append(first, later, part.duration());
                }
            });
            round
                .iter()
                .for_each(|(piece, own)| plan.append(state, &own[..tracked], piece.duration()));
        }
    }

    /// A first pass finds the state at the start of each part, and a second writes the rows.
    fn every(self, path: CheckedPath<'_>, mut out: Out<'_>, wanted: Wanted<'_>) -> bool {
        let (plan, tracked) = (self.executors.plan, self.executors.plan.words().tracked());
        let count = path.steps.div_ceil(((1 << 20) / tracked).clamp(2048, PIECE));
        let (parts, signatures) = self.signatures(path, count);
        let starts = self.starts(path, &parts, &signatures);
        let tasks = parts.iter().zip(starts.chunks(tracked)).map(|(part, start)| {
            let out = out.take(part.steps * wanted.width(plan));
            PathTask { index: 0, path: part.starting(Some(start)), out }
        });
        let mut tasks: Vec<_> = tasks.collect();
        let finite = AtomicBool::new(true);
        self.threads.for_each(tasks.chunks_mut(self.executors.width), |tasks| {
            finite.fetch_and(self.executors.run(tasks, wanted).is_none(), Ordering::Relaxed);
        });
        finite.into_inner()
    }

    /// Cuts `path` into `count` pieces, and those into parts. Returns them, and the signature of
    /// each.
    pub fn signatures<'t>(
        self,
        path: CheckedPath<'t>,
        count: usize,
    ) -> (Vec<CheckedPath<'t>>, Vec<f64>) {
        let (width, tracked) = (self.executors.width, self.executors.plan.words().tracked());
        let pieces = cut(path.steps, count).map(|steps| self.parts(path.part(steps)));
        let parts: Vec<CheckedPath<'t>> = pieces.flatten().collect();
        let mut signatures = vec![0.0; parts.len() * tracked];
        let pieces = parts.chunks(width).zip(signatures.chunks_mut(width * tracked));
        self.threads.for_each(pieces, |(parts, own)| self.signatures_into(parts, own));
        (parts, signatures)
    }

    /// The state at the start of each of the `parts` of `path`, which have these `signatures`.
    pub fn starts(
        self,
        path: CheckedPath<'_>,
        parts: &[CheckedPath<'_>],
        signatures: &[f64],
    ) -> Vec<f64> {
        let mut starts = self.start(path);
        let tracked = starts.len();
        starts.reserve_exact(signatures.len() - tracked);
        for (part, own) in parts[..parts.len() - 1].iter().zip(signatures.chunks(tracked)) {
            let next = starts.len();
            starts.extend_from_within(next - tracked..);
            self.executors.plan.append(&mut starts[next..], own, part.duration());
        }
        starts
    }

    fn start(self, path: CheckedPath<'_>) -> Vec<f64> {
        path.start.map_or_else(|| vec![0.0; self.executors.plan.words().tracked()], <[f64]>::to_vec)
    }

    /// A part for each lane.
    fn parts<'t>(self, path: CheckedPath<'t>) -> Vec<CheckedPath<'t>> {
        cut(path.steps, self.executors.width).map(|steps| path.part(steps)).collect()
    }

    /// Writes the state at the end of each part, one after the other.
    fn signatures_into(self, parts: &[CheckedPath<'_>], states: &mut [f64]) {
        let tasks = parts.iter().zip(states.chunks_mut(self.executors.plan.words().tracked()));
        let mut tasks: Vec<_> =
            tasks.map(|(&path, out)| PathTask { index: 0, path, out: Out::Double(out) }).collect();
        // What is not finite here is found in the joined state.
        self.executors.run(&mut tasks, Wanted::STATE);
    }
}
