//! `formula!`, which takes `#[attributes] visibility fn name(arguments) = "text", options`.

use efmsig_codegen::formula::{ALLOW, Entries, Formula, rust_body};
use efmsig_engine::{Request, Symbol, Word, with_effort};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, Ident, Result, Token, Visibility};

use crate::call::at;
use crate::value;

const EXAMPLE: &str = "`pub fn square(l0, l1, h) = \"moment([1,0], 2, h)\"`";

/// All of a call before its `=`.
struct Header {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    arguments: Vec<Ident>,
}

impl Parse for Header {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        input.parse::<Token![fn]>()?;
        let (name, content) = (input.parse()?, parenthesised(input)?);
        let arguments = Punctuated::<Ident, Token![,]>::parse_terminated.parse2(content)?;
        input.parse::<Token![=]>()?;
        Ok(Self { attributes, visibility, name, arguments: arguments.into_iter().collect() })
    }
}

fn parenthesised(input: ParseStream<'_>) -> Result<TokenStream> {
    let content;
    syn::parenthesized!(content in input);
    content.parse()
}

struct Options {
    request: Request,
    effort: u32,
    /// The symbols to differentiate in, if a gradient is wanted.
    gradient: Option<Vec<Symbol>>,
}

impl Options {
    fn read<'a>(given: impl Iterator<Item = &'a Expr>, arguments: &[Symbol]) -> Result<Self> {
        let mut options = Self { request: Request::new(), effort: 1, gradient: None };
        let mut seen = Vec::new();
        for option in given {
            let (key, value) = match option {
                Expr::Assign(pair) => (&*pair.left, Some(&*pair.right)),
                flag => (flag, None),
            };
            let name = quote!(#key).to_string();
            if seen.contains(&name) {
                return Err(at(key, format!("`{name}` is given twice")));
            }
            match (name.as_str(), value) {
                ("gradient", None) => options.gradient = Some(arguments.to_vec()),
                ("gradient", Some(list)) => {
                    let argument = |item: &Expr| {
                        let name = quote!(#item).to_string();
                        let found = arguments.iter().find(|known| known.to_string() == name);
                        found.copied().ok_or_else(|| at(item, "expected one of the arguments"))
                    };
                    let listed = value::list(list, "[l0, l1]")?.into_iter().map(argument);
                    options.gradient = Some(listed.collect::<Result<_>>()?);
                }
                ("depth", Some(depth)) => {
                    let depth = value::integer(depth, "depth", 0..=Word::MAX_LEN)?;
                    options.request = options.request.depth(depth);
                }
                ("dim", Some(dim)) => {
                    options.request = options.request.dim(value::integer(dim, "dim", 1..=1024)?);
                }
                ("effort", Some(effort)) => {
                    options.effort = value::integer(effort, "effort", 1..=1000)? as u32;
                }
                _ => {
                    let known =
                        "`gradient`, `gradient = [l0, l1]`, `depth = 4`, `dim = 2` or `effort = 4`";
                    return Err(at(option, format!("expected an option such as {known}")));
                }
            }
            seen.push(name);
        }
        Ok(options)
    }
}

/// Declares the function. After a mistake it is a stub, so that its calls cause no further errors.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let parts = |input: ParseStream<'_>| Ok((input.parse::<Header>()?, input.parse()?));
    let (header, rest): (Header, TokenStream) = match parts.parse2(input) {
        Ok(parts) => parts,
        Err(error) => {
            let message = format!("{error}: a formula is declared as in {EXAMPLE}");
            return syn::Error::new(error.span(), message).into_compile_error();
        }
    };
    items(&header, rest).unwrap_or_else(|error| {
        let Header { visibility, name, arguments, .. } = &header;
        let (error, parameters) =
            (error.into_compile_error(), arguments.iter().map(|_| quote!(_: f64)));
        quote! {
            #error
            #[allow(dead_code, missing_docs)]
            #visibility fn #name(#(#parameters),*) -> f64 { ::core::unreachable!() }
        }
    })
}

fn items(header: &Header, rest: TokenStream) -> Result<TokenStream> {
    let arguments = symbols(&header.arguments)?;
    let rest = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(rest)?;
    let literal = rest
        .first()
        .ok_or_else(|| at(&header.name, format!("expected a formula, as in {EXAMPLE}")))?;
    let text = value::text(literal, "\"moment([1,0], 2, h)\"")?;
    let Options { request, effort, gradient } = Options::read(rest.iter().skip(1), &arguments)?;

    let derive = || {
        let value = request.evaluate(&text)?;
        if let Some(missing) = value.symbols().iter().find(|symbol| !arguments.contains(symbol)) {
            let message = format!("the formula depends on `{missing}`: add it to the arguments");
            return Err(efmsig_engine::Error::Invalid(message));
        }
        let entries = Entries::new(&value)?;
        let mut formulas = entries.formulas.clone();
        for &symbol in gradient.iter().flatten() {
            formulas.extend(entries.formulas.iter().map(|formula| formula.derivative(symbol)));
        }
        Ok((Formula::for_source(&formulas)?, entries))
    };
    let (formula, entries) = with_effort(effort, derive).map_err(|error| at(literal, error))?;

    let result = |results: &[String]| {
        let mut values =
            results.chunks(entries.formulas.len()).map(|part| entries.rust_value(part));
        let value = values.next().unwrap_or_default();
        match gradient {
            Some(_) => format!("({value}, [{}])", values.collect::<Vec<_>>().join(", ")),
            None => value,
        }
    };
    let body = rust_body(&formula, result).map_err(|error| at(literal, error))?;
    let result_type = match &gradient {
        Some(symbols) => format!("({0}, [{0}; {1}])", entries.rust_type(), symbols.len()),
        None => entries.rust_type(),
    };
    let (result_type, allow): (TokenStream, TokenStream) = (result_type.parse()?, ALLOW.parse()?);

    let Header { attributes, visibility, name, .. } = header;
    let is_documented = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let summary = format!("A formula generated by efmsig. {}", formula.summary());
    let summary = (!is_documented).then(|| quote!(#[doc = #summary]));
    // The names are made anew, so that the body can see them even if another macro wrote the call.
    let parameters = arguments.iter().map(|symbol| format_ident!("{symbol}"));
    let words = (!entries.words.is_empty()).then(|| words_module(header, &entries.words));
    Ok(quote! {
        #summary
        #(#attributes)*
        #allow
        #visibility fn #name(#(#parameters: f64),*) -> #result_type { #body }

        #words
    })
}

fn symbols(arguments: &[Ident]) -> Result<Vec<Symbol>> {
    let mut symbols = Vec::new();
    for argument in arguments {
        let symbol: Symbol = argument.to_string().parse().map_err(|error| at(argument, error))?;
        if symbols.contains(&symbol) {
            return Err(at(argument, format!("`{symbol}` is given twice")));
        }
        symbols.push(symbol);
    }
    Ok(symbols)
}

/// A module with the function's name, which lists the words of its result.
fn words_module(header: &Header, words: &[Word]) -> TokenStream {
    let Header { attributes, visibility, name, .. } = header;
    let conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    let (count, words) = (
        words.len(),
        words.iter().map(|word| {
            let letters = word.to_vec().into_iter().map(Literal::usize_unsuffixed);
            quote!(&[#(#letters),*])
        }),
    );
    quote! {
        /// The layout of the function of the same name.
        #(#conditions)*
        #[allow(dead_code, non_snake_case, unreachable_pub)]
        #visibility mod #name {
            /// The word of each coefficient in its result.
            pub const WORDS: [&[usize]; #count] = [#(#words),*];
        }
    }
}
