//! BFGS within bounds, for when a few evaluations must do.
//!
//! Rates and penalties have gradients of very different sizes, and a search affords each model about
//! ten evaluations. So the first step moves every parameter by a like amount, no step is long, and a
//! step that fails costs no gradient.

use crate::triangle::dot;

/// A function whose gradient is asked for only at the point of its last value.
pub(super) trait Objective {
    fn value(&mut self, point: &[f64]) -> Option<f64>;
    fn gradient(&mut self, point: &[f64]) -> Option<Vec<f64>>;
    /// How many of [`SHARES`] a step is worth trying at.
    fn tries(&self) -> usize;
}

/// A step that fails is cut to these shares of itself.
const SHARES: [f64; 6] = [1.0, 0.3, 0.08, 0.02, 4e-3, 5e-4];

/// The range of a parameter, and a fair step in it.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub low: f64,
    pub high: f64,
    pub step: f64,
}

/// Moves `point` downhill while `go_on` says so, which is told the number of steps, the value, and
/// the gain of the last step. Returns the value at the end.
pub(super) fn descend(
    objective: &mut impl Objective,
    point: &mut Vec<f64>,
    axes: &[Axis],
    mut go_on: impl FnMut(usize, f64, f64) -> bool,
) -> Option<f64> {
    let (size, mut value) = (point.len(), objective.value(point)?);
    let (mut inverse, mut last, mut gain) =
        (Vec::new(), None::<(Vec<f64>, Vec<f64>)>, f64::INFINITY);
    for steps in 0.. {
        let Some(mut gradient) =
            go_on(steps, value, gain).then(|| objective.gradient(point)).flatten()
        else {
            break;
        };
        for ((slope, &at), axis) in gradient.iter_mut().zip(&*point).zip(axes) {
            let is_pinned = if *slope > 0.0 { at <= axis.low } else { at >= axis.high };
            *slope *= f64::from(!is_pinned);
        }
        match last.take() {
            Some((moved, earlier)) => {
                let change: Vec<f64> =
                    gradient.iter().zip(earlier).map(|(new, old)| new - old).collect();
                update(&mut inverse, &moved, &change);
            }
            None => {
                let typical = gradient.iter().map(|slope| slope.abs()).sum::<f64>() / size as f64;
                inverse = vec![0.0; size * size];
                for (k, (slope, axis)) in gradient.iter().zip(axes).enumerate() {
                    inverse[k * size + k] = 0.5 * axis.step / (slope.abs() + 0.3 * typical + 1e-12);
                }
            }
        }
        let direction: Vec<f64> = inverse.chunks(size).map(|row| -dot(row, &gradient)).collect();
        let longest =
            direction.iter().zip(axes).map(|(by, axis)| by.abs() / axis.step).fold(0.0, f64::max);
        let lengths = SHARES.map(|share| share * (1.5 / longest).min(1.0));
        let better = lengths.into_iter().take(objective.tries()).find_map(|length| {
            let moves = point.iter().zip(&direction).zip(axes);
            let next: Vec<f64> =
                moves.map(|((at, by), it)| (at + length * by).clamp(it.low, it.high)).collect();
            objective.value(&next).filter(|&lower| lower < value).map(|lower| (next, lower))
        });
        let Some((next, lower)) = better else { break };
        last = Some((next.iter().zip(&*point).map(|(to, from)| to - from).collect(), gradient));
        (*point, gain, value) = (next, value - lower, lower);
    }
    Some(value)
}

/// The BFGS update of the `inverse` Hessian. Where the function bends the wrong way, steps grow.
fn update(inverse: &mut [f64], moved: &[f64], change: &[f64]) {
    let (size, curvature) = (moved.len(), dot(moved, change));
    if curvature <= 1e-10 * (dot(moved, moved) * dot(change, change)).sqrt() {
        return inverse.iter_mut().for_each(|entry| *entry *= 2.0);
    }
    let image: Vec<f64> = inverse.chunks(size).map(|row| dot(row, change)).collect();
    let weight = 1.0 + dot(change, &image) / curvature;
    for (index, entry) in inverse.iter_mut().enumerate() {
        let (i, j) = (index / size, index % size);
        *entry +=
            (weight * moved[i] * moved[j] - image[i] * moved[j] - moved[i] * image[j]) / curvature;
    }
}
