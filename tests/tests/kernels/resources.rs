//! What the executors allocate.

use allocation_counter::measure;
use efmsig::{Path, Transform};

use crate::support::variants;

#[test]
fn a_push_never_allocates() {
    for rates in [&[1.0][..], &[1.0, 2.0]] {
        let dense = Transform::builder(1, 4).rates(rates);
        for transform in [variants(&dense), variants(&dense.words(&[[1, 0, 1]]))].concat() {
            let mut stream = transform.begin();
            // New durations, short and long, and values large enough to need the backup.
            let pushes = || {
                (0..200)
                    .for_each(|k| stream.push(1e-3 * 1.1f64.powi(k), &[2.3f64.powi(k)]).unwrap())
            };
            assert_eq!(measure(pushes).count_total, 0, "{transform:?}");
        }
    }
}

#[test]
fn ten_times_the_steps_take_no_more_memory() {
    let transform = Transform::builder(1, 4).rates(&[1.0, 2.0]).threads(1).build().unwrap();
    let values: Vec<f64> = (0..500_000).map(|k| f64::from(k).sin()).collect();
    let peak = |samples: usize| {
        measure(|| drop(transform.signature(Path::new(&values[..samples], 1).step(1e-5)).unwrap()))
            .bytes_max
    };
    peak(2);
    assert!(peak(500_000) <= peak(50_000));
}
