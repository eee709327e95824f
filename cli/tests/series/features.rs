//! The values, flags and outputs of `efmsig features`.

use std::f64::consts::LN_2;
use std::io::{BufRead, BufReader};

use efmsig::{Path, Transform};
use pretty_assertions::assert_eq;

use crate::{Folder, WEATHER, assert_close, features};

#[test]
fn the_weather_file_agrees_with_the_library() {
    let outcome = features(
        "--time date --columns temp_max,wind --depth 4 --half-life 30,7,7 --verbose",
        WEATHER,
    );
    outcome.notes("generated kernel").notes("SIMD");
    assert!(outcome.stdout.starts_with("date,s_0,s_1,s_2,s_0_0,"));
    assert!(outcome.stdout.lines().nth(1).unwrap().starts_with("2012/01/01,0,0,"));

    let cells =
        |line: &str| [2, 4].map(|column| line.split(',').nth(column).unwrap().parse().unwrap());
    let values: Vec<f64> = WEATHER.lines().skip(1).flat_map(cells).collect();
    let transform =
        Transform::builder(2, 4).rates(&[LN_2 / 30.0, LN_2 / 7.0, LN_2 / 7.0]).build().unwrap();
    assert_close(&outcome.numbers(120), &transform.stream(Path::new(&values, 2)).unwrap(), 1e-9);
}

#[test]
fn any_shape_runs_on_codelets_in_blocks() {
    let flags =
        "--columns temp_max,temp_min,wind,precipitation:cumsum --depth 4 --half-life 30,7,7,3,14";
    let outcome = features(&format!("{flags} --verbose"), WEATHER);
    outcome.notes("5 letters, depth 4, composed of generated codelets").notes("block drivers");

    let rates = [30.0, 7.0, 7.0, 3.0, 14.0].map(|half_life| LN_2 / half_life);
    let mut stream = Transform::builder(4, 4).rates(&rates).build().unwrap().begin();
    let cells = |line: &str| {
        [2, 3, 4, 1].map(|column| line.split(',').nth(column).unwrap().parse::<f64>().unwrap())
    };
    let (days, mut pushed): (Vec<_>, _) =
        (WEATHER.lines().skip(1).map(cells).collect(), vec![0.0; 780]);
    for (a, b) in days.iter().zip(&days[1..]) {
        stream.push(1.0, &[b[0] - a[0], b[1] - a[1], b[2] - a[2], b[3]]).unwrap();
        pushed.extend(stream.values());
    }
    assert_close(&outcome.numbers(780), &pushed, 1e-9);
    assert_close(
        &features(&format!("{flags} --last"), WEATHER).numbers(780),
        stream.values(),
        1e-9,
    );
}

#[test]
fn half_lives_take_units() {
    // A jump of 8 at noon, and a day later.
    let table = "when,x\n2020-01-01 12:00,0\n2020-01-01 12:00,8\n2020-01-02 12:00,8\n";
    for flags in [
        "--half-life 12h",
        "--half-life 0.5",
        "--half-life 12 --time-unit h",
        "--half-life 720min --time-unit y",
    ] {
        assert_close(
            &features(&format!("--depth 1 {flags}"), table).numbers(1),
            &[0.0, 8.0, 2.0],
            1e-14,
        );
    }
    let epoch = "t,x\n1700000000,0\n1700000000,8\n1700086400,8\n";
    assert_close(&features("--depth 1 --half-life 12h", epoch).numbers(1), &[0.0, 8.0, 2.0], 1e-14);
    features("--depth 1 --half-life 7d", "t,x\n0,1\n").is_refused(&["--half-life", "--time-unit"]);
}

#[test]
fn channels_are_transformed() {
    let last = |flags: &str, width| {
        features(&format!("{flags} --last --no-time-letter"), "t,x\n0,1\n0,2\n1,8\n").numbers(width)
    };
    assert_close(
        &last("--depth 1 --rate 0 --columns x:log,x:cumsum,x:log:cumsum", 3),
        &[3.0 * LN_2, 10.0, 4.0 * LN_2],
        1e-14,
    );
    let pair = last("--words [1,2],[2,1] --rate 0 --columns x:leadlag", 2);
    assert_close(&[pair[0] - pair[1]], &[1.0 + 36.0], 1e-14);
    assert_close(
        &last("--depth 1 --half-life inf,1 --columns x,x", 2),
        &[7.0, 0.5 + 3.0 / LN_2],
        1e-14,
    );
    features("--depth 1 --rate 0 --columns x:log", "t,x\n0,1\n1,0\n")
        .is_refused(&["line 3", "\"x\"", "positive"]);
}

#[test]
fn a_skipped_row_keeps_its_increments() {
    let outcome =
        features("--depth 1 --rate 0 --columns a:cumsum,b --last", "t,a,b\n0,0,0\n1,5,NA\n2,1,3\n");
    assert_eq!(outcome.numbers(3), [2.0, 6.0, 3.0]);
}

#[test]
fn groups_have_their_own_clocks() {
    let table = "id,t,x\nb,100,1\na,0,5\nb,101,3\na,2,4\n";
    let run = |flags: &str| features(&format!("--depth 1 --rate 0 {flags}"), table);
    assert_eq!(run("--group id").stdout, "t,id,s_0,s_1\n100,b,0,0\n0,a,0,0\n101,b,1,2\n2,a,2,-1\n");
    assert_eq!(run("--group id --last").stdout, "t,id,s_0,s_1\n2,a,2,-1\n101,b,1,2\n");
    run("").is_refused(&["--group"]);
}

#[test]
fn words_the_logarithm_and_the_flat_start() {
    let corner = "x,y\n0,0\n1,0\n1,1\n";
    let last = |flags: &str| features(&format!("--last {flags}"), corner).stdout;
    assert_eq!(last("--rate 0 --words [2,1],[1,2]"), "row,s_2_1,s_1_2\n3,0,1\n");
    assert_eq!(last("--rate 0 --words s_1_2"), "row,s_1_2\n3,1\n");
    assert_eq!(
        last("--rate 0 --depth 2 --log --no-time-letter"),
        "row,log_1,log_2,log_1_2\n3,1,1,0.5\n"
    );
    assert_eq!(
        features("--depth 1 --rate 1/4 --start flat", "x\n7\n").stdout,
        "row,s_0,s_1\n1,4,0\n"
    );
}

#[test]
fn bad_flags_name_the_cause() {
    let cases: [(&str, &[&str]); 10] = [
        ("--depth 0 --rate 1", &["depth"]),
        ("--depth 40 --rate 1", &["16777216"]),
        ("--rate 1", &["--depth"]),
        ("--depth 2", &["--rate", "--half-life"]),
        ("--depth 2 --rate -1", &["rate", "-1"]),
        ("--depth 2 --rate 1,2,3", &["2 (time, x)", "got 3"]),
        ("--depth 2 --half-life 0", &["--half-life", "above 0"]),
        ("--depth 2 --half-life 3m", &["min"]),
        ("--words [1,5] --rate 1", &["5"]),
        ("--depth 2 --rate 1 --columns x:cumsum:log", &["order"]),
    ];
    for (flags, texts) in cases {
        features(flags, "t,x\n0,1\n1,2\n").is_refused(texts);
    }
}

#[test]
fn labels_stay_text() {
    let outcome =
        features("--depth 1 --rate 0 --time 1 --group 2", "=t(),@id,x\n-1,\"=1+1,\"\"a\"\"\",5\n");
    assert_eq!(outcome.stdout, "'=t(),'@id,s_0,s_1\n-1,\"'=1+1,\"\"a\"\"\",0,0\n");
}

#[test]
fn an_array_holds_the_same_numbers() {
    let (folder, table) = (Folder::new(), "t,x\n0,0.1\n1,NA\n2,0.7\n3,0.3\n");
    folder.run("features - --depth 2 --rate 1 -o out.npy", table).succeeds();
    let bytes = std::fs::read(folder.path("out.npy")).unwrap();
    let (header, data) = bytes.split_at(10 + usize::from(bytes[8]));
    assert!(
        header.starts_with(b"\x93NUMPY\x01\x00")
            && header.ends_with(b"\n")
            && header.len() % 64 == 0
    );
    assert!(String::from_utf8_lossy(header).contains("'shape': (3, 6)"));
    let values: Vec<_> = data.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect();
    assert_eq!(values, features("--depth 2 --rate 1", table).numbers(6));
}

#[test]
fn a_late_failure_leaves_every_file_as_it_was() {
    let folder = Folder::new();
    let command =
        "features - --depth 3 --rate 1 -o out.csv --save-state state.json --plot plot.svg";
    folder.write("out.csv", "old");
    let good = format!("t,x\n{}", "0,1\n".repeat(20_000));
    folder.run(command, format!("{good}1,oops\n")).is_refused(&["line 20002"]);
    assert_eq!(folder.run(command, format!("{good}1,1e200\n")).notes("line 20002").status, 1);
    assert_eq!(folder.read("out.csv"), "old");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
    folder
        .run("features out.csv --depth 1 --rate 1 -o ./out.csv", "")
        .is_refused(&["already an input"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::new();
    folder.write("weather.csv", WEATHER);
    let mut command =
        folder.command("features weather.csv --time date --columns wind --depth 5 --rate 1");
    let mut child = command.spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[test]
fn a_plot_has_dates_and_a_legend() {
    let folder = Folder::new();
    folder
        .run("features - --columns wind --depth 2 --rate 0.1 --last --plot out.svg", WEATHER)
        .succeeds();
    let svg = folder.read("out.svg");
    for text in ["2014", "date, from 2012/01/01", "time × wind", "s_1_1"] {
        assert!(svg.lines().any(|line| line == text), "{text}");
    }
}
