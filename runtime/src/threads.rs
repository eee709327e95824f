//! Which rayon pool does the work.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use once_cell::race::OnceBox;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::Error;

/// More threads than this are never started. Results do not depend on the number.
const MAX_THREADS: usize = 256;

/// As much as a main thread has, since large kernels have large frames in an unoptimised build.
const STACK_BYTES: usize = 8 << 20;

/// How long a caller that has run out of work waits awake. Being woken would take about as long.
const PATIENCE: Duration = Duration::from_micros(200);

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
            None if in_pool() => work(true),
            _ => match self.pool() {
                Some(pool) => pool.install(|| work(true)),
                None => work(false),
            },
        }
    }

    /// The result of `work` for each item, in order.
    pub fn map<T: Sync, R: Send>(self, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        self.install(|parallel| match parallel {
            true => items.par_iter().map(&work).collect(),
            false => items.iter().map(&work).collect(),
        })
    }

    /// How many threads share the work.
    pub fn count(self) -> usize {
        match self.0 {
            Some(count) => count,
            None if in_pool() => rayon::current_num_threads(),
            None => self.pool().map_or(1, |pool| pool.current_num_threads()),
        }
    }

    /// Calls `work` on each item.
    ///
    /// The caller works too, and starts at once. Handing all to a pool would wait for threads to
    /// wake up twice, which takes as long as a small batch.
    pub(crate) fn for_each<I>(self, items: I, work: impl Fn(I::Item) + Sync)
    where
        I: ExactSizeIterator + Send,
    {
        let helpers = self.count().min(items.len()).saturating_sub(1);
        let (items, busy) = (Mutex::new(items), AtomicUsize::new(helpers));
        let drain = || {
            let next = || items.lock().unwrap_or_else(PoisonError::into_inner).next();
            while let Some(item) = next() {
                work(item);
            }
        };
        let help = || {
            drain();
            busy.fetch_sub(1, Ordering::Relaxed);
        };
        let lead = || {
            drain();
            let finished = Instant::now();
            while busy.load(Ordering::Relaxed) > 0 && finished.elapsed() < PATIENCE {
                std::thread::yield_now();
            }
        };
        if helpers == 0 {
            drain();
        } else if self.0.is_none() && in_pool() {
            rayon::in_place_scope(|scope| {
                (0..helpers).for_each(|_| scope.spawn(|_| help()));
                drain();
            });
        } else if let Some(pool) = self.pool() {
            pool.in_place_scope(|scope| {
                (0..helpers).for_each(|_| scope.spawn(|_| help()));
                lead();
            });
        } else {
            drain();
        }
    }

    /// The default pool is kept, and of the others the one that was last asked for.
    fn pool(self) -> Option<Arc<ThreadPool>> {
        let slot = &Pools::of_this_process().slots[usize::from(self.0.is_some())];
        let mut kept = slot.lock().unwrap_or_else(PoisonError::into_inner);
        if kept.as_ref().is_none_or(|(threads, _)| *threads != self) {
            let builder = ThreadPoolBuilder::new().num_threads(self.0.unwrap_or(0));
            *kept = Some((self, Arc::new(builder.stack_size(STACK_BYTES).build().ok()?)));
        }
        kept.as_ref().map(|(_, pool)| Arc::clone(pool))
    }
}

type Kept = (Threads, Arc<ThreadPool>);

/// The pools of one process.
///
/// A forked child inherits pools without their threads, and locks that nobody will release. So it
/// touches neither, and adds its own at the end of a chain that has no lock. That is also why
/// rayon's global pool is not used.
struct Pools {
    process: u32,
    slots: [Mutex<Option<Kept>>; 2],
    child: OnceBox<Pools>,
}

impl Pools {
    fn of_this_process() -> &'static Self {
        static FIRST: OnceBox<Pools> = OnceBox::new();
        let (process, mut link) = (std::process::id(), &FIRST);
        loop {
            let pools = link.get_or_init(|| {
                Box::new(Self { process, slots: Default::default(), child: OnceBox::new() })
            });
            if pools.process == process && pools.child.get().is_none() {
                return pools;
            }
            link = &pools.child;
        }
    }
}

/// Whether this thread belongs to a rayon pool.
fn in_pool() -> bool {
    rayon::current_thread_index().is_some()
}
