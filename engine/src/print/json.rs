//! The JSON format, which `docs/exact.md` describes. Rationals are strings, so nothing is rounded.

use std::collections::BTreeMap;

use serde_json::Value as Json;

use super::{Name, Report, Value};
use crate::budget::spend;
use crate::ring::Polynomial;
use crate::{Error, Expr, Lie, Rational, Result, Ring, Symbol, Tensor, Word};

const FORMAT: &str = "efmsig-exact";
const VERSION: u64 = 1;

fn joined<T>(items: impl IntoIterator<Item = T>, write: impl FnMut(T) -> String) -> String {
    items.into_iter().map(write).collect::<Vec<_>>().join(",")
}

fn quoted(text: &str) -> String {
    Json::from(text).to_string()
}

fn polynomial(polynomial: &Polynomial) -> String {
    let terms = joined(polynomial.terms(), |(monomial, c)| {
        spend(8 + c.digits().pow(2) / 8);
        let powers =
            joined(monomial.powers(), |(symbol, exponent)| format!(r#""{symbol}":{exponent}"#));
        format!(r#"["{c}",{{{powers}}}]"#)
    });
    format!("[{terms}]")
}

fn expr(expr: &Expr) -> String {
    let terms = joined(expr.terms(), |(exponent, c)| {
        let below = joined(&c.denominator, |(form, power)| {
            format!("[{},{power}]", polynomial(&form.clone().into()))
        });
        let (above, exponent) = (polynomial(&c.numerator), polynomial(exponent));
        format!(r#"{{"numerator":{above},"denominator":[{below}],"exponent":{exponent}}}"#)
    });
    format!("[{terms}]")
}

/// The members of an object that hold `value`.
fn members(value: &Value) -> String {
    let tensor =
        |tensor: &Tensor<Expr>| joined(tensor.iter(), |(word, c)| format!("[{word},{}]", expr(c)));
    match value {
        Value::Expr(value) => format!(r#""expr":{}"#, expr(value)),
        Value::Tensor(value) => format!(r#""tensor":[{}]"#, tensor(value)),
        Value::Lie(lie, generators) => {
            let generators = joined(generators, |(letter, word)| format!("[{letter},{word}]"));
            format!(r#""lie":[{}],"generators":[{generators}]"#, tensor(lie.coordinates()))
        }
        Value::Polynomial(terms) => {
            let terms = joined(terms, |(words, c)| {
                format!("[[{}],{}]", joined(words, Word::to_string), expr(c))
            });
            format!(r#""polynomial":[{terms}]"#)
        }
        Value::Flag(flag) => format!(r#""flag":{flag}"#),
        Value::Array(array) => {
            let entries = joined(array.entries(), |entry| format!("{{{}}}", members(entry)));
            format!(
                r#""shape":[{}],"entries":[{entries}]"#,
                joined(array.shape(), usize::to_string)
            )
        }
    }
}

fn document(members: &str) -> String {
    format!(r#"{{"format":"{FORMAT}","version":{VERSION},{members}}}"#)
}

pub(super) fn write_value(value: &Value) -> String {
    document(&members(value))
}

pub(super) fn write_report(report: &Report) -> String {
    let notes = joined(&report.notes, |note| quoted(note));
    let results = joined(&report.lines, |(name, value)| {
        format!(
            "\n{{\"name\":{},\"latex\":{},{}}}",
            quoted(&name.plain),
            quoted(&name.latex),
            members(value)
        )
    });
    document(&format!("\"notes\":[{notes}],\"results\":[{results}\n]")) + "\n"
}

/// What `json` was taken for, or the error that it is not `what`.
fn expect<T>(value: Option<T>, what: &str, json: &Json) -> Result<T> {
    value.ok_or_else(|| {
        let found: String = json.to_string().chars().take(60).collect();
        Error::invalid(format!("JSON: expected {what}, found {found}"))
    })
}

fn field<'a>(json: &'a Json, key: &str) -> Result<&'a Json> {
    expect(json.get(key), &format!("an object with the key \"{key}\""), json)
}

fn items(json: &Json) -> Result<&Vec<Json>> {
    expect(json.as_array(), "an array", json)
}

fn pairs(json: &Json) -> Result<Vec<(&Json, &Json)>> {
    let pair = |item| {
        expect(items(item)?.split_first().filter(|(_, rest)| rest.len() == 1), "a pair", item)
    };
    items(json)?.iter().map(|item| pair(item).map(|(first, rest)| (first, &rest[0]))).collect()
}

fn string(json: &Json) -> Result<&str> {
    expect(json.as_str(), "a string", json)
}

fn whole<T: TryFrom<u64>>(json: &Json) -> Result<T> {
    expect(json.as_u64().and_then(|n| n.try_into().ok()), "a small whole number", json)
}

fn read_word(json: &Json) -> Result<Word> {
    items(json)?.iter().map(whole).collect()
}

fn read_polynomial(json: &Json) -> Result<Expr> {
    let term = |(coefficient, powers): (&Json, &Json)| {
        let coefficient = Expr::from(string(coefficient)?.parse::<Rational>()?);
        expect(powers.as_object(), "an object of powers", powers)?
            .iter()
            .try_fold(coefficient, |term, (name, power)| {
                Ok(term * Expr::from(name.parse::<Symbol>()?).pow(whole(power)?))
            })
    };
    pairs(json)?.into_iter().map(term).sum()
}

fn read_expr(json: &Json) -> Result<Expr> {
    let term = |term: &Json| {
        let above = read_polynomial(field(term, "numerator")?)?
            * read_polynomial(field(term, "exponent")?)?.exp()?;
        pairs(field(term, "denominator")?)?.into_iter().try_fold(above, |term, (form, power)| {
            Ok(term * Expr::one().divided_by(&read_polynomial(form)?)?.pow(whole(power)?))
        })
    };
    items(json)?.iter().map(term).sum()
}

fn read_tensor(json: &Json) -> Result<Tensor<Expr>> {
    pairs(json)?.into_iter().map(|(word, c)| Ok((read_word(word)?, read_expr(c)?))).collect()
}

fn read_array(json: &Json) -> Result<Value> {
    let shape: Vec<usize> =
        items(field(json, "shape")?)?.iter().map(whole).collect::<Result<_>>()?;
    let entries = items(field(json, "entries")?)?;
    let count = shape.iter().try_fold(1, |count: usize, &length| count.checked_mul(length));
    expect(
        count.filter(|&count| count == entries.len()),
        "as many entries as the shape has",
        json,
    )?;
    let entry = |json: &Json| match json.get("tensor") {
        Some(tensor) => Ok(read_tensor(tensor)?.into()),
        None => Ok(read_expr(field(json, "expr")?)?.into()),
    };
    Value::shaped(&shape, entries.iter().map(entry).collect::<Result<_>>()?)
}

fn read_members(json: &Json) -> Result<Value> {
    if let Some(tensor) = json.get("tensor") {
        Ok(read_tensor(tensor)?.into())
    } else if let Some(coordinates) = json.get("lie") {
        let generators = pairs(field(json, "generators")?)?
            .into_iter()
            .map(|(g, w)| Ok((whole(g)?, read_word(w)?)));
        Ok(Value::Lie(
            Lie::from_coordinates(read_tensor(coordinates)?)?,
            generators.collect::<Result<_>>()?,
        ))
    } else if let Some(terms) = json.get("polynomial") {
        let mut polynomial = BTreeMap::<Vec<Word>, Expr>::new();
        for (words, c) in pairs(terms)? {
            *polynomial
                .entry(items(words)?.iter().map(read_word).collect::<Result<_>>()?)
                .or_default() += read_expr(c)?;
        }
        Ok(Value::Polynomial(polynomial))
    } else if json.get("shape").is_some() {
        read_array(json)
    } else if let Some(flag) = json.get("flag") {
        expect(flag.as_bool().map(Value::Flag), "true or false", flag)
    } else {
        Ok(read_expr(field(json, "expr")?)?.into())
    }
}

fn read_document(text: &str) -> Result<Json> {
    spend(text.len() / 2);
    let json: Json = serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|error| Error::invalid(format!("JSON: {error}")))?;
    let (format, version) = (field(&json, "format")?, field(&json, "version")?);
    expect((format == FORMAT).then_some(()), &format!("the format \"{FORMAT}\""), format)?;
    expect(
        (version == VERSION).then_some(()),
        &format!("version {VERSION}, the newest that this release reads"),
        version,
    )?;
    Ok(json)
}

pub(super) fn read_value(text: &str) -> Result<Value> {
    read_members(&read_document(text)?)
}

pub(super) fn read_report(text: &str) -> Result<Report> {
    let (json, mut report) = (read_document(text)?, Report::default());
    for note in items(field(&json, "notes")?)? {
        report.note(string(note)?);
    }
    for line in items(field(&json, "results")?)? {
        report.push(
            Name::new(string(field(line, "name")?)?, string(field(line, "latex")?)?),
            read_members(line)?,
        );
    }
    Ok(report)
}
