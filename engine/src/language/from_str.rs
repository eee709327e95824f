//! Reading words, numbers, formulas and functionals from text.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::scope::{Scope, Symbols};
use super::statements::Interpreter;
use crate::budget::{limited, spend};
use crate::parse::{Parser, Source, Syntax, SyntaxKind};
use crate::{Error, Expr, Rational, Request, Result, Ring, Tensor, Value, Values, Word};

/// Runs `work` on a text that is not made of statements.
fn read<T>(text: &str, work: fn(&mut Parser, &Scope) -> Result<T>) -> Result<T> {
    limited(|| {
        let mut interpreter = Interpreter::new(&Request::new(), Symbols::Valued)?;
        interpreter.open(Source::new(text));
        work(&mut Parser::new(interpreter.source()), &interpreter.scope())
    })
}

impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new(&Source::new(text)).whole(Parser::word, "the end of the word")
    }
}

impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Request::new().read_as(text, Symbols::Refused, |value| {
            let number = value.scalar()?;
            number
                .to_rational()
                .ok_or_else(|| Error::invalid(format!("expected a number, found {number}")))
        })
    }
}

/// Reads the text of [`Request::evaluate`], such as `1/(l0 + l1)` or `moment([1,0], 2, h)`.
impl FromStr for Expr {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Request::new().read_as(text, Symbols::Valued, Value::scalar)
    }
}

/// Reads a functional such as `2*[1,0] - 1/3*[1,1] + 0.25*[]`.
impl FromStr for Tensor<Rational> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Request::new().read_as(text, Symbols::Refused, |value| value.tensor()?.to_rational())
    }
}

/// Reads a functional such as `a*[1,0] + exp(-mu*t)*[1]`.
impl FromStr for Tensor<Expr> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Request::new().read_as(text, Symbols::Valued, Value::tensor)
    }
}

impl FromStr for Values {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, |parser, scope| {
            let pairs = parser.whole(Parser::assignments, "an operator, `,` or the end")?;
            pairs.iter().try_fold(Self::new(), |values, (name, value)| {
                let symbol =
                    name.name().ok_or_else(|| Error::invalid("expected a symbol before `=`"));
                let symbol = symbol.and_then(str::parse);
                scope.at(
                    name.span,
                    symbol.and_then(|symbol| values.with(symbol, scope.scalar(value)?)),
                )
            })
        })
    }
}

/// An expression that names a `psi` is a polynomial, and one with a word is a tensor.
impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().parse() {
            Ok(flag) => Ok(Self::Flag(flag)),
            _ if text.contains("psi") && !text.contains(['=', '#']) => {
                read(text, |parser, scope| {
                    let tree =
                        parser.whole(Parser::sum, "an operator (+, -, *, / or ^) or the end")?;
                    polynomial(scope, &tree).map(Self::Polynomial)
                })
            }
            _ => Request::new().read_as(text, Symbols::Valued, |value| Ok(value.clone())),
        }
    }
}

/// Reads a sum of terms, each a formula times powers of unknowns such as `psi_1_0`.
fn polynomial(scope: &Scope, tree: &Syntax) -> Result<BTreeMap<Vec<Word>, Expr>> {
    let terms =
        if let SyntaxKind::Sum(terms) = &tree.kind { terms } else { std::slice::from_ref(tree) };
    let mut polynomial = BTreeMap::<Vec<Word>, Expr>::new();
    for term in terms {
        let mut words = Vec::new();
        let coefficient = take_unknowns(scope, term, &mut words)?;
        words.sort();
        *polynomial.entry(words).or_default() += coefficient;
    }
    polynomial.retain(|_, coefficient| !coefficient.is_zero());
    Ok(polynomial)
}

/// Moves the unknowns of a product to `words` and returns the rest.
fn take_unknowns(scope: &Scope, node: &Syntax, words: &mut Vec<Word>) -> Result<Expr> {
    let unknown = |node: &Syntax| -> Option<Word> {
        let SyntaxKind::Name(name) = &node.kind else { return None };
        let mut parts = name.split('_');
        parts.next().filter(|&stem| stem == "psi")?;
        parts.map(|letter| letter.parse().ok()).collect()
    };
    match &node.kind {
        SyntaxKind::Negative(inner) => return Ok(-take_unknowns(scope, inner, words)?),
        SyntaxKind::Product(factors) => {
            return factors.iter().map(|f| take_unknowns(scope, f, words)).product();
        }
        SyntaxKind::Power(base, exponent) => match (unknown(base), scope.exponent(exponent)?) {
            (Some(word), (power, false)) => {
                spend(power as usize * (1 + word.len()));
                words.extend(vec![word; power as usize]);
            }
            _ => return scope.scalar(node),
        },
        _ => match unknown(node) {
            Some(word) => words.push(word),
            None => return scope.scalar(node),
        },
    }
    Ok(Expr::one())
}
