//! Every route back is within 1e-10 of the gradient's scale, on every SIMD level.

use efmsig::{GradientBuffers, LogSignature, Path, Simd, Start, Transform, TransformBuilder};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::oracle::{Oracle, Point, draw};

efmsig::kernel!(Looped { dim: 2, depth: 4 });
efmsig::kernel!(Listed { dim: 2, words: [[2, 1, 1], [1], [0, 2]] });
efmsig::kernel!(Folded { dim: 1, depth: 3, rates: [1, 2.5], step: 2 });

const TOLERANCE: f64 = 1e-10;

fn dot(left: &[f64], right: &[f64]) -> f64 {
    assert_eq!(left.len(), right.len());
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

/// The gradients in the values, the times, the start and the rates, of which `rates` have a value.
fn gradients(
    transform: &Transform,
    paths: &[Path<'_>],
    (every, cotangent): (bool, &[f64]),
    (times, rates): (bool, usize),
) -> [Vec<f64>; 4] {
    let samples: usize = paths.iter().map(Path::samples).sum();
    let lengths = [
        samples * transform.dim(),
        samples * usize::from(times),
        paths.len() * transform.state_len(),
        rates,
    ];
    let mut all = lengths.map(|len| vec![f64::NAN; len]);
    let [values, d_times, start, d_rates] = &mut all;
    let mut out = GradientBuffers::new().values(values).start(start);
    out = if times { out.times(d_times) } else { out };
    out = if rates > 0 { out.rates(d_rates) } else { out };
    match every {
        true => transform.streams_vjp_into(paths, cotangent, out).unwrap(),
        false => transform.signatures_vjp_into(paths, cotangent, out).unwrap(),
    }
    all
}

/// A direction in one kind of argument, and the derivative of each path's rows along it.
struct Probe {
    kind: usize,
    direction: Vec<f64>,
    rows: Vec<Vec<f64>>,
}

fn probes(
    random: &mut Xoshiro256PlusPlus,
    oracle: &mut Oracle,
    points: &[Point],
    letters: usize,
) -> Vec<Probe> {
    let mut all = Vec::new();
    let fields: [fn(&mut Point) -> &mut Vec<f64>; 3] =
        [|it| &mut it.values, |it| &mut it.times, |it| &mut it.start];
    for (kind, field) in fields.into_iter().enumerate() {
        // All entries at once, and then the first, the last and some other of each path.
        for pick in 0..4 {
            let mut probe = Probe { kind, direction: Vec::new(), rows: Vec::new() };
            for point in points {
                let (len, mut by) = (field(&mut point.clone()).len(), Point::default());
                let only = [0, 0, len - 1, random.random_range(..len)][pick];
                *field(&mut by) = match pick {
                    0 => draw(random, len),
                    _ => (0..len).map(|k| f64::from(k == only)).collect(),
                };
                probe.direction.extend(&*field(&mut by));
                probe.rows.push(oracle.rows(point, &by, &[]));
            }
            all.push(probe);
        }
    }
    let units = (0..letters).map(|letter| (0..letters).map(|k| f64::from(k == letter)).collect());
    for rates in units.chain([vec![1.0; letters]]) {
        let rows =
            points.iter().map(|point| oracle.rows(point, &Point::default(), &rates)).collect();
        let is_shared = rates.iter().all(|&rate| rate == 1.0);
        all.push(Probe { kind: 3, direction: if is_shared { vec![1.0] } else { rates }, rows });
    }
    all
}

/// Checks a batch of each list of `lengths`, with steps that last one of each list of `durations`.
#[track_caller]
fn check(builder: &TransformBuilder, durations: &[&[f64]], lengths: &[&[usize]]) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let levels =
        Simd::available().into_iter().map(|simd| builder.clone().simd(simd).build().unwrap());
    let transforms: Vec<Transform> = levels.collect();
    let (first, letters) = (&transforms[0], transforms[0].rates().len());
    let mut oracle = Oracle::new(first);
    for (durations, lengths) in
        durations.iter().flat_map(|it| lengths.iter().map(move |lengths| (it, lengths)))
    {
        let points: Vec<Point> = lengths
            .iter()
            .map(|&steps| Point::walk(&mut random, first, steps, durations))
            .collect();
        let paths: Vec<Path<'_>> = points.iter().map(|point| point.path(first)).collect();
        let probes = probes(&mut random, &mut oracle, &points, letters);
        for every in [false, true] {
            let wanted =
                |rows: &Vec<f64>| rows[if every { 0 } else { rows.len() - first.len() }..].to_vec();
            let results: Vec<Vec<f64>> =
                probes.iter().map(|it| it.rows.iter().flat_map(wanted).collect()).collect();
            let cotangent = draw(&mut random, results[0].len());
            let asked =
                [(true, letters), (false, letters), (true, 1), (false, 1), (true, 0), (false, 0)];
            for (transform, asked) in
                transforms.iter().flat_map(|it| asked.map(|asked| (it, asked)))
            {
                let all = gradients(transform, &paths, (every, &cotangent), asked);
                for (probe, result) in probes.iter().zip(&results) {
                    let gradient = &all[probe.kind];
                    if gradient.len() != probe.direction.len() {
                        continue;
                    }
                    let (got, expected) =
                        (dot(gradient, &probe.direction), dot(&cotangent, result));
                    let scale = gradient.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
                    assert!(
                        (got - expected).abs() <= TOLERANCE * scale + f64::MIN_POSITIVE,
                        "{} is {got:e}, expected {expected:e} at scale {scale:e}: {transform:?}, {}, every: {every}, \
                         {asked:?}, {durations:?}, {lengths:?}",
                        ["values", "times", "start", "rates"][probe.kind],
                        transform.simd(),
                    );
                }
            }
        }
    }
}

const SHORT: &[&[usize]] = &[&[1], &[40], &[7, 0, 33, 33, 1, 12, 70, 9, 33, 2]];
const EVEN_AND_NOT: &[&[f64]] = &[&[0.0625], &[0.0625, 0.0, 3.0]];

#[test]
fn at_any_rates() {
    for rates in [&[0.0][..], &[0.75], &[0.75, 3.0], &[0.0, 2.0], &[1.0, 1.0 + 2f64.powi(-30)]] {
        check(&Transform::builder(1, 4).rates(rates), EVEN_AND_NOT, SHORT);
    }
}

#[test]
fn at_any_rate_times_step() {
    let steps = [0.0, 2f64.powi(-40), 2f64.powi(-12), 0.25, 0.625, 6.0, 40.0, 700.0, 10_000.0];
    let grids = steps.iter().map(std::slice::from_ref).chain([&steps[1..], &steps[7..]]);
    for rates in [&[1.0][..], &[1.0, 2f64.powi(-10)], &[0.0, 1.0]] {
        let builder = Transform::builder(2, 3).time_letter(false).rates(rates);
        check(&builder, &grids.clone().collect::<Vec<_>>(), &[&[1], &[35, 12, 35]]);
    }
}

#[test]
fn on_any_shape() {
    for (dim, depth) in [(1, 1), (1, 6), (3, 1), (3, 3), (5, 2)] {
        let rates: Vec<f64> = (1..=dim).map(|letter| letter as f64 / 2.0).collect();
        for rates in [&rates[..], &[0.5]] {
            let builder = Transform::builder(dim, depth).time_letter(false).rates(rates);
            check(&builder, EVEN_AND_NOT, &[&[37, 37, 5]]);
        }
    }
}

#[test]
fn when_no_duration_recurs() {
    let durations: Vec<f64> = (0..24).map(|k| f64::from(k * k) / 64.0).collect();
    for rates in [&[0.75][..], &[0.75, 3.0]] {
        let few = [&durations[..], &durations[..4], &durations[10..18]];
        check(&Transform::builder(1, 2).rates(rates), &few, &[&[300], &[90; 9]]);
    }
}

#[test]
fn on_long_paths() {
    for rates in [&[2f64.powi(-6)][..], &[0.5, 2f64.powi(-8)]] {
        let builder = Transform::builder(1, 2).rates(rates);
        check(&builder, &[&[0.0625], &[0.0625, 4.0]], &[&[131], &[17_001], &[600; 8]]);
    }
}

#[test]
fn on_lists_of_words() {
    let lists: [&[&[usize]]; 3] = [
        &[&[1, 0, 0, 2], &[2], &[0, 2, 1]],
        &[&[2, 2, 2], &[2], &[2, 2, 2, 2]],
        &[&[1, 0], &[2, 2], &[0, 1], &[1]],
    ];
    for (words, rates) in
        lists.iter().flat_map(|it| [&[0.5][..], &[0.5, 0.0, 2.0]].map(|rates| (it, rates)))
    {
        check(
            &Transform::builder(2, 4).words(words).rates(rates),
            EVEN_AND_NOT,
            &[&[300], &[20, 9, 20]],
        );
    }
}

#[test]
fn on_declared_kernels() {
    let lengths: &[&[usize]] = &[&[12, 5, 12]];
    check(&Transform::with_kernel::<Looped>().rates(&[0.5, 0.0, 2.0]), &[&[0.0625]], lengths);
    check(&Transform::with_kernel::<Listed>().rates(&[0.5]), EVEN_AND_NOT, lengths);
    check(&Transform::with_kernel::<Folded>(), &[&[2.0], &[2.0, 0.5]], lengths);
}

/// The start is stationary for the words in time alone, so nothing moves their derivative either.
#[test]
fn a_flat_start_moves_with_the_rate_of_time() {
    let dense = Transform::builder(1, 3).rates(&[0.5, 2.0]).start(Start::Flat);
    for builder in [dense.clone(), dense.words(&[&[1, 0][..], &[0, 0, 0]])] {
        let transform = builder.build().unwrap();
        let cotangent: Vec<f64> =
            transform.words().iter().map(|word| f64::from(word == &[0; 3])).collect();
        for samples in [1, 2, 200] {
            let values: Vec<f64> = (0..samples).map(|k| f64::from(k).sin()).collect();
            let rates =
                transform.signature_vjp(Path::new(&values, 1).step(0.1), &cotangent).unwrap().rates;
            // The derivative of 1 / (6 λ³) at 1/2.
            assert!((rates[0] + 8.0).abs() < 1e-12 && rates[1] == 0.0, "{rates:?}");
        }
    }
}

/// A coordinate of the logarithm is a polynomial of degree 1 in each word that is over half as long,
/// and of degree at most 5 in any. So a stencil of six points has no error but rounding.
#[test]
fn through_the_logarithm() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for (dim, depth) in [(1, 1), (1, 5), (2, 4), (5, 2)] {
        let transform = Transform::builder(dim, depth).rates(&[1.0]).build().unwrap();
        let log = LogSignature::new(&transform).unwrap();
        let (signatures, cotangent) =
            (draw(&mut random, 2 * transform.len()), draw(&mut random, 2 * log.len()));
        for (word, got) in log.vjp(&signatures, &cotangent).unwrap().into_iter().enumerate() {
            let at = |shift: f64| {
                let mut moved = signatures.clone();
                moved[word] += shift;
                dot(&log.apply(&moved).unwrap(), &cotangent)
            };
            let terms = [(0.25, 3.0), (0.5, -0.6), (0.75, 1.0 / 15.0)];
            let expected: f64 = terms.iter().map(|(h, weight)| weight * (at(*h) - at(-h))).sum();
            assert!(
                (got - expected).abs() < 1e-12,
                "({dim}, {depth}) at {word}: {got}, {expected}"
            );
        }
    }
}
