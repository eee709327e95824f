//! Translates portable Rust to C99, in one walk over syn's tree.
//!
//! The Rust compiler has checked the code. So types are worked out only as far as C needs them: to
//! declare a variable, to choose between `.` and `->`, and to refuse what would mean something else.

mod expressions;
mod items;
mod statements;
mod translator;
mod types;

pub(super) use translator::Translator;
