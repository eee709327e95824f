//! Values known from elsewhere.

use efmsig::exact::{
    Expr, Horizon, OrnsteinUhlenbeck, Rational, Riccati, Ring, Symbol, Volterra, Word,
};
use pretty_assertions::assert_eq;

use crate::{brownian, expr, rates, tensor};

#[test]
fn second_moments() {
    let moment = |text| brownian("", 1).moment(&tensor(text), 2, &Horizon::Stationary).unwrap();
    assert_eq!(moment("[1,0]"), expr("1/(2*l1*(l0 + l1)*(l0 + 2*l1))"));
    assert_eq!(moment("[1,0,1]"), expr("1/(4*l1*(l0 + l1)*(l0 + 2*l1)^2)"));
}

#[test]
fn ou_errors() {
    let process = OrnsteinUhlenbeck::new(&rates("l=3"), 5).unwrap();
    assert_eq!(process.mean_square_error(3).unwrap(), expr("887/36807210"));
    assert_eq!(process.mean_square_error(10).unwrap(), expr("5936336190425/9338398187284900044"));
    // At mu = l0 + l1 the series ends.
    assert!(
        OrnsteinUhlenbeck::new(&rates(""), expr("l0 + l1"))
            .unwrap()
            .mean_square_error(1)
            .unwrap()
            .is_zero()
    );
}

#[test]
fn cumulants_of_laws_with_closed_characteristic_functions() {
    let cumulants = |values, text| {
        brownian(values, 2).cumulants(&tensor(text), 6, &Horizon::Stationary).unwrap()
    };
    // exp(−u²/(4 l1)), (1 − iu/(2 l1))^(−1/2) and 1/cosh(u/(2 l)).
    assert_eq!(cumulants("", "[1]"), ["0", "1/(2*l1)", "0", "0", "0", "0"].map(expr));
    let gamma = (1..=6).map(|n| {
        expr("1/(2*l1)").pow(n).scaled(&(Rational::factorial(n as usize - 1) / Rational::from(2)))
    });
    assert_eq!(cumulants("", "[1,1]"), gamma.collect::<Vec<_>>());
    assert_eq!(
        cumulants("l=l", "[1,2] - [2,1]"),
        ["0", "1/(2*l)^2", "0", "2/(2*l)^4", "0", "16/(2*l)^6"].map(expr)
    );
}

#[test]
fn the_first_level_is_an_ou_process() {
    let motion =
        brownian("", 1).with_drift(&[expr("b")]).unwrap().with_covariance(&[expr("q")]).unwrap();
    let (first, h) = (tensor("[1]"), Expr::from(Symbol::H));
    assert_eq!(
        motion.conditional_mean(&first, &h).unwrap(),
        tensor("exp(-l1*h)*[1] + b*(1 - exp(-l1*h))/l1")
    );
    assert_eq!(
        motion.conditional_variance(&first, &h).unwrap(),
        tensor("q*(1 - exp(-2*l1*h))/(2*l1)")
    );
    assert_eq!(motion.autocovariance(&first, &h).unwrap(), expr("q*exp(-l1*h)/(2*l1)"));
}

#[test]
fn zero_rates_give_the_moments_of_brownian_motion() {
    let moment = |text, order| {
        brownian("l=0", 2).moment(&tensor(text), order, &Horizon::symbolic()).unwrap()
    };
    assert_eq!(moment("[1]", 6), expr("15*h^3"));
    assert_eq!(moment("[1,0]", 2), expr("h^3/3"));
    assert_eq!(moment("[1,2] - [2,1]", 4), expr("5*h^4"));
}

#[test]
fn the_covariance_matrix_equals_sums_over_shuffles() {
    let (motion, words) = (brownian("", 1), Word::all(0..=1, 4).unwrap());
    let expected = motion.expected_signature(8, &Horizon::Stationary).unwrap();
    for (u, row) in
        words.iter().zip(motion.covariance_matrix(&words, &Horizon::Stationary).unwrap())
    {
        for (v, entry) in words.iter().zip(row) {
            let product = u.shuffle(v).unwrap().lift().pair(&expected);
            assert_eq!(
                entry,
                product - expected.coefficient(u) * expected.coefficient(v),
                "{u} and {v}"
            );
        }
    }
}

#[test]
fn a_volterra_process_is_gaussian() {
    let process = Volterra::new(&rates("l1=1,l2=3"), &[2, -1]).unwrap();
    assert_eq!(process.kernel(), expr("2*exp(-t) - exp(-3*t)"));
    // ∫ K² = 2 − 1 + 1/6.
    let fourth_power = process.functional().shuffle_pow(4).unwrap();
    assert_eq!(
        process.driver().moment(&fourth_power, 1, &Horizon::Stationary).unwrap(),
        expr("3*(7/6)^2")
    );
}

#[test]
fn riccati_systems_close_only_where_the_reachable_words_are_finite() {
    let system = |text, depth| Riccati::reachable(&tensor(text), depth).unwrap();
    for (text, words) in [("[1]", 2), ("[1,1]", 2), ("[1,2] - [2,1]", 5)] {
        assert_eq!(
            (system(text, 9).words().len(), system(text, 9).is_closed()),
            (words, true),
            "{text}"
        );
    }
    assert!(!system("[1,0,1]", 3).is_closed() && system("[1,0,1]", 4).is_closed());
    // Only even powers of the letter arise.
    assert_eq!(
        (system("[1,1,1,1]", 40).words().len(), system("[1,1,1,1]", 40).is_closed()),
        (21, false)
    );
}

#[test]
fn the_riccati_system_of_all_words_is_the_papers_map() {
    let system = Riccati::all_words(2, 3).unwrap();
    let values: Vec<Expr> = (0..system.words().len()).map(|k| expr(&format!("p{k}"))).collect();
    let psi: efmsig::exact::Tensor<Expr> =
        system.words().iter().cloned().zip(values.clone()).collect();
    let channel = |i| ((&psi | [i, i]) + (&psi | [i]).shuffle_pow(2).unwrap()) * expr("1/2");
    let map = (&psi | [0]) + channel(1) + channel(2);
    for (word, equation) in system.words().iter().zip(system.equations()) {
        let linear = equation.linear.iter().map(|(j, c)| values[*j].scaled(c));
        let quadratic =
            equation.quadratic.iter().map(|(j, k, c)| (&values[*j] * &values[*k]).scaled(c));
        assert_eq!(linear.chain(quadratic).sum::<Expr>(), map.coefficient(word), "{word}");
    }
}

/// In three symbolic rates a mean comes from its Laplace transform, and with values from its start
/// at 0. The values make rates coincide or vanish, or tie them to the horizon.
#[test]
fn moments_at_values_are_the_limits_of_symbolic_moments() {
    let functional = tensor("[1,2] + a*[0,1] - [2,0,2]");
    let general = brownian("", 2).moment(&functional, 2, &Horizon::symbolic()).unwrap();
    for values in ["l0=3/7,l1=2,l2=5", "l=l", "l0=0", "l1=0,l2=0", "l=0", "l0=l1+l2", "l1=h"] {
        assert_eq!(
            brownian(values, 2).moment(&functional, 2, &Horizon::symbolic()),
            general.substitute(&values.parse().unwrap()),
            "{values}"
        );
    }
}
