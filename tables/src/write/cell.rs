//! The typed values that a table of results holds.

use crate::schema::Conventions;
use crate::time::{Resolution, Time};

/// A value with its type, for formats that keep that.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "parquet"), expect(dead_code))]
pub enum Cell<'a> {
    Text(&'a str),
    Number(f64),
    Whole(i128),
    /// Microseconds or nanoseconds since 1970.
    Timestamp {
        ticks: i128,
        is_nanoseconds: bool,
        is_utc: bool,
    },
}

impl Cell<'_> {
    /// A time, in the type that holds all times of its clock at this `resolution`.
    pub fn of_time(time: Time, conventions: &Conventions, resolution: Resolution) -> Self {
        if conventions.has_dates() {
            let is_nanoseconds = resolution.has_nanoseconds;
            let ticks = if is_nanoseconds { time.whole } else { time.whole / 1000 };
            Self::Timestamp { ticks, is_nanoseconds, is_utc: conventions.is_utc() }
        } else if resolution.has_fractions {
            Self::Number(time.since(Time::default()))
        } else {
            Self::Whole(time.whole)
        }
    }
}
