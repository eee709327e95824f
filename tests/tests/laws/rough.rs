//! The step that takes a lift.

use efmsig::ErrorKind::{Computation, Input};
use efmsig::{Path, Simulation, Transform};

use crate::support::*;

const RATES: [f64; 3] = [1.0, 2.0, 0.5];

/// The classical iterated integrals of order two, by rows.
fn lift(path: &[f64]) -> Vec<f64> {
    let classical = Transform::builder(2, 2).time_letter(false).rates(&[0.0]).build().unwrap();
    classical.signature(Path::new(path, 2)).unwrap()[2..].to_vec()
}

#[test]
fn the_ito_signature_has_mean_zero_on_words_that_end_in_a_brownian_letter() {
    let (transform, simulation) = (dense(2, 4, &RATES), Simulation::new(1.0, 40).seed(4));
    let sample = |index| {
        let (path, mut stream) =
            (simulation.brownian(&standard(2), index).unwrap(), transform.begin());
        for start in (0..80).step_by(8) {
            // Itô's sums over four samples.
            let (x, mut lift) = (&path[start..start + 10], [0.0; 4]);
            for (k, at) in (0..8).step_by(2).flat_map(|k| (0..4).map(move |at| (k, at))) {
                lift[at] += (x[k + at / 2] - x[at / 2]) * (x[k + 2 + at % 2] - x[k + at % 2]);
            }
            stream.push_lifted(0.1, &[x[8] - x[0], x[9] - x[1]], &lift).unwrap();
        }
        stream.values().to_vec()
    };
    let samples: Vec<_> = (0..5000).map(sample).collect();
    for (at, _) in transform.words().iter().enumerate().filter(|(_, word)| word.last() != Some(&0))
    {
        assert_mean(samples.iter().map(|values| values[at]), 0.0, 0.0);
    }
    // This is not for want of power: the mean of Stratonovich's [2,2] is far outside the noise.
    let square = transform.index(&[2, 2]).unwrap();
    let noise = (samples.iter().map(|values| values[square].powi(2)).sum::<f64>()).sqrt() / 5000.0;
    assert!(standard(2).expected_signature(&transform, 1.0).unwrap()[square] > 20.0 * noise);
}

#[test]
fn lifted_steps_converge_to_the_signature_of_the_path() {
    let path: Vec<f64> =
        (0..=4096).map(|k| f64::from(k) / 512.0).flat_map(|t| [t.sin(), (2.0 * t).cos()]).collect();
    for transform in [dense(2, 4, &RATES), dense(2, 4, &[1.5])] {
        let expected = transform.signature(Path::new(&path, 2).step(1.0 / 4096.0)).unwrap();
        let errors = [32, 16].map(|stride| {
            let mut stream = transform.begin();
            for x in path.windows(2 * stride + 2).step_by(2 * stride) {
                let dx = [x[2 * stride] - x[0], x[2 * stride + 1] - x[1]];
                stream.push_lifted(stride as f64 / 4096.0, &dx, &lift(x)).unwrap();
            }
            stream
                .values()
                .iter()
                .zip(&expected)
                .map(|(got, expected)| (got - expected).abs())
                .fold(0.0, f64::max)
        });
        assert!(errors[1] < 1e-3 && errors[0] / errors[1] > 3.5, "{errors:?}");
    }
}

#[test]
fn a_line_is_exact_on_two_letters_however_long() {
    let builder = Transform::builder(2, 2).words(&[[2, 1], [0, 2], [1, 0], [0, 0]]);
    for rates in [&RATES[..], &[3.0]] {
        let transform = builder.clone().rates(rates).build().unwrap();
        let (mut plain, mut lifted) = (transform.begin(), transform.begin());
        for dt in [0.0, 0.01, 2.0, 500.0] {
            plain.push(dt, &[1.0, 3.0]).unwrap();
            lifted.push_lifted(dt, &[1.0, 3.0], &[0.5, 1.5, 1.5, 4.5]).unwrap();
            lifted
                .state()
                .iter()
                .zip(plain.state())
                .for_each(|(&got, &expected)| assert_relative(got, expected, 1e-13));
        }
    }
}

#[test]
fn a_refused_step_changes_nothing() {
    let mut stream = dense(1, 3, &[1.0]).begin();
    stream.push(1.0, &[1e100]).unwrap();
    let before = stream.state().to_vec();
    assert_refused(stream.push_lifted(1.0, &[1.0], &[0.0; 2]), Input, &["lift", "expected 1"]);
    assert_refused(stream.push_lifted(1.0, &[1.0], &[f64::NAN]), Input, &["lift", "NaN"]);
    assert_refused(stream.push_lifted(-1.0, &[1.0], &[0.0]), Input, &["time step"]);
    assert_refused(stream.push_lifted(1.0, &[1.0], &[1e300]), Computation, &["overflows"]);
    assert_eq!(stream.state(), before);
}
