//! A deliberate error in the arithmetic, for tests that see a proof fail.

use std::cell::Cell;

use efmsig_engine::Expr;

/// Gives one multiplication of the code the coefficient 2. Only those that involve the cotangent
/// count, which are those of the backward pass.
#[derive(Default)]
pub struct Fault {
    /// The number of that multiplication, from 0.
    pub corrupted: Option<usize>,
    /// How many there have been.
    pub count: Cell<usize>,
}

impl Fault {
    pub fn apply(&self, product: Expr) -> Expr {
        if !product.symbols().iter().any(|symbol| symbol.to_string().starts_with('c')) {
            return product;
        }
        let index = self.count.replace(self.count.get() + 1);
        if self.corrupted == Some(index) { &product + &product } else { product }
    }
}
