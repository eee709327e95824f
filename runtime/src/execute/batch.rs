//! Checks a batch of paths, and shares it among lanes and threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::out::Out;
use super::partition::{Partition, partition};
use super::pool::ExecutorPool;
use super::split::PathSplitter;
use super::task::{PathTask, Wanted};
use crate::checked_path::{CheckedPath, on_cover};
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
        self.run_batch(paths, false, columns, Out::Double(out))
    }

    /// Writes the signature at each sample of each path, one after the other.
    pub fn streams_into(
        &self,
        paths: &[Path<'_>],
        columns: Columns,
        out: Out<'_>,
    ) -> Result<(), Error> {
        self.run_batch(paths, true, columns, out)
    }

    fn run_batch(
        &self,
        paths: &[Path<'_>],
        every: bool,
        columns: Columns,
        mut out: Out<'_>,
    ) -> Result<(), Error> {
        let locate = |index: usize, error: Error| error.in_path(index, paths.len());
        // A NaN or an infinity is sure to reach a dense final value, so it is looked for only once
        // that is not finite.
        let mut checked = self.checked(paths, every || !self.words().is_dense());
        // A single path needs no list, whose allocation would take as long as a short path does.
        let (one, mut many);
        let paths: &[CheckedPath<'_>] = if paths.len() == 1 {
            one = checked.next().transpose()?;
            one.as_slice()
        } else {
            many = Vec::with_capacity(paths.len());
            checked.try_for_each(|path| path.map(|path| many.push(path)))?;
            &many
        };
        let positions = self.words().positions().filter(|_| columns == Columns::Shown);
        let wanted = Wanted { every, columns: positions };
        let count: usize = paths.iter().map(|path| rows(path, wanted)).sum();
        Error::check_length("the output", count.saturating_mul(wanted.width(self)), out.len())?;

        // A word that was not asked for may overflow, and then the list runs on its own.
        if self.run_on_cover(paths, every, columns, out.reborrow()) {
            return self.cancel().check();
        }
        let overflow =
            if let Out::Single(_) = out { Error::SingleOverflow } else { Error::Overflow };
        let failed = self.run_checked(paths, wanted, out);
        self.cancel().check()?;
        let Some(failed) = failed else { return Ok(()) };
        for (index, path) in paths.iter().enumerate().skip(failed) {
            path.check_values().map_err(|error| locate(index, error))?;
        }
        Err(locate(failed, overflow))
    }

    /// Runs a list as all words to its depth. Tells whether it could, with finite results.
    fn run_on_cover(
        &self,
        paths: &[CheckedPath<'_>],
        every: bool,
        columns: Columns,
        out: Out<'_>,
    ) -> bool {
        let Some((dense, cover)) = self.cover() else { return false };
        let mut starts = Vec::new();
        let columns =
            Some(if columns == Columns::Shown { &cover.shown[..] } else { &cover.tracked });
        dense
            .run_checked(&on_cover(cover, paths, &mut starts), Wanted { every, columns }, out)
            .is_none()
    }

    /// Runs all paths, and returns the index of the first with a result that is not finite.
    fn run_checked(
        &self,
        paths: &[CheckedPath<'_>],
        wanted: Wanted<'_>,
        mut out: Out<'_>,
    ) -> Option<usize> {
        let (executors, width) = (ExecutorPool::new(self), wanted.width(self));
        let failed = AtomicUsize::new(usize::MAX);
        let fail = |index: Option<usize>| {
            index.into_iter().for_each(|index| _ = failed.fetch_min(index, Ordering::Relaxed));
        };
        let mut tasks = paths.iter().enumerate().map(|(index, &path)| {
            let mut own = out.take(rows(&path, wanted) * width);
            let fits = match path.start {
                _ if !wanted.every => true,
                Some(start) => wanted.write(start, own.take(width)),
                None => own.take(width).store(std::iter::repeat(0.0)),
            };
            fail((!fits).then_some(index));
            PathTask { index, path, out: own }
        });
        if let [path] = paths
            && !PathSplitter::splits(&executors, path)
        {
            fail(executors.run(&mut [tasks.next()?], wanted));
        } else {
            let mut tasks: Vec<PathTask<'_>> = tasks.collect();
            let Partition { groups, outer, inner } =
                partition(&executors, &mut tasks, |task| &task.path);
            let splitter = PathSplitter { executors: &executors, threads: inner };
            outer.for_each(groups.into_iter(), |group| {
                fail(match group {
                    _ if self.cancel().is_requested() => None,
                    [task] if PathSplitter::splits(&executors, &task.path) => {
                        (!splitter.run(task, wanted)).then_some(task.index)
                    }
                    _ => executors.run(group, wanted),
                });
            });
        }
        Some(failed.into_inner()).filter(|&index| index < usize::MAX)
    }
}

fn rows(path: &CheckedPath<'_>, wanted: Wanted<'_>) -> usize {
    if wanted.every { path.steps + 1 } else { 1 }
}
