//! A declared step against Chen's identity, `S'^v = Σ_{v=ab} decay_a · S^a · Δ^b · w_b`.
//!
//! The decays and the weights are symbols too, so the proof holds for all rates and durations, and
//! takes about as many operations as the step has.

use std::collections::HashMap;

use efmsig_engine::form::Step;
use efmsig_engine::{Error, Expr, Letter, Rational, Result, Ring, Word, product_coefficient};
use efmsig_transform::Spec;

use super::code::Code;
use crate::symbols::{along, symbols, tensor};

/// Past this many words the backward step runs on numbers. In symbols, the partial sums of the
/// adjoint of an increment would take memory that grows as the square of the words.
const MOST_SYMBOLIC_ADJOINTS: usize = 400;

/// Where a kernel keeps its words. As in its code, their letters count from 0.
pub struct Layout {
    step: Step,
    /// The words of the weights. The first are those of the state.
    subwords: Vec<Word>,
    /// The user's number for the letter 0.
    first_letter: Letter,
}

impl Layout {
    pub fn new(dim: usize, depth: usize, spec: &Spec) -> Result<Self> {
        let first_letter = Letter::from(!spec.time_letter);
        let letters = dim + usize::from(spec.time_letter);
        let from_zero = |word: &Vec<usize>| -> Result<Word> {
            Ok(Word::new(word)?.letters().iter().map(|letter| letter - first_letter).collect())
        };
        let step = match &spec.words {
            None => Step::dense(letters, depth)?,
            Some(words) => {
                Step::listed(letters, &words.iter().map(from_zero).collect::<Result<Vec<_>>>()?)?
            }
        };
        Ok(Self { subwords: step.subwords()?, step, first_letter })
    }

    fn tracked(&self) -> &[Word] {
        &self.subwords[..self.step.tracked()]
    }

    fn letters(&self) -> Result<Vec<Word>> {
        Word::all(0..=self.step.letters() - 1, 1)
    }

    /// `words` in the user's letters.
    fn named(&self, words: &[Word]) -> Vec<Word> {
        let shift = |word: &Word| word.letters().iter().map(|i| i + self.first_letter).collect();
        words.iter().map(shift).collect()
    }

    /// The product of the tensors with these coefficients on the subwords, on the tracked words.
    fn product(&self, left: &[Expr], right: &[Expr]) -> Vec<Expr> {
        let [left, right] = [left, right].map(|values| tensor(&self.subwords, values));
        let coefficient =
            |word| product_coefficient(word, |a| left.coefficient(a), |b| right.coefficient(b));
        self.tracked().iter().map(coefficient).collect()
    }

    /// The classical signature of a segment with these increments.
    fn exponential(&self, delta: &[Expr]) -> Vec<Expr> {
        let weight = |word: &Word| Rational::one() / Rational::factorial(word.len());
        self.subwords.iter().map(|word| along(word, delta).scaled(&weight(word))).collect()
    }

    /// Checks the three variants of the step, and the backward step if there is one.
    pub fn check_steps(&self, code: &mut Code) -> Result<()> {
        let (words, letters) = (self.named(self.tracked()), self.step.letters());
        let (state, decay) = (symbols("s", words.len())?, symbols("d", words.len())?);
        let (delta, weight) = (symbols("x", letters)?, symbols("w", self.subwords.len())?);
        let entries = || self.tracked().iter().zip(&state);

        let by_length: Vec<Expr> = entries().map(|(word, s)| s * &decay[word.len() - 1]).collect();
        let [got, ..] = code.run("equal_step", [&state, &delta, &decay[..self.step.depth()]])?;
        let derived = self.product(&by_length, &self.exponential(&delta));
        code.compare("the step with equal rates", &words, got, derived);

        let second = symbols("y", letters)?;
        let [got, _] = code.run("equal_block", [&state, &[&delta[..], &second].concat()])?;
        let halfway = self.product(&state, &self.exponential(&delta));
        let derived = self.product(&halfway, &self.exponential(&second));
        code.compare("a block of two steps", &words, got, derived);

        let faded: Vec<Expr> = state.iter().zip(&decay).map(|(s, d)| s * d).collect();
        let segment = self.subwords.iter().zip(&weight).map(|(word, w)| along(word, &delta) * w);
        let [got, ..] = code.run("letter_step", [&state, &delta, &decay, &weight])?;
        let derived = self.product(&faded, &segment.collect::<Vec<_>>());
        code.compare("the step with per-letter rates", &words, got, derived);

        let mut inputs = [state, delta, decay, weight, symbols("c", words.len())?];
        if words.len() > MOST_SYMBOLIC_ADJOINTS {
            inputs
                .iter_mut()
                .flatten()
                .zip(scattered())
                .for_each(|(input, number)| *input = number);
        }
        self.check_backward_step(code, &inputs)
    }

    /// The derivatives come by the product rule from each term of Chen's identity.
    fn check_backward_step(&self, code: &mut Code, inputs: &[Vec<Expr>; 5]) -> Result<()> {
        const STATE: usize = 0;
        const DELTA: usize = 1;
        const DECAY: usize = 2;
        const WEIGHT: usize = 3;
        let [state, delta, decay, weight, cotangent] = inputs;
        // The code replaces the cotangent, and adds to the other adjoints, which start at 1.
        let [d_delta, d_decay, d_weight] =
            [delta, decay, weight].map(|array| vec![Expr::one(); array.len()]);
        let arrays = [state, delta, decay, weight, cotangent, &d_delta, &d_decay, &d_weight];
        let Some(got) = code.try_run("letter_step_back", arrays.map(Vec::as_slice)) else {
            return Ok(());
        };

        let mut derived = [vec![Expr::zero(); state.len()], d_delta, d_decay, d_weight];
        let places: HashMap<&Word, usize> = self.subwords.iter().zip(0..).collect();
        for (word, cotangent) in self.tracked().iter().zip(cotangent) {
            for (prefix, suffix) in word.splits() {
                // Each factor as its array and its place there. The empty word has none.
                let mut factors: Vec<_> = suffix.to_vec().into_iter().map(|i| (DELTA, i)).collect();
                factors.extend(places.get(&suffix).map(|&b| (WEIGHT, b)));
                factors.extend(places.get(&prefix).iter().flat_map(|&&a| [(STATE, a), (DECAY, a)]));
                for (varied, &(array, place)) in factors.iter().enumerate() {
                    let others = factors.iter().enumerate().filter(|&(k, _)| k != varied);
                    let others = others.map(|(_, &(array, place))| inputs[array][place].clone());
                    derived[array][place] += others.product::<Expr>() * cotangent;
                }
            }
        }
        let parts = [
            ("state", self.tracked()),
            ("increments", &self.letters()?),
            ("decays", self.tracked()),
            ("weights", &self.subwords),
        ];
        for ((name, words), (got, derived)) in parts.into_iter().zip(got[4..].iter().zip(derived)) {
            let part = format!("the backward step's adjoint of the {name}");
            code.compare(&part, &self.named(words), got.clone(), derived);
        }
        Ok(())
    }

    /// Checks that the floats in `spec` are the rounded values for these exact rates and this step.
    pub fn check_constants(
        &self,
        code: &mut Code,
        spec: &Spec,
        rates: &[&str],
        step: Option<&str>,
    ) -> Result<()> {
        let mut compare = |part: &str, words: &[Word], held: &[f64], derived: &[f64]| {
            if held.len() != derived.len() {
                let (held, derived) = (held.len(), derived.len());
                return Err(Error::Invalid(format!("{part} are {held} numbers, not {derived}")));
            }
            code.compare(part, &self.named(words), exact(held)?, exact(derived)?);
            Ok(())
        };
        let rates = rates.iter().map(|rate| rate.parse()).collect::<Result<Vec<Rational>>>()?;
        let rounded: Vec<f64> = rates.iter().map(Rational::to_f64).collect();
        compare("the rates", &self.letters()?, spec.rates.unwrap_or_default(), &rounded)?;
        let Some((held, step)) = spec.folded.zip(step) else { return Ok(()) };

        let derived = self.step.fold(&rates, &step.parse()?)?;
        // With equal rates there are no weights, and a decay serves all words of one length.
        let one_letter = Word::all(0..=0, self.step.depth())?;
        let decaying = if derived.weights.is_empty() { &one_letter } else { self.tracked() };
        compare("the duration", &[Word::empty()], &[held.duration], &[derived.duration])?;
        compare("the constant gains", &self.letters()?, held.gains, &derived.gains)?;
        compare("the constant decays", decaying, held.decays, &derived.decays)?;
        compare("the constant weights", &self.subwords, held.weights, &derived.weights)
    }
}

fn exact(floats: &[f64]) -> Result<Vec<Expr>> {
    floats.iter().map(|&float| Ok(Rational::from_f64(float)?.into())).collect()
}

/// Pseudo-random 60-bit integers, from Knuth's linear congruential generator.
fn scattered() -> impl Iterator<Item = Expr> {
    let next =
        |x: &u64| Some(x.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    std::iter::successors(next(&1), next).map(|x| Rational::from((x >> 4) as i64).into())
}
