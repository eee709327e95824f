//! Laying out LaTeX equations so that they fit a page.

/// About how many narrow characters fit beside a left-hand side in the `article` class.
const LINE_WIDTH: usize = 56;

/// The same for one part of a long quotient, which follows an indent and a sign.
const FRACTION_WIDTH: usize = 50;

pub(super) fn fits(formula: &str) -> bool {
    width(formula) <= LINE_WIDTH
}

/// A quotient too wide for a line, as a product of quotients that fit. A factor above the bar that
/// is itself too wide comes last, outside any fraction, where a line can break within it.
pub(super) fn in_parts(above: Vec<String>, below: Vec<String>) -> String {
    let lines = |factors: Vec<String>| {
        let mut lines = Vec::<String>::new();
        for factor in factors {
            match lines.last_mut() {
                Some(line) if width(line) + width(&factor) <= FRACTION_WIDTH => {
                    *line += &format!(" {factor}")
                }
                _ => lines.push(factor),
            }
        }
        lines.into_iter()
    };
    let (narrow, wide): (Vec<_>, Vec<_>) = above.into_iter().partition(|factor| fits(factor));
    let mut above = lines(narrow);
    let fractions: Vec<String> = lines(below)
        .map(|below| format!(r"\frac{{{}}}{{{below}}}", above.next().unwrap_or("1".into())))
        .collect();
    fractions.into_iter().chain(above).chain(wide).collect::<Vec<_>>().join(r" \times ")
}

/// `formula` with line breaks before signs that no braces enclose. It breaks within plain
/// parentheses only when what they hold is longer than a line.
pub(super) fn broken(formula: &str) -> String {
    let (mut text, mut used) = (String::new(), 0);
    for term in pieces(formula, true) {
        for piece in if fits(term) { vec![term] } else { pieces(term, false) } {
            if used > 0 && used + width(piece) > LINE_WIDTH {
                text += " \\\\\n  &\\quad";
                used = 0;
            }
            text += piece;
            used += width(piece);
        }
    }
    text
}

/// Cuts before each `+`, `-` and `\times` outside braces and, if `whole_factors`, outside plain parentheses.
fn pieces(formula: &str, whole_factors: bool) -> Vec<&str> {
    let (mut pieces, mut start, mut level) = (Vec::new(), 0, 0);
    for (at, byte) in formula.bytes().enumerate() {
        let plain = || {
            whole_factors
                && !formula[..at].ends_with(r"\Bigl")
                && !formula[..at].ends_with(r"\Bigr")
        };
        match byte {
            b'{' => level += 1,
            b'}' => level -= 1,
            b'(' if plain() => level += 1,
            b')' if plain() => level -= 1,
            b' ' if level == 0
                && at > start
                && [" + ", " - ", r" \times "]
                    .iter()
                    .any(|sign| formula[at..].starts_with(sign)) =>
            {
                pieces.push(&formula[start..at]);
                start = at;
            }
            _ => {}
        }
    }
    pieces.push(&formula[start..]);
    pieces
}

/// An estimate of the printed width of `formula`, in characters.
fn width(formula: &str) -> usize {
    measure(&mut formula.chars().peekable())
}

/// The width up to the end of the current group.
fn measure(chars: &mut std::iter::Peekable<std::str::Chars>) -> usize {
    let mut width = 0;
    while let Some(c) = chars.next() {
        width += match c {
            '}' => break,
            '{' => measure(chars),
            '\\' => {
                let command: String =
                    std::iter::from_fn(|| chars.next_if(char::is_ascii_alphabetic)).collect();
                let mut group = || chars.next().map_or(0, |_| measure(chars));
                match command.as_str() {
                    "frac" => group().max(group()),
                    "mathbf" | "Bigl" | "Bigr" => 0,
                    _ => 1,
                }
            }
            '+' | '-' => 2,
            ' ' | '^' | '_' => 0,
            _ => 1,
        };
    }
    width
}
