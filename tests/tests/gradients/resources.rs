//! Memory and threads in the backward pass.

use allocation_counter::measure;
use efmsig::{GradientBuffers, Path, Transform};

fn wave(len: usize) -> Vec<f64> {
    (0..len).map(|k| (k as f64).powf(1.1).sin()).collect()
}

#[test]
fn a_long_path_keeps_few_states() {
    let (values, words) = (wave(200_000), [[1, 0, 0, 1]]);
    let dense = Transform::builder(1, 4).rates(&[1.0, 2.0]).threads(1);
    // The list cannot be cut into parts.
    for transform in [dense.clone(), dense.words(&words)].map(|builder| builder.build().unwrap()) {
        let (path, cotangent) = (Path::new(&values, 1).step(1e-3), wave(transform.len()));
        let run = || {
            let mut rates = [0.0; 2];
            transform
                .signatures_vjp_into(&[path], &cotangent, GradientBuffers::new().rates(&mut rates))
                .unwrap();
        };
        let all_states = (8 * values.len() * transform.state_len()) as u64;
        assert!(measure(run).bytes_max < all_states / 20, "{transform:?}");
    }
}

/// So many words leave room for few checkpoints, which then have checkpoints of their own.
#[test]
fn nested_checkpoints_change_nothing() {
    let (values, dim) = (wave(101 * 400), 400);
    let transform = Transform::builder(dim, 2).time_letter(false).rates(&[0.25]).build().unwrap();
    let (path, last) = (Path::new(&values, dim), wave(transform.len()));
    let mut cotangent = vec![0.0; 100 * transform.len()];
    cotangent.extend(&last);
    let (mut blocks, mut steps) = (vec![0.0; values.len()], vec![0.0; values.len()]);
    transform
        .signatures_vjp_into(&[path], &last, GradientBuffers::new().values(&mut blocks))
        .unwrap();
    transform
        .streams_vjp_into(&[path], &cotangent, GradientBuffers::new().values(&mut steps))
        .unwrap();
    assert!(blocks.iter().zip(&steps).all(|(a, b)| (a - b).abs() < 1e-10));
    assert!(blocks[values.len() - dim..].iter().any(|value| value.abs() > 1.0));
}

#[test]
fn the_number_of_threads_changes_no_digit() {
    let values = wave(40_000);
    let paths: Vec<Path<'_>> =
        [40_000].into_iter().chain(50..150).map(|len| Path::new(&values[..len], 1)).collect();
    let cotangent = wave(30 * paths.iter().map(Path::samples).sum::<usize>());
    let run = |threads: usize| {
        let transform =
            Transform::builder(1, 4).rates(&[0.5, 0.01]).threads(threads).build().unwrap();
        let (mut values, mut rates) = (vec![0.0; cotangent.len() / 30], [0.0; 2]);
        let out = GradientBuffers::new().values(&mut values).rates(&mut rates);
        transform.streams_vjp_into(&paths, &cotangent, out).unwrap();
        (values, rates)
    };
    assert!(run(1) == run(3));
}
