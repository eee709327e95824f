//! The flags that say which signature to take: its words, rates and start.

use std::f64::consts::LN_2;

use efmsig::exact::Word;
use efmsig_tables::{Span, parse_fraction};

use super::column::ColumnSpec;
use super::flags::SeriesFlags;
use super::settings::{SignatureSettings, StartAt};
use super::table::SeriesTable;
use crate::failure::{Failure, Result};

/// The values of one use of a flag.
#[derive(Clone)]
pub struct FlagList<T>(pub Vec<T>);

#[derive(clap::Args)]
#[command(next_help_heading = "Signature")]
pub struct SignatureFlags {
    /// The length of the longest word
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    depth: Option<usize>,
    /// Rates of fading: one for all letters, or one per letter with time first
    #[arg(long, alias = "rates", value_name = "R,…", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| list(text, parse_fraction))]
    rate: Vec<FlagList<f64>>,
    /// The same as half-lives, with or without a unit: 30, 7d, 12h
    #[arg(long, value_name = "H,…", conflicts_with = "rate", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| list(text, str::parse::<Span>))]
    half_life: Vec<FlagList<Span>>,
    /// Leave out the letter 0, which is time
    #[arg(long)]
    no_time_letter: bool,
    /// The signature before the first row [default: empty for features, flat for fit]
    #[arg(long)]
    start: Option<StartAt>,
    /// Only these words, as in '[1,0],[1,1]' or s_1_0,s_1_1
    #[arg(long, value_name = "WORDS", value_parser = words)]
    words: Vec<FlagList<Vec<usize>>>,
    /// A weight a letter, time first: only the words whose weights sum to at most --depth
    #[arg(
        long,
        value_name = "W,…",
        requires = "depth",
        conflicts_with = "words",
        allow_hyphen_values = true
    )]
    #[arg(value_parser = |text: &str| list(text, parse_fraction))]
    weights: Option<FlagList<f64>>,
}

impl SignatureFlags {
    pub fn has_units(&self) -> bool {
        self.half_life.iter().flat_map(|FlagList(spans)| spans).any(|span| span.has_unit())
    }

    /// Whether `--depth` or `--words` was given.
    pub fn has_words(&self) -> bool {
        self.depth.is_some() || !self.words.is_empty()
    }

    /// The other flags, each with whether it was given.
    pub fn others(&self) -> [(&'static str, bool); 4] {
        [
            ("--rate", !self.rate.is_empty()),
            ("--half-life", !self.half_life.is_empty()),
            ("--no-time-letter", self.no_time_letter),
            ("--start", self.start.is_some()),
        ]
    }

    /// How many times `--rate` or `--half-life` was given.
    pub fn rate_lists(&self) -> usize {
        self.rate.len() + self.half_life.len()
    }

    /// The settings but for the rates, which need the table. `earlier` fills in what is not given.
    ///
    /// A shape that is wrong for any table is refused here, before a long file is read.
    pub fn settings(
        &self,
        columns: &SeriesFlags,
        earlier: Option<&SignatureSettings>,
        start: StartAt,
    ) -> Result<SignatureSettings> {
        let time_letter = !self.no_time_letter && earlier.is_none_or(|earlier| earlier.time_letter);
        let words: Vec<_> = match self.weights.as_ref().zip(self.depth) {
            Some((FlagList(weights), bound)) => {
                efmsig::weighted_words(weights, bound as f64, time_letter)?
            }
            None => self.words.iter().flat_map(|FlagList(words)| words.clone()).collect(),
        };
        let longest = words.iter().map(Vec::len).max();
        let depth = longest
            .filter(|_| self.weights.is_some())
            .or(self.depth)
            .or(earlier.map(|earlier| earlier.depth))
            .or(longest);
        let settings = SignatureSettings {
            depth: depth.ok_or_else(|| Failure::input("--depth or --words is required"))?,
            time_letter,
            rates: earlier.map_or(vec![1.0], |earlier| earlier.rates.clone()),
            start: self.start.or(earlier.map(|earlier| earlier.start)).unwrap_or(start),
            words: if words.is_empty() {
                earlier.and_then(|earlier| earlier.words.clone())
            } else {
                Some(words)
            },
        };
        if earlier.is_none() && settings.words.is_none() {
            match &columns.columns {
                Some(columns) => {
                    settings.transform(columns.iter().map(ColumnSpec::letters).sum())?
                }
                None => settings.transform(1).map_err(|error| error.at("even with one channel"))?,
            };
        }
        Ok(settings)
    }

    /// Each list of rates that was given, as per-letter rates.
    pub fn rates(&self, series: &SeriesTable, time_letter: bool) -> Result<Vec<Vec<f64>>> {
        let flag = if self.rate.is_empty() { "--half-life" } else { "--rate" };
        let rate = |span: &Span| match LN_2 / span.length(series.table.schema.time_unit, flag)? {
            rate if rate.is_finite() => Ok(rate),
            _ => Err(Failure::input("--half-life: expected a length of time above 0, got 0")),
        };
        let from_half_lives =
            self.half_life.iter().map(|FlagList(spans)| spans.iter().map(rate).collect());
        let lists =
            self.rate.iter().map(|FlagList(rates)| Ok(rates.clone())).chain(from_half_lives);
        let letters = series.letter_names(time_letter);
        if let Some(FlagList(weights)) =
            self.weights.as_ref().filter(|FlagList(weights)| weights.len() != letters.len())
        {
            let (names, given) = (letters.join(", "), weights.len());
            return Err(Failure::input(format!(
                "--weights: expected {} ({}), got {given}",
                letters.len(),
                names.escape_debug()
            )));
        }
        let spread = |rates: Result<Vec<f64>>| match rates? {
            rates if rates.len() == letters.len() => Ok(rates),
            rates if rates.len() == 1 => Ok(rates.repeat(letters.len())),
            rates => Err(Failure::input(format!(
                "{flag}: wrong number of rates: expected one for all letters or {} ({}), got {}",
                letters.len(),
                letters.join(", ").escape_debug(),
                rates.len()
            ))),
        };
        lists.map(spread).collect()
    }
}

fn list<T>(text: &str, parse: fn(&str) -> Result<T, String>) -> Result<FlagList<T>, String> {
    text.split(',').map(parse).collect::<Result<_, _>>().map(FlagList)
}

pub fn words(text: &str) -> Result<FlagList<Vec<usize>>, String> {
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    let typed: Vec<_> = if text.trim_start().starts_with("s_") {
        let labels = text.split(is_separator).filter(|label| !label.is_empty());
        labels
            .map(|label| format!("[{}]", label.trim_start_matches("s_").replace('_', ",")))
            .collect()
    } else {
        text.split_inclusive(']').map(|word| word.trim_matches(is_separator).to_owned()).collect()
    };
    let parse = |word: &String| {
        word.parse::<Word>().map(|word| word.to_vec()).map_err(|error| error.to_string())
    };
    match typed.iter().filter(|word| !word.is_empty()).map(parse).collect::<Result<Vec<_>, _>>()? {
        words if words.is_empty() => Err("expected words such as [1,0],[1,1]".to_owned()),
        words => Ok(FlagList(words)),
    }
}
