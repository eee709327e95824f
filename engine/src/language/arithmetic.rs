//! The value of an expression.

use std::collections::BTreeSet;

use super::scope::{Scope, Symbols};
use crate::budget::spend;
use crate::parse::{Syntax, SyntaxKind};
use crate::{Error, Expr, Result, Ring, Tensor, Value, Values, Word};

/// Bounds the stack. One expression stays below this, but a chain of definitions need not.
const MAX_NESTING: usize = 400;

impl Value {
    /// The magnitude of an exponent, and whether it is negative.
    pub(super) fn exponent(&self) -> Result<(u32, bool)> {
        match self.scalar()?.to_rational().and_then(|value| value.to_i64()) {
            Some(value @ -9999..=9999) => Ok((value.unsigned_abs() as u32, value < 0)),
            _ => Err(Error::invalid("expected a whole exponent from -9999 to 9999")),
        }
    }
}

/// The sum of values of one shape. A formula beside a tensor is a multiple of the empty word.
pub(super) fn sum(terms: Vec<Value>) -> Result<Value> {
    let Some(first) = terms.first() else { return Ok(Expr::zero().into()) };
    if let Some(other) = terms.iter().find(|term| term.shape() != first.shape()) {
        return Err(Error::invalid(format!("cannot add {} and {}", first.kind(), other.kind())));
    }
    if let Value::Array(array) = first {
        let entry = |index: usize| sum(terms.iter().map(|t| t.entries()[index].clone()).collect());
        let entries = (0..array.entries().len()).map(entry).collect::<Result<_>>()?;
        return Value::shaped(array.shape(), entries);
    }
    if terms.iter().any(Value::has_words) {
        terms.iter().map(Value::tensor).sum::<Result<Tensor<Expr>>>().map(Value::Tensor)
    } else {
        terms.iter().map(Value::scalar).sum::<Result<Expr>>().map(Value::Expr)
    }
}

/// The tensor product. An array is multiplied entry by entry with what is not one.
pub(super) fn product(left: &Value, right: &Value) -> Result<Value> {
    match (left, right) {
        (Value::Array(_), Value::Array(_)) => {
            Err(Error::invalid("`*` does not multiply two arrays; dot(a, b) is the matrix product"))
        }
        (Value::Array(_), _) => left.map_entries(|entry| product(entry, right)),
        (_, Value::Array(_)) => right.map_entries(|entry| product(left, entry)),
        (Value::Expr(factor), other) | (other, Value::Expr(factor)) => {
            other.try_map(|c| Ok(c * factor))
        }
        _ => Ok((left.tensor()? * right.tensor()?).into()),
    }
}

impl Scope<'_> {
    /// The value of a whole expression. Where the values of symbols make a divisor zero, they go in
    /// last, so that the result is the limit.
    pub fn continued(&self, node: &Syntax) -> Result<Value> {
        let (mut result, mut freed) = (self.value(node), BTreeSet::new());
        loop {
            let vanishing = self.program.vanishing.take();
            if result.is_ok() || vanishing.is_subset(&freed) {
                return result;
            }
            freed.extend(vanishing);
            let general = self.freeing(&freed).and_then(|scope| scope.value(node));
            result = self.at(node.span, general.and_then(|value| self.substituted(&value)));
        }
    }

    pub fn value(&self, node: &Syntax) -> Result<Value> {
        let program = self.program;
        let outer = program.place.replace((self.source, node.span));
        let nesting = program.nesting.replace(program.nesting.get() + 1);
        spend(1);
        let value = match nesting {
            MAX_NESTING.. => Err(Error::too_large(format!(
                "with its definitions written out, the expression is nested past the limit of {MAX_NESTING} levels"
            ))),
            _ => self.unplaced(node).and_then(with_short_words),
        };
        program.nesting.set(nesting);
        program.place.set(outer);
        self.at(node.span, value)
    }

    pub fn scalar(&self, node: &Syntax) -> Result<Expr> {
        self.at(node.span, self.value(node)?.scalar())
    }

    fn values(&self, nodes: &[Syntax]) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(nodes.len());
        for node in nodes {
            values.push(self.value(node)?);
        }
        Ok(values)
    }

    fn unplaced(&self, node: &Syntax) -> Result<Value> {
        match &node.kind {
            SyntaxKind::Number(value) => Ok(Value::Expr(value.clone().into())),
            SyntaxKind::Word(word) => Ok(Value::Tensor(Tensor::word(word.clone()))),
            SyntaxKind::Name(name) => self.named(name),
            SyntaxKind::Call(name, arguments) => self.call(name, node.span, arguments),
            SyntaxKind::Array(entries) => self.values(entries).and_then(Value::vector),
            SyntaxKind::Sum(terms) => self.values(terms).and_then(sum),
            SyntaxKind::Product(factors) => self.product(factors),
            SyntaxKind::Negative(inner) => self.value(inner)?.try_map(|c| Ok(-c)),
            SyntaxKind::Reciprocal(divisor) => self.reciprocal(divisor).map(Value::Expr),
            SyntaxKind::Power(base, exponent) => self.power(base, exponent),
        }
    }

    fn product(&self, factors: &[Syntax]) -> Result<Value> {
        let mut value = self.value(&factors[0])?;
        for factor in &factors[1..] {
            value = product(&value, &self.value(factor)?)?;
        }
        Ok(value)
    }

    fn power(&self, base: &Syntax, exponent: &Syntax) -> Result<Value> {
        let (power, is_negative) = self.exponent(exponent)?;
        if is_negative {
            return Ok(self.reciprocal(base)?.pow(power).into());
        }
        match self.value(base)? {
            Value::Expr(base) => Ok(base.pow(power).into()),
            base => {
                let base = base.tensor()?;
                Word::check_length("length of a word", base.depth() * power as usize)?;
                base.pow(power).map(Value::Tensor)
            }
        }
    }

    pub fn exponent(&self, node: &Syntax) -> Result<(u32, bool)> {
        self.at(node.span, self.value(node)?.exponent())
    }

    /// `1 / node`, factor by factor, so that a factored denominator is never expanded.
    fn reciprocal(&self, node: &Syntax) -> Result<Expr> {
        if let SyntaxKind::Power(base, exponent) = &node.kind
            && let (power @ 1.., false) = self.exponent(exponent)?
        {
            return Ok(self.reciprocal(base)?.pow(power));
        }
        if let SyntaxKind::Product(factors) = &node.kind {
            return factors.iter().map(|factor| self.reciprocal(factor)).product();
        }
        let divisor = self.scalar(node)?;
        if divisor.is_zero()
            && self.symbols == Symbols::Valued
            && self.request.values != Values::new()
            && let Ok(general) = self.symbolic().value(node)
        {
            self.program.vanishing.borrow_mut().extend(general.symbols());
        }
        self.at(node.span, Expr::one().divided_by(&divisor))
    }
}

/// Refuses words that could not be read back.
fn with_short_words(value: Value) -> Result<Value> {
    Word::check_length("length of a word", value.depth())?;
    Ok(value)
}
