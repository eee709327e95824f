//! Which rayon pool does the work.

use std::sync::{Arc, Mutex, PoisonError};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::Error;

/// More threads than this are never started. Results do not depend on the number.
const MAX_THREADS: usize = 256;

/// A number of threads; by default rayon's, which is one a core or `RAYON_NUM_THREADS`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Threads(Option<usize>);

impl Threads {
    /// The calling thread alone.
    pub const ONE: Self = Self(Some(1));

    /// `count` threads, or the default.
    pub fn new(count: Option<usize>) -> Result<Self, Error> {
        match count {
            Some(0) => Err(Error::ZeroThreads),
            count => Ok(Self(count.map(|count| count.min(MAX_THREADS)))),
        }
    }

    /// Calls `work`, telling it whether it may use rayon.
    ///
    /// A caller that is already in a rayon pool keeps it, unless it chose a count. If no thread can
    /// be started, the work is done on this one.
    pub fn install<R: Send>(self, work: impl FnOnce(bool) -> R + Send) -> R {
        match self.0 {
            Some(1) => work(false),
            None if rayon::current_thread_index().is_some() => work(true),
            _ => match self.pool() {
                Some(pool) => pool.install(|| work(true)),
                None => work(false),
            },
        }
    }

    /// Pools are kept by process, because a forked child inherits a pool without its threads and
    /// would wait on it for ever. That is also why rayon's global pool is not used.
    fn pool(self) -> Option<Arc<ThreadPool>> {
        static POOLS: Mutex<Vec<(u32, Threads, Arc<ThreadPool>)>> = Mutex::new(Vec::new());
        let process = std::process::id();
        let mut pools = POOLS.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((.., pool)) = pools.iter().find(|entry| (entry.0, entry.1) == (process, self)) {
            return Some(Arc::clone(pool));
        }
        let pool =
            Arc::new(ThreadPoolBuilder::new().num_threads(self.0.unwrap_or(0)).build().ok()?);
        pools.push((process, self, Arc::clone(&pool)));
        Some(pool)
    }
}
