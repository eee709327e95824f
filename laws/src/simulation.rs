//! Seeded sample paths, and samples of the signature.

use efmsig_runtime::check_horizon;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{Gamma, StandardNormal};
use rayon::prelude::*;

use super::{Brownian, check_positive, check_result};
use efmsig_transform::internal::{NewError, plan_of};
use efmsig_transform::{Error, Path, Result, Transform};

/// The most values in one path, and in the signatures of one call.
const MAX_VALUES: usize = 1 << 27;
/// A stationary signature starts so long ago that its slowest word has faded by `exp(−40)`.
const FORGOTTEN: f64 = 40.0;

/// A grid of equal steps and a seed, from which paths are drawn.
///
/// Path number `index` depends on the seed and on `index` alone, never on threads or on other paths.
///
/// ```
/// use efmsig::{Brownian, Simulation, Transform};
///
/// let transform = Transform::builder(1, 2).rates(&[1.0]).words(&[[1, 1]]).build()?;
/// let simulation = Simulation::new(1.0, 50).seed(7).stationary(true);
/// let samples = simulation.signatures(&transform, &Brownian::standard(1)?, 4000)?;
/// let mean = samples.iter().sum::<f64>() / 4000.0;
/// assert!((mean - 0.25).abs() < 0.02);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Simulation {
    horizon: f64,
    steps: usize,
    seed: u64,
    stationary: bool,
}

/// What random numbers are for. Each use has its own, so one Brownian path drives every process.
#[derive(Clone, Copy)]
enum Use {
    Increments,
    Process,
    Past,
}

impl Simulation {
    /// The grid of `steps` equal steps from 0 to `horizon`, with the seed 0.
    pub fn new(horizon: f64, steps: usize) -> Self {
        Self { horizon, steps, seed: 0, stationary: false }
    }

    /// The seed.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Whether signatures and processes start from their stationary law. By default a signature
    /// starts as its transform says, and a process at 0. Brownian motion always starts at 0.
    pub fn stationary(self, stationary: bool) -> Self {
        Self { stationary, ..self }
    }

    /// The duration of a step.
    pub fn step(&self) -> f64 {
        self.horizon / self.steps as f64
    }

    /// A Brownian path: `steps + 1` rows of `dim` values.
    pub fn brownian(&self, motion: &Brownian, index: usize) -> Result<Vec<f64>> {
        self.check(self.steps, motion.dim())?;
        self.path(motion, &[], index)
    }

    /// The process `dY = −μ Y dt + dW`: `steps + 1` rows `[W, Y]`, with their exact joint law.
    pub fn ou(&self, mu: f64, index: usize) -> Result<Vec<f64>> {
        self.check(self.steps, 2)?;
        check_positive("mu", mu)?;
        // The noise of a step is its regression on the increment of `W`, and an independent rest.
        let (h, x) = (self.step(), (mu * self.step()).max(f64::MIN_POSITIVE));
        let (decay, slope) = ((-x).exp(), -(-x).exp_m1() / x);
        let gap = if x < 1e-3 {
            x * x / 12.0 * (1.0 - x / 2.0 + 0.15 * x * x)
        } else {
            (1.0 + decay) / 2.0 - slope
        };
        let (rest, mut random) = ((h * slope * gap).sqrt(), self.random(index, Use::Process));
        let start = normal(&mut random) / (2.0 * mu).sqrt();
        self.driven(index, start, |y, dw| decay * y + slope * dw + rest * normal(&mut random))
    }

    /// The process `dY = −μ Y^power dt + dW`, for an odd power: `steps + 1` rows `[W, Y]`.
    ///
    /// A step follows the drift exactly for half its duration, adds the noise, and follows the drift
    /// again. That is stable at any step, and its error is of the order of the step.
    pub fn langevin(&self, mu: f64, power: u32, index: usize) -> Result<Vec<f64>> {
        self.check(self.steps, 2)?;
        check_positive("mu", mu)?;
        if power.is_multiple_of(2) || power > 99 {
            return Err(Error::input(format!("power is {power}: it must be odd and at most 99")));
        }
        // The stationary density is proportional to `exp(−2μ Y^n / n)`.
        let (n, mut random) = (f64::from(power + 1), self.random(index, Use::Process));
        let energy: f64 = random.sample(Gamma::new(1.0 / n, 1.0).map_err(Error::input)?);
        let start = (energy * n / (2.0 * mu)).powf(1.0 / n).copysign(normal(&mut random));
        let (pull, even) = (mu * self.step() / 2.0, power as i32 - 1);
        let drift = |y: f64| match even {
            0 => y * (-pull).exp(),
            _ => y / (1.0 + f64::from(even) * pull * y.powi(even)).powf(1.0 / f64::from(even)),
        };
        self.driven(index, start, |y, dw| drift(drift(y) + dw))
    }

    /// The signatures at the horizon of the [`brownian`](Self::brownian) paths `0..paths`: a row of
    /// [`Transform::len`] values for each.
    ///
    /// Paths are linear between samples, which biases a moment by the order of the step.
    pub fn signatures(
        &self,
        transform: &Transform,
        motion: &Brownian,
        paths: usize,
    ) -> Result<Vec<f64>> {
        motion.check_channels(transform)?;
        self.check(self.steps, motion.dim())?;
        let past = if self.stationary { self.past(transform)? } else { Vec::new() };
        let mut times = vec![0.0];
        if self.stationary {
            let durations =
                past.iter().copied().chain(std::iter::repeat_n(self.step(), self.steps));
            durations.for_each(|duration| times.push(times[times.len() - 1] + duration));
        }
        if paths.saturating_mul(transform.len()) > MAX_VALUES {
            return Err(Error::input(format!(
                "{paths} signatures of {} values are past the limit of {MAX_VALUES} values: ask for fewer paths or words",
                transform.len()
            )));
        }

        // Groups fill the SIMD lanes, unless their paths would take too much memory.
        let group = ((1 << 22) / ((past.len() + self.steps) * motion.dim())).clamp(1, 16);
        let sample = |(number, rows): (usize, &mut [f64])| {
            let indices = (number * group..).take(rows.len() / transform.len());
            let values: Vec<_> =
                indices.map(|index| self.path(motion, &past, index)).collect::<Result<_>>()?;
            let paths = values.iter().map(|values| Path::new(values, motion.dim()));
            let timed = paths.map(|path| {
                if self.stationary { path.times(&times) } else { path.step(self.step()) }
            });
            transform.signatures_into(&timed.collect::<Vec<_>>(), rows)
        };
        let (mut out, chunk) = (vec![0.0; paths * transform.len()], group * transform.len());
        plan_of(transform).threads().install(|parallel| match parallel {
            true => out.par_chunks_mut(chunk).enumerate().try_for_each(sample),
            false => out.chunks_mut(chunk).enumerate().try_for_each(sample),
        })?;
        Ok(out)
    }

    /// The steps before time 0, oldest first. They double whenever the slowest word has faded by a
    /// factor of 4, so their bias stays of the order of the step.
    fn past(&self, transform: &Transform) -> Result<Vec<f64>> {
        let (words, rates) = (plan_of(transform).words(), transform.rates());
        check_horizon(words, rates, f64::INFINITY)?;
        let first = words.shape().first_letter();
        let slowest = match words.is_dense() {
            true => rates.iter().copied().fold(f64::MAX, f64::min),
            false => {
                transform.words().iter().map(|word| rates[word[0] - first]).fold(f64::MAX, f64::min)
            }
        };
        let (stretch, mut age) = (4.0_f64.ln() / slowest, self.horizon);
        self.check(
            ((2.0 * stretch / self.step()) as usize).saturating_add(self.steps),
            transform.dim(),
        )
        .map_err(|error| {
            Error::input(format!("with the past that the rate {slowest:e} remembers, {error}"))
        })?;
        let mut past = Vec::new();
        while age * slowest < FORGOTTEN {
            let step = (self.step() * (age / stretch).floor().exp2()).min(FORGOTTEN / slowest);
            past.push(step);
            age += step;
        }
        past.reverse();
        Ok(past)
    }

    /// A Brownian path over the steps of `past` and then the grid.
    fn path(&self, motion: &Brownian, past: &[f64], index: usize) -> Result<Vec<f64>> {
        let dim = motion.dim();
        let mut values = vec![0.0; (past.len() + self.steps + 1) * dim];
        let (mut before, mut after) =
            (self.random(index, Use::Past), self.random(index, Use::Increments));
        for step in 0..past.len() + self.steps {
            let (duration, random) =
                past.get(step).map_or((self.step(), &mut after), |&h| (h, &mut before));
            let (last, next) = values[step * dim..][..2 * dim].split_at_mut(dim);
            for ((next, last), drift) in next.iter_mut().zip(last).zip(&motion.motion.drift) {
                *next = *last + drift * duration;
            }
            for factor in &motion.factors {
                let noise = duration.sqrt() * normal(random);
                next.iter_mut().zip(factor).for_each(|(next, share)| *next += share * noise);
            }
        }
        check_result(
            &values[values.len() - dim..],
            "the path",
            "shorten the horizon or rescale the channels",
        )?;
        Ok(values)
    }

    /// Rows `[W, Y]`, where `advance(Y, ΔW)` takes one step.
    fn driven(
        &self,
        index: usize,
        start: f64,
        mut advance: impl FnMut(f64, f64) -> f64,
    ) -> Result<Vec<f64>> {
        let (mut random, root) = (self.random(index, Use::Increments), self.step().sqrt());
        let mut row = [0.0, if self.stationary { start } else { 0.0 }];
        let mut values = Vec::with_capacity(2 * self.steps + 2);
        values.extend(row);
        for _ in 0..self.steps {
            let increment = root * normal(&mut random);
            row = [row[0] + increment, advance(row[1], increment)];
            values.extend(row);
        }
        check_result(&values, "the process", "change mu or the unit of time")?;
        Ok(values)
    }

    fn random(&self, index: usize, purpose: Use) -> Xoshiro256PlusPlus {
        let key: u64 = Xoshiro256PlusPlus::seed_from_u64(self.seed).random();
        Xoshiro256PlusPlus::seed_from_u64(key ^ ((index as u64) << 2 | purpose as u64))
    }

    /// Checks the grid, and the size of a path of `steps` steps.
    fn check(&self, steps: usize, columns: usize) -> Result<()> {
        check_positive("the horizon", self.horizon)?;
        if steps == 0 {
            return Err(Error::input("steps is 0: it must be at least 1"));
        } else if steps.saturating_mul(columns) > MAX_VALUES {
            return Err(Error::input(format!(
                "a path has {steps} steps of {columns} values, past the limit of {MAX_VALUES} values: take fewer, longer steps"
            )));
        }
        check_positive("the step", self.step())
    }
}

fn normal(random: &mut Xoshiro256PlusPlus) -> f64 {
    random.sample(StandardNormal)
}
