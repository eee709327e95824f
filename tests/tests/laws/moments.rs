//! Means and forecasts against the engine's closed forms, evaluated in high precision.

use efmsig::ErrorKind::{Computation, Input};
use efmsig::exact::{self, Expr, Horizon, Rates, Rational, Tensor, Word};
use efmsig::{Brownian, Forecast, Functional, Start, Transform, ou_coefficients};

use crate::support::*;

fn exactly(values: &[f64]) -> Vec<Expr> {
    values.iter().map(|&value| Rational::from_f64(value).unwrap().into()).collect()
}

fn horizon(h: f64) -> Horizon {
    if h.is_finite() { Horizon::Finite(exactly(&[h]).remove(0)) } else { Horizon::Stationary }
}

/// The engine's [`skewed`].
fn exact_motion(rates: &[f64]) -> exact::Brownian {
    let motion = exact::Brownian::new(&Rates::new(&exactly(rates)).unwrap(), 2).unwrap();
    motion
        .with_drift(&exactly(&[0.5, 0.25]))
        .unwrap()
        .with_covariance(&exactly(&[2.0, 0.75, 0.75, 0.5]))
        .unwrap()
}

#[test]
fn expected_signatures_keep_their_digits_at_any_horizon() {
    for rates in [[1.0, 2.0, 0.5], [0.0, 3.0, 0.0], [1.0, 1.0, 1.0], [1024.0, 0.001953125, 1.0]] {
        let (transform, motion) = (dense(2, 4, &rates), exact_motion(&rates));
        let stationary = rates.iter().all(|&rate| rate > 0.0).then_some(STATIONARY);
        for h in
            [0.0, 2f64.powi(-40), 2f64.powi(-12), 0.25, 7.0, 300.0].into_iter().chain(stationary)
        {
            let expected = motion.expected_signature(4, &horizon(h)).unwrap();
            for (word, got) in
                transform.words().iter().zip(skewed().expected_signature(&transform, h).unwrap())
            {
                assert_relative(
                    got,
                    expected.coefficient(&Word::new(word).unwrap()).to_f64().unwrap(),
                    1e-13,
                );
            }
        }
    }
}

#[test]
fn listed_words_and_start_states_are_honoured() {
    let (rates, words) = ([1.0, 2.0, 0.5], [vec![2, 0, 1, 1], vec![1, 2]]);
    let builder = Transform::builder(2, 4).rates(&rates).words(&words);
    let state = some_state(&builder.clone().build().unwrap());
    let got = skewed()
        .expected_signature(&builder.start(Start::State(state)).build().unwrap(), 0.5)
        .unwrap();
    let all = dense(2, 4, &rates);
    let joined = all
        .combine(&some_state(&all), &skewed().expected_signature(&all, 0.5).unwrap(), 0.5)
        .unwrap();
    words
        .iter()
        .zip(got)
        .for_each(|(word, got)| assert_relative(got, joined[all.index(word).unwrap()], 1e-13));
}

#[test]
fn forecasts_match_the_papers_formula_in_exact_arithmetic() {
    let (rates, text) =
        ([1.0, 2.0, 0.5], "1000*[] + 4*[0] + 2*[1,0] - 1/2*[2,1] + [1,0,2] - 3*[2,2,0]");
    let (transform, motion) = (dense(2, 3, &rates), exact_motion(&rates));
    let exact_functional: Tensor<Expr> = text.parse().unwrap();
    // A jump of (1/2, 1), whose signature is rational to any depth.
    let jump = "1/2*[1] + [2]".parse::<Tensor<Expr>>().unwrap().exp(6).unwrap();
    let mut stream = transform.begin();
    stream.push(0.0, &[0.5, 1.0]).unwrap();
    for h in [0.0, 2f64.powi(-50), 2f64.powi(-12), 0.5, 40.0] {
        let got = Forecast::new(&transform, &functional(text), &skewed(), h)
            .unwrap()
            .at(stream.state())
            .unwrap();
        let h = &exactly(&[h])[0];
        let mean = motion.conditional_mean(&exact_functional, h).unwrap().pair(&jump);
        let variance = motion.conditional_variance(&exact_functional, h).unwrap().pair(&jump);
        assert_relative(got.mean, mean.to_f64().unwrap(), 1e-14);
        assert_relative(got.variance, variance.to_f64().unwrap(), 1e-12);
    }
}

#[test]
fn a_tiny_variance_survives_beside_a_large_mean() {
    let (transform, h) = (dense(1, 4, &[0.0]), 1e-9_f64);
    let forecast =
        Forecast::new(&transform, &functional("1e9*[0] + [1,0,0,0]"), &standard(1), h).unwrap();
    assert_relative(
        forecast.at(&some_state(&transform)).unwrap().variance,
        h.powi(7) / 252.0,
        1e-13,
    );
}

#[test]
fn stationary_variances_have_their_known_values() {
    let (l0, l1) = (3.0, 0.5);
    let transform = dense(1, 3, &[l0, l1]);
    for h in [STATIONARY, 1e300] {
        let variance = |text| {
            let forecast = Forecast::new(&transform, &functional(text), &standard(1), h).unwrap();
            forecast.at(&some_state(&transform)).unwrap().variance
        };
        assert_relative(variance("[1,0]"), 1.0 / (2.0 * l1 * (l0 + l1) * (l0 + 2.0 * l1)), 1e-14);
        assert_relative(
            variance("[1,0,1]"),
            1.0 / (4.0 * l1 * (l0 + l1) * (l0 + 2.0 * l1).powi(2)),
            1e-14,
        );
        assert_eq!(variance("2*[]"), 0.0);
    }
}

#[test]
fn a_variance_that_cancels_is_never_negative() {
    // The channels are one motion, so the functional is 0 but for rounding.
    let (transform, twins) =
        (dense(2, 2, &[0.7]), Brownian::new(&[0.0; 2], &[0.1, 0.3, 0.3, 0.9]).unwrap());
    for h in (1..50).map(|k| f64::from(k) / 7.0) {
        let forecast =
            Forecast::new(&transform, &functional("3*[1,0] - [2,0] + 3*[1] - [2]"), &twins, h)
                .unwrap();
        assert!((0.0..1e-14).contains(&forecast.at(&[0.0; 12]).unwrap().variance));
    }
}

#[test]
fn ou_coefficients_follow_the_papers_recursion() {
    let got = ou_coefficients(&[0.3, 1.7], 2.5, 20).unwrap();
    assert_eq!((got.len(), got[0]), (21, 1.0));
    (0..20).for_each(|k| assert_relative(got[k + 1], (k as f64 * 0.3 + 1.7 - 2.5) * got[k], 1e-14));
    assert_eq!(ou_coefficients(&[0.3, 1.7], 2.5, 63).unwrap().len(), 64);
}

#[test]
fn bad_input_is_refused() {
    let (transform, motion, level) = (dense(1, 2, &[1.0, 0.0]), standard(1), functional("[1,0]"));
    assert_refused(motion.expected_signature(&transform, STATIONARY), Input, &["rate l1 is 0"]);
    assert_refused(motion.expected_signature(&transform, f64::NAN), Input, &["horizon is NaN"]);
    assert_refused(
        motion.expected_signature(&dense(1, 3, &[0.0]), 1e200),
        Computation,
        &["overflows"],
    );
    assert_refused(
        standard(2).expected_signature(&transform, 1.0),
        Input,
        &["2 channels, expected 1"],
    );
    assert_refused(Forecast::new(&transform, &level, &motion, -1.0), Input, &["horizon is -1"]);
    assert_refused(
        Forecast::new(&transform, &functional("[1,1,1]"), &motion, 1.0),
        Input,
        &["[1, 1, 1]"],
    );
    assert_refused(
        Forecast::new(&transform, &level, &motion, 1.0).unwrap().at(&[0.0]),
        Input,
        &["expected 6"],
    );
    assert_refused(Brownian::new(&[0.0; 2], &[1.0, 2.0, 2.0, 1.0]), Input, &["semi-definite"]);
    assert_refused(Brownian::new(&[0.0], &[-1.0]), Input, &["semi-definite"]);
    assert_refused(Brownian::new(&[0.0; 2], &[1.0, 0.5, 0.2, 1.0]), Input, &["symmetric"]);
    assert_refused(Brownian::standard(0), Input, &["dim is 0"]);
    assert_refused(Functional::new([([1], f64::NAN)]), Input, &["[1] is NaN"]);
    assert_refused(ou_coefficients(&[1.0], 0.0, 3), Input, &["mu is 0"]);
    assert_refused(ou_coefficients(&[1e300], 1.0, 3), Computation, &["overflows"]);

    let listed = Transform::builder(1, 2).rates(&[1.0]).words(&[[1, 1]]).build().unwrap();
    assert_refused(Forecast::new(&listed, &level, &motion, 1.0), Input, &["[1, 0]", "tracks"]);
    let wide = dense(4, 5, &[1.0]);
    let all = Functional::new(wide.words().into_iter().map(|word| (word, 1.0))).unwrap();
    assert_refused(
        Forecast::new(&wide, &all, &standard(4), 1.0),
        Input,
        &["3905", "2048", "lower the depth"],
    );
}
