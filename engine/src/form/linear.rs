//! From the engine's linear forms to sums of array entries.

use std::collections::BTreeMap;

use super::{Slot, Sum};
use crate::{Expr, Symbol};

/// `form`, which is linear and homogeneous in the symbols of `inputs`, in terms of their entries.
pub(super) fn linear(form: &Expr, inputs: impl Iterator<Item = (Symbol, Slot)>) -> Sum {
    let term = |(symbol, slot): (Symbol, Slot)| {
        let coefficient = form.derivative(symbol).to_rational().expect("the form is linear");
        Sum::from(coefficient) * slot.into()
    };
    inputs.collect::<BTreeMap<_, _>>().into_iter().map(term).sum()
}
