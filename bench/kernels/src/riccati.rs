//! The Riccati right-hand side on all words over `{0, 1}` to depth 6.

use std::hint::black_box;

use efmsig::RiccatiSystem;

use crate::work::{Result, Work};

efmsig::riccati_kernel!(AllWords { dim: 1, depth: 6 });

const FREQUENCIES: usize = 64;

/// Evaluates the generated or the run-time system at some values of `ψ`.
pub fn work(generated: bool) -> Result<Work> {
    let system = if generated { AllWords::system() } else { RiccatiSystem::all_words(1, 6)? };
    let len = FREQUENCIES * 2 * system.words().len();
    let psi: Vec<f64> = (0..len + 7).map(|k| (k as f64).sin()).collect();
    let mut slopes = psi.clone();
    // The solver's own arrays start on a cache line, so these do too.
    let [from, to] = [&psi, &slopes].map(|array| array.as_ptr().align_offset(64));
    Ok(Box::new(move || {
        Ok(system.evaluate(black_box(&psi[from..][..len]), black_box(&mut slopes[to..][..len]))?)
    }))
}
