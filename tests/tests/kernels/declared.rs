//! Kernels that `kernel!` declares.

use efmsig::exact::{Expr, Rates, Rational, Word};
use efmsig::{Kernel, Stream, Transform};

use crate::oracle;
use crate::support::{Samples, assert_all_routes, assert_close};

efmsig::kernel!(Walk { dim: 1, depth: 3 });
efmsig::kernel!(NoTime { dim: 2, words: [[2, 1, 1], [1]], time_letter: false });
efmsig::kernel!(Lagged { dim: 1, words: [[1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]] });
efmsig::kernel!(Fixed { dim: 2, depth: 2, rates: [1, 2.5, 1 / 3], step: 1 / 256 });
efmsig::kernel!(OneRate { dim: 1, words: [[1, 0], [0]], rates: 0.1, step: 1 / 256 });

/// Arguments of `macro_rules!` arrive wrapped, and the names of generated code are free to use.
macro_rules! through {
    ($name:ident, $depth:expr) => {
        efmsig::kernel!(
            /// Documented.
            pub(crate) $name { dim: 1, depth: $depth, }
        );
    };
}
through!(A, 1);

fn check<K: Kernel>(rates: &[f64]) {
    let builder = Transform::with_kernel::<K>().rates(rates);
    let transform = builder.clone().build().unwrap();
    assert!(transform.kernel_name().starts_with("generated"));
    assert_eq!((transform.dim(), transform.depth(), transform.len()), (K::DIM, K::DEPTH, K::LEN));
    for durations in [&[1.0 / 256.0][..], &[1.0 / 256.0, 0.0, 2.0]] {
        let samples = Samples::walk(1, K::DIM, 1000, durations);
        let (expected, scale) = oracle::signature(&transform, &samples);
        assert_all_routes(&builder, &samples, &expected, &scale);

        let mut stream = Stream::<K>::new(rates).unwrap();
        samples.steps().for_each(|(dt, dx)| stream.push(dt, &dx).unwrap());
        assert_close(stream.values(), &expected, &scale, 1e-12, "Stream::new");
    }
}

#[test]
fn declared_kernels_are_accurate() {
    for rates in [&[0.5][..], &[0.5, 3.0]] {
        check::<Walk>(rates);
        check::<NoTime>(rates);
        check::<Lagged>(rates);
        check::<A>(rates);
    }
    check::<Fixed>(&Fixed::RATES);
    check::<OneRate>(&[0.1]);
}

#[test]
fn declared_kernels_are_their_derivations() {
    efmsig::assert_kernel!(Lagged);
    efmsig::assert_kernel!(Fixed);
    efmsig::assert_kernel!(OneRate);
    efmsig::assert_kernel!(A);
}

#[test]
fn a_long_word_tracks_its_prefixes_only() {
    assert_eq!(Stream::<Lagged>::new(&[1.0]).unwrap().state().len(), 11);
}

#[test]
fn folded_constants_are_correctly_rounded() {
    // With unit increments the first step leaves the weights, and a still one the decays.
    let mut stream = Stream::<Fixed>::default();
    let (rates, h) = (
        Rates::new(&[Rational::from(1), Rational::new(5, 2), Rational::new(1, 3)]).unwrap(),
        Expr::from(Rational::new(1, 256)),
    );
    let words: Vec<Word> = Word::all(1..=2, 2).unwrap();
    stream.push(Fixed::STEP, &[1.0, 1.0]).unwrap();
    let is_nearest = |got: f64, exact: Expr| {
        let error = |candidate: f64| (&exact - oracle::exact(candidate)).to_f64().unwrap().abs();
        error(got) <= error(got.next_up()).min(error(got.next_down()))
    };
    for word in &words {
        assert!(
            is_nearest(
                stream.get(&word.to_vec()).unwrap(),
                rates.segment_weight(word, &h).unwrap()
            ),
            "weight of {word}"
        );
    }
    stream.restore(&[1.0; 12]).unwrap();
    stream.push(Fixed::STEP, &[0.0, 0.0]).unwrap();
    for word in &words {
        assert!(
            is_nearest(stream.get(&word.to_vec()).unwrap(), (-rates.of(word) * &h).exp().unwrap()),
            "decay of {word}"
        );
    }
}

#[test]
fn what_the_macro_fixed_cannot_be_changed() {
    let message = |builder: efmsig::TransformBuilder| builder.build().unwrap_err().to_string();
    assert!(message(Transform::with_kernel::<Fixed>().rates(&[1.0])).contains("fixed the rates"));
    assert!(
        message(Transform::with_kernel::<Walk>().rates(&[1.0]).time_letter(false))
            .contains("fixed the time letter")
    );
    assert!(
        message(Transform::with_kernel::<Walk>().rates(&[1.0]).words(&[[1]]))
            .contains("and the words")
    );
}
