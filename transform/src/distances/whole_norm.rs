//! The [`Robust`](crate::Robust) normalisation of a signature with no limit on its depth, whose norm only
//! the Goursat equation gives.

use efmsig_runtime::Threads;
use efmsig_runtime::goursat::{Faded, LEAST_TOLERANCE, Solver};

use crate::error::NewError;
use crate::robust::bounded;
use crate::{Error, Result};

/// A factor of dilation that was tried, and the squared norm that it gave.
#[derive(Clone, Copy)]
struct Trial {
    factor: f64,
    square: f64,
}

/// One end of an interval that holds the wanted factor.
#[derive(Clone, Copy)]
struct Bracket {
    factor: f64,
    /// The logarithm of the squared norm over the wanted one.
    error: f64,
}

/// The path whose whole signature is that of `path`, normalised.
pub(super) fn normalised(solver: Solver<'_>, path: &Faded) -> Result<Faded> {
    let tolerance = (solver.tolerance / 32.0).max(LEAST_TOLERANCE);
    let square = |factor: f64, tolerance: f64| {
        let (solver, mut out) = (Solver { threads: Threads::ONE, tolerance, ..solver }, [0.0]);
        solver.gram(&[path.dilated(factor)], None, &mut out).map(|()| out[0])
    };
    if !path.length().is_finite() {
        return Err(efmsig_runtime::Error::KernelOverflow.into());
    }
    // A path of length 1/2 is within the threshold. Factors double from there, until the norm is known,
    // or is so large that its size no longer matters. That way nothing overflows.
    let mut last = Trial { factor: 0.0, square: 1.0 };
    let mut tried = vec![last];
    while last.factor < 1.0 && last.square * tolerance < 1.0 {
        let factor = (2.0 * last.factor).max(0.5 / path.length()).min(1.0);
        let tolerance = (tolerance * (last.square / 2.0).max(1.0)).min(0.01);
        last = Trial { factor, square: square(factor, tolerance)? };
        tried.push(last);
    }
    let target = bounded(if last.factor < 1.0 { f64::INFINITY } else { last.square });
    let Some(above) = tried.iter().position(|trial| trial.square > target) else {
        return Ok(path.clone());
    };
    // The Illinois method: false position, in which an end that stays has its error halved.
    let [mut far, mut near] = [tried[above - 1], tried[above]]
        .map(|trial| Bracket { factor: trial.factor, error: (trial.square / target).ln() });
    for _ in 0..100 {
        let factor = (far.factor * near.error - near.factor * far.error) / (near.error - far.error);
        let error = (square(factor, tolerance)? / target).ln();
        if error.abs() <= tolerance {
            return Ok(path.dilated(factor));
        }
        far =
            if error * near.error < 0.0 { near } else { Bracket { error: far.error / 2.0, ..far } };
        near = Bracket { factor, error };
    }
    Err(Error::computation("the normalisation did not settle; raise the tolerance"))
}
