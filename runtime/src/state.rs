//! One signature, advanced a segment at a time.

use std::sync::Arc;

use crate::dynamics::Dynamics;
use crate::error::first_not_finite;
use crate::execute::Stepper;
use crate::lanes::WithOneLane;
use crate::{Bound, Error, Lanes, Plan, Scalar};

/// Subnormal values are set to zero once in this many pushes.
const FLUSH_PERIOD: u32 = 64;

/// The signature of a path so far. It allocates when it is made, and never after.
#[derive(Clone)]
pub struct State {
    plan: Arc<Plan>,
    stepper: Stepper<f64>,
    /// The listed words, if there is a list.
    shown: Vec<f64>,
    backup: Vec<f64>,
    /// While it is safe, no step needs the backup.
    bound: Bound,
    pushes: u32,
}

impl State {
    /// The start state of `plan`.
    pub fn new(plan: Arc<Plan>) -> Self {
        let (words, mut stepper) = (plan.words(), Stepper::reserved(plan.dynamics()));
        stepper.state = plan.start();
        let mut state = Self {
            shown: vec![0.0; words.positions().map_or(0, <[usize]>::len)],
            backup: vec![0.0; words.tracked()],
            bound: Bound::of(words, &stepper.state),
            pushes: 0,
            stepper,
            plan,
        };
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
        &self.stepper.state
    }

    /// The coefficients of the words of a result.
    #[inline]
    pub fn shown(&self) -> &[f64] {
        if self.shown.is_empty() { &self.stepper.state } else { &self.shown }
    }

    /// Replaces the coefficients of all tracked words.
    pub fn restore(&mut self, values: &[f64]) -> Result<(), Error> {
        Error::check_values("the state", self.stepper.state.len(), values)?;
        self.stepper.state.copy_from_slice(values);
        self.bound = Bound::of(self.plan.words(), values);
        self.refresh();
        Ok(())
    }

    /// Appends a linear segment. After an error the state is as it was.
    pub fn push(&mut self, duration: f64, increments: &[f64]) -> Result<(), Error> {
        struct Push<'a> {
            stepper: &'a mut Stepper<f64>,
            dynamics: &'a Dynamics,
            duration: f64,
            increments: &'a [f64],
        }
        impl WithOneLane for Push<'_> {
            type Output = ();
            #[inline(always)]
            fn with<L: Lanes<V = f64>>(self, lane: L) {
                let Self { stepper, dynamics, duration, increments } = self;
                stepper.shared_step(lane, dynamics, duration, duration, increments);
            }
        }
        Error::check_length("the increment", self.plan.words().shape().dim, increments.len())?;
        Error::check_duration("the time step", duration)?;
        // False for NaN too, so the common path checks the increments for free.
        let bound = self.bound.after(duration, increments);
        if !bound.is_safe() {
            Error::check_increments(increments)?;
            self.backup.copy_from_slice(&self.stepper.state);
        }
        let (stepper, dynamics) = (&mut self.stepper, self.plan.dynamics());
        self.plan.level().dispatch_one(Push { stepper, dynamics, duration, increments });
        let values = &mut self.stepper.state;
        if bound.is_safe() {
            self.bound = bound;
        } else if first_not_finite(values).is_some() {
            values.copy_from_slice(&self.backup);
            return Err(Error::Overflow);
        } else {
            self.bound = Bound::of(self.plan.words(), values);
        }

        self.pushes = (self.pushes + 1) % FLUSH_PERIOD;
        if self.pushes == 0 {
            self.stepper.flush(Scalar);
        }
        self.refresh();
        Ok(())
    }

    #[inline]
    fn refresh(&mut self) {
        if !self.shown.is_empty() {
            self.plan.words().show(&self.stepper.state, &mut self.shown);
        }
    }
}
