//! The backward pass from the adjoints of a segment's tables to those of its rates and its
//! duration.
//!
//! The tables depend on both only through the exponents `x^i = λ^i h`. Gains and shares cancel
//! between increments and weights, so they count as constants. The derivatives of the series, and
//! of each doubling, then have terms of one sign, as the weights themselves do, and nothing
//! cancels.

use super::{Doubling, Fade, Segment};
use crate::Lanes;
use crate::dynamics::Dynamics;
use crate::lanes::zeros;

/// The adjoints of the tables of a [`Segment`], without the empty word.
#[derive(Clone)]
pub(crate) struct TableAdjoints<V> {
    pub decays: Vec<V>,
    pub weights: Vec<V>,
    /// With equal rates, the adjoint of the logarithm of the gain.
    pub gain: V,
}

impl<V: bytemuck::Pod> TableAdjoints<V> {
    pub fn new(dynamics: &Dynamics) -> Self {
        let subwords = dynamics.words().nodes().len() - 1;
        Self { decays: zeros(subwords), weights: zeros(subwords), gain: V::zeroed() }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.decays.fill(V::zeroed());
        self.weights.fill(V::zeroed());
        self.gain = V::zeroed();
    }
}

/// The tables of a duration in each lane, with the tape that their backward pass needs.
pub(crate) struct TapedSegment<V> {
    /// With an entry per node, at equal rates too.
    pub segment: Segment<V>,
    duration: V,
    /// Equal rates need none.
    doubling: Option<Doubling<V>>,
    /// The adjoint of `λ^v h` for each node, and then of `λ^i h` for each letter.
    words: Vec<V>,
    letters: Vec<V>,
    scratch: Vec<V>,
}

impl<V: bytemuck::Pod> TapedSegment<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, dynamics: &Dynamics) -> Self {
        let (nodes, mut segment) = (dynamics.words().nodes(), Segment::by_words(dynamics));
        let is_equal = dynamics.equal_rate().is_some();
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
            doubling: (!is_equal).then(|| Doubling::new(lanes, dynamics).taped()),
            words: zeros(nodes.len()),
            letters: zeros(dynamics.rates().len()),
            scratch: Vec::new(),
        }
    }

    /// Makes the tables, and keeps what [`backward`](Self::backward) needs.
    #[inline(always)]
    pub fn fill<L: Lanes<V = V>>(&mut self, lanes: L, dynamics: &Dynamics, duration: V) {
        self.duration = duration;
        if let Some(doubling) = &mut self.doubling {
            return doubling.fill(lanes, dynamics, duration, &mut self.segment);
        }
        let longest = crate::lanes::largest::<L>(&[duration]);
        let fade = Fade::new(lanes, dynamics.rates()[0], duration, longest);
        self.segment.fades.fill(fade);
        self.segment.gains.fill(fade.gain);
        self.segment.fill_decays(lanes, dynamics);
    }

    /// The backward pass of the last [`fill`](Self::fill), which clears `adjoints`. It adds to the
    /// adjoints of the `rates`, and returns that of the duration. At equal rates only the sum over
    /// the rates has a meaning.
    #[inline(never)]
    pub fn backward<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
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
                        doubling.backward(
                            lanes,
                            dynamics,
                            *duration,
                            &mut adjoints.weights,
                            words,
                            scratch,
                        );
                    }
                    None => {
                        let derivative =
                            Fade::log_gain_derivative(lanes, dynamics.rates()[0], *duration);
                        letters[0] = lanes.mul(adjoints.gain, derivative);
                    }
                }
                sum_by_letters(lanes, dynamics, &mut words[1..], letters);
                adjoints.clear();
                let mut total = zero;
                for ((sum, &letter), &rate) in rates.iter_mut().zip(&*letters).zip(dynamics.rates())
                {
                    *sum = lanes.fma(letter, *duration, *sum);
                    total = lanes.fma(letter, lanes.splat(rate), total);
                }
                total
            },
        )
    }
}

/// Adds the value of each of the first `words` to the entry in `letters` of each of its letters,
/// once for each occurrence. That is the adjoint of `λ^v = Σ λ^i`. It overwrites `words`.
#[inline(always)]
pub(crate) fn sum_by_letters<L: Lanes>(
    lanes: L,
    dynamics: &Dynamics,
    words: &mut [L::V],
    letters: &mut [L::V],
) {
    for (word, node) in dynamics.words().nodes()[1..=words.len()].iter().enumerate().rev() {
        let (value, slot) = (words[word], node.slot as usize);
        letters[slot] = lanes.add(letters[slot], value);
        if let Some(parent) = (node.parent as usize).checked_sub(1) {
            words[parent] = lanes.add(words[parent], value);
        }
    }
}
