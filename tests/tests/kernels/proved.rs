//! `assert_kernel!` accepts what the macros write, and notices a fault in any operation of it.

use std::cell::Cell;
use std::marker::PhantomData;
use std::panic::catch_unwind;

use efmsig::__assertions::{Claim, Provable};
use efmsig::__private::{Arith, Spec};
use efmsig::assert_kernel;
use pretty_assertions::assert_eq;

efmsig::kernel!(Walk { dim: 1, depth: 2 });
efmsig::kernel!(Fixed {
    dim: 2,
    words: [[2, 1], [1]],
    time_letter: false,
    rates: [1, 1 / 3],
    step: 1 / 4
});
efmsig::expected_kernel!(Mean { dim: 1, depth: 3 });
efmsig::ou_kernel!(Ou { order: 3 });
// Its constants are too long to be held as ratios.
efmsig::functional_kernel!(Level { functional: "1/2 + 0.1234567890123456789*[1] - 1e-30*[1,0]" });
efmsig::riccati_kernel!(AllWords { dim: 1, depth: 3 });
efmsig::riccati_kernel!(Cubic { functional: "[1,1,1]", depth: 4 });
efmsig::log_kernel!(Area { dim: 2, depth: 3, time_letter: false });

thread_local! {
    /// How many operations the code has run.
    static COUNT: Cell<usize> = const { Cell::new(0) };
    /// The one whose result is doubled.
    static FAULT: Cell<Option<usize>> = const { Cell::new(None) };
}

/// An arithmetic with that fault, and the kernel `K` as it runs on it.
#[derive(Clone, Copy)]
struct Doubling<A>(A);
struct Faulty<K>(PhantomData<K>);

impl<A: Arith> Doubling<A> {
    fn result(self, value: A::V) -> A::V {
        let is_faulty = FAULT.get() == Some(COUNT.replace(COUNT.get() + 1));
        if is_faulty { self.0.add(value, value) } else { value }
    }
}

impl<A: Arith> Arith for Doubling<A> {
    type V = A::V;

    fn ratio(self, numerator: i64, denominator: i64) -> A::V {
        self.0.ratio(numerator, denominator)
    }
    fn splat(self, value: f64) -> A::V {
        self.result(self.0.splat(value))
    }
    fn add(self, x: A::V, y: A::V) -> A::V {
        self.result(self.0.add(x, y))
    }
    fn mul(self, x: A::V, y: A::V) -> A::V {
        self.result(self.0.mul(x, y))
    }
    fn div(self, x: A::V, y: A::V) -> A::V {
        self.result(self.0.div(x, y))
    }
    fn fma(self, x: A::V, y: A::V, z: A::V) -> A::V {
        self.result(self.0.fma(x, y, z))
    }
}

impl<K: Provable> Provable for Faulty<K> {
    const CLAIMS: &'static [Claim] = K::CLAIMS;
    const ROUNDED: &'static [&'static str] = K::ROUNDED;

    fn run<A: Arith>(a: A, routine: &str, arrays: &mut [Vec<A::V>]) -> bool {
        K::run(Doubling(a), routine, arrays)
    }
}

/// The message with which the proof fails when that operation is faulty.
fn failure<K: Provable>(fault: Option<usize>) -> Option<String> {
    COUNT.set(0);
    FAULT.set(fault);
    let panic = catch_unwind(|| assert_kernel!(Faulty<K>)).err()?;
    Some(*panic.downcast().unwrap())
}

#[track_caller]
fn assert_every_fault_is_noticed<K: Provable>() {
    assert_eq!(failure::<K>(None), None);
    let operations = COUNT.get();
    assert!(operations > 0);
    for fault in 0..operations {
        let message = failure::<K>(Some(fault)).unwrap_or_default();
        assert!(message.contains("differs from its derivation"), "operation {fault}: {message}");
    }
}

#[test]
fn a_fault_in_any_operation_of_any_kind_of_kernel_is_noticed() {
    assert_every_fault_is_noticed::<Walk>();
    assert_every_fault_is_noticed::<Fixed>();
    assert_every_fault_is_noticed::<Mean>();
    assert_every_fault_is_noticed::<Ou>();
    assert_every_fault_is_noticed::<Level>();
    assert_every_fault_is_noticed::<AllWords>();
    assert_every_fault_is_noticed::<Cubic>();
    assert_every_fault_is_noticed::<Area>();
}

#[test]
fn a_failure_names_the_routine_and_the_word() {
    assert_eq!(
        failure::<Walk>(Some(0)).unwrap(),
        "`Faulty<K>` differs from its derivation in the step with equal rates, first at [0]
  code:       2*d0*s0 + x0
  derivation: d0*s0 + x0
  difference: d0*s0"
    );
}

#[test]
fn a_wrong_constant_is_noticed() {
    struct Mislabelled;
    impl Provable for Mislabelled {
        const CLAIMS: &'static [Claim] =
            &[Claim::Step { dim: 2, depth: 2, spec, rates: &["1", "1/3"], step: Some("1/4") }];
        const ROUNDED: &'static [&'static str] = &[];

        fn run<A: Arith>(a: A, routine: &str, arrays: &mut [Vec<A::V>]) -> bool {
            Fixed::run(a, routine, arrays)
        }
    }
    fn spec() -> Spec {
        let mut spec = <Fixed as efmsig::Kernel>::spec();
        spec.folded.as_mut().unwrap().decays = &[0.5, 0.5, 0.25];
        spec
    }
    let message = failure::<Mislabelled>(None).unwrap();
    assert!(
        message.contains("in the constant decays, first at [1]\n  code:       1/2\n"),
        "{message}"
    );
}
