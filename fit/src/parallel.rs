//! Parallel loops that share one compiled copy of the thread pool's generic code.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;
use efmsig_transform::Result;

/// The result of `work` for each item, in order, or the error of the first item that has one.
pub(crate) fn try_map<T: Send, R: Send>(
    threads: Threads,
    items: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    struct Job<T, R> {
        item: Option<T>,
        result: Option<Result<R>>,
    }
    let job = |item| Mutex::new(Job { item: Some(item), result: None });
    let jobs: Vec<_> = items.into_iter().map(job).collect();
    for_each_index(threads, jobs.len(), &|index| {
        let mut job = jobs[index].lock().unwrap_or_else(PoisonError::into_inner);
        job.result = job.item.take().map(&work);
    });
    let finished = jobs.into_iter().map(Mutex::into_inner);
    finished.filter_map(|job| job.unwrap_or_else(PoisonError::into_inner).result).collect()
}

fn for_each_index(threads: Threads, count: usize, work: &(dyn Fn(usize) + Sync)) {
    threads.map(&Vec::from_iter(0..count), |&index| work(index));
}
