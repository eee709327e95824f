//! The procedural macros of efmsig. Use them through `efmsig`, which documents them.
//!
//! Each macro parses a [`Request`](request::Request), validates its fields, and calls codegen.

mod kernel;
mod request;
mod value;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn kernel(input: TokenStream) -> TokenStream {
    request::expand(input.into(), kernel::items, kernel::stub).into()
}
