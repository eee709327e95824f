//! The factor `R` of a QR decomposition, updated as rows arrive.
//!
//! `RᵀR = AᵀA`, so `R` answers every least-squares question about the rows `A` in memory that does
//! not grow with them. Unlike `AᵀA` it does not square the condition number, which is huge for
//! signature features.

/// Rows are absorbed this many at a time, to spread the cost of each reflection.
const BLOCK_ROWS: usize = 32;

#[derive(Clone, Debug)]
pub(super) struct Triangle {
    /// Row `j` holds the columns from `j` on.
    upper: Vec<Vec<f64>>,
    /// Whole rows that wait to be absorbed.
    pending: Vec<f64>,
}

impl Triangle {
    pub fn new(width: usize) -> Self {
        Self { upper: (0..width).map(|j| vec![0.0; width - j]).collect(), pending: Vec::new() }
    }

    /// Takes rows that are already triangular, each from its diagonal on.
    pub fn from_upper(upper: Vec<Vec<f64>>) -> Self {
        Self { upper, pending: Vec::new() }
    }

    /// Adds a row: `zeros` zeros, `values`, then zeros to the full width.
    pub fn push(&mut self, zeros: usize, values: impl IntoIterator<Item = f64>) {
        let start = self.pending.len();
        self.pending.resize(start + zeros, 0.0);
        self.pending.extend(values);
        self.pending.resize(start + self.upper.len(), 0.0);
        if self.pending.len() == BLOCK_ROWS * self.upper.len() {
            self.absorb();
        }
    }

    /// The rows of `R`, each from its diagonal on.
    pub fn upper(&mut self) -> &[Vec<f64>] {
        self.absorb();
        &self.upper
    }

    /// `(A a) · (A b)`.
    pub fn inner(&self, a: &[f64], b: &[f64]) -> f64 {
        let rows = self.upper.iter().map(Vec::as_slice).chain(self.pending.chunks(a.len()));
        rows.map(|row| (row, a.len() - row.len()))
            .map(|(row, first)| dot(row, &a[first..]) * dot(row, &b[first..]))
            .sum()
    }

    /// The coefficients of the other columns that best give the last.
    ///
    /// A column within `tolerance` times its length of the span of those before it gets zero.
    pub fn solve(mut self, tolerance: f64) -> Vec<f64> {
        let unknowns = self.upper.len() - 1;
        for j in 0..unknowns {
            let upper = self.upper();
            let length = (0..=j).map(|i| upper[i][j - i].powi(2)).sum::<f64>().sqrt();
            if upper[j][0].abs() <= tolerance * length {
                // What the row knows of later columns goes to the rows below it.
                let row = std::mem::replace(&mut self.upper[j], vec![0.0; unknowns + 1 - j]);
                self.push(j + 1, row.into_iter().skip(1));
            }
        }
        let mut solution = vec![0.0; unknowns];
        for (j, row) in self.upper()[..unknowns].iter().enumerate().rev() {
            if row[0] != 0.0 {
                solution[j] = (row[unknowns - j] - dot(&row[1..], &solution[j + 1..])) / row[0];
            }
        }
        solution
    }

    /// Reflects the pending rows into `R`, one Householder reflection a column.
    fn absorb(&mut self) {
        if self.pending.is_empty() {
            return;
        }
        let width = self.upper.len();
        let mut sum = Vec::with_capacity(width);
        for (j, top) in self.upper.iter_mut().enumerate() {
            let below: f64 = self.pending.chunks(width).map(|row| row[j] * row[j]).sum();
            if below < f64::MIN_POSITIVE {
                continue;
            }
            let diagonal = -top[0].hypot(below.sqrt()).copysign(top[0]);
            let pivot = top[0] - diagonal;
            top[0] = diagonal;
            sum.clear();
            sum.extend_from_slice(&top[1..]);
            for row in self.pending.chunks(width) {
                add_multiple(&mut sum, row[j] / pivot, &row[j + 1..]);
            }
            add_multiple(&mut top[1..], pivot / diagonal, &sum);
            for row in self.pending.chunks_mut(width) {
                let factor = row[j] / diagonal;
                add_multiple(&mut row[j + 1..], factor, &sum);
            }
        }
        self.pending.clear();
    }
}

/// The sum of products over the shorter of the two.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Separate sums let the compiler use vector instructions.
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<4>(), b[..length].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [0, 1, 2, 3].map(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

pub(super) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor != 0.0 {
        target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
    }
}
