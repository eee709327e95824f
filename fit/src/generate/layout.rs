//! The private items of a generated predictor: the portable code, and one model's numbers.

use std::collections::BTreeMap;
use std::fmt::Debug;

use efmsig_codegen::Error;
use efmsig_codegen::portable::{Program, WordSets};
use efmsig_transform::internal::CHANNEL_SOURCE;

use super::records::{HorizonRecord, INPUT_MOVES, LetterMoves, MemberRecord, NO_MOVE, TIME_MOVE};
use crate::ensemble::readout::Readout;
use crate::ensemble::{Curve, Ensemble, EnsembleParts, Input, Limits, Member};

/// The files whose portable parts come before the numbers. Each may use those before it.
const SOURCES: [&str; 9] = [
    CHANNEL_SOURCE,
    include_str!("../ensemble/curve.rs"),
    include_str!("../ensemble/limits.rs"),
    include_str!("../ensemble/offsets.rs"),
    include_str!("../ensemble/input.rs"),
    include_str!("../ensemble/link.rs"),
    include_str!("../ensemble/prediction.rs"),
    include_str!("../ensemble/readout.rs"),
    include_str!("records.rs"),
];

pub(super) fn program(model: &Ensemble) -> Result<Program, Error> {
    let EnsembleParts { inputs, members, target_column, .. } = model.__parts();
    let rules = model.rules.as_ref();
    let trend = rules.and_then(|rules| rules.offsets.trend.as_ref());
    let (growth, pivot) = trend.map_or((0.0, 0.0), |trend| (trend.growth, trend.pivot));
    let trend = trend.map_or(Curve::constant(0.0), |trend| trend.curve.clone());
    let mut layout = MemberLayout::default();
    for member in members {
        layout.add(member, inputs)?;
    }
    let mut sizes = String::new();
    for (name, size) in [
        ("COLUMN_COUNT", model.full_width()),
        ("HORIZON_COUNT", model.horizons.len()),
        ("KNOT_COUNT", trend.xs.len()),
        ("INPUT_COUNT", inputs.len()),
        ("MEMBER_COUNT", members.len()),
        ("LETTER_COUNT", layout.letters),
        ("WORD_COUNT", layout.words),
        ("TABLE_COUNT", 1 + usize::from(layout.has_lags)),
        ("MAX_DEPTH", layout.depth),
    ] {
        sizes += &format!("const {name}: usize = {size};\n");
    }
    sizes += "/// For a forecast, the column of the target's own past.\n";
    sizes += &format!("const TARGET_COLUMN: Option<usize> = {target_column:?};\n");
    sizes += "/// The time that the first row of a series stands for.\n";
    sizes += &format!("const LEAD_IN: f64 = {:?};\n", rules.map_or(0.0, |own| own.cadence.step));
    sizes += "/// How the swings around the trend grow with it.\n";
    sizes += &format!("const GROWTH: f64 = {growth:?};\nconst PIVOT: f64 = {pivot:?};\n");
    let stops_at_zero = rules.is_some_and(|rules| rules.stops_at_zero);
    sizes += &format!("const STOPS_AT_ZERO: bool = {stops_at_zero};");

    let mut program = Program::default();
    program.define(&sizes);
    for source in SOURCES {
        program.include(source)?;
    }
    layout.word_sets.add_to(&mut program)?;
    let limits = (0..model.full_width()).map(|place| {
        rules.map_or(Limits::NONE, |rules| rules.columns[model.column_at(place)].limits)
    });
    let horizons = model.horizons.iter().enumerate().map(|(index, horizon)| {
        let own = model.members_of(index);
        HorizonRecord { first_member: own.start, members: own.len(), lead: horizon.lead }
    });
    program.table("INPUTS", "Input", &literals(inputs));
    // C has no empty arrays.
    program.table("LIMITS", "Limits", &literals(limits.chain([Limits::NONE])));
    program.table("KNOT_DATES", "f64", &literals(trend.xs));
    program.table("KNOT_VALUES", "f64", &literals(trend.ys));
    program.table("HORIZON_RECORDS", "HorizonRecord", &literals(horizons));
    program.table("WEIGHTS", "f64", &literals(members.iter().map(|member| member.weight)));
    program.table("MEMBERS", "MemberRecord<'static>", &layout.records);
    program.include(include_str!("frame.rs"))?;
    Ok(program)
}

/// `value` as a Rust expression, so that a new field or variant needs no code to write it.
///
/// A derived `Debug` prints every number exactly. It lacks only the `&` of a slice, and the name of
/// the enum before a variant.
fn literal(value: &dyn Debug) -> String {
    format!("{value:?}")
        .replace(": [", ": &[")
        .replace(" numbers: &[", " numbers: [")
        .replace(" role: ", " role: Role::")
        .replace(" link: ", " link: Link::")
}

fn literals<T: Debug>(values: impl IntoIterator<Item = T>) -> Vec<String> {
    values.into_iter().map(|value| literal(&value)).collect()
}

/// The members so far.
#[derive(Default)]
struct MemberLayout {
    word_sets: WordSets,
    /// The literal of each [`MemberRecord`].
    records: Vec<String>,
    /// The first letter and the first word of each signature.
    signatures: Vec<[usize; 2]>,
    letters: usize,
    words: usize,
    depth: usize,
    has_lags: bool,
}

impl MemberLayout {
    fn add(&mut self, member: &Member, inputs: &[Input]) -> Result<(), Error> {
        let (transform, moves) = (&member.transform, letter_moves(member, inputs));
        // In a word set, letters count from 0 whether or not time is one of them.
        let mut own_words = transform.words();
        for letter in own_words.iter_mut().flatten() {
            *letter -= usize::from(!transform.time_letter());
        }
        let word_set = self.word_sets.insert(moves.len(), &own_words)?;
        let words = self.word_sets.words(word_set)?;

        // The set may have more words than the member, and the member may have a word twice.
        let places: BTreeMap<&Vec<usize>, usize> = words.iter().zip(0..).collect();
        let (mut coefficients, mut bounds) = (vec![0.0; words.len()], vec![0.0; words.len()]);
        let mut degrees = vec![0; words.len()];
        for (own, word) in own_words.iter().enumerate() {
            let (place, bound) = (places[word], member.bounds[own]);
            coefficients[place] += member.coefficients[own];
            degrees[place] = member.degrees[own];
            if bounds[place] <= 0.0 || (bound > 0.0 && bound < bounds[place]) {
                bounds[place] = bound;
            }
        }
        let depth = words.iter().map(Vec::len).fold(1, usize::max);
        let is_shared = member.signature < self.signatures.len();
        if !is_shared {
            self.signatures.push([self.letters, self.words]);
            self.letters += moves.len();
            self.words += words.len();
        }
        let [first_letter, first_word] = self.signatures[member.signature];
        let record = MemberRecord {
            word_set,
            first_letter,
            first_word,
            is_shared,
            has_lags: moves.iter().any(|letter| letter.jump != NO_MOVE),
            rates: transform.rates(),
            moves: &moves,
            start: &start(member, &words),
            readout: Readout {
                words: words.len(),
                depth,
                coefficients: &coefficients,
                bounds: &bounds,
                degrees: &degrees,
                ..member.readout()
            },
        };
        self.records.push(literal(&record));
        self.depth = self.depth.max(depth);
        self.has_lags |= record.has_lags;
        Ok(())
    }
}

fn letter_moves(member: &Member, inputs: &[Input]) -> Vec<LetterMoves> {
    let over_step = |step| LetterMoves { step, jump: NO_MOVE };
    let mut letters = Vec::new();
    letters.extend(member.transform.time_letter().then_some(over_step(TIME_MOVE)));
    for &index in &member.inputs {
        let (input, first) = (&inputs[index], INPUT_MOVES + 2 * index);
        letters.extend((first..).take(input.of_steps().count()).map(over_step));
        letters
            .extend(input.channel.lead_lag.then_some(LetterMoves { step: NO_MOVE, jump: first }));
    }
    letters
}

/// The value of each of `words` before the first row.
fn start(member: &Member, words: &[Vec<usize>]) -> Vec<f64> {
    // Only the words of time alone start away from 0, and a state lists words by length.
    let mut of_time = member.transform.begin().state().to_vec();
    of_time.retain(|&value| value != 0.0);
    let value = |word: &Vec<usize>| {
        let is_time = word.iter().all(|&letter| letter == 0);
        of_time.get(word.len() - 1).filter(|_| is_time).copied().unwrap_or(0.0)
    };
    words.iter().map(value).collect()
}
