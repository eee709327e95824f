//! All that depends on the words and not on the rates, built once and shared.

use std::sync::{Arc, OnceLock};

use crate::kernel::Kernel;
use crate::path::Track;
use crate::planner::{Levels, ListedLoops, StepBack, Sweeps};
use crate::{Error, Level, Program, Shape, Simd, Threads, Words};

/// A list is computed as all words to its depth while that makes at most this many times its own.
/// Subtrees and blocks are so much faster than single words.
const COVER: usize = 4;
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

/// Words, the code that steps them, and where that runs. Each plan is made when first needed.
pub struct Structure {
    words: Words,
    kernel: Kernel,
    is_declared: bool,
    level: Level,
    threads: Threads,
    subword_kernel: OnceLock<Kernel>,
    /// On the tracked words, and on all subwords.
    steps_back: [OnceLock<StepBack>; 2],
    equal: OnceLock<Sweeps>,
    weighted: OnceLock<Option<Sweeps>>,
    cover: OnceLock<Option<Cover>>,
}

/// All words to the depth of a list, and where the list's are among them.
pub(crate) struct Cover {
    pub structure: Arc<Structure>,
    pub tracked: Vec<usize>,
    pub shown: Vec<usize>,
}

impl Cover {
    /// The same tracks with starts on all the words, which are kept in `states`.
    pub fn widen<'a>(&self, tracks: &[Track<'a>], states: &'a mut Vec<f64>) -> Vec<Track<'a>> {
        // Neighbours that share a start share its copy.
        let (len, mut latest) = (self.structure.words().tracked(), None);
        let mut widen = |start: &[f64]| {
            if latest.replace(start.as_ptr()) != Some(start.as_ptr()) {
                let first = states.len();
                states.resize(first + len, 0.0);
                self.tracked.iter().zip(start).for_each(|(&to, &value)| states[first + to] = value);
            }
            states.len() - len..states.len()
        };
        let places: Vec<_> = tracks.iter().map(|track| track.start.map(&mut widen)).collect();
        let starts = places.into_iter().map(|place| place.map(|place| &states[place]));
        tracks.iter().zip(starts).map(|(track, start)| track.starting(start)).collect()
    }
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
            Some(program) => Kernel::Whole(program),
            None if words.is_dense() => {
                Kernel::Planned(Levels::new(words.shape().letters(), words.longest()))
            }
            None => Kernel::Whole(Box::new(ListedLoops::new(&words))),
        };
        Arc::new(Self {
            words,
            kernel,
            is_declared,
            level,
            threads,
            subword_kernel: OnceLock::new(),
            steps_back: Default::default(),
            equal: OnceLock::new(),
            weighted: OnceLock::new(),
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
            (Kernel::Whole(program), _) => program.describe(),
            (Kernel::Planned(levels), _) => format!(
                "generated kernel for {letters} letters, depth {depth}, composed of generated codelets ({})",
                levels.describe()
            ),
        }
    }

    #[inline(always)]
    pub(crate) fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    /// The kernel whose state is all the subwords.
    pub(crate) fn subword_kernel(&self) -> &Kernel {
        if self.words.is_closed() {
            return &self.kernel;
        }
        let loops = || ListedLoops::on_first(&self.words, self.words.nodes().len() - 1);
        self.subword_kernel.get_or_init(|| Kernel::Whole(Box::new(loops())))
    }

    /// The adjoint of the step on the tracked words, or on all `subwords`.
    pub(crate) fn step_back(&self, subwords: bool) -> &StepBack {
        let words = &self.words;
        self.steps_back[usize::from(subwords)].get_or_init(|| match subwords {
            _ if words.is_dense() => {
                StepBack::Dense { letters: words.shape().letters(), depth: words.longest() }
            }
            true => StepBack::Listed(ListedLoops::on_first(words, words.nodes().len() - 1)),
            false => StepBack::Listed(ListedLoops::new(words)),
        })
    }

    /// The plan of a block, for `equal` rates or any, if these words have one.
    pub(crate) fn sweeps(&self, equal: bool) -> Option<&Sweeps> {
        let (letters, depth) = (self.words.shape().letters(), self.words.longest());
        match equal {
            _ if !self.words.is_dense() || letters > MAX_LETTERS_IN_BLOCKS => None,
            true => Some(self.equal.get_or_init(|| Sweeps::equal(letters, depth))),
            false => self.weighted.get_or_init(|| Sweeps::weighted(letters, depth)).as_ref(),
        }
    }

    /// The dense words that serve a list, if they are few enough.
    pub(crate) fn cover(&self) -> Option<&Cover> {
        let make = || {
            let (words, positions) = (&self.words, self.words.positions()?);
            let all = Words::dense(Shape { depth: words.longest(), ..words.shape() }).ok()?;
            if self.is_declared || all.tracked() > COVER * words.tracked() {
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
