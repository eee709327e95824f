//! A fitted model as one file that needs nothing else: generated steps and tables of numbers, inside
//! a fixed frame for each language.
//!
//! `shape` derives the code that members with the same words share, `layout` flattens the model into
//! records, and `source` spells both.

mod layout;
mod shape;
mod source;

/// All that a prediction depends on. The fields mean what they do in `efmsig`'s ensembles.
#[derive(Clone, Debug)]
pub struct Predictor {
    /// The names of a row's values, which may be any text.
    pub columns: Vec<String>,
    /// The name of what is predicted.
    pub target: String,
    /// What durations count, if that is known.
    pub time_unit: Option<String>,
    /// For a forecast: its horizon, and the column of the target's own past.
    pub ahead: Option<(f64, usize)>,
    /// What the letters are made of.
    pub inputs: Vec<Input>,
    /// The models that are averaged.
    pub members: Vec<Member>,
    /// No standardised step is larger.
    pub largest_step: f64,
    /// A larger logarithm of the target counts as this.
    pub largest_log: f64,
    /// A row is outside a member's range if its signature must shrink by more than this.
    pub outside: f64,
    /// A member's value is kept within this many median deviations of the members' median.
    pub reach: f64,
    /// The share of the members' weight that counts as half.
    pub half: f64,
}

/// One increment a row.
#[derive(Clone, Copy, Debug)]
pub struct Input {
    /// What it takes from its column, or from the date.
    pub role: Role,
    /// The place of the column in a row. `None` for the date.
    pub column: Option<usize>,
    /// The days in a cycle of the calendar.
    pub period: f64,
    /// Whether the logarithm comes first.
    pub log: bool,
    /// Smaller values count as this in the logarithm.
    pub floor: f64,
    /// Whether the column holds increments.
    pub cumsum: bool,
    /// A step is `(step − drift · dt) / scale`.
    pub drift: f64,
    /// See `drift`.
    pub scale: f64,
}

/// What an [`Input`] takes. The frames use these names.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    /// The column's move.
    Moves,
    /// Its value, times the duration.
    Level,
    /// The square of its move.
    Squares,
    /// The cosine of the date's place in its cycle, times the duration.
    Cosine,
    /// The same for the sine.
    Sine,
}

/// A bounded functional of one signature.
#[derive(Clone, Debug)]
pub struct Member {
    /// Its share in the mean.
    pub weight: f64,
    /// The rate of each letter, and what moves it.
    pub letters: Vec<(f64, Source)>,
    /// At least one.
    pub terms: Vec<Term>,
    /// Where the words of time alone start, by length. All others start at 0.
    pub start: Vec<f64>,
    /// The constant term.
    pub intercept: f64,
    /// From the functional to the target.
    pub link: Link,
    /// The `origin`, the `unit` and the `least` of that link, where it has them.
    pub link_constants: [f64; 3],
    /// The result of the link is times `gain`, plus `offset`, and then kept within `range`.
    pub gain: f64,
    /// See `gain`.
    pub offset: f64,
    /// See `gain`.
    pub range: [f64; 2],
}

/// What moves a letter.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// The duration. Only the first letter may be time.
    Time,
    /// This input, over the step.
    Lead(usize),
    /// This input, in a jump after the step.
    Lag(usize),
}

/// A word of a [`Member`].
#[derive(Clone, Debug)]
pub struct Term {
    /// Letters count from 0, whether or not 0 is time.
    pub word: Vec<usize>,
    /// Its factor in the functional.
    pub coefficient: f64,
    /// The largest size that it had in the fit, or 0 for no bound.
    pub bound: f64,
    /// The number of its letters other than time.
    pub degree: usize,
}

/// What a [`Member`] has fitted in place of the target. The frames use these names.
#[derive(Clone, Copy, Debug)]
pub enum Link {
    /// The target itself.
    Plain,
    /// The target less its last known value.
    Change,
    /// Its root.
    Root,
    /// Its logarithm.
    Log,
    /// Its square.
    Square,
}
