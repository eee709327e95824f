//! `kernel!`: the step for a fixed shape.

use efmsig_codegen::{Declaration, StepKernel};
use efmsig_engine::{Letter, Word};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Result};

use crate::call::{MacroCall, at};
use crate::value;

pub(crate) fn items(call: &MacroCall) -> Result<TokenStream> {
    let declaration = validate(call)?;
    let size = call.optional("words").map_or_else(|| call.required("depth", "4"), Ok)?;
    let kernel =
        declaration.tracked_words().and_then(StepKernel::new).map_err(|error| at(size, error))?;
    let folded =
        declaration.folded(&kernel.step).map_err(|error| at(call.optional("step"), error))?;
    Ok(declaration.provable_items(&call.name, &kernel, folded.as_ref()))
}

fn validate(call: &MacroCall) -> Result<Declaration> {
    call.allow(&["dim", "depth", "time_letter", "words", "rates", "step"])?;
    let most_channels = usize::from(Letter::MAX) - 2 * Word::MAX_LEN;
    let dim = value::integer(call.required("dim", "1")?, "dim", 1..=most_channels)?;
    let time_letter = call
        .optional("time_letter")
        .map_or(Ok(true), |flag| value::boolean(flag, "time_letter"))?;
    let depth = call
        .optional("depth")
        .map(|depth| value::integer(depth, "depth", 1..=Word::MAX_LEN))
        .transpose()?;
    let letters = usize::from(!time_letter)..=dim;
    let words = match call.optional("words") {
        Some(words) => value::words(words, letters.clone(), depth.unwrap_or(Word::MAX_LEN))?,
        None => Vec::new(),
    };
    let rates = call
        .optional("rates")
        .map_or(Ok(Vec::new()), |rates| value::rates(rates, letters.count()))?;
    let step = match call.optional("step") {
        Some(step) if rates.is_empty() => {
            return Err(at(
                step,
                "a step is folded into constants together with the rates: give `rates` too",
            ));
        }
        step => step.map(|step| value::magnitude(step, "the step")).transpose()?,
    };
    let depth = depth.or(words.iter().map(Word::len).max()).unwrap_or(0);
    Ok(Declaration { dim, depth, time_letter, words, rates, step })
}

/// Has all that a correct call could have declared. It is never run, as the build has failed.
pub(crate) fn stub(name: &Ident) -> TokenStream {
    quote! {
        #[allow(dead_code, missing_docs)]
        impl #name {
            pub const RATES: [f64; 1] = [0.0];
            pub const STEP: f64 = 0.0;
        }

        impl ::efmsig::__private::FixedRates for #name {}

        impl ::efmsig::__assertions::Provable for #name {
            const CLAIMS: &'static [::efmsig::__assertions::Claim] = &[];
            const ROUNDED: &'static [&'static str] = &[];

            fn run<A: ::efmsig::__private::Arith>(_: A, _: &str, _: &mut [::std::vec::Vec<A::V>]) -> bool {
                ::core::unreachable!()
            }
        }

        impl ::efmsig::Kernel for #name {
            const DIM: usize = 1;
            const DEPTH: usize = 1;
            const LEN: usize = 1;

            fn spec() -> ::efmsig::__private::Spec {
                ::core::unreachable!()
            }
        }
    }
}
