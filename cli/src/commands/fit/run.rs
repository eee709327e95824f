//! The steps of `efmsig fit`, with given words or without.

use std::io::Write;

use efmsig::fit::{Fit, Search};
use efmsig_tables::Output;

use super::samples::TableSamples;
use super::{Args, given_words, search};
use crate::failure::{Result, note};
use crate::model_file::given_words_json;
use crate::paths::check_distinct;
use crate::series::{StartAt, TimePlot};

enum Fitter {
    GivenWords(Fit),
    Search(Box<Search>),
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(&[&args.file], &[&args.output, &args.plot])?;
    args.check()?;
    let settings = || args.signature.settings(&args.series, None, StartAt::Flat);
    let settings = args.signature.has_words().then(settings).transpose()?;
    let series = args.read_table()?;
    let mut samples = TableSamples::new(&series);
    let fitter = match settings {
        Some(settings) => Fitter::GivenWords(given_words::options(&args, &series, &settings)?),
        None => Fitter::Search(Box::new(search::options(&args, &mut samples)?)),
    };
    // Whatever can fail without the fit does so before it.
    let saved = args.output.as_deref().map(|path| Output::open(Some(path))).transpose()?;
    let plot = TimePlot::open(args.plot.as_deref(), &series)?;
    series.validate(&series.table.cursors())?;

    let (json, report) = match fitter {
        Fitter::GivenWords(fit) => {
            let (model, report) = given_words::run(&args, &fit, &mut samples, plot)?;
            (given_words_json(&model, samples.target(), &series.table.schema)?, report)
        }
        Fitter::Search(search) => {
            let (model, findings) = search::run(&args, *search, &mut samples, plot)?;
            (model.to_json(), findings.to_string())
        }
    };

    match saved {
        Some(mut output) => {
            writeln!(output, "{json}")?;
            output.finish()?;
        }
        None => note("the model is not saved; -o MODEL.json keeps it for efmsig predict"),
    }
    if args.output.as_ref().is_some_and(|path| path.as_os_str() == "-") {
        return Ok(std::io::stderr().write_all(report.as_bytes())?);
    }
    Ok(Output::write_whole(None, &report)?)
}
