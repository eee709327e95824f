//! The literals that fields hold. A macro cannot see constants, so nothing else is accepted.

use std::ops::RangeInclusive;

use efmsig_engine::{Rational, Ring, Word};
use syn::{BinOp, Expr, Lit, Result, UnOp};

use crate::call::at;

/// Drops parentheses, and the invisible ones that `macro_rules!` puts around its arguments.
fn bare(value: &Expr) -> &Expr {
    match value {
        Expr::Group(group) => bare(&group.expr),
        Expr::Paren(paren) => bare(&paren.expr),
        other => other,
    }
}

fn literal(value: &Expr) -> Option<&Lit> {
    if let Expr::Lit(literal) = bare(value) { Some(&literal.lit) } else { None }
}

/// A whole number within `range`. `what` names it in an error.
pub(crate) fn integer(value: &Expr, what: &str, range: RangeInclusive<usize>) -> Result<usize> {
    let expected =
        format!("{what} must be a whole number from {} to {}", range.start(), range.end());
    match literal(value) {
        Some(Lit::Int(digits)) => digits
            .base10_parse()
            .ok()
            .filter(|number| range.contains(number))
            .ok_or_else(|| at(value, expected)),
        _ => Err(at(value, format!("{expected}, written as a literal"))),
    }
}

pub(crate) fn boolean(value: &Expr, what: &str) -> Result<bool> {
    match literal(value) {
        Some(Lit::Bool(truth)) => Ok(truth.value),
        _ => Err(at(value, format!("{what} must be `true` or `false`"))),
    }
}

/// A string, as in `example`.
pub(crate) fn text(value: &Expr, example: &str) -> Result<String> {
    match literal(value) {
        Some(Lit::Str(text)) => Ok(text.value()),
        _ => Err(at(value, format!("expected text in quotes, such as `{example}`"))),
    }
}

/// An exact number such as `2`, `0.25` or `1/252`.
fn rational(value: &Expr) -> Result<Rational> {
    let digits = match (bare(value), literal(value)) {
        (_, Some(Lit::Int(number))) => number.base10_digits(),
        (_, Some(Lit::Float(number))) => number.base10_digits(),
        (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Neg(_)) => {
            return Ok(-rational(&unary.expr)?);
        }
        (Expr::Binary(binary), _) if matches!(binary.op, BinOp::Div(_)) => {
            let reciprocal = rational(&binary.right)?
                .inverse()
                .ok_or_else(|| at(&binary.right, "division by zero"))?;
            return Ok(rational(&binary.left)? * reciprocal);
        }
        _ => return Err(at(value, "expected a number such as `2`, `0.25` or `1/252`")),
    };
    digits.trim_end_matches('.').parse().map_err(|error| at(value, error))
}

/// An exact number that is not negative and within the range of `f64`.
pub(crate) fn magnitude(value: &Expr, what: &str) -> Result<Rational> {
    match rational(value)? {
        number if number.is_negative() => Err(at(value, format!("{what} must not be negative"))),
        number if number.is_zero() || number.to_f64().is_normal() => Ok(number),
        _ => Err(at(value, format!("{what} is outside the range of f64"))),
    }
}

/// The elements of `[a, b, …]`, of which there is at least one.
pub(crate) fn list<'a>(value: &'a Expr, example: &str) -> Result<Vec<&'a Expr>> {
    match bare(value) {
        Expr::Array(array) if !array.elems.is_empty() => Ok(array.elems.iter().collect()),
        _ => Err(at(value, format!("expected a list that is not empty, such as `{example}`"))),
    }
}

/// One rate for each of `letters` letters, from a list of that many, a list of one, or a number.
pub(crate) fn rates(value: &Expr, letters: usize) -> Result<Vec<Rational>> {
    let given =
        if matches!(bare(value), Expr::Array(_)) { list(value, "[1, 1/2]")? } else { vec![value] };
    let rates: Vec<Rational> =
        given.into_iter().map(|rate| magnitude(rate, "a rate")).collect::<Result<_>>()?;
    if rates.len() != 1 && rates.len() != letters {
        return Err(at(
            value,
            format!(
                "expected a rate for each of the {letters} letters, or 1 for all, got {}",
                rates.len()
            ),
        ));
    }
    Ok(rates.into_iter().cycle().take(letters).collect())
}

/// Distinct words over `letters`, none empty or longer than `depth`.
pub(crate) fn words(
    value: &Expr,
    letters: RangeInclusive<usize>,
    depth: usize,
) -> Result<Vec<Word>> {
    let mut words = Vec::new();
    for given in list(value, "[[1, 0], [1, 1]]")? {
        let read = |letter| integer(letter, "a letter", letters.clone());
        let spelled: Vec<usize> =
            list(given, "[1, 0]")?.into_iter().map(read).collect::<Result<_>>()?;
        let word = Word::new(&spelled).map_err(|error| at(given, error))?;
        if word.len() > depth {
            return Err(at(
                given,
                format!("this word has {} letters, more than the depth, {depth}", word.len()),
            ));
        } else if words.contains(&word) {
            return Err(at(given, "this word is listed twice"));
        }
        words.push(word);
    }
    Ok(words)
}
