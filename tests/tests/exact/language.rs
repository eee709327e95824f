//! Typed expressions: derivations as functions, calculus, and arrays.

use efmsig::exact::{Error, Expr, Format, Report, Request, Result, Symbol, Tensor, Value, Word};
use pretty_assertions::assert_eq;

use crate::{assert_refused, expr, tensor};

fn at(values: &str) -> Request {
    Request::new().at(values.parse().unwrap())
}

fn value(text: &str) -> Value {
    Request::new().evaluate(text).unwrap()
}

/// Asserts that each text has the value that is written out beside it, at its values.
#[track_caller]
fn assert_values(cases: &[(&str, &str, &str)]) {
    for (text, values, expected) in cases {
        let found = at(values).evaluate(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(found, value(expected), "{text} at {values}");
    }
}

#[test]
fn each_derivation_is_a_function() {
    let (f, g) = (&tensor("[1,0] + a*[2]"), &tensor("[2,1,1]"));
    let (finite, stationary) = (Request::new(), Request::new().stationary(true));
    let of = |request: &Request| request.clone().words(&[[1, 2, 2].into()]);
    let samples = [(0, 0), (1, 1), (3, -1)].map(|(t, x)| (t.into(), vec![x.into()]));
    let (weights, two) = (&[expr("c1"), expr("2")], at("l=2").words(&[[1].into(), [1, 0].into()]));
    let cases: Vec<(&str, Result<Report>, &str)> = vec![
        ("linear([1,2,2], h)", of(&finite).linear(), "s_1_2_2"),
        ("linear([1,2,2])", of(&stationary).linear(), "s_1_2_2"),
        ("step([1,2,2], h)", of(&finite).step(), "next_1_2_2"),
        ("weights([1,2,2], h)", of(&finite).weights(None), "w_1_2_2"),
        ("entry(weight_series([1,2,2], 3), 2)", of(&finite).weights(Some(3)), "w_1_2_2_h2"),
        ("path([1,0], {0, 1, 3}, {0, 1, -1})", at("").depth(2).piecewise_linear(&samples), "s_1_0"),
        ("expected([1,1], 2*t)", at("h=2*t").depth(2).expected(), "s_1_1"),
        ("moment(f, 2, h)", finite.moment(f, 2), "moment"),
        ("moment(f, 4, inf)", stationary.moment(f, 4), "moment"),
        ("cumulant(g, 2)", stationary.cumulants(g, 2), "cumulant_2"),
        ("entry(cumulants([1,1], 3, h), 2)", finite.cumulants(&tensor("[1,1]"), 3), "cumulant_3"),
        ("variance(f, h)", finite.covariance_of(f, f), "covariance"),
        ("covariance(f, h)", finite.covariance_of(f, f), "covariance"),
        ("covariance(f, g)", stationary.covariance_of(f, g), "covariance"),
        ("entry(covariance({f, g}, h), 1, 0)", finite.covariance_of(f, g), "covariance"),
        ("autocovariance(f, h)", finite.autocovariance(f), "autocovariance"),
        ("predict(g, h)", finite.predict(g), "mean"),
        ("predict_variance(f, h)", finite.predict(f), "variance"),
        ("ito(t*g, 0)", finite.ito(&tensor("t*[2,1,1]")), "dt"),
        ("entry(ito(f), 2)", finite.ito(f), "dW2"),
        ("stratonovich(g, 0)", finite.stratonovich(g), "dt"),
        ("pair(ou(2), [1,0,0])", finite.ou(2), "c_2"),
        ("ou_error(2)", finite.ou(2), "error"),
        ("classical_ou(3)", finite.classical_ou(3), "functional"),
        ("entry(exponential(3), 2)", finite.exponential_representation(3), "b_3_3"),
        ("volterra({c1, 2})", finite.volterra(weights), "functional"),
        ("volterra_kernel({c1, 2}, t)", finite.volterra(weights), "kernel"),
        ("volterra_variance({c1, 2})", finite.volterra(weights), "variance"),
        ("volterra_autocovariance({c1, 2}, h)", finite.volterra(weights), "autocovariance"),
        ("lyndon([0,0,1])", at("").depth(3).lyndon(), "lyndon_0_0_1"),
        ("l = 2; project([0,1], {[1], [1,0]})", two.project(&tensor("[0,1]")), "functional"),
        ("l = 2; project_error([1,1], {[1], [1,0]})", two.project(&tensor("[1,1]")), "error"),
        ("l = 2; project_ou({[1], [1,0]})", two.project_ou(), "functional"),
        ("l = 2; project_ou_error({[1], [1,0]})", two.project_ou(), "error"),
        (
            "l = 2; project_volterra({c1, 2}, {[1], [1,0]})",
            two.project_volterra(weights),
            "functional",
        ),
        (
            "l = 2; project_volterra_error({c1, 2}, {[1], [1,0]})",
            two.project_volterra(weights),
            "error",
        ),
        ("l = 2; entry(orthogonal_basis({[1], [1,0]}), 1)", two.orthogonal_basis(), "basis_1_0"),
    ];
    for (text, report, line) in cases {
        let found = value(&format!("f = [1,0] + a*[2]; g = [2,1,1]; {text}"));
        assert_eq!(Some(&found), report.unwrap().get(line), "{text}");
    }
}

#[test]
fn the_riccati_function_is_the_right_side_of_the_system() {
    let unknown =
        |word: &Word| expr(&format!("p{}", word.letters().iter().fold(1, |n, i| 2 * n + i)));
    let words = Word::all(0..=1, 3).unwrap();
    let psi: Tensor<Expr> = words.iter().map(|word| (word.clone(), unknown(word))).collect();
    let slope = tensor(&format!("riccati({psi})"));
    let system = Request::new().dim(1).depth(3).riccati(None).unwrap();
    for word in words.iter().chain([&Word::empty()]) {
        let Some(Value::Polynomial(terms)) = system.get(&format!("dpsi{}", &word.label()[1..]))
        else {
            panic!("no equation for {word}")
        };
        let terms = terms.iter().map(|(words, c)| c * words.iter().map(unknown).product::<Expr>());
        assert_eq!(slope.coefficient(word), terms.sum(), "{word}");
    }
}

#[test]
fn calculus_gives_the_values_worked_by_hand() {
    assert_values(&[
        ("diff(h^3*exp(-a*h), h, 2, a)", "", "(-12*h^2 + 8*a*h^3 - a^2*h^4)*exp(-a*h)"),
        ("diff(h^2*[1] + [0], h)", "", "2*h*[1]"),
        ("diff(moment([1,0], 2), l)", "", "-1/(4*l^4)"),
        ("gradient({a*b, b^2}, a, b)", "", "{{b, a}, {0, 2*b}}"),
        ("subs(h*exp(-h), h, h + t)", "", "(h + t)*exp(-h - t)"),
        ("subs(a - 2*b, a, b, b, a)", "", "b - 2*a"),
        ("subs(l0 + 10*l1, l, 1, l1, 2)", "", "21"),
        ("subs(a^2/(a + 1), a, 1/b)", "", "1/(b*(b + 1))"),
        ("moment(h*[1], 2, h)", "", "h^2*(1 - exp(-2*l1*h))/(2*l1)"),
        ("linear([1], l1) + linear([1], x1)", "", "x1*(2 - exp(-l1^2) - exp(-l1*x1))/l1"),
        ("moment([1], 2, 1/l1)", "", "(1 - exp(-2))/(2*l1)"),
        ("limit(weights([1,0,1], h), h, 0)", "", "1/6"),
        ("limit(linear([1,0], h), l0, 0)", "x0=1,x1=1", "(1 - (l1*h + 1)*exp(-l1*h))/l1^2"),
        ("limit((3*h^2 + 1)/((2*h + a)*(h + 1)*b) + h^9*exp(-h) + 1/h, h, inf)", "", "3/(2*b)"),
        ("limit(exp(h) + h/(h + 1), h, -inf)", "", "1"),
        ("limit(l*moment([1], 2, h), l, inf)", "", "1/2"),
        ("integrate(h*exp(-a*h), h, 0, inf)", "", "1/a^2"),
        ("integrate(exp(a*h)*[1], h, -inf, t)", "", "exp(a*t)/a*[1]"),
        ("integrate(integrate(t, h), h)", "", "t*h^2/2"),
        ("integrate(exp(-l1*(h - u))*x1, u, 0, h)", "", "linear([1], h)"),
    ]);
}

#[test]
fn values_go_in_after_the_calculus() {
    assert_values(&[
        ("diff(moment([1], 2, h), h)", "h=1", "exp(-2*l1)"),
        ("m = moment([1], 2); n = 2*m; diff(n, l1)", "l=2", "-1/4"),
        ("l1 = 2; m = moment([1], 2); diff(m, l1, 2)", "", "1/8"),
        ("diff(linear([1], h), l1)", "l1=0", "-x1*h^2/2"),
        ("diff(l0*l1, l1)", "l0=2*l1,l1=1", "4"),
        ("gradient(moment([1,0], 2), l0, l1)", "l=1", "{-5/72, -13/72}"),
        ("drift = {b}; diff(expected([1]), b)", "b=3", "1/l1"),
        ("subs(h^2, h, 2*h)", "h=3", "36"),
        ("subs(moment([1], 2), l, 4)", "l1=1", "1/8"),
        ("limit(moment([1], 2, h), h, inf)", "h=1", "1/(2*l1)"),
        ("limit(exp(-l1*h), h, inf)", "l1=0", "1"),
        ("integrate(exp(-l1*h), h)", "l1=0,h=3", "3"),
        ("ito(t^2*[1], 0)", "t=3,l1=1", "-3*[1]"),
        ("(linear([1], h) - x1*h)/l1", "l=0", "-x1*h^2/2"),
        ("d = l0 - l1; (exp(l0) - exp(l1))/d", "l0=1,l1=1", "exp(1)"),
        ("linear(a*[1])", "a=0", "0"),
        ("generator([0]) + diff(l0^2, l0)", "l0=l1,l1=l0", "l1*[0] + 2*l1"),
    ]);
    // An argument keeps its symbols for the derivation, which differentiates in `t` itself.
    let request = at("t=3,l1=0");
    let report = request.ito(&request.read("diff(t^3, t)*[1]").unwrap()).unwrap();
    assert_eq!(report.get("dt"), Some(&value("18*[1]")));
}

#[test]
fn diff_agrees_with_the_derivative_of_a_request() {
    let functional = tensor("[1,0] + a*[1]");
    for values in ["", "l=1,a=2", "l0=2*l1,l1=1/3", "l0=0,l1=0,h=2", "h=l1"] {
        for symbol in ["l0", "l1", "h", "a"] {
            let wrt: Symbol = symbol.parse().unwrap();
            let report = at(values).derivative(&[wrt], |r| r.moment(&functional, 2)).unwrap();
            let typed = at(values).evaluate(&format!("diff(moment({functional}, 2, h), {wrt})"));
            assert_eq!(&typed.unwrap(), report.lines().next().unwrap().1, "{wrt} at {values}");
        }
    }
}

#[test]
fn arrays_have_a_shape_and_read_back() {
    assert_values(&[
        ("dot({{1, 2}, {3, 4}}, {a, b}) - 2*{a, b}", "", "{-a + 2*b, 3*a + 2*b}"),
        ("dot({{1, 2, 3}}, {{1, 0}, {0, 1}, {a, a}})", "", "{{1 + 3*a, 2 + 3*a}}"),
        ("entry({{1, 2}, {3, 4}}, 1)", "", "{3, 4}"),
        ("sum(words(2))*[1]", "", "[0,1] + [1,1] + [0,0,1] + [0,1,1] + [1,0,1] + [1,1,1]"),
        ("cumulants({[1], 2*[1]}, 2)", "l=1", "{{0, 1/2}, {0, 2}}"),
        ("dim = 2; time_letter = false; expected(words(1))", "", "{0, 0}"),
    ]);
    let matrix = value("{{1, a, [1]}, {1/2, 0, exp(-h)}}");
    let Value::Array(array) = &matrix else { panic!("{matrix} is no array") };
    assert_eq!((array.shape(), &array.entries()[3]), (&[2, 3][..], &expr("1/2").into()));
    assert_eq!(matrix.to_string().parse().as_ref(), Ok(&matrix));
    assert_eq!(Value::from_json(&matrix.render(Format::Json).unwrap()).as_ref(), Ok(&matrix));
    assert_eq!(
        value("{{1, a}, {b, 2}}").render(Format::Latex).unwrap(),
        r"\begin{pmatrix} 1 & a \\ b & 2 \end{pmatrix}"
    );
}

#[test]
fn a_mistake_has_its_line_column_and_length() {
    let cases = [
        ("f = [1]\n  momnet(f, 2)", 2, "momnet", "did you mean moment"),
        ("f = [1]\nmoment(func, 2)", 2, "func", "`func` is not defined"),
        ("1 + moment([1])", 1, "moment([1])", "takes 2 or 3 arguments, received 1"),
        ("moment([1], 1/2)", 1, "1/2", "whole number"),
        ("moment([1], 2, [0])", 1, "[0]", "expected a coefficient"),
        ("moment([1], 2, -1)", 1, "-1", "duration of 0 or more"),
        ("2*moment([1], 5000)", 1, "moment([1], 5000)", "at most 1000"),
        ("dim = 9\n1 + log(2*expected([1]) + exp([1]))", 2, "exp([1])", "needs a depth"),
        ("dim = 9; depth = 30\n1 + expected()", 2, "expected()", "raise the effort"),
        ("m = moment([1], 2\nm", 1, "\n", "expected `,` or `)`"),
        ("a = 1 +\nb = 2\nb", 1, "\n", "the end of the line"),
        ("a = 1\n  + 2\na", 2, "+", "end it with the operator"),
        ("f = [1]\nf = [0]\nf", 2, "f", "already defined, on line 1"),
        ("f = a*[1]\na = 2\nf", 2, "a", "in use as a symbol"),
        ("a = 2\ndiff(b, a)", 2, "a", "defined above"),
        ("l1 = 1/a\n1", 1, "l1", "polynomial"),
        ("l0 = l1\nl1 = l0\n1", 2, "l1", "itself"),
        ("drift = b\n1", 1, "b", "in braces"),
        ("drift = {expected([0])}\n1", 1, "{expected([0])}", "calls no function"),
        ("depth = 0\n1", 1, "0", "at least 1"),
        ("f = [1]", 1, "[1]", "as the last statement"),
        ("limit(1/h, h, 0)", 1, "limit(1/h, h, 0)", "no finite limit"),
        ("limit(h, h, inf)", 1, "limit(h, h, inf)", "no finite limit"),
        ("limit(exp((a - b)*h), h, inf)", 1, "limit(exp((a - b)*h), h, inf)", "sign of a - b"),
        ("integrate(1/h, h, 1, 2)", 1, "integrate(1/h, h, 1, 2)", "denominator"),
        ("integrate(exp(-h^2), h)", 1, "integrate(exp(-h^2), h)", "exponent"),
        ("2*({1, 2} + 1)", 1, "{1, 2} + 1", "cannot add a vector of length 2 and a formula"),
        ("{{1, 2}, {3}}", 1, "{{1, 2}, {3}}", "cannot hold both"),
        ("v = {1, 3}; v[0]", 1, "[", "entry(v, 1)"),
        ("entry({1, 3}, 2)", 1, "2", "from 0 to 1"),
    ];
    for (text, at_line, part, cause) in cases {
        let Err(Error::Parse { line, column, length, message, .. }) = Request::new().evaluate(text)
        else {
            panic!("{text} has no mistake")
        };
        let row = text.split_inclusive('\n').nth(line - 1).unwrap();
        assert_eq!((line, &row[column - 1..][..length]), (at_line, part), "{message}");
        assert!(message.contains(cause), "{text}: {message}");
    }
    assert_refused(at("l1=0").evaluate("1/l1"), "no finite limit");
    assert_refused(at("h=1").evaluate("h = 2; h"), "two values");
}

#[test]
fn definitions_cannot_outgrow_the_stack_or_the_budget() {
    let chain = |count: usize, link: fn(usize) -> String| {
        let links: String = (0..count).map(|k| format!("a{} = {}\n", k + 1, link(k))).collect();
        at("h=1").evaluate(&format!("a0 = h^2\n{links}diff(a{count}, h)"))
    };
    assert_eq!(chain(100, |k| format!("a{k} + a{k} - a{k}")), Ok(value("2")));
    assert_refused(chain(1000, |k| format!("variance(a{k}*[1])*0 + h")), "400 levels");
    assert_refused(chain(1000, |k| format!("subs(a{k}, t, 1)")), "400 levels");
    assert_refused(chain(100, |k| format!("{{a{k}, a{k}}}")), "at most 8 indices");
    assert_refused(chain(100, |k| format!("(a{k} + b)*a{k}")), "raise the effort");
}
