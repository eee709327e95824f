//! The expression graph: a flat list of nodes, operands before users, each node once.

use efmsig_engine::Rational;
use efmsig_engine::form::Slot;
use indexmap::IndexSet;

/// The position of a node.
pub type Id = usize;

/// An operation. Constants stay exact until they are emitted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The old value of an array entry.
    Input(Slot),
    /// A number.
    Constant(Rational),
    /// `a + b`.
    Add(Id, Id),
    /// `a · b`.
    Mul(Id, Id),
    /// `a / b`.
    Div(Id, Id),
    /// `a · b + c`.
    Fma(Id, Id, Id),
    /// The sum of a node over the values of its innermost counter. Only adjoints have it.
    Total(Id),
}

impl Node {
    /// The nodes that this one reads.
    pub fn operands(&self) -> Vec<Id> {
        match *self {
            Self::Input(_) | Self::Constant(_) => vec![],
            Self::Total(a) => vec![a],
            Self::Add(a, b) | Self::Mul(a, b) | Self::Div(a, b) => vec![a, b],
            Self::Fma(a, b, c) => vec![a, b, c],
        }
    }

    /// The same operation on other operands.
    #[must_use]
    pub fn with_operands(&self, new: impl Fn(Id) -> Id) -> Self {
        match *self {
            Self::Input(_) | Self::Constant(_) => self.clone(),
            Self::Add(a, b) => Self::Add(new(a), new(b)),
            Self::Mul(a, b) => Self::Mul(new(a), new(b)),
            Self::Div(a, b) => Self::Div(new(a), new(b)),
            Self::Fma(a, b, c) => Self::Fma(new(a), new(b), new(c)),
            Self::Total(a) => Self::Total(new(a)),
        }
    }
}

/// An array of a form, or the adjoint of one.
#[derive(Clone, Debug)]
pub(crate) struct GraphArray {
    pub name: String,
    pub len: usize,
}

/// A form as operations. The arrays, loops and outputs mean what they do in the form.
#[derive(Clone, Debug)]
pub struct Graph {
    pub(crate) arrays: Vec<GraphArray>,
    pub(crate) loops: Vec<usize>,
    pub(crate) outputs: Vec<(Slot, Id)>,
    nodes: IndexSet<Node>,
    /// How many loop counters each node depends on.
    depths: Vec<usize>,
}

impl Graph {
    pub(crate) fn new(arrays: Vec<GraphArray>, loops: Vec<usize>) -> Self {
        Self { arrays, loops, outputs: Vec::new(), nodes: IndexSet::new(), depths: Vec::new() }
    }

    /// Adds `node` unless it is there already, up to the order of a sum or a product.
    pub(crate) fn insert(&mut self, node: Node) -> Id {
        let node = match node {
            Node::Add(a, b) => Node::Add(a.min(b), a.max(b)),
            Node::Mul(a, b) => Node::Mul(a.min(b), a.max(b)),
            Node::Fma(a, b, c) => Node::Fma(a.min(b), a.max(b), c),
            other => other,
        };
        let depth = match &node {
            Node::Input(slot) => slot.strides.len(),
            Node::Total(term) => self.depths[*term].saturating_sub(1),
            other => other.operands().into_iter().map(|id| self.depths[id]).max().unwrap_or(0),
        };
        let (id, new) = self.nodes.insert_full(node);
        if new {
            self.depths.push(depth);
        }
        id
    }

    /// The nodes in order.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &Node> + DoubleEndedIterator {
        self.nodes.iter()
    }

    /// The number of values of each loop counter, outermost first.
    pub fn loops(&self) -> &[usize] {
        &self.loops
    }

    pub(crate) fn node(&self, id: Id) -> &Node {
        &self.nodes[id]
    }

    pub(crate) fn find(&self, node: &Node) -> Option<Id> {
        self.nodes.get_index_of(node)
    }

    /// The loop in which a node is computed; 0 is outside all of them.
    pub(crate) fn depth(&self, id: Id) -> usize {
        self.depths[id]
    }

    /// Whether some output is an entry of the array.
    pub(crate) fn writes(&self, array: usize) -> bool {
        self.outputs.iter().any(|(slot, _)| slot.array == array)
    }

    /// Whether some input is an entry of the array.
    pub(crate) fn reads(&self, array: usize) -> bool {
        self.nodes().any(|node| matches!(node, Node::Input(slot) if slot.array == array))
    }

    fn arithmetic(&self) -> impl Iterator<Item = Id> {
        (0..self.nodes.len()).filter(|&id| !self.node(id).operands().is_empty())
    }

    /// The number of arithmetic operations in the code. A multiply-add is one.
    pub fn operations(&self) -> usize {
        self.arithmetic().count()
    }

    /// The number of arithmetic operations in one run, loops included.
    pub fn operations_run(&self) -> usize {
        let depth = |id| self.depth(id) + usize::from(matches!(self.node(id), Node::Total(_)));
        self.arithmetic().map(|id| self.loops[..depth(id)].iter().product::<usize>()).sum()
    }

    /// A copy with one node replaced, so that a test can see a check fail.
    #[must_use]
    pub fn with_node(&self, replaced: Id, node: Node) -> Self {
        self.rewrite(|id, old| Some(if id == replaced { node.clone() } else { old.clone() }))
    }

    /// A copy that writes only the array called `name`.
    pub(crate) fn only(&self, name: &str) -> Self {
        let mut graph = self.clone();
        graph.outputs.retain(|(slot, _)| self.arrays[slot.array].name == name);
        let mut used = vec![false; self.nodes.len()];
        graph.outputs.iter().for_each(|&(_, id)| used[id] = true);
        for (id, node) in self.nodes.iter().enumerate().rev() {
            node.operands().into_iter().for_each(|operand| used[operand] |= used[id]);
        }
        graph.rewrite(|id, node| used[id].then(|| node.clone()))
    }

    /// A copy in which `rule` gives each node, in terms of the old ids, or drops an unused one.
    pub(crate) fn rewrite(&self, rule: impl Fn(Id, &Node) -> Option<Node>) -> Self {
        let mut graph = Self::new(self.arrays.clone(), self.loops.clone());
        let mut moved = vec![Id::MAX; self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate() {
            if let Some(node) = rule(id, node) {
                moved[id] = graph.insert(node.with_operands(|operand| moved[operand]));
            }
        }
        graph.outputs = self.outputs.iter().map(|(slot, id)| (slot.clone(), moved[*id])).collect();
        graph
    }
}
