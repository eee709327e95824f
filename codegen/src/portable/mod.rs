//! Portable Rust: code that is stated once, and written into generated files as Rust or as C99.
//!
//! It stands in ordinary source files, between a line that starts with `// Begin portable code` and
//! one that starts with `// End portable code`. So the compiler checks it, and the library can call
//! it. A [`Program`] collects such parts. Its Rust is their text, less what concerns serde, and its C
//! is a translation that keeps the comments.
//!
//! # The subset
//!
//! Anything else is refused with [`Error::NotPortable`](crate::Error::NotPortable).
//!
//! | | Allowed |
//! |---|---|
//! | Items | `const` numbers, `static` arrays, structs with named fields, enums whose variants have named fields or none, and free functions. Each is defined before it is used. `impl` blocks reach only the Rust. |
//! | Types | `f64`, `usize`, `u8`, `bool`, `Option<usize>`, those structs and enums, arrays, references, slices and `fn` pointers. The only generic parameters are lifetimes. |
//! | Statements | `let` of one name with a value, assignment, calls, `return`, `if`, `if let Some(name)`, `match` on an enum with no guards, `while`, and `for` over `a..b` or `a..=b`. |
//! | Expressions | Literals, `+ - * /`, comparisons of numbers, logic, fields, indices, `&x`, `&x[a..b]`, `*x`, calls, struct and array literals, `[0.0; N]`, `[false; N]`, `if` with one expression a branch, and `as` from an integer to `f64` or `usize`. |
//! | Of `f64` | `abs`, `sqrt`, `exp`, `ln`, `sin`, `cos`, `powf`, `mul_add`, `min`, `max`, `clamp`, `rem_euclid`, `is_nan`, `is_finite`, `f64::NAN`, `f64::INFINITY` and `std::f64::consts::TAU`. |
//! | Comments | `///` on items, fields and variants, and whole lines of `//` between statements. |
//!
//! Some rules come from C:
//!
//! - A slice is only a pointer there, so it has no `len`. Pass the count beside it.
//! - No name may shadow another, or be a word of C such as `double` or `log`. Fields may be the latter.
//! - An array may be assigned, but is passed only by reference, and none may be empty.
//! - A `match` yields a value only as the last expression of a function.
//! - C does not fix the order of operands, and reads the end of a `for` on every round. So a call
//!   that writes through a reference is a statement of its own, and a loop leaves its end alone.
//!   The translator does not check this rule.

mod c;
pub mod doubling;
mod program;
mod text;
mod word_sets;

pub use program::Program;
pub(crate) use text::push_lines;
pub use text::{check_rust_name, fill};
pub use word_sets::WordSets;
pub(crate) use word_sets::add_word_sets;
