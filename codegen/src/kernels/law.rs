//! The kernels other than the step, as types that users name.

use efmsig_engine::form::{self, ExpectedForms, ForecastForms};
use efmsig_engine::{Rational, Riccati, Tensor, Word};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::emit::rust::{float, number, statements};
use crate::{Declaration, Error, Graph, StepKernel, optimise};

/// The choices that make one of these kernels. The caller has checked them against each other.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields are those of the macros")]
pub enum Law {
    /// The expected signature.
    Expected { dim: usize, depth: usize },
    /// The coefficients of the Ornstein–Uhlenbeck process.
    Ou { order: usize },
    /// A functional: its step, its value and its forecast.
    Functional { dim: usize, functional: Tensor<Rational> },
    /// The right-hand side of the Riccati system on all words.
    Riccati { dim: usize, depth: usize },
    /// The same on the words that a functional reaches.
    ReachableRiccati { functional: Tensor<Rational>, depth: usize },
    /// The log-signature.
    Log { dim: usize, depth: usize, time_letter: bool },
}

impl Law {
    /// The most channels, which is also the most that a Brownian motion has.
    pub const MAX_DIM: usize = 1024;

    /// Refuses a functional that is constant, or that has a coefficient which `f64` cannot hold.
    pub fn check_functional(functional: &Tensor<Rational>) -> Result<(), String> {
        match functional.iter().find(|(_, coefficient)| !coefficient.to_f64().is_normal()) {
            Some((word, _)) => {
                Err(format!("the coefficient of {word} is outside the range of f64"))
            }
            None if functional.depth() == 0 => {
                Err("the functional is constant: give it a word such as [1]".into())
            }
            None => Ok(()),
        }
    }
}

/// One optimised graph of a [`Law`].
#[derive(Clone, Debug)]
pub struct LawGraph {
    /// What it computes, for people.
    pub what: &'static str,
    /// The graph.
    pub graph: Graph,
}

/// The optimised graphs of a [`Law`].
#[derive(Clone, Debug)]
pub struct LawKernel {
    pub(super) law: Law,
    /// In the order that the generated methods take them.
    pub graphs: Vec<LawGraph>,
    /// For a functional, the step on its words.
    pub(super) step: Option<StepKernel>,
}

impl LawKernel {
    /// The same kernel, whose step leaves its gradients to the runtime's codelets.
    #[must_use]
    pub fn without_adjoint(self) -> Self {
        Self { step: self.step.map(StepKernel::without_adjoint), ..self }
    }

    /// Derives and optimises the forms of `law`.
    pub fn new(law: Law) -> Result<Self, Error> {
        let mut step = None;
        let riccati = |system: Riccati| vec![("the right-hand side", form::riccati(&system))];
        let forms = match &law {
            Law::Expected { dim, depth } => {
                let ExpectedForms { stationary, series, double, .. } =
                    ExpectedForms::new(*dim, *depth)?;
                vec![
                    ("the stationary mean", stationary),
                    ("a term of the series", series),
                    ("a doubling", double),
                ]
            }
            Law::Ou { order } => vec![("the coefficients", form::ou(*order)?)],
            Law::Functional { dim, functional } => {
                let ForecastForms { step: words, value, moments, .. } =
                    ForecastForms::new(*dim, functional)?;
                step = Some(StepKernel::new(words)?);
                vec![("the value", value), ("a forecast", moments)]
            }
            Law::Riccati { dim, depth } => riccati(Riccati::all_words(*dim, *depth)?),
            Law::ReachableRiccati { functional, depth } => {
                riccati(Riccati::reachable(functional, *depth)?)
            }
            Law::Log { dim, depth, time_letter } => {
                vec![("the logarithm", form::logarithm(dim + usize::from(*time_letter), *depth)?)]
            }
        };
        let graphs = forms
            .iter()
            .map(|(what, form)| Ok(LawGraph { what, graph: optimise(form)? }))
            .collect::<Result<_, Error>>()?;
        Ok(Self { law, graphs, step })
    }

    /// The cost, as a sentence.
    pub fn summary(&self) -> String {
        let costs = self
            .graphs
            .iter()
            .map(|LawGraph { what, graph }| format!("{} for {what}", graph.operations()));
        format!("Operations: {}.", costs.collect::<Vec<_>>().join(", "))
    }

    /// The implementations for the unit struct `name`, for a crate that depends on `efmsig`.
    pub fn items(&self, name: &Ident) -> TokenStream {
        // Each graph as a closure on plain `f64`, whose parameters are its arrays in order.
        let closures = self.graphs.iter().map(|LawGraph { graph, .. }| {
            let arrays = graph.arrays.iter().map(|array| quote::format_ident!("{}", array.name));
            let body = statements(graph, &[]);
            quote!(|a, #(#arrays),*| { #body })
        });
        self.items_calling(name, &closures.collect::<Vec<_>>())
    }

    /// The same, with these closures as the code of the graphs.
    pub(super) fn items_calling(&self, name: &Ident, closures: &[TokenStream]) -> TokenStream {
        let private = quote!(::efmsig::__private);
        let arith = quote!(#[allow(unused_imports)] use #private::Arith as _;);
        let length = |array: usize| number(self.graphs[0].graph.arrays[array].len);
        let (methods, other) = match &self.law {
            Law::Expected { dim, depth } => {
                let (dim, depth) = (number(*dim), number(*depth));
                let len = length(0);
                let methods = quote! {
                    /// The expected signature at `horizon`, or the stationary one if that is infinite.
                    pub fn expected_signature(rates: &[f64], horizon: f64) -> ::efmsig::Result<[f64; #len]> {
                        #arith
                        #private::expected((#dim, #depth), rates, horizon, #(#closures),*)
                    }
                };
                (methods, None)
            }
            Law::Ou { .. } => {
                let len = length(0);
                let methods = quote! {
                    /// The coefficients of `[1]`, `[1,0]`, `[1,0,0]` and so on.
                    pub fn coefficients(rates: &[f64], mu: f64) -> ::efmsig::Result<[f64; #len]> {
                        #arith
                        #private::ou(rates, mu, #(#closures)*)
                    }
                };
                (methods, None)
            }
            Law::Functional { dim, functional } => {
                let (value, moments, terms) = (&closures[0], &closures[1], terms(functional));
                let methods = quote! {
                    /// The functional, with each coefficient rounded once.
                    pub fn functional() -> ::efmsig::Functional {
                        #private::functional(#terms)
                    }

                    /// The value of the functional now.
                    #[inline]
                    pub fn value(stream: &::efmsig::Stream<Self>) -> f64 {
                        #arith
                        #private::value(stream.state(), #value)
                    }

                    /// The forecast `horizon` ahead, for the states of a stream with these rates.
                    pub fn forecast(rates: &[f64], motion: &::efmsig::Brownian, horizon: f64) -> ::efmsig::Result<::efmsig::Forecast> {
                        #arith
                        #private::forecast::<Self>(&Self::functional(), rates, motion, horizon, #moments)
                    }
                };
                let words: Vec<Word> =
                    functional.words().filter(|word| !word.is_empty()).cloned().collect();
                let declaration = Declaration {
                    dim: *dim,
                    depth: functional.depth(),
                    time_letter: true,
                    words,
                    ..Declaration::default()
                };
                (methods, self.step.as_ref().map(|step| declaration.items(name, step, None)))
            }
            Law::Riccati { dim, depth } => {
                let (dim, depth) = (number(*dim), number(*depth));
                self.riccati(name, &quote!(all_words(#dim, #depth)))
            }
            Law::ReachableRiccati { functional, depth } => {
                let (terms, depth) =
                    (terms(&functional.map(|_, _| Rational::from(1))), number(*depth));
                self.riccati(name, &quote!(reachable(&#private::functional(#terms), #depth)))
            }
            Law::Log { .. } => {
                let (width, len) = (length(0), length(1));
                let methods = quote! {
                    /// The log-signature of one signature, in the Lyndon basis.
                    pub fn log_signature(signature: &[f64]) -> ::efmsig::Result<[f64; #len]> {
                        #arith
                        #private::log(#width, signature, #(#closures)*)
                    }
                };
                (methods, None)
            }
        };
        quote! {
            #[allow(dead_code, unused_variables)]
            impl #name { #methods }

            #other
        }
    }

    /// `system` calls the constructor of the run-time system with the same unknowns.
    fn riccati(&self, name: &Ident, system: &TokenStream) -> (TokenStream, Option<TokenStream>) {
        let (private, body) = (quote!(::efmsig::__private), statements(&self.graphs[0].graph, &[]));
        let methods = quote! {
            /// The system, with this code as its right-hand side.
            pub fn system() -> ::efmsig::RiccatiSystem {
                #private::riccati(::efmsig::RiccatiSystem::#system, Self)
            }
        };
        let field = quote! {
            #[automatically_derived]
            impl #private::Field for #name {
                fn scratch(&self) -> usize {
                    0
                }

                #[inline(always)]
                fn slope<A: #private::Arith>(&self, a: A, psi: &[A::V], slope: &mut [A::V], _: &mut [A::V]) {
                    #body
                }
            }
        };
        (methods, Some(field))
    }
}

/// A slice of words and their coefficients.
fn terms(functional: &Tensor<Rational>) -> TokenStream {
    let terms = functional.iter().map(|(word, coefficient)| {
        let (letters, coefficient) =
            (word.to_vec().into_iter().map(number), float(coefficient.to_f64()));
        quote!((&[#(#letters),*], #coefficient))
    });
    quote!(&[#(#terms),*])
}
