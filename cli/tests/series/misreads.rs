//! Tables that could be read in a wrong way, with no error to show for it.

use pretty_assertions::assert_eq;

use crate::{Folder, features};

const PLAIN: &str = "--depth 1 --rate 0 --time-unit h";
/// The hours since the first row, and the change of `x`.
const HOURS: [f64; 8] = [0.0, 0.0, 1.0, 1.0, 3.0, 0.5, 23.0, 2.0];

/// A table whose rows have `x` in place of `@`.
fn table(header: &str, rows: [&str; 4]) -> String {
    let rows = rows.iter().zip(["5", "6", "5.5", "7"]).map(|(row, x)| row.replace('@', x) + "\n");
    format!("{header}\n{}", rows.collect::<String>())
}

/// The same for rows at 10:00, 11:00 and 13:00 on one day and at 9:00 on the next, which `row`
/// spells from the day of March 2024 and the hour.
fn hourly(header: &str, row: impl Fn(u32, u32) -> String) -> String {
    table(
        header,
        [(1, 10), (1, 11), (1, 13), (2, 9)]
            .map(|(day, hour)| row(day, hour))
            .each_ref()
            .map(|row| &**row),
    )
}

#[test]
fn a_clock_is_put_together_from_whatever_holds_it() {
    let since = |d: u32, h: u32| 24 * (d - 1) + h;
    let cases = [
        ("", hourly("date,x,time", |d, h| format!("2024-03-0{d},@,{h:02}:00"))),
        ("", hourly("read at,x,date", |d, h| format!("{h}:00,@,2024-03-0{d} 00:00:00"))),
        ("", hourly("date;time;x", |d, h| format!("2024-03-0{d};{h:02}.00.00;@"))),
        ("", hourly("Zeit;Datum;x", |d, h| format!("{h:02}.15;2024-03-0{d};@"))),
        ("", hourly("when;x", |d, h| format!("2024-03-0{d} {h:02}.30.00;@"))),
        ("", hourly("date,hour,x", |d, h| format!("2024-03-0{d},{h},@"))),
        ("--columns x", hourly("date,time,x", |d, h| format!("2024030{d},{h}30,@"))),
        ("", hourly("year,month,day,hour,x", |d, h| format!("2024,3,{d},{h},@"))),
        ("--time a,b,c,d", hourly("a,b,c,d,x", |d, h| format!("2024,3,{d},{h},@"))),
        (
            "--time hour,day,month,year",
            hourly("year,month,day,hour,x", |d, h| format!("24,Mar,{d},{h},@")),
        ),
        ("--columns x", hourly("#YY MM DD hh mm x", |d, h| format!("2024 03 0{d} {h} 50 @"))),
        ("", hourly("Year,DOY,Hour,x", |d, h| format!("2024,6{d},{h}.5,@"))),
        ("", hourly("when,x", |d, h| format!("2024-W09-{} {h}:00,@", d + 4))),
        ("", hourly("when,x", |d, h| format!("2024-03-0{d} {h}:00:00 CET,@"))),
        ("", hourly("when,x", |d, h| format!("2{d}.03.2024 {h}:00 - 2{d}.03.2024 {h}:15,@"))),
        ("", hourly("when,x", |d, h| format!("2024-03-0{d}T{h:02}:00Z/2024-03-03T00:00Z,@"))),
        ("", hourly("when,x", |d, h| format!("2024-03-0{d} {h}:00 America/New_York,@"))),
        ("", hourly("time,x", |d, h| format!("{} days {h:02}:00:00,@", d - 1))),
        ("", hourly("time,x", |d, h| format!("{}:00:00,@", since(d, h)))),
        ("", hourly("date,x,time", |d, h| format!("4535{d},@,{h}:00"))),
        ("", hourly("yy,mm,dd,hh,x", |d, h| format!("24,3,{d},{h},@")) + "Total,12,5,43,9\n"),
        ("", hourly("time,x", |d, h| format!("P{}DT{h}H,@", d - 1))),
        ("", hourly("time [h],x", |d, h| format!("{},@", since(d, h)))),
    ];
    for (flags, table) in cases {
        assert_eq!(features(&format!("{PLAIN} {flags}"), &table).numbers(2), HOURS, "{table}");
    }
    let months = table("year,month,x", ["2023,12,@", "2024,1,@", "2024,2,@", "2024,3,@"]);
    assert_eq!(
        features("--depth 1 --rate 0 --last", months).stdout,
        "year month,s_0,s_1\n2024-03-01,91,2\n"
    );
    // An hour that tells no rows apart is a measurement, and so is a least temperature.
    let peaks = table(
        "date,hour,x",
        ["2024-03-01,3,@", "2024-03-02,9,@", "2024-03-03,1,@", "2024-03-04,4,@"],
    );
    assert_eq!(features(&format!("{PLAIN} --last"), peaks).numbers(3), [72.0, 1.0, 2.0]);
    let least = hourly("date,hour,min,x", |d, h| format!("2024-03-0{d},{h},{},@", 2 * h));
    assert_eq!(features(&format!("{PLAIN} --last"), least).numbers(3), [23.0, -2.0, 2.0]);
}

#[test]
fn a_pattern_gives_the_right_time_or_an_error() {
    let days = |pattern: &str, from: &str, to: &str| {
        let flags = format!("--depth 1 --rate 0 --last --time t --date-format {pattern}");
        features(&flags, format!("t,x\n{from},0\n{to},0\n"))
    };
    for (pattern, from, to, expected) in [
        ("%G-W%V", "2020-W52", "2021-W01", 14.0),
        ("%Y-%U", "2021-00", "2021-02", 9.0),
        ("%Y-%W", "2021-01", "2021-03", 14.0),
        ("%Y", "2020", "2021", 366.0),
        ("%s.%f", "0.0", "0.84375", 0.843_75 / 86_400.0),
        ("%F_%R_%Q", "2024-03-30_12:00_Europe/Paris", "2024-03-31_13:00_Europe/Paris", 1.0),
    ] {
        assert_eq!(days(pattern, from, to).numbers(2)[0], expected, "{pattern}");
    }
    days("%Y:%j", "2021:365", "2021:366").is_refused(&["line 3", "2021:366"]);
    days("%G-W%V", "2021-W52", "2021-W53").is_refused(&["line 3"]);
}

#[test]
fn local_times_cross_a_change_of_the_clocks() {
    let rows = |times: [&str; 4]| {
        table(
            "time,x",
            times.map(|time| format!("2023-10-29 {time},@")).each_ref().map(|row| &**row),
        )
    };
    let (flags, repeated) =
        (format!("{PLAIN} --timezone Europe/Paris"), rows(["02:00", "02:30", "02:00", "03:00"]));
    features(PLAIN, &repeated).is_refused(&["line 4", "daylight saving", "--timezone"]);
    assert_eq!(features(&format!("{flags} --last"), &repeated).numbers(2), [2.0, 2.0]);
    let hours = rows(["01:00", "02:00", "02:00", "03:00"]);
    assert_eq!(features(PLAIN, &hours).notes("--timezone").numbers(2)[6], 2.0);
    let expected = [0.0, 0.0, 1.0, 1.0, 2.0, 0.5, 3.0, 2.0];
    assert_eq!(features(&flags, &hours).numbers(2), expected);
    assert_eq!(
        features(&flags, rows(["03:00", "02:00", "02:00", "01:00"])).numbers(2)[2..4],
        [1.0, -1.5]
    );
    let named = rows(["01:00 CEST", "02:00 CEST", "02:00 CET", "03:00 CET"]);
    for table in [named.clone(), named.replace(" CE", ",CE").replace("time,", "time,tz_cd,")] {
        features(PLAIN, &table).is_refused(&["line 4", "--timezone"]);
        assert_eq!(features(&flags, &table).numbers(2), expected);
    }
    features(&flags, "t,x\n2024-03-31 02:30,1\n").is_refused(&["line 2", "does not exist"]);
    features(&format!("{PLAIN} --timezone Paris"), &hours).is_refused(&["unknown time zone"]);

    let folder = Folder::new();
    folder
        .run(&format!("features - {flags} --save-state s.json"), "t,x\n2023-10-29 02:40,1\n")
        .succeeds();
    assert_eq!(
        folder.run("features - --resume s.json", "t,x\n2023-10-29 02:10,3\n").numbers(2),
        [0.5, 2.0]
    );
}

#[test]
fn no_column_and_no_header_is_lost() {
    let dated = |header: &str| hourly(header, |d, h| format!("2024-03-0{d} {h}:00,@"));
    for (flags, table) in [
        ("--time Date --columns Close", dated("Price,Close\nTicker,ZZZ\nDate,")),
        ("", dated("Price,Close\nTicker,ZZZ\nDate,")),
        ("--columns rain", dated("date,rain [mm/d]")),
        (
            "",
            dated("Title\n\n,x")
                + "\n Yearly figures\n,x\n2023,9.1\n2024,4\n2025,3\n2026,1\n2027,2\n",
        ),
        (
            "--time 1 --columns 2",
            table("", ["0, \"@\", \"a, b\"", "1, \"@\", c", "3, @, \"d, e\"", "23, @, f"]),
        ),
        ("", hourly("t\tx\tComment", |d, h| format!("{}\t@", 24 * d + h))),
        ("", table("t,x,event,by", ["0,@", "1,@,reset,ops", "3,@", "23,@"])),
        ("--columns x", hourly("# t x", |d, h| format!("{} @", 24 * d + h))),
        (
            "--columns x",
            hourly("t,sky,x", |d, h| format!("{},up to 3 000 m or 10 000 ft,@", 24 * d + h)),
        ),
    ] {
        assert_eq!(features(&format!("{PLAIN} {flags}"), &table).numbers(2), HOURS, "{table}");
    }
    let quoted = "1, \"1,234.5\", 1\n2, \"2,234.5\", 4\n";
    assert_eq!(features(&format!("{PLAIN} --last"), quoted).numbers(3), [1.0, 1000.0, 3.0]);
    let comment = "#      level  flow rate\n2024 1  3.5  10\n2024 2  3.7  12\n";
    features(&format!("{PLAIN} --columns level"), comment).is_refused(&["no column"]);
    for flags in ["--columns T,P", ""] {
        let outcome =
            features(&format!("{PLAIN} --last {flags}"), "T,P\n9.5,1000\n8,1003\n7.5,1001\n");
        assert_eq!(outcome.numbers(3), [2.0, -2.0, 1.0]);
    }
}

#[test]
fn numbers_may_have_signs_if_their_column_agrees() {
    let read = |cells: [&str; 3]| {
        features(PLAIN, format!("t;x\n0;{}\n1;{}\n2;{}\n", cells[0], cells[1], cells[2]))
    };
    for cells in [
        ["$0", "$1,500.00", "-$2.50"],
        ["0,00 €", "1.500,00 €", "-2,50 €"],
        ["0", "1.5K", "-2.5"],
        ["$0.00M", "$0.0015M", "($2.5)"],
        ["0%", "150000%", "-250%"],
        ["0", "1500.0", "(2.5)"],
        ["0", "1500.0", "2.5-"],
    ] {
        assert_eq!(read(cells).numbers(1), [0.0, 1500.0, -2.5], "{cells:?}");
    }
    read(["$1", "€2", "$3"]).is_refused(&["line 3", "$"]);
    read(["1%", "2", "3%"]).is_refused(&["line 3", "%"]);
    read(["1.5", "2.5M", "3.5"]).is_refused(&["line 3", "2.5M"]);
    assert_eq!(features(PLAIN, "5%,95%\n1,2\n2,4\n").numbers(2), [0.0, 0.0, 1.0, 2.0]);
}

#[test]
fn what_a_person_would_doubt_is_pointed_out() {
    let code = "t,x\n0,4.5\n1,-9999.0\n2,5\n3,-\n";
    features(PLAIN, code).is_refused(&["line 5", "--na-values"]);
    features(&format!("{PLAIN} --na-values=-"), code).succeeds().notes("--na-values=-9999");
    assert_eq!(
        features(&format!("{PLAIN} --na-values -9999,-"), code).numbers(2),
        [0.0, 0.0, 2.0, 0.5]
    );
    let value = |row: usize| if row % 50 < 10 { -200 } else { 7 + row as i32 % 6 };
    let frequent: String = (0..400).map(|row| format!("{}\n", value(row))).collect();
    features(PLAIN, format!("x\n{frequent}")).succeeds().notes("--na-values=-200");
    let long = "date,name,x\n2024-03-01,P,5\n2024-03-01,Q,600\n2024-03-04,P,6\n2024-03-04,Q,610\n";
    features(PLAIN, long).notes("2 rows with the same time").notes("--group name");
    features(PLAIN, "date,x\n240228,1\n240229,2\n240301,5\n").notes("--date-format %y%m%d");
    let typo = ["2024-03-01,@", "2024-03-02,@", "2024-03-03,@", "2204-03-04,@"];
    features(PLAIN, table("date,x", typo)).notes("\"2204-03-04\" on line 5");
    let epochs = ["1704060000000,@", "1704063600000,@", "1704067200000000,@", "1704070800000000,@"];
    features(PLAIN, table("time,x", epochs)).is_refused(&["line 4", "another unit"]);
}

#[test]
fn errors_name_the_real_cause() {
    features(PLAIN, "date,x\n03/21/2024,1..5\n03/22/2024,2\n03/23/2024,3\n")
        .is_refused(&["\"1..5\""]);
    features(PLAIN, "t,old,new,x\n1,1.5,,1\n2,1.6,,1\n3,,7,1\n")
        .is_refused(&["\"new\" in 2 rows, \"old\" in 1 row;"]);
}

#[test]
fn groups_that_are_numbers_come_in_their_order() {
    let outcome = features(&format!("{PLAIN} --group id --last"), "id,t,x\n10,1,3\n2,1,6\n1,1,5\n");
    assert_eq!(outcome.stdout, "t,id,s_0,s_1\n1,1,0,0\n1,2,0,0\n1,10,0,0\n");
}
