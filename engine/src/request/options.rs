//! The options of a derivation, and the words, rates and processes that they stand for.

use std::ops::RangeInclusive;

use crate::budget::{limited, spend};
use crate::{
    Brownian, Error, Expr, Horizon, Letter, LinearPath, Rates, Rational, Report, Result, Ring,
    Symbol, Tensor, Values, Word,
};

/// The options of a derivation. Each subcommand of `efmsig derive` is one method.
///
/// Values apply to the rates, slopes, `h` and `mu`, and to the symbols in every argument, before
/// anything is derived. Results are at the horizon `h` unless the request is stationary.
///
/// ```
/// # use efmsig_engine::{Format, Request};
/// let request = Request::new().at("l0=1".parse()?).stationary(true).words(&[[1, 1, 0].into()]);
/// assert_eq!(request.expected()?.render(Format::Sympy)?, "s_1_1_0 = 1/(4*l1*(2*l1 + 1))\n");
/// # Ok::<(), efmsig_engine::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Request {
    pub(crate) values: Values,
    /// The symbols that trade places, which they do in the finished report.
    pub(crate) traded: Values,
    pub(crate) dim: Option<usize>,
    pub(crate) depth: Option<usize>,
    pub(crate) words: Vec<Word>,
    pub(crate) no_time_letter: bool,
    pub(crate) stationary: bool,
    pub(crate) drift: Option<Vec<Expr>>,
    pub(crate) covariance: Option<Vec<Expr>>,
}

impl Request {
    /// A request in symbolic rates, with the time letter, for standard Brownian motion.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the values of symbols.
    pub fn at(self, values: Values) -> Self {
        let [values, traded] = values.split();
        Self { values, traded, ..self }
    }

    /// Sets the number of channels. By default it is that of the drift or the covariance, or else
    /// the greatest letter that occurs, and at least 1.
    pub fn dim(self, dim: usize) -> Self {
        Self { dim: Some(dim), ..self }
    }

    /// Sets the truncation order.
    pub fn depth(self, depth: usize) -> Self {
        Self { depth: Some(depth), ..self }
    }

    /// Asks for these words only, in place of all words to the depth.
    pub fn words(self, words: &[Word]) -> Self {
        Self { words: words.to_vec(), ..self }
    }

    /// Sets whether lists of all words include letter 0.
    pub fn time_letter(self, time_letter: bool) -> Self {
        Self { no_time_letter: !time_letter, ..self }
    }

    /// Sets whether the signature has run since −∞.
    pub fn stationary(self, stationary: bool) -> Self {
        Self { stationary, ..self }
    }

    /// Sets the drift of the Brownian motion, one value a channel.
    pub fn drift(self, drift: &[Expr]) -> Self {
        Self { drift: Some(drift.to_vec()), ..self }
    }

    /// Sets the covariance matrix of the Brownian motion, row by row.
    pub fn covariance(self, covariance: &[Expr]) -> Self {
        Self { covariance: Some(covariance.to_vec()), ..self }
    }

    /// The report that `fill` writes, within the budget.
    pub(crate) fn report(&self, fill: impl FnOnce(&mut Report) -> Result<()>) -> Result<Report> {
        let mut report = Report::default();
        limited(|| fill(&mut report))?;
        if report.lines().len() == 0 {
            // Only a list of results numbered from 1 can be empty.
            return Err(Error::invalid("order: expected at least 1, received 0"));
        }
        if self.stationary && self.values.symbols().any(|symbol| symbol == Symbol::H) {
            report.note("h has a value, but the result is stationary and has no horizon");
        }
        self.after_trading(report)
    }

    /// `report` once the symbols that trade places have done so.
    pub(crate) fn after_trading(&self, report: Report) -> Result<Report> {
        if self.traded == Values::new() { Ok(report) } else { report.substituted(&self.traded) }
    }

    pub(crate) fn rates(&self) -> Result<Rates> {
        Rates::at(&self.values)
    }

    pub(crate) fn h(&self) -> Expr {
        self.values.get(Symbol::H)
    }

    pub(crate) fn horizon(&self) -> Horizon {
        if self.stationary { Horizon::Stationary } else { Horizon::Finite(self.h()) }
    }

    pub(crate) fn required_depth(&self, what: &str) -> Result<usize> {
        match self.depth {
            Some(0) => Err(Error::invalid("depth: expected at least 1, received 0")),
            Some(depth) => Word::check_length("depth", depth).map(|()| depth),
            None => Err(Error::invalid(format!("{what} needs a depth"))),
        }
    }

    /// The dim, where `greatest` is the greatest letter of the arguments.
    pub(crate) fn dim_for(&self, greatest: usize) -> usize {
        let of_words =
            self.words.iter().flat_map(Word::letters).max().map_or(0, |&letter| letter.into());
        let of_covariance = self.covariance.as_ref().map(|entries| entries.len().isqrt());
        self.dim
            .or(self.drift.as_ref().map(Vec::len))
            .or(of_covariance)
            .unwrap_or(greatest.max(of_words).max(1))
    }

    pub(crate) fn letters(&self) -> Result<RangeInclusive<usize>> {
        match usize::from(self.no_time_letter)..=self.dim_for(0) {
            letters if letters.is_empty() => {
                Err(Error::invalid("dim: expected at least 1 without the time letter, received 0"))
            }
            letters => Ok(letters),
        }
    }

    /// The words asked for.
    pub(crate) fn word_list(&self) -> Result<Vec<Word>> {
        let letters = self.letters()?;
        if self.words.is_empty() {
            let words = Word::all(letters, self.required_depth("a request without words")?)?;
            // Pay now for the line that each word will get.
            spend(64 * words.len());
            return Ok(words);
        }
        match self
            .words
            .iter()
            .find(|word| word.letters().iter().any(|&letter| !letters.contains(&letter.into())))
        {
            Some(word) => Err(Error::invalid(format!(
                "expected letters from {} to {}, received {word}",
                letters.start(),
                letters.end()
            ))),
            None => Ok(self.words.clone()),
        }
    }

    pub(crate) fn path(&self) -> Result<LinearPath> {
        let letters = Word::all(self.letters()?, 1)?.into_iter().map(|word| word.letters()[0]);
        Ok(LinearPath::new(
            &self.rates()?,
            letters.map(|i: Letter| (i, self.values.get(Symbol::slope(i)))),
        ))
    }

    pub(crate) fn substituted(&self, exprs: &[Expr]) -> Result<Vec<Expr>> {
        exprs.iter().map(|expr| expr.substitute(&self.values)).collect()
    }

    pub(crate) fn brownian(&self, greatest_letter: usize) -> Result<Brownian> {
        let mut motion = Brownian::new(&self.rates()?, self.dim_for(greatest_letter))?;
        if let Some(drift) = &self.drift {
            motion = motion.with_drift(&self.substituted(drift)?)?;
        }
        if let Some(covariance) = &self.covariance {
            let covariance = self.substituted(covariance)?;
            motion = motion.with_covariance(&covariance)?;
            expect_semidefinite(&covariance)?;
        }
        Ok(motion)
    }

    /// The motion that drives `functional`, and the functional with the values put in.
    pub(crate) fn driven(&self, functional: &Tensor<Expr>) -> Result<(Brownian, Tensor<Expr>)> {
        Ok((self.brownian(functional.dim())?, functional.substitute(&self.values)?))
    }
}

/// Refuses a symmetric matrix whose numbers leave no values of its symbols that make it a covariance.
/// Each run of elimination starts at another channel, since a symbol hides all that it touches.
fn expect_semidefinite(covariance: &[Expr]) -> Result<()> {
    let (dim, numbers): (usize, Vec<_>) =
        (covariance.len().isqrt(), covariance.iter().map(Expr::to_rational).collect());
    for first in 0..if numbers.contains(&None) { dim } else { 1 } {
        let mut rest = numbers.clone();
        for k in first..dim {
            let Some(pivot) = rest[k * dim + k].clone() else { continue };
            let row: Vec<Option<Rational>> = rest[k * dim..][..dim].to_vec();
            if pivot.is_negative()
                || (pivot.is_zero() && row[k..].iter().flatten().any(|entry| !entry.is_zero()))
            {
                return Err(Error::invalid(
                    "the covariance must be positive semi-definite, but gives some mix of the channels a negative variance",
                ));
            }
            spend(dim * dim);
            for (i, j) in (k + 1..dim)
                .flat_map(|i| (k + 1..dim).map(move |j| (i, j)))
                .filter(|_| !pivot.is_zero())
            {
                let known = rest[i * dim + j].take().zip(row[i].clone().zip(row[j].clone()));
                rest[i * dim + j] = known.map(|(entry, (a, b))| entry - a * b / pivot.clone());
            }
        }
    }
    Ok(())
}
