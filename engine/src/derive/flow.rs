//! The one recursion behind linear paths, expected signatures and moments.
//!
//! A signature obeys `dS = −ΛS dt + S ⊗ x dt + Σ S ⊗ i dM^i`, where `M` is a martingale with
//! covariance `q dt`. A linear path has `q = 0` and its slopes as `x`. By Itô's formula the mean
//! `m` of a product of coefficients obeys `m' = −λ m + f`, where `λ` is the sum of their rates and
//! `f` combines the means of products of shorter words. So `m(h) = ∫ exp(−λ(h − u)) f(u) du`,
//! which for one word of a linear path is the defining integral, and `m(∞) = f(∞) / λ`.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::budget::spend;
use crate::ring::Polynomial;
use crate::{Expr, Horizon, Rates, Rational, Result, Ring, Tensor, Word};

/// A product of signature coefficients: distinct non-empty words in order, with their exponents.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Product(Vec<(Word, u32)>);

impl Product {
    pub fn times(mut self, word: &Word) -> Self {
        spend(2 + self.0.len());
        match self.0.binary_search_by(|(other, _)| other.cmp(word)) {
            _ if word.is_empty() => {}
            Ok(at) => self.0[at].1 += 1,
            Err(at) => self.0.insert(at, (word.clone(), 1)),
        }
        self
    }

    /// The product with one copy of `word`, which is in it, cut to its first `length` letters.
    fn shortened(&self, word: &Word, length: usize) -> Self {
        let factors = self
            .0
            .iter()
            .map(|(other, exponent)| (other.clone(), exponent - u32::from(other == word)));
        Self(factors.filter(|&(_, exponent)| exponent > 0).collect())
            .times(&word.split_at(length).0)
    }
}

/// Means of products under one dynamics, remembered as they are found.
pub(super) struct Flow<'a> {
    rates: &'a Rates,
    /// `x`, on words of one or two letters.
    direction: &'a Tensor<Expr>,
    /// The duration, or `None` for the stationary law.
    duration: Option<Polynomial>,
    /// The means as functions of the elapsed time `τ`, or their limits.
    means: FxHashMap<Product, Expr>,
}

impl<'a> Flow<'a> {
    /// The covariance is read off the direction, whose coefficient on `ij` is `q_ij / 2`.
    pub fn new(rates: &'a Rates, direction: &'a Tensor<Expr>, horizon: &Horizon) -> Result<Self> {
        let means = FxHashMap::from_iter([(Product::default(), Expr::one())]);
        Ok(Self { rates, direction, duration: horizon.duration()?, means })
    }

    /// The products in `f`, with their coefficients.
    fn sources(&self, product: &Product) -> Vec<(Product, Expr)> {
        let mut sources = Vec::new();
        for (index, (word, count)) in product.0.iter().enumerate() {
            for length in word.len().saturating_sub(2)..word.len() {
                if let Some(x) = self.direction.get(&word.split_at(length).1) {
                    sources
                        .push((product.shortened(word, length), x.scaled(&Rational::from(*count))));
                }
            }
            spend(index + 1);
            for (other, other_count) in &product.0[..=index] {
                let (a, b) = (u64::from(*count), u64::from(*other_count));
                let twice_pairs = if other == word { a * (a - 1) } else { 2 * a * b };
                let (i, j) = (word.len() - 1, other.len() - 1);
                let ends = Word::from([word.letters()[i], other.letters()[j]]);
                if let Some(half_q) = self.direction.get(&ends).filter(|_| twice_pairs > 0) {
                    sources.push((
                        product.shortened(word, i).shortened(other, j),
                        half_q.scaled(&twice_pairs.into()),
                    ));
                }
            }
        }
        sources
    }

    fn solve(&self, product: &Product, sources: &[(Product, Expr)]) -> Result<Expr> {
        let forcing: Expr = sources.iter().map(|(source, c)| c * &self.means[source]).sum();
        if forcing.is_zero() {
            return Ok(forcing);
        }
        let rate: Polynomial = product
            .0
            .iter()
            .map(|(word, n)| self.rates.form(word).scaled(&Rational::from(*n)))
            .sum();
        if self.duration.is_some() {
            return Ok(forcing.convolved(&rate));
        }
        let letters =
            || product.0.iter().flat_map(|(word, _)| word.letters().iter().copied()).collect();
        Ok(forcing * Expr::from(rate).inverse().ok_or_else(|| Rates::divergence(&letters()))?)
    }

    /// Finds the mean of `goal` and of all that it depends on. Chains of products can be thousands
    /// long, so the stack is explicit.
    fn reach(&mut self, goal: &Product) -> Result<()> {
        let mut pending = vec![(goal.clone(), None::<Vec<(Product, Expr)>>)];
        while let Some((product, sources)) = pending.pop() {
            spend(8);
            match sources {
                Some(sources) => {
                    let mean = self.solve(&product, &sources)?;
                    self.means.insert(product, mean);
                }
                None if self.means.contains_key(&product) => {}
                None => {
                    let sources = self.sources(&product);
                    let unknown =
                        sources.iter().filter(|(source, _)| !self.means.contains_key(source));
                    let unknown: Vec<_> =
                        unknown.map(|(source, _)| (source.clone(), None)).collect();
                    pending.push((product, Some(sources)));
                    pending.extend(unknown);
                }
            }
        }
        Ok(())
    }

    pub fn mean(&mut self, product: &Product) -> Result<Expr> {
        if !self.means.contains_key(product) {
            self.reach(product)?;
        }
        let mean = &self.means[product];
        Ok(self.duration.as_ref().map_or_else(|| mean.clone(), |h| mean.at_tau(h)))
    }

    pub fn coefficient(&mut self, word: &Word) -> Result<Expr> {
        self.mean(&Product::default().times(word))
    }

    pub fn coefficients(&mut self, words: &[Word]) -> Result<Vec<Expr>> {
        words.iter().map(|word| self.coefficient(word)).collect()
    }

    /// The mean of every word to `depth`. Only concatenations of the direction's words have one.
    pub fn signature(&mut self, depth: usize) -> Result<Tensor<Expr>> {
        Word::check_length("depth", depth)?;
        let steps = self.direction.map(|_, _| Rational::one());
        let support = (Tensor::one() - steps).inverse(depth)?;
        support.try_map(|word, _| self.coefficient(word))
    }

    /// The mean of the product of the values of `functionals`.
    pub fn mean_of_product<'b>(
        &mut self,
        functionals: impl IntoIterator<Item = &'b Tensor<Expr>>,
    ) -> Result<Expr> {
        let mut expansion = BTreeMap::from([(Product::default(), Expr::one())]);
        for functional in functionals {
            let mut next = BTreeMap::<Product, Expr>::new();
            for (product, c) in &expansion {
                for (word, factor) in functional.iter() {
                    *next.entry(product.clone().times(word)).or_default() += c * factor;
                }
            }
            expansion = next;
        }
        expansion.iter().map(|(product, c)| Ok(c * self.mean(product)?)).sum()
    }
}
