//! Yesterday's state plus today's rows equals the whole run.

use pretty_assertions::assert_eq;

use crate::{Folder, assert_close};

const HEADER: &str = "date,id,price,flow\n";
const ROWS: [&str; 9] = [
    "13/01/2020,a,10,1\n",
    "14/01/2020,b,20,2\n",
    "15/01/2020,a,11,NA\n",
    "01/02/2020,a,NA,3\n",
    "02/02/2020,b,19,-1\n",
    "03/02/2020,c,5,1\n",
    "04/02/2020,a,12,2\n",
    "04/02/2020,a,13,1\n",
    "06/02/2020,c,6,NA\n",
];
const FLAGS: &str = "--group id --columns price:log:leadlag,flow:cumsum --half-life 9,3,4,5";

#[test]
fn a_row_at_a_time_equals_the_whole_run() {
    for (options, width) in
        [("--depth 2", 20), ("--words [1,2,3],[3,0] --missing hold --start flat", 2)]
    {
        let folder = Folder::new();
        let whole =
            folder.run(&format!("features - {FLAGS} {options}"), [HEADER, &ROWS.concat()].concat());
        let mut flags = format!("{FLAGS} {options}");
        let mut pieces = Vec::new();
        for row in ROWS {
            pieces.extend(
                folder
                    .run(&format!("features - {flags} --save-state s.json"), [HEADER, row].concat())
                    .numbers(width),
            );
            flags = "--resume s.json".to_owned();
        }
        assert_close(&pieces, &whole.numbers(width), 1e-14);
    }
}

#[test]
fn row_numbers_go_on() {
    let folder = Folder::new();
    folder.run("features - --depth 1 --rate 0 --save-state s.json", "x\n1\n2\nNA\n").succeeds();
    assert_eq!(folder.run("features - --resume s.json", "x\n5\n").stdout, "row,s_0,s_1\n4,3,4\n");
}

#[test]
fn what_does_not_continue_the_run_is_refused() {
    let folder = Folder::new();
    let first = [HEADER, &ROWS[..5].concat()].concat();
    folder.run(&format!("features - {FLAGS} --depth 2 --save-state s.json"), &first).succeeds();
    let resume = |flags: &str, table: &str| {
        folder.run(&format!("features - --resume s.json {flags}"), table)
    };
    let next = [HEADER, ROWS[6]].concat();
    resume(&format!("{FLAGS} --depth 2"), &next).succeeds();
    let cases = [
        ("--depth 3", "--depth 2"),
        ("--rate 1", "rates"),
        ("--columns price:leadlag,flow:cumsum", "price:log:leadlag"),
        ("--time-unit h", "--time-unit day"),
        ("--start flat", "--start empty"),
        ("--missing hold", "--missing skip"),
        ("--no-time-letter", "time letter"),
    ];
    for (flags, text) in cases {
        resume(flags, &next).is_refused(&["--resume", text]);
    }
    resume("", &[HEADER, ROWS[1]].concat()).is_refused(&["line 2", "earlier than \"02/02/2020\""]);
    resume("", &[HEADER, "2020-03-01T00:00Z,a,1,1\n"].concat()).is_refused(&["offset"]);

    let saved = folder.read("s.json");
    let damages = [
        (saved[..saved.len() / 2].to_owned(), "damaged"),
        (saved.replace("\"state\": [", "\"state\": [1,"), "damaged"),
        (saved.replace("\"depth\": 2", "\"depth\": 11"), "damaged"),
        (saved.replace("\"version\": 1", "\"version\": 2"), "version 2"),
    ];
    for (text, cause) in damages {
        folder.write("s.json", text);
        resume("", &next).is_refused(&[cause]);
    }
}

#[test]
fn a_state_of_version_1_still_resumes() {
    // It holds a jump of 8 on 13 January, with a half-life of one day.
    let folder = Folder::new();
    folder.write("s.json", include_str!("fixtures/state-v1.json"));
    assert_close(
        &folder.run("features - --resume s.json", "date,x\n15/01/2020,8\n").numbers(1),
        &[2.0],
        1e-14,
    );
}
