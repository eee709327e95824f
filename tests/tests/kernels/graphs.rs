//! An optimised graph, evaluated in symbols, equals the step that the engine derives by integration.

use efmsig::exact::{Expr, Letter, Rates, Rational, Symbol, Tensor, Word};
use efmsig_codegen::{Graph, Law, LawKernel, Node, optimise, rust_file};
use efmsig_engine::form::{Form, Slot, Step, StepRates};

fn symbol(stem: &str, index: usize) -> Expr {
    format!("{stem}{index}").parse::<Symbol>().unwrap().into()
}

/// The first word at which `graph`, run for all values of its counters, differs from the engine.
fn first_difference(step: &Step, kind: StepRates, form: &Form, graph: &Graph) -> Option<Word> {
    let rates = match kind {
        StepRates::Zero => Rates::equal(0).unwrap(),
        StepRates::Equal => Rates::equal(Symbol::rate(0)).unwrap(),
        StepRates::PerLetter => Rates::symbolic(),
    };
    let (words, h) = (step.subwords().unwrap(), Expr::from(Symbol::H));
    let weight = |word: &Word| rates.segment_weight(word, &h).unwrap();
    let decay = |word: &Word| (-rates.of(word) * &h).exp().unwrap();
    let input = |slot: &Slot, index: usize| match (form.arrays[slot.array].name, kind) {
        ("state", _) => symbol("s", index),
        ("delta", StepRates::Equal) => symbol("x", index) * weight(&[0].into()),
        ("delta", _) => symbol("x", index),
        ("decay", StepRates::Equal) => decay(&Word::new(&vec![0; index + 1]).unwrap()),
        ("decay", _) => decay(&words[index]),
        _ => weight(&words[index]),
    };

    let mut got = vec![None; step.tracked()];
    let rounds: usize = form.loops.iter().product();
    for round in 0..rounds {
        let counters: Vec<usize> = (0..form.loops.len() as u32)
            .map(|k| round / step.letters().pow(k) % step.letters())
            .collect();
        for (slot, value) in graph.evaluate(|slot| input(slot, slot.index(&counters))).unwrap() {
            got[slot.index(&counters)] = Some(value);
        }
    }
    let old = Tensor::one()
        + words
            .iter()
            .enumerate()
            .map(|(index, word)| (word.clone(), symbol("s", index)))
            .collect::<Tensor<Expr>>();
    let expected = |word: &Word| {
        rates.step(word, &h, |letter: Letter| symbol("x", letter.into())).unwrap().pair(&old)
    };
    words
        .iter()
        .zip(got)
        .find(|(word, got)| *got != Some(expected(word)))
        .map(|(word, _)| word.clone())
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
                first_difference(&step, kind, &form, &optimise(&form).unwrap()),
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
    assert_eq!(
        first_difference(&step, StepRates::Equal, &form, &corrupted),
        Some([0, 0, 0].into())
    );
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
    assert!(kernel.graphs[0].1.operations() > 2000 && source.matches("let ").count() < 500);
}
