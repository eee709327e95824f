//! Slow movements of the target that no driver explains: a trend, and a transient at the start.
//!
//! Errors in time wander, and any stretch of a wandering error looks like a trend. So a movement counts
//! only if it gains more than chance would, given how few independent errors there are.

use super::basis::Basis;
use super::regression::{MOST_ROWS, Pilot, basis_of, choose_features};
use super::rows::PilotRows;
use super::signals::{Feature, Signal};
use crate::statistics::{ValueRange, independent_count, mean, sorted_by_key, standard_deviation};

/// What a straight line, each bend in it, and a transient must gain: see [`evidence`].
const LINE_EVIDENCE: f64 = 14.0;
const BEND_EVIDENCE: f64 = 16.0;
const TRANSIENT_EVIDENCE: f64 = 24.0;
const MOST_BENDS: usize = 3;
/// A bend is where two of so many equal parts of the data meet, but not in the last sixth.
const PARTS: usize = 60;
/// What is not steady must also leave at most this share of the error that the drivers do alone.
const MOST_LEFT: f64 = 0.6;
/// If it leaves only this share, no other choice of the drivers is tried.
const SURELY_CLEAR: f64 = 0.1;
/// Errors that are worth this many independent ones do not wander.
const SETTLED: f64 = 60.0;
/// They are clean if they are worth this share of their number.
const CLEAN_SHARE: f64 = 0.35;
/// A trend is steady if its mean move between so many blocks is so many standard errors from 0.
const BLOCKS: usize = 12;
const STEADY: f64 = 3.0;
/// Of more series than this, none gets a transient. The burn-in must do for them.
const MOST_SERIES: usize = 8;

/// What was found.
#[derive(Default)]
pub(super) struct Drift {
    /// The transients, and the ramps or the exponential whose sum is the trend.
    pub signals: Vec<Signal>,
    /// Whether the trend moves the same way all along.
    pub is_steady: bool,
    /// Whether the errors around it are all but independent, so that its shape is no accident.
    pub is_clean: bool,
}

/// The likelihood ratio of two fits, as if their errors were only as many as are independent.
pub(super) fn evidence(before: &Basis, after: &Basis) -> f64 {
    independent_count(&after.residuals) * (before.error() / after.error()).ln()
}

/// Fits of the target on a sample of the rows.
struct Trials<'a> {
    rows: &'a PilotRows<'a>,
    sample: Vec<usize>,
    /// The fit on the drivers alone.
    plain: Basis,
}

impl Drift {
    /// What the `explaining` features leave to be explained.
    pub fn find(rows: &PilotRows<'_>, explaining: &[Feature]) -> Self {
        let sample = rows.sample(MOST_ROWS);
        let trials = Trials { rows, plain: basis_of(rows, explaining, &sample), sample };
        // A transient and a bend can stand in for each other, so each gets to go first.
        let transients = trials.transients(&[]);
        let mut mixed = trials.transients(&[trials.ramp(0), trials.ramp(PARTS / 2)]);
        let ramps = trials.ramps(&mixed);
        if !mixed.is_empty() {
            mixed = trials.transients(&ramps);
        }
        let mut choices = vec![Vec::new(), transients.clone(), [&mixed[..], &ramps].concat()];
        choices.extend(trials.exponential().map(|signal| vec![signal]));
        choices.extend((!mixed.is_empty()).then(|| trials.ramps(&[])));

        let fits: Vec<Basis> =
            choices.iter().map(|signals| trials.with(&trials.plain, signals)).collect();
        let count = fits.iter().map(|fit| independent_count(&fit.residuals)).fold(0.0, f64::max);
        let cost = |signal: &Signal| match signal {
            Signal::Transient { .. } => TRANSIENT_EVIDENCE,
            _ if *signal == trials.ramp(0) => LINE_EVIDENCE,
            Signal::Exponential { .. } => LINE_EVIDENCE + BEND_EVIDENCE,
            _ => BEND_EVIDENCE,
        };
        let keyed = choices.into_iter().zip(&fits).map(|(signals, fit)| {
            (count * fit.error().ln() + signals.iter().map(cost).sum::<f64>(), (signals, fit))
        });
        let ranked = sorted_by_key(keyed.collect());
        let believed = |(signals, fit)| trials.believed(explaining, &transients, signals, fit);
        ranked.into_iter().find_map(believed).unwrap_or_default()
    }
}

impl Trials<'_> {
    fn ramp(&self, part: usize) -> Signal {
        let positions = self.rows.positions;
        Signal::Ramp(positions.low + positions.width() * part as f64 / PARTS as f64)
    }

    fn with(&self, basis: &Basis, signals: &[Signal]) -> Basis {
        let mut larger = basis.clone();
        signals.iter().for_each(|own| larger.add(self.rows.feature(own.present(), &self.sample)));
        larger
    }

    /// The one of `signals` that adds most to a `basis`.
    fn best(&self, basis: &Basis, signals: &mut dyn Iterator<Item = Signal>) -> Option<Signal> {
        let gains =
            signals.map(|own| (basis.gain(self.rows.feature(own.present(), &self.sample)), own));
        gains.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, signal)| signal)
    }

    /// The transients that are evident beside the `given` signals.
    fn transients(&self, given: &[Signal]) -> Vec<Signal> {
        let (mut basis, mut found) = (self.with(&self.plain, given), Vec::new());
        for (series, rates) in transient_rates(self.rows, &self.sample) {
            let transient = |rate: f64| Signal::Transient { series, rate };
            let coarse = self.best(&basis, &mut rates.into_iter().map(transient));
            let Some(Signal::Transient { rate, .. }) = coarse else { continue };
            let mut finer = (-15..=15).map(|step| transient(rate * 1.02_f64.powi(step)));
            let signal = self.best(&basis, &mut finer).unwrap_or(transient(rate));
            let larger = self.with(&basis, &[signal]);
            if evidence(&basis, &larger) > TRANSIENT_EVIDENCE {
                basis = larger;
                found.push(signal);
            }
        }
        found
    }

    /// The exponential that fits best, among those that grow by up to about 150 times.
    fn exponential(&self) -> Option<Signal> {
        let (origin, span) = (self.rows.positions.high, self.rows.positions.width());
        let mut all = (4..=100).map(|twentieths| Signal::Exponential {
            rate: f64::from(twentieths) / 20.0 / span,
            origin,
        });
        self.best(&self.plain, &mut all)
    }

    /// Whether the trend among these `signals`, with the errors around it, moves the same way from block to
    /// block. A random walk does not.
    fn is_steady(&self, explaining: &[Feature], signals: &[Signal]) -> bool {
        let (rows, drift) = (self.rows, signals.iter().map(|signal| signal.present()));
        let Ok(pilot) = Pilot::fit(rows, &Vec::from_iter(explaining.iter().copied().chain(drift)))
        else {
            return false;
        };
        let left = |&row: &usize| {
            rows.targets[row] - pilot.fitted[row] + pilot.trend_at(rows.kept.places[row].position)
        };
        let blocks = self.sample.chunks(self.sample.len().div_ceil(BLOCKS));
        let means: Vec<f64> = blocks.map(|block| mean(block.iter().map(left))).collect();
        let moves = means.windows(2).map(|pair| pair[1] - pair[0]);
        mean(moves.clone()).abs() * (means.len() as f64 - 2.0).sqrt()
            > STEADY * standard_deviation(moves)
    }

    /// A line, and the bends in it that are evident beside the `given` signals.
    fn ramps(&self, given: &[Signal]) -> Vec<Signal> {
        let line = self.with(&self.plain, &[given, &[self.ramp(0)]].concat());
        let best_bend = |others: &[Signal], stride: usize| {
            let mut parts =
                (PARTS / 12..=PARTS * 5 / 6).step_by(stride).map(|part| self.ramp(part));
            self.best(&self.with(&line, others), &mut parts)
        };
        let (mut kept, mut before, mut bends) = (Vec::new(), line.clone(), Vec::new());
        // A step takes two bends, of which neither gains much alone.
        while bends.len() < (kept.len() + 2).min(MOST_BENDS) {
            bends.extend(best_bend(&bends, 3));
            for _ in 0..3 * (bends.len() - 1) + 1 {
                bends.remove(0);
                bends.extend(best_bend(&bends, 1));
            }
            let after = self.with(&line, &bends);
            if evidence(&before, &after) > BEND_EVIDENCE * (bends.len() - kept.len()) as f64 {
                (kept, before) = (bends.clone(), after);
            }
        }
        [&[self.ramp(0)], &kept[..]].concat()
    }

    /// These `signals`, which have this `fit`, if they are more than the wandering of an error. The
    /// transients that fit best with no trend are `alone`.
    fn believed(
        &self,
        explaining: &[Feature],
        alone: &[Signal],
        signals: Vec<Signal>,
        fit: &Basis,
    ) -> Option<Drift> {
        let (rows, setup) = (self.rows, self.rows.setup);
        let (trend, transients): (Vec<Signal>, Vec<Signal>) =
            signals.iter().partition(|own| own.is_trend());
        let alone = if transients.is_empty() { &[] } else { alone };
        let without_trend = self.with(&self.plain, alone);
        let is_settled = independent_count(&fit.residuals) >= SETTLED;
        let is_steady = !trend.is_empty()
            && ((is_settled && trend == [self.ramp(0)]) || self.is_steady(explaining, &signals));
        // A forecast follows a wandering level through its own past. Without positions it could not take
        // a trend out of that.
        let is_of_use = match setup.is_forecast {
            true => is_steady && setup.has_positions && setup.own_past.is_empty(),
            false => is_steady || is_settled,
        };
        // Slow moving averages can mimic much. So they get the chance to, with only the `given` help.
        let is_clear = |given: &[Signal]| {
            fit.error() < SURELY_CLEAR * self.with(&self.plain, given).error() || {
                let rivals = basis_of(
                    rows,
                    &[explaining, &choose_features(rows, given)].concat(),
                    &self.sample,
                );
                self.with(&rivals, &signals).error() < MOST_LEFT * rivals.error()
            }
        };
        let has_trend = || {
            is_of_use
                && evidence(&without_trend, fit) > LINE_EVIDENCE
                && (is_steady || is_clear(alone))
        };
        let is_believed =
            (trend.is_empty() || has_trend()) && (transients.is_empty() || is_clear(&trend));
        let is_clean = independent_count(&fit.residuals) >= CLEAN_SHARE * self.sample.len() as f64;
        is_believed.then_some(Drift { signals, is_steady, is_clean })
    }
}

/// The series that may have a transient, each with the rates at which it could still be seen.
fn transient_rates(rows: &PilotRows<'_>, sample: &[usize]) -> Vec<(usize, Vec<f64>)> {
    let mut all = rows.series(sample);
    all.sort_unstable();
    all.dedup();
    let with_rates = |series: usize| {
        let places = sample.iter().map(|&row| &rows.kept.places[row]);
        let ages =
            ValueRange::of(places.filter(|place| place.series == series).map(|place| place.age));
        let fastest = (0.5 / rows.setup.cadence.step).min(1.5 / ages.low);
        let rates = std::iter::successors(Some(5.0 / ages.width()), |rate| Some(rate * 1.5));
        // Targets that begin long after the drivers have no start to show.
        let is_seen = |&rate: &f64| rate < fastest && ages.low < ages.width() / 5.0;
        (series, rates.take_while(is_seen).take(30).collect())
    };
    // A forecast sees the state in its own past.
    let is_possible = all.len() <= MOST_SERIES && !rows.setup.is_forecast;
    all.into_iter().filter(|_| is_possible).map(with_rates).collect()
}
