//! Models of version 3: ranges of horizons, known columns, `efmsig forecast`, and the flags of a search.

use std::fmt::Write;

use pretty_assertions::{assert_eq, assert_ne};

use crate::{Folder, assert_close};

const MODEL: &str = include_str!("fixtures/model-v3.json");
const HEADER: &str = "date,site,x,sky,y\n";
const FIRST: &str = "2020-01-01,a,4,rain,13\n";
const SECOND: &str = "2020-01-02,a,8,dry,18\n";

fn with_model() -> Folder {
    let folder = Folder::new();
    folder.write("m.json", MODEL);
    folder
}

/// Numbers between -1 and 1 with no pattern.
fn noise(seed: usize, k: usize) -> f64 {
    ((k * k + 31 * seed * k) as f64).sin()
}

/// Hourly sales, which follow the `offer` and the `crowd` of their own hour. From row `known` on they are not known.
fn sales(rows: usize, known: usize, cell: &dyn Fn(&str, usize) -> f64) -> String {
    let mut table = String::from("time,offer,crowd,sales\n");
    for k in 0..rows {
        let time = jiff::civil::date(2024, 3, 1).at(0, 0, 0, 0) + jiff::Span::new().hours(k as i64);
        let sales = 9.0 + 3.0 * noise(1, k) + 0.3 * noise(2, k) + 0.05 * noise(3, k);
        let sales = if k < known { (sales + cell("sales", k)).to_string() } else { String::new() };
        let [offer, crowd] = [noise(1, k) + cell("offer", k), noise(2, k) + cell("crowd", k)];
        writeln!(table, "{time},{offer},{crowd},{sales}").unwrap();
    }
    table
}

#[test]
fn a_model_of_version_3_and_its_state_still_predict() {
    // All half-lives are a day, so the averages of x are 2 and 5, and those of the sky's number 2 and 1.
    // The level of site a is 10, and the trend rises by 1 a day from 0.
    let folder = with_model();
    let whole =
        folder.run("predict - --model m.json --interval 0.5", [HEADER, FIRST, SECOND].concat());
    let labels = "prediction_1,lower_1,upper_1,prediction_2,lower_2,upper_2,outside";
    assert!(whole.succeeds().stdout.starts_with(&format!("date,site,{labels}\n")));
    // The first row's start-up error of 2 is 4 in the unit of the quantiles, and adds to 3 in squares.
    let first = [16.0, 15.0, 17.0, 19.0, 16.5, 21.5, 0.0];
    // The forecast of 16 has met 18, at twice the mean error, and above both quartiles.
    let quartile = |share: f64| 24.0 + 2.0 * (35.0 / 34.0) * (2.0 * share * 408.0 / 407.0 - 1.0);
    let second = [24.0, quartile(0.25), quartile(0.75), 25.0, 23.5, 26.5, 0.0];
    assert_close(&whole.numbers(7), &[first, second].concat(), 1e-12);

    let state = include_str!("fixtures/ensemble-state-v2.json");
    let resume = |state: &str| {
        folder.write("s.json", state);
        folder.run(
            "predict - --model m.json --interval 0.5 --resume s.json",
            [HEADER, SECOND].concat(),
        )
    };
    assert_close(&resume(state).numbers(7), &second, 1e-12);
    resume(&state.replace("\"version\": 2", "\"version\": 3")).is_refused(&["version 3", "newer"]);
    resume(&state.replacen("0.025,", "", 1)).is_refused(&["damaged"]);
}

#[test]
fn a_damaged_model_of_version_3_is_refused() {
    for (whole, damaged) in [
        ("\"horizon\": 1", "\"horizon\": 2"),
        ("\"steps\": 2.0", "\"steps\": 1.0"),
        ("\"count\": 2", "\"count\": 25"),
        ("\"step\": 1.0", "\"step\": 0.0"),
        ("\"gaps\": [{\"column\": 0", "\"gaps\": [{\"column\": 3"),
        ("\"ys\": [0.0, 10.0]", "\"ys\": [0.0]"),
        ("\"groups\"", "\"known\": [\"z\"], \"groups\""),
        ("\"rules\"", "\"other\""),
    ] {
        let folder = Folder::new();
        folder.write("m.json", MODEL.replace(whole, damaged));
        folder.run("predict - --model m.json", [HEADER, FIRST].concat()).is_refused(&["damaged"]);
    }
}

#[test]
fn what_is_new_or_wild_or_missing_is_named() {
    let folder = with_model();
    let second = |row: &str| {
        folder.run(
            "predict - --model m.json --ahead 2d --interval 0.5",
            [HEADER, FIRST, row].concat(),
        )
    };
    // A wild x is held at 4, so its average is 3. The gap's error of 2 widens the interval.
    let wild = second("2020-01-02,a,500,dry,18\n");
    assert_close(
        &wild.notes("1 wild value of \"x\" as missing: line 3").numbers(4)[4..],
        &[21.0, 18.5, 23.5, 1.0],
        1e-12,
    );
    assert_close(
        &second("2020-01-02,a,8,hail,18\n").notes("\"hail\" on line 3").numbers(4)[4..5],
        &[25.0],
        1e-12,
    );
    assert_close(
        &second("2020-01-01,c,4,rain,13\n").notes("common level: \"c\"").numbers(4)[4..5],
        &[9.0],
        1e-12,
    );
    second("2020-01-02,b,,dry,18\n").notes("\"x\" has no value at all in 1 of 2 series");
    second("2020-02-01,a,8,dry,18\n").notes("the trend is held level in 1 row");
    folder
        .run("predict - --model m.json --interval 0.99", [HEADER, FIRST].concat())
        .notes("too few for an interval of 0.99");
    folder
        .run("predict - --model m.json --ahead 3d", [HEADER, FIRST].concat())
        .is_refused(&["1 day to 2 days ahead"]);
}

#[test]
fn a_forecast_has_a_row_for_each_coming_time_of_each_series() {
    let folder = with_model();
    let table =
        [HEADER, FIRST, "2020-01-01,b,0,dry,-10\n", SECOND, "2020-01-03,a,9,dry,\n"].concat();
    let outcome = folder.run("forecast - --model m.json --plot fan.svg", &table);
    let keys: Vec<&str> =
        outcome.succeeds().stdout.lines().map(|line| line.rsplit_once(',').unwrap().0).collect();
    assert_eq!(keys, ["date,site", "2020-01-03,a", "2020-01-04,a", "2020-01-02,b", "2020-01-03,b"]);
    assert_close(&outcome.numbers(1), &[24.0, 25.0, -9.0, -7.0], 1e-12);
    assert!(
        ["Forecast of y", "0.9 interval", "0.5 interval"]
            .iter()
            .all(|text| folder.read("fan.svg").contains(text))
    );
    let bounded = folder.run("forecast - --model m.json --interval 0.5", &table);
    assert_close(&bounded.numbers(3)[3..6], &[25.0, 23.5, 26.5], 1e-12);

    folder
        .run("forecast - --model m.json -o f.csv", [HEADER, "2020-01-01,a,4,rain,\n"].concat())
        .is_refused(&["no value to forecast from"]);
    assert!(!folder.path("f.csv").exists());
    folder.write("m.json", include_str!("fixtures/model-v1.json"));
    folder.run("forecast - --model m.json", &table).is_refused(&["without --depth"]);
}

#[test]
fn only_known_columns_are_read_ahead() {
    let (folder, table) = (Folder::new(), sales(240, 240, &|_, _| 0.0));
    let fit = folder.run(
        "fit - --target sales --ahead 1h:4h --known offer --effort 0.3 -o m.json --plot p.svg",
        &table,
    );
    assert!(fit.succeeds().stdout.contains("at 4 horizons from 1 hour to 4 hours ahead"));
    let predict = |flags: &str, table: &str| {
        folder
            .run(&format!("predict - --model m.json --interval 0.8 {flags}"), table)
            .succeeds()
            .stdout
            .clone()
    };
    let row = |output: &str, k: usize| {
        output.lines().nth(k + 1).unwrap().split(',').map(str::to_owned).collect::<Vec<_>>()
    };
    let whole = predict("", &table);
    assert_eq!(predict("--follow", &table), whole);
    assert!(!row(&whole, 237)[4].is_empty() && row(&whole, 237)[7].is_empty());

    // Row 100 sees nothing later of the other columns. Each horizon sees the offer up to its own hour.
    let changed = |column: &'static str, from: usize| {
        row(&predict("", &sales(240, 240, &|own, k| f64::from(own == column && k >= from))), 100)
    };
    assert_eq!(
        (changed("crowd", 101), changed("sales", 101)),
        (row(&whole, 100), row(&whole, 100))
    );
    assert_eq!(changed("offer", 103)[..7], row(&whole, 100)[..7]);
    assert_ne!(changed("offer", 103)[7], row(&whole, 100)[7]);

    let coming = folder.run("forecast - --model m.json", sales(243, 240, &|_, _| 0.0));
    let expected: Vec<f64> = (240..243).map(|k| 9.0 + 3.0 * noise(1, k)).collect();
    assert_close(&coming.notes("the forecast ends where").numbers(1), &expected, 0.04);
    folder
        .run("forecast - --model m.json", &table)
        .is_refused(&["add rows for the coming times", "offer"]);
    folder
        .run("predict - --model m.json --save-state s.json", &table)
        .is_refused(&["known columns"]);
}

#[test]
fn a_forecast_resumes_with_its_record_of_errors() {
    let (folder, table) = (Folder::new(), sales(150, 150, &|_, _| 0.0));
    folder.run("fit - --target sales --ahead 1h,3h --effort 0.1 -o m.json", &table).succeeds();
    let predict = |flags: &str, rows: std::ops::Range<usize>| {
        let lines: Vec<&str> = table.lines().collect();
        let part = [&lines[..1], &lines[rows.start + 1..rows.end + 1]].concat().join("\n");
        folder.run(&format!("predict - --model m.json --interval 0.9 {flags}"), part).numbers(7)
    };
    let parts = [predict("--save-state s.json", 0..70), predict("--resume s.json", 70..150)];
    assert_eq!(parts.concat(), predict("", 0..150));

    // The second hour is forecast three hours ahead, from the row before the last.
    let (all, coming) = (predict("", 0..150), folder.run("forecast - --model m.json", &table));
    assert_eq!(coming.numbers(1), [all[149 * 7], all[148 * 7 + 3], all[149 * 7 + 3]]);
    assert!(coming.stdout.contains("\n2024-03-07T06:00:00,"));
}

#[test]
fn the_seed_and_the_effort_change_the_search_and_the_threads_do_not() {
    let table = sales(80, 80, &|_, _| 0.0);
    let fit =
        |flags: &str| Folder::new().run(&format!("fit - --target sales -o - {flags}"), &table);
    let usual = fit("--effort 0.1");
    assert_eq!(fit("--effort 0.1 --seed 0 --threads 3").succeeds().stdout, usual.stdout);
    assert_ne!(fit("--effort 0.1 --seed 1").succeeds().stdout, usual.stdout);
    let tried = |report: &str| {
        report.split("out of ").nth(1).unwrap().split(' ').next().unwrap().parse::<u32>().unwrap()
    };
    assert!(tried(&fit("--effort 0.6").stderr) > 2 * tried(&usual.stderr));
    fit("--depth 1 --threads 1").succeeds();

    for (flags, cause) in [
        ("--effort 0", "effort"),
        ("--threads 0", "threads"),
        ("--seed 1 --depth 2", "--seed needs"),
        ("--known offer", "--known needs --ahead"),
        ("--ahead 1h --known sales", "is the target"),
        ("--ahead 1h --known price", "\"price\" is not among the drivers"),
        ("--ahead 3h:1h", "ends before it starts"),
        ("--ahead 1:3h", "both ends"),
        ("--ahead 1h:1y", "limit of 400 horizons"),
    ] {
        fit(flags).is_refused(&[cause]);
    }
}
