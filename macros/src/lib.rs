//! The procedural macros of efmsig. Use them through `efmsig`, which documents them.
//!
//! Each macro parses a call, validates its fields, and calls codegen.

mod call;
mod formula;
mod kernel;
mod law;
mod value;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), kernel::items, kernel::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn expected_kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), law::expected, law::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn ou_kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), law::ou, law::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn functional_kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), law::functional, law::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn riccati_kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), law::riccati, law::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn log_kernel(input: TokenStream) -> TokenStream {
    call::expand(input.into(), law::log, law::stub).into()
}

#[expect(missing_docs, reason = "documented where efmsig re-exports it, so that examples run")]
#[proc_macro]
pub fn formula(input: TokenStream) -> TokenStream {
    formula::expand(input.into()).into()
}
