//! A measured call of the public API. Building the transform is part of the time.

use std::hint::black_box;
use std::path::PathBuf;

use efmsig::{Path, Simd, Transform};
use serde::Deserialize;

use crate::{Result, Work};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Call {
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
}

#[derive(Deserialize)]
pub struct Case {
    call: Call,
    /// Raw `f64` of shape `(paths, samples, letters)`. There is no time letter.
    values: PathBuf,
    /// Raw `f64` of shape `(samples)` or `(paths, samples)`. Without, the path lasts 1.
    times: Option<PathBuf>,
    samples: usize,
    letters: usize,
    depth: usize,
    rates: Vec<f64>,
    threads: usize,
    loops: bool,
    simd: Option<String>,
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
        Ok(if self.loops { builder.__loops() } else { builder }
            .rates(&self.rates)
            .threads(self.threads)
            .build()?)
    }

    /// The result of the call, or nothing if that is in `reused`.
    fn run(
        &self,
        values: &[f64],
        times: Option<&[f64]>,
        reused: &mut Vec<f64>,
    ) -> Result<Vec<f64>> {
        let (transform, step) = (self.transform()?, 1.0 / (self.samples - 1) as f64);
        let mut clocks = times.map(|times| times.chunks(self.samples).cycle());
        let path = |values| match clocks.as_mut().and_then(Iterator::next) {
            Some(times) => Path::new(values, self.letters).times(times),
            None => Path::new(values, self.letters).step(step),
        };
        let paths: Vec<Path<'_>> = values.chunks(self.samples * self.letters).map(path).collect();
        match self.call {
            Call::Signature => {
                let mut out = vec![0.0; paths.len() * transform.len()];
                transform.signatures_into(&paths, &mut out)?;
                return Ok(out);
            }
            Call::Stream => return Ok(transform.stream(paths[0])?),
            Call::StreamInto => {
                reused.resize(self.samples * transform.len(), 1.0);
                transform.streams_into(&paths, reused)?;
            }
            Call::Fill => {
                reused.resize(self.samples * transform.len(), 1.0);
                reused.fill(black_box(0.1));
            }
            Call::Push => {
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

    fn inputs(&self) -> Result<(Vec<f64>, Option<Vec<f64>>)> {
        Ok((read(&self.values)?, self.times.as_ref().map(read).transpose()?))
    }

    pub fn values(&self) -> Result<Vec<f64>> {
        let (values, times) = self.inputs()?;
        self.run(&values, times.as_deref(), &mut Vec::new())
    }

    pub fn work(self) -> Result<Work> {
        let ((values, times), mut reused) = (self.inputs()?, Vec::new());
        Ok(Box::new(move || {
            black_box(self.run(&values, times.as_deref(), black_box(&mut reused))?);
            Ok(())
        }))
    }
}
