//! Gradients, against derivatives from the exact engine.

mod accuracy;
mod bad_input;
mod graphs;
mod oracle;
mod resources;
