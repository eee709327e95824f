//! Dense matrices. Their products are ndarray's, and run on the calling thread.

use std::ops::{Index, IndexMut, Range};

use ndarray::linalg::general_mat_mul;
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};

use super::vector::{add_multiple, dot, with_simd};

/// A Gram matrix is summed this many columns at a time, each from its diagonal down.
const GRAM_COLUMNS: usize = 32;

/// A matrix that is stored by columns, and indexed by `(row, column)`.
pub(crate) struct Matrix {
    entries: Vec<f64>,
    rows: usize,
    columns: usize,
}

/// A borrowed matrix, or a block or the transpose of one.
#[derive(Clone, Copy)]
pub(crate) struct MatrixView<'a>(ArrayView2<'a, f64>);

/// A borrowed matrix that can be changed.
pub(crate) struct MatrixViewMut<'a>(ArrayViewMut2<'a, f64>);

impl Matrix {
    pub fn zeros(rows: usize, columns: usize) -> Self {
        Self { entries: vec![0.0; rows * columns], rows, columns }
    }

    /// The upper triangular matrix whose row `i`, from its diagonal on, is `upper[i]`.
    pub fn from_upper(upper: &[Vec<f64>]) -> Self {
        let mut matrix = Self::zeros(upper.len(), upper.len());
        for (i, row) in upper.iter().enumerate() {
            row.iter().zip(i..).for_each(|(&entry, j)| matrix[(i, j)] = entry);
        }
        matrix
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    #[inline]
    pub fn column(&self, index: usize) -> &[f64] {
        &self.entries[index * self.rows..][..self.rows]
    }

    #[inline]
    pub fn column_mut(&mut self, index: usize) -> &mut [f64] {
        &mut self.entries[index * self.rows..][..self.rows]
    }

    /// The entries of the columns before `index`, and those of the others.
    #[inline]
    pub fn split_at_column(&mut self, index: usize) -> (&mut [f64], &mut [f64]) {
        self.entries.split_at_mut(index * self.rows)
    }

    pub fn view(&self) -> MatrixView<'_> {
        let shape = (self.rows, self.columns).f();
        MatrixView(ArrayView2::from_shape(shape, &self.entries).expect("the sizes agree"))
    }

    fn view_mut(&mut self) -> MatrixViewMut<'_> {
        let shape = (self.rows, self.columns).f();
        MatrixViewMut(ArrayViewMut2::from_shape(shape, &mut self.entries).expect("the sizes agree"))
    }

    /// Adds `other`, which has the same shape.
    pub fn add(&mut self, other: &Self) {
        add_multiple(&mut self.entries, 1.0, &other.entries);
    }

    /// Replaces this matrix by `total` less it.
    pub fn subtract_from(&mut self, total: &Self) {
        self.entries.iter_mut().zip(&total.entries).for_each(|(own, total)| *own = total - *own);
    }

    /// Adds the lower triangle of the Gram matrix `X Xᵀ`, where `X` has an example in each column.
    /// The entries above the diagonal then have no meaning.
    pub fn add_gram(&mut self, examples: MatrixView<'_>) {
        let size = self.rows;
        for first in (0..size).step_by(GRAM_COLUMNS) {
            let (below, columns) = (first..size, first..size.min(first + GRAM_COLUMNS));
            let block = self.view_mut().rows(below.clone()).columns(columns.clone());
            block.add_product(1.0, examples.rows(below), examples.rows(columns).transpose());
        }
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.column(column)[row]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.column_mut(column)[row]
    }
}

impl<'a> MatrixView<'a> {
    /// The matrix whose columns, of `rows` entries each, follow one another in `entries`.
    pub fn of_columns(entries: &'a [f64], rows: usize) -> Self {
        Self(ArrayView2::from_shape((rows, entries.len() / rows).f(), entries).expect("they fit"))
    }

    pub fn rows(mut self, rows: Range<usize>) -> Self {
        self.0.slice_axis_inplace(Axis(0), rows.into());
        self
    }

    pub fn columns(mut self, columns: Range<usize>) -> Self {
        self.0.slice_axis_inplace(Axis(1), columns.into());
        self
    }

    pub fn transpose(self) -> Self {
        Self(self.0.reversed_axes())
    }

    pub fn to_matrix(self) -> Matrix {
        let mut copy = Matrix::zeros(self.0.nrows(), self.0.ncols());
        for (index, column) in self.0.columns().into_iter().enumerate() {
            let own = copy.column_mut(index);
            match column.as_slice() {
                Some(entries) => own.copy_from_slice(entries),
                None => own.iter_mut().zip(column).for_each(|(own, entry)| *own = *entry),
            }
        }
        copy
    }

    pub fn times(self, right: MatrixView<'_>) -> Matrix {
        let mut product = Matrix::zeros(self.0.nrows(), right.0.ncols());
        let vector = right.0.to_slice().filter(|_| right.0.ncols() == 1);
        // A product with one vector reads each entry once, so to pack the entries first would not pay.
        match (vector, self.0.strides()) {
            (Some(vector), [1, _]) => with_simd(
                #[inline(always)]
                || {
                    for (column, &factor) in self.0.columns().into_iter().zip(vector) {
                        add_multiple(
                            &mut product.entries,
                            factor,
                            column.to_slice().expect("its stride is 1"),
                        );
                    }
                },
            ),
            (Some(vector), [_, 1]) => with_simd(
                #[inline(always)]
                || {
                    for (entry, row) in product.entries.iter_mut().zip(self.0.rows()) {
                        *entry = dot(row.to_slice().expect("its stride is 1"), vector);
                    }
                },
            ),
            _ => product.view_mut().add_product(1.0, self, right),
        }
        product
    }
}

impl<'a> MatrixViewMut<'a> {
    /// See [`MatrixView::of_columns`].
    pub fn of_columns(entries: &'a mut [f64], rows: usize) -> Self {
        let shape = (rows, entries.len() / rows).f();
        Self(ArrayViewMut2::from_shape(shape, entries).expect("they fit"))
    }

    pub fn rows(mut self, rows: Range<usize>) -> Self {
        self.0.slice_axis_inplace(Axis(0), rows.into());
        self
    }

    pub fn columns(mut self, columns: Range<usize>) -> Self {
        self.0.slice_axis_inplace(Axis(1), columns.into());
        self
    }

    /// The rows before `row`, and the others.
    pub fn split_at_row(self, row: usize) -> (Self, Self) {
        let (above, below) = self.0.split_at(Axis(0), row);
        (Self(above), Self(below))
    }

    pub fn view(&self) -> MatrixView<'_> {
        MatrixView(self.0.view())
    }

    /// Adds `factor` times the product of `left` and `right`.
    pub fn add_product(mut self, factor: f64, left: MatrixView<'_>, right: MatrixView<'_>) {
        general_mat_mul(factor, &left.0, &right.0, 1.0, &mut self.0);
    }
}
