//! Checks a batch of paths and their cotangents, shares them out, and collects the gradients.

use super::pool::BackwardPool;
use super::task::{AdjointTask, GradientRequest};
use crate::checked_path::{CheckedPath, on_cover};
use crate::error::first_not_finite;
use crate::execute::partition::{Partition, partition};
use crate::execute::pool::ExecutorPool;
use crate::execute::split::PathSplitter;
use crate::words::gather;
use crate::{Error, Path, Plan};

/// Short groups are bundled until they have this many steps. A bundle shares one backward pass
/// through the weights, and its size does not depend on the threads, so neither does the order of
/// the sums.
const BUNDLE: usize = 1024;

/// Where the gradients of a batch go. Only those that have a buffer are computed.
#[derive(Debug, Default)]
#[must_use]
pub struct GradientBuffers<'a> {
    values: Option<&'a mut [f64]>,
    rates: Option<&'a mut [f64]>,
    times: Option<&'a mut [f64]>,
    start: Option<&'a mut [f64]>,
}

impl<'a> GradientBuffers<'a> {
    /// No gradient yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The gradient in the samples: a row of `dim` values for each sample of each path in turn.
    pub fn values(self, buffer: &'a mut [f64]) -> Self {
        Self { values: Some(buffer), ..self }
    }

    /// The gradient in the rates, summed over the paths: a value per letter, or their sum as one.
    ///
    /// At equal rates that one, the gradient in a rate that all letters share, costs much less.
    pub fn rates(self, buffer: &'a mut [f64]) -> Self {
        Self { rates: Some(buffer), ..self }
    }

    /// The gradient in the times: a value for each sample of each path in turn. At a jump it is
    /// the derivative from the side on which time does not decrease.
    pub fn times(self, buffer: &'a mut [f64]) -> Self {
        Self { times: Some(buffer), ..self }
    }

    /// The gradient in the start: a state for each path in turn.
    pub fn start(self, buffer: &'a mut [f64]) -> Self {
        Self { start: Some(buffer), ..self }
    }
}

impl Plan {
    /// Writes the gradients of the product of `cotangent` with the final signatures, or with
    /// `every` row of their streams.
    pub fn gradients_into(
        &self,
        paths: &[Path<'_>],
        every: bool,
        cotangent: &[f64],
        mut out: GradientBuffers<'_>,
    ) -> Result<(), Error> {
        let mut checked: Vec<CheckedPath<'_>> =
            self.checked(paths, true).collect::<Result<_, _>>()?;
        if out.rates.is_some() {
            checked.iter_mut().for_each(CheckedPath::recheck_even_step);
        }
        let (words, samples) = (self.words(), paths.iter().map(Path::samples).sum::<usize>());
        let rows = if every { samples } else { paths.len() };
        Error::check_length("the cotangent", rows.saturating_mul(words.shown()), cotangent.len())?;
        let letters = match &out.rates {
            Some(rates) if rates.len() != 1 => self.rates().len(),
            _ => 1,
        };
        let buffers = [
            ("the gradient in the values", samples * words.shape().dim, &out.values),
            ("the gradient in the rates", letters, &out.rates),
            ("the gradient in the times", samples, &out.times),
            ("the gradient in the start", paths.len().saturating_mul(words.tracked()), &out.start),
        ];
        for (what, expected, buffer) in buffers {
            buffer
                .iter()
                .try_for_each(|buffer| Error::check_length(what, expected, buffer.len()))?;
        }
        let request = GradientRequest {
            every,
            columns: words.positions(),
            increments: out.values.is_some(),
            durations: out.times.is_some(),
            rates: out.rates.is_some(),
        };
        let plan = if letters == 1 && self.dynamics().equal_rate().is_some() {
            self
        } else {
            self.per_letter()
        };
        // A word that was not asked for may overflow, and then the list runs on its own.
        let is_finite = plan.cover().map(|(dense, cover)| {
            let (mut starts, request) =
                (Vec::new(), GradientRequest { columns: Some(&cover.shown), ..request });
            let widened = on_cover(cover, &checked, &mut starts);
            let sums = dense.run_backward(&widened, request, cotangent, &mut out);
            self.write_gradients(paths, sums, Some(&cover.tracked), &mut out)
        });
        if is_finite == Some(true) {
            return Ok(());
        }
        let sums = plan.run_backward(&checked, request, cotangent, &mut out);
        match self.write_gradients(paths, sums, None, &mut out) {
            true => Ok(()),
            false => Err(explain_failure(paths, every, cotangent, words.shown())),
        }
    }

    /// The backward pass of all paths. The adjoint of each step is left at the sample that ends it.
    fn run_backward(
        &self,
        paths: &[CheckedPath<'_>],
        request: GradientRequest<'_>,
        mut cotangent: &[f64],
        out: &mut GradientBuffers<'_>,
    ) -> BatchAdjoints {
        let (tracked, dim) = (self.words().tracked(), self.words().shape().dim);
        let width = request.columns.map_or(tracked, <[usize]>::len);
        let mut states = vec![0.0; paths.len() * tracked];
        let mut values = out.values.as_deref_mut().unwrap_or_default();
        let mut times = out.times.as_deref_mut().unwrap_or_default();
        let (mut tasks, mut first_rows) = (Vec::new(), Vec::new());
        for (&path, state) in paths.iter().zip(states.chunks_mut(tracked)) {
            let row = cotangent.split_off(..width).unwrap_or_default();
            let rows = cotangent.split_off(..if request.every { path.steps * width } else { 0 });
            match request.every {
                true => first_rows.push(row),
                false => request.add_row(row, state, |sum, term| sum + term),
            }
            tasks.push(AdjointTask {
                path,
                state,
                rows: rows.unwrap_or_default(),
                increments: steps_of(&mut values, path.steps, dim),
                durations: steps_of(&mut times, path.steps, 1),
            });
        }
        tasks.retain(|task| task.path.steps > 0);
        let pool = BackwardPool::new(ExecutorPool::new(self));
        let Partition { mut groups, outer, inner } =
            partition(&pool.forward, &mut tasks, |task| &task.path);
        let is_cut = |group: &[AdjointTask<'_>]| matches!(group, [one] if PathSplitter::splits(&pool.forward, &one.path));
        let (mut rest, mut bundles) = (groups.as_mut_slice(), Vec::new());
        while let Some(first) = rest.first() {
            let alike = rest.iter().take_while(|group| !is_cut(group));
            let size = alike.take(BUNDLE.div_ceil(first[0].path.steps)).count().max(1);
            bundles.push((rest.split_off_mut(..size).unwrap_or_default(), Vec::new()));
        }
        outer.for_each(bundles.iter_mut(), |(groups, rates)| {
            *rates = match is_cut(groups[0]) {
                true => super::split::run(&pool, inner, request, &mut groups[0][0]),
                false => vec![pool.run(request, groups)],
            };
        });
        let mut rates = vec![0.0; self.rates().len()];
        for terms in bundles.into_iter().flat_map(|(_, rates)| rates) {
            rates.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        }
        for (row, state) in first_rows.into_iter().zip(states.chunks_mut(tracked)) {
            request.add_row(row, state, |sum, term| sum + term);
        }
        BatchAdjoints { states, tracked, rates }
    }

    /// Turns the adjoints of steps and states into the gradients, and tells whether all are finite.
    /// `places` says where this plan's words are in the states, if those have others too.
    fn write_gradients(
        &self,
        paths: &[Path<'_>],
        BatchAdjoints { states, tracked, mut rates }: BatchAdjoints,
        places: Option<&[usize]>,
        out: &mut GradientBuffers<'_>,
    ) -> bool {
        let mut own = vec![0.0; self.words().tracked()];
        for (index, (path, state)) in paths.iter().zip(states.chunks(tracked)).enumerate() {
            gather(state, places, &mut own);
            if !path.has_start() {
                rates[0] += self.flat_start_gradient(&own);
            }
            if let Some(start) = &mut out.start {
                start[index * own.len()..][..own.len()].copy_from_slice(&own);
            }
        }
        match out.rates.as_deref_mut() {
            Some([shared]) => *shared = rates.iter().sum(),
            Some(each) => each.copy_from_slice(&rates),
            None => {}
        }
        let steps = [(&mut out.values, self.words().shape().dim), (&mut out.times, 1)];
        let sums = [out.rates.as_deref().unwrap_or_default(), &states];
        steps
            .into_iter()
            .all(|(steps, width)| to_samples(steps.as_deref_mut().unwrap_or_default(), width))
            && sums.into_iter().all(|sums| first_not_finite(sums).is_none())
    }
}

/// Turns the adjoints of steps into those of the samples that they are differences of, and tells
/// whether all are finite. The first row of each path is 0, and so ends the path before it.
fn to_samples(rows: &mut [f64], width: usize) -> bool {
    // A copy of a few values at a time lets the loop vectorise, and leaves them in the cache for
    // the check.
    let mut later = [0.0; 512];
    (0..rows.len()).step_by(later.len()).all(|from| {
        let next = rows.get(from + width..).unwrap_or_default();
        let (len, known) = (later.len().min(rows.len() - from), later.len().min(next.len()));
        later[..known].copy_from_slice(&next[..known]);
        rows[from..].iter_mut().zip(&later[..known]).for_each(|(value, later)| *value -= later);
        first_not_finite(&rows[from..][..len]).is_none()
    })
}

/// The adjoints of the start of each path, `tracked` values each, and of the rates.
struct BatchAdjoints {
    states: Vec<f64>,
    tracked: usize,
    rates: Vec<f64>,
}

/// Takes the rows of one path off `buffer`, if that is wanted. Returns all but the first, now 0.
fn steps_of<'a>(buffer: &mut &'a mut [f64], steps: usize, width: usize) -> &'a mut [f64] {
    buffer.split_off_mut(..width).unwrap_or_default().fill(0.0);
    buffer.split_off_mut(..steps * width).unwrap_or_default()
}

/// Why some gradient is not finite. A cotangent that is not finite is sure to reach a gradient, so
/// it is looked for only then.
fn explain_failure(paths: &[Path<'_>], every: bool, cotangent: &[f64], width: usize) -> Error {
    let Some(index) = first_not_finite(cotangent) else { return Error::GradientOverflow };
    let (mut row, mut path) = (index / width, 0);
    while let Some(rest) = row.checked_sub(if every { paths[path].samples() } else { 1 }) {
        (row, path) = (rest, path + 1);
    }
    let sample = if every { row } else { paths[path].samples() - 1 };
    Error::Cotangent { sample, column: index % width, value: cotangent[index] }
        .in_path(path, paths.len())
}
