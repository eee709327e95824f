//! Checks that span the crates of efmsig. Here, the Rust programs of the manual run as doctests.

#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    struct Readme;

    #[doc = include_str!("../../docs/tutorial.md")]
    struct Tutorial;

    #[doc = include_str!("../../docs/exact.md")]
    struct Exact;

    #[doc = include_str!("../../docs/formulas.md")]
    struct Formulas;

    #[doc = include_str!("../../docs/kernels.md")]
    struct Kernels;

    #[doc = include_str!("../../docs/laws.md")]
    struct Laws;
}
