//! Forms: derived results stated as sums of products of array entries, ready to be compiled.
//!
//! A form says what to compute and nothing of how. Its products keep their order, which tells a
//! compiler where common factors are to be found: at the right-hand end.

mod accurate;
mod assignments;
mod expected;
mod fold;
mod forecast;
mod linear;
mod logarithm;
mod ou;
mod products;
mod riccati;
mod slot;
mod step;
mod subtree;
mod sum;
mod tables;

pub use accurate::{AccurateForm, Inversion};
pub use assignments::{Array, Form};
pub use expected::ExpectedForms;
pub use fold::Folded;
pub use forecast::ForecastForms;
use linear::linear;
pub use logarithm::logarithm;
pub use ou::ou;
pub use products::{add_term, row_sum, scaling, tile};
pub use riccati::riccati;
pub use slot::Slot;
pub use step::{Step, StepRates};
pub use subtree::Subtree;
pub use sum::{Factor, Sum, Term};
pub use tables::Tables;
