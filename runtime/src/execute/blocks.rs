//! The value at the end of some paths, a block of steps at a time.
//!
//! Fading commutes with Chen's product. So if the state and each step's increments are faded to the
//! block's end, the steps themselves have no decay.
//!
//! Fading the state is a pass over all words, so it is put off, and its factor stays *pending*,
//! until that is below 1/2 for some letter. Meanwhile new increments are divided by the pending
//! factor, so nothing grows by more than 2 for each letter.

use super::step_buffer::{StepBuffer, even_step};
use super::stepper::Stepper;
use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::kernel::StepRoutine;
use crate::lanes::largest;
use crate::planner::{BlockPlan, BlockState};
use crate::weights::{EvenGrid, Fade, GridLetter};
use crate::{BLOCK, Lanes, Program, Shared};

/// In a shorter block, calls of codelets cost more than registers save.
pub(super) const FEWEST_STEPS: usize = 6;
/// A block ends before a word in it can fade by more than `exp(−500)`. Products that are smaller
/// come near the subnormal numbers, which are slow.
const MOST_FADING: f64 = 500.0;

/// The work space of blocks, made when first needed.
pub(super) struct Blocks<V> {
    block: Option<BlockState<V>>,
    grid: Option<EvenGrid>,
    /// The increments as a whole kernel takes them: a row per step.
    deltas: Vec<V>,
}

/// What takes a state through a block.
enum Route<'a, V> {
    Planned(&'a BlockPlan, &'a mut BlockState<V>),
    Whole(&'a dyn Program, &'a mut [V]),
}

/// Where the steps of the blocks come from.
struct BlockReader<'a, V> {
    paths: &'a [CheckedPath<'a>],
    /// The most steps in a block.
    most: usize,
    buffer: &'a mut StepBuffer<V>,
}

impl<V: bytemuck::Pod> Blocks<V> {
    pub fn new() -> Self {
        Self { block: None, grid: None, deltas: Vec::new() }
    }

    /// Advances the stepper's states to the end of `paths`, and tells whether blocks could do so.
    pub fn advance<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        paths: &[CheckedPath<'_>],
        buffer: &mut StepBuffer<V>,
        stepper: &mut Stepper<V>,
    ) -> bool {
        let (even, equal, structure) =
            (even_step(paths), dynamics.equal_rate(), dynamics.structure());
        let most = most_steps(dynamics, even, buffer.capacity);
        let is_worthwhile = most.min(paths[0].steps) >= FEWEST_STEPS;
        let whole = match structure.kernel() {
            StepRoutine::Whole(program) if equal.is_some() => Some(&**program),
            _ => None,
        };
        // A small block plan is made however short the first path is, so that later calls allocate
        // alike.
        let wants_plan = whole.is_none()
            && equal.or(even).is_some()
            && (is_worthwhile || dynamics.words().is_small());
        let block_plan = wants_plan.then(|| structure.block_plan(equal.is_some())).flatten();
        let mut route = match (whole, block_plan) {
            (Some(program), _) if is_worthwhile => {
                self.deltas.resize(buffer.capacity * dynamics.rates().len(), V::zeroed());
                Route::Whole(program, &mut self.deltas)
            }
            (_, Some(block_plan)) if is_worthwhile => Route::Planned(
                block_plan,
                self.block.get_or_insert_with(|| BlockState::new(lanes, block_plan)),
            ),
            _ => return false,
        };
        let grid = even.map(|step| {
            self.grid.take_if(|grid| grid.step != step);
            &*self.grid.get_or_insert_with(|| {
                let grid =
                    EvenGrid::new(dynamics, step, stepper.cache.get(lanes.one(), dynamics, step));
                if let Route::Planned(block_plan, block) = &mut route {
                    block.set_weights(lanes, block_plan, Shared(grid.weights()));
                }
                grid
            })
        });
        let reader = BlockReader { paths, most, buffer };
        match (equal, route, grid) {
            (None, Route::Planned(block_plan, block), Some(grid)) => {
                on_an_even_grid(lanes, block_plan, block, grid, reader, &mut stepper.state);
            }
            (_, route, _) => at_equal_rates(lanes, dynamics, route, grid, reader, stepper),
        }
        true
    }
}

/// The most steps in a block, if each lasts `even`.
pub(super) fn most_steps(dynamics: &Dynamics, even: Option<f64>, capacity: usize) -> usize {
    let fading = dynamics.fastest_rate() * even.unwrap_or(0.0) * dynamics.words().longest() as f64;
    ((MOST_FADING / fading) as usize).min(capacity)
}

/// With equal rates, the signature is the classical one of faded increments.
fn at_equal_rates<L: Lanes>(
    lanes: L,
    dynamics: &Dynamics,
    mut route: Route<'_, L::V>,
    grid: Option<&EvenGrid>,
    BlockReader { paths, most, buffer }: BlockReader<'_, L::V>,
    stepper: &mut Stepper<L::V>,
) {
    let (rate, steps, letters) = (dynamics.rates()[0], paths[0].steps, dynamics.rates().len());
    let Stepper { state, scratch, .. } = stepper;
    lanes.run(
        #[inline(always)]
        move || {
            if let Route::Planned(block_plan, block) = &mut route {
                block.load(block_plan, state);
            }
            let one = lanes.splat(1.0);
            // Each step's gain, faded to the end of the block.
            let (mut scales, mut pending, mut from) = ([one; BLOCK], one, 0);
            while from < steps && !buffer.cancel.is_requested() {
                buffer.load(lanes, paths, from, most);
                let len = buffer.len.min(BLOCK);
                from += len;
                let decay = match grid {
                    Some(grid) => {
                        let GridLetter { gain, decays } = &grid.letters[0];
                        for (scale, decay) in scales.iter_mut().zip(decays[..len].iter().rev()) {
                            *scale = lanes.splat(gain * decay);
                        }
                        lanes.splat(decays[len])
                    }
                    None => fade_steps(lanes, rate, &buffer.durations[..len], &mut scales),
                };
                pending = lanes.mul(pending, decay);
                if from == steps || L::lanes_of(&pending).iter().any(|&pending| pending < 0.5) {
                    let decay = std::mem::replace(&mut pending, one);
                    match &mut route {
                        Route::Planned(block_plan, block) => block.fade(
                            lanes,
                            block_plan,
                            |_| decay,
                            #[inline(always)]
                            |value| lanes.flush(value),
                        ),
                        Route::Whole(..) => fade_levels(lanes, dynamics, state, decay),
                    }
                }
                let common = lanes.div(one, pending);
                for scale in &mut scales[..len] {
                    *scale = lanes.mul(*scale, common);
                }
                match &mut route {
                    Route::Planned(block_plan, block) => {
                        for (slot, row) in block.increments(block_plan).iter_mut().enumerate() {
                            buffer.letter(
                                letters,
                                slot,
                                #[inline(always)]
                                |step, increment| row[step] = lanes.mul(increment, scales[step]),
                            );
                        }
                        block.advance(lanes, block_plan, len);
                    }
                    Route::Whole(program, deltas) => {
                        for slot in 0..letters {
                            buffer.letter(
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
            if let Route::Planned(block_plan, block) = &route {
                block.store(lanes, block_plan, state, Shared(&[]));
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
fn fade_levels<L: Lanes>(lanes: L, dynamics: &Dynamics, state: &mut [L::V], decay: L::V) {
    let mut power = decay;
    for length in 1..=dynamics.words().longest() {
        for value in &mut state[dynamics.words().level(length)] {
            *value = lanes.flush(lanes.mul(*value, power));
        }
        power = lanes.mul(power, decay);
    }
}

/// With per-letter rates, blocks need all their steps to have the same weights.
fn on_an_even_grid<L: Lanes>(
    lanes: L,
    block_plan: &BlockPlan,
    block: &mut BlockState<L::V>,
    grid: &EvenGrid,
    BlockReader { paths, most, buffer }: BlockReader<'_, L::V>,
    state: &mut [L::V],
) {
    let (steps, letters) = (paths[0].steps, grid.letters.len());
    let mut pending = vec![1.0; letters];
    lanes.run(
        #[inline(always)]
        move || {
            block.load(block_plan, state);
            let mut from = 0;
            while from < steps && !buffer.cancel.is_requested() {
                buffer.load(lanes, paths, from, most);
                let len = buffer.len.min(BLOCK);
                from += len;
                pending
                    .iter_mut()
                    .zip(&grid.letters)
                    .for_each(|(pending, letter)| *pending *= letter.decays[len]);
                if from == steps || pending.iter().any(|&pending| pending < 0.5) {
                    block.fade(
                        lanes,
                        block_plan,
                        #[inline(always)]
                        |slot| lanes.splat(pending[slot]),
                        #[inline(always)]
                        |value| lanes.flush(value),
                    );
                    pending.fill(1.0);
                }
                for (slot, row) in block.increments(block_plan).iter_mut().enumerate() {
                    let letter = &grid.letters[slot];
                    let (gain, decays) =
                        (lanes.splat(letter.gain / pending[slot]), &letter.decays[..len]);
                    buffer.letter(
                        letters,
                        slot,
                        #[inline(always)]
                        |step, increment| {
                            let decay = lanes.splat(decays[len - 1 - step]);
                            row[step] = lanes.mul(lanes.mul(increment, gain), decay);
                        },
                    );
                }
                block.advance(lanes, block_plan, len);
            }
            block.store(lanes, block_plan, state, Shared(grid.weights()));
        },
    );
}
