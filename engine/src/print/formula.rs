//! The layout of one formula, shared by text, SymPy and LaTeX.

use super::latex;
use crate::budget::spend;
use crate::ring::{Factors, Monomial, Polynomial, Primitive, RationalFunction, linear_factors};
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
    above: Vec<Multiplicand>,
    below: Vec<Multiplicand>,
    /// What follows the whole fraction, such as a word.
    after: Option<String>,
}

enum Multiplicand {
    /// Needs no parentheses in a product.
    Tight(String),
    /// A sum, which does.
    Sum(String),
}

impl Summand {
    fn number(value: &Rational) -> Self {
        spend(8 + value.digits().pow(2) / 8);
        let factor = |part: Rational| {
            (!part.is_one()).then(|| Multiplicand::Tight(part.to_string())).into_iter().collect()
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
            let subscripts: Vec<String> = subscripts.iter().map(Letter::to_string).collect();
            format!("{stem}_{{{}}}", subscripts.join(","))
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

    fn tight(self, factor: &Multiplicand) -> String {
        match factor {
            Multiplicand::Tight(text) => text.clone(),
            Multiplicand::Sum(text) => self.parenthesised(text),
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

    fn monomial(self, monomial: &Monomial) -> impl Iterator<Item = Multiplicand> {
        monomial.powers().map(move |(symbol, exponent)| {
            Multiplicand::Tight(self.raised(&self.symbol(symbol), exponent))
        })
    }

    /// A power of a primitive polynomial, which is one symbol or a sum.
    fn power(self, base: &Primitive, exponent: u32) -> Multiplicand {
        let base = match base.leading_power() {
            Some((symbol, _)) if base.terms().len() == 1 => {
                Multiplicand::Tight(self.symbol(symbol))
            }
            _ => Multiplicand::Sum(self.sum(&self.expanded(&base.clone().into()))),
        };
        if exponent == 1 {
            base
        } else {
            Multiplicand::Tight(self.raised(&self.tight(&base), exponent))
        }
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
            summand.above.push(Multiplicand::Tight(match self {
                Self::Latex => format!("e^{{{exponent}}}"),
                _ => format!("exp({exponent})"),
            }));
        }
        summand
    }

    /// The terms of the outermost sum.
    pub fn summands(self, expr: &Expr) -> Vec<Summand> {
        match expr.polynomial() {
            Some(form) if form.primitive.is_linear() && form.content.denominator.is_one() => {
                self.expanded(&form)
            }
            _ => self.factored_summands(expr),
        }
    }

    /// One summand for each exponential, or one in all if they have a factor in common.
    fn factored_summands(self, expr: &Expr) -> Vec<Summand> {
        // Slow decay first.
        let mut terms: Vec<_> = expr.terms().iter().collect();
        terms.sort_by_key(|(exponent, _)| (&exponent.primitive, exponent.content.abs()));
        let Some(common) = common_factor(&terms) else {
            return terms.iter().map(|(exponent, c)| self.term(exponent, c)).collect();
        };
        let inverse = common.inverse().expect("a monomial over linear forms has an inverse");
        let rest: Vec<Summand> =
            terms.iter().map(|(exponent, c)| self.term(exponent, &(c * &inverse))).collect();
        let mut summand = self.factored(&common);
        let rest = Multiplicand::Sum(self.sum(&rest));
        if self == Self::Latex {
            // Outside the fraction, where a line can break.
            summand.after = Some(self.tight(&rest));
        } else {
            summand.above.push(rest);
        }
        vec![summand]
    }

    /// `coefficient` times something that needs no parentheses, as one term of a sum.
    pub fn multiple(self, coefficient: &Expr, of: String) -> Summand {
        let mut summands = self.factored_summands(coefficient);
        let mut summand = match summands.len() {
            1 => summands.remove(0),
            _ => Summand {
                above: vec![Multiplicand::Sum(self.sum(&summands))],
                ..Summand::default()
            },
        };
        summand.after =
            Some(summand.after.map_or(of.clone(), |factor| format!(r"{factor} \, {of}")));
        summand
    }

    /// A summand without its sign. `alone` says that it is the whole sum.
    fn magnitude(self, summand: &Summand, alone: bool) -> String {
        let product = |factors: &[Multiplicand], bare: bool| match factors {
            [] => "1".into(),
            [Multiplicand::Sum(text)] if bare => text.clone(),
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
        let fraction =
            if self == Self::Latex && above.len() + below.len() > 1 && !latex::fits(&fraction) {
                let written = |factors: &[Multiplicand]| {
                    factors.iter().map(|factor| self.tight(factor)).collect()
                };
                latex::in_parts(written(above), written(below))
            } else {
                fraction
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

/// What stands in front of a sum of several exponentials: the monomial and the denominator that
/// all coefficients share, and with a denominator also their common rational factor.
fn common_factor(terms: &[&(Polynomial, RationalFunction)]) -> Option<RationalFunction> {
    let coefficients = || terms.iter().map(|(_, c)| c);
    let first = coefficients().next().filter(|_| terms.len() > 1)?;
    let monomial =
        coefficients().map(|c| c.numerator.primitive.common_monomial()).reduce(|a, b| a.gcd(&b))?;
    let least = |form: &Primitive| {
        coefficients()
            .map(|c| c.denominator.iter().find(|(own, _)| own == form).map(|&(_, power)| power))
            .min()?
    };
    let denominator: Factors = first
        .denominator
        .iter()
        .filter_map(|(form, _)| Some((form.clone(), least(form)?)))
        .collect();
    let content = match denominator[..] {
        [] if monomial.is_one() => return None,
        [] => Rational::one(),
        _ => coefficients().fold(first.numerator.content.abs(), |gcd, c| {
            &gcd / (&c.numerator.content / &gcd).denominator()
        }),
    };
    Some(RationalFunction {
        numerator: Polynomial { primitive: monomial.into(), content },
        denominator,
    })
}

/// Letters side by side as in the paper, or between commas if one has several digits. Such a letter
/// alone is in parentheses, or 11 would be both `[11]` and `[1,1]`.
fn letters(letters: &[Letter]) -> String {
    if let [letter @ (10..)] = letters {
        return format!("({letter})");
    }
    let separator = if letters.iter().any(|&letter| letter > 9) { "," } else { "" };
    letters.iter().map(Letter::to_string).collect::<Vec<_>>().join(separator)
}
