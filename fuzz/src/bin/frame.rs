//! A frame with a column on each line: its name, its type and its cells, with commas between them.

#![no_main]

use efmsig_fuzz::table::Settings;
use efmsig_tables::{Cells, Column, Meaning, Period, Precision, Value};

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let (settings, text) = Settings::split(input);
    let text = String::from_utf8_lossy(text);
    let lines: Vec<Vec<_>> = text.lines().map(|line| line.split(',').collect()).collect();
    let rows = lines.first().map_or(0, |line| line.len().saturating_sub(2));
    settings.read_frame(|| lines.iter().filter_map(|line| column(line, rows)).collect(), rows);
}

/// The cells are repeated or cut to fill the `rows`. A star before the name marks an index.
fn column(line: &[&str], rows: usize) -> Option<Column> {
    let [name, kind, texts @ ..] = line else { return None };
    let texts = || texts.iter().copied().cycle().take(rows);
    let reals = |precision| {
        Cells::Reals(texts().map(|text| text.parse().unwrap_or(f64::NAN)).collect(), precision)
    };
    let cells = match (*kind, meaning(kind)) {
        ("f16", _) => reals(Precision::Half),
        ("f32", _) => reals(Precision::Single),
        ("f64", _) => reals(Precision::Double),
        ("list", _) => Cells::Unusable("lists".to_owned()),
        (_, Some(meaning)) => Cells::Integers(texts().map(|t| t.parse().ok()).collect(), meaning),
        _ => Cells::Mixed(texts().map(mixed).collect()),
    };
    let is_index = name.starts_with('*');
    Some(Column { name: name.trim_start_matches('*').to_owned(), is_index, cells })
}

fn meaning(kind: &str) -> Option<Meaning> {
    let (name, detail) = kind.split_once(':').unwrap_or((kind, ""));
    let tick = || detail.parse().ok().filter(|&tick| tick > 0);
    Some(match name {
        "i64" => Meaning::Signed,
        "u32" => Meaning::Unsigned(32),
        "u64" => Meaning::Unsigned(64),
        "flag" => Meaning::Flag,
        "decimal" => Meaning::Decimal(detail.parse().ok()?),
        "day" => Meaning::Day,
        "local" | "utc" => Meaning::Timestamp { tick: tick()?, is_utc: name == "utc" },
        "duration" => Meaning::Duration(tick()?),
        "period" => Meaning::Period(Period::named(detail)?),
        _ => return None,
    })
}

/// The first character gives the type. A time is in microseconds, as Python's are.
fn mixed(text: &str) -> (Value, String) {
    let typed = || {
        let (mark, rest) = text.split_at_checked(1)?;
        let time = || rest.parse::<i64>().ok().map(|time| i128::from(time) * 1000);
        Some(match mark {
            "#" => Value::number(rest.parse().ok()?, Precision::Double),
            "@" | "Z" => Value::Date { nanoseconds: time()?, is_utc: mark == "Z" },
            "~" => Value::Duration(time()?),
            "_" => Value::Null,
            _ => return None,
        })
    };
    typed().map_or_else(|| (Value::Text, text.to_owned()), |value| (value, String::new()))
}
