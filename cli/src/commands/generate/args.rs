//! The flags of `efmsig generate`.

use std::path::PathBuf;

use clap::ValueEnum;
use efmsig::exact::Rational;

use crate::failure::{Failure, Result};
use crate::series::{FlagList, words};

#[derive(clap::Args)]
pub struct Args {
    /// What the kernel computes
    #[arg(long, default_value = "step")]
    pub form: KernelKind,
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
    #[arg(long, value_parser = crate::commands::derive::flags::typed, value_name = "F", allow_hyphen_values = true)]
    pub functional: Option<String>,
    /// Leave out the letter 0, which is time
    #[arg(long)]
    pub no_time_letter: bool,
    /// Only these words, as in '[1,0],[1,1]' (Rust only)
    #[arg(long, value_name = "WORDS", value_parser = words)]
    pub words: Option<FlagList<Vec<usize>>>,
    /// Exact rates to fix in the code, as in 1,2,1/2 (Rust only)
    #[arg(
        long,
        alias = "rates",
        value_name = "R,…",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    pub rate: Vec<Rational>,
    /// An exact duration whose weights become constants, as in 1/252 (Rust only)
    #[arg(long, value_name = "H", requires = "rate", allow_hyphen_values = true)]
    pub step: Option<Rational>,
    /// Also write the step's own adjoint, as kernel! does (Rust only)
    #[arg(long, conflicts_with = "model")]
    pub adjoint: bool,
    /// Write this model, from efmsig fit, as a predictor that needs nothing else
    #[arg(
        long,
        value_name = "FILE",
        conflicts_with_all = ["form", "dim", "depth", "order", "functional", "no_time_letter", "words", "rate", "step"]
    )]
    pub model: Option<PathBuf>,
    /// The language of the source
    #[arg(long, default_value = "rust")]
    pub lang: Language,
    /// The name of the Rust type, or the prefix of the C names [default: Generated, efmsig]
    #[arg(long)]
    name: Option<String>,
    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Language {
    /// For a crate that depends on efmsig; with --model, for any crate
    Rust,
    /// One C99 file that needs only the C library
    C,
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

    pub fn rust_name(&self) -> &str {
        self.name.as_deref().unwrap_or("Generated")
    }

    pub fn c_name(&self) -> &str {
        self.name.as_deref().unwrap_or("efmsig")
    }
}

/// What a kernel computes. Each has a macro that expands to the same code.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum KernelKind {
    /// One step of the signature, as kernel!
    Step,
    /// The expected signature, as expected_kernel!: --dim, --depth
    Expected,
    /// The Ornstein–Uhlenbeck coefficients, as ou_kernel!: --order
    Ou,
    /// A functional's step, value and forecast, as functional_kernel!: --functional [--dim]
    Functional,
    /// The Riccati right-hand side, as riccati_kernel!: --depth, and --functional or --dim
    Riccati,
    /// The log-signature, as log_kernel!: --dim, --depth [--no-time-letter]
    Log,
}

impl KernelKind {
    pub fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Step => {
                &["--dim", "--depth", "--no-time-letter", "--words", "--rate", "--lang c"]
            }
            Self::Expected => &["--dim", "--depth"],
            Self::Ou => &["--order"],
            Self::Functional => &["--functional", "--dim"],
            Self::Riccati => &["--depth", "--functional", "--dim"],
            Self::Log => &["--dim", "--depth", "--no-time-letter"],
        }
    }

    pub fn name(self) -> String {
        self.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
    }

    /// The value of a flag that this form cannot do without.
    pub fn needs<T>(self, flag: &str, value: Option<T>) -> Result<T> {
        value.ok_or_else(|| Failure::input(format!("--form {} needs {flag}", self.name())))
    }
}
