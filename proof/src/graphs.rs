//! Optimised graphs, evaluated in symbols for all values of their counters.

use efmsig_codegen::Graph;
use efmsig_engine::form::{Slot, Step, StepRates};
use efmsig_engine::{Difference, Expr, Result, Ring};

use crate::Derivation;

/// Where `graph`, which is for the form of `step` at `rates`, differs from the derived step.
pub fn graph_difference(
    step: &Step,
    rates: StepRates,
    graph: &Graph,
) -> Result<Option<Difference>> {
    Ok(difference(&Derivation::new(step, rates)?, graph))
}

/// All values of the counters of `loops`.
pub(crate) fn rounds(loops: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    let counter =
        |rest: &mut usize, &count: &usize| Some(std::mem::replace(rest, *rest / count) % count);
    (0..loops.iter().product()).map(move |round| loops.iter().scan(round, counter).collect())
}

pub(crate) fn difference(derived: &Derivation, graph: &Graph) -> Option<Difference> {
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
    crate::difference(&derived.words, got, derived.result.clone())
}
