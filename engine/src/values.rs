//! Values for symbols.

use std::collections::{BTreeMap, BTreeSet};

use crate::budget::limited;
use crate::ring::Polynomial;
use crate::{Error, Expr, Result, Symbol};

/// Values for some symbols, typed as `l0=1,l1=1/2,h=1/4`.
///
/// A value is a number or a polynomial in other symbols, as in `l0=2*l1`. A value for `l` serves
/// every rate that has none of its own.
#[derive(Clone, Debug, Default, Eq)]
pub struct Values {
    /// No value holds a symbol that has a value other than itself.
    values: BTreeMap<Symbol, Polynomial>,
    /// The values as they were given, which still show what follows what.
    given: Vec<(Symbol, Polynomial)>,
}

impl PartialEq for Values {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Values {
    /// No values.
    pub fn new() -> Self {
        Self::default()
    }

    /// These values and one more. It is an error if `symbol` has one, or if values form a circle.
    pub fn with(mut self, symbol: Symbol, value: impl Into<Expr>) -> Result<Self> {
        limited(|| {
            let value = value.into().expect_polynomial(&symbol.to_string())?;
            self.given.push((symbol, value.clone()));
            let known = |s| if s == symbol { None } else { self.values.get(&s).cloned() };
            let value = value.substitute(&known);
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
