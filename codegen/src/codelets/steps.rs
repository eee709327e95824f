//! Codelets that take the words below all prefixes of one length through one step.
//!
//! `state` and `decay` start with the first child of the first of the `prefixes`. `heads` and
//! `partials` are arrays with an entry a prefix, one after the other. `partials` has `S^a Δ^b` for
//! each split `ab`, and `tails`, a prefix at a time, where the children of `b` start in `weight`.

use efmsig_engine::form::{Twig, add_term};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{Family, Member};
use crate::emit::rust::{number, statements};
use crate::{Error, Graph, optimise};

/// The letters and heights of whole subtrees. With more letters, a loop over siblings is as fast.
const TWIGS: [[usize; 2]; 11] =
    [[1, 2], [1, 3], [1, 4], [2, 2], [2, 3], [2, 4], [3, 2], [3, 3], [4, 2], [5, 2], [6, 2]];
/// The longest siblings whose partial products stay in registers through that loop.
const LONGEST_LINE: usize = 6;
/// The most sums that one loop over the splits keeps in registers, of which AVX2 has 16.
const SUMS: usize = 14;

const WORD: Twig = Twig { roots: None, letters: 1, height: 1 };

pub(super) fn file() -> Result<TokenStream, Error> {
    let twigs = TWIGS.map(|[letters, height]| Twig { roots: None, letters, height });
    let (slice, generics) = (quote!(&[A::V]), quote!(A: Arith, T: Table<A>));
    let place =
        [("prefixes", quote!(usize)), ("state", quote!(&mut [A::V])), ("delta", slice.clone())];
    let equal = Family {
        name: "equal_twig".into(),
        summary: "One step with equal rates, on all words to some height below the prefixes.",
        sizes: &["letters", "height"],
        generics: quote!(A: Arith),
        explicit: None,
        parameters: [&place[..], &[("heads", slice.clone()), ("decay", slice.clone())]].concat(),
    };
    let splits = [("partials", slice), ("tails", quote!(&[u32]))];
    let weighted = Family {
        name: "weighted_twig".into(),
        summary: "One step with a rate a letter, on all words to some height below the prefixes.",
        generics,
        parameters: [&place[..], &splits, &[("decay", quote!(T)), ("weight", quote!(T))]].concat(),
        ..equal.clone()
    };
    let line = Family {
        name: "weighted_line".into(),
        summary: "One step with a rate a letter, on the children of the prefixes.",
        sizes: &["length"],
        ..weighted.clone()
    };
    let families = [
        equal.items(twigs.into_iter().map(equal_twig).collect::<Result<_, _>>()?),
        weighted.items(twigs.into_iter().map(weighted_twig).collect::<Result<_, _>>()?),
        line.items((1..=LONGEST_LINE).map(weighted_line).collect::<Result<_, _>>()?),
    ];
    let equal_word = statements(&optimise(&WORD.equal_step()?)?, &[]);
    let add = statements(&optimise(&add_term(1))?, &["weight"]);
    let weighted_word = statements(&optimise(&WORD.weighted_step()?)?, &["decay1"]);
    Ok(quote! {
        //! Codelets that take the words below all prefixes of one length through one step.
        use crate::{Arith, Table};

        /// One step with equal rates, on the children of the prefixes that `heads` has an entry for.
        #[inline(always)]
        pub(crate) fn equal_line<A: Arith>(
            a: A, state: &mut [A::V], delta: &[A::V], heads: &[A::V], decay: &[A::V],
        ) {
            for (children, heads) in state.chunks_exact_mut(delta.len()).zip(heads.chunks_exact(1)) {
                for (state1, delta) in children.chunks_exact_mut(1).zip(delta.chunks_exact(1)) {
                    #equal_word
                }
            }
        }

        /// What [`weighted_line`] does, for words of any length.
        #[inline(never)]
        pub(crate) fn weighted_word<A: Arith, T: Table<A>>(
            a: A, prefixes: usize, state: &mut [A::V], delta: &[A::V], partials: &[A::V],
            tails: &[u32], decay: T, weight: T,
        ) {
            a.run(#[inline(always)] move || {
                for (p, tails) in tails.chunks_exact(tails.len() / prefixes).enumerate() {
                    for i in 0..delta.len() {
                        let mut carry = [a.ratio(0, 1)];
                        for (k, &tail) in tails.iter().enumerate() {
                            let (partial, weight) = (&partials[k * prefixes + p..], weight.skip(tail as usize + i));
                            #add
                        }
                        let at = p * delta.len() + i;
                        let (state1, decay1, delta) = (&mut state[at..], decay.skip(at), &delta[i..]);
                        #weighted_word
                    }
                }
            });
        }

        #(#families)*
    })
}

fn equal_twig(twig: Twig) -> Result<Member, Error> {
    let graph = optimise(&twig.equal_step()?)?;
    let heads = (0..twig.height).map(|m| match m {
        0 => quote!(heads[p]),
        1 => quote!(heads[prefixes + p]),
        _ => {
            let m = number(m);
            quote!(heads[#m * prefixes + p])
        }
    });
    let ((levels, own), body) = (state_levels(twig), call(&graph, &[]));
    let (letters, height) = (number(twig.letters), number(twig.height));
    let body = quote! {
        #levels
        let delta: [A::V; #letters] = *delta.first_chunk().unwrap();
        let decay: [A::V; #height] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let heads = [#(#heads),*];
            #own
            #body
        }
    };
    Ok((
        vec![twig.letters, twig.height],
        format!("{} operations a prefix.", graph.operations()),
        body,
    ))
}

fn weighted_twig(twig: Twig) -> Result<Member, Error> {
    // Neighbouring words of one level, as the level and a range of it.
    let pieces = (1..=twig.height).flat_map(|length| {
        let count = twig.level(length);
        let size = count.div_ceil(count.div_ceil(SUMS));
        (0..count).step_by(size).map(move |from| (length, from, size.min(count - from)))
    });
    let mut loops: Vec<Vec<(usize, usize, usize)>> = Vec::new();
    for piece in pieces {
        match loops.last_mut() {
            Some(last) if last.iter().map(|piece| piece.2).sum::<usize>() + piece.2 <= SUMS => {
                last.push(piece);
            }
            _ => loops.push(vec![piece]),
        }
    }
    let count = number(twig.up_to(twig.height));
    let mut body = quote!(let mut carry = [a.ratio(0, 1); #count];);
    for pieces in loops {
        let mut terms = level_starts(twig, pieces.iter().map(|piece| piece.0).max().unwrap_or(1));
        for (length, from, count) in pieces {
            let (start, first) = (start(length), number(twig.up_to(length - 1) + from));
            let skipped = (from > 0).then(|| number(from)).into_iter();
            let add = statements(&optimise(&add_term(count))?, &["weight"]);
            terms.extend(quote!({
                let (carry, weight) = (&mut carry[#first..], weight.skip(#start #(+ #skipped)*));
                #add
            }));
        }
        body.extend(quote! {
            for (k, &tail) in tails.iter().enumerate() {
                let (partial, at) = ([partials[k * prefixes + p]], tail as usize);
                #terms
            }
        });
    }
    let graph = optimise(&twig.weighted_step()?)?;
    let (mut levels, own) = state_levels(twig);
    body.extend(own);
    let mut start = quote!(decay);
    for length in 1..=twig.height {
        let (name, count) =
            (format_ident!("{}", Twig::DECAY[length - 1]), number(twig.level(length)));
        levels.extend(quote!(let #name = #start;));
        body.extend(quote!(let #name = #name.skip(#count * p);));
        start = quote!(#name.skip(#count * prefixes));
    }
    body.extend(call(&graph, &[&Twig::DECAY[..], &["weight"]].concat()));
    let letters = number(twig.letters);
    let body = quote! {
        #levels
        let delta: [A::V; #letters] = *delta.first_chunk().unwrap();
        for (p, tails) in tails.chunks_exact(tails.len() / prefixes).enumerate() { #body }
    };
    let cost = format!("{} operations a prefix, and {count} for each split.", graph.operations());
    Ok((vec![twig.letters, twig.height], cost, body))
}

fn weighted_line(length: usize) -> Result<Member, Error> {
    let (add, step) = (optimise(&add_term(1))?, optimise(&WORD.weighted_step()?)?);
    let cost = format!("{} operations a word.", length * add.operations() + step.operations());
    let (add, step) = (statements(&add, &["weight"]), statements(&step, &["decay1"]));
    let (count, splits) = (number(length), (0..length).map(number).collect::<Vec<_>>());
    let body = quote! {
        let len = delta.len();
        let partials: [&[A::V]; #count] = std::array::from_fn(|k| &partials[k * prefixes..][..prefixes]);
        for (p, tails) in tails.as_chunks::<#count>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (&mut state[p * len..][..len], decay.skip(p * len).head(len));
            let partials = [#([partials[#splits][p]]),*];
            let weights = [#(weight.skip(tails[#splits] as usize).head(len)),*];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                #({
                    let (partial, weight) = (partials[#splits], weights[#splits].skip(i));
                    #add
                })*
                let (state1, decay1, delta) = (&mut state[i..], decay.skip(i), &delta[i..]);
                #step
            }
        }
    };
    Ok((vec![length], cost, body))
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
fn level_starts(twig: Twig, height: usize) -> TokenStream {
    let letters = number(twig.letters);
    let next = |length| {
        let (before, start) = (start(length - 1), start(length));
        quote!(let #start = (#before + 1) * #letters;)
    };
    (2..=height).map(next).collect()
}

/// The statements that cut `state` into its levels, and those that take the words below prefix `p`.
fn state_levels(twig: Twig) -> (TokenStream, TokenStream) {
    let level = |length: usize| {
        let (name, count) =
            (format_ident!("{}", Twig::STATE[length - 1]), number(twig.level(length)));
        let rest = if length < twig.height { quote!(state) } else { quote!(_) };
        let cut = quote! {
            let (#name, #rest) = state.split_at_mut(#count * prefixes);
            let #name = #name.as_chunks_mut::<#count>().0;
        };
        (cut, quote!(let #name = &mut #name[p];))
    };
    (1..=twig.height).map(level).unzip()
}
