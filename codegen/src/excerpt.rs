//! The portable part of a source file, which generated code carries a copy of.

use crate::Error;

const BEGIN: &str = "// Begin portable code";
const END: &str = "// End portable code";

/// The text between the two markers of `file`, less what concerns serde.
pub(crate) fn portable_part(file: &str) -> Result<String, Error> {
    let lines: Vec<&str> = file.lines().collect();
    let find = |marker: &str| lines.iter().position(|line| line.starts_with(marker));
    let marked = find(BEGIN).zip(find(END)).and_then(|(begin, end)| lines.get(begin + 1..end));
    let marked = marked.ok_or_else(|| {
        Error::NotPortable(format!("a file needs the lines `{BEGIN}` and `{END}`"))
    })?;
    let mut code = String::new();
    let mut is_in_attribute = false;
    for line in marked {
        is_in_attribute |=
            ["#[serde", "#[cfg_attr"].iter().any(|start| line.trim_start().starts_with(start));
        if !is_in_attribute {
            code.extend([&line.replace(", Serialize, Deserialize", ""), "\n"]);
        }
        is_in_attribute &= !line.ends_with(")]");
    }
    Ok(format!("{}\n", code.trim()))
}
