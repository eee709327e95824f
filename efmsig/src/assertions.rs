//! The assertions for users' tests.

/// Proves the compiled code of a kernel equal to its derivation, or panics.
///
/// The kernel is a type that one of the kernel macros declared. Its code runs with a symbol for
/// every input, so each comparison is an identity. A failure names the routine and the first word
/// that differs, with both formulas and their difference.
///
/// ```
/// efmsig::kernel!(Walk { dim: 1, depth: 3 });
///
/// efmsig::assert_kernel!(Walk);
/// ```
#[macro_export]
macro_rules! assert_kernel {
    ($kernel:ty $(,)?) => {
        $crate::__assertions::assert_kernel::<$kernel>(::core::stringify!($kernel))
    };
}
