//! Finding a function by its name, and checking the number of its arguments.

use super::call::{Call, Function, MANY};
use super::scope::Scope;
use super::{algebra, calculus, derivations};
use crate::parse::{Span, Syntax};
use crate::{Error, Result, Symbol, Value};

fn functions() -> impl Iterator<Item = &'static Function> {
    [algebra::FUNCTIONS, derivations::FUNCTIONS, calculus::FUNCTIONS].into_iter().flatten()
}

impl Scope<'_> {
    /// The value of the call at `span`.
    pub fn call(&self, name: &str, span: Span, arguments: &[Syntax]) -> Result<Value> {
        let Some(function) = functions().find(|function| function.name() == name) else {
            let span = Span { end: span.start + name.chars().count(), ..span };
            return self.at(span, Err(self.unknown_function(name)));
        };
        if !function.arity.contains(&arguments.len()) {
            return Err(wrong_arity(function, arguments.len()));
        }
        (function.run)(&Call::new(self, name, arguments))
    }

    fn unknown_function(&self, name: &str) -> Error {
        let start = name.to_lowercase().chars().take(3).collect::<String>();
        let alike: Vec<&str> =
            functions().map(Function::name).filter(|known| known.starts_with(&start)).collect();
        let hint = match name {
            _ if self.definition(name).is_some() || name.parse::<Symbol>().is_ok() => {
                format!("; a product is written {name}*(…), and a value goes in with subs")
            }
            "derivative" => "; did you mean diff?".into(),
            _ if alike.is_empty() => String::new(),
            _ => format!("; did you mean {}?", alike.join(" or ")),
        };
        Error::invalid(format!("there is no function `{name}`{hint}"))
    }
}

fn wrong_arity(function: &Function, received: usize) -> Error {
    let expected = match (*function.arity.start(), *function.arity.end()) {
        (1, 1) => "1 argument".into(),
        (least, MANY) => format!("{least} or more arguments"),
        (least, most) if least == most => format!("{least} arguments"),
        (least, most) if least + 1 == most => format!("{least} or {most} arguments"),
        (least, most) => format!("{least} to {most} arguments"),
    };
    Error::invalid(format!("{} takes {expected}, received {received}", function.usage))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_lists_every_function() {
        let manual = include_str!("../../../docs/exact.md");
        for name in super::functions().map(|function| function.name()) {
            assert!(manual.contains(&format!("`{name}(")), "{name}");
        }
    }
}
