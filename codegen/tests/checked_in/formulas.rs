//! The sheet of closed forms, `generated/formulas.md`.
//!
//! The engine derives every formula here. The tests of the command line run each command on the
//! sheet, and compare what it prints.

use efmsig_engine::{Format, Report, Request, Result};

const KEY: &str = "\
# Closed forms

The main formulas of the fading signature, for time and one channel, to a small depth. The engine derived
each exactly, and the command above it prints it. Raise `--depth` or `--dim` for more, and add
`--format latex` or `--format sympy` for another notation.

| Notation | Meaning |
|---|---|
| `0`, `1` | The letters: `0` is time, and `1` is the channel. |
| `[1,0]` | A word. In a formula it stands for that word's coefficient in the signature. `[]` is the empty word, whose coefficient is 1. |
| `s_1_0` | The coefficient of `[1,0]`: the integral over `s < u < t` of `exp(-l1*(t - s)) dX1(s) exp(-l0*(t - u)) dX0(u)`. |
| `l0`, `l1` | The rate at which each letter's past fades. |
| `h` | A length of time: of a segment, a horizon or a lag. |
| `x0`, `x1` | The slope of each letter along a straight segment. For time it is 1. |
| stationary | The path has run since −∞. Otherwise the signature started a time `h` ago, with all words at 0. |
| Brownian motion | Letter `1` is a standard one, and its integrals are Stratonovich's. |

These forms are for reading. Those with `h` cancel badly in floating point when a rate times `h` is
small, so the library computes the same values by series.
";

/// A heading, what follows it, and the derivations under that.
struct Section {
    title: &'static str,
    text: &'static str,
    examples: Vec<Example>,
}

struct Example {
    /// What follows `efmsig derive`, with double quotes around an argument that a shell would
    /// change.
    arguments: &'static str,
    /// The same derivation by the engine.
    report: Report,
}

pub fn sheet() -> Result<String> {
    let mut sheet = KEY.to_owned();
    for Section { title, text, examples } in paths()?.into_iter().chain(laws()?) {
        sheet += &format!("\n## {title}\n\n{text}\n");
        for Example { arguments, report } in examples {
            let lines = report.render(Format::Text)?;
            sheet += &format!("\n```console\n$ efmsig derive {arguments}\n{lines}```\n");
        }
    }
    Ok(sheet)
}

fn to_depth(depth: usize) -> Request {
    Request::new().depth(depth)
}

fn paths() -> Result<Vec<Section>> {
    let general = to_depth(2).read("log(1 + a*[0] + b*[1] + c*[0,1] + d*[1,0])")?;
    let of_line = to_depth(3).read("log(linear())")?;
    Ok(vec![
        Section {
            title: "The signature of a linear path",
            text: "Over a time `h`, and then stationary.",
            examples: vec![
                Example { arguments: "linear --depth 2", report: to_depth(2).linear()? },
                Example {
                    arguments: "linear --depth 3 --stationary",
                    report: to_depth(3).stationary(true).linear()?,
                },
            ],
        },
        Section {
            title: "The weights of a segment",
            text: "The weight of a word is its coefficient on a segment of duration `h` along which every letter\n\
                   rises by 1. In its Taylor series, `w_1_0_h2` is the coefficient of `h^2`.",
            examples: vec![
                Example { arguments: "weights --depth 2", report: to_depth(2).weights(None)? },
                Example {
                    arguments: "weights --word \"[1,0]\" --order 3",
                    report: Request::new().words(&[[1, 0].into()]).weights(Some(3))?,
                },
            ],
        },
        Section {
            title: "One step: Chen's identity",
            text: "Each coefficient after one more straight segment, in terms of those before it. There is a term\n\
                   for each way to split the word in two: the first part fades, and the segment supplies the second.\n\
                   The codelets in `src/` compute this. At rates of 0 it is the classical identity.",
            examples: vec![
                Example { arguments: "step --depth 2", report: to_depth(2).step()? },
                Example {
                    arguments: "step --depth 2 --at l=0",
                    report: to_depth(2).at("l=0".parse()?).step()?,
                },
            ],
        },
        Section {
            title: "The logarithm",
            text: "Of a tensor with some general coefficients, and then of the stationary signature of a linear\n\
                   path in the Lyndon basis, where `bracket(p, q)` is `p*q - q*p`.",
            examples: vec![
                Example {
                    arguments: "algebra \"log(1 + a*[0] + b*[1] + c*[0,1] + d*[1,0])\" --depth 2",
                    report: to_depth(2).algebra(&general, false)?,
                },
                Example {
                    arguments: "algebra \"log(linear())\" --depth 3 --lyndon",
                    report: to_depth(3).algebra(&of_line, true)?,
                },
            ],
        },
    ])
}

fn laws() -> Result<Vec<Section>> {
    let read = |word: &str| Request::new().read(word);
    let (one, one_zero, one_one) = (read("[1]")?, read("[1,0]")?, read("[1,1]")?);
    Ok(vec![
        Section {
            title: "The expected signature of Brownian motion",
            text: "Stationary, and then at the horizon `h`.",
            examples: vec![
                Example {
                    arguments: "expected --depth 3",
                    report: to_depth(3).stationary(true).expected()?,
                },
                Example {
                    arguments: "expected --depth 3 --horizon",
                    report: to_depth(3).expected()?,
                },
            ],
        },
        Section {
            title: "Variances and covariances",
            text: "Under Brownian motion: the stationary covariance of each pair of words, the variance of `[1]` at\n\
                   the horizon `h`, and the stationary autocovariance of `[1,0]` at the lag `h`.",
            examples: vec![
                Example {
                    arguments: "covariance --depth 2",
                    report: to_depth(2).stationary(true).covariance_matrix()?,
                },
                Example {
                    arguments: "covariance --functional \"[1]\" --horizon",
                    report: Request::new().covariance_of(&one, &one)?,
                },
                Example {
                    arguments: "autocovariance --functional \"[1,0]\"",
                    report: Request::new().autocovariance(&one_zero)?,
                },
            ],
        },
        Section {
            title: "A forecast",
            text: "The mean and the variance of `[1,1]` a time `h` ahead under Brownian motion, given the signature now.",
            examples: vec![Example {
                arguments: "predict --functional \"[1,1]\"",
                report: Request::new().predict(&one_one)?,
            }],
        },
        Section {
            title: "The Ornstein–Uhlenbeck process",
            text: "The stationary solution of `dY = -mu*Y dt + dW` is `c_0*[1] + c_1*[1,0] + c_2*[1,0,0] + …` in the\n\
                   signature of `W`. `error` is the mean-square error of stopping at the last coefficient shown.",
            examples: vec![Example { arguments: "ou --order 2", report: Request::new().ou(2)? }],
        },
        Section {
            title: "The Riccati equations",
            text: "They give the characteristic function of a linear combination of words under Brownian motion.\n\
                   `psi_1_0` is the unknown of the word `[1,0]`, `psi` that of the empty word, and `dpsi_1_0` its\n\
                   derivative in time. `closed` says that stopping at this depth dropped no term.",
            examples: vec![Example {
                arguments: "riccati --depth 2",
                report: to_depth(2).dim(1).riccati(None)?,
            }],
        },
    ])
}
