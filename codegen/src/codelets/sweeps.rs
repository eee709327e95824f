//! Codelets that keep a few words in registers through all the steps of a block.
//!
//! What changes from step to step comes in rows. The rows that a codelet reads start at `at` in
//! `rows`, in the order of its family's inputs, and those that it writes are `below`. An adjoint finds
//! the adjoint of each at the same place in `back`.

use efmsig_engine::form::{Form, Slot, Twig, row_sum, tile};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Family, Member};
use crate::emit::rust::{Writer, number};
use crate::{Error, Graph, Node, optimise, optimise_adjoint};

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

/// Codelets with the same inputs, and their forms.
struct Kind {
    name: &'static str,
    summary: &'static str,
    sizes: &'static [&'static str],
    /// The arrays that are rows to read.
    inputs: &'static [&'static str],
    forms: Vec<(Vec<usize>, Form)>,
}

/// From a form and its inputs to a count of operations, and the code.
type Body = fn(&Form, &[&str]) -> Result<(usize, TokenStream), Error>;

/// The codelets, and their adjoints.
pub(super) fn files() -> Result<[TokenStream; 2], Error> {
    let (mut forward, mut backward) = (TokenStream::new(), TokenStream::new());
    for Kind { name, summary, sizes, inputs, forms } in kinds()? {
        let members = |body: Body| {
            let member = |(sizes, form): &(Vec<usize>, Form)| {
                let (operations, body) = body(form, inputs)?;
                Ok((sizes.clone(), format!("{operations} operations a step."), body))
            };
            forms.iter().map(member).collect::<Result<Vec<Member>, Error>>()
        };
        let (generics, on) = (quote!(A: Arith), ("on", quote!(Operands<'_, A::V>)));
        let family = Family {
            name: name.into(),
            summary,
            sizes,
            generics,
            explicit: None,
            parameters: vec![on],
        };
        forward.extend(match name {
            "row" => family.functions(members(sweep)?),
            _ => family.items(members(sweep)?),
        });
        let parameters = [family.parameters, vec![("back", quote!(Adjoints<'_, A::V>))]].concat();
        let family = Family { name: format!("{name}_back"), parameters, ..family };
        backward.extend(family.functions(members(sweep_back)?));
    }
    Ok([
        quote! {
            //! Codelets that keep a few words in registers through all the steps of a block.
            use crate::Arith;
            use crate::planner::Operands;
            #forward
        },
        quote! {
            //! The adjoint of each codelet of `sweeps`, from the last step of a block to the first.
            use crate::Arith;
            use crate::planner::{Adjoints, Operands};
            #backward
        },
    ])
}

fn kinds() -> Result<[Kind; 5], Error> {
    let subtree = |sizes @ [roots, letters, height]: [usize; 3]| {
        Ok((sizes.to_vec(), Twig { roots: Some(roots), letters, height }.classical_step(0)?))
    };
    let branch = |sizes @ [roots, further]: [usize; 2]| {
        let twig = Twig { roots: Some(roots), letters: 1, height: 1 };
        Ok((sizes.to_vec(), twig.classical_step(further)?))
    };
    // Only one letter has a lone sibling, and it takes a subtree where there is one.
    let branches =
        fitting(4, 6).filter(|&[roots, further]| !SUBTREES.contains(&[roots, 1, further + 1]));
    let weighted = (1..)
        .zip(LONGEST_SIBLINGS)
        .flat_map(|(count, longest)| (1..=longest).map(move |length| [length, count, 1]));
    let weighted = weighted.chain((1..=LONGEST_COUSINS).map(|length| [length, 2, 2]));
    let weighted = weighted.map(|sizes @ [length, letters, height]| {
        Ok((sizes.to_vec(), Twig { roots: None, letters, height }.undecayed_step(length - 1)?))
    });
    Ok([
        Kind {
            name: "tile",
            summary: "Sums the products of some rows with some others.",
            sizes: &["heads", "tails"],
            inputs: &["heads", "tails"],
            forms: fitting(4, 6).map(|[p, q]| (vec![p, q], tile(p, q))).collect(),
        },
        Kind {
            name: "subtree",
            summary: "Equal rates, on some siblings and all below them.",
            sizes: &["roots", "letters", "height"],
            inputs: &["heads", "roots", "delta"],
            forms: SUBTREES.into_iter().map(subtree).collect::<Result<_, Error>>()?,
        },
        Kind {
            name: "branch",
            summary: "Equal rates, on some siblings with further levels below.",
            sizes: &["roots", "further"],
            inputs: &["heads", "roots"],
            forms: branches.map(branch).collect::<Result<_, Error>>()?,
        },
        Kind {
            name: "siblings",
            summary: "A rate a letter, on some siblings, or on all and their children.",
            sizes: &["length", "count", "height"],
            inputs: &["heads", "delta", "own", "last"],
            forms: weighted.collect::<Result<_, Error>>()?,
        },
        Kind {
            name: "row",
            summary: "One row from the product of two, or from two such products.",
            sizes: &["products"],
            inputs: &["heads", "last", "own", "fraction"],
            forms: vec![(vec![1], row_sum(false)), (vec![2], row_sum(true))],
        },
    ])
}

/// The pairs up to the given sizes whose product is at most [`SUMS`].
fn fitting(first: usize, second: usize) -> impl Iterator<Item = [usize; 2]> {
    (1..=first).flat_map(move |a| (1..=second.min(SUMS / a)).map(move |b| [a, b]))
}

/// The loop of `form` over the steps, and its operations a step.
fn sweep(form: &Form, inputs: &[&str]) -> Result<(usize, TokenStream), Error> {
    let graph = optimise(form)?;
    Ok((graph.operations(), looped(&graph, inputs, false)))
}

/// The loop of the adjoint. It finds the old values of the state in `below`. Codelets that have no
/// such output first write there the few that it reads.
fn sweep_back(form: &Form, inputs: &[&str]) -> Result<(usize, TokenStream), Error> {
    let graph = optimise_adjoint(form)?;
    let array = |name: &str| form.arrays.iter().position(|array| array.name == name);
    let read = graph.nodes().filter_map(|node| match node {
        Node::Input(slot) if Some(slot.array) == array("state") => Some(slot.clone()),
        _ => None,
    });
    let is_handed_down = |old: &Slot| {
        let copy = array("below").map(|below| (Slot::fixed(below, old.offset), old.clone().into()));
        copy.is_some_and(|copy| form.outputs.contains(&copy))
    };
    let missing: Vec<Slot> = read.filter(|old| !is_handed_down(old)).collect();
    let back = looped(&graph, inputs, true);
    let Some(len) = missing.iter().map(|old| old.offset + 1).max() else {
        return Ok((graph.operations(), back));
    };
    let mut taped = form.clone();
    taped.outputs.retain(|(slot, _)| missing.contains(slot));
    let below = taped.array("below", len);
    taped
        .outputs
        .extend(missing.into_iter().map(|old| (Slot::fixed(below, old.offset), old.into())));
    let (operations, tape) = sweep(&taped, inputs)?;
    Ok((operations + graph.operations(), quote!({ #tape } #back)))
}

/// Binds the arrays of `graph`, runs it on each step, and puts back what it kept in registers.
fn looped(graph: &Graph, inputs: &[&str], is_adjoint: bool) -> TokenStream {
    let adjoints: Vec<String> = inputs.iter().map(|input| format!("d_{input}")).collect();
    let cells: Vec<&str> = adjoints.iter().map(String::as_str).collect();
    let mut rows = [inputs, &cells, &["below", "d_below"]].concat();
    rows.extend(is_adjoint.then_some("state"));
    let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
    for (index, array) in graph.arrays.iter().enumerate() {
        if !graph.reads(index) && !graph.writes(index) {
            continue;
        }
        let (name, len) = (format_ident!("{}", array.name), number(array.len));
        let (from, primal) = match array.name.strip_prefix("d_") {
            Some(primal) => (quote!(back), primal),
            None => (quote!(on), array.name.as_str()),
        };
        let mutable = graph.writes(index).then(|| quote!(mut));
        before.extend(
            match (primal, inputs.iter().position(|&input| input == primal).map(number)) {
                (_, Some(input)) => {
                    quote!(let #name = &#from.rows[on.at[#input] as usize..][..#len];)
                }
                ("below", _) => quote!(let #name = &mut #from.below[..#len];),
                _ if is_adjoint && array.name == "state" => quote!(let state = &on.below[..#len];),
                _ => {
                    let place = if primal == "weight" { quote!(weights) } else { quote!(state) };
                    let keep = quote!(*#from.#place.first_chunk_mut().unwrap() = #name;);
                    after.extend(mutable.is_some().then_some(keep));
                    quote!(let #mutable #name: [A::V; #len] = *#from.#place.first_chunk().unwrap();)
                }
            },
        );
    }
    let body = Writer { rows: &rows, cells: &cells, ..Writer::new(graph) }.body();
    let steps = if is_adjoint { quote!((0..steps).rev()) } else { quote!(0..steps) };
    quote! {
        let steps = on.steps();
        #before
        for t in #steps { #body }
        #after
    }
}
