//! Exponential Runge–Kutta schemes, and one step of any of them.

use super::phi::phi;
use crate::Lanes;

/// How the Riccati equation is integrated. All schemes treat the fading `−Λψ` exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Scheme {
    /// Krogstad's exponential Runge–Kutta scheme of order 4, extrapolated, with steps chosen for a
    /// local error of 1e-12.
    #[default]
    Adaptive,
    /// The paper's semi-integrated Euler scheme, of order 1, with steps no longer than this.
    Euler(f64),
    /// The paper's predictor-corrector scheme, of order 2, with steps no longer than this.
    PredictorCorrector(f64),
}

/// The most evaluations of `F` in a step.
pub(super) const STAGES: usize = 4;

/// `F`, with its instruction set enabled.
pub(super) type Slope<'a, V> = &'a mut dyn FnMut(&[V], &mut [V]);

/// The coefficients of one step length.
#[derive(Default)]
pub(super) struct Tableau {
    /// For each stage and unknown, the factors of `ψ` and of `F` at `ψ` and at the earlier stages.
    rows: Vec<Vec<[f64; STAGES + 1]>>,
}

impl Tableau {
    /// Sets the coefficients for steps of length `h`.
    pub fn fill(&mut self, scheme: Scheme, rates: &[f64], h: f64) {
        self.rows.iter_mut().for_each(Vec::clear);
        for &rate in rates {
            let [decay, first, second, third] = phi(rate * h);
            let [first, second, third] = [h * first, h * second, h * third];
            let euler = [decay, first, 0.0, 0.0, 0.0];
            match scheme {
                Scheme::Euler(_) => self.push(&[euler]),
                Scheme::PredictorCorrector(_) => {
                    self.push(&[euler, [decay, first / 2.0, first / 2.0, 0.0, 0.0]]);
                }
                Scheme::Adaptive => {
                    let [half_decay, half_first, half_second, _] = phi(rate * h / 2.0);
                    let (half_first, half_second) = (h * half_first / 2.0, h * half_second);
                    let (start, end) = (first - 3.0 * second + 4.0 * third, 4.0 * third - second);
                    let middle = 2.0 * second - 4.0 * third;
                    self.push(&[
                        [half_decay, half_first, 0.0, 0.0, 0.0],
                        [half_decay, half_first - half_second, half_second, 0.0, 0.0],
                        [decay, first - 2.0 * second, 0.0, 2.0 * second, 0.0],
                        [decay, start, middle, middle, end],
                    ]);
                }
            }
        }
    }

    fn push(&mut self, stages: &[[f64; STAGES + 1]]) {
        self.rows.resize_with(stages.len(), Vec::new);
        self.rows.iter_mut().zip(stages).for_each(|(rows, &row)| rows.push(row));
    }

    /// One step from `psi` to `next`. On entry `slopes[0]` holds `F(psi)`, and it is kept.
    pub fn step<L: Lanes>(
        &self,
        lanes: L,
        slope: Slope<'_, L::V>,
        psi: &[L::V],
        slopes: &mut [Vec<L::V>; STAGES],
        next: &mut [L::V],
    ) {
        for (stage, rows) in self.rows.iter().enumerate() {
            if stage > 0 {
                slope(next, &mut slopes[stage]);
            }
            let slopes = slopes.each_ref().map(|slope| &**slope);
            lanes.run(
                #[inline(always)]
                || {
                    for (at, (next, &value)) in next.iter_mut().zip(psi).enumerate() {
                        let row = &rows[at / 2];
                        let mut sum = lanes.mul(lanes.splat(row[0]), value);
                        for (slope, &factor) in slopes[..=stage].iter().zip(&row[1..]) {
                            sum = lanes.fma(lanes.splat(factor), slope[at], sum);
                        }
                        *next = lanes.flush(sum);
                    }
                },
            );
        }
    }
}
