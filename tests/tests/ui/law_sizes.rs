efmsig::expected_kernel!(Mean { dim: 3, depth: 8 });
efmsig::riccati_kernel!(Riccati { dim: 1, depth: 7 });
efmsig::log_kernel!(Log { dim: 3, depth: 9 });

fn main() {}
