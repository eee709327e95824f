//! Exact algebra: the formulas of the EFM signature in symbolic or rational rates.

pub use efmsig_engine::{
    Brownian, Decomposition, Error, Expr, Format, Horizon, Letter, Lie, LinearPath, Magnus,
    OrnsteinUhlenbeck, Rates, Rational, Result, Riccati, RiccatiEquation, Ring, Symbol, Tensor,
    Values, Volterra, Word, lyndon_bracket, lyndon_coordinate, lyndon_words, with_effort,
};

/// Every refusal of the engine is due to what was asked of it.
impl From<Error> for crate::Error {
    fn from(error: Error) -> Self {
        Self::input(error)
    }
}
