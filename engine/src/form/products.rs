//! The plain products that a step is made of: the forms of the smallest codelets.

use super::{Form, Slot, Sum};

/// One split `p = ab` of the prefix: `carry ← carry + partial · weight`, where `partial` is
/// `S^a Δ^b` and `weight` has `w_{bs}` for `count` neighbouring words `s`.
pub fn add_term(count: usize) -> Form {
    outer_product(["carry", "partial", "weight"], 1, count)
}

/// The outer product of `left`, which has `rows` entries, and `right`, which has `columns`, added
/// to `state` by rows.
pub fn tile(rows: usize, columns: usize) -> Form {
    outer_product(["state", "left", "right"], rows, columns)
}

/// `state ← state · factors`, on one word: its decay, or the weight of its monomial.
pub fn scaling() -> Form {
    let mut form = Form::default();
    let [state, factors] = ["state", "factors"].map(|name| Slot::fixed(form.array(name, 1), 0));
    form.outputs.push((state.clone(), Sum::from(state) * factors.into()));
    form
}

/// What a word hands down, as `below`: `parent · last`, where `parent` is what its parent handed
/// down and `last` is the increment of its last letter. If `with_own`, it adds its own value times
/// a constant, `own · fraction`.
pub fn row_sum(with_own: bool) -> Form {
    let mut form = Form::default();
    let [below, parent, last, own, fraction] = ["below", "parent", "last", "own", "fraction"]
        .map(|name| Slot::fixed(form.array(name, 1), 0));
    let own = if with_own { Sum::from(own) * fraction.into() } else { Sum::default() };
    form.outputs.push((below, own + Sum::from(parent) * last.into()));
    form
}

/// `sums += left ⊗ right`, on arrays with these names.
fn outer_product([sums, left, right]: [&'static str; 3], rows: usize, columns: usize) -> Form {
    let mut form = Form::default();
    let sums = form.array(sums, rows * columns);
    let (left, right) = (form.array(left, rows), form.array(right, columns));
    for k in 0..rows * columns {
        // The shorter side varies fastest, so that it can stay in registers.
        let (row, column) =
            if columns > rows { (k % rows, k / rows) } else { (k / columns, k % columns) };
        let slot = Slot::fixed(sums, row * columns + column);
        let product = Sum::from(Slot::fixed(left, row)) * Slot::fixed(right, column).into();
        form.outputs.push((slot.clone(), Sum::from(slot) + product));
    }
    form
}
