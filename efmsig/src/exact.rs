//! Exact algebra: the formulas of the EFM signature in symbolic or rational rates.

pub use efmsig_engine::{
    Brownian, Check, Decomposition, Difference, Error, Expr, Format, Horizon, Letter, Lie,
    LinearPath, Magnus, OrnsteinUhlenbeck, Rates, Rational, Report, Request, Result, Riccati,
    RiccatiEquation, Ring, Symbol, Tensor, Value, Values, Volterra, Word, lyndon_bracket,
    lyndon_coordinate, lyndon_words, verify, with_effort,
};

/// Every refusal of the engine is due to what was asked of it.
impl From<Error> for crate::Error {
    fn from(error: Error) -> Self {
        Self::input(error)
    }
}
