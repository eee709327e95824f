//! The paths that a model's letters take through the training set.

use std::ops::Range;

use efmsig_runtime::path_of_steps;
use efmsig_transform::{Channel, Path};

use super::TrainingSet;
use crate::ensemble::Input;

/// One path for each stretch, with all their steps in one list.
pub(crate) struct LetterPaths {
    /// The number of letters other than time.
    dim: usize,
    /// 1, or 2 if a letter lags: it catches up in a second step, of no duration.
    steps_per_row: usize,
    increments: Vec<f64>,
    durations: Vec<f64>,
    stretches: Vec<Range<usize>>,
}

impl LetterPaths {
    pub fn new(set: &TrainingSet, inputs: &[Input]) -> Self {
        Self::with_values(set, inputs, &|input| set.values(input))
    }

    /// The paths if the column of each input had the values that `values_of` gives.
    pub fn with_values<'a>(
        set: &TrainingSet,
        inputs: &[Input],
        values_of: &dyn Fn(&Input) -> &'a [f64],
    ) -> Self {
        let channels: Vec<Channel> = inputs.iter().map(|input| input.channel).collect();
        let dim = Channel::dim(&channels);
        let steps_per_row = 1 + usize::from(channels.iter().any(|channel| channel.lead_lag));
        let (mut increments, mut letter) = (vec![0.0; set.rows() * steps_per_row * dim], 0);
        for input in inputs {
            let letters = Channel::dim(&[input.channel]);
            let rows = increments.chunks_exact_mut(steps_per_row * dim);
            for (row, [first, second]) in rows.zip(set.steps(input, values_of(input))) {
                row[letter] = first;
                match input.channel.lead_lag {
                    true => row[dim + letter + 1] = first,
                    false if letters == 2 => row[letter + 1] = second,
                    false => {}
                }
            }
            letter += letters;
        }
        let of_row = |&dt: &f64| [dt, 0.0].into_iter().take(steps_per_row);
        let durations = set.durations.iter().flat_map(of_row).collect();
        Self { dim, steps_per_row, increments, durations, stretches: set.stretches.clone() }
    }

    /// The path of each stretch. It starts at the stretch's first row, and so leaves out the step into
    /// that. Together the paths then have one sample for each step in the list.
    pub fn paths(&self) -> Vec<Path<'_>> {
        let path = |stretch: &Range<usize>| {
            let steps = stretch.start * self.steps_per_row + 1..stretch.end * self.steps_per_row;
            let increments = &self.increments[steps.start * self.dim..steps.end * self.dim];
            path_of_steps(increments, self.dim, &self.durations[steps])
        };
        self.stretches.iter().map(path).collect()
    }

    /// The number of samples in all paths.
    pub fn samples(&self) -> usize {
        self.durations.len()
    }

    /// The sample at which a row ends.
    pub fn sample_of(&self, row: usize) -> usize {
        (row + 1) * self.steps_per_row - 1
    }
}
