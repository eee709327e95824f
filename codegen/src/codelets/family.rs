//! Codelets that differ only in their sizes, and the function that chooses among them.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::emit::rust::number;

/// Codelets with one signature, told apart by some sizes.
///
/// Each enables the instruction set itself. Called from outside it, each stays a function of its
/// own, with all the registers.
#[derive(Clone)]
pub(super) struct Family {
    pub name: String,
    /// The docs of the function that chooses among them.
    pub summary: String,
    /// The names of the sizes.
    pub sizes: &'static [&'static str],
    /// The generic parameters.
    pub generics: TokenStream,
    /// How a call passes them on, unless they follow from the arguments.
    pub explicit: Option<TokenStream>,
    /// The name and the type of each parameter after the token `a`. They are separate slices and
    /// not a struct where the compiler must know that they do not overlap.
    pub parameters: Vec<(&'static str, TokenStream)>,
}

/// One codelet.
pub(super) struct Codelet {
    pub sizes: Vec<usize>,
    /// What it computes, as a sentence.
    pub computes: String,
    /// Its arithmetic operations, such as `7 for each step`. A multiply-add is one.
    pub operations: String,
    pub body: TokenStream,
}

impl Family {
    /// A constant that lists the sizes of the members, and their [`functions`](Self::functions).
    pub fn items(&self, members: Vec<Codelet>) -> TokenStream {
        let all = members.iter().map(|Codelet { sizes, .. }| {
            let sizes = sizes.iter().copied().map(number);
            quote!([#(#sizes),*])
        });
        let (list, count) =
            (quote::format_ident!("{}_SIZES", self.name.to_uppercase()), number(self.sizes.len()));
        let meaning = format!(" Each `[{}]` that [`{}`] takes.", self.sizes.join(", "), self.name);
        let mut items = quote! {
            #[doc = #meaning]
            pub const #list: &[[usize; #count]] = &[#(#all),*];
        };
        items.extend(self.functions(members));
        items
    }

    /// The members, and the function that chooses.
    pub fn functions(&self, members: Vec<Codelet>) -> TokenStream {
        let ident = |name: &str| quote::format_ident!("{name}");
        let Self { generics, explicit, summary, .. } = self;
        let names: Vec<_> = self.parameters.iter().map(|(name, _)| ident(name)).collect();
        let kinds = self.parameters.iter().map(|(_, kind)| kind);
        let parameters = quote!(#(#names: #kinds),*);

        let (mut items, mut arms) = (TokenStream::new(), Vec::new());
        for Codelet { sizes, computes, operations, body } in members {
            let suffix: String = sizes.iter().map(|size| format!("_{size}")).collect();
            let name = ident(&format!("{}{suffix}", self.name));
            let sizes: Vec<Literal> = sizes.into_iter().map(number).collect();
            let heading = doc_lines(&format!("{computes}\nOperations: {operations}."));
            // The inner function tells the compiler that the arrays do not overlap, which a
            // closure's captures do not.
            items.extend(quote! {
                #heading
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
        let summary = doc_lines(summary);
        quote! {
            #summary
            #[inline(always)]
            pub fn #name<#generics>(a: A, sizes: [usize; #count], #parameters) {
                match sizes { #(#arms,)* _ => unreachable!("the planner takes its sizes from the list") }
            }
            #items
        }
    }
}

/// A line of docs for each line of `text`.
fn doc_lines(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| format!(" {line}"));
    quote!(#(#[doc = #lines])*)
}

/// `count` and `noun`, in the plural unless there is one.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
