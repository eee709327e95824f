//! Writes the codelets that take the words below all prefixes of one length through one step. The
//! docs of the file that it writes explain their arguments.

use efmsig_engine::form::{Subtree, add_term};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::family::{Codelet, Family, counted};
use crate::emit::rust::{number, statements};
use crate::{Error, Graph, optimise};

/// The letters and heights of whole subtrees. With more letters, a loop over siblings is as fast.
const SUBTREES: [[usize; 2]; 11] =
    [[1, 2], [1, 3], [1, 4], [2, 2], [2, 3], [2, 4], [3, 2], [3, 3], [4, 2], [5, 2], [6, 2]];
/// The longest siblings whose partial products stay in registers through that loop.
const LONGEST_CHILDREN: usize = 6;
/// The most sums that one loop over the splits keeps in registers, of which AVX2 has 16.
const SUMS: usize = 14;

const WORD: Subtree = Subtree { roots: None, letters: 1, height: 1 };

pub(super) fn file() -> Result<TokenStream, Error> {
    let subtrees = SUBTREES.map(|[letters, height]| Subtree { roots: None, letters, height });
    let (slice, generics) = (quote!(&[A::V]), quote!(A: Arith, T: Table<A>));
    let place =
        [("prefixes", quote!(usize)), ("state", quote!(&mut [A::V])), ("delta", slice.clone())];
    let equal = Family {
        name: "equal_subtree".into(),
        summary: "One step with equal rates, on all words to some height below the prefixes."
            .into(),
        sizes: &["letters", "height"],
        generics: quote!(A: Arith),
        explicit: None,
        parameters: [&place[..], &[("partial_sums", slice.clone()), ("decay", slice.clone())]]
            .concat(),
    };
    let splits = [("partial_products", slice), ("suffixes", quote!(&[u32]))];
    let weighted = Family {
        name: "weighted_subtree".into(),
        summary: "One step with per-letter rates, on all words to some height below the prefixes."
            .into(),
        generics,
        parameters: [&place[..], &splits, &[("decay", quote!(T)), ("weight", quote!(T))]].concat(),
        ..equal.clone()
    };
    let children = Family {
        name: "weighted_children".into(),
        summary: "One step with per-letter rates, on the children of the prefixes.".into(),
        sizes: &["length"],
        ..weighted.clone()
    };
    let families = [
        equal.items(subtrees.into_iter().map(equal_subtree).collect::<Result<_, _>>()?),
        weighted.items(subtrees.into_iter().map(weighted_subtree).collect::<Result<_, _>>()?),
        children.items((1..=LONGEST_CHILDREN).map(weighted_children).collect::<Result<_, _>>()?),
    ];
    let (equal_step, weighted_step) =
        (optimise(&WORD.equal_step()?)?, optimise(&WORD.weighted_step()?)?);
    let add = optimise(&add_term(1))?;
    let equal_cost = format!(" Operations: {} for each word.", equal_step.operations());
    let weighted_cost = format!(
        " Operations: {} for each word, and {} for each split of its prefix.",
        weighted_step.operations(),
        add.operations()
    );
    let (equal_step, weighted_step) =
        (statements(&equal_step, &[]), statements(&weighted_step, &["decay1"]));
    let add = statements(&add, &["weight"]);
    Ok(quote! {
        //! Codelets that take the words below all prefixes of one length through one step.
        //!
        //! `state` and `decay` start with the first child of the first of the `prefixes`, and
        //! `delta` has the increment of each letter. What the prefixes hand down comes as arrays
        //! with an entry for each prefix `p`, one array after the other:
        //!
        //! - At equal rates, array `m` of `partial_sums` has `Σ_{p=ab} S^a Δ^b / (|b| + m)!`, from `m = 1`.
        //! - With per-letter rates, array `k` of `partial_products` has `S^a Δ^b` for the split `p = ab`
        //!   with `|a| = k`. `suffixes` has, a prefix at a time, where the children of each `b` start in
        //!   `weight`.
        use efmsig_arith::{Arith, Table};

        /// One step with equal rates, on the children of the prefixes that `partial_sums` has an
        /// entry for.
        #[doc = #equal_cost]
        #[inline(always)]
        pub fn equal_children<A: Arith>(
            a: A, state: &mut [A::V], delta: &[A::V], partial_sums: &[A::V], decay: &[A::V],
        ) {
            for (children, partial_sums) in state.chunks_exact_mut(delta.len()).zip(partial_sums.chunks_exact(1)) {
                for (state1, delta) in children.chunks_exact_mut(1).zip(delta.chunks_exact(1)) {
                    #equal_step
                }
            }
        }

        /// What [`weighted_children`] does, for words of any length.
        #[doc = #weighted_cost]
        #[inline(never)]
        pub fn weighted_long_children<A: Arith, T: Table<A>>(
            a: A, prefixes: usize, state: &mut [A::V], delta: &[A::V], partial_products: &[A::V],
            suffixes: &[u32], decay: T, weight: T,
        ) {
            a.run(#[inline(always)] move || {
                for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate() {
                    for i in 0..delta.len() {
                        let mut carry = [a.ratio(0, 1)];
                        for (k, &suffix) in suffixes.iter().enumerate() {
                            let (partial, weight) = (&partial_products[k * prefixes + p..], weight.skip(suffix as usize + i));
                            #add
                        }
                        let at = p * delta.len() + i;
                        let (state1, decay1, delta) = (&mut state[at..], decay.skip(at), &delta[i..]);
                        #weighted_step
                    }
                }
            });
        }

        #(#families)*
    })
}

fn equal_subtree(subtree: Subtree) -> Result<Codelet, Error> {
    let graph = optimise(&subtree.equal_step()?)?;
    let partial_sums = (0..subtree.height).map(|m| match m {
        0 => quote!(partial_sums[p]),
        1 => quote!(partial_sums[prefixes + p]),
        _ => {
            let m = number(m);
            quote!(partial_sums[#m * prefixes + p])
        }
    });
    let ((levels, own), body) = (state_levels(subtree), call(&graph, &[]));
    let (letters, height) = (number(subtree.letters), number(subtree.height));
    let body = quote! {
        #levels
        let delta: [A::V; #letters] = *delta.first_chunk().unwrap();
        let decay: [A::V; #height] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [#(#partial_sums),*];
            #own
            #body
        }
    };
    Ok(Codelet {
        sizes: vec![subtree.letters, subtree.height],
        computes: format!("One step with equal rates, on {}.", describe(subtree)),
        operations: format!("{} for each prefix", graph.operations()),
        body,
    })
}

fn describe(subtree: Subtree) -> String {
    let (words, letters) = (subtree.up_to(subtree.height), counted(subtree.letters, "letter"));
    format!("the {words} words to height {} below each prefix, for {letters}", subtree.height)
}

/// Neighbouring words of one level of a subtree.
struct WordRun {
    length: usize,
    from: usize,
    count: usize,
}

fn weighted_subtree(subtree: Subtree) -> Result<Codelet, Error> {
    // Each loop over the splits of the prefix sums the carries of as many runs as fit the
    // registers.
    let runs = (1..=subtree.height).flat_map(|length| {
        let count = subtree.level(length);
        let size = count.div_ceil(count.div_ceil(SUMS));
        (0..count).step_by(size).map(move |from| WordRun {
            length,
            from,
            count: size.min(count - from),
        })
    });
    let mut loops: Vec<Vec<WordRun>> = Vec::new();
    for run in runs {
        match loops.last_mut() {
            Some(last) if last.iter().map(|run| run.count).sum::<usize>() + run.count <= SUMS => {
                last.push(run);
            }
            _ => loops.push(vec![run]),
        }
    }
    let count = number(subtree.up_to(subtree.height));
    let mut body = quote!(let mut carry = [a.ratio(0, 1); #count];);
    for runs in loops {
        let mut terms = level_starts(subtree, runs.iter().map(|run| run.length).max().unwrap_or(1));
        for WordRun { length, from, count } in runs {
            let (start, first) = (start(length), number(subtree.up_to(length - 1) + from));
            let skipped = (from > 0).then(|| number(from)).into_iter();
            let add = statements(&optimise(&add_term(count))?, &["weight"]);
            terms.extend(quote!({
                let (carry, weight) = (&mut carry[#first..], weight.skip(#start #(+ #skipped)*));
                #add
            }));
        }
        body.extend(quote! {
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = ([partial_products[k * prefixes + p]], suffix as usize);
                #terms
            }
        });
    }
    let graph = optimise(&subtree.weighted_step()?)?;
    let (mut levels, own) = state_levels(subtree);
    body.extend(own);
    let mut start = quote!(decay);
    for length in 1..=subtree.height {
        let (name, count) =
            (format_ident!("{}", Subtree::DECAY[length - 1]), number(subtree.level(length)));
        levels.extend(quote!(let #name = #start;));
        body.extend(quote!(let #name = #name.skip(#count * p);));
        start = quote!(#name.skip(#count * prefixes));
    }
    body.extend(call(&graph, &[&Subtree::DECAY[..], &["weight"]].concat()));
    let letters = number(subtree.letters);
    let body = quote! {
        #levels
        let delta: [A::V; #letters] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate() { #body }
    };
    Ok(Codelet {
        sizes: vec![subtree.letters, subtree.height],
        computes: format!("One step with per-letter rates, on {}.", describe(subtree)),
        operations: format!(
            "{} for each prefix, and {count} for each split of it",
            graph.operations()
        ),
        body,
    })
}

fn weighted_children(length: usize) -> Result<Codelet, Error> {
    let (add, step) = (optimise(&add_term(1))?, optimise(&WORD.weighted_step()?)?);
    let operations = format!("{} for each word", length * add.operations() + step.operations());
    let (add, step) = (statements(&add, &["weight"]), statements(&step, &["decay1"]));
    let (count, splits) = (number(length), (0..length).map(number).collect::<Vec<_>>());
    let body = quote! {
        let len = delta.len();
        let partial_products: [&[A::V]; #count] = std::array::from_fn(|k| &partial_products[k * prefixes..][..prefixes]);
        for (p, suffixes) in suffixes.as_chunks::<#count>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (&mut state[p * len..][..len], decay.skip(p * len).head(len));
            let partial_products = [#([partial_products[#splits][p]]),*];
            let weights = [#(weight.skip(suffixes[#splits] as usize).head(len)),*];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                #({
                    let (partial, weight) = (partial_products[#splits], weights[#splits].skip(i));
                    #add
                })*
                let (state1, decay1, delta) = (&mut state[i..], decay.skip(i), &delta[i..]);
                #step
            }
        }
    };
    let computes = format!("One step with per-letter rates, on the words of length {length}.");
    Ok(Codelet { sizes: vec![length], computes, operations, body })
}

/// The statements of `graph` as a function and its call. The compiler then knows that the levels do
/// not overlap, and on one lane it can put siblings into a vector.
fn call(graph: &Graph, tables: &[&str]) -> TokenStream {
    let (parameters, arguments): (Vec<_>, Vec<_>) = (0..graph.arrays.len())
        .map(|array| {
            let name = format_ident!("{}", graph.arrays[array].name);
            match graph.writes(array) {
                true => (quote!(#name: &mut [A::V]), quote!(#name)),
                false if tables.iter().any(|table| name == table) => {
                    (quote!(#name: impl Table<A>), quote!(#name))
                }
                false => (quote!(#name: &[A::V]), quote!(&#name)),
            }
        })
        .unzip();
    let body = statements(graph, tables);
    quote! {
        #[inline(always)]
        fn step<A: Arith>(a: A, #(#parameters),*) { #body }
        step(a, #(#arguments),*);
    }
}

fn start(length: usize) -> Ident {
    if length == 1 { format_ident!("at") } else { format_ident!("at{length}") }
}

/// Where each level below `at` starts. The children of word `k` start at `(k + 1) · letters`.
fn level_starts(subtree: Subtree, height: usize) -> TokenStream {
    let letters = number(subtree.letters);
    let next = |length| {
        let (before, start) = (start(length - 1), start(length));
        quote!(let #start = (#before + 1) * #letters;)
    };
    (2..=height).map(next).collect()
}

/// The statements that cut `state` into its levels, and those that take the words below prefix `p`.
fn state_levels(subtree: Subtree) -> (TokenStream, TokenStream) {
    let level = |length: usize| {
        let (name, count) =
            (format_ident!("{}", Subtree::STATE[length - 1]), number(subtree.level(length)));
        let rest = if length < subtree.height { quote!(state) } else { quote!(_) };
        let cut = quote! {
            let (#name, #rest) = state.split_at_mut(#count * prefixes);
            let #name = #name.as_chunks_mut::<#count>().0;
        };
        (cut, quote!(let #name = &mut #name[p];))
    };
    (1..=subtree.height).map(level).unzip()
}
