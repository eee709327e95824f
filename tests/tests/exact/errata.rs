//! Where the paper is misprinted: the printed version fails and the corrected one passes.

use efmsig::exact::{Expr, Horizon, OrnsteinUhlenbeck, Rational, Ring, Tensor, Word};
use pretty_assertions::{assert_eq, assert_ne};

use crate::{brownian, expr, rates, tensor};

#[test]
fn expected_coefficients_of_ii0_and_0ii_have_a_factor_one_half() {
    for (word, printed, witness) in
        [([1, 1, 0], "1/((l0 + 2*l1)*2*l1)", "1/12"), ([0, 1, 1], "1/((l0 + 2*l1)*l0)", "1/6")]
    {
        let at = |values| brownian(values, 1).expected(&word.into(), &Horizon::Stationary).unwrap();
        assert_ne!(at(""), expr(printed));
        assert_eq!(at(""), expr(printed) * expr("1/2"));
        assert_eq!(at("l=1"), expr(witness));
    }
}

/// The mean-square error, and the bound on it without its factor in `mu`.
fn error_and_bound(values: &str, mu: &Rational, order: usize) -> (Rational, Rational) {
    let process = OrnsteinUhlenbeck::new(&rates(values), mu.clone()).unwrap();
    let next = process.coefficients(order + 1).unwrap().pop().unwrap();
    let last = tensor(&format!("[1] * [0]^{order}"));
    let bound = next.pow(2) * brownian(values, 1).moment(&last, 2, &Horizon::Stationary).unwrap();
    (process.mean_square_error(order).unwrap().to_rational().unwrap(), bound.to_rational().unwrap())
}

#[test]
fn the_ou_error_bound_has_the_factor_one_over_mu_squared() {
    let mu = Rational::new(1, 2);
    let (error, bound) = error_and_bound("l=1", &mu, 3);
    assert_eq!(error, Rational::new(823, 18432));
    assert!(error > bound / (Rational::from(2) * mu), "the printed bound fails");
    for values in ["l=1", "l0=3,l1=1/2", "l0=1/5,l1=4"] {
        for (mu, order) in [1, 5, 20, 70]
            .into_iter()
            .flat_map(|k| (0..6).map(move |order| (Rational::new(k, 10), order)))
        {
            let (error, bound) = error_and_bound(values, &mu, order);
            assert!(error <= bound / mu.pow(2), "{values}, mu = {mu}, order {order}");
        }
    }
}

#[test]
fn the_proof_of_the_exponential_representation_is_off_by_one() {
    let k = 4;
    // Whether the coefficients make the functional revert at k·l0 + l1 towards the letter 1.
    let solves = |b: &dyn Fn(usize) -> Expr| {
        let functional: Tensor<Expr> = (1..=k)
            .map(|m| (Word::new(&[&[1], &vec![0; m][..]].concat()).unwrap(), b(m)))
            .collect();
        brownian("", 1).ito(&functional).unwrap().drift
            == tensor("[1]") - functional * expr("4*l0 + l1")
    };
    let falling = |count: usize| {
        (0..count).map(|j| expr("-l0").scaled(&Rational::from(k as i64 - 1 - j as i64))).product()
    };
    assert!(!solves(&|m| falling(m)), "the last line of the proof");
    assert!(
        !solves(&|m| if m == 1 {
            expr("1")
        } else {
            expr("l0").scaled(&Rational::from(m as i64 - 1 - k as i64))
        }),
        "its recursion"
    );
    assert!(solves(&|m| falling(m - 1)), "the statement of the lemma");
}
