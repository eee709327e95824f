efmsig::kernel!(Negative { dim: 1, depth: 2, rates: [1, -1/2] });
efmsig::kernel!(Count { dim: 2, depth: 2, rates: [1, 2] });
efmsig::kernel!(ByZero { dim: 1, depth: 2, rates: [1/0] });
efmsig::kernel!(Text { dim: 1, depth: 2, rates: ["1"] });
efmsig::kernel!(Huge { dim: 1, depth: 2, rates: [1e400] });
efmsig::kernel!(StepAlone { dim: 1, depth: 2, step: 1/252 });
efmsig::kernel!(LongStep { dim: 1, depth: 2, rates: [1, 2], step: 1e200 });

fn main() {}
