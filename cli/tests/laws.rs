//! `efmsig charfn`, `efmsig simulate` and the forms of `efmsig generate`, run as a user runs them.

use std::process::Command;

use pretty_assertions::{assert_eq, assert_ne};

/// The exit status, standard output and standard error.
fn run(arguments: &str) -> (i32, String, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_efmsig")).args(arguments.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[track_caller]
fn table(arguments: &str, header: &str) -> Vec<Vec<f64>> {
    let (status, stdout, stderr) = run(arguments);
    assert_eq!((status, stdout.lines().next()), (0, Some(header)), "{stderr}");
    stdout
        .lines()
        .skip(1)
        .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
        .collect()
}

#[test]
fn charfn_prints_values_densities_and_plots() {
    let folder = tempfile::tempdir().unwrap();
    let plot = folder.path().join("area.svg");
    let area = "charfn --functional -[2,1]+[1,2] --rate 0.5 --depth 2";
    let rows = table(&format!("{area} --u -3,0:2:3 --plot {}", plot.display()), "u,re,im,error");
    assert_eq!(rows.iter().map(|row| row[0]).collect::<Vec<_>>(), [-3.0, 0.0, 1.0, 2.0]);
    assert!(rows.iter().all(|row| (row[1] - 1.0 / row[0].cosh()).abs() < 1e-9 && row[3] < 1e-9));
    assert!(std::fs::read_to_string(plot).unwrap().contains("imaginary part"));

    let rows = table(&format!("{area} --density"), "x,density,density_error,cdf,cdf_error");
    assert!((rows[80][1] - 0.5).abs() < 1e-9 && (rows[80][3] - 0.5).abs() < 1e-9);

    let given = "charfn --functional [1] --rate 1 --depth 1 --horizon 1 --given 2*[1]";
    let row = &table(given, "u,re,im,error")[0];
    assert!((row[2].atan2(row[1]) - 2.0 / std::f64::consts::E).abs() < 1e-12);
}

#[test]
fn simulate_is_seeded_and_its_signatures_are_those_of_its_paths() {
    let grid = "--horizon 2 --steps 8 --seed 3 --paths 20";
    let paths = table(&format!("simulate brownian --dim 2 {grid}"), "path,t,w1,w2");
    let signature = format!("simulate signature --dim 2 --depth 1 --rate 0 {grid}");
    for (row, path) in table(&signature, "path,s_0,s_1,s_2").iter().zip(paths.chunks(9)) {
        assert!(row.iter().zip(&path[8]).all(|(a, b)| (a - b).abs() < 1e-14));
    }
    assert_eq!(run(&format!("{signature} --threads 1")), run(&format!("{signature} --threads 3")));
    assert_eq!(table("simulate ou --mu 5 --steps 4", "t,w,y")[0], [0.0; 3]);
    assert_ne!(table("simulate langevin --mu 5 --stationary", "t,w,y")[0][2], 0.0);
    assert_eq!(
        table("simulate signature --functional [0]+[] --rate 0 --horizon 2 --steps 2", "value"),
        [[3.0]]
    );
}

#[test]
fn generate_writes_each_form() {
    for (flags, item) in [
        ("expected --dim 1 --depth 3", "fn expected_signature"),
        ("ou --order 4", "fn coefficients"),
        ("functional --functional [1,0]-[2]", "fn forecast"),
        ("riccati --dim 1 --depth 2", "all_words(1, 2)"),
        ("riccati --functional [1,1,1] --depth 4", "fn system"),
        ("log --dim 2 --depth 3 --no-time-letter", "Result<[f64; 5]>"),
    ] {
        let (status, source, stderr) = run(&format!("generate --name Mine --form {flags}"));
        assert!(
            status == 0 && source.contains("impl Mine") && source.contains(item),
            "{flags}: {stderr}"
        );
    }
}

#[test]
fn a_refusal_prints_no_result_and_names_the_cause() {
    for (arguments, expected, cause) in [
        ("charfn --functional [1,1,1,1] --rate 1 --depth 40", 1, "at depth 40 and u = 1"),
        ("charfn --functional [1,1,1,1] --rate 1 --depth 3", 2, "at least 4"),
        ("charfn --functional [1,1,1,1] --rate 1 --depth 4 --density", 1, "refused"),
        ("charfn --functional [1, --rate 1 --depth 3", 2, "--functional"),
        ("charfn --functional [1] --rate 1 --depth 1 --u 0:1:1", 2, "count"),
        ("charfn --functional [1] --rate 1 --depth 1 --scheme euler", 2, "--step"),
        ("simulate ou --mu -1", 2, "mu is -1"),
        ("simulate brownian --dim 2 --drift 1", 2, "--drift has 1 values"),
        ("simulate signature --depth 2 --rate 0 --stationary", 2, "rate l0 is 0"),
        ("generate --form ou --order 3 --lang c", 2, "does not take --lang c"),
        ("generate --form log --dim 2", 2, "needs --depth"),
    ] {
        let (status, stdout, stderr) = run(arguments);
        assert!(
            (status, &*stdout) == (expected, "") && stderr.contains(cause),
            "{arguments}: {stderr}"
        );
    }
}
