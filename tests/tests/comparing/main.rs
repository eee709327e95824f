//! Windows, intervals and distances, against plain signatures of paths that the tests cut and scale.

mod distances;
mod windows;

use efmsig::{Path, Simulation};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// A walk in two channels on uneven times, with some jumps.
#[derive(Clone)]
struct Walk {
    times: Vec<f64>,
    values: Vec<f64>,
}

impl Walk {
    /// It lasts about 1, and moves about as far as `size`.
    fn new(seed: u64, steps: usize, size: f64) -> Self {
        let (mut random, scale) = (Xoshiro256PlusPlus::seed_from_u64(seed), 1.0 / steps as f64);
        let mut walk = Self { times: vec![0.25], values: vec![0.0; 2] };
        for k in 0..steps {
            walk.times
                .push(walk.times[k] + f64::from(k % 7 != 3) * 2.0 * scale * random.random::<f64>());
            for channel in 0..2 {
                let by = size * (12.0 * scale).sqrt() * (random.random::<f64>() - 0.5);
                walk.values.push(walk.values[2 * k + channel] + by);
            }
        }
        walk
    }

    fn path(&self) -> Path<'_> {
        Path::new(&self.values, 2).times(&self.times)
    }

    /// The part between two times, with a new sample at each.
    fn between(&self, start: f64, end: f64, hold: bool) -> Self {
        let place = |time: f64, hold: bool| {
            let k = self.times.partition_point(|&it| it <= time) - 1;
            let next = (k + 1).min(self.times.len() - 1);
            let share = if hold || next == k {
                0.0
            } else {
                (time - self.times[k]) / (self.times[next] - self.times[k])
            };
            [0, 1].map(|c| {
                self.values[2 * k + c]
                    + share * (self.values[2 * next + c] - self.values[2 * k + c])
            })
        };
        let start = start.max(self.times[0]);
        let inside =
            (0..self.times.len()).filter(|&k| start < self.times[k] && self.times[k] <= end);
        let is_all_held = hold && inside.clone().count() == 0;
        let inside = inside.map(|k| (self.times[k], [self.values[2 * k], self.values[2 * k + 1]]));
        let all = [(start, place(start, is_all_held))]
            .into_iter()
            .chain(inside)
            .chain([(end, place(end, hold))]);
        let (times, values): (_, Vec<[f64; 2]>) = all.unzip();
        Self { times, values: values.concat() }
    }
}

/// A Brownian path in one channel.
fn brownian(horizon: f64, steps: usize, seed: u64) -> Vec<f64> {
    Simulation::new(horizon, steps)
        .seed(seed)
        .brownian(&efmsig::Brownian::standard(1).unwrap(), 0)
        .unwrap()
}

#[track_caller]
fn assert_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (index, (a, b)) in actual.iter().zip(expected).enumerate() {
        assert!((a - b).abs() <= tolerance * b.abs().max(1.0), "value {index}: {a} is not {b}");
    }
}
