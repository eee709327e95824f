//! Puts each node in the outermost loop that can hold it, and orders the work of each loop.
//!
//! Nodes keep the order in which the outputs first asked for them. A result is stored as soon as
//! it is ready, and an input is read just before its first use, so few values are alive at once.
//! From its first total on, the work of a loop follows the inner loop, unless that needs it.

use std::collections::BTreeMap;

use efmsig_engine::form::Slot;
use indexmap::IndexSet;

use crate::{Graph, Id, Node};

/// An input that was not used for this many statements is read again, which beats spilling it.
pub(crate) const RELOAD_DISTANCE: usize = 48;

/// One statement.
#[derive(Clone, Debug)]
pub(crate) enum Action {
    /// Evaluate the node. An input or a constant may be defined more than once.
    Define(Id),
    /// The first use of a node that an outer loop defined.
    Import(Id),
    /// Write the node to the entry.
    Store(Slot, Id),
    /// Add the second node to the first, which is a total of the loop outside.
    Accumulate(Id, Id),
}

pub(crate) struct Schedule {
    /// The statements outside all loops, then those of each loop. An inner loop follows them.
    pub loops: Vec<Vec<Action>>,
    /// For each of those, the totals that start at 0 before the inner loop.
    pub totals: Vec<Vec<Id>>,
    /// The statements that follow the inner loop. There are none without totals.
    pub epilogues: Vec<Vec<Action>>,
    /// The nodes that some inner loop imports.
    pub carried: IndexSet<Id>,
}

pub(crate) fn schedule(graph: &Graph) -> Schedule {
    let written: Vec<bool> = (0..graph.arrays.len()).map(|array| graph.writes(array)).collect();
    // Constants and entries that are never written are read again in each loop that uses them.
    let is_free = |id: Id| match graph.node(id) {
        Node::Constant(_) => true,
        Node::Input(slot) => !written[slot.array],
        _ => false,
    };
    // An entry is stored once its new value is known and its old value has been read.
    let mut stores: BTreeMap<Id, Vec<&(Slot, Id)>> = BTreeMap::new();
    for output @ (slot, value) in &graph.outputs {
        let old = graph.find(&Node::Input(slot.clone()));
        stores.entry(old.unwrap_or(0).max(*value)).or_default().push(output);
    }
    let mut totals = vec![Vec::new(); graph.loops.len() + 1];
    for (id, node) in graph.nodes().enumerate() {
        totals[graph.depth(id)].extend(matches!(node, Node::Total(_)).then_some(id));
    }
    let needed_inside = needed_inside(graph);

    let mut carried = IndexSet::new();
    let mut one_part = |depth: usize, late: bool| {
        let (mut actions, mut known) = (Vec::new(), BTreeMap::new());
        let mut fetch = |actions: &mut Vec<Action>, id: Id| {
            let last_use = known.insert(id, actions.len());
            if is_free(id) {
                if last_use.is_none_or(|last| actions.len() - last > RELOAD_DISTANCE) {
                    actions.push(Action::Define(id));
                }
            } else if graph.depth(id) < depth && last_use.is_none() {
                carried.insert(id);
                actions.push(Action::Import(id));
            }
        };
        for (id, node) in graph.nodes().enumerate() {
            let follows = totals[depth].first().is_some_and(|&first| first <= id);
            match *node {
                Node::Total(term) if graph.depth(term) == depth && follows == late => {
                    fetch(&mut actions, term);
                    actions.push(Action::Accumulate(id, term));
                }
                Node::Total(_) => {}
                _ if graph.depth(id) != depth || is_free(id) => {}
                _ if (follows && !needed_inside[id]) != late => {}
                _ => {
                    node.operands().into_iter().for_each(|operand| fetch(&mut actions, operand));
                    actions.push(Action::Define(id));
                }
            }
            for (slot, value) in stores.get(&id).into_iter().flatten() {
                if slot.strides.len() == depth && follows == late {
                    fetch(&mut actions, *value);
                    actions.push(Action::Store(slot.clone(), *value));
                }
            }
        }
        actions
    };
    let [loops, epilogues] = [false, true]
        .map(|late| (0..=graph.loops.len()).map(|depth| one_part(depth, late)).collect());
    Schedule { loops, totals, epilogues, carried }
}

/// Whether each node must be known before the loop inside its own.
fn needed_inside(graph: &Graph) -> Vec<bool> {
    let mut needed = vec![false; graph.nodes().len()];
    for (id, node) in graph.nodes().enumerate().rev() {
        for operand in node.operands() {
            let (own, user) = (graph.depth(operand), graph.depth(id));
            needed[operand] |= own < user || (own == user && needed[id]);
        }
    }
    needed
}
