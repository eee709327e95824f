//! One signature, advanced a segment at a time.

use std::sync::Arc;

use crate::error::first_not_finite;
use crate::lanes::WithOneLane;
use crate::weights::Cache;
use crate::{Error, Lanes, Plan};

/// Subnormal values are set to zero once in this many pushes.
const FLUSH_PERIOD: u32 = 64;

/// The signature of a path so far. It allocates when it is made, and never after.
#[derive(Clone)]
pub struct State {
    plan: Arc<Plan>,
    values: Vec<f64>,
    /// The listed words, if there is a list.
    shown: Vec<f64>,
    backup: Vec<f64>,
    delta: Vec<f64>,
    scratch: Vec<f64>,
    cache: Cache,
    /// Invariant: `|S^v| ≤ bound^|v|`. A step adds the size of its increment.
    bound: f64,
    /// While `bound` stays below this, no step can overflow, and none needs a backup.
    safe_bound: f64,
    pushes: u32,
}

impl State {
    /// The start state of `plan`.
    pub fn new(plan: Arc<Plan>) -> Self {
        let words = plan.words();
        let mut state = Self {
            values: plan.start(),
            shown: vec![0.0; words.positions().map_or(0, <[usize]>::len)],
            backup: vec![0.0; words.tracked()],
            delta: vec![0.0; plan.rates().len()],
            scratch: vec![0.0; plan.program().scratch_len()],
            cache: Cache::reserved(&plan),
            bound: 0.0,
            safe_bound: (960.0 / words.longest() as f64).exp2(),
            pushes: 0,
            plan,
        };
        state.measure();
        state.refresh();
        state
    }

    /// What the state was made from.
    pub fn plan(&self) -> &Arc<Plan> {
        &self.plan
    }

    /// The coefficients of all tracked words.
    #[inline]
    pub fn tracked(&self) -> &[f64] {
        &self.values
    }

    /// The coefficients of the words of a result.
    #[inline]
    pub fn shown(&self) -> &[f64] {
        if self.shown.is_empty() { &self.values } else { &self.shown }
    }

    /// Replaces the coefficients of all tracked words.
    pub fn restore(&mut self, values: &[f64]) -> Result<(), Error> {
        Error::check_values("the state", self.values.len(), values)?;
        self.values.copy_from_slice(values);
        self.measure();
        self.refresh();
        Ok(())
    }

    /// Appends a linear segment. After an error the state is as it was.
    pub fn push(&mut self, duration: f64, increments: &[f64]) -> Result<(), Error> {
        struct Push<'a>(&'a mut State, f64, &'a [f64]);
        impl WithOneLane for Push<'_> {
            type Output = Result<(), Error>;
            #[inline(always)]
            fn with<L: Lanes<V = f64>>(self, lane: L) -> Self::Output {
                self.0.push_on(lane, self.1, self.2)
            }
        }
        Error::check_length("the increment", self.plan.words().shape().dim, increments.len())?;
        Error::check_duration("the time step", duration)?;
        self.plan.level().dispatch_one(Push(self, duration, increments))
    }

    fn push_on<L: Lanes<V = f64>>(
        &mut self,
        lane: L,
        duration: f64,
        increments: &[f64],
    ) -> Result<(), Error> {
        let plan = &*self.plan;
        let segment = self.cache.get(lane, plan, duration);
        let (time, channels) = self.delta.split_at_mut(plan.rates().len() - increments.len());
        // With equal rates one gain serves all letters.
        let (mut gains, mut bound) = (segment.gains.iter(), self.bound);
        let first_gain = segment.gains[0];
        let mut scale = |delta: &mut f64, increment: f64| {
            *delta = increment * gains.next().unwrap_or(&first_gain);
            bound += delta.abs();
        };
        time.iter_mut().for_each(|delta| scale(delta, duration));
        channels.iter_mut().zip(increments).for_each(|(delta, &increment)| scale(delta, increment));

        // False for NaN too, so the common path checks the increments for free.
        let safe = bound <= self.safe_bound;
        if !safe {
            if let Some(index) = first_not_finite(increments) {
                return Err(Error::Increment { channel: index + 1, value: increments[index] });
            }
            self.backup.copy_from_slice(&self.values);
        }
        let steps = L::steps(plan.program());
        match plan.equal_rate() {
            Some(_) => steps.equal(
                lane,
                &mut self.values,
                &self.delta,
                &segment.decays[1..],
                &mut self.scratch,
            ),
            None => steps.per_lane(
                lane,
                &mut self.values,
                &self.delta,
                segment.tables(),
                &mut self.scratch,
            ),
        }
        if safe {
            self.bound = bound;
        } else if first_not_finite(&self.values).is_some() {
            self.values.copy_from_slice(&self.backup);
            return Err(Error::Overflow);
        } else {
            self.measure();
        }

        self.pushes = (self.pushes + 1) % FLUSH_PERIOD;
        if self.pushes == 0 {
            self.values.iter_mut().for_each(|value| *value = lane.flush(*value));
        }
        self.refresh();
        Ok(())
    }

    /// Sets `bound` from the values.
    fn measure(&mut self) {
        let words = self.plan.words();
        let root = |length: usize| {
            let largest = self.values[words.level(length)]
                .iter()
                .fold(0.0, |most, value| value.abs().max(most));
            if largest == 0.0 { 0.0 } else { largest.powf(1.0 / length as f64) }
        };
        self.bound = (1..=words.longest()).map(root).fold(0.0, f64::max);
    }

    #[inline]
    fn refresh(&mut self) {
        if !self.shown.is_empty() {
            self.plan.words().show(&self.values, &mut self.shown);
        }
    }
}
