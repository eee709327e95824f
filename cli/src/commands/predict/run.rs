//! The steps of `efmsig predict`, for a model of any kind.

use efmsig::fit::Ensemble;
use efmsig_fit::internal::describe_horizons;

use super::layout::ResultLayout;
use super::rows::producer;
use super::{Args, TableUse, chart};
use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::paths::check_distinct;
use crate::series::{SavedState, SignatureSettings, TableRun, TimePlot};

pub fn run(args: Args) -> Result<()> {
    let Args { input, out, state, .. } = &args;
    check_distinct(&[&input.file, &input.model], &[&out.output, &out.plot, &state.save_state])?;
    let file = ModelFile::load(&input.model)?;
    if !file.model.labels().known.is_empty()
        && (state.save_state.is_some() || state.resume.is_some())
    {
        return Err(Failure::input(
            "a model with known columns has no saved state, since its last rows wait for later ones; \
             give it the history again, or use --follow",
        ));
    }
    let layout = ResultLayout::new(&args, &file)?;
    let resume = |path| SavedState::load(path, file.given_words.is_none());
    let resumed = state.resume.as_deref().map(resume).transpose()?;
    let usage = TableUse {
        wants_target: out.plot.is_some(),
        follow: out.follow,
        resumed: resumed.as_ref(),
    };
    let series = input.read_table(&file, usage)?;
    let saved = match &file.given_words {
        Some(model) => {
            SavedState::of_signature(&series, SignatureSettings::of(model), resumed.as_ref())?
        }
        None => {
            let is_long = file.model.__parts().has_long_state;
            SavedState::of_ensemble(&series, fingerprint(&file.model), is_long, resumed.as_ref())?
        }
    };

    let (is_fresh, mut rows) = (resumed.is_none(), producer(&file, &series, &layout)?);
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
    let shown = layout.horizons[0]..layout.horizons[0] + layout.horizons.len();
    if let Some(horizons) = describe_horizons(&file.model, shown) {
        let names = if layout.horizons.len() > 1 {
            ", and its column counts that in steps of the clock"
        } else {
            ""
        };
        note(format_args!("each prediction is for {horizons} after its row{names}"));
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
        let results = run.tabulate(
            out,
            &layout.labels(&file.model),
            plot.as_mut(),
            |plot, info, label, values| {
                chart::record(plot, info, label, layout.read(values));
            },
        )?;
        plot.map(|plot| chart::draw(plot, &series, &file, &layout)).transpose()?;
        Ok(results.finish()?)
    })?;
    rows.note();
    Ok(())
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
