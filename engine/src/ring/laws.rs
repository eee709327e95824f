//! The laws of a ring and of the tensor algebra over it, written once and applied to every ring.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestCaseResult, TestRng, TestRunner};

use super::{Expr, Integer, Polynomial, Rational, RationalFunction, Ring, Symbol, linear_factors};
use crate::{Lie, Tensor, Values, Word, lyndon_coordinate};

const DEPTH: usize = 4;

fn holds<S: Strategy>(cases: u32, inputs: S, law: impl Fn(S::Value) -> TestCaseResult) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    runner.run(&inputs, law).unwrap();
}

/// Mostly small, but also on both sides of where integers start to allocate.
fn integers() -> impl Strategy<Value = Integer> + Clone {
    let shift = prop_oneof![4 => Just(0), 1 => 60..66, 1 => 124..130];
    (-4..5, shift, -1..2).prop_map(|(high, shift, low): (i32, i32, i32)| {
        ((BigInt::from(high) << shift) + low).into()
    })
}

fn rationals() -> impl Strategy<Value = Rational> + Clone {
    (integers(), integers())
        .prop_map(|(a, b)| Rational::from(a) * Rational::from(b).inverse().unwrap_or(1.into()))
}

const fn symbols() -> [Symbol; 4] {
    [Symbol::RATE, Symbol::MU, Symbol::T, Symbol::H]
}

/// Linear forms from so small a set that they often coincide and cancel.
fn forms() -> impl Strategy<Value = Polynomial> + Clone {
    (1..3, -1..2, 0..2, 0..3usize).prop_map(|(a, b, c, first): (i32, i32, i32, usize)| {
        let term = |index: usize, c: i32| Polynomial::from(symbols()[index]).scaled(&c.into());
        term(first, a) + term(3, b) + Polynomial::from_rational(&c.into())
    })
}

fn products() -> impl Strategy<Value = Polynomial> + Clone {
    vec(forms(), 0..3)
        .prop_map(|forms| forms.into_iter().fold(Polynomial::one(), |product, form| product * form))
}

fn polynomials() -> impl Strategy<Value = Polynomial> + Clone {
    vec((products(), rationals()), 0..3)
        .prop_map(|terms| terms.iter().map(|(p, c)| p.scaled(c)).sum())
}

fn functions() -> impl Strategy<Value = RationalFunction> + Clone {
    let inverse = |product| RationalFunction::from(product).inverse().unwrap();
    (polynomials(), products())
        .prop_map(move |(above, below)| RationalFunction::from(above) * inverse(below))
}

fn exprs() -> impl Strategy<Value = Expr> + Clone {
    vec((prop_oneof![Just(Polynomial::zero()), products()], functions()), 0..3)
        .prop_map(Expr::from_terms)
}

fn ring_laws<R: Ring>(elements: impl Strategy<Value = R> + Clone) {
    holds(100, (elements.clone(), elements.clone(), elements), |(a, b, c)| {
        let (add, mul) = (|x: &R, y: &R| x.clone() + y.clone(), |x: &R, y: &R| x.clone() * y);
        prop_assert_eq!(add(&a, &b), add(&b, &a));
        prop_assert_eq!(add(&add(&a, &b), &c), add(&a, &add(&b, &c)));
        prop_assert_eq!(mul(&a, &b), mul(&b, &a));
        prop_assert_eq!(mul(&mul(&a, &b), &c), mul(&a, &mul(&b, &c)));
        prop_assert_eq!(mul(&a, &add(&b, &c)), add(&mul(&a, &b), &mul(&a, &c)));
        prop_assert_eq!((&add(&a, &R::zero()), &mul(&a, &R::one())), (&a, &a));
        prop_assert_eq!(&(add(&a, &b) - b.clone()), &a);
        prop_assert!(add(&a, &-a.clone()).is_zero() && mul(&a, &R::zero()).is_zero());
        prop_assert_eq!(a.pow(3), mul(&a, &mul(&a, &a)));
        prop_assert_eq!(
            [a.clone(), b.clone(), c.clone()].into_iter().sum::<R>(),
            add(&add(&a, &b), &c)
        );
        if let Some(inverse) = a.inverse() {
            prop_assert_eq!(mul(&mul(&a, &b), &inverse), b);
        }
        Ok(())
    });
}

fn algebra_laws<R: Ring>(elements: impl Strategy<Value = R> + Clone) {
    let words = vec(0..3u16, 0..3).prop_map(Word::from_iter);
    let tensors = vec((words, elements), 0..4).prop_map(Tensor::from_iter);
    holds(24, (tensors.clone(), tensors.clone(), tensors), |(a, b, c)| {
        let shuffle = |x: &Tensor<R>, y: &Tensor<R>| x.shuffle(y).unwrap();
        let bracket = |x: &Tensor<R>, y: &Tensor<R>| x.bracket(y, DEPTH);
        prop_assert_eq!((&a * &b) * &c, &a * (&b * &c));
        prop_assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
        prop_assert_eq!(a.product(&b, 2), (&a * &b).truncated(2));
        prop_assert_eq!(shuffle(&a, &b), shuffle(&b, &a));
        prop_assert_eq!(shuffle(&shuffle(&a, &b), &c), shuffle(&a, &shuffle(&b, &c)));
        prop_assert_eq!(shuffle(&a, &(&b + &c)), shuffle(&a, &b) + shuffle(&a, &c));
        prop_assert_eq!((&shuffle(&a, &Tensor::one()), &(&a * Tensor::one())), (&a, &a));
        prop_assert_eq!(
            &shuffle(&a, &b) | [1],
            shuffle(&(&a | [1]), &b) + shuffle(&a, &(&b | [1]))
        );
        prop_assert_eq!((&a | [1, 0]).pair(&b), a.pair(&(&b * Tensor::word([1, 0]))));
        let jacobi = bracket(&a, &bracket(&b, &c))
            + bracket(&b, &bracket(&c, &a))
            + bracket(&c, &bracket(&a, &b));
        prop_assert!(jacobi.is_zero());

        let nilpotent = &a - a.truncated(0);
        let exponential = nilpotent.exp(3).unwrap();
        prop_assert_eq!(exponential.log(3).unwrap(), nilpotent.clone());
        prop_assert_eq!(exponential.inverse(3).unwrap(), (-nilpotent).exp(3).unwrap());

        // A product of exponentials of letters is a character of the shuffle, and its log is Lie.
        let exp_of_letters = |x: &Tensor<R>| (x.truncated(1) - x.truncated(0)).exp(DEPTH).unwrap();
        let group = exp_of_letters(&(&c + Tensor::word([0])))
            .product(&exp_of_letters(&Tensor::word([1])), DEPTH);
        prop_assert_eq!(shuffle(&a, &b).pair(&group), a.pair(&group) * b.pair(&group));
        let log = group.log(DEPTH).unwrap();
        let lie = Lie::from_tensor(&log).unwrap();
        prop_assert_eq!(&lie.to_tensor().unwrap(), &log);
        for (word, coordinate) in lie.coordinates().iter() {
            prop_assert_eq!(&lyndon_coordinate(word).unwrap().lift().pair(&log), coordinate);
        }
        Ok(())
    });
}

fn all_laws<R: Ring>(elements: impl Strategy<Value = R> + Clone) {
    ring_laws(elements.clone());
    algebra_laws(elements);
}

#[test]
fn rationals_obey_the_laws() {
    all_laws(rationals());
}

#[test]
fn polynomials_obey_the_laws() {
    all_laws(polynomials());
}

#[test]
fn rational_functions_obey_the_laws() {
    all_laws(functions());
}

#[test]
fn exponential_polynomials_obey_the_laws() {
    all_laws(exprs());
}

#[test]
fn rationals_agree_with_num_rational() {
    let big = |x: &Rational| {
        BigRational::new_raw(x.numerator.big().into_owned(), x.denominator.big().into_owned())
    };
    holds(1000, (rationals(), rationals()), |(a, b)| {
        prop_assert_eq!((&a + &b).to_string(), (big(&a) + big(&b)).to_string());
        prop_assert_eq!((&a * &b).to_string(), (big(&a) * big(&b)).to_string());
        prop_assert_eq!(a.cmp(&b), big(&a).cmp(&big(&b)));
        Ok(())
    });
}

#[test]
fn long_greatest_common_divisors_agree_with_num_bigint() {
    let digits = prop_oneof![Just(0), Just(u32::MAX), any::<u32>(), any::<u32>()];
    let numbers = vec(digits, 0..14).prop_map(|digits| BigInt::from(BigUint::new(digits)));
    holds(1000, (numbers.clone(), numbers.clone(), numbers), |(a, b, common)| {
        let (a, b) = (a * &common, -b * &common);
        let expected = Integer::from(num_integer::Integer::gcd(&a, &b));
        prop_assert_eq!(Integer::from(a).gcd(&b.into()), expected);
        Ok(())
    });
}

/// A factor with many symbols or a high power keeps monomials from being packed.
#[test]
fn packed_and_stored_monomials_give_the_same_results() {
    let slopes = |count| (0..count).map(|i| Expr::from(Symbol::slope(i))).product::<Expr>();
    let factors = [slopes(6), slopes(40), slopes(4).pow(62), slopes(4).pow(64)];
    holds(40, (exprs(), exprs()), |(a, b)| {
        for factor in &factors {
            prop_assert_eq!(&a * factor + &b * factor, (&a + &b) * factor);
            prop_assert_eq!((&a * factor) * &b, (&a * &b) * factor);
            prop_assert_eq!((&a * factor).derivative(Symbol::H), a.derivative(Symbol::H) * factor);
        }
        Ok(())
    });
}

#[test]
fn a_difference_quotient_tends_to_the_derivative() {
    let step: Symbol = "d".parse().unwrap();
    let shifted =
        |symbol| (symbol == Symbol::H).then(|| Polynomial::from(symbol) + Polynomial::from(step));
    holds(40, exprs(), |a| {
        let terms = a
            .terms()
            .iter()
            .map(|(e, c)| (e.substitute(&shifted), c.substitute(&shifted).unwrap()));
        let (step, slope) = (Expr::from(step), a.derivative(Symbol::H));
        let first = (Expr::from_terms(terms) - &a).divided_by(&step).unwrap();
        let second = (&first - &slope).divided_by(&step).unwrap().scaled(&2.into());
        let at_zero: Values = "d=0".parse().unwrap();
        prop_assert_eq!(second.substitute(&at_zero).unwrap(), slope.derivative(Symbol::H));
        prop_assert_eq!(first.substitute(&at_zero).unwrap(), slope);
        Ok(())
    });
}

#[test]
fn values_go_into_a_sum_of_very_many_symbols() {
    let sum: Polynomial = (0..5000).map(|i| Polynomial::from(Symbol::slope(i))).sum();
    let half = |_| Some(Polynomial::from_rational(&Rational::new(1, 2)));
    let value = crate::with_effort(1, || Ok(sum.substitute(&half))).unwrap();
    assert_eq!(value.rational(), Some(&2500.into()));
}

#[test]
fn substitution_is_a_homomorphism_and_the_derivative_a_derivation() {
    let values: Values = "l=17/3,mu=101*t+7,h=1/97".parse().unwrap();
    holds(60, (exprs(), exprs()), |(a, b)| {
        let (at, d) =
            (|x: &Expr| x.substitute(&values).unwrap(), |x: &Expr| x.derivative(Symbol::H));
        prop_assert_eq!(at(&(&a * &b + &a)), at(&a) * at(&b) + at(&a));
        prop_assert_eq!(d(&(&a * &b)), d(&a) * &b + &a * d(&b));
        Ok(())
    });
}

#[test]
fn linear_factors_are_found_with_their_multiplicities() {
    let irreducible = Polynomial::from(Symbol::MU).pow(2)
        + Polynomial::from(Symbol::H).pow(3)
        + Polynomial::one();
    holds(100, vec(forms(), 0..8), |forms| {
        let product = forms.iter().fold(irreducible.clone(), |product, form| product * form);
        let mut expected: Vec<_> = forms.into_iter().map(|form| form.primitive).collect();
        expected.sort();
        let (factors, rest) = linear_factors(&product.primitive);
        let found: Vec<_> =
            factors.into_iter().flat_map(|(form, n)| vec![form; n as usize]).collect();
        prop_assert_eq!((found, &rest), (expected, &irreducible.primitive));
        Ok(())
    });
}

#[test]
fn text_and_json_read_back() {
    holds(200, (exprs(), exprs()), |(a, b)| {
        prop_assert_eq!(&a.to_string().parse::<Expr>().unwrap(), &a);
        let tensor = Tensor::term([], a) + Tensor::term([1, 10], b);
        prop_assert_eq!(&tensor.to_string().parse::<Tensor<Expr>>().unwrap(), &tensor);
        let value = crate::Value::Tensor(tensor);
        prop_assert_eq!(
            crate::Value::from_json(&value.render(crate::Format::Json).unwrap()).unwrap(),
            value
        );
        Ok(())
    });
}
