//! Ridge regression for many penalties at the price of one.
//!
//! Reflections from both sides leave the features with two diagonals. A ridge penalty is blind to
//! them, and each problem then takes one sweep of rotations.

use super::triangle::{add_multiple, dot};

pub(super) struct Ridge {
    /// For each row: its diagonal entry, the entry to the right of that, and its target.
    rows: Vec<[f64; 3]>,
    /// The reflections from the right; number `k` acts on the coefficients after `k`.
    reflections: Vec<Vec<f64>>,
}

impl Ridge {
    /// `upper` is the triangular factor of the standardised features, with the target last.
    pub fn new(upper: &[Vec<f64>]) -> Self {
        let n = upper.len() - 1;
        let padded = |(i, row): (usize, &Vec<f64>)| [&vec![0.0; i], &row[..]].concat();
        let mut matrix: Vec<_> = upper[..n].iter().enumerate().map(padded).collect();
        let mut ridge = Self { rows: Vec::new(), reflections: Vec::new() };
        for k in 0..n {
            let rows = &mut matrix[k..];
            let (left, diagonal) = reflection(rows.iter().map(|row| row[k]).collect());
            let mut sum = vec![0.0; n - k];
            rows.iter().zip(&left).for_each(|(row, &v)| add_multiple(&mut sum, v, &row[k + 1..]));
            rows.iter_mut()
                .zip(&left)
                .for_each(|(row, &v)| add_multiple(&mut row[k + 1..], -v, &sum));

            let (right, beside) = reflection(rows[0][k + 1..n].to_vec());
            rows[1..].iter_mut().for_each(|row| reflect(&mut row[k + 1..n], &right));
            ridge.rows.push([diagonal, beside, rows[0][n]]);
            ridge.reflections.push(right);
        }
        ridge
    }

    /// The minimum of the squared error plus `alpha` times the squared norm, for `alpha > 0`.
    pub fn solve(&self, alpha: f64) -> Vec<f64> {
        // The row of the penalty that meets the next diagonal entry, and its target.
        let (mut damping, mut carried) = (alpha.sqrt(), 0.0);
        let mut rows = self.rows.clone();
        for row in &mut rows {
            let [diagonal, beside, target] = *row;
            let length = diagonal.hypot(damping);
            let (cos, sin) = (diagonal / length, damping / length);
            *row = [length, cos * beside, cos * target + sin * carried];
            damping = (sin * beside).hypot(alpha.sqrt());
            carried = sin * beside * (sin * target - cos * carried) / damping;
        }
        let (mut solution, mut next) = (vec![0.0; rows.len()], 0.0);
        for (value, [diagonal, beside, target]) in solution.iter_mut().zip(rows).rev() {
            next = (target - beside * next) / diagonal;
            *value = next;
        }
        for (k, right) in self.reflections.iter().enumerate().rev() {
            reflect(&mut solution[k + 1..], right);
        }
        solution
    }
}

/// The `v` for which `I − vvᵀ` takes `x` to a multiple of the first axis, and that multiple.
fn reflection(mut x: Vec<f64>) -> (Vec<f64>, f64) {
    let square = dot(&x, &x);
    if square < f64::MIN_POSITIVE {
        return (Vec::new(), 0.0);
    }
    let signed = square.sqrt().copysign(x[0]);
    x[0] += signed;
    let scale = (signed * x[0]).sqrt();
    x.iter_mut().for_each(|value| *value /= scale);
    (x, -signed)
}

fn reflect(x: &mut [f64], v: &[f64]) {
    let along = dot(x, v);
    add_multiple(x, -along, v);
}
