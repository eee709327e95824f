//! The sources of `efmsig-generated` are what the generator writes today.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use efmsig_codegen::{StepKernel, format};
use efmsig_engine::form::Step;
use quote::{format_ident, quote};

/// Letters, and the depths for each.
const SHAPES: [(usize, &[usize]); 6] = [
    (1, &[2, 3, 4]),
    (2, &[2, 3, 4, 5, 6, 10]),
    (3, &[2, 3, 4]),
    (4, &[2, 3, 4]),
    (5, &[5]),
    (8, &[4]),
];

const HEADER: &str = "// Written by scripts/regenerate. Do not edit.\n";

fn sources() -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    let (mut modules, mut arms) = (Vec::new(), Vec::new());
    for (letters, depth) in SHAPES
        .iter()
        .flat_map(|&(letters, depths)| depths.iter().map(move |&depth| (letters, depth)))
    {
        let kernel = StepKernel::new(Step::dense(letters, depth).unwrap()).unwrap();
        let (module, name) =
            (format_ident!("letters{letters}_depth{depth}"), format_ident!("Kernel"));
        let title = format!(" The step on all words over {letters} letters to depth {depth}.");
        let (summary, body) =
            (format!(" {}", kernel.summary()), kernel.body(&name, &quote!(runtime)));
        let file = quote! {
            #![doc = #title]
            #![doc = #summary]
            use efmsig_runtime as runtime;
            pub(crate) struct #name;
            #body
        };
        files.insert(format!("{module}.rs"), HEADER.to_owned() + &format(file));
        let [letters, depth] = [letters, depth].map(proc_macro2::Literal::usize_unsuffixed);
        arms.push(quote!((#letters, #depth) => Some(Box::new(#module::#name))));
        modules.push(module);
    }
    let root = quote! {
        //! Checked-in efmsig kernels for common shapes. Use them through `efmsig`.
        #(#[rustfmt::skip] mod #modules;)*
        /// The kernel for all words over `letters` letters to `depth`, if one is checked in.
        #[rustfmt::skip]
        pub fn find(letters: usize, depth: usize) -> Option<Box<dyn efmsig_runtime::Program>> {
            match (letters, depth) { #(#arms,)* _ => None }
        }
    };
    files.insert("lib.rs".into(), HEADER.to_owned() + &format(root));
    files
}

#[test]
fn checked_in_kernels_are_fresh() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../generated/src");
    let expected = sources();
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        (
            entry.file_name().into_string().unwrap(),
            fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n"),
        )
    };
    let found: BTreeMap<String, String> = fs::read_dir(&folder).unwrap().map(read).collect();
    let mut stale: Vec<&String> = expected
        .keys()
        .chain(found.keys())
        .filter(|name| expected.get(*name) != found.get(*name))
        .collect();
    stale.sort();
    stale.dedup();
    if std::env::var_os("EFMSIG_REGENERATE").is_none() {
        assert!(stale.is_empty(), "stale in generated/src: {stale:?}; run scripts/regenerate");
    }
    for name in stale {
        match expected.get(name) {
            Some(source) => fs::write(folder.join(name), source).unwrap(),
            None => fs::remove_file(folder.join(name)).unwrap(),
        }
    }
}
