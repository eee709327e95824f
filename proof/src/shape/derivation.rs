//! One step as the engine derives it by integration, and the arrays that a kernel reads for it.

use efmsig_engine::form::{Step, StepRates};
use efmsig_engine::{Expr, Letter, Rates, Result, Symbol, Word};

use crate::symbols::{symbols, tensor};

pub struct Derivation {
    pub kind: StepRates,
    pub letters: usize,
    pub depth: usize,
    /// The tracked words.
    pub words: Vec<Word>,
    pub state: Vec<Expr>,
    pub delta: Vec<Expr>,
    pub decay: Vec<Expr>,
    pub weight: Vec<Expr>,
    /// The state after the step.
    pub result: Vec<Expr>,
}

impl Derivation {
    pub fn new(step: &Step, kind: StepRates) -> Result<Self> {
        let rates = match kind {
            StepRates::Zero => Rates::equal(0)?,
            StepRates::Equal => Rates::equal(Symbol::rate(0))?,
            StepRates::PerLetter => Rates::symbolic(),
        };
        let (subwords, h) = (step.subwords()?, Expr::from(Symbol::H));
        let words = subwords[..step.tracked()].to_vec();
        let (state, increments) = (symbols("s", words.len())?, symbols("x", step.letters())?);
        let old = tensor(&words, &state);
        let increment = |letter: Letter| increments[usize::from(letter)].clone();
        let advanced = |word: &Word| Ok(rates.step(word, &h, increment)?.pair(&old));
        let result = words.iter().map(advanced).collect::<Result<_>>()?;

        let weight = |word: &Word| rates.segment_weight(word, &h);
        let decay = |word: &Word| (-rates.of(word) * &h).exp();
        let (delta, decay, weight) = if kind == StepRates::PerLetter {
            let decay = words.iter().map(decay).collect::<Result<_>>()?;
            (increments, decay, subwords.iter().map(weight).collect::<Result<_>>()?)
        } else {
            let gain = weight(&[0].into())?;
            let decays = (1..=step.depth()).map(|length| decay(&Word::new(&vec![0; length])?));
            (
                increments.iter().map(|x| x * &gain).collect(),
                decays.collect::<Result<_>>()?,
                Vec::new(),
            )
        };
        Ok(Self {
            kind,
            letters: step.letters(),
            depth: step.depth(),
            words,
            state,
            delta,
            decay,
            weight,
            result,
        })
    }
}
