//! The value at the end of some tracks, a block of steps at a time.
//!
//! Fading commutes with Chen's product. So if the state and each step's increments are faded to the
//! block's end, the steps themselves have no decay. The state is not even faded until it is owed a
//! factor below 1/2 for some letter. Until then new increments are divided by what is owed, so
//! nothing grows by more than 2 a letter.

use super::input::{Input, even_step};
use super::stepper::Stepper;
use crate::kernel::Kernel;
use crate::lanes::largest;
use crate::path::Track;
use crate::planner::{Block, SWEEP, Sweeps};
use crate::weights::{EvenGrid, Fade, Letter};
use crate::{BLOCK, Lanes, Plan, Program, Shared};

/// In a shorter block, calls of codelets cost more than registers save.
pub(super) const FEWEST_STEPS: usize = 6;
/// A block ends before a word in it can fade by more than `exp(−500)`. Products that are smaller
/// come near the subnormal numbers, which are slow.
const MOST_FADING: f64 = 500.0;

/// The work space of blocks, made when first needed.
pub(super) struct Blocks<V> {
    block: Option<Block<V>>,
    grid: Option<EvenGrid>,
    /// The increments as a whole kernel takes them: a row a step.
    deltas: Vec<V>,
}

const _: () = assert!(SWEEP <= BLOCK, "a whole kernel takes any block");

/// What takes a state through a block.
enum Route<'a, V> {
    Planned(&'a Sweeps, &'a mut Block<V>),
    Whole(&'a dyn Program, &'a mut [V]),
}

impl<V: bytemuck::Pod> Blocks<V> {
    pub fn new() -> Self {
        Self { block: None, grid: None, deltas: Vec::new() }
    }

    /// Advances the stepper's states to the end of `tracks`, and tells whether blocks could do so.
    pub fn advance<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        tracks: &[Track<'_>],
        input: &mut Input<V>,
        stepper: &mut Stepper<V>,
    ) -> bool {
        let (even, equal, structure) =
            (even_step(tracks), plan.weights().equal(), plan.structure());
        let most = most_steps(plan, even, input.capacity);
        let is_worthwhile = most.min(tracks[0].steps) >= FEWEST_STEPS;
        let whole = match structure.kernel() {
            Kernel::Whole(program) if equal.is_some() => Some(&**program),
            _ => None,
        };
        // A small plan is made however short the first path is, so that later calls allocate alike.
        let wants_plan = whole.is_none()
            && equal.or(even).is_some()
            && (is_worthwhile || plan.words().is_small());
        let sweeps = wants_plan.then(|| structure.sweeps(equal.is_some())).flatten();
        let mut route = match (whole, sweeps) {
            (Some(program), _) if is_worthwhile => {
                self.deltas.resize(input.capacity * plan.rates().len(), V::zeroed());
                Route::Whole(program, &mut self.deltas)
            }
            (_, Some(sweeps)) if is_worthwhile => {
                Route::Planned(sweeps, self.block.get_or_insert_with(|| Block::new(lanes, sweeps)))
            }
            _ => return false,
        };
        let grid = even.map(|step| {
            self.grid.take_if(|grid| grid.step != step);
            &*self.grid.get_or_insert_with(|| {
                let grid = EvenGrid::new(plan, step, stepper.cache.get(lanes.one(), plan, step));
                if let Route::Planned(sweeps, block) = &mut route {
                    block.weigh(lanes, sweeps, Shared(grid.weights()));
                }
                grid
            })
        });
        match (equal, route, grid) {
            (None, Route::Planned(sweeps, block), Some(grid)) => {
                on_an_even_grid(
                    lanes,
                    (sweeps, block),
                    grid,
                    tracks,
                    most,
                    input,
                    &mut stepper.state,
                );
            }
            (_, route, _) => {
                at_equal_rates(lanes, (plan, route), grid, tracks, most, input, stepper)
            }
        }
        true
    }
}

/// The most steps in a block, if each lasts `even`.
pub(super) fn most_steps(plan: &Plan, even: Option<f64>, capacity: usize) -> usize {
    let fading = plan.weights().fastest() * even.unwrap_or(0.0) * plan.words().longest() as f64;
    ((MOST_FADING / fading) as usize).min(capacity)
}

/// With equal rates, the signature is the classical one of faded increments.
fn at_equal_rates<L: Lanes>(
    lanes: L,
    (plan, mut route): (&Plan, Route<'_, L::V>),
    grid: Option<&EvenGrid>,
    tracks: &[Track<'_>],
    most: usize,
    input: &mut Input<L::V>,
    stepper: &mut Stepper<L::V>,
) {
    let (rate, steps, letters) = (plan.rates()[0], tracks[0].steps, plan.rates().len());
    let Stepper { state, scratch, .. } = stepper;
    lanes.run(
        #[inline(always)]
        move || {
            if let Route::Planned(sweeps, block) = &mut route {
                block.load(sweeps, state);
            }
            let one = lanes.splat(1.0);
            // Each step's gain, faded to the end of the block.
            let (mut scales, mut owed, mut from) = ([one; SWEEP], one, 0);
            while from < steps {
                input.load(lanes, tracks, from, most);
                let len = input.len.min(SWEEP);
                from += len;
                let decay = match grid {
                    Some(grid) => {
                        let Letter { gain, decays } = &grid.letters[0];
                        for (scale, decay) in scales.iter_mut().zip(decays[..len].iter().rev()) {
                            *scale = lanes.splat(gain * decay);
                        }
                        lanes.splat(decays[len])
                    }
                    None => fade_steps(lanes, rate, &input.durations[..len], &mut scales),
                };
                owed = lanes.mul(owed, decay);
                if from == steps || L::lanes_of(&owed).iter().any(|&owed| owed < 0.5) {
                    let decay = std::mem::replace(&mut owed, one);
                    match &mut route {
                        Route::Planned(sweeps, block) => block.fade(
                            lanes,
                            sweeps,
                            |_| decay,
                            #[inline(always)]
                            |value| lanes.flush(value),
                        ),
                        Route::Whole(..) => fade_levels(lanes, plan, state, decay),
                    }
                }
                let common = lanes.div(one, owed);
                for scale in &mut scales[..len] {
                    *scale = lanes.mul(*scale, common);
                }
                match &mut route {
                    Route::Planned(sweeps, block) => {
                        for (slot, row) in block.increments(sweeps).iter_mut().enumerate() {
                            input.letter(
                                letters,
                                slot,
                                #[inline(always)]
                                |step, increment| row[step] = lanes.mul(increment, scales[step]),
                            );
                        }
                        block.advance(lanes, sweeps, len);
                    }
                    Route::Whole(program, deltas) => {
                        for slot in 0..letters {
                            input.letter(
                                letters,
                                slot,
                                #[inline(always)]
                                |step, increment| {
                                    deltas[step * letters + slot] =
                                        lanes.mul(increment, scales[step]);
                                },
                            );
                        }
                        L::steps(*program).block(lanes, state, &deltas[..len * letters], scratch);
                    }
                }
            }
            if let Route::Planned(sweeps, block) = &route {
                block.store(lanes, sweeps, state, Shared(&[]));
            }
        },
    );
}

/// Gives each step its gain, faded to the end of the last. Returns the decay over them all.
#[inline(always)]
pub(super) fn fade_steps<L: Lanes>(
    lanes: L,
    rate: f64,
    durations: &[L::V],
    scales: &mut [L::V],
) -> L::V {
    let (longest, mut decay) = (largest::<L>(durations), lanes.splat(1.0));
    for (scale, &duration) in scales.iter_mut().zip(durations).rev() {
        let fade = Fade::new(lanes, rate, duration, longest);
        *scale = lanes.mul(lanes.flush(decay), fade.gain);
        decay = fade.apply(lanes, decay);
    }
    decay
}

/// Multiplies the words of each length `n` by `decayⁿ`.
#[inline(always)]
fn fade_levels<L: Lanes>(lanes: L, plan: &Plan, state: &mut [L::V], decay: L::V) {
    let mut power = decay;
    for length in 1..=plan.words().longest() {
        for value in &mut state[plan.words().level(length)] {
            *value = lanes.flush(lanes.mul(*value, power));
        }
        power = lanes.mul(power, decay);
    }
}

/// With a rate a letter, blocks need all their steps to have the same weights.
fn on_an_even_grid<L: Lanes>(
    lanes: L,
    (sweeps, block): (&Sweeps, &mut Block<L::V>),
    grid: &EvenGrid,
    tracks: &[Track<'_>],
    most: usize,
    input: &mut Input<L::V>,
    state: &mut [L::V],
) {
    let (steps, letters) = (tracks[0].steps, grid.letters.len());
    let mut owed = vec![1.0; letters];
    lanes.run(
        #[inline(always)]
        move || {
            block.load(sweeps, state);
            let mut from = 0;
            while from < steps {
                input.load(lanes, tracks, from, most);
                let len = input.len.min(SWEEP);
                from += len;
                owed.iter_mut()
                    .zip(&grid.letters)
                    .for_each(|(owed, letter)| *owed *= letter.decays[len]);
                if from == steps || owed.iter().any(|&owed| owed < 0.5) {
                    block.fade(
                        lanes,
                        sweeps,
                        #[inline(always)]
                        |slot| lanes.splat(owed[slot]),
                        #[inline(always)]
                        |value| lanes.flush(value),
                    );
                    owed.fill(1.0);
                }
                for (slot, row) in block.increments(sweeps).iter_mut().enumerate() {
                    let letter = &grid.letters[slot];
                    let (gain, decays) =
                        (lanes.splat(letter.gain / owed[slot]), &letter.decays[..len]);
                    input.letter(
                        letters,
                        slot,
                        #[inline(always)]
                        |step, increment| {
                            let decay = lanes.splat(decays[len - 1 - step]);
                            row[step] = lanes.mul(lanes.mul(increment, gain), decay);
                        },
                    );
                }
                block.advance(lanes, sweeps, len);
            }
            block.store(lanes, sweeps, state, Shared(grid.weights()));
        },
    );
}
