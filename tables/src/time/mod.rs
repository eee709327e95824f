//! Points in time and lengths of time, and the ways in which they are written.

mod date;
mod elapsed;
mod format;
mod guess;
mod later;
mod pattern;
mod period;
mod point;
mod span;
mod ticks;
mod zone;

pub use self::date::{DateFields, FieldOrder, full_year, month_number};
pub use self::format::{DateFormat, ParsedTime};
pub use self::guess::{candidate_formats, compact_pattern, epoch_unit, mostly};
pub use self::period::Period;
pub use self::point::{DAY, EPOCH, Resolution, Time};
pub use self::span::{Span, Unit, parse_fraction};
pub use self::ticks::date_ticks;
pub use self::zone::{SeriesPosition, instant, is_clock_change, time_zone};
