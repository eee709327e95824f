//! The kernels other than the step, against the engine's derivations.

use efmsig_engine::form::Step;
use efmsig_engine::{
    Brownian, Expr, Horizon, Letter, OrnsteinUhlenbeck, Rates, Result, Riccati, Ring, Symbol,
    Tensor, Word, lyndon_coordinate, lyndon_words,
};

use super::code::Code;
use crate::symbols::{along, symbols, tensor};

fn coefficients(tensor: &Tensor<Expr>, words: &[Word]) -> Vec<Expr> {
    words.iter().map(|word| tensor.coefficient(word)).collect()
}

/// What an array holds before the code writes it, so that an entry which it skips is noticed.
fn unwritten(count: usize) -> Result<Vec<Expr>> {
    symbols("u", count)
}

/// The stationary mean, and the two routines from which the mean at a horizon is built: the
/// derivative in the horizon, for its Taylor series, and Chen's identity, to double it.
pub fn expected(code: &mut Code, dim: usize, depth: usize) -> Result<()> {
    let (words, rates) = (Word::all(0..=dim, depth)?, Rates::symbolic());
    let motion = Brownian::new(&rates, dim)?;
    let letters: Vec<Expr> = (0..=dim).map(|i| Symbol::rate(i as Letter).into()).collect();
    let stationary = coefficients(&motion.expected_signature(depth, &Horizon::Stationary)?, &words);
    // The code neither reads nor writes the words whose mean is always 0.
    let mut mean = symbols("s", words.len())?;
    for (symbol, _) in mean.iter_mut().zip(&stationary).filter(|(_, value)| value.is_zero()) {
        *symbol = Expr::zero();
    }
    let [got, _] = code.run("stationary", [&mean, &letters])?;
    code.compare("the stationary mean", &words, got, stationary);

    let (now, h) = (tensor(&words, &mean), [Expr::from(Symbol::H)]);
    let slope = now.product(motion.direction(), depth) - rates.generator(&now);
    let [got, ..] = code.run("series", [&mean, &letters, &h])?;
    code.compare("a term of the series", &words, got, coefficients(&slope.scaled(&h[0]), &words));

    let decay = symbols("d", dim + 1)?;
    let doubled = now.map(|word, value| along(word, &decay) * value).product(&now, depth);
    let [got, _] = code.run("double", [&mean, &decay])?;
    code.compare("a doubling", &words, got, coefficients(&doubled, &words));
    Ok(())
}

pub fn ou(code: &mut Code, order: usize) -> Result<()> {
    let derived = OrnsteinUhlenbeck::new(&Rates::symbolic(), Symbol::MU)?.functional(order)?;
    let (words, derived): (Vec<Word>, Vec<Expr>) = derived.into_iter().unzip();
    let parameters = [Symbol::rate(0), Symbol::rate(1), Symbol::MU].map(Expr::from);
    let [got, _] = code.run("coefficients", [&unwritten(order + 1)?, &parameters])?;
    code.compare("the coefficients", &words, got, derived);
    Ok(())
}

/// The value, and the forecast for any tables of decays, means and covariances.
pub fn functional(code: &mut Code, dim: usize, functional: &Tensor<Expr>) -> Result<()> {
    let (scalar, mut varying) = (&[Word::empty()], functional.clone());
    varying.add_term(Word::empty(), -functional.coefficient(&Word::empty()));
    let step = Step::listed(dim + 1, &varying.words().cloned().collect::<Vec<_>>())?;
    let (subwords, state) = (step.subwords()?, symbols("s", step.tracked())?);
    let present = tensor(&subwords, &state);
    let [_, got] = code.run("value", [&state, &unwritten(1)?])?;
    code.compare("the value", scalar, got, vec![functional.pair(&present)]);

    // The tables start with the empty word. The covariances are the rows of a lower triangle.
    let (count, packed) = (subwords.len() + 1, |row, column| row * (row + 1) / 2 + column);
    let (decay, mean) = (symbols("d", count)?, symbols("m", count)?);
    let covariance = symbols("q", packed(count, 0))?;
    let [.., got] = code.run("forecast", [&state, &decay, &mean, &covariance, &unwritten(2)?])?;

    // By Chen's identity the future value is a functional of the signature of what is to come.
    let (decay, mut future) = (tensor(&subwords, &decay[1..]), Tensor::zero());
    for (word, c) in varying.iter() {
        for (prefix, suffix) in word.splits() {
            future.add_term(suffix, c * decay.coefficient(&prefix) * present.coefficient(&prefix));
        }
    }
    let loadings = subwords.iter().zip(1_usize..).filter_map(|(b, k)| Some((k, future.get(b)?)));
    let share = |(j, left): (usize, &Expr)| {
        let term = |(k, right): (usize, &Expr)| right * &covariance[packed(j.max(k), j.min(k))];
        loadings.clone().map(term).sum::<Expr>() * left
    };
    let expected = future.pair(&tensor(&subwords, &mean[1..]));
    code.compare("the forecast's mean", scalar, got[..1].to_vec(), vec![expected]);
    let variance = loadings.clone().map(share).sum();
    code.compare("the forecast's variance", scalar, got[1..].to_vec(), vec![variance]);
    Ok(())
}

/// The right-hand side, for the unknowns `a + ib`.
pub fn riccati(code: &mut Code, system: &Riccati) -> Result<()> {
    let words = system.words();
    let (a, b) = (symbols("a", words.len())?, symbols("b", words.len())?);
    let psi: Vec<Expr> = a.iter().zip(&b).flat_map(|(a, b)| [a.clone(), b.clone()]).collect();
    let [_, got] = code.run("slope", [&psi, &unwritten(psi.len())?])?;
    for (part, name) in ["the real part", "the imaginary part"].into_iter().enumerate() {
        let product = |j: usize, k: usize| match part {
            0 => &a[j] * &a[k] - &b[j] * &b[k],
            _ => &a[j] * &b[k] + &b[j] * &a[k],
        };
        let derived = system.equations().iter().map(|equation| {
            let linear = equation.linear.iter().map(|(j, c)| psi[2 * j + part].scaled(c));
            let quadratic = equation.quadratic.iter().map(|(j, k, c)| product(*j, *k).scaled(c));
            linear.chain(quadratic).sum()
        });
        let got = got.iter().skip(part).step_by(2).cloned().collect();
        code.compare(&format!("{name} of the right-hand side"), words, got, derived.collect());
    }
    Ok(())
}

/// The Lyndon coordinates of the tensor logarithm.
pub fn logarithm(code: &mut Code, dim: usize, depth: usize, time_letter: bool) -> Result<()> {
    let letters = usize::from(!time_letter)..=dim;
    let (words, lyndon) = (Word::all(letters.clone(), depth)?, lyndon_words(letters, depth)?);
    let signature = symbols("s", words.len())?;
    let log = tensor(&words, &signature).log(depth)?;
    let coordinate = |word| Ok(lyndon_coordinate(word)?.lift::<Expr>().pair(&log));
    let derived = lyndon.iter().map(coordinate).collect::<Result<_>>()?;
    let [_, got] = code.run("logarithm", [&signature, &unwritten(lyndon.len())?])?;
    code.compare("the logarithm", &lyndon, got, derived);
    Ok(())
}
