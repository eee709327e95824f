//! Best approximations and orthogonal bases, against covariances, closed forms and a quadrature.

use efmsig::exact::{
    Brownian, Expr, Horizon, OrnsteinUhlenbeck, Report, Request, Ring, Symbol, Tensor, Value, Word,
};
use pretty_assertions::assert_eq;

use crate::{assert_refused, brownian, expr, rates, tensor};

fn request(values: &str) -> Request {
    Request::new().at(values.parse().unwrap())
}

fn line(report: &Report, name: &str) -> Tensor<Expr> {
    match report.get(name).unwrap() {
        Value::Expr(expr) => Tensor::term([], expr.clone()),
        Value::Tensor(tensor) => tensor.clone(),
        other => panic!("{name} is {other}"),
    }
}

fn scalar(report: &Report, name: &str) -> Expr {
    line(report, name).coefficient(&Word::empty())
}

/// `[1]`, `[1,0]`, … with up to `order` time letters: the words of the paper's representation.
fn ou_words(order: usize) -> Vec<Word> {
    (0..=order).map(|zeros| [1].into_iter().chain(vec![0; zeros]).collect()).collect()
}

/// The residual has no mean and no covariance with any word, which makes the functional the best.
#[track_caller]
fn assert_best(report: &Report, motion: &Brownian, target: &Tensor<Expr>, words: &[Word]) {
    let (functional, law) = (line(report, "functional"), &Horizon::Stationary);
    assert!(functional.words().all(|word| word.is_empty() || words.contains(word)));
    let residual = target - functional;
    assert_eq!(motion.moment(&residual, 1, law).unwrap(), Expr::zero());
    for word in words {
        let covariance = motion.covariance(&residual, &Tensor::word(word.clone()), law).unwrap();
        assert_eq!(covariance, Expr::zero(), "{word}");
    }
    // The mean of a shuffle square needs no moment of a product.
    let square = residual.shuffle(&residual).unwrap();
    assert_eq!(scalar(report, "error"), motion.moment(&square, 1, law).unwrap());
    assert_eq!(scalar(report, "variance"), motion.covariance(target, target, law).unwrap());
}

#[test]
fn a_residual_is_orthogonal_to_every_word() {
    let (values, words) = ("l0=7/10,l1=13/10,l2=2", Word::all(0..=2, 2).unwrap());
    let (drift, covariance) = (["1/2", "-1"].map(expr), ["2", "1/3", "1/3", "1"].map(expr));
    let request = request(values).depth(2).drift(&drift).covariance(&covariance);
    let motion = brownian(values, 2).with_drift(&drift).unwrap();
    let target = tensor("a*[1,2,1] - 3*[2,0,0] + [1] + 5");
    let report = request.project(&target).unwrap();
    assert_best(&report, &motion.with_covariance(&covariance).unwrap(), &target, &words);
}

#[test]
fn a_process_is_the_words_of_copies_of_its_channel() {
    let (request, words) = (request("l0=1,l1=2,mu1=1/3,mu2=7"), Word::all(0..=1, 3).unwrap());
    let request = request.depth(3).drift(&[expr("1/2")]).covariance(&[expr("3")]);
    let copies = |values| {
        brownian(values, 3).with_drift(&["1/2"; 3].map(expr)).unwrap().with_covariance(&[3; 9])
    };
    let volterra = request.project_volterra(&["2", "-c"].map(expr)).unwrap();
    let motion = copies("l0=1,l1=2,l2=1/3,l3=7").unwrap();
    assert_best(&volterra, &motion, &tensor("2*[2] - c*[3]"), &words);
    let motion = copies("l0=1,l1=2,l2=mu").unwrap();
    assert_best(&request.project_ou().unwrap(), &motion, &tensor("[2]"), &words);
}

#[test]
fn closed_forms() {
    // At the rate of a word, the process is a functional.
    let report = request("l0=1,l1=2,mu=2").depth(4).project_ou().unwrap();
    assert_eq!((line(&report, "functional"), scalar(&report, "error")), (tensor("[1]"), expr("0")));
    let report = request("l0=1,l1=2,mu=3").words(&ou_words(2)).project_ou().unwrap();
    assert_eq!(line(&report, "functional"), tensor("[1] - [1,0]"));

    // These words span the kernels exp(−(l1 + k l0) t), whose distance from exp(−mu t) is Müntz's.
    let report = request("l0=1,l1=2").words(&ou_words(2)).project_ou().unwrap();
    let muntz = "((mu - 2)*(mu - 3)*(mu - 4)/((mu + 2)*(mu + 3)*(mu + 4)))^2/(2*mu)";
    assert_eq!(scalar(&report, "error"), expr(muntz));

    // [1,1] and [1,1,1] are X²/2 and X³/6 for a normal X of variance 1, so these are Hermite's.
    let powers = [[1].into(), [1, 1].into(), [1, 1, 1].into()];
    let basis = request("l1=1/2").words(&powers).orthogonal_basis().unwrap();
    assert_eq!(line(&basis, "basis_1_1"), tensor("[1,1] - 1/2"));
    assert_eq!(line(&basis, "basis_1_1_1"), tensor("[1,1,1] - 1/2*[1]"));
    assert_eq!(scalar(&basis, "squared_norm_1_1_1"), expr("1/6"));
}

/// By Itô's isometry the error is the integral of the squared difference of two kernels.
#[test]
fn the_error_is_that_of_a_quadrature() {
    let request = request("l0=3/2,l1=1,mu1=1/2,mu2=6").words(&ou_words(2));
    let report = request.project_volterra(&["1", "-2"].map(expr)).unwrap();
    let functional = line(&report, "functional");
    let c: Vec<f64> =
        ou_words(2).iter().map(|word| functional.coefficient(word).to_f64().unwrap()).collect();
    let square = |t: f64| {
        let time = (1.0 - (-1.5 * t).exp()) / 1.5;
        let approximation = (-t).exp() * (c[0] + c[1] * time + c[2] * time * time / 2.0);
        ((-0.5 * t).exp() - 2.0 * (-6.0 * t).exp() - approximation).powi(2)
    };
    let step = 1e-3;
    let simpson = |t: f64| (square(t) + 4.0 * square(t + step / 2.0) + square(t + step)) / 6.0;
    let integral: f64 = (0..40_000).map(|k| step * simpson(f64::from(k) * step)).sum();
    assert!((integral / scalar(&report, "error").to_f64().unwrap() - 1.0).abs() < 1e-9);
}

#[test]
fn a_basis_is_orthogonal_and_keeps_the_earliest_words() {
    let (report, motion) =
        (request("l0=1/2,l1=3").depth(3).orthogonal_basis().unwrap(), brownian("l0=1/2,l1=3", 1));
    let kept = ["1", "0_1", "1_1", "0_0_1", "0_1_1", "1_0_1", "1_1_1"];
    assert_eq!(report.lines().len(), 2 * kept.len());
    for (left, right) in kept.iter().flat_map(|left| kept.map(|right| (*left, right))) {
        let [a, b] = [left, right].map(|word| line(&report, &format!("basis_{word}")));
        let product = motion.moment(&a.shuffle(&b).unwrap(), 1, &Horizon::Stationary).unwrap();
        let norm = scalar(&report, &format!("squared_norm_{left}"));
        assert_eq!(product, if left == right { norm } else { Expr::zero() }, "{left} and {right}");
    }
    assert!(report.notes()[0].ends_with(": [0], [0,0], [1,0], [0,0,0], [0,1,0], [1,0,0], [1,1,0]"));

    let words = [[1, 0].into(), [1].into(), [1].into(), [0, 1].into()];
    let report = request("l=1").words(&words).project(&tensor("[0,1]")).unwrap();
    // [0] is the constant 1, so its shuffle with [1] is [1].
    assert_eq!(line(&report, "functional"), tensor("[1] - [1,0]"));
    assert!(report.notes()[0].ends_with(": [1], [0,1]"));
}

#[test]
fn depth_5_is_within_the_budget_and_depth_9_is_refused() {
    let request = request("l0=0.693,l1=1/252,mu=5");
    let deep = request.clone().depth(5).project_ou().unwrap();
    let linear = request.clone().words(&ou_words(4)).project_ou().unwrap();
    assert!(scalar(&deep, "error").to_f64().unwrap() <= scalar(&linear, "error").to_f64().unwrap());
    assert_eq!(request.clone().depth(5).orthogonal_basis().unwrap().lines().len(), 2 * 31);
    assert_refused(request.depth(9).project_ou(), "limit of 16000000 steps");
}

#[test]
fn the_papers_representation_is_compared_on_the_words_that_it_has() {
    let paper = OrnsteinUhlenbeck::new(&rates("l0=1,l1=2"), Symbol::MU).unwrap();
    let words = [vec![[1, 0, 0, 0].into()], ou_words(1)].concat();
    let report = request("l0=1,l1=2").words(&words).project_ou().unwrap();
    assert_eq!(scalar(&report, "truncation_error"), paper.mean_square_error(1).unwrap());
    let report = request("l=1").words(&[[1, 0].into()]).project_ou().unwrap();
    assert_eq!(report.get("truncation_error"), None);
}

#[test]
fn the_manual_compares_the_errors_correctly() {
    let (page, mut table) = (include_str!("../../../docs/exact.md"), String::new());
    for (mu, order) in [("5", 1), ("5", 3), ("5", 9), ("1", 3), ("1", 9), ("40", 3), ("40", 9)] {
        let report = request(&format!("l=3,mu={mu}")).words(&ou_words(order)).project_ou().unwrap();
        let [truncated, best] =
            ["truncation_error", "error"].map(|name| scalar(&report, name).to_f64().unwrap());
        let ratio = match truncated / best {
            ratio @ ..100.0 => format!("{ratio:.1}"),
            ratio => format!("{ratio:.1e}"),
        };
        table += &format!("| {mu} | {order} | {truncated:.2e} | {best:.2e} | {ratio} |\n");
    }
    assert!(page.contains(&table), "{table}");
}

#[test]
fn what_cannot_be_projected_is_refused() {
    assert_refused(request("").depth(2).project_ou(), "needs a value for l0, l1, as in l0=1");
    assert_refused(request("l0=1,l1=2*a").depth(2).orthogonal_basis(), "needs a value for a,");
    let numeric = request("l=1").depth(2);
    assert_refused(numeric.clone().drift(&[expr("b")]).project_ou(), "needs a value for b,");
    assert_refused(numeric.clone().drift(&[expr("exp(1)")]).project_ou(), "rational drift");
    assert_refused(numeric.derivative(&[Symbol::rate(1)], Request::project_ou), "or derivative");
    assert_refused(numeric.project_volterra(&[]), "weights: expected at least 1");
    assert_refused(numeric.clone().dim(1).project(&tensor("[2]")), "received [2]");
    assert_refused(numeric.clone().dim(0).project_ou(), "received [1]");
    assert_refused(numeric.dim(0).orthogonal_basis(), "every word is a constant");
    assert_refused(request("l=1,mu=0").depth(1).project_ou(), "mu: expected a positive");
    assert_refused(request("l=1,mu1=-1").depth(1).project_volterra(&[expr("1")]), "mu1: expected");
    assert_refused(request("l0=0,l1=1").depth(1).project_ou(), "rate l0 is 0");
    assert_refused(request("l=1").project_ou(), "needs a depth");
}
