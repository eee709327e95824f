//! The path `Y(s) = ∫ exp(−λ (T − u)) dX(u)`, in pieces that are short enough for a power series.

use std::sync::Arc;

use crate::{Cancel, Error, Plan, Segments};

/// A move this much smaller than all of them together is left out.
const NEGLIGIBLE: f64 = 1e-20;
/// Over a piece, no letter's slope grows by more than the exponential of this.
const MOST_EXPONENT: f64 = 0.5;
/// The most that a piece's length times the other path's radius may be. That is how far it gets
/// from its start.
const MOST_PRODUCT: f64 = 8.0;
/// Cutting may multiply the pieces of a path by `MOST_GROWTH`, and add `MOST_EXTRA_PIECES`.
const MOST_GROWTH: f64 = 16.0;
const MOST_EXTRA_PIECES: f64 = 8192.0;

/// A path whose classical signature is another's fading one.
///
/// With one rate, a change of time makes each piece straight. Otherwise, as a piece goes from 0 to 1,
/// a letter has the velocity `slope · exp(exponent · s)`.
#[derive(Clone)]
pub struct Faded {
    /// For each letter, which of the distinct rates it has.
    pub(super) rate_indices: Arc<[usize]>,
    /// How many exponents a piece has: one for each distinct rate, or none if all are equal.
    pub(super) curved_rates: usize,
    pub(super) slopes: Vec<f64>,
    pub(super) exponents: Vec<f64>,
}

/// A path with its position in the set that the caller gave.
pub(super) struct Numbered {
    pub index: usize,
    pub path: Faded,
}

/// The means over the pieces of a path, from which the first order to try is guessed.
#[derive(Clone, Copy, Default)]
pub(super) struct MeanPiece {
    pub length: f64,
    pub exponent: f64,
}

/// How large some paths are, which decides how finely others are cut to go against them.
#[derive(Clone, Copy, Default)]
struct Extent {
    longest_piece: f64,
    /// The furthest that a path gets from its start.
    radius: f64,
}

impl Extent {
    fn of(paths: &[Faded], cancel: &Cancel) -> Result<Self, Error> {
        let mut extent = Self::default();
        for path in paths {
            cancel.check()?;
            let mut position = vec![0.0; path.rate_indices.len()];
            for (slopes, _) in path.pieces() {
                position.iter_mut().zip(slopes).for_each(|(at, by)| *at += by);
                extent.longest_piece = norm(slopes).max(extent.longest_piece);
                extent.radius = norm(&position).max(extent.radius);
            }
        }
        Ok(extent)
    }
}

impl Faded {
    /// The faded path of `segments`, at the rates of `plan`.
    pub fn new(plan: &Plan, segments: &Segments, cancel: &Cancel) -> Result<Self, Error> {
        let (rates, shape) = (plan.rates(), plan.words().shape());
        let mut distinct = rates.to_vec();
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let rate_indices: Arc<[usize]> =
            rates.iter().map(|rate| distinct.partition_point(|other| other < rate)).collect();
        // What is left of a unit move over `span`, which ended `age` ago.
        let share = |rate: f64, span: f64, age: f64| {
            (-rate * age).exp()
                * if rate * span > 0.0 { -(-rate * span).exp_m1() / (rate * span) } else { 1.0 }
        };
        let newest_first = || {
            let steps = segments.durations.iter().zip(segments.increments.chunks(shape.dim)).rev();
            steps.scan(0.0, |age, (&span, moves)| {
                let moves =
                    shape.time_letter.then_some(span).into_iter().chain(moves.iter().copied());
                Some((span, std::mem::replace(age, *age + span), moves.zip(rates)))
            })
        };
        let mut total = 0.0_f64;
        for (step, (span, age, moves)) in newest_first().enumerate() {
            cancel.check_sometimes(step)?;
            moves.for_each(|(by, &rate)| total += by.abs() * share(rate, span, age));
        }
        let floor = NEGLIGIBLE * total.min(1.0);

        let curved_rates = if distinct.len() > 1 { distinct.len() } else { 0 };
        let (mut faded, mut matters) = (
            Self { rate_indices, curved_rates, slopes: Vec::new(), exponents: Vec::new() },
            vec![false; distinct.len()],
        );
        for (step, (span, mut age, moves)) in newest_first().enumerate() {
            cancel.check_sometimes(step)?;
            let (mut left, part) = (span, |of: f64| if span > 0.0 { of / span } else { 1.0 });
            loop {
                matters.fill(false);
                for ((by, &rate), &rate_index) in moves.clone().zip(&*faded.rate_indices) {
                    matters[rate_index] |= by.abs() * part(left) * share(rate, left, age) > floor;
                }
                let Some(fastest) = matters.iter().rposition(|&matters| matters) else { break };
                let length = if curved_rates == 0 {
                    left
                } else {
                    left.min(MOST_EXPONENT / distinct[fastest])
                };
                faded.slopes.extend(moves.clone().zip(&*faded.rate_indices).map(
                    |((by, &rate), &rate_index)| match curved_rates {
                        0 => by * share(rate, span, age),
                        _ => {
                            f64::from(matters[rate_index])
                                * by
                                * part(length)
                                * (-rate * (age + length)).exp()
                        }
                    },
                ));
                faded.exponents.extend((0..curved_rates).map(|rate_index| {
                    if matters[rate_index] { distinct[rate_index] * length } else { 0.0 }
                }));
                (left, age) = (left - length, age + length);
                if left <= 0.0 {
                    break;
                }
            }
        }
        faded.slopes = faded.slopes.rchunks(rates.len()).flatten().copied().collect();
        faded.exponents = faded.exponents.rchunks(curved_rates.max(1)).flatten().copied().collect();
        Ok(faded)
    }

    /// The path whose signature is this one's, dilated by `factor`.
    #[must_use]
    pub fn dilated(&self, factor: f64) -> Self {
        Self { slopes: self.slopes.iter().map(|slope| slope * factor).collect(), ..self.clone() }
    }

    /// About the length of the path.
    pub fn length(&self) -> f64 {
        self.pieces().map(|(slopes, _)| norm(slopes)).sum()
    }

    /// The slopes and the exponents of each piece, the oldest first.
    pub(super) fn pieces(&self) -> impl ExactSizeIterator<Item = (&[f64], &[f64])> {
        let exponents = |at: usize| &self.exponents[at * self.curved_rates..][..self.curved_rates];
        self.slopes
            .chunks(self.rate_indices.len())
            .enumerate()
            .map(move |(at, slopes)| (slopes, exponents(at)))
    }

    pub(super) fn mean_piece(&self) -> MeanPiece {
        let exponent = self.exponents.iter().sum::<f64>() / self.exponents.len().max(1) as f64;
        MeanPiece { length: self.length() / self.pieces().len().max(1) as f64, exponent }
    }

    /// The same path in pieces no longer than `longest`.
    fn cut(&self, longest: f64, cancel: &Cancel) -> Result<Self, Error> {
        let parts = |slopes: &[f64]| (norm(slopes) / longest).ceil().max(1.0);
        let count: f64 = self.pieces().map(|(slopes, _)| parts(slopes)).sum();
        if count > MOST_EXTRA_PIECES + MOST_GROWTH * self.pieces().len() as f64
            || !self.length().is_finite()
        {
            return Err(Error::KernelOverflow);
        }
        let mut cut = Self {
            slopes: Vec::new(),
            exponents: Vec::new(),
            rate_indices: Arc::clone(&self.rate_indices),
            ..*self
        };
        for (piece, (slopes, exponents)) in self.pieces().enumerate() {
            cancel.check_sometimes(piece)?;
            let parts = parts(slopes);
            for part in (0..parts as u32).map(f64::from) {
                let growth = |rate_index: usize| {
                    exponents
                        .get(rate_index)
                        .filter(|_| part > 0.0)
                        .map_or(1.0, |exponent| (exponent * part / parts).exp())
                };
                cut.slopes.extend(
                    slopes
                        .iter()
                        .zip(&*self.rate_indices)
                        .map(|(slope, &rate_index)| slope / parts * growth(rate_index)),
                );
                cut.exponents.extend(exponents.iter().map(|exponent| exponent / parts));
            }
        }
        Ok(cut)
    }
}

/// `paths`, cut finely enough to go against `others`, with the fewest pieces first.
pub(super) fn refined(
    paths: &[Faded],
    others: &[Faded],
    cancel: &Cancel,
) -> Result<Vec<Numbered>, Error> {
    let (own, other) = (Extent::of(paths, cancel)?, Extent::of(others, cancel)?);
    let longest = (own.longest_piece / other.longest_piece).sqrt().min(MOST_PRODUCT / other.radius);
    let mut cut = Vec::with_capacity(paths.len());
    for (index, path) in paths.iter().enumerate() {
        cancel.check()?;
        cut.push(Numbered { index, path: path.cut(longest, cancel)? });
    }
    cut.sort_by_key(|numbered| numbered.path.slopes.len());
    Ok(cut)
}

fn norm(values: &[f64]) -> f64 {
    values.iter().map(|value| value * value).sum::<f64>().sqrt()
}
