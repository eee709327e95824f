//! Just enough of FlatBuffers to read an Arrow schema. Arrow's own reader would take as long to
//! build as Parquet's does.

/// A table in a buffer. Each method gives `None` for a field that is absent or out of bounds.
#[derive(Clone, Copy)]
pub struct FlatTable<'a> {
    buffer: &'a [u8],
    start: usize,
}

impl<'a> FlatTable<'a> {
    pub fn root(buffer: &'a [u8]) -> Option<Self> {
        let before = Self { buffer, start: 0 };
        Some(Self { buffer, start: before.follow(0)? })
    }

    pub fn byte(self, field: usize) -> Option<u8> {
        self.bytes(self.place(field)?).map(u8::from_le_bytes)
    }

    pub fn table(self, field: usize) -> Option<Self> {
        Some(Self { start: self.follow(self.place(field)?)?, ..self })
    }

    pub fn text(self, field: usize) -> Option<&'a str> {
        let (start, length) = self.vector(field)?;
        str::from_utf8(self.buffer.get(start..)?.get(..length)?).ok()
    }

    pub fn tables(self, field: usize) -> impl Iterator<Item = Self> {
        let (first, length) = self.vector(field).unwrap_or((0, 0));
        (0..length).map_while(move |at| Some(Self { start: self.follow(first + 4 * at)?, ..self }))
    }

    /// Where the items of a vector start, and their number.
    fn vector(self, field: usize) -> Option<(usize, usize)> {
        let start = self.follow(self.place(field)?)?;
        let length = u32::from_le_bytes(self.bytes(start)?);
        Some((start + 4, length as usize))
    }

    /// A table starts with the way back to its list of places, whose first entry is its own length.
    fn place(self, field: usize) -> Option<usize> {
        let back = i32::from_le_bytes(self.bytes(self.start)?);
        let list = self.start.checked_add_signed((back as isize).checked_neg()?)?;
        let entry = |at| self.bytes(list + at).map(|bytes| usize::from(u16::from_le_bytes(bytes)));
        let (length, at) = (entry(0)?, 4 + 2 * field);
        entry(at).filter(|&offset| at < length && offset > 0).map(|offset| self.start + offset)
    }

    /// Where the offset at `place` points.
    fn follow(self, place: usize) -> Option<usize> {
        place.checked_add(u32::from_le_bytes(self.bytes(place)?) as usize)
    }

    fn bytes<const N: usize>(self, place: usize) -> Option<[u8; N]> {
        self.buffer.get(place..)?.first_chunk().copied()
    }
}
