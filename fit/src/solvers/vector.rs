//! Operations on slices of numbers.

use efmsig_runtime::{Lanes, Level, WithLanes};

/// The sum of products over the shorter of the two.
#[inline(always)]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Separate sums let the compiler use vector instructions.
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<4>(), b[..length].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [0, 1, 2, 3].map(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

/// `target += factor · source`, over the shorter of the two.
#[inline(always)]
pub(crate) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor != 0.0 {
        target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
    }
}

/// Runs `work` with the processor's vector instructions, which the loops that are inlined into it then
/// use. They round the same with any.
#[inline(always)]
pub(crate) fn with_simd<R>(work: impl FnOnce() -> R) -> R {
    struct Work<F>(F);
    impl<R, F: FnOnce() -> R> WithLanes for Work<F> {
        type Output = R;
        #[inline(always)]
        fn with<L: Lanes>(self, lanes: L) -> R {
            lanes.run(self.0)
        }
    }
    Level::best().dispatch(Work(work))
}
