//! Tokens as a source file.

use proc_macro2::TokenStream;

/// Formats items as a file. Tokens that are no valid file are left for the compiler to report.
pub fn format(items: TokenStream) -> String {
    syn::parse2(items.clone())
        .map_or_else(|_| items.to_string(), |file| prettyplease::unparse(&file))
}
