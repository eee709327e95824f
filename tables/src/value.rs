//! What a cell holds, in a file or a frame that has types. Only text is ever guessed at.

use std::fmt::Write;

use crate::time::Time;

/// Why a cell that is [`Value::Uncalculated`] cannot be used.
pub const UNCALCULATED: &str =
    "the formula was never calculated; open the workbook in a spreadsheet and save it";

/// The text of a date whose year is past 9999.
pub const OUT_OF_RANGE: &str = "out of range";

/// The value of one cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Text, which may spell a number, a time or a missing value.
    Text,
    /// No value.
    Null,
    /// A number that is not NaN. True and false are 1 and 0.
    Number(f64, Precision),
    /// A day, or a moment of one.
    Date {
        /// Since 1970.
        nanoseconds: i128,
        /// Whether that is an instant, and not a local time of some unknown zone.
        is_utc: bool,
    },
    /// A length of time, or a time of day, in nanoseconds.
    Duration(i128),
    /// A formula of a workbook that was saved without its result.
    Uncalculated,
}

impl Value {
    /// A number, where NaN is a missing one.
    pub fn number(value: f64, precision: Precision) -> Self {
        if value.is_nan() { Self::Null } else { Self::Number(value, precision) }
    }

    /// Appends the usual way to write it. A number has the fewest digits that tell it from any other.
    pub(crate) fn spell(self, text: &mut String) {
        match self {
            Self::Text | Self::Null | Self::Uncalculated => {}
            Self::Number(value, _) => text.push_str(digits(value, &mut zmij::Buffer::new())),
            Self::Date { nanoseconds, is_utc } => match Time::whole(nanoseconds).civil() {
                Some(moment) => {
                    append(text, format_args!("{moment}{}", ["", "Z"][usize::from(is_utc)]))
                }
                None => text.push_str(OUT_OF_RANGE),
            },
            Self::Duration(nanoseconds) => {
                let (sign, size) =
                    (if nanoseconds < 0 { "-" } else { "" }, nanoseconds.unsigned_abs());
                let (seconds, fraction) = (size / 1_000_000_000, size % 1_000_000_000);
                let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
                append(text, format_args!("{sign}{hours:02}:{minutes:02}:{:02}", seconds % 60));
                if fraction > 0 {
                    text.push_str(format!(".{fraction:09}").trim_end_matches('0'));
                }
            }
        }
    }
}

/// The type in which a number was stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    /// 16 bits.
    Half,
    /// 32 bits.
    Single,
    /// 64 bits, or any type of integers or decimals.
    Double,
}

impl Precision {
    /// What `value` becomes in this type, if it is in its range.
    pub(crate) fn round(self, value: f64) -> f64 {
        let lost_bits = match self {
            Self::Half => 42,
            Self::Single => 29,
            Self::Double => return value,
        };
        let bits = value.to_bits();
        let to_even = (1 << (lost_bits - 1)) - 1 + ((bits >> lost_bits) & 1);
        f64::from_bits(bits.wrapping_add(to_even) >> lost_bits << lost_bits)
    }
}

/// The fewest digits that read back as `value`.
pub fn digits(value: f64, buffer: &mut zmij::Buffer) -> &str {
    let digits = buffer.format(value);
    digits.strip_suffix(".0").unwrap_or(digits)
}

pub fn append(text: &mut String, value: impl std::fmt::Display) {
    write!(text, "{value}").expect("a string takes any text");
}
