//! A fit that finds its own model. `run` has the steps in order:
//!
//! 1. The [pilot](crate::pilot) takes wild values, the trend and the groups' levels out of the data.
//! 2. `candidates` lists the `inputs` and the links that a model may have, by the `column_plan`.
//! 3. `restarts` runs many a `hill_climb`. Each tries one `mutation` after another on a `model_spec`,
//!    guided by a `screening` of the inputs, and keeps those that lower the cross-validated loss by
//!    more than a complexity penalty. A shorter search without memory makes the baseline.
//! 4. `selection` does that at a few horizons, and chooses the members of every horizon among the results.
//!    `assessment` estimates their `skill`, and the size of their errors.
//! 5. `assembly` makes a model of them. `refit` fits their coefficients on all training rows, and
//!    `scoring` tries them on the held-out ones. Both take the `signatures` in blocks.
//! 6. The `examination` runs a `probe` of the model on altered rows. `sensitivity` finds from it what each column does, with
//!    its `response` in time, and `ablation` what a short history or a gap costs.
//! 7. `summary` makes the findings.

mod ablation;
mod assembly;
mod assessment;
mod candidates;
mod column_plan;
mod examination;
mod hill_climb;
mod inputs;
mod model_spec;
mod mutation;
mod options;
mod probe;
mod refit;
mod response;
mod restarts;
mod run;
mod scoring;
mod screening;
mod selection;
mod sensitivity;
mod signatures;
mod skill;
mod summary;

pub use options::Search;
