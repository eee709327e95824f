//! The plans of many shapes, run modulo a prime and compared with Chen's identity word by word.
//!
//! Both sides are polynomials in the inputs, so agreement at random values leaves a chance below
//! 2^-50 that they differ. The shapes reach every codelet. A backward pass is compared with
//! the derivative of its forward pass along a random direction.

use std::collections::BTreeSet;

use efmsig_generated::blocks::{BRANCH_SIZES, SIBLINGS_SIZES, SUBTREE_SIZES, TILE_SIZES};

use super::block_plan::Codelet;
use super::{BlockAdjoint, BlockPlan, BlockState, Levels, ListedLoops, StepAdjoint};
use crate::{Arith, Body, InputAdjoints, PerLane, StepInputs, StepTables, Words};

const PRIME: u64 = (1 << 61) - 1;

#[derive(Clone, Copy)]
struct Modular;

impl Arith for Modular {
    type V = u64;

    fn ratio(self, numerator: i64, denominator: i64) -> u64 {
        let [numerator, denominator] =
            [numerator, denominator].map(|n| n.rem_euclid(PRIME as i64) as u64);
        if denominator == 1 { numerator } else { self.div(numerator, denominator) }
    }
    fn splat(self, value: f64) -> u64 {
        panic!("{value} is not exact")
    }
    fn add(self, x: u64, y: u64) -> u64 {
        (x + y) % PRIME
    }
    fn mul(self, x: u64, y: u64) -> u64 {
        (u128::from(x) * u128::from(y) % u128::from(PRIME)) as u64
    }
    fn div(self, x: u64, y: u64) -> u64 {
        let step = |power: u64, bit: u32| {
            self.mul(self.mul(power, power), if (PRIME - 2) >> bit & 1 == 1 { y } else { 1 })
        };
        self.mul(x, (0..61).rev().fold(1, step))
    }
    fn fma(self, x: u64, y: u64, z: u64) -> u64 {
        self.add(self.mul(x, y), z)
    }
}

/// A value and its derivative.
#[derive(Clone, Copy)]
struct Dual;

// Inlined into every codelet, these would only slow the build.
impl Arith for Dual {
    type V = [u64; 2];

    #[inline(never)]
    fn ratio(self, numerator: i64, denominator: i64) -> [u64; 2] {
        [Modular.ratio(numerator, denominator), 0]
    }
    fn splat(self, value: f64) -> [u64; 2] {
        [Modular.splat(value), 0]
    }
    #[inline(never)]
    fn add(self, x: [u64; 2], y: [u64; 2]) -> [u64; 2] {
        [0, 1].map(|k| Modular.add(x[k], y[k]))
    }
    #[inline(never)]
    fn mul(self, [x, dx]: [u64; 2], [y, dy]: [u64; 2]) -> [u64; 2] {
        [Modular.mul(x, y), Modular.fma(x, dy, Modular.mul(dx, y))]
    }
    fn div(self, x: [u64; 2], [y, dy]: [u64; 2]) -> [u64; 2] {
        assert_eq!(dy, 0, "steps divide by constants only");
        x.map(|part| Modular.div(part, y))
    }
    #[inline(never)]
    fn fma(self, x: [u64; 2], y: [u64; 2], z: [u64; 2]) -> [u64; 2] {
        self.add(self.mul(x, y), z)
    }
}

/// The sum of each adjoint's value times the derivative of its counterpart.
fn pairing(adjoints: &[[u64; 2]], moving: &[[u64; 2]]) -> u64 {
    adjoints
        .iter()
        .zip(moving)
        .fold(0, |sum, (adjoint, value)| Modular.fma(adjoint[0], value[1], sum))
}

fn step_adjoints<V>([state, delta, decay, weight]: &mut [Vec<V>; 4]) -> InputAdjoints<'_, V> {
    InputAdjoints { state, delta, decay, weight }
}

fn shapes() -> impl Iterator<Item = (usize, usize)> {
    let all = (1..=13usize).flat_map(|letters| (1..=15).map(move |depth| (letters, depth)));
    let small = all.filter(|&(letters, depth)| letters.pow(depth as u32) <= 1 << 15);
    small.chain([(1, 64), (7, 7), (65, 2), (513, 1)])
}

struct Case {
    letters: usize,
    words: Vec<Vec<usize>>,
    seed: u64,
}

impl Case {
    fn new(letters: usize, depth: usize) -> Self {
        let (mut words, mut parent): (Vec<Vec<usize>>, _) = (vec![vec![]], 0);
        while words[parent].len() < depth {
            (0..letters).for_each(|letter| words.push([&words[parent][..], &[letter]].concat()));
            parent += 1;
        }
        Self { letters, words: words.split_off(1), seed: depth as u64 }
    }

    fn draw(&mut self, count: usize) -> Vec<u64> {
        let mut next = || {
            self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (self.seed ^ self.seed >> 29) % PRIME
        };
        (0..count).map(|_| next()).collect()
    }

    fn duals(&mut self, count: usize) -> Vec<[u64; 2]> {
        self.draw(2 * count).as_chunks().0.to_vec()
    }

    /// Each entry of `table`, times the `factors` of its word's letters.
    fn scaled(&self, table: &[u64], factors: &[u64]) -> Vec<u64> {
        let scale = |(word, &entry): (&Vec<usize>, _)| {
            word.iter().fold(entry, |x, &letter| Modular.mul(x, factors[letter]))
        };
        self.words.iter().zip(table).map(scale).collect()
    }

    fn product(&self, left: &[u64], right: &[u64]) -> Vec<u64> {
        let at = |table: &[u64], word: &[usize]| {
            let number = word.iter().fold(0, |number, letter| number * self.letters + letter + 1);
            number.checked_sub(1).map_or(1, |index| table[index])
        };
        let coefficient = |word: &Vec<usize>| {
            (0..=word.len()).fold(0, |sum, cut| {
                Modular.fma(at(left, &word[..cut]), at(right, &word[cut..]), sum)
            })
        };
        self.words.iter().map(coefficient).collect()
    }

    /// The weights at equal rates.
    fn exponential(&self) -> Vec<u64> {
        let mut fractions = vec![1];
        (1..=64).for_each(|n| fractions.push(Modular.div(fractions[n - 1], n as u64)));
        self.words.iter().map(|word| fractions[word.len()]).collect()
    }
}

#[test]
fn a_step_is_chens_identity() {
    for (letters, depth) in shapes() {
        let (mut shape, levels) = (Case::new(letters, depth), Levels::new(letters, depth));
        let [old, decay, weight] = [(); 3].map(|()| shape.draw(shape.words.len()));
        let delta = shape.draw(letters);
        let faded = |decay: &dyn Fn(usize) -> u64| -> Vec<u64> {
            old.iter().enumerate().map(|(word, &value)| Modular.mul(value, decay(word))).collect()
        };

        let (mut state, tables) =
            (old.clone(), StepTables { decay: PerLane(&decay), weight: PerLane(&weight) });
        levels.weighted_step(
            Modular,
            &mut state,
            &delta,
            tables,
            &mut levels.scratch(Modular, false),
        );
        let expected = shape.product(&faded(&|word| decay[word]), &shape.scaled(&weight, &delta));
        assert!(state == expected, "per-letter rates at ({letters}, {depth})");

        let mut state = old.clone();
        levels.equal_step(Modular, &mut state, &delta, &decay, &mut levels.scratch(Modular, true));
        let earlier = faded(&|word| decay[shape.words[word].len() - 1]);
        let expected = shape.product(&earlier, &shape.scaled(&shape.exponential(), &delta));
        assert!(state == expected, "equal rates at ({letters}, {depth})");
    }
}

#[test]
fn a_block_is_the_product_of_its_steps() {
    let mut used = BTreeSet::new();
    for (letters, depth) in shapes().filter(|&shape| shape != (7, 7)) {
        let mut shape = Case::new(letters, depth);
        let any = [vec![1; letters], shape.draw(shape.words.len() - letters)].concat();
        let equal =
            (BlockPlan::equal(letters, depth), shape.exponential(), shape.draw(1).repeat(letters));
        let weighted =
            BlockPlan::weighted(letters, depth).map(|plan| (plan, any, shape.draw(letters)));
        for (plan, weights, fades) in [equal].into_iter().chain(weighted) {
            let (mut block, mut state) =
                (BlockState::new(Modular, &plan), shape.draw(shape.words.len()));
            let mut expected = state.clone();
            block.set_weights(Modular, &plan, PerLane(&weights));
            block.load(&plan, &state);
            for steps in [2, 1] {
                for step in 0..steps {
                    let delta = shape.draw(letters);
                    block
                        .increments(&plan)
                        .iter_mut()
                        .zip(&delta)
                        .for_each(|(row, &x)| row[step] = x);
                    expected = shape.product(&expected, &shape.scaled(&weights, &delta));
                }
                block.advance(Modular, &plan, steps);
                block.fade(Modular, &plan, |slot| fades[slot], |value| value);
                expected = shape.scaled(&expected, &fades);
            }
            block.store(Modular, &plan, &mut state, PerLane(&weights));
            assert!(state == expected, "({letters}, {depth})");
            used.extend(plan.calls.iter().map(|call| call.codelet));
        }
    }
    let all = (TILE_SIZES.iter().map(|sizes| Codelet::Tile(sizes.map(|n| n as u8))))
        .chain(BRANCH_SIZES.iter().map(|sizes| Codelet::Branch(sizes.map(|n| n as u8))))
        .chain(SUBTREE_SIZES.iter().map(|sizes| Codelet::Subtree(sizes.map(|n| n as u8))))
        .chain(SIBLINGS_SIZES.iter().map(|sizes| Codelet::Siblings(sizes.map(|n| n as u8))));
    assert_eq!(all.filter(|codelet| !used.contains(codelet)).collect::<Vec<_>>(), []);
}

#[test]
fn a_steps_adjoint_is_the_transpose_of_its_derivative() {
    type Tables<'a> = StepTables<PerLane<'a, [u64; 2]>>;
    let check = |shape: &mut Case,
                 lengths: [usize; 4],
                 adjoint: StepAdjoint,
                 step: &dyn Fn(&mut [_], &[_], Tables<'_>)| {
        let (values, cotangent) = (lengths.map(|len| shape.duals(len)), shape.duals(lengths[0]));
        let by_forward_pass = |[state, delta, decay, weight]: &[Vec<[u64; 2]>; 4]| {
            let mut state = state.clone();
            step(&mut state, delta, StepTables { decay: PerLane(decay), weight: PerLane(weight) });
            pairing(&cotangent, &state)
        };
        let [state, delta, decay, weight] = &values;
        let inputs = StepInputs { state, delta, decay, weight };
        let mut scratch = shape.duals(adjoint.scratch());

        let mut sums = lengths.map(|len| vec![[0; 2]; len]);
        sums[0].clone_from(&cotangent);
        adjoint.run::<_, true>(Dual, inputs, step_adjoints(&mut sums), &mut scratch);
        assert_eq!(
            pairing(&sums.concat(), &values.concat()),
            by_forward_pass(&values),
            "{adjoint:?}"
        );

        // For the adjoint of the state alone, only the state moves, and its value may be anything.
        let mut fixed = values.clone();
        fixed[1..].iter_mut().flatten().for_each(|[_, derivative]| *derivative = 0);
        let (unrelated, mut scratch) = (shape.duals(state.len()), shape.duals(adjoint.scratch()));
        sums[0].clone_from(&cotangent);
        let inputs = StepInputs { state: &unrelated, ..inputs };
        adjoint.run::<_, false>(Dual, inputs, step_adjoints(&mut sums), &mut scratch);
        assert_eq!(pairing(&sums[0], state), by_forward_pass(&fixed), "the state of {adjoint:?}");
    };
    for (letters, depth) in shapes().filter(|&shape| shape != (7, 7)) {
        let (mut shape, levels) = (Case::new(letters, depth), Levels::new(letters, depth));
        let len = shape.words.len();
        check(
            &mut shape,
            [len, letters, len, len],
            StepAdjoint::Dense { letters, depth },
            &|state, delta, tables| {
                levels.weighted_step(Dual, state, delta, tables, &mut levels.scratch(Dual, false));
            },
        );
    }
    let list = [vec![1, 0, 0, 0], vec![2, 1], vec![0, 2, 1, 2, 2]];
    let words = Words::listed(crate::Shape { dim: 2, depth: 5, time_letter: true }, &list).unwrap();
    let (loops, tracked) = (ListedLoops::new(&words), words.tracked());
    let lengths = [tracked, 3, tracked, loops.subwords()];
    check(
        &mut Case::new(3, 1),
        lengths,
        StepAdjoint::Listed(loops.clone()),
        &|state, delta, StepTables { decay, weight }| {
            loops.letter_step(
                Dual,
                state,
                delta,
                decay,
                weight,
                &mut vec![[0; 2]; loops.scratch()],
            );
        },
    );
}

#[test]
fn a_blocks_adjoint_is_the_transpose_of_its_derivative() {
    for (letters, depth) in shapes().filter(|&shape| shape != (7, 7)) {
        let mut shape = Case::new(letters, depth);
        let len = shape.words.len();
        for plan in [BlockPlan::equal(letters, depth)]
            .into_iter()
            .chain(BlockPlan::weighted(letters, depth))
        {
            let [start, weights, cotangent] = [(); 3].map(|()| shape.duals(len));
            let blocks = [2, 1].map(|steps| shape.duals(steps * letters));
            let enter = |block: &mut BlockState<_>, increments: &[[u64; 2]]| {
                for (k, &increment) in increments.iter().enumerate() {
                    block.increments(&plan)[k % letters][k / letters] = increment;
                }
                increments.len() / letters
            };
            let (mut whole, mut backward) =
                (BlockState::new(Dual, &plan), BlockAdjoint::new(Dual, &plan));
            let (mut state, mut checkpoints) = (start.clone(), Vec::new());
            for block in [&mut whole, &mut backward.block] {
                block.set_weights(Dual, &plan, PerLane(&weights));
                block.load(&plan, &start);
            }
            for increments in &blocks {
                let steps = enter(&mut whole, increments);
                whole.advance(Dual, &plan, steps);
                enter(&mut backward.block, increments);
                backward.save(&mut checkpoints);
                backward.advance(Dual, &plan, steps);
            }
            whole.store(Dual, &plan, &mut state, PerLane(&weights));

            let (mut d_start, mut d_weights, mut sum) = (start.clone(), vec![[0; 2]; len], 0);
            backward.store_adjoint(Dual, &plan, &cotangent, PerLane(&weights), &mut d_weights);
            for (index, increments) in blocks.iter().enumerate().rev() {
                let steps = enter(&mut backward.block, increments);
                backward.advance_adjoint(
                    Dual,
                    &plan,
                    &checkpoints[index * backward.checkpoint_len()..],
                    steps,
                );
                let rows = backward.adjoint.increments(&plan);
                let adjoints: Vec<_> =
                    (0..increments.len()).map(|k| rows[k % letters][k / letters]).collect();
                sum = Modular.add(sum, pairing(&adjoints, increments));
            }
            backward.load_adjoint(Dual, &plan, &mut d_start, &mut d_weights);
            sum = Modular
                .add(sum, pairing(&[d_start, d_weights].concat(), &[start, weights].concat()));
            assert_eq!(sum, pairing(&cotangent, &state), "({letters}, {depth})");
        }
    }
}
