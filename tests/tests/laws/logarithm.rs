//! The log-signature against the engine and against iisignature.

use efmsig::ErrorKind::Input;
use efmsig::exact::{Tensor, Word, lyndon_bracket};
use efmsig::{LogSignature, Path, Transform};
use pretty_assertions::assert_eq;

use crate::support::*;

#[test]
fn zero_rates_give_the_values_of_iisignature() {
    // `iisignature.logsig(path, iisignature.prepare(3, 4))`, times 24.
    let expected = [
        48, -48, 96, -156, 168, 108, -84, 96, 184, -92, -328, 136, 120, 96, -29, 34, 145, -113,
        -286, 136, -39, -139, 152, 258, 29, 327, -177, -225, 38, 87, 123, 33,
    ];
    let path = [0.0, 0.0, 0.0, 1.0, 2.0, -1.0, 3.0, 1.0, 1.0, 2.0, -2.0, 4.0];
    let transform = Transform::builder(3, 4).time_letter(false).rates(&[0.0]).build().unwrap();
    let log = LogSignature::new(&transform).unwrap();
    let got = log.apply(&transform.signature(Path::new(&path, 3)).unwrap()).unwrap();
    assert_eq!((got.len(), log.labels()[6].as_str()), (expected.len(), "log_1_1_2"));
    assert!(
        got.iter()
            .zip(expected)
            .all(|(got, expected)| (24.0 * got - f64::from(expected)).abs() < 1e-10),
        "{got:?}"
    );
}

#[test]
fn the_exponential_of_the_brackets_is_the_signature() {
    for (dim, depth) in [(1, 7), (2, 5), (3, 1)] {
        let transform = dense(dim, depth, &[1.0, 2.0, 0.5, 3.0][..=dim]);
        let (log, signature) = (LogSignature::new(&transform).unwrap(), some_state(&transform));
        let rows = log.apply(&[vec![0.5; transform.len()], signature.clone()].concat()).unwrap();
        let bracket = |(word, value): (&Vec<usize>, &f64)| {
            lyndon_bracket(&Word::new(word).unwrap()).unwrap().lift::<f64>().scaled(value)
        };
        let back = log
            .words()
            .iter()
            .zip(&rows[log.len()..])
            .map(bracket)
            .sum::<Tensor<f64>>()
            .exp(depth)
            .unwrap();
        for (word, value) in transform.words().iter().zip(signature) {
            assert!(
                (back.coefficient(&Word::new(word).unwrap()) - value).abs() < 1e-14,
                "{word:?}"
            );
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let listed = Transform::builder(1, 2).rates(&[1.0]).words(&[[1, 1]]).build().unwrap();
    assert_refused(LogSignature::new(&listed), Input, &["list of words"]);
    assert_refused(LogSignature::new(&dense(1, 20, &[1.0])), Input, &["limit", "lower the depth"]);
    assert_refused(
        LogSignature::new(&dense(1, 2, &[1.0])).unwrap().apply(&[0.0; 7]),
        Input,
        &["rows of 6"],
    );
}
