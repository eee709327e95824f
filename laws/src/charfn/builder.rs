//! The options of a [`CharFn`], and the depths that it compares.

use efmsig_engine::Word;
use efmsig_runtime::ode::Scheme;
use efmsig_runtime::{Shape, Threads};

use super::solver::Solver;
use super::{CharFn, RiccatiSystem};
use crate::Functional;
use crate::forecast::loadings;
use crate::{check_positive, check_values};
use efmsig_transform::internal::{NewError, plan_of};
use efmsig_transform::{Error, Result, Transform};

/// Collects the options of a [`CharFn`]. Only the rates have no default.
#[derive(Clone, Debug)]
#[must_use]
pub struct CharFnBuilder {
    functional: Functional,
    depth: usize,
    rates: Option<Vec<f64>>,
    horizon: f64,
    given: Option<(Transform, Vec<f64>)>,
    scheme: Scheme,
    system: Option<RiccatiSystem>,
    threads: Option<usize>,
}

impl CharFn {
    /// The options for `functional`, with the equation cut at `depth`.
    pub fn builder(functional: &Functional, depth: usize) -> CharFnBuilder {
        CharFnBuilder {
            functional: functional.clone(),
            depth,
            rates: None,
            horizon: f64::INFINITY,
            given: None,
            scheme: Scheme::default(),
            system: None,
            threads: None,
        }
    }
}

impl CharFnBuilder {
    /// The rates in letter order, time first, or one rate for all letters.
    pub fn rates(self, rates: &[f64]) -> Self {
        Self { rates: Some(rates.to_vec()), ..self }
    }

    /// How long the signature runs. By default for ever, which gives the stationary law.
    pub fn horizon(self, horizon: f64) -> Self {
        Self { horizon, ..self }
    }

    /// Conditions on the present [`Stream::state`](efmsig_transform::Stream::state) of `transform`, whose
    /// rates are used. By default the signature starts empty.
    pub fn given(self, transform: &Transform, state: &[f64]) -> Self {
        Self { given: Some((transform.clone(), state.to_vec())), ..self }
    }

    /// The integrator. By default, [`Scheme::Adaptive`].
    pub fn scheme(self, scheme: Scheme) -> Self {
        Self { scheme, ..self }
    }

    /// Solves this system, as from `riccati_kernel!`. It must have the
    /// same depth, and all the words that the functional reaches.
    pub fn system(self, system: RiccatiSystem) -> Self {
        Self { system: Some(system), ..self }
    }

    /// The number of threads. By default, one a core. Results are the same for any number.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// Checks the options and derives the equations.
    ///
    /// # Errors
    /// A depth below the functional's, rates that are missing, negative or too few, a stationary law
    /// that diverges at a zero rate, or a system past the limit of size.
    pub fn build(self) -> Result<CharFn> {
        let Self { depth, horizon, scheme, .. } = self;
        if horizon.is_nan() || horizon < 0.0 {
            return Err(efmsig_runtime::Error::Horizon(horizon).into());
        } else if let Scheme::Euler(step) | Scheme::PredictorCorrector(step) = scheme {
            check_positive("the step", step)?;
        }
        let (functional, rates) = self.future()?;
        let reachable = RiccatiSystem::reachable(&functional, depth)?;
        let others =
            if reachable.closed { Vec::new() } else { neighbours(&functional, &reachable) };
        let system = match self.system {
            Some(system) => checked(system, &reachable)?,
            None => reachable.clone(),
        };
        let solver = |system| Solver::new(system, &functional, &rates, horizon, scheme);
        check_stationary(&reachable, &rates, horizon)?;
        Ok(CharFn {
            solver: solver(system),
            others: others.into_iter().map(solver).collect(),
            closed: reachable.closed,
            threads: Threads::new(self.threads)?,
            functional,
            rates,
            horizon,
        })
    }

    /// The functional of a signature that starts empty and has the law that was asked for, and the
    /// rate of each letter from 0.
    fn future(&self) -> Result<(Functional, Vec<f64>)> {
        let Some((transform, state)) = &self.given else {
            let missing = || Error::input("the rates are missing: call `rates` before `build`");
            let rates = self.rates.as_ref().ok_or_else(missing)?;
            let dim = self.functional.dim().max(rates.len().max(2) - 1);
            return Ok((
                self.functional.clone(),
                Shape { dim, depth: 1, time_letter: true }.rates(rates)?,
            ));
        };
        let words = plan_of(transform).words();
        check_values("the state", words.tracked(), state)?;
        if let Some(rates) = &self.rates
            && words.shape().rates(rates)? != transform.rates()
        {
            return Err(Error::input(format!(
                "the given state has the rates {:?}, got {rates:?}",
                transform.rates()
            )));
        }
        let (_, loops) = loadings(transform, &self.functional, self.horizon)?;
        let mut coefficients = loops.loadings(state);
        coefficients[0] += self.functional.coefficient(&[]);
        let unused_time = (!transform.time_letter()).then_some(1.0);
        let rates = unused_time.into_iter().chain(transform.rates().iter().copied()).collect();
        Ok((Functional::new(loops.words().iter().zip(coefficients))?, rates))
    }
}

fn checked(system: RiccatiSystem, reachable: &RiccatiSystem) -> Result<RiccatiSystem> {
    if system.depth != reachable.depth {
        return Err(Error::input(format!(
            "the system has depth {}, expected {}",
            system.depth, reachable.depth
        )));
    }
    match reachable.words.iter().find(|word| system.words.binary_search(word).is_err()) {
        Some(word) => Err(Error::input(format!(
            "the system lacks the word {word}, which the functional reaches"
        ))),
        None => Ok(system),
    }
}

fn check_stationary(system: &RiccatiSystem, rates: &[f64], horizon: f64) -> Result<()> {
    let lasting =
        |word: &&Word| word.letters().iter().all(|&letter| rates[usize::from(letter)] == 0.0);
    match system.words[1..].iter().find(lasting).filter(|_| horizon.is_infinite()) {
        Some(word) => Err(efmsig_runtime::Error::Diverges(word.letters()[0].into()).into()),
        None => Ok(()),
    }
}

/// Other truncations to compare `system` with.
///
/// Neighbouring depths can agree where both are wrong, so shallower ones reach down to half the
/// depth. A deeper one is added if it is affordable, or if there is no other.
fn neighbours(functional: &Functional, system: &RiccatiSystem) -> Vec<RiccatiSystem> {
    let (depth, derive) = (system.depth, |depth| RiccatiSystem::reachable(functional, depth).ok());
    let shallower = [depth / 2, 3 * depth / 4, depth.saturating_sub(2)]
        .map(|depth| depth.max(functional.depth()));
    let mut others: Vec<_> =
        shallower.into_iter().filter(|&other| other < depth).filter_map(derive).collect();
    others.retain(|other| other.terms != system.terms);
    others.dedup_by_key(|other| other.terms);
    if others.is_empty() || system.terms <= 5_000 {
        let deeper = (depth + 1..=2 * depth).map_while(derive);
        others.extend(
            deeper.filter(|other| other.terms != system.terms).take(if system.terms <= 1_000 {
                2
            } else {
                1
            }),
        );
    }
    others
}
