//! Predictions of a model that `fit` has found.

use efmsig::Channel;
use efmsig::fit::{Ensemble, Prediction, Predictor, Sample};
use efmsig_plot::Series as Line;
use efmsig_tables::{Cursor, Observation, RowCount, Time, Unit};
use serde::Deserialize;

use super::Args;
use crate::failure::{Failure, Result, note};
use crate::model_file::Searched;
use crate::series::{
    ColumnSpec, ReadContext, RowProducer, RowSink, SavedState, SeriesTable, TableRun, TimePlot,
};

pub fn run(args: &Args, model: &Ensemble) -> Result<()> {
    let bounds = args.interval.map(|level| model.interval(level)).transpose()?;
    let resumed =
        args.state.resume.as_deref().map(|path| SavedState::load(path, true)).transpose()?;
    let series = read(args, model, resumed.as_ref())?;
    let asked =
        args.ahead.map(|span| span.length(series.table.schema.time_unit, "--ahead")).transpose()?;
    if asked.is_some_and(|asked| model.ahead().is_none_or(|own| (asked / own - 1.0).abs() > 1e-9)) {
        let own =
            model.ahead().map_or("the present".to_owned(), |it| series.duration(it) + " ahead");
        return Err(Failure::input(format!(
            "--ahead: this model was fitted for {own}; give the horizon to efmsig fit --ahead"
        )));
    }
    let (saved, is_fresh) =
        (SavedState::of_ensemble(&series, hash(model), resumed.as_ref())?, resumed.is_none());
    let mut rows = Rows {
        series: &series,
        model,
        predictor: model.begin(),
        bounds: bounds.as_ref().map(|bounds| bounds as _),
        inputs: Vec::new(),
        values: Vec::new(),
        latest: Vec::new(),
        outside: RowCount::default(),
        unknown: RowCount::default(),
    };
    let run = TableRun::new(&series, &mut rows, saved, resumed)?;
    if is_fresh {
        note("the model starts with no memory, so its first predictions are a burn-in");
    }
    if let Some(horizon) = model.ahead() {
        note(format_args!("each prediction is for {} after its row", series.duration(horizon)));
    }
    let between = if bounds.is_some() { &["lower", "upper"][..] } else { &[] };
    let labels: Vec<String> =
        [&["prediction"], between, &["outside"]].concat().into_iter().map(str::to_owned).collect();
    run.and_save(args.state.save_state.as_deref(), |run| {
        let mut plot = TimePlot::open(args.out.plot.as_deref(), &series)?;
        let results =
            run.tabulate(&args.out, &labels, plot.as_mut(), |plot, info, label, values| {
                let known = |place: usize| Some(values[place]).filter(|value| !value.is_nan());
                let side = |place: usize| bounds.as_ref().and_then(|_| known(place));
                let outside = known(0).filter(|_| values.last() == Some(&1.0));
                plot.record(info, label, [info.target, known(0), outside, side(1), side(2)]);
            })?;
        plot.map(|plot| draw(plot, model, args.interval)).transpose()?;
        Ok(results.finish()?)
    })?;
    rows.unknown.note(
        "left the prediction empty in",
        "before the first value of the target",
        &crate::progress::Terminal,
    );
    rows.outside.note(
        "found",
        "outside the range that the model was fitted on",
        &crate::progress::Terminal,
    );
    Ok(())
}

/// The table, whose channels are the model's columns but for the target.
fn read(args: &Args, model: &Ensemble, resumed: Option<&SavedState>) -> Result<SeriesTable> {
    let (labels, anchor) = (model.labels(), model.__parts().2);
    let damaged = |cause: String| {
        Failure::input(format!("the model is damaged: {cause}")).at(args.model.display())
    };
    let searched = labels.table.as_ref().map(Searched::deserialize).transpose();
    let searched = searched.map_err(|error| damaged(error.to_string()))?;
    let unit = labels
        .time_unit
        .as_ref()
        .map(|name| Unit::named(name).ok_or_else(|| format!("invalid variant: {name}")))
        .transpose()
        .map_err(damaged)?;

    let mut names = resumed.map_or(labels.columns.clone(), |saved| saved.table.columns.clone());
    if let Some(anchor) = anchor.filter(|&anchor| resumed.is_some() && anchor <= names.len()) {
        let past = resumed.and_then(|saved| saved.table.past.clone());
        names.insert(anchor, past.unwrap_or(labels.target.clone()));
    }
    let channel = |name: &String| {
        let Searched { reading, channels } = searched.as_ref()?;
        let mut written = reading.columns.iter().zip(channels);
        // The model has a floor of its own for logarithms, so only sums matter here.
        written.find(|it| it.0 == name).map(|it| *it.1).filter(|channel| channel.cumsum)
    };
    let mut channels: Vec<Channel> =
        labels.columns.iter().map(|it| channel(it).unwrap_or_default()).collect();
    let mut names = args.columns(&labels.columns, names)?;
    let past = anchor.map(|anchor| (names.remove(anchor), channels.remove(anchor)).0);

    let mut flags = args.flags();
    let earlier = resumed.map(|saved| &saved.table).or(searched.as_ref().map(|it| &it.reading));
    flags.columns =
        Some(names.iter().zip(&channels).map(|(name, &it)| ColumnSpec::known(name, it)).collect());
    flags.time_unit = unit;
    if earlier.is_none() {
        let own = labels.time.clone().map(|name| vec![name]);
        flags.time = flags.time.or(labels.step.map(|_| Vec::new())).or(own);
        flags.group = flags.group.or(labels.group.clone());
    }
    let context = ReadContext {
        earlier: earlier.map(|earlier| (earlier, &[][..])),
        target: past.as_deref().or(args.out.plot.as_ref().map(|_| &*labels.target)),
        target_is_optional: past.is_none(),
        is_for_ensemble: true,
        resumed,
        follow: args.out.follow,
        ..ReadContext::default()
    };
    let mut series = SeriesTable::read(&args.file, &flags, &args.format, context)?;
    let (by_row, has_dates) =
        (series.table.schema.time.is_empty(), series.table.schema.conventions.has_dates());
    series.table.schema.past = past;
    series.table.schema.step = labels.step.filter(|&step| by_row && step != 1.0);
    let fault = match (by_row, has_dates) {
        (true, _) if labels.step.is_none() => {
            "the model was fitted with times; name their column with --time"
        }
        (_, true) if unit.is_none() => {
            "the clock has dates, but the model was fitted on plain numbers"
        }
        (_, false) if model.needs_dates() => {
            "the model uses the calendar, so the clock must have dates"
        }
        _ => return Ok(series),
    };
    Err(Failure::input(fault).at(series.table.name))
}

/// FNV-1a, over the numbers on which the members' signatures depend.
fn hash(model: &Ensemble) -> u64 {
    let (inputs, members, _) = model.__parts();
    let steps = inputs.iter().flat_map(|input| [input.drift, input.scale]);
    let rates = members.iter().flat_map(|member| member.transform.rates()).copied();
    let bytes = steps.chain(rates).flat_map(f64::to_le_bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Each row is the prediction, any bounds, and 1 if it is outside.
struct Rows<'a> {
    series: &'a SeriesTable,
    model: &'a Ensemble,
    predictor: Predictor,
    bounds: Option<&'a dyn Fn(f64) -> [f64; 2]>,
    inputs: Vec<f64>,
    values: Vec<f64>,
    /// The latest prediction of each series.
    latest: Vec<Option<Prediction>>,
    outside: RowCount,
    unknown: RowCount,
}

impl Rows<'_> {
    /// Moves a series on to `inputs`.
    fn predict(&mut self, group: usize, time: Time, dt: f64) -> Result<Option<Prediction>> {
        let sample = Sample::new(0.0, &self.inputs).series(group);
        let sample = self.series.table.schema.date(time).into_iter().fold(sample, Sample::date);
        self.latest.resize(self.latest.len().max(group + 1), None);
        self.latest[group] = self.predictor.push(dt, sample)?;
        Ok(self.latest[group])
    }
}

impl RowProducer for Rows<'_> {
    fn state_len(&self) -> usize {
        self.model.__parts().1.iter().map(|member| member.transform.state_len()).sum()
    }

    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()> {
        let &Observation { info, label, dt, inputs } = observation;
        inputs.clone_into(&mut self.inputs);
        if let Some(anchor) = self.model.__parts().2 {
            self.inputs.insert(anchor, info.target.unwrap_or(f64::NAN));
        }
        match self
            .predict(info.group, info.time, dt)
            .map_err(|failure| failure.at_line(info.line))?
        {
            Some(Prediction { is_outside: true, .. }) => self.outside.add(info.line),
            None => self.unknown.add(info.line),
            _ => {}
        }
        if is_wanted { sink(&info, label, self.last(info.group)?) } else { Ok(()) }
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        let (value, is_outside) =
            self.latest[group].map_or((f64::NAN, false), |it| (it.value, it.is_outside));
        self.values.clear();
        self.values.push(value);
        self.values.extend(self.bounds.into_iter().flat_map(|bounds| bounds(value)));
        self.values.push(is_outside.into());
        Ok(&self.values)
    }

    fn state(&mut self, group: usize) -> Vec<f64> {
        self.predictor.state(group)
    }

    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()> {
        if state.is_empty() {
            return Err(Failure::input("a series has a time but no values"));
        }
        self.predictor.restore(group, state)?;
        // No time and no values change nothing, and give the last prediction again.
        self.inputs = vec![f64::NAN; self.model.labels().columns.len()];
        self.predict(group, latest.time.unwrap_or_default(), 0.0).map(drop)
    }
}

fn draw(plot: TimePlot, model: &Ensemble, level: Option<f64>) -> Result<()> {
    let (target, later) = (&model.labels().target, model.ahead().unwrap_or(0.0));
    let mut chart = plot.chart(&format!("Prediction of {target}"), target);
    if let Some(level) = level {
        chart = chart.with(
            Line::band(format!("{level} interval"), plot.line(3, later), plot.line(4, later))
                .colour(1),
        );
    }
    let (known, outside) = (plot.line(0, 0.0), plot.line(2, later));
    if !known.is_empty() {
        chart = chart.with(Line::line(target, known).colour(8));
    }
    chart = chart.with(Line::line("prediction", plot.line(1, later)).colour(1));
    if !outside.is_empty() {
        chart = chart.with(Line::dots("outside the fitted range", outside).colour(2));
    }
    plot.finish(&[chart])
}
