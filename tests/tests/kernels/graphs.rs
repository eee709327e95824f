//! An optimised graph, evaluated in symbols, equals the step that the engine derives by integration.

use efmsig::exact::{Rational, Word};
use efmsig_codegen::{Graph, Law, LawKernel, Node, optimise, rust_file};
use efmsig_engine::form::{Step, StepRates};
use efmsig_proof::{graph_difference, prove};
use pretty_assertions::assert_eq;

fn first_difference(step: &Step, kind: StepRates, graph: &Graph) -> Option<Word> {
    graph_difference(step, kind, graph).unwrap().map(|difference| difference.word)
}

#[test]
fn kernels_and_codelets_are_proved_in_symbols() {
    for (letters, depth) in [(1, 4), (2, 5), (3, 3), (7, 2)] {
        for proof in prove(letters, depth).unwrap() {
            assert_eq!(proof.failure, None, "{} at ({letters}, {depth})", proof.name);
        }
    }
}

#[test]
fn optimised_graphs_equal_the_engines_step() {
    let list = [[1, 0, 0, 0].into(), [2, 1].into(), [0, 2, 1, 2].into()];
    let dense = |letters, depth| Step::dense(letters, depth).unwrap();
    // The second number is how many words are unrolled: all of them, or few, which makes loops.
    let cases = [
        (dense(1, 5), 99),
        (dense(2, 4), 99),
        (dense(2, 4), 7),
        (dense(3, 3), 99),
        (dense(3, 3), 4),
        (Step::listed(3, &list).unwrap(), 99),
    ];
    for (step, unrolled) in cases {
        for kind in [StepRates::Zero, StepRates::Equal, StepRates::PerLetter] {
            let form = step.form(kind, unrolled).unwrap();
            assert_eq!(form.loops.is_empty(), unrolled == 99);
            assert_eq!(
                first_difference(&step, kind, &optimise(&form).unwrap()),
                None,
                "{step:?}, {kind:?}"
            );
        }
    }
}

#[test]
fn a_corrupted_constant_is_caught() {
    let step = Step::dense(2, 3).unwrap();
    let form = step.form(StepRates::Equal, 99).unwrap();
    let graph = optimise(&form).unwrap();
    let third =
        graph.nodes().position(|node| *node == Node::Constant(Rational::new(1, 3))).unwrap();
    // The nearest f64 is already a different number.
    let corrupted = graph.with_node(third, Node::Constant(Rational::from_f64(1.0 / 3.0).unwrap()));
    assert_eq!(first_difference(&step, StepRates::Equal, &corrupted), Some([0, 0, 0].into()));
}

#[test]
fn horners_scheme_and_fused_multiply_adds_are_found() {
    let form = Step::dense(3, 4).unwrap().form(StepRates::Zero, usize::MAX).unwrap();
    // One operation for each prefix and each length that it leads to, and the increments over 2 and 3.
    let horner: usize = (1..=4).map(|length| 3usize.pow(length) * (5 - length as usize)).sum();
    assert_eq!(optimise(&form).unwrap().operations(), horner + 3 * 2);
}

/// Some thousands of nested scopes crash rustc in a build with debug information.
#[test]
fn a_long_body_opens_few_scopes() {
    let kernel = LawKernel::new(Law::Riccati { dim: 1, depth: 6 }).unwrap();
    let source = rust_file("Long", "", |name| kernel.items(name)).unwrap();
    assert!(kernel.graphs[0].graph.operations() > 2000 && source.matches("let ").count() < 500);
}
