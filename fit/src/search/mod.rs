//! A fit that finds its own model. `run` has the steps in order:
//!
//! 1. `candidates` lists the inputs and the links that a model may have.
//! 2. `restarts` runs many a `hill_climb`. Each tries one `mutation` after another on a `model_spec`,
//!    guided by a `screening` of the inputs, and keeps those that lower the cross-validated loss by
//!    more than a complexity penalty. The better results become the members.
//! 3. `assessment` estimates their `skill` beside a `baseline`, and the size of their errors.
//! 4. `refit` fits their coefficients on all training rows, and scores them on the held-out ones.
//! 5. `sensitivity` finds what each column does to the prediction, for the report.

mod assessment;
mod baseline;
mod candidates;
mod hill_climb;
mod model_spec;
mod mutation;
mod options;
mod refit;
mod restarts;
mod run;
mod screening;
mod sensitivity;
mod skill;

pub use options::Search;
