//! Derivatives, substitution, limits and integrals.
//!
//! Each evaluates its first argument with the variable freed of any value, so that `diff(e, h)` at
//! `h=1` is the derivative there and not 0.

use std::collections::{BTreeMap, BTreeSet};

use super::arithmetic::sum;
use super::call::{Call, Function, MANY};
use super::scope::{Scope, Symbols};
use crate::budget::spend;
use crate::parse::{Syntax, SyntaxKind};
use crate::{Error, Expr, Result, Ring, Symbol, Value};

pub(super) const FUNCTIONS: &[Function] = &[
    Function::new("diff(a, symbol[, k], …)", 2..=MANY, |call| with_values(call, diff)),
    Function::new("gradient(a, symbol, …)", 2..=MANY, |call| with_values(call, gradient)),
    Function::new("subs(a, symbol, value, …)", 3..=MANY, |call| with_values(call, subs)),
    Function::new("limit(a, symbol, point)", 3..=3, |call| with_values(call, limit)),
    Function::new("integrate(a, symbol[, from, to])", 2..=4, |call| with_values(call, integrate)),
];

/// Runs `function` where typed symbols have their values, which can decide a limit. Where they
/// were being kept, `t` still is, because an Itô decomposition may be about to differentiate in it.
pub(super) fn with_values(call: &Call, function: fn(&Call) -> Result<Value>) -> Result<Value> {
    if call.scope.symbols == Symbols::Valued {
        return function(call);
    }
    let is_assigned = call.scope.program.assigned.symbols().any(|symbol| symbol == Symbol::T);
    let kept = BTreeSet::from_iter((!is_assigned).then_some(Symbol::T));
    let scope = Scope { symbols: Symbols::Valued, ..call.scope.freeing(&kept)? };
    function(&Call::new(&scope, call.name, call.arguments))
}

/// The symbol that `node` names.
fn variable(scope: &Scope, node: &Syntax) -> Result<Symbol> {
    let symbol = match node.name() {
        Some(name) if scope.definition(name).is_some() => Err(Error::invalid(format!(
            "expected a symbol, but `{name}` is defined above; leave it undefined, and give it a value with subs"
        ))),
        Some(name) => name.parse(),
        None => Err(Error::invalid("expected a symbol, such as h or l1")),
    };
    scope.at(node.span, symbol)
}

/// The scope of a derivative in `symbol`. One in `l` is in the rate that the letters share.
fn differentiating<'a>(scope: &Scope<'a>, symbol: Symbol) -> Result<Scope<'a>> {
    let values = &scope.request.values;
    match values.polynomial(symbol) {
        None if symbol == Symbol::RATE => {
            Ok(scope.with_values(values.clone().with(symbol, symbol)?))
        }
        None => Ok(scope.clone()),
        Some(_) => scope.freeing(&[symbol].into()),
    }
}

/// `diff(a, h, 2, l1)` is `diff(diff(diff(a, h), h), l1)`.
fn diff(call: &Call) -> Result<Value> {
    let mut orders = Vec::<(Symbol, usize)>::new();
    for (index, node) in call.arguments.iter().enumerate().skip(1) {
        let is_symbol =
            |node: &Syntax| node.name().is_some_and(|n| call.scope.definition(n).is_none());
        match orders.last_mut() {
            Some((_, order)) if !is_symbol(node) && is_symbol(&call.arguments[index - 1]) => {
                *order = call.count(index, 0)?
            }
            _ => orders.push((variable(call.scope, node)?, 1)),
        }
    }
    let mut scopes = vec![call.scope.clone()];
    for &(symbol, _) in orders.iter().rev() {
        scopes.push(differentiating(&scopes[scopes.len() - 1], symbol)?);
    }
    let mut value = scopes[orders.len()].value(&call.arguments[0])?;
    for (&(symbol, order), outer) in orders.iter().zip(scopes.iter().rev().skip(1)) {
        for _ in 0..order {
            spend(16 + value.size());
            value = value.derivative(symbol)?;
        }
        value = outer.substituted(&value)?;
    }
    Ok(value)
}

/// The derivatives in each symbol, along a new last axis.
fn gradient(call: &Call) -> Result<Value> {
    let nodes = call.arguments[1..].iter().flat_map(|node| match &node.kind {
        SyntaxKind::Array(nodes) if !nodes.is_empty() => &nodes[..],
        _ => std::slice::from_ref(node),
    });
    let (mut derivatives, mut last) = (Vec::new(), None::<(Scope, Value)>);
    for node in nodes {
        let symbol = variable(call.scope, node)?;
        let scope = differentiating(call.scope, symbol)?;
        let value = match last {
            Some((known, value)) if known.request.values == scope.request.values => value,
            _ => scope.value(&call.arguments[0])?,
        };
        derivatives.push(call.scope.substituted(&value.derivative(symbol)?)?);
        last = Some((scope, value));
    }
    let row = |index: usize| derivatives.iter().map(move |value| value.entries()[index].clone());
    let entries = (0..derivatives[0].entries().len()).flat_map(row).collect();
    Value::shaped(&[derivatives[0].shape(), &[derivatives.len()]].concat(), entries)
}

/// The first argument as a function of `variables`. With `l` among them, so are all rates.
fn function_of(call: &Call, mut variables: BTreeSet<Symbol>) -> Result<Value> {
    if variables.contains(&Symbol::RATE) {
        variables.extend(call.request().values.symbols().filter(|symbol| symbol.is_rate()));
    }
    call.scope.freeing(&variables)?.value(&call.arguments[0])
}

/// `value` with all `values` put in at once. One for `l` serves every rate that has none.
fn replaced(value: &Value, mut values: BTreeMap<Symbol, Expr>) -> Result<Value> {
    if let Some(shared) = values.get(&Symbol::RATE).cloned() {
        for rate in value.symbols().into_iter().filter(|symbol| symbol.is_rate()) {
            values.entry(rate).or_insert_with(|| shared.clone());
        }
    }
    value.try_map(|c| c.composed(&values))
}

fn subs(call: &Call) -> Result<Value> {
    if call.len().is_multiple_of(2) {
        return call.at(call.len() - 1, Err(Error::invalid("subs: expected a value after this")));
    }
    let mut values = BTreeMap::new();
    for index in (1..call.len()).step_by(2) {
        let symbol = variable(call.scope, &call.arguments[index])?;
        if values.insert(symbol, call.scalar(index + 1)?).is_some() {
            return call.at(index, Err(Error::invalid(format!("{symbol} is given two values"))));
        }
    }
    replaced(&function_of(call, values.keys().copied().collect())?, values)
}

/// The symbol of the second argument, and the first as a function of it.
fn function_of_one(call: &Call) -> Result<(Symbol, Value)> {
    let symbol = variable(call.scope, &call.arguments[1])?;
    let value = function_of(call, [symbol].into())?;
    match symbol {
        Symbol::RATE => Ok((symbol, replaced(&value, [(symbol, symbol.into())].into())?)),
        _ => Ok((symbol, value)),
    }
}

/// The limit of `value` as `symbol` goes to the point that an argument gives.
fn limit_at(call: &Call, index: usize, symbol: Symbol, value: &Value) -> Result<Value> {
    match call.infinity(index) {
        Some(1) => value.try_map(|c| c.at_infinity(symbol)),
        Some(_) => {
            let mirrored = replaced(value, [(symbol, -Expr::from(symbol))].into())?;
            mirrored.try_map(|c| c.at_infinity(symbol))
        }
        None => replaced(value, [(symbol, call.scalar(index)?)].into()),
    }
}

fn limit(call: &Call) -> Result<Value> {
    let (symbol, value) = function_of_one(call)?;
    limit_at(call, 2, symbol, &value)
}

/// Without bounds, the integral from 0 to the symbol itself.
fn integrate(call: &Call) -> Result<Value> {
    if call.len() == 3 {
        return Err(Error::invalid("integrate: expected both bounds or none, received one"));
    }
    let (symbol, integrand) = function_of_one(call)?;
    let integral = integrand.try_map(|c| c.antiderivative_in(symbol))?;
    let at = |point: Expr| replaced(&integral, [(symbol, point)].into());
    let (lower, upper) = match call.len() {
        2 => (at(Expr::zero())?, at(call.scalar(1)?)?),
        _ => (limit_at(call, 2, symbol, &integral)?, limit_at(call, 3, symbol, &integral)?),
    };
    sum(vec![upper, lower.try_map(|c| Ok(-c))?])
}
