//! Which columns are the clock.

use std::collections::HashMap;

use super::date::{Order, Written};
use super::layout::Layout;
use super::names::{folded, without_unit};
use super::number::Decimal;
use super::parts::{Clock, Part};
use super::spelling::mostly;
use super::time::{DateFormat, Time};

pub const CLOCK_NAMES: [&str; 5] = ["t", "time", "date", "datetime", "timestamp"];

/// Weighs the clocks that the first rows allow.
pub struct Search<'a> {
    pub layout: &'a Layout,
    pub format: Option<&'a DateFormat>,
    pub group: Option<usize>,
    /// The columns that have another part, and so are never guessed to be the clock.
    pub taken: Vec<usize>,
}

type Pieces = Vec<(Part, usize)>;

impl Search<'_> {
    /// The clock that the table seems to have, which may have no column.
    pub fn find(&self) -> Clock {
        let is_named = |column: usize| CLOCK_NAMES.contains(&&*self.name(column));
        let dates = self.free().filter(|&it| self.holds_dates(it)).min_by_key(|&it| !is_named(it));
        let named = self.named();
        let is_whole = |&it: &usize| !self.holds_times_of_day(it) && self.is_in_order(it);
        // Without a time of day, such a count serves as it is.
        let has_time = self.free().any(|it| self.holds_times_of_day(it));
        let serial = self.free().find(|&it| has_time && self.holds_serials(it));
        let day = match dates {
            Some(date) => Some(vec![(Part::Date, date)]),
            None if serial.is_some() => serial.map(|date| vec![(Part::Serial, date)]),
            None if named.as_ref().is_some_and(is_whole) => None,
            None => self.calendar(),
        };
        match day {
            Some(day) => self.clock(&self.with_zone(self.with_time_of_day(day))),
            None => Clock::joined(Vec::from_iter(
                named.or_else(|| self.free().find(|&it| self.holds_times_of_day(it))),
            )),
        }
    }

    /// The clock in these columns. Each plays the part that its name, its cells or its place suggests.
    pub fn assemble(&self, columns: Vec<usize>) -> Clock {
        let mut pieces = Pieces::new();
        for &column in &columns {
            let has = |part| pieces.iter().any(|piece| piece.0 == part);
            let part = match (
                Part::named(&self.name(column), has(Part::Month) || has(Part::Hour)),
                pieces.last(),
            ) {
                _ if !has(Part::Date) && self.holds_dates(column) => Some(Part::Date),
                _ if self.holds_serials(column) => Some(Part::Serial),
                (Some(part), _) => Some(part),
                _ if self.holds_times_of_day(column) => Some(Part::Hour),
                (None, Some(&(last, _))) => last.next(),
                (None, None) => Some(Part::Year),
            };
            pieces.extend(part.map(|part| (self.refined(part, column), column)));
        }
        match columns.len() > 1
            && pieces.len() == columns.len()
            && self.ties(&pieces, false).is_some()
        {
            true => self.clock(&pieces),
            false => Clock::joined(columns),
        }
    }

    /// A pattern describes the cells as they stand side by side.
    fn clock(&self, pieces: &[(Part, usize)]) -> Clock {
        let (parts, columns): (Vec<_>, Vec<_>) = pieces.iter().copied().unzip();
        match self.format {
            Some(DateFormat::Pattern(_)) => Clock::joined(columns),
            _ if columns.len() == 1 => Clock::joined(columns),
            _ => Clock { columns, parts },
        }
    }

    /// A column with the name of a clock. `T` may be a temperature, and `time (s)` a measurement.
    fn named(&self) -> Option<usize> {
        let names = &self.layout.names.0;
        let is_plain =
            |column: usize, name: &str| folded(&names[column]) == name && names[column] != "T";
        let is_likely = |column: usize, name: &str| {
            self.name(column) == name
                && self.is_in_order(column)
                && (name != "t" || names[column].len() == 1 || names[column].starts_with('t'))
        };
        let by = |is_it: &dyn Fn(usize, &str) -> bool| {
            CLOCK_NAMES.iter().find_map(|name| self.free().find(|&column| is_it(column, name)))
        };
        by(&is_plain).or_else(|| by(&is_likely))
    }

    /// A year, with what divides it.
    fn calendar(&self) -> Option<Pieces> {
        use Part::{Day, DayOfYear, Month, Quarter, Week, Year};
        let ways = [
            &[Year, Month, Day][..],
            &[Year, DayOfYear],
            &[Year, Month],
            &[Year, Week],
            &[Year, Quarter],
        ];
        let pieces =
            |way: &[Part]| way.iter().map(|&part| Some((part, self.column_of(part, 0)?))).collect();
        let by_day =
            || Some(vec![(Year, self.column_of(Year, 0)?), (DayOfYear, self.column_of(Day, 0)?)]);
        let mut all = ways.into_iter().filter_map(pieces).chain(by_day());
        all.find(|pieces: &Pieces| self.ties(pieces, true).is_some())
    }

    /// Adds the columns that tell a day's rows apart, or that are plainly its time.
    fn with_time_of_day(&self, day: Pieces) -> Pieces {
        let (date, is_one_column) = (day[0].1, day.len() == 1);
        let has_time = |cell: &str| cell.contains(':') && Part::without_midnight(cell) == cell;
        if is_one_column && self.cells(date).any(has_time) {
            return day;
        }
        let with = |more: &[(Part, usize)]| [&day, more].concat();
        let is_hour = |&column: &usize| Part::named(&self.name(column), true) == Some(Part::Hour);
        let (named, others): (Vec<_>, Vec<_>) =
            self.free().filter(|it| day.iter().all(|own| own.1 != *it)).partition(is_hour);
        let ties = self.ties(&day, false).filter(|_| self.layout.head.len() > 1);
        let is_midnight = is_one_column && self.cells(date).any(|cell| cell.contains(':'));
        let mut fallback = None;
        for hour in named.iter().chain(&others).copied() {
            let is_clock = self.holds_times_of_day(hour);
            if !is_clock && !named.contains(&hour) {
                continue;
            }
            let mut chain = vec![(self.refined(Part::Hour, hour), hour)];
            for part in [Part::Minute, Part::Second].into_iter().take_while(|_| !is_clock) {
                let Some(column) = self.column_of(part, hour) else { break };
                chain.push((part, column));
            }
            // `min` may be a least temperature, so a part must tell rows apart or be spelled out.
            let is_spelled = |end: usize| self.name(chain[end - 1].1).len() > 3;
            let scored = (1..=chain.len())
                .filter_map(|end| Some((self.ties(&with(&chain[..end]), true)?, end)));
            let best = scored.min_by_key(|&(left, end)| {
                (left, if is_spelled(end) { -(end as i32) } else { end as i32 })
            });
            let is_plain =
                named.contains(&hour) && (!is_one_column || self.name(hour) == "time" && is_clock);
            match best {
                Some((left, end))
                    if is_plain || ties.map_or(named.contains(&hour), |ties| left < ties) =>
                {
                    return with(&chain[..end]);
                }
                _ if is_clock && is_one_column && hour == date + 1 && !is_midnight => {
                    fallback = Some(with(&chain))
                }
                _ => {}
            }
        }
        fallback.unwrap_or(day)
    }

    fn with_zone(&self, pieces: Pieces) -> Pieces {
        let zoned = self
            .column_of(Part::Zone, 0)
            .map(|column| [&pieces[..], &[(Part::Zone, column)]].concat());
        let is_pattern = matches!(self.format, Some(DateFormat::Pattern(_)));
        zoned.filter(|zoned| !is_pattern && self.ties(zoned, false).is_some()).unwrap_or(pieces)
    }

    /// How a column of hours is written: `10`, or `10:30`, `10.30.00` and `1030`.
    fn refined(&self, part: Part, column: usize) -> Part {
        let is_quarter =
            |cell: &str| ["00", "25", "50", "75"].iter().any(|end| cell.ends_with(end));
        let is_dotted = |cell: &str| {
            cell.split_once('.').is_some_and(|(_, rest)| rest.len() == 2 && rest < "60")
        };
        let is_digits = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
        let longest = self.cells(column).filter(|cell| is_digits(cell)).map(str::len).max();
        match (part, longest) {
            (Part::Hour, _) if self.holds_times_of_day(column) => Part::TimeOfDay,
            (Part::Hour, None)
                if self.cells(column).all(is_dotted) && !self.cells(column).all(is_quarter) =>
            {
                Part::TimeOfDay
            }
            (Part::Hour, Some(3 | 4)) => Part::Hhmm,
            (Part::Hour, Some(5 | 6)) => Part::Hhmmss,
            _ => part,
        }
    }

    /// How many of the first rows have the time of the one before. `None` unless most have a time, and
    /// if it `needs_order`, unless nearly all run one way.
    fn ties(&self, pieces: &[(Part, usize)], needs_order: bool) -> Option<usize> {
        let (clock, mut buffer) = (self.clock(pieces), String::new());
        let formats = [Order::Dmy, Order::Mdy, Order::Ymd].map(DateFormat::Calendar);
        let formats = self.format.map_or(&formats[..], std::slice::from_ref);
        let count = |format: &DateFormat| {
            let (mut latest, mut steps, mut faults) = (HashMap::<&str, Time>::new(), [0; 3], 0);
            let mut read = 0;
            for record in &self.layout.head {
                let Some((text, _)) = clock.text(record, self.layout, &mut buffer) else {
                    continue;
                };
                let Ok(moment) = format.read(text, Decimal::Point) else {
                    faults += 1;
                    continue;
                };
                read += 1;
                let group = self.group.map_or("", |column| record.cell(column));
                if let Some(before) = latest.insert(group, moment.time) {
                    steps
                        [usize::from(moment.time >= before) + usize::from(moment.time > before)] +=
                        1;
                }
            }
            let (against, along) = (steps[0].min(steps[2]), steps[0].max(steps[2]));
            (read > 2 * faults && (!needs_order || 3 * against <= along)).then_some(steps[1])
        };
        formats.iter().filter_map(count).min()
    }

    /// Whether a column's numbers never fall within a series, or as whole numbers never rise.
    fn is_in_order(&self, column: usize) -> bool {
        let (mut latest, mut ways) = (HashMap::new(), [false; 3]);
        for record in &self.layout.head {
            let Some(value) = Decimal::either(record.cell(column)) else { continue };
            let before =
                latest.insert(self.group.map_or("", |it| record.cell(it)), value).unwrap_or(value);
            ways = [
                ways[0] || value < before,
                ways[1] || value > before,
                ways[2] || value.fract() != 0.0,
            ];
        }
        !ways[0]
            || !(ways[1]
                || (ways[2]
                    && self.layout.names.0[column].starts_with('T')
                    && self.name(column) == "t"))
    }

    /// The first column from `first` on whose name gives it this part.
    fn column_of(&self, part: Part, first: usize) -> Option<usize> {
        let is_it =
            |&column: &usize| Part::named(&self.name(column), part == Part::Minute) == Some(part);
        self.free().skip_while(|&column| column < first).find(is_it)
    }

    fn holds_dates(&self, column: usize) -> bool {
        // Any column may hold numbers like 19580329, so those need a telling name or place.
        let may_be_digits = column == 0 || self.name(column).contains("date");
        mostly(self.cells(column), |cell| match self.format {
            Some(DateFormat::Pattern(pattern)) => Written::parse_with(pattern, cell).is_ok(),
            _ => {
                Written::parse_zoned(cell).is_some_and(|(date, _)| date.has_day())
                    && (may_be_digits || Decimal::either(cell).is_none())
            }
        }) && !(Part::named(&self.name(column), true) == Some(Part::Hour)
            && self.holds_times_of_day(column)
            && self.cells(column).any(|cell| cell.contains(".00")))
    }

    fn holds_serials(&self, column: usize) -> bool {
        let is_serial =
            |cell: &str| cell.parse().is_ok_and(|days: u32| (10_000..80_000).contains(&days));
        self.name(column) == "date" && mostly(self.cells(column), is_serial)
    }

    fn holds_times_of_day(&self, column: usize) -> bool {
        mostly(self.cells(column), |cell| {
            Decimal::either(cell).is_none()
                && Written::parse_zoned(&Part::with_colons(cell))
                    .is_some_and(|(time, _)| !time.has_day())
        })
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.layout.head.iter().map(move |record| record.cell(column));
        cells.filter(|cell| !self.layout.absent.has_text(cell))
    }

    fn name(&self, column: usize) -> String {
        without_unit(&self.layout.names.0[column])
    }

    fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.layout.names.0.len()).filter(|column| !self.taken.contains(column))
    }
}
