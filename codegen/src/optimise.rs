//! The passes from a form to the graph that is emitted.

use efmsig_engine::form::Form;

use crate::adjoint::adjoint;
use crate::fuse::fuse;
use crate::lower::lower;
use crate::{Error, Graph, MAX_OPERATIONS};

/// The optimised graph of `form`, if it is within [`MAX_OPERATIONS`].
pub fn optimise(form: &Form) -> Result<Graph, Error> {
    finish(&lower(form))
}

/// The same for its reverse-mode graph, whose arrays are the form's and then their adjoints.
pub fn optimise_adjoint(form: &Form) -> Result<Graph, Error> {
    finish(&adjoint(&lower(form)))
}

fn finish(graph: &Graph) -> Result<Graph, Error> {
    let graph = fuse(graph);
    match graph.operations() {
        operations if operations > MAX_OPERATIONS => Err(Error::TooLarge { operations }),
        _ => Ok(graph),
    }
}
