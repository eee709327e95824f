//! Turns the panic of a library that meets a damaged file into an error.

use std::panic::{self, AssertUnwindSafe};

use crate::error::{Error, Result};

/// Does `work`, whose library may panic on a damaged file of this `kind`.
pub fn guarded<T>(kind: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    // The fuzzer keeps its own hook, which tells our panics from those of a library.
    let hook = (!cfg!(fuzzing)).then(|| {
        let hook = panic::take_hook();
        panic::set_hook(Box::new(|_| {}));
        hook
    });
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    if let Some(hook) = hook {
        panic::set_hook(hook);
    }
    result.unwrap_or_else(|_| Err(Error::input(format!("the {kind} is damaged"))))
}
