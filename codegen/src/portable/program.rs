//! Portable code, a model's numbers and generated functions, written out in either language.

use quote::{format_ident, quote};

use super::c::Translator;
use super::text::push_lines;
use crate::emit::source::format;
use crate::emit::{is_plain, rust};
use crate::excerpt::portable_part;
use crate::{Error, Graph};

/// What the Rust of a graph expects in its variable `a`.
const SCALAR: &str = "\
/// The arithmetic that the generated functions are written in.
#[derive(Clone, Copy)]
struct Scalar;

impl Scalar {
    #[inline(always)] fn splat(self, x: f64) -> f64 { x }
    #[inline(always)] fn ratio(self, x: i64, y: i64) -> f64 { x as f64 / y as f64 }
    #[inline(always)] fn add(self, x: f64, y: f64) -> f64 { x + y }
    #[inline(always)] fn mul(self, x: f64, y: f64) -> f64 { x * y }
    #[inline(always)] fn fma(self, x: f64, y: f64, z: f64) -> f64 { x * y + z }
}
";

/// The private items of a generated file, in order. Each may use only those before it.
#[derive(Default)]
pub struct Program {
    parts: Vec<Part>,
}

enum Part {
    /// Items in portable Rust.
    Items(String),
    /// A function that writes the first array of a graph and reads the others.
    Function { name: String, graph: Graph },
}

impl Program {
    /// Adds the portable part of the source `file`.
    pub fn include(&mut self, file: &str) -> Result<(), Error> {
        self.parts.push(Part::Items(portable_part(file)?));
        Ok(())
    }

    /// Adds `items` in portable Rust.
    pub fn define(&mut self, items: &str) {
        let mut code = String::new();
        push_lines(&mut code, 0, items);
        self.parts.push(Part::Items(code));
    }

    /// Adds a static array, whose `entries` are expressions of the type `entry_type`.
    pub fn table(&mut self, name: &str, entry_type: &str, entries: &[String]) {
        let mut code = format!("static {name}: [{entry_type}; {}] = [\n", entries.len());
        entries.iter().for_each(|entry| code.extend(["    ", entry, ",\n"]));
        self.define(&(code + "];"));
    }

    pub(super) fn function(&mut self, name: String, graph: Graph) {
        self.parts.push(Part::Function { name, graph });
    }

    /// The items as the body of a Rust module, one level in.
    pub fn rust(&self) -> String {
        let mut code = String::from(SCALAR);
        for part in &self.parts {
            code += "\n";
            match part {
                Part::Items(items) => code += items,
                Part::Function { name, graph } => code += &rust_function(name, graph),
            }
        }
        let mut indented = String::new();
        for line in code.lines() {
            indented.extend([if line.is_empty() { "" } else { "    " }, line, "\n"]);
        }
        indented
    }

    /// The items in C99. All have internal linkage, and names that start with `prefix`.
    ///
    /// They need `math.h`, `string.h` and, if they use `bool`, `stdbool.h`.
    pub fn c(&self, prefix: &str) -> Result<String, Error> {
        if !is_plain(prefix) {
            return Err(Error::Name(prefix.into()));
        }
        let mut translator = Translator::new(prefix);
        for part in &self.parts {
            match part {
                Part::Items(items) => translator.items(items)?,
                Part::Function { name, graph } => translator.graph(name, graph),
            }
        }
        Ok(translator.finish())
    }
}

fn rust_function(name: &str, graph: &Graph) -> String {
    let mut arrays = graph.arrays.iter().map(|array| format_ident!("{}", array.name));
    let (name, written) = (format_ident!("{name}"), arrays.next());
    let body = rust::statements(graph, &[]);
    format(quote! {
        #[allow(unused_variables)]
        fn #name(#written: &mut [f64], #(#arrays: &[f64]),*) { let a = Scalar; #body }
    })
}
