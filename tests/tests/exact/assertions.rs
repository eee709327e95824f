//! `assert_identity!`, as a user's tests call it.

use std::panic::{UnwindSafe, catch_unwind};

use efmsig::assert_identity;
use efmsig::exact::{Horizon, Lie, Rational, Request, Tensor};
use pretty_assertions::assert_eq;

use crate::{brownian, expr, tensor};

/// The message with which `assertion` panics.
fn failure(assertion: impl FnOnce() + UnwindSafe) -> String {
    *catch_unwind(assertion).expect_err("the assertion should fail").downcast().unwrap()
}

#[test]
fn sides_are_text_or_values_owned_or_borrowed() {
    assert_identity!("moment([1], 4)", "3 * moment([1], 2)^2");
    assert_identity!("m = moment([1], 2); moment([1], 4)", String::from("3*m^2"),);
    let variance = brownian("", 1).moment(&tensor("[1]"), 2, &Horizon::Stationary).unwrap();
    assert_identity!(variance, "1/(2*l1)");
    assert_identity!(&variance, tensor("1/(2*l1)*[]"));
    assert_identity!(&variance - &variance, 0);
    assert_identity!("0.25", Rational::new(1, 4));

    let area: Tensor<Rational> = "[1,2] - [2,1]".parse().unwrap();
    assert_identity!(&area, Lie::from_coordinates(tensor("[1,2]")).unwrap());
    assert_identity!("{a - a, [1] - [1]}", 0);
    // The letters of this Lie element stand for the words [0] and [1,1].
    let terms = Request::new().stationary(true).expected_magnus(1).unwrap();
    assert_identity!(terms.get("omega_1").unwrap(), "[0]/l0 + [1,1]/(4*l1)");
    let system = Request::new().depth(2).riccati(Some(&tensor("[1,1]"))).unwrap();
    assert_identity!(system.get("dpsi_1_1").unwrap(), "psi_1_1^2 - 6*psi_1_1", at = "l1=3");
}

#[test]
fn settings_apply_to_both_sides() {
    assert_identity!("linear(2*h)", "decay(linear(h), h) * linear(h)", depth = 3, dim = 2);
    assert_identity!(tensor("[1] + [1,1]"), tensor("[1]"), depth = 1);
    assert_identity!(expr("a/l1"), "a*moment([1], 2)*2", at = "l1=3");
    assert_identity!("linear()", "1 + x1/l1*[1]", depth = 1, time_letter = false);
    assert_identity!("moment([1] + [2], 1)", "b/l1 + 2/l2", drift = "b,2", effort = 2);
    assert_identity!("covariance([1], [2])", "r/(l1 + l2)", covariance = "1,r,r,1");
}

#[test]
fn a_failure_has_the_first_word_both_sides_and_their_difference() {
    assert_eq!(
        failure(|| assert_identity!("[1] + a*[1,0] + [1,1]", tensor("[1] + b*[1,0]"))),
        "the identity does not hold: the sides first differ at [1,0]
  left:  a
  right: b
  difference: a - b"
    );
    let order = 4;
    assert_eq!(
        failure(|| assert_identity!("moment([1], 4)", "1/l1^2", at = "l0=1", "order {order}")),
        "the identity does not hold (order 4): the sides first differ at []
  left:  3/(4*l1^2)
  right: 1/l1^2
  difference: -1/(4*l1^2)"
    );
    let entry = failure(|| assert_identity!("{a, b}", "{a, 2*b}", "{} and {}", 1, 2));
    assert!(entry.contains("(1 and 2): in entry 1, ") && entry.ends_with(": -b"), "{entry}");
}

#[test]
fn the_manual_shows_a_real_failure() {
    let message = failure(|| assert_identity!("linear(2*h)", "linear(h) * linear(h)", depth = 4));
    assert!(include_str!("../../../docs/exact.md").contains(&message), "{message}");
}

#[test]
fn a_mistake_is_told_from_a_false_identity() {
    for (message, cause) in [
        (failure(|| assert_identity!("1", "momnet([1], 2)")), "momnet([1], 2)\n  ^"),
        (failure(|| assert_identity!("linear()", "0")), "needs a depth"),
        (failure(|| assert_identity!(expr("a"), expr("a"), depth = 0)), "depth: expected at least"),
        (failure(|| assert_identity!("a", "a", at = "rate=1")), "at: expected a symbol"),
        (failure(|| assert_identity!("a", "a", drift = "[1]")), "drift: expected a coefficient"),
        (failure(|| assert_identity!("a", "a", effort = 0)), "effort: expected at least 1"),
        (failure(|| assert_identity!("{a, b}", "a")), "cannot compare a vector"),
    ] {
        let is_mistake = message.starts_with("the identity could not be checked: ");
        assert!(is_mistake && message.contains(cause), "{message}");
    }
}

/// A panic hook would be shared with the other tests, so this one reads the output of a process.
#[test]
fn a_failure_points_at_the_line_of_the_assertion() {
    const IS_CHILD: &str = "EFMSIG_TEST_FAILING_ASSERTION";
    let line = line!() + 2;
    if std::env::var_os(IS_CHILD).is_some() {
        assert_identity!("a", "b");
    }
    let mut child = std::process::Command::new(std::env::current_exe().unwrap());
    let output =
        child.arg("points_at_the_line_of_the_assertion").env(IS_CHILD, "1").output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(printed.contains(&format!("panicked at {}:{line}:9", file!())), "{printed}");
}
