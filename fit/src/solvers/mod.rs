//! Regression and optimisation on plain numbers. Nothing here knows of signatures or of time.
//!
//! There are two solvers for regression. [`Regression`] keeps a streaming QR factor, because the
//! words that a user gives may be too ill-conditioned for their Gram matrix to be of use. The
//! search has few words and always penalises them, so it can use the quicker Gram matrices of
//! [`NormalEquations`].

pub(crate) mod bfgs;
mod bidiagonal;
pub(crate) mod cholesky;
mod elastic_net;
mod linear;
pub(crate) mod matrix;
mod normal_equations;
mod penalty;
mod regression;
mod ridge;
mod score;
mod streaming_qr;
mod vector;

pub use linear::Linear;
pub(crate) use normal_equations::{NormalEquations, RidgeSolution, inverse_deviation};
pub use penalty::Penalty;
pub use regression::Regression;
pub(crate) use score::RunningScore;
pub use score::Score;
pub(crate) use streaming_qr::StreamingQr;
pub(crate) use vector::{add_multiple, dot};
