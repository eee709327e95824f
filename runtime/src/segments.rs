//! A checked path as its straight segments, for work that takes them apart.

use crate::{Error, Path, Plan};

/// A copy of a path.
pub struct Segments {
    /// One per sample, from 0 if the path has only a step.
    pub times: Vec<f64>,
    /// Whether the path had only a step, so that those times have been rounded.
    pub is_grid: bool,
    /// One per step.
    pub durations: Vec<f64>,
    /// A row per step.
    pub increments: Vec<f64>,
    /// The path's own start.
    pub start: Option<Vec<f64>>,
}

impl Segments {
    /// Checks `path`, which is made of samples, as the executors do.
    pub fn of(plan: &Plan, path: &Path<'_>) -> Result<Self, Error> {
        let checked =
            plan.checked(std::slice::from_ref(path), true).next().expect("there is a path")?;
        let (values, step) = (checked.values, checked.even.unwrap_or(0.0));
        let increments: Vec<f64> =
            values.iter().zip(&values[checked.dim..]).map(|(from, to)| to - from).collect();
        Error::Overflow.unless_finite(&increments)?;
        let (times, durations) = match checked.times {
            Some(times) => {
                (times.to_vec(), times.windows(2).map(|pair| pair[1] - pair[0]).collect())
            }
            None => (
                (0..=checked.steps).map(|at| at as f64 * step).collect(),
                vec![step; checked.steps],
            ),
        };
        let start = checked.start.filter(|_| path.has_start()).map(<[f64]>::to_vec);
        Ok(Self { times, is_grid: checked.times.is_none(), durations, increments, start })
    }
}
