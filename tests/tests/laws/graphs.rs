//! Each optimised graph, evaluated in symbols, equals what the engine derives by another route.

use efmsig::exact::{
    Brownian, Expr, Horizon, Letter, Lie, OrnsteinUhlenbeck, Rates, Rational, Riccati, Ring,
    Symbol, Tensor, Word, lyndon_words,
};
use efmsig_codegen::{Graph, Law, LawKernel, Node};
use efmsig_engine::form::Step;
use pretty_assertions::{assert_eq, assert_ne};

fn symbol(stem: &str, index: usize) -> Expr {
    format!("{stem}{index}").parse::<Symbol>().unwrap().into()
}

fn graphs(law: Law) -> Vec<Graph> {
    LawKernel::new(law).unwrap().graphs.into_iter().map(|part| part.graph).collect()
}

/// `graph` turns `arrays` into `expected`, where what it does not write is 0. With one of its
/// operations changed it does not.
#[track_caller]
fn assert_computes(graph: &Graph, arrays: &[&[Expr]], expected: &[Expr]) {
    let run = |graph: &Graph| {
        let mut written = vec![Expr::zero(); expected.len()];
        for (slot, value) in graph.evaluate(|slot| arrays[slot.array][slot.offset].clone())? {
            written[slot.offset] = value;
        }
        Some(written)
    };
    assert_eq!(run(graph).unwrap(), expected);
    let last = graph.nodes().rposition(|node| !node.operands().is_empty()).unwrap();
    assert_ne!(run(&graph.with_node(last, Node::Constant(Rational::from(7)))).unwrap(), expected);
}

fn coefficients(tensor: &Tensor<Expr>, words: &[Word]) -> Vec<Expr> {
    words.iter().map(|word| tensor.coefficient(word)).collect()
}

#[test]
fn expected_signature() {
    for (dim, depth) in [(1, 4), (2, 3)] {
        let (graphs, words) =
            (graphs(Law::Expected { dim, depth }), Word::all(0..=dim, depth).unwrap());
        let (motion, h) = (Brownian::new(&Rates::symbolic(), dim).unwrap(), Expr::from(Symbol::H));
        let mean = |horizon: Horizon| {
            coefficients(&motion.expected_signature(depth, &horizon).unwrap(), &words)
        };
        let rates: Vec<Expr> =
            (0..=dim).map(|letter| Symbol::rate(letter as Letter).into()).collect();
        assert_computes(&graphs[0], &[&[], &rates], &mean(Horizon::Stationary));

        // Horner's scheme sums the Taylor series if its step is the derivative.
        let (now, step) = (mean(Horizon::symbolic()), symbol("x", 0));
        let derivative: Vec<Expr> =
            now.iter().map(|value| value.derivative(Symbol::H) * &step).collect();
        assert_computes(&graphs[1], &[&now, &rates, &[step]], &derivative);

        let decays: Vec<Expr> = rates.iter().map(|rate| (-rate * &h).exp().unwrap()).collect();
        assert_computes(&graphs[2], &[&now, &decays], &mean(Horizon::Finite(&h + &h)));
    }
}

#[test]
fn ou_coefficients() {
    let expected =
        OrnsteinUhlenbeck::new(&Rates::symbolic(), Symbol::MU).unwrap().coefficients(8).unwrap();
    let parameters = [Symbol::rate(0), Symbol::rate(1), Symbol::MU].map(Expr::from);
    assert_computes(&graphs(Law::Ou { order: 8 })[0], &[&[], &parameters], &expected);
}

#[test]
fn value_and_forecast() {
    let functional: Tensor<Rational> = "2*[1,0] - 1/3*[1,2] + [0,1] + 5*[2]".parse().unwrap();
    let graphs = graphs(Law::Functional { dim: 2, functional: functional.clone() });
    let step = Step::listed(3, &functional.words().cloned().collect::<Vec<_>>()).unwrap();
    let words = [vec![Word::empty()], step.subwords().unwrap()].concat();

    // The paper's variance needs the shuffle property, so the state is a general group element.
    let log = lyndon_words(0..=2, 2)
        .unwrap()
        .into_iter()
        .zip(0..)
        .map(|(word, k)| (word, symbol("s", k)));
    let present =
        Lie::from_coordinates(log.collect()).unwrap().to_tensor().unwrap().exp(4).unwrap();
    let (state, functional) = (coefficients(&present, &words[1..]), functional.lift());
    assert_computes(&graphs[0], &[&state], &[functional.pair(&present)]);

    let (rates, h, horizon) = (Rates::symbolic(), Expr::from(Symbol::H), Horizon::symbolic());
    let motion = Brownian::new(&rates, 2)
        .unwrap()
        .with_drift(&[1, 2])
        .unwrap()
        .with_covariance(&[2, 1, 1, 3])
        .unwrap();
    let decay: Vec<Expr> = words.iter().map(|word| (-rates.of(word) * &h).exp().unwrap()).collect();
    let mean: Vec<Expr> =
        words.iter().map(|word| motion.expected(word, &horizon).unwrap()).collect();
    let rows = motion.covariance_matrix(&words, &horizon).unwrap().into_iter().zip(1..);
    let covariance: Vec<Expr> =
        rows.flat_map(|(row, length)| row.into_iter().take(length)).collect();
    let expected =
        [motion.conditional_mean(&functional, &h), motion.conditional_variance(&functional, &h)];
    assert_computes(
        &graphs[1],
        &[&state, &decay, &mean, &covariance],
        &expected.map(|form| form.unwrap().pair(&present)),
    );
}

#[test]
fn riccati_right_hand_side() {
    let functional: Tensor<Rational> = "[1,1,1] + [2,0]".parse().unwrap();
    let cases = [
        (Riccati::all_words(1, 5), Law::Riccati { dim: 1, depth: 5 }),
        (Riccati::all_words(2, 3), Law::Riccati { dim: 2, depth: 3 }),
        (Riccati::reachable(&functional, 9), Law::ReachableRiccati { functional, depth: 9 }),
    ];
    for (system, law) in cases {
        let words = system.unwrap().words().to_vec();
        let psi: Vec<Expr> = (0..2 * words.len()).map(|index| symbol("s", index)).collect();
        let [re, im] = [0, 1].map(|part| {
            words
                .iter()
                .cloned()
                .zip(psi.iter().skip(part).step_by(2).cloned())
                .collect::<Tensor<Expr>>()
        });
        // F by its definition, on the real and the imaginary part.
        let half = Expr::from(Rational::new(1, 2));
        let (mut real, mut imaginary) = (&re | [0], &im | [0]);
        for i in 1..=2 {
            let (a, b) = (&re | [i], &im | [i]);
            real +=
                ((&re | [i, i]) + a.shuffle(&a).unwrap() - b.shuffle(&b).unwrap()).scaled(&half);
            imaginary += (&im | [i, i]).scaled(&half) + a.shuffle(&b).unwrap();
        }
        let expected: Vec<Expr> = words
            .iter()
            .flat_map(|word| [real.coefficient(word), imaginary.coefficient(word)])
            .collect();
        assert_computes(&graphs(law)[0], &[&psi], &expected);
    }
}

#[test]
fn log_signature() {
    for (dim, depth) in [(1, 5), (2, 4)] {
        let lyndon = lyndon_words(0..=dim, depth).unwrap();
        let expected: Vec<Expr> = (0..lyndon.len()).map(|index| symbol("s", index)).collect();
        let log =
            Lie::from_coordinates(lyndon.into_iter().zip(expected.clone()).collect()).unwrap();
        let signature = coefficients(
            &log.to_tensor().unwrap().exp(depth).unwrap(),
            &Word::all(0..=dim, depth).unwrap(),
        );
        assert_computes(
            &graphs(Law::Log { dim, depth, time_letter: true })[0],
            &[&signature],
            &expected,
        );
    }
}
