//! The procedural macros of efmsig.
