//! Reading words, numbers, formulas and functionals from text.

mod syntax;

use std::str::FromStr;

use syntax::{Kind, Node, Parser};

use crate::budget::limited;
use crate::{Error, Expr, Rational, Result, Ring, Symbol, Tensor, Values, Word};

/// A ring whose elements can be typed. An `Err` says why the ring has no such element.
trait Typed: Ring {
    fn named(name: &str) -> Result<Self, String>;
    fn exponential(&self) -> Result<Self, String>;
    fn rational(&self) -> Option<Rational>;
}

impl Typed for Rational {
    fn named(name: &str) -> Result<Self, String> {
        Err(format!("expected a number, found the name `{name}`"))
    }

    fn exponential(&self) -> Result<Self, String> {
        Err("expected a rational number, found `exp`".into())
    }

    fn rational(&self) -> Option<Rational> {
        Some(self.clone())
    }
}

impl Typed for Expr {
    fn named(name: &str) -> Result<Self, String> {
        name.parse::<Symbol>().map(Self::from).map_err(|error| error.to_string())
    }

    fn exponential(&self) -> Result<Self, String> {
        self.exp().map_err(|error| error.to_string())
    }

    fn rational(&self) -> Option<Rational> {
        self.to_rational()
    }
}

/// A number stands for that multiple of the empty word, so every node has a tensor as its value.
impl Parser {
    fn tensor<R: Typed>(&self, node: &Node) -> Result<Tensor<R>> {
        let here = |message| self.error(node.at, message);
        let constant = |value| Tensor::term([], value);
        let tensor = match &node.kind {
            Kind::Number(value) => constant(R::from_rational(value)),
            Kind::Word(word) => Tensor::word(word.clone()),
            Kind::Name(name) => constant(R::named(name).map_err(here)?),
            Kind::Sum(terms) => terms.iter().map(|term| self.tensor(term)).sum::<Result<_>>()?,
            Kind::Product(factors) => factors
                .iter()
                .try_fold(Tensor::one(), |product, f| Ok(product * self.tensor::<R>(f)?))?,
            Kind::Negative(inner) => -self.tensor(inner)?,
            Kind::Reciprocal(divisor) => constant(self.reciprocal(divisor)?),
            Kind::Power(base, exponent) => match self.exponent::<R>(exponent)? {
                (power, true) => constant(self.reciprocal::<R>(base)?.pow(power)),
                (power, false) => match self.tensor::<R>(base)? {
                    base if base.depth() == 0 => {
                        constant(base.coefficient(&Word::empty()).pow(power))
                    }
                    base => {
                        self.check_depth(node, base.depth().saturating_mul(power as usize))?;
                        base.pow(power)?
                    }
                },
            },
            Kind::Call(name, arguments) => match (name.as_str(), arguments.as_slice()) {
                ("exp", [exponent]) => {
                    constant(self.scalar::<R>(exponent)?.exponential().map_err(here)?)
                }
                ("shuffle", [a, b]) => self.tensor::<R>(a)?.shuffle(&self.tensor(b)?)?,
                ("bracket", [a, b]) => self.tensor::<R>(a)?.bracket(&self.tensor(b)?, usize::MAX),
                _ => {
                    return Err(here(format!(
                        "expected exp(a), shuffle(a, b) or bracket(a, b), found `{name}` with {} argument(s)",
                        arguments.len()
                    )));
                }
            },
        };
        self.check_depth(node, tensor.depth())?;
        Ok(tensor)
    }

    fn check_depth(&self, node: &Node, depth: usize) -> Result<()> {
        Word::check_length("length of a word", depth).map_err(|error| self.error(node.at, error))
    }

    fn scalar<R: Typed>(&self, node: &Node) -> Result<R> {
        let tensor = self.tensor::<R>(node)?;
        if tensor.depth() > 0 {
            return Err(self.error(node.at, "expected a coefficient, found a word"));
        }
        Ok(tensor.coefficient(&Word::empty()))
    }

    /// The magnitude of an exponent, and whether it is negative.
    fn exponent<R: Typed>(&self, node: &Node) -> Result<(u32, bool)> {
        let value = self.scalar::<R>(node)?.rational().and_then(|value| value.to_i64());
        match value {
            Some(value @ -9999..=9999) => Ok((value.unsigned_abs() as u32, value < 0)),
            _ => Err(self.error(node.at, "expected a whole exponent from -9999 to 9999")),
        }
    }

    /// `1 / node`, factor by factor, so that a factored denominator is never expanded.
    fn reciprocal<R: Typed>(&self, node: &Node) -> Result<R> {
        if let Kind::Power(base, exponent) = &node.kind
            && let (power @ 1.., false) = self.exponent::<R>(exponent)?
        {
            return Ok(self.reciprocal::<R>(base)?.pow(power));
        }
        match &node.kind {
            Kind::Product(factors) => factors
                .iter()
                .try_fold(R::one(), |product, f| Ok(product * self.reciprocal::<R>(f)?)),
            _ => match self.scalar::<R>(node)? {
                divisor if divisor.is_zero() => Err(self.error(node.at, "division by zero")),
                divisor => divisor.inverse().ok_or_else(|| {
                    self.error(node.at, "expected a product of linear forms as the divisor")
                }),
            },
        }
    }
}

fn read<T>(text: &str, evaluate: fn(&Parser, &Node) -> Result<T>) -> Result<T> {
    limited(|| {
        let mut parser = Parser::new(text);
        let tree = parser.whole(Parser::sum, "an operator (+, -, *, / or ^) or the end")?;
        evaluate(&parser, &tree)
    })
}

impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Parser::new(text).whole(Parser::word, "the end of the word")
    }
}

macro_rules! from_text {
    ($($ring:ty),*) => {$(
        impl FromStr for $ring {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self> {
                read(text, Parser::scalar)
            }
        }

        /// Reads a functional such as `2*[1,0] - 1/3*[1,1] + 0.25*[]`.
        impl FromStr for Tensor<$ring> {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self> {
                read(text, Parser::tensor)
            }
        }
    )*};
}
from_text!(Rational, Expr);

impl FromStr for Values {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        limited(|| {
            let mut parser = Parser::new(text);
            let pairs = parser.whole(Parser::assignments, "an operator, `,` or the end")?;
            pairs.iter().try_fold(Self::new(), |values, (name, value)| {
                let Kind::Name(symbol) = &name.kind else {
                    return Err(parser.error(name.at, "expected a symbol before `=`"));
                };
                let symbol = symbol.parse().map_err(|error| parser.error(name.at, error))?;
                values
                    .with(symbol, parser.scalar::<Expr>(value)?)
                    .map_err(|error| parser.error(name.at, error))
            })
        })
    }
}
