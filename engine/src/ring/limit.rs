//! The limit of a formula along a straight line, from the Laurent series of its terms.

use super::{Expr, Polynomial, Rational, RationalFunction, Ring, Symbol};
use crate::budget::spend;

/// The line `point + ε · velocity`, on which `ε` goes to 0. Symbols without a value stay.
pub(super) struct Line<'a> {
    point: &'a dyn Fn(Symbol) -> Option<Polynomial>,
    /// It lists `ε` too.
    velocity: Vec<(Symbol, Rational)>,
}

impl<'a> Line<'a> {
    pub fn new(
        point: &'a dyn Fn(Symbol) -> Option<Polynomial>,
        mut velocity: Vec<(Symbol, Rational)>,
    ) -> Self {
        velocity.push((Symbol::EPSILON, Rational::one()));
        Self { point, velocity }
    }

    /// The derivative in `ε`.
    fn derivative(&self, polynomial: &Polynomial) -> Polynomial {
        let moving = self.velocity.iter().filter(|&&(symbol, _)| polynomial.contains(symbol));
        moving.map(|(symbol, speed)| polynomial.derivative(*symbol).scaled(speed)).sum()
    }

    /// The same function on the line, with multiples of `ε` for the symbols that go to 0. It has
    /// fewer terms to differentiate.
    fn collapsed(&self, polynomial: &Polynomial) -> Polynomial {
        polynomial.substitute(&|symbol| {
            (self.point)(symbol).filter(Ring::is_zero)?;
            let (_, speed) = self.velocity.iter().find(|&&(moving, _)| moving == symbol)?;
            Some(Polynomial::from(Symbol::EPSILON).scaled(speed))
        })
    }

    /// The Taylor coefficient of `order` of a polynomial. `rest` is its derivative of the order
    /// before, over that order's factorial, and moves on by one.
    fn taylor(&self, rest: &mut Polynomial, order: usize) -> RationalFunction {
        if order > 0 && !rest.is_zero() {
            *rest = self.derivative(rest).scaled(&Rational::new(1, order as i64));
        }
        let value =
            |s| if s == Symbol::EPSILON { Some(Polynomial::zero()) } else { (self.point)(s) };
        rest.substitute(&value).into()
    }

    /// The limit of `formula`, if it has one and its denominators stay products of linear forms.
    pub fn limit(&self, formula: &Expr) -> Option<Expr> {
        let terms = formula.terms().iter().map(|(exponent, c)| Series::new(self, exponent, c));
        let mut terms = terms.collect::<Option<Vec<_>>>()?;
        let mut pole = terms.iter().map(|term| term.pole).max().unwrap_or(0);
        loop {
            spend(terms.len());
            let present = terms.iter_mut().filter(|term| term.pole >= pole);
            let coefficient =
                Expr::from_terms(present.map(|term| (term.base.clone(), term.next(self))));
            match pole {
                0 => return Some(coefficient),
                _ if coefficient.is_zero() => pole -= 1,
                _ => return None,
            }
        }
    }
}

/// A linear form `a + bε` of a denominator, with `a` and `b` not zero.
struct Divisor {
    /// `−b / a`.
    ratio: RationalFunction,
    /// For each power of the form, the latest coefficient of the series after dividing by it.
    latest: Vec<RationalFunction>,
}

/// One term along the line: `exp(base) / ε^pole` times a power series, which is found on demand.
struct Series {
    base: Polynomial,
    pole: u32,
    /// The inverse of the denominator's lowest coefficient.
    scale: RationalFunction,
    divisors: Vec<Divisor>,
    /// What [`Line::taylor`] has left of the numerator and of the exponent.
    numerator: Polynomial,
    exponent: Polynomial,
    /// The coefficients so far of the fraction, of the exponential and of the exponent's derivative.
    /// The first and the last end early if only zeros follow.
    fraction: Vec<RationalFunction>,
    exponential: Vec<RationalFunction>,
    growth: Vec<RationalFunction>,
}

impl Series {
    fn new(line: &Line, exponent: &Polynomial, coefficient: &RationalFunction) -> Option<Self> {
        let (mut pole, mut scale, mut divisors) = (0, RationalFunction::one(), Vec::new());
        for (form, power) in &coefficient.denominator {
            let form = Polynomial::from(form.clone());
            let (value, slope) = (form.substitute(&line.point), line.derivative(&form));
            if value.is_zero() {
                pole += power;
                scale *= RationalFunction::from(slope.inverse()?.pow(*power));
                continue;
            }
            let inverse = RationalFunction::from(value).inverse()?;
            scale *= inverse.pow(*power);
            if !slope.is_zero() {
                spend(*power as usize);
                let latest = vec![RationalFunction::zero(); *power as usize];
                divisors.push(Divisor { ratio: inverse.scaled(&-slope.content), latest });
            }
        }
        Some(Self {
            base: exponent.substitute(&line.point),
            pole,
            scale,
            divisors,
            numerator: match pole {
                0 | 1 => coefficient.numerator.clone(),
                _ => line.collapsed(&coefficient.numerator),
            },
            exponent: exponent.clone(),
            fraction: Vec::new(),
            exponential: Vec::new(),
            growth: Vec::new(),
        })
    }

    /// The next coefficient of the power series.
    fn next(&mut self, line: &Line) -> RationalFunction {
        let order = self.exponential.len();
        let mut quotient = line.taylor(&mut self.numerator, order);
        for Divisor { ratio, latest } in &mut self.divisors {
            for latest in latest {
                if !latest.is_zero() {
                    quotient += &*latest * &*ratio;
                }
                latest.clone_from(&quotient);
            }
        }
        if !self.numerator.is_zero() || !self.divisors.is_empty() {
            self.fraction.push(quotient);
        }
        let exponential = if order == 0 {
            RationalFunction::one()
        } else {
            let size = Rational::from(order);
            let growth = line.taylor(&mut self.exponent, order).scaled(&size);
            self.growth.extend((!self.exponent.is_zero()).then_some(growth));
            // From `exp(E)′ = E′ · exp(E)`.
            convolution(&self.growth, &self.exponential).scaled(&(Rational::one() / size))
        };
        self.exponential.push(exponential);
        convolution(&self.fraction, &self.exponential) * &self.scale
    }
}

/// The coefficient in the product of two series whose order is that of the last of `whole`.
fn convolution(start: &[RationalFunction], whole: &[RationalFunction]) -> RationalFunction {
    start.iter().zip(whole.iter().rev()).map(|(a, b)| a * b).sum()
}
