//! The messages about a table speak of lines and flags. In Python those are rows and keywords.

/// Stands for a piece of the user's own text, which is left as it is.
const QUOTED: char = '\u{1}';

/// In the order in which they are replaced.
const TERMS: [(&str, &str); 11] = [
    ("pass --group if", "pass group if"),
    ("pass --group ", "pass group="),
    ("--group", "group"),
    ("--time-unit", "time_unit"),
    ("in --time", "in times"),
    ("with --ahead", "with ahead"),
    ("--columns", "columns"),
    ("--missing hold", "missing=\"hold\""),
    ("on line ", "at row "),
    ("line ", "row "),
    (", column ", ": column "),
];

/// What stands in place of advice to pass a flag that has no keyword.
const ADVICE: [(&str, &str); 4] = [
    ("--na-values", "if it stands for a missing value, replace it with NaN"),
    ("--date-format", "to settle how it is read, convert the column to dates"),
    ("--decimal", "to settle how it is read, convert the column to numbers"),
    ("--timezone", "if these are local times, give the column their time zone"),
];

pub fn in_python_terms(message: &str) -> String {
    let (bare, quotes) = without_quotes(message);
    let clause = |clause: &str| match ADVICE.iter().find(|(flag, _)| clause.contains(flag)) {
        Some((_, advice)) => (*advice).to_owned(),
        None => TERMS.iter().fold(clause.to_owned(), |text, (term, ours)| text.replace(term, ours)),
    };
    let text = bare.split("; ").map(clause).collect::<Vec<_>>().join("; ");
    let gap = text.strip_suffix(&format!(": column {QUOTED}: the value is missing"));
    if let (Some((_, row)), [name]) = (gap.and_then(|place| place.split_once(": ")), &quotes[..]) {
        return format!("column '{}' is missing at {row}", name.trim_matches('"'));
    }
    let pieces = text.split(QUOTED).zip(quotes.into_iter().chain([""]));
    pieces.flat_map(|(piece, quote)| [piece, quote]).collect()
}

/// `message` with [`QUOTED`] for each piece in quotes, and those pieces.
fn without_quotes(mut message: &str) -> (String, Vec<&str>) {
    let (mut bare, mut quotes) = (String::new(), Vec::new());
    while let Some(start) = message.find('"') {
        let mut is_escaped = false;
        let is_end = |c: char| {
            let was_escaped = is_escaped;
            is_escaped = c == '\\' && !was_escaped;
            c == '"' && !was_escaped
        };
        let Some(length) = message[start + 1..].find(is_end) else { break };
        let (before, rest) = message.split_at(start + length + 2);
        bare.push_str(&before[..start]);
        bare.push(QUOTED);
        quotes.push(&before[start..]);
        message = rest;
    }
    (bare + message, quotes)
}
