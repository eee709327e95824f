//! The contract between a right-hand side and the solver.

use super::solve::{Breakdown, Exponent, Problem, solve};
use crate::lanes::zeros;
use crate::{Arith, Lanes, Level, WithLanes};

/// The nonlinear part `F` of the equation.
pub trait Field: Send + Sync + 'static {
    /// The length of `scratch` that [`slope`](Self::slope) needs.
    fn scratch(&self) -> usize;

    /// `slope ← F(psi)`. `scratch` holds anything on entry.
    fn slope<A: Arith>(&self, arith: A, psi: &[A::V], slope: &mut [A::V], scratch: &mut [A::V]);
}

/// A [`Field`] compiled for every SIMD level, behind a vtable.
pub trait CompiledField: Send + Sync {
    /// Solves `problem` for each frequency, [`Level::width`] of them at a time.
    fn solve(
        &self,
        level: Level,
        problem: &Problem,
        frequencies: &[f64],
    ) -> Vec<Result<Exponent, Breakdown>>;

    /// `F` of each block of `len` vectors in `psi`, where a vector is [`Level::width`] values.
    fn evaluate(&self, level: Level, len: usize, psi: &[f64], slopes: &mut [f64]);
}

/// `field` as a function that can be called from anywhere. The body is compiled once per level.
#[inline(never)]
fn call<F: Field, L: Lanes>(
    field: &F,
    lanes: L,
    psi: &[L::V],
    slope: &mut [L::V],
    scratch: &mut [L::V],
) {
    lanes.run(
        #[inline(always)]
        move || field.slope(lanes, psi, slope, scratch),
    );
}

impl<F: Field> CompiledField for F {
    fn solve(
        &self,
        level: Level,
        problem: &Problem,
        frequencies: &[f64],
    ) -> Vec<Result<Exponent, Breakdown>> {
        struct Solve<'a, F> {
            field: &'a F,
            problem: &'a Problem,
            frequencies: &'a [f64],
        }
        impl<F: Field> WithLanes for Solve<'_, F> {
            type Output = Vec<Result<Exponent, Breakdown>>;
            fn with<L: Lanes>(self, lanes: L) -> Self::Output {
                let Self { field, problem, frequencies } = self;
                let mut scratch = zeros(field.scratch());
                let mut slope =
                    |psi: &[L::V], slope: &mut [L::V]| call(field, lanes, psi, slope, &mut scratch);
                let groups = frequencies.chunks(L::WIDTH);
                groups.flat_map(|group| solve(lanes, &mut slope, problem, group)).collect()
            }
        }
        level.dispatch(Solve { field: self, problem, frequencies })
    }

    fn evaluate(&self, level: Level, len: usize, psi: &[f64], slopes: &mut [f64]) {
        struct Evaluate<'a, F> {
            field: &'a F,
            len: usize,
            psi: &'a [f64],
            slopes: &'a mut [f64],
        }
        impl<F: Field> WithLanes for Evaluate<'_, F> {
            type Output = ();
            fn with<L: Lanes>(self, lanes: L) {
                let Self { field, len, psi, slopes } = self;
                let mut scratch = zeros(field.scratch());
                // Arrays that are not aligned as vectors pass through copies that are.
                let (mut input, mut output) = (Vec::new(), Vec::new());
                let block = len * L::WIDTH;
                for (psi, slope) in psi.chunks_exact(block).zip(slopes.chunks_exact_mut(block)) {
                    let psi = bytemuck::try_cast_slice(psi).unwrap_or_else(|_| {
                        input.resize(len, lanes.splat(0.0));
                        bytemuck::cast_slice_mut(&mut input).copy_from_slice(psi);
                        &input
                    });
                    if let Ok(slope) = bytemuck::try_cast_slice_mut(slope) {
                        call(field, lanes, psi, slope, &mut scratch);
                    } else {
                        output.resize(len, lanes.splat(0.0));
                        call(field, lanes, psi, &mut output, &mut scratch);
                        slope.copy_from_slice(bytemuck::cast_slice(&output));
                    }
                }
            }
        }
        level.dispatch(Evaluate { field: self, len, psi, slopes });
    }
}
