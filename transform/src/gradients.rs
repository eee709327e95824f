//! Gradients of signatures, as products of a cotangent with their Jacobian.

use crate::{GradientBuffers, Path, Result, Transform};

/// The gradients of one number: the sum of a cotangent times the signature, value by value.
///
/// If the cotangent is the gradient of a loss in the signature, these are the loss's gradients.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gradients {
    /// In the samples, laid out as they are.
    pub values: Vec<f64>,
    /// In the rate of each letter. With a flat start, that moves with the rate of time.
    pub rates: Vec<f64>,
    /// In the time of each sample, if the path has [`times`](Path::times).
    pub times: Option<Vec<f64>>,
    /// In the [state](crate::Stream::state) before the first sample.
    pub start: Vec<f64>,
}

impl Transform {
    /// The gradients of [`signature`](Self::signature), for a cotangent of [`len`](Self::len) values.
    ///
    /// ```
    /// use efmsig::{Path, Transform};
    ///
    /// // A jump of 3, and then 2 units of time: the word [1] is 3 exp(−2 λ).
    /// let transform = Transform::builder(1, 1).time_letter(false).rates(&[0.0]).build()?;
    /// let path = Path::new(&[0.0, 3.0, 3.0], 1).times(&[0.0, 0.0, 2.0]);
    /// let gradients = transform.signature_vjp(path, &[1.0])?;
    /// assert_eq!((gradients.values, gradients.rates), (vec![-1.0, 0.0, 1.0], vec![-6.0]));
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn signature_vjp(&self, path: Path<'_>, cotangent: &[f64]) -> Result<Gradients> {
        self.all_gradients(path, false, cotangent)
    }

    /// The gradients of [`stream`](Self::stream), for a cotangent with a row for each sample.
    pub fn stream_vjp(&self, path: Path<'_>, cotangent: &[f64]) -> Result<Gradients> {
        self.all_gradients(path, true, cotangent)
    }

    /// The gradients of [`signatures_into`](Self::signatures_into) that `out` has buffers for.
    ///
    /// ```
    /// use efmsig::{GradientBuffers, Path, Transform};
    ///
    /// let transform = Transform::builder(1, 2).rates(&[0.5]).build()?;
    /// let paths = [Path::new(&[0.0, 1.0, 0.5], 1), Path::new(&[0.0, -1.0], 1)];
    /// let (cotangent, mut shared) = (vec![1.0; 2 * transform.len()], [0.0]);
    /// transform.signatures_vjp_into(&paths, &cotangent, GradientBuffers::new().rates(&mut shared))?;
    /// assert!(shared[0] < 0.0);
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn signatures_vjp_into(
        &self,
        paths: &[Path<'_>],
        cotangent: &[f64],
        out: GradientBuffers<'_>,
    ) -> Result<()> {
        Ok(self.plan().gradients_into(paths, false, cotangent, out)?)
    }

    /// The gradients of [`streams_into`](Self::streams_into) that `out` has buffers for.
    pub fn streams_vjp_into(
        &self,
        paths: &[Path<'_>],
        cotangent: &[f64],
        out: GradientBuffers<'_>,
    ) -> Result<()> {
        Ok(self.plan().gradients_into(paths, true, cotangent, out)?)
    }

    fn all_gradients(&self, path: Path<'_>, every: bool, cotangent: &[f64]) -> Result<Gradients> {
        let (values, has_times) = efmsig_runtime::layout(&path);
        let mut all = Gradients {
            values: vec![0.0; values],
            rates: vec![0.0; self.rates().len()],
            times: has_times.then(|| vec![0.0; path.samples()]),
            start: vec![0.0; self.state_len()],
        };
        let out = GradientBuffers::new().values(&mut all.values).rates(&mut all.rates);
        let out = out.start(&mut all.start);
        let out = all.times.iter_mut().fold(out, |out, times| out.times(times));
        self.plan().gradients_into(&[path], every, cotangent, out)?;
        Ok(all)
    }
}
