//! Turns the exact forms of efmsig into straight-line Rust and C.
