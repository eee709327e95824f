//! A block of two steps, forwards and backwards in symbols, against the engine's tensor product.

use efmsig_engine::{Difference, Expr, Letter, Result, Ring, Tensor};
use efmsig_runtime::PerLane;
use efmsig_runtime::planner::{BlockAdjoint, BlockPlan, BlockState};

use super::derivation::Derivation;
use super::derivatives::derivatives;
use crate::arith::Exact;
use crate::difference::difference;
use crate::symbols::{along, symbols, tensor};

/// Two are the fewest steps in which one reads what another wrote.
const STEPS: usize = 2;

/// A plan, symbols for all that it reads, and what the engine makes of those.
pub struct SymbolicBlock<'a> {
    shape: &'a Derivation,
    plan: BlockPlan,
    /// One for each word, or none at equal rates. Those of single letters are 1.
    weights: Vec<Expr>,
    /// What each letter fades by after the steps.
    fades: Vec<Expr>,
    /// For each step, the increment of each letter.
    increments: Vec<Vec<Expr>>,
    /// The product of the state and the segment of each step, before it fades.
    product: Vec<Expr>,
}

impl<'a> SymbolicBlock<'a> {
    /// A block whose steps are exponentials, and whose letters fade alike.
    pub fn equal(shape: &'a Derivation) -> Result<Self> {
        let exponential = |delta: &[Expr]| {
            let letters =
                delta.iter().zip(0..).map(|(x, letter): (_, Letter)| ([letter].into(), x.clone()));
            letters.collect::<Tensor<Expr>>().exp(shape.depth)
        };
        let fades = vec![symbols("d", 1)?.remove(0); shape.letters];
        Self::new(shape, BlockPlan::equal(shape.letters, shape.depth), &[], fades, &exponential)
    }

    /// A block whose steps have any weights, if the shape has one.
    pub fn weighted(shape: &'a Derivation) -> Result<Option<Self>> {
        let Some(plan) = BlockPlan::weighted(shape.letters, shape.depth) else { return Ok(None) };
        let mut weights = symbols("w", shape.words.len())?;
        weights[..shape.letters].fill(Expr::one());
        let segment = |delta: &[Expr]| {
            let terms =
                shape.words.iter().zip(&weights).map(|(word, weight)| along(word, delta) * weight);
            Ok(tensor(&shape.words, &terms.collect::<Vec<_>>()))
        };
        Self::new(shape, plan, &weights, symbols("d", shape.letters)?, &segment).map(Some)
    }

    fn new(
        shape: &'a Derivation,
        plan: BlockPlan,
        weights: &[Expr],
        fades: Vec<Expr>,
        segment: &dyn Fn(&[Expr]) -> Result<Tensor<Expr>>,
    ) -> Result<Self> {
        let stems: [&str; STEPS] = ["x", "y"];
        let (mut product, mut increments) = (tensor(&shape.words, &shape.state), Vec::new());
        for stem in stems {
            let delta = symbols(stem, shape.letters)?;
            product = product.product(&segment(&delta)?, shape.depth);
            increments.push(delta);
        }
        let product = shape.words.iter().map(|word| product.coefficient(word)).collect();
        Ok(Self { shape, plan, weights: weights.to_vec(), fades, increments, product })
    }

    /// The state after the steps and the fade.
    pub fn forward(&self, a: &Exact) -> Option<Difference> {
        let Self { shape, plan, .. } = self;
        let (mut block, weights) = (BlockState::new(a, plan), a.keep_all(&self.weights));
        self.load(a, &mut block);
        block.advance(a, plan, STEPS);
        let (fades, mut state) = (a.keep_all(&self.fades), a.keep_all(&shape.state));
        block.fade(a, plan, |slot| fades[slot], |value| value);
        block.store(a, plan, &mut state, PerLane(&weights));
        let faded = shape
            .words
            .iter()
            .zip(&self.product)
            .map(|(word, value)| along(word, &self.fades) * value);
        difference(&shape.words, a.get_all(&state), faded.collect())
    }

    /// The adjoints of the state, the increments and the weights, from that of the state after the
    /// steps. The fade is left out: it is its own adjoint, and has no other code.
    pub fn backward(&self, a: &Exact) -> Result<Option<Difference>> {
        let Self { shape, plan, .. } = self;
        let (mut pass, weights) = (BlockAdjoint::new(a, plan), a.keep_all(&self.weights));
        let mut checkpoint = Vec::new();
        self.load(a, &mut pass.block);
        pass.save(&mut checkpoint);
        pass.advance(a, plan, STEPS);

        let cotangent = symbols("c", shape.words.len())?;
        let (mut d_state, mut d_weights) =
            (a.keep_all(&cotangent), vec![a.keep(Expr::zero()); weights.len()]);
        pass.store_adjoint(a, plan, &d_state, PerLane(&weights), &mut d_weights);
        pass.advance_adjoint(a, plan, &checkpoint, STEPS);
        pass.load_adjoint(a, plan, &mut d_state, &mut d_weights);
        let rows = pass.adjoint.increments(plan);
        let d_increments = (0..STEPS).map(|step| rows.iter().map(|row| row[step]).collect());

        // The weights of single letters are constants, and have no derivative.
        let constants = shape.letters.min(weights.len());
        let mut inputs = vec![shape.state.clone(), self.weights[constants..].to_vec()];
        inputs.extend_from_slice(&self.increments);
        let code = [d_state, d_weights.split_off(constants)].into_iter().chain(d_increments);
        let words = [&shape.words[..], &shape.words[constants..]]
            .into_iter()
            .chain([&shape.words[..]; STEPS]);
        let derived = derivatives(&inputs, std::slice::from_ref(&self.product), &[cotangent]);
        let mut arrays = words.zip(code.zip(derived));
        Ok(arrays.find_map(|(words, (code, derived))| difference(words, a.get_all(&code), derived)))
    }

    /// Gives `block` the weights, the state and the increments.
    fn load(&self, a: &Exact, block: &mut BlockState<usize>) {
        block.set_weights(a, &self.plan, PerLane(&a.keep_all(&self.weights)));
        block.load(&self.plan, &a.keep_all(&self.shape.state));
        for (step, delta) in self.increments.iter().enumerate() {
            for (row, increment) in block.increments(&self.plan).iter_mut().zip(a.keep_all(delta)) {
                row[step] = increment;
            }
        }
    }
}
