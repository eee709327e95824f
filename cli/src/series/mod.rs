//! What `features`, `fit` and `predict` share: flags, one pass over a table, saved states and plots.

mod blocks;
mod column;
mod flags;
mod producer;
mod read;
mod run;
mod sampled;
mod settings;
mod signature_flags;
mod state;
mod table;
mod timeplot;

pub use self::blocks::BlockRows;
pub use self::column::ColumnSpec;
pub use self::flags::{FormatFlags, OutputFlags, SeriesFlags, StateFlags, missing_rules};
pub use self::producer::{RowProducer, RowSink};
pub use self::read::ReadContext;
pub use self::run::TableRun;
pub use self::sampled::{SampleOptions, SampledRows};
pub use self::settings::{SignatureSettings, StartAt};
pub use self::signature_flags::{FlagList, SignatureFlags, words};
pub use self::state::SavedState;
pub use self::table::SeriesTable;
pub use self::timeplot::TimePlot;
