//! Optimised graphs, evaluated in symbols for all values of their counters.

use efmsig_codegen::Graph;
use efmsig_engine::form::{Form, Slot, Step, StepRates};
use efmsig_engine::{Difference, Expr, Result, Ring};

use super::derivation::Derivation;
use super::derivatives::derivatives;
use crate::difference::difference;
use crate::symbols::symbols;

/// Where `graph`, which is for the form of `step` at `rates`, differs from the derived step.
pub fn graph_difference(
    step: &Step,
    rates: StepRates,
    graph: &Graph,
) -> Result<Option<Difference>> {
    Ok(by_graph(&Derivation::new(step, rates)?, graph))
}

/// All values of the counters of `loops`.
fn rounds(loops: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    let counter =
        |rest: &mut usize, &count: &usize| Some(std::mem::replace(rest, *rest / count) % count);
    (0..loops.iter().product()).map(move |round| loops.iter().scan(round, counter).collect())
}

pub(crate) fn by_graph(derived: &Derivation, graph: &Graph) -> Option<Difference> {
    // The forms declare their arrays in this order.
    let arrays = [&derived.state, &derived.delta, &derived.decay, &derived.weight];
    // A word that is never written stays 0, which no step gives.
    let mut got = vec![Expr::zero(); derived.words.len()];
    for counters in rounds(graph.loops()) {
        let input = |slot: &Slot| arrays[slot.array][slot.index(&counters)].clone();
        for (slot, value) in graph.evaluate(input).unwrap_or_default() {
            got[slot.index(&counters)] = value;
        }
    }
    difference(&derived.words, got, derived.result.clone())
}

/// The first entry, by its array and its place, whose adjoint `graph` gets wrong for `form`.
pub fn adjoint_difference(form: &Form, graph: &Graph) -> Result<Option<(usize, usize)>> {
    let draw = |prefix: char| {
        let arrays = form.arrays.iter().zip(0..);
        arrays.map(|(array, number)| symbols(&format!("{prefix}{number}_"), array.len)).collect()
    };
    let (values, adjoints): (Result<Vec<_>>, Result<Vec<_>>) = (draw('v'), draw('c'));
    let (values, adjoints) = (values?, adjoints?);
    let mut results = values.clone();
    for counters in rounds(&form.loops) {
        let mut input = |slot: &Slot| values[slot.array][slot.index(&counters)].clone();
        for (slot, sum) in &form.outputs {
            results[slot.array][slot.index(&counters)] =
                sum.evaluate(&mut input).expect("no form divides by 0");
        }
    }
    let mut arrays = [values.as_slice(), &adjoints].concat();
    let is_run = graph.run(&mut arrays).is_some();
    let expected = derivatives(&values, &results, &adjoints);
    let mut entries = expected
        .iter()
        .enumerate()
        .flat_map(|(array, all)| (0..all.len()).map(move |k| (array, k)));
    Ok(entries.find(|&(array, k)| !is_run || arrays[values.len() + array][k] != expected[array][k]))
}
