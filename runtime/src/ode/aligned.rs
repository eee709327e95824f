//! Vectors that start on a cache line.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Range};

/// The bytes of a cache line. A vector that straddles two takes twice as long to load.
const LINE: usize = 64;

/// A slice of vectors. A `Vec` would only give them the alignment of `f64`.
pub(super) struct Aligned<V> {
    values: Vec<f64>,
    used: Range<usize>,
    vector: PhantomData<V>,
}

impl<V: bytemuck::Pod> Aligned<V> {
    pub fn zeros(len: usize) -> Self {
        let (count, spare) = (len * size_of::<V>() / size_of::<f64>(), LINE / size_of::<f64>() - 1);
        let values = vec![0.0; count + spare];
        let start = values.as_ptr().align_offset(LINE).min(spare);
        Self { values, used: start..start + count, vector: PhantomData }
    }
}

impl<V: bytemuck::Pod> Deref for Aligned<V> {
    type Target = [V];

    #[inline(always)]
    fn deref(&self) -> &[V] {
        bytemuck::cast_slice(&self.values[self.used.clone()])
    }
}

impl<V: bytemuck::Pod> DerefMut for Aligned<V> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [V] {
        bytemuck::cast_slice_mut(&mut self.values[self.used.clone()])
    }
}
