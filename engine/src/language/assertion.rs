//! Identities in users' tests: what `assert_identity!` and its Python counterpart call.

use std::collections::BTreeMap;
use std::fmt;

use super::scope::Symbols;
use super::statements::Interpreter;
use crate::parse::Source;
use crate::print::product_of_unknowns;
use crate::verify::Mismatch;
use crate::{Error, Expr, Lie, Rational, Request, Result, Tensor, Value, Word, with_effort};

/// One side of an identity.
#[derive(Clone, Debug)]
pub enum Side {
    /// What [`Request::evaluate`] reads.
    Text(String),
    /// A value that has been derived already.
    Value(Value),
}

/// What can be a side of an identity.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a side of an identity",
    note = "a side is text, an integer, or a `Rational`, `Expr`, `Tensor`, `Lie` or `Value`"
)]
pub trait ToSide {
    /// A copy, as a side.
    fn to_side(&self) -> Side;
}

impl<T: ToSide + ?Sized> ToSide for &T {
    fn to_side(&self) -> Side {
        T::to_side(self)
    }
}

macro_rules! sides {
    ($($type:ty: |$side:ident| $kind:ident($content:expr);)*) => {$(
        impl ToSide for $type {
            fn to_side(&self) -> Side {
                let $side = self;
                Side::$kind($content.into())
            }
        }
    )*};
}
sides! {
    str: |text| Text(text);
    String: |text| Text(text);
    i64: |number| Value(Expr::from(*number));
    Rational: |number| Value(Expr::from(number.clone()));
    Expr: |expr| Value(expr.clone());
    Tensor<Rational>: |tensor| Value(tensor.lift::<Expr>());
    Tensor<Expr>: |tensor| Value(tensor.clone());
    Lie<Expr>: |lie| Value(lie.clone());
    Value: |value| Value(value.clone());
}

/// The settings under which two sides are compared. Each method is a setting of the macro.
#[derive(Clone, Debug)]
pub struct Assertion {
    /// The first mistake in a setting is reported when the sides are compared.
    request: Result<Request>,
    effort: u32,
}

impl Assertion {
    /// With the settings of `request`, and the default budget.
    pub fn new(request: Request) -> Self {
        Self { request: Ok(request), effort: 1 }
    }

    fn set(self, name: &str, change: impl FnOnce(Request) -> Result<Request>) -> Self {
        let named = |error| Error::invalid(format!("{name}: {error}"));
        Self { request: self.request.and_then(|request| change(request).map_err(named)), ..self }
    }

    /// [`Request::depth`].
    pub fn depth(self, depth: usize) -> Self {
        self.set("depth", |request| Ok(request.depth(depth)))
    }

    /// [`Request::dim`].
    pub fn dim(self, dim: usize) -> Self {
        self.set("dim", |request| Ok(request.dim(dim)))
    }

    /// [`Request::time_letter`].
    pub fn time_letter(self, time_letter: bool) -> Self {
        self.set("time_letter", |request| Ok(request.time_letter(time_letter)))
    }

    /// [`Request::at`], as in `l0=1,h=1/4`.
    pub fn at(self, values: impl AsRef<str>) -> Self {
        self.set("at", |request| Ok(request.at(values.as_ref().parse()?)))
    }

    /// [`Request::drift`], as in `b1,b2`.
    pub fn drift(self, entries: impl AsRef<str>) -> Self {
        self.set("drift", |request| Ok(request.drift(&list(entries.as_ref())?)))
    }

    /// [`Request::covariance`], as in `1,r,r,1`.
    pub fn covariance(self, entries: impl AsRef<str>) -> Self {
        self.set("covariance", |request| Ok(request.covariance(&list(entries.as_ref())?)))
    }

    /// As for [`with_effort`].
    pub fn effort(self, effort: u32) -> Self {
        Self { effort, ..self }
    }

    /// Where the sides first differ, with both coefficients and their difference, or `None` if they
    /// are equal. Text on the right sees the definitions and the settings of text on the left.
    pub fn failure(&self, left: &Side, right: &Side) -> Result<Option<String>> {
        let request = self.request.as_ref().map_err(Error::clone)?;
        let is_polynomial = |side| matches!(side, &Side::Value(Value::Polynomial(_)));
        let of_unknowns = is_polynomial(left) || is_polynomial(right);
        with_effort(self.effort, || {
            let mut interpreter = Interpreter::new(request, Symbols::Valued)?;
            // An interpreter is always in a text, even if both sides are values.
            interpreter.open(Source::new(""));
            let mut value = |side: &Side| match side {
                Side::Text(text) if of_unknowns => text.parse(),
                Side::Text(text) => Ok(interpreter.placing(|state| state.evaluate(text))?.value),
                Side::Value(lie @ Value::Lie(..)) => lie.to_tensor().map(Value::Tensor),
                Side::Value(value) => Ok(value.clone()),
            };
            let (left, right) = (value(left)?, value(right)?);
            if of_unknowns {
                let scope = interpreter.scope();
                return unknowns_failure(&scope.substituted(&left)?, &scope.substituted(&right)?);
            }
            interpreter.described_failure(&left, &right, |difference| format!("{difference:#}"))
        })
    }

    /// Panics, at the caller's line, unless the sides are equal.
    #[track_caller]
    pub fn assert(&self, left: &Side, right: &Side, message: Option<fmt::Arguments<'_>>) {
        let context = || message.map(|message| format!(" ({message})")).unwrap_or_default();
        match self.failure(left, right) {
            Ok(None) => {}
            Ok(Some(failure)) => panic!("the identity does not hold{}: {failure}", context()),
            Err(error) => panic!("the identity could not be checked{}: {error}", context()),
        }
    }
}

/// Formulas between commas. Braces around them, or around rows of them, change nothing.
fn list(text: &str) -> Result<Vec<Expr>> {
    Request::new().evaluate(&format!("{{{text}}}"))?.entries().iter().map(Value::scalar).collect()
}

/// The failure of an identity between right sides of Riccati equations, of which a formula is one.
fn unknowns_failure(left: &Value, right: &Value) -> Result<Option<String>> {
    let terms = |side: &Value| -> Result<BTreeMap<Vec<Word>, Expr>> {
        match side {
            Value::Polynomial(terms) => Ok(terms.clone()),
            formula => Ok([(Vec::new(), formula.scalar()?)].into()),
        }
    };
    let sides = [terms(left)?, terms(right)?];
    let at = |words| sides.each_ref().map(|terms| terms.get(words).cloned().unwrap_or_default());
    let products = sides.iter().flat_map(BTreeMap::keys);
    let first = products.filter(|&words| at(words)[0] != at(words)[1]).min();
    Ok(first.map(|words| {
        let [left, right] = at(words);
        format!("{:#}", Mismatch { place: &product_of_unknowns(words), left: &left, right: &right })
    }))
}
