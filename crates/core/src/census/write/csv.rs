//! The CSV dialect of tables.

use crate::census::{Cell, TableRow};
use csv::{ByteRecord, Writer};
use std::borrow::Borrow;

fn writer() -> Writer<Vec<u8>> {
    let mut dialect = csv::WriterBuilder::new();
    // The writer quotes any field with the comment character. This makes it quote all generators,
    // even `<1>`, which has no comma.
    dialect.comment(Some(b'<'));
    dialect.from_writer(Vec::new())
}

fn push(writer: &mut Writer<Vec<u8>>, record: &ByteRecord) {
    let written = writer.write_byte_record(record);
    written.expect("records of one length can be written to memory");
}

fn finish(writer: Writer<Vec<u8>>) -> String {
    let bytes = writer.into_inner().expect("memory can be written to");
    String::from_utf8(bytes).expect("the fields were text")
}

pub fn line(fields: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut writer = writer();
    push(&mut writer, &fields.into_iter().collect());
    finish(writer)
}

/// The lines of rows of one table. The buffers are reused, as a census writes millions.
pub fn rows(rows: impl Iterator<Item = impl Borrow<TableRow>>, has_notes: bool) -> String {
    let (mut writer, mut record) = (writer(), ByteRecord::new());
    let (mut text, mut digits) = (String::new(), itoa::Buffer::new());
    for row in rows {
        let row = row.borrow();
        record.clear();
        for &value in &row.parameters {
            record.push_field(digits.format(value).as_bytes());
        }
        for cell in &row.cells {
            let field = match cell {
                Cell::Empty | Cell::Between(..) => "",
                Cell::Generators => generators(&row.generators, &mut text),
                Cell::Semigroup(list) => generators(list, &mut text),
                Cell::Flag(true) => "true",
                Cell::Flag(false) => "false",
                Cell::Number(number) => match number.to_i64() {
                    Some(small) => digits.format(small),
                    None => {
                        text = number.to_string();
                        &text
                    }
                },
            };
            record.push_field(field.as_bytes());
        }
        if has_notes {
            let note = row.mark.as_ref().map(ToString::to_string);
            record.push_field(note.unwrap_or_default().as_bytes());
        }
        push(&mut writer, &record);
    }
    finish(writer)
}

/// `<3,5,7>`, which a spreadsheet keeps as text and the notation reads back.
fn generators<'a>(generators: &[u32], text: &'a mut String) -> &'a str {
    text.clear();
    for (i, &generator) in generators.iter().enumerate() {
        text.push(if i == 0 { '<' } else { ',' });
        text.push_str(itoa::Buffer::new().format(generator));
    }
    text.push('>');
    text
}
