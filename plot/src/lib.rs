//! The SVG line charts of efmsig's command line and examples. An internal crate: its API may
//! change in any release.
//!
//! ```
//! use efmsig_plot::{Chart, Series, svg};
//!
//! let decay = (0..=100).map(|k| k as f64 / 20.0).map(|t| (t, (-t).exp()));
//! let chart = Chart::new("Fading memory", "lag", "weight").with(Series::line("rate 1", decay));
//! assert!(svg(&[chart]).contains("rate 1"));
//! ```

mod chart;
mod draw;
mod fan;
mod scale;
mod trace;

pub use chart::{Chart, Series};
pub use draw::svg;
pub use fan::{Fan, FanPoint};
pub use scale::Ticks;
pub use trace::Trace;
