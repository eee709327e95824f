//! The step kernel: three forms and an adjoint behind the runtime's `Body` trait.

use efmsig_engine::form::{Step, StepRates};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::emit::blocked::repeated;
use crate::emit::rust::{number, statements};
use crate::{Error, Graph, optimise, optimise_adjoint};

/// The most words in the innermost loop of a single step. More would only slow the build.
pub(crate) const UNROLLED: usize = 40;
/// The most words that a block keeps in registers, of which there are 32 at best.
const IN_REGISTERS: usize = 21;
/// Up to this many words, spilling a few costs less than passing values between loops.
const WITHOUT_LOOPS: usize = 31;

/// The optimised graphs of one step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StepKernel {
    /// The words.
    pub step: Step,
    /// Equal rates.
    pub equal: Graph,
    /// No fading, to be repeated over a block of steps.
    pub block: Graph,
    /// Per-letter rates.
    pub per_letter: Graph,
    /// Its reverse-mode graph, unless that is too large. The runtime's codelets then serve.
    pub adjoint: Option<Graph>,
}

impl StepKernel {
    /// The same kernel, which leaves its gradients to the runtime's codelets.
    #[must_use]
    pub fn without_adjoint(self) -> Self {
        Self { adjoint: None, ..self }
    }

    /// Derives and optimises the three variants, and the adjoint.
    pub fn new(step: Step) -> Result<Self, Error> {
        let in_registers =
            if step.tracked() <= WITHOUT_LOOPS { WITHOUT_LOOPS } else { IN_REGISTERS };
        let per_letter = step.form(StepRates::PerLetter, UNROLLED)?;
        Ok(Self {
            per_letter: optimise(&per_letter)?,
            adjoint: optimise_adjoint(&per_letter).ok(),
            equal: optimise(&step.form(StepRates::Equal, UNROLLED)?)?,
            block: optimise(&step.form(StepRates::Zero, in_registers)?)?,
            step,
        })
    }

    /// The cost of a step, as a sentence.
    pub fn summary(&self) -> String {
        let [block, equal, per_letter] =
            [&self.block, &self.equal, &self.per_letter].map(Graph::operations_run);
        format!(
            "Operations a step: {block} in a block, {equal} with equal rates, {per_letter} with a rate a letter."
        )
    }

    /// `impl Body for #name`, where `runtime` is a path to the runtime's items.
    pub fn body(&self, name: &Ident, runtime: &TokenStream) -> TokenStream {
        let description = if self.step.is_dense() {
            format!(
                "generated kernel for {} letters, depth {}",
                self.step.letters(),
                self.step.depth()
            )
        } else {
            format!("generated kernel for a list of words, tracking {}", self.step.tracked())
        };
        let (equal, per_letter) =
            (statements(&self.equal, &[]), statements(&self.per_letter, &["decay", "weight"]));
        let block = repeated(&self.block, "delta");
        let columns = (block.row > 1).then(|| number(block.row)).into_iter();
        let block = block.statements;
        let adjoint = self.adjoint.as_ref().map(|graph| {
            let statements = statements(graph, &[]);
            quote! {
                #[inline(always)]
                fn letter_step_back<A: #runtime::Arith>(
                    &self, a: A, [state, delta, decay, weight]: [&[A::V]; 4],
                    [d_state, d_delta, d_decay, d_weight]: [&mut [A::V]; 4],
                ) -> bool {
                    #statements
                    true
                }
            }
        });
        quote! {
            #[automatically_derived]
            #[allow(clippy::needless_range_loop)]
            impl #runtime::Body for #name {
                fn name(&self) -> ::std::string::String {
                    ::std::string::String::from(#description)
                }

                fn scratch(&self) -> usize {
                    #(#columns *)* #runtime::BLOCK
                }

                #[inline(always)]
                fn equal_step<A: #runtime::Arith>(
                    &self, a: A, state: &mut [A::V], delta: &[A::V], decay: &[A::V], _: &mut [A::V],
                ) {
                    #equal
                }

                #[inline(always)]
                fn equal_block<A: #runtime::Arith>(
                    &self, a: A, state: &mut [A::V], delta: &[A::V], scratch: &mut [A::V],
                ) {
                    #block
                }

                #[inline(always)]
                fn letter_step<A: #runtime::Arith, T: #runtime::Table<A>>(
                    &self, a: A, state: &mut [A::V], delta: &[A::V], decay: T, weight: T, _: &mut [A::V],
                ) {
                    #per_letter
                }

                #adjoint
            }
        }
    }
}
