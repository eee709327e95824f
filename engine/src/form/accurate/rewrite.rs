//! From formulas to their accurate form: which parts to take apart, and in which symbol.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::laplace::Laplace;
use super::polynomials::{Writer, grouped};
use super::{AccurateForm, Inversion};
use crate::budget::limited;
use crate::form::{Slot, Sum};
use crate::ring::{Polynomial, Primitive, RationalFunction, linear_factors};
use crate::{Error, Expr, Rational, Result, Ring, Symbol, Values};

impl AccurateForm {
    /// The form with a result for each of `formulas`.
    pub fn new(formulas: &[Expr]) -> Result<Self> {
        let symbols: BTreeSet<Symbol> = formulas.iter().flat_map(Expr::symbols).collect();
        let writer = Writer::new(symbols.into_iter().collect());
        let mut rewriter = Rewriter { writer, inverses: HashMap::new() };
        limited(|| {
            for formula in formulas {
                let value = rewriter.value(formula)?;
                rewriter.writer.assign(Self::RESULTS, value);
            }
            Ok(rewriter.writer.accurate)
        })
    }
}

struct Rewriter {
    writer: Writer,
    /// The inversions so far, by their offset, nodes and numerator.
    inverses: HashMap<(Polynomial, Vec<Polynomial>, Vec<Expr>), Slot>,
}

impl Rewriter {
    fn value(&mut self, formula: &Expr) -> Result<Sum> {
        if let Some(function) = rational_function(formula) {
            return Ok(self.writer.rational(&function));
        }
        let mut sum = Sum::default();
        for (monomial, part) in by_plain_symbols(formula) {
            let part = match rational_function(&part) {
                Some(function) => self.writer.rational(&function),
                None if part.symbols().is_empty() => self.constant(part),
                None => self.with_exponentials(&part)?,
            };
            sum = sum + grouped(part) * self.writer.rational(&monomial.into());
        }
        Ok(sum)
    }

    fn constant(&mut self, number: Expr) -> Sum {
        self.writer.accurate.constants.push(number);
        self.writer.next_slot(AccurateForm::CONSTANTS).into()
    }

    fn with_exponentials(&mut self, formula: &Expr) -> Result<Sum> {
        let durations = formula.symbols().into_iter().rev().filter(|&symbol| symbol > Symbol::MU);
        for duration in durations.filter(|&symbol| is_duration(formula, symbol)) {
            if let Some((laplace, divisor)) = transform(formula, duration)? {
                return self.inverse(laplace, &duration.into(), &divisor);
            }
        }
        // The duration is a number. A new one, which is 1 in the end, takes its place.
        let tau = Polynomial::from(Symbol::TAU);
        let terms = formula.terms().iter().map(|(exponent, c)| (exponent * &tau, c.clone()));
        let found = transform(&Expr::from_terms(terms), Symbol::TAU)?;
        let poles = match &found {
            Some((laplace, _)) => common_denominator(&laplace.numerator),
            None => common_denominator(std::slice::from_ref(formula)),
        };
        // Powers of the duration have become numbers too, which only scaling the rates brings back.
        let scaled = if poles.is_empty() { None } else { with_scaled_rates(formula) };
        let found = match scaled {
            Some(scaled) => transform(&scaled, Symbol::TAU)?,
            None => check_true_poles(formula, &poles).map(|()| found)?,
        };
        match found {
            Some((laplace, divisor)) => {
                let one = Polynomial::one();
                self.inverse(laplace, &one, &divisor.substitute(&|_| Some(one.clone())))
            }
            None => (formula.terms().iter())
                .map(|term| self.value(&Expr::from_terms([term.clone()])))
                .sum(),
        }
    }

    /// The function of `duration` that has the transform `laplace`, over `divisor`.
    fn inverse(
        &mut self,
        laplace: Laplace,
        duration: &Polynomial,
        divisor: &Polynomial,
    ) -> Result<Sum> {
        let Laplace { offset, nodes, numerator } = laplace;
        let unit = duration.scaled(&Rational::new(1, Inversion::TIME));
        let (factor, numerator) = common_factor(numerator);
        let factor = factor
            * Expr::from(unit.pow((nodes.len() - numerator.len()) as u32))
                .divided_by(&divisor.clone().into())?;
        let in_units = |(missing, c): (u32, &Expr)| c * Expr::from(unit.pow(missing));
        let mut numerator: Vec<Expr> = (0..).zip(numerator.iter().rev()).map(in_units).collect();
        numerator.reverse();
        let key = (offset * &unit, nodes.iter().map(|node| node * &unit).collect(), numerator);
        if !self.inverses.contains_key(&key) {
            let slot = self.inversion(&key.0, &key.1, &key.2)?;
            self.inverses.insert(key.clone(), slot);
        }
        let inverse = Sum::from(self.inverses[&key].clone());
        Ok(grouped(self.value(&factor)?) * inverse)
    }

    fn inversion(
        &mut self,
        offset: &Polynomial,
        nodes: &[Polynomial],
        numerator: &[Expr],
    ) -> Result<Slot> {
        let rates = std::iter::once(offset).chain(nodes);
        let mut operands: Vec<Sum> =
            rates.map(|rate| self.writer.rational(&rate.clone().into())).collect();
        for coefficient in numerator {
            operands.push(match coefficient.polynomial() {
                Some(polynomial) => self.writer.horner(&polynomial),
                None => self.value(coefficient)?,
            });
        }
        let first = self.writer.accurate.form.arrays[AccurateForm::OPERANDS].len;
        let (after_nodes, end) = (first + 1 + nodes.len(), first + operands.len());
        for operand in operands {
            self.writer.assign(AccurateForm::OPERANDS, operand);
        }
        let inversion =
            Inversion { offset: first, nodes: first + 1..after_nodes, numerator: after_nodes..end };
        self.writer.accurate.inversions.push(inversion);
        Ok(self.writer.next_slot(AccurateForm::INVERSES))
    }
}

/// The formula, if it has no exponential.
fn rational_function(formula: &Expr) -> Option<RationalFunction> {
    match formula.terms() {
        [] => Some(RationalFunction::zero()),
        [(exponent, function)] if exponent.is_zero() => Some(function.clone()),
        _ => None,
    }
}

/// The formula as a sum of monomials in its plain symbols, such as slopes, times parts without them.
/// A symbol is plain if it is in no exponent and no denominator, and is no rate.
///
/// Each part has fewer nodes than the whole, and vanishes exactly when its monomial does.
fn by_plain_symbols(formula: &Expr) -> BTreeMap<Polynomial, Expr> {
    let mut plain: BTreeSet<Symbol> = formula.symbols().into_iter().collect();
    plain.retain(|&symbol| symbol > Symbol::MU);
    for (exponent, coefficient) in formula.terms() {
        let forms = coefficient.denominator.iter().map(|(form, _)| form);
        for symbol in forms.chain([&exponent.primitive]).flat_map(Primitive::symbols) {
            plain.remove(&symbol);
        }
    }
    let mut parts = BTreeMap::<Polynomial, Vec<_>>::new();
    for (exponent, coefficient) in formula.terms() {
        let mut split = vec![(Polynomial::one(), coefficient.numerator.clone())];
        for &symbol in &plain {
            let by_power = |(monomial, rest): (Polynomial, Polynomial)| {
                let powers = rest.coefficients(symbol).into_iter();
                powers.map(move |(power, c)| (&monomial * Polynomial::from(symbol).pow(power), c))
            };
            split = split.into_iter().flat_map(by_power).collect();
        }
        for (monomial, numerator) in split {
            let function = RationalFunction::reduced(numerator, &coefficient.denominator);
            parts.entry(monomial).or_default().push((exponent.clone(), function));
        }
    }
    parts.into_iter().map(|(monomial, terms)| (monomial, Expr::from_terms(terms))).collect()
}

/// Whether the exponents are linear in `symbol`, and denominators have it only as a factor.
fn is_duration(formula: &Expr, symbol: Symbol) -> bool {
    let alone = Polynomial::from(symbol).primitive;
    let is_apart = |form: &Primitive| *form == alone || form.symbols().all(|other| other != symbol);
    formula.terms().iter().any(|(exponent, _)| exponent.contains(symbol))
        && formula.terms().iter().all(|(exponent, coefficient)| {
            !exponent.derivative(symbol).contains(symbol)
                && coefficient.denominator.iter().all(|(form, _)| is_apart(form))
        })
}

/// The transform of `formula` times the power of `duration` that it divides by, and that power.
fn transform(formula: &Expr, duration: Symbol) -> Result<Option<(Laplace, Polynomial)>> {
    let alone = Polynomial::from(duration);
    let poles = common_denominator(std::slice::from_ref(formula));
    let divisor = alone.pow(poles.get(&alone.primitive).copied().unwrap_or(0));
    let laplace = Laplace::new(&(formula * Expr::from(divisor.clone())), duration)?;
    Ok(laplace.map(|laplace| (laplace, divisor)))
}

/// The formula with each symbol of its exponents times `τ`, if `τ` is then a duration.
fn with_scaled_rates(formula: &Expr) -> Option<Expr> {
    let exponents = formula.terms().iter().map(|(exponent, _)| exponent);
    let rates: BTreeSet<Symbol> = exponents.flat_map(|e| e.primitive.symbols()).collect();
    let tau = Polynomial::from(Symbol::TAU);
    let scaled = |symbol: Symbol| rates.contains(&symbol).then(|| Polynomial::from(symbol) * &tau);
    let terms = (formula.terms().iter())
        .map(|(exponent, c)| Some((exponent.substitute(&scaled), c.substitute(&scaled).ok()?)));
    let formula = Expr::from_terms(terms.collect::<Option<Vec<_>>>()?);
    let is_scaled =
        |(exponent, _): &(Polynomial, _)| *exponent == exponent.derivative(Symbol::TAU) * &tau;
    (formula.terms().iter().all(is_scaled) && is_duration(&formula, Symbol::TAU)).then_some(formula)
}

/// Refuses a formula whose code would divide by more of `poles` than the formula itself does.
fn check_true_poles(formula: &Expr, poles: &BTreeMap<Primitive, u32>) -> Result<()> {
    for (form, &order) in poles {
        let Some((symbol, _)) = form.leading_power() else { continue };
        let form = Polynomial::from(form.clone());
        let slope = form.derivative(symbol).inverse().unwrap_or_default();
        let root = Values::new().with(symbol, Polynomial::from(symbol) - &form * slope)?;
        if (formula * Expr::from(form.pow(order - 1))).substitute(&root).is_ok() {
            return Err(Error::invalid(format!(
                "the formula cancels near {} = 0, which can be avoided only if its duration or all \
                 its rates are symbols: keep the duration as h, and pass its value as an argument",
                Expr::from(form)
            )));
        }
    }
    Ok(())
}

/// Each linear form that any of `formulas` divides by, with its highest power.
fn common_denominator(formulas: &[Expr]) -> BTreeMap<Primitive, u32> {
    let mut poles = BTreeMap::<Primitive, u32>::new();
    for (form, power) in formulas.iter().flat_map(Expr::terms).flat_map(|(_, c)| &c.denominator) {
        let highest = poles.entry(form.clone()).or_default();
        *highest = (*highest).max(*power);
    }
    poles
}

/// A factor of all `coefficients`, and what is left of them: polynomials with no common linear
/// factor, unless there are several and they have exponentials in another duration.
fn common_factor(coefficients: Vec<Expr>) -> (Expr, Vec<Expr>) {
    if let [only] = &coefficients[..] {
        return (only.clone(), vec![Expr::one()]);
    }
    let Some(mut rest) = coefficients.iter().map(rational_function).collect::<Option<Vec<_>>>()
    else {
        return (Expr::one(), coefficients);
    };
    let mut factor = RationalFunction::one();
    let mut take_out = |rest: &mut Vec<RationalFunction>, part: RationalFunction, is_sure: bool| {
        let reciprocal = part.inverse().expect("a number, a linear form or its reciprocal");
        let quotients: Vec<_> = rest.iter().map(|function| function * &reciprocal).collect();
        if is_sure || quotients.iter().all(|quotient| quotient.denominator.is_empty()) {
            (*rest, factor) = (quotients, &factor * part);
        }
    };
    for (form, power) in common_denominator(&coefficients) {
        let pole = RationalFunction::reduced(Polynomial::one(), &[(form, power)]);
        take_out(&mut rest, pole, true);
    }
    let leading = rest[rest.len() - 1].numerator.clone();
    for (form, power) in linear_factors(&leading.primitive).0 {
        (0..power).for_each(|_| take_out(&mut rest, Polynomial::from(form.clone()).into(), false));
    }
    let first_coefficient = rest[rest.len() - 1].numerator.terms().next().map(|(_, c)| c);
    take_out(
        &mut rest,
        RationalFunction::from_rational(&first_coefficient.unwrap_or_default()),
        true,
    );
    (factor.into(), rest.into_iter().map(Expr::from).collect())
}
