//! From all that a search has measured to its findings.

use super::Search;
use super::column_plan::ColumnPlan;
use super::scoring::HeldOut;
use super::selection::{Choice, HorizonTask};
use super::skill::{Scores, skill};
use crate::data::Dataset;
use crate::ensemble::{Ensemble, Labels, Member};
use crate::report::{Baseline, Details, Driver, Findings};
use crate::solvers::RunningScore;
use crate::statistics::{sorted_by_key, standard_deviation};

pub(super) struct Summary<'a, 'data> {
    pub search: &'a Search,
    /// After its last pass.
    pub dataset: &'a Dataset<'data>,
    pub plan: &'a ColumnPlan,
    pub model: &'a Ensemble,
    pub tasks: &'a [HorizonTask<'a>],
    pub choices: &'a [Choice],
}

impl Summary<'_, '_> {
    pub fn findings(&self, mut drivers: Vec<Driver>, held_out: &HeldOut) -> Findings {
        let Self { search, dataset, model, tasks, choices, .. } = *self;
        let (validation, is_forecast) = (self.validation(), search.is_forecast());
        let baseline = |name, of: &dyn Fn(&Scores) -> &RunningScore| Baseline {
            name,
            validation: of(&validation).score().expect("there are examples"),
            held_out: of(&held_out.scores).score(),
        };
        let own = baseline("this model", &|scores| &scores.model);
        let season = dataset.lookahead.as_ref().and_then(|ahead| ahead.season);
        let mut baselines = vec![baseline(Baseline::NO_MEMORY, &|scores| &scores.no_memory)];
        baselines
            .extend(is_forecast.then(|| baseline("the last value", &|scores| &scores.last_value)));
        baselines
            .extend(season.map(|_| baseline("the last season", &|scores| &scores.last_season)));
        let released = baselines[usize::from(is_forecast)];

        let held_out_skill =
            own.held_out.map(|score| skill(score, released.held_out.filter(|_| is_forecast)));
        drivers.extend(self.offset_drivers());
        let scores = if own.held_out.is_some() { &held_out.scores } else { &validation };
        let by_horizon = model.horizons.iter().zip(&scores.by_horizon);
        let rows = own.held_out.map(|score| score.rows as f64);
        Findings {
            labels: search.labels.clone(),
            ahead: model.ahead(),
            rows: tasks[0].set.all_targets as u64,
            validation: own.validation,
            baseline_validation: released.validation,
            held_out: own.held_out,
            baseline_held_out: released.held_out,
            baselines,
            horizons: by_horizon
                .filter_map(|(horizon, own)| Some((horizon.length, own.score()?)))
                .filter(|_| is_forecast)
                .collect(),
            coverage: rows.map(|rows| held_out.inside as f64 / rows),
            width: rows.map(|rows| held_out.widths / rows),
            held_out_start: own.held_out.map(|_| dataset.split.held_out_start),
            drivers: sorted_by_key(
                drivers.into_iter().map(|driver| (-driver.effect, driver)).collect(),
            ),
            unusable: tasks[0]
                .candidates
                .unusable
                .iter()
                .map(|&own| self.plan.names[own].clone())
                .collect(),
            tried: choices.iter().map(|choice| choice.tried).sum(),
            members: choices.iter().map(|choice| choice.model.members.len()).max().unwrap_or(0),
            transforms: link_names(&model.members),
            has_skill: choices.iter().any(|choice| choice.assessment.has_skill(held_out_skill)),
            notes: self.notes(),
            details: Details {
                cadence: model.rules.as_ref().expect("a search makes rules").cadence,
                steps: model.horizons.iter().map(|horizon| horizon.steps).collect(),
                season,
                trend: dataset.cleaning.offsets.trend.clone(),
                is_trend_placed: model.needs_positions(),
                levels: dataset.cleaning.offsets.levels.clone(),
                transients: dataset.cleaning.transients.clone(),
            },
        }
    }

    /// The scores of the nested predictions.
    fn validation(&self) -> Scores {
        let mut scores = Scores::default();
        for (horizon, (task, Choice { model, baseline, .. })) in
            self.tasks.iter().zip(self.choices).enumerate()
        {
            let predictions = model.nested_predictions.iter().zip(&baseline.nested_predictions);
            for (target, (own, plain)) in task.set.targets().zip(predictions) {
                scores.add(
                    horizon,
                    target,
                    target.offset.added_to(*own),
                    target.offset.added_to(*plain),
                );
            }
        }
        scores
    }

    /// The trend and the levels of the groups, if there are any.
    fn offset_drivers(&self) -> Vec<Driver> {
        let (offsets, set) = (&self.dataset.cleaning.offsets, &self.tasks[0].set);
        let places = set.examples.iter().map(|example| &set.places[example.row]);
        let trend =
            standard_deviation(places.clone().map(|place| offsets.trend_at(place.position)));
        let levels = standard_deviation(places.map(|place| offsets.level(Some(place.series))));
        let group = self.search.labels.group.clone().unwrap_or_else(|| "series".to_owned());
        let trend = offsets.trend.as_ref().map(|_| Driver::new("trend".to_owned(), trend));
        let levels = (!offsets.levels.is_empty())
            .then(|| Driver { has_labels: true, ..Driver::new(group, levels) });
        trend.into_iter().chain(levels).collect()
    }

    fn notes(&self) -> Vec<String> {
        let (Labels { columns, target, .. }, Dataset { wild, lost, .. }) =
            (&self.search.labels, self.dataset);
        let mut notes = Vec::new();
        for (column, (name, wild)) in columns.iter().chain([target]).zip(wild).enumerate() {
            if wild.count > 0 && (name != target || column == columns.len()) {
                notes.push(format!(
                    "left out {} of {name:?}, far from what the rest of the table bears out: {wild}",
                    wild.counted("wild value")
                ));
            }
        }
        if let Some(line) = lost.first() {
            notes.push(format!(
                "lost {} whose target has no row of its own a horizon earlier to be forecast from, first on line {line}",
                lost.counted("row")
            ));
        }
        notes
    }
}

/// The names of the members' links, the one with the most weight first.
fn link_names(members: &[Member]) -> Vec<&'static str> {
    let weight = |name: &str| -> f64 {
        let users = members.iter().filter(|member| member.link.name() == name);
        users.map(|member| member.weight).sum()
    };
    let mut names: Vec<&str> = Vec::new();
    for name in members.iter().map(|member| member.link.name()) {
        names.extend((!names.contains(&name)).then_some(name));
    }
    sorted_by_key(names.into_iter().map(|name| (-weight(name), name)).collect())
}
