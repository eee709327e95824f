//! `efmsig verify`: the identities of the paper and the proofs of the kernels, or one of the user's.

use std::fmt::Write;

use efmsig::exact::{Check, Request, verify, with_effort};
use efmsig_proof::{Proof, prove};
use efmsig_tables::Output;

use super::derive::FUNCTIONS;
use super::derive::flags::{Apply, MotionFlags, RequestFlags, typed, typed_words};
use crate::failure::{Failure, Result, note};

#[derive(clap::Args)]
#[command(after_help = FUNCTIONS)]
#[command(group = clap::ArgGroup::new("own").args(["at", "drift", "covariance"]).multiple(true).requires("left"))]
pub struct Args {
    /// The number of channels
    #[arg(long, value_name = "D")]
    dim: Option<usize>,

    /// The truncation order [default: 4 for the paper's identities, none for your own]
    #[arg(long, value_name = "N")]
    depth: Option<usize>,

    /// The left side of an identity of your own
    #[arg(long, value_name = "EXPRESSION", value_parser = typed, allow_hyphen_values = true, requires = "right")]
    left: Option<String>,

    /// Its right side, which may use the definitions of the left
    #[arg(long, value_name = "EXPRESSION", value_parser = typed, allow_hyphen_values = true, requires = "left")]
    right: Option<String>,

    #[command(flatten)]
    motion: MotionFlags,

    #[command(flatten)]
    context: RequestFlags,
}

pub fn run(args: Args) -> Result<()> {
    let effort = args.context.effort;
    let Some((left, right)) = args.left.zip(args.right) else {
        let (dim, depth) = (args.dim.unwrap_or(1), args.depth.unwrap_or(4));
        let checks = with_effort(effort, || verify(dim, depth))?.into_iter();
        let checks = checks.map(|Check { name, statement, compared, failure, .. }| Proof {
            name,
            statement,
            compared,
            failure,
        });
        // The proofs take less work than the checks, and have a budget of their own.
        let proofs = with_effort(effort, || Ok(prove(dim + 1, depth)))??;
        return print_checks(&checks.chain(proofs).collect::<Vec<_>>(), dim, depth);
    };
    let request =
        args.dim.into_iter().fold(args.motion.apply(args.context.request()?), Request::dim);
    let request = args.depth.into_iter().fold(request, Request::depth);
    let comparison = with_effort(effort, || request.compare_texts(&left, &right))?;
    let cut = comparison.depth.map(|depth| format!(" to depth {depth}")).unwrap_or_default();
    let drops_typed = |&depth: &usize| {
        let mut typed = typed_words(&left).chain(typed_words(&right));
        comparison.dropped_words || typed.any(|word| word.split(',').count() > depth)
    };
    if let Some(depth) = comparison.depth.filter(drops_typed) {
        note(format_args!(
            "typed words of more than {depth} letters were dropped; raise --depth or leave it out"
        ));
    }
    match comparison.failure {
        None => Ok(Output::write_whole(None, format!("ok: the sides are equal{cut}\n"))?),
        Some(difference) => {
            Output::write_whole(None, format!("FAILED: {difference}\n"))?;
            Err(Failure::computation("the identity does not hold"))
        }
    }
}

fn print_checks(checks: &[Proof], dim: usize, depth: usize) -> Result<()> {
    let (mut text, width) =
        (String::new(), checks.iter().map(|check| check.name.len()).max().unwrap_or(0));
    for Proof { name, statement, failure, .. } in checks {
        let _ = match failure {
            None => writeln!(text, "ok      {name:width$}  {statement}"),
            Some(difference) => {
                writeln!(text, "FAILED  {name:width$}  {statement}\n  {difference}")
            }
        };
    }
    let (total, held) =
        (checks.len(), checks.iter().filter(|check| check.failure.is_none()).count());
    let compared: usize = checks.iter().map(|check| check.compared).sum();
    let _ = writeln!(
        text,
        "{held} of {total} checks hold at dim {dim}, depth {depth} ({compared} coefficients compared)"
    );
    Output::write_whole(None, text)?;
    if held == total {
        Ok(())
    } else {
        Err(Failure::computation(format!("{} checks failed", total - held)))
    }
}
