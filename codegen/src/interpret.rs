//! Graphs on the values of any ring, which is how they are proved.

use efmsig_engine::Ring;
use efmsig_engine::form::Slot;

use crate::schedule::{Action, Schedule, schedule};
use crate::{Graph, Node};

impl Graph {
    /// The outputs, given the inputs. `None` if a divisor has no inverse, or there is a total.
    pub fn evaluate<R: Ring>(&self, mut input: impl FnMut(&Slot) -> R) -> Option<Vec<(Slot, R)>> {
        let mut values: Vec<R> = Vec::with_capacity(self.nodes().len());
        for node in self.nodes() {
            values.push(value(node, &values, &mut input)?);
        }
        Some(self.outputs.iter().map(|(slot, id)| (slot.clone(), values[*id].clone())).collect())
    }

    /// Does to `arrays` what the emitted code does, statement by statement and through all loops.
    /// `None` if a divisor has no inverse.
    pub fn run<R: Ring>(&self, arrays: &mut [Vec<R>]) -> Option<()> {
        let values = vec![R::zero(); self.nodes().len()];
        Machine { graph: self, arrays, values, counters: Vec::new() }.run(&schedule(self))
    }
}

struct Machine<'a, R> {
    graph: &'a Graph,
    arrays: &'a mut [Vec<R>],
    values: Vec<R>,
    counters: Vec<usize>,
}

impl<R: Ring> Machine<'_, R> {
    /// The body of the loop that the counters are in.
    fn run(&mut self, plan: &Schedule) -> Option<()> {
        let depth = self.counters.len();
        self.act(&plan.loops[depth])?;
        plan.totals[depth].iter().for_each(|&total| self.values[total] = R::zero());
        for counter in 0..self.graph.loops.get(depth).copied().unwrap_or(0) {
            self.counters.push(counter);
            self.run(plan)?;
            self.counters.pop();
        }
        self.act(&plan.epilogues[depth])
    }

    fn act(&mut self, actions: &[Action]) -> Option<()> {
        let Self { graph, arrays, values, counters } = self;
        for action in actions {
            match *action {
                Action::Define(id) => {
                    let input = |slot: &Slot| arrays[slot.array][slot.index(counters)].clone();
                    values[id] = value(graph.node(id), values, input)?;
                }
                Action::Import(_) => {}
                Action::Store(ref slot, id) => {
                    arrays[slot.array][slot.index(counters)] = values[id].clone();
                }
                Action::Accumulate(total, term) => {
                    values[total] = values[total].clone() + values[term].clone();
                }
            }
        }
        Some(())
    }
}

fn value<R: Ring>(node: &Node, values: &[R], input: impl FnOnce(&Slot) -> R) -> Option<R> {
    Some(match *node {
        Node::Input(ref slot) => input(slot),
        Node::Constant(ref value) => R::from_rational(value),
        Node::Add(a, b) => values[a].clone() + values[b].clone(),
        Node::Mul(a, b) => values[a].clone() * &values[b],
        Node::Div(a, b) => values[b].inverse()? * &values[a],
        Node::Fma(a, b, c) => values[a].clone() * &values[b] + values[c].clone(),
        Node::Total(_) => return None,
    })
}
