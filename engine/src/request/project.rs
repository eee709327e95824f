//! Reports on best approximations, and on the orthogonal basis behind them.

use crate::derive::{Exponential, Projection, checked_speed, then_time};
use crate::print::Name;
use crate::{
    Error, Expr, Horizon, OrnsteinUhlenbeck, Report, Request, Result, Ring, Symbol, Tensor, Word,
};

/// The most dependent words that a note lists.
const LISTED: usize = 8;

impl Request {
    /// The `functional` on the words of this request, plus a constant, that is nearest in mean
    /// square to the value of `target` under the stationary law. Its mean-square `error` follows,
    /// and the `variance` of the target.
    ///
    /// The rates, the drift and the covariance of the words' letters must be numbers. A word that
    /// is a constant plus a combination of earlier ones is left out, with a note.
    ///
    /// ```
    /// # use efmsig_engine::{Format, Request};
    /// let request = Request::new().at("l=1".parse()?).words(&[[1].into()]);
    /// let report = request.project(&"[1,1,1]".parse()?)?;
    /// assert_eq!(report.render(Format::Text)?, "functional = 1/4*[1]\nerror = 1/48\nvariance = 5/96\n");
    /// # Ok::<(), efmsig_engine::Error>(())
    /// ```
    pub fn project(&self, target: &Tensor<Expr>) -> Result<Report> {
        self.report(|report| {
            let request = self.clone().dim(self.dim_for(target.dim()));
            let (motion, target) = request.driven(target)?;
            push_projection(report, motion.project(&target, &request.word_list()?)?);
            Ok(())
        })
    }

    /// [`project`](Self::project) for the process `dY = −mu Y dt + dX`, where `X` is the first
    /// channel. `mu` may stay a symbol.
    ///
    /// If the words include `[1]`, the last line is `truncation_error`: the error of the paper's
    /// representation, [`ou`](Self::ou), cut off at the first of `[1,0]`, `[1,0,0]`, … that they lack.
    pub fn project_ou(&self) -> Result<Report> {
        self.report(|report| {
            let kernel = [self.exponential(Expr::one(), Symbol::MU)?];
            let (words, (motion, process)) =
                (self.word_list()?, self.brownian(0)?.with_process(&kernel)?);
            let projection = motion.project(&process, &words)?;
            let best_error = projection.error.clone();
            push_projection(report, projection);

            let orders = (0..Word::MAX_LEN).take_while(|&k| words.contains(&then_time(1, k)));
            if let Some(order) = orders.last() {
                let paper = OrnsteinUhlenbeck::new(&self.rates()?, self.values.get(Symbol::MU))?;
                let residual = process - paper.functional(order)?;
                let error = motion.moment(&residual, 2, &Horizon::Stationary)?;
                note_ratio(report, order, &error, &best_error);
                let latex = format!(r"\mathbb{{E}}[(Y - Y^{{{order}}})^2]");
                report.push(Name::new("truncation_error", latex), error);
            }
            Ok(())
        })
    }

    /// [`project`](Self::project) for the Volterra process of the first channel with the kernel
    /// `c1*exp(-mu1*t) + c2*exp(-mu2*t) + …`, where `weights` are `c1`, `c2`, ….
    pub fn project_volterra(&self, weights: &[Expr]) -> Result<Report> {
        if weights.is_empty() {
            return Err(Error::invalid("weights: expected at least 1, received 0"));
        }
        self.report(|report| {
            let mut kernel = Vec::new();
            for (term, weight) in (1..).zip(self.substituted(weights)?) {
                let speed = Symbol::indexed("mu", &[Word::check_letter("weights", term)?]);
                kernel.push(self.exponential(weight, speed)?);
            }
            let (motion, process) = self.brownian(0)?.with_process(&kernel)?;
            push_projection(report, motion.project(&process, &self.word_list()?)?);
            Ok(())
        })
    }

    fn exponential(&self, weight: Expr, speed: Symbol) -> Result<Exponential> {
        Ok(Exponential { weight, speed: checked_speed(speed, &self.values.get(speed))?.into() })
    }

    /// An orthogonal basis of the words under the stationary law, by Gram and Schmidt. `basis_1_0`
    /// is the word `[1,0]` less its [projection](Self::project) on the words before it, and
    /// `squared_norm_1_0` is the variance of that.
    pub fn orthogonal_basis(&self) -> Result<Report> {
        self.report(|report| {
            let basis = self.brownian(0)?.orthogonal_basis(&self.word_list()?)?;
            if basis.elements.is_empty() {
                return Err(Error::invalid("the basis is empty, since every word is a constant"));
            }
            for element in basis.elements {
                let name = Name::of_word("basis", "e", &element.word);
                let norm = Name {
                    latex: format!(r"\lVert {} \rVert^2", name.latex),
                    ..Name::of_word("squared_norm", "", &element.word)
                };
                report.push(name, element.functional.lift::<Expr>());
                report.push(norm, Expr::from(element.squared_norm));
            }
            note_dependent(report, &basis.dependent);
            Ok(())
        })
    }
}

fn push_projection(report: &mut Report, projection: Projection) {
    report.push(Name::new("functional", r"\ell"), projection.functional);
    let error = r"\mathbb{E}[(Y - \langle \ell, S \rangle)^2]";
    report.push(Name::new("error", error), projection.error);
    report.push(Name::new("variance", r"\operatorname{Var}[Y]"), projection.variance);
    note_dependent(report, &projection.dependent);
}

/// Says how many times the best error that of the paper's representation is, if both are numbers.
fn note_ratio(report: &mut Report, order: usize, truncated: &Expr, best: &Expr) {
    let errors = truncated.to_rational().zip(best.to_rational().filter(|best| !best.is_zero()));
    let Some(ratio) = errors.map(|(truncated, best)| (truncated / best).to_f64()) else { return };
    let times = match ratio {
        ..1e4 => format!("{ratio:.2}"),
        f64::INFINITY => "over 1e308".into(),
        _ => format!("{ratio:.2e}"),
    };
    report.note(format!(
        "the paper's representation to order {order} has {times} times the error of this one"
    ));
}

fn note_dependent(report: &mut Report, words: &[Word]) {
    let listed: Vec<String> = words.iter().take(LISTED).map(Word::to_string).collect();
    let more = match words.len() - listed.len() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    if !words.is_empty() {
        report.note(format!(
            "left out, as constants or combinations of earlier words: {}{more}",
            listed.join(", ")
        ));
    }
}
