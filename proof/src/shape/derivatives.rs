//! Gradients by the engine's symbolic differentiation, which shares no code with the adjoint pass.

use std::collections::HashMap;

use efmsig_engine::{Expr, Symbol};

/// The derivative of the sum of `results` times `cotangents` in each of `values`, which are
/// symbols.
pub fn derivatives(
    values: &[Vec<Expr>],
    results: &[Vec<Expr>],
    cotangents: &[Vec<Expr>],
) -> Vec<Vec<Expr>> {
    let symbol = |value: &Expr| value.symbols()[0];
    let mut terms: HashMap<Symbol, Vec<Expr>> =
        values.iter().flatten().map(|value| (symbol(value), Vec::new())).collect();
    for (result, cotangent) in results.iter().flatten().zip(cotangents.iter().flatten()) {
        for symbol in result.symbols() {
            if let Some(terms) = terms.get_mut(&symbol) {
                terms.push(result.derivative(symbol) * cotangent);
            }
        }
    }
    let mut sum = |value: &Expr| terms.remove(&symbol(value)).unwrap_or_default().into_iter().sum();
    values.iter().map(|array| array.iter().map(&mut sum).collect()).collect()
}
