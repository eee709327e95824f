//! Portable code with each construct of the subset.

#![allow(clippy::needless_range_loop)]

// Begin portable code.

const COUNT: usize = 3;
const OFFSET: f64 = 1.0 - 0.25;

#[derive(Clone, Copy)]
enum Side {
    Left,
    FarRight,
}

/// A function of one number.
#[derive(Clone, Copy)]
enum Curve {
    Flat,
    Line { slope: f64 },
    Wave { slope: f64, period: f64 },
}

struct Piece<'a> {
    curve: Curve,
    side: Side,
    column: Option<usize>,
    powers: &'a [u8],
    outer: fn(f64) -> f64,
}

struct Totals {
    now: [f64; COUNT],
    before: [f64; COUNT],
}

fn soft(x: f64) -> f64 {
    (1.0 + x.min(30.0).exp()).ln().sqrt()
}

fn hard(x: f64) -> f64 {
    if x.is_nan() || x < 0.0 && !x.is_finite() { -1.0 } else { x.clamp(-2.0, 2.0) }
}

static PIECES: [Piece<'static>; COUNT] = [
    Piece { curve: Curve::Flat, side: Side::Left, column: None, powers: &[1, 2], outer: soft },
    Piece {
        curve: Curve::Line { slope: -2.0 },
        side: Side::FarRight,
        column: Some(0),
        powers: &[0, 3],
        outer: hard,
    },
    Piece {
        curve: Curve::Wave { slope: 1e-1, period: 7.0 },
        side: Side::Left,
        column: Some(1),
        powers: &[2, 1],
        outer: hard,
    },
];

fn height(curve: Curve, x: f64) -> f64 {
    match curve {
        Curve::Line { slope } => slope * x,
        Curve::Wave { slope, period } => {
            // The remainder of a negative number is positive.
            let rest = x.rem_euclid(period);
            slope * rest + (std::f64::consts::TAU * rest / period).sin() - x.cos()
        }
        _ => 2.0 * OFFSET,
    }
}

fn add_to(total: &mut f64, terms: &[f64]) {
    *total += terms[0] - (terms[1] - 1.0);
}

pub fn sample(x: f64) -> f64 {
    let mut totals = Totals { now: [0.0; COUNT], before: [1.0, 2.0, 3.0] };
    totals.now = totals.before;
    for index in 0..COUNT {
        let piece = &PIECES[index];
        let mut value = (piece.outer)(height(piece.curve, x));
        match piece.side {
            Side::Left => value *= 2.0,
            Side::FarRight => value = -value,
        }
        if let Some(column) = piece.column {
            value += totals.before[column];
        } else if x > 1.0 {
            value /= 3.0;
        } else {
            value -= 1.0;
        }
        for power in 0..=1 {
            totals.now[index] += value.abs().powf(piece.powers[power] as f64);
        }
    }
    let mut total = totals.now[0] * if x > 0.0 { 1.0 } else { 0.5 } + 1.0;
    add_to(&mut total, &totals.now[1..]);
    add_to(&mut total, &[x.max(0.0), (COUNT / 2) as f64]);
    while total > 4.0 {
        total /= 2.0;
    }
    total
}

// End portable code.
