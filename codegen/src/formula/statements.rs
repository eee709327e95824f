//! The steps of a formula as statements, in Rust or in C.

use efmsig_engine::Expr;
use proc_macro2::TokenStream;

use super::inversion::{self, TIME, most_terms};
use super::{Formula, Operation, compensated};
use crate::error::MAX_FORMULA_OPERATIONS;
use crate::excerpt::portable_part;
use crate::{Error, Id};

/// How the statements are spelled.
#[derive(Clone, Copy)]
pub(super) enum Language<'a> {
    Rust,
    /// C, in which the portable routines have names that start with this.
    #[cfg_attr(not(feature = "source"), expect(dead_code, reason = "only files are written in C"))]
    C(&'a str),
}

impl Formula {
    /// The steps of `formulas`, if they are few enough to be written as source code.
    pub fn for_source(formulas: &[Expr]) -> Result<Self, Error> {
        let formula = Self::unproved(formulas)?;
        match formula.operations() + formula.node_counts().sum::<usize>() {
            operations if operations > MAX_FORMULA_OPERATIONS => {
                Err(Error::FormulaTooLarge { operations })
            }
            _ => formula.proved(formulas),
        }
    }
}

/// The portable Rust that the statements of `formulas` call.
pub(super) fn routines(formulas: &[&Formula]) -> Result<String, Error> {
    let most_nodes = formulas.iter().flat_map(|formula| formula.node_counts()).max();
    let mut steps = formulas.iter().flat_map(|formula| &formula.steps);
    let mut text = String::new();
    if most_nodes.is_some() || steps.any(|step| step.is_compensated) {
        text += &portable_part(compensated::SOURCE)?;
    }
    if let Some(count) = most_nodes {
        text += &format!(
            "\n/// The time at which Laplace transforms are inverted. Durations are rescaled to it.\n\
             const TIME: f64 = {TIME:?};\n\
             const MOST_NODES: usize = {count};\n\
             const MOST_TERMS: usize = {};\n\n{}",
            most_terms(count),
            portable_part(inversion::SOURCE)?
        );
    }
    Ok(text)
}

/// The body of a Rust function whose parameters are named as the symbols are, with its own copy of
/// the routines that it calls. `value` makes the last expression from those of the results.
pub fn rust_body(
    formula: &Formula,
    value: impl FnOnce(&[String]) -> String,
) -> Result<TokenStream, Error> {
    let (statements, results) = Writer { formula, language: Language::Rust }.statements();
    let (routines, statements) = (routines(&[formula])?, statements.join("\n"));
    let text = format!(
        "mod routines {{\n{routines}}}\nuse routines::*;\n{statements}\n{}",
        value(&results)
    );
    Ok(text.parse().expect("the statements are made of Rust's tokens"))
}

/// The lints that generated formulas are exempt from, as an attribute.
pub const ALLOW: &str = "#[allow(dead_code, non_snake_case, unreachable_pub, unused_imports, unused_parens, \
     unused_variables, clippy::all, clippy::pedantic)]";

pub(super) struct Writer<'a> {
    pub formula: &'a Formula,
    pub language: Language<'a>,
}

impl Writer<'_> {
    /// The statements, and then an expression for each result.
    pub fn statements(&self) -> (Vec<String>, Vec<String>) {
        let mut lines = Vec::new();
        for (id, step) in self.formula.steps.iter().enumerate() {
            let plain = |id: Id| self.plain(id);
            let value = match step.operation {
                Operation::Argument(_) | Operation::Number { .. } => continue,
                ref operation if step.is_compensated => self.multiply_add(operation),
                Operation::Add(a, b) => format!("{} + {}", plain(a), plain(b)),
                Operation::Mul(a, b) => format!("{} * {}", plain(a), plain(b)),
                Operation::Div(a, b) => format!("{} / {}", plain(a), plain(b)),
                Operation::Fma(a, b, c) => format!("{} * {} + {}", plain(a), plain(b), plain(c)),
                Operation::Invert { offset, ref nodes, ref numerator } => {
                    let (count, degree) = (nodes.len(), numerator.len() - 1);
                    let nodes = self.array(nodes.iter().map(|&id| plain(id)), false);
                    let numerator = self.array(numerator.iter().map(|&id| self.pair(id)), true);
                    let arguments =
                        format!("{}, {nodes}, {count}, {numerator}, {degree}", plain(offset));
                    self.call("invert_laplace", &arguments)
                }
            };
            lines.push(match self.language {
                Language::Rust => format!("let v_{id} = {value};"),
                Language::C(_) => {
                    format!("const {} v_{id} = {value};", self.c_type(step.is_compensated))
                }
            });
        }
        (lines, self.formula.results.iter().map(|&id| self.rounded(id)).collect())
    }

    fn multiply_add(&self, operation: &Operation) -> String {
        let number = |value: &str| self.call("compensated", &format!("{value}, 0.0"));
        let [a, b, c] = match *operation {
            Operation::Add(a, c) => [self.pair(a), number("1.0"), self.pair(c)],
            Operation::Mul(a, b) => [self.pair(a), self.pair(b), number("0.0")],
            Operation::Fma(a, b, c) => [a, b, c].map(|id| self.pair(id)),
            _ => unreachable!("only sums and products are compensated"),
        };
        self.call("multiply_add", &format!("{a}, {b}, {c}"))
    }

    /// A step as a plain number.
    fn rounded(&self, id: Id) -> String {
        let step = &self.formula.steps[id];
        match step.operation {
            Operation::Argument(place) => self.formula.symbols[place].to_string(),
            Operation::Number { value, .. } => format!("{value:?}"),
            _ if step.is_compensated => format!("v_{id}.value + v_{id}.error"),
            _ => format!("v_{id}"),
        }
    }

    /// The same as an operand.
    fn plain(&self, id: Id) -> String {
        let text = self.rounded(id);
        if self.formula.steps[id].is_compensated { format!("({text})") } else { text }
    }

    /// A step as a compensated number.
    fn pair(&self, id: Id) -> String {
        let step = &self.formula.steps[id];
        let error = match step.operation {
            _ if step.is_compensated => return format!("v_{id}"),
            Operation::Number { error, .. } => error,
            _ => 0.0,
        };
        self.call("compensated", &format!("{}, {error:?}", self.rounded(id)))
    }

    /// An array that the callee may overwrite.
    fn array(&self, entries: impl Iterator<Item = String>, is_compensated: bool) -> String {
        let entries = entries.collect::<Vec<_>>().join(", ");
        match self.language {
            Language::Rust => format!("&mut [{entries}]"),
            Language::C(_) => format!("({}[]){{{entries}}}", self.c_type(is_compensated)),
        }
    }

    fn c_type(&self, is_compensated: bool) -> String {
        if is_compensated { self.name("Compensated") } else { "double".into() }
    }

    fn call(&self, function: &str, arguments: &str) -> String {
        format!("{}({arguments})", self.name(function))
    }

    fn name(&self, item: &str) -> String {
        match self.language {
            Language::Rust => item.into(),
            Language::C(prefix) => format!("{prefix}_{item}"),
        }
    }
}
