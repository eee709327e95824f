//! Codelets that keep a few words in registers through all the steps of a block.
//!
//! What changes from step to step comes in rows. The rows that a codelet reads start at `at` in
//! `rows`, in the order of its family's inputs, and those that it writes are `below`.

use efmsig_engine::form::{Array, Form, Twig, tile};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Family, Member};
use crate::emit::rust::{Writer, number};
use crate::{Error, optimise};

/// Sizes are those that fit the 16 registers of AVX2, with at most this many sums.
const SUMS: usize = 12;
/// The roots, letters and height of subtrees that end in the longest words.
const SUBTREES: [[usize; 3]; 7] =
    [[1, 1, 3], [1, 1, 4], [2, 2, 2], [1, 2, 3], [3, 3, 2], [1, 3, 3], [2, 4, 2]];
/// For 1 to 4 siblings, the longest that have a codelet with weights. Shapes with longer ones have
/// over 50,000 words, and take single steps.
const LONGEST_SIBLINGS: [usize; 4] = [1, 11, 8, 6];
/// With two letters, siblings up to this length can take their children along.
const LONGEST_COUSINS: usize = 12;

pub(super) fn file() -> Result<TokenStream, Error> {
    let subtree = |sizes @ [roots, letters, height]: [usize; 3]| {
        let form = Twig { roots: Some(roots), letters, height }.classical_step(0)?;
        member(&sizes, &form, &["heads", "roots", "delta"])
    };
    let branch = |sizes @ [roots, further]: [usize; 2]| {
        let form = Twig { roots: Some(roots), letters: 1, height: 1 }.classical_step(further)?;
        member(&sizes, &form, &["heads", "roots"])
    };
    // Only one letter has a lone sibling, and it takes a subtree where there is one.
    let branches =
        fitting(4, 6).filter(|&[roots, further]| !SUBTREES.contains(&[roots, 1, further + 1]));
    let tiles = fitting(4, 6)
        .map(|[rows, columns]| member(&[rows, columns], &tile(rows, columns), &["heads", "tails"]));
    let weighted = (1..)
        .zip(LONGEST_SIBLINGS)
        .flat_map(|(count, longest)| (1..=longest).map(move |length| [length, count, 1]));
    let weighted = weighted.chain((1..=LONGEST_COUSINS).map(|length| [length, 2, 2]));
    let weighted = weighted.map(|sizes @ [length, letters, height]| {
        let form = Twig { roots: None, letters, height }.undecayed_step(length - 1)?;
        member(&sizes, &form, &["heads", "delta", "own", "last"])
    });
    let families = [
        family("tile", "Sums the products of some rows with some others.", &["heads", "tails"])
            .items(tiles.collect::<Result<_, _>>()?),
        family(
            "subtree",
            "Equal rates, on some siblings and all below them.",
            &["roots", "letters", "height"],
        )
        .items(SUBTREES.into_iter().map(subtree).collect::<Result<_, _>>()?),
        family(
            "branch",
            "Equal rates, on some siblings with further levels below.",
            &["roots", "further"],
        )
        .items(branches.map(branch).collect::<Result<_, _>>()?),
        family(
            "siblings",
            "A rate a letter, on some siblings, or on all and their children.",
            &["length", "count", "height"],
        )
        .items(weighted.collect::<Result<_, _>>()?),
    ];
    Ok(quote! {
        //! Codelets that keep a few words in registers through all the steps of a block.
        use crate::Arith;
        use crate::planner::Operands;
        #(#families)*
    })
}

/// The pairs up to the given sizes whose product is at most [`SUMS`].
fn fitting(first: usize, second: usize) -> impl Iterator<Item = [usize; 2]> {
    (1..=first).flat_map(move |a| (1..=second.min(SUMS / a)).map(move |b| [a, b]))
}

fn family(name: &'static str, summary: &'static str, sizes: &'static [&'static str]) -> Family {
    let parameters = vec![("on", quote!(Operands<'_, A::V>))];
    Family { name, summary, sizes, generics: quote!(A: Arith), parameters }
}

/// The loop of `form` over the steps. `inputs` names the arrays that are rows to read.
fn member(sizes: &[usize], form: &Form, inputs: &[&str]) -> Result<Member, Error> {
    let graph = optimise(form)?;
    let rows = [inputs, &["below"]].concat();
    let writer = Writer { graph: &graph, tables: &[], rows: &rows };
    let bind = |(index, array): (usize, &Array)| {
        let (name, len) = (format_ident!("{}", array.name), number(array.len));
        match (array.name, inputs.iter().position(|&input| input == array.name).map(number)) {
            _ if !graph.reads(index) && !graph.writes(index) => quote!(),
            (_, Some(input)) => quote!(let #name = &on.rows[on.at[#input] as usize..][..#len];),
            ("below", _) => quote!(let below = &mut on.below[..#len];),
            ("state", _) => quote!(let mut state: [A::V; #len] = *on.state.first_chunk().unwrap();),
            ("weight", _) => quote!(let weight: [A::V; #len] = *on.weights.first_chunk().unwrap();),
            _ => quote!(),
        }
    };
    let (bindings, body) = (form.arrays.iter().enumerate().map(bind), writer.body());
    let body = quote! {
        let steps = on.steps();
        #(#bindings)*
        for t in 0..steps { #body }
        *on.state.first_chunk_mut().unwrap() = state;
    };
    Ok((sizes.to_vec(), format!("{} operations a step.", graph.operations()), body))
}
