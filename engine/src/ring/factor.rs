//! Finding the linear factors of a polynomial, for printing and for division.
//!
//! A linear factor is a hyperplane of zeros. Fix all symbols but one, find a root modulo a prime,
//! and the gradient there is the normal of the only hyperplane that can pass through it. Exact
//! division confirms each candidate, so a miss can only leave a factor unfound.

use std::collections::{BTreeMap, BTreeSet};

use super::modular::{self, Univariate};
use super::{Monomial, Polynomial, Primitive, Ring, Symbol};
use crate::budget::spend;

/// Past this degree in one symbol the search is not worth its time.
const MAX_DEGREE: u32 = 150;

/// Distinct linear forms in ascending order, with positive exponents.
pub(crate) type Factors = Vec<(Primitive, u32)>;

/// The linear factors of a polynomial that is not zero, and what remains.
pub(crate) fn linear_factors(polynomial: &Primitive) -> (Factors, Primitive) {
    let monomial = polynomial.common_monomial();
    let mut factors: Factors =
        monomial.powers().map(|(s, e)| (Monomial::power(s, 1).into(), e)).collect();
    let mut rest = polynomial.without_monomial(&monomial);
    let mut probe = rest.clone();
    while let Some((symbol, degree)) = probe.leading_power() {
        for form in candidates(&probe, symbol, degree) {
            let mut exponent = 0;
            while let Some(quotient) = rest.divided_by(&form) {
                (rest, exponent) = (quotient, exponent + 1);
            }
            factors.extend((exponent > 0).then_some((form, exponent)));
        }
        // A factor without the symbol divides the coefficient of its highest power.
        let leading = probe.terms().iter().take_while(|(m, _)| m.exponent(symbol) == degree);
        probe =
            Primitive::from_terms(leading.map(|(m, c)| (m.without(symbol), c.clone())).collect()).1;
    }
    if rest.is_linear() && !rest.is_constant() {
        factors.push((std::mem::replace(&mut rest, Primitive::one()), 1));
    }
    factors.sort();
    (factors, rest)
}

/// A fixed value of each symbol that has no structure.
fn sample(symbol: Symbol) -> u64 {
    modular::pow(0x9e37_79b9_7f4a_7c15 >> 4, symbol.0 + 17)
}

/// Linear forms with `main` in them, among which are those that divide `polynomial`.
fn candidates(polynomial: &Primitive, main: Symbol, degree: u32) -> Vec<Primitive> {
    if polynomial.is_linear() {
        return vec![polynomial.clone()];
    }
    if degree > MAX_DEGREE || polynomial.terms().len() == 1 {
        return Vec::new();
    }
    let others: BTreeSet<Symbol> = polynomial.symbols().filter(|&symbol| symbol != main).collect();
    let point: BTreeMap<Symbol, u64> =
        others.into_iter().map(|symbol| (symbol, sample(symbol))).collect();
    spend(point.len() * degree as usize);
    // The polynomial, and `y ∂/∂y` of it for each other symbol `y`, as polynomials in `main`.
    let mut image = vec![0; degree as usize + 1];
    let mut partials: BTreeMap<Symbol, Vec<u64>> =
        point.keys().map(|&y| (y, image.clone())).collect();
    for (monomial, coefficient) in polynomial.terms() {
        spend(monomial.powers().len());
        let (power, rest) = (monomial.exponent(main) as usize, monomial.without(main));
        let value = rest.powers().fold(modular::residue(coefficient), |value, (y, exponent)| {
            modular::mul(value, modular::pow(point[&y], exponent.into()))
        });
        image[power] = modular::add(image[power], value);
        for (y, exponent) in rest.powers() {
            let sum = &mut partials.get_mut(&y).expect("every symbol is listed")[power];
            *sum = modular::add(*sum, modular::mul(value, exponent.into()));
        }
    }
    let image = Univariate::new(image);
    let partials: Vec<Univariate> = partials.into_values().map(Univariate::new).collect();
    let tangent = |root: u64| {
        // At a multiple root, differentiate until it is simple.
        let (mut slope, mut partials) = (image.derivative(), partials.clone());
        while slope.at(root) == 0 {
            slope = slope.derivative();
            partials = partials.iter().map(Univariate::derivative).collect();
        }
        let scale = modular::inverse(slope.at(root));
        let (mut form, mut offset) = (Polynomial::from(main), root);
        for ((&y, &value), partial) in point.iter().zip(&partials) {
            let share = modular::mul(partial.at(root), scale);
            form += Polynomial::from(y)
                .scaled(&modular::fraction(modular::mul(share, modular::inverse(value)))?);
            offset = modular::add(offset, share);
        }
        Some((form - Polynomial::from_rational(&modular::fraction(offset)?)).primitive)
    };
    image.roots().into_iter().filter_map(tangent).collect()
}
