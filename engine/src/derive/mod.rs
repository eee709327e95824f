//! The formulas of the EFM signature, each derived from its definition.

mod brownian;
mod flow;
mod ito;
mod linear;
mod magnus;
mod orthogonal;
mod ou;
mod product;
mod project;
mod rates;
mod relaxation;
mod riccati;

pub use brownian::Brownian;
pub use ito::Decomposition;
pub use linear::LinearPath;
pub use magnus::Magnus;
pub use ou::{OrnsteinUhlenbeck, Volterra};
pub(crate) use ou::{checked_speed, then_time};
pub(crate) use project::{Exponential, Projection};
pub use rates::{Horizon, Rates};
pub use riccati::{Riccati, RiccatiEquation};
