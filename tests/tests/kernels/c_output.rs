//! The C file compiles without a warning and meets the same error bound.

use std::fmt::Write;
use std::process::Command;

use efmsig::Transform;
use efmsig_codegen::{Declaration, StepKernel};

use crate::oracle;
use crate::support::{Samples, assert_close};

/// Pushes `samples` in C, with refused pushes between them, and returns the values.
fn run_in_c(transform: &Transform, samples: &Samples) -> Vec<f64> {
    let declaration = Declaration {
        dim: transform.dim(),
        depth: transform.depth(),
        time_letter: transform.time_letter(),
        ..Declaration::default()
    };
    let mut source = declaration
        .c_file("walk", &StepKernel::new(declaration.tracked_words().unwrap()).unwrap())
        .unwrap();
    let list =
        |values: &[f64]| values.iter().map(|value| format!("{value:e}, ")).collect::<String>();
    let steps: String =
        samples.steps().map(|(dt, dx)| format!("{{{dt:e}, {}}},\n", list(&dx))).collect();
    write!(
        source,
        r#"
#include <stdio.h>
static const double rates[] = {{{}}}, steps[][WALK_DIM + 1] = {{{steps}}};
int main(void)
{{
    static walk_stream s;
    const double negative[WALK_LETTERS] = {{-1}}, huge[WALK_DIM] = {{1e300}}, none[WALK_DIM] = {{NAN}};
    if (walk_init(&s, negative) != WALK_BAD_RATE || walk_init(&s, rates))
        return 1;
    for (size_t k = 0; k < sizeof steps / sizeof *steps; k++) {{
        if (walk_push(&s, steps[k][0], steps[k] + 1))
            return 2;
        if (k == 990 && (walk_push(&s, -1, huge) != WALK_BAD_DURATION
                || walk_push(&s, 1, none) != WALK_BAD_INCREMENT || walk_push(&s, 1, huge) != WALK_OVERFLOW))
            return 3;
    }}
    for (int v = 0; v < WALK_LEN; v++)
        printf("%.17e\n", s.values[v]);
    return 0;
}}
"#,
        list(transform.rates())
    )
    .unwrap();

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("walk.c"), source).unwrap();
    let arguments = "-std=c99 -pedantic -Wall -Wextra -Werror -O2 walk.c -o walk -lm".split(' ');
    assert!(
        Command::new("cc")
            .args(arguments)
            .current_dir(&folder)
            .status()
            .expect("a C compiler named cc")
            .success()
    );
    let output = Command::new(folder.path().join("walk")).output().unwrap();
    assert_eq!(output.status.code(), Some(0));
    String::from_utf8(output.stdout).unwrap().lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
fn c_agrees_with_the_engine() {
    let cases = [
        (Transform::builder(1, 6).rates(&[1.0, 2.0]), &[1.0 / 4096.0][..]),
        (Transform::builder(2, 3).rates(&[0.5, 0.0, 3.0]), &[0.0, 0.125, 3.0, 4096.0]),
        (Transform::builder(1, 5).rates(&[0.25]).time_letter(false), &[0.5, 1.0]),
    ];
    for (builder, durations) in cases {
        let transform = builder.build().unwrap();
        let samples = Samples::walk(1, transform.dim(), 1000, durations);
        let (expected, scale) = oracle::signature(&transform, &samples);
        assert_close(
            &run_in_c(&transform, &samples),
            &expected,
            &scale,
            1e-12,
            &format!("{transform:?}"),
        );
    }
}
