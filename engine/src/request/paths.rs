//! Reports on linear and piecewise-linear paths.

use super::names::column;
use crate::print::{Name, Notation};
use crate::{Magnus, Rational, Report, Request, Result, Symbol, Value};

impl Request {
    /// The signature of the linear path with slopes `x0`, `x1`, …, as `s_1_0` and so on.
    pub fn linear(&self) -> Result<Report> {
        self.report(|report| {
            let words = self.word_list()?;
            for (word, value) in
                words.iter().zip(self.path()?.coefficients(&words, &self.horizon())?)
            {
                report.push(column(r"\mathbb{X}", word), value);
            }
            Ok(())
        })
    }

    /// The weight `w_v(h)` of each word, as `w_1_0`. With an order, the coefficients of its series
    /// instead: `w_1_0_h2` is that of `h^2`.
    pub fn weights(&self, order: Option<usize>) -> Result<Report> {
        self.report(|report| {
            let rates = self.rates()?;
            for word in self.word_list()? {
                let name = Name::of_word("w", "w", &word);
                let Some(order) = order else {
                    report.push(name, rates.segment_weight(&word, &self.h())?);
                    continue;
                };
                for (j, c) in rates.segment_weight_series(&word, order)?.into_iter().enumerate() {
                    report.push(
                        Name::new(
                            format!("{}_h{j}", name.plain),
                            format!(r"{{}}[h^{{{j}}}] \, {}", name.latex),
                        ),
                        c,
                    );
                }
            }
            Ok(())
        })
    }

    /// Each coefficient after a linear segment of duration `h` with slopes `x0`, `x1`, …, as a
    /// functional of the signature before it. The lines are `next_1_0` and so on.
    pub fn step(&self) -> Result<Report> {
        self.report(|report| {
            let (rates, h) = (self.rates()?, self.h());
            for word in self.word_list()? {
                let value =
                    rates.step(&word, &h, |letter| self.values.get(Symbol::slope(letter)) * &h)?;
                let name = Name::of_word("next", r"\mathbb{X}_{t+h}", &word);
                report.push(name, value);
            }
            Ok(())
        })
    }

    /// The signature of the path that is linear between `samples`, each a time and the values of
    /// the channels.
    pub fn piecewise_linear(&self, samples: &[(Rational, Vec<Rational>)]) -> Result<Report> {
        self.report(|report| {
            let words = self
                .clone()
                .dim(samples.first().map_or(1, |(_, values)| values.len()))
                .word_list()?;
            let signature = self.rates()?.piecewise_linear_on(samples, &words)?;
            words.iter().for_each(|word| {
                report.push(column(r"\mathbb{X}", word), signature.coefficient(word))
            });
            Ok(())
        })
    }

    /// The Magnus terms `omega_1` to `omega_order` of the linear path with slopes `x0`, `x1`, ….
    pub fn magnus(&self, order: usize) -> Result<Report> {
        self.magnus_report(|| self.path()?.magnus(order, &self.horizon()))
    }

    /// The Magnus terms `omega_1` to `omega_order` of the expected signature.
    pub fn expected_magnus(&self, order: usize) -> Result<Report> {
        self.magnus_report(|| self.brownian(0)?.magnus(order, &self.horizon()))
    }

    fn magnus_report(&self, derive: impl FnOnce() -> Result<Magnus>) -> Result<Report> {
        self.report(|report| {
            let magnus = derive()?;
            for (k, term) in (1..).zip(magnus.terms()) {
                report.push(
                    Name::indexed("omega", r"\Omega", k),
                    Value::Lie(term.clone(), magnus.generators().clone()),
                );
            }
            report.note(
                "a bracket of p and q is p⊗q − q⊗p, the negative of the paper's inverse commutator",
            );
            if magnus.generators().values().any(|word| word.len() > 1) {
                let names = magnus
                    .generators()
                    .iter()
                    .map(|(g, word)| format!("{g} is {}", Notation::Text.word(word)));
                report
                    .note(format!("in the Lyndon words, {}", names.collect::<Vec<_>>().join(", ")));
            }
            Ok(())
        })
    }
}
