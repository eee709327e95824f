//! The proofs of the backward passes can fail: each is run again with one coefficient corrupted.

use efmsig_engine::Difference;
use efmsig_engine::form::{Step, StepRates};
use pretty_assertions::assert_eq;

use super::block::SymbolicBlock;
use super::derivation::Derivation;
use super::step_adjoint::StepGradient;
use crate::arith::Exact;

/// Corrupts each multiplication in turn, and counts how often the proof holds anyway.
fn unnoticed(proof: &dyn Fn(&Exact) -> Option<Difference>) -> usize {
    let sound = Exact::default();
    assert_eq!(proof(&sound), None);
    let is_unnoticed = |&index: &usize| {
        let mut faulty = Exact::default();
        faulty.fault.corrupted = Some(index);
        proof(&faulty).is_none()
    };
    let count = sound.fault.count.get();
    let unnoticed = (0..count).filter(is_unnoticed).count();
    assert!(unnoticed < count, "no corruption was caught");
    unnoticed
}

fn shape(letters: usize, depth: usize) -> Derivation {
    Derivation::new(&Step::dense(letters, depth).unwrap(), StepRates::Zero).unwrap()
}

#[test]
fn a_corrupted_coefficient_of_a_steps_adjoint_is_caught() {
    // Past 6 letters the outer products go by rows.
    for shape in [shape(2, 3), shape(7, 2)] {
        let gradient = StepGradient::new(&shape).unwrap();
        assert_eq!(unnoticed(&|a| gradient.in_state_alone(a).unwrap()), 0);
    }
    let shape = shape(2, 3);
    let gradient = StepGradient::new(&shape).unwrap();
    assert_eq!(unnoticed(&|a| gradient.by_codelets(a)), 0);
}

/// A codelet also gives the adjoints of the constants that the empty word hands down, which nothing
/// reads. So a fixed number of multiplications in each of the two steps cannot matter.
#[test]
fn a_corrupted_coefficient_of_a_blocks_adjoint_is_caught() {
    // Each letter takes `1/n!` for each length. Depth 4 needs the codelet `branch`.
    for (letters, depth) in [(2, 3), (3, 2), (2, 4)] {
        let shape = shape(letters, depth);
        let block = SymbolicBlock::equal(&shape).unwrap();
        assert_eq!(unnoticed(&|a| block.backward(a).unwrap()), 2 * letters * depth);
    }
    // Each word of the first call takes the 1 of the empty word.
    for (letters, depth, words) in [(2, 3, 6), (3, 2, 3)] {
        let shape = shape(letters, depth);
        let block = SymbolicBlock::weighted(&shape).unwrap().unwrap();
        assert_eq!(unnoticed(&|a| block.backward(a).unwrap()), 2 * words);
    }
}
