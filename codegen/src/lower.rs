//! From a form to a graph, by Horner's rule on the last factor.
//!
//! Terms that end in the same factor share one multiplication by it. What is left of them is
//! scaled so that its largest coefficient is 1. Sums that are equal up to a constant
//! thus become the same node, which the graph shares.

use efmsig_engine::form::{Factor, Form, Sum};
use efmsig_engine::{Rational, Ring};
use indexmap::IndexMap;

use crate::graph::GraphArray;
use crate::{Graph, Id, Node};

/// A coefficient and the factors that are not yet taken out.
type Rest<'a> = (Rational, &'a [Factor]);

pub(crate) fn lower(form: &Form) -> Graph {
    let arrays =
        form.arrays.iter().map(|array| GraphArray { name: array.name.into(), len: array.len });
    let mut graph = Graph::new(arrays.collect(), form.loops.clone());
    for (slot, sum) in &form.outputs {
        let id = lower_sum(&mut graph, sum);
        graph.outputs.push((slot.clone(), id));
    }
    graph
}

fn lower_sum(graph: &mut Graph, sum: &Sum) -> Id {
    horner(
        graph,
        sum.0.iter().map(|term| (term.coefficient.clone(), term.factors.as_slice())).collect(),
    )
}

fn horner(graph: &mut Graph, terms: Vec<Rest<'_>>) -> Id {
    let mut constant = Rational::zero();
    let mut groups: IndexMap<&Factor, Vec<Rest<'_>>> = IndexMap::new();
    for (coefficient, factors) in terms {
        match factors.split_last() {
            Some((last, rest)) => groups.entry(last).or_default().push((coefficient, rest)),
            None => constant += coefficient,
        }
    }
    let mut total = (!constant.is_zero()).then(|| graph.insert(Node::Constant(constant)));
    for (last, group) in groups {
        let term = lower_group(graph, last, group);
        total = Some(total.map_or(term, |total| graph.insert(Node::Add(total, term))));
    }
    total.unwrap_or_else(|| graph.insert(Node::Constant(Rational::zero())))
}

/// The sum of `group`, times `last`.
fn lower_group(graph: &mut Graph, last: &Factor, group: Vec<Rest<'_>>) -> Id {
    let coefficients = group.iter().map(|(coefficient, _)| coefficient);
    let scale = coefficients.max_by_key(|c| c.abs()).map_or_else(Rational::one, Rational::clone);
    if let [(_, [])] = group.as_slice() {
        let last = lower_factor(graph, last);
        return scaled(graph, last, scale);
    }
    let rest = horner(
        graph,
        group.into_iter().map(|(coefficient, factors)| (coefficient / &scale, factors)).collect(),
    );
    let last = lower_factor(graph, last);
    // The constant goes with the operand of the outer loop, where it is multiplied less often.
    let (outer, inner) =
        if graph.depth(rest) < graph.depth(last) { (rest, last) } else { (last, rest) };
    let outer = scaled(graph, outer, scale);
    graph.insert(Node::Mul(outer, inner))
}

fn lower_factor(graph: &mut Graph, factor: &Factor) -> Id {
    match factor {
        Factor::Input(slot) => graph.insert(Node::Input(slot.clone())),
        Factor::Group(sum) => lower_sum(graph, sum),
        Factor::Reciprocal(sum) => {
            let (one, divisor) =
                (graph.insert(Node::Constant(Rational::one())), lower_sum(graph, sum));
            graph.insert(Node::Div(one, divisor))
        }
    }
}

fn scaled(graph: &mut Graph, value: Id, scale: Rational) -> Id {
    if scale.is_one() {
        return value;
    }
    let scale = graph.insert(Node::Constant(scale));
    graph.insert(Node::Mul(value, scale))
}
