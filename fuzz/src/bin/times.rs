//! A time on each line, as the cells of a clock. Each is also read as a span and as a period.

#![no_main]

use efmsig_fuzz::table::Settings;
use efmsig_tables::{Cells, Column, Period, Precision, Span, Unit, Value};

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let (settings, text) = Settings::split(input);
    let text = String::from_utf8_lossy(text);
    let lines: Vec<_> = text.lines().collect();
    for line in &lines {
        let _ = line.parse::<Span>().map(|span| span.length(Some(Unit::Day), "--every"));
        let _ = Period::named(line).map(|period| [i64::MIN, 0, i64::MAX].map(|n| period.start(n)));
    }
    let column = |name: &str, cells| Column { name: name.to_owned(), is_index: false, cells };
    let columns = || {
        let times = lines.iter().map(|&line| (Value::Text, line.to_owned()));
        let values = Cells::Reals(vec![0.5; lines.len()], Precision::Double);
        vec![column("time", Cells::Mixed(times.collect())), column("x", values)]
    };
    settings.read_frame(columns, lines.len());
}
