//! What a user would try first, which the report sets beside the model.

use efmsig_transform::Result;

use super::skill::score;
use crate::data::{DataRow, Target};
use crate::solvers::{Linear, Penalty, Regression, Score};
use crate::statistics::mean;
use crate::tuning::TrainingSet;

/// Enough to tell apart columns that are the same.
const PENALTY: Penalty = Penalty::ridge(1e-6);

pub(super) struct Baseline {
    rule: BaselineRule,
    /// Its score under cross-validation.
    pub validation: Score,
}

enum BaselineRule {
    /// For a forecast.
    LastValue,
    /// On the last known value of each column. Before its first, a column is at its mean.
    LinearRegression { linear: Linear, means: Vec<f64> },
}

impl Baseline {
    pub fn new(set: &TrainingSet, is_forecast: bool) -> Result<Self> {
        if !is_forecast {
            return Self::linear_regression(set);
        }
        let predictions: Vec<f64> = set.targets().map(|target| target.last_known).collect();
        Ok(Self { rule: BaselineRule::LastValue, validation: score(set, &predictions) })
    }

    fn linear_regression(set: &TrainingSet) -> Result<Self> {
        let means = set.columns.iter().map(|column| mean(column.iter().copied()));
        let means: Vec<f64> = means.map(|mean| if mean.is_finite() { mean } else { 0.0 }).collect();
        let mut filled = set.columns.clone();
        for (column, &mean) in filled.iter_mut().zip(&means) {
            for stretch in &set.stretches {
                let mut known = mean;
                for value in &mut column[stretch.clone()] {
                    known = if value.is_nan() { known } else { *value };
                    *value = known;
                }
            }
        }
        let features =
            |at: usize| Vec::from_iter(filled.iter().map(|column| column[set.examples[at].row]));
        let mut regressions = vec![Regression::new(means.len())?; set.folds.len()];
        for (regression, fold) in regressions.iter_mut().zip(&set.folds) {
            for at in fold.clone() {
                regression.push(&features(at), set.examples[at].target.value)?;
            }
        }
        let solve_without = |left_out: Option<usize>| {
            let others = (0..regressions.len()).filter(|&fold| Some(fold) != left_out);
            let mut others = others.map(|fold| regressions[fold].clone());
            let mut all = others.next().expect("there are two folds");
            others.for_each(|other| all.merge(other));
            all.solve(PENALTY)
        };
        let mut predictions = Vec::new();
        for (index, fold) in set.folds.iter().enumerate() {
            let linear = solve_without(Some(index))?;
            predictions.extend(fold.clone().map(|at| linear.value(&features(at))));
        }
        let rule = BaselineRule::LinearRegression { linear: solve_without(None)?, means };
        Ok(Self { rule, validation: score(set, &predictions) })
    }

    pub fn predict(&self, row: &DataRow, target: Target) -> f64 {
        let BaselineRule::LinearRegression { linear, means } = &self.rule else {
            return target.last_known;
        };
        let term = |(column, coefficient): (usize, &f64)| {
            let mut latest = [row.values[column], row.known[column]].into_iter();
            latest.find(|value| !value.is_nan()).unwrap_or(means[column]) * coefficient
        };
        linear.intercept + linear.coefficients.iter().enumerate().map(term).sum::<f64>()
    }
}
