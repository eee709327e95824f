//! The features that the pilot can have, and how a column is standardised for them.

use crate::statistics::{ValueRange, is_nonstationary, mean, standard_deviation};

/// A quantity that each row has.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Signal {
    /// A column, standardised, and the square of that.
    Value(usize),
    Square(usize),
    /// The square of its standardised move.
    SquaredMove(usize),
    /// 1 where a column has this label and otherwise 0, less the mean of that.
    Label {
        column: usize,
        label: usize,
    },
    /// The same for a slot of one of the cycles of the calendar.
    Slot {
        cycle: usize,
        slot: usize,
    },
    /// A harmonic of the year, whose phase is in turns.
    Season {
        harmonic: f64,
        phase: f64,
    },
    /// How far the position is past this one, or 0.
    Ramp(f64),
    /// `exp(rate · (position − origin))`.
    Exponential {
        rate: f64,
        origin: f64,
    },
    /// What is left of a series' first state, if that fades at this rate.
    Transient {
        series: usize,
        rate: f64,
    },
}

/// A moving average of a signal. At an infinite rate it is the signal itself.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Feature {
    pub signal: Signal,
    pub rate: f64,
}

impl Signal {
    pub fn present(self) -> Feature {
        Feature { signal: self, rate: f64::INFINITY }
    }

    pub fn column(self) -> Option<usize> {
        match self {
            Self::Value(column)
            | Self::Square(column)
            | Self::SquaredMove(column)
            | Self::Label { column, .. } => Some(column),
            _ => None,
        }
    }

    /// Whether it stands for what no driver explains: a trend or a transient.
    pub fn is_drift(self) -> bool {
        self.is_trend() || matches!(self, Self::Transient { .. })
    }

    pub fn is_trend(self) -> bool {
        self.of_position(0.0).is_some()
    }

    /// Its value at a `position`, if it is part of a trend.
    pub fn of_position(self, position: f64) -> Option<f64> {
        match self {
            Self::Ramp(from) => Some((position - from).max(0.0)),
            Self::Exponential { rate, origin } => Some((rate * (position - origin)).exp()),
            _ => None,
        }
    }
}

/// What a column is standardised by.
pub(super) struct Moments {
    pub mean: f64,
    pub deviation: f64,
    pub is_nonstationary: bool,
    /// Whether it has drifted so far that it moves in proportion to its size, as a price does.
    moves_in_proportion: bool,
    move_deviation: f64,
    /// The share of the rows that have each label.
    pub shares: Vec<f64>,
}

impl Moments {
    pub fn of(values: &[f64], labels: usize) -> Self {
        let (all, is_nonstationary) = (values.iter().copied(), is_nonstationary(values));
        let ValueRange { low, high } = ValueRange::of(all.clone());
        let known = all.clone().filter(|value| !value.is_nan());
        let share = |label: usize| mean(known.clone().map(|own| f64::from(own == label as f64)));
        let mut moments = Self {
            shares: (0..labels).map(share).collect(),
            mean: mean(all.clone()),
            deviation: standard_deviation(all),
            is_nonstationary,
            moves_in_proportion: is_nonstationary && low > 0.0 && high > 1.5 * low,
            move_deviation: 1.0,
        };
        moments.move_deviation = standard_deviation(
            values.windows(2).map(|pair| moments.standard_move(pair[0], pair[1])),
        );
        moments
    }

    pub fn standard_move(&self, from: f64, to: f64) -> f64 {
        (if self.moves_in_proportion { (to / from).ln() } else { to - from }) / self.move_deviation
    }
}
