//! `efmsig features`: the signature at every row of a table.

use std::path::PathBuf;

use efmsig::__internal::Row;
use efmsig::{Channel, LogSignature};
use efmsig_plot::{Chart, Series as Line};

use crate::failure::{Failure, Result};
use crate::results::check_distinct;
use crate::series::{
    Context, OutputFlags, Run, Saved, Series, SeriesFlags, SignatureFlags, Signatures, StartAt,
    StateFlags, TimePlot,
};
use crate::table::Spelling;

const MOST_CHARTS: usize = 6;
const MOST_LINES: usize = 6;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  efmsig features data/seattle-weather.csv --columns temp_max,wind --depth 4 --half-life 30,7,7"
)]
pub struct Args {
    /// The table, or - for standard input
    file: PathBuf,
    /// Give the log-signature, in the Lyndon basis
    #[arg(long, conflicts_with = "words")]
    log: bool,
    #[command(flatten)]
    out: OutputFlags,
    #[command(flatten)]
    signature: SignatureFlags,
    #[command(flatten)]
    series: SeriesFlags,
    #[command(flatten)]
    state: StateFlags,
    #[command(flatten)]
    spelling: Spelling,
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(&[&args.file], &[&args.out.output, &args.out.plot, &args.state.save_state])?;
    let resumed = args.state.resume.as_deref().map(|path| Saved::load(path, false)).transpose()?;
    let earlier = resumed.as_ref().and_then(|saved| saved.signature.as_ref());
    let mut settings = args.signature.settings(&args.series, earlier, StartAt::Empty)?;
    match args.signature.rate_lists() {
        0 if resumed.is_none() => return Err(Failure::input("--rate or --half-life is required")),
        2.. => return Err(Failure::input("give the rates once, with commas between them")),
        _ => {}
    }
    let context = Context {
        earlier: resumed.as_ref().map(|saved| (&saved.table, &saved.channels[..])),
        has_units: args.signature.has_units(),
        resumed: resumed.as_ref(),
        follow: args.out.follow,
        ..Context::default()
    };
    let series = Series::read(&args.file, &args.series, &args.spelling, context)?;
    if let Some(rates) = args.signature.rates(&series, settings.time_letter)?.pop() {
        settings.rates = rates;
    }
    let saved = Saved::of_signature(&series, settings.clone(), resumed.as_ref())?;
    let transform = settings.transform(Channel::dim(&series.channels))?;
    let log = args.log.then(|| LogSignature::new(&transform)).transpose()?;
    let labels = log.as_ref().map_or_else(|| transform.labels(), LogSignature::labels);
    let compute = |row: Row, values: &mut [f64]| {
        match &log {
            Some(log) => log.apply_into(row.values, values)?,
            None => values.copy_from_slice(row.values),
        }
        Ok(())
    };
    let mut follower = Signatures::new(&transform, &series.channels, labels.len(), compute)?;
    let run = Run::new(&series, &mut follower, saved, resumed)?;
    if args.out.verbose {
        series.explain(&transform);
    }
    let words = args
        .out
        .plot
        .as_ref()
        .map(|_| log.as_ref().map_or_else(|| transform.words(), LogSignature::words));
    let words = words.unwrap_or_default();
    run.and_save(args.state.save_state.as_deref(), |run| {
        write(&args, &series, run, &labels, &words)
    })
}

/// `words` are those of the `labels`, if there is a plot.
fn write(
    args: &Args,
    series: &Series,
    run: &mut Run,
    labels: &[String],
    words: &[Vec<usize>],
) -> Result<()> {
    let mut plot = TimePlot::open(args.out.plot.as_deref(), series)?;
    let plotted = plotted_words(words);
    let results = run.tabulate(&args.out, labels, plot.as_mut(), |plot, row, label, values| {
        plot.record(row, label, plotted.iter().flatten().map(|&index| Some(values[index])));
    })?;

    if let Some(plot) = plot {
        let names = series.letter_names(true);
        let mut lines = (0..).map(|line| plot.line(line, 0.0));
        let chart = |indices: &Vec<usize>| {
            let letters: Vec<_> = words[indices[0]].iter().map(|&letter| &*names[letter]).collect();
            let title = letters.join(" × ");
            let series = indices
                .iter()
                .zip(&mut lines)
                .map(|(&index, line)| Line::line(&labels[index], line));
            series.fold(plot.chart(&title, "coefficient"), Chart::with)
        };
        let charts: Vec<_> = plotted.iter().map(chart).collect();
        plot.finish(&charts)?;
    }
    results.finish()
}

/// The positions of the first words, gathered by their letters, since only words in the same
/// letters have the same units. Words in time alone are shown only if there are no others.
fn plotted_words(words: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let has_channel = |index: &usize| words[*index].iter().any(|&letter| letter > 0);
    let mut indices: Vec<_> = (0..words.len()).filter(has_channel).collect();
    if indices.is_empty() {
        indices.extend(0..words.len());
    }
    let letters = |&index: &usize| {
        let mut letters = words[index].clone();
        letters.sort_unstable();
        (letters.len(), letters)
    };
    indices.sort_by_cached_key(letters);
    let charts = indices.chunk_by(|a, b| letters(a) == letters(b)).take(MOST_CHARTS);
    charts.map(|chart| chart.iter().copied().take(MOST_LINES).collect()).collect()
}
