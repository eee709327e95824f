//! Typed expressions with the operators of the paper, and reports on the algebra itself.

use crate::budget::limited;
use crate::parse::tensor_with;
use crate::print::Name;
use crate::{
    Difference, Expr, Horizon, Lie, Rates, Report, Request, Result, Tensor, Value, lyndon_bracket,
    lyndon_words,
};

impl Request {
    /// Reads a tensor whose text may also call the operators that need rates or a depth, such as
    /// `decay(linear(), h)`. `docs/exact.md` lists them. Symbols typed in `text` stay symbols.
    pub fn read(&self, text: &str) -> Result<Tensor<Expr>> {
        limited(|| {
            let rates = self.rates()?;
            tensor_with(text, &|name, arguments| self.call(&rates, name, arguments).transpose())
        })
    }

    fn call(
        &self,
        rates: &Rates,
        name: &str,
        arguments: &[Tensor<Expr>],
    ) -> Result<Option<Tensor<Expr>>> {
        let depth = || self.required_depth(name);
        let horizon = || match arguments {
            [h] => h.scalar().map(Horizon::Finite),
            _ => Ok(Horizon::Stationary),
        };
        Ok(Some(match (name, arguments) {
            ("exp", [a]) if a.depth() > 0 => a.exp(depth()?)?,
            ("log", [a]) => a.log(depth()?)?,
            ("inverse", [a]) => a.inverse(depth()?)?,
            ("generator", [a]) => rates.generator(a),
            ("generator_inverse", [a]) => rates.generator_inverse(a)?,
            ("decay", [a, h]) => rates.decay(a, &h.scalar()?)?,
            ("decay_integral", [a, h]) => rates.decay_integral(a, &h.scalar()?)?,
            ("picard", [x, a]) => rates.picard(x, a, usize::MAX)?,
            ("l1_norm", [a]) => {
                Tensor::term([], a.substitute(&self.values)?.to_rational()?.l1_norm().into())
            }
            ("linear", [] | [_]) => self.path()?.signature(depth()?, &horizon()?)?,
            ("expected", [] | [_]) => {
                self.brownian(0)?.expected_signature(depth()?, &horizon()?)?
            }
            _ => return Ok(None),
        }))
    }

    /// `tensor` truncated at the depth, if there is one, with the values put in.
    fn settled(&self, tensor: &Tensor<Expr>) -> Result<Tensor<Expr>> {
        let depth = self.depth.map(|_| self.required_depth("truncation")).transpose()?;
        tensor.truncated(depth.unwrap_or(usize::MAX)).substitute(&self.values)
    }

    /// Says so if the depth cuts any of `tensors`.
    pub(super) fn note_cut<'a>(
        &self,
        report: &mut Report,
        tensors: impl IntoIterator<Item = &'a Tensor<Expr>>,
    ) {
        let longest = tensors.into_iter().map(Tensor::depth).max();
        if let Some(depth) = self.depth.filter(|&depth| longest > Some(depth)) {
            report.note(format!("words of more than {depth} letters were dropped"));
        }
    }

    /// `tensor` as the `value`, truncated and with the values put in. With `lyndon` it is written in
    /// the Lyndon basis.
    pub fn algebra(&self, tensor: &Tensor<Expr>, lyndon: bool) -> Result<Report> {
        self.report(|report| {
            self.note_cut(report, [tensor]);
            let tensor = self.settled(tensor)?;
            let value = match tensor.scalar() {
                _ if lyndon => Lie::from_tensor(&tensor)?.into(),
                Ok(scalar) => Value::Expr(scalar),
                Err(_) => Value::Tensor(tensor),
            };
            report.push(Name::new("value", r"\ell"), value);
            Ok(())
        })
    }

    /// The `shuffle` product of `functionals`, to the shuffle power `order`.
    pub fn shuffle(&self, functionals: &[Tensor<Expr>], order: u32) -> Result<Report> {
        self.report(|report| {
            let (depth, mut product) = (self.depth.unwrap_or(usize::MAX), Tensor::one());
            self.note_cut(report, functionals);
            for functional in functionals {
                product = product.shuffle_truncated(&self.settled(functional)?, depth)?;
            }
            let power =
                product.repeat(order, |power, base| power.shuffle_truncated(base, depth))?;
            report.push(Name::new("shuffle", r"\ell"), power);
            Ok(())
        })
    }

    /// The basis element of each Lyndon word, expanded, as `lyndon_0_1` and so on.
    pub fn lyndon(&self) -> Result<Report> {
        self.report(|report| {
            for word in lyndon_words(self.letters()?, self.required_depth("a Lyndon basis")?)? {
                report.push(
                    Name::of_word("lyndon", "P", &word),
                    lyndon_bracket(&word)?.lift::<Expr>(),
                );
            }
            Ok(())
        })
    }

    /// The first word at which two tensors differ, once truncated and with the values put in.
    pub fn compare(&self, left: &Tensor<Expr>, right: &Tensor<Expr>) -> Result<Option<Difference>> {
        limited(|| Ok(self.settled(left)?.first_difference(&self.settled(right)?)))
    }
}
