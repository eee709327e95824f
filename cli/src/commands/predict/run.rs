//! The steps of `efmsig predict`, for a model of any kind.

use efmsig::fit::Ensemble;

use super::layout::ResultLayout;
use super::read::read_table;
use super::rows::{RowCounts, producer};
use super::{Args, chart};
use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::paths::check_distinct;
use crate::series::{SavedState, SeriesTable, SignatureSettings, TableRun, TimePlot};

pub fn run(args: Args) -> Result<()> {
    let Args { out, state, .. } = &args;
    check_distinct(&[&args.file, &args.model], &[&out.output, &out.plot, &state.save_state])?;
    let file = ModelFile::load(&args.model)?;
    let layout = ResultLayout::new(&args, &file)?;
    let resume = |path| SavedState::load(path, file.given_words.is_none());
    let resumed = state.resume.as_deref().map(resume).transpose()?;
    let series = read_table(&args, &file, resumed.as_ref())?;
    let saved = match &file.given_words {
        Some(model) => {
            SavedState::of_signature(&series, SignatureSettings::of(model), resumed.as_ref())?
        }
        None => {
            check_horizon(&args, &file.model, &series)?;
            SavedState::of_ensemble(&series, fingerprint(&file.model), resumed.as_ref())?
        }
    };

    let (is_fresh, mut counts) = (resumed.is_none(), RowCounts::default());
    let mut rows = producer(&file, &series, &layout, &mut counts)?;
    let run = TableRun::new(&series, &mut *rows, saved, resumed)?;
    if let Some(model) = file.given_words.as_ref().filter(|_| out.verbose) {
        series.explain(model.transform());
    }
    if is_fresh {
        note(match file.given_words {
            Some(_) => {
                "the signature starts at the first row, so the first few half-lives are a burn-in"
            }
            None => "the model starts with no memory, so its first predictions are a burn-in",
        });
    }
    if let Some(horizon) = file.model.ahead() {
        note(format_args!("each prediction is for {} after its row", series.duration(horizon)));
    }
    if let Some(forecast) = &layout.forecast {
        note(format_args!(
            "mean and std are of the prediction {} later, treating the channels as Brownian with \
             the drift and covariance estimated in the fit; std leaves out the model's own error",
            series.duration(forecast.horizon)
        ));
    }

    run.and_save(state.save_state.as_deref(), |run| {
        let mut plot = TimePlot::open(out.plot.as_deref(), &series)?;
        let results =
            run.tabulate(out, &layout.labels(), plot.as_mut(), |plot, info, label, values| {
                chart::record(plot, info, label, layout.read(values));
            })?;
        plot.map(|plot| chart::draw(plot, &series, &file, &layout)).transpose()?;
        Ok(results.finish()?)
    })?;
    drop(rows);
    counts.note();
    Ok(())
}

/// A model that a search has found has its horizon built in, so `--ahead` can only repeat that.
fn check_horizon(args: &Args, model: &Ensemble, series: &SeriesTable) -> Result<()> {
    let Some(span) = args.ahead else { return Ok(()) };
    let asked = span.length(series.table.schema.time_unit, "--ahead")?;
    let own = match model.ahead() {
        Some(own) if (asked / own - 1.0).abs() > 1e-9 => series.duration(own) + " ahead",
        Some(_) => return Ok(()),
        None => "the present".to_owned(),
    };
    Err(Failure::input(format!(
        "--ahead: this model was fitted for {own}; give the horizon to efmsig fit --ahead"
    )))
}

/// The FNV-1a hash of the numbers on which the members' signatures depend. Saved states keep it, so
/// it cannot change.
fn fingerprint(model: &Ensemble) -> u64 {
    let parts = model.__parts();
    let steps = parts.inputs.iter().flat_map(|input| [input.drift, input.scale]);
    let rates = parts.members.iter().flat_map(|member| member.transform.rates()).copied();
    let bytes = steps.chain(rates).flat_map(f64::to_le_bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}
