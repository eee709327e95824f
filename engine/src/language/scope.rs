//! The definitions so far, and what a name means at a place in the text.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use crate::budget::spend;
use crate::parse::{Source, Span, Syntax};
use crate::{Error, Expr, Rational, Request, Result, Symbol, Value, Values};

/// What a typed symbol stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Symbols {
    /// Its value, if it has one.
    Valued,
    /// Itself, unless the text gave it a value. The caller puts in the request's values later.
    Kept,
    /// Nothing, since the text must be of rational numbers.
    Refused,
}

/// `name = body`.
pub(super) struct Definition {
    source: usize,
    body: Syntax,
    /// The settings at the place of the definition.
    settings: Request,
    evaluations: RefCell<Vec<Evaluation>>,
}

/// The value of a definition in one scope.
struct Evaluation {
    values: Values,
    symbols: Symbols,
    value: Value,
    has_series: bool,
}

impl Definition {
    /// The definition whose `body` has this `value` in `scope`.
    pub fn new(scope: &Scope, body: Syntax, value: Value, has_series: bool) -> Self {
        let (settings, symbols) = (scope.request.clone(), scope.symbols);
        let known = Evaluation { values: settings.values.clone(), symbols, value, has_series };
        Self { source: scope.source, body, settings, evaluations: vec![known].into() }
    }
}

/// What the statements so far have established, and the progress of the present one.
#[derive(Default)]
pub(super) struct Program {
    /// The texts. There are two when the sides of an identity are given apart.
    pub sources: Vec<Source>,
    pub definitions: Vec<Definition>,
    /// The indices of each name's definitions, of which a text has at most one.
    pub names: BTreeMap<String, Vec<usize>>,
    /// The values that the text gave to symbols.
    pub assigned: Values,
    /// The source and the span of the expression in work, to blame if the budget runs out.
    pub place: Cell<(usize, Span)>,
    /// How many expressions are in work, one inside the other.
    pub nesting: Cell<usize>,
    /// Whether a series was cut at the depth. Longer words in the result then mean nothing.
    pub has_series: Cell<bool>,
    /// The symbols of a divisor that their values made zero.
    pub vanishing: RefCell<BTreeSet<Symbol>>,
}

/// All that the value of an expression depends on.
#[derive(Clone)]
pub(super) struct Scope<'a> {
    pub program: &'a Program,
    pub source: usize,
    /// How many definitions come before the expression.
    pub visible: usize,
    pub request: Request,
    pub symbols: Symbols,
}

pub(super) fn is_infinity(name: &str) -> bool {
    matches!(name, "inf" | "oo")
}

impl Scope<'_> {
    /// Points an error at `span`, unless it points somewhere already.
    pub fn at<T>(&self, span: Span, result: Result<T>) -> Result<T> {
        self.program.sources[self.source].at(span, result)
    }

    /// The scope with other values.
    pub fn with_values(&self, values: Values) -> Self {
        let mut scope = self.clone();
        scope.request.values = values;
        scope
    }

    /// The scope in which each of `symbols` stands for itself.
    pub fn freeing(&self, symbols: &BTreeSet<Symbol>) -> Result<Self> {
        Ok(self.with_values(self.request.values.freeing(symbols)?))
    }

    /// The scope in which no symbol has a value.
    pub fn symbolic(&self) -> Self {
        Self { symbols: Symbols::Valued, ..self.with_values(Values::new()) }
    }

    /// `value` with the values of this scope put in, as limits where a denominator vanishes.
    pub fn substituted(&self, value: &Value) -> Result<Value> {
        match &self.request.values {
            values if *values == Values::new() => Ok(value.clone()),
            values => value.try_map(|c| c.substitute(values)),
        }
    }

    /// The index of the definition that `name` refers to here.
    pub fn definition(&self, name: &str) -> Option<usize> {
        self.program.names.get(name)?.iter().copied().rfind(|&index| index < self.visible)
    }

    /// The value of a definition, a setting or a symbol.
    pub fn named(&self, name: &str) -> Result<Value> {
        if let Some(index) = self.definition(name) {
            return self.defined(index);
        }
        let setting = match name {
            "depth" => self.request.depth,
            "dim" => self.request.dim,
            _ => None,
        };
        match setting {
            Some(number) => Ok(Expr::from(Rational::from(number)).into()),
            None => self.symbol(name).map(Value::Expr),
        }
    }

    fn defined(&self, index: usize) -> Result<Value> {
        let (program, values) = (self.program, &self.request.values);
        let definition = &program.definitions[index];
        spend(definition.evaluations.borrow().len());
        let is_here =
            |known: &&Evaluation| known.symbols == self.symbols && known.values == *values;
        if let Some(known) = definition.evaluations.borrow().iter().find(is_here) {
            program.has_series.set(program.has_series.get() || known.has_series);
            spend(known.value.size());
            return Ok(known.value.clone());
        }
        let request = Request { values: values.clone(), ..definition.settings.clone() };
        let scope = Self { source: definition.source, visible: index, request, ..*self };
        let had_series = program.has_series.replace(false);
        let value = scope.continued(&definition.body)?;
        let has_series = program.has_series.replace(had_series);
        let known = Evaluation { values: values.clone(), symbols: self.symbols, value, has_series };
        definition.evaluations.borrow_mut().push(known);
        self.defined(index)
    }

    fn symbol(&self, name: &str) -> Result<Expr> {
        let value = name.parse().map(|symbol| match self.symbols {
            Symbols::Valued => self.request.values.get(symbol),
            Symbols::Kept | Symbols::Refused => self.program.assigned.get(symbol),
        });
        let is_number = value.as_ref().is_ok_and(|value| value.to_rational().is_some());
        match value {
            _ if self.symbols == Symbols::Refused && !is_number => {
                Err(Error::invalid(format!("expected a number, found the name `{name}`")))
            }
            Ok(value) => Ok(value),
            Err(_) if is_infinity(name) => Err(Error::invalid(format!(
                "`{name}` can only be a horizon, the point of a limit or a bound of an integral"
            ))),
            Err(error) => Err(Error::invalid(format!("`{name}` is not defined: {error}"))),
        }
    }
}
