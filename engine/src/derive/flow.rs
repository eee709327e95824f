//! The one recursion behind linear paths, expected signatures and moments.
//!
//! A signature obeys `dS = −ΛS dt + S ⊗ x dt + Σ S ⊗ i dM^i`, where `M` is a martingale with
//! covariance `q dt`. A linear path has `q = 0` and its slopes as `x`. By Itô's formula the mean
//! `m` of a product of coefficients obeys `m' = −λ m + f`, where `λ` is the sum of their rates and
//! `f` combines the means of products of shorter words. So `m(h) = ∫ exp(−λ(h − u)) f(u) du`,
//! which for one word of a linear path is the defining integral, and `m(∞) = f(∞) / λ`.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::product::{Product, Source, Vocabulary};
use super::relaxation::{RateId, Relaxation, Terms};
use crate::budget::spend;
use crate::ring::{Accumulator, Polynomial};
use crate::{Expr, Horizon, Rates, Rational, Result, Ring, Symbol, Tensor, Word};

/// The number of a [`Node`].
type NodeId = usize;

/// The node of the empty product, whose mean is 1.
const UNIT: NodeId = 0;

/// A product whose mean is not zero.
struct Node<'a> {
    /// As a function of the elapsed time, or its limit.
    mean: Expr,
    rate: RateId,
    /// The terms of `f`. The stationary law does not keep them.
    sources: Vec<Source<'a, NodeId>>,
    /// Whether this and all that it depends on have at most one source each, as on a linear path.
    is_chain: bool,
}

/// Means of products under one dynamics, remembered as they are found.
pub(super) struct Flow<'a> {
    direction: &'a Tensor<Expr>,
    vocabulary: Vocabulary<'a>,
    relaxation: Relaxation<'a>,
    is_stationary: bool,
    /// The duration, unless it is a symbol that serves as the elapsed time in place of `τ`.
    duration: Option<Polynomial>,
    nodes: Vec<Node<'a>>,
    /// Each product that has been solved, with `None` if its mean is zero.
    solved: FxHashMap<Product, Option<NodeId>>,
    /// The Laplace transform of a mean at minus a rate, with `None` at a pole.
    transforms: FxHashMap<(NodeId, RateId), Option<Expr>>,
}

impl<'a> Flow<'a> {
    /// `direction` is `x`, on words of one or two letters. The covariance is read off it, since its
    /// coefficient on `ij` is `q_ij / 2`.
    pub fn new(rates: &'a Rates, direction: &'a Tensor<Expr>, horizon: &Horizon) -> Result<Self> {
        let duration = horizon.duration()?;
        let is_unused = |&symbol: &Symbol| {
            !rates.may_contain(symbol) && direction.iter().all(|(_, x)| !x.contains(symbol))
        };
        let symbol = duration.as_ref().and_then(Polynomial::symbol).filter(is_unused);
        let mut relaxation = Relaxation::new(rates, symbol.unwrap_or(Symbol::TAU));
        let rate = relaxation.id(Default::default());
        Ok(Self {
            direction,
            vocabulary: Vocabulary::new(direction),
            relaxation,
            is_stationary: duration.is_none(),
            duration: duration.filter(|_| symbol.is_none()),
            nodes: vec![Node { mean: Expr::one(), rate, sources: Vec::new(), is_chain: true }],
            solved: FxHashMap::from_iter([(Product::default(), Some(UNIT))]),
            transforms: FxHashMap::default(),
        })
    }

    /// The node of `product`, whose sources have been solved.
    fn solve(&mut self, product: &Product, sources: &[Source<'a>]) -> Result<Option<NodeId>> {
        let sources: SmallVec<[Source<NodeId>; 8]> = (sources.iter())
            .filter_map(|&Source { count, weight, ref product }| {
                Some(Source { count, weight, product: self.solved[product]? })
            })
            .collect();
        if sources.is_empty() {
            return Ok(None);
        }
        let mean = |id: NodeId| Some(&self.nodes[id].mean);
        let forcing = weighted_sum(&sources, &mean).unwrap_or_default();
        if forcing.is_empty() {
            return Ok(None);
        }
        let letters = self.vocabulary.letter_counts(product);
        let rate = self.relaxation.id(letters.clone());
        let is_chain = matches!(&sources[..], [only] if self.nodes[only.product].is_chain);
        let node = if self.is_stationary {
            let mean = divided(forcing, self.relaxation.rate(rate)).ok_or_else(|| {
                Rates::divergence(&letters.iter().map(|&(letter, _)| letter).collect())
            })?;
            Node { mean, rate, sources: Vec::new(), is_chain }
        } else {
            // The free term is minus the sum of the forced ones, whose denominators mostly cancel.
            // In three symbols or more that sum swells, and the transform is far cheaper.
            let swells = self.relaxation.rate(rate).primitive.terms().len() >= 3;
            let free = (is_chain || swells).then(|| self.free_term(&sources, rate)).flatten();
            let mean = self.relaxation.solve(rate, forcing, free);
            Node { mean, rate, sources: sources.into_vec(), is_chain }
        };
        self.nodes.push(node);
        Ok(Some(self.nodes.len() - 1))
    }

    /// The coefficient of `exp(−λ τ)` in a mean, which is the Laplace transform of `f` at `−λ`.
    /// That has no value if something that `f` depends on has the same rate.
    fn free_term(&mut self, sources: &[Source<NodeId>], pole: RateId) -> Option<Terms> {
        let mut pending: Vec<(NodeId, bool)> = sources.iter().map(|s| (s.product, false)).collect();
        while let Some((id, is_ready)) = pending.pop() {
            spend(2);
            let node = &self.nodes[id];
            if is_ready {
                let forcing = match id {
                    UNIT => Some(node.mean.terms().to_vec()),
                    _ => self.transform(&node.sources, pole),
                };
                let gap = self.relaxation.difference(node.rate, pole);
                self.transforms.insert((id, pole), forcing.and_then(|terms| divided(terms, &gap)));
            } else if !self.transforms.contains_key(&(id, pole)) {
                pending.push((id, true));
                pending.extend(node.sources.iter().map(|source| (source.product, false)));
            }
        }
        self.transform(sources, pole)
    }

    /// The Laplace transform of the sum of `sources`, whose own transforms are known.
    fn transform(&self, sources: &[Source<NodeId>], pole: RateId) -> Option<Terms> {
        weighted_sum(sources, &|id| self.transforms[&(id, pole)].as_ref())
    }

    /// Solves `goal` and all that it depends on. Chains of products can be thousands long, so the
    /// stack is explicit.
    fn reach(&mut self, goal: Product) -> Result<Option<NodeId>> {
        if let Some(&node) = self.solved.get(&goal) {
            return Ok(node);
        }
        // Each open product, where its sources start, and where those end that may be unsolved.
        let (mut sources, mut node) = (Vec::new(), None);
        self.vocabulary.push_sources(&goal, &mut sources);
        let mut open = vec![(goal, 0, sources.len())];
        while let Some((product, start, end)) = open.pop() {
            spend(8);
            let is_unsolved = |&at: &usize| !self.solved.contains_key(&sources[at].product);
            if let Some(at) = (start..end).rfind(is_unsolved) {
                let (next, next_start) = (sources[at].product.clone(), sources.len());
                self.vocabulary.push_sources(&next, &mut sources);
                open.extend([(product, start, at), (next, next_start, sources.len())]);
            } else {
                node = self.solve(&product, &sources[start..])?;
                self.solved.insert(product, node);
                sources.truncate(start);
            }
        }
        Ok(node)
    }

    fn at_horizon(&self, mean: &Expr) -> Expr {
        self.duration.as_ref().map_or_else(|| mean.clone(), |h| mean.at_tau(h))
    }

    /// The mean of the product of the coefficients of `words`.
    pub fn mean_of_words(&mut self, words: &[&Word]) -> Result<Expr> {
        let product = words.iter().fold(Product::default(), |product, word| {
            let id = self.vocabulary.id(word);
            self.vocabulary.times(product, id)
        });
        Ok(self.reach(product)?.map(|id| self.at_horizon(&self.nodes[id].mean)).unwrap_or_default())
    }

    pub fn coefficient(&mut self, word: &Word) -> Result<Expr> {
        self.mean_of_words(&[word])
    }

    pub fn coefficients(&mut self, words: &[Word]) -> Result<Vec<Expr>> {
        words.iter().map(|word| self.coefficient(word)).collect()
    }

    /// The mean of every word to `depth`. Only concatenations of the direction's words have one.
    pub fn signature(&mut self, depth: usize) -> Result<Tensor<Expr>> {
        Word::check_length("depth", depth)?;
        let mut levels = vec![vec![Word::empty()]];
        for length in 1..=depth {
            let mut level = Vec::new();
            for step in self.direction.words().filter(|step| step.len() <= length) {
                let prefixes = &levels[length - step.len()];
                spend(prefixes.len() * (6 + length / 2));
                level.extend(prefixes.iter().map(|prefix| prefix.concat(step)));
            }
            level.sort();
            level.dedup();
            levels.push(level);
        }
        levels
            .into_iter()
            .flatten()
            .map(|word| Ok((word.clone(), self.coefficient(&word)?)))
            .collect()
    }

    /// The mean of the product of the values of `functionals`.
    pub fn mean_of_product<'b>(
        &mut self,
        functionals: impl IntoIterator<Item = &'b Tensor<Expr>>,
    ) -> Result<Expr> {
        self.mean_of_expansion(&mut functionals.into_iter())
    }

    /// The part that is compiled once, and not for each kind of iterator.
    fn mean_of_expansion(
        &mut self,
        functionals: &mut dyn Iterator<Item = &Tensor<Expr>>,
    ) -> Result<Expr> {
        let mut expansion = vec![(Product::default(), Expr::one())];
        for functional in functionals {
            let mut next = FxHashMap::<Product, Expr>::default();
            for (word, factor) in functional.iter() {
                let id = self.vocabulary.id(word);
                for (product, c) in &expansion {
                    *next.entry(self.vocabulary.times(product.clone(), id)).or_default() +=
                        c * factor;
                }
            }
            expansion = next.into_iter().collect();
        }
        // Neighbours in this order have much of their denominators in common.
        expansion.sort_unstable_by(|(a, _), (b, _)| {
            self.vocabulary.factors(a).cmp(self.vocabulary.factors(b))
        });
        let nodes = expansion.iter().map(|(product, _)| self.reach(product.clone()));
        let nodes = nodes.collect::<Result<Vec<_>>>()?;
        let mut sum = Accumulator::default();
        for ((_, c), node) in expansion.iter().zip(nodes) {
            if let Some(id) = node {
                sum.add_product(&Rational::one(), c, &self.nodes[id].mean);
            }
        }
        Ok(self.at_horizon(&sum.total()))
    }
}

/// The sum of `sources` with a `value` in place of each product, if all have one.
fn weighted_sum<'a>(
    sources: &[Source<'a, NodeId>],
    value: &dyn Fn(NodeId) -> Option<&'a Expr>,
) -> Option<Terms> {
    if let [Source { count, weight, product }] = sources
        && let Some(weight) = weight.polynomial()
    {
        return Some(value(*product)?.terms_times(&weight.scaled(&Rational::from(*count))));
    }
    let mut sum = Accumulator::default();
    for Source { count, weight, product } in sources {
        sum.add_product(&Rational::from(*count), weight, value(*product)?);
    }
    Some(sum.terms())
}

/// `terms` over a linear polynomial, unless that is zero.
fn divided(mut terms: Terms, divisor: &Polynomial) -> Option<Expr> {
    if divisor.is_zero() {
        return None;
    }
    terms.iter_mut().for_each(|(_, c)| c.divide(divisor));
    Some(Expr::from_terms(terms))
}
