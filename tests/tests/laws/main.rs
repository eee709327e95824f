//! Expectations, forecasts, characteristic functions, simulation, rough steps and logarithms.

mod charfn;
mod density;
mod graphs;
mod kernels;
mod logarithm;
mod moments;
mod parametric;
mod rough;
mod simulation;
mod support;
