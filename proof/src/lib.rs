//! Proves the codelets and the generated kernels of a shape equal to the engine's derivation.
//!
//! Every input is a symbol, so each comparison is an identity. The codelets run as they were
//! compiled, planner and indices included, on an arithmetic of expressions.
//!
//! This crate is an implementation detail of `efmsig verify`, with no stable interface.

mod adjoint;
mod arith;
mod codelets;
mod derivation;
mod graphs;

use efmsig_codegen::{Error, StepKernel};
use efmsig_engine::form::{Step, StepRates};
use efmsig_engine::{Difference, Expr, Tensor, Word};

pub use adjoint::adjoint_difference;
use derivation::Derivation;
pub use graphs::graph_difference;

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
            graphs::difference(&zero, &kernel.block),
        ),
        proof(
            "kernel-equal",
            "so is its graph at equal rates",
            graphs::difference(&equal, &kernel.equal),
        ),
        proof(
            "kernel-letters",
            "so is its graph at a rate a letter",
            graphs::difference(&weighted, &kernel.per_letter),
        ),
        proof(
            "codelet-equal",
            "the codelets planned for this shape take the derived step at equal rates",
            codelets::step(&equal),
        ),
        proof("codelet-letters", "so they do at a rate a letter", codelets::step(&weighted)),
        proof(
            "block-equal",
            "their block at equal rates is the faded product of its steps",
            codelets::equal_block(&zero)?,
        ),
    ];
    // Without such a block, the drivers take single steps.
    proofs
        .extend(codelets::weighted_block(&zero)?.map(|failure| {
            proof("block-letters", "so is their block at a rate a letter", failure)
        }));
    let [codelets, graph] = adjoint::step(&zero, kernel.adjoint.as_ref())?;
    proofs.push(proof(
        "codelet-adjoint",
        "the codelets back through a step give its derivatives",
        codelets,
    ));
    if kernel.adjoint.is_some() {
        proofs.push(proof("kernel-adjoint", "so does the adjoint graph of kernel!", graph));
    }
    Ok(proofs)
}

/// Where two lists of coefficients of `words` first differ.
fn difference(words: &[Word], code: Vec<Expr>, derived: Vec<Expr>) -> Option<Difference> {
    let tensor = |values: Vec<Expr>| words.iter().cloned().zip(values).collect::<Tensor<Expr>>();
    tensor(code).first_difference(&tensor(derived))
}
