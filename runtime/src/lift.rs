//! A step of a rough path: an increment together with its iterated integrals of order two.

use std::sync::Arc;

use crate::dynamics::Dynamics;
use crate::error::first_not_finite;
use crate::lanes::Scalar;
use crate::weights::Cache;
use crate::{Error, Plan, Shape, State, Words};

/// Work space for the step `S' = D_h S ⊗ (1 + Σ_{|b| ≤ 2} |b|! w_b(h) X^b b)`.
///
/// `X` is the classical signature of the step. These are the terms of the paper's rough
/// convolution. Its factor `exp(−λ^b h)` is replaced by the average `|b|! w_b(h)`, which has the
/// same limit and is exact on a line.
#[derive(Clone)]
pub struct LiftedStep {
    /// The words of one and two letters.
    short: Arc<Dynamics>,
    cache: Cache,
    /// The faded `X^b` on the words of `short`.
    segment: Vec<f64>,
    /// `D_h S` with the empty word.
    faded: Vec<f64>,
    /// `exp(−λh)` for each letter, and for each word.
    fades: Vec<f64>,
    decays: Vec<f64>,
    next: Vec<f64>,
}

impl LiftedStep {
    /// The work space for states of `plan`.
    pub fn new(plan: &Plan) -> Result<Self, Error> {
        let words = Words::dense(Shape { depth: 2, ..plan.words().shape() })?;
        let (segment, tracked) = (vec![0.0; words.tracked()], plan.words().tracked());
        let short = Arc::new(Dynamics::plain(words, plan.rates())?);
        let (faded, next) = (vec![1.0; tracked + 1], vec![0.0; tracked]);
        Ok(Self {
            cache: Cache::reserved(&short),
            fades: plan.rates().to_vec(),
            short,
            segment,
            decays: faded.clone(),
            faded,
            next,
        })
    }

    /// Advances `state`. `lift` holds `∫ X^i dX^j` for the channels, by rows. The integrals with
    /// time are those of a line. After an error the state is as it was.
    pub fn push(
        &mut self,
        state: &mut State,
        duration: f64,
        increments: &[f64],
        lift: &[f64],
    ) -> Result<(), Error> {
        let dim = self.short.words().shape().dim;
        Error::check_duration("the time step", duration)?;
        Error::check_values("the increment", dim, increments)?;
        Error::check_values("the lift", dim * dim, lift)?;
        self.fill_segment(duration, increments, lift);

        let (rates, nodes) = (self.short.rates(), state.plan().words().nodes());
        let fades = &mut self.fades;
        fades.iter_mut().zip(rates).for_each(|(fade, rate)| *fade = (-rate * duration).exp());
        let (singles, pairs) = self.segment.split_at(rates.len());
        for (word, (node, value)) in (1..).zip(nodes[1..].iter().zip(state.tracked())) {
            let (parent, slot) = (node.parent as usize, node.slot as usize);
            self.decays[word] = self.decays[parent] * fades[slot];
            self.faded[word] = self.decays[word] * value;
            let mut sum = self.faded[parent] * singles[slot];
            if parent != 0 {
                let pair = nodes[parent].slot as usize * rates.len() + slot;
                sum += self.faded[nodes[parent].parent as usize] * pairs[pair];
            }
            self.next[word - 1] = self.faded[word] + sum;
        }
        first_not_finite(&self.next)
            .map_or_else(|| state.restore(&self.next), |_| Err(Error::Overflow))
    }

    fn fill_segment(&mut self, duration: f64, increments: &[f64], lift: &[f64]) {
        let (letters, dim) = (self.short.rates().len(), increments.len());
        let tables = self.cache.get(Scalar, &self.short, duration);
        let channel = |slot: usize| slot.checked_sub(letters - dim);
        let gain = |slot: usize| tables.gains[slot.min(tables.gains.len() - 1)];
        let delta = |slot: usize| gain(slot) * channel(slot).map_or(duration, |i| increments[i]);
        for (word, value) in self.segment.iter_mut().enumerate() {
            let weight = tables.weights.get(word + 1);
            *value = match word.checked_sub(letters).map(|pair| (pair / letters, pair % letters)) {
                None => weight.unwrap_or(&1.0) * delta(word),
                Some((first, second)) => {
                    let doubled = match channel(first).zip(channel(second)) {
                        Some((i, j)) => 2.0 * lift[i * dim + j] * gain(first) * gain(second),
                        None => delta(first) * delta(second),
                    };
                    weight.unwrap_or(&0.5) * doubled
                }
            };
        }
    }
}
