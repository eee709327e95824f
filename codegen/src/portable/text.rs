//! The text around a program: the shell that gives a file its public names, and long lines.

use crate::Error;
use crate::emit::source::rust_name;

/// Lines of generated code are broken beyond this many characters.
const WIDTH: usize = 100;

/// `shell`, with each `@key@` replaced by its text among `parts`.
///
/// It is read once, so nothing in a part, such as a user's name for a column, is taken for a key.
pub fn fill(shell: &str, parts: &[(&str, &str)]) -> String {
    let mut text = String::new();
    for (index, piece) in shell.replace("\r\n", "\n").split('@').enumerate() {
        text += match parts.iter().find(|(key, _)| *key == piece) {
            _ if index % 2 == 0 => piece,
            Some((_, part)) => part,
            None => unreachable!("the shell has the unknown key {piece}"),
        };
    }
    text
}

/// Refuses a `name` that is no identifier, or that would hide something that the Rust `shell` uses.
pub fn check_rust_name(name: &str, shell: &str) -> Result<(), Error> {
    rust_name(name)?;
    let code = shell.lines().filter_map(|line| line.split("//").next());
    let is_in_path = |c: char| c.is_ascii_alphanumeric() || "_:@".contains(c);
    let mut paths = code.flat_map(|line| line.split(|c| !is_in_path(c)));
    // A struct can hide a type or a module, but not a variable or a field.
    let is_type = name.starts_with(char::is_uppercase) || ["bool", "f64", "str"].contains(&name);
    let hides = |path: &str| match path.split_once("::") {
        Some((first, _)) => first == name,
        None => is_type && path.trim_end_matches(':') == name,
    };
    match paths.any(hides) {
        true => Err(Error::NameTaken(name.into())),
        false => Ok(()),
    }
}

/// Appends the lines of `code` to `text`, each `depth` levels in. A long one is broken after commas,
/// and there a field that holds a slice starts a line.
pub(crate) fn push_lines(text: &mut String, depth: usize, code: &str) {
    for line in code.lines() {
        let content = line.trim_start();
        let indent = " ".repeat(4 * depth + line.len() - content.len());
        let is_long = indent.len() + content.len() > WIDTH && !content.starts_with("//");
        let mut current = indent.clone();
        for (index, piece) in content.split_inclusive(", ").enumerate() {
            let opens_slice = piece.contains("&[") || piece.contains("[]){");
            if is_long && index > 0 && (opens_slice || current.len() + piece.len() > WIDTH) {
                text.extend([current.trim_end(), "\n"]);
                current = format!("{indent}    ");
            }
            current += piece;
        }
        text.extend([current.trim_end(), "\n"]);
    }
}
