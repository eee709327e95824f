//! The four formats.

use efmsig::exact::{Format, Report, Request, Tensor, Value};
use pretty_assertions::assert_eq;

use crate::{assert_refused, expr, tensor};

/// One report of each kind of value.
fn reports() -> Vec<Report> {
    let (request, functional) = (Request::new().dim(2).depth(2), tensor("t*[1,0] - 1/3*[2,1] + 2"));
    let reports = [
        request.linear(),
        request.step(),
        request.weights(Some(2)),
        request.clone().drift(&[expr("b1"), expr("-1")]).expected(),
        request.covariance_matrix(),
        request.predict(&functional),
        request.ito(&functional),
        request.expected_magnus(3),
        request.ou(4),
        request.volterra(&[expr("c1"), expr("c2")]),
        request.riccati(None),
    ];
    reports.into_iter().map(Result::unwrap).collect()
}

#[test]
fn debug_shows_formulas_and_with_the_alternate_flag_a_word_a_line() {
    let functional = tensor("1/2 + (l0 + 1)/l1*[1,0] - [1]");
    assert_eq!(format!("{functional:?}"), "{[]: 1/2, [1]: -1, [1,0]: (l0 + 1)/l1}");
    let lines = "{\n    []: 1/2,\n    [1]: -1,\n    [1,0]: (l0 + 1)/l1,\n}";
    assert_eq!(format!("{functional:#?}"), lines);
    assert_eq!(format!("{:#?}", Value::from(functional)), lines);
    assert_eq!(format!("{:?}", Tensor::term([2], 0.5)), "{[2]: 0.5}");

    let request = Request::new().depth(2).stationary(true);
    let lie = request.algebra(&tensor("[1] + a*([1,2] - [2,1])"), true).unwrap();
    assert_eq!(format!("{lie:?}"), "Report {value: Lie {[1]: 1, bracket([1], [2]): a}}");
    assert_eq!(
        format!("{:?}", request.riccati(Some(&tensor("[1,1]"))).unwrap()),
        "Report {dpsi: {psi_1_1: 1/2}, dpsi_1_1: {psi_1_1: -2*l1, psi_1_1*psi_1_1: 1}, \
         closed: true, note: \"the system closes exactly on these 2 words\"}"
    );
    assert!(format!("{:?}", crate::rates("l0=2*l1 + 1")).contains("2*l1 + 1"));
}

#[test]
fn json_reads_back() {
    for report in reports() {
        assert_eq!(Report::from_json(&report.render(Format::Json).unwrap()), Ok(report));
    }
}

#[test]
fn text_reads_back() {
    for report in reports() {
        let text = report.render(Format::Text).unwrap();
        assert_eq!(text.lines().count(), report.lines().len());
        for (line, (name, value)) in text.lines().zip(report.lines()) {
            let right = line.strip_prefix(&format!("{name} = ")).unwrap();
            match value {
                Value::Lie(..) => {}
                Value::Tensor(value) => assert_eq!(&tensor(right), value),
                value => assert_eq!(right.parse().as_ref(), Ok(value)),
            }
        }
    }
    let magnus = crate::brownian("", 2).magnus(3, &efmsig::exact::Horizon::symbolic()).unwrap();
    let report = Request::new().dim(2).expected_magnus(3).unwrap();
    let sum = report.lines().map(|(_, value)| tensor(&value.to_string())).sum();
    assert_eq!(magnus.to_tensor(), Ok(sum));
}

#[test]
fn formulas_print_factored_however_they_were_built() {
    let cases = [
        ("(l0^2 - l1^2)/(4*l0 + 2*l1)/l1", "(l0 - l1)*(l0 + l1)/(2*l1*(2*l0 + l1))"),
        ("x1/l1 - exp(-h*l1)*x1/l1", "x1*(1 - exp(-l1*h))/l1"),
        ("1/(l1 + 1/2) - 1/l1", "-1/(l1*(2*l1 + 1))"),
        ("exp(-h*l0 - h*l1)*h^2 + 1 - mu", "-(mu - 1) + h^2*exp(-(l0 + l1)*h)"),
        ("a - a", "0"),
    ];
    for (typed, printed) in cases {
        assert_eq!(expr(typed).to_string(), printed);
    }
}

#[test]
fn each_notation_of_one_functional() {
    let value = Value::from(tensor("1/4*[] - exp(-mu*h)/(l0 + 2*l1)^2*[1,0] + [1,10]"));
    let render = |format| value.render(format).unwrap();
    assert_eq!(render(Format::Text), "1/4*[] - exp(-mu*h)/(l0 + 2*l1)^2*[1,0] + [1,10]");
    assert_eq!(render(Format::Sympy), "1/4 - exp(-mu*h)/(l0 + 2*l1)**2*s_1_0 + s_1_10");
    assert_eq!(
        render(Format::Latex),
        r"\frac{1}{4} \, \varnothing - \frac{e^{-\mu h}}{(\lambda_{0} + 2 \lambda_{1})^{2}} \, \mathbf{10} + \mathbf{1,10}"
    );
}

#[test]
fn long_latex_breaks_outside_braces() {
    let latex = Request::new().ou(6).unwrap().render(Format::Latex).unwrap();
    assert!(latex.contains(r"&\quad \times \frac") && latex.contains(r"&\quad + "));
    for line in latex.lines() {
        assert_eq!(line.matches('{').count(), line.matches('}').count(), "{line}");
        assert!(line.len() < 600, "{line}");
    }
}

#[test]
fn version_1_of_the_json_format_stays_readable() {
    let text = include_str!("version-1.json");
    let report = Report::from_json(text).unwrap();
    assert_eq!(report.render(Format::Json).unwrap(), text);
    let expected = "moment = 3*l0*exp(-l1*h)/(2*(l0 + 2*l1)^2)\nmean = -[1,0]\nomega_2 = 1/2*bracket([0], [1,1])\n\
                    dpsi = psi_1^2\nclosed = true\n";
    assert_eq!(report.render(Format::Text).unwrap(), expected);
    assert_refused(
        Report::from_json(&text.replace("\"version\":1", "\"version\":2")),
        "expected version 1",
    );
    assert_refused(Report::from_json(&text.replace("numerator", "top")), "\"numerator\"");
    assert_refused(Report::from_json(&text[..200]), "JSON");
}
