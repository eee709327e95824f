//! Penalised linear regression on rows that are seen once.

use std::iter::once;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::elastic_net::ElasticNet;
use super::normal_equations::CONSTANT;
use super::ridge::Ridge;
use super::{Linear, Penalty, Score, StreamingQr, dot};

/// Solving takes time cubic in this, and memory quadratic.
const FEATURE_LIMIT: usize = 2048;
/// A feature within this share of its length of the span of those before it adds nothing.
const COLLINEAR: f64 = 1e-8;

/// Rows of features with a target, condensed as they arrive into memory that does not grow.
///
/// ```
/// use efmsig::fit::{Penalty, Regression};
///
/// let mut regression = Regression::new(2)?;
/// for x in [0.0, 1.0, 2.0, 5.0] {
///     regression.push(&[x, 7.0], 3.0 * x - 1.0)?;
/// }
/// let line = regression.solve(Penalty::NONE)?;
/// assert!((line.value(&[10.0, 7.0]) - 29.0).abs() < 1e-12);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regression {
    /// The first row, target last. It is taken from every row, so that large means cost no digits.
    origin: Vec<f64>,
    /// The factor of a column of ones, the features and the target.
    factor: StreamingQr,
    rows: u64,
    standardise: bool,
}

impl Regression {
    /// No rows yet. There can be at most 2,048 features.
    pub fn new(features: usize) -> Result<Self> {
        if features > FEATURE_LIMIT {
            return Err(Error::input(format!(
                "a regression on {features} words is past the limit of {FEATURE_LIMIT}; \
                 lower the depth, use fewer channels, or list the words"
            )));
        }
        Ok(Self {
            origin: vec![0.0; features + 1],
            factor: StreamingQr::new(features + 2),
            rows: 0,
            standardise: true,
        })
    }

    /// Whether features are scaled to variance 1 before the penalty applies. By default they are.
    ///
    /// The paper leaves them as they are, which holds back long words, as their values are small.
    #[must_use]
    pub fn standardise(self, standardise: bool) -> Self {
        Self { standardise, ..self }
    }

    /// The number of rows so far.
    pub fn rows(&self) -> u64 {
        self.rows
    }

    /// Adds a row. A refused row changes nothing.
    pub fn push(&mut self, features: &[f64], target: f64) -> Result<()> {
        self.check_width(features.len())?;
        let row = || features.iter().copied().chain(once(target));
        // Sums of squares must stay finite.
        if let Some(value) = row().find(|value| value.is_nan() || value.abs() > 1e140) {
            return Err(Error::input(format!(
                "features and targets must be finite and below 1e140, got {value:e}; rescale the data"
            )));
        }
        if self.rows == 0 {
            self.origin = row().collect();
        }
        let shifted = row().zip(&self.origin).map(|(value, origin)| value - origin);
        self.factor.push(0, once(1.0).chain(shifted));
        self.rows += 1;
        Ok(())
    }

    /// The coefficients that minimise half the mean squared error plus `penalty`.
    ///
    /// Constant features get the coefficient 0.
    pub fn solve(&self, penalty: Penalty) -> Result<Linear> {
        Ok(self.solve_each(&[penalty])?.remove(0))
    }

    /// One solution for each penalty. It is quickest with `alpha` falling from one to the next.
    pub fn solve_each(&self, penalties: &[Penalty]) -> Result<Vec<Linear>> {
        penalties.iter().try_for_each(|penalty| penalty.check())?;
        self.standardised()?.solve_each(penalties)
    }

    /// How well `solution`, which may come from other rows, fits these.
    pub fn score(&self, solution: &Linear) -> Result<Score> {
        self.check_width(solution.coefficients.len())?;
        self.check_not_empty()?;
        let (rows, features) = (self.rows as f64, solution.coefficients.len());
        let weights = |constant, coefficients: &[f64], target| {
            [&[constant], coefficients, &[target]].concat()
        };
        let offset = solution.value(&self.origin[..features]) - self.origin[features];
        let residual = weights(offset, &solution.coefficients, -1.0);
        let error = self.factor.inner_product(&residual, &residual);

        let none = vec![0.0; features];
        let mean =
            self.factor.inner_product(&weights(1.0, &none, 0.0), &weights(0.0, &none, 1.0)) / rows;
        let deviation = weights(-mean, &none, 1.0);
        let spread = self.factor.inner_product(&deviation, &deviation);
        let r2 = (spread > 0.0).then(|| 1.0 - error / spread);
        Ok(Score { rows: self.rows, r2, rmse: (error / rows).sqrt() })
    }

    /// Adds the rows of `other`, which has the same features. Both have rows.
    pub(crate) fn merge(&mut self, mut other: Self) {
        let (first, rest) = other.factor.upper().split_first().expect("there is a column of ones");
        let shifts = other.origin.iter().zip(&self.origin).map(|(other, own)| other - own);
        let shifted = first[1..].iter().zip(shifts).map(|(entry, shift)| entry + first[0] * shift);
        self.factor.push(0, once(first[0]).chain(shifted));
        for (j, row) in rest.iter().enumerate() {
            self.factor.push(j + 1, row.iter().copied());
        }
        self.rows += other.rows;
    }

    pub(crate) fn standardised(&self) -> Result<Standardised> {
        self.check_not_empty()?;
        let mut factor = self.factor.clone();
        // Eliminating the column of ones has centred the rest.
        let (first, centred) = factor.upper().split_first().expect("there is a column of ones");
        let means =
            first[1..].iter().zip(&self.origin).map(|(sum, origin)| origin + sum / first[0]);
        let means: Vec<_> = means.collect();
        let root = (self.rows as f64).sqrt();
        let spread = |j: usize| {
            let spread = (0..=j).map(|i| centred[i][j - i].powi(2)).sum::<f64>().sqrt() / root;
            if spread > CONSTANT * means[j].abs() { spread } else { 0.0 }
        };
        let spreads = (0..means.len() - 1).map(spread);
        let scale = |spread: f64| if self.standardise { spread } else { f64::from(spread > 0.0) };
        let scales: Vec<_> = spreads.map(scale).collect();
        let scaled = |(i, row): (usize, &Vec<f64>)| {
            let scales = scales[i..].iter().chain(&[1.0]);
            row.iter().zip(scales).map(|(&entry, &scale)| unscaled(entry / root, scale)).collect()
        };
        Ok(Standardised { upper: centred.iter().enumerate().map(scaled).collect(), means, scales })
    }

    fn check_width(&self, received: usize) -> Result<()> {
        match self.origin.len() - 1 {
            expected if expected == received => Ok(()),
            expected => Err(Error::input(format!("expected {expected} features, got {received}"))),
        }
    }

    fn check_not_empty(&self) -> Result<()> {
        if self.rows == 0 { Err(Error::input("the regression has no rows")) } else { Ok(()) }
    }
}

/// A regression whose features are centred and scaled, and whose target is centred.
pub(crate) struct Standardised {
    /// Its triangular factor, divided by the root of the number of rows.
    upper: Vec<Vec<f64>>,
    /// Of the features, then of the target.
    means: Vec<f64>,
    /// What each feature was divided by: its standard deviation, or 1. It is 0 for a constant one.
    pub scales: Vec<f64>,
}

impl Standardised {
    pub fn solve_each(&self, penalties: &[Penalty]) -> Result<Vec<Linear>> {
        let (mut net, mut ridge) = (None, None);
        let solve = |&Penalty { alpha, l1_ratio }: &Penalty| {
            let weights = if alpha * l1_ratio > 0.0 {
                let net = net.get_or_insert_with(|| ElasticNet::new(&self.upper));
                net.solve(alpha * l1_ratio, alpha * (1.0 - l1_ratio))?
            } else if alpha.sqrt() > COLLINEAR {
                ridge.get_or_insert_with(|| Ridge::new(&self.upper)).solve(alpha)
            } else {
                StreamingQr::from_upper(self.upper.clone()).solve(COLLINEAR)
            };
            let coefficients: Vec<_> = weights
                .iter()
                .zip(&self.scales)
                .map(|(&weight, &scale)| unscaled(weight, scale))
                .collect();
            let intercept = self.means[weights.len()] - dot(&coefficients, &self.means);
            if !intercept.is_finite() {
                return Err(Error::computation("the coefficients overflow; rescale the data"));
            }
            Ok(Linear { intercept, coefficients })
        };
        penalties.iter().map(solve).collect()
    }

    /// The standard deviation of the target.
    pub fn target_spread(&self) -> f64 {
        self.upper.iter().map(|row| row[row.len() - 1].powi(2)).sum::<f64>().sqrt()
    }
}

/// `value / scale`, or 0 for a constant feature.
fn unscaled(value: f64, scale: f64) -> f64 {
    if scale == 0.0 { 0.0 } else { value / scale }
}
