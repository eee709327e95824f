//! What the calls for gradients refuse, and what they say.

use efmsig::{ErrorKind, GradientBuffers, LogSignature, Path, Result, Transform};

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, kind: ErrorKind, part: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(part), "{error:?}");
}

fn transform(rates: &[f64]) -> Transform {
    Transform::builder(1, 2).rates(rates).build().unwrap()
}

#[test]
fn sizes_are_checked() {
    let (transform, path) = (transform(&[1.0]), Path::new(&[0.0, 1.0, 3.0], 1));
    assert_refused(
        transform.signature_vjp(path, &[1.0; 5]),
        ErrorKind::Input,
        "cotangent has 5 values, expected 6",
    );
    assert_refused(transform.stream_vjp(path, &[1.0; 6]), ErrorKind::Input, "expected 18");
    assert_refused(transform.stream_vjp(Path::new(&[], 1), &[]), ErrorKind::Input, "empty");
    assert_refused(transform.stream_vjp(Path::new(&[1.0], 0), &[]), ErrorKind::Input, "0 channels");
    let setters = [
        GradientBuffers::values,
        GradientBuffers::rates,
        GradientBuffers::times,
        GradientBuffers::start,
    ];
    let mut buffers = [[0.0; 4]; 4];
    for ((set, buffer), name) in
        setters.into_iter().zip(&mut buffers).zip(["values", "rates", "times", "start"])
    {
        let result =
            transform.signatures_vjp_into(&[path], &[1.0; 6], set(GradientBuffers::new(), buffer));
        assert_refused(result, ErrorKind::Input, &format!("in the {name} has 4 values"));
    }
}

#[test]
fn what_is_not_finite_names_its_sample() {
    let values: Vec<f64> = (0..300).map(|k| f64::from(k).sin()).collect();
    // At the higher rates nothing of a row is left by the start.
    for rates in [&[0.0][..], &[1e3], &[0.1, 1e3]] {
        let (transform, mut start) = (transform(rates), [0.0; 12]);
        let paths = [Path::new(&values[..4], 1), Path::new(&values, 1)];
        for (sample, bad) in [(0, f64::NAN), (150, f64::INFINITY), (299, f64::NAN)] {
            let mut cotangent = vec![1.0; 304 * 6];
            cotangent[(4 + sample) * 6 + 5] = bad;
            let result = transform.streams_vjp_into(
                &paths,
                &cotangent,
                GradientBuffers::new().start(&mut start),
            );
            let message = format!("path 1: the cotangent of sample {sample} is {bad} in column 5");
            assert_refused(result, ErrorKind::Input, &message);
        }
        let cotangent = [1.0, 1.0, f64::NAN, 1.0, 1.0, 1.0];
        assert_refused(
            transform.signature_vjp(paths[1], &cotangent),
            ErrorKind::Input,
            "sample 299 is NaN in column 2",
        );
        let path = Path::new(&[0.0, f64::NAN, 1.0], 1);
        assert_refused(
            transform.signature_vjp(path, &[1.0; 6]),
            ErrorKind::Input,
            "sample 1 is NaN",
        );
    }
    let log = LogSignature::new(&transform(&[1.0])).unwrap();
    assert_refused(log.vjp(&[0.0; 6], &[0.0, f64::NAN, 0.0]), ErrorKind::Input, "row 0, column 1");
    assert_refused(log.vjp(&[0.0; 6], &[0.0; 6]), ErrorKind::Input, "rows of 3 in the cotangent");
}

#[test]
fn an_overflow_is_an_error() {
    let path = Path::new(&[0.0, 1e200, 0.0], 1);
    assert_refused(
        transform(&[1.0]).signature_vjp(path, &[1e200; 6]),
        ErrorKind::Computation,
        "gradient overflows",
    );
}

#[test]
fn a_word_that_was_not_asked_for_may_overflow() {
    let transform =
        Transform::builder(1, 2).rates(&[0.0]).words(&[&[1][..], &[0, 1]]).build().unwrap();
    let gradients =
        transform.signature_vjp(Path::new(&[0.0, 1e200, 3e200], 1), &[1.0, 0.0]).unwrap();
    assert_eq!(gradients.values, [-1.0, 0.0, 1.0]);
}

#[test]
fn a_gap_of_any_length_gives_finite_gradients() {
    for rates in [&[1.0][..], &[1.0, 1e10]] {
        let path = Path::new(&[0.0, 1.0, 2.0, 5.0], 1).times(&[-1e300, -1e299, 0.0, 0.0]);
        let gradients =
            transform(rates).signature_vjp(path, &[0.0, 1.0, 0.0, 0.0, 0.0, 0.0]).unwrap();
        assert!((gradients.values[3] - 1.0).abs() < 1e-15 && gradients.values[0] == 0.0);
    }
}
