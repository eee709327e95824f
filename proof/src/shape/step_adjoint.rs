//! The backward pass of one step, run in symbols, against the engine's derivatives.

use efmsig_codegen::Graph;
use efmsig_engine::{Difference, Expr, Result, Ring};
use efmsig_runtime::planner::StepAdjoint;
use efmsig_runtime::{InputAdjoints, StepInputs};

use super::derivation::Derivation;
use super::derivatives::derivatives;
use crate::arith::Exact;
use crate::difference::difference;
use crate::symbols::{along, symbols, tensor};

/// The gradient of a step with any tables, from the tensor product that defines the step.
pub struct StepGradient<'a> {
    shape: &'a Derivation,
    /// The state, the increments, the decays and the weights: the arrays of the step's form.
    inputs: [Vec<Expr>; 4],
    /// Their adjoints before the backward pass: a cotangent for the state, and 0 for the others.
    seeds: [Vec<Expr>; 4],
    /// Their adjoints after it.
    derived: Vec<Vec<Expr>>,
}

impl<'a> StepGradient<'a> {
    pub fn new(shape: &'a Derivation) -> Result<Self> {
        let len = shape.words.len();
        let inputs = [
            shape.state.clone(),
            symbols("x", shape.letters)?,
            symbols("d", len)?,
            symbols("w", len)?,
        ];
        let [state, delta, decay, weight] = &inputs;
        let scaled = |left: &[Expr], right: &[Expr]| {
            let terms: Vec<Expr> =
                left.iter().zip(right).map(|(left, right)| left * right).collect();
            tensor(&shape.words, &terms)
        };
        let monomials: Vec<Expr> = shape.words.iter().map(|word| along(word, delta)).collect();
        let product = scaled(state, decay).product(&scaled(&monomials, weight), shape.depth);
        let result = shape.words.iter().map(|word| product.coefficient(word)).collect();
        let mut seeds = inputs.each_ref().map(|array| vec![Expr::zero(); array.len()]);
        seeds[0] = symbols("c", len)?;
        let derived = derivatives(&inputs, &[result], &seeds[..1]);
        Ok(Self { shape, inputs, seeds, derived })
    }

    /// All adjoints, by the planner's codelets.
    pub fn by_codelets(&self, a: &Exact) -> Option<Difference> {
        self.compare(&self.run::<true>(a, &self.shape.state, Expr::zero()))
    }

    /// The adjoint of the state, by the pass that computes no other. That must read neither the
    /// state nor what its work space held before, so both are unrelated symbols here.
    pub fn in_state_alone(&self, a: &Exact) -> Result<Option<Difference>> {
        let unrelated = symbols("u", self.shape.words.len())?;
        Ok(self.compare(&self.run::<false>(a, &unrelated, unrelated[0].clone())[..1]))
    }

    /// All adjoints, by the adjoint graph of `kernel!`.
    pub fn by_graph(&self, graph: &Graph) -> Option<Difference> {
        let mut arrays = [self.inputs.as_slice(), &self.seeds].concat();
        graph.run(&mut arrays);
        self.compare(&arrays[self.inputs.len()..])
    }

    /// The adjoints after [`StepAdjoint::run`] from `state`, with a work space full of `filler`.
    fn run<const ALL: bool>(&self, a: &Exact, state: &[Expr], filler: Expr) -> [Vec<Expr>; 4] {
        let adjoint = StepAdjoint::Dense { letters: self.shape.letters, depth: self.shape.depth };
        let [_, delta, decay, weight] = &self.inputs.each_ref().map(|array| a.keep_all(array));
        let inputs = StepInputs { state: &a.keep_all(state), delta, decay, weight };
        let mut sums = self.seeds.each_ref().map(|array| a.keep_all(array));
        let [state, delta, decay, weight] = &mut sums;
        let mut scratch = vec![a.keep(filler); adjoint.scratch()];
        adjoint.run::<_, ALL>(
            a,
            inputs,
            InputAdjoints { state, delta, decay, weight },
            &mut scratch,
        );
        sums.map(|array| a.get_all(&array))
    }

    fn compare(&self, adjoints: &[Vec<Expr>]) -> Option<Difference> {
        let mut pairs = adjoints.iter().zip(&self.derived);
        pairs.find_map(|(code, derived)| {
            difference(&self.shape.words, code.clone(), derived.clone())
        })
    }
}
