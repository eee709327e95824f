//! The macros, documented here so that their examples run.

/// Declares a step kernel for a fixed shape, unrolled at compile time from the exact engine's form.
///
/// ```
/// efmsig::kernel!(pub Walk { dim: 1, depth: 6 });
///
/// let mut stream = efmsig::Stream::<Walk>::new(&[1.0, 2.0])?;
/// stream.push(0.5, &[0.25])?;
/// let level = stream.get(&[1]).unwrap();
/// assert!((stream.get(&[1, 1]).unwrap() - level * level / 2.0).abs() < 1e-17);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// | Field | Value | Default |
/// |---|---|---|
/// | `dim` | The number of channels | |
/// | `depth` | The truncation order | the longest of `words` |
/// | `time_letter` | Whether time is the letter 0 | `true` |
/// | `words` | Only these words, as in `[[1, 0], [1, 1]]` | all to `depth` |
/// | `rates` | Exact rates in letter order, or one for all | given at run time |
/// | `step` | With `rates`: an exact duration | none |
///
/// With `rates`, the type has a constant `RATES` and its stream has a [`Default`]. With `step` it
/// has `STEP` too, and the decays and weights of that duration are correctly rounded constants.
/// Other durations still work.
///
/// ```
/// efmsig::kernel!(Daily { dim: 2, words: [[1, 2], [2, 1]], rates: [1, 2, 1/2], step: 1/252 });
///
/// let mut stream = efmsig::Stream::<Daily>::default();
/// stream.push(Daily::STEP, &[1.0, 0.0])?;
/// stream.push(Daily::STEP, &[0.0, 1.0])?;
/// assert!(stream.values()[0] > 0.98 && stream.values()[1] == 0.0);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// [`Transform::with_kernel`](crate::Transform::with_kernel) runs a kernel on whole paths and batches.
pub use efmsig_macros::kernel;

/// Derives a formula at compile time, and declares a plain function of `f64`s that computes it
/// without the cancellation of its closed form.
///
/// ```
/// efmsig::formula!(pub fn square(l0, l1, h) = "moment([1,0], 2, h)");
///
/// // The closed form divides by both rates, and has no correct digit at a short horizon.
/// assert!((square(0.0, 0.0, 3.0) - 9.0).abs() < 1e-14);
/// assert!((square(1.0, 2.0, 1e-20) / (1e-60 / 3.0) - 1.0).abs() < 1e-14);
/// ```
///
/// The text is that of [`Request::evaluate`](crate::exact::Request::evaluate), and each of its symbols
/// must be an argument. A vector `{a, b}` or a matrix gives an array, and its entries share their
/// work. A tensor gives an array of the coefficients that are not 0, and a module with the
/// function's name lists their `WORDS`.
///
/// | Option | Effect |
/// |---|---|
/// | `gradient` | The result is a pair: the value, and an array of its derivatives in each argument |
/// | `gradient = [l0, l1]` | The same, in these arguments |
/// | `depth = 4`, `dim = 2` | As the settings of those names in the text |
/// | `effort = 4` | That many times the work budget of the derivation |
///
/// ```
/// efmsig::formula!(fn variance(l1, h) = "moment([1], 2, h)", gradient);
/// efmsig::formula!(fn mean(l0, l1) = "expected()", depth = 2);
///
/// assert_eq!(variance(0.0, 3.0), (3.0, [-9.0, 1.0]));
/// assert_eq!(mean::WORDS, [&[][..], &[0], &[0, 0], &[1, 1]]);
/// assert_eq!(mean(1.0, 2.0), [1.0, 1.0, 0.5, 0.125]);
/// ```
///
/// At a true pole the result is infinite or NaN. `docs/formulas.md` states the accuracy and the limits.
pub use efmsig_macros::formula;

/// Declares the expected signature of standard Brownian motion and time, for a `dim` and a `depth`.
///
/// The type gets `expected_signature(rates, horizon) -> Result<[f64; _]>`, with a value for every
/// word. An infinite horizon gives the stationary mean. Words whose mean is always 0 cost nothing.
///
/// ```
/// efmsig::expected_kernel!(Mean { dim: 1, depth: 2 });
///
/// // [0], [1], [0,0], [0,1], [1,0], [1,1]
/// let stationary = Mean::expected_signature(&[1.0, 2.0], f64::INFINITY)?;
/// assert_eq!(stationary, [1.0, 0.0, 0.5, 0.0, 0.0, 0.125]);
/// let brief = Mean::expected_signature(&[1.0, 2.0], 1e-30)?;
/// assert!((brief[2] / 0.5e-60 - 1.0).abs() < 1e-15);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// At run time, and with a drift or a covariance: [`Brownian::expected_signature`](crate::Brownian::expected_signature).
#[cfg(feature = "laws")]
pub use efmsig_macros::expected_kernel;

/// Declares the coefficients `c_0` to `c_order` of the Ornstein–Uhlenbeck process.
///
/// The type gets `coefficients(rates, mu) -> Result<[f64; order + 1]>`.
///
/// ```
/// efmsig::ou_kernel!(Ou { order: 3 });
///
/// assert_eq!(Ou::coefficients(&[3.0, 3.0], 5.0)?, [1.0, -2.0, -2.0, -8.0]);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// At run time: [`ou_coefficients`](crate::ou_coefficients).
#[cfg(feature = "laws")]
pub use efmsig_macros::ou_kernel;

/// Declares a functional: a step kernel on the prefixes of its words, its value and its forecast.
///
/// The fields are `functional` and, if it is not the greatest letter, `dim`. The type is a
/// [`Kernel`](crate::Kernel) with time as the letter 0, and gets `functional()`, `value(&stream)`
/// and `forecast(rates, &motion, horizon) -> Result<Forecast>`.
///
/// ```
/// use efmsig::{Brownian, Stream};
///
/// efmsig::functional_kernel!(Level { functional: "1/2*[] + [1] - 2*[1,0]" });
///
/// let mut stream = Stream::<Level>::new(&[3.0])?;
/// stream.push(0.0, &[1.0])?;
/// assert_eq!((Level::value(&stream), stream.state().len()), (1.5, 2));
/// let ahead = Level::forecast(&[3.0], &Brownian::standard(1)?, 1e-12)?.at(stream.state())?;
/// assert!((ahead.mean - 1.5).abs() < 1e-11 && (ahead.variance - 1e-12).abs() < 1e-22);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// Coefficients may be formulas in the rates `l0`, `l1`, … and in other symbols. Those become
/// arguments in alphabetical order, as `mu` does here:
///
/// | Item | Gives |
/// |---|---|
/// | `WORDS` | The words that have a coefficient |
/// | `coefficients(rates, mu)` | Their coefficients, as accurate as those of [`formula!`] |
/// | `functional(rates, mu)` | The [`Functional`](crate::Functional) |
/// | `value(&stream, mu)` | The value now, at the stream's rates |
/// | `value_with(&stream, &coefficients)` | The same, without computing the coefficients again |
/// | `forecast(rates, &motion, horizon, mu)` | The [`Forecast`](crate::Forecast) |
///
/// ```
/// efmsig::functional_kernel!(Ou { functional: "[1] + (l1 - mu)*[1,0]" });
///
/// let mut stream = efmsig::Stream::<Ou>::new(&[0.0, 0.0])?;
/// stream.push(0.0, &[1.0])?;
/// stream.push(0.125, &[0.0])?;
/// assert_eq!(Ou::value(&stream, 2.0)?, 0.75);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// At run time: [`Functional`](crate::Functional) and [`Forecast`](crate::Forecast).
#[cfg(feature = "laws")]
pub use efmsig_macros::functional_kernel;

/// Declares the right-hand side of the Riccati equation, with one frequency in each SIMD lane.
///
/// The fields are `depth`, and either `functional`, for the words that it reaches, or `dim`, for
/// all words. The type gets `system() -> RiccatiSystem`, which serves any rates, and any functional
/// that stays within those words.
///
/// ```
/// efmsig::riccati_kernel!(Quartic { functional: "[1,1,1,1]", depth: 12 });
///
/// let builder = efmsig::CharFn::builder(&"[1,1,1,1]".parse()?, 12).rates(&[1.0]);
/// let value = builder.system(Quartic::system()).build()?.values(&[1.0])?[0];
/// assert!((value.re - 0.99500).abs() < 5e-5 && (value.im - 0.02970).abs() < 5e-5);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// At run time: [`RiccatiSystem`](crate::RiccatiSystem).
#[cfg(feature = "laws")]
pub use efmsig_macros::riccati_kernel;

/// Declares the map from a signature to its logarithm in the Lyndon basis.
///
/// The fields are `dim`, `depth` and `time_letter`, which is `true` by default. The type gets
/// `log_signature(signature) -> Result<[f64; _]>`.
///
/// ```
/// efmsig::log_kernel!(Area { dim: 2, depth: 2, time_letter: false });
///
/// // One step right, then one up.
/// assert_eq!(Area::log_signature(&[1.0, 1.0, 0.5, 1.0, 0.0, 0.5])?, [1.0, 1.0, 0.5]);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// At run time, and for the labels: [`LogSignature`](crate::LogSignature).
#[cfg(feature = "laws")]
pub use efmsig_macros::log_kernel;
