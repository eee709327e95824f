//! Arithmetic between results of different kinds.

use efmsig::exact::Value::{Expr as Scalar, Polynomial as Equation};
use efmsig::exact::{Expr, Lie, Result, Ring, Tensor, Word};

use super::call::invalid;
use super::polynomial::RiccatiPolynomial;
use super::value::Value;

/// The operation `name` on `a`, with `b` or `count` if it takes them.
pub fn operate(name: &str, a: &Value, b: Option<&Value>, count: Option<usize>) -> Result<Value> {
    let depth = count.unwrap_or(usize::MAX);
    let exponent = u32::try_from(depth).unwrap_or(u32::MAX);
    Ok(match (name, b) {
        ("add", Some(b)) => add(a, b)?,
        ("multiply", Some(b)) => multiply(a, b)?,
        ("divide", Some(b)) => {
            let divisor = b.expr()?;
            let reciprocal = Expr::one().divided_by(&divisor);
            a.map(|c| reciprocal.as_ref().map(|r| c * r).or_else(|_| c.divided_by(&divisor)))?
        }
        ("shuffle", Some(b)) => checked(a.tensor()?.shuffle_truncated(&b.tensor()?, depth)?)?,
        ("bracket", Some(b)) => checked(a.tensor()?.bracket(&b.tensor()?, depth))?,
        ("product", Some(b)) => checked(a.tensor()?.product(&b.tensor()?, depth))?,
        ("pair", Some(b)) => a.tensor()?.pair(&b.tensor()?).into(),
        ("projection", Some(b)) => {
            let (tensor, suffixes) = (a.tensor()?, b.tensor()?);
            suffixes.iter().map(|(u, c)| tensor.projection(u).scaled(c)).sum::<Tensor<_>>().into()
        }
        ("negate", None) => a.map(|c| Ok(-c))?,
        ("power", None) => match &*a.0 {
            Scalar(expr) => expr.pow(exponent).into(),
            Equation(_) => (0..exponent).try_fold(Expr::one().into(), |p, _| multiply(&p, a))?,
            _ => checked(a.tensor()?.pow(exponent)?)?,
        },
        ("exp", None) if count.is_none() => a.expr()?.exp()?.into(),
        ("exp", None) => a.tensor()?.exp(depth)?.into(),
        ("log", None) => a.tensor()?.log(depth)?.into(),
        ("inverse", None) => a.tensor()?.inverse(depth)?.into(),
        ("truncated", None) => a.tensor()?.truncated(depth).into(),
        ("lie", None) => Lie::from_tensor(&a.tensor()?)?.into(),
        ("tensor", None) => a.tensor()?.into(),
        ("expr", None) => a.expr()?.into(),
        _ => return Err(invalid(format!("there is no operation {name} on these operands"))),
    })
}

fn add(a: &Value, b: &Value) -> Result<Value> {
    Ok(match (&*a.0, &*b.0) {
        (Scalar(a), Scalar(b)) => (a + b).into(),
        (Equation(_), _) | (_, Equation(_)) => a
            .polynomial()?
            .0
            .into_iter()
            .chain(b.polynomial()?.0)
            .collect::<RiccatiPolynomial>()
            .into(),
        _ => (a.tensor()? + b.tensor()?).into(),
    })
}

fn multiply(a: &Value, b: &Value) -> Result<Value> {
    match (&*a.0, &*b.0) {
        (Scalar(factor), _) => b.map(|c| Ok(factor * c)),
        (_, Scalar(factor)) => a.map(|c| Ok(c * factor)),
        (Equation(_), _) | (_, Equation(_)) => {
            let (left, right) = (a.polynomial()?.0, b.polynomial()?.0);
            let terms = left.iter().flat_map(|(u, c)| {
                right.iter().map(move |(v, d)| ([&u[..], &v[..]].concat(), c * d))
            });
            Ok(terms.collect::<RiccatiPolynomial>().into())
        }
        _ => checked(a.tensor()? * b.tensor()?),
    }
}

/// Refuses words past the limit of length, which could not be read back.
fn checked(tensor: Tensor<Expr>) -> Result<Value> {
    tensor.words().next_back().map(|longest| Word::new(&longest.to_vec())).transpose()?;
    Ok(tensor.into())
}
