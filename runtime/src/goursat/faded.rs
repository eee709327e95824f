//! The path `Y(s) = ∫ exp(−λ (T − u)) dX(u)`, in pieces that are short enough for a power series.

use std::sync::Arc;

use crate::{Error, Plan, Segments};

/// A move this much smaller than all of them together is left out.
const NEGLIGIBLE: f64 = 1e-20;
/// Over a piece, no letter's slope grows by more than the exponential of this.
const BEND: f64 = 0.5;
/// The most that a piece's length times the other path's reach may be.
const REACH: f64 = 8.0;
/// Cutting may give a path this many more pieces, and this many times as many.
const MOST_PIECES: [f64; 2] = [8192.0, 16.0];

/// A path whose classical signature is another's fading one.
///
/// With one rate, a change of time makes each piece straight. Otherwise, as a piece goes from 0 to 1,
/// a letter has the velocity `slope · exp(exponent · s)`.
#[derive(Clone)]
pub struct Faded {
    /// For each letter, which of the distinct rates it has.
    pub(super) kinds: Arc<[usize]>,
    /// How many exponents a piece has: one for each distinct rate, or none if all are equal.
    pub(super) bends: usize,
    pub(super) slopes: Vec<f64>,
    pub(super) exponents: Vec<f64>,
}

impl Faded {
    /// The faded path of `segments`, at the rates of `plan`.
    pub fn new(plan: &Plan, segments: &Segments) -> Self {
        let (rates, shape) = (plan.rates(), plan.words().shape());
        let mut distinct = rates.to_vec();
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let kinds: Arc<[usize]> =
            rates.iter().map(|rate| distinct.partition_point(|it| it < rate)).collect();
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
        let sizes = newest_first().flat_map(|(span, age, moves)| {
            moves.map(move |(by, &rate)| by.abs() * share(rate, span, age))
        });
        let floor = NEGLIGIBLE * sizes.sum::<f64>().min(1.0);

        let bends = if distinct.len() > 1 { distinct.len() } else { 0 };
        let (mut faded, mut counts) = (
            Self { kinds, bends, slopes: Vec::new(), exponents: Vec::new() },
            vec![false; distinct.len()],
        );
        for (span, mut age, moves) in newest_first() {
            let (mut left, part) = (span, |of: f64| if span > 0.0 { of / span } else { 1.0 });
            loop {
                counts.fill(false);
                for ((by, &rate), &kind) in moves.clone().zip(&*faded.kinds) {
                    counts[kind] |= by.abs() * part(left) * share(rate, left, age) > floor;
                }
                let Some(fastest) = counts.iter().rposition(|&it| it) else { break };
                let length = if bends == 0 { left } else { left.min(BEND / distinct[fastest]) };
                faded.slopes.extend(moves.clone().zip(&*faded.kinds).map(
                    |((by, &rate), &kind)| match bends {
                        0 => by * share(rate, span, age),
                        _ => {
                            f64::from(counts[kind])
                                * by
                                * part(length)
                                * (-rate * (age + length)).exp()
                        }
                    },
                ));
                faded.exponents.extend(
                    (0..bends).map(|kind| if counts[kind] { distinct[kind] * length } else { 0.0 }),
                );
                (left, age) = (left - length, age + length);
                if left <= 0.0 {
                    break;
                }
            }
        }
        faded.slopes = faded.slopes.rchunks(rates.len()).flatten().copied().collect();
        faded.exponents = faded.exponents.rchunks(bends.max(1)).flatten().copied().collect();
        faded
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
        let exponents = |at: usize| &self.exponents[at * self.bends..][..self.bends];
        self.slopes
            .chunks(self.kinds.len())
            .enumerate()
            .map(move |(at, slopes)| (slopes, exponents(at)))
    }

    /// The mean length of a piece, and its mean exponent.
    pub(super) fn typical(&self) -> [f64; 2] {
        let exponents = self.exponents.iter().sum::<f64>() / self.exponents.len().max(1) as f64;
        [self.length() / self.pieces().len().max(1) as f64, exponents]
    }

    /// The longest piece, and the furthest that the path gets from its start.
    fn sizes(&self) -> [f64; 2] {
        let mut place = vec![0.0; self.kinds.len()];
        self.pieces().fold([0.0; 2], |[longest, reach], (slopes, _)| {
            place.iter_mut().zip(slopes).for_each(|(at, by)| *at += by);
            [norm(slopes).max(longest), norm(&place).max(reach)]
        })
    }

    fn cut(&self, longest: f64) -> Result<Self, Error> {
        let parts = |slopes: &[f64]| (norm(slopes) / longest).ceil().max(1.0);
        let count: f64 = self.pieces().map(|(slopes, _)| parts(slopes)).sum();
        if count > MOST_PIECES[0] + MOST_PIECES[1] * self.pieces().len() as f64
            || !self.length().is_finite()
        {
            return Err(Error::KernelOverflow);
        }
        let mut cut = Self {
            slopes: Vec::new(),
            exponents: Vec::new(),
            kinds: Arc::clone(&self.kinds),
            ..*self
        };
        for (slopes, exponents) in self.pieces() {
            let parts = parts(slopes);
            for part in (0..parts as u32).map(f64::from) {
                let growth = |kind: usize| {
                    exponents
                        .get(kind)
                        .filter(|_| part > 0.0)
                        .map_or(1.0, |it| (it * part / parts).exp())
                };
                cut.slopes.extend(
                    slopes
                        .iter()
                        .zip(&*self.kinds)
                        .map(|(slope, &kind)| slope / parts * growth(kind)),
                );
                cut.exponents.extend(exponents.iter().map(|exponent| exponent / parts));
            }
        }
        Ok(cut)
    }
}

/// `paths`, cut finely enough to go against `others`, each with its place, and the shortest first.
pub(super) fn refined(paths: &[Faded], others: &[Faded]) -> Result<Vec<(usize, Faded)>, Error> {
    let sizes = |paths: &[Faded]| {
        paths.iter().map(Faded::sizes).fold([0.0_f64; 2], |a, b| [a[0].max(b[0]), a[1].max(b[1])])
    };
    let ([own, _], [other, reach]) = (sizes(paths), sizes(others));
    let longest = (own / other).sqrt().min(REACH / reach);
    let mut cut = paths
        .iter()
        .map(|path| path.cut(longest))
        .enumerate()
        .map(|(at, it)| Ok((at, it?)))
        .collect::<Result<Vec<_>, Error>>()?;
    cut.sort_by_key(|(_, path)| path.slopes.len());
    Ok(cut)
}

fn norm(values: &[f64]) -> f64 {
    values.iter().map(|value| value * value).sum::<f64>().sqrt()
}
