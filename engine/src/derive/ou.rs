//! Ornstein–Uhlenbeck and Volterra processes as functionals of the signature.

use std::iter::{repeat_n, successors};

use super::flow::Flow;
use crate::budget::{limited, spend};
use crate::ring::Polynomial;
use crate::{Brownian, Error, Expr, Horizon, Letter, Rates, Result, Symbol, Tensor, Word};

/// The process `dY = −μ Y dt + dW`, with `W` as letter 1 and time as letter 0.
///
/// ```
/// # use efmsig_engine::{OrnsteinUhlenbeck, Rates};
/// let process = OrnsteinUhlenbeck::new(&Rates::equal(3)?, 5)?;
/// assert_eq!(process.mean_square_error(3)?.to_string(), "887/36807210");
/// # Ok::<(), efmsig_engine::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrnsteinUhlenbeck {
    rates: Rates,
    mu: Polynomial,
}

/// `letter` followed by `zeros` time letters.
pub(crate) fn then_time(letter: Letter, zeros: usize) -> Word {
    [letter].into_iter().chain(repeat_n(0, zeros)).collect()
}

/// `speed` as the value of `symbol`, at which a process reverts.
pub(crate) fn checked_speed(symbol: Symbol, speed: &Expr) -> Result<Polynomial> {
    let form = speed.polynomial().filter(|form| form.primitive.is_linear());
    form.filter(|form| !form.terms().all(|(_, c)| c.is_negative())).ok_or_else(|| {
        Error::invalid(format!(
            "{symbol}: expected a positive number or a linear form, received {speed}"
        ))
    })
}

/// Checks an order whose longest word has one more letter.
fn check_order(order: usize) -> Result<()> {
    if order >= Word::MAX_LEN {
        return Err(Error::too_large(format!(
            "order: expected at most {}, received {order}",
            Word::MAX_LEN - 1
        )));
    }
    Ok(())
}

/// The terms `B^k start` of the resolvent of `B: ℓ ↦ (Λℓ − speed · ℓ) ⊗ 0`. The value of their sum
/// reverts at `speed`.
fn resolvent(rates: &Rates, speed: Expr, start: Word) -> impl Iterator<Item = Tensor<Expr>> {
    successors(Some(Tensor::word(start)), move |term| {
        Some((rates.generator(term) - term.scaled(&speed)) * Tensor::word([0]))
    })
}

impl OrnsteinUhlenbeck {
    /// The process with speed `mu`: a positive number, or a linear form such as [`Symbol::MU`].
    pub fn new(rates: &Rates, mu: impl Into<Expr>) -> Result<Self> {
        Ok(Self { rates: rates.clone(), mu: checked_speed(Symbol::MU, &mu.into())? })
    }

    /// `Σ c_k [1,0,…,0]` over `k ≤ order` zeros: the stationary process, by the resolvent of
    /// `ℓ = (Λℓ − μℓ) ⊗ 0 + 1`.
    pub fn functional(&self, order: usize) -> Result<Tensor<Expr>> {
        check_order(order)?;
        limited(|| {
            Ok(resolvent(&self.rates, self.mu.clone().into(), [1].into()).take(order + 1).sum())
        })
    }

    /// `c_0` to `c_order`.
    pub fn coefficients(&self, order: usize) -> Result<Vec<Expr>> {
        let functional = self.functional(order)?;
        Ok((0..=order).map(|k| functional.coefficient(&then_time(1, k))).collect())
    }

    /// `c_{k+1} / c_k` for each `k` below `order`: what the resolvent does to one word.
    pub(crate) fn factors(&self, order: usize) -> Result<Vec<Expr>> {
        check_order(order)?;
        let factor = |k: usize| {
            let next = resolvent(&self.rates, self.mu.clone().into(), then_time(1, k)).nth(1);
            next.unwrap_or_default().coefficient(&then_time(1, k + 1))
        };
        Ok((0..order).map(factor).collect())
    }

    /// The stationary mean square of the process minus its [`functional`](Self::functional).
    pub fn mean_square_error(&self, order: usize) -> Result<Expr> {
        limited(|| {
            // The error reverts at speed μ and is driven by c_{K+1} S^v dt, with v the last word
            // kept. So it is c_{K+1} S^{v2}, for a second time letter 2 that makes λ^{v2} = μ.
            check_order(order)?;
            let last = then_time(1, order);
            let next = resolvent(&self.rates, self.mu.clone().into(), [1].into()).nth(order + 1);
            let scale = next.unwrap_or_default().coefficient(&last.appended(0));
            let rates = self.rates.clone().with_form(2, &self.mu - self.rates.form(&last));
            let direction = Brownian::new(&rates, 1)?.direction() + Tensor::word([2]);
            let error = last.appended(2);
            let mut flow = Flow::new(&rates, &direction, &Horizon::Stationary)?;
            Ok(flow.mean_of_words(&[&error, &error])? * &scale * scale)
        })
    }

    /// The process started at `start`, as a functional of the classical signature to `depth`:
    /// the Picard iterates of `ℓ = start + 1 − μ ℓ ⊗ 0`. The rates play no part.
    pub fn classical_functional(&self, start: &Expr, depth: usize) -> Result<Tensor<Expr>> {
        limited(|| {
            let reversion = Tensor::one() + Tensor::term([0], Expr::from(self.mu.clone()));
            Ok((Tensor::term([], start.clone()) + Tensor::word([1]))
                .product(&reversion.inverse(depth)?, depth))
        })
    }
}

impl Rates {
    /// `b_{k,1}` to `b_{k,k}`, for which `∫ exp(−(k λ^0 + λ^i)(T − t)) S^i_t dt` is the sum of
    /// `b_{k,m} S^{i0…0}_T` with `m` zeros. They are the same for every letter `i`.
    pub fn exponential_representation(&self, k: usize) -> Result<Vec<Expr>> {
        check_order(k)?;
        limited(|| {
            let terms = resolvent(self, self.of(&then_time(1, k)), [1, 0].into());
            Ok((1..=k).zip(terms).map(|(m, term)| term.coefficient(&then_time(1, m))).collect())
        })
    }
}

/// The process `∫ K(t − s) dW_s` with the kernel `K(t) = Σ c_k exp(−λ^k t)`.
///
/// The letters `1..=n` are copies of one Brownian motion, each at its own rate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Volterra {
    driver: Brownian,
    functional: Tensor<Expr>,
}

impl Volterra {
    /// The process with the weights `c_1` to `c_n`.
    pub fn new<T: Clone + Into<Expr>>(rates: &Rates, weights: &[T]) -> Result<Self> {
        limited(|| {
            let entries = weights.len().saturating_pow(2);
            spend(entries.saturating_mul(16));
            let driver = Brownian::new(rates, weights.len())?.with_covariance(&vec![1; entries])?;
            let functional = (1..=driver.dim)
                .zip(weights)
                .map(|(k, c)| ([k].into(), c.clone().into()))
                .collect();
            Ok(Self { driver, functional })
        })
    }

    /// The copies of the Brownian motion, which give the moments of any functional of them.
    pub fn driver(&self) -> &Brownian {
        &self.driver
    }

    /// The process as a functional, `Σ c_k [k]`. Its shuffle powers are the powers of the process.
    pub fn functional(&self) -> &Tensor<Expr> {
        &self.functional
    }

    /// `K(t)`.
    pub fn kernel(&self) -> Expr {
        self.functional
            .iter()
            .map(|(word, c)| c * self.driver.rates.decay_factor(word, &Symbol::T.into()))
            .sum()
    }
}
