//! The rule for missing values.

use crate::options::ValueKind;
use crate::schema::Missing;

/// What is done with the rows of a table that lack a value or a time.
pub(crate) struct GapRule<'a> {
    pub missing: Missing,
    /// What the values of each channel stand for.
    pub kinds: &'a [ValueKind],
    /// Whether the caller holds values itself, and so needs no first one.
    pub passes_gaps: bool,
}

/// What becomes of a row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum RowStatus {
    Complete,
    /// It has its values only with those that are held.
    Held,
    Skipped,
}

impl GapRule<'_> {
    /// Takes the `values` of a row into `held`, which has each channel's last value, or for changes the
    /// total that has not been used. NaN is a gap.
    #[inline]
    pub fn apply(&self, values: &[f64], has_time: bool, held: &mut [Option<f64>]) -> RowStatus {
        let (mut is_complete, mut can_hold) = (true, self.missing == Missing::Hold);
        for ((kind, held), &value) in self.kinds.iter().zip(held).zip(values) {
            if value.is_nan() {
                is_complete = false;
                can_hold &= self.passes_gaps || kind.is_change() || held.is_some();
            } else {
                *held = Some(match (kind, *held) {
                    (ValueKind::Ratio, Some(carried)) => carried * value,
                    (ValueKind::Increment, Some(carried)) => carried + value,
                    _ => value,
                });
            }
        }
        match (has_time, is_complete, can_hold) {
            (true, true, _) => RowStatus::Complete,
            (true, false, true) => RowStatus::Held,
            _ => RowStatus::Skipped,
        }
    }
}

/// Applies the rule to a path that must keep its length. A row that is skipped becomes a copy of the one
/// before, at the same time, which is a step that changes nothing. Those at the start copy the first
/// that is not.
///
/// `values` has `dim` for each entry of `has_time`. For each row, `sources` gets the row that each of its
/// values is to come from, and then that of its time. False if every row is skipped.
pub fn bridge_gaps(
    missing: Missing,
    values: &[f64],
    has_time: &[bool],
    sources: &mut [usize],
) -> bool {
    let dim = values.len().checked_div(has_time.len()).unwrap_or(0);
    let rule = GapRule { missing, kinds: &vec![ValueKind::Plain; dim], passes_gaps: false };
    // The rule is given the number of the row in place of each value, and so holds those.
    let (mut numbers, mut held, mut has_begun) = (vec![0.0; dim], vec![None; dim], false);
    for (row, &has_time) in has_time.iter().enumerate() {
        for (number, value) in numbers.iter_mut().zip(&values[row * dim..]) {
            *number = if value.is_nan() { f64::NAN } else { row as f64 };
        }
        let (before, rest) = sources.split_at_mut(row * (dim + 1));
        let own = &mut rest[..=dim];
        if rule.apply(&numbers, has_time, &mut held) != RowStatus::Skipped {
            let rows = held.iter().flatten().map(|&number| number as usize).chain([row]);
            own.iter_mut().zip(rows).for_each(|(source, row)| *source = row);
            if !std::mem::replace(&mut has_begun, true) {
                before.chunks_mut(dim + 1).for_each(|earlier| earlier.copy_from_slice(own));
            }
        } else if has_begun {
            own.copy_from_slice(&before[before.len() - own.len()..]);
        }
    }
    has_begun
}
