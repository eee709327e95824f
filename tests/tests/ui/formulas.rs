efmsig::formula!(pub square(l0, l1, h) = "moment([1,0], 2, h)");
efmsig::formula!(fn mistyped(l1, h) = "moment([1], 2, h");
efmsig::formula!(fn unknown(l1, h) = "momentum([1], 2, h)");
efmsig::formula!(fn missing(l1) = "moment([1], 2, h)");
efmsig::formula!(fn no_symbol(rate, h) = "moment([1], 2, h)");
efmsig::formula!(fn twice(l1, l1) = "moment([1], 2)");
efmsig::formula!(fn unquoted(l1) = moment([1], 2));
efmsig::formula!(fn option(l1) = "moment([1], 2)", order = 2);
efmsig::formula!(fn slope(l1) = "moment([1], 2)", gradient = [h]);
efmsig::formula!(fn large(l0, l1, h) = "(1 - exp(-l0*h))^8 * (1 - exp(-l1*h))^8");
efmsig::functional_kernel!(Shared { functional: "l*[1]" });
efmsig::functional_kernel!(Narrow { dim: 1, functional: "l2*[1]" });

fn main() {
    let _ = mistyped(1.0, 2.0) + missing(1.0);
}
