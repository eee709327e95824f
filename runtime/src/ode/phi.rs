//! The functions `φ_k(z) = Σ_j z^j / (j + k)!` of exponential integrators.

/// `φ_0, …, φ_3` at `−x`, for `x ≥ 0`.
///
/// The recurrence `φ_k = 1/k! − x φ_{k+1}` is stable downwards for small `x` and upwards for large.
pub(super) fn phi(x: f64) -> [f64; 4] {
    let decay = (-x).exp();
    if x < 1.0 {
        let third = (4..=20).rev().fold(1.0, |tail, k| 1.0 - x / f64::from(k) * tail) / 6.0;
        let second = 0.5 - x * third;
        [decay, 1.0 - x * second, second, third]
    } else {
        let first = (1.0 - decay) / x;
        let second = (1.0 - first) / x;
        [decay, first, second, (0.5 - second) / x]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::segment_weight;

    /// `φ_k(−x)` is also the weight of a word of `k` letters of which only the last fades.
    #[test]
    fn agrees_with_the_segment_weights() {
        for x in [0.0, 1e-300, 1e-9, 1e-3, 0.5, 0.999, 1.0, 1.001, 7.0, 1e3, 1e12] {
            for k in 1..=3 {
                let expected = segment_weight(&[0.0, 0.0, x][3 - k..], 1.0).unwrap();
                assert!((phi(x)[k] / expected - 1.0).abs() < 1e-14, "phi_{k}(-{x})");
            }
        }
    }
}
