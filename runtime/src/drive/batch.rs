//! Checks a batch of paths, and deals it out to lanes and threads.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::runner::Runner;
use super::split::{PIECE, SHORTEST, Splitter};
use crate::error::first_not_finite;
use crate::path::Track;
use crate::{Error, Lanes, Path, Plan, Threads, WithLanes};

/// Above this many words, a state a lane takes too much memory.
const MAX_WORDS_IN_LANES: usize = 1 << 18;
/// Below this many words times steps, waking threads costs more than they save.
const LEAST_PARALLEL_WORK: usize = 1 << 20;

/// Which results are wanted.
#[derive(Clone, Copy, PartialEq)]
enum Rows {
    Last,
    Every,
}

impl Rows {
    fn of(self, track: &Track<'_>) -> usize {
        if self == Self::Last { 1 } else { track.steps() + 1 }
    }
}

impl Plan {
    /// Writes the final signature of each path, one after the other.
    pub fn signatures_into(&self, paths: &[Path<'_>], out: &mut [f64]) -> Result<(), Error> {
        self.drive(paths, out, Rows::Last)
    }

    /// Writes the signature at each sample of each path, one after the other.
    pub fn streams_into(&self, paths: &[Path<'_>], out: &mut [f64]) -> Result<(), Error> {
        self.drive(paths, out, Rows::Every)
    }

    fn drive(&self, paths: &[Path<'_>], out: &mut [f64], rows: Rows) -> Result<(), Error> {
        let locate = |index: usize, error: Error| match paths.len() {
            1 => error,
            _ => Error::InPath { index, source: Box::new(error) },
        };
        let mut tracks: Vec<Track<'_>> = Vec::with_capacity(paths.len());
        for (index, path) in paths.iter().enumerate() {
            let track =
                Track::new(self, path, tracks.last()).map_err(|error| locate(index, error))?;
            // Otherwise a bad value is sure to reach the result, and is looked for only then.
            if rows == Rows::Every || !self.words().is_dense() || track.steps() == 0 {
                track.check_values().map_err(|error| locate(index, error))?;
            }
            tracks.push(track);
        }
        let count: usize = tracks.iter().map(|track| rows.of(track)).sum();
        Error::check_length("the output", count.saturating_mul(self.words().shown()), out.len())?;

        let steps: usize = tracks.iter().map(Track::steps).sum();
        let small = steps.saturating_mul(self.words().tracked()) < LEAST_PARALLEL_WORK;
        let threads = if small { Threads::ONE } else { self.threads() };
        let batch = Batch { plan: self, tracks: &tracks, out, rows, threads };
        let Some(failed) = self.level().dispatch(batch) else { return Ok(()) };
        for (index, track) in tracks.iter().enumerate().skip(failed.start) {
            track.check_values().map_err(|error| locate(index, error))?;
        }
        // Lanes fail together, so each suspect runs again alone.
        let overflows = |&index: &usize| {
            self.signatures_into(&paths[index..=index], &mut vec![0.0; self.words().shown()])
                .is_err()
        };
        let culprit = if failed.len() > 1 { failed.clone().find(overflows) } else { None };
        Err(locate(culprit.unwrap_or(failed.start), Error::Overflow))
    }
}

struct Batch<'a> {
    plan: &'a Plan,
    tracks: &'a [Track<'a>],
    out: &'a mut [f64],
    rows: Rows,
    threads: Threads,
}

/// Neighbouring tracks that run together, and their part of the output.
struct Job<'a> {
    first: usize,
    tracks: &'a [Track<'a>],
    out: &'a mut [f64],
}

impl WithLanes for Batch<'_> {
    /// The tracks of the first job with a result that is not finite.
    type Output = Option<Range<usize>>;

    fn with<L: Lanes>(self, lanes: L) -> Self::Output {
        if self.plan.words().tracked() > MAX_WORDS_IN_LANES {
            self.run(lanes.one())
        } else {
            self.run(lanes)
        }
    }
}

impl Batch<'_> {
    fn run<L: Lanes>(self, lanes: L) -> Option<Range<usize>> {
        let Self { plan, tracks, mut out, rows, threads } = self;
        let mut first = 0;
        let jobs = std::iter::from_fn(|| {
            let rest = tracks.get(first..).filter(|rest| !rest.is_empty())?;
            let tracks = &rest[..group_size::<L>(plan, rest)];
            let len = tracks.len() * rows.of(&tracks[0]) * plan.words().shown();
            let job = Job { first, tracks, out: out.split_off_mut(..len)? };
            first += tracks.len();
            Some(job)
        });
        let jobs: Vec<Job<'_>> = jobs.collect();
        // Threads share the jobs or, if those are few and long, the pieces of each.
        let long = jobs.iter().all(|job| job.tracks[0].steps() > PIECE) && plan.words().is_dense();
        let within = jobs.len() == 1 || (long && jobs.len() < 2 * threads.count());
        let (outer, inner) = if within { (Threads::ONE, threads) } else { (threads, Threads::ONE) };
        let splitter = Splitter { lanes, plan, threads: inner };
        let failures = Mutex::new(Vec::new());
        outer.for_each(
            jobs.into_iter(),
            || Worker { splitter, rows, wide: None, narrow: None },
            |worker, job| {
                if let Some(failed) = worker.run(job) {
                    failures.lock().unwrap_or_else(PoisonError::into_inner).push(failed);
                }
            },
        );
        let failures = failures.into_inner().unwrap_or_else(PoisonError::into_inner);
        failures.into_iter().min_by_key(|failed| failed.start)
    }
}

/// Whether a track on its own is cut into parts.
fn splits<L: Lanes>(plan: &Plan, track: &Track<'_>) -> bool {
    plan.words().is_dense() && track.steps() >= if L::WIDTH > 1 { SHORTEST } else { PIECE }
}

/// How many of the first tracks share the lanes.
fn group_size<L: Lanes>(plan: &Plan, tracks: &[Track<'_>]) -> usize {
    let size =
        tracks.iter().take(L::WIDTH).take_while(|track| track.pairs_with(&tracks[0])).count();
    let better_alone = 4 * size < 3 * L::WIDTH || tracks[0].steps() > PIECE;
    if better_alone && splits::<L>(plan, &tracks[0]) { 1 } else { size }
}

/// What a thread keeps from job to job.
struct Worker<'p, L: Lanes> {
    splitter: Splitter<'p, L>,
    rows: Rows,
    wide: Option<Runner<'p, L>>,
    narrow: Option<Runner<'p, L::One>>,
}

impl<L: Lanes> Worker<'_, L> {
    fn run(&mut self, Job { first, tracks, out }: Job<'_>) -> Option<Range<usize>> {
        let Splitter { lanes, plan, .. } = self.splitter;
        let finite = match (tracks, self.rows) {
            (&[track], Rows::Last) if splits::<L>(plan, &track) => {
                out.copy_from_slice(&self.splitter.last(track));
                first_not_finite(out).is_none()
            }
            (&[track], Rows::Every) if splits::<L>(plan, &track) => {
                let (start, rows) = out.split_at_mut(plan.words().tracked());
                start.copy_from_slice(&plan.start());
                self.splitter.every(track, rows)
            }
            ([_], rows) => {
                let runner = self.narrow.get_or_insert_with(|| Runner::new(lanes.one(), plan));
                side_by_side(runner, plan, tracks, &mut [out], rows)
            }
            (_, rows) => {
                let runner = self.wide.get_or_insert_with(|| Runner::new(lanes, plan));
                let mut outs: Vec<&mut [f64]> = out.chunks_mut(out.len() / tracks.len()).collect();
                side_by_side(runner, plan, tracks, &mut outs, rows)
            }
        };
        (!finite).then_some(first..first + tracks.len())
    }
}

/// Runs a track in each lane from the start state, and tells whether all results are finite.
fn side_by_side<L: Lanes>(
    runner: &mut Runner<'_, L>,
    plan: &Plan,
    tracks: &[Track<'_>],
    outs: &mut [&mut [f64]],
    rows: Rows,
) -> bool {
    runner.reset(plan.nonempty_start());
    if rows == Rows::Last {
        runner.advance(tracks, None);
        runner.results(outs);
    } else {
        runner.results(outs);
        for out in outs.iter_mut() {
            *out = &mut std::mem::take(out)[plan.words().shown()..];
        }
        runner.advance(tracks, Some(outs));
    }
    runner.is_finite()
}
