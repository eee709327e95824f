//! The plans of many shapes, run modulo a prime and compared with Chen's identity word by word.
//!
//! Both sides are polynomials in the inputs, so agreement at random values leaves a chance below
//! 2^-50 that they differ. The shapes reach every codelet.

use std::collections::BTreeSet;

use super::sweeps::Codelet;
use super::{Block, Levels, Sweeps};
use crate::codelets::sweeps::{BRANCH_SIZES, SIBLINGS_SIZES, SUBTREE_SIZES, TILE_SIZES};
use crate::{Arith, PerLane};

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

fn shapes() -> impl Iterator<Item = (usize, usize)> {
    let all = (1..=13usize).flat_map(|letters| (1..=15).map(move |depth| (letters, depth)));
    let small = all.filter(|&(letters, depth)| letters.pow(depth as u32) <= 1 << 15);
    small.chain([(1, 64), (7, 7), (65, 2), (513, 1)])
}

struct Shape {
    letters: usize,
    words: Vec<Vec<usize>>,
    seed: u64,
}

impl Shape {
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
        let (mut shape, levels) = (Shape::new(letters, depth), Levels::new(letters, depth));
        let [old, decay, weight] = [(); 3].map(|()| shape.draw(shape.words.len()));
        let delta = shape.draw(letters);
        let faded = |decay: &dyn Fn(usize) -> u64| -> Vec<u64> {
            old.iter().enumerate().map(|(word, &value)| Modular.mul(value, decay(word))).collect()
        };

        let (mut state, tables) = (old.clone(), [PerLane(&decay), PerLane(&weight)]);
        levels.weighted_step(
            Modular,
            &mut state,
            &delta,
            tables,
            &mut levels.scratch(Modular, false),
        );
        let expected = shape.product(&faded(&|word| decay[word]), &shape.scaled(&weight, &delta));
        assert!(state == expected, "a rate a letter at ({letters}, {depth})");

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
        let mut shape = Shape::new(letters, depth);
        let any = [vec![1; letters], shape.draw(shape.words.len() - letters)].concat();
        let equal =
            (Sweeps::equal(letters, depth), shape.exponential(), shape.draw(1).repeat(letters));
        let weighted =
            Sweeps::weighted(letters, depth).map(|plan| (plan, any, shape.draw(letters)));
        for (plan, weights, fades) in [equal].into_iter().chain(weighted) {
            let (mut block, mut state) =
                (Block::new(Modular, &plan), shape.draw(shape.words.len()));
            let mut expected = state.clone();
            block.weigh(Modular, &plan, PerLane(&weights));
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
