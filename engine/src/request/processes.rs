//! Reports on Ornstein–Uhlenbeck and Volterra processes.

use super::names::{autocovariance, push_numbered};
use crate::print::Name;
use crate::{Expr, Horizon, OrnsteinUhlenbeck, Report, Request, Result, Symbol, Volterra};

impl Request {
    pub(crate) fn process(&self) -> Result<OrnsteinUhlenbeck> {
        OrnsteinUhlenbeck::new(&self.rates()?, self.values.get(Symbol::MU))
    }

    /// The coefficients `c_0` to `c_order` of the Ornstein–Uhlenbeck process with speed `mu`, and
    /// the mean-square `error` of stopping there.
    pub fn ou(&self, order: usize) -> Result<Report> {
        self.report(|report| {
            let process = self.process()?;
            push_numbered(report, "c", "c", 0, process.coefficients(order)?);
            let name = Name::new("error", format!(r"\mathbb{{E}}[(Y - Y^{{{order}}})^2]"));
            report.push(name, process.mean_square_error(order)?);
            Ok(())
        })
    }

    /// The same process from `y0`, as a `functional` of the classical signature to `depth`.
    pub fn classical_ou(&self, depth: usize) -> Result<Report> {
        self.report(|report| {
            let start = self.values.get(Symbol::indexed("y", &[0]));
            report.push(
                Name::new("functional", r"\ell"),
                self.process()?.classical_functional(&start, depth)?,
            );
            Ok(())
        })
    }

    /// `b_k_1` to `b_k_k`: see [`Rates::exponential_representation`](crate::Rates::exponential_representation).
    pub fn exponential_representation(&self, k: usize) -> Result<Report> {
        self.report(|report| {
            for (m, b) in (1..).zip(self.rates()?.exponential_representation(k)?) {
                report.push(Name::new(format!("b_{k}_{m}"), format!("b_{{{k},{m}}}")), b);
            }
            Ok(())
        })
    }

    /// The `kernel`, `functional`, stationary `variance` and `autocovariance` of the Volterra
    /// process with these weights on the rates `l1`, `l2`, ….
    pub fn volterra(&self, weights: &[Expr]) -> Result<Report> {
        self.report(|report| {
            let process = Volterra::new(&self.rates()?, &self.substituted(weights)?)?;
            let (motion, functional) = (process.driver(), process.functional());
            report.push(Name::new("kernel", "K(t)"), process.kernel().substitute(&self.values)?);
            report.push(Name::new("functional", r"\ell"), functional.clone());
            report.push(
                Name::new("variance", r"\operatorname{Var}[Y]"),
                motion.moment(functional, 2, &Horizon::Stationary)?,
            );
            report.push(autocovariance(), motion.autocovariance(functional, &self.h())?);
            Ok(())
        })
    }
}
