//! Text to a syntax tree.
//!
//! ```text
//! text      = statement {(";" | line break) statement}
//! statement = name "=" sum | sum "==" sum | sum
//! sum       = product {("+" | "-") product}
//! product   = signed {("*" | "/") signed}
//! signed    = {"+" | "-"} atom [("^" | "**") signed]
//! atom      = number | word | name | name "(" sums ")" | "{" sums "}" | "(" sum ")"
//! sums      = [sum {"," sum}]
//! word      = "[" [letter {"," letter}] "]"
//! ```
//!
//! A comment runs from `#` to the end of its line. A line break is white space, except where it
//! can end the right side of a `=` or a `==`: outside all brackets, and not after an operator.

use num_bigint::BigInt;

use super::{Source, Span, Statement, Syntax, SyntaxKind};
use crate::budget::spend;
use crate::ring::Integer;
use crate::{Error, Rational, Result, Ring, Word};

const MAX_NESTING: usize = 64;

/// The greatest power of ten in a number, well past the range of `f64`.
const MAX_DECIMAL_EXPONENT: u32 = 9999;

const OPERAND: &str = "a number, a symbol or a word such as [1,0]";

#[derive(Clone)]
pub(crate) struct Parser<'a> {
    source: &'a Source,
    /// The index of the next character.
    at: usize,
    /// The index after the last token, which is before any white space that has been skipped.
    token_end: usize,
    nesting: usize,
    /// Whether a line break ends the expression here.
    ends_at_line_break: bool,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, at: 0, token_end: 0, nesting: 0, ends_at_line_break: false }
    }

    fn error(&self, start: usize, message: impl ToString) -> Error {
        self.source.error(self.since(start), message)
    }

    fn since(&self, start: usize) -> Span {
        Span { start, end: self.token_end.max(start) }
    }

    fn expected(&mut self, what: &str) -> Error {
        let (at, found) = match self.peek() {
            None if self.is_on_new_line() => (self.token_end, "the end".into()),
            None => (self.at, "the end".into()),
            Some(c) => (self.at, format!("`{}`", c.escape_debug())),
        };
        self.source.error(Span::at(at), format!("expected {what}, found {found}"))
    }

    /// Like [`expected`](Self::expected), but blames the line that was left unfinished.
    fn unfinished(&mut self, what: &str) -> Error {
        if self.peek().is_none() || !self.is_on_new_line() {
            return self.expected(what);
        }
        let message = format!("expected {what}, found the end of the line");
        self.source.error(Span::at(self.token_end), message)
    }

    /// Reads the whole text with `rule`. `follows` says what else could have come next.
    pub fn whole<T>(&mut self, rule: fn(&mut Self) -> Result<T>, follows: &str) -> Result<T> {
        let value = rule(self)?;
        if self.peek().is_some() { Err(self.expected(follows)) } else { Ok(value) }
    }

    /// Whether only white space and comments are left.
    pub fn is_at_end(&mut self) -> bool {
        self.peek().is_none()
    }

    fn rest(&self) -> &'a [char] {
        &self.source.text[self.at..]
    }

    /// Skips white space and comments, and returns the next character.
    fn peek(&mut self) -> Option<char> {
        loop {
            match self.rest() {
                ['#', ..] => self.at += self.rest().iter().take_while(|&&c| c != '\n').count(),
                [c, ..] if c.is_whitespace() => self.at += 1,
                rest => return rest.first().copied(),
            }
        }
    }

    /// Whether a line break has been skipped since the last token.
    fn is_on_new_line(&self) -> bool {
        self.source.text[self.token_end..self.at].contains(&'\n')
    }

    /// Whether the next token can belong to the expression that is being read.
    fn goes_on(&mut self) -> bool {
        self.peek().is_some() && !(self.ends_at_line_break && self.is_on_new_line())
    }

    fn advance(&mut self, count: usize) {
        self.at += count;
        self.token_end = self.at;
    }

    fn eat(&mut self, token: &str) -> bool {
        let found =
            self.goes_on() && token.chars().eq(self.rest().iter().copied().take(token.len()));
        if found {
            self.advance(token.len());
        }
        found
    }

    fn take_while(&mut self, accept: impl Fn(char) -> bool) -> String {
        let taken: String = self.rest().iter().take_while(|&&c| accept(c)).collect();
        self.advance(taken.chars().count());
        taken
    }

    fn digits(&mut self) -> String {
        self.take_while(|c| c.is_ascii_digit())
    }

    fn name(&mut self) -> Option<String> {
        self.peek().filter(|c| c.is_alphabetic())?;
        Some(self.take_while(|c| c.is_alphanumeric() || c == '_'))
    }

    /// Runs `rule` with line breaks as white space, or as the end of the expression.
    fn with_line_breaks<T>(&mut self, ending: bool, rule: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.ends_at_line_break, ending);
        let value = rule(self);
        self.ends_at_line_break = outer;
        value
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

    /// All statements of the text. There is at least one, and only the last is an expression alone.
    pub fn statements(&mut self) -> Result<Vec<Statement>> {
        let mut statements = Vec::new();
        loop {
            while self.eat(";") {}
            match (self.peek(), statements.last()) {
                (None, Some(_)) => return Ok(statements),
                (_, Some(Statement::Expression(stray))) => {
                    return Err(self.source.error(
                        stray.span,
                        "expected `name = expression` or `left == right`; only the last statement may be an expression alone",
                    ));
                }
                (Some(operator @ ('+' | '*' | '/' | '^')), Some(_)) => {
                    return Err(self.source.error(
                        Span::at(self.at),
                        format!("a statement cannot start with `{operator}`; to continue a line, end it with the operator"),
                    ));
                }
                _ => statements.push(self.statement()?),
            }
            if self.peek().is_some_and(|c| c != ';') && !self.is_on_new_line() {
                return Err(match self.peek() {
                    Some('=') => self.source.error(
                        Span::at(self.at),
                        "a statement is `name = expression` or `left == right`, with one such sign",
                    ),
                    _ => self.expected("an operator (+, -, *, / or ^) or the end"),
                });
            }
        }
    }

    fn statement(&mut self) -> Result<Statement> {
        if let Some((name, name_span)) = self.defined_name() {
            let body = self.with_line_breaks(true, Self::sum)?;
            return Ok(Statement::Definition { name, name_span, body });
        }
        let start = self.at;
        let left = self.sum()?;
        if !self.eat("==") {
            return Ok(Statement::Expression(left));
        }
        let right = self.with_line_breaks(true, Self::sum)?;
        Ok(Statement::Identity { left, right, span: self.since(start) })
    }

    /// Reads `name =` if that comes next.
    fn defined_name(&mut self) -> Option<(String, Span)> {
        self.peek();
        let mut ahead = self.clone();
        let name = (ahead.name()?, ahead.since(self.at));
        if ahead.eat("==") || !ahead.eat("=") {
            return None;
        }
        *self = ahead;
        Some(name)
    }

    pub fn sum(&mut self) -> Result<Syntax> {
        self.peek();
        let (start, mut terms) = (self.at, vec![self.product()?]);
        // The sign belongs to the next term.
        while self.goes_on() && matches!(self.peek(), Some('+' | '-')) {
            terms.push(self.product()?);
        }
        Ok(self.flat(start, terms, SyntaxKind::Sum))
    }

    fn product(&mut self) -> Result<Syntax> {
        self.peek();
        let (start, mut factors) = (self.at, vec![self.signed()?]);
        loop {
            if self.eat("*") {
                factors.push(self.signed()?);
            } else if self.eat("/") {
                let divisor = self.signed()?;
                let span = divisor.span;
                factors.push(Syntax { span, kind: SyntaxKind::Reciprocal(divisor.into()) });
            } else {
                return Ok(self.flat(start, factors, SyntaxKind::Product));
            }
        }
    }

    fn flat(
        &self,
        start: usize,
        mut nodes: Vec<Syntax>,
        kind: fn(Vec<Syntax>) -> SyntaxKind,
    ) -> Syntax {
        match nodes.len() {
            1 => nodes.remove(0),
            _ => Syntax { span: self.since(start), kind: kind(nodes) },
        }
    }

    fn signed(&mut self) -> Result<Syntax> {
        spend(4);
        self.peek();
        let (start, mut negative) = (self.at, false);
        if self.nesting > MAX_NESTING {
            return Err(
                self.error(start, format!("nesting is past the limit of {MAX_NESTING} levels"))
            );
        }
        while let Some(sign @ ('+' | '-')) = self.peek() {
            negative ^= sign == '-';
            self.advance(1);
        }
        if self.is_on_new_line() && self.clone().defined_name().is_some() {
            return Err(self.unfinished(OPERAND));
        }
        self.nesting += 1;
        let base_start = self.at;
        let mut node = self.atom()?;
        if self.eat("^") || self.eat("**") {
            let kind = SyntaxKind::Power(node.into(), self.signed()?.into());
            node = Syntax { span: self.since(base_start), kind };
        }
        self.nesting -= 1;
        if negative {
            node = Syntax { span: self.since(start), kind: SyntaxKind::Negative(node.into()) };
        }
        Ok(node)
    }

    fn atom(&mut self) -> Result<Syntax> {
        let (next, start) = (self.peek(), self.at);
        let kind = match next {
            Some('0'..='9' | '.') => SyntaxKind::Number(self.number()?),
            Some('[') => SyntaxKind::Word(self.word()?),
            Some('{') => {
                self.advance(1);
                SyntaxKind::Array(self.list(Self::sum, "}")?)
            }
            Some('(') => {
                self.advance(1);
                return self.with_line_breaks(false, |parser| match parser.sum()? {
                    inner if parser.eat(")") => Ok(inner),
                    _ => Err(parser.unfinished("an operator or `)`")),
                });
            }
            _ => match self.name() {
                Some(name) if self.eat("(") => SyntaxKind::Call(name, self.list(Self::sum, ")")?),
                Some(name) if self.rest().first() == Some(&'[') => {
                    let what =
                        format!("an operator, as in {name}*[1], or entry({name}, 1) for an entry");
                    return Err(self.expected(&what));
                }
                Some(name) => SyntaxKind::Name(name),
                None => return Err(self.expected(OPERAND)),
            },
        };
        Ok(Syntax { span: self.since(start), kind })
    }

    /// Items between commas, up to and including `close`.
    fn list<T>(&mut self, item: fn(&mut Self) -> Result<T>, close: &str) -> Result<Vec<T>> {
        self.with_line_breaks(false, |parser| {
            let mut items = Vec::new();
            while !parser.eat(close) {
                if !items.is_empty() && !parser.eat(",") {
                    return Err(parser.unfinished(&format!("`,` or `{close}`")));
                }
                items.push(item(parser)?);
            }
            Ok(items)
        })
    }

    pub fn word(&mut self) -> Result<Word> {
        if self.peek() != Some('[') {
            return Err(self.expected("a word such as [1,0]"));
        }
        let start = self.at;
        self.advance(1);
        Word::new(&self.list(Self::letter, "]")?).map_err(|error| self.error(start, error))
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
        if self.rest().first() == Some(&'.') {
            self.advance(1);
            digits += &self.digits();
        }
        spend((digits.len() / 64).saturating_pow(2));
        let mantissa: BigInt =
            digits.parse().map_err(|_| self.error(at, "expected a digit beside `.`"))?;
        let ten = Rational::from(10);
        let value =
            Rational::from(Integer::from(mantissa)) / ten.pow((digits.len() - whole) as u32);
        let (marks, negative) = match self.rest() {
            ['e' | 'E', '0'..='9', ..] => (1, false),
            ['e' | 'E', sign @ ('+' | '-'), '0'..='9', ..] => (2, *sign == '-'),
            _ => return Ok(value),
        };
        self.advance(marks);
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
