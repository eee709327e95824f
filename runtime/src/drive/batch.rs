//! Checks a batch of paths, and deals it out to lanes and threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::deal::{Dealt, deal};
use super::group::{Runners, Task, Wanted};
use super::out::Out;
use super::split::Splitter;
use crate::path::Track;
use crate::{Error, Path, Plan};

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
        self.drive(paths, false, columns, Out::Double(out))
    }

    /// Writes the signature at each sample of each path, one after the other.
    pub fn streams_into(
        &self,
        paths: &[Path<'_>],
        columns: Columns,
        out: Out<'_>,
    ) -> Result<(), Error> {
        self.drive(paths, true, columns, out)
    }

    fn drive(
        &self,
        paths: &[Path<'_>],
        every: bool,
        columns: Columns,
        mut out: Out<'_>,
    ) -> Result<(), Error> {
        let locate = |index: usize, error: Error| error.in_path(index, paths.len());
        // Otherwise a bad value is sure to reach the result, and is looked for only then.
        let mut checked = Track::all(self, paths, every || !self.words().is_dense());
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
        if self.deal_on_cover(tracks, every, columns, out.reborrow()) {
            return Ok(());
        }
        let overflow =
            if let Out::Single(_) = out { Error::SingleOverflow } else { Error::Overflow };
        let Some(failed) = self.deal(tracks, wanted, out) else { return Ok(()) };
        for (index, track) in tracks.iter().enumerate().skip(failed) {
            track.check_values().map_err(|error| locate(index, error))?;
        }
        Err(locate(failed, overflow))
    }

    /// Runs a list as all words to its depth. Tells whether it could, with finite results.
    fn deal_on_cover(
        &self,
        tracks: &[Track<'_>],
        every: bool,
        columns: Columns,
        out: Out<'_>,
    ) -> bool {
        let Some((dense, cover)) = self.cover() else { return false };
        let mut starts = Vec::new();
        let columns =
            Some(if columns == Columns::Shown { &cover.shown[..] } else { &cover.tracked });
        dense.deal(&cover.widen(tracks, &mut starts), Wanted { every, columns }, out).is_none()
    }

    /// Runs all tracks, and returns the first with a result that is not finite.
    fn deal(&self, tracks: &[Track<'_>], wanted: Wanted<'_>, mut out: Out<'_>) -> Option<usize> {
        let (runners, width) = (Runners::new(self), wanted.width(self));
        let failed = AtomicUsize::new(usize::MAX);
        let fail = |path: Option<usize>| {
            path.into_iter().for_each(|path| _ = failed.fetch_min(path, Ordering::Relaxed));
        };
        let mut tasks = tracks.iter().enumerate().map(|(path, &track)| {
            let mut own = out.take(rows(&track, wanted) * width);
            let fits = match track.start {
                _ if !wanted.every => true,
                Some(start) => wanted.write(start, own.take(width)),
                None => own.take(width).store(std::iter::repeat(0.0)),
            };
            fail((!fits).then_some(path));
            Task { path, track, out: own }
        });
        if let [track] = tracks
            && !Splitter::splits(&runners, track)
        {
            fail(runners.run(&mut [tasks.next()?], wanted));
        } else {
            let mut tasks: Vec<Task<'_>> = tasks.collect();
            let Dealt { groups, outer, inner } = deal(&runners, &mut tasks, |task| &task.track);
            let splitter = Splitter { runners: &runners, threads: inner };
            outer.for_each(groups.into_iter(), |group| {
                fail(match group {
                    [task] if Splitter::splits(&runners, &task.track) => {
                        (!splitter.run(task, wanted)).then_some(task.path)
                    }
                    _ => runners.run(group, wanted),
                });
            });
        }
        Some(failed.into_inner()).filter(|&path| path < usize::MAX)
    }
}

fn rows(track: &Track<'_>, wanted: Wanted<'_>) -> usize {
    if wanted.every { track.steps + 1 } else { 1 }
}
