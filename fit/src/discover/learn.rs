//! The rates of a model whose words are given.

use super::part::Part;
use super::recipe::{Bench, Shape};
use super::rows::{Division, Labelling, Replay};
use crate::ensemble::{Input, Link};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Transform};

/// The work of the descent, in the units of [`Bench::work`], and its least and most steps.
const BUDGET: f64 = 20e9;
const STEPS: [usize; 2] = [8, 60];
/// The most words times rows, which are in memory at once.
const MOST_VALUES: usize = 1 << 25;

/// One rate a letter for `transform`, learned on the samples before `held_out_start` from the best
/// of the `choices`.
pub(crate) fn learn_rates(
    replay: &mut Replay<'_>,
    (transform, channels): (&Transform, &[Channel]),
    choices: &[Vec<f64>],
    [burn_in, held_out_start]: [f64; 2],
) -> Result<Vec<f64>> {
    let (labelling, division) =
        (Labelling { ahead: None, stale: 0.0 }, Division { burn_in, held_out_start });
    let part = Part::read(replay, labelling, division, MOST_VALUES / transform.len())?;
    let inputs =
        channels.iter().enumerate().map(|(column, &channel)| Input::plain(Some(column), channel));
    let inputs: Vec<Input> = inputs.collect();
    let paths = part.paths(inputs.iter().map(|input| (input, part.values(input))));
    let (letters, mut bench) = (transform.rates().len(), Bench::new(&part, None));
    let shape = Shape::new(transform, (0..letters).collect(), letters);
    // The model that is fitted afterwards has one penalty for all words.
    bench.is_plain = true;
    let mut starts = Vec::new();
    for rates in choices {
        let rates = rates.iter().cycle().take(letters).map(|rate| rate.ln());
        let point = rates.chain(vec![0.0; letters]).chain([-8.0, 0.0]).collect();
        starts.extend(shape.tune(&mut bench, &paths, Link::Plain, point, |_, _, _| false));
    }
    let best = starts.into_iter().min_by(|a, b| a.1.total_cmp(&b.1));
    let most = ((BUDGET / bench.costs(transform.len()).iter().sum::<f64>()) as usize)
        .clamp(STEPS[0], STEPS[1]);
    let go_on = |steps, _, gain| steps < most && gain > 1e-6;
    let learned =
        best.and_then(|(point, ..)| shape.tune(&mut bench, &paths, Link::Plain, point, go_on));
    let (point, ..) =
        learned.ok_or_else(|| Error::computation("the words overflow; rescale the data"))?;
    Ok(point[..letters].iter().map(|rate| rate.exp()).collect())
}
