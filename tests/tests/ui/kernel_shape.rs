const DEPTH: usize = 4;

efmsig::kernel!(NoChannel { dim: 0, depth: 4 });
efmsig::kernel!(Shallow { dim: 1, depth: 0 });
efmsig::kernel!(Deep { dim: 1, depth: 65 });
efmsig::kernel!(Constant { dim: 1, depth: DEPTH });
efmsig::kernel!(Flag { dim: 1, depth: 2, time_letter: 1 });
efmsig::kernel!(TooManyWords { dim: 9, depth: 30 });
efmsig::kernel!(TooManyOperations { dim: 1, depth: 64, time_letter: false });

fn main() {}
