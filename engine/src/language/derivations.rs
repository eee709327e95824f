//! A function for each derivation of `efmsig derive`.

use std::collections::BTreeSet;

use super::calculus::with_values;
use super::call::{Call, Function, MANY};
use crate::budget::spend;
use crate::{
    Brownian, Decomposition, Error, Expr, Horizon, Magnus, Rational, Report, Request, Result, Ring,
    Symbol, Tensor, Value, Values, Volterra, Word,
};

pub(super) const FUNCTIONS: &[Function] = &[
    Function::new("linear([f][, h])", 0..=2, linear),
    Function::new("step(f, h)", 2..=2, step),
    Function::new("weights(f, h)", 2..=2, |call| {
        let rates = call.rates()?;
        call.at_time(1, &|h| call.each(|f| by_word(f, |word| rates.segment_weight(word, h))))
    }),
    Function::new("weight_series(f, k)", 2..=2, weight_series),
    Function::new("path([f, ]times, channel, …)", 2..=MANY, path),
    Function::new("magnus(k[, h])", 1..=2, |call| {
        let (path, order) = (call.request().path()?, call.count(0, 1)?);
        call.at_horizon(1, &|horizon| magnus_terms(call, &path.magnus(order, horizon)?))
    }),
    Function::new("expected_magnus(k[, h])", 1..=2, |call| {
        let (motion, order) = (call.request().brownian(0)?, call.count(0, 1)?);
        call.at_horizon(1, &|horizon| magnus_terms(call, &motion.magnus(order, horizon)?))
    }),
    Function::new("expected([f][, h])", 0..=2, expected),
    Function::new("moment(f, k[, h])", 2..=3, |call| {
        let (motion, order) = (motion(call)?, call.count(1, 0)?);
        call.at_horizon(2, &|horizon| call.each(|f| motion.moment(f, order, horizon)))
    }),
    Function::new("cumulant(f, k[, h])", 2..=3, |call| {
        cumulants(call, |mut all| Ok(all.pop().unwrap_or_default().into()))
    }),
    Function::new("cumulants(f, k[, h])", 2..=3, |call| cumulants(call, vector)),
    Function::new("variance(f[, h])", 1..=2, |call| {
        let motion = motion(call)?;
        call.at_horizon(1, &|horizon| call.each(|f| motion.covariance(f, f, horizon)))
    }),
    Function::new("covariance(f[, g][, h])", 1..=3, covariance),
    Function::new("autocovariance(f, h)", 2..=2, |call| ahead(call, Brownian::autocovariance)),
    Function::new("predict(f, h)", 2..=2, |call| ahead(call, Brownian::conditional_mean)),
    Function::new("predict_variance(f, h)", 2..=2, |call| {
        ahead(call, Brownian::conditional_variance)
    }),
    Function::new("ito(f[, i])", 1..=2, |call| with_values(call, ito)),
    Function::new("stratonovich(f[, i])", 1..=2, |call| with_values(call, stratonovich)),
    Function::new("riccati(f)", 1..=1, riccati),
    Function::new("ou(k)", 1..=1, |call| {
        Ok(call.request().process()?.functional(call.count(0, 0)?)?.into())
    }),
    Function::new("ou_error(k)", 1..=1, |call| {
        Ok(call.request().process()?.mean_square_error(call.count(0, 0)?)?.into())
    }),
    Function::new("classical_ou(k)", 1..=1, |call| {
        let start = call.request().values.get(Symbol::indexed("y", &[0]));
        Ok(call.request().process()?.classical_functional(&start, call.count(0, 0)?)?.into())
    }),
    Function::new("exponential(k)", 1..=1, |call| {
        vector(call.rates()?.exponential_representation(call.count(0, 1)?)?)
    }),
    Function::new("volterra(weights)", 1..=1, |call| {
        Ok(volterra(call)?.functional().clone().into())
    }),
    Function::new("volterra_kernel(weights, t)", 2..=2, |call| {
        Ok(volterra_kernel(call)?.composed(&[(Symbol::TIME, call.scalar(1)?)].into())?.into())
    }),
    Function::new("volterra_variance(weights[, h])", 1..=2, |call| {
        let process = volterra(call)?;
        let (motion, f) = (process.driver(), process.functional());
        call.at_horizon(1, &|horizon| Ok(motion.moment(f, 2, horizon)?.into()))
    }),
    Function::new("volterra_autocovariance(weights, h)", 2..=2, |call| {
        let process = volterra(call)?;
        call.at_time(1, &|h| Ok(process.driver().autocovariance(process.functional(), h)?.into()))
    }),
    Function::new("project(f, words)", 2..=2, |call| project(call, "functional")),
    Function::new("project_error(f, words)", 2..=2, |call| project(call, "error")),
    Function::new("project_ou(words)", 1..=1, |call| {
        line(&on_words(call)?.project_ou()?, "functional")
    }),
    Function::new("project_ou_error(words)", 1..=1, |call| {
        line(&on_words(call)?.project_ou()?, "error")
    }),
    Function::new("project_volterra(weights, words)", 2..=2, |call| {
        line(&on_words(call)?.project_volterra(&call.scalars(0)?)?, "functional")
    }),
    Function::new("project_volterra_error(weights, words)", 2..=2, |call| {
        line(&on_words(call)?.project_volterra(&call.scalars(0)?)?, "error")
    }),
    Function::new("orthogonal_basis(words)", 1..=1, |call| {
        let report = on_words(call)?.orthogonal_basis()?;
        let elements = report.lines().filter(|(name, _)| name.starts_with("basis"));
        Value::vector(elements.map(|(_, element)| element.clone()).collect())
    }),
];

fn vector(entries: Vec<Expr>) -> Result<Value> {
    Value::vector(entries.into_iter().map(Value::Expr).collect())
}

/// The words of all `functionals`, in order.
fn words_of<'a>(functionals: impl IntoIterator<Item = &'a Value>) -> Result<Vec<Word>> {
    let mut words = BTreeSet::new();
    for entry in functionals.into_iter().flat_map(Value::entries) {
        words.extend(entry.tensor()?.words().cloned());
    }
    Ok(words.into_iter().collect())
}

/// The request for `words`, whose letters give the dim unless one is set.
fn request_for(request: &Request, words: &[Word]) -> Result<Request> {
    let request = request.clone().words(words);
    if !words.is_empty() {
        request.word_list()?;
    }
    Ok(request)
}

/// The Brownian motion that drives the first argument.
fn motion(call: &Call) -> Result<Brownian> {
    call.request().clone().words(&words_of([call.value(0)?])?).brownian(0)
}

/// The linear extension to `functional` of a formula for each word.
fn by_word(functional: &Tensor<Expr>, formula: impl Fn(&Word) -> Result<Expr>) -> Result<Expr> {
    functional.iter().map(|(word, c)| Ok(c * formula(word)?)).sum()
}

/// Whether the first argument is a functional, and not a horizon or the times of a path.
fn starts_with_words(call: &Call) -> Result<bool> {
    Ok(call.len() > 0 && call.infinity(0).is_none() && call.value(0)?.has_words())
}

/// The value of the first argument on a signature, of which only the `coefficients` that it reads
/// are derived. Without a functional, the `whole` signature to the depth.
fn signature(
    call: &Call,
    whole: fn(&Request, usize, &Horizon) -> Result<Tensor<Expr>>,
    coefficients: fn(&Request, &[Word], &Horizon) -> Result<Vec<Expr>>,
) -> Result<Value> {
    if call.len() < 2 && !starts_with_words(call)? {
        return call
            .at_horizon(0, &|horizon| Ok(whole(call.request(), call.depth()?, horizon)?.into()));
    }
    let words = words_of([call.value(0)?])?;
    let request = call.at(0, request_for(call.request(), &words))?;
    call.at_horizon(1, &|horizon| {
        let signature =
            words.iter().cloned().zip(coefficients(&request, &words, horizon)?).collect();
        call.each(|f| Ok(f.pair(&signature)))
    })
}

fn linear(call: &Call) -> Result<Value> {
    signature(
        call,
        |request, depth, horizon| request.path()?.signature(depth, horizon),
        |request, words, horizon| request.path()?.coefficients(words, horizon),
    )
}

fn expected(call: &Call) -> Result<Value> {
    signature(
        call,
        |request, depth, horizon| request.brownian(0)?.expected_signature(depth, horizon),
        |request, words, horizon| request.brownian(0)?.expected_of(words, horizon),
    )
}

fn step(call: &Call) -> Result<Value> {
    let rates = call.rates()?;
    call.at_time(1, &|h| {
        let increment = |letter| call.request().values.get(Symbol::slope(letter)) * h;
        call.each(|f| {
            let terms = f.iter().map(|(word, c)| Ok(rates.step(word, h, increment)?.scaled(c)));
            terms.sum::<Result<Tensor<Expr>>>()
        })
    })
}

fn weight_series(call: &Call) -> Result<Value> {
    let (rates, order) = (call.rates()?, call.count(1, 0)?);
    call.each(|f| {
        spend(order.saturating_mul(8));
        let mut series = vec![Expr::zero(); order + 1];
        for (word, c) in f.iter() {
            for (sum, term) in series.iter_mut().zip(rates.segment_weight_series(word, order)?) {
                *sum += c * term;
            }
        }
        vector(series)
    })
}

fn path(call: &Call) -> Result<Value> {
    let numbers = |index: usize| {
        let number = |entry: &Expr| {
            entry
                .to_rational()
                .ok_or_else(|| Error::invalid(format!("expected a number, found {entry}")))
        };
        call.at(index, call.scalars(index)?.iter().map(number).collect::<Result<Vec<Rational>>>())
    };
    let times = usize::from(starts_with_words(call)?);
    let mut samples: Vec<_> = numbers(times)?.into_iter().map(|time| (time, Vec::new())).collect();
    for index in times + 1..call.len() {
        let channel = numbers(index)?;
        if channel.len() != samples.len() {
            let (expected, found) = (samples.len(), channel.len());
            let message = format!("expected {expected} values, one for each time, found {found}");
            return call.at(index, Err(Error::invalid(message)));
        }
        samples.iter_mut().zip(channel).for_each(|((_, values), value)| values.push(value));
    }
    let (rates, request) = (call.rates()?, call.request().clone().dim(call.len() - times - 1));
    if times == 0 {
        return Ok(rates
            .piecewise_linear(&samples, !request.no_time_letter, call.depth()?)?
            .into());
    }
    let words = words_of([call.value(0)?])?;
    call.at(0, request_for(&request, &words))?;
    let signature = rates.piecewise_linear_on(&samples, &words)?;
    call.each(|f| Ok(f.pair(&signature)))
}

/// The terms as tensors.
fn magnus_terms(call: &Call, magnus: &Magnus) -> Result<Value> {
    call.scope.program.has_series.set(true);
    let terms = magnus.terms().iter().map(|term| Ok(magnus.spelled(term.to_tensor()?).into()));
    Value::vector(terms.collect::<Result<_>>()?)
}

/// What `choose` makes of the first k cumulants.
fn cumulants(call: &Call, choose: fn(Vec<Expr>) -> Result<Value>) -> Result<Value> {
    let (motion, order) = (motion(call)?, call.count(1, 1)?);
    call.at_horizon(2, &|horizon| call.each(|f| choose(motion.cumulants(f, order, horizon)?)))
}

/// The covariance of each entry of `f` with each of `g`, which is `f` unless it is given.
fn covariance(call: &Call) -> Result<Value> {
    let has_two = match call.len() {
        2 => call.infinity(1).is_none() && call.value(1)?.has_words(),
        count => count == 3,
    };
    let (left, right) = (call.value(0)?, call.value(has_two.into())?);
    let words = words_of([left, right])?;
    let motion = call.request().clone().words(&words).brownian(0)?;
    call.at_horizon(1 + usize::from(has_two), &|horizon| {
        if left.shape().is_empty() && right.shape().is_empty() {
            return Ok(motion.covariance(&left.tensor()?, &right.tensor()?, horizon)?.into());
        }
        let matrix = motion.covariance_matrix(&words, horizon)?;
        let index = |word: &Word| words.partition_point(|other| other < word);
        call.each(|f| {
            right.map_entries(|g| {
                let g = g.tensor()?;
                Ok(by_word(f, |u| by_word(&g, |v| Ok(matrix[index(u)][index(v)].clone())))?.into())
            })
        })
    })
}

/// A derivation on a functional and a lag.
fn ahead<T: Into<Value>>(
    call: &Call,
    derive: fn(&Brownian, &Tensor<Expr>, &Expr) -> Result<T>,
) -> Result<Value> {
    let motion = motion(call)?;
    call.at_time(1, &|h| call.each(|f| derive(&motion, f, h)))
}

fn ito(call: &Call) -> Result<Value> {
    decomposition(call, true, |request, f| request.brownian(f.dim())?.ito(f))
}

fn stratonovich(call: &Call) -> Result<Value> {
    decomposition(call, !call.request().no_time_letter, |request, f| {
        request.rates()?.stratonovich(f, !request.no_time_letter)
    })
}

/// The vector of the functionals in front of `dt` and of each channel's differential, or the entry
/// of it that is asked for. Letter 0 is a channel unless it is time.
fn decomposition(
    call: &Call,
    has_time_letter: bool,
    derive: fn(&Request, &Tensor<Expr>) -> Result<Decomposition>,
) -> Result<Value> {
    // A value for `t` must wait until the functional has been differentiated.
    let scope = call.scope.freeing(&[Symbol::T].into())?;
    let functionals = scope.value(&call.arguments[0])?;
    let dim = scope.request.clone().words(&words_of([&functionals])?).dim_for(0);
    let (dim, shift) = (Word::check_letter("dim", dim)?, usize::from(!has_time_letter));
    let index = (call.len() == 2).then(|| call.count(1, 0)).transpose()?;
    let parts = functionals.map_entries(|f| {
        let Decomposition { drift, integrands } = derive(&scope.request, &f.tensor()?)?;
        let part = |index: usize| {
            let integrand = integrands.iter().find(|(i, _)| usize::from(*i) + shift == index);
            let part = if index == 0 { Some(&drift) } else { integrand.map(|(_, part)| part) };
            Value::Tensor(part.cloned().unwrap_or_default())
        };
        let last = usize::from(dim).max(f.tensor()?.dim()) + shift;
        index.map_or_else(|| Value::vector((0..=last).map(part).collect()), |i| Ok(part(i)))
    })?;
    call.scope.substituted(&parts)
}

/// The right side of the Riccati equation `ψ' = −Λψ + ψ|0 + ½ Σ (ψ|ii + ψ|i ш ψ|i)` at `ψ = f`,
/// for the drift and the covariance of the request.
fn riccati(call: &Call) -> Result<Value> {
    let (motion, rates) = (motion(call)?, call.rates()?);
    call.each(|psi| {
        motion.expect_letters(psi.words())?;
        let mut slope = -rates.generator(psi);
        for (suffix, c) in motion.direction().iter() {
            slope.extend(psi.projection(suffix).scaled(c));
            if let [i, j] = *suffix.letters() {
                slope.extend((psi | [i]).shuffle(&(psi | [j]))?.scaled(c));
            }
        }
        Ok(slope)
    })
}

fn volterra(call: &Call) -> Result<Volterra> {
    Volterra::new(&call.rates()?, &call.scalars(0)?)
}

/// The kernel in a variable that neither the weights nor the rates can hold, as they can `t`.
fn volterra_kernel(call: &Call) -> Result<Expr> {
    let faded = call.rates()?.decay(volterra(call)?.functional(), &Symbol::TIME.into())?;
    Ok(faded.into_iter().map(|(_, term)| term).sum())
}

/// The request for the words of the last argument. Symbols trade places once, in the final result.
fn on_words(call: &Call) -> Result<Request> {
    let request = call.request().clone().words(&call.words(call.len() - 1)?);
    Ok(Request { traded: Values::new(), ..request })
}

fn line(report: &Report, name: &str) -> Result<Value> {
    Ok(report.get(name).expect("a line that every projection has").clone())
}

fn project(call: &Call, result: &str) -> Result<Value> {
    let request = on_words(call)?;
    call.each(|target| line(&request.project(target)?, result))
}
