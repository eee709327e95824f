//! Short names, and comparisons.

use efmsig::{Brownian, CharFn, CharFnBuilder, ErrorKind, Functional, Transform};

pub const STATIONARY: f64 = f64::INFINITY;

pub fn functional(text: &str) -> Functional {
    text.parse().unwrap()
}

pub fn dense(dim: usize, depth: usize, rates: &[f64]) -> Transform {
    Transform::builder(dim, depth).rates(rates).build().unwrap()
}

pub fn standard(dim: usize) -> Brownian {
    Brownian::standard(dim).unwrap()
}

/// Two correlated channels with a drift.
pub fn skewed() -> Brownian {
    Brownian::new(&[0.5, 0.25], &[2.0, 0.75, 0.75, 0.5]).unwrap()
}

pub fn law(text: &str, rates: &[f64], depth: usize) -> CharFnBuilder {
    CharFn::builder(&functional(text), depth).rates(rates)
}

/// The state after a few segments.
pub fn some_state(transform: &Transform) -> Vec<f64> {
    let mut stream = transform.begin();
    for step in 1..=3 {
        let dx: Vec<f64> =
            (1..=transform.dim()).map(|i| ((step * step * i) as f64).sin()).collect();
        stream.push(0.25, &dx).unwrap();
    }
    stream.state().to_vec()
}

#[track_caller]
pub fn assert_relative(got: f64, expected: f64, tolerance: f64) {
    assert!(
        (got - expected).abs() <= tolerance * expected.abs(),
        "got {got:e}, expected {expected:e}"
    );
}

/// The mean of `samples` is within 4 standard errors and `bias` of `expected`.
#[track_caller]
pub fn assert_mean(samples: impl Iterator<Item = f64>, expected: f64, bias: f64) {
    let samples: Vec<f64> = samples.collect();
    let count = samples.len() as f64;
    let mean = samples.iter().sum::<f64>() / count;
    let error =
        (samples.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / count / (count - 1.0)).sqrt();
    assert!(
        (mean - expected).abs() <= 4.0 * error + bias,
        "got {mean} ± {error}, expected {expected}"
    );
}

/// The call failed in this way, with a message that has all of `parts`.
#[track_caller]
pub fn assert_refused<T>(result: efmsig::Result<T>, kind: ErrorKind, parts: &[&str]) {
    let error = result.err().expect("the call should fail");
    assert_eq!(error.kind(), kind, "{error}");
    assert!(parts.iter().all(|part| error.to_string().contains(part)), "{error}");
}
