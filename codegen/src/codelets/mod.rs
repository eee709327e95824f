//! The codelets: small kernels that the runtime's planner composes for any shape.

mod products;
mod steps;
mod sweeps;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::Error;
use crate::emit::rust::number;

/// The name and the items of each file in the runtime's module `codelets`.
pub fn codelet_files() -> Result<Vec<(&'static str, TokenStream)>, Error> {
    let root = quote! {
        //! The codelets, generated from the forms of `efmsig_engine::form::Twig`.
        #![allow(clippy::identity_op, clippy::needless_range_loop, clippy::too_many_arguments)]
        #[rustfmt::skip] pub(crate) mod products;
        #[rustfmt::skip] pub(crate) mod steps;
        #[rustfmt::skip] pub(crate) mod sweeps;
        #[rustfmt::skip] pub(crate) mod sweeps_back;
    };
    let [sweeps, sweeps_back] = sweeps::files()?;
    Ok(vec![
        ("mod.rs", root),
        ("products.rs", products::file()?),
        ("steps.rs", steps::file()?),
        ("sweeps.rs", sweeps),
        ("sweeps_back.rs", sweeps_back),
    ])
}

/// Codelets with one signature, told apart by some sizes.
///
/// Each enables the instruction set itself. Called from outside it, each stays a function of its
/// own, with all the registers.
#[derive(Clone)]
struct Family {
    name: String,
    /// What the function that chooses among them says of itself.
    summary: &'static str,
    /// The names of the sizes.
    sizes: &'static [&'static str],
    /// Those of the signature, which follow the token `a`.
    generics: TokenStream,
    /// How a call passes them on, unless they follow from the arguments.
    explicit: Option<TokenStream>,
    parameters: Vec<(&'static str, TokenStream)>,
}

/// One codelet: its sizes, its arithmetic operations, and its statements.
type Member = (Vec<usize>, String, TokenStream);

impl Family {
    /// A constant that lists the sizes of the members, and their [`functions`](Self::functions).
    fn items(&self, members: Vec<Member>) -> TokenStream {
        let all = members.iter().map(|(sizes, ..)| {
            let sizes = sizes.iter().copied().map(number);
            quote!([#(#sizes),*])
        });
        let (list, count) =
            (quote::format_ident!("{}_SIZES", self.name.to_uppercase()), number(self.sizes.len()));
        let meaning = format!(" Each `[{}]` that [`{}`] takes.", self.sizes.join(", "), self.name);
        let mut items = quote! {
            #[doc = #meaning]
            pub(crate) const #list: &[[usize; #count]] = &[#(#all),*];
        };
        items.extend(self.functions(members));
        items
    }

    /// The members, and the function that chooses.
    fn functions(&self, members: Vec<Member>) -> TokenStream {
        let ident = |name: &str| quote::format_ident!("{name}");
        let Self { generics, explicit, summary, .. } = self;
        let names: Vec<_> = self.parameters.iter().map(|(name, _)| ident(name)).collect();
        let kinds = self.parameters.iter().map(|(_, kind)| kind);
        let parameters = quote!(#(#names: #kinds),*);

        let (mut items, mut arms) = (TokenStream::new(), Vec::new());
        for (sizes, cost, body) in members {
            let suffix: String = sizes.iter().map(|size| format!("_{size}")).collect();
            let name = ident(&format!("{}{suffix}", self.name));
            let sizes: Vec<Literal> = sizes.into_iter().map(number).collect();
            let cost = format!(" {cost}");
            // The inner function tells the compiler that the arrays do not overlap, which a
            // closure's captures do not.
            items.extend(quote! {
                #[doc = #cost]
                #[inline(always)]
                fn #name<#generics>(a: A, #parameters) {
                    #[inline(always)]
                    fn body<#generics>(a: A, #parameters) { #body }
                    a.run(#[inline(always)] move || body #explicit(a, #(#names),*));
                }
            });
            arms.push(quote!([#(#sizes),*] => #name #explicit(a, #(#names),*)));
        }
        let (name, count) = (ident(&self.name), number(self.sizes.len()));
        let summary = format!(" {summary}");
        quote! {
            #[doc = #summary]
            #[inline(always)]
            pub(crate) fn #name<#generics>(a: A, sizes: [usize; #count], #parameters) {
                match sizes { #(#arms,)* _ => unreachable!("the planner takes its sizes from the list") }
            }
            #items
        }
    }
}
