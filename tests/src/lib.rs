//! Checks that span the crates of efmsig.
