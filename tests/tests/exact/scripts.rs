//! Scripts of definitions and identities.

use efmsig::exact::{Error, Format, Report, Request};
use pretty_assertions::assert_eq;

use crate::{assert_refused, expr};

const PAPER: &str = include_str!("../../../docs/paper.efm");

fn printed(text: &str) -> String {
    Request::new().script(text).unwrap().render(Format::Text).unwrap()
}

#[test]
fn the_script_of_the_paper_holds() {
    let report = Request::new().script(PAPER).unwrap();
    let identities = PAPER.lines().filter(|line| !line.starts_with('#') && line.contains("=="));
    assert_eq!(report.notes(), [format!("all {} identities hold", identities.count())]);
    assert_eq!(report.get("stationary"), Some(&expr("x0*x1/(l1*(l0 + l1))").into()));
    assert_eq!(report.get("mean"), Some(&expr("1/(4*l1*(l0 + 2*l1))").into()));
    assert_eq!(Report::from_json(&report.render(Format::Json).unwrap()), Ok(report));
    // Values must not break an identity, whichever variable of calculus they fix.
    Request::new().at("l0=2*l1,l1=1,h=1/2,t=3,u=5".parse().unwrap()).script(PAPER).unwrap();
}

#[test]
fn definitions_are_printed_and_used_again() {
    let text = "\u{feff}# A comment\r\n\r\nf = [1] +  # goes on\r\n  [0]; n = 2\r\n\
                k = cumulants(f,\r\n n)\r\n-n == -2\r\nl = 1\r\nsum(k)\r\n";
    assert_eq!(
        printed(text),
        "f = [0] + [1]\nn = 2\nk_0 = 1/l0\nk_1 = 1/(2*l1)\nl = 1\nvalue = 3/2\n"
    );
    assert_eq!(printed("# Nothing yet\n"), "");
    assert_refused(Request::new().script("k = {1, 2}\nk_1 = 3"), "`k_1` is already defined");
    assert_refused(Request::new().script("1 + 1\nk = 3"), "only the last statement");
    let latex = Request::new().script("my_mean = {mu}").unwrap().render(Format::Latex).unwrap();
    assert!(latex.contains(r"{\mathrm{my\_mean}}_{0} &= \mu"), "{latex}");
}

#[test]
fn settings_hold_from_their_line_on() {
    assert_eq!(
        printed("depth = 1; a = exp([1]); depth = 2; b = exp([1]); c = a; n = depth"),
        "a = [] + [1]\nb = [] + [1] + 1/2*[1,1]\nc = [] + [1]\nn = 2\n"
    );
    assert_eq!(
        printed("covariance = {{1, r}, {r, 1}}; covariance = covariance([1], [2])"),
        "covariance = r/(l1 + l2)\n"
    );
    let report = Request::new().script("depth = 2\n[1]^3 == 0\nexp([1])^2 == exp(2*[1])").unwrap();
    assert_eq!(
        report.notes(),
        ["line 2: words of more than 2 letters were dropped", "all 2 identities hold"]
    );
}

#[test]
fn a_false_identity_names_its_line_and_the_first_word_that_differs() {
    let failure = |text| match Request::new().script(text) {
        Err(Error::FalseIdentity(message)) => message,
        other => panic!("{text} gave {other:?}"),
    };
    let message = failure("f = [1] + [0,1]\nf == f\n  f == [1] + [1,0]");
    assert!(
        message.contains("line 3, column 3") && message.contains("differ at [0,1]"),
        "{message}"
    );
    assert!(failure("{{0, 0}, {a, 0}} == 0").contains("entry 1,0"));
    assert_refused(Request::new().script("{1, 1} == 1"), "cannot compare");
}

#[test]
fn the_right_side_of_a_comparison_sees_the_left() {
    let compare = |left, right| Request::new().compare_texts(left, right).unwrap();
    let equal = compare("depth = 2; l = 1; s = linear(h); linear(2*h)", "l = 1; decay(s, h)*s");
    assert_eq!((equal.failure, equal.depth, equal.dropped_words), (None, Some(2), false));
    assert!(compare("f = [1]; f", "f = [0]; f").failure.unwrap().contains("differ at [0]"));
}
