//! Runs points of like cost together.
//!
//! The cost of an inversion grows with the spread of its nodes, and a block costs as much as its
//! dearest point. So the points of a costly formula are first sorted by the size of their nodes.

use efmsig_codegen::formula::inversion::TIME;
use efmsig_codegen::formula::{Formula, Operation, Step};

use crate::instructions::Instructions;
use crate::machine::{self, Undefined};

/// The number of points that are sorted at a time. Their copies stay in the processor's cache.
const CHUNK: usize = 2048;
/// Sorting pays if the squares of the inversions' numbers of nodes add up to this.
const LEAST_COST: usize = 25;
/// Two classes of points for each power of two, from [`SMALLEST`] on.
const CLASSES: usize = 64;
const SMALLEST: f64 = 0.5 / TIME;

/// Instructions that give the sum of the nodes of the largest inversion, if sorting by it pays.
pub(crate) fn size_of_nodes(formula: &Formula) -> Option<Instructions> {
    if formula.node_counts().map(|count| count * count).sum::<usize>() < LEAST_COST {
        return None;
    }
    let inversions = formula.steps.iter().filter_map(|step| match &step.operation {
        Operation::Invert { nodes, .. } => Some(nodes),
        _ => None,
    });
    let nodes = inversions.max_by_key(|nodes| nodes.len())?;
    let mut steps = formula.steps.clone();
    let sum = nodes.iter().copied().reduce(|sum, node| {
        steps.push(Step { operation: Operation::Add(sum, node), is_compensated: false });
        steps.len() - 1
    })?;
    Some(Instructions::new(&steps, &[sum]))
}

/// [`machine::run`], in the order of the sizes that `size` gives.
pub(crate) fn run(
    instructions: &Instructions,
    size: &Instructions,
    arguments: &[&[f64]],
    results: &mut [&mut [f64]],
) -> Result<(), Undefined> {
    let points = results.first().map_or(0, |result| result.len());
    let mut buffer = vec![0.0; results.len() * CHUNK.min(points)];
    for start in (0..points).step_by(CHUNK) {
        let count = CHUNK.min(points - start);
        let chunks: Vec<&[f64]> = arguments
            .iter()
            .map(|&values| if values.len() == 1 { values } else { &values[start..][..count] })
            .collect();
        let sizes = &mut buffer[..count];
        machine::run(size, &chunks, &mut [sizes])
            .map_err(|Undefined { point }| Undefined { point: start + point })?;
        let order = ascending(sizes);
        let in_order = |&values: &&[f64]| match values {
            [_] => values.to_vec(),
            _ => order.iter().map(|&point| values[point]).collect(),
        };
        let sorted: Vec<Vec<f64>> = chunks.iter().map(in_order).collect();
        let sorted: Vec<&[f64]> = sorted.iter().map(Vec::as_slice).collect();
        let mut computed: Vec<&mut [f64]> = buffer.chunks_mut(count).take(results.len()).collect();
        machine::run(instructions, &sorted, &mut computed)
            .map_err(|Undefined { point }| Undefined { point: start + order[point] })?;
        for (result, values) in results.iter_mut().zip(computed) {
            order.iter().zip(values).for_each(|(&point, value)| result[start + point] = *value);
        }
    }
    Ok(())
}

/// The places of `sizes`, from the lowest class to the highest.
fn ascending(sizes: &[f64]) -> Vec<usize> {
    let leading_bits = |size: f64| (size.abs().to_bits() >> 51) as usize;
    let class = |size| leading_bits(size).saturating_sub(leading_bits(SMALLEST)).min(CLASSES - 1);
    let mut next = [0; CLASSES + 1];
    sizes.iter().for_each(|&size| next[class(size) + 1] += 1);
    (1..CLASSES).for_each(|class| next[class] += next[class - 1]);
    let mut order = vec![0; sizes.len()];
    for (point, &size) in sizes.iter().enumerate() {
        order[next[class(size)]] = point;
        next[class(size)] += 1;
    }
    order
}
