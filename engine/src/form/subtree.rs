//! Chen's identity on a few words below a prefix that is not known: the forms of the codelets.
//!
//! The new value of a word `p·s` is a sum over its splits. The splits inside the prefix `p`
//! collapse into one number, which the caller supplies, and which takes the place of the empty
//! word's 1 in the product. So one form serves every prefix of every shape.

use super::step::depth_first;
use super::{Factor, Form, Slot, Sum};
use crate::{Letter, Rational, Result, Ring, Tensor, Word, product_coefficient};

/// The words `s` that follow some prefix: one of the `roots`, then up to `height − 1` of all the
/// `letters`.
///
/// A *level* is the words of one length. Each is stored in lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subtree {
    /// The number of first letters, or `None` for the whole alphabet.
    pub roots: Option<usize>,
    /// The size of the alphabet.
    pub letters: usize,
    /// The length of the longest word.
    pub height: usize,
}

impl Subtree {
    /// The names of the arrays that hold a level each, if the state is not one array.
    pub const STATE: [&str; 4] = ["state1", "state2", "state3", "state4"];
    /// The decays of the same words.
    pub const DECAY: [&str; 4] = ["decay1", "decay2", "decay3", "decay4"];

    /// The number of words of `length`.
    pub fn level(self, length: usize) -> usize {
        self.roots.unwrap_or(self.letters) * self.letters.pow(length as u32 - 1)
    }

    /// The number of words up to `length`.
    pub fn up_to(self, length: usize) -> usize {
        (1..=length).map(|length| self.level(length)).sum()
    }

    /// One step with equal rates, on an array for each level.
    ///
    /// `partial_sums[m − 1]` is `Σ_{p=ab} S^a Δ^b / (|b| + m)!`, where `S` is faded. `decay` has an
    /// entry for each level.
    pub fn equal_step(self) -> Result<Form> {
        let mut form = Form::default();
        let state = self.levels(&mut form, Self::STATE);
        let (partial_sums, decay) =
            (form.array("partial_sums", self.height), form.array("decay", self.height));
        let (increments, series) = (self.increments(&mut form), exponential(self.height)?);
        let faded =
            |word: &Word| group(Sum::from(Slot::fixed(decay, word.len() - 1)) * state(word).into());
        for word in self.words()? {
            let sum = partial_sum(&word, 0, &series, partial_sums, faded, &increments);
            form.outputs.push((state(&word), sum));
        }
        Ok(form)
    }

    /// One step with no fading, on one array. `below` gets the `partial_sums` of each longest word
    /// in turn, for the `further` levels that follow the subtree.
    pub fn classical_step(self, further: usize) -> Result<Form> {
        let mut form = Form::default();
        let state = form.array("state", self.up_to(self.height));
        let partial_sums = form.array("partial_sums", self.height + further);
        let below = form.array("below", self.level(self.height) * further);
        let (increments, series) =
            (self.increments(&mut form), exponential(self.height + further)?);
        let slot = |word: &Word| Slot::fixed(state, self.position(word));
        for word in self.words()? {
            let sum =
                |m| partial_sum(&word, m, &series, partial_sums, |a| slot(a).into(), &increments);
            for m in (1..=further).filter(|_| word.len() == self.height) {
                form.outputs.push((Slot::fixed(below, self.rank(&word) * further + m - 1), sum(m)));
            }
            form.outputs.push((slot(&word), sum(0)));
        }
        Ok(form)
    }

    /// One step with per-letter rates, on an array for each level. The subtree has all roots.
    ///
    /// `carry` holds `Σ_{p=ab} S^a Δ^b w_{bs}` for each word `s` of the subtree, which is what
    /// [`add_term`](super::add_term) sums. `weight` is that of the whole step.
    pub fn weighted_step(self) -> Result<Form> {
        let mut form = Form::default();
        let (state, decay) =
            (self.levels(&mut form, Self::STATE), self.levels(&mut form, Self::DECAY));
        let carry = form.array("carry", self.up_to(self.height));
        let weight = form.array("weight", self.up_to(self.height - 1));
        let increments = self.increments(&mut form);
        // Increments commute, so words with the same letters share one product.
        let monomial = |word: &Word| {
            let mut letters = word.letters().to_vec();
            letters.sort_unstable();
            group(increments(&letters.into_iter().collect()))
        };
        for word in self.words()? {
            let left = |a: &Word| match a.is_empty() {
                true => Slot::fixed(carry, self.position(&word)).into(),
                false => group(Sum::from(decay(a)) * state(a).into()),
            };
            let right = |b: &Word| match b.len() {
                0 => Rational::one().into(),
                length if length == word.len() => monomial(b),
                _ => group(monomial(b) * Slot::fixed(weight, self.position(b)).into()),
            };
            form.outputs.push((state(&word), product_coefficient(&word, left, right)));
        }
        Ok(form)
    }

    /// One step with per-letter rates and no decay, on one array, below a prefix of `prefix`
    /// letters. `below` gets the old values. The weight of a single letter is taken to be 1.
    ///
    /// The prefix has the value `own`, and `last` is the increment of its last letter.
    /// `partial_products` has `S^a Δ^b` for each split `ab` of its parent, by the length of `a`.
    /// For each level, `weight` has a row for each split of the prefix in the same order, unless
    /// the suffixes are single letters. The subtree has all roots and at most two levels.
    pub fn undecayed_step(self, prefix: usize) -> Result<Form> {
        let (mut form, len) = (Form::default(), self.up_to(self.height));
        let (state, below) = (form.array("state", len), form.array("below", len));
        let (partial_products, own, last) =
            (form.array("partial_products", prefix), form.array("own", 1), form.array("last", 1));
        let weight = form.array("weight", (prefix + 1) * len - self.letters);
        let increments = self.increments(&mut form);
        let slot = |word: &Word| Slot::fixed(state, self.position(word));
        for word in self.words()? {
            // Only the length of the prefix matters here.
            let whole = Word::from(vec![0; prefix].as_slice()).concat(&word);
            let left = |a: &Word| match a.len().checked_sub(prefix) {
                None => group(
                    Sum::from(Slot::fixed(partial_products, a.len())) * Slot::fixed(last, 0).into(),
                ),
                Some(0) => Slot::fixed(own, 0).into(),
                Some(_) => slot(&a.split_at(prefix).1).into(),
            };
            let right = |b: &Word| match b.len() {
                0 | 1 => increments(b),
                length => {
                    let first = if word.len() == 1 { 0 } else { prefix * self.letters };
                    let row = first + (whole.len() - length) * self.level(word.len());
                    Sum::from(Slot::fixed(weight, row + self.rank(&word))) * increments(&word)
                }
            };
            let mut sum = product_coefficient(&whole, left, right);
            // A sum that starts with a plain term takes one multiply-add for each of the others.
            sum.0.reverse();
            let old = (Slot::fixed(below, self.position(&word)), slot(&word).into());
            form.outputs.extend([old, (slot(&word), sum)]);
        }
        Ok(form)
    }

    /// The words, depth first. Roots of their own are the letters that follow the alphabet.
    fn words(self) -> Result<Vec<Word>> {
        let first = if self.roots.is_some() { self.letters } else { 0 };
        let mut rests = Word::all(0..=self.letters - 1, self.height - 1)?;
        rests.push(Word::empty());
        depth_first(&mut rests);
        let roots = (first..first + self.level(1)).map(|root| Word::from([root as Letter]));
        Ok(roots.flat_map(|root| rests.iter().map(move |rest| root.concat(rest))).collect())
    }

    /// The place of `word` in its level.
    fn rank(self, word: &Word) -> usize {
        let digit = |letter: usize| letter.checked_sub(self.letters).unwrap_or(letter);
        word.to_vec().into_iter().fold(0, |rank, letter| rank * self.letters + digit(letter))
    }

    fn position(self, word: &Word) -> usize {
        self.up_to(word.len() - 1) + self.rank(word)
    }

    /// Declares an array for each level, and returns the entry of a word.
    fn levels(self, form: &mut Form, names: [&'static str; 4]) -> impl Fn(&Word) -> Slot + use<> {
        let arrays: Vec<usize> = (1..=self.height)
            .map(|length| form.array(names[length - 1], self.level(length)))
            .collect();
        move |word| Slot::fixed(arrays[word.len() - 1], self.rank(word))
    }

    /// Declares the increments, and returns `Δ^b`.
    fn increments(self, form: &mut Form) -> impl Fn(&Word) -> Sum + use<> {
        let roots = self.roots.map(|count| form.array("roots", count));
        let delta = form.array("delta", self.letters);
        let entry = move |letter: usize| match roots.zip(letter.checked_sub(self.letters)) {
            Some((roots, root)) => Sum::from(Slot::fixed(roots, root)),
            None => Slot::fixed(delta, letter).into(),
        };
        move |word| word.to_vec().into_iter().map(entry).product()
    }
}

/// The coefficients `1/n!` of a segment with one rate, from `n = 0`.
fn exponential(depth: usize) -> Result<Vec<Rational>> {
    let series = Tensor::<Rational>::word([0]).exp(depth)?;
    Ok((0..=depth).map(|n| series.coefficient(&vec![0; n].as_slice().into())).collect())
}

/// `Σ_{p·word=ab} S^a Δ^b / (|b| + m)!`. For `m = 0` that is the new value of the word.
fn partial_sum(
    word: &Word,
    m: usize,
    series: &[Rational],
    partial_sums: usize,
    old: impl Fn(&Word) -> Sum,
    increments: impl Fn(&Word) -> Sum,
) -> Sum {
    let left = |a: &Word| match a.is_empty() {
        true => Slot::fixed(partial_sums, word.len() + m - 1).into(),
        false => old(a) * series[word.len() - a.len() + m].clone().into(),
    };
    product_coefficient(word, left, increments)
}

fn group(sum: Sum) -> Sum {
    Factor::Group(sum).into()
}
