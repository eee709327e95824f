//! `efmsig generate`, and the files that it has written.
//!
//! The files in `v1` stand for those in users' crates: they must keep compiling, and never change.

#[cfg(unix)]
mod forecast;
mod formulas;
#[cfg(unix)]
mod model;

use std::process::{Command, Output};

use efmsig::{Brownian, CharFn, Stream, Transform};
use pretty_assertions::assert_eq;

include!("v1/dense.rs");
include!("v1/expected.rs");
include!("v1/folded.rs");
include!("v1/functional.rs");
include!("v1/log.rs");
include!("v1/ou.rs");
include!("v1/riccati.rs");

fn generate(flags: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_efmsig"))
        .arg("generate")
        .args(flags.split(' '))
        .output()
        .unwrap()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    assert_eq!(got.len(), expected.len());
    assert!(
        got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-10),
        "{got:?} is not {expected:?}"
    );
}

#[test]
fn stored_files_still_work() {
    let mut dense = Stream::<Dense>::new(&[0.0]).unwrap();
    dense.push(2.0, &[3.0]).unwrap();
    assert_near(dense.values(), &[2.0, 3.0, 2.0, 3.0, 3.0, 4.5]);
    assert_near(&Log::log_signature(dense.values()).unwrap(), &[2.0, 3.0, 0.0]);

    let mut folded = Stream::<Folded>::default();
    let mut plain = Transform::builder(1, 2).rates(&[1.0, 0.5]).build().unwrap().begin();
    folded.push(Folded::STEP, &[1.0]).unwrap();
    plain.push(0.25, &[1.0]).unwrap();
    assert_near(folded.values(), &[plain.get(&[1, 0]).unwrap()]);

    assert_near(
        &Mean::expected_signature(&[1.0], f64::INFINITY).unwrap(),
        &[1.0, 0.0, 0.5, 0.0, 0.0, 0.25],
    );
    assert_near(&Ou::coefficients(&[3.0], 5.0).unwrap(), &[1.0, -2.0, -2.0]);

    let mut twice = Stream::<Twice>::new(&[0.0]).unwrap();
    twice.push(1.0, &[1.5]).unwrap();
    let ahead = Twice::forecast(&[0.0], &Brownian::standard(1).unwrap(), 2.0)
        .unwrap()
        .at(twice.state())
        .unwrap();
    assert_near(&[Twice::value(&twice), ahead.mean, ahead.variance], &[3.0, 3.0, 8.0]);

    // (1 − iu/2)^(−1/2) at u = 2.
    let law = CharFn::builder(&"[1,1]".parse().unwrap(), 2).rates(&[1.0]).system(Square::system());
    let value = law.build().unwrap().values(&[2.0]).unwrap()[0];
    assert_near(
        &[value.re.hypot(value.im), value.im.atan2(value.re)],
        &[2f64.powf(-0.25), std::f64::consts::FRAC_PI_8],
    );
}

#[test]
fn the_adjoint_is_written_on_request() {
    let source = generate("--dim 1 --depth 2 --adjoint").stdout;
    assert!(String::from_utf8(source).unwrap().contains("fn letter_step_back"));
    assert_eq!(generate("--dim 1 --depth 2 --adjoint --lang c").status.code(), Some(2));
}

/// If the generator changes on purpose, add a folder for its new files and compare with those.
#[test]
fn the_command_at_the_top_of_a_file_writes_it_again() {
    let files =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/generate/v1")).unwrap();
    let sources: Vec<String> =
        files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    assert_eq!(sources.len(), 7);
    for source in sources {
        let flags =
            source.lines().next().unwrap().strip_prefix("// Written by: efmsig generate ").unwrap();
        assert_eq!(
            String::from_utf8(generate(&flags.replace('\'', "")).stdout).unwrap(),
            source.replace("\r\n", "\n")
        );
    }
}

#[test]
fn c_has_the_given_prefix() {
    let source =
        String::from_utf8(generate("--dim 2 --depth 2 --lang c --name walk").stdout).unwrap();
    assert!(
        source.contains("#define WALK_LEN 12\n")
            && source.contains("int walk_push(")
            && !source.contains('@')
    );
}

#[test]
fn mistakes_are_refused() {
    for (flags, cause) in [
        ("--dim 9 --depth 30", "past the limit"),
        ("--dim 1 --depth 0", "depth is 0"),
        ("--dim 1 --depth 2 --name fn", "not an identifier"),
        ("--dim 1 --depth 2 --lang c --name a;b", "not an identifier"),
        ("--dim 1 --words [1] --lang c", "leave out --words"),
        ("--dim 1 --depth 2 --rate 1,2,3", "expected 2 rates"),
        ("--dim 1 --depth 2 --rate 1 --step -1", "not be negative"),
    ] {
        let output = generate(flags);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && output.stdout.is_empty() && message.contains(cause),
            "{flags}: {message}"
        );
    }
}
