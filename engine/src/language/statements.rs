//! Running a text: its settings, values, definitions and identities, in order.

use std::collections::{BTreeMap, BTreeSet};

use super::scope::{Definition, Program, Scope, Symbols, is_infinity};
use crate::budget::{caught, spend};
use crate::parse::{Parser, Source, Span, Statement, Syntax, SyntaxKind};
use crate::print::Name;
use crate::{Difference, Error, Expr, Report, Request, Result, Ring, Symbol, Value, Values, Word};

/// The value of an expression, before it is cut at the depth.
pub(super) struct Outcome {
    pub value: Value,
    pub span: Span,
    pub has_series: bool,
}

pub(super) struct Interpreter {
    program: Program,
    /// The request, with the settings and the values of the statements so far.
    pub request: Request,
    symbols: Symbols,
    /// Where the present text defined each of its names.
    taken: BTreeMap<String, Span>,
    /// The symbols in the values of the present text's definitions.
    in_use: BTreeSet<Symbol>,
    /// What a script prints.
    pub report: Option<Report>,
    /// How many identities have held.
    pub identities: usize,
}

/// Whether a derivation reads `symbol` without being passed it, or it is the usual name of a time.
fn is_parameter(symbol: Symbol) -> bool {
    let (stem, subscripts) = symbol.parts();
    matches!(
        (stem, &subscripts[..]),
        ("l" | "mu", [] | [_]) | ("x", [_]) | ("y", [0]) | ("h" | "t", [])
    )
}

impl Interpreter {
    pub fn new(request: &Request, symbols: Symbols) -> Result<Self> {
        request.rates()?;
        Ok(Self {
            program: Program::default(),
            request: request.clone(),
            symbols,
            taken: BTreeMap::new(),
            in_use: BTreeSet::new(),
            report: None,
            identities: 0,
        })
    }

    /// The scope after the statements so far.
    pub fn scope(&self) -> Scope<'_> {
        let Request { values, drift, covariance, .. } = &self.request;
        spend(values.symbols().count() + drift.iter().chain(covariance).flatten().count());
        Scope {
            program: &self.program,
            source: self.program.sources.len() - 1,
            visible: self.program.definitions.len(),
            request: self.request.clone(),
            symbols: self.symbols,
        }
    }

    pub fn source(&self) -> &Source {
        &self.program.sources[self.program.sources.len() - 1]
    }

    /// Makes `source` the present text. It sees the definitions of earlier ones.
    pub fn open(&mut self, source: Source) {
        self.program.sources.push(source);
        self.taken.clear();
        self.in_use.clear();
    }

    /// Runs `work`, and points at the expression in which the budget runs out if it does.
    pub fn placing<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        caught(|| work(self)).unwrap_or_else(|error| {
            let (source, span) = self.program.place.get();
            Err(self.program.sources[source].error(span, error))
        })
    }

    /// Runs a text. It has an outcome if its last statement is an expression.
    pub fn run(&mut self, source: Source) -> Result<Option<Outcome>> {
        self.open(source);
        for statement in Parser::new(self.source()).statements()? {
            let span = match &statement {
                Statement::Definition { body: node, .. } | Statement::Expression(node) => node.span,
                Statement::Identity { span, .. } => *span,
            };
            self.program.place.set((self.program.sources.len() - 1, span));
            match statement {
                Statement::Definition { name, name_span, body } => {
                    let result = self.define(&name, name_span, body);
                    self.source().at(name_span, result)?
                }
                Statement::Identity { left, right, span } => self.check(&left, &right, span)?,
                Statement::Expression(node) => return self.outcome(&node).map(Some),
            }
        }
        Ok(None)
    }

    /// Runs a text whose last statement must be an expression.
    pub fn evaluate(&mut self, text: &str) -> Result<Outcome> {
        self.run(Source::new(text))?.ok_or_else(|| {
            let (_, last) = self.program.place.get();
            let message =
                "expected an expression alone as the last statement, to be the value of the text";
            self.source().error(last, message)
        })
    }

    fn outcome(&self, node: &Syntax) -> Result<Outcome> {
        self.program.has_series.set(false);
        let value = self.scope().continued(node)?;
        Ok(Outcome { value, span: node.span, has_series: self.program.has_series.get() })
    }

    /// `value` as it is printed and compared: cut at the depth, if there is one.
    pub fn cut(&self, value: &Value) -> Result<Value> {
        match self.request.depth {
            Some(_) => value.truncated(self.request.required_depth("truncation")?),
            None => Ok(value.clone()),
        }
    }

    /// Whether the depth drops words that are not just the tail of a product of series.
    pub fn drops_words(&self, outcome: &Outcome) -> bool {
        !outcome.has_series && self.request.depth.is_some_and(|depth| outcome.value.depth() > depth)
    }

    fn note_dropped(&mut self, outcome: &Outcome) {
        if self.report.is_some() && self.drops_words(outcome) {
            spend(outcome.span.start / 16);
            let line = self.source().line(outcome.span);
            let depth = self.request.depth.unwrap_or_default();
            let note = format!("line {line}: words of more than {depth} letters were dropped");
            self.report.iter_mut().for_each(|report| report.note(&note));
        }
    }

    /// Reserves the name of a definition or of a line.
    fn take(&mut self, name: &str, span: Span) -> Result<()> {
        match self.taken.insert(name.into(), span) {
            Some(first) => Err(Error::invalid(format!(
                "`{name}` is already defined, on line {}",
                self.source().line(first)
            ))),
            None => Ok(()),
        }
    }

    /// Adds a line to what a script prints, or one for each entry of an array.
    pub fn print(&mut self, name: &str, span: Span, outcome: &Outcome) -> Result<()> {
        self.take(name, span)?;
        let Some(report) = &self.report else { return Ok(()) };
        let (first, value) = (report.lines().len(), self.cut(&outcome.value)?);
        self.note_dropped(outcome);
        self.report.iter_mut().for_each(|report| report.push(Name::typed(name), value.clone()));
        let lines = self.report.iter().flat_map(|report| report.names_from(first));
        let entries: Vec<String> = lines.filter(|&line| line != name).map(Into::into).collect();
        entries.iter().try_for_each(|entry| self.take(entry, span))
    }

    fn define(&mut self, name: &str, span: Span, body: Syntax) -> Result<()> {
        if is_infinity(name) {
            return Err(Error::invalid(format!("`{name}` is infinity, and cannot be defined")));
        }
        if let Some(request) = self.source().at(body.span, self.with_setting(name, &body))? {
            self.request = request;
            return Ok(());
        }
        let outcome = self.outcome(&body)?;
        self.print(name, span, &outcome)?;
        if let (Ok(symbol), Value::Expr(value)) = (name.parse(), &outcome.value) {
            if let Some(value) = self.parameter_value(symbol, value, &body)? {
                return self.assign(symbol, value);
            }
            self.expect_unused(symbol, value)?;
        }
        self.in_use.extend(outcome.value.symbols());
        let index = self.program.definitions.len();
        self.program.names.entry(name.into()).or_default().push(index);
        let definition = Definition::new(&self.scope(), body, outcome.value, outcome.has_series);
        self.program.definitions.push(definition);
        Ok(())
    }

    /// The request after `name = body`, if that is a setting.
    fn with_setting(&self, name: &str, body: &Syntax) -> Result<Option<Request>> {
        let (scope, request) = (self.scope(), self.request.clone());
        let count = || {
            let number = scope.scalar(body)?;
            let count = number.to_rational().and_then(|n| usize::try_from(n.to_i64()?).ok());
            count.ok_or_else(|| {
                Error::invalid(format!("{name}: expected a whole number, found {number}"))
            })
        };
        // Values go into these when they are used, so that they can be differentiated in.
        let entries = || -> Result<Vec<Expr>> {
            scope.symbolic().value(body)?.entries().iter().map(Value::scalar).collect()
        };
        let is_array = matches!(body.kind, SyntaxKind::Array(_));
        Ok(Some(match name {
            "depth" => {
                let request = request.depth(count()?);
                request.required_depth(name)?;
                request
            }
            "dim" => request.dim(Word::check_letter("dim", count()?)?.into()),
            "time_letter" => match body.name().and_then(|flag| flag.parse().ok()) {
                Some(time_letter) => request.time_letter(time_letter),
                None => return Err(Error::invalid("time_letter: expected true or false")),
            },
            "drift" | "covariance" if is_array && body.has_call() => {
                return Err(Error::invalid(format!(
                    "this sets the {name} of the Brownian motion, which calls no function; define its entries first, or choose another name"
                )));
            }
            "drift" if is_array => request.drift(&entries()?),
            "covariance" if is_array => request.covariance(&entries()?),
            // These two are also good names for results, as in `drift = ito(f, 0)`.
            "drift" | "covariance" if !body.has_call() && !scope.value(body)?.has_words() => {
                return Err(Error::invalid(format!(
                    "write the {name} of the Brownian motion in braces, or choose another name"
                )));
            }
            _ => return Ok(None),
        }))
    }

    /// The polynomial that `symbol = body` gives to a parameter, with no values put in, so that it
    /// still shows which symbols it moves with. `value` is that of `body` with the values.
    fn parameter_value(&self, symbol: Symbol, value: &Expr, body: &Syntax) -> Result<Option<Expr>> {
        if !is_parameter(symbol) {
            return Ok(None);
        }
        let general = match value.polynomial() {
            Some(_) => self.scope().symbolic().scalar(body)?,
            None => value.clone(),
        };
        match general.expect_polynomial(&symbol.to_string()) {
            Ok(_) => Ok(Some(general)),
            // A mere definition would leave the rate in all derivations as it was.
            Err(error) if symbol.is_rate() => Err(error),
            Err(_) => Ok(None),
        }
    }

    fn assign(&mut self, symbol: Symbol, value: Expr) -> Result<()> {
        let assigned = &self.program.assigned;
        // Both sides of an identity may start with the same statements.
        if assigned.symbols().any(|other| other == symbol)
            && assigned.get(symbol) == value.substitute(assigned)?
        {
            return Ok(());
        }
        spend(16 * assigned.symbols().count());
        let [values, traded] = self.request.values.clone().with(symbol, value.clone())?.split();
        if traded != Values::new() {
            return Err(Error::invalid(format!(
                "the value of {symbol} depends on {symbol} itself"
            )));
        }
        self.program.assigned = assigned.clone().with(symbol, value)?;
        self.request.values = values;
        self.request.rates().map(drop)
    }

    /// Refuses to hide a symbol behind a formula of the same name, which would not replace it.
    fn expect_unused(&self, symbol: Symbol, value: &Expr) -> Result<()> {
        if self.request.values.symbols().any(|other| other == symbol) {
            return Err(Error::invalid(format!("{symbol} is given two values")));
        }
        if self.in_use.contains(&symbol) || value.symbols().contains(&symbol) {
            return Err(Error::invalid(format!(
                "`{symbol}` is in use as a symbol; define it before its first use, or choose another name"
            )));
        }
        Ok(())
    }

    fn check(&mut self, left: &Syntax, right: &Syntax, span: Span) -> Result<()> {
        let sides = [self.outcome(left)?, self.outcome(right)?];
        let failure = self.source().at(span, self.failure(&sides[0].value, &sides[1].value))?;
        if let Some(failure) = failure {
            let place = self.source().error(span, "the identity does not hold");
            return Err(Error::FalseIdentity(format!("{place}\n{failure}")));
        }
        if let Some(side) = sides.iter().find(|side| self.drops_words(side)) {
            self.note_dropped(side);
        }
        self.identities += 1;
        Ok(())
    }

    /// Where two values first differ, up to the depth. An array may be compared with 0.
    pub fn failure(&self, left: &Value, right: &Value) -> Result<Option<String>> {
        self.described_failure(left, right, Difference::to_string)
    }

    /// [`failure`](Self::failure) in the words of `describe`.
    pub fn described_failure(
        &self,
        left: &Value,
        right: &Value,
        describe: fn(&Difference) -> String,
    ) -> Result<Option<String>> {
        let scope = self.scope();
        let settled = |value: &Value, other: &Value| match value {
            Value::Expr(zero) if zero.is_zero() => other.try_map(|_| Ok(Expr::zero())),
            _ => scope.substituted(&self.cut(value)?),
        };
        let (left, right) = (settled(left, right)?, settled(right, left)?);
        if left.shape() != right.shape() {
            let (left, right) = (left.kind(), right.kind());
            return Err(Error::invalid(format!("cannot compare {left} with {right}")));
        }
        for (flat, (a, b)) in left.entries().iter().zip(right.entries()).enumerate() {
            if let Some(difference) = a.tensor()?.first_difference(&b.tensor()?) {
                let difference = describe(&difference);
                return Ok(Some(match &left {
                    Value::Array(array) => {
                        format!("in entry {}, {difference}", array.index(flat, ","))
                    }
                    _ => difference,
                }));
            }
        }
        Ok(None)
    }
}
