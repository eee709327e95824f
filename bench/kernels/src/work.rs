//! What is measured.

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
/// One run of a measured job.
pub type Work = Box<dyn FnMut() -> Result<()>>;
