//! The state of a translation: the names in scope, and the C that is written so far.

use quote::ToTokens;
use syn::Ident;

use super::types::{Code, Field, Type};
use crate::Error;
use crate::portable::text::push_lines;

pub(super) type Result<T> = std::result::Result<T, Error>;

/// The words of C, and the functions that translations call, which Rust would allow as variables.
const RESERVED: &str = "auto bool case char default double float goto inline int long register \
    restrict short signed sizeof switch typedef union unsigned void volatile \
    cos exp fabs fma fmax fmin fmod isfinite isnan log memcpy pow sin sqrt";

pub(in crate::portable) struct Translator {
    pub(super) prefix: String,
    /// Items, variants and then local variables, each under its path in Rust.
    pub(super) names: Vec<(String, Code)>,
    pub(super) fields: Vec<Field>,
    /// The definitions of the methods of `f64` that were used and that C lacks.
    pub(super) helpers: String,
    pub(super) text: String,
    /// The indentation of the next line.
    pub(super) depth: usize,
}

impl Translator {
    pub fn new(prefix: &str) -> Self {
        let builtins = [
            ("None", Code::new("-1", Type::OptionalCount)),
            ("f64::NAN", Code::new("NAN", Type::Float)),
            ("f64::INFINITY", Code::new("INFINITY", Type::Float)),
            ("std::f64::consts::TAU", Code::new(std::f64::consts::TAU.to_string(), Type::Float)),
        ];
        Self {
            prefix: prefix.to_owned(),
            names: builtins.map(|(path, code)| (path.to_owned(), code)).into(),
            fields: Vec::new(),
            helpers: String::new(),
            text: String::new(),
            depth: 0,
        }
    }

    pub fn finish(self) -> String {
        self.helpers + &self.text
    }

    pub(super) fn line(&mut self, code: &str) {
        push_lines(&mut self.text, self.depth, code);
    }

    /// The name of an item in C. That of a constant or a variant is all in capitals.
    pub(super) fn prefixed(&self, name: &str, is_constant: bool) -> String {
        let name = format!("{}_{name}", self.prefix);
        if is_constant { name.to_uppercase() } else { name }
    }

    pub(super) fn find(&self, path: &str) -> Option<Code> {
        self.names.iter().find(|(known, _)| known == path).map(|(_, code)| code.clone())
    }

    pub(super) fn resolve(&self, path: &syn::Path) -> Result<Code> {
        let segments: Vec<_> = path.segments.iter().map(|part| part.ident.to_string()).collect();
        self.find(&segments.join("::")).ok_or_else(|| refuse(path, "is not defined before its use"))
    }

    /// Brings an item or a variant into scope.
    pub(super) fn add_name(&mut self, path: String, code: Code) -> Result<()> {
        // In C, `double x = x + 1` would read the new `x`.
        if self.names.iter().any(|(known, other)| *known == path || other.text == code.text) {
            return Err(Error::NotPortable(format!("`{path}` shadows another name")));
        }
        self.names.push((path, code));
        Ok(())
    }

    /// Brings a local variable into scope, and returns its declaration.
    pub(super) fn add_variable(&mut self, name: &Ident, ty: Type) -> Result<String> {
        let text = name.to_string();
        if RESERVED.split(' ').any(|word| word == text) {
            return Err(refuse(name, "has a meaning in C"));
        }
        let declaration = ty.declare(&text);
        self.add_name(text.clone(), Code::new(text, ty)).map(|()| declaration)
    }

    /// The field `name` of a struct or an enum, or of a reference to one.
    pub(super) fn field(&self, base: &Code, name: &str) -> Option<Code> {
        let (owner, access) = match &base.ty {
            Type::Pointer { target, .. } => (&**target, "->"),
            owner => (owner, "."),
        };
        let Type::Named(owner) = owner else { return None };
        let field = self.fields.iter().find(|field| field.owner == *owner && field.name == name)?;
        Some(Code::new(format!("{}{access}{name}", base.text), field.ty.clone()))
    }
}

/// The error for `code`, which the `reason` goes on to describe.
pub(super) fn refuse(code: &dyn ToTokens, reason: &str) -> Error {
    Error::NotPortable(format!("`{}` {reason}", code.to_token_stream()))
}

pub(super) fn unsupported(code: &dyn ToTokens) -> Error {
    refuse(code, "is outside the subset")
}
