//! Each macro's code against its run-time counterpart.

use efmsig::ErrorKind::Input;
use efmsig::{Forecast, LogSignature, RiccatiSystem, Stream, ou_coefficients};

use crate::support::*;

efmsig::expected_kernel!(Mean { dim: 2, depth: 5 });
efmsig::ou_kernel!(Ou { order: 12 });
efmsig::ou_kernel!(Constant { order: 0 });
efmsig::functional_kernel!(Mixed { functional: "7*[] + 2*[1,0] - 1/3*[2,1,1] + [0,2] - [2]" });
efmsig::functional_kernel!(Long { functional: "[1,0,0,0,0,0,0,0,0,0,0]" });
efmsig::riccati_kernel!(All { dim: 1, depth: 3 });
efmsig::riccati_kernel!(Quartic { functional: "[1,1,1,1]", depth: 10 });
efmsig::log_kernel!(Log { dim: 2, depth: 4 });

const RATES: [f64; 3] = [1.0, 2.0, 0.5];

#[test]
fn each_kernel_is_its_derivation() {
    efmsig::assert_kernel!(Mean);
    efmsig::assert_kernel!(Ou);
    efmsig::assert_kernel!(Constant);
    efmsig::assert_kernel!(Mixed);
    efmsig::assert_kernel!(Long);
    efmsig::assert_kernel!(All);
    efmsig::assert_kernel!(Quartic);
    efmsig::assert_kernel!(Log);
}

#[test]
fn expected_signature() {
    for h in [0.0, 1e-12, 0.3, 50.0, 1e300, STATIONARY] {
        let expected = standard(2).expected_signature(&dense(2, 5, &RATES), h).unwrap();
        let got = Mean::expected_signature(&RATES, h).unwrap();
        assert_eq!(got.len(), expected.len());
        got.into_iter()
            .zip(expected)
            .for_each(|(got, expected)| assert_relative(got, expected, 1e-13));
    }
    assert_refused(
        Mean::expected_signature(&[1.0, 1.0, 0.0], STATIONARY),
        Input,
        &["rate l2 is 0"],
    );
    assert_refused(Mean::expected_signature(&RATES, -1.0), Input, &["horizon"]);
}

#[test]
fn ou() {
    let (got, expected) = (
        Ou::coefficients(&[0.3, 1.7], 2.5).unwrap(),
        ou_coefficients(&[0.3, 1.7], 2.5, 12).unwrap(),
    );
    got.into_iter().zip(expected).for_each(|(got, expected)| assert_relative(got, expected, 1e-13));
    assert_eq!(Constant::coefficients(&[1.0], 2.0).unwrap(), [1.0]);
    assert_refused(Ou::coefficients(&[1.0], f64::NAN), Input, &["mu is NaN"]);
}

#[test]
fn value_and_forecast() {
    let (mut stream, all) = (Stream::<Mixed>::new(&RATES).unwrap(), dense(2, 3, &RATES));
    stream.restore(&some_state(&stream.transform())).unwrap();
    let state = some_state(&all);
    assert_relative(Mixed::value(&stream), Mixed::functional().value(&all, &state).unwrap(), 1e-14);
    for h in [0.0, 1e-12, 0.7, STATIONARY] {
        let got = Mixed::forecast(&RATES, &skewed(), h).unwrap().at(stream.state()).unwrap();
        let expected =
            Forecast::new(&all, &Mixed::functional(), &skewed(), h).unwrap().at(&state).unwrap();
        assert_relative(got.mean, expected.mean, 1e-14);
        assert_relative(got.variance, expected.variance, 1e-13);
    }
    assert_eq!(Stream::<Long>::new(&[1.0]).unwrap().state().len(), 11);
}

#[test]
fn riccati() {
    let (generated, loops) = (All::system(), RiccatiSystem::all_words(1, 3).unwrap());
    let psi: Vec<f64> = (0..3 * 30 * loops.lanes()).map(|k| (k as f64).sin()).collect();
    let (mut got, mut expected) = (vec![f64::NAN; psi.len()], vec![f64::NAN; psi.len()]);
    generated.evaluate(&psi, &mut got).unwrap();
    loops.evaluate(&psi, &mut expected).unwrap();
    assert!(got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() < 1e-13));

    for (text, depth, system) in
        [("[1,1,1,1] - [1,1]", 10, Quartic::system()), ("[1,0] + [1,1]", 3, generated)]
    {
        let builder = law(text, &[0.5, 1.0], depth);
        let [got, expected] = [builder.clone().system(system), builder]
            .map(|law| law.build().unwrap().values(&[0.3, 1.0]).unwrap());
        for (got, expected) in got.iter().zip(expected) {
            assert!((got.re - expected.re).hypot(got.im - expected.im) < 1e-11);
        }
    }
}

#[test]
fn log_signature() {
    let transform = dense(2, 4, &RATES);
    let signature = some_state(&transform);
    let (got, expected) = (
        Log::log_signature(&signature).unwrap(),
        LogSignature::new(&transform).unwrap().apply(&signature).unwrap(),
    );
    assert_eq!(got.len(), expected.len());
    assert!(got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() < 1e-15));
    assert_refused(Log::log_signature(&signature[1..]), Input, &["expected 120"]);
}
