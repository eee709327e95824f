//! Text to a syntax tree.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed}
//! signed  = {"+" | "-"} atom [("^" | "**") signed]
//! atom    = number | word | name | name "(" sum {"," sum} ")" | "(" sum ")"
//! word    = "[" [letter {"," letter}] "]"
//! ```

use num_bigint::BigInt;

use crate::budget::spend;
use crate::ring::Integer;
use crate::{Error, Rational, Result, Ring, Word};

const MAX_NESTING: usize = 64;

/// The greatest power of ten in a number, well past the range of `f64`.
const MAX_DECIMAL_EXPONENT: u32 = 9999;

/// A piece of syntax and the index of the character at which it starts.
pub(super) struct Syntax {
    pub at: usize,
    pub kind: SyntaxKind,
}

/// Sums and products are flat, so the tree is only as deep as the text is nested.
pub(super) enum SyntaxKind {
    Number(Rational),
    Word(Word),
    Name(String),
    Call(String, Vec<Syntax>),
    Sum(Vec<Syntax>),
    Product(Vec<Syntax>),
    Negative(Box<Syntax>),
    Reciprocal(Box<Syntax>),
    Power(Box<Syntax>, Box<Syntax>),
}

pub(super) struct Parser {
    text: Vec<char>,
    at: usize,
    nesting: usize,
}

impl Parser {
    pub fn new(text: &str) -> Self {
        // Text pasted from a typeset page has a true minus sign.
        let text = text.chars().map(|c| if c == '−' { '-' } else { c }).collect();
        Self { text, at: 0, nesting: 0 }
    }

    /// An error that points at the character with index `at`.
    pub fn error(&self, at: usize, message: impl ToString) -> Error {
        let start = at.saturating_sub(40);
        let shown = self.text.iter().skip(start).take(76);
        let line: String = shown.map(|&c| if c.is_control() { ' ' } else { c }).collect();
        let excerpt = format!("  {line}\n  {}^", " ".repeat(at - start));
        Error::Parse { message: message.to_string(), column: at + 1, excerpt }
    }

    fn expected(&mut self, what: &str) -> Error {
        let found = self.peek().map_or("the end".into(), |c| format!("`{}`", c.escape_debug()));
        self.error(self.at, format!("expected {what}, found {found}"))
    }

    /// Reads the whole text with `rule`. `follows` says what else could have come next.
    pub fn whole<T>(&mut self, rule: fn(&mut Self) -> Result<T>, follows: &str) -> Result<T> {
        let value = rule(self)?;
        if self.peek().is_some() { Err(self.expected(follows)) } else { Ok(value) }
    }

    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.text.get(self.at).copied()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.peek();
        let found = token.chars().eq(self.text[self.at..].iter().copied().take(token.len()));
        self.at += if found { token.len() } else { 0 };
        found
    }

    fn take_while(&mut self, accept: impl Fn(char) -> bool) -> String {
        let taken: String = self.text[self.at..].iter().take_while(|&&c| accept(c)).collect();
        self.at += taken.chars().count();
        taken
    }

    fn digits(&mut self) -> String {
        self.take_while(|c| c.is_ascii_digit())
    }

    /// `name = value` pairs between commas.
    pub fn assignments(&mut self) -> Result<Vec<(Syntax, Syntax)>> {
        let mut pairs = Vec::new();
        while self.peek().is_some() && (pairs.is_empty() || self.eat(",")) {
            let name = self.atom()?;
            if !self.eat("=") {
                return Err(self.expected("`=`, as in l0=1/2"));
            }
            pairs.push((name, self.sum()?));
        }
        Ok(pairs)
    }

    pub fn sum(&mut self) -> Result<Syntax> {
        let mut terms = vec![self.product()?];
        // The sign belongs to the next term.
        while matches!(self.peek(), Some('+' | '-')) {
            terms.push(self.product()?);
        }
        Ok(Syntax::flat(terms, SyntaxKind::Sum))
    }

    fn product(&mut self) -> Result<Syntax> {
        let mut factors = vec![self.signed()?];
        loop {
            if self.eat("*") {
                factors.push(self.signed()?);
            } else if self.eat("/") {
                let divisor = self.signed()?;
                factors
                    .push(Syntax { at: divisor.at, kind: SyntaxKind::Reciprocal(divisor.into()) });
            } else {
                return Ok(Syntax::flat(factors, SyntaxKind::Product));
            }
        }
    }

    fn signed(&mut self) -> Result<Syntax> {
        spend(4);
        self.peek();
        let (at, mut negative) = (self.at, false);
        if self.nesting > MAX_NESTING {
            return Err(
                self.error(at, format!("nesting is past the limit of {MAX_NESTING} levels"))
            );
        }
        while let Some(sign @ ('+' | '-')) = self.peek() {
            negative ^= sign == '-';
            self.at += 1;
        }
        self.nesting += 1;
        let mut node = self.atom()?;
        if self.eat("^") || self.eat("**") {
            node =
                Syntax { at: node.at, kind: SyntaxKind::Power(node.into(), self.signed()?.into()) };
        }
        self.nesting -= 1;
        Ok(if negative { Syntax { at, kind: SyntaxKind::Negative(node.into()) } } else { node })
    }

    fn atom(&mut self) -> Result<Syntax> {
        let (next, at) = (self.peek(), self.at);
        let kind = match next {
            Some('0'..='9' | '.') => SyntaxKind::Number(self.number()?),
            Some('[') => SyntaxKind::Word(self.word()?),
            Some('(') => {
                self.at += 1;
                let inner = self.sum()?;
                return if self.eat(")") {
                    Ok(inner)
                } else {
                    Err(self.expected("an operator or `)`"))
                };
            }
            Some(c) if c.is_alphabetic() => {
                let name = self.take_while(|c| c.is_alphanumeric() || c == '_');
                if self.eat("(") {
                    SyntaxKind::Call(name, self.list(Self::sum, ")")?)
                } else {
                    SyntaxKind::Name(name)
                }
            }
            _ => return Err(self.expected("a number, a symbol or a word such as [1,0]")),
        };
        Ok(Syntax { at, kind })
    }

    /// Items between commas, up to and including `close`.
    fn list<T>(&mut self, item: fn(&mut Self) -> Result<T>, close: &str) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn word(&mut self) -> Result<Word> {
        if !self.eat("[") {
            return Err(self.expected("a word such as [1,0]"));
        }
        let at = self.at - 1;
        Word::new(&self.list(Self::letter, "]")?).map_err(|error| self.error(at, error))
    }

    fn letter(&mut self) -> Result<usize> {
        if !self.peek().is_some_and(|c| c.is_ascii_digit()) {
            return Err(self.expected("a letter (0, 1, 2, …)"));
        }
        let at = self.at;
        let digits = self.digits();
        if digits.len() > 1 && digits.starts_with('0') {
            return Err(self.error(
                at,
                "a letter has no leading zero; put commas between letters, as in [0,1]",
            ));
        }
        let letter = digits.parse().map_err(|_| self.error(at, "the letter is too large"))?;
        Word::check_letter("letter", letter).map(usize::from).map_err(|error| self.error(at, error))
    }

    fn number(&mut self) -> Result<Rational> {
        let at = self.at;
        let mut digits = self.digits();
        let whole = digits.len();
        if self.text.get(self.at) == Some(&'.') {
            self.at += 1;
            digits += &self.digits();
        }
        spend((digits.len() / 64).saturating_pow(2));
        let mantissa: BigInt =
            digits.parse().map_err(|_| self.error(at, "expected a digit beside `.`"))?;
        let ten = Rational::from(10);
        let value =
            Rational::from(Integer::from(mantissa)) / ten.pow((digits.len() - whole) as u32);
        let (marks, negative) = match self.text[self.at..] {
            ['e' | 'E', '0'..='9', ..] => (1, false),
            ['e' | 'E', sign @ ('+' | '-'), '0'..='9', ..] => (2, sign == '-'),
            _ => return Ok(value),
        };
        self.at += marks;
        match self.digits().parse() {
            Ok(power @ 0..=MAX_DECIMAL_EXPONENT) if negative => Ok(value / ten.pow(power)),
            Ok(power @ 0..=MAX_DECIMAL_EXPONENT) => Ok(value * ten.pow(power)),
            _ => Err(self.error(
                at,
                format!("the power of ten is past the limit of {MAX_DECIMAL_EXPONENT}"),
            )),
        }
    }
}

impl Syntax {
    fn flat(mut nodes: Vec<Self>, kind: fn(Vec<Self>) -> SyntaxKind) -> Self {
        if nodes.len() == 1 { nodes.remove(0) } else { Self { at: nodes[0].at, kind: kind(nodes) } }
    }
}
