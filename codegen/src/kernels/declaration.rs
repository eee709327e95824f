//! A step kernel as a type that users name: what `kernel!` and `efmsig generate` write.

use efmsig_engine::form::{Folded, Step};
use efmsig_engine::{Rational, Word};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::emit::rust::{float, number};
use crate::{Error, StepKernel};

/// The choices that make a step kernel. The caller has checked them against each other.
#[derive(Clone, Debug, Default)]
pub struct Declaration {
    /// The number of channels.
    pub dim: usize,
    /// The truncation order.
    pub depth: usize,
    /// Whether time is the letter 0.
    pub time_letter: bool,
    /// The words of a result; none means all to the depth.
    pub words: Vec<Word>,
    /// The rate of each letter; none means that they come at run time.
    pub rates: Vec<Rational>,
    /// A duration whose coefficients become constants. It needs `rates`.
    pub step: Option<Rational>,
}

impl Declaration {
    /// The engine's description of the tracked words.
    pub fn tracked_words(&self) -> Result<Step, Error> {
        let letters = self.dim.saturating_add(self.time_letter.into());
        if self.words.is_empty() {
            return Ok(Step::dense(letters, self.depth)?);
        }
        let from_zero = |word: &Word| {
            word.letters().iter().map(|letter| letter - u16::from(!self.time_letter)).collect()
        };
        Ok(Step::listed(letters, &self.words.iter().map(from_zero).collect::<Vec<_>>())?)
    }

    /// The constants of `step`, if there is one.
    pub fn folded(&self, words: &Step) -> Result<Option<Folded>, Error> {
        Ok(self.step.as_ref().map(|step| words.fold(&self.rates, step)).transpose()?)
    }

    /// The implementations for the unit struct `name`, for a crate that depends on `efmsig`.
    pub fn items(&self, name: &Ident, kernel: &StepKernel, folded: Option<&Folded>) -> TokenStream {
        let private = quote!(::efmsig::__private);
        let floats = |values: &[f64]| {
            let values = values.iter().copied().map(float);
            quote!([#(#values),*])
        };
        let mut spec = {
            let time_letter = self.time_letter;
            quote!(#private::Spec::new(Self, #time_letter))
        };
        let mut constants = TokenStream::new();
        if !self.words.is_empty() {
            let words = self.words.iter().map(|word| {
                let letters = word.to_vec().into_iter().map(number);
                quote!(&[#(#letters),*])
            });
            spec.extend(quote!(.words(&[#(#words),*])));
        }
        if !self.rates.is_empty() {
            let (count, rates) = (
                number(self.rates.len()),
                floats(&self.rates.iter().map(Rational::to_f64).collect::<Vec<_>>()),
            );
            spec.extend(quote!(.rates(&Self::RATES)));
            constants.extend(quote! {
                /// The rates, in letter order.
                pub const RATES: [f64; #count] = #rates;
            });
        }
        if let Some(folded) = folded {
            let (step, [gains, decays, weights]) = (
                float(folded.duration),
                [&folded.gains, &folded.decays, &folded.weights].map(|table| floats(table)),
            );
            spec.extend(quote!(.step(Self::STEP, &#gains, &#decays, &#weights)));
            constants.extend(quote! {
                /// The duration whose decays and weights are constants.
                pub const STEP: f64 = #step;
            });
        }
        let fixed = (!constants.is_empty()).then(|| {
            quote! {
                #[allow(dead_code)]
                impl #name { #constants }

                #[automatically_derived]
                impl #private::FixedRates for #name {}
            }
        });
        let len = if self.words.is_empty() { kernel.step.tracked() } else { self.words.len() };
        let ([dim, depth, len], body) =
            ([self.dim, self.depth, len].map(number), kernel.body(name, &private));
        quote! {
            #fixed

            #[automatically_derived]
            impl ::efmsig::Kernel for #name {
                const DIM: usize = #dim;
                const DEPTH: usize = #depth;
                const LEN: usize = #len;

                fn spec() -> #private::Spec {
                    #spec
                }
            }

            #body
        }
    }
}
