//! `--window`, `--every`, `--at`, `--weights` and `--robust`.

use pretty_assertions::assert_eq;

use crate::{Folder, assert_close, features};

const TABLE: &str = "when,x\n2024-01-31 22:30,0\n2024-02-01 00:00,3\n2024-02-01 02:00,7\n";
const PLAIN: &str = "--depth 1 --rate 0 --time-unit h --no-time-letter";

#[test]
fn rows_come_at_round_times_on_the_line_or_held() {
    let run = |flags: &str| features(&format!("{PLAIN} {flags}"), TABLE);
    let every = run("--every 1h");
    assert!(every.notes("--hold").stdout.starts_with("when,s_1\n2024-01-31T23:00:00,1\n"));
    assert_close(&every.numbers(1), &[1.0, 3.0, 5.0, 7.0], 1e-15);
    assert_eq!(run("--every 1h --follow").stdout, every.stdout);
    assert_eq!(run("--every 1h --hold").numbers(1), [0.0, 3.0, 3.0, 7.0]);
    assert_close(
        &run("--every 1h --hold --columns x:level").numbers(1),
        &[0.0, 4.5, 7.5, 18.5],
        1e-15,
    );
    assert_eq!(run("--every 1mo").stdout, "when,s_1\n2024-02-01,3\n");
    assert_close(&run("--window 1h").numbers(1), &[0.0, 2.0, 2.0], 1e-15);
    assert_close(
        &run("--window 3h --at 2024-02-01T01:00,2024-02-01T04:00").numbers(1),
        &[5.0, 2.0],
        1e-15,
    );
    let tenths = features(
        "--depth 1 --rate 0 --every 0.1 --hold --group g",
        "t,g,x\n-0.1,a,0\n0.1,b,5\n0.3,a,1\n",
    );
    assert_eq!(tenths.stdout.lines().last(), Some("0.1,b,0,0"));
    assert!(tenths.stdout.contains("\n-0.1,a,0,0\n") && tenths.stdout.contains("\n0.3,a,0.4,1\n"));

    let folder = Folder::new();
    folder.run(&format!("features - {PLAIN} --every 30min -o rows.npy"), TABLE).succeeds();
    let array = std::fs::read(folder.path("rows.npy")).unwrap();
    assert!(array.len() == 128 + 8 * 8 && String::from_utf8_lossy(&array).contains("(8, 1)"));
    for (flags, cause) in [
        ("--window 0", "above 0"),
        ("--every 0", "above 0"),
        ("--every 1ns", "limit"),
        ("--every 1y", "no multiple"),
        ("--at 2024-02-02,2024-02-01", "sort"),
        ("--at 2020-01-01", "before"),
        ("--window 1h --save-state s.json", "cannot be used"),
    ] {
        run(flags).is_refused(&[cause]);
    }
}

#[test]
fn a_window_takes_lead_lag_jumps_with_their_steps() {
    let flags = "--words [1,2],[2,1] --rate 0 --columns x:leadlag --window 2 --last";
    let areas = features(flags, "x\n0\n100\n101\n104\n").numbers(2);
    assert_close(&[areas[0] - areas[1]], &[10.0], 1e-15);
}

#[test]
fn weights_choose_words_and_robust_bounds_them() {
    let header = features("--depth 3 --weights 1,2 --rate 1", TABLE).stdout;
    assert!(header.starts_with("when,s_0,s_1,s_0_0,s_0_1,s_1_0,s_0_0_0\n"));
    features("--depth 3 --weights 1 --rate 1", TABLE).is_refused(&["--weights", "time, x"]);
    let last = features(&format!("{PLAIN} --robust --last"), TABLE).numbers(1);
    assert_close(&last, &[(7.0_f64 - 16.0 / 50.0).sqrt()], 1e-15);
}
