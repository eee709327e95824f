//! Blocks, variables and control flow.
//!
//! Where a function takes `returns`, that says whether the value of its code is the function's result.

use syn::{Block, Expr, Ident, LitStr, Pat, RangeLimits, Stmt};

use super::translator::{Result, Translator, refuse, unsupported};
use super::types::{Code, Type};

impl Translator {
    /// The statements of `block`, one level in and without the braces.
    pub(super) fn block(&mut self, block: &Block, returns: bool) -> Result<()> {
        let outer = self.names.len();
        self.depth += 1;
        for (index, statement) in block.stmts.iter().enumerate() {
            match statement {
                Stmt::Local(local) => self.local(local)?,
                Stmt::Expr(expr, semicolon) => {
                    let is_value = semicolon.is_none() && index + 1 == block.stmts.len();
                    self.statement(expr, returns && is_value)?;
                }
                Stmt::Macro(call) if call.mac.path.is_ident("comment") => {
                    let comment = syn::parse2::<LitStr>(call.mac.tokens.clone());
                    self.line(&comment.map_err(|_| unsupported(call))?.value());
                }
                _ => return Err(unsupported(statement)),
            }
        }
        self.depth -= 1;
        self.names.truncate(outer);
        Ok(())
    }

    fn local(&mut self, local: &syn::Local) -> Result<()> {
        let (pattern, stated) = match &local.pat {
            Pat::Type(typed) => (&*typed.pat, Some(self.ty(&typed.ty)?)),
            pattern => (pattern, None),
        };
        let (Pat::Ident(name), Some(init)) = (pattern, &local.init) else {
            return Err(unsupported(local));
        };
        let value = self.initialiser(&init.expr)?;
        let ty = stated.unwrap_or(value.ty);
        let qualifier = if name.mutability.is_none() && ty.is_simple() { "const " } else { "" };
        let declaration = self.add_variable(&name.ident, ty)?;
        self.line(&format!("{qualifier}{declaration} = {};", value.text));
        Ok(())
    }

    fn statement(&mut self, expr: &Expr, returns: bool) -> Result<()> {
        if returns && let Ok(value) = self.bare(expr) {
            self.line(&format!("return {};", value.text));
            return Ok(());
        }
        let line = match expr {
            Expr::If(branch) => return self.branch(branch, "", returns),
            Expr::Match(choice) => return self.switch(choice, returns),
            Expr::ForLoop(repeat) if repeat.label.is_none() => return self.for_loop(repeat),
            Expr::While(repeat) if repeat.label.is_none() => {
                let condition = self.bare(&repeat.cond)?.text;
                self.line(&format!("while ({condition}) {{"));
                self.block(&repeat.body, false)?;
                "}".to_owned()
            }
            Expr::Return(exit) => match &exit.expr {
                Some(value) => return self.statement(value, true),
                None => "return;".to_owned(),
            },
            Expr::Assign(assign) => {
                let (place, value) = (self.bare(&assign.left)?, self.bare(&assign.right)?.text);
                match place.ty {
                    Type::Array { .. } => format!("memcpy({0}, {value}, sizeof {0});", place.text),
                    _ => format!("{} = {value};", place.text),
                }
            }
            _ => format!("{};", self.bare(expr)?.text),
        };
        self.line(&line);
        Ok(())
    }

    /// An `if` and all that follows it, on a line that starts with `lead`.
    fn branch(&mut self, branch: &syn::ExprIf, lead: &str, returns: bool) -> Result<()> {
        let outer = self.names.len();
        if let Expr::Let(test) = &*branch.cond {
            let option = self.bare(&test.expr)?;
            let name = match &*test.pat {
                Pat::TupleStruct(some) if option.ty == Type::OptionalCount => some.elems.first(),
                _ => None,
            };
            let Some(Pat::Ident(name)) = name else { return Err(unsupported(test)) };
            self.line(&format!("{lead}if ({} >= 0) {{", option.text));
            self.bind(&name.ident, Code::new(option.text, Type::Count))?;
        } else {
            let condition = self.bare(&branch.cond)?.text;
            self.line(&format!("{lead}if ({condition}) {{"));
        }
        self.block(&branch.then_branch, returns)?;
        self.names.truncate(outer);
        match branch.else_branch.as_ref().map(|(_, rest)| &**rest) {
            Some(Expr::If(next)) => return self.branch(next, "} else ", returns),
            Some(Expr::Block(last)) => {
                self.line("} else {");
                self.block(&last.block, returns)?;
            }
            _ => {}
        }
        self.line("}");
        Ok(())
    }

    fn for_loop(&mut self, repeat: &syn::ExprForLoop) -> Result<()> {
        let (
            Pat::Ident(name),
            Expr::Range(syn::ExprRange { start: Some(start), end: Some(end), limits, .. }),
        ) = (&*repeat.pat, &*repeat.expr)
        else {
            return Err(refuse(&repeat.expr, "is not a range that one name runs over"));
        };
        let (start, end) = (self.bare(start)?.text, self.expression(end)?.text);
        let within = if matches!(limits, RangeLimits::Closed(_)) { "<=" } else { "<" };
        let (name, declaration) = (&name.ident, self.add_variable(&name.ident, Type::Count)?);
        self.line(&format!("for ({declaration} = {start}; {name} {within} {end}; {name}++) {{"));
        self.block(&repeat.body, false)?;
        self.names.pop();
        self.line("}");
        Ok(())
    }

    fn switch(&mut self, choice: &syn::ExprMatch, returns: bool) -> Result<()> {
        let subject = self.expression(&choice.expr)?;
        if !matches!(subject.ty, Type::Named(_)) {
            return Err(refuse(&choice.expr, "is matched, but is no enum"));
        }
        let variant = self.field(&subject, "variant").unwrap_or_else(|| subject.clone());
        self.line(&format!("switch ({}) {{", variant.text));
        for (index, arm) in choice.arms.iter().enumerate() {
            let patterns = match &arm.pat {
                Pat::Or(either) => either.cases.iter().collect(),
                pattern => vec![pattern],
            };
            let mut labels = Vec::new();
            for pattern in &patterns {
                let path = match pattern {
                    Pat::Path(variant) => &variant.path,
                    Pat::Struct(variant) => &variant.path,
                    Pat::Wild(_) => continue,
                    _ => return Err(unsupported(pattern)),
                };
                labels.push(format!("case {}:", self.resolve(path)?.text));
            }
            // Rust has checked that no variant is left out, but a C compiler must be told.
            labels.extend((index + 1 == choice.arms.len()).then(|| "default:".to_owned()));
            self.line(&format!("{} {{", labels.join("\n")));
            let outer = self.names.len();
            if let Pat::Struct(variant) = patterns[0] {
                for field in &variant.fields {
                    let name = match &*field.pat {
                        Pat::Ident(name) if field.colon_token.is_none() => &name.ident,
                        _ => return Err(unsupported(field)),
                    };
                    let value = self.field(&subject, &name.to_string());
                    self.bind(name, value.ok_or_else(|| unsupported(field))?)?;
                }
            }
            if let Expr::Block(body) = &*arm.body {
                self.block(&body.block, returns)?;
            } else {
                self.depth += 1;
                self.statement(&arm.body, returns)?;
                self.depth -= 1;
            }
            self.names.truncate(outer);
            self.line(if returns { "}" } else { "    break;\n}" });
        }
        self.line("}");
        Ok(())
    }

    /// Declares a name of a pattern, in the block that has just been opened.
    fn bind(&mut self, name: &Ident, value: Code) -> Result<()> {
        let qualifier = if value.ty.is_simple() { "const " } else { "" };
        let declaration = self.add_variable(name, value.ty)?;
        self.line(&format!("    {qualifier}{declaration} = {};", value.text));
        Ok(())
    }
}
