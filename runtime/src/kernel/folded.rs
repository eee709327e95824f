//! Tables that a macro computed at compile time.

/// The coefficients of one step duration, which the engine rounded at compile time.
#[derive(Clone, Copy, Debug)]
pub struct FoldedStep {
    /// The duration `h`.
    pub duration: f64,
    /// What each letter's increment is multiplied by, and the weights are divided by. With equal
    /// rates, one for all letters.
    pub gains: &'static [f64],
    /// `exp(−λ^a h)` for each tracked word. With equal rates, for each length.
    pub decays: &'static [f64],
    /// `w_b(h)` over the gains of its letters, for each subword. With equal rates, none.
    pub weights: &'static [f64],
}
