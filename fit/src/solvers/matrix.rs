//! Dense matrices and their factorisations. This is the only file that names faer.
//!
//! faer is generic throughout, so each distinct way of calling it is compiled into this crate.
//! Every routine is therefore called from one place, with one set of types, and what is merely done
//! entry by entry is a plain loop. All of it runs on the calling thread.

use std::ops::{Index, IndexMut, Range};

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt;
use faer::linalg::householder::{
    apply_block_householder_sequence_on_the_left_in_place_with_conj as reflect,
    apply_block_householder_sequence_transpose_on_the_left_in_place_with_conj as reflect_back,
};
use faer::linalg::matmul::triangular::BlockStructure;
use faer::linalg::matmul::{matmul, triangular};
use faer::linalg::svd::bidiag::bidiag_in_place;
use faer::linalg::temp_mat_scratch;
use faer::{Accum, ColMut, Conj, Mat, MatMut, MatRef, Par};

/// A matrix that is stored by columns, and indexed by `(row, column)`.
pub(crate) struct Matrix(Mat<f64>);

/// A borrowed matrix, or a block or the transpose of one.
#[derive(Clone, Copy)]
pub(crate) struct MatrixView<'a>(MatRef<'a, f64>);

/// A borrowed matrix that can be changed.
pub(crate) struct MatrixViewMut<'a>(MatMut<'a, f64>);

impl Matrix {
    pub fn zeros(rows: usize, columns: usize) -> Self {
        Self(Mat::zeros(rows, columns))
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
        self.0.nrows()
    }

    pub fn column(&self, index: usize) -> &[f64] {
        self.0.col_as_slice(index)
    }

    pub fn column_mut(&mut self, index: usize) -> &mut [f64] {
        self.0.col_as_slice_mut(index)
    }

    pub fn view(&self) -> MatrixView<'_> {
        MatrixView(self.0.as_ref())
    }

    /// Adds `other`, which has the same shape.
    pub fn add(&mut self, other: &Self) {
        for j in 0..self.0.ncols() {
            let entries = self.column_mut(j).iter_mut().zip(other.column(j));
            entries.for_each(|(own, other)| *own += other);
        }
    }

    /// Replaces this matrix by `total` less it.
    pub fn subtract_from(&mut self, total: &Self) {
        for j in 0..self.0.ncols() {
            let entries = self.column_mut(j).iter_mut().zip(total.column(j));
            entries.for_each(|(own, total)| *own = total - *own);
        }
    }

    /// Adds the lower triangle of the Gram matrix `X Xᵀ`, where `X` has an example in each column.
    pub fn add_gram(&mut self, examples: MatrixView<'_>) {
        let (lower, whole) = (BlockStructure::TriangularLower, BlockStructure::Rectangular);
        let (gram, left, right) = (self.0.as_mut(), examples.0, examples.0.transpose());
        triangular::matmul(gram, lower, Accum::Add, left, whole, right, whole, 1.0, Par::Seq);
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline]
    fn index(&self, place: (usize, usize)) -> &f64 {
        &self.0[place]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline]
    fn index_mut(&mut self, place: (usize, usize)) -> &mut f64 {
        &mut self.0[place]
    }
}

impl<'a> MatrixView<'a> {
    /// The matrix whose columns, of `rows` entries each, follow one another in `entries`.
    pub fn of_columns(entries: &'a [f64], rows: usize) -> Self {
        Self(MatRef::from_column_major_slice(entries, rows, entries.len() / rows))
    }

    pub fn rows(self, rows: Range<usize>) -> Self {
        Self(self.0.subrows(rows.start, rows.len()))
    }

    pub fn columns(self, columns: Range<usize>) -> Self {
        Self(self.0.subcols(columns.start, columns.len()))
    }

    pub fn transpose(self) -> Self {
        Self(self.0.transpose())
    }

    pub fn to_matrix(self) -> Matrix {
        let mut copy = Matrix::zeros(self.0.nrows(), self.0.ncols());
        for j in 0..self.0.ncols() {
            copy.column_mut(j).iter_mut().zip(0..).for_each(|(entry, i)| *entry = self.0[(i, j)]);
        }
        copy
    }

    pub fn times(self, right: MatrixView<'_>) -> Matrix {
        let mut product = Matrix::zeros(self.0.nrows(), right.0.ncols());
        multiply(product.0.as_mut(), Accum::Replace, self.0, right.0, 1.0);
        product
    }
}

impl<'a> MatrixViewMut<'a> {
    /// See [`MatrixView::of_columns`].
    pub fn of_columns(entries: &'a mut [f64], rows: usize) -> Self {
        let columns = entries.len() / rows;
        Self(MatMut::from_column_major_slice_mut(entries, rows, columns))
    }

    /// The rows before `row`, to read, and the others, to change.
    pub fn split_at_row(self, row: usize) -> (MatrixView<'a>, Self) {
        let (above, below) = self.0.split_at_row_mut(row);
        (MatrixView(faer::reborrow::IntoConst::into_const(above)), Self(below))
    }

    pub fn subtract_product(self, left: MatrixView<'_>, right: MatrixView<'_>) {
        multiply(self.0, Accum::Add, left.0, right.0, -1.0);
    }
}

fn multiply(
    target: MatMut<'_, f64>,
    mode: Accum,
    left: MatRef<'_, f64>,
    right: MatRef<'_, f64>,
    factor: f64,
) {
    matmul(target, mode, left, right, factor, Par::Seq);
}

/// The factor `L` of a positive definite matrix `L Lᵀ`.
pub(crate) struct Cholesky(Matrix);

impl Cholesky {
    /// Reads the lower triangle of `matrix`. `None` if that is not positive definite.
    pub fn new(matrix: MatrixView<'_>) -> Option<Self> {
        let size = matrix.0.nrows();
        let mut lower = Matrix::zeros(size, size);
        for j in 0..size {
            let entries = lower.column_mut(j)[j..].iter_mut().zip(j..);
            entries.for_each(|(entry, i)| *entry = matrix.0[(i, j)]);
        }
        let needed =
            llt::factor::cholesky_in_place_scratch::<f64>(size, Par::Seq, Default::default());
        llt::factor::cholesky_in_place(
            lower.0.as_mut(),
            Default::default(),
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(needed)),
            Default::default(),
        )
        .ok()?;
        Some(Self(lower))
    }

    /// The `X` for which `L Lᵀ X = right`.
    pub fn solve(&self, mut right: Matrix) -> Matrix {
        let Self(Matrix(lower)) = self;
        let needed =
            llt::solve::solve_in_place_scratch::<f64>(lower.nrows(), right.0.ncols(), Par::Seq);
        llt::solve::solve_in_place_with_conj(
            lower.as_ref(),
            Conj::No,
            right.0.as_mut(),
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(needed)),
        );
        right
    }
}

/// A square system `A x = b` in the form `B y = Uᵀ b`, where `A = U B Vᵀ` and `x = V y`. `U` and
/// `V` are orthogonal, and `B` has entries only on its diagonal and just above it.
pub(crate) struct Bidiagonal {
    pub rows: Vec<BidiagonalRow>,
    /// `V`, which leaves the first coordinate alone, as the vectors of Householder reflections.
    vectors: Matrix,
    /// The factor of each of those reflections.
    factors: Matrix,
}

#[derive(Clone, Copy)]
pub(crate) struct BidiagonalRow {
    pub diagonal: f64,
    pub superdiagonal: f64,
    /// The entry of `Uᵀ b`.
    pub target: f64,
}

impl Bidiagonal {
    /// `system` has the columns of `A` and then `b`. It is square, and its last row is not read.
    pub fn new(mut system: Matrix) -> Self {
        let n = system.rows() - 1;
        let mut factors = Matrix::zeros(1, n.saturating_sub(1));
        if n == 0 {
            return Self { rows: Vec::new(), vectors: Matrix::zeros(0, 0), factors };
        }
        let (mut square, target) = system.0.as_mut().subrows_mut(0, n).split_at_col_mut(n);
        let (mut left_factors, mut buffer) = (Matrix::zeros(1, n), reflection_buffer(n));
        let stack = MemStack::new(&mut buffer);
        bidiag_in_place(
            square.as_mut(),
            left_factors.0.as_mut(),
            factors.0.as_mut(),
            Par::Seq,
            stack,
            Default::default(),
        );
        reflect_back(square.as_ref(), left_factors.0.as_ref(), Conj::No, target, Par::Seq, stack);
        let row = |k: usize| BidiagonalRow {
            diagonal: system[(k, k)],
            superdiagonal: if k + 1 < n { system[(k, k + 1)] } else { 0.0 },
            target: system[(k, n)],
        };
        let vectors = system.view().rows(0..n - 1).columns(1..n).transpose().to_matrix();
        Self { rows: (0..n).map(row).collect(), vectors, factors }
    }

    /// Turns a solution `y` into `x = V y`.
    pub fn to_original_basis(&self, solution: &mut [f64]) {
        let Some(later) = solution.get_mut(1..).filter(|later| !later.is_empty()) else { return };
        let mut buffer = reflection_buffer(later.len());
        let later = ColMut::from_slice_mut(later).as_mat_mut();
        let (vectors, factors) = (self.vectors.0.as_ref(), self.factors.0.as_ref());
        reflect(vectors, factors, Conj::No, later, Par::Seq, MemStack::new(&mut buffer));
    }
}

/// Enough work space for reflections in `n` dimensions.
fn reflection_buffer(n: usize) -> MemBuffer {
    MemBuffer::new(temp_mat_scratch::<f64>(n, 1).array(3))
}
