//! Writes the codelets that keep a few words in registers through all the steps of a block, and
//! their adjoints. The docs of the files that it writes explain their arguments.

use efmsig_engine::form::{Form, Slot, Subtree, row_sum, tile};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::family::{Codelet, Family, counted};
use crate::emit::rust::{RustWriter, number};
use crate::{Error, Graph, Node, optimise, optimise_adjoint};

/// Sizes are those that fit the 16 registers of AVX2, with at most this many sums.
const SUMS: usize = 12;
/// The roots, letters and height of subtrees that end in the longest words.
const SUBTREES: [[usize; 3]; 7] =
    [[1, 1, 3], [1, 1, 4], [2, 2, 2], [1, 2, 3], [3, 3, 2], [1, 3, 3], [2, 4, 2]];
/// For 1 to 4 siblings, the longest that have a codelet with weights. Shapes with longer ones have
/// over 50,000 words, and take single steps.
const LONGEST_SIBLINGS: [usize; 4] = [1, 11, 8, 6];
/// With two letters, siblings up to this length have a codelet that updates their children too.
const LONGEST_WITH_CHILDREN: usize = 12;

/// Block codelets with the same inputs, and their forms.
struct BlockFamily {
    name: &'static str,
    summary: &'static str,
    sizes: &'static [&'static str],
    /// The arrays that are rows to read.
    inputs: &'static [&'static str],
    forms: Vec<BlockForm>,
}

/// What one codelet does in each step.
struct BlockForm {
    sizes: Vec<usize>,
    /// In words, for its heading.
    computes: String,
    form: Form,
}

/// A loop over the steps of a block.
struct StepLoop {
    /// In each step.
    operations: usize,
    code: TokenStream,
}

pub(super) fn file() -> Result<TokenStream, Error> {
    let mut items = TokenStream::new();
    for block in families()? {
        let (family, members) = (block.family(), block.members("Over a block", forward_loop)?);
        // The planner knows both sizes of `row`, and needs no list of them.
        items.extend(match block.name {
            "row" => family.functions(members),
            _ => family.items(members),
        });
    }
    Ok(quote! {
        //! Codelets that keep a few words in registers through all the steps of a block.
        //!
        //! What changes from step to step comes in rows, which have an entry `t` for each step. The
        //! inputs of a codelet start at `on.at` in `on.rows`, and it writes `on.below`. There is no
        //! fading here: the caller has faded the increments to the end of the block.
        use efmsig_arith::{Arith, Operands};
        #items
    })
}

pub(super) fn adjoint_file() -> Result<TokenStream, Error> {
    let mut items = TokenStream::new();
    for block in families()? {
        let mut family = block.family();
        family.name += "_adjoint";
        family.summary = format!("The adjoint of [`{0}`](crate::blocks::{0}).", block.name);
        family.parameters.push(("adjoints", quote!(OperandAdjoints<'_, A::V>)));
        items.extend(family.functions(block.members("The adjoint, over a block", backward_loop)?));
    }
    Ok(quote! {
        //! The adjoint of each block codelet, from the last step of a block to the first.
        //!
        //! `on` is as the codelet left it, except that one which hands nothing down has not been
        //! run. The adjoint of each operand is at the same place in `adjoints`.
        use efmsig_arith::{Arith, OperandAdjoints, Operands};
        #items
    })
}

impl BlockFamily {
    fn family(&self) -> Family {
        Family {
            name: self.name.into(),
            summary: format!("{}\nIts inputs are `{}`.", self.summary, self.inputs.join("`, `")),
            sizes: self.sizes,
            generics: quote!(A: Arith),
            explicit: None,
            parameters: vec![("on", quote!(Operands<'_, A::V>))],
        }
    }

    /// The codelets that `write` makes of the forms. The heading of each starts with `lead`.
    fn members(
        &self,
        lead: &str,
        write: fn(&Form, &[&str]) -> Result<StepLoop, Error>,
    ) -> Result<Vec<Codelet>, Error> {
        let member = |BlockForm { sizes, computes, form }: &BlockForm| {
            let StepLoop { operations, code } = write(form, self.inputs)?;
            Ok(Codelet {
                sizes: sizes.clone(),
                computes: format!("{lead}: {computes}."),
                operations: format!("{operations} for each step"),
                body: code,
            })
        };
        self.forms.iter().map(member).collect()
    }
}

fn families() -> Result<[BlockFamily; 5], Error> {
    // Only one letter has a lone sibling, and it takes a subtree where there is one.
    let branches =
        fitting(4, 6).filter(|&[roots, further]| !SUBTREES.contains(&[roots, 1, further + 1]));
    let alone = (1..)
        .zip(LONGEST_SIBLINGS)
        .flat_map(|(count, longest)| (1..=longest).map(move |length| [length, count, 1]));
    let with_children = (1..=LONGEST_WITH_CHILDREN).map(|length| [length, 2, 2]);
    Ok([
        BlockFamily {
            name: "tile",
            summary: "Sums the outer product of two sets of rows over the steps.",
            sizes: &["rows", "columns"],
            inputs: &["left", "right"],
            forms: fitting(4, 6).map(tile_form).collect(),
        },
        BlockFamily {
            name: "subtree",
            summary: "Equal rates, on some siblings and all the words below them.",
            sizes: &["roots", "letters", "height"],
            inputs: &["partial_sums", "roots", "delta"],
            forms: SUBTREES.into_iter().map(subtree_form).collect::<Result<_, _>>()?,
        },
        BlockFamily {
            name: "branch",
            summary: "Equal rates, on some siblings, which hand down their partial sums.",
            sizes: &["roots", "further"],
            inputs: &["partial_sums", "roots"],
            forms: branches.map(branch_form).collect::<Result<_, _>>()?,
        },
        BlockFamily {
            name: "siblings",
            summary: "Per-letter rates, on some siblings, or on all siblings and their children.",
            sizes: &["length", "count", "height"],
            inputs: &["partial_products", "delta", "own", "last"],
            forms: alone.chain(with_children).map(siblings_form).collect::<Result<_, _>>()?,
        },
        BlockFamily {
            name: "row",
            summary: "One row from the product of two, or from two such products.",
            sizes: &["products"],
            inputs: &["parent", "last", "own", "fraction"],
            forms: vec![row_form(false), row_form(true)],
        },
    ])
}

fn tile_form(sizes @ [rows, columns]: [usize; 2]) -> BlockForm {
    let computes = format!("`state += left ⊗ right`, a matrix of {rows} × {columns}");
    BlockForm { sizes: sizes.to_vec(), computes, form: tile(rows, columns) }
}

fn subtree_form(sizes @ [roots, letters, height]: [usize; 3]) -> Result<BlockForm, Error> {
    let subtree = Subtree { roots: Some(roots), letters, height };
    let computes = format!(
        "equal rates, on {} and height {height} for {}, which is {} words",
        counted(roots, "root"),
        counted(letters, "letter"),
        subtree.up_to(height)
    );
    Ok(BlockForm { sizes: sizes.to_vec(), computes, form: subtree.classical_step(0)? })
}

fn branch_form(sizes @ [roots, further]: [usize; 2]) -> Result<BlockForm, Error> {
    let form = Subtree { roots: Some(roots), letters: 1, height: 1 }.classical_step(further)?;
    let computes = format!(
        "equal rates, on {}, with partial sums for {} below",
        counted(roots, "sibling"),
        counted(further, "level")
    );
    Ok(BlockForm { sizes: sizes.to_vec(), computes, form })
}

fn siblings_form(sizes @ [length, count, height]: [usize; 3]) -> Result<BlockForm, Error> {
    let form = Subtree { roots: None, letters: count, height }.undecayed_step(length - 1)?;
    let children = if height > 1 { " and their children" } else { "" };
    let computes =
        format!("per-letter rates, on {} of length {length}{children}", counted(count, "sibling"));
    Ok(BlockForm { sizes: sizes.to_vec(), computes, form })
}

fn row_form(with_own: bool) -> BlockForm {
    let own = if with_own { " + own · fraction" } else { "" };
    let computes = format!("`below = parent · last{own}`");
    BlockForm { sizes: vec![1 + usize::from(with_own)], computes, form: row_sum(with_own) }
}

/// The pairs up to the given sizes whose product is at most [`SUMS`].
fn fitting(first: usize, second: usize) -> impl Iterator<Item = [usize; 2]> {
    (1..=first).flat_map(move |a| (1..=second.min(SUMS / a)).map(move |b| [a, b]))
}

/// The loop of `form` over the steps.
fn forward_loop(form: &Form, inputs: &[&str]) -> Result<StepLoop, Error> {
    let graph = optimise(form)?;
    Ok(StepLoop { operations: graph.operations(), code: looped(&graph, inputs, false) })
}

/// The loop of the adjoint. It finds the old values of the state in `below`. Codelets that have no
/// such output first write there the few that it reads.
fn backward_loop(form: &Form, inputs: &[&str]) -> Result<StepLoop, Error> {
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
    let backward = looped(&graph, inputs, true);
    let Some(len) = missing.iter().map(|old| old.offset + 1).max() else {
        return Ok(StepLoop { operations: graph.operations(), code: backward });
    };
    let mut taped = form.clone();
    taped.outputs.retain(|(slot, _)| missing.contains(slot));
    let below = taped.array("below", len);
    taped
        .outputs
        .extend(missing.into_iter().map(|old| (Slot::fixed(below, old.offset), old.into())));
    let StepLoop { operations, code: tape } = forward_loop(&taped, inputs)?;
    Ok(StepLoop { operations: operations + graph.operations(), code: quote!({ #tape } #backward) })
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
            Some(primal) => (quote!(adjoints), primal),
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
    let body = RustWriter { rows: &rows, cells: &cells, ..RustWriter::new(graph) }.body();
    let steps = if is_adjoint { quote!((0..steps).rev()) } else { quote!(0..steps) };
    quote! {
        let steps = on.steps();
        #before
        for t in #steps { #body }
        #after
    }
}
