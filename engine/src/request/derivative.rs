//! Derivatives of whole reports, and how they meet the values of a request.

use std::collections::BTreeSet;

use crate::budget::{apart, limited};
use crate::{Error, Report, Request, Result, Symbol};

impl Report {
    /// The derivative of every result in each of `symbols` in turn. That of `s_1` in `l1` is named
    /// `ds_1_dl1`, and a flag stays as it is.
    ///
    /// It is an error if no result holds one of the symbols, as when it was given a value.
    /// [`Request::derivative`] differentiates at a value.
    pub fn derivative(&self, symbols: &[Symbol]) -> Result<Self> {
        expect_among(&symbols.iter().copied().collect(), &self.symbols())?;
        limited(|| self.clone().differentiated(symbols))
    }
}

impl Request {
    /// The [derivative](Report::derivative) of what `derive` reports, at the values of this request.
    ///
    /// The value of each of `symbols` goes in after the differentiation, as a limit where a
    /// denominator vanishes. A symbol whose value holds one of them moves with it, as `l0` does
    /// with `l1` at `l0=2*l1`, and as the rates do with `l`. `derive` may run more than once.
    ///
    /// ```
    /// # use efmsig_engine::{Format, Request, Symbol};
    /// let request = Request::new().at("l1=0".parse()?).words(&[[1].into()]);
    /// let report = request.derivative(&[Symbol::rate(1)], Request::linear)?;
    /// assert_eq!(report.render(Format::Text)?, "ds_1_dl1 = -x1*h^2/2\n");
    /// # Ok::<(), efmsig_engine::Error>(())
    /// ```
    pub fn derivative(
        &self,
        symbols: &[Symbol],
        derive: impl Fn(&Self) -> Result<Report>,
    ) -> Result<Report> {
        if symbols.is_empty() {
            return derive(self);
        }
        limited(|| {
            let variables = symbols.iter().copied().collect();
            self.expect_independent(&variables)?;
            let free = self.freeing(&variables)?;
            if free.values != self.values {
                // Only the derivation knows which values it refuses, such as a negative rate.
                derive(self)?;
            }
            let report = derive(&free)?;
            let mut known = report.symbols();
            if !variables.is_subset(&known) {
                // A number such as `x1=0` can hide a symbol, in which the derivative is then 0.
                let general =
                    self.freeing(&self.values.numeric().chain(variables.clone()).collect());
                // A formula too large to derive must not turn a typo into an exhausted budget.
                let general = apart(1, || derive(&general?));
                known.extend(general.iter().flat_map(Report::symbols));
                expect_among(&variables, &known)?;
            }
            report.differentiated(symbols)?.substituted(&self.values)?.substituted(&self.traded)
        })
    }

    fn freeing(&self, symbols: &BTreeSet<Symbol>) -> Result<Self> {
        Ok(self.clone().at(self.values.freeing(symbols)?))
    }

    /// Checks that the value of no variable moves with another.
    fn expect_independent(&self, variables: &BTreeSet<Symbol>) -> Result<()> {
        for &symbol in variables {
            let others = variables - &BTreeSet::from([symbol]);
            let value = self.values.freeing(&others)?.get(symbol);
            if let Some(other) = value.symbols().into_iter().find(|s| others.contains(s)) {
                return Err(Error::invalid(format!(
                    "cannot differentiate in both {symbol} and {other}: the value of {symbol} depends on {other}"
                )));
            }
        }
        Ok(())
    }
}

/// Checks that a result with the symbols `known` holds all `variables`.
fn expect_among(variables: &BTreeSet<Symbol>, known: &BTreeSet<Symbol>) -> Result<()> {
    let Some(&absent) = variables.difference(known).next() else { return Ok(()) };
    let names: Vec<String> = known.iter().map(Symbol::to_string).collect();
    let held = match &names[..] {
        [] => "has no symbols".into(),
        names => format!("depends only on {}", names.join(", ")),
    };
    let hint = match absent == Symbol::RATE && known.iter().any(|symbol| symbol.is_rate()) {
        true => "; give l a value, such as l=l, to share it among the letters",
        false => "",
    };
    Err(Error::invalid(format!("cannot differentiate in {absent}: the result {held}{hint}")))
}
