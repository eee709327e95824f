//! The files of the crate `efmsig-generated`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{blocks, product_adjoints, steps};
use crate::Error;

/// A source file of that crate.
pub struct CodeletFile {
    /// Its name in `generated/src`.
    pub name: &'static str,
    /// Its contents.
    pub items: TokenStream,
}

/// Derives all codelets.
pub fn codelet_files() -> Result<Vec<CodeletFile>, Error> {
    let root = quote! {
        //! The codelets: small kernels, generated from the forms in `efmsig_engine::form`.
        //!
        //! Each is generic over the arithmetic and always inlined, so this crate holds no machine
        //! code. It is an implementation detail of `efmsig`, with no stable interface.
        #![allow(clippy::identity_op, clippy::needless_range_loop, clippy::too_many_arguments)]
        #[rustfmt::skip] pub mod block_adjoints;
        #[rustfmt::skip] pub mod blocks;
        #[rustfmt::skip] pub mod product_adjoints;
        #[rustfmt::skip] pub mod steps;
    };
    Ok(vec![
        CodeletFile { name: "lib.rs", items: root },
        CodeletFile { name: "block_adjoints.rs", items: blocks::adjoint_file()? },
        CodeletFile { name: "blocks.rs", items: blocks::file()? },
        CodeletFile { name: "product_adjoints.rs", items: product_adjoints::file()? },
        CodeletFile { name: "steps.rs", items: steps::file()? },
    ])
}
