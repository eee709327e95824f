//! The step kernels and their executors, against the exact engine and high-precision values.

mod accuracy;
mod bad_input;
mod c_output;
mod compiled;
mod declared;
mod feed;
mod graphs;
mod invariants;
mod oracle;
mod planned;
mod proved;
mod reference;
mod resources;
mod support;
