//! The list of proofs for one shape.

use efmsig_codegen::{Error, StepKernel};
use efmsig_engine::Difference;
use efmsig_engine::form::{Step, StepRates};

use super::block::SymbolicBlock;
use super::derivation::Derivation;
use super::step_adjoint::StepGradient;
use super::{formulas, graphs, step};
use crate::arith::Exact;

/// The outcome of one comparison.
#[derive(Clone, Debug)]
pub struct Proof {
    /// A short name, such as `codelet-equal`.
    pub name: &'static str,
    /// What was proved.
    pub statement: &'static str,
    /// How many coefficients were compared.
    pub compared: usize,
    /// The first word at which the code, on the left, differs from the derivation.
    pub failure: Option<Difference>,
}

/// The proofs for all words over `letters` letters to `depth`.
pub fn prove(letters: usize, depth: usize) -> Result<Vec<Proof>, Error> {
    let kernel = StepKernel::new(Step::dense(letters, depth)?)?;
    let derive = |rates| Derivation::new(&kernel.step, rates);
    let (zero, equal) = (derive(StepRates::Zero)?, derive(StepRates::Equal)?);
    let weighted = derive(StepRates::PerLetter)?;
    let proof = |name, statement, failure| Proof {
        name,
        statement,
        compared: kernel.step.tracked(),
        failure,
    };
    let mut proofs = vec![
        proof(
            "kernel-zero",
            "the graph of kernel! at zero rates is the derived step",
            graphs::by_graph(&zero, &kernel.block),
        ),
        proof(
            "kernel-equal",
            "so is its graph at equal rates",
            graphs::by_graph(&equal, &kernel.equal),
        ),
        proof(
            "kernel-letters",
            "so is its graph with per-letter rates",
            graphs::by_graph(&weighted, &kernel.per_letter),
        ),
        proof(
            "codelet-equal",
            "the codelets planned for this shape take the derived step at equal rates",
            step::by_codelets(&equal),
        ),
        proof("codelet-letters", "so they do with per-letter rates", step::by_codelets(&weighted)),
    ];
    // A shape with no block for per-letter rates takes single steps.
    let (equal, weighted) = (SymbolicBlock::equal(&zero)?, SymbolicBlock::weighted(&zero)?);
    proofs.push(proof(
        "block-equal",
        "their block at equal rates is the faded product of its steps",
        equal.forward(&Exact::default()),
    ));
    if let Some(block) = &weighted {
        proofs.push(proof(
            "block-letters",
            "so is their block with per-letter rates",
            block.forward(&Exact::default()),
        ));
    }
    let gradient = StepGradient::new(&zero)?;
    proofs.push(proof(
        "codelet-adjoint",
        "the backward codelets of a step give its derivatives",
        gradient.by_codelets(&Exact::default()),
    ));
    if let Some(graph) = &kernel.adjoint {
        proofs.push(proof(
            "kernel-adjoint",
            "so does the adjoint graph of kernel!",
            gradient.by_graph(graph),
        ));
    }
    proofs.push(proof(
        "codelet-transpose",
        "the shorter backward pass for the state alone gives the derivatives in it",
        gradient.in_state_alone(&Exact::default())?,
    ));
    proofs.push(proof(
        "block-equal-adjoint",
        "the backward codelets of a block at equal rates give its derivatives",
        equal.backward(&Exact::default())?,
    ));
    if let Some(block) = &weighted {
        proofs.push(proof(
            "block-letters-adjoint",
            "so they do with per-letter rates",
            block.backward(&Exact::default())?,
        ));
    }
    proofs.push(proof(
        "formula",
        "the code that formula! writes for a linear path and the expected signature is their closed form",
        formulas::by_steps(letters, depth)?,
    ));
    Ok(proofs)
}
