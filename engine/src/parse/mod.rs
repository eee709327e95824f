//! Reading words, numbers, formulas and functionals from text.

mod evaluate;
mod syntax;

use std::collections::BTreeMap;
use std::str::FromStr;

use evaluate::{Evaluator, Functions};
use syntax::{Parser, Syntax, SyntaxKind};

use crate::budget::{limited, spend};
use crate::{Error, Expr, Rational, Result, Ring, Tensor, Value, Values, Word};

const NO_FUNCTIONS: Functions = &|_, _| None;

fn read<T>(
    text: &str,
    symbolic: bool,
    functions: Functions,
    finish: impl FnOnce(&Evaluator, &Syntax) -> Result<T>,
) -> Result<T> {
    limited(|| {
        let mut parser = Parser::new(text);
        let tree = parser.whole(Parser::sum, "an operator (+, -, *, / or ^) or the end")?;
        finish(&Evaluator { parser: &parser, functions, symbolic }, &tree)
    })
}

/// Reads a tensor whose text may call `functions`.
pub(crate) fn tensor_with(text: &str, functions: Functions) -> Result<Tensor<Expr>> {
    read(text, true, functions, |evaluator, tree| evaluator.tensor(tree))
}

impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new(text).whole(Parser::word, "the end of the word")
    }
}

impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = read(text, false, NO_FUNCTIONS, |evaluator, tree| evaluator.scalar(tree))?;
        Ok(number.to_rational().expect("text without symbols has a rational value"))
    }
}

impl FromStr for Expr {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, true, NO_FUNCTIONS, |evaluator, tree| evaluator.scalar(tree))
    }
}

/// Reads a functional such as `2*[1,0] - 1/3*[1,1] + 0.25*[]`.
impl FromStr for Tensor<Rational> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, false, NO_FUNCTIONS, |evaluator, tree| evaluator.tensor(tree)?.to_rational())
    }
}

/// Reads a functional such as `a*[1,0] + exp(-mu*t)*[1]`.
impl FromStr for Tensor<Expr> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        tensor_with(text, NO_FUNCTIONS)
    }
}

impl FromStr for Values {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        limited(|| {
            let mut parser = Parser::new(text);
            let pairs = parser.whole(Parser::assignments, "an operator, `,` or the end")?;
            let evaluator = Evaluator { parser: &parser, functions: NO_FUNCTIONS, symbolic: true };
            pairs.iter().try_fold(Self::new(), |values, (name, value)| {
                let SyntaxKind::Name(symbol) = &name.kind else {
                    return Err(parser.error(name.at, "expected a symbol before `=`"));
                };
                evaluator.at(
                    name,
                    symbol.parse().and_then(|symbol| values.with(symbol, evaluator.scalar(value)?)),
                )
            })
        })
    }
}

/// Text that names a `psi` is a polynomial, text with a word is a tensor, and other text is a formula.
impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().parse() {
            Ok(flag) => Ok(Self::Flag(flag)),
            _ if text.contains("psi") => {
                read(text, true, NO_FUNCTIONS, polynomial).map(Self::Polynomial)
            }
            _ if text.contains('[') => text.parse().map(Self::Tensor),
            _ => text.parse().map(Self::Expr),
        }
    }
}

/// Reads a sum of terms, each a formula times powers of unknowns such as `psi_1_0`.
fn polynomial(evaluator: &Evaluator, tree: &Syntax) -> Result<BTreeMap<Vec<Word>, Expr>> {
    let terms =
        if let SyntaxKind::Sum(terms) = &tree.kind { terms } else { std::slice::from_ref(tree) };
    let mut polynomial = BTreeMap::<Vec<Word>, Expr>::new();
    for term in terms {
        let mut words = Vec::new();
        let coefficient = take_unknowns(evaluator, term, &mut words)?;
        words.sort();
        *polynomial.entry(words).or_default() += coefficient;
    }
    polynomial.retain(|_, coefficient| !coefficient.is_zero());
    Ok(polynomial)
}

/// Moves the unknowns of a product to `words` and returns the rest.
fn take_unknowns(evaluator: &Evaluator, node: &Syntax, words: &mut Vec<Word>) -> Result<Expr> {
    let unknown = |node: &Syntax| -> Option<Word> {
        let SyntaxKind::Name(name) = &node.kind else { return None };
        let mut parts = name.split('_');
        parts.next().filter(|&stem| stem == "psi")?;
        parts.map(|letter| letter.parse().ok()).collect()
    };
    match &node.kind {
        SyntaxKind::Negative(inner) => return Ok(-take_unknowns(evaluator, inner, words)?),
        SyntaxKind::Product(factors) => {
            return factors.iter().map(|f| take_unknowns(evaluator, f, words)).product();
        }
        SyntaxKind::Power(base, exponent) => {
            match (unknown(base), evaluator.at(exponent, evaluator.tensor(exponent)?.exponent())?) {
                (Some(word), (power, false)) => {
                    spend(power as usize * (1 + word.len()));
                    words.extend(vec![word; power as usize]);
                }
                _ => return evaluator.scalar(node),
            }
        }
        _ => match unknown(node) {
            Some(word) => words.push(word),
            None => return evaluator.scalar(node),
        },
    }
    Ok(Expr::one())
}
