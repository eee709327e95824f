//! The assertions for users' tests.

/// Asserts that two formulas or tensors are equal for all values of their symbols.
///
/// A side is text, as [`Request::evaluate`](crate::exact::Request::evaluate) reads it, or a value:
/// an integer, or a `Rational`, `Expr`, `Tensor`, `Lie` or `Value` of [`exact`](crate::exact). It is
/// only borrowed. A failure shows the first word at which the sides differ, both of its
/// coefficients, and the left one less the right one.
///
/// ```
/// use efmsig::assert_identity;
/// use efmsig::exact::{Expr, Tensor};
///
/// assert_identity!("moment([1], 4)", "3 * moment([1], 2)^2");
/// assert_identity!("linear(2*h)", "decay(linear(h), h) * linear(h)", depth = 4);
///
/// let level: Tensor<Expr> = "[1]".parse()?;
/// assert_identity!(level.shuffle(&level)?, "2*[1,1]", "the square of {level}");
/// # Ok::<(), efmsig::exact::Error>(())
/// ```
///
/// Settings may follow the sides, and then a message as for `assert_eq!`.
///
/// | Setting | Meaning |
/// |---|---|
/// | `depth = 4` | Series are derived to this depth, and longer words are not compared |
/// | `dim = 2`, `time_letter = false` | The letters of `linear()` and `expected()` |
/// | `at = "l0=1,h=1/4"` | Values for symbols, on both sides |
/// | `drift = "b1,b2"`, `covariance = "1,r,r,1"` | Those of the Brownian motion |
/// | `effort = 10` | So many times the default work budget |
#[macro_export]
macro_rules! assert_identity {
    (
        $left:expr, $right:expr $(, $setting:ident = $value:expr)*
        $(, $message:literal $(, $argument:expr)*)? $(,)?
    ) => {
        $crate::__assertions::Assertion::new($crate::exact::Request::new())
            $(.$setting($value))*
            .assert(
                &$crate::__assertions::ToSide::to_side(&$left),
                &$crate::__assertions::ToSide::to_side(&$right),
                ::core::option::Option::None
                    $(.or(::core::option::Option::Some(::core::format_args!($message $(, $argument)*))))?,
            )
    };
}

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
