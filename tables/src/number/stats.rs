//! Counts over the cells of a column, from which its format is inferred.

use super::decimal::Decimal;
use super::format::{Affixed, NumberFormat, flag};
use super::missing::NaValues;
use crate::record::Record;
use crate::value::Value;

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
pub struct NumberStats {
    pub numbers: u64,
    pub texts: u64,
    /// Cells of text that say true or false.
    flags: u64,
    pub uncalculated: u64,
    /// Cells that are numbers with a decimal point only, as 1.5 is.
    points: u64,
    commas: u64,
    /// Numbers with a letter such as `M`, and with `K` among them.
    multiples: u64,
    thousands: u64,
    /// The first currency or `%`, and how many numbers have it.
    unit: &'static str,
    with_unit: u64,
    /// The line and text of the first cell with a unit or a letter.
    pub affixed: Option<(u64, String)>,
    /// The line and text of the first cell, such as 1,234, whose value depends on the mark.
    pub ambiguous: Option<(u64, String)>,
}

impl NumberStats {
    #[inline]
    pub fn add_cell(&mut self, record: &Record, column: usize, na_values: &NaValues) {
        match record.value(column) {
            Value::Text => self.add(record.cell(column), record.line, na_values),
            Value::Null => {}
            Value::Number(..) => self.numbers += 1,
            Value::Date { .. } | Value::Duration(_) => self.texts += 1,
            Value::Uncalculated => self.uncalculated += 1,
        }
    }

    fn add(&mut self, cell: &str, line: u64, na_values: &NaValues) {
        // The common cases, without the cost of a reading.
        if let Some((whole, decimals)) = plain_digits(cell) {
            let may_be_grouped = decimals == Some(3) && whole.len() <= 3 && whole[0] != b'0';
            if !may_be_grouped || self.ambiguous.is_some() {
                self.points += u64::from(decimals.is_some() && !may_be_grouped);
                return self.numbers += 1;
            }
        }
        if na_values.has_text(cell) {
            return;
        }
        let point = Decimal::Point.parse(cell);
        let is_point_only = point.is_some()
            && cell.rsplit_once('.').is_some_and(|(_, fraction)| fraction.len() != 3);
        let comma = if is_point_only { None } else { Decimal::Comma.parse(cell) };
        match (point, comma) {
            (None, None) if flag(cell).is_some() => return self.flags += 1,
            (None, None) => {
                let Some(affixed) = Affixed::of(cell) else { return self.texts += 1 };
                self.multiples += u64::from(affixed.multiple > 0);
                self.thousands += u64::from(affixed.multiple == 3);
                if !affixed.unit.is_empty() && (self.with_unit == 0 || self.unit == affixed.unit) {
                    self.unit = affixed.unit;
                    self.with_unit += 1;
                }
                if affixed.multiple > 0 || !affixed.unit.is_empty() {
                    self.affixed.get_or_insert_with(|| (line, cell.to_owned()));
                }
                return self.add(affixed.digits, line, na_values);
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

    /// Whether the column holds numbers, perhaps with some faulty cells among them. True and false among
    /// other words are only labels.
    pub fn is_numeric(&self) -> bool {
        (self.numbers > 0 && self.numbers >= self.texts) || (self.flags > 0 && self.texts == 0)
    }

    /// What most of the numbers have. A rare `M` or `B` is more likely a flag than a multiple.
    pub fn number_format(&self, decimal: Decimal) -> NumberFormat {
        let unit = if 4 * self.with_unit > self.numbers { self.unit } else { "" };
        let has_multiples = self.thousands > 0 || 2 * self.multiples >= self.numbers;
        NumberFormat { decimal, unit, has_multiples, ..NumberFormat::PLAIN }
    }

    /// The mark that most of the telling cells in `all_stats` have.
    pub fn decimal<'a>(all_stats: impl IntoIterator<Item = &'a Self>) -> Option<Decimal> {
        let add = |(points, commas), stats: &Self| (points + stats.points, commas + stats.commas);
        match all_stats.into_iter().fold((0, 0), add) {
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
    fn a_point_is_counted_where_only_a_point_reads_the_cell() {
        let cells = [
            "7", "-7", "7.", "1.5", "1.234", "-12.345", "0.234", "012.345", "1234.567", "1.2345",
            ".5", "1.5e3", "1,5",
        ];
        for (cell, ambiguous) in
            cells.into_iter().flat_map(|cell| [(cell, None), (cell, Some((1, String::new())))])
        {
            let mut stats = NumberStats { ambiguous, ..NumberStats::default() };
            stats.add(cell, 2, &NaValues::default());
            let is_point_only =
                Decimal::Point.parse(cell).is_some() && Decimal::Comma.parse(cell).is_none();
            assert_eq!((stats.numbers, stats.points), (1, is_point_only.into()), "{cell}");
        }
    }
}
