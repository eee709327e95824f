//! A syntax tree to its value.

use super::syntax::{Parser, Syntax, SyntaxKind};
use crate::{Error, Expr, Result, Ring, Symbol, Tensor, Word};

/// The functions that text may call, beyond those of [`Evaluator::call`]: the value for a name and
/// its arguments, or `None` if there is no such function.
pub(crate) type Functions<'a> = &'a dyn Fn(&str, &[Tensor<Expr>]) -> Option<Result<Tensor<Expr>>>;

/// A number stands for that multiple of the empty word, so every node has a tensor as its value.
pub(super) struct Evaluator<'a> {
    pub parser: &'a Parser,
    pub functions: Functions<'a>,
    /// Whether symbols and `exp` may occur.
    pub symbolic: bool,
}

fn constant(value: Expr) -> Tensor<Expr> {
    Tensor::term([], value)
}

impl Tensor<Expr> {
    /// The coefficient of the empty word, for a tensor that has no other.
    pub(crate) fn scalar(&self) -> Result<Expr> {
        match self.words().next_back().filter(|word| !word.is_empty()) {
            Some(word) => {
                Err(Error::invalid(format!("expected a coefficient, found the word {word}")))
            }
            None => Ok(self.coefficient(&Word::empty())),
        }
    }

    /// The magnitude of an exponent, and whether it is negative.
    pub(crate) fn exponent(&self) -> Result<(u32, bool)> {
        match self.scalar()?.to_rational().and_then(|value| value.to_i64()) {
            Some(value @ -9999..=9999) => Ok((value.unsigned_abs() as u32, value < 0)),
            _ => Err(Error::invalid("expected a whole exponent from -9999 to 9999")),
        }
    }
}

impl Evaluator<'_> {
    /// Points an error at `node`, unless it points somewhere already.
    pub fn at<T>(&self, node: &Syntax, result: Result<T>) -> Result<T> {
        result.map_err(|error| match error {
            Error::Parse { .. } => error,
            _ => self.parser.error(node.at, error),
        })
    }

    pub fn tensor(&self, node: &Syntax) -> Result<Tensor<Expr>> {
        let tensor = self.at(node, self.unplaced(node))?;
        self.at(node, Word::check_length("length of a word", tensor.depth()))?;
        Ok(tensor)
    }

    pub fn scalar(&self, node: &Syntax) -> Result<Expr> {
        self.at(node, self.tensor(node)?.scalar())
    }

    fn unplaced(&self, node: &Syntax) -> Result<Tensor<Expr>> {
        match &node.kind {
            SyntaxKind::Number(value) => Ok(constant(value.clone().into())),
            SyntaxKind::Word(word) => Ok(Tensor::word(word.clone())),
            SyntaxKind::Name(name) if self.symbolic => Ok(constant(name.parse::<Symbol>()?.into())),
            SyntaxKind::Name(name) => {
                Err(Error::invalid(format!("expected a number, found the name `{name}`")))
            }
            SyntaxKind::Sum(terms) => terms.iter().map(|term| self.tensor(term)).sum(),
            SyntaxKind::Product(factors) => {
                factors.iter().try_fold(Tensor::one(), |product, f| Ok(product * self.tensor(f)?))
            }
            SyntaxKind::Negative(inner) => Ok(-self.tensor(inner)?),
            SyntaxKind::Reciprocal(divisor) => Ok(constant(self.reciprocal(divisor)?)),
            SyntaxKind::Power(base, exponent) => match self.exponent(exponent)? {
                (power, true) => Ok(constant(self.reciprocal(base)?.pow(power))),
                (power, false) => match self.tensor(base)? {
                    base if base.depth() == 0 => Ok(constant(base.scalar()?.pow(power))),
                    base => {
                        Word::check_length("length of a word", base.depth() * power as usize)?;
                        base.pow(power)
                    }
                },
            },
            SyntaxKind::Call(name, arguments) => {
                let arguments: Vec<_> = arguments
                    .iter()
                    .map(|argument| self.tensor(argument))
                    .collect::<Result<_>>()?;
                (self.functions)(name, &arguments).unwrap_or_else(|| self.call(name, &arguments))
            }
        }
    }

    /// The functions that need neither rates nor a depth.
    fn call(&self, name: &str, arguments: &[Tensor<Expr>]) -> Result<Tensor<Expr>> {
        match (name, arguments) {
            ("exp", [_]) if !self.symbolic => {
                Err(Error::invalid("expected a rational number, found `exp`"))
            }
            ("exp", [exponent]) => Ok(constant(exponent.scalar()?.exp()?)),
            ("shuffle", [first, rest @ ..]) => {
                rest.iter().try_fold(first.clone(), |product, f| product.shuffle(f))
            }
            ("shuffle_pow", [base, exponent]) => match exponent.exponent()? {
                (power, false) => base.shuffle_pow(power),
                _ => Err(Error::invalid("shuffle_pow: expected an exponent of 0 or more")),
            },
            ("bracket", [a, b]) => Ok(a.bracket(b, usize::MAX)),
            ("projection", [a, suffixes]) => {
                Ok(suffixes.iter().map(|(u, c)| a.projection(u).scaled(c)).sum())
            }
            ("pair", [a, b]) => Ok(constant(a.pair(b))),
            _ => Err(Error::invalid(format!(
                "there is no function `{name}` of {} argument(s)",
                arguments.len()
            ))),
        }
    }

    fn exponent(&self, node: &Syntax) -> Result<(u32, bool)> {
        self.at(node, self.tensor(node)?.exponent())
    }

    /// `1 / node`, factor by factor, so that a factored denominator is never expanded.
    fn reciprocal(&self, node: &Syntax) -> Result<Expr> {
        if let SyntaxKind::Power(base, exponent) = &node.kind
            && let (power @ 1.., false) = self.exponent(exponent)?
        {
            return Ok(self.reciprocal(base)?.pow(power));
        }
        match &node.kind {
            SyntaxKind::Product(factors) => {
                factors.iter().map(|factor| self.reciprocal(factor)).product()
            }
            _ => self.at(node, Expr::one().divided_by(&self.scalar(node)?)),
        }
    }
}
