//! C99 statements for a graph. The code expects each array as a pointer to `double` under its name.

use std::collections::BTreeSet;
use std::fmt::Write;

use efmsig_engine::form::Slot;

use crate::schedule::{Action, schedule};
use crate::{Graph, Id, Node};

/// The lines of a function body that computes all outputs once.
pub(crate) fn statements(graph: &Graph) -> String {
    let mut code = String::new();
    let mut line = |depth: usize, text: String| {
        let _ = writeln!(code, "{:indent$}{text}", "", indent = 4 * (depth + 1));
    };
    for (depth, actions) in schedule(graph).loops.into_iter().enumerate() {
        let mut defined = BTreeSet::new();
        for action in actions {
            match action {
                Action::Define(id) if defined.insert(id) => {
                    line(depth, format!("const double v{id} = {};", expression(graph, id)))
                }
                Action::Define(_) | Action::Import(_) => {}
                Action::Accumulate(..) => unreachable!("no adjoint is written in C"),
                Action::Store(slot, id) => line(depth, format!("{} = v{id};", entry(graph, &slot))),
            }
        }
        if let Some(count) = graph.loops.get(depth) {
            line(depth, format!("for (long i{depth} = 0; i{depth} < {count}; i{depth}++) {{"));
        }
    }
    (0..graph.loops.len()).rev().for_each(|depth| line(depth, "}".into()));
    code
}

fn expression(graph: &Graph, id: Id) -> String {
    match graph.node(id) {
        Node::Input(slot) => entry(graph, slot),
        Node::Constant(number) => format!("{:?}", number.to_f64()),
        Node::Add(a, b) => format!("v{a} + v{b}"),
        Node::Mul(a, b) => format!("v{a} * v{b}"),
        Node::Div(a, b) => format!("v{a} / v{b}"),
        // The compiler fuses this where it can; `fma` would be a slow call where it cannot.
        Node::Fma(a, b, c) => format!("v{a} * v{b} + v{c}"),
        Node::Total(_) => unreachable!("a total is accumulated, not defined"),
    }
}

fn entry(graph: &Graph, slot: &Slot) -> String {
    let term = |(factor, counter): (usize, Option<usize>)| match counter {
        Some(depth) if factor == 1 => format!("i{depth}"),
        Some(depth) => format!("{factor} * i{depth}"),
        None => factor.to_string(),
    };
    let index = super::index_terms(slot).map(term).collect::<Vec<_>>().join(" + ");
    format!("{}[{index}]", graph.arrays[slot.array].name)
}
