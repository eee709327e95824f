//! What must not change a signature, and how start states and batches fit together.

use efmsig::exact::{Rational, Tensor, Word};
use efmsig::{Path, Start, Transform};
use pretty_assertions::assert_eq;

use crate::oracle::{self, exact, exact_rates};
use crate::support::{Samples, assert_all_routes, assert_close, routes, variants};

const RATES: [&[f64]; 2] = [&[0.75], &[0.75, 2.0, 0.25]];

#[test]
fn the_engine_gives_the_same_piecewise_linear_signature() {
    let samples = Samples::walk(2, 2, 4, &[0.0, 0.25, 2.0]);
    let number = |value: &f64| Rational::from_f64(*value).unwrap();
    let rows: Vec<_> = samples
        .times
        .iter()
        .zip(samples.values.chunks(2))
        .map(|(t, x)| (number(t), x.iter().map(number).collect()))
        .collect();
    for rates in RATES {
        let builder = Transform::builder(2, 3).rates(rates);
        let transform = builder.clone().build().unwrap();
        let signature = exact_rates(rates, 0).piecewise_linear(&rows, true, 3).unwrap();
        let value =
            |word: &Vec<usize>| signature.coefficient(&Word::new(word).unwrap()).to_f64().unwrap();
        let expected: Vec<f64> = transform.words().iter().map(value).collect();
        assert_all_routes(
            &builder,
            &samples,
            &expected,
            &oracle::signature(&transform, &samples).1,
        );
    }
}

#[test]
fn zero_rates_give_the_product_of_exponentials() {
    let samples = Samples::walk(4, 2, 20, &[0.5, 1.0]);
    let mut classical = Tensor::<Rational>::one();
    for (dt, dx) in samples.steps() {
        let terms = [dt]
            .into_iter()
            .chain(dx)
            .zip(0..)
            .map(|(x, letter)| ([letter].into(), exact(x).to_rational().unwrap()));
        classical = classical.product(&terms.collect::<Tensor<_>>().exp(4).unwrap(), 4);
    }
    let builder = Transform::builder(2, 4).rates(&[0.0]);
    let expected: Vec<f64> = Word::all(0..=2, 4)
        .unwrap()
        .iter()
        .map(|word| classical.coefficient(word).to_f64())
        .collect();
    assert_all_routes(
        &builder,
        &samples,
        &expected,
        &oracle::signature(&builder.clone().build().unwrap(), &samples).1,
    );
}

#[test]
fn extra_samples_and_shifted_times_change_nothing() {
    let samples = Samples::walk(6, 2, 200, &[0.0, 0.125, 1.0]);
    let mut refined = Samples { dim: 2, times: vec![1e6], values: vec![0.0; 2] };
    for (dt, dx) in samples.steps() {
        for share in [0.25, 0.0, 0.75] {
            refined.times.push(refined.times[refined.times.len() - 1] + share * dt);
            dx.iter().for_each(|dx| {
                refined.values.push(refined.values[refined.values.len() - 2] + share * dx)
            });
        }
    }
    for rates in RATES {
        let builder = Transform::builder(2, 4).rates(rates);
        let (expected, scale) = oracle::signature(&builder.clone().build().unwrap(), &samples);
        assert_all_routes(&builder, &refined, &expected, &scale);
    }
}

#[test]
fn a_saved_state_or_a_merge_continues_the_path() {
    let whole = Samples::walk(8, 2, 400, &[1.0 / 256.0, 1.0 / 64.0]);
    let part = |from: usize, to: usize| Samples {
        dim: 2,
        times: whole.times[from..=to].to_vec(),
        values: whole.values[2 * from..2 * to + 2].to_vec(),
    };
    let (early, late) = (part(0, 150), part(150, 400));
    for rates in RATES {
        let dense = Transform::builder(2, 3).rates(rates);
        for builder in [dense.clone(), dense.clone().words(&[[2, 0, 1], [1, 1, 0]])] {
            let transform = builder.clone().build().unwrap();
            let (expected, scale) = oracle::signature(&transform, &whole);
            let mut stream = transform.begin();
            early.steps().for_each(|(dt, dx)| stream.push(dt, &dx).unwrap());
            assert_all_routes(
                &builder.start(Start::State(stream.state().to_vec())),
                &late,
                &expected,
                &scale,
            );

            let mut restored = transform.begin();
            restored.restore(stream.state()).unwrap();
            assert_eq!(restored.values(), stream.values());
        }
        for transform in variants(&dense) {
            let [first, second] =
                [&early, &late].map(|part| transform.signature(part.path()).unwrap());
            let merged =
                transform.combine(&first, &second, whole.times[400] - whole.times[150]).unwrap();
            let (expected, scale) = oracle::signature(&transform, &whole);
            assert_close(&merged, &expected, &scale, 1e-12, "merge");
        }
    }
}

#[test]
fn the_flat_start_is_a_long_wait() {
    let samples = Samples::walk(9, 2, 200, &[1.0 / 256.0]);
    let mut waited = samples.clone();
    waited.times.insert(0, -1024.0);
    waited.values.splice(0..0, [0.0; 2]);
    let dense = Transform::builder(2, 3).rates(RATES[1]);
    for builder in [dense.clone(), dense.words(&[vec![0, 1, 0], vec![1, 0], vec![0, 0]])] {
        let (expected, scale) = oracle::signature(&builder.clone().build().unwrap(), &waited);
        assert_all_routes(&builder.start(Start::Flat), &samples, &expected, &scale);
    }
}

#[test]
fn a_mixed_batch_gives_each_path_its_own_result_on_any_number_of_threads() {
    let lengths = [vec![50; 11], vec![0, 1, 700, 700, 40_000], vec![300; 15]].concat();
    let all: Vec<Samples> = lengths
        .iter()
        .zip(0..)
        .map(|(&steps, seed)| Samples::walk(seed, 2, steps, &[(1 + seed % 3) as f64 / 64.0]))
        .collect();
    let path = |index: usize| match all[index].times.get(1) {
        Some(&step) if index > 5 => Path::new(&all[index].values, 2).step(step),
        _ => all[index].path(),
    };
    let paths: Vec<Path<'_>> = (0..all.len()).map(path).collect();
    for rates in RATES {
        let run = |threads: usize| {
            let transform = Transform::builder(2, 3).rates(rates).threads(threads).build().unwrap();
            let (mut last, mut every) = (
                vec![0.0; paths.len() * 39],
                vec![0.0; paths.iter().map(Path::samples).sum::<usize>() * 39],
            );
            transform.signatures_into(&paths, &mut last).unwrap();
            transform.streams_into(&paths, &mut every).unwrap();
            (transform, last, every)
        };
        let (transform, last, every) = run(1);
        let mut end = 0;
        for (samples, row) in all.iter().zip(last.chunks(39)) {
            let (expected, scale) = oracle::signature(&transform, samples);
            end += samples.times.len() * 39;
            assert_close(row, &expected, &scale, 1e-12, "signatures");
            assert_close(&every[end - 39..end], &expected, &scale, 1e-12, "streams");
        }
        for threads in [2, 3] {
            let (_, other_last, other_every) = run(threads);
            assert!(other_last == last && other_every == every, "{threads} threads");
        }
    }
}

#[test]
fn a_quiet_state_ends_at_zero_and_not_among_the_subnormals() {
    let mut values = vec![1.0; 8001];
    values[0] = 0.0;
    let samples = Samples { dim: 1, times: (0..=8000).map(f64::from).collect(), values };
    for rates in [&[0.125][..], &[0.125, 0.25]] {
        for transform in variants(&Transform::builder(1, 2).rates(rates)) {
            for (route, got) in routes(&transform, &samples) {
                assert_eq!((got[1], got[5]), (0.0, 0.0), "{route}");
            }
        }
    }
}

#[test]
fn words_labels_and_indices_agree() {
    for time_letter in [true, false] {
        let transform =
            Transform::builder(3, 3).time_letter(time_letter).rates(&[1.0]).build().unwrap();
        let expected = Word::all(usize::from(!time_letter)..=3, 3).unwrap();
        assert_eq!(transform.words(), expected.iter().map(Word::to_vec).collect::<Vec<_>>());
        assert_eq!(transform.labels(), expected.iter().map(Word::label).collect::<Vec<_>>());
        expected
            .iter()
            .enumerate()
            .for_each(|(index, word)| assert_eq!(transform.index(&word.to_vec()), Some(index)));
        assert_eq!(
            [&[][..], &[4], &[1; 4], &[usize::MAX]].map(|word| transform.index(word)),
            [None; 4]
        );
        assert_eq!(transform.index(&[0]).is_some(), time_letter);
    }
}
