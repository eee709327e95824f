//! The search's passes over the whole dataset: one fits the members' coefficients, and one scores them
//! on the held-out rows.

use efmsig_runtime::Threads;
use efmsig_transform::internal::{Feed, NewError, SignatureRow};
use efmsig_transform::{Error, Result};

use super::baseline::Baseline;
use crate::data::{DataRow, Dataset, Target};
use crate::ensemble::{Input, Member, Prediction, combine};
use crate::parallel::try_map;
use crate::solvers::{NormalEquations, RidgeSolution, RunningScore, Score};
use crate::statistics::{ValueRange, is_in_subsample};
use crate::tuning::prediction_range;

/// Rows go to the members in blocks that have about this many steps of inputs.
const BLOCK_STEPS: usize = 1 << 17;
/// The most examples that coefficients are fitted on.
const MOST_EXAMPLES: f64 = 200_000.0;
/// The most values in the signatures of all series and members together.
const STATE_LIMIT: usize = 1 << 26;

/// Takes members along the rows of a dataset, each on a thread of its own.
pub(super) struct MemberPasses<'a> {
    pub dataset: Dataset<'a>,
    /// What the members' letters are made of.
    pub inputs: &'a [Input],
    /// The number of series.
    pub series: usize,
    pub threads: Threads,
}

/// Both are `None` if no row is held out.
pub(super) struct HeldOutScores {
    pub model: Option<Score>,
    pub baseline: Option<Score>,
}

impl MemberPasses<'_> {
    /// Gives each member its coefficients, under its words' `penalties`, and the bounds of its words
    /// and predictions. The dataset has so many training `targets`.
    pub fn refit(
        &mut self,
        members: &mut [Member],
        penalties: &[Vec<f64>],
        targets: usize,
    ) -> Result<()> {
        let (split, share) = (self.dataset.split, MOST_EXAMPLES / targets as f64);
        let mut runs = self.begin(members, |member| TrainingSums::new(member, share))?;
        self.run(
            &mut runs,
            split.held_out_start,
            &mut |row| split.training_target(row),
            &mut |_| (),
        )?;
        let sums: Vec<TrainingSums> = runs.into_iter().map(|run| run.collector).collect();
        let mut all = members.iter_mut().zip(sums).zip(penalties);
        all.try_for_each(|((member, sums), penalties)| sums.solve(member, penalties))
    }

    /// Scores the members together, and the `baseline`, on the held-out rows.
    pub fn score(&mut self, members: &[Member], baseline: &Baseline) -> Result<HeldOutScores> {
        let split = self.dataset.split;
        let (mut of_model, mut of_baseline) = (RunningScore::default(), RunningScore::default());
        let mut select = |row: &DataRow| {
            let target = split.held_out_target(row)?;
            of_baseline.add(target.value, baseline.predict(row, target));
            Some(target)
        };
        let mut after_block = |runs: &mut [MemberRun<'_, BlockPredictions>]| {
            for (index, target) in runs[0].collector.targets.iter().enumerate() {
                let predictions = runs.iter().map(|run| run.collector.predictions[index]);
                of_model.add(*target, combine(members, predictions).value);
            }
            runs.iter_mut().for_each(|run| run.collector = BlockPredictions::default());
        };
        if split.held_out_start.is_finite() {
            let mut runs = self.begin(members, |_| BlockPredictions::default())?;
            self.run(&mut runs, f64::INFINITY, &mut select, &mut after_block)?;
        }
        Ok(HeldOutScores { model: of_model.score(), baseline: of_baseline.score() })
    }

    fn begin<'m, C>(
        &self,
        members: &'m [Member],
        collector: impl Fn(&Member) -> C,
    ) -> Result<Vec<MemberRun<'m, C>>> {
        let series = self.series;
        let values = series.saturating_mul(members.iter().map(|one| one.transform.len()).sum());
        if values > STATE_LIMIT {
            return Err(Error::input(format!(
                "{series} series need {values} values, past the limit of {STATE_LIMIT}; fit on fewer of them"
            )));
        }
        let begin = |member: &'m Member| {
            let feed = Feed::new(&member.transform, &member.channels(self.inputs))?;
            Ok(MemberRun { member, feed, collector: collector(member) })
        };
        members.iter().map(begin).collect()
    }

    /// Makes one pass over the rows before the time `until`. Each collector gets those for which
    /// `select` gives a target. `after_block` is called whenever all have had the same rows.
    fn run<'m, C: Collector>(
        &mut self,
        runs: &mut [MemberRun<'m, C>],
        until: f64,
        select: &mut dyn FnMut(&DataRow) -> Option<Target>,
        after_block: &mut dyn FnMut(&mut [MemberRun<'m, C>]),
    ) -> Result<()> {
        let (inputs, threads) = (self.inputs, self.threads);
        let mut flush = |block: &mut RowBlock| {
            try_map(threads, runs.iter_mut(), |run| {
                let MemberRun { member, feed, collector } = run;
                block.feed_to(member, inputs, feed, collector)
            })?;
            after_block(runs);
            block.rows.clear();
            block.steps.clear();
            Ok(())
        };
        let mut block = RowBlock::default();
        self.dataset.for_each_row(&mut |row| {
            if row.time >= until {
                return Ok(());
            }
            let date = row.date.unwrap_or(f64::NAN);
            block.rows.push(BlockRow { series: row.series, dt: row.dt, target: select(row) });
            let steps = |input: &Input| input.of_row(row.dt, date, &row.known, &row.values);
            block.steps.extend(inputs.iter().map(steps));
            if block.steps.len() >= BLOCK_STEPS { flush(&mut block) } else { Ok(()) }
        })?;
        flush(&mut block)
    }
}

/// What a pass does with one member's signature at each row that has a target.
trait Collector: Send {
    fn add(&mut self, member: &Member, target: Target, signature: &[f64]);
}

/// One member on its way through a pass.
struct MemberRun<'a, C> {
    member: &'a Member,
    feed: Feed<Target>,
    collector: C,
}

/// Rows that wait for the members.
#[derive(Default)]
struct RowBlock {
    rows: Vec<BlockRow>,
    /// For each row, the steps of every input.
    steps: Vec<[f64; 2]>,
}

struct BlockRow {
    series: usize,
    dt: f64,
    target: Option<Target>,
}

impl RowBlock {
    fn feed_to(
        &self,
        member: &Member,
        inputs: &[Input],
        feed: &mut Feed<Target>,
        collector: &mut dyn Collector,
    ) -> Result<()> {
        let mut collect = |target, signature: SignatureRow<'_>| {
            collector.add(member, target, signature.values);
            Ok::<_, Error>(())
        };
        let mut own_steps = Vec::new();
        for (row, steps) in self.rows.iter().zip(self.steps.chunks(inputs.len())) {
            member.pick(inputs, steps, &mut own_steps);
            feed.push(row.series, row.dt, &own_steps, row.target)?;
            feed.drain(&mut collect)?;
        }
        feed.finish()?;
        feed.drain(&mut collect)
    }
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
}

impl Collector for TrainingSums {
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

/// A member's predictions in the present block.
#[derive(Default)]
struct BlockPredictions {
    targets: Vec<f64>,
    predictions: Vec<Prediction>,
}

impl Collector for BlockPredictions {
    fn add(&mut self, member: &Member, target: Target, signature: &[f64]) {
        self.targets.push(target.value);
        self.predictions.push(member.predict(signature, target.last_known));
    }
}
