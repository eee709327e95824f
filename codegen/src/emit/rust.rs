//! Rust statements for a graph, generic over the runtime's `Arith`.
//!
//! The code expects the token in `a` and each array under its name: a slice of `A::V`, or a
//! `Table` if the caller says so.

use efmsig_engine::Rational;
use efmsig_engine::form::Slot;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::schedule::{Action, RELOAD_DISTANCE, Schedule, schedule};
use crate::{Graph, Id, Node};

/// The statements that compute all outputs once. `tables` names the arrays that are tables.
pub(crate) fn statements(graph: &Graph, tables: &[&str]) -> TokenStream {
    let writer = RustWriter { tables, ..RustWriter::new(graph) };
    [writer.bounds(), writer.body()].into_iter().collect()
}

/// Joins statements, of which those that come with a node start by assigning it.
///
/// Each `let` opens a scope, and thousands of nested scopes overflow the compiler's stack when it
/// writes debug information. So a long body declares its values a group at a time. Groups are
/// well short of the distance at which an input is read again, so none uses both readings.
pub(super) fn declare(statements: Vec<(Option<Id>, TokenStream)>) -> TokenStream {
    const LONG: usize = 1024;
    let size = if statements.len() > LONG { RELOAD_DISTANCE / 2 } else { 1 };
    let group = |group: &[(Option<Id>, TokenStream)]| {
        let names: Vec<Ident> = group.iter().filter_map(|(id, _)| id.map(value)).collect();
        let code = group.iter().map(|(_, code)| code);
        match (group, names.len()) {
            (_, 0) => quote!(#(#code)*),
            ([_], _) => quote!(let #(#code)*),
            _ => quote!(let (#(#names,)*); #(#code)*),
        }
    };
    statements.chunks(size).map(group).collect()
}

/// Puts the code of each loop between the two parts of the one before it.
pub(super) fn nest(graph: &Graph, mut bodies: Vec<(TokenStream, TokenStream)>) -> TokenStream {
    let (innermost, _) = bodies.pop().unwrap_or_default();
    bodies.into_iter().enumerate().rev().fold(innermost, |inner, (depth, (before, after))| {
        let (counter, count) = (counter(depth), number(graph.loops[depth]));
        quote!(#before for #counter in 0..#count { #inner } #after)
    })
}

/// Writes the parts of statements.
pub(crate) struct RustWriter<'a> {
    pub graph: &'a Graph,
    pub tables: &'a [&'a str],
    /// The arrays whose entries are rows with a value per step, of which the code takes number `t`.
    pub rows: &'a [&'a str],
    /// The arrays of `Cell`s, which may overlap.
    pub cells: &'a [&'a str],
}

impl<'a> RustWriter<'a> {
    /// The writer for plain slices.
    pub fn new(graph: &'a Graph) -> Self {
        Self { graph, tables: &[], rows: &[], cells: &[] }
    }

    /// Cuts each array to its length.
    pub fn bounds(&self) -> TokenStream {
        (0..self.graph.arrays.len()).map(|array| self.bound(array)).collect()
    }

    /// Computes all outputs once.
    pub fn body(&self) -> TokenStream {
        let Schedule { loops, totals, epilogues, .. } = schedule(self.graph);
        let block = |actions: Vec<Action>| {
            declare(actions.into_iter().map(|action| self.statement(action)).collect())
        };
        let one_loop = |((before, totals), after): ((_, Vec<Id>), _)| {
            let (before, totals) = (block(before), totals.into_iter().map(value));
            (quote!(#before #(let mut #totals = a.ratio(0, 1);)*), block(after))
        };
        nest(self.graph, loops.into_iter().zip(totals).zip(epilogues).map(one_loop).collect())
    }

    /// The code of an action, and the node that it defines.
    fn statement(&self, action: Action) -> (Option<Id>, TokenStream) {
        match action {
            Action::Define(id) => (Some(id), self.define(id)),
            Action::Import(_) => (None, TokenStream::new()),
            Action::Store(slot, id) => {
                let (entry, value) = (self.entry(&slot), value(id));
                match self.is_among(self.cells, slot.array) {
                    true => (None, quote!(#entry.set(#value);)),
                    false => (None, quote!(#entry = #value;)),
                }
            }
            Action::Accumulate(total, term) => {
                let (total, term) = (value(total), value(term));
                (None, quote!(#total = a.add(#total, #term);))
            }
        }
    }

    pub fn name(&self, array: usize) -> Ident {
        format_ident!("{}", self.graph.arrays[array].name)
    }

    fn is_among(&self, names: &[&str], array: usize) -> bool {
        names.contains(&self.graph.arrays[array].name.as_str())
    }

    /// Cuts an array to its length. That is the only bounds check left after optimisation.
    pub fn bound(&self, array: usize) -> TokenStream {
        let (name, len) = (self.name(array), number(self.graph.arrays[array].len));
        if self.graph.writes(array) {
            quote!(let #name = &mut #name[..#len];)
        } else if !self.graph.reads(array) {
            quote!(let _ = #name;)
        } else if self.is_among(self.tables, array) {
            quote!(let #name = #name.head(#len);)
        } else {
            quote!(let #name = &#name[..#len];)
        }
    }

    pub fn entry(&self, slot: &Slot) -> TokenStream {
        let parts = super::index_terms(slot).map(|(factor, depth)| {
            match (number(factor), depth.map(counter)) {
                (_, Some(counter)) if factor == 1 => quote!(#counter),
                (factor, Some(counter)) => quote!(#factor * #counter),
                (offset, None) => quote!(#offset),
            }
        });
        let name = self.name(slot.array);
        if self.is_among(self.tables, slot.array) {
            quote!(#name.at(a, #(#parts)+*))
        } else if self.is_among(self.rows, slot.array) {
            quote!(#name[#(#parts)+*][t])
        } else {
            quote!(#name[#(#parts)+*])
        }
    }

    /// The assignment of a node, which [`declare`] completes.
    pub fn define(&self, id: Id) -> TokenStream {
        let node = self.graph.node(id);
        let operands = node.operands().into_iter().map(value);
        let expression = match node {
            Node::Input(slot) if self.is_among(self.cells, slot.array) => {
                let entry = self.entry(slot);
                quote!(#entry.get())
            }
            Node::Input(slot) => self.entry(slot),
            Node::Constant(number) => constant(number),
            Node::Add(..) => quote!(a.add(#(#operands),*)),
            Node::Mul(..) => quote!(a.mul(#(#operands),*)),
            Node::Div(..) => quote!(a.div(#(#operands),*)),
            Node::Fma(..) => quote!(a.fma(#(#operands),*)),
            Node::Total(_) => unreachable!("a total is accumulated, not defined"),
        };
        let name = value(id);
        quote!(#name = #expression;)
    }
}

/// The numerator and the denominator of `number`, if one division of floats rounds it correctly.
pub(crate) fn as_ratio(number: &Rational) -> Option<[i64; 2]> {
    let small = |part: Rational| part.to_i64().filter(|part| part.unsigned_abs() <= 1 << 53);
    Some([small(number.numerator())?, small(number.denominator())?])
}

/// A ratio where that can be, since that keeps the number exact in an exact `Arith`.
fn constant(number: &Rational) -> TokenStream {
    match as_ratio(number).map(|parts| parts.map(Literal::i64_unsuffixed)) {
        Some([numerator, denominator]) => quote!(a.ratio(#numerator, #denominator)),
        None => {
            let rounded = float(number.to_f64());
            quote!(a.splat(#rounded))
        }
    }
}

/// An expression for `value`, which is not NaN.
pub(crate) fn float(value: f64) -> TokenStream {
    let sign = value.is_sign_negative().then(|| quote!(-));
    let size: TokenStream = match format!("{:?}", value.abs()).parse() {
        Ok(digits) if value.is_finite() => digits,
        _ => quote!(f64::INFINITY),
    };
    quote!(#sign #size)
}

pub(crate) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(super) fn value(id: Id) -> Ident {
    format_ident!("v{id}")
}

fn counter(depth: usize) -> Ident {
    format_ident!("i{depth}")
}
