//! The `efmsig` command line.

fn main() {}
