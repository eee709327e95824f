//! The checks of `efmsig verify`, and identities that users state themselves.

use efmsig::exact::{Horizon, LinearPath, Rational, Request, Ring, Symbol, Word, verify};
use pretty_assertions::assert_eq;

use crate::{assert_refused, expr, rates, tensor};

#[test]
fn every_identity_of_the_paper_holds() {
    for (dim, depth) in [(1, 1), (1, 5), (2, 4), (3, 2)] {
        for check in verify(dim, depth).unwrap() {
            assert_eq!(check.failure, None, "{} at dim {dim}, depth {depth}", check.name);
            assert!(check.compared > 0, "{} compared nothing", check.name);
        }
    }
}

#[test]
fn a_users_identity_holds_or_fails_at_its_first_word() {
    let request = Request::new().dim(2).depth(3);
    let compare = |left, right| {
        request.compare(&request.read(left).unwrap(), &request.read(right).unwrap()).unwrap()
    };
    assert_eq!(compare("linear(h + t)", "decay(linear(h), t) * linear(t)"), None);
    assert_eq!(compare("expected()", "1 + picard([0] + ([1,1] + [2,2])/2, expected())"), None);
    assert_eq!(compare("inverse(exp([1]))", "exp(-[1])"), None);
    let difference = compare("exp([1] + [2])", "exp([1]) * exp([2])").unwrap();
    assert_eq!(
        (difference.word, difference.left, difference.right),
        ([1, 2].into(), expr("1/2"), expr("1"))
    );
    assert_eq!(tensor("[1]").first_difference(&tensor("[1] + [0]")).unwrap().word, [0].into());
}

#[test]
fn coinciding_nodes_give_the_limit_by_either_route() {
    let word = Word::from([1, 0, 0, 2, 1]);
    let at = |values| {
        LinearPath::symbolic(&rates(values), 0..=2)
            .unwrap()
            .coefficient(&word, &Horizon::symbolic())
            .unwrap()
    };
    for values in ["l0=0", "l1=0", "l0=0,l2=0", "l0=0,l1=2,l2=1/3", "l=0"] {
        assert_eq!(at("").substitute(&values.parse().unwrap()).unwrap(), at(values), "{values}");
    }
    assert_eq!(at("l=0"), expr("x0^2*x1^2*x2*h^5/120"));
    assert_refused(
        expr("1/l0").substitute(&"l0=0".parse().unwrap()),
        "no finite limit where l0 = 0",
    );
    assert_refused(expr("l0/(l0 + l1)").substitute(&"l=0".parse().unwrap()), "no finite limit");
}

#[test]
fn a_weight_tends_to_that_of_a_jump() {
    let word = Word::from([1, 0, 1]);
    let weight = rates("").segment_weight(&word, &Symbol::H.into()).unwrap();
    assert_eq!(weight.substitute(&"h=0".parse().unwrap()).unwrap(), expr("1/6"));
    assert_eq!(rates("").segment_weight(&word, &Ring::zero()).unwrap(), expr("1/6"));
}

#[test]
fn a_piecewise_linear_path_is_a_product_of_its_segments() {
    let sample = |t: i64, x: i64| (Rational::new(t, 2), vec![Rational::from(x)]);
    let request = Request::new().depth(3);
    // A segment, a jump, and a segment with a sample in its middle.
    let samples = [sample(4, 5), sample(6, 7), sample(6, 6), sample(7, 9), sample(8, 12)];
    let segment = |slope: &str| {
        request.read("linear(1)").unwrap().substitute(&slope.parse().unwrap()).unwrap()
    };
    let before = segment("x0=1,x1=2").product(&tensor("-[1]").exp(3).unwrap(), 3);
    let expected = rates("").combine(&before, &segment("x0=1,x1=6"), &expr("1"), 3).unwrap();
    assert_eq!(
        rates("").piecewise_linear(&samples, true, 3).unwrap().first_difference(&expected),
        None
    );
    assert_eq!(rates("").piecewise_linear(&samples[..1], true, 3).unwrap(), tensor("[]"));
}
