//! Each mistake in a macro call gets one error, on the offending token.

#[test]
fn mistakes_are_underlined() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
