//! The formulas of the EFM signature, each derived from its definition.

mod brownian;
mod flow;
mod ito;
mod linear;
mod magnus;
mod ou;
mod rates;
mod riccati;

pub use brownian::Brownian;
pub use ito::Decomposition;
pub use linear::LinearPath;
pub use magnus::Magnus;
pub(crate) use ou::then_time;
pub use ou::{OrnsteinUhlenbeck, Volterra};
pub use rates::{Horizon, Rates};
pub use riccati::{Riccati, RiccatiEquation};
