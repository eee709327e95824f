//! pandas' periods, such as months, which it stores by their numbers.

use super::date::month_number;
use super::point::{DAY, EPOCH, SECOND};

/// Far past any date that can be written, and yet safe to subtract.
const OUT_OF_RANGE: i128 = 1 << 100;

/// A kind of period. Period 0 is at the start of 1970, or near it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Period {
    /// So many months. The first of period 0 comes `shift` months after January 1970.
    #[expect(missing_docs, reason = "the variant says what they are")]
    Months { length: i128, shift: i128 },
    /// The same in nanoseconds.
    #[expect(missing_docs, reason = "the variant says what they are")]
    Fixed { length: i128, shift: i128 },
    /// Monday to Friday.
    BusinessDay,
}

impl Period {
    /// The kind that a frequency of pandas names, such as `M`, `Q-DEC`, `W-SUN` or `15min`.
    pub fn named(frequency: &str) -> Option<Self> {
        // A multiple makes a period longer, but its number still counts single ones.
        let bare = frequency.trim_start_matches(|c: char| c.is_ascii_digit());
        let (name, end) = bare.split_once('-').unwrap_or((bare, ""));
        let months = |length| {
            let last = if end.is_empty() { 12 } else { month_number(end)? };
            Some(Self::Months { length, shift: i128::from(last) - 12 })
        };
        let length = match name {
            "Y" | "A" | "YE" => return months(12),
            "Q" | "QE" => return months(3),
            "M" | "ME" => return months(1),
            "B" => return Some(Self::BusinessDay),
            "W" => {
                let days = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];
                let last = days.iter().position(|&day| day == end || end.is_empty())?;
                return Some(Self::Fixed { length: 7 * DAY, shift: (last as i128 - 10) * DAY });
            }
            "D" => DAY,
            "h" | "H" => 3600 * SECOND,
            "min" | "T" => 60 * SECOND,
            "s" | "S" => SECOND,
            "ms" | "L" => 1_000_000,
            "us" | "U" => 1000,
            "ns" | "N" => 1,
            _ => return None,
        };
        Some(Self::Fixed { length, shift: 0 })
    }

    /// The start of the period with this `number`, in nanoseconds since 1970.
    pub fn start(self, number: i64) -> i128 {
        let number = i128::from(number);
        match self {
            Self::Months { length, shift } => {
                let months = i64::try_from(number * length + shift).ok();
                let span = months.and_then(|months| jiff::Span::new().try_months(months).ok());
                let start = span.and_then(|span| EPOCH.checked_add(span).ok());
                start.map_or(OUT_OF_RANGE, |start| start.duration_since(EPOCH).as_nanos())
            }
            Self::Fixed { length, shift } => number * length + shift,
            // 1970 began on a Thursday, three days into its week.
            Self::BusinessDay => {
                ((number + 3).div_euclid(5) * 7 + (number + 3).rem_euclid(5) - 3) * DAY
            }
        }
    }
}
