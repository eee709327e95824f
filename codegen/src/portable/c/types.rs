//! The types of the subset, and how C declares them.

#[derive(Clone, PartialEq)]
pub(super) enum Type {
    Unit,
    Bool,
    Byte,
    /// `usize`. It is signed in C, where a comparison of an unsigned number with 0 draws a warning.
    Count,
    /// `Option<usize>`, with -1 for `None`.
    OptionalCount,
    Float,
    /// A struct or an enum, by its name in C.
    Named(String),
    /// A reference or a slice.
    Pointer {
        target: Box<Type>,
        is_mutable: bool,
    },
    Array {
        entry: Box<Type>,
        length: String,
    },
    /// The parameters are in C.
    Function {
        parameters: String,
        result: Box<Type>,
    },
}

impl Type {
    /// The declaration of `name`, which is empty in a cast.
    pub fn declare(&self, name: &str) -> String {
        let base = match self {
            Self::Unit => "void",
            Self::Bool => "bool",
            Self::Byte => "unsigned char",
            Self::Count | Self::OptionalCount => "long",
            Self::Float => "double",
            Self::Named(base) => base,
            Self::Pointer { target, is_mutable } => {
                let qualifier = if *is_mutable { "" } else { "const " };
                return format!("{qualifier}{}", target.declare(&format!("*{name}")));
            }
            Self::Array { entry, length } => return entry.declare(&format!("{name}[{length}]")),
            Self::Function { parameters, result } => {
                return result.declare(&format!("(*{name})({parameters})"));
            }
        };
        format!("{base} {name}").trim_end().to_owned()
    }

    /// A pointer to this type, unless C would need nested declarators for it.
    pub fn pointer(self, is_mutable: bool) -> Option<Self> {
        self.is_simple().then(|| Self::Pointer { target: Box::new(self), is_mutable })
    }

    pub fn is_simple(&self) -> bool {
        !matches!(self, Self::Pointer { .. } | Self::Array { .. } | Self::Function { .. })
    }

    /// What an index into this type gives.
    pub fn entry(&self) -> Option<Self> {
        match self {
            Self::Pointer { target: entry, .. } | Self::Array { entry, .. } => {
                Some((**entry).clone())
            }
            _ => None,
        }
    }
}

/// An expression in C.
#[derive(Clone)]
pub(super) struct Code {
    pub text: String,
    pub ty: Type,
}

impl Code {
    pub fn new(text: impl Into<String>, ty: Type) -> Self {
        Self { text: text.into(), ty }
    }
}

/// A field of a struct, or of any variant of an enum.
pub(super) struct Field {
    /// The name of that struct or enum in C.
    pub owner: String,
    pub name: String,
    pub ty: Type,
}
