//! The arguments of a function, each checked where it stands.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::scope::{Scope, is_infinity};
use crate::parse::{Syntax, SyntaxKind};
use crate::{Error, Expr, Horizon, Rates, Request, Result, Symbol, Tensor, Value, Word};

/// A function of the language.
pub(super) struct Function {
    /// How it is called, as in `moment(f, k[, h])`.
    pub usage: &'static str,
    /// How many arguments it takes.
    pub arity: RangeInclusive<usize>,
    pub run: fn(&Call) -> Result<Value>,
}

/// The end of an arity without one.
pub(super) const MANY: usize = usize::MAX;

impl Function {
    pub const fn new(
        usage: &'static str,
        arity: RangeInclusive<usize>,
        run: fn(&Call) -> Result<Value>,
    ) -> Self {
        Self { usage, arity, run }
    }

    pub fn name(&self) -> &'static str {
        self.usage.split_once('(').map_or(self.usage, |(name, _)| name)
    }
}

/// One call. An argument is evaluated when it is first asked for, since the functions of calculus
/// need theirs in another scope.
pub(super) struct Call<'a> {
    pub scope: &'a Scope<'a>,
    pub name: &'a str,
    pub arguments: &'a [Syntax],
    values: Vec<OnceCell<Value>>,
}

impl<'a> Call<'a> {
    pub fn new(scope: &'a Scope<'a>, name: &'a str, arguments: &'a [Syntax]) -> Self {
        Self { scope, name, arguments, values: vec![OnceCell::new(); arguments.len()] }
    }

    pub fn len(&self) -> usize {
        self.arguments.len()
    }

    pub fn request(&self) -> &Request {
        &self.scope.request
    }

    pub fn rates(&self) -> Result<Rates> {
        self.request().rates()
    }

    /// The depth, for a series that is cut there.
    pub fn depth(&self) -> Result<usize> {
        self.scope.program.has_series.set(true);
        self.length()
    }

    /// The depth, as the greatest length of a list of words.
    pub fn length(&self) -> Result<usize> {
        match self.request().depth {
            Some(_) => self.request().required_depth(self.name),
            None => Err(Error::invalid(format!(
                "{} needs a depth; set one first, as in `depth = 4`",
                self.name
            ))),
        }
    }

    /// Points an error at an argument.
    pub fn at<T>(&self, index: usize, result: Result<T>) -> Result<T> {
        self.scope.at(self.arguments[index].span, result)
    }

    pub fn value(&self, index: usize) -> Result<&Value> {
        if let Some(value) = self.values[index].get() {
            return Ok(value);
        }
        let value = self.scope.value(&self.arguments[index])?;
        Ok(self.values[index].get_or_init(|| value))
    }

    pub fn scalar(&self, index: usize) -> Result<Expr> {
        self.at(index, self.value(index)?.scalar())
    }

    pub fn tensor(&self, index: usize) -> Result<Tensor<Expr>> {
        self.at(index, self.value(index)?.tensor())
    }

    /// The formulas of a vector, or a single one.
    pub fn scalars(&self, index: usize) -> Result<Vec<Expr>> {
        self.at(index, self.value(index)?.entries().iter().map(Value::scalar).collect())
    }

    /// The words of a vector, or a single one.
    pub fn words(&self, index: usize) -> Result<Vec<Word>> {
        let word = |entry: &Value| {
            entry.word().ok_or_else(|| {
                Error::invalid(format!("expected a word such as [1,0], found {}", entry.kind()))
            })
        };
        self.at(index, self.value(index)?.entries().iter().map(word).collect())
    }

    /// A whole number of at least `least`.
    pub fn count(&self, index: usize, least: usize) -> Result<usize> {
        let number = self.scalar(index)?;
        let count = number.to_rational().and_then(|n| usize::try_from(n.to_i64()?).ok());
        let error = || format!("expected a whole number of {least} or more, found {number}");
        self.at(index, count.filter(|&n| n >= least).ok_or_else(|| Error::invalid(error())))
    }

    /// `f` of the first argument, or of each entry if that is an array.
    pub fn each<T: Into<Value>>(&self, f: impl Fn(&Tensor<Expr>) -> Result<T>) -> Result<Value> {
        self.value(0)?.map_entries(|entry| f(&entry.tensor()?).map(Into::into))
    }

    /// The sign of an argument that is `inf` or `-inf`.
    pub fn infinity(&self, index: usize) -> Option<i64> {
        let (node, sign) = match &self.arguments[index].kind {
            SyntaxKind::Negative(inner) => (&**inner, -1),
            _ => (&self.arguments[index], 1),
        };
        node.name().is_some_and(is_infinity).then_some(sign)
    }

    /// `derive` at the time that an argument gives. Derivations take a polynomial, so any other
    /// time, such as `1/l1`, goes into the finished formula.
    pub fn at_time(&self, index: usize, derive: &dyn Fn(&Expr) -> Result<Value>) -> Result<Value> {
        let time = self.scalar(index)?;
        if time.polynomial().is_some() {
            return derive(&time);
        }
        let general = derive(&Symbol::TIME.into())?;
        let values = BTreeMap::from([(Symbol::TIME, time)]);
        self.at(index, general.try_map(|c| c.composed(&values)))
    }

    /// `derive` at the horizon that an argument gives, or stationary if there is no such argument.
    pub fn at_horizon(
        &self,
        index: usize,
        derive: &dyn Fn(&Horizon) -> Result<Value>,
    ) -> Result<Value> {
        if index >= self.len() || self.infinity(index) == Some(1) {
            return derive(&Horizon::Stationary);
        }
        self.at_time(index, &|h| {
            let horizon = Horizon::Finite(h.clone());
            self.at(index, horizon.duration())?;
            derive(&horizon)
        })
    }
}
