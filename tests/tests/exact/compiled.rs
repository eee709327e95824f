//! Compiled formulas against the engine's values, on lanes and as generated code computes them.

use efmsig::exact::{Compiled, Expr, Rational, Symbol};
use efmsig_codegen::formula::compensated::{Compensated, compensated, multiply_add};
use efmsig_codegen::formula::inversion::invert_laplace;
use efmsig_codegen::formula::{Formula, Operation};
use rand::RngExt;

use crate::points::{Random, exact_at, is_accurate};
use crate::{assert_refused, expr};

/// What the generated statements of a formula compute, with the routines that they call.
fn as_generated(formula: &Formula, point: &[f64]) -> f64 {
    let mut values: Vec<Compensated> = Vec::new();
    for step in &formula.steps {
        let number = |value| compensated(value, 0.0);
        let plain = |id: usize| values[id].value + values[id].error;
        values.push(match (&step.operation, step.is_compensated) {
            (&Operation::Argument(place), _) => number(point[place]),
            (&Operation::Number { value, error, .. }, _) => compensated(value, error),
            (&Operation::Add(a, b), true) => multiply_add(values[a], number(1.0), values[b]),
            (&Operation::Mul(a, b), true) => multiply_add(values[a], values[b], number(0.0)),
            (&Operation::Fma(a, b, c), true) => multiply_add(values[a], values[b], values[c]),
            (&Operation::Add(a, b), _) => number(plain(a) + plain(b)),
            (&Operation::Mul(a, b), _) => number(plain(a) * plain(b)),
            (&Operation::Div(a, b), _) => number(plain(a) / plain(b)),
            (&Operation::Fma(a, b, c), _) => number(plain(a) * plain(b) + plain(c)),
            (Operation::Invert { offset, nodes, numerator }, _) => {
                let mut nodes: Vec<f64> = nodes.iter().map(|&id| plain(id)).collect();
                let mut numerator: Vec<_> = numerator.iter().map(|&id| values[id]).collect();
                let (count, degree) = (nodes.len(), numerator.len() - 1);
                number(invert_laplace(plain(*offset), &mut nodes, count, &mut numerator, degree))
            }
        });
    }
    values[formula.results[0]].value + values[formula.results[0]].error
}

fn at(function: &Compiled, points: &[Vec<f64>]) -> efmsig::exact::Result<Vec<f64>> {
    let column = |place: usize| points.iter().map(|point| point[place]).collect();
    let columns: Vec<Vec<f64>> = (0..function.symbols().len()).map(column).collect();
    let arguments: Vec<_> =
        function.symbols().iter().copied().zip(columns.iter().map(Vec::as_slice)).collect();
    Ok(function.evaluate(&arguments)?.remove(0))
}

/// Both routes are within 1e-12 of the value at `count` points, or else within 1e-13 of `scale`.
#[track_caller]
fn assert_accurate(text: &str, scale: Option<&str>, count: usize, random: &mut Random) {
    let formulas = [expr(text)];
    let (function, steps) = (Compiled::new(&formulas).unwrap(), Formula::new(&formulas).unwrap());
    let scale = scale.map(expr);
    let mut symbols = function.symbols().to_vec();
    let others = scale.iter().flat_map(Expr::symbols).filter(|s| !function.symbols().contains(s));
    symbols.extend(others);
    let points: Vec<Vec<f64>> = (0..count).map(|_| random.point(&symbols)).collect();
    for (point, on_lanes) in points.iter().zip(at(&function, &points).unwrap()) {
        let exact = exact_at(&formulas[0], &symbols, point).unwrap();
        let sizes: Vec<f64> = point.iter().map(|value| value.abs()).collect();
        let is_within_scale = |got: f64| {
            let size = |scale| exact_at(scale, &symbols, &sizes).unwrap().abs();
            scale.as_ref().is_some_and(|scale| (got - exact).abs() <= 1e-13 * size(scale))
        };
        for got in [on_lanes, as_generated(&steps, point)] {
            assert!(
                is_accurate(got, exact) || is_within_scale(got),
                "{text} at {symbols:?} = {point:?} is {exact:e}, not {got:e}"
            );
        }
    }
}

/// A functional with random words and coefficients, and the same with the coefficients' sizes.
fn functionals(random: &mut Random, dim: usize, depth: usize) -> [String; 2] {
    let mut texts = [String::from("0"), String::from("0")];
    for _ in 0..random.0.random_range(1..=3) {
        let length = random.0.random_range(1..=depth);
        let word: Vec<usize> = (0..length).map(|_| random.0.random_range(0..=dim)).collect();
        let term = format!("{}/3*{word:?}", random.0.random_range(1..10));
        texts[0] += &format!(" {} {term}", if random.0.random_bool(0.5) { '+' } else { '-' });
        texts[1] += &format!(" + {term}");
    }
    texts
}

#[test]
fn random_functionals_are_accurate_everywhere() {
    let mut random = Random::new(20);
    let derivations = [
        ("moment(F, 2, h)", 1, 3),
        ("moment(F, 2, h)", 2, 2),
        ("moment(F, 3, h)", 1, 2),
        ("moment(F, 4, h)", 1, 2),
        ("expected(F, h)", 1, 6),
        ("linear(F, h)", 2, 4),
    ];
    for (derivation, dim, depth) in derivations {
        for around in ["D", "D", "diff(D, l0)", "diff(D, l1)", "diff(D, h)", "diff(D, l1, h)"] {
            let [text, scale] = functionals(&mut random, dim, depth)
                .map(|functional| around.replace('D', &derivation.replace('F', &functional)));
            assert_accurate(&text, Some(&scale), 16, &mut random);
        }
    }
}

#[test]
fn formulas_of_one_sign_need_no_scale() {
    let mut random = Random::new(21);
    for (text, count) in [
        ("moment([1,0], 2, h)", 100),
        ("moment([1,2] - [2,1], 2, h)", 50),
        ("moment([1,0] + [0,1] + [1,1] + [0,0], 4, h)", 20),
        ("diff(moment([1,0] + [0,1] + [1,1] + [0,0], 4, h), l1)", 10),
        ("diff(moment([1] + [2] + [3], 2, h), h)", 50),
        // Two tight clusters of nodes are the worst case of the recurrence.
        ("weights([0,0,1,0,0], h)", 100),
        ("weights([0,0,0,0,0,1,0,0,0,0,0], h)", 40),
        ("weights([1,0,1,0,1,0,1,0,1,0], h)", 20),
        // Durations that are numbers, sums or several.
        ("moment([1,0] + [1], 2, 1/252)", 50),
        ("diff(moment([1,0] + [1], 2, 1/4), l1)", 50),
        ("subs(moment([1,0], 2, 1/252), l0, 1)", 50),
        ("subs(moment([1,0], 2, h), l, 1/3)", 50),
        ("moment([1,0], 2, h + t)", 50),
        ("moment([1], 2, h) * expected([0,0], t)", 50),
        ("moment([1], 2, h)/h", 50),
        ("a * subs(diff(moment([1,0], 2, h), l0), l, 1, h, 1e-6)", 5),
        ("integrate(moment([1,0], 2, h), h)", 50),
    ] {
        assert_accurate(text, None, count, &mut random);
    }
}

#[test]
fn polynomials_that_cancel_are_compensated() {
    let function = Compiled::new(&[expr("(a - b)^4 + 1e-20*a")]).unwrap();
    let got = at(&function, &[vec![1.0 + 0.5f64.powi(20), 1.0]]).unwrap()[0];
    let exact = 0.5f64.powi(80) + 1e-20 * (1.0 + 0.5f64.powi(20));
    assert!((got / exact - 1.0).abs() < 1e-10, "{got:e}");
}

#[test]
fn negative_rates_and_durations_are_computed_too() {
    let formula = expr("moment([1,0] + [1], 2, h)");
    let function = Compiled::new(std::slice::from_ref(&formula)).unwrap();
    let points = [vec![-1.0, 0.5, 2.0], vec![3.0, -2.0, 1.5], vec![1.0, 2.0, -0.5]];
    for (point, got) in points.iter().zip(at(&function, &points).unwrap()) {
        assert!(is_accurate(got, exact_at(&formula, function.symbols(), point).unwrap()));
    }
}

#[test]
fn a_true_pole_is_never_a_plausible_number() {
    for (text, point) in [
        ("moment([1,0], 2)", vec![1.0, 0.0]),
        ("autocovariance([1,0], h)", vec![0.0, 0.0, 1.0]),
        ("moment([1], 2, h)/(l0 - l1)", vec![2.0, 2.0, 1.0]),
        ("moment([1], 2, h)/h^2", vec![2.0, 0.0]),
        ("(1 - exp(-l1*h))/l1^2", vec![0.0, 1.0]),
        ("(1 - exp(-l1))/l1^2", vec![0.0]),
    ] {
        let formulas = [expr(text)];
        assert!(exact_at(&formulas[0], &formulas[0].symbols(), &point).is_err(), "{text}");
        assert!(!as_generated(&Formula::new(&formulas).unwrap(), &point).is_finite(), "{text}");
        match at(&Compiled::new(&formulas).unwrap(), &[point]) {
            Ok(values) => assert!(values[0].is_infinite(), "{text}"),
            error => assert_refused(error, "that is a pole"),
        }
    }
}

#[test]
fn a_duration_past_the_range_is_right_or_refused() {
    let stationary = 1.0 / (2.0 * 2.0 * 3.0);
    let function = Compiled::new(&[expr("moment([1,0], 2, h)")]).unwrap();
    assert!(is_accurate(at(&function, &[vec![1.0, 1.0, 1e30]]).unwrap()[0], stationary));
    assert_refused(at(&function, &[vec![1.0, 1.0, 1e200]]), "range of f64");
    assert_refused(at(&function, &[vec![1.0, 1.0, f64::INFINITY]]), "h: expected finite values");
    for text in ["moment([1,0], 2, h)", "moment([1,0] + [1,1], 4, h)"] {
        let function = Compiled::new(&[expr(text)]).unwrap();
        let points = [vec![1.0, 1.0, 1.0], vec![f64::NAN, 1.0, 1.0]];
        assert_refused(at(&function, &points), "l0: expected finite values, received NaN");
    }
}

#[test]
fn formulas_that_share_nodes_get_their_own_values() {
    let texts = ["[1,0,0]", "[1,0,1]", "[1,1,0]", "[0,1,1]", "[1,0]", "[1,0,0]"];
    let formulas = texts.map(|word| expr(&format!("weights({word}, h)")));
    let function = Compiled::new(&formulas).unwrap();
    let (symbols, durations) = (function.symbols(), [0.01, 0.3, 50.0].repeat(23));
    let arguments = [(symbols[0], &[0.5][..]), (symbols[1], &[2.0]), (Symbol::H, &durations)];
    for (formula, values) in formulas.iter().zip(function.evaluate(&arguments).unwrap()) {
        for (&h, got) in durations.iter().zip(values) {
            assert!(is_accurate(got, exact_at(formula, symbols, &[0.5, 2.0, h]).unwrap()));
        }
    }
}

#[test]
fn the_proof_notices_any_wrong_number_or_operation() {
    let formulas = [expr("moment([1,0] - 3*[1], 2, h) + a/(l0 + l1)")];
    let formula = Formula::new(&formulas).unwrap();
    assert!(formula.equals(&formulas).unwrap());
    for id in 0..formula.steps.len() {
        let mut broken = formula.clone();
        let operation = &mut broken.steps[id].operation;
        match operation {
            Operation::Number { exact, .. } => *exact = &*exact + Expr::from(Rational::new(1, 7)),
            Operation::Invert { numerator, .. } => numerator.reverse(),
            &mut (Operation::Mul(a, b) | Operation::Fma(a, b, _)) => {
                *operation = Operation::Add(a, b)
            }
            _ => continue,
        }
        assert!(!broken.equals(&formulas).unwrap(), "step {id}");
    }
}

#[test]
fn mistakes_and_limits_name_their_cause() {
    let compile = |text| Compiled::new(&[expr(text)]);
    assert_refused(compile("h^9999 * exp(-l1*h)"), "past the limit of 64");
    assert_refused(compile("(1 - exp(-l0*h))^8 * (1 - exp(-l1*h))^8"), "81 exponential terms");
    assert_refused(compile("1e400*a"), "outside the range of f64");
    assert_refused(
        compile("subs(diff(moment([1,0], 2, 1/4), l1), l0, 1)"),
        "keep the duration as h",
    );

    let (function, l1) = (compile("moment([1], 2, h)").unwrap(), Symbol::rate(1));
    assert_refused(function.evaluate(&[(l1, &[1.0])]), "needs a value for h");
    assert_refused(function.evaluate(&[(l1, &[1.0]), (l1, &[1.0])]), "l1 is given twice");
    let uneven = [(l1, &[1.0, 2.0][..]), (Symbol::H, &[1.0, 2.0, 3.0])];
    assert_refused(function.evaluate(&uneven), "h: expected 1 value or 2, received 3");
    assert_eq!(function.evaluate(&[(l1, &[]), (Symbol::H, &[1.0])]).unwrap(), [[0.0; 0]]);
}
