//! The work budget, which bounds the time and the memory of every fallible call.
//!
//! Arithmetic reports its work to a counter of the thread. Operators cannot return errors, so when
//! the counter runs out the stack unwinds, silently, to the outermost call, which returns one.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::{Error, Result};

/// The steps allowed at effort 1. A step is about one operation on one term of a polynomial.
const STEPS: u64 = 16_000_000;

thread_local! {
    /// The steps left, or `None` outside any budget.
    static LEFT: Cell<Option<u64>> = const { Cell::new(None) };
    /// The effort of the current budget.
    static EFFORT: Cell<u32> = const { Cell::new(1) };
}

struct Exhausted;

/// Runs `work` with `effort` times the default work budget, shared by all the calls in it.
///
/// Every call that returns a [`Result`] has a budget of effort 1 unless it runs inside this
/// function. Operators have a budget only in here. Steps are counted, not seconds, so a request
/// is accepted or refused alike on every machine. In a program built with `panic = "abort"`,
/// running out of budget ends the process.
pub fn with_effort<T>(effort: u32, work: impl FnOnce() -> Result<T>) -> Result<T> {
    within(Some(effort), work)
}

/// Runs `work` within the current budget, or within the default one if there is none.
pub(crate) fn limited<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    within(LEFT.get().is_none().then_some(1), work)
}

/// Runs `work` in a budget of its own, so many `times` what the current one had at its start.
pub(crate) fn apart<T>(times: u32, work: impl FnOnce() -> Result<T>) -> Result<T> {
    within(Some(EFFORT.get().saturating_mul(times)), work)
}

/// Runs `work` in a new budget if there is an `effort`.
fn within<T>(effort: Option<u32>, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let (mut work, mut result) = (Some(work), None);
    run(effort, &mut || result = work.take().map(|work| work()))?;
    result.expect("the work was done")
}

/// The part of [`within`] that is compiled once, and not for each kind of work.
fn run(effort: Option<u32>, work: &mut dyn FnMut()) -> Result<()> {
    let Some(effort) = effort else {
        work();
        return Ok(());
    };
    if effort == 0 {
        return Err(Error::invalid("effort: expected at least 1, received 0"));
    }
    let steps = STEPS * u64::from(effort);
    let (outer, outer_effort) = (LEFT.replace(Some(steps)), EFFORT.replace(effort));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    LEFT.set(outer);
    EFFORT.set(outer_effort);
    outcome.map_err(|cause| refusal(cause, effort))
}

/// Runs `work` within the current budget, and returns an error here if that runs out.
pub(crate) fn caught<T>(work: impl FnOnce() -> T) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|cause| refusal(cause, EFFORT.get()))
}

/// The error for a budget that has run out. Any other panic goes on.
fn refusal(cause: Box<dyn std::any::Any + Send>, effort: u32) -> Error {
    let steps = STEPS * u64::from(effort);
    match cause.downcast::<Exhausted>() {
        Ok(_) => Error::too_large(format!(
            "the computation needs more than the limit of {steps} steps (effort {effort}); \
             ask for a smaller depth, dim or order, give the rates values, or raise the effort"
        )),
        Err(panic) => resume_unwind(panic),
    }
}

/// Takes `steps` from the current budget. Call it before the work, so that nothing large is allocated.
#[inline]
pub(crate) fn spend(steps: usize) {
    if let Some(left) = LEFT.get() {
        match left.checked_sub(steps as u64) {
            Some(left) => LEFT.set(Some(left)),
            None => resume_unwind(Box::new(Exhausted)),
        }
    }
}
