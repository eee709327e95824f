//! The names of lines that several derivations share.

use crate::print::Name;
use crate::{Expr, Report, Word};

/// `s_1_0`, as the column of `word` is called.
pub(super) fn column(symbol: &str, word: &Word) -> Name {
    Name::of_word("s", symbol, word)
}

pub(super) fn autocovariance() -> Name {
    Name::new("autocovariance", r"\operatorname{Cov}(Y_t, Y_{t+h})")
}

/// Numbered results, such as `c_0`, `c_1`, ….
pub(super) fn push_numbered(
    report: &mut Report,
    stem: &str,
    symbol: &str,
    first: usize,
    values: Vec<Expr>,
) {
    (first..).zip(values).for_each(|(k, value)| report.push(Name::indexed(stem, symbol, k), value));
}
