//! The characteristic function at one depth of truncation.

use efmsig_engine::Word;
use efmsig_runtime::ode::{Breakdown, Exponent, Problem, Scheme};

use super::RiccatiSystem;
use crate::Functional;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The most terms that are evaluated for one group of frequencies.
const WORK: usize = 4_000_000_000;

/// The characteristic function at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CharValue {
    /// The frequency.
    pub u: f64,
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// An estimate, not a bound, of the distance to the true value. It includes truncation.
    pub error: f64,
}

impl CharValue {
    pub(super) fn distance(&self, other: &Self) -> f64 {
        (self.re - other.re).hypot(self.im - other.im)
    }
}

/// A system with its initial value.
#[derive(Clone, Debug)]
pub(super) struct Solver {
    system: RiccatiSystem,
    problem: Problem,
    /// The functional's constant, which only turns the phase.
    constant: f64,
}

impl Solver {
    /// `rates` has an entry for each letter that the functional can reach, from 0.
    pub fn new(
        system: RiccatiSystem,
        functional: &Functional,
        rates: &[f64],
        horizon: f64,
        scheme: Scheme,
    ) -> Self {
        // The rate of a word, and the typical size of its coefficient: each integral remembers for
        // a time `τ`, and contributes `τ` if it is against time and `√τ` if against a channel.
        let measure = |word: &Word| {
            word.letters().iter().zip(1..).fold((0.0, 1.0), |(rate, size), (&letter, length)| {
                let rate = rate + rates.get(usize::from(letter)).unwrap_or(&rates[0]);
                let memory = (horizon / f64::from(length)).min(1.0 / rate);
                // Only a word that is never reached can lack both a rate and a horizon.
                let memory = if memory.is_finite() { memory } else { 1.0 };
                (rate, size * if letter == 0 { memory } else { memory.sqrt() })
            })
        };
        let (rates, scales) = system.words.iter().map(measure).unzip();
        let mut initial: Vec<f64> =
            system.words.iter().map(|word| functional.0.coefficient(word)).collect();
        let constant = std::mem::take(&mut initial[0]);
        let evaluations = if scheme == Scheme::Adaptive { 11 } else { 2 };
        let max_steps = WORK / evaluations / (system.terms + 20 * system.words.len() + 200);
        Self {
            problem: Problem { rates, functional: initial, scales, horizon, scheme, max_steps },
            system,
            constant,
        }
    }

    /// The values, each with the error of the integrator alone.
    pub fn values(&self, frequencies: &[f64]) -> Vec<Result<CharValue>> {
        let values = self.integrate(&self.problem, frequencies);
        let halved = match self.problem.scheme {
            Scheme::Euler(step) => Scheme::Euler(step.min(self.problem.horizon) / 2.0),
            Scheme::PredictorCorrector(step) => {
                Scheme::PredictorCorrector(step.min(self.problem.horizon) / 2.0)
            }
            _ => return values.into_iter().map(|value| self.bounded(value?)).collect(),
        };
        // Halving the step removes at least half of the error.
        let finer = Problem {
            scheme: halved,
            max_steps: 2 * self.problem.max_steps,
            ..self.problem.clone()
        };
        let compared = |(value, finer): (Result<CharValue>, Result<CharValue>)| {
            let value = value?;
            self.bounded(CharValue { error: value.error + 2.0 * value.distance(&finer?), ..value })
        };
        values.into_iter().zip(self.integrate(&finer, frequencies)).map(compared).collect()
    }

    fn integrate(&self, problem: &Problem, frequencies: &[f64]) -> Vec<Result<CharValue>> {
        let value = |(outcome, &u): (Result<Exponent, Breakdown>, &f64)| {
            let exponent = outcome.map_err(|breakdown| self.failure(u, breakdown))?;
            let (size, phase) = (exponent.re.exp(), exponent.im + u * self.constant);
            let error = size * (exponent.error + 8.0 * f64::EPSILON * (1.0 + phase.abs()));
            Ok(CharValue { u, re: size * phase.cos(), im: size * phase.sin(), error })
        };
        self.system
            .field
            .solve(self.system.level, problem, frequencies)
            .into_iter()
            .zip(frequencies)
            .map(value)
            .collect()
    }

    /// Refuses a value that no characteristic function has.
    fn bounded(&self, value: CharValue) -> Result<CharValue> {
        let size = value.re.hypot(value.im);
        if size <= 1.0 + value.error.min(1e-9) {
            return Ok(value);
        }
        Err(Error::computation(format!(
            "at depth {} and u = {}, the Riccati system gives |φ| = {}, but |φ| is at most 1: try {}",
            self.system.depth,
            brief(value.u),
            brief(size),
            self.remedy()
        )))
    }

    fn failure(&self, u: f64, breakdown: Breakdown) -> Error {
        let (depth, steps, u) = (self.system.depth, self.problem.max_steps, brief(u));
        Error::computation(match breakdown {
            Breakdown::BlowUp(time) => format!(
                "at depth {depth} and u = {u}, the Riccati system blows up near t = {time:.3e}: try {}",
                self.remedy()
            ),
            Breakdown::Stalled(time) => format!(
                "at depth {depth} and u = {u}, the Riccati system needs more than the limit of {steps} steps, and stopped at t = {time:.3e}: try {}",
                match self.problem.scheme {
                    Scheme::Adaptive => self.remedy(),
                    _ => "a longer step or the adaptive scheme",
                }
            ),
        })
    }

    fn remedy(&self) -> &'static str {
        match self.problem.scheme {
            Scheme::Adaptive if self.system.closed => {
                "a smaller frequency, a shorter horizon, or simulation"
            }
            Scheme::Adaptive => {
                "another depth (deeper is not always better), a smaller frequency, a shorter horizon, or simulation"
            }
            _ => "a shorter step, the adaptive scheme, another depth or a smaller frequency",
        }
    }
}

/// The shortest digits that read back to `value`, with an exponent where that is shorter.
fn brief(value: f64) -> String {
    format!("{value:?}").trim_end_matches(".0").to_owned()
}
