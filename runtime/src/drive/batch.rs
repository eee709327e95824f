//! Checks a batch of paths, and deals it out to lanes and threads.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::group::{Runners, Task, Wanted};
use super::split::{PIECE, Splitter};
use crate::path::Track;
use crate::{Error, Path, Plan, Threads};

/// Below this many words times steps, waking threads costs more than they save.
const LEAST_PARALLEL_WORK: usize = 1 << 20;

/// What a row of results holds. The two differ for a list of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Columns {
    /// The words that were asked for.
    Shown,
    /// The whole state.
    Tracked,
}

impl Plan {
    /// Writes the final signature of each path, one after the other.
    pub fn signatures_into(
        &self,
        paths: &[Path<'_>],
        columns: Columns,
        out: &mut [f64],
    ) -> Result<(), Error> {
        self.drive(paths, false, columns, out)
    }

    /// Writes the signature at each sample of each path, one after the other.
    pub fn streams_into(
        &self,
        paths: &[Path<'_>],
        columns: Columns,
        out: &mut [f64],
    ) -> Result<(), Error> {
        self.drive(paths, true, columns, out)
    }

    fn drive(
        &self,
        paths: &[Path<'_>],
        every: bool,
        columns: Columns,
        out: &mut [f64],
    ) -> Result<(), Error> {
        let locate = |index: usize, error: Error| match paths.len() {
            1 => error,
            _ => Error::InPath { index, source: Box::new(error) },
        };
        let mut previous = None;
        let mut checked = paths.iter().enumerate().map(|(index, path)| {
            let track =
                Track::new(self, path, previous.as_ref()).map_err(|error| locate(index, error))?;
            // Otherwise a bad value is sure to reach the result, and is looked for only then.
            if every || !self.words().is_dense() || track.steps == 0 {
                track.check_values().map_err(|error| locate(index, error))?;
            }
            Ok::<_, Error>(*previous.insert(track))
        });
        // One short path takes little longer than an allocation.
        let (one, mut many);
        let tracks: &[Track<'_>] = if paths.len() == 1 {
            one = checked.next().transpose()?;
            one.as_slice()
        } else {
            many = Vec::with_capacity(paths.len());
            checked.try_for_each(|track| track.map(|track| many.push(track)))?;
            &many
        };
        let positions = self.words().positions().filter(|_| columns == Columns::Shown);
        let wanted = Wanted { every, columns: positions };
        let count: usize = tracks.iter().map(|track| rows(track, wanted)).sum();
        Error::check_length("the output", count.saturating_mul(wanted.width(self)), out.len())?;

        // A word that was not asked for may overflow, and then the list runs on its own.
        if self.deal_on_cover(tracks, every, columns, out) {
            return Ok(());
        }
        let Some(failed) = self.deal(tracks, wanted, out) else { return Ok(()) };
        for (index, track) in tracks.iter().enumerate().skip(failed) {
            track.check_values().map_err(|error| locate(index, error))?;
        }
        Err(locate(failed, Error::Overflow))
    }

    /// Runs a list as all words to its depth. Tells whether it could, with finite results.
    fn deal_on_cover(
        &self,
        tracks: &[Track<'_>],
        every: bool,
        columns: Columns,
        out: &mut [f64],
    ) -> bool {
        let Some((dense, cover)) = self.cover() else { return false };
        // Neighbours that share a start share its copy.
        let (len, mut states, mut latest) = (dense.words().tracked(), Vec::new(), None);
        let mut widen = |start: &[f64]| {
            if latest.replace(start.as_ptr()) != Some(start.as_ptr()) {
                let first = states.len();
                states.resize(first + len, 0.0);
                cover
                    .tracked
                    .iter()
                    .zip(start)
                    .for_each(|(&place, &value)| states[first + place] = value);
            }
            states.len() - len..states.len()
        };
        let places: Vec<_> = tracks.iter().map(|track| track.start.map(&mut widen)).collect();
        let widened = tracks
            .iter()
            .zip(places)
            .map(|(track, place)| Track { start: place.map(|place| &states[place]), ..*track });
        let columns =
            Some(if columns == Columns::Shown { &cover.shown[..] } else { &cover.tracked });
        dense.deal(&widened.collect::<Vec<_>>(), Wanted { every, columns }, out).is_none()
    }

    /// Runs all tracks, and returns the first with a result that is not finite.
    fn deal(&self, tracks: &[Track<'_>], wanted: Wanted<'_>, mut out: &mut [f64]) -> Option<usize> {
        let (runners, width) = (Runners::new(self), wanted.width(self));
        let mut tasks = tracks.iter().enumerate().map(|(path, &track)| {
            let mut own;
            (own, out) = std::mem::take(&mut out).split_at_mut(rows(&track, wanted) * width);
            if wanted.every {
                let first;
                (first, own) = own.split_at_mut(width);
                match track.start {
                    Some(start) => wanted.write(start, first),
                    None => first.fill(0.0),
                }
            }
            Task { path, track, out: own }
        });
        if let [track] = tracks
            && !Splitter::splits(&runners, track)
        {
            return runners.run(&mut [tasks.next()?], wanted);
        }
        let mut tasks: Vec<Task<'_>> = tasks.collect();
        tasks.sort_by_cached_key(|task| Reverse(task.track.kind() << 56 | task.track.steps as u64));
        let mut rest = tasks.as_mut_slice();
        let groups = std::iter::from_fn(|| rest.split_off_mut(..group_size(&runners, rest)?));
        let groups: Vec<&mut [Task<'_>]> = groups.collect();

        let steps: usize = tracks.iter().map(|track| track.steps).sum();
        let small = steps.saturating_mul(self.words().tracked()) < LEAST_PARALLEL_WORK;
        let threads = if small { Threads::ONE } else { self.threads() };
        // Threads share the groups or, if those are few and long, the pieces of each.
        let long =
            groups.iter().all(|group| group[0].track.steps > PIECE) && self.words().is_closed();
        let within = groups.len() == 1 || (long && groups.len() < 2 * threads.count());
        let (outer, inner) = if within { (Threads::ONE, threads) } else { (threads, Threads::ONE) };
        let (splitter, failed) =
            (Splitter { runners: &runners, threads: inner }, AtomicUsize::new(usize::MAX));
        outer.for_each(groups.into_iter(), |group| {
            let path = match group {
                [task] if Splitter::splits(&runners, &task.track) => {
                    (!splitter.run(task, wanted)).then_some(task.path)
                }
                _ => runners.run(group, wanted),
            };
            failed.fetch_min(path.unwrap_or(usize::MAX), Ordering::Relaxed);
        });
        Some(failed.into_inner()).filter(|&path| path < usize::MAX)
    }
}

fn rows(track: &Track<'_>, wanted: Wanted<'_>) -> usize {
    if wanted.every { track.steps + 1 } else { 1 }
}

/// How many of the first tasks share the lanes, if any are left.
fn group_size(runners: &Runners<'_>, tasks: &[Task<'_>]) -> Option<usize> {
    let longest = &tasks.first()?.track;
    let others =
        tasks.iter().take(runners.width).take_while(|task| task.track.kind() == longest.kind());
    let (size, steps) =
        others.fold((0, 0), |(size, steps), task| (size + 1, steps + task.track.steps));
    let better_alone = 4 * steps < 3 * runners.width * longest.steps || longest.steps > PIECE;
    Some(if better_alone && Splitter::splits(runners, longest) { 1 } else { size })
}
