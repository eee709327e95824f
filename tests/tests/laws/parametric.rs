//! `functional_kernel!` with coefficients that are formulas, against the exact engine.

use efmsig::exact::{Expr, Request, Tensor};
use efmsig::{ErrorKind, Stream};

use crate::support::{assert_refused, assert_relative, standard};

efmsig::functional_kernel!(Mixed {
    functional: "b*[] + (1 - exp(-l0*h))/l0*[1] + (l1 - a)*[1,0] + 1/l2*[0,1]"
});

const RATES: [f64; 3] = [1e-20, 2.0, 4.0];

/// A formula in the functional `f`, at `RATES` and these arguments.
fn exact(text: &str, [a, b, h]: [f64; 3]) -> f64 {
    let functional = format!("{b}*[] + (1 - exp(-l0*{h}))/l0*[1] + (l1 - {a})*[1,0] + 1/l2*[0,1]");
    let formula: Expr = format!("f = {functional}; {text}").parse().unwrap();
    formula.evaluate(&"l0=1e-20,l1=2,l2=4".parse().unwrap()).unwrap()
}

#[test]
fn its_own_symbols_are_arguments_in_alphabetical_order() {
    assert_eq!(Mixed::WORDS, [&[][..], &[1], &[0, 1], &[1, 0]]);
    assert_eq!(Mixed::coefficients(&RATES, 0.5, 7.0, 3.0).unwrap(), [7.0, 3.0, 0.25, 1.5]);
    let rounded: Tensor<Expr> = Request::new().read("7*[] + 3*[1] + [0,1]/4 + 1.5*[1,0]").unwrap();
    assert_eq!(
        Mixed::functional(&RATES, 0.5, 7.0, 3.0).unwrap(),
        rounded.to_string().parse().unwrap()
    );
    efmsig::assert_kernel!(Mixed);
}

#[test]
fn the_value_and_the_forecast_are_the_engines() {
    let mut stream = Stream::<Mixed>::new(&RATES).unwrap();
    stream.push(0.5, &[1.5, 0.0]).unwrap();
    let on_line = |text: &str| format!("subs(linear({text}, 1/2), x0, 1, x1, 3)");
    // At a = 2, a coefficient is 0.
    for arguments @ [a, b, h] in [[0.5, 7.0, 3.0], [2.0, -1.0, 0.25]] {
        assert_relative(
            Mixed::value(&stream, a, b, h).unwrap(),
            exact(&on_line("f"), arguments),
            1e-14,
        );
        let forecast = Mixed::forecast(&RATES, &standard(2), 0.75, a, b, h).unwrap();
        let ahead = forecast.at(stream.state()).unwrap();
        assert_relative(ahead.mean, exact(&on_line("predict(f, 3/4)"), arguments), 1e-13);
        assert_relative(
            ahead.variance,
            exact(&on_line("predict_variance(f, 3/4)"), arguments),
            1e-13,
        );
    }
}

#[test]
fn a_pole_and_bad_rates_are_errors() {
    let at = |rates: &[f64]| Mixed::coefficients(rates, 1.0, 1.0, 1.0);
    assert_refused(at(&[1.0, 1.0, 0.0]), ErrorKind::Input, &["coefficient of [0,1] is inf"]);
    assert_refused(at(&[1.0, 1.0]), ErrorKind::Input, &["3 rates"]);
}
