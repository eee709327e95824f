//! From a graph to its reverse-mode graph.
//!
//! The result reads the form's arrays, at their old values, and writes none of them. For each there
//! is another whose name starts with `d_`. An entry that the form writes comes in as the adjoint of
//! its new value, and leaves as that of its old one. All other entries are added to.
//!
//! Such an addition reads its entry, adds and stores with no other in between. So the entries may
//! overlap, as they do when two loop counters select the same letter.

use std::collections::{BTreeMap, HashMap};

use efmsig_engine::form::Slot;
use efmsig_engine::{Rational, Ring};

use crate::graph::GraphArray;
use crate::{Graph, Id, Node};

/// The adjoints of all that `primal` reads. It has no multiply-adds yet.
pub(crate) fn adjoint(primal: &Graph) -> Graph {
    let adjoint_arrays = primal
        .arrays
        .iter()
        .map(|array| GraphArray { name: format!("d_{}", array.name), ..*array });
    let arrays = primal.arrays.iter().cloned().chain(adjoint_arrays).collect();
    let count = primal.nodes().len();
    let mut pass = AdjointPass {
        primal,
        graph: Graph::new(arrays, primal.loops.clone()),
        values: vec![None; count],
        contributions: vec![Contributions::default(); count],
    };
    let mut seeds: HashMap<Id, Vec<&Slot>> = HashMap::new();
    primal.outputs.iter().for_each(|(slot, id)| seeds.entry(*id).or_default().push(slot));
    for id in (0..count).rev() {
        for slot in seeds.remove(&id).unwrap_or_default() {
            let seed = pass.graph.insert(Node::Input(pass.adjoint_slot(slot)));
            pass.contribute(id, seed);
        }
        pass.propagate(id);
    }
    // What is overwritten without being read has no effect.
    for (slot, _) in &primal.outputs {
        if primal.find(&Node::Input(slot.clone())).is_none() {
            let zero = pass.graph.insert(Node::Constant(Rational::zero()));
            pass.graph.outputs.push((pass.adjoint_slot(slot), zero));
        }
    }
    pass.graph
}

/// The terms of a node's adjoint that its users have given so far.
#[derive(Clone, Default)]
struct Contributions {
    /// Their sum in each loop.
    sums: BTreeMap<usize, Id>,
    /// Products of two entries. They keep no value alive, so they wait to join the final sum.
    products: Vec<Node>,
}

struct AdjointPass<'a> {
    primal: &'a Graph,
    graph: Graph,
    /// The primal nodes that were needed again. Each is computed just before its first use.
    values: Vec<Option<Id>>,
    contributions: Vec<Contributions>,
}

impl AdjointPass<'_> {
    /// Hands the adjoint of a node, which is complete, to its operands.
    fn propagate(&mut self, id: Id) {
        let node = self.primal.node(id);
        let sum = self.collect(id);
        match (node, sum) {
            (Node::Input(slot), _) => self.finish(id, slot, sum),
            (Node::Constant(_), _) | (_, None) => {}
            (&Node::Add(x, y), Some(sum)) => {
                [x, y].into_iter().for_each(|to| self.contribute(to, sum))
            }
            (&Node::Mul(x, y), Some(sum)) => {
                self.contribute_product(x, sum, y);
                self.contribute_product(y, sum, x);
            }
            (&Node::Div(x, y), Some(sum)) => {
                let divisor = self.value(y);
                let share = self.graph.insert(Node::Div(sum, divisor));
                self.contribute(x, share);
                let minus = self.graph.insert(Node::Constant(-Rational::one()));
                let share = self.graph.insert(Node::Mul(share, minus));
                self.contribute_product(y, share, id);
            }
            (Node::Fma(..) | Node::Total(_), _) => unreachable!("lowering makes no {node:?}"),
        }
    }

    /// The sum of the contributions to a node's adjoint, over all the loops inside its own.
    fn collect(&mut self, id: Id) -> Option<Id> {
        loop {
            let (depth, sum) = self.contributions[id].sums.pop_last()?;
            if depth == self.primal.depth(id) {
                return Some(sum);
            }
            let total = self.graph.insert(Node::Total(sum));
            self.contribute(id, total);
        }
    }

    /// Stores the adjoint of an entry.
    fn finish(&mut self, id: Id, slot: &Slot, sum: Option<Id>) {
        let (entry, products) =
            (self.adjoint_slot(slot), std::mem::take(&mut self.contributions[id].products));
        let old = Node::Input(entry.clone());
        let mut value = (!self.is_written(slot)).then(|| self.graph.insert(old.clone()));
        for product in products {
            let product = self.graph.insert(product);
            value = Some(self.plus(value, product));
        }
        let value = sum.map(|sum| self.plus(value, sum)).or(value);
        let changed = value.filter(|&value| *self.graph.node(value) != old);
        self.graph.outputs.extend(changed.map(|value| (entry, value)));
    }

    fn contribute(&mut self, to: Id, term: Id) {
        if !matches!(self.primal.node(to), Node::Constant(_)) {
            let depth = self.graph.depth(term);
            let sum = self.plus(self.contributions[to].sums.get(&depth).copied(), term);
            self.contributions[to].sums.insert(depth, sum);
        }
    }

    /// Contributes `adjoint` times the value of the primal node `factor`.
    fn contribute_product(&mut self, to: Id, adjoint: Id, factor: Id) {
        if matches!(self.primal.node(to), Node::Constant(_)) {
            return;
        }
        let factor = self.value(factor);
        let is_entry = |node: &Node| matches!(node, Node::Input(_));
        let waits = [self.primal.node(to), self.graph.node(adjoint), self.graph.node(factor)]
            .into_iter()
            .all(is_entry);
        if waits && self.graph.depth(adjoint) == self.primal.depth(to) {
            self.contributions[to].products.push(Node::Mul(adjoint, factor));
        } else {
            let product = self.graph.insert(Node::Mul(adjoint, factor));
            self.contribute(to, product);
        }
    }

    fn plus(&mut self, sum: Option<Id>, term: Id) -> Id {
        sum.map_or(term, |sum| self.graph.insert(Node::Add(sum, term)))
    }

    /// A primal node, computed again.
    fn value(&mut self, id: Id) -> Id {
        let mut missing = vec![id];
        while let Some(&next) = missing.last() {
            let node = self.primal.node(next);
            match node.operands().into_iter().find(|&operand| self.values[operand].is_none()) {
                Some(operand) => missing.push(operand),
                None => {
                    let copy = node.with_operands(|operand| self.values[operand].unwrap_or(0));
                    self.values[next] = Some(self.graph.insert(copy));
                    missing.pop();
                }
            }
        }
        self.values[id].expect("the loop ends with this node")
    }

    fn is_written(&self, slot: &Slot) -> bool {
        self.primal.outputs.iter().any(|(written, _)| written == slot)
    }

    fn adjoint_slot(&self, slot: &Slot) -> Slot {
        Slot { array: slot.array + self.primal.arrays.len(), ..slot.clone() }
    }
}
