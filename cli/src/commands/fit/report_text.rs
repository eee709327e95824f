//! The report of a fit on given words, in the table's own names and times.

use std::f64::consts::LN_2;

use efmsig::fit::{Model, Report, Score, Scores};
use efmsig_fit::internal::rounded;
use efmsig_tables::counted;

use crate::series::SeriesTable;

const LEADING_TERMS: usize = 8;

/// How the table writes the times at which the validation rows and the held-out rows start.
#[derive(Default)]
pub struct SplitLabels {
    pub validation: String,
    pub held_out: String,
}

pub struct ReportText<'a> {
    pub series: &'a SeriesTable,
    pub target: &'a str,
    pub model: &'a Model,
    pub report: &'a Report,
    pub starts: SplitLabels,
    /// Whether the rates were learned, and not just chosen.
    pub has_learned: bool,
}

impl ReportText<'_> {
    pub fn lines(&self) -> Vec<String> {
        [self.model_lines(), self.split_lines(), self.score_lines(), self.term_lines()].concat()
    }

    fn model_lines(&self) -> Vec<String> {
        let (transform, report) = (self.model.transform(), self.report);
        let penalty = match (report.penalty.alpha, report.penalty.l1_ratio) {
            (0.0, _) => "least squares".to_owned(),
            (alpha, 0.0) => format!("ridge, alpha {}", rounded(alpha, 3)),
            (alpha, l1_ratio) => {
                format!("elastic net, alpha {}, l1-ratio {l1_ratio}", rounded(alpha, 3))
            }
        };
        let (target, words) = (self.target.escape_debug(), counted(transform.len() as u64, "word"));
        let mut lines =
            vec![format!("{target} on {words} to depth {}: {penalty}", transform.depth())];
        lines
            .extend(self.series.describe_letters(transform).iter().map(|line| format!("  {line}")));
        if self.has_learned {
            lines.push("  these rates were learned".to_owned());
        } else if report.rate_choices > 1 {
            lines.push(format!("  these rates are the best of {} choices", report.rate_choices));
        }
        lines
    }

    fn split_lines(&self) -> Vec<String> {
        let (Scores { in_sample, held_out, .. }, starts) = (self.report.scores, &self.starts);
        let rows = |score: Score| counted(score.rows, "row");
        let mut lines = vec![
            format!("\nburn-in    {}", self.series.duration(self.report.burn_in)),
            format!(
                "in sample  {}; those from {} judged the choices",
                rows(in_sample),
                starts.validation
            ),
        ];
        lines.extend(
            held_out.map(|score| format!("held out   {}, from {}", rows(score), starts.held_out)),
        );
        lines
    }

    fn score_lines(&self) -> Vec<String> {
        let report = self.report;
        let cells = |score: Option<Score>| {
            let r2 = score.and_then(|score| score.r2).map_or("-".to_owned(), |r2| match r2 {
                -1000.0.. => format!("{r2:.4}"),
                _ => rounded(r2, 3),
            });
            format!("{r2:>14}{:>12}", score.map_or("-".to_owned(), |score| rounded(score.rmse, 4)))
        };
        let mut lines = vec![format!(
            "\n{:13}{:>14}{:>12}{:>14}{:>12}",
            "", "in-sample R²", "RMSE", "held-out R²", "RMSE"
        )];
        for (name, scores) in [("signature", report.scores), ("EWMA baseline", report.baseline)] {
            lines.push(format!(
                "{name:13}{}{}",
                cells(Some(scores.in_sample)),
                cells(scores.held_out)
            ));
        }
        let rates = &report.baseline_rates[usize::from(self.model.transform().time_letter())..];
        let mut half_lives: Vec<_> =
            rates.iter().map(|rate| self.series.duration(LN_2 / rate)).collect();
        if half_lives.iter().all(|half_life| *half_life == half_lives[0]) {
            half_lives.truncate(1);
        }
        lines.push(format!(
            "the baseline is linear in the words of one letter, at half-life {}",
            half_lives.join(", ")
        ));
        lines
    }

    fn term_lines(&self) -> Vec<String> {
        let terms = &self.report.terms;
        let mut lines = vec![
            format!("\nleading terms of {}", terms.len()),
            format!("{:>13}  {:18}{:>11}", "coefficient", "word", "std of term"),
            format!("{:>13}  []", rounded(self.model.linear().intercept, 5)),
        ];
        for term in terms.iter().take(LEADING_TERMS) {
            let word = format!("{:?}", term.word).replace(' ', "");
            let (coefficient, spread) = (rounded(term.coefficient, 5), rounded(term.spread, 3));
            lines.push(format!("{coefficient:>13}  {word:18}{spread:>11}"));
        }
        lines
    }
}
