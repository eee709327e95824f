//! The language of typed expressions, definitions and identities, which `docs/exact.md` describes.
//!
//! | File | Job |
//! |---|---|
//! | `scope` | The definitions so far, and what a name means at a place in the text |
//! | `arithmetic` | The value of an expression |
//! | `call` | The arguments of a function, each checked where it stands |
//! | `algebra`, `derivations`, `calculus` | The functions |
//! | `functions` | Finding a function by its name |
//! | `statements` | Running a text |
//! | `entry`, `from_str` | The methods of `Request` that take text, and `FromStr` |
//! | `assertion` | Identities in users' tests |
//!
//! The values of symbols go in at the leaves, before anything is derived. So a function such as
//! `diff`, which needs a symbol as a variable, evaluates its argument in a scope where that symbol
//! has no value. A definition keeps its syntax, and is evaluated once for each such scope.

mod algebra;
mod arithmetic;
mod assertion;
mod calculus;
mod call;
mod derivations;
mod entry;
mod from_str;
mod functions;
mod scope;
mod statements;

pub use assertion::{Assertion, Side, ToSide};
pub use entry::Comparison;
