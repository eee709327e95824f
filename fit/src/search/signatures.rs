//! The signatures of members along the rows of a dataset, a block at a time and each on a thread of its own.

use efmsig_runtime::Threads;
use efmsig_transform::internal::{Feed, NewError, SignatureRow};
use efmsig_transform::{Error, Result};

use crate::data::DataRow;
use crate::ensemble::{Input, Member, signature_owners};
use crate::parallel::try_map;

/// A block has about this many steps of inputs, and results of members.
const BLOCK_VALUES: usize = 1 << 18;
/// The most values in the signatures of all series together.
const STATE_LIMIT: usize = 1 << 26;

/// Each member has a *collector* `C`, which is shown its signature at the rows that have a tag `T`.
pub(super) struct SignatureBlocks<'a, T, C> {
    /// What the members' letters are made of.
    inputs: &'a [Input],
    members: &'a [Member],
    threads: Threads,
    runs: Vec<SignatureRun<C>>,
    /// For each member, its place among the readers of its signature.
    places: Vec<usize>,
    /// The rows that wait: for each the steps of every input, and the tags of those that have one.
    rows: Vec<BlockRow>,
    steps: Vec<[f64; 2]>,
    tags: Vec<T>,
}

/// One signature on its way through a pass.
struct SignatureRun<C> {
    feed: Feed<usize>,
    /// The members that read it, by their places, with their collectors.
    readers: Vec<(usize, C)>,
}

struct BlockRow {
    series: usize,
    is_first: bool,
    dt: f64,
    /// Its place among the tags.
    tag: Option<usize>,
}

/// Shows a member's collector its signature at a row with this tag.
pub(super) type Collect<'a, T, C> = dyn Fn(&mut C, &Member, &T, &[f64]) + Sync + 'a;

impl<'a, T: Sync, C: Send> SignatureBlocks<'a, T, C> {
    /// For so many `series`.
    pub fn new(
        inputs: &'a [Input],
        members: &'a [Member],
        series: usize,
        threads: Threads,
        collector: &dyn Fn(&Member) -> C,
    ) -> Result<Self> {
        let owners = signature_owners(members).into_iter().map(|owner| &members[owner]);
        let values = series.saturating_mul(owners.clone().map(|one| one.transform.len()).sum());
        if values > STATE_LIMIT {
            return Err(Error::input(format!(
                "{series} series need {values} values, past the limit of {STATE_LIMIT}; fit on fewer of them"
            )));
        }
        let begin = |owner: &Member| {
            let feed = Feed::new(&owner.transform, &owner.channels(inputs))?;
            Ok(SignatureRun { feed, readers: Vec::new() })
        };
        let (mut runs, mut places) = (owners.map(begin).collect::<Result<Vec<_>>>()?, Vec::new());
        for (index, member) in members.iter().enumerate() {
            places.push(runs[member.signature].readers.len());
            runs[member.signature].readers.push((index, collector(member)));
        }
        let (rows, steps, tags) = Default::default();
        Ok(Self { inputs, members, threads, runs, places, rows, steps, tags })
    }

    /// Adds a row whose inputs take these `steps` in the time `dt`. Tells whether the block is full.
    pub fn push(&mut self, row: &DataRow, dt: f64, steps: &[[f64; 2]], tag: Option<T>) -> bool {
        let place = tag.is_some().then_some(self.tags.len());
        self.rows.push(BlockRow {
            series: row.place.series,
            is_first: row.is_first,
            dt,
            tag: place,
        });
        self.steps.extend(steps);
        self.tags.extend(tag);
        self.steps.len() + self.tags.len() * self.members.len() / 4 >= BLOCK_VALUES
    }

    /// Takes all signatures through the rows that wait, and returns their tags.
    pub fn flush(&mut self, collect: &Collect<'_, T, C>) -> Result<Vec<T>> {
        let Self { inputs, members, rows, steps, tags, .. } = self;
        try_map(self.threads, self.runs.iter_mut(), |SignatureRun { feed, readers }| {
            let owner = &members[readers[0].0];
            feed_block(owner, inputs, rows, steps, feed, &mut |tag, signature| {
                for (member, collector) in readers.iter_mut() {
                    collect(collector, &members[*member], &tags[tag], signature);
                }
            })
        })?;
        rows.clear();
        steps.clear();
        Ok(std::mem::take(tags))
    }

    pub fn collector(&mut self, member: usize) -> &mut C {
        &mut self.runs[self.members[member].signature].readers[self.places[member]].1
    }
}

fn feed_block(
    owner: &Member,
    inputs: &[Input],
    rows: &[BlockRow],
    steps: &[[f64; 2]],
    feed: &mut Feed<usize>,
    visit: &mut dyn FnMut(usize, &[f64]),
) -> Result<()> {
    let mut collect = |tag, signature: SignatureRow<'_>| {
        visit(tag, signature.values);
        Ok::<_, Error>(())
    };
    let mut own_steps = Vec::new();
    for (row, steps) in rows.iter().zip(steps.chunks(inputs.len())) {
        owner.pick(inputs, steps, &mut own_steps);
        if row.is_first {
            // The first push only says where the path starts.
            feed.push(row.series, 0.0, &own_steps, None)?;
        }
        feed.push(row.series, row.dt, &own_steps, row.tag)?;
        feed.drain(&mut collect)?;
    }
    feed.finish()?;
    feed.drain(&mut collect)
}
