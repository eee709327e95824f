//! The kernels as compiled, loops and indices included, run on exact numbers.
//!
//! Both sides are polynomials in the inputs, so agreement at random 60-bit integers leaves a chance
//! below 2^-50 that they differ.

use std::cell::RefCell;

use efmsig::exact::{Rational, Tensor, Word};
use efmsig_engine::form::Step;
use efmsig_runtime::planner::ListedLoops;
use efmsig_runtime::{Arith, Body, PerLane, Shape, Words};
use pretty_assertions::assert_eq;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Rational arithmetic. A value is a position in the list of all numbers so far.
#[derive(Clone, Copy)]
struct Exact<'a>(&'a RefCell<Vec<Rational>>);

impl Exact<'_> {
    fn keep(self, value: Rational) -> usize {
        self.0.borrow_mut().push(value);
        self.0.borrow().len() - 1
    }

    fn keep_all(self, values: &[Rational]) -> Vec<usize> {
        values.iter().map(|value| self.keep(value.clone())).collect()
    }

    fn get(self, value: usize) -> Rational {
        self.0.borrow()[value].clone()
    }
}

impl Arith for Exact<'_> {
    type V = usize;

    fn ratio(self, numerator: i64, denominator: i64) -> usize {
        self.keep(Rational::new(numerator, denominator))
    }
    fn splat(self, value: f64) -> usize {
        self.keep(Rational::from_f64(value).unwrap())
    }
    fn add(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) + self.get(y))
    }
    fn mul(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) * self.get(y))
    }
    fn div(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) / self.get(y))
    }
    fn fma(self, x: usize, y: usize, z: usize) -> usize {
        self.keep(self.get(x) * self.get(y) + self.get(z))
    }
}

/// Compares the three variants of `body` with tensor products and exponentials in the engine.
fn check(body: &impl Body, step: &Step) {
    let (words, depth, tracked) = (step.subwords().unwrap(), step.depth(), step.tracked());
    let mut random = Xoshiro256PlusPlus::seed_from_u64(tracked as u64);
    let mut draw = |count: usize| -> Vec<Rational> {
        (0..count).map(|_| Rational::from(random.random_range(1..1i64 << 60))).collect()
    };
    let (old, deltas, decays, weights) =
        (draw(tracked), draw(2 * step.letters()), draw(tracked), draw(words.len()));
    let (first, second) = deltas.split_at(step.letters());

    let tensor = |value: &dyn Fn(usize, &Word) -> Rational, count: usize| {
        Tensor::one()
            + words[..count]
                .iter()
                .enumerate()
                .map(|(index, word)| (word.clone(), value(index, word)))
                .collect::<Tensor<_>>()
    };
    let exponential = |delta: &[Rational]| {
        delta
            .iter()
            .zip(0..)
            .map(|(x, letter)| ([letter].into(), x.clone()))
            .collect::<Tensor<_>>()
            .exp(depth)
            .unwrap()
    };
    let monomial = |word: &Word| {
        word.to_vec().into_iter().map(|letter| first[letter].clone()).product::<Rational>()
    };

    let numbers = RefCell::new(vec![Rational::from(-12345)]);
    let exact = Exact(&numbers);
    let [delta, decay, weight] = [&deltas, &decays, &weights].map(|values| exact.keep_all(values));
    let compare =
        |name: &str, run: &dyn Fn(&mut [usize], &mut [usize]), expected: Tensor<Rational>| {
            let mut state = exact.keep_all(&old);
            run(&mut state, &mut vec![0; body.scratch()]);
            for (word, value) in words.iter().zip(state) {
                assert_eq!(
                    exact.get(value),
                    expected.coefficient(word),
                    "{name} of the {} at {word}",
                    body.name()
                );
            }
        };
    compare(
        "equal_step",
        &|state, scratch| body.equal_step(exact, state, &delta[..first.len()], &decay, scratch),
        tensor(&|index, word| &old[index] * &decays[word.len() - 1], tracked)
            .product(&exponential(first), depth),
    );
    compare(
        "equal_block",
        &|state, scratch| body.equal_block(exact, state, &delta, scratch),
        tensor(&|index, _| old[index].clone(), tracked)
            .product(&exponential(first), depth)
            .product(&exponential(second), depth),
    );
    compare(
        "letter_step",
        &|state, scratch| {
            body.letter_step(
                exact,
                state,
                &delta[..first.len()],
                PerLane(&decay),
                PerLane(&weight),
                scratch,
            )
        },
        tensor(&|index, _| &old[index] * &decays[index], tracked)
            .product(&tensor(&|index, word| monomial(word) * &weights[index], words.len()), depth),
    );
}

efmsig::kernel!(Unrolled { dim: 1, depth: 4 });
efmsig::kernel!(Looped { dim: 2, depth: 4 });
efmsig::kernel!(Single { dim: 1, depth: 4, time_letter: false });

/// The planner's codelets have the same test in the runtime, on many more shapes.
#[test]
fn dense_kernels() {
    check(&Unrolled, &Step::dense(2, 4).unwrap());
    check(&Looped, &Step::dense(3, 4).unwrap());
    check(&Single, &Step::dense(1, 4).unwrap());
    efmsig::assert_kernel!(Looped);
    efmsig::assert_kernel!(Single);
}

efmsig::kernel!(Listed { dim: 2, words: [[1, 0, 0, 0, 0], [2, 1], [0, 2, 1, 2]] });
efmsig::kernel!(Wide { dim: 65, depth: 2, time_letter: false });

#[test]
fn declared_kernels() {
    let list = [vec![1, 0, 0, 0, 0], vec![2, 1], vec![0, 2, 1, 2]];
    let step = Step::listed(3, &list.clone().map(|word| Word::new(&word).unwrap())).unwrap();
    check(&Listed, &step);
    check(
        &ListedLoops::new(
            &Words::listed(Shape { dim: 2, depth: 5, time_letter: true }, &list).unwrap(),
        ),
        &step,
    );
    check(&Wide, &Step::dense(65, 2).unwrap());
    efmsig::assert_kernel!(Listed);
    efmsig::assert_kernel!(Wide);
}
