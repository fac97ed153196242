//! Workbooks, built here from their parts.

use std::io::{Cursor, Write};

use super::mangled::{damage, fuzz};
use super::*;
use crate::math::network::Random;

type Parts = Vec<(String, Vec<u8>)>;

fn zipped(parts: &Parts) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in parts {
        archive.start_file(path, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn workbook(sheets: &[(&str, &str, &str)]) -> Vec<u8> {
    zipped(&xlsx(sheets))
}

/// The parts of an .xlsx whose sheets have these rows, and then this XML.
fn xlsx(sheets: &[(&str, &str, &str)]) -> Parts {
    let mut parts = Parts::new();
    let mut put = |path: &str, xml: String| parts.push((path.to_owned(), xml.into_bytes()));
    let (mut listed, mut related) = (String::new(), String::new());
    for ((name, rows, after), number) in sheets.iter().zip(1..) {
        listed += &format!("<sheet name='{name}' sheetId='{number}' r:id='r{number}'/>");
        related += &format!("<Relationship Id='r{number}' Type='x/worksheet' Target='worksheets/{number}.xml'/>");
        let row = |(line, row): (&str, usize)| {
            let cells = line
                .split('|')
                .zip('A'..)
                .map(|(text, column)| format!("<c r='{column}{row}' t='inlineStr'><is><t>{text}</t></is></c>"));
            format!("<row r='{row}'>{}</row>", cells.collect::<String>())
        };
        let rows: String = rows.lines().zip(1..).map(row).collect();
        put(
            &format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>"),
        );
    }
    put("_rels/.rels", "<Relationships><Relationship Id='r' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument' Target='xl/workbook.xml'/></Relationships>".to_owned());
    put("xl/workbook.xml", format!("<workbook><sheets>{listed}</sheets></workbook>"));
    put("xl/_rels/workbook.xml.rels", format!("<Relationships>{related}</Relationships>"));
    parts
}

#[test]
fn a_workbook_is_read_from_its_sheet_of_links() {
    let merged = "<mergeCells><mergeCell ref='B4:B5'/></mergeCells>";
    let bytes = workbook(&[("Notes", "x|y", ""), ("Cables", "Ring\n\n|From|To|bw\n|a, b|c|1\n||#d|2", merged)]);
    let read = attempt(&bytes).unwrap();
    assert_eq!(
        (spelled(&read.network).as_str(), &read.sheets[..]),
        ("a,_b-c:1 a,_b-#d:2", &["Cables", "Notes"].map(String::from)[..])
    );
    let sheet = |name: &str| {
        read_with(&bytes, "", &Guesses { sheet: Some(name.to_owned()), ..Guesses::default() }, Limits::PAGE)
    };
    assert_eq!(spelled(&sheet("notes").unwrap().network), "x-y");
    assert!(sheet("z").unwrap_err().to_string().starts_with("there is no sheet \"z\"; try \"Notes\", \"Cables\""));
    assert_eq!(attempt(workbook(&[("S", "from|to\n\n|b", "")])).unwrap_err().line(), Some(3));
}

#[test]
fn the_limit_on_size_holds_for_what_a_workbook_unpacks_to() {
    let bytes = workbook(&[("S", &"a|b\n".repeat(500), "")]);
    let error = read_with(&bytes, "", &Guesses::default(), Limits { bytes: 20_000, ..Limits::PAGE }).unwrap_err();
    assert_eq!(error.to_string(), "the file unpacks to more than the limit of 20,000 bytes");
}

#[test]
fn one_part_is_not_read_for_any_number_of_sheets() {
    let mut parts = xlsx(&[("S", &"a|b\n".repeat(50), "")]);
    let sheets: String = (0..500).map(|number| format!("<sheet name='{number}' r:id='r1'/>")).collect();
    parts[2].1 = format!("<workbook><sheets>{sheets}</sheets></workbook>").into();
    assert!(attempt(zipped(&parts)).unwrap_err().to_string().ends_with("its sheets share their parts"));
}

/// The parts of an .ods with these tables. Their style `h` hides one.
fn ods(tables: &str) -> Parts {
    let style = "<s:style s:name='h'><s:table-properties t:display='false'/></s:style>";
    let content = format!("<o:document-content>{style}{tables}</o:document-content>");
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    vec![("mimetype".to_owned(), kind.into()), ("content.xml".to_owned(), content.into())]
}

const ODS_TABLES: &str = "<t:table t:name='Old' t:style-name='h'><t:table-row>\
    <t:table-cell><x:p>x</x:p></t:table-cell><t:table-cell><x:p>y</x:p></t:table-cell></t:table-row></t:table>\
    <t:table t:name='Cables'><t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='9'/></t:table-row>\
    <t:table-row><t:table-cell t:number-rows-spanned='3'><x:p>R<x:span>&amp;</x:span><x:s/>D</x:p></t:table-cell>\
    <t:table-cell><o:annotation><x:p>a note</x:p></o:annotation> <x:p>b</x:p></t:table-cell>\
    <t:table-cell o:value='2.25'><x:p>2,3</x:p></t:table-cell></t:table-row>\
    <t:table-row t:number-rows-repeated='2'><t:covered-table-cell/>\
    <t:table-cell t:number-columns-repeated='2' o:value='7'/></t:table-row>\
    <t:table-row t:number-rows-repeated='1048570'><t:table-cell t:number-columns-repeated='16384'/></t:table-row></t:table>";

#[test]
fn an_ods_has_repeats_merged_cells_notes_and_hidden_sheets() {
    let read = attempt(zipped(&ods(ODS_TABLES))).unwrap();
    assert_eq!(spelled(&read.network), "R&_D-b:2.25 R&_D-7:7 R&_D-7:7");
    assert_eq!(read.sheets, ["Cables"]);
}

fn record(kind: u16, data: &[&[u8]]) -> Vec<u8> {
    let data = data.concat();
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), &data[..]].concat()
}

/// The stream of an .xls with these records of shared strings, and one sheet with these records.
fn biff(strings: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    let (begin, end) = (record(0x809, &[&[0, 6]]), record(0x0a, &[]));
    let globals = |start: usize| {
        let sheet = record(0x85, &[&(start as u32).to_le_bytes(), b"\0\0\x01\0S"]);
        [begin.clone(), sheet, strings.concat(), end.clone()].concat()
    };
    [globals(globals(0).len()), begin.clone(), cells.concat(), end.clone()].concat()
}

fn compound(stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

fn xls_cell(kind: u16, row: u8, column: u8, data: &[&[u8]]) -> Vec<u8> {
    record(kind, &[&[row, 0, column, 0, 0, 0], &data.concat()])
}

fn every_kind_of_xls_cell() -> Vec<u8> {
    // The first string has one run of formatting. The second goes on in another record, in wide characters.
    let strings = [record(0xfc, &[&[0; 8], b"\x01\0\x08\x01\0a....", b"\x02\0\0b"]), record(0x3c, &[b"\x01\xa9\x03"])];
    let whole = |number: u32, flags: u32| (number << 2 | flags).to_le_bytes();
    let cells = [
        xls_cell(0xfd, 0, 0, &[&[0; 4]]),
        xls_cell(0xfd, 0, 1, &[&[1, 0, 0, 0]]),
        xls_cell(0x203, 0, 2, &[&0.1_f64.to_le_bytes()]),
        xls_cell(0xbd, 1, 1, &[&whole(7, 2), &[0, 0], &whole(250, 3), &[2, 0]]),
        xls_cell(0x204, 2, 0, &[b"\x01\0\0c"]),
        xls_cell(0x06, 2, 1, &[b"\0\0\0\0\0\0\xff\xff"]),
        record(0x207, &[b"\x01\0\0a"]),
        xls_cell(0x27e, 2, 2, &[&0x4008_0000_u32.to_le_bytes()]),
        // A chart with a number of its own.
        [record(0x809, &[&[0, 6]]), xls_cell(0x27e, 0, 0, &[&whole(9, 2)]), record(0x0a, &[])].concat(),
        record(0xe5, &[&[1, 0, 0, 0, 1, 0, 0, 0, 0, 0]]),
    ];
    biff(&strings, &cells)
}

#[test]
fn an_xls_has_many_kinds_of_cell() {
    let stream = every_kind_of_xls_cell();
    assert_eq!(spelled(&attempt(compound(&stream)).unwrap().network), "a-bΩ:0.1 a-7:2.5 c-a:3");
    for length in 0..stream.len() {
        assert!(attempt(compound(&stream[..length])).unwrap_err().to_string().starts_with("the workbook is damaged"));
    }
    let locked = biff(&[record(0x2f, &[&[1, 0]])], &[]);
    assert!(attempt(compound(&locked)).unwrap_err().to_string().contains("a password"));
}

#[test]
fn the_limit_on_size_holds_for_shared_and_repeated_cells() {
    let long = [record(0xfc, &[&[0; 8], &[200, 0, 0], &[b'a'; 200]])];
    let shared = compound(&biff(&long, &Vec::from_iter((0..200).map(|row| xls_cell(0xfd, row, 0, &[&[0; 4]])))));
    let repeated = "<table><table-row number-rows-repeated='4000000000'>\
        <table-cell number-columns-repeated='4000000000' value='1'/></table-row></table>";
    let far = "<table><table-row><table-cell number-columns-repeated='4000000000'/><table-cell value='1'/></table-row></table>";
    for bytes in [shared, zipped(&ods(repeated)), zipped(&ods(far))] {
        let error = read_with(&bytes, "", &Guesses::default(), Limits { bytes: 20_000, ..Limits::PAGE }).unwrap_err();
        assert_eq!(error.to_string(), "the file unpacks to more than the limit of 20,000 bytes");
    }
}

#[test]
fn edits_anywhere_in_a_workbook_or_its_parts() {
    let cells = "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
    let mut excel = xlsx(&[("S", "from|to|bw\na|b|1\n|c|2", cells)]);
    let shared = "<dimension ref='A1:C4'/><sheetData><row r='4'><c r='A4' t='s'><v>0</v></c><c t='str'><f>A1</f><v>x</v></c>\
        <c r='C4' s='1'><v>4.5</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c></row>";
    excel[0].1 = String::from_utf8_lossy(&excel[0].1).replace("<sheetData>", shared).into();
    let strings = "<sst count='1' uniqueCount='1'><si><r><t>a_x000D_&amp;</t></r></si></sst>";
    let styles = "<styleSheet><numFmts count='1'><numFmt numFmtId='164' formatCode='[h]:mm\\ &quot;x&quot;'/></numFmts>\
        <cellXfs count='2'><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>";
    excel.extend(
        [("xl/sharedStrings.xml", strings), ("xl/styles.xml", styles)].map(|(path, xml)| (path.into(), xml.into())),
    );
    let (archives, stream) = ([excel, ods(ODS_TABLES)], every_kind_of_xls_cell());
    let whole = [zipped(&archives[0]), zipped(&archives[1]), compound(&stream)];
    assert!(whole.iter().all(|bytes| attempt(bytes).is_ok()));
    fuzz(1500, |random| {
        let bytes = match random.below(8) {
            kind @ 0..3 => overwritten(&whole[kind], random),
            3 => compound(&overwritten(&stream, random)),
            kind => {
                let mut parts = archives[usize::from(kind == 4)].clone();
                let place = random.below(parts.len());
                parts[place].1 = damage(&parts[place].1, &parts[random.below(parts.len())].1, random);
                zipped(&parts)
            }
        };
        (bytes, Guesses::default())
    });
}

/// Binary formats keep their offsets, so these edits keep the length.
fn overwritten(bytes: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..=random.below(4) {
        let (at, any) = (random.below(bytes.len()), random.below(256) as u8);
        let byte = random.pick(&[0, 1, 2, 0xfe, 0xff, any]).unwrap();
        bytes[at..].iter_mut().take(random.pick(&[1, 1, 4]).unwrap()).for_each(|old| *old = byte);
    }
    bytes
}
