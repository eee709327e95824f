//! Seeded paths, and the ways to compute a signature.

use efmsig::{Path, Simd, Transform, TransformBuilder};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Samples whose differences are exact in f64.
#[derive(Clone)]
pub struct Samples {
    pub dim: usize,
    pub times: Vec<f64>,
    pub values: Vec<f64>,
}

impl Samples {
    /// A random walk whose steps last one of `durations`, which are dyadic.
    pub fn walk(seed: u64, dim: usize, steps: usize, durations: &[f64]) -> Self {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let (mut times, mut values) = (vec![0.0], vec![0.0; dim]);
        for step in 0..steps {
            times.push(times[step] + durations[random.random_range(0..durations.len())]);
            for channel in 0..dim {
                let increment =
                    f64::from(random.random_range(-(1 << 20)..1 << 21)) / f64::from(1 << 24);
                values.push(values[step * dim + channel] + increment);
            }
        }
        Self { dim, times, values }
    }

    pub fn path(&self) -> Path<'_> {
        Path::new(&self.values, self.dim).times(&self.times)
    }

    /// The duration and the increments of each step.
    pub fn steps(&self) -> impl Iterator<Item = (f64, Vec<f64>)> {
        (1..self.times.len()).map(|k| {
            let increment = |index: usize| self.values[index] - self.values[index - self.dim];
            (
                self.times[k] - self.times[k - 1],
                (k * self.dim..(k + 1) * self.dim).map(increment).collect(),
            )
        })
    }

    pub fn pushed(&self, transform: &Transform) -> Vec<f64> {
        let mut stream = transform.begin();
        self.steps().for_each(|(dt, dx)| stream.push(dt, &dx).unwrap());
        stream.values().to_vec()
    }
}

/// The transform on every SIMD level of this machine, with its own kernel and with the planner's.
pub fn variants(builder: &TransformBuilder) -> Vec<Transform> {
    let mut transforms = Vec::new();
    for simd in Simd::available() {
        let [best, loops] = [builder.clone(), builder.clone().__loops()]
            .map(|builder| builder.simd(simd).build().unwrap());
        if best.kernel_name() != loops.kernel_name() {
            transforms.push(best);
        }
        transforms.push(loops);
    }
    transforms
}

/// The final signature of `samples` by every executor.
pub fn routes(transform: &Transform, samples: &Samples) -> Vec<(&'static str, Vec<f64>)> {
    let (len, path) = (transform.len(), samples.path());
    let last = |rows: Vec<f64>| rows[rows.len() - len..].to_vec();
    let batch = |paths: &[Path<'_>]| {
        let mut out = vec![f64::NAN; paths.len() * len];
        transform.signatures_into(paths, &mut out).unwrap();
        last(out)
    };
    // The other lanes hold other values, at the same times or at their own.
    let other = Samples::walk(99, samples.dim, samples.times.len() - 1, &[0.001, 0.003]);
    let (mut one_clock, mut own_clocks) =
        ([other.path().times(&samples.times); 8], [other.path(); 8]);
    (one_clock[7], own_clocks[7]) = (path, path);
    vec![
        ("push", samples.pushed(transform)),
        ("signature", transform.signature(path).unwrap()),
        ("stream", last(transform.stream(path).unwrap())),
        ("batch on one clock", batch(&one_clock)),
        ("batch on own clocks", batch(&own_clocks)),
    ]
}

/// Each value is within `tolerance` of its scale.
#[track_caller]
pub fn assert_close(got: &[f64], expected: &[f64], scale: &[f64], tolerance: f64, context: &str) {
    assert_eq!((got.len(), scale.len()), (expected.len(), expected.len()), "{context}");
    for (index, ((got, expected), scale)) in got.iter().zip(expected).zip(scale).enumerate() {
        assert!(
            (got - expected).abs() <= tolerance * scale + f64::MIN_POSITIVE,
            "{context}: value {index} is {got:e}, expected {expected:e} at scale {scale:e}"
        );
    }
}

/// Every executor of every variant gives `expected`, within 1e-12 of `scale`.
#[track_caller]
pub fn assert_all_routes(
    builder: &TransformBuilder,
    samples: &Samples,
    expected: &[f64],
    scale: &[f64],
) {
    for transform in variants(builder) {
        for (route, got) in routes(&transform, samples) {
            assert_close(
                &got,
                expected,
                scale,
                1e-12,
                &format!("{route}, {}, {transform:?}", transform.simd()),
            );
        }
    }
}
