//! Room for results, in either precision.

/// Results are computed in `f64` whatever they are stored in.
#[derive(Debug)]
pub enum Out<'a> {
    /// Stored as they are.
    Double(&'a mut [f64]),
    /// Rounded once.
    Single(&'a mut [f32]),
}

impl<'a> Out<'a> {
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Double(values) => values.len(),
            Self::Single(values) => values.len(),
        }
    }

    pub(super) fn reborrow(&mut self) -> Out<'_> {
        match self {
            Self::Double(values) => Out::Double(values),
            Self::Single(values) => Out::Single(values),
        }
    }

    /// Takes the room for the first `len` values off.
    pub(super) fn take(&mut self, len: usize) -> Self {
        match self {
            Self::Double(values) => Self::Double(values.split_off_mut(..len).unwrap_or_default()),
            Self::Single(values) => Self::Single(values.split_off_mut(..len).unwrap_or_default()),
        }
    }

    /// Fills the room, and tells whether it stored finite values as finite.
    pub(super) fn store(self, values: impl Iterator<Item = f64>) -> bool {
        match self {
            Self::Double(room) => {
                room.iter_mut().zip(values).for_each(|(entry, value)| *entry = value);
                true
            }
            Self::Single(room) => room.iter_mut().zip(values).fold(true, |fits, (entry, value)| {
                *entry = value as f32;
                fits & entry.is_finite()
            }),
        }
    }
}
