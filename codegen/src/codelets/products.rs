//! Codelets that take adjoints back through the products that a step is made of.

use efmsig_engine::form::{scaling, tile};
use proc_macro2::TokenStream;
use quote::quote;

use super::{Family, Member};
use crate::emit::rust::{Writer, number, statements};
use crate::{Error, Graph, optimise_adjoint};

/// The most heads whose adjoints are summed side by side, which hides the latency of the sums.
const HEADS: usize = 4;
/// The most tails that stay in registers, with their adjoints, while the heads go by.
const TAILS: usize = 6;

pub(super) fn file() -> Result<TokenStream, Error> {
    let (read, written) = (quote!(&[A::V]), quote!(&mut [A::V]));
    let rows = Family {
        name: "rows_back".into(),
        summary: "The adjoints of a few heads and, if `BOTH`, of any tails, from those of their products.",
        sizes: &["heads"],
        generics: quote!(A: Arith, const BOTH: bool),
        explicit: Some(quote!(::<A, BOTH>)),
        parameters: vec![
            ("heads", read.clone()),
            ("tails", read.clone()),
            ("d_state", read),
            ("d_heads", written.clone()),
            ("d_tails", written),
        ],
    };
    let columns = Family {
        name: "columns_back".into(),
        summary: "The same for any heads and a few tails.",
        sizes: &["tails"],
        ..rows.clone()
    };
    let rows = rows.items((1..=HEADS).map(rows_back).collect::<Result<_, _>>()?);
    let columns = columns.items((1..=TAILS).map(columns_back).collect::<Result<_, _>>()?);
    let (product, scaled) = (optimise_adjoint(&tile(1, 1))?, optimise_adjoint(&scaling())?);
    let product = Writer::new(&product).body();
    let scaled = statements(&scaled, &[]);
    Ok(quote! {
        //! Codelets that take adjoints back through the products that a step is made of.
        use crate::Arith;

        /// Back through `state += head · tail`, on the first entry of each array.
        #[inline(always)]
        pub(crate) fn product_back<A: Arith>(
            a: A, heads: &[A::V], tails: &[A::V], d_state: &[A::V], d_heads: &mut [A::V], d_tails: &mut [A::V],
        ) {
            #product
        }

        /// Back through `state *= factors`, entry by entry.
        #[inline(always)]
        pub(crate) fn scaling_back<A: Arith>(
            a: A, state: &[A::V], factors: &[A::V], d_state: &mut [A::V], d_factors: &mut [A::V],
        ) {
            let values = state.chunks_exact(1).zip(factors.chunks_exact(1));
            let adjoints = d_state.chunks_exact_mut(1).zip(d_factors.chunks_exact_mut(1));
            for ((state, factors), (d_state, d_factors)) in values.zip(adjoints) {
                #scaled
            }
        }

        #rows
        #columns
    })
}

fn rows_back(count: usize) -> Result<Member, Error> {
    let graph = optimise_adjoint(&tile(count, 1))?;
    let body = either(&graph, &["tails", "d_tails", "d_state"]);
    let len = number(count);
    let body = quote! {
        let columns = tails.len();
        let heads: [A::V; #len] = *heads.first_chunk().unwrap();
        let (sums, tails, d_tails) = (d_heads.first_chunk_mut().unwrap(), [tails], [&mut d_tails[..columns]]);
        let d_state: [&[A::V]; #len] = std::array::from_fn(|row| &d_state[row * columns..][..columns]);
        let mut d_heads: [A::V; #len] = *sums;
        for t in 0..columns { #body }
        *sums = d_heads;
    };
    Ok((vec![count], format!("{} operations a column.", graph.operations()), body))
}

fn columns_back(count: usize) -> Result<Member, Error> {
    let graph = optimise_adjoint(&tile(1, count))?;
    let (body, len) = (either(&graph, &[]), number(count));
    let body = quote! {
        let (tails, sums) = (*tails.first_chunk::<#len>().unwrap(), d_tails.first_chunk_mut().unwrap());
        let mut d_tails: [A::V; #len] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<#len>().0) { #body }
        *sums = d_tails;
    };
    Ok((vec![count], format!("{} operations a row.", graph.operations()), body))
}

/// The statements of `graph` if `BOTH`, and otherwise those that the adjoints of the heads need.
fn either(graph: &Graph, rows: &[&str]) -> TokenStream {
    let [both, heads] =
        [graph, &graph.only("d_heads")].map(|graph| Writer { rows, ..Writer::new(graph) }.body());
    quote!(if BOTH { #both } else { #heads })
}
