//! The rows of whole paths over a window, or at other times than their samples'.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Segments;

use super::joiner::Joiner;
use super::sliding::{SlidingWindow, WindowState};
use crate::error::NewError;
use crate::{Error, Path, Result, Transform};

/// Which rows [`Transform::sample`] gives, and how much of the past each covers. By default, those of
/// [`Transform::stream`].
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Sampling<'a> {
    window: Option<f64>,
    at: Option<&'a [f64]>,
    hold: bool,
}

impl<'a> Sampling<'a> {
    /// A row at each sample, of all that came before.
    pub fn new() -> Self {
        Self::default()
    }

    /// Each row covers only the last `duration`, without any jump at its very start. Until a path is that
    /// old, a row covers all of it, and a flat start fills the rest.
    pub fn window(self, duration: f64) -> Self {
        Self { window: Some(duration), ..self }
    }

    /// A row at each of these times, in order and from the first sample on. A path without times starts
    /// at 0. After the last sample, its values are held.
    ///
    /// A row between two samples is on the line that joins them, and so depends on the later one.
    pub fn at(self, times: &'a [f64]) -> Self {
        Self { at: Some(times), ..self }
    }

    /// Whether a row between two samples holds the values of the earlier one. It then never looks ahead.
    pub fn hold(self, hold: bool) -> Self {
        Self { hold, ..self }
    }

    fn rows(&self, path: &Path<'_>) -> usize {
        self.at.map_or(path.samples(), <[f64]>::len)
    }
}

impl Transform {
    /// [`stream`](Self::stream) in a window, or at other times.
    ///
    /// ```
    /// use efmsig::{Path, Sampling, Transform};
    ///
    /// let change = Transform::builder(1, 1).rates(&[0.0]).time_letter(false).build()?;
    /// let path = Path::new(&[0.0, 1e6, 1.0, 3.0, 4.0], 1);
    /// assert_eq!(change.sample(path, Sampling::new().window(1.0).at(&[3.0, 3.5]))?, [2.0, 1.5]);
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn sample(&self, path: Path<'_>, sampling: Sampling<'_>) -> Result<Vec<f64>> {
        let mut out = self.allocate(sampling.rows(&path))?;
        self.samples_into(&[(path, sampling)], &mut out)?;
        Ok(out)
    }

    /// [`sample`](Self::sample) for a batch: `out` gets the rows of each path in turn.
    pub fn samples_into(
        &self,
        paths: &[(Path<'_>, Sampling<'_>)],
        mut out: &mut [f64],
    ) -> Result<()> {
        let size = |(path, sampling): &(Path<'_>, Sampling<'_>)| {
            sampling.rows(path).saturating_mul(self.len())
        };
        let total = paths.iter().map(size).fold(0, usize::saturating_add);
        efmsig_runtime::Error::check_length("the output", total, out.len())?;
        let joined = paths
            .iter()
            .any(|(_, sampling)| sampling.window.is_some())
            .then(|| Joiner::closed(self))
            .transpose()?;
        let plain = Joiner::plain(self);
        let tasks = paths
            .iter()
            .enumerate()
            .map(|(index, task)| (index, task, Mutex::new(out.split_off_mut(..size(task)))));
        let results = self.plan().threads().map(
            &tasks.collect::<Vec<_>>(),
            |(index, (path, sampling), out)| {
                let mut out = out.lock().unwrap_or_else(PoisonError::into_inner);
                let joiner =
                    joined.as_ref().filter(|_| sampling.window.is_some()).unwrap_or(&plain);
                let segments = Segments::of(self.plan(), path).map_err(Error::from);
                let result = segments.and_then(|segments| {
                    self.sample_one(
                        joiner,
                        &segments,
                        sampling,
                        out.as_deref_mut().unwrap_or_default(),
                    )
                });
                result.map_err(|error| error.in_path(*index, paths.len()))
            },
        );
        results.into_iter().collect()
    }

    fn sample_one(
        &self,
        joiner: &Joiner,
        path: &Segments,
        sampling: &Sampling<'_>,
        out: &mut [f64],
    ) -> Result<()> {
        let (mut sliding, dim) =
            (SlidingWindow::new(self, joiner.clone(), sampling.window)?, self.dim());
        let mut past: WindowState = sliding.begin(path.times[0], path.start.as_deref())?;
        let mut steps =
            path.times[1..].iter().zip(&path.durations).zip(path.increments.chunks(dim)).peekable();
        let (mut rows, still) = (out.chunks_mut(self.len()), vec![0.0; dim]);
        let Some(at) = sampling.at else {
            return rows.try_for_each(|row| {
                row.copy_from_slice(sliding.row(&mut past, 0.0, &still)?);
                steps.next().map_or(Ok(()), |((&end, &span), moves)| {
                    sliding.push(&mut past, end, span, moves)
                })
            });
        };
        check_queries(at, path.times[0])?;
        let mut part = still.clone();
        for (&time, row) in at.iter().zip(rows) {
            // The times of an even grid have been rounded, and so may those that are asked for.
            let due = time + f64::from(path.is_grid) * 4.0 * f64::EPSILON * time;
            while let Some(((&end, &span), moves)) = steps.next_if(|&((&end, _), _)| end <= due) {
                sliding.push(&mut past, end, span, moves)?;
            }
            let since = (time - past.now()).max(0.0);
            part.copy_from_slice(&still);
            if let Some(((_, span), moves)) = steps.peek().filter(|_| !sampling.hold) {
                part.iter_mut().zip(*moves).for_each(|(part, by)| *part = by * (since / *span));
            }
            row.copy_from_slice(sliding.row(&mut past, since, &part)?);
        }
        Ok(())
    }
}

fn check_queries(at: &[f64], first: f64) -> Result<()> {
    let fault = |(index, &time): (usize, &f64)| match index.checked_sub(1).map(|before| at[before])
    {
        _ if !(time - first).is_finite() => {
            Some(format!("at[{index}] is {time}: times must be finite"))
        }
        Some(before) if time < before => {
            Some(format!("at[{index}] is earlier than the time before it: sort the times"))
        }
        _ => (time < first).then(|| format!("at[{index}] is before the first sample")),
    };
    at.iter().enumerate().find_map(fault).map_or(Ok(()), |message| Err(Error::input(message)))
}
