//! `efmsig features`: the signature at every row of a table.

use std::path::PathBuf;

use efmsig::{Channel, LogSignature, Robust};
use efmsig_plot::{Chart, Series as Line};
use efmsig_tables::{Span, TimeGrid};
use efmsig_transform::internal::SignatureRow;

use crate::failure::{Failure, Result, note};
use crate::paths::check_distinct;
use crate::series::{
    BlockRows, FormatFlags, OutputFlags, ReadContext, RowProducer, SampleOptions, SampledRows,
    SavedState, SeriesFlags, SeriesTable, SignatureFlags, StartAt, StateFlags, TableRun, TimePlot,
};

const STATES: [&str; 2] = ["resume", "save_state"];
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
    #[arg(long, conflicts_with_all = ["words", "weights"])]
    log: bool,
    /// Dilate each signature so that its norm is bounded
    #[arg(long)]
    robust: bool,
    /// Let each row cover only this last stretch of time
    #[arg(long, value_name = "H", allow_hyphen_values = true, conflicts_with_all = STATES)]
    window: Option<Span>,
    /// Give rows at the multiples of this, such as 1h, and not at the table's times
    #[arg(long, value_name = "H", allow_hyphen_values = true, group = "times", conflicts_with_all = STATES, conflicts_with = "last")]
    every: Option<Span>,
    /// Give rows at these times, which may be after the last
    #[arg(
        long,
        value_name = "TIME,…",
        value_delimiter = ',',
        allow_hyphen_values = true,
        group = "times"
    )]
    #[arg(conflicts_with_all = STATES, conflicts_with = "last")]
    at: Option<Vec<String>>,
    /// Between two rows, hold the earlier one's values. On the line between them, a result depends on the later one.
    #[arg(long, requires = "times")]
    hold: bool,
    #[command(flatten)]
    out: OutputFlags,
    #[command(flatten)]
    signature: SignatureFlags,
    #[command(flatten)]
    series: SeriesFlags,
    #[command(flatten)]
    state: StateFlags,
    #[command(flatten)]
    format: FormatFlags,
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(&[&args.file], &[&args.out.output, &args.out.plot, &args.state.save_state])?;
    let resumed =
        args.state.resume.as_deref().map(|path| SavedState::load(path, false)).transpose()?;
    let earlier = resumed.as_ref().and_then(|saved| saved.signature.as_ref());
    let mut settings = args.signature.settings(&args.series, earlier, StartAt::Empty)?;
    match args.signature.rate_lists() {
        0 if resumed.is_none() => return Err(Failure::input("--rate or --half-life is required")),
        2.. => return Err(Failure::input("give the rates once, with commas between them")),
        _ => {}
    }
    let context = ReadContext {
        earlier: resumed.as_ref().map(|saved| (&saved.table, &saved.channels[..])),
        has_units: args.signature.has_units()
            || [args.window, args.every].into_iter().flatten().any(Span::has_unit),
        resumed: resumed.as_ref(),
        follow: args.out.follow,
        ..ReadContext::default()
    };
    let mut series = SeriesTable::read(&args.file, &args.series, &args.format, context)?;
    let window = args
        .window
        .map(|span| span.length(series.table.schema.time_unit, "--window"))
        .transpose()?;
    let every = args.every.map(|span| TimeGrid::every(span, &series.table.schema));
    let grid = every.or(args.at.as_ref().map(|times| series.table.grid_at(times))).transpose()?;
    if let Some(grid) = &grid {
        series.table.resolution = grid.resolution();
        if !args.hold {
            note("a result between two rows depends on the later one; --hold never looks ahead");
        }
    }
    if let Some(rates) = args.signature.rates(&series, settings.time_letter)?.pop() {
        settings.rates = rates;
    }
    let saved = SavedState::of_signature(&series, settings.clone(), resumed.as_ref())?;
    let transform = settings.transform(Channel::dim(&series.channels))?;
    let log = args.log.then(|| LogSignature::new(&transform)).transpose()?;
    let width = log.as_ref().map_or(transform.len(), LogSignature::len);
    let (robust, mut room) = (args.robust.then(|| Robust::new(&transform)), Vec::new());
    let compute = |row: SignatureRow, values: &mut [f64]| {
        let signature = match &robust {
            Some(robust) => {
                row.values.clone_into(&mut room);
                robust.apply(&mut room).map(|()| &room[..])?
            }
            None => row.values,
        };
        match &log {
            Some(log) => log.apply_into(signature, values)?,
            None => values.copy_from_slice(signature),
        }
        Ok(())
    };
    let producer: &mut dyn RowProducer = match (window, grid) {
        (None, None) => &mut BlockRows::new(&transform, &series.channels, width, compute)?,
        (window, grid) => &mut SampledRows::new(
            &series,
            &transform,
            SampleOptions { window, grid, hold: args.hold },
            width,
            compute,
        )?,
    };
    let run = TableRun::new(&series, producer, saved, resumed)?;
    // Millions of labels are slow to make, so a damaged state is refused first.
    let labels = log.as_ref().map_or_else(|| transform.labels(), LogSignature::labels);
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
    series: &SeriesTable,
    run: &mut TableRun,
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
    Ok(results.finish()?)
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
