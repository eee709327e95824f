//! Values for symbols.

use std::collections::{BTreeMap, BTreeSet};

use crate::budget::limited;
use crate::ring::Polynomial;
use crate::{Error, Expr, Result, Symbol};

/// Values for some symbols, typed as `l0=1,l1=1/2,h=1/4`.
///
/// A value is a number or a polynomial in other symbols, as in `l0=2*l1`. A value for `l` serves
/// every rate that has none of its own. Symbols that trade places, as in `a=b,b=a`, do so at once.
#[derive(Clone, Debug, Default, Eq)]
pub struct Values {
    /// No value holds a symbol that has a value other than itself.
    values: BTreeMap<Symbol, Polynomial>,
    /// The values as they were given, which still show what follows what.
    given: Vec<(Symbol, Polynomial)>,
    /// The values of symbols that trade places. In `values` they stand for themselves.
    traded: BTreeMap<Symbol, Polynomial>,
}

impl PartialEq for Values {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values && self.traded == other.traded
    }
}

impl Values {
    /// No values.
    pub fn new() -> Self {
        Self::default()
    }

    /// Values that go in at once, so that any may hold the symbols of all. `l` is only itself here.
    pub(crate) fn simultaneous(values: BTreeMap<Symbol, Polynomial>) -> Self {
        Self { traded: values, ..Self::new() }
    }

    /// These values and one more. It is an error if `symbol` has one, or if values form a circle
    /// that does not lead back to the same symbol.
    pub fn with(mut self, symbol: Symbol, value: impl Into<Expr>) -> Result<Self> {
        limited(|| {
            let value = value.into().expect_polynomial(&symbol.to_string())?;
            self.given.push((symbol, value.clone()));
            let known = |s| if s == symbol { None } else { self.values.get(&s).cloned() };
            let (is_itself, value) = (value == symbol.into(), value.substitute(&known));
            if value == symbol.into() && !is_itself && !self.values.contains_key(&symbol) {
                return self.trading(symbol);
            }
            // A value for `l` is one for every rate, so it may be a rate but not depend on one.
            let circular = |s: Symbol| s == symbol || symbol == Symbol::RATE && s.is_rate();
            if value.primitive.symbols().any(|s| circular(s) && value != s.into()) {
                return Err(Error::invalid(format!(
                    "the value of {symbol} depends on {symbol} itself"
                )));
            }
            if self.values.insert(symbol, value.clone()).is_some() {
                return Err(Error::invalid(format!("{symbol} is given two values")));
            }
            for other in self.values.values_mut() {
                *other = other.substitute(&|s| (s == symbol).then(|| value.clone()));
            }
            Ok(self)
        })
    }

    /// These values, where those in a circle through `symbol` go in at once.
    fn trading(self, symbol: Symbol) -> Result<Self> {
        let reached = |start: Symbol| {
            let (mut found, mut waiting) = (BTreeSet::new(), vec![start]);
            while let Some(from) = waiting.pop() {
                let values = self.given.iter().filter(|(given, _)| *given == from);
                waiting.extend(
                    values
                        .flat_map(|(_, value)| value.primitive.symbols())
                        .filter(|&to| found.insert(to)),
                );
            }
            found
        };
        let circle: BTreeSet<Symbol> =
            reached(symbol).into_iter().filter(|&other| reached(other).contains(&symbol)).collect();
        let mut values = Self { traded: self.traded.clone(), ..Self::new() };
        for (own, value) in self.given.iter().cloned() {
            values.traded.extend(circle.contains(&own).then(|| (own, value.clone())));
            values = values.with(own, if circle.contains(&own) { own.into() } else { value })?;
        }
        Ok(values)
    }

    /// The values that may go in any number of times, and then those that trade places, which may not.
    pub(crate) fn split(mut self) -> [Self; 2] {
        let traded = std::mem::take(&mut self.traded).into_iter();
        let traded = traded
            .map(|(symbol, value)| (symbol, value.substitute(&|s| self.settled(s))))
            .collect();
        [self, Self { traded, ..Self::new() }]
    }

    /// The value of `symbol`, or the symbol itself if it has none.
    pub fn get(&self, symbol: Symbol) -> Expr {
        self.polynomial(symbol).unwrap_or_else(|| symbol.into()).into()
    }

    /// The symbols that were given values, in order.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.values.keys().copied()
    }

    /// The symbols that were given a number, and not a polynomial in other symbols.
    pub(crate) fn numeric(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.given.iter().filter(|(_, value)| value.rational().is_some()).map(|&(symbol, _)| symbol)
    }

    /// These values with each of `symbols` standing for itself, also in the values of the others.
    pub(crate) fn freeing(&self, symbols: &BTreeSet<Symbol>) -> Result<Self> {
        // A value of its own keeps a rate from that of `l`, and keeps `l` shared.
        let freed = symbols.iter().filter(|&&symbol| self.polynomial(symbol).is_some());
        let kept = self.given.iter().filter(|(symbol, _)| !symbols.contains(symbol)).cloned();
        (freed.map(|&symbol| (symbol, symbol.into())).chain(kept))
            .try_fold(Self::new(), |values, (symbol, value)| values.with(symbol, value))
    }

    pub(crate) fn polynomial(&self, symbol: Symbol) -> Option<Polynomial> {
        if self.traded.is_empty() {
            return self.settled(symbol);
        }
        let traded = |s| Some(self.traded.get(&s)?.substitute(&|s| self.settled(s)));
        self.settled(symbol).map_or_else(|| traded(symbol), |value| Some(value.substitute(&traded)))
    }

    fn settled(&self, symbol: Symbol) -> Option<Polynomial> {
        let shared = |s: Symbol| self.values.get(&Symbol::RATE).filter(|_| s.is_rate()).cloned();
        match self.values.get(&symbol) {
            Some(value) if symbol != Symbol::RATE && *value != symbol.into() => {
                Some(value.substitute(&|s| shared(s).filter(|_| !self.values.contains_key(&s))))
            }
            Some(value) => Some(value.clone()),
            None => shared(symbol),
        }
    }
}
