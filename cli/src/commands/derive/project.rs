//! `efmsig derive project`: best approximations, and orthogonal bases.

use efmsig::exact::{self, Expr, Report, Request};

use super::flags::{Apply, MotionFlags, WordFlags, typed};

#[derive(clap::Args)]
pub struct ProjectFlags {
    #[command(flatten)]
    target: TargetFlags,

    #[command(flatten)]
    words: WordFlags,

    #[command(flatten)]
    motion: MotionFlags,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct TargetFlags {
    /// Approximate the Ornstein–Uhlenbeck process of channel 1 with speed mu, and compare with the paper's representation
    #[arg(long)]
    ou: bool,

    /// Approximate the Volterra process of channel 1 with kernel c1*exp(-mu1*t) + c2*exp(-mu2*t) + …
    #[arg(long, value_name = "C,…", value_delimiter = ',', allow_hyphen_values = true)]
    volterra: Option<Vec<Expr>>,

    /// Approximate a functional such as "[1,1,1]"
    #[arg(long, value_name = "F", value_parser = typed, allow_hyphen_values = true)]
    functional: Option<String>,

    /// Print an orthogonal basis of the words, with its squared norms
    #[arg(long)]
    basis: bool,
}

impl ProjectFlags {
    pub fn report(&self, request: Request) -> exact::Result<Report> {
        let request = self.motion.apply(self.words.apply(request)).stationary(true);
        match (&self.target.functional, &self.target.volterra) {
            (Some(text), _) => request.project(&request.read(text)?),
            (_, Some(weights)) => request.project_volterra(weights),
            _ if self.target.ou => request.project_ou(),
            _ => request.orthogonal_basis(),
        }
    }
}
