//! `efmsig generate`: the source of a kernel, as the macros would expand it or in C, or of a
//! fitted model.

mod args;
mod law;

use std::path::Path;

use efmsig::Transform;
use efmsig::exact::{Rational, Word};
use efmsig::fit::Ensemble;
use efmsig_codegen::{Declaration, StepKernel, rust_file};
use efmsig_fit::internal::{c_predictor, rust_predictor};
use efmsig_tables::Output;

pub use args::Args;
use args::Language;
use law::Kernel;

use crate::failure::{Failure, Result};
use crate::model_file;

impl From<efmsig_codegen::Error> for Failure {
    fn from(error: efmsig_codegen::Error) -> Self {
        Self::input(error)
    }
}

pub fn run(args: Args) -> Result<()> {
    let source = match &args.model {
        Some(path) => model_source(&args, path)?,
        None => kernel_source(&args)?,
    };
    Ok(Output::write_whole(args.output.as_deref(), format!("// {}\n{source}", command_line()))?)
}

fn model_source(args: &Args, path: &Path) -> Result<String> {
    let read = || -> Result<Ensemble> { Ok(Ensemble::from_json(&model_file::text(path)?)?) };
    let model = read().map_err(|failure| failure.at(path.display()))?;
    Ok(match args.lang {
        Language::C => c_predictor(&model, args.c_name())?,
        Language::Rust => rust_predictor(&model, args.rust_name())?,
    })
}

fn kernel_source(args: &Args) -> Result<String> {
    let law = law::kernel(args)?;
    if args.adjoint && (law.is_some() || args.lang == Language::C) {
        return Err(Failure::input("--adjoint is for a step in Rust"));
    }
    Ok(match law {
        Some(Kernel::Law(kernel)) => {
            rust_file(args.rust_name(), &kernel.summary(), |name| kernel.items(name))?
        }
        Some(Kernel::Parametric(kernel)) => {
            rust_file(args.rust_name(), kernel.summary(), |name| kernel.items(name))?
        }
        None => step_source(args)?,
    })
}

fn step_source(args: &Args) -> Result<String> {
    let declaration = declaration(args)?;
    let kernel = StepKernel::new(declaration.tracked_words()?)?;
    let kernel = if args.adjoint { kernel } else { kernel.without_adjoint() };
    Ok(match args.lang {
        Language::C => declaration.c_file(args.c_name(), &kernel)?,
        Language::Rust => {
            let folded = declaration.folded(&kernel.step)?;
            rust_file(args.rust_name(), &kernel.summary(), |name| {
                declaration.items(name, &kernel, folded.as_ref())
            })?
        }
    })
}

/// The flags, checked as the library checks a transform.
fn declaration(args: &Args) -> Result<Declaration> {
    if args.lang == Language::C && (args.words.is_some() || !args.rate.is_empty()) {
        return Err(Failure::input(
            "--lang c writes all words to a depth, with rates at run time: leave out --words, --rate and --step",
        ));
    }
    let (dim, time_letter, words) = (
        args.form.needs("--dim", args.dim)?,
        !args.no_time_letter,
        args.words.clone().map_or(Vec::new(), |list| list.0),
    );
    let depth =
        args.form.needs("--depth or --words", args.depth.or(words.iter().map(Vec::len).max()))?;
    if let Some(negative) = args.rate.iter().chain(&args.step).find(|number| number.is_negative()) {
        return Err(Failure::input(format!(
            "--rate and --step must not be negative, got {negative}"
        )));
    }
    let rounded: Vec<f64> = args.rate.iter().map(Rational::to_f64).collect();
    let builder = Transform::builder(dim, depth)
        .time_letter(time_letter)
        .rates(if rounded.is_empty() { &[0.0] } else { &rounded });
    let letters =
        if words.is_empty() { builder } else { builder.words(&words) }.build()?.rates().len();
    Ok(Declaration {
        dim,
        depth,
        time_letter,
        words: words
            .iter()
            .map(|word| Word::new(word))
            .collect::<Result<_, _>>()
            .map_err(Failure::input)?,
        rates: args.rate.iter().cycle().take(letters).cloned().collect(),
        step: args.step.clone(),
    })
}

/// The command that wrote the file, less the file's name, as text that is safe in a line comment.
fn command_line() -> String {
    let mut arguments =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned());
    let mut line = String::from("Written by: efmsig");
    while let Some(argument) = arguments.next() {
        if argument == "-o" || argument == "--output" {
            arguments.next();
        } else if !argument.starts_with("-o") && !argument.starts_with("--output=") {
            let plain = argument.chars().all(|c| c.is_ascii_alphanumeric() || "-_=,./".contains(c));
            line += &if plain {
                format!(" {argument}")
            } else {
                format!(" '{}'", argument.escape_default())
            };
        }
    }
    line
}
