//! The forms of `efmsig generate` other than the step.

use efmsig::exact::{Rational, Tensor};
use efmsig_codegen::{Law, LawKernel, ParametricKernel};

use super::args::{Args, KernelKind};
use crate::failure::{Failure, Result};

/// A kernel other than the step.
pub enum Kernel {
    Law(LawKernel),
    Parametric(ParametricKernel),
}

/// What the flags ask for, or `None` for the step. Gradients are left to the library's codelets.
pub fn kernel(args: &Args) -> Result<Option<Kernel>> {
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
    let symbolic = args.functional.as_deref().filter(|_| matches!(form, KernelKind::Functional));
    if let Some(functional) = symbolic.and_then(ParametricKernel::read) {
        let functional = functional.map_err(|error| Failure::input(error).at("--functional"))?;
        let least = ParametricKernel::least_dim(&functional);
        let dim = within("--dim", args.dim.or(Some(least)), least, Law::MAX_DIM)?;
        return Ok(Some(Kernel::Parametric(
            ParametricKernel::new(dim, &functional)?.without_adjoint(),
        )));
    }
    let law = match form {
        KernelKind::Step => return Ok(None),
        KernelKind::Expected => Law::Expected { dim: dim()?, depth: depth()? },
        KernelKind::Ou => Law::Ou { order: form.needs("--order", args.order)? },
        KernelKind::Functional => {
            let functional = functional()?;
            let least = functional.dim().max(1);
            Law::Functional {
                dim: within("--dim", args.dim.or(Some(least)), least, Law::MAX_DIM)?,
                functional,
            }
        }
        KernelKind::Riccati if args.functional.is_some() == args.dim.is_some() => {
            return Err(Failure::input(
                "--form riccati needs either --functional, for the words that it reaches, or --dim, for all words",
            ));
        }
        KernelKind::Riccati if args.dim.is_some() => Law::Riccati { dim: dim()?, depth: depth()? },
        KernelKind::Riccati => Law::ReachableRiccati { functional: functional()?, depth: depth()? },
        KernelKind::Log => {
            Law::Log { dim: dim()?, depth: depth()?, time_letter: !args.no_time_letter }
        }
    };
    Ok(Some(Kernel::Law(LawKernel::new(law)?.without_adjoint())))
}
