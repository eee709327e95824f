//! The exact engine through `efmsig::exact`: the paper's identities, known values, printing and limits.

mod algebra;
mod assertions;
mod compiled;
mod derivatives;
mod errata;
mod floats;
mod formula_macro;
mod identities;
mod input;
mod known;
mod language;
mod limits;
mod points;
mod printing;
mod projections;
mod scripts;

use efmsig::exact::{Brownian, Expr, Rates, Result, Tensor};

fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

fn tensor(text: &str) -> Tensor<Expr> {
    text.parse().unwrap()
}

fn rates(values: &str) -> Rates {
    Rates::at(&values.parse().unwrap()).unwrap()
}

fn brownian(values: &str, dim: usize) -> Brownian {
    Brownian::new(&rates(values), dim).unwrap()
}

/// Asserts that `result` is an error whose message holds `cause`.
#[track_caller]
fn assert_refused<T>(result: Result<T>, cause: &str) {
    let message = result.err().expect("the call should be refused").to_string();
    assert!(message.contains(cause), "{message:?} does not mention {cause:?}");
}
