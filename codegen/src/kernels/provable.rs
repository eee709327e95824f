//! Kernels as the macros write them: with an implementation of `Provable`, through which
//! `assert_kernel!` runs their code on symbols.

use std::collections::BTreeSet;

use efmsig_engine::Rational;
use efmsig_engine::form::Folded;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::emit::rust::{as_ratio, statements};
use crate::{Declaration, Graph, Law, LawGraph, LawKernel, Node, StepKernel};

impl Declaration {
    /// [`items`](Self::items), and what their proof needs.
    pub fn provable_items(
        &self,
        name: &Ident,
        kernel: &StepKernel,
        folded: Option<&Folded>,
    ) -> TokenStream {
        let claim = step_claim(&self.rates, self.step.as_ref());
        let run = quote!(::efmsig::__assertions::run_body(&Self, a, routine, arrays));
        let proof = provable(name, &[claim], graphs_of(kernel), &run);
        TokenStream::from_iter([self.items(name, kernel, folded), proof])
    }
}

impl LawKernel {
    /// [`items`](Self::items), and what their proof needs.
    ///
    /// Each graph becomes a generic function, which the methods call on `f64` and the proof on
    /// symbols. A step and the right-hand side of a Riccati system are generic already.
    pub fn provable_items(&self, name: &Ident) -> TokenStream {
        let (claim, routines) = law_claim(&self.law);
        let (mut functions, mut closures, mut arms) = (Vec::new(), Vec::new(), Vec::new());
        for (routine, LawGraph { graph, .. }) in routines.iter().zip(&self.graphs) {
            let function = format_ident!("__{routine}");
            let arrays = graph.arrays.iter().map(|array| format_ident!("{}", array.name));
            let arrays = quote!(#(#arrays),*);
            let call = if *routine == "slope" {
                quote!(::efmsig::__private::Field::slope(&Self, a, #arrays, &mut []))
            } else {
                functions.push(generic_function(&function, graph));
                quote!(Self::#function(a, #arrays))
            };
            closures.push(quote!(|a, #arrays| #call));
            arms.push(quote!((#routine, [#arrays]) => { #call; true }));
        }
        let mut claims = vec![claim];
        if self.step.is_some() {
            claims.push(step_claim(&[], None));
            arms.push(
                quote!((_, arrays) => ::efmsig::__assertions::run_body(&Self, a, routine, arrays),),
            );
        } else {
            arms.push(quote!(_ => false,));
        }
        let graphs = self.graphs.iter().map(|part| &part.graph);
        let graphs = graphs.chain(self.step.iter().flat_map(graphs_of));
        let proof = provable(name, &claims, graphs, &quote!(match (routine, arrays) { #(#arms)* }));
        let items = self.items_calling(name, &closures);
        quote! {
            #items

            #[allow(dead_code, unused_variables)]
            impl #name { #(#functions)* }

            #proof
        }
    }
}

fn graphs_of(step: &StepKernel) -> impl Iterator<Item = &Graph> {
    [&step.equal, &step.block, &step.per_letter].into_iter().chain(&step.adjoint)
}

/// The variant of `Claim` for a step with these exact rates and this exact duration.
fn step_claim(rates: &[Rational], step: Option<&Rational>) -> TokenStream {
    let (kernel, rates) =
        (quote!(<Self as ::efmsig::Kernel>), rates.iter().map(Rational::to_string));
    let step = match step.map(Rational::to_string) {
        Some(step) => quote!(::core::option::Option::Some(#step)),
        None => quote!(::core::option::Option::None),
    };
    quote!(Step { dim: #kernel::DIM, depth: #kernel::DEPTH, spec: #kernel::spec, rates: &[#(#rates),*], step: #step })
}

/// The variant of `Claim` for `law`, and the names by which the proof calls its graphs.
fn law_claim(law: &Law) -> (TokenStream, &'static [&'static str]) {
    match law {
        Law::Expected { dim, depth } => {
            (quote!(Expected { dim: #dim, depth: #depth }), &["stationary", "series", "double"])
        }
        Law::Ou { order } => (quote!(Ou { order: #order }), &["coefficients"]),
        Law::Functional { dim, functional } => {
            let text = functional.to_string();
            (quote!(Functional { dim: #dim, functional: #text }), &["value", "forecast"])
        }
        Law::Riccati { dim, depth } => (quote!(Riccati { dim: #dim, depth: #depth }), &["slope"]),
        Law::ReachableRiccati { functional, depth } => {
            let text = functional.to_string();
            (quote!(ReachableRiccati { functional: #text, depth: #depth }), &["slope"])
        }
        Law::Log { dim, depth, time_letter } => {
            (quote!(Log { dim: #dim, depth: #depth, time_letter: #time_letter }), &["logarithm"])
        }
    }
}

/// `graph` as a function on any arithmetic, whose parameters are the token and its arrays in order.
fn generic_function(name: &Ident, graph: &Graph) -> TokenStream {
    let parameters = graph.arrays.iter().enumerate().map(|(index, array)| {
        let (name, mutable) =
            (format_ident!("{}", array.name), graph.writes(index).then(|| quote!(mut)));
        quote!(#name: &#mutable [A::V])
    });
    let body = statements(graph, &[]);
    quote! {
        #[inline(always)]
        fn #name<A: ::efmsig::__private::Arith>(a: A, #(#parameters),*) {
            #body
        }
    }
}

/// `impl Provable`. `run` is the body of its method, and runs `graphs`.
fn provable<'a>(
    name: &Ident,
    claims: &[TokenStream],
    graphs: impl Iterator<Item = &'a Graph>,
    run: &TokenStream,
) -> TokenStream {
    let rounded = graphs.flat_map(Graph::nodes).filter_map(|node| match node {
        Node::Constant(number) if as_ratio(number).is_none() => Some(number.to_string()),
        _ => None,
    });
    let (rounded, path) = (rounded.collect::<BTreeSet<_>>(), quote!(::efmsig::__assertions));
    quote! {
        #[automatically_derived]
        impl #path::Provable for #name {
            const CLAIMS: &'static [#path::Claim] = &[#(#path::Claim::#claims),*];
            const ROUNDED: &'static [&'static str] = &[#(#rounded),*];

            fn run<A: ::efmsig::__private::Arith>(a: A, routine: &str, arrays: &mut [::std::vec::Vec<A::V>]) -> bool {
                #run
            }
        }
    }
}
