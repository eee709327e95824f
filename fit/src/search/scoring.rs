//! The pass that tries the finished model on the held-out rows, as a user would run it.

use efmsig_runtime::Threads;
use efmsig_transform::Result;

use super::signatures::SignatureBlocks;
use super::skill::Scores;
use crate::data::{Dataset, Sample, Target};
use crate::ensemble::readout::Reading;
use crate::ensemble::{
    Combiner, Ensemble, Intake, Member, Outlook, SeriesHistory, Situation, share_signatures,
};
use crate::report::REPORTED_LEVEL;
use crate::statistics::ValueRange;

/// A forecast's interval begins to adapt this many steps before the held-out rows. It forgets earlier errors.
const ADAPTING_STEPS: f64 = 4000.0;

#[derive(Default)]
pub(super) struct HeldOut {
    pub scores: Scores,
    /// How many targets were within the interval, and the sum of its widths.
    pub inside: u64,
    pub widths: f64,
}

/// A row that is predicted.
struct ScoredRow {
    series: usize,
    now: Situation,
    /// For each horizon, if it counts.
    targets: Vec<Option<Target>>,
}

/// Scores a `model` of all columns, and a `baseline` with the same inputs and rules, on so many `series`.
pub(super) fn score(
    dataset: &mut Dataset<'_>,
    [model, baseline]: [&Ensemble; 2],
    series: usize,
    threads: Threads,
) -> Result<HeldOut> {
    let (split, horizons, mut held_out) = (dataset.split, dataset.horizons(), HeldOut::default());
    let mut members = [&model.members[..], &baseline.members].concat();
    share_signatures(&mut members);
    let mut blocks =
        SignatureBlocks::new(&model.inputs, &members, series, threads, &|_| Vec::new())?;
    let collect =
        |readings: &mut Vec<Reading>, member: &Member, row: &ScoredRow, signature: &[f64]| {
            readings.push(member.predict(signature, row.now.last));
        };

    let combiners = [model, baseline].map(Combiner::new);
    let (mut outlooks, mut plain) = (vec![Outlook::default(); series], Outlook::default());
    let mut flush = |blocks: &mut SignatureBlocks<'_, ScoredRow, Vec<Reading>>| {
        let rows = blocks.flush(&collect)?;
        let by_member: Vec<_> =
            (0..members.len()).map(|own| std::mem::take(blocks.collector(own))).collect();
        for (index, ScoredRow { series, now, targets }) in rows.into_iter().enumerate() {
            let readings: Vec<Reading> = by_member.iter().map(|own| own[index]).collect();
            let (outlook, (own, others)) =
                (&mut outlooks[series], readings.split_at(model.members.len()));
            combiners[0].advance(model, outlook, &now, own)?;
            combiners[1].predict(baseline, &mut plain, &now, others)?;
            for (horizon, target) in targets.into_iter().enumerate() {
                let made = outlook.prediction(horizon).zip(plain.prediction(horizon));
                let Some((target, (own, plain))) = target.zip(made) else { continue };
                held_out.scores.add(horizon, target, own.value, plain.value);
                if let Some([low, high]) = outlook.bounds(model, horizon, REPORTED_LEVEL) {
                    held_out.inside += u64::from(ValueRange { low, high }.holds(target.whole()));
                    held_out.widths += high - low;
                }
            }
        }
        Ok(())
    };

    let cadence = dataset.lookahead.as_ref().map(|ahead| ahead.cadence);
    let first = split.held_out_start - cadence.map_or(0.0, |own| own.mean_length(ADAPTING_STEPS));
    let (mut intake, mut histories) = (Intake::default(), vec![None::<SeriesHistory>; series]);
    dataset.for_each_raw_row(&mut |row| {
        let (series, (inputs, ahead)) =
            (row.place.series, row.values.split_at(model.labels.columns.len()));
        let ahead = &ahead[..row.horizons * model.known.len()];
        let sample = Sample {
            date: row.date,
            ..Sample::new(0.0, inputs).clock(row.place.position).ahead(ahead)
        };
        intake.take(model, &mut histories[series], Some(series), row.dt, &sample);
        let scored =
            histories[series].as_ref().filter(|_| row.place.time >= first).map(|history| {
                let targets =
                    (0..horizons).map(|horizon| split.held_out_target(row, horizon)).collect();
                ScoredRow { series, now: history.now.clone(), targets }
            });
        if blocks.push(row, intake.dt, &intake.steps, scored) { flush(&mut blocks) } else { Ok(()) }
    })?;
    flush(&mut blocks)?;
    Ok(held_out)
}
