//! `efmsig derive --format rust` and `--format c`: compiled alone, and run against `--float`.

use std::path::Path;
use std::process::{Command, Output};

const SCRIPT: &str = "\
square = moment([1,0] - 2*[1], 2, h)
steady = moment([1,0], 2)
ahead = predict([1,0], h)
third = 1/3
";

/// `h`, `l0` and `l1`, where the closed forms cancel or divide by 0.
const POINTS: [[&str; 3]; 3] =
    [["1e-9", "1.0", "2.0"], ["3.0", "0.0", "1e-7"], ["40.0", "0.5", "0.25"]];

fn derive(folder: &Path, script: &str, flags: &[&str]) -> Output {
    std::fs::write(folder.join("script.efm"), script).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_efmsig"));
    command
        .args(["derive", "script", "script.efm"])
        .args(flags)
        .current_dir(folder)
        .output()
        .unwrap()
}

/// Compiles `main` after the functions of `SCRIPT`, and compares what it prints with the engine.
fn check(language: &str, file: &str, compiler: &str, main: &str) {
    let folder = tempfile::tempdir().unwrap();
    let source =
        String::from_utf8(derive(folder.path(), SCRIPT, &["--format", language]).stdout).unwrap();
    assert!(source.contains("// steady = 1/(2*l1*(l0 + l1)*(l0 + 2*l1))\n"), "{source}");
    assert!(source.contains("// Operations: "), "{source}");
    std::fs::write(folder.path().join(file), source + main).unwrap();
    let mut words = compiler.split(' ');
    let compiled =
        Command::new(words.next().unwrap()).args(words).current_dir(&folder).output().unwrap();
    assert!(compiled.status.success(), "{}", String::from_utf8_lossy(&compiled.stderr));

    for [h, l0, l1] in POINTS {
        let at = format!("h={h},l0={l0},l1={l1}");
        let exact =
            String::from_utf8(derive(folder.path(), SCRIPT, &["--float", "--at", &at]).stdout)
                .unwrap();
        let printed =
            Command::new(folder.path().join("run")).args([h, l0, l1]).output().unwrap().stdout;
        let printed = String::from_utf8(printed).unwrap();
        assert_eq!((printed.lines().count(), exact.lines().count()), (5, 5));
        for (got, line) in printed.lines().zip(exact.lines()) {
            let exact: f64 = line.split(" = ").nth(1).unwrap().parse().unwrap();
            assert!((got.parse::<f64>().unwrap() / exact - 1.0).abs() < 1e-13, "{got}, but {line}");
        }
    }
}

#[test]
fn the_c_file_stands_alone() {
    let main = r#"
#include <stdio.h>
#include <stdlib.h>
int main(int count, char **given)
{
    const double h = atof(given[count - 3]), l0 = atof(given[2]), l1 = atof(given[3]);
    double out[2];
    ahead(h, l0, l1, out);
    printf("%.17e\n%.17e\n%.17e\n%.17e\n%.17e\n", square(h, l0, l1), steady(l0, l1), out[0], out[1], third());
    return 0;
}
"#;
    check("c", "main.c", "cc -std=c99 -pedantic -Wall -Wextra -Werror -O2 main.c -o run -lm", main);
}

#[test]
fn the_rust_file_stands_alone() {
    let main = r#"
fn main() {
    let given: Vec<f64> = std::env::args().skip(1).map(|text| text.parse().unwrap()).collect();
    let (h, l0, l1) = (given[0], given[1], given[2]);
    let [first, second] = ahead(h, l0, l1);
    for value in [square(h, l0, l1), steady(l0, l1), first, second, third()] {
        println!("{value:e}");
    }
}
"#;
    check("rust", "main.rs", "rustc --edition 2021 -D warnings main.rs -o run", main);
}

#[test]
fn a_name_that_the_language_needs_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (script, language, cause) in
        [("gamma = 2*a", "c", "has another meaning"), ("loop = 2*a", "rust", "not an identifier")]
    {
        let output = derive(folder.path(), script, &["--format", language]);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && message.contains(cause), "{message}");
    }
}
