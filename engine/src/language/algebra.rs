//! The functions of the tensor algebra, the operators of the paper, and the functions of arrays.

use super::arithmetic::{product, sum};
use super::call::{Call, Function, MANY};
use super::scope::Symbols;
use crate::budget::spend;
use crate::{Error, Expr, Result, Tensor, Value, lyndon_bracket, lyndon_words};

pub(super) const FUNCTIONS: &[Function] = &[
    Function::new("shuffle(a, b, …)", 1..=MANY, shuffle),
    Function::new("shuffle_pow(a, k)", 2..=2, shuffle_pow),
    Function::new("bracket(a, b)", 2..=2, |call| {
        Ok(call.tensor(0)?.bracket(&call.tensor(1)?, usize::MAX).into())
    }),
    Function::new("projection(a, word)", 2..=2, |call| {
        let suffixes = call.tensor(1)?;
        call.each(|a| {
            Ok(suffixes.iter().map(|(u, c)| a.projection(u).scaled(c)).sum::<Tensor<_>>())
        })
    }),
    Function::new("pair(a, b)", 2..=2, |call| {
        call.each(|a| call.value(1)?.map_entries(|b| Ok(a.pair(&b.tensor()?).into())))
    }),
    Function::new("l1_norm(a)", 1..=1, |call| {
        call.each(|a| {
            Ok(Expr::from(a.substitute(&call.request().values)?.to_rational()?.l1_norm()))
        })
    }),
    Function::new("truncate(a, n)", 2..=2, |call| call.value(0)?.truncated(call.count(1, 0)?)),
    Function::new("exp(a)", 1..=1, exp),
    Function::new("log(a)", 1..=1, |call| call.each(|a| a.log(call.depth()?))),
    Function::new("inverse(a)", 1..=1, |call| call.each(|a| a.inverse(call.depth()?))),
    Function::new("generator(a)", 1..=1, |call| call.each(|a| Ok(call.rates()?.generator(a)))),
    Function::new("generator_inverse(a)", 1..=1, |call| {
        call.each(|a| call.rates()?.generator_inverse(a))
    }),
    Function::new("decay(a, h)", 2..=2, |call| {
        call.at_time(1, &|h| call.each(|a| call.rates()?.decay(a, h)))
    }),
    Function::new("decay_integral(a, h)", 2..=2, |call| {
        call.at_time(1, &|h| call.each(|a| call.rates()?.decay_integral(a, h)))
    }),
    Function::new("picard(x, a)", 2..=2, |call| {
        Ok(call.rates()?.picard(&call.tensor(0)?, &call.tensor(1)?, usize::MAX)?.into())
    }),
    Function::new("lyndon([word])", 0..=1, lyndon),
    Function::new("words([n])", 0..=1, words),
    Function::new("entry(a, i, …)", 2..=MANY, entry),
    Function::new("sum(a)", 1..=1, |call| sum(call.value(0)?.entries().to_vec())),
    Function::new("dot(a, b)", 2..=2, dot),
];

fn shuffle(call: &Call) -> Result<Value> {
    let mut product = call.tensor(0)?;
    for index in 1..call.len() {
        product = product.shuffle(&call.tensor(index)?)?;
    }
    Ok(product.into())
}

fn shuffle_pow(call: &Call) -> Result<Value> {
    match call.at(1, call.value(1)?.exponent())? {
        (power, false) => call.each(|base| base.shuffle_pow(power)),
        _ => Err(Error::invalid("shuffle_pow: expected an exponent of 0 or more")),
    }
}

/// The exponential of a formula, or the series of a tensor.
fn exp(call: &Call) -> Result<Value> {
    call.value(0)?.map_entries(|a| match a.depth() {
        0 if call.scope.symbols == Symbols::Refused => {
            Err(Error::invalid("expected a rational number, found `exp`"))
        }
        0 if a.has_words() => Ok(Tensor::term([], a.scalar()?.exp()?).into()),
        0 => Ok(a.scalar()?.exp()?.into()),
        _ => Ok(a.tensor()?.exp(call.depth()?)?.into()),
    })
}

/// The bracket of one Lyndon word, of each in a vector, or of all to the depth.
fn lyndon(call: &Call) -> Result<Value> {
    let request = call.request();
    let words = match call.len() {
        0 => lyndon_words(request.letters()?, call.length()?)?,
        _ => call.words(0)?,
    };
    let brackets = words.iter().map(|word| Ok(lyndon_bracket(word)?.lift::<Expr>().into()));
    let brackets = brackets.collect::<Result<_>>()?;
    match call.len() {
        0 => Value::vector(brackets),
        _ => Value::shaped(call.value(0)?.shape(), brackets),
    }
}

/// The vector of all words to the given length, or to the depth.
fn words(call: &Call) -> Result<Value> {
    let request = call.request().clone().words(&[]);
    let depth = if call.len() == 0 { call.length() } else { call.count(0, 1) };
    let words = request.depth(depth?).word_list()?;
    Value::vector(words.into_iter().map(|word| Tensor::<Expr>::word(word).into()).collect())
}

/// An entry of an array, or with fewer indices a row. Indices count from 0.
fn entry(call: &Call) -> Result<Value> {
    let array = call.value(0)?;
    let (mut shape, mut entries) = (array.shape(), array.entries());
    for argument in 1..call.len() {
        let index = call.count(argument, 0)?;
        let message = match shape {
            [length, rest @ ..] if index < *length => {
                let stride = entries.len() / length;
                (shape, entries) = (rest, &entries[index * stride..][..stride]);
                continue;
            }
            [length, ..] => format!("expected an index from 0 to {}, found {index}", length - 1),
            [] => format!("there are too many indices for {}", array.kind()),
        };
        return call.at(argument, Err(Error::invalid(message)));
    }
    Value::shaped(shape, entries.to_vec())
}

/// The sum of products over the last index of the one array and the first of the other.
fn dot(call: &Call) -> Result<Value> {
    let (left, right) = (call.value(0)?, call.value(1)?);
    let (rows, length, columns) = match (left.shape(), right.shape()) {
        ([rows @ .., length], [same, columns @ ..]) if length == same => (rows, *length, columns),
        _ => {
            let (left, right) = (left.kind(), right.kind());
            return Err(Error::invalid(format!("dot: cannot multiply {left} and {right}")));
        }
    };
    let (width, mut entries) = (right.entries().len() / length, Vec::new());
    for row in left.entries().chunks(length) {
        for column in 0..width {
            spend(4 * length);
            let terms = row.iter().zip(right.entries()[column..].iter().step_by(width));
            entries.push(sum(terms.map(|(a, b)| product(a, b)).collect::<Result<_>>()?)?);
        }
    }
    Value::shaped(&[rows, columns].concat(), entries)
}
