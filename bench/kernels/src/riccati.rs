//! The Riccati right-hand side on all words over `{0, 1}` to depth 6.

use std::hint::black_box;

use efmsig::RiccatiSystem;

use crate::{Result, Work};

efmsig::riccati_kernel!(AllWords { dim: 1, depth: 6 });

const FREQUENCIES: usize = 64;

/// Evaluates the generated or the run-time system at some values of `ψ`.
pub fn work(generated: bool) -> Result<Work> {
    let system = if generated { AllWords::system() } else { RiccatiSystem::all_words(1, 6)? };
    let psi: Vec<f64> =
        (0..FREQUENCIES * 2 * system.words().len()).map(|k| (k as f64).sin()).collect();
    let mut slopes = vec![0.0; psi.len()];
    Ok(Box::new(move || Ok(system.evaluate(black_box(&psi), black_box(&mut slopes))?)))
}
