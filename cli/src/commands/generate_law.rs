//! The forms of `efmsig generate` other than the step.

use clap::ValueEnum;
use efmsig::exact::{Rational, Tensor};
use efmsig_codegen::Law;

use super::generate::Args;
use crate::failure::{Failure, Result};

/// What a kernel computes. Each has a macro that expands to the same code.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Form {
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

impl Form {
    fn flags(self) -> &'static [&'static str] {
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

    fn name(self) -> String {
        self.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
    }

    /// The value of a flag that this form cannot do without.
    pub fn needs<T>(self, flag: &str, value: Option<T>) -> Result<T> {
        value.ok_or_else(|| Failure::input(format!("--form {} needs {flag}", self.name())))
    }
}

/// What the flags ask for, or `None` for the step.
pub fn law(args: &Args) -> Result<Option<Law>> {
    let form = args.form;
    if let Some(flag) = args.given().find(|flag| !form.flags().contains(flag)) {
        let (name, flags) = (form.name(), form.flags().join(", "));
        return Err(Failure::input(format!(
            "--form {name} does not take {flag}: it takes {flags}"
        )));
    }
    let within = |flag: &str, value: Option<usize>, least: usize, most: usize| match form
        .needs(flag, value)?
    {
        value if (least..=most).contains(&value) => Ok(value),
        value => Err(Failure::input(format!("{flag}: expected {least} to {most}, got {value}"))),
    };
    let dim = || within("--dim", args.dim, 1, Law::MAX_DIM);
    let depth = || within("--depth", args.depth, 1, efmsig::exact::Word::MAX_LEN);
    let functional = || -> Result<Tensor<Rational>> {
        let refused = |error: String| Failure::input(error).at("--functional");
        let parsed =
            form.needs("--functional", args.functional.as_ref())?.parse::<Tensor<Rational>>();
        let functional = parsed.map_err(|error| refused(error.to_string()))?;
        Law::check_functional(&functional).map_err(refused)?;
        Ok(functional)
    };
    Ok(Some(match form {
        Form::Step => return Ok(None),
        Form::Expected => Law::Expected { dim: dim()?, depth: depth()? },
        Form::Ou => Law::Ou { order: form.needs("--order", args.order)? },
        Form::Functional => {
            let functional = functional()?;
            let least = functional.dim().max(1);
            Law::Functional {
                dim: within("--dim", args.dim.or(Some(least)), least, Law::MAX_DIM)?,
                functional,
            }
        }
        Form::Riccati if args.functional.is_some() == args.dim.is_some() => {
            return Err(Failure::input(
                "--form riccati needs either --functional, for the words that it reaches, or --dim, for all words",
            ));
        }
        Form::Riccati if args.dim.is_some() => Law::Riccati { dim: dim()?, depth: depth()? },
        Form::Riccati => Law::ReachableRiccati { functional: functional()?, depth: depth()? },
        Form::Log => Law::Log { dim: dim()?, depth: depth()?, time_letter: !args.no_time_letter },
    }))
}
