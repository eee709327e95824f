//! The paths that a model's letters take through the kept rows.

use std::ops::Range;

use efmsig_runtime::path_of_steps;
use efmsig_transform::{Channel, Path};

use super::KeptRows;
use crate::ensemble::Input;

/// One path for each stretch, with all their steps in one list.
pub(crate) struct LetterPaths {
    /// The number of letters other than time.
    dim: usize,
    /// 1, or 2 if a letter lags: it catches up in a second step, of no duration.
    steps_per_row: usize,
    increments: Vec<f64>,
    durations: Vec<f64>,
    /// The steps of each stretch.
    stretches: Vec<Range<usize>>,
    /// The sample at which each row ends. A path has one sample more than it has steps.
    samples: Vec<usize>,
}

impl LetterPaths {
    pub fn new(kept: &KeptRows, inputs: &[Input]) -> Self {
        Self::altered(kept, inputs, &kept.stretches, &|input| kept.values(input))
    }

    /// The paths if the rows were cut into these `stretches`, which cover them in order, and the column
    /// of each input had the values that `values_of` gives.
    pub fn altered<'a>(
        kept: &KeptRows,
        inputs: &[Input],
        stretches: &[Range<usize>],
        values_of: &dyn Fn(&Input) -> &'a [f64],
    ) -> Self {
        let channels: Vec<Channel> = inputs.iter().map(|input| input.channel).collect();
        let dim = Channel::dim(&channels);
        let steps_per_row = 1 + usize::from(channels.iter().any(|channel| channel.lead_lag));
        let (mut increments, mut letter) = (vec![0.0; kept.rows() * steps_per_row * dim], 0);
        for input in inputs {
            let letters = Channel::dim(&[input.channel]);
            let rows = increments.chunks_exact_mut(steps_per_row * dim);
            for (row, [first, second]) in rows.zip(kept.steps(input, values_of(input), stretches)) {
                row[letter] = first;
                match input.channel.lead_lag {
                    true => row[dim + letter + 1] = first,
                    false if letters == 2 => row[letter + 1] = second,
                    false => {}
                }
            }
            letter += letters;
        }
        let (mut durations, mut samples) = (Vec::new(), Vec::new());
        for (index, stretch) in stretches.iter().enumerate() {
            for row in stretch.clone() {
                durations.extend(&[kept.duration(stretch, row), 0.0][..steps_per_row]);
                samples.push(durations.len() + index);
            }
        }
        let steps = |rows: &Range<usize>| rows.start * steps_per_row..rows.end * steps_per_row;
        let stretches = stretches.iter().map(steps).collect();
        Self { dim, steps_per_row, increments, durations, stretches, samples }
    }

    /// The path of each stretch.
    pub fn paths(&self) -> Vec<Path<'_>> {
        let path = |steps: &Range<usize>| {
            let increments = &self.increments[steps.start * self.dim..steps.end * self.dim];
            path_of_steps(increments, self.dim, &self.durations[steps.clone()])
        };
        self.stretches.iter().map(path).collect()
    }

    /// The number of samples in all paths.
    pub fn samples(&self) -> usize {
        self.samples.len() * self.steps_per_row + self.stretches.len()
    }

    /// The sample at which a row ends.
    pub fn sample_of(&self, row: usize) -> usize {
        self.samples[row]
    }
}
