//! From a form to a graph, by Horner's rule on the last factor.
//!
//! Terms that end in the same factor share one multiplication by it. What is left of them is
//! scaled so that its largest coefficient is 1. Sums that are equal up to a constant
//! thus become the same node, which the graph shares.

use std::collections::HashMap;

use efmsig_engine::form::{Factor, Form, Slot, Sum};
use efmsig_engine::{Rational, Ring};
use indexmap::IndexMap;

use crate::graph::GraphArray;
use crate::{Graph, Id, Node};

/// A coefficient and the factors that are not yet taken out.
type Rest<'a> = (Rational, &'a [Factor]);

pub(crate) fn lower(form: &Form) -> Graph {
    lower_in_order(form, None)
}

/// The graph of a form whose outputs may read the entries of `shared` that earlier ones have written.
pub(crate) fn lower_in_order(form: &Form, shared: Option<usize>) -> Graph {
    let arrays =
        form.arrays.iter().map(|array| GraphArray { name: array.name.into(), len: array.len });
    let graph = Graph::new(arrays.collect(), form.loops.clone());
    let mut lowering = Lowering { graph, written: HashMap::new() };
    for (slot, sum) in &form.outputs {
        let id = lowering.sum(sum);
        lowering.graph.outputs.push((slot.clone(), id));
        if shared == Some(slot.array) {
            lowering.written.insert(slot.clone(), id);
        }
    }
    lowering.graph
}

struct Lowering {
    graph: Graph,
    /// The entries whose new values are read.
    written: HashMap<Slot, Id>,
}

impl Lowering {
    fn sum(&mut self, sum: &Sum) -> Id {
        let terms = sum.0.iter().map(|term| (term.coefficient.clone(), term.factors.as_slice()));
        self.horner(terms.collect())
    }

    fn horner(&mut self, terms: Vec<Rest<'_>>) -> Id {
        // A lone term needs no grouping, which would hash all the sums that are nested in it.
        if let [(coefficient, [rest @ .., last])] = terms.as_slice() {
            return self.group(last, vec![(coefficient.clone(), rest)]);
        }
        let mut constant = Rational::zero();
        let mut groups: IndexMap<&Factor, Vec<Rest<'_>>> = IndexMap::new();
        for (coefficient, factors) in terms {
            match factors.split_last() {
                Some((last, rest)) => groups.entry(last).or_default().push((coefficient, rest)),
                None => constant += coefficient,
            }
        }
        let mut total = (!constant.is_zero()).then(|| self.graph.insert(Node::Constant(constant)));
        for (last, group) in groups {
            let term = self.group(last, group);
            total = Some(total.map_or(term, |total| self.graph.insert(Node::Add(total, term))));
        }
        total.unwrap_or_else(|| self.graph.insert(Node::Constant(Rational::zero())))
    }

    /// The sum of `group`, times `last`.
    fn group(&mut self, last: &Factor, group: Vec<Rest<'_>>) -> Id {
        let coefficients = group.iter().map(|(coefficient, _)| coefficient);
        let scale =
            coefficients.max_by_key(|c| c.abs()).map_or_else(Rational::one, Rational::clone);
        if let [(_, [])] = group.as_slice() {
            let last = self.factor(last);
            return self.scaled(last, scale);
        }
        let rests = group.into_iter().map(|(coefficient, factors)| (coefficient / &scale, factors));
        let rest = self.horner(rests.collect());
        let last = self.factor(last);
        // The constant goes with the operand of the outer loop, where it is multiplied less often.
        let is_outer = self.graph.depth(rest) < self.graph.depth(last);
        let (outer, inner) = if is_outer { (rest, last) } else { (last, rest) };
        let outer = self.scaled(outer, scale);
        self.graph.insert(Node::Mul(outer, inner))
    }

    fn factor(&mut self, factor: &Factor) -> Id {
        match factor {
            Factor::Input(slot) => match self.written.get(slot) {
                Some(&id) => id,
                None => self.graph.insert(Node::Input(slot.clone())),
            },
            Factor::Group(sum) => self.sum(sum),
            Factor::Reciprocal(sum) => {
                let one = self.graph.insert(Node::Constant(Rational::one()));
                let divisor = self.sum(sum);
                self.graph.insert(Node::Div(one, divisor))
            }
        }
    }

    fn scaled(&mut self, value: Id, scale: Rational) -> Id {
        if scale.is_one() {
            return value;
        }
        let scale = self.graph.insert(Node::Constant(scale));
        self.graph.insert(Node::Mul(value, scale))
    }
}
