//! The plan of a block at equal rates: Horner's scheme for the classical signature.
//!
//! A word `p` with `n` levels below it hands down its *partial sums*
//! `Σ_{p=ab} S^a Δ^b / (|b| + m)!`, for `m` from 1 to `n`, in a row each. Sum number `m` is all
//! that the words `m` letters longer need of `p` and its prefixes.

use efmsig_generated::blocks::{BRANCH_SIZES, SUBTREE_SIZES};

use super::block_plan::{BlockPlan, Codelet, SIBLINGS, even_parts};
use super::monomials::Factorisation;

impl BlockPlan {
    /// The plan for `w_b = 1/|b|!`.
    pub fn equal(letters: usize, depth: usize) -> Self {
        // Each level has a spare row, and then the rows of its latest siblings.
        let mut levels = vec![depth + letters];
        (1..depth)
            .for_each(|length| levels.push(levels[length - 1] + 1 + SIBLINGS * (depth - length)));
        let mut plan = Self::default();
        (plan.constants, plan.letters, plan.rows) = (depth, letters, levels[depth - 1]);
        plan.places = vec![0; (0..depth).fold(0, |words, _| (words + 1) * letters)];
        plan.fades = (0..=depth as u32)
            .map(|length| Factorisation { smaller: length.saturating_sub(1), slot: 0 })
            .collect();
        EqualPlanner { plan: &mut plan, letters, depth, levels }.children(0, 1, 0);
        plan
    }
}

struct EqualPlanner<'a> {
    plan: &'a mut BlockPlan,
    letters: usize,
    depth: usize,
    /// The first row of each level.
    levels: Vec<usize>,
}

impl EqualPlanner<'_> {
    /// Plans the siblings of `length` from the word `first` on, and all below them. Their parent's
    /// rows start at `partial_sums`.
    fn children(&mut self, first: usize, length: usize, partial_sums: usize) {
        let (letters, delta, further) = (self.letters, self.depth, self.depth - length);
        if further == 0 {
            return self.longest(first, partial_sums..partial_sums + 1);
        }
        let subtrees = SUBTREE_SIZES.iter().filter(|sizes| sizes[1..] == [letters, further + 1]);
        if let Some(most) = subtrees.map(|sizes| sizes[0]).max() {
            for (slot, count) in even_parts(letters, most) {
                let sizes = [count, letters, further + 1].map(|size| size as u8);
                self.plan.call(Codelet::Subtree(sizes), &[partial_sums, delta + slot, delta], None);
                let (mut from, mut count) = (first + slot, count);
                for length in length..=self.depth {
                    (from..from + count).for_each(|word| hold(self.plan, word, length));
                    (from, count) = ((from + 1) * letters, count * letters);
                }
            }
            return;
        }
        let most = (1..=SIBLINGS).rfind(|&count| BRANCH_SIZES.contains(&[count, further]));
        let (spare, below) = (self.levels[length - 1], self.levels[length - 1] + 1);
        for (slot, count) in even_parts(letters, most.unwrap_or(1)) {
            let (word, roots) = (first + slot, delta + slot);
            match most {
                Some(_) => {
                    let sizes = [count as u8, further as u8];
                    self.plan.call(Codelet::Branch(sizes), &[partial_sums, roots], Some(below));
                }
                None => self.plan.call(
                    Codelet::Siblings([1, 1, 1]),
                    &[0, roots, partial_sums],
                    Some(spare),
                ),
            }
            (word..word + count).for_each(|word| hold(self.plan, word, length));
            if most.is_none() {
                let hand_down = Codelet::Rows { count: further as u32, products: 2 };
                self.plan.call(hand_down, &[partial_sums + 1, roots, spare], Some(below));
            }
            if further == 1 {
                self.longest((word + 1) * letters, below..below + count);
            } else {
                for k in 0..count {
                    self.children((word + k + 1) * letters, length + 1, below + k * further);
                }
            }
        }
    }

    /// Plans the longest words from `first` on, whose parents have the rows `partial_sums`.
    fn longest(&mut self, first: usize, partial_sums: std::ops::Range<usize>) {
        let (letters, depth) = (self.letters, self.depth);
        self.plan.tiles(partial_sums, depth..depth + letters, |plan, parent, slot| {
            hold(plan, first + parent * letters + slot, depth);
        });
    }
}

fn hold(plan: &mut BlockPlan, word: usize, length: usize) {
    plan.places[word] = plan.hold(length);
}
