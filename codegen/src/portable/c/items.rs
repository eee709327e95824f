//! Constants, statics, types and functions.

use syn::{Attribute, Expr, Fields, FnArg, Item, Lit, Meta, Pat, ReturnType, StaticMutability};

use super::translator::{Result, Translator, refuse, unsupported};
use super::types::{Code, Field, Type};
use crate::emit::c::statements;
use crate::{Error, Graph};

impl Translator {
    /// Translates the items in `source`.
    pub fn items(&mut self, source: &str) -> Result<()> {
        // syn drops plain comments, so those in a body go through it as statements.
        let mut kept = String::new();
        for line in source.lines() {
            match line.trim_start() {
                comment if comment.starts_with("// ") && line.starts_with(' ') => {
                    kept += &format!("comment!({comment:?});\n");
                }
                _ => kept.extend([line, "\n"]),
            }
        }
        let file: syn::File =
            syn::parse_str(&kept).map_err(|error| Error::NotPortable(error.to_string()))?;
        let mut follows_constant = false;
        for item in file.items.iter().filter(|item| !matches!(item, Item::Impl(_))) {
            let is_constant = matches!(item, Item::Const(_));
            if !(is_constant && follows_constant) {
                self.text += "\n";
            }
            follows_constant = is_constant;
            self.item(item)?;
        }
        Ok(())
    }

    /// Writes a function that writes the first array of `graph` and reads the others.
    pub fn graph(&mut self, name: &str, graph: &Graph) {
        let mut parameters = format!("double *restrict {}", graph.arrays[0].name);
        for array in &graph.arrays[1..] {
            parameters += &format!(", const double *{}", array.name);
        }
        let (own, body) = (self.prefixed(name, false), statements(graph));
        self.text += &format!("\nstatic void {own}({parameters})\n{{\n{body}}}\n");
        let ty = Type::Function { parameters, result: Box::new(Type::Unit) };
        self.names.push((name.to_owned(), Code::new(own, ty)));
    }

    fn item(&mut self, item: &Item) -> Result<()> {
        match item {
            Item::Const(item) => {
                self.docs(&item.attrs);
                let (name, ty) = (self.prefixed(&item.ident.to_string(), true), self.ty(&item.ty)?);
                let value = self.bare(&item.expr)?.text;
                match *item.expr {
                    Expr::Lit(_) => self.text += &format!("#define {name} {value}\n"),
                    _ => self.text += &format!("#define {name} ({value})\n"),
                }
                self.add_name(item.ident.to_string(), Code::new(name, ty))
            }
            Item::Static(item) => {
                self.docs(&item.attrs);
                let name = self.prefixed(&item.ident.to_string(), true);
                let ty = self.ty(&item.ty)?;
                let (Expr::Array(array), StaticMutability::None) = (&*item.expr, &item.mutability)
                else {
                    return Err(refuse(&item.ident, "is a static, but no constant array"));
                };
                self.line(&format!("static const {} = {{", ty.declare(&name)));
                for entry in &array.elems {
                    let entry = self.initialiser(entry)?.text;
                    self.line(&format!("    {entry},"));
                }
                self.line("};");
                self.add_name(item.ident.to_string(), Code::new(name, ty))
            }
            Item::Struct(item) => {
                self.docs(&item.attrs);
                let name = self.prefixed(&item.ident.to_string(), false);
                self.line("typedef struct {");
                self.declare_fields(&name, &item.fields)?;
                self.line(&format!("}} {name};"));
                self.add_name(item.ident.to_string(), Code::new(&name, Type::Named(name.clone())))
            }
            Item::Enum(item) => self.enumeration(item),
            Item::Fn(item) => self.function(item),
            _ => Err(unsupported(item)),
        }
    }

    /// An enum with fields becomes a struct that has its `variant` and the fields of all variants.
    fn enumeration(&mut self, item: &syn::ItemEnum) -> Result<()> {
        let name = self.prefixed(&item.ident.to_string(), false);
        let has_fields = item.variants.iter().any(|variant| !variant.fields.is_empty());
        self.docs(&item.attrs);
        self.line(if has_fields { "enum {" } else { "typedef enum {" });
        self.depth += 1;
        for variant in &item.variants {
            if variant.discriminant.is_some() {
                return Err(unsupported(variant));
            }
            let mut words = item.ident.to_string();
            for letter in variant.ident.to_string().chars() {
                words.extend(letter.is_uppercase().then_some('_').into_iter().chain([letter]));
            }
            let constant = self.prefixed(&words, true);
            self.docs(&variant.attrs);
            self.line(&format!("{constant},"));
            let path = format!("{}::{}", item.ident, variant.ident);
            self.add_name(path, Code::new(constant, Type::Named(name.clone())))?;
        }
        self.depth -= 1;
        if has_fields {
            self.line("};\ntypedef struct {\n    int variant;");
            self.fields.push(Field {
                owner: name.clone(),
                name: "variant".into(),
                ty: Type::Count,
            });
            for variant in &item.variants {
                self.declare_fields(&name, &variant.fields)?;
            }
        }
        self.line(&format!("}} {name};"));
        self.add_name(item.ident.to_string(), Code::new(&name, Type::Named(name.clone())))
    }

    fn declare_fields(&mut self, owner: &str, fields: &Fields) -> Result<()> {
        self.depth += 1;
        for field in fields {
            let name = field.ident.as_ref().ok_or_else(|| refuse(fields, "has no names"))?;
            let (name, ty) = (name.to_string(), self.ty(&field.ty)?);
            match self.fields.iter().find(|known| known.owner == owner && known.name == name) {
                Some(known) if known.ty == ty => {}
                Some(_) => return Err(refuse(field, "has another type in another variant")),
                None => {
                    self.docs(&field.attrs);
                    self.line(&format!("{};", ty.declare(&name)));
                    self.fields.push(Field { owner: owner.to_owned(), name, ty });
                }
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn function(&mut self, item: &syn::ItemFn) -> Result<()> {
        let (outer, mut parameters) = (self.names.len(), Vec::new());
        for input in &item.sig.inputs {
            let FnArg::Typed(input) = input else { return Err(unsupported(input)) };
            let Pat::Ident(name) = &*input.pat else { return Err(unsupported(input)) };
            let ty = self.passed(&input.ty)?;
            parameters.push(self.add_variable(&name.ident, ty)?);
        }
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        let result = self.result(&item.sig.output)?;
        let name = self.prefixed(&item.sig.ident.to_string(), false);
        self.docs(&item.attrs);
        self.line(&format!("static {}\n{{", result.declare(&format!("{name}({parameters})"))));
        self.block(&item.block, result != Type::Unit)?;
        self.line("}");
        self.names.truncate(outer);
        let ty = Type::Function { parameters, result: Box::new(result) };
        self.add_name(item.sig.ident.to_string(), Code::new(name, ty))
    }

    fn docs(&mut self, attributes: &[Attribute]) {
        for attribute in attributes {
            if let Meta::NameValue(pair) = &attribute.meta
                && let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = &pair.value
                && pair.path.is_ident("doc")
            {
                self.line(&format!("//{}", text.value()));
            }
        }
    }

    pub(super) fn ty(&mut self, ty: &syn::Type) -> Result<Type> {
        match ty {
            syn::Type::Path(path) => {
                Ok(match quote::quote!(#path).to_string().replace(' ', "").as_str() {
                    "bool" => Type::Bool,
                    "u8" => Type::Byte,
                    "usize" => Type::Count,
                    "Option<usize>" => Type::OptionalCount,
                    "f64" => Type::Float,
                    _ => self.resolve(&path.path)?.ty,
                })
            }
            syn::Type::Reference(reference) => {
                let target = match &*reference.elem {
                    syn::Type::Slice(slice) => &*slice.elem,
                    target => target,
                };
                self.ty(target)?
                    .pointer(reference.mutability.is_some())
                    .ok_or_else(|| unsupported(ty))
            }
            syn::Type::Array(array) => Ok(Type::Array {
                entry: Box::new(self.ty(&array.elem)?),
                length: self.bare(&array.len)?.text,
            }),
            syn::Type::FnPtr(function) => {
                let mut parameters = Vec::new();
                for input in &function.inputs {
                    let name = input.name.as_ref().map(|(name, _)| name.to_string());
                    parameters.push(self.passed(&input.ty)?.declare(&name.unwrap_or_default()));
                }
                let result = Box::new(self.result(&function.output)?);
                Ok(Type::Function { parameters: parameters.join(", "), result })
            }
            _ => Err(unsupported(ty)),
        }
    }

    /// The type of a parameter or a result.
    fn passed(&mut self, ty: &syn::Type) -> Result<Type> {
        match self.ty(ty)? {
            Type::Array { .. } => Err(refuse(ty, "is an array, which C does not pass by value")),
            passed => Ok(passed),
        }
    }

    fn result(&mut self, output: &ReturnType) -> Result<Type> {
        match output {
            ReturnType::Default => Ok(Type::Unit),
            ReturnType::Type(_, ty) => self.passed(ty),
        }
    }
}
