//! The march from `ψ_0 = iuℓ` to the horizon, for one frequency per lane.

use std::mem::swap;

use super::tableau::{STAGES, Scheme, Slope, Tableau};
use crate::Lanes;
use crate::lanes::MAX_WIDTH;
use crate::lanes::zeros;

/// The error allowed in one adaptive step.
const TOLERANCE: f64 = 1e-12;
/// Below this size the unknowns no longer move the result, whatever time is left.
const FADED: f64 = 1e-18;
/// A solution that grows by this factor has blown up.
const BLOWN: f64 = 1e14;

/// An initial value problem, but for its right-hand side and its frequency.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The diagonal of `Λ`.
    pub rates: Vec<f64>,
    /// `ℓ`.
    pub functional: Vec<f64>,
    /// What a unit of each unknown is worth in the result. Errors are measured in these units.
    pub scales: Vec<f64>,
    /// Where to stop. If it is infinite, all rates but the first must be positive.
    pub horizon: f64,
    /// The integrator.
    pub scheme: Scheme,
    /// The most steps to try.
    pub max_steps: usize,
}

/// Unknown 0 at the horizon.
#[derive(Clone, Copy, Debug)]
pub struct Exponent {
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// The sum of the estimated local errors, or 0 for a scheme with fixed steps.
    pub error: f64,
}

/// Why a solution did not reach the horizon, and the time that it did reach.
#[derive(Clone, Copy, Debug)]
pub enum Breakdown {
    /// It grew without bound.
    BlowUp(f64),
    /// It ran out of steps.
    Stalled(f64),
}

type PerLane = [f64; MAX_WIDTH];

struct March<'a, L: Lanes> {
    lanes: L,
    problem: &'a Problem,
    psi: Vec<L::V>,
    time: f64,
    ceilings: PerLane,
    errors: PerLane,
    breakdowns: [Option<Breakdown>; MAX_WIDTH],
}

/// Solves for up to `L::WIDTH` frequencies, which share their steps.
pub(super) fn solve<L: Lanes>(
    lanes: L,
    slope: Slope<'_, L::V>,
    problem: &Problem,
    frequencies: &[f64],
) -> Vec<Result<Exponent, Breakdown>> {
    let mut psi = zeros::<L::V>(2 * problem.rates.len());
    for (imaginary, coefficient) in psi.iter_mut().skip(1).step_by(2).zip(&problem.functional) {
        for (value, u) in L::lanes_of_mut(imaginary).iter_mut().zip(frequencies) {
            *value = u * coefficient;
        }
    }
    let (errors, breakdowns) = ([0.0; MAX_WIDTH], [None; MAX_WIDTH]);
    let mut march = March { lanes, problem, psi, time: 0.0, ceilings: errors, errors, breakdowns };
    march.ceilings = march.sizes().map(|size| (BLOWN * size.max(1.0)).min(f64::MAX));
    let arrived = match problem.scheme {
        Scheme::Adaptive => march.adaptive(slope),
        Scheme::Euler(step) | Scheme::PredictorCorrector(step) => march.fixed(slope, step),
    };
    let outcome = |lane: usize| match march.breakdowns[lane] {
        Some(breakdown) => Err(breakdown),
        None if !arrived => Err(Breakdown::Stalled(march.time)),
        None => {
            let [re, im] = [0, 1].map(|part| L::lanes_of(&march.psi[part])[lane]);
            Ok(Exponent { re, im, error: march.errors[lane] * (1.0 + re.hypot(im)) })
        }
    };
    (0..frequencies.len()).map(outcome).collect()
}

/// The larger of two sizes, where NaN counts as infinite.
fn larger(most: f64, size: f64) -> f64 {
    if size.is_nan() { f64::INFINITY } else { most.max(size) }
}

impl<L: Lanes> March<'_, L> {
    /// Whether the horizon was reached in steps of equal length, at most `longest`.
    fn fixed(&mut self, slope: Slope<'_, L::V>, longest: f64) -> bool {
        let Problem { horizon, scheme, max_steps, .. } = *self.problem;
        let count = (horizon / longest * (1.0 - 4.0 * f64::EPSILON)).ceil();
        let step = if count.is_finite() { horizon / count.max(1.0) } else { longest };
        // Nothing fades sooner than the fastest rate allows, so this many steps would not do.
        if step * (max_steps as f64) < horizon.min(1.0 / self.fastest()) {
            return self.check_lanes();
        }
        let mut tableau = Tableau::default();
        tableau.fill(scheme, &self.problem.rates, step);
        let mut slopes: [_; STAGES] = std::array::from_fn(|_| zeros(self.psi.len()));
        let mut next = zeros(self.psi.len());
        for taken in 0..=max_steps {
            self.time = taken as f64 * step;
            if self.check_lanes() || taken as f64 >= count {
                return true;
            }
            slope(&self.psi, &mut slopes[0]);
            tableau.step(self.lanes, slope, &self.psi, &mut slopes, &mut next);
            swap(&mut self.psi, &mut next);
        }
        false
    }

    /// Whether the horizon was reached. Each step is taken whole and in two halves: their
    /// difference measures the error, and removes its leading term.
    fn adaptive(&mut self, slope: Slope<'_, L::V>) -> bool {
        let (lanes, Problem { rates, horizon, max_steps, .. }) = (self.lanes, self.problem);
        let (mut whole, mut half) = (Tableau::default(), Tableau::default());
        let mut slopes: [_; STAGES] = std::array::from_fn(|_| zeros(self.psi.len()));
        let [mut coarse, mut middle, mut fine] = std::array::from_fn(|_| zeros(self.psi.len()));
        let mut step = 0.01 * horizon.min(1.0 / self.fastest());
        for _ in 0..*max_steps {
            if self.check_lanes() || self.time >= *horizon {
                return true;
            }
            let last = step >= horizon - self.time;
            step = step.min(horizon - self.time);
            if !step.is_finite() {
                break;
            }
            whole.fill(Scheme::Adaptive, rates, step);
            half.fill(Scheme::Adaptive, rates, step / 2.0);
            slope(&self.psi, &mut slopes[0]);
            whole.step(lanes, slope, &self.psi, &mut slopes, &mut coarse);
            half.step(lanes, slope, &self.psi, &mut slopes, &mut middle);
            slope(&middle, &mut slopes[0]);
            half.step(lanes, slope, &middle, &mut slopes, &mut fine);

            let errors = self.extrapolate(&coarse, &mut fine);
            let worst = errors.iter().copied().fold(0.0, f64::max);
            if worst <= TOLERANCE {
                swap(&mut self.psi, &mut fine);
                self.time = if last { *horizon } else { self.time + step };
                self.errors.iter_mut().zip(errors).for_each(|(sum, error)| *sum += error);
            } else if step <= 1e-13 * self.time + f64::MIN_POSITIVE {
                (0..L::WIDTH)
                    .filter(|&lane| errors[lane] == worst)
                    .for_each(|lane| self.abandon(lane));
                continue;
            }
            step *= (0.85 * (TOLERANCE / worst).powf(0.2)).clamp(0.1, 3.0);
        }
        false
    }

    fn fastest(&self) -> f64 {
        self.problem.rates.iter().copied().fold(0.0, f64::max)
    }

    /// Improves `fine` by Richardson's rule, and returns the size of the correction.
    fn extrapolate(&self, coarse: &[L::V], fine: &mut [L::V]) -> PerLane {
        let mut errors = [0.0; MAX_WIDTH];
        let unknowns = coarse.chunks_exact(2).zip(fine.chunks_exact_mut(2));
        for ((coarse, fine), &scale) in unknowns.zip(&self.problem.scales) {
            for (lane, error) in errors[..L::WIDTH].iter_mut().enumerate() {
                let (mut change, mut size) = (0.0, 0.0);
                for (coarse, fine) in coarse.iter().zip(fine.iter_mut()) {
                    let value = &mut L::lanes_of_mut(fine)[lane];
                    let correction = (*value - L::lanes_of(coarse)[lane]) / 15.0;
                    *value += correction;
                    (change, size) = (change + correction.abs(), size + value.abs());
                }
                *error = larger(*error, change * scale / (1.0 + size * scale));
            }
        }
        errors
    }

    /// The size of the largest unknown but the first.
    fn sizes(&self) -> PerLane {
        let mut sizes = [0.0; MAX_WIDTH];
        for (at, values) in self.psi.iter().enumerate().skip(2) {
            for (size, value) in sizes.iter_mut().zip(L::lanes_of(values)) {
                *size = larger(*size, value.abs() * self.problem.scales[at / 2]);
            }
        }
        sizes
    }

    /// Abandons the lanes that have blown up, and tells whether all others have faded.
    fn check_lanes(&mut self) -> bool {
        let mut faded = true;
        for (lane, size) in self.sizes().into_iter().enumerate() {
            if size > self.ceilings[lane] {
                self.abandon(lane);
            } else {
                faded &= size < FADED;
            }
        }
        faded
    }

    /// Records a blow-up and clears the lane, so that the others can go on.
    fn abandon(&mut self, lane: usize) {
        self.breakdowns[lane] = Some(Breakdown::BlowUp(self.time));
        self.psi.iter_mut().for_each(|values| L::lanes_of_mut(values)[lane] = 0.0);
    }
}
