//! Characteristic functions of functionals, from the paper's Riccati equation.

mod builder;
mod density;
mod function;
mod solver;
mod system;

pub use builder::CharFnBuilder;
pub use density::DensityValue;
pub use function::CharFn;
pub use solver::CharValue;
pub use system::RiccatiSystem;
