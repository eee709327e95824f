//! Each route that the planner and the executors can choose, against the engine.

use efmsig::{Path, Start, Transform, TransformBuilder};

use crate::oracle;
use crate::support::{Samples, assert_all_routes, assert_close, variants};

fn rates(letters: usize) -> Vec<f64> {
    [0.75, 2.0, 0.0, 3.25, 0.5].into_iter().cycle().take(letters).collect()
}

fn check(builder: &TransformBuilder, steps: usize, durations: &[f64]) {
    let transform = builder.clone().build().unwrap();
    let samples = Samples::walk(7, transform.dim(), steps, durations);
    let (expected, scale) = oracle::signature(&transform, &samples);
    assert_all_routes(builder, &samples, &expected, &scale);
}

#[test]
fn shapes_of_every_kind_of_codelet() {
    for (letters, depth) in [(2, 8), (3, 6), (4, 5), (6, 3), (7, 3), (10, 3), (20, 2), (9, 1)] {
        for rates in [vec![1.25], rates(letters)] {
            let builder = Transform::builder(letters - 1, depth).rates(&rates);
            assert!(builder.clone().build().unwrap().kernel_name().contains("generated codelets"));
            check(&builder, 1000, &[1.0 / 512.0]);
        }
    }
}

/// Blocks then fade every time, grow shorter, and at last give way to single steps.
#[test]
fn even_grids_from_fine_to_coarse() {
    for step in [0.0, 1.0 / 16.0, 1.0, 4.0, 16.0, 1024.0] {
        for rates in [vec![1.25], rates(3)] {
            check(&Transform::builder(2, 4).rates(&rates), 1000, &[step]);
        }
    }
}

#[test]
fn many_different_long_steps() {
    // The second grid is beyond the rungs that are kept, and the third on both sides of that.
    for (unit, longest) in [(1.0 / 64.0, 0.0), (16.0, 0.0), (1.0 / 1024.0, 4096.0)] {
        let durations: Vec<f64> =
            (0..24).map(|k| f64::from(k * k) * unit).chain([longest]).collect();
        let dense = Transform::builder(2, 4).rates(&rates(3));
        check(&dense, 1000, &durations);
        check(&dense.words(&[vec![1, 0, 2, 1], vec![2, 2]]), 300, &durations);
    }
}

#[test]
fn lists_that_are_nearly_dense_or_have_all_their_subwords() {
    let all = Transform::builder(2, 4).rates(&[1.0]).build().unwrap().words();
    let most: Vec<_> = all
        .iter()
        .rev()
        .enumerate()
        .filter(|(k, _)| k % 6 != 0)
        .map(|(_, word)| word.clone())
        .collect();
    let closed = [vec![0], vec![1], vec![0, 0], vec![1, 0], vec![0, 0, 0], vec![1, 0, 0]];
    for rates in [vec![1.25], rates(3)] {
        for words in [&most[..], &closed] {
            let builder = Transform::builder(2, 4).rates(&rates).words(words);
            check(&builder, 1000, &[1.0 / 512.0]);
            check(&builder, 300, &[0.0, 1.0 / 64.0, 3.0]);
        }
    }
}

#[test]
fn a_word_that_is_not_listed_may_overflow() {
    let words = [vec![1], vec![2], vec![1, 1], vec![1, 2]];
    let transform =
        Transform::builder(2, 2).time_letter(false).rates(&[0.0]).words(&words).build().unwrap();
    let signature = transform.signature(Path::new(&[0.0, 0.0, 2.0, 1e200], 2)).unwrap();
    assert_eq!(signature, [2.0, 1e200, 2.0, 1e200]);
}

#[test]
fn each_path_continues_from_its_own_start_to_its_own_end() {
    let dense = Transform::builder(2, 3);
    let lists = [
        &[vec![2, 0, 1], vec![1, 1, 0]][..],
        &[vec![0, 1, 2], vec![1, 1, 0], vec![2, 0, 0], vec![2, 2, 1]],
    ];
    for builder in [dense.clone(), dense.clone().words(lists[0]), dense.words(lists[1])] {
        for rates in [vec![1.25], rates(3)] {
            let builder = builder.clone().rates(&rates);
            let plain = builder.clone().build().unwrap();
            // Every third path has no past, and so no start of its own.
            let cases = [45, 0, 52, 40, 3, 60, 41, 300, 47, 47, 58, 1, 33].into_iter().zip(0..);
            let cases: Vec<_> = cases
                .map(|(steps, k)| {
                    let past = 5 * (k % 3);
                    let whole = Samples::walk(k as u64, 2, past + steps, &[1.0 / 32.0]);
                    let mut stream = plain.begin();
                    whole.steps().take(past).for_each(|(dt, dx)| stream.push(dt, &dx).unwrap());
                    (
                        whole.values[2 * past..].to_vec(),
                        (past > 0).then(|| stream.state().to_vec()),
                        oracle::signature(&plain, &whole),
                    )
                })
                .collect();
            let paths = cases.iter().map(|(values, start, _)| {
                let path = Path::new(values, 2).step(1.0 / 32.0);
                start.as_ref().map_or(path, |start| path.start(start))
            });
            let (paths, len) = (paths.collect::<Vec<_>>(), plain.len());
            for transform in variants(&builder) {
                let mut last = vec![f64::NAN; paths.len() * len];
                let mut every =
                    vec![f64::NAN; paths.iter().map(Path::samples).sum::<usize>() * len];
                transform.signatures_into(&paths, &mut last).unwrap();
                transform.streams_into(&paths, &mut every).unwrap();
                assert!(every.iter().all(|value| value.is_finite()));
                let mut end = 0;
                for ((path, (.., (expected, scale))), row) in
                    paths.iter().zip(&cases).zip(last.chunks(len))
                {
                    end += path.samples() * len;
                    assert_close(row, expected, scale, 1e-12, "signatures");
                    assert_close(&every[end - len..end], expected, scale, 1e-12, "streams");
                }
            }
        }
    }
}

#[test]
fn a_bad_start_names_its_path() {
    let transform = Transform::builder(1, 1).rates(&[1.0]).build().unwrap();
    let path = Path::new(&[0.0, 1.0], 1);
    for (start, cause) in
        [(&[0.0][..], "has 1 values, expected 2"), (&[0.0, f64::NAN], "holds NaN")]
    {
        let error =
            transform.signatures_into(&[path, path.start(start)], &mut [0.0; 4]).unwrap_err();
        assert!(
            error.to_string().starts_with(&format!("path 1: the start state {cause}")),
            "{error}"
        );
    }
}

#[test]
fn other_rates_on_the_same_structure() {
    let samples = Samples::walk(2, 2, 200, &[1.0 / 64.0]);
    let mut transform = Transform::builder(2, 3).rates(&[9.0, 1.0, 4.0]).build().unwrap();
    for rates in [vec![1.25], rates(3), vec![0.0]] {
        transform.signature(samples.path()).unwrap();
        transform = transform.with_rates(&rates).unwrap();
        let (expected, scale) =
            oracle::signature(&Transform::builder(2, 3).rates(&rates).build().unwrap(), &samples);
        assert_close(
            &transform.signature(samples.path()).unwrap(),
            &expected,
            &scale,
            1e-12,
            "with_rates",
        );
    }
    assert!(transform.with_rates(&[1.0, 2.0]).is_err());
    let flat = Transform::builder(1, 1).rates(&[1.0]).start(Start::Flat).build().unwrap();
    assert!(flat.with_rates(&[0.0]).unwrap_err().to_string().contains("diverges"));
}
