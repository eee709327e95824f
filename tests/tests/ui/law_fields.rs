efmsig::expected_kernel!(NoDepth { dim: 1 });
efmsig::ou_kernel!(Unknown { order: 3, mu: 5 });
efmsig::ou_kernel!(Long { order: 64 });
efmsig::functional_kernel!(Unquoted { functional: [1, 0] });
efmsig::functional_kernel!(Mistyped { functional: "2*[1,0" });
efmsig::functional_kernel!(Constant { functional: "3*[]" });
efmsig::functional_kernel!(Huge { functional: "1e400*[1]" });
efmsig::functional_kernel!(Narrow { dim: 1, functional: "[1,2]" });
efmsig::riccati_kernel!(Both { dim: 1, functional: "[1]", depth: 2 });
efmsig::riccati_kernel!(Shallow { functional: "[1,1,1]", depth: 2 });
efmsig::log_kernel!(Flag { dim: 2, depth: 2, time_letter: "no" });

// The uses of a refused kernel cause no further errors.
fn main() {
    let _ = NoDepth::expected_signature(&[1.0], 1.0);
    let _ = Unknown::coefficients(&[1.0], 5.0);
    let _ = efmsig::Stream::<Mistyped>::new(&[1.0]).map(|stream| Mistyped::value(&stream));
    let _ = Both::system();
    let _ = Flag::log_signature(&[]);
}
