//! `formula!`, against the engine's values of the same text.

use efmsig::exact::Symbol;
use efmsig::formula;

use crate::expr;
use crate::points::{Random, exact_at, is_accurate};

formula!(pub fn square(l0, l1, h) = "moment([1,0], 2, h)");
formula!(fn reordered(h, mu, l1, l0) = "f = [1,0] - 2*[1,1]; moment(f, 4, h)",);
formula!(fn with_gradient(l0, l1, h) = "moment([1,0] + [1], 2, h)", gradient);
formula!(fn matrix(l0, l1, h) = "covariance({[1], [1,0]}, h)", gradient = [l1]);
formula!(fn line(l0, l1, x0, x1, h) = "linear(h)", depth = 2, dim = 1, effort = 2);
formula!(fn stationary(l0, l1) = "moment([1,0], 2)");
formula!(
    /// A constant, whose closed form cancels.
    #[must_use]
    fn constant() = "subs(moment([1,0], 2, 1e-9), l, 1)"
);

macro_rules! declare {
    ($name:ident, $rate:ident, $text:literal) => {
        formula!(fn $name($rate) = $text);
    };
}
declare!(nested, l1, "moment([1], 2)");

/// `function` gives the value of each of `texts`, at random values of `symbols`.
#[track_caller]
fn assert_computes(symbols: &str, texts: &[&str], function: impl Fn(&[f64]) -> Vec<f64>) {
    let symbols: Vec<Symbol> = symbols.split(' ').map(|name| name.parse().unwrap()).collect();
    let (formulas, mut random) =
        (texts.iter().map(|text| expr(text)).collect::<Vec<_>>(), Random::new(7));
    for _ in 0..20 {
        let point = random.point(&symbols);
        let values = function(&point);
        assert_eq!(values.len(), texts.len());
        for (formula, got) in formulas.iter().zip(values) {
            let exact = exact_at(formula, &symbols, &point).unwrap();
            assert!(is_accurate(got, exact), "{formula} at {point:?} is {exact:e}, not {got:e}");
        }
    }
}

#[test]
fn one_formula_is_a_number() {
    assert_computes("l0 l1 h", &["moment([1,0], 2, h)"], |x| vec![square(x[0], x[1], x[2])]);
    let text = "moment([1,0] - 2*[1,1], 4, h)";
    assert_computes("l0 l1 h", &[text], |x| vec![reordered(x[2], f64::NAN, x[1], x[0])]);
    assert!(is_accurate(constant(), square(1.0, 1.0, 1e-9)));
    assert_eq!((nested(0.25), stationary(1.0, 0.0)), (2.0, f64::INFINITY));
}

#[test]
fn the_gradient_follows_the_value() {
    let texts = ["F", "diff(F, l0)", "diff(F, l1)", "diff(F, h)"]
        .map(|text| text.replace('F', "moment([1,0] + [1], 2, h)"));
    assert_computes("l0 l1 h", &texts.each_ref().map(String::as_str), |x| {
        let (value, gradient) = with_gradient(x[0], x[1], x[2]);
        [&[value][..], &gradient].concat()
    });
}

#[test]
fn a_matrix_is_an_array_of_rows() {
    let texts = ["moment([1], 2, h)", "covariance([1], [1,0], h)", "diff(moment([1,0], 2, h), l1)"];
    assert_computes("l0 l1 h", &texts, |x| {
        let (value, [slope]) = matrix(x[0], x[1], x[2]);
        vec![value[0][0], value[1][0], slope[1][1]]
    });
}

#[test]
fn a_tensor_is_an_array_of_its_words() {
    assert_eq!(line::WORDS, [&[][..], &[0], &[1], &[0, 0], &[0, 1], &[1, 0], &[1, 1]]);
    let texts = line::WORDS.map(|word| format!("linear({word:?}, h)"));
    assert_computes("l0 l1 x0 x1 h", &texts.each_ref().map(String::as_str), |x| {
        line(x[0], x[1], x[2], x[3], x[4]).to_vec()
    });
}
