//! Expressions and initialisers.
//!
//! The operators of the subset bind alike in both languages, so the source's parentheses serve.

use quote::ToTokens;
use syn::{BinOp, Expr, Lit, Stmt, UnOp};

use super::translator::{Result, Translator, refuse, unsupported};
use super::types::{Code, Type};

const CLAMP: &str = "(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}
";

const REM_EUCLID: &str = "(double value, double divisor)
{
    const double rest = fmod(value, divisor);
    return rest < 0.0 ? rest + fabs(divisor) : rest;
}
";

impl Translator {
    /// An expression that can be an operand.
    pub(super) fn expression(&mut self, expr: &Expr) -> Result<Code> {
        let code = match expr {
            Expr::Lit(literal) => literal_code(&literal.lit),
            Expr::Paren(_) | Expr::If(_) => {
                let inner = self.bare(expr)?;
                Some(Code::new(format!("({})", inner.text), inner.ty))
            }
            Expr::Path(_) | Expr::Struct(_) => {
                let Code { text, ty } = self.value_of_name(expr)?;
                let cast = if text.starts_with('{') {
                    format!("({})", ty.declare(""))
                } else {
                    String::new()
                };
                Some(Code::new(cast + &text, ty))
            }
            Expr::Unary(unary) => {
                let Code { text, ty } = self.expression(&unary.expr)?;
                match (&unary.op, ty) {
                    (UnOp::Neg(_), Type::Float) if !text.starts_with('-') => {
                        Some(Code::new(format!("-{text}"), Type::Float))
                    }
                    (UnOp::Not(_), Type::Bool) => Some(Code::new(format!("!{text}"), Type::Bool)),
                    (UnOp::Deref(_), Type::Pointer { target, .. }) => {
                        Some(Code::new(format!("*{text}"), *target))
                    }
                    _ => None,
                }
            }
            Expr::Binary(binary) => self.binary(binary)?,
            Expr::Cast(cast) => {
                let (from, to) = (self.expression(&cast.expr)?, self.ty(&cast.ty)?);
                let is_safe = matches!(from.ty, Type::Byte | Type::Count)
                    && matches!(to, Type::Count | Type::Float);
                is_safe.then(|| Code::new(format!("({}){}", to.declare(""), from.text), to))
            }
            Expr::Field(field) => {
                let base = self.expression(&field.base)?;
                self.field(&base, &field.member.to_token_stream().to_string())
            }
            Expr::Index(index) => {
                let (base, place) = (self.expression(&index.expr)?, self.bare(&index.index)?.text);
                base.ty.entry().map(|entry| Code::new(format!("{}[{place}]", base.text), entry))
            }
            Expr::Reference(reference) => self.reference(reference)?,
            Expr::Call(call) => self.call(call)?,
            Expr::MethodCall(call) => self.method(call)?,
            _ => None,
        };
        code.ok_or_else(|| unsupported(expr))
    }

    /// An expression that stands alone, and so needs no parentheses around it.
    pub(super) fn bare(&mut self, expr: &Expr) -> Result<Code> {
        match expr {
            Expr::Paren(inner) => self.bare(&inner.expr),
            Expr::Block(inner) => self.bare(only_expression(&inner.block)?),
            Expr::If(syn::ExprIf { cond, then_branch, else_branch: Some((_, rest)), .. }) => {
                let condition = self.expression(cond)?.text;
                let (then, rest) = (self.bare(only_expression(then_branch)?)?, self.bare(rest)?);
                Ok(Code::new(format!("{condition} ? {} : {}", then.text, rest.text), then.ty))
            }
            Expr::If(_) => Err(unsupported(expr)),
            _ => self.expression(expr),
        }
    }

    /// What follows the `=` of a declaration or of a field. Only there may C have plain braces.
    pub(super) fn initialiser(&mut self, expr: &Expr) -> Result<Code> {
        let array = |entry, length| Type::Array { entry: Box::new(entry), length };
        let code = match expr {
            Expr::Array(list) => {
                let (mut entries, mut ty) = (Vec::new(), None);
                for entry in &list.elems {
                    let entry = self.initialiser(entry)?;
                    entries.push(entry.text);
                    ty = Some(entry.ty);
                }
                let ty = ty.ok_or_else(|| refuse(expr, "is empty, which no array in C is"))?;
                return Ok(Code::new(
                    format!("{{{}}}", entries.join(", ")),
                    array(ty, String::new()),
                ));
            }
            Expr::Repeat(repeat) => {
                let (entry, length) = (self.bare(&repeat.expr)?, self.bare(&repeat.len)?.text);
                return match entry.text.as_str() {
                    "0.0" | "0" | "false" => Ok(Code::new("{0}", array(entry.ty, length))),
                    _ => Err(refuse(expr, "repeats something other than zero")),
                };
            }
            Expr::Path(_) | Expr::Struct(_) => self.value_of_name(expr)?,
            _ => self.bare(expr)?,
        };
        match code.ty {
            Type::Array { .. } => Err(refuse(expr, "is an array, which C cannot initialise from")),
            _ => Ok(code),
        }
    }

    /// A path or a struct literal. A struct, or a variant of an enum with fields, is in plain braces.
    fn value_of_name(&mut self, expr: &Expr) -> Result<Code> {
        let (path, fields) = match expr {
            Expr::Path(name) => (&name.path, Vec::new()),
            Expr::Struct(literal) if literal.rest.is_none() => {
                (&literal.path, literal.fields.iter().collect())
            }
            _ => return Err(unsupported(expr)),
        };
        let (named, mut entries) = (self.resolve(path)?, Vec::new());
        if path.segments.len() > 1 && self.field(&named, "variant").is_some() {
            entries.push(format!(".variant = {}", named.text));
        }
        for field in fields {
            let name = field.member.to_token_stream().to_string();
            let value = match (self.field(&named, &name).map(|field| field.ty), &field.expr) {
                // The field tells whether the literals of a slice are bytes or counts.
                (Some(Type::Pointer { target, .. }), Expr::Reference(slice))
                    if matches!(*slice.expr, Expr::Array(_)) =>
                {
                    slice_literal(&target, &self.initialiser(&slice.expr)?.text)
                }
                _ => self.initialiser(&field.expr)?.text,
            };
            entries.push(format!(".{name} = {value}"));
        }
        Ok(match entries.is_empty() {
            true => named,
            false => Code::new(format!("{{{}}}", entries.join(", ")), named.ty),
        })
    }

    fn binary(&mut self, binary: &syn::ExprBinary) -> Result<Option<Code>> {
        let mut operand = |side: &Expr| {
            let mut code = self.expression(side)?;
            // C compilers warn of a bare `&&` within `||`.
            if let (BinOp::Or(_), Expr::Binary(inner)) = (&binary.op, side)
                && matches!(inner.op, BinOp::And(_))
            {
                code.text = format!("({})", code.text);
            }
            Result::Ok(code)
        };
        let (left, right) = (operand(&binary.left)?, operand(&binary.right)?);
        let operator = binary.op.to_token_stream().to_string();
        let are_numbers = matches!(left.ty, Type::Count | Type::Float) && left.ty == right.ty;
        let ty = match operator.as_str() {
            "+" | "-" | "*" | "/" | "+=" | "-=" | "*=" | "/=" if are_numbers => left.ty,
            "==" | "!=" | "<" | "<=" | ">" | ">=" if are_numbers => Type::Bool,
            "&&" | "||" => Type::Bool,
            _ => return Ok(None),
        };
        Ok(Some(Code::new(format!("{} {operator} {}", left.text, right.text), ty)))
    }

    fn reference(&mut self, reference: &syn::ExprReference) -> Result<Option<Code>> {
        let (text, target) = match &*reference.expr {
            Expr::Array(_) if reference.mutability.is_none() => {
                let list = self.initialiser(&reference.expr)?;
                let Some(entry) = list.ty.entry() else { return Ok(None) };
                (slice_literal(&entry, &list.text), Some(entry))
            }
            Expr::Index(index) if matches!(*index.index, Expr::Range(_)) => {
                let base = self.expression(&index.expr)?;
                let text = match &*index.index {
                    Expr::Range(syn::ExprRange { start: Some(start), .. }) => {
                        format!("&{}[{}]", base.text, self.bare(start)?.text)
                    }
                    _ => base.text,
                };
                (text, base.ty.entry())
            }
            place => match self.expression(place)? {
                Code { text, ty: Type::Array { entry, .. } } => (text, Some(*entry)),
                Code { text, ty } => (format!("&{text}"), Some(ty)),
            },
        };
        let ty = target.and_then(|target| target.pointer(reference.mutability.is_some()));
        Ok(ty.map(|ty| Code::new(text, ty)))
    }

    fn call(&mut self, call: &syn::ExprCall) -> Result<Option<Code>> {
        let mut arguments = Vec::new();
        for argument in &call.args {
            arguments.push(self.bare(argument)?.text);
        }
        if let (Expr::Path(name), Some(count)) = (&*call.func, call.args.first())
            && name.path.is_ident("Some")
        {
            let count = self.expression(count)?;
            return Ok(
                (count.ty == Type::Count).then(|| Code::new(count.text, Type::OptionalCount))
            );
        }
        Ok(match self.bare(&call.func)? {
            Code { text, ty: Type::Function { result, .. } } => {
                Some(Code::new(format!("{text}({})", arguments.join(", ")), *result))
            }
            _ => None,
        })
    }

    /// A method of `f64`.
    fn method(&mut self, call: &syn::ExprMethodCall) -> Result<Option<Code>> {
        let (receiver, method) = (self.bare(&call.receiver)?, call.method.to_string());
        let function = match method.as_str() {
            _ if receiver.ty != Type::Float => return Ok(None),
            "sqrt" | "exp" | "sin" | "cos" => method.clone(),
            "abs" | "min" | "max" => format!("f{method}"),
            "is_nan" | "is_finite" => method.replace('_', ""),
            "ln" => "log".to_owned(),
            "mul_add" => "fma".to_owned(),
            "powf" => "pow".to_owned(),
            "clamp" => self.helper(&method, CLAMP),
            "rem_euclid" => self.helper(&method, REM_EUCLID),
            _ => return Ok(None),
        };
        let mut arguments = vec![receiver.text];
        for argument in &call.args {
            arguments.push(self.bare(argument)?.text);
        }
        let ty = if method.starts_with("is_") { Type::Bool } else { Type::Float };
        Ok(Some(Code::new(format!("{function}({})", arguments.join(", ")), ty)))
    }

    /// The name of a function that C lacks. It is defined on its first use.
    fn helper(&mut self, method: &str, definition: &str) -> String {
        let name = self.prefixed(&format!("f64_{method}"), false);
        if !self.helpers.contains(definition) {
            self.helpers += &format!("\nstatic double {name}{definition}");
        }
        name
    }
}

fn literal_code(literal: &Lit) -> Option<Code> {
    match literal {
        Lit::Float(number) if number.suffix().is_empty() => {
            Some(Code::new(number.base10_digits(), Type::Float))
        }
        Lit::Int(number) if number.suffix().is_empty() => {
            Some(Code::new(number.base10_digits(), Type::Count))
        }
        Lit::Bool(flag) => Some(Code::new(flag.value.to_string(), Type::Bool)),
        _ => None,
    }
}

fn slice_literal(entry: &Type, braces: &str) -> String {
    format!("(const {}[]){braces}", entry.declare(""))
}

fn only_expression(block: &syn::Block) -> Result<&Expr> {
    match &block.stmts[..] {
        [Stmt::Expr(expr, None)] => Ok(expr),
        _ => Err(refuse(block, "gives a value, but is not one expression")),
    }
}
