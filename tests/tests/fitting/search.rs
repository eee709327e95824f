//! Searches on simulated systems whose laws are known.

use std::f64::consts::LN_2;

use efmsig::fit::{Ensemble, Findings, Fit, Labels, Sample, Search};
use efmsig::{Channel, Role};
use pretty_assertions::assert_eq;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Rows of drivers, with NaN for a missing target.
#[derive(Clone, Default)]
struct Table {
    times: Vec<f64>,
    drivers: Vec<Vec<f64>>,
    targets: Vec<f64>,
    series: Vec<usize>,
}

/// Noise of variance 1 whose neighbours have the correlation `memory`.
fn noise(seed: u64, len: usize, memory: f64) -> Vec<f64> {
    let (mut random, mut value) = (Xoshiro256PlusPlus::seed_from_u64(seed), 0.0);
    let mut next = || {
        let shock = (0..12).map(|_| random.random::<f64>()).sum::<f64>() - 6.0;
        value = memory * value + (1.0 - memory * memory).sqrt() * shock;
        value
    };
    (0..len).map(|_| next()).collect()
}

/// The response of a first-order system to `driver`, each of whose values held since the time before.
fn lagged(times: &[f64], driver: &[f64], half_life: f64) -> Vec<f64> {
    let mut state = 0.0;
    let next = |k: usize| {
        state += (driver[k] - state)
            * (1.0 - 0.5_f64.powf((times[k] - times[k.max(1) - 1]) / half_life));
        state
    };
    (0..times.len()).map(next).collect()
}

fn days(len: usize) -> Vec<f64> {
    (0..len).map(|day| day as f64).collect()
}

impl Table {
    fn new(times: &[f64], columns: &[&[f64]], target: impl Fn(usize) -> f64) -> Self {
        let rows = 0..times.len();
        Self {
            times: times.to_vec(),
            drivers: rows
                .clone()
                .map(|k| columns.iter().map(|column| column[k]).collect())
                .collect(),
            targets: rows.map(target).collect(),
            series: vec![0; times.len()],
        }
    }

    /// `y` follows `a` with a half-life of 8, and `b` is noise.
    fn tank(len: usize) -> Self {
        let (times, a, error) = (days(len), noise(1, len, 0.5), noise(3, len, 0.0));
        let water = lagged(&times, &a, 8.0);
        Self::new(&times, &[&a, &noise(2, len, 0.5)], |k| 10.0 + water[k] + 0.02 * error[k])
    }

    fn samples(&self) -> impl Iterator<Item = Sample<'_>> + Clone {
        (0..self.times.len()).map(|k| {
            let sample = Sample::new(self.times[k], &self.drivers[k]).series(self.series[k]);
            if self.targets[k].is_nan() { sample } else { sample.target(self.targets[k]) }
        })
    }

    fn search(&self) -> Search {
        let names: Vec<String> =
            (b'a'..).take(self.drivers[0].len()).map(|it| char::from(it).into()).collect();
        Search::new(Labels::new(&names, "target"))
    }

    fn fit(&self) -> (Ensemble, Findings) {
        self.search().run(self.samples()).unwrap()
    }

    /// Each row's prediction, and whether it is outside, for one series.
    fn predict(&self, model: &Ensemble) -> Vec<(f64, bool)> {
        let mut predictor = model.begin();
        let predict = |k: usize| {
            let value = |name: &String| match name.as_bytes() {
                b"target" => self.targets[k],
                name => self.drivers[k][usize::from(name[0] - b'a')],
            };
            let row: Vec<f64> = model.labels().columns.iter().map(value).collect();
            let dt = self.times[k] - self.times[k.max(1) - 1];
            let prediction = predictor.push(dt, Sample::new(0.0, &row)).unwrap().unwrap();
            (prediction.value, prediction.is_outside)
        };
        (0..self.times.len()).map(predict).collect()
    }
}

fn held_out_r2(findings: &Findings) -> f64 {
    findings.held_out.unwrap().r2.unwrap()
}

#[test]
fn a_tank_is_found_explained_and_bounded() {
    let (all, table) = (Table::tank(3000), Table::tank(500));
    let (model, findings) = table.fit();
    let leading = &findings.drivers[0];
    assert!(findings.has_skill && findings.held_out.unwrap().rmse < 0.025, "{findings}");
    assert_eq!((&*leading.name, leading.channels[0].role), ("a", Role::Level), "{findings}");
    assert!((leading.memory.unwrap() / 8.0 - 1.0).abs() < 0.15, "{findings}");
    // One value that is higher by 1 first lifts the water by 1 − 2^(−1/8).
    assert!(
        (leading.response[0].1 / (1.0 - 0.5_f64.powf(0.125)) - 1.0).abs() < 0.15,
        "{leading:?}"
    );
    assert!(
        findings.drivers.get(1).is_none_or(|other| other.effect < leading.effect / 20.0),
        "{findings}"
    );

    // The score of the fit, in blocks, is that of the predictor, a row at a time.
    let predictions = all.predict(&Ensemble::from_json(&model.to_json()).unwrap());
    let first = findings.held_out_start.unwrap() as usize;
    let squares: f64 = (first..500).map(|k| (predictions[k].0 - all.targets[k]).powi(2)).sum();
    assert!(
        ((squares / (500 - first) as f64).sqrt() / findings.held_out.unwrap().rmse - 1.0).abs()
            < 1e-9
    );
    let bounds = model.interval(0.9).unwrap();
    let is_inside = |&k: &usize| {
        (bounds(predictions[k].0)[0]..bounds(predictions[k].0)[1]).contains(&all.targets[k])
    };
    assert!((2100..2425).contains(&(500..3000).filter(is_inside).count()));
    assert!(predictions[500..].iter().filter(|it| it.1).count() < 125);

    for size in [30.0, 1e6, 1e90] {
        let mut wild = table.clone();
        wild.drivers[400..]
            .iter_mut()
            .flatten()
            .for_each(|value| *value = size * (1.0 + value.abs()));
        let predictions = wild.predict(&model);
        assert!(
            predictions[402..]
                .iter()
                .all(|&(value, is_outside)| is_outside && (value - 10.0).abs() < 5.0)
        );
    }
}

#[test]
fn neither_threads_nor_held_out_rows_change_the_model() {
    let mut table = Table::tank(150);
    let (model, findings) = table.search().threads(1).run(table.samples()).unwrap();
    for k in findings.held_out_start.unwrap() as usize..150 {
        (table.targets[k], table.drivers[k]) = (-(k as f64), vec![1e3, f64::NAN]);
    }
    let (other, _) = table.search().threads(3).run(table.samples()).unwrap();
    assert_eq!(model.to_json(), other.to_json());
}

#[test]
fn a_few_columns_are_found_among_many_on_uneven_times_with_gaps() {
    let steps =
        noise(0, 700, 0.0).into_iter().map(|it| [1.0, 1.0, 3.0][(it.abs() * 10.0) as usize % 3]);
    let times: Vec<f64> =
        steps.scan(0.0, |time, step| Some(std::mem::replace(time, *time + step))).collect();
    let mut columns: Vec<Vec<f64>> = (1..=26).map(|seed| noise(seed, 700, 0.6)).collect();
    let (slow, fast) = (lagged(&times, &columns[4], 20.0), lagged(&times, &columns[17], 3.0));
    columns[4].iter_mut().step_by(50).for_each(|value| *value = f64::NAN);
    columns[9][..400].fill(f64::NAN);
    columns[11].fill(f64::NAN);
    let columns: Vec<&[f64]> = columns.iter().map(Vec::as_slice).collect();
    let target =
        |k: usize| if k.is_multiple_of(2) { 2.0 * slow[k] + fast[k] * fast[k] } else { f64::NAN };
    let (_, findings) = Table::new(&times, &columns, target).fit();
    let mut leading: Vec<&str> = findings.drivers[..2].iter().map(|it| &*it.name).collect();
    leading.sort_unstable();
    assert!(
        held_out_r2(&findings) > 0.9 && leading == ["e", "r"] && findings.unusable == ["l"],
        "{findings}"
    );
}

#[test]
fn volatility_comes_from_squared_moves_of_a_logarithm() {
    let (times, returns) = (days(500), noise(5, 500, 0.0));
    let squares: Vec<f64> = returns.iter().map(|it| it * it).collect();
    let prices: Vec<f64> = returns
        .iter()
        .scan(0.0, |log, it| Some(*log + 0.08 * it).inspect(|it| *log = *it))
        .map(f64::exp)
        .collect();
    let variance = lagged(&times, &squares, 10.0);
    let table = Table::new(&times, &[&prices], |k| variance[k].sqrt());
    let (_, findings) = table.fit();
    let squares = Channel::default().log().role(Role::Squares);
    assert!(
        held_out_r2(&findings) > 0.97 && findings.drivers[0].channels[0] == squares,
        "{findings}"
    );

    let pair = Channel::default().log().lead_lag();
    let (model, findings) = table.search().written(0, pair).run(table.samples()).unwrap();
    assert!(held_out_r2(&findings) > 0.9 && findings.drivers[0].channels == [pair], "{findings}");
    assert!((table.predict(&model)[499].0 - table.targets[499]).abs() < 0.1);
}

#[test]
fn the_calendar_enters_when_there_are_dates() {
    let times: Vec<f64> = (0..400).map(|hour| f64::from(hour) / 24.0).collect();
    let table = Table::new(&times, &[], |k| (std::f64::consts::TAU * times[k]).cos().max(0.0));
    let dated = table.samples().zip(&times).map(|(sample, time)| sample.date(19_000.0 + time));
    let (model, findings) = table.search().run(dated).unwrap();
    assert!(held_out_r2(&findings) > 0.97 && findings.drivers[0].name == "hour", "{findings}");
    let error = model.begin().push(1.0, Sample::new(0.0, &[])).unwrap_err();
    assert!(error.to_string().contains("needs dates"));
}

#[test]
fn series_share_one_model() {
    let (one, mut table) = (Table::tank(600), Table::default());
    // Ten series of 60 rows on the same clock, interleaved.
    for series in 0..10 {
        let driver: Vec<f64> = one.drivers[60 * series..][..60].iter().map(|row| row[0]).collect();
        let water = lagged(&days(60), &driver, 5.0);
        table.times.extend(days(60));
        table.drivers.extend(driver.iter().map(|&value| vec![value]));
        table.targets.extend(water);
        table.series.extend([series; 60]);
    }
    let mut samples: Vec<(usize, Sample<'_>)> = table.samples().enumerate().collect();
    samples.sort_by_key(|(k, _)| k % 60);
    let (_, findings) = table.search().run(samples.iter().map(|it| it.1)).unwrap();
    assert!(held_out_r2(&findings) > 0.99, "{findings}");
}

#[test]
fn a_forecast_uses_its_own_past_and_never_its_future() {
    // Three steps ahead, the best R² of this process is 0.8^6, and the last value's is 2 · 0.8³ − 1.
    let series = noise(7, 1000, 0.8);
    let table = Table::new(&days(1000), &[], |k| series[k]);
    let (model, findings) = table.search().ahead(3.0).run(table.samples()).unwrap();
    let (own, last) = (findings.held_out.unwrap(), findings.baseline_held_out.unwrap());
    let later = findings.held_out_start.unwrap() as usize + 3..1000;
    let rmse = |share: f64| {
        let squares = later.clone().map(|k| (series[k] - share * series[k - 3]).powi(2));
        (squares.sum::<f64>() / later.len() as f64).sqrt()
    };
    assert!(
        (last.rmse - rmse(1.0)).abs() < 1e-12 && (own.rmse / rmse(0.512) - 1.0).abs() < 0.06,
        "{findings}"
    );
    assert_eq!(
        (model.ahead(), &model.labels().columns[..]),
        (Some(3.0), &["target".to_owned()][..])
    );
}

#[test]
fn noise_has_no_skill_and_does_no_harm() {
    let (times, other) = (days(400), noise(8, 400, 0.7));
    let shocks = noise(9, 400, 0.0);
    let walk: Vec<f64> =
        shocks.iter().scan(0.0, |sum, it| Some(*sum + it).inspect(|it| *sum = *it)).collect();
    let table = Table::new(&times, &[&other], |k| walk[k]);
    let (_, findings) = table.search().ahead(1.0).run(table.samples()).unwrap();
    assert!(
        findings.held_out.unwrap().rmse < 1.02 * findings.baseline_held_out.unwrap().rmse,
        "{findings}"
    );
    assert!(findings.to_string().contains("no skill"), "{findings}");
    let table = Table::new(&times, &[&other], |k| shocks[k]);
    let (_, findings) = table.search().holdout(0.0).run(table.samples()).unwrap();
    assert!(!findings.has_skill, "{findings}");
}

#[test]
fn what_cannot_be_fitted_is_refused() {
    let (table, times) = (Table::tank(100), days(100));
    let refuse = |table: &Table, search: Search, part: &str| {
        let error = search.run(table.samples()).unwrap_err().to_string();
        assert!(error.contains(part), "{error}");
    };
    let cases = [
        (Table::new(&times, &[&times], |_| 2.0), "the target is constant"),
        (Table::new(&times, &[&[1.0; 100], &[f64::NAN; 100]], |k| times[k]), "no usable column"),
        (Table::new(&times, &[&times], |_| f64::NAN), "too few rows"),
        (Table::new(&[0.0; 100], &[&times], |k| times[k]), "no time passes"),
        (Table::new(&times, &[&[f64::INFINITY; 100]], |k| times[k]), "column \"a\""),
        (Table::tank(20), "too few rows"),
    ];
    cases.iter().for_each(|(table, part)| refuse(table, table.search(), part));
    refuse(&table, table.search().ahead(500.0), "too few rows");
    refuse(&table, table.search().ahead(0.0), "ahead");
    refuse(&table, table.search().holdout(1.0), "holdout");
    refuse(&table, table.search().written(0, Channel::default().log()), "logarithm");
    refuse(&table, table.search().progress(|_| false), "stopped");
}

#[test]
fn the_rates_of_given_words_are_learned() {
    let (times, a, b) = (days(800), noise(1, 800, 0.0), noise(2, 800, 0.0));
    let (fast, slow) = (lagged(&times, &a, 3.0), lagged(&times, &b, 30.0));
    let table = Table::new(&times, &[&a, &b], |k| fast[k] + 10.0 * slow[k] * fast[k]);
    let fit = Fit::new(&[Channel::default().role(Role::Level); 2], 2).time_letter(false);
    let (model, report) = fit.learn_rates(true).run(table.samples()).unwrap();
    for (rate, half_life) in model.transform().rates().iter().zip([3.0, 30.0]) {
        assert!((LN_2 / rate / half_life - 1.0).abs() < 0.02, "{:?}", model.transform());
    }
    assert!(report.scores.held_out.unwrap().r2.unwrap() > 0.999);
}
