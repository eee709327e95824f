//! The names that formulas are written in.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Letter, Result};

/// The stems in the order in which they print. The last three cannot be typed.
const STEMS: [&str; 30] = [
    "l", "mu", "a", "b", "c", "d", "e", "f", "g", "i", "j", "k", "m", "n", "o", "p", "q", "r", "s",
    "u", "v", "w", "x", "y", "z", "t", "h", "tau", "time", "epsilon",
];

/// The bits of one subscript, which is stored plus one so that 0 means none.
const SUBSCRIPT_BITS: u32 = 17;

/// A variable: `mu` or one lower-case letter, with up to two subscripts, as in `h`, `l0` or `q1_2`.
///
/// SymPy reads each such name as a plain symbol.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub(super) u64);

impl Symbol {
    /// `h`: a duration, horizon or lag.
    pub const H: Self = Self::stem(26);
    /// `t`: the time on which a functional may depend.
    pub const T: Self = Self::stem(25);
    /// `mu`: the speed of an Ornstein–Uhlenbeck process.
    pub const MU: Self = Self::stem(1);
    /// `l`: a rate shared by all letters.
    pub(crate) const RATE: Self = Self::stem(0);
    /// The variable of integration, which no result holds.
    pub(crate) const TAU: Self = Self::stem(27);
    /// The distance to a limit, which no result holds.
    pub(crate) const EPSILON: Self = Self::stem(29);
    /// Stands in for a time that is no polynomial, until the formula is finished.
    pub(crate) const TIME: Self = Self::stem(28);

    const fn stem(index: usize) -> Self {
        Self((index as u64) << (2 * SUBSCRIPT_BITS))
    }

    /// `l0`, `l1`, …: the rate of a letter.
    pub fn rate(letter: Letter) -> Self {
        Self::indexed("l", &[letter])
    }

    /// `x0`, `x1`, …: the slope of a letter.
    pub fn slope(letter: Letter) -> Self {
        Self::indexed("x", &[letter])
    }

    /// The symbol with one of the stems and at most two subscripts.
    pub(crate) fn indexed(stem: &str, subscripts: &[Letter]) -> Self {
        let stem = Self::stem(STEMS.iter().position(|&known| known == stem).expect("a known stem"));
        let fields = subscripts.iter().zip([SUBSCRIPT_BITS, 0]);
        Self(
            fields.fold(stem.0, |bits, (&subscript, shift)| {
                bits | (u64::from(subscript) + 1) << shift
            }),
        )
    }

    /// The stem and the subscripts.
    pub(crate) fn parts(self) -> (&'static str, Vec<Letter>) {
        let field = |shift: u32| (self.0 >> shift & ((1 << SUBSCRIPT_BITS) - 1)).checked_sub(1);
        let subscripts = [SUBSCRIPT_BITS, 0].into_iter().filter_map(field).map(|s| s as Letter);
        (STEMS[(self.0 >> (2 * SUBSCRIPT_BITS)) as usize], subscripts.collect())
    }

    /// Whether this is `l` or the rate of a letter.
    pub(crate) fn is_rate(self) -> bool {
        self < Self::MU
    }
}

impl FromStr for Symbol {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let (stem, tail) =
            name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
        let subscripts: Option<Vec<Letter>> =
            tail.split_terminator('_').map(|s| s.parse().ok()).collect();
        subscripts
            .filter(|_| stem.len() <= 2 && STEMS.contains(&stem))
            .map(|subscripts| Self::indexed(stem, &subscripts))
            .filter(|symbol| symbol.to_string() == name)
            .ok_or_else(|| {
                Error::invalid(format!(
                    "expected a symbol (mu, or a lower-case letter as in h, l0 or q1_2), found `{}`",
                    name.escape_debug()
                ))
            })
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (stem, subscripts) = self.parts();
        f.write_str(stem)?;
        subscripts
            .iter()
            .zip(["", "_"])
            .try_for_each(|(index, before)| write!(f, "{before}{index}"))
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
