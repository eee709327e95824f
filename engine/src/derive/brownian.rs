//! The law of the signature of time-augmented Brownian motion.

use super::flow::Flow;
use super::rates::duration;
use crate::budget::{limited, spend};
use crate::{Error, Expr, Horizon, Letter, Magnus, Rates, Rational, Result, Ring, Tensor, Word};

/// Brownian motion in the letters `1..=dim`, with time as letter 0.
///
/// It is standard unless it is given a drift or a covariance.
///
/// ```
/// # use efmsig_engine::{Brownian, Horizon, Rates};
/// let motion = Brownian::new(&Rates::symbolic(), 1)?;
/// let moment = motion.moment(&"[1,0]".parse()?, 2, &Horizon::Stationary)?;
/// assert_eq!(moment.to_string(), "1/(2*l1*(l0 + l1)*(l0 + 2*l1))");
/// # Ok::<(), efmsig_engine::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Brownian {
    pub(super) rates: Rates,
    pub(super) dim: Letter,
    direction: Tensor<Expr>,
}

impl Brownian {
    /// The greatest order of a moment or a cumulant.
    pub const MAX_ORDER: usize = 1000;

    /// Standard Brownian motion in `dim` channels.
    pub fn new(rates: &Rates, dim: usize) -> Result<Self> {
        let dim = Word::check_letter("dim", dim)?;
        let variances = (1..=dim).map(|i| ([i, i].into(), Rational::new(1, 2).into()));
        Ok(Self {
            rates: rates.clone(),
            dim,
            direction: variances.chain([([0].into(), Expr::one())]).collect(),
        })
    }

    /// The motion with this drift a unit of time, one value a channel.
    pub fn with_drift<T: Clone + Into<Expr>>(self, drift: &[T]) -> Result<Self> {
        self.expect_length("drift", drift.len(), self.dim.into())?;
        let terms = (1..=self.dim).zip(drift).map(|(i, b)| ([i].into(), b.clone().into()));
        Ok(self.replacing(1, terms))
    }

    /// The motion with this covariance a unit of time: a symmetric `dim × dim` matrix, row by row.
    ///
    /// Formulas are polynomial in the entries, which need not make a positive definite matrix.
    pub fn with_covariance<T: Clone + Into<Expr>>(self, covariance: &[T]) -> Result<Self> {
        let dim = usize::from(self.dim);
        self.expect_length("covariance", covariance.len(), dim * dim)?;
        let entry = |i: Letter, j: Letter| {
            covariance[usize::from(i - 1) * dim + usize::from(j - 1)].clone().into()
        };
        let mut terms = Vec::new();
        for (i, j) in (1..=self.dim).flat_map(|i| (1..=self.dim).map(move |j| (i, j))) {
            let (q, mirror): (Expr, Expr) = (entry(i, j), entry(j, i));
            if q != mirror {
                return Err(Error::invalid(format!(
                    "covariance: expected a symmetric matrix, received {q} at ({i},{j}) and {mirror} at ({j},{i})"
                )));
            }
            if i == j && q.to_rational().is_some_and(|q| q.is_negative()) {
                return Err(Error::invalid(format!(
                    "covariance: expected a variance of 0 or more for channel {i}, received {q}"
                )));
            }
            terms.push(([i, j].into(), q.scaled(&Rational::new(1, 2))));
        }
        Ok(self.replacing(2, terms.into_iter()))
    }

    fn expect_length(&self, name: &str, length: usize, expected: usize) -> Result<()> {
        if length == expected {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{name}: expected {expected} values for dim {}, received {length}",
            self.dim
        )))
    }

    /// The motion with `terms` in place of the direction's words of `length` channel letters.
    fn replacing(self, length: usize, terms: impl Iterator<Item = (Word, Expr)>) -> Self {
        let kept = self
            .direction
            .into_iter()
            .filter(|(word, _)| word.len() != length || word.letters() == [0]);
        Self { direction: kept.chain(terms).collect(), ..self }
    }

    /// `0 + Σ b_i i + ½ Σ q_ij ij`. The expected signature is the signature of a linear path in
    /// this direction.
    pub fn direction(&self) -> &Tensor<Expr> {
        &self.direction
    }

    pub(crate) fn expect_letters<'a>(
        &self,
        words: impl IntoIterator<Item = &'a Word>,
    ) -> Result<()> {
        match words.into_iter().find(|word| word.letters().iter().any(|&letter| letter > self.dim))
        {
            Some(word) => Err(Error::invalid(format!(
                "expected letters from 0 to the dim, {}, received {word}",
                self.dim
            ))),
            None => Ok(()),
        }
    }

    /// Runs `work` on the means of products of `words`.
    fn solving<'a, T>(
        &self,
        words: impl IntoIterator<Item = &'a Word>,
        horizon: &Horizon,
        work: impl FnOnce(&mut Flow) -> Result<T>,
    ) -> Result<T> {
        self.expect_letters(words)?;
        limited(|| work(&mut Flow::new(&self.rates, &self.direction, horizon)?))
    }

    /// One coefficient of the expected signature.
    pub fn expected(&self, word: &Word, horizon: &Horizon) -> Result<Expr> {
        self.solving([word], horizon, |flow| flow.coefficient(word))
    }

    /// Several coefficients, which share their work.
    pub(crate) fn expected_of(&self, words: &[Word], horizon: &Horizon) -> Result<Vec<Expr>> {
        self.solving(words, horizon, |flow| flow.coefficients(words))
    }

    /// The expected signature to `depth`.
    pub fn expected_signature(&self, depth: usize, horizon: &Horizon) -> Result<Tensor<Expr>> {
        self.solving([], horizon, |flow| flow.signature(depth))
    }

    /// The Magnus terms `Ω_1` to `Ω_order`, whose sum is the logarithm of the expected signature.
    pub fn magnus(&self, order: usize, horizon: &Horizon) -> Result<Magnus> {
        Magnus::new(&self.rates, &self.direction, order, horizon)
    }

    /// `E[Y^order]` for the value `Y` of `functional`.
    pub fn moment(
        &self,
        functional: &Tensor<Expr>,
        order: usize,
        horizon: &Horizon,
    ) -> Result<Expr> {
        check_order(order)?;
        self.solving(functional.words(), horizon, |flow| {
            flow.mean_of_product(vec![functional; order])
        })
    }

    /// The cumulants of orders 1 to `order` of the value of `functional`.
    pub fn cumulants(
        &self,
        functional: &Tensor<Expr>,
        order: usize,
        horizon: &Horizon,
    ) -> Result<Vec<Expr>> {
        check_order(order)?;
        self.solving(functional.words(), horizon, |flow| {
            let (mut moments, mut cumulants) = (vec![Expr::one()], Vec::<Expr>::new());
            for n in 1..=order {
                // m_n = Σ C(n − 1, k − 1) κ_k m_{n−k} over k from 1 to n.
                let moment = flow.mean_of_product(vec![functional; n])?;
                let (mut cumulant, mut binomial) = (moment.clone(), Rational::one());
                for (k, lower) in (1..).zip(&cumulants) {
                    cumulant -= (lower * &moments[n - k]).scaled(&binomial);
                    binomial *= Rational::new((n - k) as i64, k as i64);
                }
                moments.push(moment);
                cumulants.push(cumulant);
            }
            Ok(cumulants)
        })
    }

    /// The covariance of the values of two functionals at the same time.
    pub fn covariance(
        &self,
        left: &Tensor<Expr>,
        right: &Tensor<Expr>,
        horizon: &Horizon,
    ) -> Result<Expr> {
        self.solving(left.words().chain(right.words()), horizon, |flow| {
            Ok(flow.mean_of_product([left, right])?
                - flow.mean_of_product([left])? * flow.mean_of_product([right])?)
        })
    }

    /// The covariance of every pair of `words`, as rows.
    pub fn covariance_matrix(&self, words: &[Word], horizon: &Horizon) -> Result<Vec<Vec<Expr>>> {
        self.solving(words, horizon, |flow| {
            spend(words.len().saturating_pow(2).saturating_mul(4));
            let means = flow.coefficients(words)?;
            let opposites: Vec<Expr> = means.iter().map(|mean| -mean).collect();
            let mut rows = vec![vec![Expr::zero(); words.len()]; words.len()];
            for (i, j) in (0..words.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
                rows[i][j] = flow.mean_of_words(&[&words[i], &words[j]])?;
                if !means[i].is_zero() && !means[j].is_zero() {
                    rows[i][j] += &opposites[i] * &means[j];
                }
                rows[j][i] = rows[i][j].clone();
            }
            Ok(rows)
        })
    }

    /// The stationary `Cov(Y_t, Y_{t+lag})` for the value `Y` of `functional`.
    pub fn autocovariance(&self, functional: &Tensor<Expr>, lag: &Expr) -> Result<Expr> {
        limited(|| {
            self.covariance(
                functional,
                &self.conditional_mean(functional, lag)?,
                &Horizon::Stationary,
            )
        })
    }

    /// `E[Y_{t+h} | F_t] = ⟨ℓ, D_h S_t ⊗ E_h⟩`, as a functional of the present signature `S_t`.
    pub fn conditional_mean(&self, functional: &Tensor<Expr>, h: &Expr) -> Result<Tensor<Expr>> {
        self.solving(functional.words(), &Horizon::Finite(h.clone()), |flow| {
            let h = duration(h)?;
            functional
                .iter()
                .map(|(word, c)| {
                    Ok(self.rates.advanced(word, &h, |b| flow.coefficient(b))?.scaled(c))
                })
                .sum()
        })
    }

    /// `Var[Y_{t+h} | F_t]`, as a functional of the present signature.
    pub fn conditional_variance(
        &self,
        functional: &Tensor<Expr>,
        h: &Expr,
    ) -> Result<Tensor<Expr>> {
        limited(|| {
            let mean = self.conditional_mean(functional, h)?;
            Ok(self.conditional_mean(&functional.shuffle(functional)?, h)? - mean.shuffle(&mean)?)
        })
    }
}

fn check_order(order: usize) -> Result<()> {
    if order > Brownian::MAX_ORDER {
        return Err(Error::too_large(format!(
            "order: expected at most {}, received {order}",
            Brownian::MAX_ORDER
        )));
    }
    Ok(())
}
