//! What `assert_kernel!` calls.

use efmsig_engine::{Expr, Result, Riccati, Tensor, with_effort};
use efmsig_transform::{Claim, Provable};

use super::code::{Code, Routines};
use super::{laws, step};

/// Panics unless the code of `K` computes all that it claims to.
#[track_caller]
pub fn assert_kernel<K: Provable>(name: &str) {
    match first_failure(K::CLAIMS, K::ROUNDED, |a, routine, arrays| K::run(a, routine, arrays)) {
        Ok(None) => {}
        Ok(Some(failure)) => panic!("`{name}` differs from its derivation in {failure}"),
        Err(error) => panic!("`{name}` could not be compared with its derivation: {error}"),
    }
}

fn first_failure(claims: &[Claim], rounded: &[&str], routines: Routines) -> Result<Option<String>> {
    // The macros limit the size of a kernel, and that bounds the work.
    with_effort(u32::MAX, || {
        let mut code = Code::new(routines, rounded)?;
        claims.iter().try_for_each(|claim| check(&mut code, claim))?;
        Ok(code.failure)
    })
}

fn check(code: &mut Code, claim: &Claim) -> Result<()> {
    match *claim {
        Claim::Step { dim, depth, spec, rates, step } => {
            let spec = spec();
            let layout = step::Layout::new(dim, depth, &spec)?;
            layout.check_steps(code)?;
            layout.check_constants(code, &spec, rates, step)
        }
        Claim::Expected { dim, depth } => laws::expected(code, dim, depth),
        Claim::Ou { order } => laws::ou(code, order),
        Claim::Functional { dim, functional } => laws::functional(code, dim, &functional.parse()?),
        Claim::Riccati { dim, depth } => laws::riccati(code, &Riccati::all_words(dim, depth)?),
        Claim::ReachableRiccati { functional, depth } => {
            let functional: Tensor<Expr> = functional.parse()?;
            laws::riccati(code, &Riccati::reachable(&functional, depth)?)
        }
        Claim::Log { dim, depth, time_letter } => laws::logarithm(code, dim, depth, time_letter),
    }
}
