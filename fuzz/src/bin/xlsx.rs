//! The contents of a sheet's `worksheet` element, in a workbook that is otherwise sound. A form feed
//! starts a second sheet, and the setting `1904` chooses that calendar.

#![no_main]

use std::io::{Cursor, Write};

use efmsig_fuzz::table::Settings;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/// Styles 1 to 4 are a date, a date with a time, a time and a duration.
const STYLES: &str = r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>
    <xf numFmtId="22"/><xf numFmtId="21"/><xf numFmtId="46"/></cellXfs></styleSheet>"#;
const STRINGS: &str = "<sst><si><t>date</t></si><si><t>x</t></si><si><t>1,5</t></si></sst>";

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let (settings, sheets) = Settings::split(input);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, contents: &[u8]| {
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        archive.start_file(name, stored).unwrap();
        archive.write_all(contents).unwrap();
    };
    let link = |id: &str, kind: &str, path: &str| {
        format!(r#"<Relationship Id="{id}" Type="{TYPES}/{kind}" Target="{path}"/>"#)
    };
    let (mut names, mut links) = (String::new(), String::new());
    for (name, sheet) in ["a", "b"].into_iter().zip(sheets.splitn(2, |&byte| byte == 0x0c)) {
        let path = format!("worksheets/{name}.xml");
        add(&format!("xl/{path}"), &[b"<worksheet>", sheet, b"</worksheet>"].concat());
        names += &format!(r#"<sheet name="{name}" r:id="{name}"/>"#);
        links += &link(name, "worksheet", &path);
    }
    let calendar = format!(r#"<workbookPr date1904="{}"/>"#, settings.get("1904").is_some());
    let workbook = format!("<workbook>{calendar}<sheets>{names}</sheets></workbook>");
    let root = link("w", "officeDocument", "xl/workbook.xml");
    for (name, links) in [("_rels/.rels", root), ("xl/_rels/workbook.xml.rels", links)] {
        add(name, format!("<Relationships>{links}</Relationships>").as_bytes());
    }
    add("xl/workbook.xml", workbook.as_bytes());
    add("xl/styles.xml", STYLES.as_bytes());
    add("xl/sharedStrings.xml", STRINGS.as_bytes());
    settings.read_file(&archive.finish().unwrap().into_inner());
}
