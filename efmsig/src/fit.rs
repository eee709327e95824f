//! Fitting a linear functional of the signature to a target, and predicting with it.
//!
//! [`Search`] finds its own model, an [`Ensemble`]. [`Fit`] is given the words, and goes from
//! observations to a [`Model`], choosing the rates and the penalty on later data
//! than it fits on. [`Regression`] is the solver beneath it, for features of your own.
//!
//! ```
//! use efmsig::Channel;
//! use efmsig::fit::{Fit, Sample};
//!
//! // The target is the square of a fading sum of the input's increments.
//! let inputs: Vec<f64> = (0..500).map(|k| f64::from(k * k % 101)).collect();
//! let mut sum = 0.0;
//! let targets: Vec<f64> = (0..500_usize)
//!     .map(|k| {
//!         sum = 0.5 * sum + inputs[k] - inputs[k.saturating_sub(1)];
//!         sum * sum
//!     })
//!     .collect();
//! let samples = (0..500).map(|k| Sample::new(k as f64, &inputs[k..=k]).target(targets[k]));
//!
//! let (model, report) = Fit::new(&[Channel::default()], 2).run(samples)?;
//! assert!(report.scores.held_out.unwrap().r2.unwrap() > 0.999);
//!
//! let mut tracker = model.begin();
//! for input in &inputs {
//!     tracker.push(1.0, &[*input])?;
//! }
//! assert!((model.predict(&tracker)? / targets[499] - 1.0).abs() < 0.01);
//! # Ok::<(), efmsig::Error>(())
//! ```

pub use efmsig_fit::{
    Baseline, Driver, Ensemble, Findings, Fit, Labels, Linear, Method, Model, Penalty, Prediction,
    Predictor, Regression, Report, Sample, Score, Scores, Search, Term,
};
