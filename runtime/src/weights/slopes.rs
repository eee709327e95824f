//! From the adjoints of a segment's tables to those of its rates and its duration.
//!
//! The tables depend on both only through the exponents `x^i = λ^i h`. Gains and shares cancel
//! between increments and weights, so they count as constants. The derivatives of the series, and
//! of each doubling, then have terms of one sign, as the weights themselves do.

use super::{Doubling, Fade, Segment};
use crate::lanes::zeros;
use crate::{Lanes, Plan};

/// The adjoints of the tables of a [`Segment`], without the empty word.
#[derive(Clone)]
pub(crate) struct TableAdjoints<V> {
    pub decays: Vec<V>,
    pub weights: Vec<V>,
    /// With equal rates, the adjoint of the logarithm of the gain.
    pub gain: V,
}

impl<V: bytemuck::Pod> TableAdjoints<V> {
    pub fn new(plan: &Plan) -> Self {
        let subwords = plan.words().nodes().len() - 1;
        Self { decays: zeros(subwords), weights: zeros(subwords), gain: V::zeroed() }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.decays.fill(V::zeroed());
        self.weights.fill(V::zeroed());
        self.gain = V::zeroed();
    }
}

/// Makes the tables of a duration in each lane, and goes back through them.
pub(crate) struct Slopes<V> {
    /// With an entry a node, at equal rates too.
    pub segment: Segment<V>,
    duration: V,
    /// Equal rates need none.
    doubling: Option<Doubling<V>>,
    /// The adjoint of `λ^v h` for each node, and then of `λ^i h` for each letter.
    words: Vec<V>,
    letters: Vec<V>,
    scratch: Vec<V>,
}

impl<V: bytemuck::Pod> Slopes<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan) -> Self {
        let (nodes, mut segment) = (plan.words().nodes(), Segment::by_words(plan));
        let is_equal = plan.weights().equal().is_some();
        if is_equal {
            let mut fractions = vec![1.0; nodes.len()];
            for (word, node) in nodes.iter().enumerate().skip(1) {
                fractions[word] = fractions[node.parent as usize] / f64::from(node.length);
                segment.weights[word] = lanes.splat(fractions[word]);
            }
        }
        Self {
            segment,
            duration: V::zeroed(),
            doubling: (!is_equal).then(|| Doubling::new(lanes, plan).taped()),
            words: zeros(nodes.len()),
            letters: zeros(plan.rates().len()),
            scratch: Vec::new(),
        }
    }

    /// Makes the tables, and keeps what [`contract`](Self::contract) needs.
    #[inline(always)]
    pub fn fill<L: Lanes<V = V>>(&mut self, lanes: L, plan: &Plan, duration: V) {
        self.duration = duration;
        if let Some(doubling) = &mut self.doubling {
            return doubling.fill(lanes, plan, duration, &mut self.segment);
        }
        let longest = crate::lanes::largest::<L>(&[duration]);
        let fade = Fade::new(lanes, plan.rates()[0], duration, longest);
        self.segment.fades.fill(fade);
        self.segment.gains.fill(fade.gain);
        self.segment.fill_decays(lanes, plan);
    }

    /// Goes back through the last [`fill`](Self::fill), and uses up `adjoints`. It adds to those of
    /// the `rates`, and returns that of the duration. At equal rates only their sum has a meaning.
    #[inline(never)]
    pub fn contract<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        adjoints: &mut TableAdjoints<V>,
        rates: &mut [V],
    ) -> V {
        let Self { segment, duration, doubling, words, letters, scratch } = self;
        lanes.run(
            #[inline(always)]
            move || {
                let zero = lanes.splat(0.0);
                let decays = adjoints.decays.iter().zip(&segment.decays[1..]);
                for (word, (&adjoint, &decay)) in words[1..].iter_mut().zip(decays) {
                    *word = lanes.sub(zero, lanes.mul(adjoint, decay));
                }
                letters.fill(zero);
                match doubling {
                    Some(doubling) => {
                        doubling.back(
                            lanes,
                            plan,
                            *duration,
                            &mut adjoints.weights,
                            words,
                            scratch,
                        );
                    }
                    None => {
                        let slope = Fade::gain_slope(lanes, plan.rates()[0], *duration);
                        letters[0] = lanes.mul(adjoints.gain, slope);
                    }
                }
                sum_by_letters(lanes, plan, &mut words[1..], letters);
                adjoints.clear();
                let mut total = zero;
                for ((sum, &letter), &rate) in rates.iter_mut().zip(&*letters).zip(plan.rates()) {
                    *sum = lanes.fma(letter, *duration, *sum);
                    total = lanes.fma(letter, lanes.splat(rate), total);
                }
                total
            },
        )
    }
}

/// Adds the value of each of the first `words` to each of its `letters`, as often as it has that.
/// The values are used up.
#[inline(always)]
pub(crate) fn sum_by_letters<L: Lanes>(
    lanes: L,
    plan: &Plan,
    words: &mut [L::V],
    letters: &mut [L::V],
) {
    for (word, node) in plan.words().nodes()[1..=words.len()].iter().enumerate().rev() {
        let (value, slot) = (words[word], node.slot as usize);
        letters[slot] = lanes.add(letters[slot], value);
        if let Some(parent) = (node.parent as usize).checked_sub(1) {
            words[parent] = lanes.add(words[parent], value);
        }
    }
}
