//! BFGS within bounds, for when a few evaluations must do.
//!
//! Rates and penalties have gradients of very different sizes, and a search affords each model about
//! ten evaluations. So the first step moves every parameter by a like amount, no step is long, and a
//! step that fails costs no gradient.

use super::dot;

/// The line search tries these shares of a step in turn, until the value falls.
const BACKTRACKING: [f64; 6] = [1.0, 0.3, 0.08, 0.02, 4e-3, 5e-4];

/// A function to minimise. `None` says that it overflows.
pub(crate) trait Objective {
    fn value(&mut self, point: &[f64]) -> Option<f64>;
    /// It is asked for only at the point of the last value, so it can reuse that work.
    fn gradient(&mut self, point: &[f64]) -> Option<Vec<f64>>;
    /// How many lengths of a step the line search may try before the descent ends.
    fn most_tries(&self) -> usize;
}

/// The range of one parameter, and the size of a typical step in it.
#[derive(Clone, Copy)]
pub(crate) struct ParameterRange {
    pub low: f64,
    pub high: f64,
    pub step: f64,
}

/// How far a descent has got.
#[derive(Clone, Copy)]
pub(crate) struct Iteration {
    /// The number of steps that were taken.
    pub steps: usize,
    pub value: f64,
    /// How much the last step lowered the value. It is infinite before the first.
    pub gain: f64,
}

/// Says whether to take another step.
pub(crate) type KeepGoing<'a> = &'a dyn Fn(Iteration) -> bool;

struct LastStep {
    displacement: Vec<f64>,
    /// The gradient at its start.
    gradient: Vec<f64>,
}

/// Brings `point` within its `ranges`, moves it downhill, and returns the value where it ends.
pub(crate) fn minimise(
    objective: &mut dyn Objective,
    point: &mut Vec<f64>,
    ranges: &[ParameterRange],
    keep_going: KeepGoing<'_>,
) -> Option<f64> {
    point.iter_mut().zip(ranges).for_each(|(at, range)| *at = at.clamp(range.low, range.high));
    let mut now = Iteration { steps: 0, value: objective.value(point)?, gain: f64::INFINITY };
    let (mut inverse_hessian, mut last) = (Vec::new(), None::<LastStep>);
    while keep_going(now) {
        let Some(mut gradient) = objective.gradient(point) else { break };
        for ((slope, &at), range) in gradient.iter_mut().zip(&*point).zip(ranges) {
            let is_pinned = if *slope > 0.0 { at <= range.low } else { at >= range.high };
            *slope *= f64::from(!is_pinned);
        }
        match &last {
            Some(last) => {
                let change = difference(&gradient, &last.gradient);
                update(&mut inverse_hessian, &last.displacement, &change);
            }
            None => inverse_hessian = first_inverse_hessian(&gradient, ranges),
        }
        let direction: Vec<f64> =
            inverse_hessian.chunks(point.len()).map(|row| -dot(row, &gradient)).collect();
        let in_steps = direction.iter().zip(ranges).map(|(by, range)| by.abs() / range.step);
        let longest = in_steps.fold(0.0, f64::max);
        let lengths = BACKTRACKING.map(|share| share * (1.5 / longest).min(1.0));
        let better = lengths.into_iter().take(objective.most_tries()).find_map(|length| {
            let moves = point.iter().zip(&direction).zip(ranges);
            let next: Vec<f64> = moves
                .map(|((at, by), range)| (at + length * by).clamp(range.low, range.high))
                .collect();
            objective.value(&next).filter(|&value| value < now.value).map(|value| (next, value))
        });
        let Some((next, value)) = better else { break };
        last = Some(LastStep { displacement: difference(&next, point), gradient });
        now = Iteration { steps: now.steps + 1, value, gain: now.value - value };
        *point = next;
    }
    Some(now.value)
}

fn difference(new: &[f64], old: &[f64]) -> Vec<f64> {
    new.iter().zip(old).map(|(new, old)| new - old).collect()
}

/// A diagonal matrix that moves each parameter by up to half of its typical step.
fn first_inverse_hessian(gradient: &[f64], ranges: &[ParameterRange]) -> Vec<f64> {
    let size = gradient.len();
    let typical = gradient.iter().map(|slope| slope.abs()).sum::<f64>() / size as f64;
    let mut inverse = vec![0.0; size * size];
    for (k, (slope, range)) in gradient.iter().zip(ranges).enumerate() {
        inverse[k * size + k] = 0.5 * range.step / (slope.abs() + 0.3 * typical + 1e-12);
    }
    inverse
}

/// The BFGS update of the `inverse` Hessian, after the point has `moved` and the gradient has had a
/// `change`. Where the function is not convex there is no such update, and steps double instead.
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
