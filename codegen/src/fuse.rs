//! Merges a product into the sum that is its only user.

use crate::{Graph, Id, Node};

pub(crate) fn fuse(graph: &Graph) -> Graph {
    let mut uses = vec![0usize; graph.nodes().len()];
    let outputs = graph.outputs.iter().map(|&(_, id)| id);
    graph.nodes().flat_map(Node::operands).chain(outputs).for_each(|id| uses[id] += 1);

    // For each sum that is fused, the product that it absorbs and the multiply-add that results.
    let fused = |sum: Id| {
        let &Node::Add(a, b) = graph.node(sum) else { return None };
        [(b, a), (a, b)].into_iter().find_map(|(product, addend)| match *graph.node(product) {
            // A product of an outer loop is cheaper where it is.
            Node::Mul(x, y) if uses[product] == 1 && graph.depth(product) == graph.depth(sum) => {
                Some((product, Node::Fma(x, y, addend)))
            }
            _ => None,
        })
    };
    let mut absorbed = vec![false; uses.len()];
    (0..uses.len()).filter_map(fused).for_each(|(product, _)| absorbed[product] = true);
    graph.rewrite(|id, node| {
        (!absorbed[id]).then(|| fused(id).map_or_else(|| node.clone(), |(_, fma)| fma))
    })
}
