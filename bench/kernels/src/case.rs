//! A measured call of the public API. Building the transform is part of the time.

use std::hint::black_box;
use std::path::PathBuf;

use efmsig::{GradientBuffers, Path, Simd, Transform};
use serde::Deserialize;

use crate::work::{Result, Work};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Measured {
    /// The final value of each path, into a new array.
    Signature,
    /// Every step's value of one path, into a new array.
    Stream,
    /// The same, into an array that is used again.
    StreamInto,
    /// Only fills that array with a constant.
    Fill,
    /// One path, a push at a time.
    Push,
    /// The final value of each path, and with those as the cotangent the gradients in the samples
    /// and in the rates as they were given.
    Train,
    /// The same for every step's value.
    TrainStream,
}

#[derive(Deserialize)]
pub struct Case {
    call: Measured,
    /// Raw `f64` of shape `(paths, samples, letters)`. There is no time letter.
    values: PathBuf,
    /// Raw `f64` of shape `(samples)` or `(paths, samples)`. Without, the path lasts 1.
    times: Option<PathBuf>,
    samples: usize,
    letters: usize,
    depth: usize,
    rates: Vec<f64>,
    threads: usize,
    /// How many of its samples each path has; by default, all.
    lengths: Option<Vec<usize>>,
    /// Raw `f64` with a state for each path.
    starts: Option<PathBuf>,
    words: Option<Vec<Vec<usize>>>,
    simd: Option<String>,
}

struct Inputs {
    values: Vec<f64>,
    times: Option<Vec<f64>>,
    starts: Option<Vec<f64>>,
}

fn read(file: &PathBuf) -> Result<Vec<f64>> {
    Ok(bytemuck::pod_collect_to_vec(&std::fs::read(file)?))
}

impl Case {
    fn transform(&self) -> Result<Transform> {
        let mut builder = Transform::builder(self.letters, self.depth).time_letter(false);
        if let Some(name) = &self.simd {
            builder = builder.simd(
                Simd::available()
                    .into_iter()
                    .find(|simd| simd.to_string() == *name)
                    .ok_or("unknown SIMD level")?,
            );
        }
        if let Some(words) = &self.words {
            builder = builder.words(words);
        }
        Ok(builder.rates(&self.rates).threads(self.threads).build()?)
    }

    /// The result of the call, or nothing if that is in `reused`.
    fn run(&self, inputs: &Inputs, reused: &mut Vec<f64>) -> Result<Vec<f64>> {
        let (values, times) = (&inputs.values, inputs.times.as_deref());
        let (transform, step) = (self.transform()?, 1.0 / (self.samples - 1) as f64);
        let mut clocks = times.map(|times| times.chunks(self.samples).cycle());
        let mut starts = inputs.starts.as_ref().map(|starts| starts.chunks(transform.len()));
        let mut paths = Vec::new();
        for (index, values) in values.chunks(self.samples * self.letters).enumerate() {
            let samples = self.lengths.as_ref().map_or(self.samples, |lengths| lengths[index]);
            let path = Path::new(&values[..samples * self.letters], self.letters).step(step);
            let times = clocks.as_mut().and_then(Iterator::next);
            let path = times.map_or(path, |times| path.times(&times[..samples]));
            let start = starts.as_mut().and_then(Iterator::next);
            paths.push(start.map_or(path, |start| path.start(start)));
        }
        match self.call {
            Measured::Signature => {
                let mut out = vec![0.0; paths.len() * transform.len()];
                transform.signatures_into(&paths, &mut out)?;
                return Ok(out);
            }
            Measured::Train | Measured::TrainStream => {
                let (mut d_values, mut d_rates) = (vec![0.0; values.len()], self.rates.clone());
                let out = GradientBuffers::new().values(&mut d_values).rates(&mut d_rates);
                if let Measured::Train = self.call {
                    let mut signatures = vec![0.0; paths.len() * transform.len()];
                    transform.signatures_into(&paths, &mut signatures)?;
                    transform.signatures_vjp_into(&paths, &signatures, out)?;
                } else {
                    transform.streams_vjp_into(&paths, &transform.stream(paths[0])?, out)?;
                }
                return Ok(d_values);
            }
            Measured::Stream => return Ok(transform.stream(paths[0])?),
            Measured::StreamInto => {
                reused.resize(self.samples * transform.len(), 1.0);
                transform.streams_into(&paths, reused)?;
            }
            Measured::Fill => {
                reused.resize(self.samples * transform.len(), 1.0);
                reused.fill(black_box(0.1));
            }
            Measured::Push => {
                // The samples serve as increments, so that nothing but the push is timed.
                let mut stream = transform.begin();
                for (sample, increments) in values.chunks_exact(self.letters).enumerate().skip(1) {
                    stream.push(
                        times.map_or(step, |times| times[sample] - times[sample - 1]),
                        increments,
                    )?;
                }
                return Ok(stream.values().to_vec());
            }
        }
        Ok(Vec::new())
    }

    fn inputs(&self) -> Result<Inputs> {
        let [times, starts] =
            [&self.times, &self.starts].map(|file| file.as_ref().map(read).transpose());
        Ok(Inputs { values: read(&self.values)?, times: times?, starts: starts? })
    }

    pub fn values(&self) -> Result<Vec<f64>> {
        self.run(&self.inputs()?, &mut Vec::new())
    }

    pub fn work(self) -> Result<Work> {
        let (inputs, mut reused) = (self.inputs()?, Vec::new());
        Ok(Box::new(move || {
            black_box(self.run(&inputs, black_box(&mut reused))?);
            Ok(())
        }))
    }
}
