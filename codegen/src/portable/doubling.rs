//! The tables of a segment of any duration, for generated code that has no runtime to make them.
//!
//! The runtime has a vectorised version of the same method. The tests hold both to the engine's
//! closed forms.

#![allow(clippy::needless_range_loop, clippy::manual_memcpy)]

/// Stands in for the constant that each generated file defines: the most letters of any word set.
pub const MOST_LETTERS: usize = 1;

// Begin portable code.

/// A set of words that holds all their subwords, with the code that was generated for it.
#[allow(clippy::type_complexity)]
pub struct WordSet {
    /// The number of letters.
    pub letters: usize,
    /// The number of words.
    pub words: usize,
    /// The length of the longest word.
    pub depth: usize,
    /// Chen's identity: `state[v]` becomes the sum over `v = ab` of
    /// `decay[a] state[a] delta^b weight[b]`.
    pub step: fn(state: &mut [f64], delta: &[f64], decay: &[f64], weight: &[f64]),
    /// `table[v]` becomes the sum of the rates of the letters of `v`.
    pub rates: fn(table: &mut [f64], rates: &[f64]),
    /// `table[v]` becomes the product of the factors of the letters of `v`.
    pub products: fn(table: &mut [f64], factors: &[f64]),
    /// One round of Horner's scheme for the Taylor series of the weights.
    pub series: fn(table: &mut [f64], rates: &[f64], step: &[f64]),
}

/// Where the tables of one duration are written.
pub struct SegmentTables<'a> {
    /// For each letter, the factor of its increment. It keeps the weights of a long segment finite.
    pub gain: &'a mut [f64],
    /// For each word, the share of its value that is left after the segment.
    pub decay: &'a mut [f64],
    /// For each word, its weight divided by the gains of its letters.
    pub weight: &'a mut [f64],
    /// Room for a number a word, which is overwritten.
    pub spare: &'a mut [f64],
}

/// The Taylor series has this many terms beyond the depth.
const EXTRA_TERMS: usize = 18;

/// `table[v]` becomes the sum of the rates of the letters of `v`, times `duration`.
fn exponents(set: &WordSet, rates: &[f64], duration: f64, table: &mut [f64]) {
    let mut scaled = [0.0; MOST_LETTERS];
    for letter in 0..set.letters {
        scaled[letter] = rates[letter] * duration;
    }
    (set.rates)(table, &scaled);
}

/// Writes the tables of a segment that lasts `duration`, at one rate a letter.
pub fn tabulate(set: &WordSet, rates: &[f64], duration: f64, tables: SegmentTables<'_>) {
    let mut fastest: f64 = 0.0;
    for letter in 0..set.letters {
        fastest = fastest.max(rates[letter]);
        tables.gain[letter] = 1.0;
    }
    // The closed form of the weights would cancel. Their series serves once the segment is short.
    let mut part = duration;
    while part * fastest * set.depth as f64 > 1.0 {
        part /= 2.0;
    }
    exponents(set, rates, part, tables.decay);
    for word in 0..set.words {
        tables.weight[word] = 0.0;
    }
    let mut term = set.depth + EXTRA_TERMS;
    while term > 0 {
        (set.series)(tables.weight, tables.decay, &[1.0 / term as f64]);
        term -= 1;
    }
    // Chen's identity joins two equal parts into one of twice the length. No term is negative.
    let mut earlier = [0.0; MOST_LETTERS];
    let mut later = [0.0; MOST_LETTERS];
    while part < duration {
        for letter in 0..set.letters {
            let kept = (-rates[letter] * part).exp();
            earlier[letter] = kept / (1.0 + kept);
            later[letter] = 1.0 / (1.0 + kept);
            tables.gain[letter] *= (1.0 + kept) / 2.0;
        }
        (set.products)(tables.decay, &earlier);
        for word in 0..set.words {
            tables.spare[word] = tables.weight[word];
        }
        (set.step)(tables.weight, &later, tables.decay, tables.spare);
        part *= 2.0;
    }
    exponents(set, rates, duration, tables.decay);
    for word in 0..set.words {
        tables.decay[word] = (-tables.decay[word]).exp();
    }
}

// End portable code.
