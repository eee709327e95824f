//! Portable Rust means the same in C, and what would not is refused.

mod sample;

use efmsig_codegen::portable::{Program, check_rust_name, fill};
use pretty_assertions::assert_eq;

fn sample_program() -> Program {
    let mut program = Program::default();
    program.include(include_str!("sample.rs")).unwrap();
    program
}

#[cfg(unix)]
#[test]
fn c_computes_what_rust_does() {
    use std::process::Command;

    let source = format!(
        "#include <math.h>\n#include <stdbool.h>\n#include <stdio.h>\n#include <string.h>\n{}{}
        int main(void) {{
            for (int k = -20; k <= 20; k++)
                printf(\"%.17g\\n\", k % 2 ? one_sample(0.7 * k) : two_sample(0.7 * k));
        }}\n",
        sample_program().c("one").unwrap(),
        sample_program().c("two").unwrap(),
    );
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(folder.join("portable.c"), source).unwrap();
    let flags = "-std=c99 -pedantic -Wall -Wextra -Werror portable.c -o portable -lm".split(' ');
    assert!(Command::new("cc").args(flags).current_dir(folder).status().unwrap().success());
    let output = Command::new(folder.join("portable")).output().unwrap().stdout;
    let output = String::from_utf8(output).unwrap();
    assert_eq!(output.lines().count(), 41);
    for (line, k) in output.lines().zip(-20..) {
        let (in_c, in_rust) = (line.parse::<f64>().unwrap(), sample::sample(0.7 * f64::from(k)));
        assert!((in_c - in_rust).abs() < 1e-12, "at {k}: {in_c} is not {in_rust}");
    }
}

#[test]
fn both_languages_keep_the_comments() {
    for code in [sample_program().rust(), sample_program().c("own").unwrap()] {
        assert!(code.contains("// A function of one number.\n"), "{code}");
        assert!(code.contains("// The remainder of a negative number is positive.\n"), "{code}");
    }
}

#[test]
fn rust_is_the_marked_text_without_serde() {
    let mut program = Program::default();
    let file = "use a::b;\r\n// Begin portable code.\r\n#[derive(Debug, Serialize, Deserialize)]\r\n\
        #[serde(\r\n    deny_unknown_fields\r\n)]\r\nstruct Own { x: f64 }\r\n// End portable code.\r\nmod c;";
    program.include(file).unwrap();
    assert!(program.rust().ends_with("}\n\n    #[derive(Debug)]\n    struct Own { x: f64 }\n"));
    assert!(program.include("fn unmarked() {}").is_err());
}

#[test]
fn code_outside_the_subset_is_refused() {
    let body = |code: &str| format!("fn f(x: f64, n: usize, list: &[f64], e: E) {{ {code} }}");
    for (code, cause) in [
        (body("let x = x + 1.0;"), "`x` shadows"),
        (body("let log = x;"), "`log` has a meaning in C"),
        (body("let y = later(x);"), "`later` is not defined"),
        (body("let y = list.len();"), "`list . len ()` is outside"),
        (body("let y = n.max(1);"), "`n . max (1)` is outside"),
        (body("let y = x as usize;"), "`x as usize` is outside"),
        (body("let y = x % 2.0;"), "`x % 2.0` is outside"),
        (body("let y = !n;"), "`! n` is outside"),
        (body("let y = 1f64;"), "`1f64` is outside"),
        (body("let y = e == E::A;"), "is outside"),
        (body("let y = [1.0; 2];"), "other than zero"),
        (body("let y = [0.0; 2]; let z = y;"), "`y` is an array"),
        (body("let (y, z) = (x, x);"), "is outside"),
        (body("let y = if n > 0 { let z = x; z } else { x };"), "not one expression"),
        (body("for y in list {}"), "`list` is not a range"),
        (body("while n > 0 { break; }"), "`break` is outside"),
        (body("match e { E::A if n > 0 => {} _ => {} }"), "is outside"),
        (body("match n { 0 => {} _ => {} }"), "is no enum"),
        (body("assert!(n > 0);"), "is outside"),
        ("fn f(list: [f64; 2]) {}".into(), "does not pass by value"),
        ("fn f(x: f32) {}".into(), "`f32` is not defined"),
        ("struct Pair(f64, f64);".into(), "has no names"),
        ("enum F { A { x: f64 }, B { x: bool } }".into(), "another type"),
        ("static mut LIST: [f64; 1] = [0.0];".into(), "`LIST` is a static"),
        ("trait Own {}".into(), "is outside"),
        ("fn f( {".into(), "not portable"),
    ] {
        let mut program = Program::default();
        program.define(&format!("enum E {{ A, B }}\n{code}"));
        let message = program.c("own").expect_err(&code).to_string();
        assert!(message.contains(cause), "{code}: {message}");
    }
}

#[test]
fn a_shell_takes_any_text_and_keeps_its_own_names() {
    assert_eq!(fill("<@a@, @b@>", &[("a", "@b@"), ("b", "@")]), "<@b@, @>");
    let shell = "struct @name@ { own: inner::State, x: f64 } // Remark";
    for (name, is_free) in [
        ("inner", false),
        ("State", true),
        ("own", true),
        ("f64", false),
        ("Remark", true),
        ("fn", false),
    ] {
        assert_eq!(check_rust_name(name, shell).is_ok(), is_free, "{name}");
    }
}
