//! A report as a source file that stands alone, with a function for each line.

use efmsig_engine::{Format, Report, Value};

use super::statements::{Language, Writer, routines};
use super::{ALLOW, Entries, Formula};
use crate::Error;
use crate::emit::is_plain;
use crate::emit::source::rust_name;
use crate::portable::{Program, push_lines};

/// Comments are broken at spaces beyond this many characters.
const WIDTH: usize = 96;

/// What the names of the private routines start with in C.
const C_PREFIX: &str = "efmsig";

/// The words of C, and the names in `math.h` or known to its compilers that a script might define.
const C_NAMES: &str = "asm auto bool break case char const continue default do double else enum \
    extern false float for goto if inline int long register restrict return short signed sizeof \
    static struct switch true typedef typeof union unsigned void volatile while main linux unix \
    abs acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exit exp \
    exp2 exp10 expm1 fabs fdim finite floor fma fmax fmin fmod free frexp gamma hypot ilogb index \
    isfinite isinf isnan j0 j1 jn ldexp lgamma log log10 log1p log2 logb modf nan pow remainder \
    rint round scalb signbit signgam significand sin sinh sqrt tan tanh tgamma trunc y0 y1 yn \
    INFINITY NAN";

const HEADER: &str = "\
// Written by `efmsig derive`. Each function equals the formula above it, but does not cancel as that
// does, and needs no case for zero or equal rates. At a true pole it gives an infinity or NaN.
";

/// A line of a report.
struct Function<'a> {
    name: &'a str,
    entries: Entries,
    formula: Formula,
    /// The formula, what the result holds, and its cost.
    comments: [String; 2],
}

/// The lines as functions. A yes or a no is none, and becomes a comment in `text`.
fn functions<'a>(report: &'a Report, text: &mut String) -> Result<Vec<Function<'a>>, Error> {
    let mut functions = Vec::new();
    for (name, value) in report.lines() {
        let printed = format!("{name} = {}", value.render(Format::Text)?);
        if let Value::Flag(_) = value {
            *text += &format!("// {printed}\n");
            continue;
        }
        let entries = Entries::new(value)?;
        let formula = Formula::for_source(&entries.formulas)?;
        let mut cost = formula.summary();
        if !entries.words.is_empty() {
            cost = format!("Gives the coefficients of {}. {cost}", entries.word_list());
        }
        functions.push(Function { name, entries, formula, comments: [printed, cost] });
    }
    Ok(functions)
}

/// The routines that `functions` call.
fn routines_of(functions: &[Function<'_>]) -> Result<String, Error> {
    routines(&functions.iter().map(|function| &function.formula).collect::<Vec<_>>())
}

/// A Rust file. It has no inner attributes, so it serves both as a module and for `include!`.
pub fn rust_file(report: &Report) -> Result<String, Error> {
    let mut text = HEADER.to_owned();
    let functions = functions(report, &mut text)?;
    let routines = routines_of(&functions)?;
    for Function { name, entries, formula, comments: [printed, cost] } in &functions {
        rust_name(name)?;
        let (printed, cost) = (comment("///", printed), comment("///", cost));
        text += &format!("\n/// ```text\n{printed}{cost}/// ```\n{ALLOW}\n");
        let parameters: Vec<String> =
            formula.alphabetical().iter().map(|symbol| format!("{symbol}: f64")).collect();
        let signature =
            format!("pub fn {name}({}) -> {} {{", parameters.join(", "), entries.rust_type());
        push_lines(&mut text, 0, &signature);
        let (mut lines, results) = Writer { formula, language: Language::Rust }.statements();
        if !routines.is_empty() {
            lines.insert(0, "use self::efmsig_routines::*;".into());
        }
        lines.push(entries.rust_value(&results));
        push_lines(&mut text, 1, &lines.join("\n"));
        text += "}\n";
    }
    if !routines.is_empty() {
        text += &format!("\n{ALLOW}\nmod efmsig_routines {{\n");
        push_lines(&mut text, 1, &routines);
        text += "}\n";
    }
    Ok(text)
}

/// A C99 file. The function of a tensor writes to an array, which is its last parameter.
pub fn c_file(report: &Report) -> Result<String, Error> {
    let mut text = HEADER.to_owned()
        + "// Link with -lm. Do not use -ffast-math, which would remove the terms that make up for rounding.\n";
    let functions = functions(report, &mut text)?;
    let mut program = Program::default();
    program.define(&routines_of(&functions)?);
    text += &format!("\n#include <math.h>\n{}", program.c(C_PREFIX)?);
    for Function { name, entries, formula, comments: [printed, cost] } in &functions {
        if !is_plain(name) {
            return Err(Error::Name((*name).into()));
        } else if C_NAMES.split(' ').any(|taken| taken == *name)
            || name.to_lowercase().starts_with(C_PREFIX)
        {
            return Err(Error::NameTaken((*name).into()));
        }
        let mut parameters: Vec<String> =
            formula.alphabetical().iter().map(|symbol| format!("double {symbol}")).collect();
        let (mut lines, results) = Writer { formula, language: Language::C(C_PREFIX) }.statements();
        let result = if entries.shape.is_empty() {
            lines.push(format!("return {};", results[0]));
            "double"
        } else {
            parameters.push(format!("double out[{}]", results.len()));
            lines.extend(
                results.iter().enumerate().map(|(i, value)| format!("out[{i}] = {value};")),
            );
            "void"
        };
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        text += &format!("\n{}{}", comment("//", printed), comment("//", cost));
        push_lines(&mut text, 0, &format!("{result} {name}({parameters})\n{{"));
        push_lines(&mut text, 1, &lines.join("\n"));
        text += "}\n";
    }
    Ok(text)
}

/// `text` as lines that start with `marker`. All but the first are indented.
fn comment(marker: &str, text: &str) -> String {
    let mut lines = vec![marker.to_owned()];
    for word in text.split_whitespace() {
        if lines
            .last()
            .is_some_and(|line| line.len() > marker.len() && line.len() + word.len() > WIDTH)
        {
            lines.push(format!("{marker}    "));
        }
        lines.last_mut().into_iter().for_each(|line| line.extend([" ", word]));
    }
    lines.join("\n") + "\n"
}
