//! The adjoints of the products that a step is made of.

use efmsig_engine::form::{scaling, tile};
use proc_macro2::TokenStream;
use quote::quote;

use super::family::{Codelet, Family, counted};
use crate::emit::rust::{RustWriter, number, statements};
use crate::{Error, Graph, optimise_adjoint};

/// The most rows whose adjoints are summed side by side, which hides the latency of the sums.
const ROWS: usize = 4;
/// The most columns whose factors stay in registers, with their adjoints, while the rows go by.
const COLUMNS: usize = 6;

pub(super) fn file() -> Result<TokenStream, Error> {
    let (read, written) = (quote!(&[A::V]), quote!(&mut [A::V]));
    let rows = Family {
        name: "outer_rows_adjoint".into(),
        summary: "The adjoint of `state += left ⊗ right` for a short `left`. Unless `BOTH`, only in `left`.".into(),
        sizes: &["rows"],
        generics: quote!(A: Arith, const BOTH: bool),
        explicit: Some(quote!(::<A, BOTH>)),
        parameters: vec![
            ("left", read.clone()),
            ("right", read.clone()),
            ("d_state", read),
            ("d_left", written.clone()),
            ("d_right", written),
        ],
    };
    let columns = Family {
        name: "outer_columns_adjoint".into(),
        summary: "The adjoint of `state += left ⊗ right` for a short `right`. Unless `BOTH`, only in `left`.".into(),
        sizes: &["columns"],
        ..rows.clone()
    };
    let rows = rows.items((1..=ROWS).map(outer_rows_adjoint).collect::<Result<_, _>>()?);
    let columns =
        columns.items((1..=COLUMNS).map(outer_columns_adjoint).collect::<Result<_, _>>()?);
    let (product, scaled) = (optimise_adjoint(&tile(1, 1))?, optimise_adjoint(&scaling())?);
    let product_cost = format!(" Operations: {}.", product.operations());
    let scaled_cost = format!(" Operations: {} for each entry.", scaled.operations());
    let product = RustWriter::new(&product).body();
    let scaled = statements(&scaled, &[]);
    Ok(quote! {
        //! The adjoints of the products that a step is made of.
        use efmsig_arith::Arith;

        /// The adjoint of `state += left · right`, on the first entry of each array.
        #[doc = #product_cost]
        #[inline(always)]
        pub fn product_adjoint<A: Arith>(
            a: A, left: &[A::V], right: &[A::V], d_state: &[A::V], d_left: &mut [A::V], d_right: &mut [A::V],
        ) {
            #product
        }

        /// The adjoint of `state *= factors`, entry by entry.
        #[doc = #scaled_cost]
        #[inline(always)]
        pub fn scaling_adjoint<A: Arith>(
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

fn outer_rows_adjoint(count: usize) -> Result<Codelet, Error> {
    let graph = optimise_adjoint(&tile(count, 1))?;
    let body = either(&graph, &["right", "d_right", "d_state"]);
    let len = number(count);
    let body = quote! {
        let columns = right.len();
        let left: [A::V; #len] = *left.first_chunk().unwrap();
        let (sums, right, d_right) = (d_left.first_chunk_mut().unwrap(), [right], [&mut d_right[..columns]]);
        let d_state: [&[A::V]; #len] = std::array::from_fn(|row| &d_state[row * columns..][..columns]);
        let mut d_left: [A::V; #len] = *sums;
        for t in 0..columns { #body }
        *sums = d_left;
    };
    Ok(Codelet {
        sizes: vec![count],
        computes: format!("The adjoint of an outer product of {}.", counted(count, "row")),
        operations: format!("{} for each column", graph.operations()),
        body,
    })
}

fn outer_columns_adjoint(count: usize) -> Result<Codelet, Error> {
    let graph = optimise_adjoint(&tile(1, count))?;
    let (body, len) = (either(&graph, &[]), number(count));
    let body = quote! {
        let (right, sums) = (*right.first_chunk::<#len>().unwrap(), d_right.first_chunk_mut().unwrap());
        let mut d_right: [A::V; #len] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<#len>().0) { #body }
        *sums = d_right;
    };
    Ok(Codelet {
        sizes: vec![count],
        computes: format!("The adjoint of an outer product of {}.", counted(count, "column")),
        operations: format!("{} for each row", graph.operations()),
        body,
    })
}

/// The statements of `graph` if `BOTH`, and otherwise those that the adjoint of `left` needs.
fn either(graph: &Graph, rows: &[&str]) -> TokenStream {
    let [both, left] = [graph, &graph.only("d_left")]
        .map(|graph| RustWriter { rows, ..RustWriter::new(graph) }.body());
    quote!(if BOTH { #both } else { #left })
}
