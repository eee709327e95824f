//! The right-hand side of the Riccati system as a form, over complex numbers.

use super::{Factor, Form, Slot, Sum};
use crate::{Rational, Riccati, Ring, Word};

/// Past this many quadratic terms no kernel compiles, so the larger nested form is not built.
const MAX_NESTED_TERMS: usize = 4096;

/// `slope = F(psi)`. Both arrays hold the real and then the imaginary part of each unknown.
pub fn riccati(system: &Riccati) -> Form {
    let (mut form, words) = (Form::default(), system.words());
    let (psi, slope) = (form.array("psi", 2 * words.len()), form.array("slope", 2 * words.len()));
    let unknowns = Unknowns { words, psi };

    // Where all words are unknowns, the shuffle's recursion shares more than its expansion does.
    let longest = words.last().cloned().unwrap_or_default();
    let dim = longest.letters().first().copied().unwrap_or(0);
    let all: f64 = (0..=longest.len() as i32).map(|n| (f64::from(dim) + 1.0).powi(n)).sum();
    let terms: usize = system.equations().iter().map(|equation| equation.quadratic.len()).sum();
    let nested = words.len() as f64 == all
        && terms <= MAX_NESTED_TERMS
        && longest.len() <= 8
        && words.iter().flat_map(Word::letters).all(|&letter| letter <= dim);

    // A product feeds only words with the same letters. Taking those together keeps it in a
    // register.
    let mut outputs: Vec<_> = (0..words.len()).flat_map(|word| [(word, 0), (word, 1)]).collect();
    outputs.sort_by_cached_key(|&(word, part)| {
        let mut letters = words[word].to_vec();
        letters.sort_unstable();
        (letters.len(), letters, part)
    });
    for (word, part) in outputs {
        let equation = &system.equations()[word];
        let linear =
            equation.linear.iter().map(|(j, c)| Sum::from(c.clone()) * unknowns.value(*j, part));
        let quadratic: Sum = if nested {
            let square = |i| unknowns.shuffle(&[i].into(), &[i].into(), &words[word], part);
            Sum::from(Rational::new(1, 2)) * (1..=dim).map(square).sum()
        } else {
            let term = |(j, k, c): &(_, _, Rational)| {
                Sum::from(c.clone()) * unknowns.product(*j, *k, part)
            };
            equation.quadratic.iter().map(term).sum()
        };
        form.outputs.push((Slot::fixed(slope, 2 * word + part), quadratic + linear.sum()));
    }
    form
}

/// The array `psi`. `part` is 0 for the real part of a result, and 1 for the imaginary part.
struct Unknowns<'a> {
    words: &'a [Word],
    psi: usize,
}

impl Unknowns<'_> {
    fn value(&self, j: usize, part: usize) -> Sum {
        Slot::fixed(self.psi, 2 * j + part).into()
    }

    /// In parentheses, so that all the equations that hold a product share it.
    fn product(&self, j: usize, k: usize, part: usize) -> Sum {
        let [[a, b], [c, d]] = [j.min(k), j.max(k)].map(|j| [0, 1].map(|part| self.value(j, part)));
        let sum =
            if part == 0 { a * c + Sum::from(-Rational::one()) * d * b } else { a * d + b * c };
        Factor::Group(sum).into()
    }

    /// The coefficient of `word` in `ψ|a ш ψ|b`. Its last letter comes from one side or the other.
    fn shuffle(&self, a: &Word, b: &Word, word: &Word, part: usize) -> Sum {
        let (Ok(j), Ok(k)) = (self.words.binary_search(a), self.words.binary_search(b)) else {
            return Sum::default();
        };
        let Some((rest, last)) = word.split_last() else { return self.product(j, k, part) };
        let longer = |side: &Word| Word::from([last]).concat(side);
        let from_first = self.shuffle(&longer(a), b, &rest, part);
        if j == k {
            return Sum::from(Rational::from(2)) * from_first;
        }
        match from_first + self.shuffle(a, &longer(b), &rest, part) {
            sum if sum.0.len() < 2 => sum,
            sum => Factor::Group(sum).into(),
        }
    }
}
