//! Derivatives in a symbol, against closed forms and difference quotients.

use efmsig::exact::{
    Expr, Format, Horizon, LinearPath, Rational, Report, Request, Result, Symbol, Value,
};
use pretty_assertions::assert_eq;

use crate::{assert_refused, brownian, expr, rates, tensor};

fn symbols(names: &str) -> Vec<Symbol> {
    names.split(',').map(|name| name.parse().unwrap()).collect()
}

fn at(values: &str) -> Request {
    Request::new().at(values.parse().unwrap()).words(&[[1, 0].into()])
}

fn only(report: Result<Report>) -> Expr {
    match report.unwrap().lines().next() {
        Some((_, Value::Expr(expr))) => expr.clone(),
        other => panic!("expected a formula, found {other:?}"),
    }
}

#[test]
fn exponentials_and_denominators_follow_the_rules() {
    let cases = [
        ("exp(-a^2*h)", "-2*a*h*exp(-a^2*h)"),
        ("1/(2*a + 3*h)^3", "-6/(2*a + 3*h)^4"),
        ("a/((a + 1)*(a - h))", "-(a^2 + h)/((a + 1)^2*(a - h)^2)"),
        ("(a*h + 1)/h", "1"),
        ("exp(a)/a", "(a - 1)*exp(a)/a^2"),
        ("h", "0"),
    ];
    for (formula, derivative) in cases {
        assert_eq!(expr(formula).derivative(symbols("a")[0]), expr(derivative));
    }
}

#[test]
fn every_kind_of_result_has_a_derivative() {
    let l1 = Symbol::rate(1);
    let path = LinearPath::symbolic(&rates(""), 0..=1).unwrap();
    let magnus = path.magnus(2, &Horizon::Stationary).unwrap();
    assert_eq!(magnus.terms()[0].derivative(l1).coordinates(), &tensor("-x1/l1^2*[1]"));
    assert_eq!(
        magnus.derivative(l1).to_tensor().unwrap(),
        magnus.to_tensor().unwrap().derivative(l1)
    );

    let parts = brownian("", 2).ito(&tensor("l1*[1] + [2]")).unwrap().derivative(l1);
    assert_eq!((parts.drift, parts.integrands), (tensor("-2*l1*[1]"), vec![(1, tensor("[]"))]));

    let riccati = Request::new().depth(2).riccati(Some(&tensor("[1,1]"))).unwrap();
    assert_eq!(
        riccati.derivative(&[l1]).unwrap().render(Format::Text).unwrap(),
        "ddpsi_dl1 = 0\nddpsi_1_1_dl1 = -2*psi_1_1\nclosed = true\n"
    );
}

#[test]
fn a_derivative_is_labelled_and_reads_back() {
    let report = at("").stationary(true).derivative(&symbols("l0,x1"), Request::linear).unwrap();
    assert_eq!(report.get("dds_1_0_dl0_dx1"), Some(&expr("-x0/(l1*(l0 + l1)^2)").into()));
    let latex = report.render(Format::Latex).unwrap();
    assert!(latex.contains(r"\partial_{x_{1}} \partial_{\lambda_{0}} \mathbb{X}"), "{latex}");
    assert_eq!(Report::from_json(&report.render(Format::Json).unwrap()).unwrap(), report);
}

#[test]
fn a_derivative_at_a_value_is_the_limit_of_difference_quotients() {
    let sample = |t: i64, x: i64| (Rational::from(t), vec![Rational::from(x)]);
    let path = |request: &Request| {
        request.piecewise_linear(&[sample(0, 0), sample(1, 2), sample(1, 1), sample(3, 4)])
    };
    // The symbol, its point, and the point after a step of `e`.
    let cases = [
        ("l1", "l0=1,l1=2", "l0=1,l1=2+e"),
        ("l0", "l0=0", "l0=e"),
        ("l1", "l=0", "l=0,l1=e"),
        ("l1", "l=l", "l=l,l1=l+e"),
        ("l", "l=3", "l=3+e"),
        ("l", "l=0,l1=1", "l=e,l1=1"),
        ("l0", "l0=l1", "l0=l1+e"),
        ("l1", "l0=2*l1,l1=1", "l0=2+2*e,l1=1+e"),
        ("l1", "l1=1,l0=2*l1", "l0=2+2*e,l1=1+e"),
        ("l1", "l=l1,l1=1", "l=1+e"),
        ("a", "l0=a,l1=3*a,a=0", "l0=e,l1=3*e"),
        ("h", "h=1/2", "h=1/2+e"),
        ("h", "h=0", "h=e"),
        ("l1", "h=0", "h=0,l1=l1_0+e"),
    ];
    for (symbol, here, near) in cases {
        let check = |derive: &dyn Fn(&Request) -> Result<Report>| {
            let rise = only(derive(&at(near))) - only(derive(&at(here)));
            let slope = rise.divided_by(&expr("e")).unwrap().substitute(&"e=0".parse().unwrap());
            let derivative = only(at(here).derivative(&symbols(symbol), derive));
            assert_eq!(derivative, slope.unwrap(), "in {symbol} at {here}");
        };
        check(&Request::linear);
        check(&|request| request.weights(None));
        if !here.contains('h') {
            check(&path);
        }
    }
}

#[test]
fn a_term_that_vanishes_at_the_value_keeps_its_derivative() {
    let ito = |request: &Request| request.ito(&tensor("a*t*[1]"));
    assert_eq!(
        at("a=0,t=2,l1=1").derivative(&symbols("a"), ito).unwrap().render(Format::Text).unwrap(),
        "ddt_da = -[1]\nddW1_da = 2*[]\n"
    );
}

#[test]
fn a_derivative_that_means_nothing_is_refused() {
    let cases = [
        ("", "l2", "in l2: the result depends only on l0, l1, x0, x1, h"),
        ("l0=1,l1=2,h=1,mu=1", "mu", "depends only on l0, l1, x0, x1, h"),
        ("l=3", "l2", "in l2"),
        ("", "l", "such as l=l"),
        ("l1=-1", "l1", "rate l1: expected 0 or more"),
        ("h=-1", "h", "h: expected a duration"),
        ("l0=2*l1", "l0,l1", "the value of l0 depends on l1"),
        ("l=1", "l,l1", "the value of l1 depends on l"),
    ];
    for (values, wrt, cause) in cases {
        assert_refused(at(values).derivative(&symbols(wrt), Request::linear), cause);
    }
    let l1 = symbols("l1");
    assert_refused(at("l1=0").stationary(true).derivative(&l1, Request::linear), "diverges");
    assert_refused(at("l1=1").linear().unwrap().derivative(&l1), "only on l0, x0, x1, h");
    assert_refused(at("").derivative(&l1.repeat(100_000), Request::linear), "raise the effort");
}
