//! Reverse-mode code, run in symbols, against the engine's derivatives.

use std::cell::RefCell;
use std::collections::HashMap;

use efmsig_codegen::Graph;
use efmsig_engine::form::{Form, Slot};
use efmsig_engine::{Difference, Expr, Result, Ring, Symbol};
use efmsig_runtime::planner::StepBack;

use crate::arith::Exact;
use crate::codelets::along;
use crate::derivation::{Derivation, symbols, tensor};
use crate::difference;
use crate::graphs::rounds;

/// The first entry, by its array and its place, whose adjoint `graph` gets wrong for `form`.
pub fn adjoint_difference(form: &Form, graph: &Graph) -> Result<Option<(usize, usize)>> {
    let draw = |prefix: char| {
        let arrays = form.arrays.iter().zip(0..);
        arrays.map(|(array, number)| symbols(&format!("{prefix}{number}_"), array.len)).collect()
    };
    let (values, adjoints): (Result<Vec<_>>, Result<Vec<_>>) = (draw('v'), draw('c'));
    let (values, adjoints) = (values?, adjoints?);
    let mut results = values.clone();
    for counters in rounds(&form.loops) {
        let mut input = |slot: &Slot| values[slot.array][slot.index(&counters)].clone();
        for (slot, sum) in &form.outputs {
            results[slot.array][slot.index(&counters)] =
                sum.evaluate(&mut input).expect("no form divides by 0");
        }
    }
    let mut arrays = [values.as_slice(), &adjoints].concat();
    let is_run = graph.run(&mut arrays).is_some();
    let expected = derivatives(&values, &results, &adjoints);
    let mut entries = expected
        .iter()
        .enumerate()
        .flat_map(|(array, all)| (0..all.len()).map(move |k| (array, k)));
    Ok(entries.find(|&(array, k)| !is_run || arrays[values.len() + array][k] != expected[array][k]))
}

/// The way back through a step with any tables, by the planner's codelets and by the graph of
/// `kernel!` if there is one. Each is compared with the product that defines the step.
pub(crate) fn step(shape: &Derivation, graph: Option<&Graph>) -> Result<[Option<Difference>; 2]> {
    let len = shape.words.len();
    let values =
        [shape.state.clone(), symbols("x", shape.letters)?, symbols("d", len)?, symbols("w", len)?];
    let [state, delta, decay, weight] = &values;
    let scaled = |left: &[Expr], right: &[Expr]| {
        let terms: Vec<Expr> = left.iter().zip(right).map(|(left, right)| left * right).collect();
        tensor(&shape.words, &terms)
    };
    let monomials: Vec<Expr> = shape.words.iter().map(|word| along(word, delta)).collect();
    let product = scaled(state, decay).product(&scaled(&monomials, weight), shape.depth);
    let result = shape.words.iter().map(|word| product.coefficient(word)).collect();
    let mut adjoints = values.each_ref().map(|array| vec![Expr::zero(); array.len()]);
    adjoints[0] = symbols("c", len)?;
    let expected = derivatives(&values, &[result], &adjoints[..1]);
    let compare = |got: &[Vec<Expr>]| {
        let mut pairs = got.iter().zip(&expected);
        pairs.find_map(|(got, expected)| difference(&shape.words, got.clone(), expected.clone()))
    };

    let (kept, back) =
        (RefCell::default(), StepBack::Dense { letters: shape.letters, depth: shape.depth });
    let a = Exact(&kept);
    let [inputs, mut sums] =
        [&values, &adjoints].map(|all| all.each_ref().map(|array| a.keep_all(array)));
    let mut scratch = vec![a.keep(Expr::zero()); back.scratch()];
    back.run::<_, true>(
        a,
        inputs.each_ref().map(Vec::as_slice),
        sums.each_mut().map(Vec::as_mut_slice),
        &mut scratch,
    );
    let by_graph = graph.and_then(|graph| {
        let mut arrays = [values.as_slice(), &adjoints].concat();
        graph.run(&mut arrays);
        compare(&arrays[values.len()..])
    });
    Ok([compare(&sums.map(|array| a.get_all(&array))), by_graph])
}

/// The derivative of the sum of `results` times `cotangents` in each of `values`, which are symbols.
fn derivatives(
    values: &[Vec<Expr>],
    results: &[Vec<Expr>],
    cotangents: &[Vec<Expr>],
) -> Vec<Vec<Expr>> {
    let mut sums: HashMap<Symbol, Expr> = HashMap::new();
    for (result, cotangent) in results.iter().flatten().zip(cotangents.iter().flatten()) {
        for symbol in result.symbols() {
            let sum = sums.entry(symbol).or_insert_with(Expr::zero);
            *sum = &*sum + result.derivative(symbol) * cotangent;
        }
    }
    let mut by = |value: &Expr| sums.remove(&value.symbols()[0]).unwrap_or_else(Expr::zero);
    values.iter().map(|array| array.iter().map(&mut by).collect()).collect()
}
