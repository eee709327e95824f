//! Windows, other times, intervals and weighted words.

use efmsig::{Path, Sampling, Start, Transform, weighted_words};

use crate::{Walk, assert_close};

fn transforms() -> [Transform; 3] {
    let (plain, listed) = (|| Transform::builder(2, 3), [vec![2, 0, 1], vec![1], vec![1, 2]]);
    [
        plain().rates(&[0.0]),
        plain().rates(&[3.0, 0.5, 40.0]),
        plain().rates(&[2.0, 1.0, 0.0]).words(&listed),
    ]
    .map(|it| it.build().unwrap())
}

#[test]
fn a_row_is_the_signature_of_its_stretch() {
    let walk = Walk::new(1, 400, 1.0);
    let dense: Vec<f64> = (0..500).map(|k| 0.25 + 0.0023 * f64::from(k)).collect();
    for transform in transforms() {
        for (at, hold) in
            [(&dense[..], false), (&dense[..], true), (&[0.3, 0.9, 0.9, 1.0, 7.0][..], false)]
        {
            for window in [1e-4, 0.011, 0.4, f64::INFINITY] {
                let sampling = Sampling::new().at(at).hold(hold);
                let sampling = if window.is_finite() { sampling.window(window) } else { sampling };
                let rows = transform.sample(walk.path(), sampling).unwrap();
                for (row, &time) in rows.chunks(transform.len()).zip(at) {
                    let part = walk.between(time - window, time, hold);
                    assert_close(row, &transform.signature(part.path()).unwrap(), 1e-11);
                }
            }
        }
        let (all, long) = (transform.stream(walk.path()).unwrap(), Sampling::new().window(9.0));
        assert_close(&transform.sample(walk.path(), long).unwrap(), &all, 1e-13);
    }
}

#[test]
fn a_spike_that_has_left_leaves_no_trace() {
    let transform = Transform::builder(1, 4).rates(&[0.0, 0.01]).build().unwrap();
    let calm: Vec<f64> = (0..200).map(|k| f64::from(k * k).sin()).collect();
    let mut spiked = calm.clone();
    spiked[50] = 1e6;
    for step in [0.1, 1.0 / 3.0] {
        let times: Vec<f64> = (0..200).map(|k| 1e3 + step * f64::from(k)).collect();
        let rows = |values| {
            let paths = [Path::new(values, 1).step(step), Path::new(values, 1).times(&times)];
            paths.map(|path| {
                transform
                    .sample(path, Sampling::new().window(7.0 * step))
                    .unwrap()
                    .split_off(58 * 30)
            })
        };
        assert_eq!(rows(&spiked), rows(&calm));
    }
}

#[test]
fn a_flat_start_fills_the_first_windows() {
    let transform = Transform::builder(1, 1).rates(&[2.0]).start(Start::Flat).build().unwrap();
    let rows = transform.sample(Path::new(&[0.0; 5], 1), Sampling::new().window(2.5)).unwrap();
    assert_close(&rows, &[(1.0 - (-5.0_f64).exp()) / 2.0, 0.0].repeat(5), 1e-15);
}

#[test]
fn an_index_answers_any_interval() {
    for (walk, transform) in
        [1500, 20, 700].map(|steps| Walk::new(2, steps, 1.0)).iter().zip(transforms())
    {
        let (index, last) =
            (transform.intervals(walk.path()).unwrap(), walk.times[walk.times.len() - 1]);
        let between = (0..=12).map(|k| 0.25 + (last - 0.25) * 0.083 * f64::from(k));
        let times: Vec<f64> = between
            .chain(walk.times.iter().copied().step_by(64))
            .chain([walk.times[4], last])
            .collect();
        for (&start, &end) in
            times.iter().flat_map(|a| times.iter().map(move |b| (a, b))).filter(|it| it.0 <= it.1)
        {
            let expected = transform.signature(walk.between(start, end, false).path()).unwrap();
            assert_close(&index.signature(start, end).unwrap(), &expected, 1e-12);
        }
        for (start, end) in [(0.0, 0.5), (0.6, 0.5), (0.5, 99.0), (f64::NAN, 0.5)] {
            assert!(index.signature(start, end).unwrap_err().to_string().contains("the interval"));
        }
    }
}

#[test]
fn weighted_words_are_those_within_the_bound() {
    let weights = [0.1, 0.25, 0.3];
    let mut all = Transform::builder(2, 7).rates(&[1.0]).build().unwrap().words();
    all.retain(|word| word.iter().map(|&letter| [10, 25, 30][letter]).sum::<u32>() <= 60);
    assert_eq!(weighted_words(&weights, 0.6, true).unwrap(), all);
    assert_eq!(weighted_words(&[2.0], 4.0, false).unwrap(), [vec![1], vec![1, 1]]);
    for (bound, cause) in [(0.01, "no letter"), (1e9, "limit"), (f64::NAN, "finite")] {
        assert!(weighted_words(&weights, bound, true).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn bad_windows_and_times_are_refused() {
    let (walk, [transform, ..]) = (Walk::new(1, 9, 1.0), transforms());
    let state = vec![1.0; transform.len()];
    for (path, sampling, cause) in [
        (walk.path(), Sampling::new().window(0.0), "above 0"),
        (walk.path(), Sampling::new().window(f64::NAN), "above 0"),
        (walk.path(), Sampling::new().at(&[0.5, 0.4]), "sort"),
        (walk.path(), Sampling::new().at(&[0.0]), "before the first"),
        (walk.path(), Sampling::new().at(&[f64::INFINITY]), "finite"),
        (walk.path().start(&state), Sampling::new().window(1.0), "saved state"),
        (Path::new(&[0.0, 0.0, 1e200, 0.0], 2), Sampling::new().window(1.0), "overflow"),
    ] {
        let error = transform.sample(path, sampling).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
