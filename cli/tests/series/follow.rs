//! `--follow`: each row is answered before the next is sent.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc::channel;
use std::time::Duration;

use crate::{Folder, assert_close, features};

const ROWS: [&str; 3] = ["2020-01-01,a,1", "2020-01-01,b,8", "2020-01-03,a,4"];

#[test]
fn a_row_is_answered_while_the_input_is_open() {
    let folder = Folder::new();
    folder.write("v1.json", include_str!("fixtures/model-v1.json"));
    folder.write("v2.json", include_str!("fixtures/model-v2.json"));
    for command in
        ["features - --depth 2 --rate 1", "predict - --model v1.json", "predict - --model v2.json"]
    {
        let command = format!("{command} --group id --save-state s.json");
        let whole = folder.run(&command, format!("date,id,x\n{}\n", ROWS.join("\n")));
        let groups = |state: String| state.matches("\"latest\"").count();
        let mut child = folder.command(&format!("{command} --follow")).spawn().unwrap();
        let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            BufReader::new(output).lines().try_for_each(|line| sender.send(line.unwrap()))
        });
        // The limit only keeps a failure from hanging.
        let next = || lines.recv_timeout(Duration::from_secs(60)).unwrap();
        write!(input, "Gauges\r\ndate,id,x\r\n").unwrap();
        for (k, (row, expected)) in
            ROWS.iter().zip(whole.succeeds().stdout.lines().skip(1)).enumerate()
        {
            write!(input, "{row}\r\n").unwrap();
            (k == 0).then(next);
            let numbers = |line: &str| {
                line.split(',').skip(2).map(|cell| cell.parse().unwrap()).collect::<Vec<_>>()
            };
            assert_close(&numbers(&next()), &numbers(expected), 1e-14);
        }
        drop(input);
        assert!(child.wait().unwrap().success());
        assert_eq!(groups(folder.read("s.json")), 2);
    }
}

#[test]
fn what_one_row_cannot_settle_is_not_guessed() {
    let follow = |table: &str| features("--depth 1 --rate 0 --follow", table);
    follow("date,x\n01/01/2020,1\n02/01/2020,2\n").is_refused(&["--date-format"]);
    follow("t,x,y\n0,1,\n1,2,3\n").is_refused(&["\"y\"", "--columns"]);
    for (table, cause) in
        [("t;x\n0;1\n1;1,234\n", "--decimal"), ("t,x\r\n5,1\r\n4,2\r\n", "line 3")]
    {
        let outcome = follow(table);
        assert_eq!((outcome.notes(cause).status, outcome.stdout.lines().count()), (2, 2));
    }
    assert_eq!(follow("date,hour,x\n2020-01-01,0,1\n2020-01-01,6,2\n").numbers(2)[2], 0.25);
}
