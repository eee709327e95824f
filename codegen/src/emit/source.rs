//! Tokens as a source file.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::is_plain;
use crate::Error;

/// Formats items as a file. Tokens that are no valid file are left for the compiler to report.
pub fn format(items: TokenStream) -> String {
    syn::parse2(items.clone())
        .map_or_else(|_| items.to_string(), |file| prettyplease::unparse(&file))
}

/// `name` as an identifier, unless it is a keyword or is not plain.
pub(crate) fn rust_name(name: &str) -> Result<Ident, Error> {
    let ident = syn::parse_str::<Ident>(name).ok().filter(|ident| ident == name && is_plain(name));
    ident.ok_or_else(|| Error::Name(name.into()))
}

/// A Rust file that declares the public unit struct `name`, followed by its `items`.
///
/// It has no inner attributes, so it serves both as a module and for `include!`.
pub fn rust_file(
    name: &str,
    summary: &str,
    items: impl FnOnce(&Ident) -> TokenStream,
) -> Result<String, Error> {
    let ident = rust_name(name)?;
    let (summary, items) = (std::format!(" {summary}"), items(&ident));
    Ok(format(quote! {
        #[doc = #summary]
        #[derive(Clone, Copy, Debug, Default)]
        pub struct #ident;
        #items
    }))
}
