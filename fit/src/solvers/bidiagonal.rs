//! The bidiagonal form of a square system, by Householder reflections (Golub and Kahan).

use super::matrix::Matrix;
use super::vector::{add_multiple, dot, with_simd};

/// A square system `A x = b` in the form `B y = Uᵀ b`, where `A = U B Vᵀ` and `x = V y`. `U` and
/// `V` are orthogonal, and `B` has entries only on its diagonal and just above it.
pub(crate) struct Bidiagonal {
    pub rows: Vec<BidiagonalRow>,
    /// `V` as a product. Reflection number `k` acts on the coordinates after `k`.
    reflections: Vec<Reflection>,
}

#[derive(Clone, Copy)]
pub(crate) struct BidiagonalRow {
    pub diagonal: f64,
    pub superdiagonal: f64,
    /// The entry of `Uᵀ b`.
    pub target: f64,
}

impl Bidiagonal {
    /// `system` has the columns of `A` and then `b`. It is square, and its last row is not read.
    pub fn new(mut system: Matrix) -> Self {
        let n = system.rows() - 1;
        let (mut rows, mut reflections) = (Vec::new(), Vec::<Reflection>::new());
        // The later rows times the vector of the latest reflection from the right. That reflection
        // reaches each column only with the next one from the left, which saves a pass over them.
        let mut pending: Vec<f64> = Vec::new();
        with_simd(
            #[inline(always)]
            || {
                for k in 0..n {
                    let shares = reflections.last().map_or(&[][..], |right| &right.vector);
                    let share = |j: usize| -shares.get(j - k).copied().unwrap_or(0.0);
                    add_multiple(&mut system.column_mut(k)[k..n], share(k), &pending);
                    let left = Reflection::new(system.column(k)[k..n].to_vec());
                    for j in k + 1..=n {
                        let column = &mut system.column_mut(j)[k..n];
                        add_multiple(column, share(j), &pending);
                        left.apply(column);
                    }
                    let right = Reflection::new((k + 1..n).map(|j| system[(k, j)]).collect());
                    pending = vec![0.0; n - k - 1];
                    for (j, &share) in (k + 1..).zip(&right.vector) {
                        add_multiple(&mut pending, share, &system.column(j)[k + 1..n]);
                    }
                    rows.push(BidiagonalRow {
                        diagonal: left.result,
                        superdiagonal: right.result,
                        target: system[(k, n)],
                    });
                    reflections.push(right);
                }
            },
        );
        Self { rows, reflections }
    }

    /// Turns a solution `y` into `x = V y`.
    pub fn to_original_basis(&self, solution: &mut [f64]) {
        for (k, reflection) in self.reflections.iter().enumerate().rev() {
            reflection.apply(&mut solution[k + 1..]);
        }
    }
}

/// The map `I − v vᵀ`, which takes some vector to a multiple of the first axis.
struct Reflection {
    /// `v`. Its squared norm is 2, or 0 if there was nothing to reflect.
    vector: Vec<f64>,
    /// That multiple.
    result: f64,
}

impl Reflection {
    fn new(mut vector: Vec<f64>) -> Self {
        let norm = vector.iter().fold(0.0, |norm: f64, &entry| norm.hypot(entry));
        if !norm.is_normal() {
            vector.fill(0.0);
            return Self { vector, result: 0.0 };
        }
        // With this sign the first entry grows, and nothing cancels.
        let result = -norm.copysign(vector[0]);
        vector[0] -= result;
        let scale = 1.0 / (norm.sqrt() * vector[0].abs().sqrt());
        vector.iter_mut().for_each(|entry| *entry *= scale);
        Self { vector, result }
    }

    #[inline(always)]
    fn apply(&self, values: &mut [f64]) {
        let product = dot(&self.vector, values);
        add_multiple(values, -product, &self.vector);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For any `y`, `|B y − Uᵀ b|` is `|A x − b|` and `|y|` is `|x|`, also if `A` is singular.
    #[test]
    fn it_keeps_every_residual_and_norm() {
        for (n, zero_column) in [(0, None), (1, None), (2, Some(0)), (9, None), (33, Some(7))] {
            let entry = |i: usize, j: usize| match zero_column == Some(j) {
                true => 0.0,
                false => ((i * 31 + j * j * 17 + i * j) % 23) as f64 - 11.0,
            };
            let mut system = Matrix::zeros(n + 1, n + 1);
            (0..=n).for_each(|j| (0..=n).for_each(|i| system[(i, j)] = entry(i, j)));
            let form = Bidiagonal::new(system);

            let y: Vec<f64> = (0..n).map(|k| (k as f64 + 1.0).sin()).collect();
            let mut x = y.clone();
            form.to_original_basis(&mut x);
            let of_b = form.rows.iter().enumerate().map(|(k, row)| {
                row.diagonal * y[k] + row.superdiagonal * y.get(k + 1).unwrap_or(&0.0) - row.target
            });
            let of_a =
                (0..n).map(|i| (0..n).map(|j| entry(i, j) * x[j]).sum::<f64>() - entry(i, n));
            let (of_a, of_b): (Vec<f64>, Vec<f64>) = (of_a.collect(), of_b.collect());
            for (own, other) in [(&of_a, &of_b), (&x, &y)] {
                assert!((dot(own, own) - dot(other, other)).abs() <= 1e-12 * dot(own, own), "{n}");
            }
        }
    }
}
