//! Reports on the algebra itself.

use crate::budget::limited;
use crate::print::Name;
use crate::{
    Difference, Expr, Lie, Report, Request, Result, Tensor, Value, lyndon_bracket, lyndon_words,
};

impl Request {
    /// `tensor` truncated at the depth, if there is one, with the values put in.
    fn settled(&self, tensor: &Tensor<Expr>) -> Result<Tensor<Expr>> {
        let depth = self.depth.map(|_| self.required_depth("truncation")).transpose()?;
        tensor.truncated(depth.unwrap_or(usize::MAX)).substitute(&self.values)
    }

    /// Says so if the depth cuts a word of the `longest` length.
    fn note_cut(&self, report: &mut Report, longest: usize) {
        if let Some(depth) = self.depth.filter(|&depth| longest > depth) {
            report.note(format!("words of more than {depth} letters were dropped"));
        }
    }

    /// `tensor` as the `value`, truncated and with the values put in. With `lyndon` it is written in
    /// the Lyndon basis.
    pub fn algebra(&self, tensor: &Tensor<Expr>, lyndon: bool) -> Result<Report> {
        self.value_report(&tensor.clone().into(), lyndon)
    }

    /// [`algebra`](Self::algebra) for an array too.
    pub(crate) fn value_report(&self, value: &Value, lyndon: bool) -> Result<Report> {
        self.report(|report| {
            self.note_cut(report, value.depth());
            let written = value.map_entries(|entry| match self.settled(&entry.tensor()?)? {
                tensor if lyndon => Ok(Lie::from_tensor(&tensor)?.into()),
                tensor if tensor.depth() == 0 => Ok(tensor.coefficient(&[].into()).into()),
                tensor => Ok(tensor.into()),
            })?;
            report.push(Name::new("value", r"\ell"), written);
            Ok(())
        })
    }

    /// The `shuffle` product of `functionals`, to the shuffle power `order`.
    pub fn shuffle(&self, functionals: &[Tensor<Expr>], order: u32) -> Result<Report> {
        self.report(|report| {
            let (depth, mut product) = (self.depth.unwrap_or(usize::MAX), Tensor::one());
            self.note_cut(report, functionals.iter().map(Tensor::depth).max().unwrap_or(0));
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
