//! Long calls that Ctrl-C can stop.
//!
//! Python runs signal handlers on its main thread alone, and only when that thread asks for them. So
//! the work goes to another thread, and the caller waits and asks.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};
use std::{panic, thread};

use efmsig_transform::internal::Cancel;
use pyo3::prelude::*;

/// How long the calling thread goes without looking for a signal.
const POLL_INTERVAL: Duration = Duration::from_millis(50);
/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Runs `job` without the interpreter lock. If a signal handler raises, the job is cancelled and
/// waited for, and the result is that exception.
pub fn interruptible<T: Send>(py: Python<'_>, job: impl FnOnce(Cancel) -> T + Send) -> PyResult<T> {
    let (flag, mut job) = (Arc::new(AtomicBool::new(false)), Some(job));
    let mut run = || job.take().expect("a job runs once")(Cancel::OnFlag(Arc::clone(&flag)));
    py.detach(|| {
        let watched = thread::scope(|scope| {
            let ((running, ended), run) = (channel::<()>(), &mut run);
            let worker = thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, move || {
                    let _running = running;
                    run()
                })
                .ok()?;
            let mut signal = Ok(());
            while signal.is_ok()
                && ended.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout)
            {
                // A daemon thread may still be here while the interpreter shuts down.
                signal = Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()));
            }
            flag.store(true, Ordering::Relaxed);
            let result = worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause));
            Some(signal.map(|()| result))
        });
        // Where no thread can be started, the work is still done.
        watched.unwrap_or_else(|| Ok(run()))
    })
}

/// [`interruptible`] for a job that may be over sooner than a thread can be started.
///
/// One that `looks_short` is first tried on this thread, for as long as a signal would wait anyway.
/// If that was not enough, it starts again on a thread of its own.
pub fn interruptible_if_long<T: Send, E: Send>(
    py: Python<'_>,
    looks_short: bool,
    mut job: impl FnMut(Cancel) -> Result<T, E> + Send,
) -> PyResult<Result<T, E>> {
    if looks_short {
        let deadline = Cancel::AtDeadline(Instant::now() + POLL_INTERVAL);
        let result = py.detach(|| job(deadline.clone()));
        if result.is_ok() || !deadline.is_requested() {
            return Ok(result);
        }
    }
    interruptible(py, job)
}
