//! From formulas, through the graph, to a list of steps that is proved equal to them.

use efmsig_engine::form::{AccurateForm, Inversion, Slot};
use efmsig_engine::{Expr, Rational, Ring, Symbol};

use crate::fuse::fuse;
use crate::lower::lower_in_order;
use crate::{Error, Graph, Id, Node};

/// What a step computes. Its operands are earlier steps.
#[derive(Clone, Debug)]
pub enum Operation {
    /// The value of the symbol at this place in [`Formula::symbols`].
    Argument(usize),
    /// A number.
    Number {
        /// What the proof uses.
        exact: Expr,
        /// The nearest `f64`.
        value: f64,
        /// What that rounding loses.
        error: f64,
    },
    /// `a + b`.
    Add(Id, Id),
    /// `a · b`.
    Mul(Id, Id),
    /// `a / b`.
    Div(Id, Id),
    /// `a · b + c`.
    Fma(Id, Id, Id),
    /// A call of [`invert_laplace`](super::inversion::invert_laplace).
    #[expect(missing_docs, reason = "the fields are the arguments of that function")]
    Invert { offset: Id, nodes: Vec<Id>, numerator: Vec<Id> },
}

impl Operation {
    /// The steps that this one reads.
    pub fn operands(&self) -> Vec<Id> {
        match *self {
            Self::Argument(_) | Self::Number { .. } => vec![],
            Self::Add(a, b) | Self::Mul(a, b) | Self::Div(a, b) => vec![a, b],
            Self::Fma(a, b, c) => vec![a, b, c],
            Self::Invert { offset, ref nodes, ref numerator } => {
                [&[offset], &nodes[..], numerator].concat()
            }
        }
    }
}

/// One statement of the code.
#[derive(Clone, Debug)]
pub struct Step {
    /// What it computes.
    pub operation: Operation,
    /// Whether it carries its rounding error. Only sums and products can.
    pub is_compensated: bool,
}

/// Formulas as steps that they share.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Formula {
    /// The symbols, in order.
    pub symbols: Vec<Symbol>,
    /// The steps, in order.
    pub steps: Vec<Step>,
    /// The step that gives each formula.
    pub results: Vec<Id>,
}

impl Formula {
    /// The steps of `formulas`, proved equal to them.
    pub fn new(formulas: &[Expr]) -> Result<Self, Error> {
        Self::unproved(formulas)?.proved(formulas)
    }

    /// The steps alone, so that a caller can refuse too many before it pays for the proof.
    pub fn unproved(formulas: &[Expr]) -> Result<Self, Error> {
        let accurate = AccurateForm::new(formulas)?;
        let mut graph = lower_in_order(&accurate.form, Some(AccurateForm::SHARED));
        // Any other shared entry is only a name, and would keep its product from being fused.
        let is_cancelling = |slot: &Slot| accurate.cancelling.binary_search(&slot.offset).is_ok();
        graph.outputs.retain(|(slot, _)| slot.array != AccurateForm::SHARED || is_cancelling(slot));
        let graph = fuse(&graph);
        let operands = written(&graph, AccurateForm::OPERANDS);
        let step = |node| {
            Ok(Step { operation: operation(node, &accurate, &operands)?, is_compensated: false })
        };
        let mut steps = graph.nodes().map(step).collect::<Result<Vec<_>, Error>>()?;
        compensate(&mut steps, &written(&graph, AccurateForm::SHARED));
        let results = written(&graph, AccurateForm::RESULTS);
        Ok(Self { symbols: accurate.symbols, steps, results })
    }

    pub(super) fn proved(self, formulas: &[Expr]) -> Result<Self, Error> {
        if self.equals(formulas)? { Ok(self) } else { Err(Error::NotProved) }
    }

    /// Whether the steps, run on symbols, give `formulas`.
    pub fn equals(&self, formulas: &[Expr]) -> Result<bool, Error> {
        Ok(AccurateForm::is_proved(formulas, || self.on_symbols())?)
    }

    /// The results when the steps are run on symbols. `None` if a divisor has no inverse.
    pub fn on_symbols(&self) -> Option<Vec<Expr>> {
        let mut values: Vec<Expr> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            let all = |ids: &[Id]| ids.iter().map(|&id| values[id].clone()).collect::<Vec<_>>();
            values.push(match step.operation {
                Operation::Argument(place) => self.symbols[place].into(),
                Operation::Number { ref exact, .. } => exact.clone(),
                Operation::Add(a, b) => &values[a] + &values[b],
                Operation::Mul(a, b) => &values[a] * &values[b],
                Operation::Div(a, b) => &values[a] * values[b].inverse()?,
                Operation::Fma(a, b, c) => &values[a] * &values[b] + &values[c],
                Operation::Invert { offset, ref nodes, ref numerator } => {
                    Inversion::exact(&values[offset], &all(nodes), &all(numerator))?
                }
            });
        }
        Some(self.results.iter().map(|&id| values[id].clone()).collect())
    }

    /// The symbols in alphabetical order, which is that of the arguments unless a user gives one.
    pub fn alphabetical(&self) -> Vec<Symbol> {
        let mut symbols = self.symbols.clone();
        symbols.sort_by_key(Symbol::to_string);
        symbols
    }

    /// The number of arithmetic operations outside the inversions. A multiply-add is one.
    pub fn operations(&self) -> usize {
        let is_arithmetic = |step: &&Step| !step.operation.operands().is_empty();
        self.steps.iter().filter(is_arithmetic).count() - self.node_counts().count()
    }

    /// The number of nodes of each inversion.
    pub fn node_counts(&self) -> impl Iterator<Item = usize> {
        self.steps.iter().filter_map(|step| match &step.operation {
            Operation::Invert { nodes, .. } => Some(nodes.len()),
            _ => None,
        })
    }

    /// The cost, as a sentence.
    pub fn summary(&self) -> String {
        let operations = format!("Operations: {}", self.operations());
        match (self.node_counts().count(), self.node_counts().sum::<usize>()) {
            (0, _) => format!("{operations}."),
            (1, 1) => format!("{operations}, and an exponential."),
            (1, nodes) => format!("{operations}, and a Laplace inversion with {nodes} nodes."),
            (count, nodes) => {
                format!("{operations}, and {count} Laplace inversions with {nodes} nodes in all.")
            }
        }
    }
}

/// The nodes that `graph` writes to an array, in order.
fn written(graph: &Graph, array: usize) -> Vec<Id> {
    graph.outputs.iter().filter(|(slot, _)| slot.array == array).map(|&(_, id)| id).collect()
}

fn operation(node: &Node, accurate: &AccurateForm, operands: &[Id]) -> Result<Operation, Error> {
    Ok(match *node {
        Node::Input(Slot { array: AccurateForm::ARGUMENTS, offset, .. }) => {
            Operation::Argument(offset)
        }
        Node::Input(Slot { array: AccurateForm::CONSTANTS, offset, .. }) => {
            number(accurate.constants[offset].clone())?
        }
        Node::Input(Slot { offset, .. }) => {
            let inversion = &accurate.inversions[offset];
            Operation::Invert {
                offset: operands[inversion.offset],
                nodes: operands[inversion.nodes.clone()].to_vec(),
                numerator: operands[inversion.numerator.clone()].to_vec(),
            }
        }
        Node::Constant(ref value) => number(value.clone().into())?,
        Node::Add(a, b) => Operation::Add(a, b),
        Node::Mul(a, b) => Operation::Mul(a, b),
        Node::Div(a, b) => Operation::Div(a, b),
        Node::Fma(a, b, c) => Operation::Fma(a, b, c),
        Node::Total(_) => unreachable!("only adjoints have totals"),
    })
}

fn number(exact: Expr) -> Result<Operation, Error> {
    let value = exact.to_f64().map_err(|_| Error::Constant)?;
    // A rational may multiply something large, so it must not vanish. An exponential may.
    if exact.to_rational().is_some() && !exact.is_zero() && !value.is_normal() {
        return Err(Error::Constant);
    }
    let error = (&exact - Expr::from(Rational::from_f64(value)?)).to_f64()?;
    Ok(Operation::Number { exact, value, error })
}

/// Marks the sums and products that lead to one of `cancelling`, or to a numerator that has a degree.
fn compensate(steps: &mut [Step], cancelling: &[Id]) {
    let mut is_wanted = vec![false; steps.len()];
    cancelling.iter().for_each(|&id| is_wanted[id] = true);
    for (id, step) in steps.iter_mut().enumerate().rev() {
        let wanted = match &step.operation {
            Operation::Invert { numerator, .. } if numerator.len() > 1 => numerator.clone(),
            Operation::Add(..) | Operation::Mul(..) | Operation::Fma(..) if is_wanted[id] => {
                step.is_compensated = true;
                step.operation.operands()
            }
            _ => continue,
        };
        wanted.into_iter().for_each(|operand| is_wanted[operand] = true);
    }
}
