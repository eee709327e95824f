//! Rounding to `f64`, against sums of positive rationals in which nothing cancels.

use efmsig::exact::{Rational, Ring, Symbol, Word};
use pretty_assertions::assert_eq;

use crate::{assert_refused, expr, rates};

#[track_caller]
fn assert_within_an_ulp(value: f64, reference: f64) {
    assert!(value.to_bits().abs_diff(reference.to_bits()) <= 1, "{value:e} is not {reference:e}");
}

/// `Σ_j H_j(nodes) / (n + j)!`, where `H_j` is the complete homogeneous symmetric polynomial.
fn positive_series(nodes: &[Rational], n: usize, terms: usize) -> Rational {
    let mut complete = vec![Rational::zero(); terms];
    complete[0] = Rational::one();
    for (node, j) in nodes.iter().flat_map(|node| (1..terms).map(move |j| (node, j))) {
        complete[j] = &complete[j] + node * &complete[j - 1];
    }
    complete.into_iter().enumerate().map(|(j, sum)| sum / Rational::factorial(n + j)).sum()
}

#[test]
fn weights_of_depth_ten_are_right_to_an_ulp_however_small_the_step() {
    let word = Word::from([0, 1, 1, 0, 0, 1, 0, 1, 1, 1]);
    let symbolic = rates("").segment_weight(&word, &Symbol::H.into()).unwrap();
    for (step, terms) in [("1e-12", 6), ("1e-40", 3), ("1/3650", 16), ("1/2", 80)] {
        for values in ["l0=1,l1=2", "l0=0,l1=3/7"] {
            let h: Rational = step.parse().unwrap();
            let nodes: Vec<Rational> = word
                .splits()
                .map(|(_, suffix)| rates(values).of(&suffix).to_rational().unwrap() * &h)
                .collect();
            let reference =
                positive_series(&nodes, 10, terms) / positive_series(&nodes[..1], 0, terms);
            let value = symbolic.evaluate(&format!("{values},h={step}").parse().unwrap()).unwrap();
            assert_within_an_ulp(value, reference.to_f64());
        }
    }
}

#[test]
fn the_ends_of_the_range() {
    let value = |text| expr(text).to_f64();
    assert_eq!(value("exp(1)"), Ok(std::f64::consts::E));
    assert_eq!(value("(exp(1e-400) - 1)*1e400"), Ok(1.0));
    assert_within_an_ulp(value("-exp(709)").unwrap(), -709f64.exp());
    assert_within_an_ulp(value("exp(-740)").unwrap(), (-740f64).exp());
    assert_eq!(value("exp(-1e300) + exp(-1e9)"), Ok(0.0));
    assert_eq!(value("1/3 - exp(-1e9)"), Ok(1.0 / 3.0));
    assert_refused(value("exp(710)"), "range of f64");
    assert_refused(value("exp(-l0*h)"), "without a value for l0, h");
}
