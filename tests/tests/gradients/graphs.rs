//! An adjoint graph, run in symbols, gives the engine's derivatives of its form.

use efmsig::exact::{Rational, Ring};
use efmsig_codegen::{Node, optimise_adjoint};
use efmsig_engine::form::{ExpectedForms, Form, Step, StepRates, Subtree, logarithm};
use efmsig_proof::adjoint_difference;

fn step(letters: usize, depth: usize, unrolled: usize) -> Form {
    Step::dense(letters, depth).unwrap().form(StepRates::PerLetter, unrolled).unwrap()
}

#[test]
fn adjoint_graphs_give_the_engines_derivatives() {
    let list = Step::listed(3, &[[1, 0, 0, 0].into(), [2, 1].into(), [0, 2, 1, 2].into()]).unwrap();
    let forms = [
        step(1, 5, 99),
        step(2, 4, 99),
        // In one loop and in several, down to the last letter.
        step(2, 4, 15),
        step(2, 4, 3),
        step(3, 3, 4),
        step(65, 1, 1),
        Step::dense(2, 4).unwrap().form(StepRates::Equal, 7).unwrap(),
        list.form(StepRates::PerLetter, 99).unwrap(),
        Subtree { roots: Some(2), letters: 2, height: 2 }.classical_step(2).unwrap(),
        Subtree { roots: None, letters: 2, height: 2 }.undecayed_step(3).unwrap(),
        logarithm(2, 4).unwrap(),
        // This one divides.
        ExpectedForms::new(1, 3).unwrap().stationary,
    ];
    for (index, form) in forms.iter().enumerate() {
        let graph = optimise_adjoint(form).unwrap();
        assert_eq!(adjoint_difference(form, &graph).unwrap(), None, "form {index}");
    }
}

#[test]
fn every_corrupted_node_is_caught() {
    let form = step(2, 3, 3);
    let graph = optimise_adjoint(&form).unwrap();
    assert!(graph.nodes().any(|node| matches!(node, Node::Total(_))));
    for (id, node) in graph.nodes().enumerate() {
        let wrong = match *node {
            Node::Add(a, b) => Node::Mul(a, b),
            Node::Mul(a, b) => Node::Add(a, b),
            Node::Fma(a, b, c) => Node::Fma(a, c, b),
            Node::Total(_) => Node::Constant(Rational::one()),
            _ => continue,
        };
        let corrupted = graph.with_node(id, wrong);
        assert_ne!(adjoint_difference(&form, &corrupted).unwrap(), None, "{node:?} at {id}");
    }
}
