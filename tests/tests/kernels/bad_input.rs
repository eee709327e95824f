//! Each refusal names its cause, and loses nothing.

use std::fmt::Debug;

use efmsig::{ErrorKind, Path, Result, Start, Transform, segment_weight};

use crate::support::{Samples, variants};

#[track_caller]
fn refused<T: Debug>(result: Result<T>, expected: &str) -> ErrorKind {
    let error = result.unwrap_err();
    assert!(error.to_string().contains(expected), "`{error}` lacks `{expected}`");
    error.kind()
}

#[test]
fn options() {
    let shape = |dim, depth| Transform::builder(dim, depth).rates(&[1.0]);
    let cases = [
        (shape(0, 2), "dim is 0"),
        (shape(usize::MAX, 1), "limit of 16777216 channels"),
        (shape(1, 0), "depth is 0"),
        (shape(1, 65), "limit of 64"),
        (shape(1, 24), "33554430 words, past the limit of 16777216"),
        (shape(9, 30), "over 10^30 words"),
        (Transform::builder(1, 2), "rates are missing"),
        (
            shape(2, 2).rates(&[1.0, 2.0]),
            "expected 3 rates (time first, then one a channel) or 1 for all, got 2",
        ),
        (shape(1, 2).rates(&[]), "got 0"),
        (shape(1, 2).rates(&[1.0, -2.0]), "rate l1 is -2"),
        (shape(1, 2).time_letter(false).rates(&[f64::NAN]), "rate l1 is NaN"),
        (shape(1, 2).rates(&[f64::INFINITY]), "rate l0 is inf"),
        (shape(1, 2).rates(&[0.0, 1.0]).start(Start::Flat), "rate of time, l0, is 0"),
        (shape(1, 2).start(Start::State(vec![0.0; 5])), "has 5 values, expected 6"),
        (shape(1, 1).start(Start::State(vec![0.0, f64::NAN])), "NaN at index 1"),
        (shape(1, 2).threads(0), "threads is 0"),
        (shape(1, 2).words(&[[1]; 0]), "list of words is empty"),
        (shape(1, 2).words(&[[]]), "empty word"),
        (shape(1, 2).words(&[[1, 2]]), "has the letter 2"),
        (shape(1, 2).words(&[[1, 0, 0]]), "longer than the depth"),
        (shape(1, 2).words(&[[1], [1]]), "listed twice"),
        (
            shape(999, 64).words(
                &(0..200)
                    .map(|k| (0..64).map(|n| (k + n * n * (k + 1)) % 997).collect())
                    .collect::<Vec<Vec<_>>>(),
            ),
            "distinct subwords",
        ),
    ];
    for (builder, expected) in cases {
        assert_eq!(refused(builder.build(), expected), ErrorKind::Input);
    }
    refused(segment_weight(&[1.0], -1.0), "duration is -1");
}

#[test]
fn paths() {
    let transform = Transform::builder(2, 2).rates(&[1.0, 2.0, 3.0]).build().unwrap();
    let path = Path::new(&[0.0; 6], 2);
    let cases = [
        (Path::new(&[], 2), "empty"),
        (Path::new(&[0.0; 6], 3), "3 channels, expected 2"),
        (Path::new(&[0.0; 6], 0), "0 channels"),
        (Path::new(&[0.0; 5], 2), "do not fill rows"),
        (Path::new(&[0.0, f64::NAN], 2), "sample 0 is NaN in channel 2"),
        (path.times(&[0.0, 1.0]), "3 samples but 2 times"),
        (path.times(&[0.0, 2.0, 1.0]), "time decreases at sample 2, from 2 to 1"),
        (path.times(&[0.0, f64::NAN, 1.0]), "time of sample 1 is NaN"),
        (path.times(&[0.0, 1.0, f64::INFINITY]), "time of sample 2 is inf"),
        (path.times(&[-1e308, 0.0, 1e308]), "longer than f64"),
        (path.step(-1.0), "time step is -1"),
        (path.step(f64::NAN), "time step is NaN"),
    ];
    for (path, expected) in cases {
        refused(transform.signature(path), expected);
        refused(transform.stream(path), expected);
    }
    refused(transform.signatures_into(&[path], &mut [0.0; 11]), "has 11 values, expected 12");
    refused(transform.combine(&[0.0; 12], &[0.0; 3], 1.0), "later signature has 3 values");
    refused(transform.combine(&[0.0; 12], &[0.0; 12], -1.0), "duration is -1");
    refused(transform.combine(&[1e200; 12], &[1e200; 12], 0.0), "overflows");
    transform.signatures_into(&[], &mut []).unwrap();
}

#[test]
fn a_bad_value_is_found_wherever_it_is_and_however_much_it_fades() {
    let good = Samples::walk(1, 2, 300, &[50.0]);
    for rates in [&[30.0][..], &[30.0, 20.0, 10.0]] {
        let dense = Transform::builder(2, 3).rates(rates);
        for transform in [variants(&dense), variants(&dense.words(&[[1]]))].concat() {
            for (sample, value) in [(0, f64::NAN), (17, f64::INFINITY), (300, f64::NEG_INFINITY)] {
                let mut bad = good.clone();
                bad.values[2 * sample + 1] = value;
                let expected = format!("sample {sample} is {value} in channel 2");
                refused(transform.signature(bad.path()), &expected);

                let mut paths = [good.path(); 16];
                paths[13] = bad.path();
                refused(
                    transform.signatures_into(&paths, &mut vec![0.0; 16 * transform.len()]),
                    &format!("path 13: {expected}"),
                );
                let mut out = vec![7.0; 16 * 301 * transform.len()];
                refused(transform.streams_into(&paths, &mut out), &format!("path 13: {expected}"));
                assert!(out.iter().all(|&value| value == 7.0));
            }
        }
    }
}

#[test]
fn an_overflow_is_an_error() {
    let good = Samples::walk(1, 1, 300, &[0.001]);
    let huge =
        Samples { values: good.values.iter().map(|value| value * 1e200).collect(), ..good.clone() };
    for transform in variants(&Transform::builder(1, 2).rates(&[1.0])) {
        assert_eq!(refused(transform.signature(huge.path()), "overflows"), ErrorKind::Computation);
        refused(transform.stream(huge.path()), "overflows");
        let mut paths = [good.path(); 8];
        paths[5] = huge.path();
        refused(
            transform.signatures_into(&paths, &mut [0.0; 48]),
            "path 5: the signature overflows",
        );
    }
}

#[test]
fn a_refused_push_leaves_the_stream_as_it_was() {
    for rates in [&[1.0][..], &[1.0, 2.0, 3.0]] {
        let mut stream = Transform::builder(2, 3).rates(rates).build().unwrap().begin();
        stream.push(0.5, &[1.0, -2.0]).unwrap();
        let mut untouched = stream.clone();
        let cases: [(f64, &[f64], &str); 7] = [
            (-0.5, &[0.0, 0.0], "time step is -0.5"),
            (f64::NAN, &[0.0, 0.0], "time step is NaN"),
            (f64::INFINITY, &[0.0, 0.0], "time step is inf"),
            (0.25, &[0.0], "has 1 values, expected 2"),
            (0.25, &[0.0, f64::NAN], "channel 2 is NaN"),
            (0.25, &[f64::INFINITY, 0.0], "channel 1 is inf"),
            (0.25, &[1e150, 0.0], "overflows"),
        ];
        for (dt, dx, expected) in cases {
            refused(stream.push(dt, dx), expected);
            assert_eq!(stream.values(), untouched.values());
        }
        refused(stream.restore(&[0.0]), "expected 39");
        // Large, but short of an overflow.
        for stream in [&mut stream, &mut untouched] {
            stream.push(0.25, &[1e100, 1.0]).unwrap();
        }
        assert_eq!(stream.values(), untouched.values());
    }
}

#[test]
fn small_increments_that_add_up_to_an_overflow_are_refused() {
    let mut stream =
        Transform::builder(1, 64).time_letter(false).rates(&[0.0]).build().unwrap().begin();
    let accepted = (0..1000).take_while(|_| stream.push(1.0, &[1e4]).is_ok()).count();
    // x^64 / 64! passes 1.8e308 at x = 1.617e6.
    assert_eq!(accepted, 161);
    assert!(stream.values().iter().all(|value| value.is_finite()));
}
