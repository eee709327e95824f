//! `efmsig generate`: the source of a kernel, as the macros would expand it or in C, or of a
//! fitted model.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use efmsig::Transform;
use efmsig::exact::{Rational, Word};
use efmsig_codegen::{Declaration, LawKernel, StepKernel, rust_file};
use efmsig_tables::Output;

use super::generate_law::{Form, law};
use super::generate_model;
use crate::failure::{Failure, Result};
use crate::series::{FlagList, words};

#[derive(clap::Args)]
pub struct Args {
    /// What the kernel computes
    #[arg(long, default_value = "step")]
    pub form: Form,
    /// The number of channels
    #[arg(long, value_name = "D")]
    pub dim: Option<usize>,
    /// The length of the longest word
    #[arg(long, value_name = "N")]
    pub depth: Option<usize>,
    /// The number of the last Ornstein–Uhlenbeck coefficient
    #[arg(long, value_name = "K")]
    pub order: Option<usize>,
    /// A functional, as in '2*[1,0] - [1,1]'
    #[arg(long, value_parser = super::derive::flags::typed, value_name = "F", allow_hyphen_values = true)]
    pub functional: Option<String>,
    /// Leave out the letter 0, which is time
    #[arg(long)]
    pub no_time_letter: bool,
    /// Only these words, as in '[1,0],[1,1]' (Rust only)
    #[arg(long, value_name = "WORDS", value_parser = words)]
    words: Option<FlagList<Vec<usize>>>,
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
    /// Also write the step's own adjoint, as kernel! does (Rust only)
    #[arg(long, conflicts_with = "model")]
    adjoint: bool,
    /// Write this model, from efmsig fit, as a predictor that needs nothing else
    #[arg(
        long,
        value_name = "FILE",
        conflicts_with_all = ["form", "dim", "depth", "order", "functional", "no_time_letter", "words", "rate", "step"]
    )]
    model: Option<PathBuf>,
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
    /// For a crate that depends on efmsig; with --model, for any crate
    Rust,
    /// One C99 file that needs only the C library
    C,
}

impl From<efmsig_codegen::Error> for Failure {
    fn from(error: efmsig_codegen::Error) -> Self {
        Self::input(error)
    }
}

impl Args {
    /// The flags that were given, of those that only some forms take.
    pub fn given(&self) -> impl Iterator<Item = &'static str> {
        let flags = [
            ("--dim", self.dim.is_some()),
            ("--depth", self.depth.is_some()),
            ("--order", self.order.is_some()),
            ("--functional", self.functional.is_some()),
            ("--no-time-letter", self.no_time_letter),
            ("--words", self.words.is_some()),
            ("--rate", !self.rate.is_empty()),
            ("--lang c", self.lang == Language::C),
        ];
        flags.into_iter().filter_map(|(flag, given)| given.then_some(flag))
    }

    fn rust_name(&self) -> &str {
        self.name.as_deref().unwrap_or("Generated")
    }

    fn c_name(&self) -> &str {
        self.name.as_deref().unwrap_or("efmsig")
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
    let model = generate_model::read(path).map_err(|failure| failure.at(path.display()))?;
    Ok(match args.lang {
        Language::C => model.c_file(args.c_name())?,
        Language::Rust => model.rust_file(args.rust_name())?,
    })
}

fn kernel_source(args: &Args) -> Result<String> {
    let law = law(args)?.map(LawKernel::new).transpose()?;
    if args.adjoint && (law.is_some() || args.lang == Language::C) {
        return Err(Failure::input("--adjoint is for a step in Rust"));
    }
    Ok(match law.map(LawKernel::without_adjoint) {
        Some(kernel) => rust_file(args.rust_name(), &kernel.summary(), |name| kernel.items(name))?,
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
