//! The quickstart, run as a user runs it.

use std::process::Command;

use pretty_assertions::assert_eq;

#[test]
fn it_prints_what_the_readme_shows() {
    let output = Command::new(env!("CARGO_BIN_EXE_quickstart")).output().unwrap();
    assert!(output.status.success());
    let printed = String::from_utf8(output.stdout).unwrap();
    let readme = include_str!("../../README.md");
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    // The SIMD level depends on the processor.
    let lines = |text: &str| -> Vec<String> {
        text.lines().map(|line| line.split(" runs on ").next().unwrap().to_owned()).collect()
    };
    assert_eq!(lines(&printed), lines(shown));

    let rows: Vec<Vec<&str>> = printed
        .lines()
        .filter(|line| line.trim_start().starts_with('['))
        .map(|line| line.split_whitespace().collect())
        .collect();
    assert_eq!(rows.len(), 5);
    for row in rows {
        assert_eq!(row[1], row[2], "the kernel and the engine differ at {}", row[0]);
    }
}
