//! Dates and times of day as people write them.

use jiff::SignedDuration;
use jiff::civil::{Date, ISOWeekDate, Weekday};

use super::elapsed;
use super::pattern::{self, PatternMatch};
use super::point::EPOCH;
use crate::number::Decimal;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// The order of a date's fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
    /// Year, month, day.
    Ymd,
}

/// A date as it is written, before the order of its fields is known.
#[derive(Clone, Copy)]
pub struct DateFields {
    day: Day,
    /// From midnight UTC of that day, or from local midnight without an offset.
    since_midnight: SignedDuration,
    pub has_offset: bool,
}

#[derive(Clone, Copy)]
enum Day {
    /// Only a time of day, or the time since some start.
    Omitted,
    /// Year, month and day.
    Known([i16; 3]),
    /// Two fields in either order, then a year of four digits.
    YearLast([i16; 3]),
    /// Three fields of at most two digits.
    Short([i16; 3]),
}

impl Day {
    fn of(day: Date) -> Self {
        Self::Known([day.year(), day.month().into(), day.day().into()])
    }
}

impl DateFields {
    /// Reads a date, a time of day, or both. Digits alone count if they spell a day, as in 19580329.
    pub fn parse(cell: &str) -> Option<Self> {
        let elapsed = || {
            Some(Self {
                day: Day::Omitted,
                since_midnight: elapsed::parse(cell)?,
                has_offset: false,
            })
        };
        Self::parse_iso(cell).or_else(|| Self::parse_text(cell)).or_else(elapsed).or_else(|| {
            // A tool that took such a day for a number may have made it 19580329.0 or 19,580,329.
            let number = Decimal::either(cell).filter(|number| (1e7..1e8).contains(number))?;
            Self::parse_text(&number.to_string()).filter(|_| number.fract() == 0.0)
        })
    }

    /// The same, or a time with the name of a zone after it, such as `CET` or `Europe/Paris`.
    #[inline]
    pub fn parse_zoned(cell: &str) -> Option<(Self, Option<&str>)> {
        Self::parse(cell).map(|time| (time, None)).or_else(|| {
            let (time, zone) =
                cell.rsplit_once([' ', '[']).filter(|(time, _)| time.contains(':'))?;
            let zone = zone.trim_matches(['(', ')', ']']);
            let is_short =
                (3..=5).contains(&zone.len()) && zone.bytes().all(|byte| byte.is_ascii_uppercase());
            let is_long = zone.contains('/') && zone.starts_with(|c: char| c.is_ascii_uppercase());
            Some((Self::parse(time.trim_end()).filter(|_| is_short || is_long)?, Some(zone)))
        })
    }

    /// The same, or the start of a stretch of time such as `10:00 - 11:00` or `2020-01-06/2020-01-12`.
    #[inline]
    pub fn parse_start(cell: &str) -> Option<(Self, Option<&str>)> {
        Self::parse_zoned(cell).or_else(|| {
            let mut splits =
                [" - ", " – ", "–", " to ", "/"].iter().filter_map(|mark| cell.split_once(mark));
            splits.find_map(|(start, end)| {
                let is_bare = |side: &str| Decimal::either(side).is_some();
                let ((fields, zone), (_, shared)) =
                    (Self::parse_zoned(start.trim())?, Self::parse_zoned(end.trim())?);
                // A label such as `CET/CEST` leaves open which zone is meant.
                let shared = shared.filter(|name| {
                    name.bytes().any(|byte| byte.is_ascii_lowercase()) || !name.contains('/')
                });
                (!is_bare(start) && !is_bare(end)).then_some((fields, zone.or(shared)))
            })
        })
    }

    /// Reads 2012-01-31, or that with a time, without the search that other spellings need.
    fn parse_iso(cell: &str) -> Option<Self> {
        let (&[y0, y1, y2, y3, mark @ (b'-' | b'/'), m0, m1, again, d0, d1], rest) =
            cell.as_bytes().split_first_chunk()?
        else {
            return None;
        };
        let fields = [100 * pair(y0, y1)? + pair(y2, y3)?, pair(m0, m1)?, pair(d0, d1)?];
        let (since_midnight, has_offset) = match *rest {
            _ if again != mark => return None,
            [] => Default::default(),
            [
                b'T' | b' ',
                h0 @ b'0'..=b'2',
                h1,
                b':',
                m0 @ b'0'..=b'5',
                m1,
                b':',
                s0 @ b'0'..=b'5',
                s1,
            ] => {
                let [hour, minute, second] =
                    [pair(h0, h1).filter(|&hour| hour < 24)?, pair(m0, m1)?, pair(s0, s1)?]
                        .map(i64::from);
                (SignedDuration::from_secs(3600 * hour + 60 * minute + second), false)
            }
            [b'T' | b' ', b'0'..=b'9', b'0'..=b'9', b':', ..] => parse_time(&cell[11..])?,
            _ => return None,
        };
        Some(Self { day: Day::Known(fields), since_midnight, has_offset })
    }

    fn parse_text(cell: &str) -> Option<Self> {
        let bytes = cell.as_bytes();
        let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
        let (day, time) = if bytes.len() <= 14 && bytes.iter().all(u8::is_ascii_digit) {
            matches!(bytes.len(), 6 | 8 | 12 | 14).then(|| cell.split_at(bytes.len().min(8)))?
        } else if let Some(at) = (1..bytes.len())
            .find(|&at| matches!(bytes[at], b'T' | b't') && is_digit(at - 1) && is_digit(at + 1))
        {
            (&cell[..at], &cell[at + 1..])
        } else if let Some(colon) = cell.find(':') {
            cell.split_at(cell[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len())
        } else if let Some((day, time)) = cell.rsplit_once(' ').filter(|(day, time)| {
            day.len() >= 8 && time.len() >= 7 && time.matches('.').count() >= 2
        }) {
            return Self::parse_text(&format!("{day} {}", time.replacen('.', ":", 2)));
        } else {
            (cell, "")
        };
        let day = if time.is_empty() { day } else { day.trim_end_matches([' ', ',', '_']) };
        let day = if day.is_empty() { Day::Omitted } else { parse_day(day)? };
        let (since_midnight, has_offset) =
            if time.is_empty() { Default::default() } else { parse_time(time)? };
        Some(Self { day, since_midnight, has_offset })
    }

    /// Reads `cell` by a `strftime` pattern, with any zone that it names.
    pub fn parse_with(pattern: &str, cell: &str) -> Result<(Self, Option<String>), jiff::Error> {
        let PatternMatch { day, since_midnight, has_offset, zone } = pattern::parse(pattern, cell)?;
        Ok((Self { day: Day::of(day), since_midnight, has_offset }, zone))
    }

    /// Whether the year is one that data is likely to be from.
    pub fn is_recent(&self) -> bool {
        matches!(self.day, Day::Known([1850..2100, ..]))
    }

    pub fn has_day(&self) -> bool {
        !matches!(self.day, Day::Omitted)
    }

    /// The orders in which the fields might stand; none if the spelling leaves no doubt.
    pub fn orders(&self) -> &'static [FieldOrder] {
        match self.day {
            Day::Omitted | Day::Known(_) => &[],
            Day::YearLast(_) => &[FieldOrder::Dmy, FieldOrder::Mdy],
            Day::Short(_) => &[FieldOrder::Dmy, FieldOrder::Mdy, FieldOrder::Ymd],
        }
    }

    /// Nanoseconds since 1970, if the calendar has this day.
    pub fn nanoseconds(&self, order: FieldOrder) -> Option<i128> {
        let [year, month, day] = match (self.day, order) {
            (Day::Omitted, _) => [1970, 1, 1],
            (Day::Known(fields), _) => fields,
            (Day::YearLast([d, m, y]), FieldOrder::Dmy)
            | (Day::YearLast([m, d, y]), FieldOrder::Mdy) => [y, m, d],
            (Day::YearLast(_), FieldOrder::Ymd) => return None,
            (Day::Short([d, m, y]), FieldOrder::Dmy)
            | (Day::Short([m, d, y]), FieldOrder::Mdy)
            | (Day::Short([y, m, d]), FieldOrder::Ymd) => [full_year(y), m, d],
        };
        let day = Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?;
        Some((day.duration_since(EPOCH.date()) + self.since_midnight).as_nanos())
    }
}

/// The number that two digits spell.
fn pair(tens: u8, ones: u8) -> Option<i16> {
    (tens.is_ascii_digit() && ones.is_ascii_digit())
        .then(|| i16::from(10 * (tens - b'0') + (ones - b'0')))
}

/// As POSIX has it: 69 is 1969 and 68 is 2068.
pub fn full_year(year: i16) -> i16 {
    year + if year < 69 { 2000 } else { 1900 }
}

/// The month that has this English name, or whose name starts so.
pub fn month_number(name: &str) -> Option<i16> {
    let name = name.to_ascii_lowercase();
    MONTHS
        .iter()
        .position(|month| name.len() >= 3 && month.starts_with(&name))
        .map(|index| index as i16 + 1)
}

/// 2024-W09-5 or 2024W095, or without the day its Monday.
fn parse_week(text: &str) -> Option<Day> {
    let (year, rest) = text.split_once('W')?;
    let (year, (week, day)) =
        (year.trim_end_matches(['-', ' ']), rest.split_at_checked(2).unwrap_or((rest, "")));
    let day = if day.is_empty() { 1 } else { day.trim_start_matches('-').parse().ok()? };
    let year = year.parse().ok().filter(|_| year.len() == 4)?;
    let week =
        ISOWeekDate::new(year, week.parse().ok()?, Weekday::from_monday_one_offset(day).ok()?);
    Some(Day::of(week.ok()?.date()))
}

fn parse_day(text: &str) -> Option<Day> {
    if let Some(day) = parse_week(text) {
        return Some(day);
    }
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        let field = |range| text.get(range).and_then(|digits: &str| digits.parse().ok());
        let (year, month) = (field(0..4)?, field(4..6)?);
        let day =
            if text.len() == 6 { 1 } else { field(6..text.len()).filter(|_| text.len() == 8)? };
        let is_plausible =
            (1600..2300).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
        return is_plausible.then_some(Day::Known([year, month, day]));
    }

    // The numbers, each with its count of digits.
    let (mut numbers, mut count) = ([(0, 0); 3], 0);
    let (mut month, mut is_quarter, mut is_spaced) = (None, false, false);
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        if first.is_ascii_digit() {
            let digits = take(&mut rest, u8::is_ascii_digit);
            *numbers.get_mut(count)? = (digits.parse::<i16>().ok()?, digits.len());
            count += 1;
        } else if first.is_ascii_alphabetic() {
            let word = take(&mut rest, u8::is_ascii_alphabetic).to_ascii_lowercase();
            let is_named = |name: &&str| word.len() >= 3 && name.starts_with(&word);
            match month_number(&word) {
                Some(number) if month.is_none() => month = Some(number),
                _ if word == "q" => is_quarter = true,
                _ if WEEKDAYS.iter().any(is_named) => {}
                _ if count > 0 && ["st", "nd", "rd", "th"].contains(&&*word) => {}
                _ => return None,
            }
        } else {
            match first {
                '-' | '/' | '.' | '年' | '月' | '日' if rest.len() < text.len() => {}
                ',' if rest.len() == 1 => return None,
                ' ' | ',' => {
                    is_spaced |= count > 0 && !text[..text.len() - rest.len()].ends_with('.')
                }
                _ => return None,
            }
            rest = &rest[first.len_utf8()..];
        }
    }
    Some(match (&numbers[..count], month) {
        (&[(year, 4), (quarter @ 1..=4, 1)] | &[(quarter @ 1..=4, 1), (year, 4)], None)
            if is_quarter =>
        {
            Day::Known([year, 3 * quarter - 2, 1])
        }
        _ if is_quarter => return None,
        (&[(year, 4)], Some(month)) => Day::Known([year, month, 1]),
        (&[(year, 4), (day, 1..=2)] | &[(day, 1..=2), (year, 4)], Some(month)) => {
            Day::Known([year, month, day])
        }
        (&[(day, 1..=2), (year, 2)], Some(month)) => Day::Known([full_year(year), month, day]),
        // Numbers between spaces or commas are several cells, and 2012.5 is a number.
        _ if month.is_some() || is_spaced || (count == 2 && text.contains('.')) => return None,
        (&[(year, 4), (month, 1..=2)] | &[(month, 1..=2), (year, 4)], _) => {
            Day::Known([year, month, 1])
        }
        (&[(year, 4), (month, 1..=2), (day, 1..=2)], _) => Day::Known([year, month, day]),
        (&[(a, 1..=2), (b, 1..=2), (year, 4)], _) => Day::YearLast([a, b, year]),
        (&[(a, 1..=2), (b, 1..=2), (c, 2)], _) => Day::Short([a, b, c]),
        _ => return None,
    })
}

/// The time since midnight, less any offset from UTC, and whether there was one.
fn parse_time(mut text: &str) -> Option<(SignedDuration, bool)> {
    let ([mut hour, minute, second], fields) = clock_fields(&mut text)?;
    let mut nanoseconds = 0;
    if let Some(rest) = text.strip_prefix(['.', ',']).filter(|_| fields == 3) {
        text = rest;
        let digits = take(&mut text, u8::is_ascii_digit);
        let digits = &digits[..digits.len().min(9)];
        nanoseconds = digits.parse::<i32>().ok()? * 10_i32.pow(9 - digits.len() as u32);
    }
    let mut has_offset = false;
    loop {
        text = text.trim_start();
        match &*take(&mut text, u8::is_ascii_alphabetic).to_ascii_lowercase() {
            "" => break,
            "am" if hour <= 12 => hour %= 12,
            "pm" if hour <= 12 => hour = hour % 12 + 12,
            "z" | "utc" | "gmt" => has_offset = true,
            _ => return None,
        }
    }
    let mut seconds = 3600 * hour + 60 * minute + second;
    if seconds > 86_400 {
        return None;
    }
    if let Some(mut rest) = text.strip_prefix(['+', '-']) {
        let ([hours, minutes, _], _) = clock_fields(&mut rest)?;
        seconds += (3600 * hours + 60 * minutes) * if text.starts_with('+') { -1 } else { 1 };
        (text, has_offset) = (rest, true);
    }
    // The name of a zone after its offset, as in +01:00[Europe/Paris], adds nothing.
    let is_spent = text.is_empty() || (has_offset && text.starts_with('[') && text.ends_with(']'));
    is_spent.then(|| (SignedDuration::new(seconds, nanoseconds), has_offset))
}

/// Takes 9:05:30 or 090530, or the hour and minute, or the hour, off the front of `text`.
fn clock_fields(text: &mut &str) -> Option<([i64; 3], usize)> {
    let (mut fields, mut count) = ([0; 3], 0);
    while count < 3 {
        let rest = if count > 0 { text.strip_prefix(':').unwrap_or(text) } else { *text };
        let digits = rest.bytes().take(2).take_while(u8::is_ascii_digit).count();
        if digits == 0 {
            break;
        }
        fields[count] = rest[..digits].parse().ok()?;
        (*text, count) = (&rest[digits..], count + 1);
    }
    (count > 0 && fields[0] <= 24 && fields[1] < 60 && fields[2] <= 60).then_some((fields, count))
}

fn take<'a>(text: &mut &'a str, is_wanted: fn(&u8) -> bool) -> &'a str {
    let (taken, rest) = text.split_at(text.bytes().take_while(is_wanted).count());
    *text = rest;
    taken
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(cell: &str, order: FieldOrder) -> Option<i128> {
        DateFields::parse(cell)?.nanoseconds(order)
    }

    #[test]
    fn spellings_agree_with_jiff() {
        let cases = [
            ("2012/01/31", "2012-01-31T00:00Z"),
            ("2012-01-31 23:59:58", "2012-01-31T23:59:58Z"),
            ("2012-01-31T24:00:00", "2012-02-01T00:00Z"),
            ("2012-01-31T23:30:15.25+05:30", "2012-01-31T18:00:15.25Z"),
            ("2012-01-31 23:30:15,25 -0800", "2012-02-01T07:30:15.25Z"),
            ("2012-01-31T10:00+01:00[Europe/Paris]", "2012-01-31T09:00Z"),
            ("20120131T233015Z", "2012-01-31T23:30:15Z"),
            ("201201312330", "2012-01-31T23:30Z"),
            ("19580329", "1958-03-29T00:00Z"),
            ("19580329.0", "1958-03-29T00:00Z"),
            ("04.01.1999 24:00", "1999-01-05T00:00Z"),
            ("4/1/99 12:05 AM", "1999-01-04T00:05Z"),
            ("Jan 1 2000", "2000-01-01T00:00Z"),
            ("Tue, August 1st, 2000 1:05 pm", "2000-08-01T13:05Z"),
            ("01-Sept-05", "2005-09-01T00:00Z"),
            ("2012-03", "2012-03-01T00:00Z"),
            ("2012Q3", "2012-07-01T00:00Z"),
            ("2012年3月4日", "2012-03-04T00:00Z"),
            ("9:30", "1970-01-01T09:30Z"),
        ];
        for (cell, iso) in cases {
            let expected = iso.parse::<jiff::Timestamp>().unwrap().as_nanosecond();
            assert_eq!(read(cell, FieldOrder::Dmy), Some(expected), "{cell}");
        }
        assert_eq!(read("1/2/1986", FieldOrder::Mdy), read("1986-01-02", FieldOrder::Ymd));
    }

    #[test]
    fn other_cells_are_not_dates() {
        let cells = [
            "",
            "May",
            "12",
            "2012.5",
            "2020,1,5",
            "2020 1 5",
            "2020-01-01,5",
            "2013-02-29",
            "2012-01-01 25:00",
            "2012-01-01 24:00:01",
            "2012-01-01 10:00 EST",
            "Source: NOAA",
            "1700000000",
            "-2012-01",
        ];
        for cell in cells {
            assert_eq!(read(cell, FieldOrder::Dmy), None, "{cell}");
        }
    }
}
