//! A fit on words that the user gives. It chooses only the rates and the penalty, by a grid search
//! on the last quarter of the training rows, and makes a model of one member.

mod brownian;
mod fit;
mod grid_search;
mod model;
mod options;
mod rates;

pub use model::{Model, as_given_words};
pub use options::{Fit, Method};
