//! The stated error bounds, on every kernel, executor and SIMD level.

use efmsig::exact::Word;
use efmsig::{Path, Start, Transform, TransformBuilder, segment_weight};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::oracle::{self, exact, exact_rates};
use crate::support::{Samples, assert_all_routes, assert_close, variants};

const FINE: [f64; 1] = [1.0 / 4096.0];
/// More durations than the cache holds, all short enough for the series.
const UNEVEN: [f64; 10] = {
    let (mut durations, mut k) = ([0.0; 10], 0);
    while k < 10 {
        durations[k] = (k * k) as f64 / 8192.0;
        k += 1;
    }
    durations
};
/// Jumps, and steps that take several doublings.
const COARSE: [f64; 3] = [0.0, 1.0 / 64.0, 3.0];

fn check(builder: &TransformBuilder, steps: usize, durations: &[f64]) {
    let transform = builder.clone().build().unwrap();
    let samples = Samples::walk(7, transform.dim(), steps, durations);
    let (expected, scale) = oracle::signature(&transform, &samples);
    assert_all_routes(builder, &samples, &expected, &scale);
}

fn check_shape(letters: usize, depth: usize, grids: &[&[f64]]) {
    let distinct: Vec<f64> = [0.75, 2.0, 0.0, 3.25].into_iter().cycle().take(letters).collect();
    for durations in grids {
        for rates in [&[1.25][..], &distinct] {
            check(&Transform::builder(letters - 1, depth).rates(rates), 1000, durations);
        }
    }
}

#[test]
fn a_thousand_steps_on_small_shapes() {
    for (letters, depths) in [(2, 1..=6), (3, 2..=4), (4, 2..=4), (7, 2..=2)] {
        depths.for_each(|depth| check_shape(letters, depth, &[&FINE, &UNEVEN, &COARSE]));
    }
}

#[test]
fn a_thousand_steps_on_deep_shapes() {
    check_shape(2, 10, &[&FINE, &COARSE]);
    check(&Transform::builder(1, 24).time_letter(false).rates(&[0.3]), 1000, &FINE);
}

#[test]
fn a_thousand_steps_on_wide_shapes() {
    check_shape(5, 5, &[&FINE]);
    check_shape(8, 4, &[&COARSE]);
    check(&Transform::builder(600, 1).rates(&[0.3]), 150, &COARSE);
}

#[test]
fn without_the_time_letter() {
    for depth in 1..=4 {
        check(&Transform::builder(1, depth).time_letter(false).rates(&[0.5]), 1000, &UNEVEN);
    }
    for rates in [&[0.0][..], &[0.5], &[0.5, 1.5, 4.0]] {
        check(&Transform::builder(3, 3).time_letter(false).rates(rates), 1003, &UNEVEN);
    }
}

#[test]
fn lists_of_words() {
    let words = [
        vec![1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        vec![2],
        vec![0, 2, 1, 2],
        vec![1, 0],
        vec![2, 2, 1],
    ];
    for rates in [&[0.5][..], &[0.5, 1.5, 4.0]] {
        for durations in [&FINE[..], &UNEVEN, &COARSE] {
            check(&Transform::builder(2, 11).words(&words).rates(rates), 1000, durations);
        }
    }
}

#[test]
fn lengths_around_each_threshold() {
    for steps in [0, 1, 2, 7, 8, 9, 31, 32, 33, 127, 128, 135, 16_385, 40_003] {
        for rates in [&[0.125][..], &[0.125, 0.25]] {
            check(&Transform::builder(1, 3).rates(rates), steps, &UNEVEN);
        }
    }
}

#[test]
fn every_row_of_a_stream() {
    let samples = Samples::walk(3, 1, 301, &UNEVEN);
    for rates in [&[2.0][..], &[2.0, 0.5]] {
        let transforms = variants(&Transform::builder(1, 3).rates(rates));
        let (mut expected, mut scale) = (Vec::new(), Vec::new());
        for end in 1..=samples.times.len() {
            let head = Samples {
                dim: 1,
                times: samples.times[..end].to_vec(),
                values: samples.values[..end].to_vec(),
            };
            // The oracle is slow to start, so most rows are compared with pushes, which it checks too.
            let (values, scales) = if end % 60 == 2 {
                oracle::signature(&transforms[0], &head)
            } else {
                (head.pushed(&transforms[0]), vec![1.0; 14])
            };
            expected.extend(values);
            scale.extend(scales);
        }
        for transform in transforms {
            assert_close(
                &transform.stream(samples.path()).unwrap(),
                &expected,
                &scale,
                1e-12,
                "alone",
            );
            let mut out = vec![f64::NAN; 11 * expected.len()];
            transform.streams_into(&[samples.path(); 11], &mut out).unwrap();
            out.chunks(expected.len())
                .for_each(|rows| assert_close(rows, &expected, &scale, 1e-12, "in a batch"));
        }
    }
}

#[test]
fn a_grid_that_is_even_but_for_rounding() {
    for (rates, unit) in [([1.0, 2.0], 3650.0), ([700.0, 900.0], 70.0)] {
        let mut samples = Samples::walk(5, 1, 1000, &FINE);
        samples.times = (0..=1000).map(|k| f64::from(k) / unit).collect();
        let builder = Transform::builder(1, 4).rates(&rates);
        let (expected, scale) = oracle::signature(&builder.clone().build().unwrap(), &samples);
        assert_all_routes(&builder, &samples, &expected, &scale);
    }
}

#[test]
fn weights_from_no_step_to_ten_thousand() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(11);
    for case in 0..300 {
        let length = random.random_range(1..=10);
        let pool: Vec<f64> = (0..3)
            .map(|_| (random.random_range(-10.0..0.0f64).exp2() * 1024.0).ceil() / 1024.0)
            .collect();
        let rates: Vec<f64> =
            (0..length).map(|_| pool[random.random_range(0..=case % 3)]).collect();
        let fastest = rates.iter().copied().fold(0.0, f64::max);
        let h =
            if case % 10 == 0 { 1e4 } else { 10f64.powf(random.random_range(-6.0..4.0)) } / fastest;
        let word = Word::new(&(0..length).collect::<Vec<_>>()).unwrap();
        let expected =
            [exact_rates(&rates, 0).segment_weight(&word, &exact(h)).unwrap().to_f64().unwrap()];
        assert_close(
            &[segment_weight(&rates, h).unwrap()],
            &expected,
            &expected,
            1e-13,
            &format!("{rates:?}, {h}"),
        );
    }
}

#[test]
fn a_gap_of_any_length_ends_in_the_flat_state() {
    for rates in [&[0.5][..], &[0.5, 3.0]] {
        for transform in variants(&Transform::builder(1, 4).rates(rates)) {
            // Time alone has the signature 1 / (n! rate^n).
            let of_time = |word: &Vec<usize>| {
                if word.contains(&1) {
                    0.0
                } else {
                    (1..=word.len()).map(|n| 2.0 / n as f64).product()
                }
            };
            let expected: Vec<f64> = transform.words().iter().map(of_time).collect();
            let flat = Transform::builder(1, 4).rates(rates).start(Start::Flat).build().unwrap();
            assert_close(flat.begin().values(), &expected, &expected, 1e-15, "flat start");
            for gap in [1e4, 1e100, 1e300, 1e308] {
                let (values, times) = ([0.0, 1.0, 1.0], [0.0, 1.0, gap]);
                let got = transform.signature(Path::new(&values, 1).times(&times)).unwrap();
                assert_close(
                    &got,
                    &expected,
                    &expected,
                    1e-12,
                    &format!("gap {gap:e}, {transform:?}"),
                );
            }
        }
    }
}

#[test]
fn a_state_too_large_for_lanes() {
    let samples = Samples::walk(1, 2, 2, &[0.5]);
    let dense = Transform::builder(2, 12).rates(&[1.0, 2.0, 0.5]).build().unwrap();
    let words = [vec![1; 12], [0, 2, 1].repeat(4), vec![2, 0]];
    let listed = Transform::builder(2, 12).rates(dense.rates()).words(&words).build().unwrap();
    let (expected, scale) = oracle::signature(&listed, &samples);
    let all = dense.signature(samples.path()).unwrap();
    assert_close(
        &words.map(|word| all[dense.index(&word).unwrap()]),
        &expected,
        &scale,
        1e-12,
        "depth 12",
    );
}
