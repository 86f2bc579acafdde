//! The CSV dialect of censuses and tables.

/// The writer copies into its `Vec` through a buffer, which need only hold about one line.
const BUFFER: usize = 512;

pub struct Lines(csv::Writer<Vec<u8>>);

impl Lines {
    pub fn new() -> Self {
        let mut dialect = csv::WriterBuilder::new();
        // The writer quotes any field with the comment character. This makes it quote all
        // generators, even `<1>`, which has no comma.
        dialect.comment(Some(b'<')).buffer_capacity(BUFFER);
        Self(dialect.from_writer(Vec::new()))
    }

    pub fn push(&mut self, record: &csv::ByteRecord) {
        let written = self.0.write_byte_record(record);
        written.expect("records of one length can be written to memory");
    }

    pub fn finish(self) -> String {
        let bytes = self.0.into_inner().expect("memory can be written to");
        String::from_utf8(bytes).expect("the fields were text")
    }
}

pub fn line(fields: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut lines = Lines::new();
    lines.push(&fields.into_iter().collect());
    lines.finish()
}

/// Appends `<3,5,7>`, which a spreadsheet keeps as text and the notation reads back.
pub fn write_generators(generators: impl Iterator<Item = u32>, text: &mut String) {
    for (i, generator) in generators.enumerate() {
        text.push(if i == 0 { '<' } else { ',' });
        text.push_str(itoa::Buffer::new().format(generator));
    }
    text.push('>');
}
