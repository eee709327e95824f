//! Blocks of observations give the rows that single pushes give.

use efmsig::{Channel, Start, Tracker, Transform};
use efmsig_transform::internal::Feed;

use crate::support::{Samples, assert_close};

#[test]
fn interleaved_series_over_several_blocks() {
    let channels = [Channel::default().log().lead_lag(), Channel::default().cumsum()];
    let samples = Samples::walk(1, 2, 9000, &[0.0, 0.25, 0.25, 0.25, 3.0]);
    let dense = Transform::builder(3, 3).rates(&[0.5, 1.0, 2.0, 0.25]).start(Start::Flat);
    // A series with most of the rows, some with few, and one that comes late.
    let series_of = |k: usize| {
        if k > 8000 {
            90
        } else if !k.is_multiple_of(5) {
            0
        } else {
            k % 77
        }
    };
    let patterns: [fn(usize) -> bool; 3] = [|_| true, |k| k > 5000 && k % 1000 < 3, |_| false];
    for builder in [dense.clone(), dense.words(&[vec![1, 2, 0], vec![3]])] {
        for is_wanted in patterns {
            let transform = builder.clone().build().unwrap();
            let mut tracker = Tracker::new(&transform, &channels).unwrap();
            let mut feed = Feed::new(&transform, &channels).unwrap();
            let (mut expected, mut got) = (Vec::new(), Vec::new());
            for (k, (dt, dx)) in samples.steps().enumerate() {
                let inputs = [1.0 + dx[0], dx[1]];
                tracker.switch(series_of(k));
                tracker.push(dt, &inputs).unwrap();
                if is_wanted(k) {
                    expected.extend(
                        [&[k as f64], tracker.stream().values(), tracker.stream().state()].concat(),
                    );
                }
                feed.push(series_of(k), dt, &inputs, is_wanted(k).then_some(k)).unwrap();
                if k == 8999 {
                    feed.finish().unwrap();
                }
                // Rows may wait to be drained while later blocks are computed.
                if k % 3000 == 2999 {
                    let mut keep = |k: usize, row: efmsig_transform::internal::SignatureRow<'_>| {
                        got.extend([&[k as f64], row.values, row.state].concat());
                        Ok::<(), ()>(())
                    };
                    feed.drain(&mut keep).unwrap();
                }
            }
            for series in 0..100 {
                tracker.switch(series);
                expected.extend(tracker.stream().state());
                got.extend(feed.row(series).state);
            }
            assert_close(&got, &expected, &vec![1.0; expected.len()], 1e-12, "rows");
        }
    }
}

#[test]
fn an_error_is_the_latest_observations_and_earlier_rows_are_ready() {
    let transform = Transform::builder(1, 2).rates(&[0.0]).build().unwrap();
    for (dt, input, cause) in [
        (1.0, 1e200, "overflows"),
        (-1.0, 0.0, "time step is -1"),
        (1.0, f64::NAN, "finite number"),
    ] {
        let mut feed = Feed::new(&transform, &[Channel::default()]).unwrap();
        (0..500).for_each(|k| feed.push(0, 1.0, &[f64::from(k)], Some(k)).unwrap());
        let error = feed.push(0, dt, &[input], Some(500)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        let mut rows = Vec::new();
        let keep = |k, row: efmsig_transform::internal::SignatureRow<'_>| {
            rows.push((k, row.values[1]));
            Ok::<(), ()>(())
        };
        feed.drain(keep).unwrap();
        assert_eq!(rows, (0..500).map(|k| (k, f64::from(k))).collect::<Vec<_>>());
    }
}

#[test]
fn a_tracker_keeps_series_of_any_number_apart() {
    let transform = Transform::builder(1, 1).rates(&[0.0]).time_letter(false).build().unwrap();
    let mut tracker = Tracker::new(&transform, &[Channel::default()]).unwrap();
    for (series, input) in [(usize::MAX, 1.0), (0, 10.0), (1, 5.0), (usize::MAX, 3.0), (0, 17.0)] {
        tracker.switch(series);
        tracker.push(1.0, &[input]).unwrap();
    }
    for (series, change) in [(usize::MAX, 2.0), (9, 0.0), (0, 7.0), (1, 0.0)] {
        tracker.switch(series);
        assert_eq!(tracker.stream().values(), [change], "series {series}");
    }
}
