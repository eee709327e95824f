//! Whole kernels: the items around the statements of one or more forms.

#[cfg(feature = "source")]
mod c;
pub(crate) mod declaration;
pub(crate) mod law;
pub(crate) mod parametric;
mod provable;
pub(crate) mod step;
