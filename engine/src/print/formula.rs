//! The layout of one formula, shared by text, SymPy and LaTeX.

use crate::budget::spend;
use crate::ring::{Monomial, Polynomial, Primitive, RationalFunction, linear_factors};
use crate::{Expr, Letter, Rational, Ring, Symbol, Word};

/// The formats that people read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Text,
    Sympy,
    Latex,
}

/// One term of a sum: a sign, and factors above and below the bar.
#[derive(Default)]
pub(crate) struct Summand {
    negative: bool,
    above: Vec<Factor>,
    below: Vec<Factor>,
    /// What follows the whole fraction, such as a word.
    after: Option<String>,
}

enum Factor {
    /// Needs no parentheses in a product.
    Tight(String),
    /// A sum, which does.
    Sum(String),
}

impl Summand {
    fn number(value: &Rational) -> Self {
        spend(8 + value.digits().pow(2) / 8);
        let factor = |part: Rational| {
            (!part.is_one()).then(|| Factor::Tight(part.to_string())).into_iter().collect()
        };
        let (above, below) = (factor(value.numerator().abs()), factor(value.denominator()));
        Self { negative: value.is_negative(), above, below, after: None }
    }
}

impl Notation {
    fn pick<'a>(self, plain: &'a str, latex: &'a str) -> &'a str {
        if self == Self::Latex { latex } else { plain }
    }

    pub fn symbol(self, symbol: Symbol) -> String {
        if self != Self::Latex {
            return symbol.to_string();
        }
        let (stem, subscripts) = symbol.parts();
        let stem = match stem {
            "l" => r"\lambda",
            "mu" => r"\mu",
            other => other,
        };
        if subscripts.is_empty() {
            stem.into()
        } else {
            format!("{stem}_{{{}}}", letters(&subscripts))
        }
    }

    pub fn word(self, word: &Word) -> String {
        match self {
            Self::Text => word.to_string(),
            Self::Sympy if word.is_empty() => String::new(),
            Self::Sympy => word.label(),
            Self::Latex if word.is_empty() => r"\varnothing".into(),
            Self::Latex => format!(r"\mathbf{{{}}}", letters(word.letters())),
        }
    }

    fn parenthesised(self, sum: &str) -> String {
        // Plain parentheses let a long line break inside them.
        match self {
            Self::Latex if sum.contains(r"\frac") => format!(r"\Bigl({sum}\Bigr)"),
            _ => format!("({sum})"),
        }
    }

    fn tight(self, factor: &Factor) -> String {
        match factor {
            Factor::Tight(text) => text.clone(),
            Factor::Sum(text) => self.parenthesised(text),
        }
    }

    pub fn raised(self, base: &str, exponent: u32) -> String {
        match self {
            _ if exponent == 1 => base.into(),
            Self::Text => format!("{base}^{exponent}"),
            Self::Sympy => format!("{base}**{exponent}"),
            Self::Latex => format!("{base}^{{{exponent}}}"),
        }
    }

    pub fn product(self, factors: &[String]) -> String {
        factors.join(self.pick("*", " "))
    }

    fn monomial(self, monomial: &Monomial) -> impl Iterator<Item = Factor> {
        monomial.powers().map(move |(symbol, exponent)| {
            Factor::Tight(self.raised(&self.symbol(symbol), exponent))
        })
    }

    /// A power of a primitive polynomial, which is one symbol or a sum.
    fn power(self, base: &Primitive, exponent: u32) -> Factor {
        let base = match base.leading_power() {
            Some((symbol, _)) if base.terms().len() == 1 => Factor::Tight(self.symbol(symbol)),
            _ => Factor::Sum(self.sum(&self.expanded(&base.clone().into()))),
        };
        if exponent == 1 { base } else { Factor::Tight(self.raised(&self.tight(&base), exponent)) }
    }

    fn expanded(self, polynomial: &Polynomial) -> Vec<Summand> {
        let summand = |(monomial, coefficient): (&Monomial, Rational)| {
            let mut summand = Summand::number(&coefficient);
            summand.above.extend(self.monomial(monomial));
            summand
        };
        polynomial.terms().map(summand).collect()
    }

    /// A function that is not zero, with its linear factors pulled out and times written last.
    fn factored(self, function: &RationalFunction) -> Summand {
        let mut summand = Summand::number(&function.numerator.content);
        let (factors, rest) = linear_factors(&function.numerator.primitive);
        let is_time = |form: &Primitive| form.symbols().all(|symbol| symbol >= Symbol::T);
        let (times, others): (Vec<_>, Vec<_>) =
            factors.into_iter().partition(|(form, _)| is_time(form));
        let ordered =
            others.into_iter().chain((!rest.is_constant()).then_some((rest, 1))).chain(times);
        summand.above.extend(ordered.map(|(base, exponent)| self.power(&base, exponent)));
        summand.below.extend(
            function.denominator.iter().map(|(form, exponent)| self.power(form, *exponent)),
        );
        summand
    }

    fn term(self, exponent: &Polynomial, coefficient: &RationalFunction) -> Summand {
        let mut summand = self.factored(coefficient);
        if !exponent.is_zero() {
            let exponent = self.sum(&self.summands(&exponent.clone().into()));
            summand.above.push(Factor::Tight(match self {
                Self::Latex => format!("e^{{{exponent}}}"),
                _ => format!("exp({exponent})"),
            }));
        }
        summand
    }

    /// The terms of the outermost sum. A monomial that divides them all stands in front.
    pub fn summands(self, expr: &Expr) -> Vec<Summand> {
        if let Some(polynomial) = expr.polynomial().filter(|p| p.primitive.is_linear()) {
            return self.expanded(&polynomial);
        }
        let monomials = expr.terms().iter().map(|(_, c)| c.numerator.primitive.common_monomial());
        let common = monomials
            .reduce(|a, b| a.gcd(&b))
            .filter(|_| expr.terms().len() > 1)
            .unwrap_or_default();
        // Slow decay first, as the terms are ordered by their exponents' primitive parts.
        let mut terms: Vec<_> = expr.terms().iter().collect();
        terms.sort_by_key(|(exponent, _)| (&exponent.primitive, exponent.content.abs()));
        let summands = terms.into_iter().map(|(exponent, c)| {
            let mut c = c.clone();
            c.numerator.primitive = c.numerator.primitive.without_monomial(&common);
            self.term(exponent, &c)
        });
        let summands: Vec<Summand> = summands.collect();
        if common.is_one() {
            return summands;
        }
        let above = self.monomial(&common).chain([Factor::Sum(self.sum(&summands))]).collect();
        vec![Summand { above, ..Summand::default() }]
    }

    /// `coefficient` times something that needs no parentheses, as one term of a sum.
    pub fn multiple(self, coefficient: &Expr, of: String) -> Summand {
        let mut summands = self.summands(coefficient);
        let summand = match summands.len() {
            1 => summands.remove(0),
            _ => Summand { above: vec![Factor::Sum(self.sum(&summands))], ..Summand::default() },
        };
        Summand { after: Some(of), ..summand }
    }

    /// A summand without its sign. `alone` says that it is the whole sum.
    fn magnitude(self, summand: &Summand, alone: bool) -> String {
        let product = |factors: &[Factor], bare: bool| match factors {
            [] => "1".into(),
            [Factor::Sum(text)] if bare => text.clone(),
            _ => self.product(&factors.iter().map(|factor| self.tight(factor)).collect::<Vec<_>>()),
        };
        let Summand { negative, above, below, after } = summand;
        let fraction = match (self, below.len()) {
            (_, 0) => product(above, alone && !negative && after.is_none()),
            (Self::Latex, _) => {
                format!(r"\frac{{{}}}{{{}}}", product(above, true), product(below, true))
            }
            (_, 1) => format!("{}/{}", product(above, false), product(below, false)),
            _ => format!("{}/({})", product(above, false), product(below, false)),
        };
        match after {
            None => fraction,
            Some(after) if fraction == "1" => after.clone(),
            Some(after) => format!("{fraction}{}{after}", self.pick("*", r" \, ")),
        }
    }

    pub fn sum(self, summands: &[Summand]) -> String {
        let signed = summands.iter().enumerate().map(|(index, summand)| {
            let sign = match (index, summand.negative) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            };
            format!("{sign}{}", self.magnitude(summand, summands.len() == 1))
        });
        if summands.is_empty() { "0".into() } else { signed.collect() }
    }

    pub fn expr(self, expr: &Expr) -> String {
        self.sum(&self.summands(expr))
    }
}

/// Letters side by side as in the paper, or between commas if one has several digits.
fn letters(letters: &[Letter]) -> String {
    let separator = if letters.iter().any(|&letter| letter > 9) { "," } else { "" };
    letters.iter().map(Letter::to_string).collect::<Vec<_>>().join(separator)
}
