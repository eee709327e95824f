//! The contract between a step kernel and the drivers.
//!
//! A kernel from `kernel!` is one generic [`Body`]. [`Program`] is that body compiled for every SIMD
//! level, behind a vtable, so that the drivers are compiled once and not once a shape.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use crate::lanes::{Fused, Wide};
use crate::lanes::{Scalar, zeros};
use crate::planner::Levels;
use crate::{Arith, Lanes, PerLane, Shared, Table};

/// The most steps in one call of [`Body::equal_block`].
pub const BLOCK: usize = 32;

/// Chen's identity over one segment, `S'^v = Σ_{v=ab} decay_a · S^a · Δ^b · w_b`, in three variants.
///
/// `state` holds the tracked [`Words`](crate::Words) and `delta` one increment a letter. Tables
/// leave the empty word out, as the state does. `scratch` holds anything on entry.
pub trait Body: Send + Sync + 'static {
    /// How the kernel describes itself to users.
    fn name(&self) -> String;

    /// The length of `scratch` that the steps need.
    fn scratch(&self) -> usize;

    /// Equal rates: `w_b = 1/|b|!`, and `decay[n − 1]` serves all words of length `n`.
    fn equal_step<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        scratch: &mut [A::V],
    );

    /// Up to [`BLOCK`] steps with `w_b = 1/|b|!` and no decay. `delta` has a row a step.
    fn equal_block<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    );

    /// One rate a letter: `decay` has an entry for each tracked word, `weight` for each subword.
    fn letter_step<A: Arith, T: Table<A>>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        scratch: &mut [A::V],
    );

    /// Back through [`letter_step`](Self::letter_step), if the kernel can, which it tells.
    ///
    /// It takes the old state, `delta`, `decay` and `weight`, and the adjoint of each. That of the
    /// state comes in for its new value and leaves for its old one. The others are added to.
    #[inline(always)]
    fn letter_step_back<A: Arith>(&self, _: A, _: [&[A::V]; 4], _: [&mut [A::V]; 4]) -> bool {
        false
    }
}

/// A [`Body`] compiled for the lanes `L`.
pub trait Steps<L: Lanes> {
    /// [`Body::equal_step`].
    fn equal(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    );

    /// [`Body::equal_block`].
    fn block(&self, lanes: L, state: &mut [L::V], delta: &[L::V], scratch: &mut [L::V]);

    /// [`Body::letter_step`] with the decays and weights that all lanes share, if there are several.
    fn shared(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: [&[f64]; 2],
        scratch: &mut [L::V],
    );

    /// [`Body::letter_step`] with each lane's own decays and weights.
    fn per_lane(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: [&[L::V]; 2],
        scratch: &mut [L::V],
    );

    /// [`Body::letter_step_back`], if there are several lanes.
    fn back(&self, lanes: L, values: [&[L::V]; 4], adjoints: [&mut [L::V]; 4]) -> bool;
}

impl<B: Body, L: Lanes> Steps<L> for B {
    fn equal(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    ) {
        lanes.run(
            #[inline(always)]
            move || self.equal_step(lanes, state, delta, decay, scratch),
        );
    }

    fn block(&self, lanes: L, state: &mut [L::V], delta: &[L::V], scratch: &mut [L::V]) {
        lanes.run(
            #[inline(always)]
            move || self.equal_block(lanes, state, delta, scratch),
        );
    }

    fn shared(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        [decay, weight]: [&[f64]; 2],
        scratch: &mut [L::V],
    ) {
        // One lane takes `per_lane`, which is then the same code, so that it is compiled once.
        if const { L::WIDTH > 1 } {
            lanes.run(
                #[inline(always)]
                move || {
                    self.letter_step(lanes, state, delta, Shared(decay), Shared(weight), scratch)
                },
            );
        } else {
            unreachable!("one lane shares its tables with no other");
        }
    }

    fn per_lane(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        [decay, weight]: [&[L::V]; 2],
        scratch: &mut [L::V],
    ) {
        lanes.run(
            #[inline(always)]
            move || self.letter_step(lanes, state, delta, PerLane(decay), PerLane(weight), scratch),
        );
    }

    fn back(&self, lanes: L, values: [&[L::V]; 4], adjoints: [&mut [L::V]; 4]) -> bool {
        // One lane seldom goes back, and leaving it to the codelets halves this code's build.
        if const { L::WIDTH > 1 } {
            lanes.run(
                #[inline(always)]
                move || self.letter_step_back(lanes, values, adjoints),
            )
        } else {
            false
        }
    }
}

/// Declares [`Program`] over the lanes of one architecture.
macro_rules! program {
    ($($lanes:ty),*) => {
        /// A [`Body`] compiled for every SIMD level of this architecture.
        pub trait Program: Send + Sync + Steps<Scalar> $(+ Steps<$lanes>)* {
            /// [`Body::name`].
            fn describe(&self) -> String;
            /// [`Body::scratch`].
            fn scratch_len(&self) -> usize;
        }
    };
}

#[cfg(target_arch = "x86_64")]
program!(Fused, Wide<pulp::x86::V3>, Wide<pulp::x86::V4>);
#[cfg(target_arch = "aarch64")]
program!(Fused, Wide<pulp::aarch64::Neon>);
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
program!();

impl<B: Body> Program for B {
    fn describe(&self) -> String {
        self.name()
    }

    fn scratch_len(&self) -> usize {
        self.scratch()
    }
}

/// What takes some words through one step.
pub(crate) enum Kernel {
    /// Codelets, for all words to a depth.
    Planned(Levels),
    /// What a macro declared, or the loops over a list.
    Whole(Box<dyn Program>),
}

impl Kernel {
    /// The work space of steps at `equal` rates, or of the others.
    pub fn scratch<L: Lanes>(&self, lanes: L, equal: bool) -> Vec<L::V> {
        match self {
            Self::Planned(levels) => levels.scratch(lanes, equal),
            Self::Whole(program) => zeros(program.scratch_len()),
        }
    }

    /// [`Steps::equal`].
    #[inline(never)]
    pub fn equal<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    ) {
        match self {
            Self::Planned(levels) => levels.equal_step(lanes, state, delta, decay, scratch),
            Self::Whole(program) => L::steps(&**program).equal(lanes, state, delta, decay, scratch),
        }
    }

    /// [`Steps::shared`], on any number of lanes.
    #[inline(never)]
    pub fn shared<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: [&[f64]; 2],
        scratch: &mut [L::V],
    ) {
        if const { L::WIDTH == 1 } {
            self.per_lane(lanes, state, delta, tables.map(bytemuck::cast_slice), scratch);
        } else {
            match self {
                Self::Planned(levels) => {
                    levels.weighted_step(lanes, state, delta, tables.map(Shared), scratch)
                }
                Self::Whole(program) => {
                    L::steps(&**program).shared(lanes, state, delta, tables, scratch)
                }
            }
        }
    }

    /// [`Steps::per_lane`]. With increments of 1 it is Chen's product of the faded state and the weights.
    #[inline(never)]
    pub fn per_lane<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: [&[L::V]; 2],
        scratch: &mut [L::V],
    ) {
        match self {
            Self::Planned(levels) => {
                levels.weighted_step(lanes, state, delta, tables.map(PerLane), scratch)
            }
            Self::Whole(program) => {
                L::steps(&**program).per_lane(lanes, state, delta, tables, scratch)
            }
        }
    }
}

/// The coefficients of one step duration, which the engine rounded at compile time.
#[derive(Clone, Copy, Debug)]
pub struct FoldedStep {
    /// The duration `h`.
    pub duration: f64,
    /// What each letter's increment is multiplied by. With equal rates, one for all letters.
    pub gains: &'static [f64],
    /// `exp(−λ^a h)` for each tracked word. With equal rates, for each length.
    pub decays: &'static [f64],
    /// `w_b(h)` over the gains of its letters, for each subword. With equal rates, none.
    pub weights: &'static [f64],
}
