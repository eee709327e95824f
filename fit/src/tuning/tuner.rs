//! Moves the hyperparameters of one model down the gradient of its cross-validated loss.

use super::cross_validation::RidgeProblem;
use super::hyperparameters::LOG_PENALTY;
use super::{
    Calibration, Hyperparameters, LetterPaths, LogPenalties, ModelEvaluator, Parametrisation,
};
use crate::ensemble::Link;
use crate::solvers::bfgs::{self, KeepGoing, Objective, ParameterRange};

/// How far a group of letters may move the logarithm of its words' penalty.
const GROUP_PENALTY_LIMIT: f64 = 6.0;

/// A model's words and data, and the rules for tuning it.
pub(crate) struct Tuner {
    pub words: Parametrisation,
    pub paths: LetterPaths,
    pub link: Link,
    /// For each group, a least logarithm of its rate, where that is above the evaluator's.
    pub slowest: Vec<f64>,
    /// Whether all words have the common penalty alone.
    pub has_one_penalty: bool,
    /// The loss gains this times the square of each group's term in the penalty, which is a prior
    /// that all letters are penalised alike.
    pub shrinkage: f64,
    /// See [`Objective::most_tries`].
    pub most_tries: usize,
}

/// How a model did under cross-validation.
#[derive(Clone)]
pub(crate) struct Validated {
    /// The logarithm of the mean squared error, plus the term of [`Tuner::shrinkage`].
    pub loss: f64,
    pub calibration: Calibration,
    /// One for each example, by the folds that it is not in.
    pub predictions: Vec<f64>,
}

impl Tuner {
    /// Moves `point` downhill for as long as `keep_going` says, and tells how the model does there.
    /// `None` if it overflows at the start.
    pub fn tune(
        &self,
        evaluator: &mut ModelEvaluator<'_>,
        point: &mut Hyperparameters,
        keep_going: KeepGoing<'_>,
    ) -> Option<Validated> {
        let groups = point.log_rates.len();
        let (mut flat, ranges) = (point.flatten(), self.ranges(evaluator, groups).flatten());
        let mut loss = ValidationLoss { tuner: self, evaluator, groups, latest: None, best: None };
        bfgs::minimise(&mut loss, &mut flat, &ranges, keep_going)?;
        *point = Hyperparameters::from_flat(&flat, groups);
        loss.best
    }

    fn ranges(
        &self,
        evaluator: &ModelEvaluator<'_>,
        groups: usize,
    ) -> Hyperparameters<ParameterRange> {
        let range = |low, high, step| ParameterRange { low, high, step };
        let (rates, free) = (evaluator.log_rate_range, f64::from(!self.has_one_penalty));
        let of_group = range(-GROUP_PENALTY_LIMIT * free, GROUP_PENALTY_LIMIT * free, 0.7);
        Hyperparameters {
            log_rates: self
                .slowest
                .iter()
                .map(|&own| range(rates.clamp(own), rates.high, 0.7))
                .collect(),
            log_penalties: LogPenalties {
                groups: vec![of_group; groups],
                common: range(LOG_PENALTY.low, 2.0, 2.0),
                per_degree: range(-2.0 * free, 8.0 * free, 1.5),
            },
        }
    }
}

/// [`Validated::loss`] as a function of the flattened hyperparameters.
struct ValidationLoss<'a, 'set> {
    tuner: &'a Tuner,
    evaluator: &'a mut ModelEvaluator<'set>,
    groups: usize,
    latest: Option<Evaluation<'a>>,
    best: Option<Validated>,
}

/// What the gradient needs of a value.
struct Evaluation<'a> {
    problem: RidgeProblem<'a>,
    error: f64,
}

impl Objective for ValidationLoss<'_, '_> {
    fn most_tries(&self) -> usize {
        self.tuner.most_tries
    }

    fn value(&mut self, flat: &[f64]) -> Option<f64> {
        let (tuner, point) = (self.tuner, Hyperparameters::from_flat(flat, self.groups));
        let problem = RidgeProblem {
            paths: &tuner.paths,
            transform: tuner.words.transform(&point).ok()?,
            link: tuner.link,
            penalties: tuner.words.penalties(&point),
        };
        let outcome = self.evaluator.run(&problem)?;
        let error = outcome.mean_squared_error;
        let squares: f64 = point.log_penalties.groups.iter().map(|term| term * term).sum();
        let loss = error.max(f64::MIN_POSITIVE).ln() + tuner.shrinkage * squares;
        if self.best.as_ref().is_none_or(|best| loss < best.loss) {
            let predictions = self.evaluator.predictions().to_vec();
            self.best = Some(Validated { loss, calibration: outcome.calibration, predictions });
        }
        self.latest = Some(Evaluation { problem, error });
        Some(loss)
    }

    fn gradient(&mut self, flat: &[f64]) -> Option<Vec<f64>> {
        let Evaluation { problem, error } = self.latest.take()?;
        let (tuner, point) = (self.tuner, Hyperparameters::from_flat(flat, self.groups));
        let of_error = self.evaluator.gradient(&problem)?;
        let mut gradient =
            tuner.words.gradient_of_log(&point, problem.transform.rates(), error, of_error);
        let terms = gradient.log_penalties.groups.iter_mut().zip(&point.log_penalties.groups);
        terms.for_each(|(slope, term)| *slope += 2.0 * tuner.shrinkage * term);
        Some(gradient.flatten()).filter(|flat| flat.iter().all(|slope| slope.is_finite()))
    }
}

#[cfg(test)]
mod tests {
    use efmsig_transform::{Channel, Role, Start, Transform};

    use super::*;
    use crate::data::{Dataset, Replay, Sample, TimeSplit};
    use crate::ensemble::Input;
    use crate::tuning::{KeptRows, TrainingSet};

    #[test]
    fn the_gradient_is_that_of_the_error() {
        let rows: Vec<[f64; 2]> =
            (0..200).map(f64::from).map(|k| [(k * k).sin(), (0.3 * k).cos()]).collect();
        let samples = rows.iter().zip(0..).map(|(row, k): (_, u32)| {
            Sample::new(f64::from(k + k / 5), row)
                .target(3.0 + row[0] * row[1] + f64::from(k).sin())
        });
        let split = TimeSplit { burn_in: 4.0, held_out_start: 220.0 };
        let replay: &mut Replay = &mut |visit| samples.clone().try_for_each(visit);
        let kept = KeptRows::read(&mut Dataset::new(replay, split), 500, Some(1.0)).unwrap();
        let set = TrainingSet::new(&kept, 0, 4.0).unwrap();
        let channels = [Channel::default().role(Role::Level), Channel::default().lead_lag()];
        let inputs = [0, 1].map(|column| Input::plain(Some(column), channels[column]));
        let transform = Transform::builder(3, 2).rates(&[1.0]).start(Start::Flat).build().unwrap();
        let point = [-1.0, 0.5, -2.0, 0.3, -0.4, 0.2, -3.0, 1.0];
        for (link, left_out) in
            [(Link::Plain, None), (Link::Root { origin: 0.5, unit: 4.0 }, Some(2))]
        {
            let tuner = &Tuner {
                words: Parametrisation::new(transform.clone(), vec![0, 1, 2, 2]),
                paths: LetterPaths::new(&set, &inputs),
                link,
                slowest: vec![f64::NEG_INFINITY; 3],
                has_one_penalty: false,
                shrinkage: 0.01,
                most_tries: 3,
            };
            let evaluator = &mut ModelEvaluator::new(&set, left_out);
            let mut loss = ValidationLoss { tuner, evaluator, groups: 3, latest: None, best: None };
            loss.value(&point).unwrap();
            for (axis, slope) in loss.gradient(&point).unwrap().into_iter().enumerate() {
                let [up, down] = [1e-5, -1e-5].map(|by| {
                    let mut moved = point;
                    moved[axis] += by;
                    loss.value(&moved).unwrap()
                });
                assert!(
                    (slope - (up - down) / 2e-5).abs() < 1e-7,
                    "{link:?}, axis {axis}: {slope}"
                );
            }
        }
    }
}
