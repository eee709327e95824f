//! Rust statements that apply a graph many times in a row, with the loops exchanged.
//!
//! The repetitions become the innermost loop, so that the entries which a loop updates stay in
//! registers through all of them. Values that pass from an outer loop to an inner one wait in
//! `scratch`, which has a row for each repetition.

use efmsig_engine::form::Slot;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::rust::{RustWriter, declare, nest, number, value};
use crate::schedule::{Action, Schedule, schedule};
use crate::{Graph, Node};

/// The statements, and the length of a row of scratch.
pub(crate) struct Blocked {
    pub statements: TokenStream,
    pub row: usize,
}

/// Repeats `graph` once for each row of the array called `varying`.
pub(crate) fn repeated(graph: &Graph, varying: &str) -> Blocked {
    let (writer, plan) = (RustWriter::new(graph), schedule(graph));
    // An odd length spreads the rows over the cache.
    let row = plan.carried.len() | 1;
    let bounds = graph.arrays.iter().enumerate().map(|(array, declared)| {
        let (name, len) = (writer.name(array), number(declared.len));
        if declared.name == varying {
            quote!(let (steps, _) = #name.as_chunks::<#len>();)
        } else {
            writer.bound(array)
        }
    });
    let one_loop =
        |actions: &Vec<Action>| (repeated_loop(&writer, &plan, actions, varying), quote!());
    let body = nest(graph, plan.loops.iter().map(one_loop).collect());
    let rows = if plan.carried.is_empty() {
        quote!(let _ = scratch;)
    } else {
        let len = number(row);
        quote!(let rows = &mut scratch.as_chunks_mut::<#len>().0[..steps.len()];)
    };
    Blocked { statements: quote!(#(#bounds)* #rows #body), row }
}

/// The work of one loop, for all repetitions.
fn repeated_loop(
    writer: &RustWriter<'_>,
    plan: &Schedule,
    actions: &[Action],
    varying: &str,
) -> TokenStream {
    if actions.is_empty() {
        return TokenStream::new();
    }
    let updated: Vec<&Slot> = actions
        .iter()
        .filter_map(|action| if let Action::Store(slot, _) = action { Some(slot) } else { None })
        .collect();
    let register = |slot: &Slot| {
        updated.iter().position(|&other| other == slot).map(|index| format_ident!("r{index}"))
    };
    let in_row = |id| plan.carried.get_index_of(&id).map(number);

    let statements = actions.iter().map(|action| match *action {
        Action::Define(id) => {
            let name = value(id);
            let held =
                if let Node::Input(slot) = writer.graph.node(id) { register(slot) } else { None };
            let definition =
                held.map_or_else(|| writer.define(id), |register| quote!(#name = #register;));
            let export = in_row(id).map(|column| quote!(row[#column] = #name;));
            (Some(id), quote!(#definition #export))
        }
        Action::Import(id) => {
            let (name, column) = (value(id), in_row(id));
            (Some(id), quote!(#name = row[#column];))
        }
        Action::Store(ref slot, id) => {
            let (register, name) = (register(slot), value(id));
            (None, quote!(#register = #name;))
        }
        Action::Accumulate(..) => unreachable!("no adjoint is repeated"),
    });
    let statements = declare(statements.collect());
    let varying = format_ident!("{varying}");
    let header = if plan.carried.is_empty() {
        quote!(#varying in steps)
    } else {
        quote!((#varying, row) in steps.iter().zip(rows.iter_mut()))
    };
    let registers: Vec<_> = updated.iter().map(|slot| register(slot)).collect();
    let entries: Vec<_> = updated.iter().map(|slot| writer.entry(slot)).collect();
    quote! {
        #(let mut #registers = #entries;)*
        for #header { #statements }
        #(#entries = #registers;)*
    }
}
