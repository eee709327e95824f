//! The pass over the whole dataset that fits the members' coefficients.

use efmsig_runtime::Threads;
use efmsig_transform::Result;

use super::assembly::Unfitted;
use super::signatures::SignatureBlocks;
use crate::data::{Dataset, Target};
use crate::ensemble::{Member, share_signatures};
use crate::solvers::{NormalEquations, RidgeSolution};
use crate::statistics::{ValueRange, is_in_subsample};
use crate::tuning::{KeptRows, prediction_range};

/// The most examples that coefficients are fitted on, over all horizons. Each may have the fewest.
const MOST_EXAMPLES: f64 = 200_000.0;
const FEWEST_EXAMPLES: f64 = 16_000.0;
/// The most values in the Gram matrices of one pass.
const MOST_GRAM_VALUES: usize = 1 << 25;

/// Gives each member its coefficients, and the bounds of its words and predictions. The dataset has so
/// many `series`, and `kept` was read from it.
pub(super) fn refit(
    dataset: &mut Dataset<'_>,
    kept: &KeptRows,
    series: usize,
    threads: Threads,
    unfitted: &mut Unfitted,
) -> Result<()> {
    let Unfitted { inputs, members, penalties } = unfitted;
    let (split, horizons) = (dataset.split, dataset.horizons());
    let share = (MOST_EXAMPLES / horizons as f64).max(FEWEST_EXAMPLES) / kept.all_targets as f64;
    let largest = members.iter().map(|member| NormalEquations::size(member.transform.len())).max();
    let at_once = (MOST_GRAM_VALUES / largest.unwrap_or(1)).max(1);
    for (members, penalties) in members.chunks_mut(at_once).zip(penalties.chunks(at_once)) {
        share_signatures(members);
        let begin = |member: &Member| Some(TrainingSums::new(member, share));
        let mut blocks = SignatureBlocks::new(inputs, members, series, threads, &begin)?;
        let collect = |sums: &mut Option<TrainingSums>,
                       member: &Member,
                       targets: &Vec<Option<Target>>,
                       signature: &[f64]| {
            if let (Some(sums), Some(target)) = (sums, targets[member.horizon]) {
                sums.add(member, target, signature);
            }
        };
        let mut steps = Vec::new();
        dataset.for_each_row(&mut |row| {
            if split.is_held_out(row) {
                return Ok(());
            }
            let dt = kept.lead_in.filter(|_| row.is_first).unwrap_or(row.dt);
            let date = row.date.unwrap_or(f64::NAN);
            steps.clear();
            steps
                .extend(inputs.iter().map(|input| input.of_row(dt, date, &row.known, &row.values)));
            let targets = (0..horizons).map(|horizon| split.training_target(row, horizon));
            let tag = targets.clone().any(|target| target.is_some()).then(|| targets.collect());
            if blocks.push(row, dt, &steps, tag) {
                blocks.flush(&collect).map(drop)
            } else {
                Ok(())
            }
        })?;
        blocks.flush(&collect)?;
        let sums: Vec<_> =
            (0..members.len()).filter_map(|own| blocks.collector(own).take()).collect();
        let mut all = members.iter_mut().zip(sums).zip(penalties);
        all.try_for_each(|((member, sums), penalties)| sums.solve(member, penalties))?;
    }
    Ok(())
}

/// What a member's coefficients are solved from, and the ranges that it was fitted on.
struct TrainingSums {
    equations: NormalEquations,
    /// The share of the examples that go into `equations`. All count for the ranges.
    share: f64,
    seen: f64,
    /// The largest size of each word.
    bounds: Vec<f64>,
    targets: ValueRange,
}

impl TrainingSums {
    fn new(member: &Member, share: f64) -> Self {
        let words = member.transform.len();
        let (equations, bounds) = (NormalEquations::new(words), vec![0.0; words]);
        Self { equations, share, seen: 0.0, bounds, targets: ValueRange::EMPTY }
    }

    fn solve(self, member: &mut Member, penalties: &[f64]) -> Result<()> {
        let RidgeSolution { linear, is_constant } = self.equations.solve(penalties)?;
        (member.intercept, member.coefficients) = (linear.intercept, linear.coefficients);
        let bounds = self.bounds.into_iter().zip(is_constant);
        member.bounds =
            bounds.map(|(bound, is_constant)| if is_constant { 0.0 } else { bound }).collect();
        let ValueRange { low, high } = prediction_range(self.targets);
        member.range = [low, high];
        Ok(())
    }

    fn add(&mut self, member: &Member, target: Target, signature: &[f64]) {
        for (bound, value) in self.bounds.iter_mut().zip(signature) {
            *bound = bound.max(value.abs());
        }
        self.targets = self.targets.including(target.value - member.link.base(target.last_known));
        if is_in_subsample(self.seen, self.share) {
            self.equations.push(signature, member.link.apply(target.value, target.last_known));
        }
        self.seen += 1.0;
    }
}
