//! `efmsig generate`: the source of a kernel, as the macros would expand it or in C.

use std::path::PathBuf;

use clap::ValueEnum;
use efmsig::Transform;
use efmsig::exact::{Rational, Word};
use efmsig_codegen::{Declaration, StepKernel, rust_file};

use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::series::{List, words};

#[derive(clap::Args)]
pub struct Args {
    /// The number of channels
    #[arg(long, value_name = "D")]
    dim: usize,
    /// The length of the longest word
    #[arg(long, value_name = "N", required_unless_present = "words")]
    depth: Option<usize>,
    /// Leave out the letter 0, which is time
    #[arg(long)]
    no_time_letter: bool,
    /// Only these words, as in '[1,0],[1,1]' (Rust only)
    #[arg(long, value_name = "WORDS", value_parser = words)]
    words: Option<List<Vec<usize>>>,
    /// Exact rates to fix in the code, as in 1,2,1/2 (Rust only)
    #[arg(
        long,
        alias = "rates",
        value_name = "R,…",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    rate: Vec<Rational>,
    /// An exact duration whose weights become constants, as in 1/252 (Rust only)
    #[arg(long, value_name = "H", requires = "rate", allow_hyphen_values = true)]
    step: Option<Rational>,
    /// The language of the source
    #[arg(long, default_value = "rust")]
    lang: Language,
    /// The name of the Rust type, or the prefix of the C names [default: Generated, efmsig]
    #[arg(long)]
    name: Option<String>,
    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Language {
    /// For a crate that depends on efmsig
    Rust,
    /// One C99 file that needs only the C library
    C,
}

impl From<efmsig_codegen::Error> for Failure {
    fn from(error: efmsig_codegen::Error) -> Self {
        Self::input(error)
    }
}

pub fn run(args: Args) -> Result<()> {
    let declaration = declaration(&args)?;
    let kernel = StepKernel::new(declaration.tracked_words()?)?;
    let source = match args.lang {
        Language::C => declaration.c_file(args.name.as_deref().unwrap_or("efmsig"), &kernel)?,
        Language::Rust => {
            let folded = declaration.folded(&kernel.step)?;
            let name = args.name.as_deref().unwrap_or("Generated");
            rust_file(name, &kernel.summary(), |name| {
                declaration.items(name, &kernel, folded.as_ref())
            })?
        }
    };
    Output::write_whole(args.output.as_deref(), format!("// {}\n{source}", command_line()))
}

/// The flags, checked as the library checks a transform.
fn declaration(args: &Args) -> Result<Declaration> {
    if args.lang == Language::C && (args.words.is_some() || !args.rate.is_empty()) {
        return Err(Failure::input(
            "--lang c writes all words to a depth, with rates at run time: leave out --words, --rate and --step",
        ));
    }
    let (dim, time_letter, words) =
        (args.dim, !args.no_time_letter, args.words.clone().map_or(Vec::new(), |list| list.0));
    let depth = args.depth.or(words.iter().map(Vec::len).max()).unwrap_or(0);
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
