//! The methods of [`Request`] that take text.

use super::scope::Symbols;
use super::statements::Interpreter;
use crate::budget::limited;
use crate::parse::{Parser, Source};
use crate::{Expr, Report, Request, Result, Tensor, Value, Values};

/// What [`Request::compare_texts`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// The first word at which the sides differ, with both coefficients. `None` if they are equal.
    pub failure: Option<String>,
    /// The depth to which they were compared, if the request or a text set one.
    pub depth: Option<usize>,
    /// Whether that depth dropped words from a side that is not a series.
    pub dropped_words: bool,
}

impl Request {
    /// The value of a text whose last statement is an expression: a [`Value::Expr`], a
    /// [`Value::Tensor`] or a [`Value::Array`], at the values of this request and cut at its depth.
    ///
    /// Statements are separated by line breaks or `;`. `name = expression` defines a name or changes
    /// a setting such as `depth`, and `#` starts a comment. `docs/exact.md` lists the functions.
    /// Any mistake in the text is an [`Error::Parse`](crate::Error::Parse), which has its place.
    ///
    /// ```
    /// # use efmsig_engine::Request;
    /// let value = Request::new().evaluate("m = moment([1], 2, h); diff(m, h)")?;
    /// assert_eq!(value.to_string(), "exp(-2*l1*h)");
    /// # Ok::<(), efmsig_engine::Error>(())
    /// ```
    pub fn evaluate(&self, text: &str) -> Result<Value> {
        self.interpreting(|interpreter| {
            let outcome = interpreter.evaluate(text)?;
            let value = interpreter.cut(&outcome.value)?;
            match self.traded == Values::new() {
                true => Ok(value),
                false => value.try_map(|c| c.substitute(&self.traded)),
            }
        })
    }

    /// What [`evaluate`](Self::evaluate) gives, as the line `value`, or as `value_0`, `value_1`, …
    /// for an array. With `lyndon` it is written in the Lyndon basis.
    pub fn expression(&self, text: &str, lyndon: bool) -> Result<Report> {
        self.interpreting(|interpreter| {
            let value = interpreter.evaluate(text)?.value;
            interpreter.request.value_report(&value, lyndon)
        })
    }

    /// Runs a script. The report has a line for each `name = expression`, and one called `value` if
    /// the script ends in an expression alone. An array has a line for each entry, as in `name_0_1`.
    ///
    /// The first `left == right` that is false ends it, with an
    /// [`Error::FalseIdentity`](crate::Error::FalseIdentity).
    ///
    /// ```
    /// # use efmsig_engine::{Format, Request};
    /// let report = Request::new().script("m2 = moment([1], 2)\nmoment([1], 4) == 3*m2^2")?;
    /// assert_eq!(report.render(Format::Text)?, "m2 = 1/(2*l1)\n");
    /// # Ok::<(), efmsig_engine::Error>(())
    /// ```
    pub fn script(&self, text: &str) -> Result<Report> {
        self.interpreting(|interpreter| {
            let (source, mut report) = (Source::file(text), Report::default());
            if Parser::new(&source).is_at_end() {
                report.note("the script has no statements");
                return Ok(report);
            }
            interpreter.report = Some(report);
            if let Some(outcome) = interpreter.run(source)? {
                let printed = interpreter.print("value", outcome.span, &outcome);
                interpreter.source().at(outcome.span, printed)?;
            }
            let mut report = interpreter.report.take().unwrap_or_default();
            match interpreter.identities {
                0 => {}
                1 => report.note("the identity holds"),
                count => report.note(format!("all {count} identities hold")),
            }
            self.after_trading(report)
        })
    }

    /// Compares the values of two texts. The right one sees the definitions and the settings of the
    /// left one.
    pub fn compare_texts(&self, left: &str, right: &str) -> Result<Comparison> {
        self.interpreting(|interpreter| {
            let sides = [interpreter.evaluate(left)?, interpreter.evaluate(right)?];
            Ok(Comparison {
                failure: interpreter.failure(&sides[0].value, &sides[1].value)?,
                depth: interpreter.request.depth,
                dropped_words: sides.iter().any(|side| interpreter.drops_words(side)),
            })
        })
    }

    /// Reads a functional from the same text as [`evaluate`](Self::evaluate), to be the argument of
    /// a derivation. It is not cut at the depth, and symbols typed in `text` stay symbols.
    pub fn read(&self, text: &str) -> Result<Tensor<Expr>> {
        self.read_as(text, Symbols::Kept, Value::tensor)
    }

    /// The value of `text`, as what `convert` makes of it.
    pub(super) fn read_as<T>(
        &self,
        text: &str,
        symbols: Symbols,
        convert: fn(&Value) -> Result<T>,
    ) -> Result<T> {
        limited(|| {
            let mut interpreter = Interpreter::new(self, symbols)?;
            let outcome = interpreter.evaluate(text)?;
            interpreter.source().at(outcome.span, convert(&outcome.value))
        })
    }

    fn interpreting<T>(&self, work: impl FnOnce(&mut Interpreter) -> Result<T>) -> Result<T> {
        limited(|| Interpreter::new(self, Symbols::Valued)?.placing(work))
    }
}
