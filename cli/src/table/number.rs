//! Numbers as people and spreadsheets write them.

use std::borrow::Cow;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use super::style::{Absent, Dressed, Style};

/// The decimal mark. The other of the two may separate thousands.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    /// 1,234.5
    #[value(alias = ".")]
    Point,
    /// 1.234,5
    #[value(alias = ",")]
    Comma,
}

impl Decimal {
    pub fn name(self) -> &'static str {
        match self {
            Self::Point => "point",
            Self::Comma => "comma",
        }
    }

    /// The value of `cell`, which may be infinite.
    pub fn parse(self, cell: &str) -> Option<f64> {
        // What Rust reads as a number needs no tidying.
        let direct = if self == Self::Point { cell.parse().ok() } else { None };
        direct.or_else(|| self.plain(cell)?.parse().ok()).filter(|value: &f64| !value.is_nan())
    }

    /// The value of `cell` with a decimal point, or else with a decimal comma.
    pub fn either(cell: &str) -> Option<f64> {
        Self::Point.parse(cell).or_else(|| Self::Comma.parse(cell))
    }

    /// `cell` with a decimal point, an ASCII minus and no thousands separators.
    pub fn plain(self, cell: &str) -> Option<Cow<'_, str>> {
        let (mark, other) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let is_plain = |byte: u8| {
            byte.is_ascii_alphanumeric()
                || matches!(byte, b'+' | b'-')
                || (byte == b'.' && self == Self::Point)
        };
        if cell.bytes().all(is_plain) {
            return Some(cell.into());
        }
        let cell = cell.replace('\u{2212}', "-");
        let (sign, digits) = cell.split_at(usize::from(cell.starts_with(['+', '-'])));
        let (whole, fraction) = digits.split_once(mark).unzip();
        let separators = [other, '\'', '’', ' ', '\u{a0}', '\u{202f}', '\u{2009}'];
        let groups: Vec<_> = whole.unwrap_or(digits).split(separators).collect();
        if let [first, middle @ .., last] = &groups[..] {
            // Indian usage has groups of two before the last.
            let is_grouped = (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && [2, 3].iter().any(|&size| middle.iter().all(|group| group.len() == size))
                && last.len() == 3
                && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
            if !is_grouped {
                return None;
            }
        }
        let point = if fraction.is_some() { "." } else { "" };
        Some([sign, &groups.concat(), point, fraction.unwrap_or("")].concat().into())
    }
}

/// Whether `cell` is one of the usual spellings of a missing value.
#[inline]
pub fn is_missing(cell: &str) -> bool {
    const SPELLINGS: [&str; 11] =
        ["", ".", "na", "n/a", "#n/a", "<na>", "nan", "-nan", "nat", "null", "none"];
    cell.len() <= 4 && SPELLINGS.iter().any(|spelling| cell.eq_ignore_ascii_case(spelling))
}

/// If `cell` is digits, perhaps with a minus and a point: those before the point, and how many
/// follow it.
fn plain_digits(cell: &str) -> Option<(&[u8], Option<usize>)> {
    let digits = cell.strip_prefix('-').unwrap_or(cell).as_bytes();
    match digits.split_at(digits.iter().take_while(|byte| byte.is_ascii_digit()).count()) {
        ([], _) => None,
        (whole, []) => Some((whole, None)),
        (whole, [b'.', rest @ ..]) => {
            rest.iter().all(u8::is_ascii_digit).then_some((whole, Some(rest.len())))
        }
        _ => None,
    }
}

/// What the cells of a column have shown of its kind and its decimal mark.
#[derive(Clone, Default)]
pub struct Tally {
    pub numbers: u64,
    pub texts: u64,
    /// Cells that are numbers with a decimal point only, as 1.5 is.
    points: u64,
    commas: u64,
    /// Numbers with a letter such as `M`, and with `K` among them.
    multiples: u64,
    thousands: u64,
    /// The first currency or `%`, and how many numbers have it.
    unit: (&'static str, u64),
    /// The line and text of the first cell with a unit or a letter.
    pub dressed: Option<(u64, String)>,
    /// The line and text of the first cell, such as 1,234, whose value depends on the mark.
    pub ambiguous: Option<(u64, String)>,
}

impl Tally {
    pub fn add(&mut self, cell: &str, line: u64, absent: &Absent) {
        // The common cases, without the cost of a reading.
        if let Some((whole, decimals)) = plain_digits(cell) {
            let may_be_grouped = decimals == Some(3) && whole.len() <= 3 && whole[0] != b'0';
            if !may_be_grouped || self.ambiguous.is_some() {
                self.points += u64::from(decimals.is_some() && !may_be_grouped);
                return self.numbers += 1;
            }
        }
        if absent.has_text(cell) {
            return;
        }
        let point = Decimal::Point.parse(cell);
        let is_point_only = point.is_some()
            && cell.rsplit_once('.').is_some_and(|(_, fraction)| fraction.len() != 3);
        let comma = if is_point_only { None } else { Decimal::Comma.parse(cell) };
        match (point, comma) {
            (None, None) => {
                let Some(dressed) = Dressed::of(cell) else { return self.texts += 1 };
                self.multiples += u64::from(dressed.multiple > 0);
                self.thousands += u64::from(dressed.multiple == 3);
                if !dressed.unit.is_empty() && (self.unit.1 == 0 || self.unit.0 == dressed.unit) {
                    self.unit = (dressed.unit, self.unit.1 + 1);
                }
                if dressed.multiple > 0 || !dressed.unit.is_empty() {
                    self.dressed.get_or_insert_with(|| (line, cell.to_owned()));
                }
                return self.add(dressed.digits, line, absent);
            }
            (Some(_), None) => self.points += 1,
            (None, Some(_)) => self.commas += 1,
            _ if point != comma && self.ambiguous.is_none() => {
                self.ambiguous = Some((line, cell.to_owned()));
            }
            _ => {}
        }
        self.numbers += 1;
    }

    /// Whether the column holds numbers, perhaps with some faulty cells among them.
    pub fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers >= self.texts
    }

    /// What most of the numbers have. A rare `M` or `B` is more likely a flag than a multiple.
    pub fn style(&self, decimal: Decimal) -> Style {
        let unit = if 4 * self.unit.1 > self.numbers { self.unit.0 } else { "" };
        let has_multiples = self.thousands > 0 || 2 * self.multiples >= self.numbers;
        Style { decimal, unit, has_multiples, ..Style::PLAIN }
    }

    /// The mark that most of the telling cells in `tallies` have.
    pub fn decimal<'a>(tallies: impl IntoIterator<Item = &'a Self>) -> Option<Decimal> {
        let add = |(points, commas), tally: &Self| (points + tally.points, commas + tally.commas);
        match tallies.into_iter().fold((0, 0), add) {
            (0, 0) => None,
            (points, commas) => {
                Some(if points >= commas { Decimal::Point } else { Decimal::Comma })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tally_counts_a_point_where_only_a_point_reads_the_cell() {
        let cells = [
            "7", "-7", "7.", "1.5", "1.234", "-12.345", "0.234", "012.345", "1234.567", "1.2345",
            ".5", "1.5e3", "1,5",
        ];
        for (cell, ambiguous) in
            cells.into_iter().flat_map(|cell| [(cell, None), (cell, Some((1, String::new())))])
        {
            let mut tally = Tally { ambiguous, ..Tally::default() };
            tally.add(cell, 2, &Absent::default());
            let is_point_only =
                Decimal::Point.parse(cell).is_some() && Decimal::Comma.parse(cell).is_none();
            assert_eq!((tally.numbers, tally.points), (1, is_point_only.into()), "{cell}");
        }
    }

    #[test]
    fn each_mark_reads_its_own_spellings() {
        let cases = [
            ("-12", Some(-12.0), Some(-12.0)),
            ("1.5e3", Some(1500.0), None),
            ("1,5E3", None, Some(1500.0)),
            ("1,234", Some(1234.0), Some(1.234)),
            ("0,234", None, Some(0.234)),
            ("1.234.567,5", None, Some(1_234_567.5)),
            ("12,34,567.5", Some(1_234_567.5), None),
            ("1'234.5", Some(1234.5), None),
            ("\u{2212}1\u{202f}234,5", None, Some(-1234.5)),
            ("1,23,4", None, None),
            ("04.01.1999", None, None),
            ("12 kg", None, None),
        ];
        for (cell, point, comma) in cases {
            assert_eq!(Decimal::Point.parse(cell), point, "{cell}");
            assert_eq!(Decimal::Comma.parse(cell), comma, "{cell}");
        }
    }
}
