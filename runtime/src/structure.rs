//! All that depends on the words and not on the rates, built once and shared.

use std::sync::{Arc, OnceLock};

use crate::kernel::StepRoutine;
use crate::planner::{BlockPlan, Levels, ListedLoops, StepAdjoint};
use crate::{Error, Level, Program, Shape, Simd, Threads, Words};

/// A list runs as its [`Cover`] if that has at most this many times as many words as the list
/// tracks.
const MAX_COVER_RATIO: usize = 4;
/// Past this many letters, the rows of a block would not stay in any cache.
const MAX_LETTERS_IN_BLOCKS: usize = 4096;

/// The choices of a [`Structure`] that have a default.
#[derive(Default)]
pub struct Settings {
    /// A kernel for exactly these words; by default, the planner composes codelets.
    pub program: Option<Box<dyn Program>>,
    /// By default, the best.
    pub simd: Option<Simd>,
    /// By default, one a core.
    pub threads: Option<usize>,
}

/// Words, the code that steps them, and the SIMD level and threads that it runs on. Block plans and
/// adjoints are made when first needed.
pub struct Structure {
    words: Words,
    kernel: StepRoutine,
    is_declared: bool,
    level: Level,
    threads: Threads,
    subword_kernel: OnceLock<StepRoutine>,
    step_adjoint: OnceLock<StepAdjoint>,
    subword_step_adjoint: OnceLock<StepAdjoint>,
    equal_blocks: OnceLock<BlockPlan>,
    weighted_blocks: OnceLock<Option<BlockPlan>>,
    cover: OnceLock<Option<Cover>>,
}

/// The *cover* of a list of words: all words to its depth. Codelets need whole subtrees, so a list
/// that is a large share of its cover runs faster as that.
pub(crate) struct Cover {
    pub structure: Arc<Structure>,
    /// Where each tracked word of the list is in the dense state.
    pub tracked: Vec<usize>,
    /// The same for each word of a result.
    pub shown: Vec<usize>,
}

impl Structure {
    /// Checks the settings.
    pub fn new(words: Words, settings: Settings) -> Result<Arc<Self>, Error> {
        let level = settings.simd.map_or(Ok(Level::best()), Level::new)?;
        Ok(Self::with(words, settings.program, level, Threads::new(settings.threads)?))
    }

    fn with(
        words: Words,
        program: Option<Box<dyn Program>>,
        level: Level,
        threads: Threads,
    ) -> Arc<Self> {
        let is_declared = program.is_some();
        let kernel = match program {
            Some(program) => StepRoutine::Whole(program),
            None if words.is_dense() => {
                StepRoutine::Planned(Levels::new(words.shape().letters(), words.longest()))
            }
            None => StepRoutine::Whole(Box::new(ListedLoops::new(&words))),
        };
        Arc::new(Self {
            words,
            kernel,
            is_declared,
            level,
            threads,
            subword_kernel: OnceLock::new(),
            step_adjoint: OnceLock::new(),
            subword_step_adjoint: OnceLock::new(),
            equal_blocks: OnceLock::new(),
            weighted_blocks: OnceLock::new(),
            cover: OnceLock::new(),
        })
    }

    /// The words of the state and of results.
    pub fn words(&self) -> &Words {
        &self.words
    }

    /// The SIMD level.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The threads that do the work.
    pub fn threads(&self) -> Threads {
        self.threads
    }

    /// Which code runs, for people.
    pub fn describe(&self) -> String {
        let (letters, depth) = (self.words.shape().letters(), self.words.longest());
        match (&self.kernel, self.cover()) {
            (_, Some(cover)) => format!("{}, for a list of words", cover.structure.describe()),
            (StepRoutine::Whole(program), _) => program.describe(),
            (StepRoutine::Planned(levels), _) => format!(
                "generated kernel for {letters} letters, depth {depth}, composed of generated codelets ({})",
                levels.describe()
            ),
        }
    }

    #[inline(always)]
    pub(crate) fn kernel(&self) -> &StepRoutine {
        &self.kernel
    }

    /// The kernel whose state is all the subwords.
    pub(crate) fn subword_kernel(&self) -> &StepRoutine {
        if self.words.is_closed() {
            return &self.kernel;
        }
        let loops = || ListedLoops::on_first(&self.words, self.words.nodes().len() - 1);
        self.subword_kernel.get_or_init(|| StepRoutine::Whole(Box::new(loops())))
    }

    /// The adjoint of [`kernel`](Self::kernel).
    pub(crate) fn step_adjoint(&self) -> &StepAdjoint {
        self.step_adjoint.get_or_init(|| self.adjoint_on_first(self.words.tracked()))
    }

    /// The adjoint of [`subword_kernel`](Self::subword_kernel).
    pub(crate) fn subword_step_adjoint(&self) -> &StepAdjoint {
        self.subword_step_adjoint
            .get_or_init(|| self.adjoint_on_first(self.words.nodes().len() - 1))
    }

    /// The adjoint of the step whose state is the first `count` subwords.
    fn adjoint_on_first(&self, count: usize) -> StepAdjoint {
        let words = &self.words;
        match words.is_dense() {
            true => StepAdjoint::Dense { letters: words.shape().letters(), depth: words.longest() },
            false => StepAdjoint::Listed(ListedLoops::on_first(words, count)),
        }
    }

    /// The plan of a block, for `equal` rates or any, if these words have one.
    pub(crate) fn block_plan(&self, equal: bool) -> Option<&BlockPlan> {
        let (letters, depth) = (self.words.shape().letters(), self.words.longest());
        match equal {
            _ if !self.words.is_dense() || letters > MAX_LETTERS_IN_BLOCKS => None,
            true => Some(self.equal_blocks.get_or_init(|| BlockPlan::equal(letters, depth))),
            false => {
                self.weighted_blocks.get_or_init(|| BlockPlan::weighted(letters, depth)).as_ref()
            }
        }
    }

    /// The dense words that serve a list, if they are few enough.
    pub(crate) fn cover(&self) -> Option<&Cover> {
        let make = || {
            let (words, positions) = (&self.words, self.words.positions()?);
            let all = Words::dense(Shape { depth: words.longest(), ..words.shape() }).ok()?;
            if self.is_declared || all.tracked() > MAX_COVER_RATIO * words.tracked() {
                return None;
            }
            // Numbers count the empty word, and are one more than places.
            let mut numbers = vec![0];
            for node in &words.nodes()[1..=words.tracked()] {
                let parent: usize = numbers[node.parent as usize];
                numbers.push(parent * words.shape().letters() + node.slot as usize + 1);
            }
            let tracked: Vec<usize> = numbers[1..].iter().map(|number| number - 1).collect();
            let shown = positions.iter().map(|&position| tracked[position]).collect();
            Some(Cover {
                structure: Self::with(all, None, self.level, self.threads),
                tracked,
                shown,
            })
        };
        self.cover.get_or_init(make).as_ref()
    }
}
