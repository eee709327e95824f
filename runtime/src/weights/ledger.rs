//! The tables of steps that go back, and the sums of their adjoints.
//!
//! To go back through the tables of a duration costs as much as many steps. So where durations
//! recur, the adjoints are summed for each, and go back once.

use super::cache::{Cache, distinct};
use super::slopes::{Slopes, TableAdjoints};
use crate::lanes::zeros;
use crate::{Lanes, Plan};

/// The most durations whose sums wait.
const ACCOUNTS: usize = 8;

/// Every method takes the plan that the ledger was made for.
pub(crate) struct Ledger<V> {
    pub slopes: Slopes<V>,
    /// What the steps since the tables were opened have added.
    pub open: TableAdjoints<V>,
    /// The adjoint of each rate, in each lane.
    pub rates: Vec<V>,
    /// The duration of the tables, and whether they came from the cache.
    loaded: Option<(V, bool)>,
    accounts: Vec<(f64, TableAdjoints<V>)>,
}

impl<V: bytemuck::Pod> Ledger<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan) -> Self {
        Self {
            slopes: Slopes::new(lanes, plan),
            open: TableAdjoints::new(plan),
            rates: zeros(plan.rates().len()),
            loaded: None,
            accounts: Vec::new(),
        }
    }

    /// Whether the tables are those of `duration`, and `recur` as then.
    #[inline(always)]
    pub fn has(&self, duration: V, recur: bool) -> bool {
        let bits = bytemuck::bytes_of::<V>;
        self.loaded.is_some_and(|loaded| bits(&loaded.0) == bits(&duration) && loaded.1 == recur)
    }

    /// Opens the tables of `duration`. They come from the `cache` if durations recur.
    #[inline(always)]
    pub fn load<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: V,
        cache: Option<&mut Cache>,
    ) {
        self.loaded = Some((duration, cache.is_some()));
        match cache {
            Some(cache) => self.slopes.segment.blend(lanes, plan, duration, cache),
            None => self.slopes.fill(lanes, plan, duration),
        }
    }

    /// Books the open adjoints. Returns that of the duration, unless it recurs.
    #[inline(never)]
    pub fn settle<L: Lanes<V = V>>(&mut self, lanes: L, plan: &Plan) -> V {
        let Some((durations, true)) = self.loaded else {
            return self.slopes.contract(lanes, plan, &mut self.open, &mut self.rates);
        };
        for (duration, mask) in distinct::<L>(&durations) {
            let known = self.accounts.iter().position(|account| account.0 == duration);
            let account = known.unwrap_or_else(|| {
                self.close(lanes, plan, ACCOUNTS - 1);
                self.accounts.push((duration, TableAdjoints::new(plan)));
                self.accounts.len() - 1
            });
            let (sums, open) = (&mut self.accounts[account].1, &self.open);
            lanes.run(
                #[inline(always)]
                move || {
                    for (sums, terms) in
                        [(&mut sums.decays, &open.decays), (&mut sums.weights, &open.weights)]
                    {
                        for (sum, &term) in sums.iter_mut().zip(terms) {
                            *sum = lanes.fma(term, mask, *sum);
                        }
                    }
                },
            );
        }
        self.open.clear();
        V::zeroed()
    }

    /// Takes the oldest accounts back to the rates, until only so many are `left`.
    #[inline(never)]
    pub fn close<L: Lanes<V = V>>(&mut self, lanes: L, plan: &Plan, left: usize) {
        let due = self.accounts.len().saturating_sub(left);
        for (duration, mut sums) in self.accounts.drain(..due) {
            self.loaded = None;
            self.slopes.fill(lanes, plan, lanes.splat(duration));
            self.slopes.contract(lanes, plan, &mut sums, &mut self.rates);
        }
    }
}
