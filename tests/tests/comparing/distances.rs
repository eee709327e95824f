//! Kernels, their normalisation, the two-sample test and the average over time.

use efmsig::exact::{Brownian, Horizon, Rates};
use efmsig::{ErrorKind, Gram, Path, Robust, Simd, Transform};

use crate::{Walk, assert_close, brownian};

fn paths(walks: &[Walk]) -> Vec<Path<'_>> {
    walks.iter().map(Walk::path).collect()
}

#[test]
fn whole_kernels_meet_their_tolerance_against_deep_truncations() {
    let x: Vec<Walk> = (0..5).map(|k| Walk::new(k, [1, 2, 9, 30, 75][k as usize], 1.0)).collect();
    let y: Vec<Walk> = (0..11).map(|k| Walk::new(9 + k, 3 + 4 * k as usize, 0.6)).collect();
    let (x, y) = (paths(&x), paths(&y));
    for rates in [[0.0; 2], [2.0; 2], [0.0, 3.0], [1.0, 1e4]] {
        let builder = |depth| Transform::builder(2, depth).time_letter(false).rates(&rates);
        let deep = Gram::new(&builder(14).build().unwrap()).matrix(&x, &y).unwrap();
        for simd in Simd::available() {
            let gram = Gram::new(&builder(1).simd(simd).build().unwrap());
            for tolerance in [1e-2, 1e-5, 1e-8, 1e-12] {
                assert_close(
                    &gram.clone().whole(tolerance).matrix(&x, &y).unwrap(),
                    &deep,
                    tolerance,
                );
            }
        }
    }
}

#[test]
fn a_truncated_kernel_is_the_inner_product_and_time_is_a_letter() {
    let walks: Vec<Walk> = (0..21).map(|k| Walk::new(k, 5 + k as usize, 0.4)).collect();
    let (x, builder) =
        (paths(&walks), |depth| Transform::builder(2, depth).rates(&[2.0, 0.5, 2.0]));
    let transform = builder(9).build().unwrap();
    let rows: Vec<Vec<f64>> = x.iter().map(|&path| transform.signature(path).unwrap()).collect();
    let product = |a: &[f64], b: &[f64]| 1.0 + a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let expected: Vec<f64> = rows.iter().flat_map(|a| rows.iter().map(|b| product(a, b))).collect();
    let whole = |threads| Gram::new(&builder(1).threads(threads).build().unwrap()).whole(1e-9);
    let [truncated, one, three] = [Gram::new(&transform), whole(1), whole(3)].map(|gram| {
        let mut out = vec![0.0; 21 * 21];
        gram.matrix_into(&x, None, &mut out).unwrap();
        assert!((0..21 * 21).all(|at| out[at] == out[at % 21 * 21 + at / 21]));
        out
    });
    assert_close(&truncated, &expected, 1e-13);
    assert_close(&one, &expected, 1e-9);
    assert_eq!(one, three);
    assert_close(&whole(1).matrix(&x, &x[..1]).unwrap(), &expected[..21], 1e-9);
    // Few paths share the lanes in strips.
    for count in 1..4 {
        assert_close(
            &whole(1).matrix(&x[..1], &x[21 - count..]).unwrap(),
            &expected[21 - count..21],
            1e-9,
        );
    }
}

/// The kernel of two paths in one letter, from the product of their increments.
fn bessel(product: f64) -> f64 {
    (1..400).rev().fold(1.0, |rest, n| 1.0 + rest * product / f64::from(n * n))
}

#[test]
fn orders_that_agree_by_chance_do_not_pass() {
    let transform = Transform::builder(1, 1).time_letter(false).rates(&[0.0]).build().unwrap();
    // On these, the kernels of two orders agree to one of the tolerances, and both miss it.
    for seed in [894, 3239, 3986, 5328, 6676, 8119, 9134, 10236] {
        let [x, y] = [2 * seed, 2 * seed + 1].map(|seed| brownian(4.0, 8, seed));
        for tolerance in [1e-2, 1e-3, 1e-4, 1e-6] {
            let gram = Gram::new(&transform).whole(tolerance);
            let kernel = gram.matrix(&[Path::new(&x, 1)], &[Path::new(&y, 1)]).unwrap();
            assert_close(&kernel, &[bessel(x[8] * y[8])], tolerance);
        }
    }
}

#[test]
fn long_lines_give_a_bessel_function_or_an_error() {
    let transform = Transform::builder(1, 1).time_letter(false).rates(&[0.0]).build().unwrap();
    let kernel = |x: &[f64], y: &[f64]| {
        Gram::new(&transform).whole(1e-9).matrix(&[Path::new(x, 1)], &[Path::new(y, 1)])
    };
    for (a, b) in [(30.0, 20.0), (1e6, 1e-5), (3.0, -4.0), (5.0, 0.0)] {
        assert_close(&kernel(&[0.0, a], &[0.0, b / 2.0, b]).unwrap(), &[bessel(a * b)], 1e-9);
    }
    // There and back is 1, by a cancellation that rounding ruins.
    assert_close(&kernel(&[0.0, 2.0, 0.0], &[0.0, 2.0, 0.0]).unwrap(), &[1.0], 1e-9);
    for (path, cause) in [
        (&[0.0, 25.0, 0.0][..], "cancel"),
        (&[0.0, 1e9], "overflows"),
        (&[0.0, 1e200], "overflows"),
    ] {
        let error = kernel(path, path).unwrap_err();
        assert!(
            error.to_string().contains(cause) && error.kind() == ErrorKind::Computation,
            "{error}"
        );
    }
}

#[test]
fn a_robust_signature_is_that_of_a_scaled_path_with_a_bounded_norm() {
    let builder = |depth| Transform::builder(2, depth).time_letter(false).rates(&[0.3, 1.0]);
    let (transform, norm) = (builder(4).build().unwrap(), |row: &[f64]| {
        1.0 + row.iter().map(|it| it * it).sum::<f64>()
    });
    for size in [0.3, 3.0, 1e3, 1e60] {
        let mut walk = Walk::new(3, 20, size);
        let plain = transform.signature(walk.path()).unwrap();
        let mut robust = plain.clone();
        Robust::new(&transform).apply(&mut robust).unwrap();
        let expected = if norm(&plain) <= 4.0 { norm(&plain) } else { 8.0 - 16.0 / norm(&plain) };
        assert_close(&[norm(&robust)], &[expected], 1e-12);
        walk.values.iter_mut().for_each(|value| *value *= robust[0] / plain[0]);
        assert_close(&robust, &transform.signature(walk.path()).unwrap(), 1e-12);
    }
    let walks = [0.3, 1.5, 2.0, 1e4].map(|size| Walk::new(size as u64, 12, size));
    let gram = |depth| Gram::new(&builder(depth).build().unwrap()).robust(true);
    let (x, deep) = (paths(&walks), gram(19));
    assert_close(&gram(1).whole(1e-7).matrix(&x, &x).unwrap(), &deep.matrix(&x, &x).unwrap(), 1e-7);
}

/// Ornstein–Uhlenbeck paths of 20 steps over a time of 2.
fn ou(speed: f64, seed: u64, count: usize) -> Vec<Vec<f64>> {
    let noise = brownian(2.0 * count as f64, 20 * count, seed);
    let path = |own: &[f64]| {
        own.windows(2)
            .scan(0.0, |x, it| {
                Some(*x * (1.0 - 0.1 * speed) + it[1] - it[0]).inspect(|it| *x = *it)
            })
            .collect()
    };
    noise.windows(21).step_by(20).map(path).collect()
}

#[test]
fn the_test_has_its_level_and_tells_speeds_apart() {
    let gram = Gram::new(&Transform::builder(1, 3).rates(&[1.0]).build().unwrap());
    let test = |gram: &Gram, sets: [&[Vec<f64>]; 2], seed| {
        let [x, y] =
            sets.map(|set| set.iter().map(|it| Path::new(it, 1).step(0.1)).collect::<Vec<_>>());
        gram.mmd(&x, &y, 199, seed).unwrap()
    };
    let nulls: Vec<_> = (0..1000)
        .map(|seed| (ou(1.0, seed, 27), seed))
        .map(|(all, seed)| test(&gram, [&all[..15], &all[15..]], seed))
        .collect();
    let rejected = nulls.iter().filter(|it| it.p_value <= 0.05).count();
    assert!((30..=70).contains(&rejected), "{rejected}");
    let [sum, squares] =
        [1, 2].map(|power| nulls.iter().map(|it| it.statistic.powi(power)).sum::<f64>());
    assert!(sum.abs() < 3.0 * squares.sqrt());
    // A larger scale gives more weight to the longer words, in which these differ.
    let [mut slow, mut fast] = [ou(0.5, 1, 200), ou(5.0, 2, 200)];
    slow.iter_mut().chain(&mut fast).flatten().for_each(|value| *value *= 3.0);
    for gram in [gram.clone(), gram.clone().robust(true)] {
        assert!(test(&gram, [&slow, &fast], 0).p_value <= 0.01);
    }
    assert!(
        gram.mmd(&[Path::new(&[0.0], 1)], &[], 9, 0)
            .unwrap_err()
            .to_string()
            .contains("at least 2")
    );
}

#[test]
fn the_errors_of_a_time_average_cover_the_exact_values() {
    let transform = Transform::builder(1, 3).rates(&[1.0, 2.0]).build().unwrap();
    let motion = Brownian::new(&Rates::at(&"l0=1,l1=2".parse().unwrap()).unwrap(), 1).unwrap();
    let exact = motion.expected_signature(3, &Horizon::Stationary).unwrap();
    let averages: Vec<_> = (0..300)
        .map(|seed| {
            transform
                .time_average(Path::new(&brownian(400.0, 40_000, seed), 1).step(0.01), None)
                .unwrap()
        })
        .collect();
    for (index, word) in transform.words().iter().enumerate().filter(|it| it.1.contains(&1)) {
        let truth = exact.coefficient(&efmsig::exact::Word::new(word).unwrap()).to_f64().unwrap();
        let covered = averages
            .iter()
            .filter(|it| (it.mean[index] - truth).abs() <= 1.96 * it.standard_error[index])
            .count();
        assert!((270..=297).contains(&covered), "{word:?}: {covered} of 300");
    }
    let short = transform.time_average(Path::new(&[0.0; 20], 1), None).unwrap_err();
    assert!(short.to_string().contains("burn-in"));
}
