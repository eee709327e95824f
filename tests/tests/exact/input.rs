//! Typed text and bad arguments.

use efmsig::exact::{
    Error, Expr, Horizon, LinearPath, OrnsteinUhlenbeck, Rates, Rational, Request, Riccati, Symbol,
    Tensor, Values, Word,
};
use pretty_assertions::assert_eq;

use crate::{assert_refused, brownian, expr, rates, tensor};

#[test]
fn functionals_are_read_exactly() {
    let terms = [
        ([1, 0].into(), Rational::from(2)),
        ([1, 1].into(), Rational::new(-1, 3)),
        (Word::empty(), Rational::new(1, 10)),
    ];
    for text in [
        "2*[1,0] - 1/3*[1,1] + 0.1*[]",
        " [ 1, 0 ] * 2 − [1]**2/3\t+ 1e-1\n",
        "-(-2*[1]*[0] + 3^-1*[1,1]) + .1",
    ] {
        assert_eq!(text.parse(), Ok(Tensor::from_iter(terms.clone())), "{text}");
    }
    assert_eq!(expr("-2^2 + 2^3^2"), expr("508"));
}

#[test]
fn mistakes_are_pointed_at() {
    let cases = [
        ("", 1, "expected a number"),
        ("2[1,0]", 2, "expected an operator"),
        ("[1,0] + [1,", 12, "expected a letter"),
        ("[1 0]", 4, "expected `,` or `]`"),
        ("[-1]", 2, "expected a letter"),
        ("[70000]", 2, "at most 65535"),
        ("[1] + 1/(2 - 2)", 10, "division by zero"),
        ("1/[1]", 3, "expected a coefficient"),
        ("[1] − lambda*[0]", 7, "expected a symbol"),
        ("E*[1]", 1, "expected a symbol"),
        ("1/(a^2 + 1)", 4, "linear forms"),
        ("[1]^(1/2)", 6, "whole exponent"),
        ("[1] + sin(2)", 7, "no function `sin`"),
        ("[1,0]^33", 1, "at most 64"),
        ("3*1e99999", 3, "power of ten"),
    ];
    for (text, at, cause) in cases {
        let Err(Error::Parse { column, message, excerpt, .. }) = text.parse::<Tensor<Expr>>()
        else {
            panic!("{text} was read")
        };
        assert!(column == at && message.contains(cause), "{text}: {message} at {column}");
        assert_eq!(excerpt.lines().last().unwrap().len(), at + 2, "the caret under {text}");
    }
    assert_refused("a*[1]".parse::<Tensor<Rational>>(), "expected a number");
}

#[test]
fn nesting_is_limited_and_length_is_not() {
    let nested = |levels| format!("{}1{}", "(".repeat(levels), ")".repeat(levels)).parse::<Expr>();
    assert_eq!(nested(64), Ok(expr("1")));
    assert_refused(nested(65), "64 levels");
    assert_refused("2^".repeat(100_000).parse::<Expr>(), "64 levels");
    assert_eq!(tensor(&"+[1]".repeat(50_000)), tensor("50000*[1]"));
}

#[test]
fn values_resolve_in_any_order() {
    for text in ["l0=2*l1,l1=3", "l1=3, l0=2*l1", "l=3,l0=2*l1", "l0=2*l1,l=3"] {
        let values: Values = text.parse().unwrap();
        assert_eq!(
            [0, 1].map(|letter| values.get(Symbol::rate(letter))),
            [6, 3].map(Expr::from),
            "{text}"
        );
    }
    for (text, cause) in [
        ("h=1,h=2", "two values"),
        ("a=b+1,b=a", "itself"),
        ("l=2*l1", "itself"),
        ("h", "`=`"),
        ("h=1/l0", "polynomial"),
    ] {
        assert_refused(text.parse::<Values>(), cause);
    }
}

#[test]
fn bad_arguments_name_their_cause() {
    let (word, stationary) = (Word::from([0, 1, 1]), Horizon::Stationary);
    assert_refused(Rates::new(&[1, -2]), "rate l1: expected 0 or more, received -2");
    assert_refused(Rates::equal(expr("a*b")), "linear form");
    assert_refused(brownian("l0=0", 1).expected(&word, &stationary), "rate l0 is 0");
    assert_refused(
        LinearPath::symbolic(&rates("l1=0"), 0..=1).unwrap().magnus(2, &stationary),
        "rate l1 is 0",
    );
    assert_refused(
        brownian("", 1).expected(&word, &Horizon::Finite(expr("-1"))),
        "h: expected a duration",
    );
    assert_refused(brownian("", 1).moment(&tensor("[2]"), 2, &stationary), "received [2]");
    assert_refused(brownian("", 2).with_drift(&[1]), "drift: expected 2 values");
    assert_refused(brownian("", 2).with_covariance(&[1, 2, 3, 1]), "symmetric");
    assert_refused(brownian("", 1).with_covariance(&[-1]), "variance of 0 or more");
    assert_refused(OrnsteinUhlenbeck::new(&rates(""), 0), "mu: expected a positive");
    assert_refused(Riccati::reachable(&tensor("[1,1,1]"), 2), "depth: expected at least 3");
    assert_refused(Request::new().depth(0).linear(), "depth: expected at least 1");
    assert_refused(tensor("1 + [1]").exp(2), "empty word");
    let samples = [0, 2, 1].map(|t| (Rational::from(t), vec![Rational::from(t)]));
    assert_refused(
        rates("").piecewise_linear(&samples, true, 2),
        "sample 2: expected a time of 2 or later",
    );
}

#[test]
fn a_zero_rate_is_no_error_where_the_stationary_value_exists() {
    assert_eq!(
        brownian("l0=0", 1).expected(&[1, 1, 0].into(), &Horizon::Stationary),
        Ok(expr("1/(8*l1^2)"))
    );
}
