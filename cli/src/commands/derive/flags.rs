//! The flags that several derivations share.

use efmsig::exact::{self, Expr, Request, Values, Word};

use crate::failure::{Failure, Result, note};

#[derive(clap::Args)]
pub struct RequestFlags {
    /// Exact values, as in l0=1,l1=1/2,h=1/4; l=3 sets every rate
    #[arg(long, value_name = "NAME=VALUE,…", global = true)]
    at: Vec<String>,

    /// Allow this many times the default amount of work
    #[arg(long, value_name = "N", default_value_t = 1, global = true)]
    pub effort: u32,
}

impl RequestFlags {
    /// A request with the values of every `--at`.
    pub fn request(&self) -> Result<Request> {
        let values = self.at.join(",").parse::<Values>();
        Ok(Request::new().at(values.map_err(|error| Failure::from(error).at("--at"))?))
    }
}

/// Options that set part of a request.
pub trait Apply {
    fn apply(&self, request: Request) -> Request;
}

#[derive(clap::Args)]
pub struct ShapeFlags {
    /// The number of channels [default: the greatest letter given, or 1]
    #[arg(long, value_name = "D")]
    pub dim: Option<usize>,

    /// The truncation order
    #[arg(long, value_name = "N")]
    pub depth: Option<usize>,

    /// Leave out letter 0
    #[arg(long)]
    no_time_letter: bool,
}

impl Apply for ShapeFlags {
    fn apply(&self, request: Request) -> Request {
        let request = self.dim.into_iter().fold(request, Request::dim);
        self.depth.into_iter().fold(request, Request::depth).time_letter(!self.no_time_letter)
    }
}

#[derive(clap::Args)]
pub struct WordFlags {
    /// A word such as [1,0], in place of all words to --depth; may be repeated
    #[arg(long = "word", value_name = "W", value_parser = word, conflicts_with = "depth")]
    words: Vec<Word>,

    #[command(flatten)]
    shape: ShapeFlags,
}

/// The brackets may be left out, since some shells expand them.
fn word(text: &str) -> exact::Result<Word> {
    let is_bare = text.trim().starts_with(|c: char| c.is_ascii_digit());
    typed(&if is_bare { format!("[{text}]") } else { text.to_owned() })?.parse()
}

/// What stands in each pair of brackets outside comments.
pub fn typed_words(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().filter_map(|line| line.split('#').next());
    lines
        .flat_map(|line| line.split('[').skip(1))
        .filter_map(|rest| Some(rest.split_once(']')?.0.trim()))
}

/// The `value_parser` of text with words. LaTeX and the paper write `[1,1,0]` as 110, so that is
/// more often meant than the letter 110.
pub fn typed(text: &str) -> exact::Result<String> {
    for digits in typed_words(text).filter(|word| {
        (2..=64).contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_digit())
    }) {
        let letters: Vec<String> = digits.chars().map(String::from).collect();
        note(format_args!(
            "[{digits}] is one letter; for a word of {} letters write [{}]",
            letters.len(),
            letters.join(",")
        ));
    }
    Ok(text.to_owned())
}

impl Apply for WordFlags {
    fn apply(&self, request: Request) -> Request {
        self.shape.apply(request).words(&self.words)
    }
}

#[derive(clap::Args)]
pub struct MotionFlags {
    /// The drift of each channel, as numbers or symbols [default: 0]
    #[arg(long, value_name = "B,…", value_delimiter = ',', allow_hyphen_values = true)]
    drift: Option<Vec<Expr>>,

    /// The covariance matrix of the channels, row by row [default: the identity]
    #[arg(long, value_name = "Q,…", value_delimiter = ',', allow_hyphen_values = true)]
    covariance: Option<Vec<Expr>>,
}

impl MotionFlags {
    pub fn is_given(&self) -> bool {
        self.drift.is_some() || self.covariance.is_some()
    }
}

impl Apply for MotionFlags {
    fn apply(&self, request: Request) -> Request {
        let request = self.drift.iter().fold(request, |request, drift| request.drift(drift));
        self.covariance.iter().fold(request, |request, covariance| request.covariance(covariance))
    }
}

#[derive(clap::Args)]
pub struct LawFlags {
    /// Start from the empty state a time h ago, not from −∞; --at h=… gives h a value
    #[arg(long)]
    horizon: bool,

    #[command(flatten)]
    motion: MotionFlags,
}

impl Apply for LawFlags {
    fn apply(&self, request: Request) -> Request {
        self.motion.apply(request).stationary(!self.horizon)
    }
}

#[derive(clap::Args)]
pub struct FunctionalFlag {
    /// A functional such as "2*[1,0] - 1/3*[1,1]"
    #[arg(long, value_name = "F", value_parser = typed, allow_hyphen_values = true)]
    pub functional: String,
}
