//! Requests that are too large are refused.

use efmsig::exact::{Expr, Format, Horizon, Request, Ring, Value, Word, verify, with_effort};
use pretty_assertions::assert_eq;

use crate::{assert_refused, brownian, expr, rates, tensor};

#[test]
fn sizes_are_checked_before_any_work() {
    assert_refused(Request::new().dim(9).depth(30).expected(), "limit of 16777216");
    assert_refused(Request::new().depth(65).linear(), "depth: expected at most 64");
    assert_refused(Request::new().dim(usize::MAX).depth(1).linear(), "dim: expected at most 65535");
    assert_refused(Request::new().ou(usize::MAX), "order: expected at most 63");
    assert_refused(Request::new().depth(1).weights(Some(usize::MAX)), "limit of");
    assert_refused(
        Request::new().moment(&tensor("[1]"), usize::MAX),
        "order: expected at most 1000",
    );
    assert_refused(Word::new(&[1; 65]), "at most 64");
    assert_refused(verify(1, 64), "limit of");
}

#[test]
fn the_budget_stops_long_computations_and_is_then_whole_again() {
    let long = tensor("[1,0,1,1,0] + 2*[0,1,1,0,1] + [1,1,0,0,1,1]");
    assert_refused(brownian("", 1).moment(&long, 50, &Horizon::Stationary), "raise the effort");
    assert_refused(
        brownian("", 9).expected_signature(30, &Horizon::Stationary),
        "raise the effort",
    );
    for text in ["((9^9999)^9999)^9999", "((a^9999)^9999)^9999", "((1/a^9999)^9999)^9999"] {
        assert_refused(text.parse::<Expr>(), "raise the effort");
    }
    assert_eq!(brownian("l=1", 1).moment(&tensor("[1]"), 2, &Horizon::Stationary), Ok(expr("1/2")));
}

#[test]
fn effort_sets_the_budget_of_operators_and_printing_too() {
    let power = |effort| with_effort(effort, || Ok(expr("3").pow(2_000_000)));
    assert_refused(power(1), "(effort 1)");
    let value = Value::Expr(power(8).unwrap());
    assert_refused(value.render(Format::Text), "(effort 1)");
    assert_refused(power(0), "effort: expected at least 1");
}

#[test]
fn a_word_of_many_distinct_letters_is_within_the_budget() {
    let word = Word::new(&Vec::from_iter(1..=20)).unwrap();
    let weight = |values: &str| rates(values).segment_weight(&word, &expr("h")).unwrap();
    let values = Vec::from_iter((1..=20).map(|i| format!("l{i}={}", i * i))).join(",");
    assert!(weight("").substitute(&values.parse().unwrap()) == Ok(weight(&values)));
}
