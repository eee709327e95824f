//! Times that count from a start, as pandas, Python, .NET and ISO 8601 write them.

use jiff::SignedDuration;

/// Reads `1 days 02:03:04.5`, `-1 day, 23:00:00`, `1.02:03:04`, `26:03:04`, `03:04.5` or `P1DT2H`.
pub fn parse(cell: &str) -> Option<SignedDuration> {
    let days = |text: &str| {
        Some(SignedDuration::from_hours(24 * i64::from(text.trim().parse::<i32>().ok()?)))
    };
    if let Some(rest) = cell.strip_prefix('P') {
        let (count, time) = rest.split_once('D').unwrap_or(("0", rest));
        let time = if time.is_empty() && !rest.is_empty() {
            SignedDuration::ZERO
        } else {
            format!("P{time}").parse().ok()?
        };
        return days(count)?.checked_add(time);
    }
    if let Some((count, rest)) = cell.split_once(" day") {
        let rest = rest.strip_prefix('s').unwrap_or(rest).trim_start_matches([',', ' ', '+']);
        return days(count)?.checked_add(if rest.is_empty() {
            SignedDuration::ZERO
        } else {
            clock(rest)?
        });
    }
    let (sign, cell) = cell.strip_prefix('-').map_or((1, cell), |rest| (-1, rest));
    let size = match cell.split_once('.').filter(|(_, rest)| rest.contains(':')) {
        Some((count, rest)) => days(count)?.checked_add(clock(rest)?)?,
        None => clock(cell)?,
    };
    size.checked_mul(sign)
}

/// Any number of hours, then minutes and perhaps seconds; or minutes, and seconds with a fraction.
fn clock(text: &str) -> Option<SignedDuration> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits =
        |text: &str| text.parse::<u32>().ok().filter(|_| !text.starts_with('+')).map(i64::from);
    let sixtieths = |text: &str| digits(text).filter(|&count| text.len() == 2 && count < 60);
    let mut fields = whole.split(':');
    let first = digits(fields.next()?)? * 60 + sixtieths(fields.next()?)?;
    let seconds = match (fields.next(), fields.next()) {
        (None, _) if !fraction.is_empty() => first,
        (None, _) => first * 60,
        (Some(seconds), None) => first * 60 + sixtieths(seconds)?,
        _ => return None,
    };
    let nanoseconds = digits(format!("{fraction:0<9}").get(..9)?)?;
    fraction
        .bytes()
        .all(|byte| byte.is_ascii_digit())
        .then(|| SignedDuration::new(seconds, nanoseconds as i32))
}
