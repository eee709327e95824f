efmsig::kernel!(Unknown { dim: 1, depht: 4 });
efmsig::kernel!(Twice { dim: 1, depth: 4, dim: 2 });
efmsig::kernel!(NoDim { depth: 4 });
efmsig::kernel!(NoDepth { dim: 1 });
efmsig::kernel!(NoColon { dim 1, depth: 4 });
efmsig::kernel!({ dim: 1, depth: 4 });

// A kernel with a mistake still has a type, so these add no errors.
fn main() {
    let _ = efmsig::Stream::<Unknown>::new(&[1.0]);
    let _ = efmsig::Stream::<NoColon>::default().push(NoColon::STEP, &[0.0]);
}
