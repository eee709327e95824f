//! Exact algebra: the formulas of the EFM signature, in symbolic or rational rates.
//!
//! | For | Start from |
//! |---|---|
//! | Numbers and formulas | [`Rational`], [`Expr`], [`Symbol`], [`Values`] |
//! | Words, functionals and signatures | [`Word`], [`Tensor`], [`Lie`] |
//! | `Λ`, `D_h`, Chen's identity and the step | [`Rates`] |
//! | Derivations | [`LinearPath`], [`Brownian`], [`OrnsteinUhlenbeck`], [`Volterra`], [`Riccati`] |
//! | Printing, as `efmsig derive` does | [`Request`], [`Report`], [`Value`] |
//! | Typed expressions and scripts | [`Request::evaluate`], [`Request::script`], [`Request::compare_texts`] |
//! | Derivatives in a symbol | [`Expr::derivative`], [`Tensor::derivative`], [`Request::derivative`] |
//! | Checking identities | [`assert_identity!`](crate::assert_identity), [`verify`], [`Tensor::first_difference`] |
//!
//! Every call that returns a [`Result`] has a work budget, which [`with_effort`] raises.
//!
//! ```
//! use efmsig::exact::{Brownian, Expr, Format, Horizon, Rates, Tensor, Value};
//!
//! let area: Tensor<Expr> = "[1,2] - [2,1]".parse()?;
//! let motion = Brownian::new(&Rates::symbolic(), 2)?;
//! let variance = motion.moment(&area, 2, &Horizon::Stationary)?;
//! assert_eq!(variance.to_string(), "1/(4*l1*l2)");
//! assert_eq!(variance.evaluate(&"l1=1,l2=1/2".parse()?)?, 0.5);
//! let latex = Value::from(variance).render(Format::Latex)?;
//! assert_eq!(latex, r"\frac{1}{4 \lambda_{1} \lambda_{2}}");
//! # Ok::<(), efmsig::exact::Error>(())
//! ```

#[cfg(feature = "compile")]
pub use efmsig_compiled::Compiled;
pub use efmsig_engine::{
    Array, Brownian, Check, Comparison, Decomposition, Difference, Error, Expr, Format, Horizon,
    Letter, Lie, LinearPath, Magnus, OrnsteinUhlenbeck, Rates, Rational, Report, Request, Result,
    Riccati, RiccatiEquation, Ring, Symbol, Tensor, Value, Values, Volterra, Word, lyndon_bracket,
    lyndon_coordinate, lyndon_words, verify, with_effort,
};
