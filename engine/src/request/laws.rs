//! Reports on the law of the signature of Brownian motion.

use std::collections::BTreeMap;

use super::names::{autocovariance, column, push_numbered};
use crate::print::{Name, Notation};
use crate::{
    Decomposition, Expr, Report, Request, Result, Riccati, Ring, Symbol, Tensor, Value, Values,
    Word,
};

impl Request {
    /// The expected signature, as `s_1_1` and so on, zeros included.
    pub fn expected(&self) -> Result<Report> {
        self.report(|report| {
            let words = self.word_list()?;
            let symbol = if self.stationary { r"\mathcal{E}" } else { r"\mathcal{E}_h" };
            for (word, value) in
                words.iter().zip(self.brownian(0)?.expected_of(&words, &self.horizon())?)
            {
                report.push(column(symbol, word), value);
            }
            Ok(())
        })
    }

    /// The `moment` of the given order of the value of `functional`.
    pub fn moment(&self, functional: &Tensor<Expr>, order: usize) -> Result<Report> {
        self.report(|report| {
            let (motion, functional) = self.driven(functional)?;
            let name = Name::new("moment", format!(r"\mathbb{{E}}[Y^{{{order}}}]"));
            report.push(name, motion.moment(&functional, order, &self.horizon())?);
            Ok(())
        })
    }

    /// `cumulant_1` to `cumulant_order` of the value of `functional`.
    pub fn cumulants(&self, functional: &Tensor<Expr>, order: usize) -> Result<Report> {
        self.report(|report| {
            let (motion, functional) = self.driven(functional)?;
            push_numbered(
                report,
                "cumulant",
                r"\kappa",
                1,
                motion.cumulants(&functional, order, &self.horizon())?,
            );
            Ok(())
        })
    }

    /// The `covariance` of the values of two functionals.
    pub fn covariance_of(&self, left: &Tensor<Expr>, right: &Tensor<Expr>) -> Result<Report> {
        self.report(|report| {
            let motion = self.brownian(left.dim().max(right.dim()))?;
            let (left, right) = (left.substitute(&self.values)?, right.substitute(&self.values)?);
            report.push(
                Name::new("covariance", r"\operatorname{Cov}(Y, Z)"),
                motion.covariance(&left, &right, &self.horizon())?,
            );
            Ok(())
        })
    }

    /// The covariance of each pair of words, once, as `cov_s_1_s_1_0` and so on.
    pub fn covariance_matrix(&self) -> Result<Report> {
        self.report(|report| {
            let words = self.word_list()?;
            let rows = self.brownian(0)?.covariance_matrix(&words, &self.horizon())?;
            for (i, (u, row)) in words.iter().zip(rows).enumerate() {
                for (v, value) in words.iter().zip(row).skip(i) {
                    let latex = format!(
                        r"\operatorname{{Cov}}({}, {})",
                        Notation::Latex.word(u),
                        Notation::Latex.word(v)
                    );
                    report
                        .push(Name::new(format!("cov_{}_{}", u.label(), v.label()), latex), value);
                }
            }
            Ok(())
        })
    }

    /// The stationary `autocovariance` at lag `h` of the value of `functional`.
    pub fn autocovariance(&self, functional: &Tensor<Expr>) -> Result<Report> {
        self.report(|report| {
            let (motion, functional) = self.driven(functional)?;
            report.push(autocovariance(), motion.autocovariance(&functional, &self.h())?);
            Ok(())
        })
    }

    /// The conditional `mean` and `variance` of the value of `functional` a time `h` ahead, as
    /// functionals of the present signature.
    pub fn predict(&self, functional: &Tensor<Expr>) -> Result<Report> {
        self.report(|report| {
            let (motion, functional) = self.driven(functional)?;
            let given = |operator| format!(r"{operator}[Y_{{t+h}} \mid \mathcal{{F}}_t]");
            report.push(
                Name::new("mean", given(r"\mathbb{E}")),
                motion.conditional_mean(&functional, &self.h())?,
            );
            report.push(
                Name::new("variance", given(r"\operatorname{Var}")),
                motion.conditional_variance(&functional, &self.h())?,
            );
            Ok(())
        })
    }

    /// The Itô decomposition: the functionals in front of `dt`, `dW1`, `dW2`, ….
    pub fn ito(&self, functional: &Tensor<Expr>) -> Result<Report> {
        self.decomposition(functional, ["dW", "dW"], |functional| {
            self.brownian(functional.dim())?.ito(functional)
        })
    }

    /// The Stratonovich decomposition: the functionals in front of `dt`, `dX1`, `dX2`, ….
    pub fn stratonovich(&self, functional: &Tensor<Expr>) -> Result<Report> {
        self.decomposition(functional, ["dX", r"\circ dX"], |f| {
            self.rates()?.stratonovich(f, !self.no_time_letter)
        })
    }

    fn decomposition(
        &self,
        functional: &Tensor<Expr>,
        [plain, latex]: [&str; 2],
        derive: impl FnOnce(&Tensor<Expr>) -> Result<Decomposition>,
    ) -> Result<Report> {
        self.report(|report| {
            // A value for `t` must wait until the functional has been differentiated.
            let mut others = self.values.symbols().filter(|&symbol| symbol != Symbol::T);
            let others = others.try_fold(Values::new(), |values, symbol| {
                values.with(symbol, self.values.get(symbol))
            })?;
            let now = Values::new().with(Symbol::T, self.values.get(Symbol::T))?;
            let parts = derive(&functional.substitute(&others)?)?;
            report.push(Name::new("dt", "{}[dt]"), parts.drift.substitute(&now)?);
            for (i, integrand) in parts.integrands {
                report.push(
                    Name::new(format!("{plain}{i}"), format!("{{}}[{latex}^{{{i}}}]")),
                    integrand.substitute(&now)?,
                );
            }
            Ok(())
        })
    }

    /// The Riccati system: `dpsi_1_0` is the time derivative of `psi_1_0`, and `psi` belongs to the
    /// empty word. It covers the words reachable from `functional`, or all words without one.
    /// `closed` says whether truncation dropped no term.
    pub fn riccati(&self, functional: Option<&Tensor<Expr>>) -> Result<Report> {
        self.report(|report| {
            let (rates, depth) = (self.rates()?, self.required_depth("a Riccati system")?);
            let system = match functional {
                Some(functional) => {
                    Riccati::reachable(&functional.substitute(&self.values)?, depth)?
                }
                None => Riccati::all_words(self.dim_for(0), depth)?,
            };
            let words = system.words();
            for (word, equation) in words.iter().zip(system.equations()) {
                let linear = equation
                    .linear
                    .iter()
                    .map(|(j, c)| (vec![words[*j].clone()], c.clone().into()));
                let quadratic = equation.quadratic.iter().map(|(j, k, c)| {
                    (vec![words[*j].clone(), words[*k].clone()], c.clone().into())
                });
                let mut terms: BTreeMap<Vec<Word>, Expr> = linear.chain(quadratic).collect();
                terms.extend(
                    Some((vec![word.clone()], -rates.of(word))).filter(|(_, rate)| !rate.is_zero()),
                );
                report.push(Name::of_word("dpsi", r"\dot\psi", word), Value::Polynomial(terms));
            }
            report.push(Name::new("closed", r"\text{closed}"), Value::Flag(system.is_closed()));
            report.note(match system.is_closed() {
                true => format!("the system closes exactly on these {} words", words.len()),
                false => format!(
                    "the system is truncated: terms on words longer than {depth} were dropped"
                ),
            });
            Ok(())
        })
    }
}
