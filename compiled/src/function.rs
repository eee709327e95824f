//! Compiled formulas, and the checks of a call.

use efmsig_codegen::formula::Formula;
use efmsig_engine::{Error, Expr, Result, Symbol};

use crate::instructions::Instructions;
use crate::machine::{self, Undefined};
use crate::order;

/// Formulas as one function of arrays of `f64`, which runs on SIMD lanes.
///
/// It computes what [`formula!`](../macro.formula.html) does, as accurately, for formulas that are
/// known only at run time. Points are computed in blocks, so the last bits of a value may depend
/// on the other points of the call.
#[derive(Clone, Debug)]
pub struct Compiled {
    symbols: Vec<Symbol>,
    formulas: usize,
    summary: String,
    instructions: Instructions,
    /// What the points are sorted by, if they are.
    size: Option<Instructions>,
}

impl Compiled {
    /// Rewrites `formulas` so that they do not cancel, and proves the result equal to them.
    pub fn new(formulas: &[Expr]) -> Result<Self> {
        let formula = Formula::new(formulas)?;
        Ok(Self {
            formulas: formulas.len(),
            summary: formula.summary(),
            instructions: Instructions::new(&formula.steps, &formula.results),
            size: order::size_of_nodes(&formula),
            symbols: formula.symbols,
        })
    }

    /// The symbols that need a value, in order.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// The cost of one point, as a sentence.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// For each formula, its value at each point.
    ///
    /// A symbol has a value for each point, or one for all. Symbols that no formula has are allowed.
    /// A pole gives an infinity, and a point without a value, such as 0/0, is an error.
    pub fn evaluate(&self, arguments: &[(Symbol, &[f64])]) -> Result<Vec<Vec<f64>>> {
        let lengths = arguments.iter().map(|(_, values)| values.len());
        let points = lengths.clone().find(|&length| length != 1).unwrap_or(1);
        let mut results = vec![vec![0.0; points]; self.formulas];
        let mut slices: Vec<&mut [f64]> = results.iter_mut().map(Vec::as_mut_slice).collect();
        self.evaluate_into(arguments, &mut slices)?;
        Ok(results)
    }

    /// [`Self::evaluate`] into a slice for each formula, whose length is the number of points.
    pub fn evaluate_into(
        &self,
        arguments: &[(Symbol, &[f64])],
        results: &mut [&mut [f64]],
    ) -> Result<()> {
        let points = results.first().map_or(0, |result| result.len());
        if results.len() != self.formulas || results.iter().any(|result| result.len() != points) {
            let message = format!("results: expected {} slices of one length", self.formulas);
            return Err(Error::Invalid(message));
        } else if results.is_empty() {
            return Ok(());
        }
        let ordered = self.ordered(arguments, points)?;
        let outcome = match &self.size {
            Some(size) => order::run(&self.instructions, size, &ordered, results),
            None => machine::run(&self.instructions, &ordered, results),
        };
        outcome.map_err(|Undefined { point }| self.undefined(&ordered, point))
    }

    /// The values of each of this function's symbols.
    fn ordered<'a>(&self, given: &[(Symbol, &'a [f64])], points: usize) -> Result<Vec<&'a [f64]>> {
        for (place, &(symbol, values)) in given.iter().enumerate() {
            if given[..place].iter().any(|&(earlier, _)| earlier == symbol) {
                return Err(Error::Invalid(format!("{symbol} is given twice")));
            } else if values.len() != 1 && values.len() != points {
                return Err(Error::Invalid(format!(
                    "{symbol}: expected 1 value or {points}, received {}",
                    values.len()
                )));
            }
        }
        let values = |symbol: &Symbol| {
            let found = given.iter().find(|(known, _)| known == symbol).map(|&(_, values)| values);
            found.ok_or_else(|| Error::Invalid(format!("the formula needs a value for {symbol}")))
        };
        self.symbols.iter().map(values).collect()
    }

    fn undefined(&self, arguments: &[&[f64]], point: usize) -> Error {
        let values = arguments.iter().map(|values| values[point.min(values.len() - 1)]);
        let named: Vec<(&Symbol, f64)> = self.symbols.iter().zip(values).collect();
        if let Some((symbol, value)) = named.iter().find(|(_, value)| !value.is_finite()) {
            return Error::Invalid(format!("{symbol}: expected finite values, received {value}"));
        }
        let place: Vec<String> =
            named.iter().map(|(symbol, value)| format!("{symbol} = {value:?}")).collect();
        Error::Undefined(format!(
            "the formula has no value at {}: that is a pole, or its parts pass the range of f64",
            place.join(", ")
        ))
    }
}
