//! How a macro's kernel offers its code to `assert_kernel!`.
//!
//! The code is generic, so it is compiled on symbols only for a kernel that is proved.

use efmsig_runtime::{Arith, Body, PerLane};

use crate::kernel::Spec;

/// A kernel whose code can be run on any arithmetic, and compared with what it claims to compute.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kernel that can be proved",
    note = "it must be declared by `kernel!` or by one of the other kernel macros"
)]
pub trait Provable {
    /// What the code computes.
    const CLAIMS: &'static [Claim];
    /// The exact values of the constants that are too long for the code to hold as a ratio.
    const ROUNDED: &'static [&'static str];

    /// Runs the routine of that name, with `arrays` as its parameters. Returns whether there is one.
    fn run<A: Arith>(arith: A, routine: &str, arrays: &mut [Vec<A::V>]) -> bool;
}

/// The fields of a macro call. Exact numbers and functionals are given as text.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the fields are those of the macros")]
pub enum Claim {
    /// The routines of [`run_body`].
    Step {
        dim: usize,
        depth: usize,
        spec: fn() -> Spec,
        rates: &'static [&'static str],
        step: Option<&'static str>,
    },
    /// The routines `stationary`, `series` and `double`.
    Expected { dim: usize, depth: usize },
    /// The routine `coefficients`.
    Ou { order: usize },
    /// The routines `value` and `forecast`.
    Functional { dim: usize, functional: &'static str },
    /// The routine `slope`, on all words.
    Riccati { dim: usize, depth: usize },
    /// The routine `slope`, on the words that a functional reaches.
    ReachableRiccati { functional: &'static str, depth: usize },
    /// The routine `logarithm`.
    Log { dim: usize, depth: usize, time_letter: bool },
}

/// [`Provable::run`] for the methods of a step, by their names.
pub fn run_body<A: Arith>(body: &impl Body, a: A, routine: &str, arrays: &mut [Vec<A::V>]) -> bool {
    // A step must not depend on what its work space held, so that is not left zero.
    let scratch = &mut vec![a.ratio(-12345, 1); body.scratch()];
    match (routine, arrays) {
        ("equal_step", [state, delta, decay]) => body.equal_step(a, state, delta, decay, scratch),
        ("equal_block", [state, delta]) => body.equal_block(a, state, delta, scratch),
        ("letter_step", [state, delta, decay, weight]) => {
            body.letter_step(a, state, delta, PerLane(decay), PerLane(weight), scratch);
        }
        (
            "letter_step_back",
            [state, delta, decay, weight, d_state, d_delta, d_decay, d_weight],
        ) => {
            let adjoints = [d_state, d_delta, d_decay, d_weight].map(Vec::as_mut_slice);
            return body.letter_step_back(a, [state, delta, decay, weight], adjoints);
        }
        _ => return false,
    }
    true
}
