//! Which columns are the clock.

use std::collections::HashMap;

use super::components::{Clock, Component};
use crate::layout::{Layout, folded, without_unit};
use crate::number::Decimal;
use crate::source::ColumnType;
use crate::time::{DateFields, DateFormat, FieldOrder, Time, mostly};
use crate::value::Value;

pub const CLOCK_NAMES: [&str; 5] = ["t", "time", "date", "datetime", "timestamp"];

/// Weighs the clocks that the first rows allow.
pub struct ClockDetector<'a> {
    pub layout: &'a Layout,
    pub format: Option<&'a DateFormat>,
    pub group: Option<usize>,
    /// The columns that have another use, and so are never guessed to be the clock.
    pub taken: Vec<usize>,
}

/// Columns, each with the component of the time that it holds.
type Assignment = Vec<(Component, usize)>;

impl ClockDetector<'_> {
    /// The clock that the table seems to have, which may have no column.
    pub fn find(&self) -> Clock {
        let is_named = |column: usize| CLOCK_NAMES.contains(&&*self.name(column));
        let dates = self
            .free()
            .filter(|&column| self.holds_dates(column))
            .min_by_key(|&column| !is_named(column));
        let named = self.named();
        let is_whole =
            |&column: &usize| !self.holds_times_of_day(column) && self.is_in_order(column);
        // Without a time of day, such a count serves as it is.
        let has_time = self.free().any(|column| self.holds_times_of_day(column));
        let serial = self.free().find(|&column| has_time && self.holds_serials(column));
        let day = match dates {
            Some(date) => Some(vec![(Component::Date, date)]),
            None if serial.is_some() => serial.map(|date| vec![(Component::Serial, date)]),
            None if named.as_ref().is_some_and(is_whole) => None,
            None => self.calendar(),
        };
        match day {
            Some(day) => self.clock(&self.with_zone(self.with_time_of_day(day))),
            None => {
                let stretches = || self.free().find(|&column| self.holds_stretches(column));
                let times = || self.free().find(|&column| self.holds_times_of_day(column));
                Clock::joined(Vec::from_iter(named.or_else(stretches).or_else(times)))
            }
        }
    }

    /// The clock in these columns. Each holds the component that its name, its cells or its place suggests.
    pub fn assemble(&self, columns: Vec<usize>) -> Clock {
        let mut assigned = Assignment::new();
        for &column in &columns {
            let has = |component| assigned.iter().any(|&(other, _)| other == component);
            let component = match (
                Component::named(&self.name(column), has(Component::Month) || has(Component::Hour)),
                assigned.last(),
            ) {
                _ if !has(Component::Date) && self.holds_dates(column) => Some(Component::Date),
                _ if self.holds_serials(column) => Some(Component::Serial),
                (Some(component), _) => Some(component),
                _ if self.holds_times_of_day(column) => Some(Component::Hour),
                (None, Some(&(last, _))) => last.next(),
                (None, None) => Some(Component::Year),
            };
            assigned.extend(component.map(|component| (self.refined(component, column), column)));
        }
        match columns.len() > 1
            && assigned.len() == columns.len()
            && self.ties(&assigned, false).is_some()
        {
            true => self.clock(&assigned),
            false => Clock::joined(columns),
        }
    }

    /// A pattern describes the cells as they stand side by side.
    fn clock(&self, assigned: &[(Component, usize)]) -> Clock {
        let (components, columns): (Vec<_>, Vec<_>) = assigned.iter().copied().unzip();
        match self.format {
            Some(DateFormat::Pattern(_)) => Clock::joined(columns),
            _ if columns.len() == 1 => Clock::joined(columns),
            _ => Clock { columns, components },
        }
    }

    /// A column with the name of a clock. `T` may be a temperature, and `time (s)` a measurement.
    fn named(&self) -> Option<usize> {
        let names = &self.layout.names.cells;
        let is_plain =
            |column: usize, name: &str| folded(&names[column]) == name && names[column] != "T";
        let is_likely = |column: usize, name: &str| {
            self.name(column) == name
                && self.is_in_order(column)
                && (name != "t" || names[column].len() == 1 || names[column].starts_with('t'))
        };
        let by = |matches: &dyn Fn(usize, &str) -> bool| {
            CLOCK_NAMES.iter().find_map(|name| self.free().find(|&column| matches(column, name)))
        };
        by(&is_plain).or_else(|| by(&is_likely))
    }

    /// A year, with what divides it.
    fn calendar(&self) -> Option<Assignment> {
        use Component::{Day, DayOfYear, Month, Quarter, Week, Year};
        let ways = [
            &[Year, Month, Day][..],
            &[Year, DayOfYear],
            &[Year, Month],
            &[Year, Week],
            &[Year, Quarter],
        ];
        let assigned = |way: &[Component]| {
            way.iter().map(|&component| Some((component, self.column_of(component, 0)?))).collect()
        };
        let by_day =
            || Some(vec![(Year, self.column_of(Year, 0)?), (DayOfYear, self.column_of(Day, 0)?)]);
        let mut all = ways.into_iter().filter_map(assigned).chain(by_day());
        all.find(|assigned: &Assignment| self.ties(assigned, true).is_some())
    }

    /// Adds the columns that tell a day's rows apart, or that are plainly its time.
    fn with_time_of_day(&self, day: Assignment) -> Assignment {
        let ((_, date), is_one_column) = (day[0], day.len() == 1);
        let has_time = |cell: &str| cell.contains(':') && Component::without_midnight(cell) == cell;
        if is_one_column && self.cells(date).any(has_time) {
            return day;
        }
        let with = |more: &[(Component, usize)]| [&day, more].concat();
        let is_hour =
            |&column: &usize| Component::named(&self.name(column), true) == Some(Component::Hour);
        let (named, others): (Vec<_>, Vec<_>) = self
            .free()
            .filter(|column| day.iter().all(|(_, own)| own != column))
            .partition(is_hour);
        let ties = self.ties(&day, false).filter(|_| self.layout.head.len() > 1);
        let is_midnight = is_one_column && self.cells(date).any(|cell| cell.contains(':'));
        let mut fallback = None;
        for hour in named.iter().chain(&others).copied() {
            let is_clock = self.holds_times_of_day(hour);
            if !is_clock && !named.contains(&hour) {
                continue;
            }
            let mut chain = vec![(self.refined(Component::Hour, hour), hour)];
            for component in
                [Component::Minute, Component::Second].into_iter().take_while(|_| !is_clock)
            {
                let Some(column) = self.column_of(component, hour) else { break };
                chain.push((component, column));
            }
            // `min` may be a least temperature, so a component must tell rows apart or be spelled out.
            let is_spelled = |end: usize| {
                let (_, column) = chain[end - 1];
                self.name(column).len() > 3
            };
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

    fn with_zone(&self, assigned: Assignment) -> Assignment {
        let zoned = self
            .column_of(Component::Zone, 0)
            .map(|column| [&assigned[..], &[(Component::Zone, column)]].concat());
        let is_pattern = matches!(self.format, Some(DateFormat::Pattern(_)));
        zoned.filter(|zoned| !is_pattern && self.ties(zoned, false).is_some()).unwrap_or(assigned)
    }

    /// How a column of hours is written: `10`, or `10:30`, `10.30.00` and `1030`.
    fn refined(&self, component: Component, column: usize) -> Component {
        let is_quarter =
            |cell: &str| ["00", "25", "50", "75"].iter().any(|end| cell.ends_with(end));
        let is_dotted = |cell: &str| {
            cell.split_once('.').is_some_and(|(_, rest)| rest.len() == 2 && rest < "60")
        };
        let is_digits = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
        let longest = self.cells(column).filter(|cell| is_digits(cell)).map(str::len).max();
        match (component, longest) {
            (Component::Hour, _) if self.holds_times_of_day(column) => Component::TimeOfDay,
            (Component::Hour, None)
                if self.cells(column).all(is_dotted) && !self.cells(column).all(is_quarter) =>
            {
                Component::TimeOfDay
            }
            (Component::Hour, Some(3 | 4)) => Component::Hhmm,
            (Component::Hour, Some(5 | 6)) => Component::Hhmmss,
            _ => component,
        }
    }

    /// How many of the first rows have the time of the one before. `None` unless most have a time, and
    /// if it `needs_order`, unless nearly all run one way.
    fn ties(&self, assigned: &[(Component, usize)], needs_order: bool) -> Option<usize> {
        let (clock, mut buffer) = (self.clock(assigned), String::new());
        let formats = [FieldOrder::Dmy, FieldOrder::Mdy, FieldOrder::Ymd].map(DateFormat::Calendar);
        let formats = self.format.map_or(&formats[..], std::slice::from_ref);
        let count = |format: &DateFormat| {
            let mut latest = HashMap::<&str, Time>::new();
            let (mut read, mut faults, mut falls, mut ties, mut rises) = (0, 0, 0, 0, 0);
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
                    falls += usize::from(moment.time < before);
                    ties += usize::from(moment.time == before);
                    rises += usize::from(moment.time > before);
                }
            }
            let (against, along) = (falls.min(rises), falls.max(rises));
            (read > 2 * faults && (!needs_order || 3 * against <= along)).then_some(ties)
        };
        formats.iter().filter_map(count).min()
    }

    /// Whether a column's numbers never fall within a series, or as whole numbers never rise.
    fn is_in_order(&self, column: usize) -> bool {
        let mut latest = HashMap::new();
        let (mut falls, mut rises, mut has_fractions) = (false, false, false);
        for record in &self.layout.head {
            let Some(value) = Decimal::either(record.cell(column)) else { continue };
            let before = latest
                .insert(self.group.map_or("", |column| record.cell(column)), value)
                .unwrap_or(value);
            falls |= value < before;
            rises |= value > before;
            has_fractions |= value.fract() != 0.0;
        }
        !falls
            || !(rises
                || (has_fractions
                    && self.layout.names.cells[column].starts_with('T')
                    && self.name(column) == "t"))
    }

    /// The first column from `first` on whose name suggests this component.
    fn column_of(&self, component: Component, first: usize) -> Option<usize> {
        let matches = |&column: &usize| {
            Component::named(&self.name(column), component == Component::Minute) == Some(component)
        };
        self.free().skip_while(|&column| column < first).find(matches)
    }

    /// Whether a column has stretches of days or of moments, each with a start and an end.
    fn holds_stretches(&self, column: usize) -> bool {
        mostly(self.cells(column), |cell| {
            DateFields::parse_zoned(cell).is_none()
                && DateFields::parse_start(cell).is_some_and(|(start, _)| start.has_day())
        })
    }

    fn holds_dates(&self, column: usize) -> bool {
        if *self.layout.column_type(column) == ColumnType::Dates {
            return self.cells(column).next().is_some();
        }
        // Any column may hold numbers like 19580329, so those need a telling name or place.
        let may_be_digits = column == 0 || self.name(column).contains("date");
        mostly(self.cells(column), |cell| match self.format {
            Some(DateFormat::Pattern(pattern)) => DateFields::parse_with(pattern, cell).is_ok(),
            _ => {
                DateFields::parse_zoned(cell).is_some_and(|(date, _)| date.has_day())
                    && (may_be_digits || Decimal::either(cell).is_none())
            }
        }) && !(Component::named(&self.name(column), true) == Some(Component::Hour)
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
                && DateFields::parse_start(&Component::with_colons(cell))
                    .is_some_and(|(time, _)| !time.has_day())
        })
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        let known = self
            .layout
            .head
            .iter()
            .filter(move |record| record.value(column) != Value::Uncalculated);
        let cells = known.map(move |record| record.cell(column));
        cells.filter(|cell| !self.layout.na_values.has_text(cell))
    }

    fn name(&self, column: usize) -> String {
        without_unit(&self.layout.names.cells[column])
    }

    fn free(&self) -> impl Iterator<Item = usize> {
        let is_usable =
            |column: usize| !matches!(self.layout.column_type(column), ColumnType::Unusable(_));
        (0..self.layout.names.cells.len())
            .filter(move |&column| !self.taken.contains(&column) && is_usable(column))
    }
}
