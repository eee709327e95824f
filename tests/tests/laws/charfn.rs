//! Characteristic functions against closed forms and quadrature.

use efmsig::ErrorKind::{Computation, Input};
use efmsig::{CharFnBuilder, CharValue, Forecast, RiccatiSystem, Scheme};

use crate::support::*;

fn at(builder: CharFnBuilder, u: f64) -> CharValue {
    builder.build().unwrap().values(&[u]).unwrap()[0]
}

fn distance(value: CharValue, (re, im): (f64, f64)) -> f64 {
    (value.re - re).hypot(value.im - im)
}

/// `E[exp(iu X^n / n!)]` for a normal `X`, by the trapezoidal rule. That is the word of `n` ones.
fn power(n: i32, u: f64, mean: f64, variance: f64) -> (f64, f64) {
    let factorial: f64 = (1..=n).map(f64::from).product();
    (-20_000..=20_000).map(|k| f64::from(k) / 2000.0).fold((0.0, 0.0), |(re, im), z| {
        let weight = (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt() / 2000.0;
        let (sin, cos) = (u * (mean + variance.sqrt() * z).powi(n) / factorial).sin_cos();
        (re + weight * cos, im + weight * sin)
    })
}

#[test]
fn the_closed_forms_hold_in_any_unit_of_time() {
    for rate in [1e-8_f64, 0.5, 3.0, 1e8] {
        let normal = |u: f64| ((-u * u / (4.0 * rate)).exp(), 0.0);
        let square = |u: f64| {
            let (size, angle) =
                ((u / (2.0 * rate)).hypot(1.0).powf(-0.5), (u / (2.0 * rate)).atan() / 2.0);
            (size * angle.cos(), size * angle.sin())
        };
        let area = |u: f64| (1.0 / (u / (2.0 * rate)).cosh(), 0.0);
        let check = |text, unit: f64, expected: &dyn Fn(f64) -> (f64, f64)| {
            let law = law(text, &[rate], 2).build().unwrap();
            assert!(law.is_exact());
            let frequencies = [5.0, 0.0, -2.0, 0.1, 1.0, 20.0, 1e-9, 0.5, 3.0].map(|u| u * unit);
            for (value, u) in law.values(&frequencies).unwrap().into_iter().zip(frequencies) {
                let error = distance(value, expected(u));
                assert!(
                    error < 1e-11 && error <= value.error && value.error < 1e-9,
                    "{text}: {value:?}"
                );
            }
        };
        check("[1]", rate.sqrt(), &normal);
        check("[1,1]", rate, &square);
        check("[1,2] - [2,1]", rate, &area);
    }
}

#[test]
fn the_papers_example_matches_quadrature() {
    for depth in [12, 20] {
        let value = at(law("[1,1,1,1]", &[1.0], depth), 1.0);
        assert!(distance(value, (0.994_999_383_522_737_7, 0.029_701_484_293_864_964)) < 5e-5);
    }
}

#[test]
fn the_estimate_covers_truncation() {
    for (n, depths) in [(3, &[3, 4, 5, 8, 12][..]), (4, &[4, 5, 8, 12, 20, 24]), (6, &[6, 8, 16])] {
        let text = format!("{:?}", vec![1; n as usize]);
        for &depth in depths {
            for value in
                law(&text, &[1.0], depth).build().unwrap().values(&[0.5, 1.0, 2.0]).unwrap()
            {
                let error = distance(value, power(n, value.u, 0.0, 0.5));
                assert!(
                    error < 10.0 * value.error,
                    "{text} at depth {depth}: {error:e}, {value:?}"
                );
            }
        }
    }
}

#[test]
fn the_papers_schemes_have_orders_one_and_two() {
    let expected = power(2, 2.0, 0.0, (1.0 - (-2.0_f64).exp()) / 2.0);
    for (scheme, order) in
        [(Scheme::Euler as fn(f64) -> Scheme, 1.0), (Scheme::PredictorCorrector, 2.0)]
    {
        let errors = [0.01, 0.005].map(|step| {
            let value = at(law("[1,1]", &[1.0], 2).horizon(1.0).scheme(scheme(step)), 2.0);
            assert!((0.5..3.0).contains(&(value.error / distance(value, expected))));
            distance(value, expected)
        });
        assert_relative((errors[0] / errors[1]).log2(), order, 0.02);
    }
    let stationary = at(law("[1,1]", &[1.0], 2).scheme(Scheme::PredictorCorrector(0.001)), 2.0);
    assert!(distance(stationary, power(2, 2.0, 0.0, 0.5)) < 1e-6);
}

#[test]
fn zero_rates_give_levys_formula() {
    let value = at(law("[1,2] - [2,1]", &[0.0], 2).horizon(1.5), 2.0);
    assert!(distance(value, (1.0 / 3.0_f64.cosh(), 0.0)) < 1e-11);
}

#[test]
fn a_present_state_shifts_the_law() {
    let (transform, h) = (dense(1, 4, &[2.0, 1.0]), 0.3_f64);
    let state = some_state(&transform);
    let given = |text, depth| law(text, &[2.0, 1.0], depth).horizon(h).given(&transform, &state);
    let (mean, variance) = (state[1] * (-h).exp(), -(-2.0 * h).exp_m1() / 2.0);
    assert!(distance(at(given("[1,1]", 2), 3.0), power(2, 3.0, mean, variance)) < 1e-11);
    assert!(distance(at(given("[1,1,1,1]", 14), 1.0), power(4, 1.0, mean, variance)) < 1e-7);

    // A functional with one channel letter a word is normal.
    let text = "3*[] + [0,1] - 2*[1,0,0] + [0]";
    let ahead =
        Forecast::new(&transform, &functional(text), &standard(1), h).unwrap().at(&state).unwrap();
    assert!(distance(at(given(text, 3), 2.0), power(1, 2.0, ahead.mean, ahead.variance)) < 1e-11);
}

#[test]
fn threads_do_not_change_the_values() {
    let frequencies: Vec<f64> = (0..40).map(|k| f64::from(k) / 10.0).collect();
    let [one, three] = [1, 3].map(|threads| {
        law("[1,0,1]", &[1.0], 5).threads(threads).build().unwrap().values(&frequencies)
    });
    assert_eq!(one.unwrap(), three.unwrap());
}

#[test]
fn breakdowns_name_the_depth_and_the_frequency() {
    let values = |builder: CharFnBuilder, u: &[f64]| builder.build().unwrap().values(u);
    let blown = values(law("[1,1,1,1]", &[1.0], 40), &[0.125, 1.0]);
    assert_refused(blown, Computation, &["depth 40", "u = 1,", "blows up", "try"]);
    let coarse = law("[1,1]", &[1.0], 2).horizon(1.0).scheme(Scheme::Euler(0.25));
    assert_refused(
        values(coarse, &[8.0]),
        Computation,
        &["depth 2", "u = 8", "|φ|", "shorter step"],
    );
}

#[test]
fn bad_input_is_refused() {
    assert_refused(law("[1,1,1]", &[1.0], 2).build(), Input, &["depth", "at least 3"]);
    assert_refused(law("[1,1]", &[1.0, 0.0], 2).build(), Input, &["rate l1 is 0"]);
    assert_refused(law("[1,2]", &[1.0, 1.0], 2).build(), Input, &["3 rates"]);
    assert_refused(law("[1]", &[1.0], 2).horizon(-1.0).build(), Input, &["horizon"]);
    assert_refused(law("[1]", &[1.0], 2).scheme(Scheme::Euler(0.0)).build(), Input, &["step is 0"]);
    assert_refused(law("[1]", &[1.0], 2).build().unwrap().values(&[f64::NAN]), Input, &["NaN"]);
    let small = RiccatiSystem::all_words(1, 2).unwrap();
    assert_refused(small.evaluate(&[0.0; 3], &mut [0.0; 3]), Input, &["blocks"]);
    assert_refused(law("[2]", &[1.0], 2).system(small).build(), Input, &["lacks the word [2]"]);
}
