//! A model as flat lists of records, in no language yet.

use std::collections::BTreeMap;

use efmsig_engine::Word;

use super::shape::Shape;
use super::{Input, Member, Predictor, Source};
use crate::Error;

/// The value of a field.
pub(super) enum Value {
    Count(usize),
    Number(f64),
    Flag(bool),
    /// The name of an enumeration in the frames, and one of its variants.
    Variant(&'static str, String),
    /// A generated function: its job, and the number of its shape.
    Function(&'static str, usize),
}

use Value::{Count, Flag, Function, Number, Variant};

/// The fields of a struct in the frames.
pub(super) type Record = Vec<(&'static str, Value)>;

/// The words and letters of all members stand in one list each, member after member.
#[derive(Default)]
pub(super) struct Layout {
    pub shapes: Vec<Shape>,
    pub inputs: Vec<Record>,
    pub letters: Vec<Record>,
    pub words: Vec<Record>,
    pub members: Vec<Record>,
    pub has_lags: bool,
}

impl Layout {
    pub fn new(model: &Predictor) -> Result<Self, Error> {
        let mut layout =
            Self { inputs: model.inputs.iter().map(input).collect(), ..Self::default() };
        model.members.iter().try_for_each(|member| layout.add(member))?;
        Ok(layout)
    }

    fn add(&mut self, member: &Member) -> Result<(), Error> {
        let terms = member.terms.iter().map(|term| Word::new(&term.word));
        let terms = terms.collect::<Result<Vec<_>, _>>()?;
        let shape = Shape::new(member.letters.len(), &terms)?;
        let number = self.shapes.iter().position(|known| known.is_like(&shape));
        let function = |job| (job, Function(job, number.unwrap_or(self.shapes.len())));
        let has_lags = member.letters.iter().any(|letter| matches!(letter.1, Source::Lag(_)));
        let [origin, unit, least] = member.link_constants;
        self.members.push(vec![
            ("first_letter", Count(self.letters.len())),
            ("letters", Count(member.letters.len())),
            ("first_word", Count(self.words.len())),
            ("words", Count(shape.words.len())),
            ("depth", Count(shape.step.depth())),
            ("has_lags", Flag(has_lags)),
            function("step"),
            function("rates"),
            function("products"),
            function("series"),
            ("share", Number(member.weight)),
            ("intercept", Number(member.intercept)),
            ("link", Variant("Link", format!("{:?}", member.link))),
            ("origin", Number(origin)),
            ("unit", Number(unit)),
            ("least", Number(least)),
            ("gain", Number(member.gain)),
            ("offset", Number(member.offset)),
            ("low", Number(member.range[0])),
            ("high", Number(member.range[1])),
        ]);
        self.has_lags |= has_lags;
        self.letters.extend(member.letters.iter().map(letter));
        self.words.extend(words(member, &terms, &shape));
        self.shapes.extend(number.is_none().then_some(shape));
        Ok(())
    }
}

fn input(input: &Input) -> Record {
    vec![
        ("role", Variant("Role", format!("{:?}", input.role))),
        ("column", Count(input.column.unwrap_or(0))),
        ("period", Number(input.period)),
        ("log", Flag(input.log)),
        ("floor", Number(input.floor)),
        ("cumsum", Flag(input.cumsum)),
        ("drift", Number(input.drift)),
        ("scale", Number(input.scale)),
    ]
}

/// A row's moves are 0, the duration, and then the step of each input.
fn letter(&(rate, source): &(f64, Source)) -> Record {
    let (step, jump) = match source {
        Source::Time => (1, 0),
        Source::Lead(input) => (2 + input, 0),
        Source::Lag(input) => (0, 2 + input),
    };
    vec![("rate", Number(rate)), ("step", Count(step)), ("jump", Count(jump))]
}

/// A record for each word of `shape`. Those that are not among `terms` only serve the others.
fn words(member: &Member, terms: &[Word], shape: &Shape) -> Vec<Record> {
    let mut merged: BTreeMap<&Word, (f64, f64, usize)> = BTreeMap::new();
    for (word, term) in terms.iter().zip(&member.terms) {
        let (coefficient, bound, _) = merged.entry(word).or_insert((0.0, 0.0, term.degree));
        *coefficient += term.coefficient;
        if *bound <= 0.0 || (term.bound > 0.0 && term.bound < *bound) {
            *bound = term.bound;
        }
    }
    let record = |word: &Word| {
        let (coefficient, bound, degree) = merged.get(word).copied().unwrap_or_default();
        let is_time = word.letters().iter().all(|&letter| letter == 0);
        let start = member.start.get(word.len() - 1).filter(|_| is_time);
        vec![
            ("start", Number(start.copied().unwrap_or(0.0))),
            ("coefficient", Number(coefficient)),
            ("bound", Number(bound)),
            ("degree", Count(degree)),
        ]
    };
    shape.words.iter().map(record).collect()
}
