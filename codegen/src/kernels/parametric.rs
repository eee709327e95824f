//! The kernel of a functional whose coefficients are formulas in the rates and in other symbols.

use efmsig_engine::form::Step;
use efmsig_engine::{Expr, Letter, Rational, Symbol, Tensor, Word};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::emit::rust::number;
use crate::formula::{ALLOW, Formula, rust_body};
use crate::{Declaration, Error, Law, StepKernel};

/// The step on the functional's words, and the code of its coefficients.
#[derive(Clone, Debug)]
pub struct ParametricKernel {
    declaration: Declaration,
    step: StepKernel,
    /// The words that have a coefficient. Only the first can be empty.
    words: Vec<Word>,
    /// The symbols in alphabetical order, each with its letter if it is a rate.
    symbols: Vec<(Symbol, Option<usize>)>,
    /// The body of a function of those symbols.
    coefficients: TokenStream,
    summary: String,
}

/// The letter whose rate `symbol` is.
fn letter_of(symbol: Symbol) -> Option<usize> {
    let letter: Letter = symbol.to_string().strip_prefix('l')?.parse().ok()?;
    Some(letter.into())
}

impl ParametricKernel {
    /// The functional that `text` spells, or `None` if all its coefficients are rational.
    pub fn read(text: &str) -> Option<efmsig_engine::Result<Tensor<Expr>>> {
        text.parse::<Tensor<Rational>>().is_err().then(|| text.parse())
    }

    /// The greatest letter that `functional` has, or whose rate it has, and at least 1.
    pub fn least_dim(functional: &Tensor<Expr>) -> usize {
        let symbols = functional.iter().flat_map(|(_, coefficient)| coefficient.symbols());
        symbols.filter_map(letter_of).fold(functional.dim().max(1), usize::max)
    }

    /// The kernel of `functional`, for which `dim` is at least [`Self::least_dim`].
    pub fn new(dim: usize, functional: &Tensor<Expr>) -> Result<Self, Error> {
        Law::check_functional(&functional.map(|_, _| Rational::from(1)))
            .map_err(Error::Functional)?;
        let (words, formulas): (Vec<Word>, Vec<Expr>) = functional.clone().into_iter().unzip();
        let formula = Formula::for_source(&formulas)?;
        if dim > Law::MAX_DIM {
            let limit = Law::MAX_DIM;
            return Err(Error::Functional(format!(
                "the letter {dim} is past the limit of {limit}"
            )));
        } else if formula.symbols.iter().any(|symbol| symbol.to_string() == "l") {
            let message = "each letter of a kernel has its own rate: write l0, l1, … in place of l";
            return Err(Error::Functional(message.into()));
        }
        let declaration = Declaration {
            dim,
            depth: functional.depth(),
            time_letter: true,
            words: words.iter().filter(|word| !word.is_empty()).cloned().collect(),
            ..Declaration::default()
        };
        Ok(Self {
            step: StepKernel::new(Step::listed(dim + 1, &declaration.words)?)?,
            declaration,
            words,
            symbols: formula.alphabetical().into_iter().map(|s| (s, letter_of(s))).collect(),
            coefficients: rust_body(&formula, |results| format!("[{}]", results.join(", ")))?,
            summary: format!("A functional whose coefficients are formulas. {}", formula.summary()),
        })
    }

    /// The same kernel, whose step leaves its gradients to the runtime's codelets.
    #[must_use]
    pub fn without_adjoint(self) -> Self {
        Self { step: self.step.without_adjoint(), ..self }
    }

    /// The cost of the coefficients, as a sentence.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The implementations for the unit struct `name`, for a crate that depends on `efmsig`.
    pub fn items(&self, name: &Ident) -> TokenStream {
        TokenStream::from_iter([self.methods(name), self.declaration.items(name, &self.step, None)])
    }

    /// [`items`](Self::items), and what the proof of the step needs.
    pub fn provable_items(&self, name: &Ident) -> TokenStream {
        let step = self.declaration.provable_items(name, &self.step, None);
        TokenStream::from_iter([self.methods(name), step])
    }

    fn methods(&self, name: &Ident) -> TokenStream {
        let (mut own, mut rates) = (Vec::new(), Vec::new());
        for (symbol, letter) in &self.symbols {
            let symbol = format_ident!("{symbol}");
            match letter.map(number) {
                Some(letter) => rates.push(quote!(let #symbol = rates[#letter];)),
                None => own.push(symbol),
            }
        }
        let words = self.words.iter().map(|word| {
            let letters = word.to_vec().into_iter().map(number);
            quote!(&[#(#letters),*])
        });
        let (len, body) = (number(self.words.len()), &self.coefficients);
        let (constant, first) = match self.words[0].is_empty() {
            true => (quote!(coefficients[0]), number(1)),
            false => (quote!(0.0), number(0)),
        };
        let allow: TokenStream = ALLOW.parse().unwrap_or_default();
        quote! {
            #allow
            impl #name {
                /// The words that have a coefficient.
                pub const WORDS: [&'static [usize]; #len] = [#(#words),*];

                /// The coefficient of each word. One that is not finite is an error.
                pub fn coefficients(rates: &[f64], #(#own: f64),*) -> ::efmsig::Result<[f64; #len]> {
                    ::efmsig::__private::coefficients::<Self, #len>(&Self::WORDS, rates, |rates| {
                        #(#rates)*
                        #body
                    })
                }

                /// The functional with those coefficients.
                pub fn functional(rates: &[f64], #(#own: f64),*) -> ::efmsig::Result<::efmsig::Functional> {
                    ::efmsig::Functional::new(Self::WORDS.into_iter().zip(Self::coefficients(rates, #(#own),*)?))
                }

                /// The value of the functional now, at the rates of the stream.
                pub fn value(stream: &::efmsig::Stream<Self>, #(#own: f64),*) -> ::efmsig::Result<f64> {
                    Self::coefficients(stream.transform().rates(), #(#own),*)
                        .map(|coefficients| Self::value_with(stream, &coefficients))
                }

                /// The same, for coefficients that were computed before.
                #[inline]
                pub fn value_with(stream: &::efmsig::Stream<Self>, coefficients: &[f64; #len]) -> f64 {
                    let terms = coefficients[#first..].iter().zip(stream.values());
                    terms.fold(#constant, |sum, (coefficient, value)| sum + coefficient * value)
                }

                /// The forecast `horizon` ahead, for the states of a stream with these rates.
                pub fn forecast(rates: &[f64], motion: &::efmsig::Brownian, horizon: f64, #(#own: f64),*) -> ::efmsig::Result<::efmsig::Forecast> {
                    let transform = ::efmsig::Transform::with_kernel::<Self>().rates(rates).build()?;
                    ::efmsig::Forecast::new(&transform, &Self::functional(rates, #(#own),*)?, motion, horizon)
                }
            }
        }
    }
}
