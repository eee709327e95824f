//! The planner's compositions of codelets, run on expressions.

use std::cell::RefCell;

use efmsig_engine::form::StepRates;
use efmsig_engine::{Difference, Expr, Letter, Result, Ring, Tensor, Word};
use efmsig_runtime::PerLane;
use efmsig_runtime::planner::{Block, Levels, Sweeps};

use crate::arith::Exact;
use crate::derivation::{Derivation, symbols, tensor};
use crate::difference;

/// One step, against the derived one.
pub fn step(derived: &Derivation) -> Option<Difference> {
    let (values, levels) = (RefCell::default(), Levels::new(derived.letters, derived.depth));
    let a = Exact(&values);
    let [mut state, delta, decay, weight] =
        [&derived.state, &derived.delta, &derived.decay, &derived.weight]
            .map(|array| a.keep_all(array));
    let is_equal = derived.kind != StepRates::PerLetter;
    let mut scratch = levels.scratch(a, is_equal);
    if is_equal {
        levels.equal_step(a, &mut state, &delta, &decay, &mut scratch);
    } else {
        levels.weighted_step(
            a,
            &mut state,
            &delta,
            [PerLane(&decay), PerLane(&weight)],
            &mut scratch,
        );
    }
    difference(&derived.words, a.get_all(&state), derived.result.clone())
}

/// A block whose steps are exponentials, and whose letters fade alike.
pub fn equal_block(shape: &Derivation) -> Result<Option<Difference>> {
    let exponential = |delta: &[Expr]| {
        let letters =
            delta.iter().zip(0..).map(|(x, letter): (_, Letter)| ([letter].into(), x.clone()));
        letters.collect::<Tensor<Expr>>().exp(shape.depth)
    };
    let fades = vec![symbols("d", 1)?.remove(0); shape.letters];
    block(shape, &Sweeps::equal(shape.letters, shape.depth), &[], &fades, exponential)
}

/// A block whose steps have any weights, if the shape has one. Those of single letters are 1.
pub fn weighted_block(shape: &Derivation) -> Result<Option<Option<Difference>>> {
    let Some(plan) = Sweeps::weighted(shape.letters, shape.depth) else { return Ok(None) };
    let mut weights = symbols("w", shape.words.len())?;
    weights[..shape.letters].fill(Expr::one());
    let segment = |delta: &[Expr]| {
        let terms =
            shape.words.iter().zip(&weights).map(|(word, weight)| along(word, delta) * weight);
        Ok(tensor(&shape.words, &terms.collect::<Vec<_>>()))
    };
    block(shape, &plan, &weights, &symbols("d", shape.letters)?, segment).map(Some)
}

/// Two steps and then a fade, against the engine's tensor product of the state and each `segment`.
fn block(
    shape: &Derivation,
    plan: &Sweeps,
    weights: &[Expr],
    fades: &[Expr],
    segment: impl Fn(&[Expr]) -> Result<Tensor<Expr>>,
) -> Result<Option<Difference>> {
    let values = RefCell::default();
    let a = Exact(&values);
    let (mut block, mut state, weights) =
        (Block::new(a, plan), a.keep_all(&shape.state), a.keep_all(weights));
    let mut product = tensor(&shape.words, &shape.state);
    block.weigh(a, plan, PerLane(&weights));
    block.load(plan, &state);
    for (step, stem) in ["x", "y"].into_iter().enumerate() {
        let delta = symbols(stem, shape.letters)?;
        block
            .increments(plan)
            .iter_mut()
            .zip(a.keep_all(&delta))
            .for_each(|(row, x)| row[step] = x);
        product = product.product(&segment(&delta)?, shape.depth);
    }
    block.advance(a, plan, 2);
    let factors = a.keep_all(fades);
    block.fade(a, plan, |slot| factors[slot], |value| value);
    block.store(a, plan, &mut state, PerLane(&weights));
    let faded = shape.words.iter().map(|word| product.coefficient(word) * along(word, fades));
    Ok(difference(&shape.words, a.get_all(&state), faded.collect()))
}

/// The product of an entry for each letter of `word`.
pub fn along(word: &Word, entries: &[Expr]) -> Expr {
    word.to_vec().into_iter().map(|letter| entries[letter].clone()).product()
}
