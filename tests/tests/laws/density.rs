//! Fourier inversion against known laws.

use std::f64::consts::{PI, TAU};

use efmsig::ErrorKind::{Computation, Input};

use crate::support::*;

#[test]
fn the_area_has_the_hyperbolic_secant_law() {
    let rate = 3.0;
    let area = law("[1,2] - [2,1] + 5*[]", &[rate], 2).build().unwrap();
    for value in area.density(&[3.0, 4.7, 5.0, 5.1, 6.0]).unwrap() {
        let y = PI * rate * (value.x - 5.0);
        assert!(
            (value.density - rate / y.cosh()).abs() <= value.density_error
                && value.density_error < 1e-8
        );
        assert!(
            (value.cdf - 2.0 / PI * y.exp().atan()).abs() <= value.cdf_error
                && value.cdf_error < 1e-8
        );
    }
}

#[test]
fn a_square_is_inverted_away_from_its_pole_and_refused_at_it() {
    // The word is Z²/4 for a standard normal Z, which is within 1 and 2 with known probabilities.
    let square = law("[1,1]", &[1.0], 2).build().unwrap();
    let values = square.density(&[0.25, 1.0]).unwrap();
    for (value, cdf) in values.into_iter().zip([0.682_689_492_137_085_9, 0.954_499_736_103_641_6]) {
        let density = 2.0 * (-2.0 * value.x).exp() / (TAU * value.x).sqrt();
        assert!((value.density - density).abs() <= value.density_error, "{value:?}");
        assert!((value.cdf - cdf).abs() <= value.cdf_error, "{value:?}");
    }
    assert_refused(square.density(&[0.001]), Computation, &["x = 0.001", "refused"]);
}

#[test]
fn a_truncated_or_constant_law_is_refused() {
    assert_refused(
        law("[1,1,1,1]", &[1.0], 6).build().unwrap().density(&[0.01]),
        Computation,
        &["refused"],
    );
    assert_refused(
        law("[0]", &[2.0], 1).build().unwrap().density(&[0.5]),
        Input,
        &["value 0.5", "no density"],
    );
}
