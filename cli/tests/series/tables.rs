//! A file as people save it gives the result of a clean one, or an error that names the cause.

use pretty_assertions::assert_eq;

use crate::{Folder, features};

const CLEAN: &str = "date,close price\n2012-01-12,1000.5\n2012-01-13,-2.25\n2012-02-01,3000\n";
/// At rate 0 and depth 1, each row is the time and the change since the first.
const PLAIN: &str = "--depth 1 --rate 0";
const EXPECTED: [f64; 6] = [0.0, 0.0, 1.0, -1002.75, 20.0, 1999.5];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn with_times(times: [&str; 3]) -> String {
    format!("date,x\n{},1000.5\n{},-2.25\n{},3000\n", times[0], times[1], times[2])
}

#[test]
fn layouts_and_encodings() {
    let semicolons = CLEAN.replace(',', ";");
    let texts = [
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', ",\n\n ,\n"),
        CLEAN.trim_end().to_owned(),
        CLEAN.replace("date,close price", " DATE , Close_Price "),
        CLEAN.replace("1000.5", "\"1,000.5\"").replace("3000", " \"3000\""),
        CLEAN.replace("price\n", "price\n(day),(USD)\n"),
        semicolons.replace('.', ","),
        semicolons.replace('.', ",").replace("1000", "1.000").replace("3000", "3.000"),
        format!("\u{feff}{CLEAN}"),
        format!("sep=;\n{semicolons}"),
        format!("Prices, daily\nExported,2024-05-01\n\n{CLEAN}"),
        format!("{CLEAN}\nSource: the exchange, 2012\nAll rights reserved\n"),
        format!("{CLEAN}Total,3998.25\n"),
        ",date,close price\n0,2012-01-12,1000.5\n1,2012-01-13,-2.25\n2,2012-02-01,3000\n".to_owned(),
        ",close price\n2012-01-12,1000.5\n2012-01-13,-2.25\n2012-02-01,3000\n".to_owned(),
        "\"date\" \"close price\"\n\"1\" 2012-01-12 1000.5\n\"2\" 2012-01-13  -2.25\n\"3\" 2012-02-01 3000\n".to_owned(),
        "note,date,close price\n\"a\nb\",2012-01-12,1000.5\n,2012-01-13,-2.25\nc,2012-02-01,3000\n".to_owned(),
        "date,close price\n2012-02-01,3000\n2012-01-13,-2.25\n2012-01-12,1000.5\n".to_owned(),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain(encoded) {
        for columns in ["", "--columns close-price"] {
            let outcome = features(&format!("{PLAIN} {columns}"), &file);
            assert_eq!(outcome.numbers(2), EXPECTED, "{}", String::from_utf8_lossy(&file));
        }
    }
}

#[test]
fn windows_1252_and_no_header() {
    let legacy = [b"date,temp\xe9rature", &CLEAN.as_bytes()[16..]].concat();
    assert_eq!(features(&format!("{PLAIN} --columns Température"), legacy).numbers(2), EXPECTED);
    let outcome = features(&format!("{PLAIN} --time 1 --columns 2"), &CLEAN[17..]);
    assert_eq!(outcome.notes("no header").numbers(2), EXPECTED);
}

#[test]
fn group_labels_survive_their_encoding() {
    // Composed, decomposed, with one byte of Windows-1252, and in another case.
    let labels: [&[u8]; 4] =
        ["Zoë é".as_bytes(), "Zoe\u{308} é".as_bytes(), b"Zo\xeb \xc3\xa9", "ZOË É".as_bytes()];
    let table = [b"id,x\n", &labels.map(|label| [label, b",1\n"].concat()).concat()[..]].concat();
    let outcome = features(&format!("{PLAIN} --group id --last"), table);
    assert_eq!(outcome.notes("look alike").stdout, "row,id,s_0,s_1\n1,ZOË É,0,0\n3,Zoë é,2,0\n");
}

#[test]
fn a_single_column_with_decimal_commas_is_one_column() {
    assert_eq!(features(PLAIN, "x\n1,5\n2,25\n").numbers(2), [0.0, 0.0, 1.0, 0.75]);
    assert_eq!(features(PLAIN, "t,x\n1,5\n2,25\n").numbers(2), [0.0, 0.0, 1.0, 20.0]);
}

#[test]
fn a_comma_that_could_be_either_mark_is_not_guessed() {
    let table = "t\tx\n0\t1,000\n1\t1,500\n";
    features(PLAIN, table).is_refused(&["line 2", "1,000", "--decimal"]);
    assert_eq!(features(&format!("{PLAIN} --decimal comma"), table).numbers(1), [0.0, 0.5]);
    assert_eq!(features(&format!("{PLAIN} --decimal point"), table).numbers(1), [0.0, 500.0]);
}

#[test]
fn spellings_of_time() {
    let cases = [
        ("", ["2012/01/12", "2012/01/13", "2012/02/01"]),
        ("", ["12.01.2012", "13.01.2012", "01.02.2012"]),
        ("", ["1/12/2012", "1/13/2012", "2/1/2012"]),
        ("", ["Jan 12 2012", "\"January 13, 2012\"", "1-Feb-12"]),
        ("", ["20120112", "20120113", "20120201"]),
        ("", ["20120112.0", "20120113.0", "20120201.0"]),
        ("", ["2012-01-12T00:00:00Z", "2012-01-13T01:00:00+01:00", "2012-01-31T16:00-08:00"]),
        ("", ["-0.5", "0.5", "1.95e1"]),
        ("", ["1700000000000000001", "1700000000000000002", "1700000000000000021"]),
        ("--time-unit d", ["1326326400", "1326412800", "1328054400"]),
        ("--time-unit d", ["1326326400000", "1326412800000", "1328054400000"]),
        ("--date-format epoch-s", ["0", "86400", "1728000"]),
        ("--date-format %Y:%j", ["2012:012", "2012:013", "2012:032"]),
        ("--date-format number", ["20120101", "20120102", "20120121"]),
    ];
    for (flags, times) in cases {
        assert_eq!(
            features(&format!("{PLAIN} {flags}"), with_times(times)).numbers(2),
            EXPECTED,
            "{times:?}"
        );
    }
    let split = "Date;Time;x\n16/12/2006;23:00:00;1\n17/12/2006;05:00:00;2\n";
    assert_eq!(features(PLAIN, split).numbers(2), [0.0, 0.0, 0.25, 1.0]);
}

#[test]
fn the_order_of_day_and_month_comes_from_the_whole_column() {
    let undecided = format!("date,x\n{}01/03/2012,1\n", "01/02/2012,0\n".repeat(2000));
    let last = |flags: &str, table: &str| features(&format!("{PLAIN} --last {flags}"), table);
    last("", &undecided).is_refused(&["--date-format dmy", "--date-format mdy"]);
    assert_eq!(last("--date-format dmy", &undecided).numbers(2), [29.0, 1.0]);
    assert_eq!(last("", &format!("{undecided}13/03/2012,2\n")).numbers(2), [41.0, 2.0]);
    assert_eq!(last("", &format!("{undecided}01/13/2012,2\n")).numbers(2), [11.0, 2.0]);
}

#[test]
fn a_long_newest_first_file_is_read_backwards() {
    let rows: Vec<_> = (0..50_000).map(|k| format!("{k},{}\n", k * 7 % 11)).collect();
    let table = |rows: Vec<String>| format!("t,x\n{}", rows.concat());
    let backwards = features("--depth 1 --rate 0.5", table(rows.iter().rev().cloned().collect()));
    assert!(
        backwards.succeeds().notes("newest first").stdout
            == features("--depth 1 --rate 0.5", table(rows)).stdout
    );
}

#[test]
fn missing_values() {
    for missing in ["", "NA", "NaN", "null", ".", "#N/A"] {
        let table = format!("t,x\n0,1\n1,{missing}\n3,4\n");
        let run = |rule: &str| features(&format!("{PLAIN} {rule}"), &table);
        assert_eq!(run("").notes("skipped 1 row").numbers(2), [0.0, 0.0, 3.0, 3.0]);
        assert_eq!(run("--missing hold").numbers(2), [0.0, 0.0, 1.0, 0.0, 3.0, 3.0]);
        run("--missing error").is_refused(&["line 3", "\"x\""]);
    }
    assert_eq!(features(PLAIN, "x\n1\nNA\n4\n").numbers(2), [0.0, 0.0, 2.0, 3.0]);
}

#[test]
fn faults_name_their_line_and_column() {
    let cases: [(&str, &[&str]); 16] = [
        ("t,x\n0,1\n1,abc\n2,3\n", &["line 3", "\"x\"", "\"abc\""]),
        ("t,x\n0,abc\n1,2\n2,3\n", &["line 2", "\"x\"", "\"abc\""]),
        ("t,x\r\n0,1\r\n\r\n1,2\r\n2,abc", &["line 5", "\"x\"", "\"abc\""]),
        ("t,x\n0,1\n1,2\nsoon,3\n", &["line 4", "\"t\"", "\"soon\""]),
        ("x\n1\n2\nabc\n", &["line 4", "\"abc\""]),
        ("t,x\n0,1\n1,-inf\n", &["line 3", "infinite"]),
        ("t,x\n0,1\n2,1\n1,1\n3,1\n", &["line 4", "earlier", "line 3"]),
        ("t,x\n3,1\n1,1\n2,1\n0,1\n", &["line 4", "later", "newest first"]),
        ("t,x\n0,1\nt,x\n1,2\n", &["line 3", "where data should be"]),
        ("t,x\n0,1\n1,1,000\n2,3\n", &["line 3", "expected 2 cells, found 3"]),
        ("t,x\n0,1,5\n1,2,5\n", &["line 2", "expected 2 cells, found 3"]),
        ("t,x,y\n0,1,2\n1,2,3\n2,3", &["line 4", "expected 3 cells, found 2"]),
        ("t,x,note\n0,1,a\n1,2,\"b\n2,3,c\n", &["line 3", "quote"]),
        ("date,x\n2013-02-28,1\n2013-02-29,2\n", &["line 3", "2013-02-29"]),
        ("date,x\n2013-02-01T00:00Z,1\n2013-02-02T00:00,2\n", &["line 3", "offset"]),
        ("t;x\n0;1,5\n1;2.5\n2;3,5\n", &["line 3", "decimal comma"]),
    ];
    for (table, texts) in cases {
        features(PLAIN, table).is_refused(texts);
    }
}

#[test]
fn files_without_a_table() {
    features(PLAIN, "").is_refused(&["empty"]);
    features(PLAIN, "t,x\n").is_refused(&["no row of data"]);
    features(PLAIN, b"PK\x03\x04...").is_refused(&["workbook"]);
    features(PLAIN, "1".repeat(2 << 20)).is_refused(&["line 1", "limit"]);
    features(&format!("{PLAIN} --columns y"), CLEAN)
        .is_refused(&["\"y\"", "\"date\", \"close price\""]);
    features(&format!("{PLAIN} --columns x"), "x,x\n1,2\n").is_refused(&["columns 1 and 2"]);
    Folder::new().run(&format!("features absent.csv {PLAIN}"), "").is_refused(&["absent.csv"]);
}
