//! `efmsig derive` and `efmsig verify`, run as a user runs them.

use std::io::Write;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;

/// The exit status, standard output and standard error. Double quotes group an argument.
fn run(arguments: &str) -> (i32, String, String) {
    let pieces = arguments.split('"').enumerate();
    let arguments = pieces.flat_map(|(index, piece)| {
        if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_efmsig"));
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let output = command.args(arguments).current_dir(root).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), stdout, stderr)
}

/// Runs the `console` blocks of a page from the root of the repository, and counts their commands.
/// A last line `…` stands for the rest of the output.
fn check_console_blocks(page: &str) -> usize {
    let blocks = page.split("```console").skip(1);
    let examples: Vec<&str> = blocks
        .flat_map(|block| block.split("```").next().unwrap().split("\n$ efmsig ").skip(1))
        .collect();
    for example in &examples {
        let (command, shown) = example.trim_end().split_once('\n').unwrap();
        let (_, stdout, stderr) = run(command);
        let printed = stdout + &stderr;
        match shown.strip_suffix('…') {
            Some(start) => assert!(printed.starts_with(start), "{command} printed:\n{printed}"),
            None => assert_eq!(printed.trim_end(), shown, "{command}"),
        }
    }
    examples.len()
}

#[test]
fn the_manual_shows_what_its_commands_print() {
    assert!(check_console_blocks(include_str!("../../docs/exact.md")) > 15);
}

#[test]
fn the_tutorial_and_the_readme_show_what_their_commands_print() {
    assert!(check_console_blocks(include_str!("../../docs/tutorial.md")) >= 7);
    assert!(check_console_blocks(include_str!("../../README.md")) >= 1);
}

#[test]
fn every_command_in_the_table_of_results_runs() {
    let cells = include_str!("../../docs/paper.md").split('`');
    let commands: Vec<&str> = cells.filter(|cell| cell.starts_with("derive ")).collect();
    assert!(commands.len() > 15);
    for command in commands {
        let (status, stdout, stderr) = run(command);
        assert!(status == 0 && stdout.contains(" = "), "{command}: {stderr}");
    }
}

#[test]
fn every_derivation_has_a_labelled_derivative_in_every_format() {
    let cases = [
        ("linear --word [1]", "x1"),
        ("step --word [1]", "h"),
        ("weights --word [1] --order 1", "l1"),
        ("path --times 0,1,3 --channel 0,1,1/2 --word [1]", "l1"),
        ("magnus --order 2", "l0"),
        ("expected --word [1] --drift b", "b"),
        ("moment --functional [1] --order 2", "l1"),
        ("cumulants --functional a*[1] --order 2", "a"),
        ("covariance --depth 1 --horizon", "h"),
        ("autocovariance --functional [1]", "h"),
        ("predict --functional [1]", "l1"),
        ("ito --functional t*[1]", "t"),
        ("stratonovich --functional [1]", "l1"),
        ("ou --order 1", "mu"),
        ("project --ou --depth 2 --at l=1", "mu"),
        ("exponential --order 2", "l0"),
        ("volterra --weights c1,c2", "c2"),
        ("riccati --depth 1", "l1"),
        ("shuffle a*[1] [2]", "a"),
        ("algebra linear(h) --depth 1", "l1"),
    ];
    for (command, symbol) in cases {
        let (_, plain, _) = run(&format!("derive {command}"));
        let name = format!("d{}_d{symbol}", plain.split(' ').next().unwrap());
        for format in ["text", "sympy", "json", "latex"] {
            let label = if format == "latex" { r"\partial_" } else { &name };
            let (status, stdout, stderr) =
                run(&format!("derive {command} --wrt {symbol} --at {symbol}=2 --format {format}"));
            assert!(status == 0 && stdout.contains(label), "{command}: {stdout}{stderr}");
        }
    }
    assert_eq!(
        run("derive expected --word [1,1] --wrt l --at l=2 --float").1,
        "ds_1_1_dl = -0.0625\n"
    );
}

#[test]
fn the_sheet_of_formulas_shows_what_its_commands_print() {
    let examples: Vec<&str> =
        include_str!("../../generated/formulas.md").split("\n$ efmsig ").skip(1).collect();
    assert!(examples.len() > 10);
    for example in examples {
        let (command, rest) = example.split_once('\n').unwrap();
        let (status, stdout, _) = run(command);
        assert_eq!((status, stdout.as_str()), (0, rest.split_once("```").unwrap().0), "{command}");
    }
}

#[test]
fn verify_exits_with_0_or_1() {
    let (status, stdout, _) = run("verify --dim 2 --depth 2");
    assert!(
        status == 0 && stdout.contains("ok      chen") && !stdout.contains("FAILED"),
        "{stdout}"
    );
    for name in [
        "kernel-letters",
        "codelet-equal",
        "codelet-letters",
        "block-equal",
        "block-letters",
        "codelet-transpose",
        "block-equal-adjoint",
        "block-letters-adjoint",
    ] {
        assert!(stdout.contains(&format!("ok      {name}")), "{stdout}");
    }
    assert_eq!(run("verify --left [1]*[2] --right [1,2]").0, 0);
    assert_eq!(run("verify --left [1]*[2] --right [2,1]").0, 1);
}

#[test]
fn bad_input_exits_with_2_and_prints_no_result() {
    let cases = [
        ("derive expected --dim 9 --depth 30", "limit of 16777216"),
        ("derive linear --dim 1", "needs a depth"),
        ("derive linear --word [3] --dim 2", "received [3]"),
        ("derive linear --word [1] --at l1=-1", "rate l1: expected 0 or more"),
        ("derive linear --word [1] --at rate=1", "--at: expected a symbol"),
        ("derive linear --word [1] --at l1=1 --float", "without a value for x1, h"),
        ("derive linear --word [1] --effort 0", "effort"),
        ("derive expected --word [0] --at l0=0", "rate l0 is 0"),
        ("derive path --times 0,1 --channel 1,2,3 --depth 2", "expected 2 values"),
        ("derive algebra log(1+[1])", "log needs a depth"),
        ("derive magnus --order 0", "order: expected at least 1"),
        ("derive linear --word [1] --wrt rate", "expected a symbol"),
        ("derive linear --word [1] --stationary --wrt h", "depends only on l1, x1"),
        ("derive lyndon --depth 2 --wrt l1", "has no symbols"),
        ("verify --depth 0", "depth: expected at least 1"),
        ("verify --at l0=1", "--left"),
    ];
    for (command, cause) in cases {
        let (status, stdout, stderr) = run(command);
        assert!(status == 2 && stdout.is_empty() && stderr.contains(cause), "{command}: {stderr}");
    }
}

#[test]
fn typed_input_is_never_cut_or_misread_in_silence() {
    for (arguments, status, text) in [
        ("derive expected --word 110", 0, "[1,1,0]"),
        ("derive moment --functional 2*[10] --order 1", 0, "[1,0]"),
        ("derive linear --word 01", 2, "leading zero"),
        ("verify --left [1,1,1,1,1] --right 0 --depth 4", 0, "were dropped"),
        ("verify --left [1]^5 --right 0 --depth 4", 0, "equal to depth 4"),
        ("derive algebra [1]+[1,1] --depth 1", 0, "were dropped"),
        ("derive shuffle [1] [1,1,1] --depth 2", 0, "were dropped"),
        ("derive moment --functional [1]-[2] --order 2 --covariance 1,2,2,1", 2, "semi-definite"),
        ("derive expected --word [1] --covariance 1,r,0,r,0,1,0,1,1", 2, "semi-definite"),
        ("derive moment --functional [1]-[2] --order 2 --covariance 1,1,1,1 --at l=1", 0, "= 0"),
        ("derive algebra a-2*b --at a=b,b=a", 0, "= -2*a + b"),
        ("derive algebra a*b^2*c^3 --at a=b,b=c,c=a", 0, "= a^3*b*c^2"),
        ("derive algebra generator([0]) --at l0=l1,l1=l0", 0, "= l1*[0]"),
        ("derive algebra q1_2+q12 --format latex", 0, "q_{1,2} + q_{12}"),
        ("derive algebra [11]+[1,1] --format latex", 0, r"\mathbf{(11)} + \mathbf{11}"),
    ] {
        let (code, stdout, stderr) = run(arguments);
        let printed = stdout + &stderr;
        assert!(code == status && printed.contains(text), "{arguments}: {printed}");
    }
}

/// The exit status and all that `derive script` prints for a script on standard input.
fn run_script(script: &[u8], flags: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_efmsig"));
    command.args(["derive", "script", "-"]).args(flags.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(script).unwrap();
    let output = child.wait_with_output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

#[test]
fn a_script_is_printed_in_every_format_and_read_in_any_encoding() {
    let script = "\u{feff}m = moment([1], 2)\r\nslope = diff(m, l1)\r\n";
    for (flags, expected) in [
        ("", "m = 1/(2*l1)\nslope = -1/(2*l1^2)\n"),
        ("--at l=2 --float", "m = 0.25\nslope = -0.125\n"),
        ("--wrt l1 --at l1=1", "dm_dl1 = -1/2\ndslope_dl1 = 1\n"),
        ("--format sympy", "slope = -1/(2*l1**2)\n"),
        ("--format latex", r"\mathrm{slope} &= -\frac"),
        ("--format json", r#"{"name":"slope","#),
    ] {
        let (status, printed) = run_script(script.as_bytes(), flags);
        assert!(status == 0 && printed.contains(expected), "{flags}: {printed}");
    }
    let utf16: Vec<u8> = script.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(run_script(&utf16, ""), run_script(script.as_bytes(), ""));
    assert_eq!(run_script(b"a = 1 # It\xf4 [12]", ""), (0, "a = 1\n".into()));
}

#[test]
fn a_script_exits_with_1_if_false_and_with_2_on_a_mistake() {
    let (status, printed) = run_script(b"f = [1]\nf*f == shuffle(f, f)\n", "");
    assert!(status == 1 && printed.contains("line 2") && printed.contains("[1,1]"), "{printed}");
    let (status, printed) = run_script(b"m = moment([1], two)", "");
    assert!(status == 2 && printed.starts_with("error: standard input: "), "{printed}");
    assert!(printed.contains("line 1, column 17"), "{printed}");
    for (command, cause) in [
        ("derive script missing.efm", "missing.efm: "),
        ("derive script rustfmt.toml", "rustfmt.toml: expected a number"),
    ] {
        let (status, _, stderr) = run(command);
        assert!(status == 2 && stderr.contains(cause), "{command}: {stderr}");
    }
    let sides = r#"--left "f = [1]; moment(f, 4, h)" --right "3*moment(f, 2, h)^2""#;
    assert_eq!(run(&format!("verify {sides}")).0, 0);
}
