//! The model that every fit makes, and how it predicts.
//!
//! A [`Predictor`] takes a row through three stages:
//!
//! 1. `intake` drops values beyond the [`Limits`], and turns the columns into the steps of the [`Input`]s.
//! 2. Each [`Member`] reads the signature of some of them, by a linear functional and the inverse of its
//!    [`Link`]. Members of different [`Horizon`]s share signatures.
//! 3. `outlook` takes a robust mean of each horizon's members and adds the [`Offsets`]. Its interval comes
//!    from the [`Spread`] of the errors, with any `widening` and `adaptation`.
//!
//! A [`TablePredictor`] does that for whole tables, where known columns are read from later rows.

mod adaptation;
mod coming;
pub(crate) mod curve;
mod horizon;
pub(crate) mod input;
mod intake;
mod labels;
pub(crate) mod limits;
mod link;
mod member;
mod model;
pub(crate) mod offsets;
mod outlook;
pub(crate) mod prediction;
mod predictor;
pub(crate) mod readout;
mod rules;
mod spread;
mod table_predictor;
mod widening;

pub use coming::{ComingRow, Forecaster};
pub(crate) use curve::Curve;
pub(crate) use horizon::Horizon;
pub(crate) use input::{CYCLES, Encoding, remember};
pub use input::{Input, MOST_LABELS};
pub(crate) use intake::{Intake, SeriesHistory, Situation};
pub use labels::Labels;
pub(crate) use limits::Limits;
pub use link::Link;
pub use member::Member;
pub(crate) use model::{BrownianEstimate, GivenWords, share_signatures, signature_owners};
pub use model::{Ensemble, EnsembleParts};
pub(crate) use offsets::{Offset, Offsets, Trend};
pub(crate) use outlook::{Combiner, Outlook};
pub use prediction::Prediction;
pub(crate) use prediction::robust_mean;
pub use predictor::Predictor;
pub(crate) use rules::{ColumnRule, RowRules};
pub(crate) use spread::{Spread, ValidatedRow};
pub use table_predictor::{PredictedRow, TablePredictor};
pub(crate) use widening::{GapErrors, Widening};
