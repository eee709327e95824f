//! The density and the distribution function, by Fourier inversion.
//!
//! The inversion integrals are summed at the midpoints `(k + ½) Δ`. That is exact but for the
//! probability of lying more than `2π/Δ` away, and for the frequencies that are left out.

use std::f64::consts::{PI, TAU};

use super::{CharFn, CharValue};
use crate::Moments;
use crate::check_values;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The greatest error of the distribution function, and of the density times the deviation.
const TOLERANCE: f64 = 1e-3;
/// `2π/Δ` in standard deviations. A third of it must also hold nearly all the probability.
const PERIOD: f64 = 96.0;
/// Frequencies are solved this many at a time, until `φ` has faded or there are too many.
const BATCH: usize = 48;
const MAX_FREQUENCIES: usize = 64 * BATCH;
/// Where `φ` counts as 0.
const FADED: f64 = 1e-14;

/// The law of a functional at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DensityValue {
    /// The point.
    pub x: f64,
    /// The density.
    pub density: f64,
    /// An estimate of the error of the density.
    pub density_error: f64,
    /// The probability of a value up to `x`.
    pub cdf: f64,
    /// An estimate of the error of that probability.
    pub cdf_error: f64,
}

/// `φ` at the midpoints.
struct Spectrum {
    spacing: f64,
    values: Vec<CharValue>,
    /// Why there are no more values, unless `φ` has faded.
    cut: Option<String>,
}

impl CharFn {
    /// The density and the distribution function at each of `points`.
    ///
    /// # Errors
    /// A functional that is not random, or a point where the estimated error is over 0.001: of the
    /// probability, or of the density times the standard deviation. That happens near a peak of
    /// infinite height, and wherever truncation spoils the higher frequencies.
    pub fn density(&self, points: &[f64]) -> Result<Vec<DensityValue>> {
        check_values("the list of points", points.len(), points)?;
        let Moments { mean, variance } = self.moments()?;
        if variance == 0.0 {
            return Err(Error::input(format!(
                "the functional always has the value {mean}, so it has no density"
            )));
        }
        let deviation = variance.sqrt();
        let reach = points.iter().map(|x| (x - mean).abs() / deviation).fold(0.0, f64::max);
        if reach > PERIOD {
            return Err(Error::input(format!(
                "a point is {reach:.0} standard deviations from the mean, {mean}, past the limit of {PERIOD}: ask for nearer points"
            )));
        }
        let spectrum = self.spectrum(TAU / (deviation * (PERIOD + 3.0 * (reach - 8.0).max(0.0))));
        if let Some(cause) = spectrum.cut.as_ref().filter(|_| spectrum.values.len() < BATCH) {
            return Err(Error::computation(format!(
                "the density is refused. {cause}, which is too little to invert. Try another depth, or simulation"
            )));
        }
        let supported = |&x: &f64| {
            let value = spectrum.invert(x);
            let error = value.cdf_error.max(value.density_error * deviation);
            if error <= TOLERANCE {
                return Ok(value);
            }
            let cause = spectrum
                .cut
                .as_deref()
                .unwrap_or("The characteristic function is too uncertain, or the tails too heavy");
            Err(Error::computation(format!(
                "the density at x = {x} is refused: its estimated error is {error:.1e}, over the limit of {TOLERANCE}. \
                 {cause}. Try other points, another depth, or simulation"
            )))
        };
        points.iter().map(supported).collect()
    }

    fn spectrum(&self, spacing: f64) -> Spectrum {
        let mut values: Vec<CharValue> = Vec::new();
        let reached = |values: &[CharValue]| values.len() as f64 * spacing;
        let cut = 'solve: loop {
            let batch: Vec<f64> =
                (values.len()..).take(BATCH).map(|k| (k as f64 + 0.5) * spacing).collect();
            for value in self.attempts(&batch) {
                match value {
                    Ok(value) if value.error <= 0.1 => values.push(value),
                    _ => {
                        break 'solve Some(format!(
                            "The characteristic function is only known up to u = {:.3e}",
                            reached(&values)
                        ));
                    }
                }
            }
            let last = &values[values.len() - BATCH / 2..];
            if last.iter().all(|value| value.re.hypot(value.im) < FADED.max(value.error)) {
                break None;
            } else if values.len() >= MAX_FREQUENCIES {
                break Some(format!(
                    "The characteristic function has not faded by u = {:.3e}, so the density is not smooth everywhere",
                    reached(&values)
                ));
            }
        };
        Spectrum { spacing, values, cut }
    }
}

impl Spectrum {
    fn invert(&self, x: f64) -> DensityValue {
        let [density, cdf] = self.sum(x, 1, 1.0);
        let distance = |[other_density, other_cdf]: [f64; 2]| {
            [(other_density - density).abs(), (other_cdf - cdf).abs()]
        };
        // Every third midpoint is a midpoint of a coarser grid, which shows what the tails add.
        let mut errors = distance(self.sum(x, 3, 1.0));
        let shorter = [0.5, 0.7, 0.85].map(|share| distance(self.sum(x, 1, share)));
        for (part, error) in errors.iter_mut().enumerate() {
            let weight =
                |value: &CharValue| self.spacing / PI / if part == 0 { 1.0 } else { value.u };
            *error += self
                .values
                .iter()
                .map(|value| (value.error + f64::EPSILON) * weight(value))
                .sum::<f64>();
            *error += shorter.iter().map(|distances| distances[part]).fold(0.0, f64::max);
        }
        let [density_error, cdf_error] = errors;
        DensityValue {
            x,
            density: density.max(0.0),
            density_error,
            cdf: cdf.clamp(0.0, 1.0),
            cdf_error,
        }
    }

    /// The density and the distribution function from every `stride`-th value, in the first `share`.
    ///
    /// If `φ` has not faded, a smooth window ends it. That converges wherever the density is smooth.
    fn sum(&self, x: f64, stride: usize, share: f64) -> [f64; 2] {
        let (end, mut sums) = (share * self.values.len() as f64 * self.spacing, [0.0; 2]);
        for value in self.values.iter().skip(stride / 2).step_by(stride) {
            let window =
                if self.cut.is_some() { (-36.0 * (value.u / end).powi(8)).exp() } else { 1.0 };
            let (sin, cos) = (value.u * x).sin_cos();
            sums[0] += window * (value.re * cos + value.im * sin);
            sums[1] += window * (value.im * cos - value.re * sin) / value.u;
        }
        let weight = stride as f64 * self.spacing / PI;
        [weight * sums[0], 0.5 - weight * sums[1]]
    }
}
