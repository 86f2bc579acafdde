//! Bytes to text, as editors and spreadsheets save it.

use crate::ErrorKind;
use crate::notation::ParseError;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// The text of a file, with each line ended by `\n`.
///
/// It may be UTF-8 or UTF-16, with or without a byte order mark. A line that is neither is taken
/// for Windows-1252. Digits are the same in all such code pages, so a wrong guess can garble a name
/// but not a number.
pub fn decode(bytes: &[u8]) -> Result<String, ParseError> {
    decode_as(encoding_of(bytes)?, bytes, decode_named)
}

/// A decoder of the Encoding Standard, which is given the name of an encoding.
pub(in crate::notation) type Decode = fn(&str, &[u8]) -> String;

pub(in crate::notation) fn decode_named(name: &str, bytes: &[u8]) -> String {
    let encoding = Encoding::for_label(name.as_bytes()).expect("the name comes from an encoding");
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

/// [`decode`] for a file that arrives in chunks.
pub(super) struct Decoder {
    decode: Decode,
    /// Chosen from the first chunk.
    encoding: Option<&'static Encoding>,
    /// The end of the last chunk, which may be half of a character or of a line break.
    rest: Vec<u8>,
}

impl Decoder {
    pub fn new(decode: Decode) -> Self {
        Self {
            decode,
            encoding: None,
            rest: Vec::new(),
        }
    }

    pub fn decode(&mut self, chunk: &[u8], is_last: bool) -> Result<String, ParseError> {
        let encoding = self.encoding.map_or_else(|| encoding_of(chunk), Ok)?;
        self.encoding = Some(encoding);
        self.rest.extend(chunk);
        let after_last = |ends: &dyn Fn(u8) -> bool| {
            let (width, low) = match encoding {
                _ if encoding == UTF_8 => (1, 0),
                _ => (2, usize::from(encoding == UTF_16BE)),
            };
            let is_end = |unit: &[u8]| ends(unit[low]) && (width == 1 || unit[1 - low] == 0);
            Some((self.rest.chunks_exact(width).rposition(is_end)? + 1) * width)
        };
        let end = after_last(&|byte| byte == b'\n')
            .or_else(|| after_last(&|byte| byte.is_ascii() && byte != b'\r'))
            .filter(|_| !is_last)
            .unwrap_or(self.rest.len());
        let text = decode_as(encoding, &self.rest[..end], self.decode);
        self.rest.drain(..end);
        text
    }
}

fn encoding_of(bytes: &[u8]) -> Result<&'static Encoding, ParseError> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(ParseError::new(
            ErrorKind::Unreadable,
            "this is a workbook or an archive, not text; save it as CSV",
        ));
    }
    // Without a byte order mark, digits in UTF-16 give themselves away by their zero bytes.
    let has_zeros = |parity: usize| {
        let zeros = bytes
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0);
        zeros.count() > bytes.len() / 4
    };
    Ok(match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if has_zeros(1) => UTF_16LE,
        None if has_zeros(0) => UTF_16BE,
        None => UTF_8,
    })
}

fn decode_as(
    encoding: &'static Encoding,
    bytes: &[u8],
    decoder: Decode,
) -> Result<String, ParseError> {
    let text: String = if encoding != UTF_8 {
        decoder(encoding.name(), bytes)
    } else {
        let line = |bytes| match str::from_utf8(bytes) {
            Ok(line) => Cow::from(line),
            Err(_) => decoder(WINDOWS_1252.name(), bytes).into(),
        };
        bytes
            .split_inclusive(|&byte| byte == b'\n')
            .map(line)
            .collect()
    };
    if text.contains('\0') {
        return Err(ParseError::new(
            ErrorKind::Unreadable,
            "this is not text in UTF-8, UTF-16 or a one-byte code page",
        ));
    }
    let text = text
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    // Old Windows programs end a file with Ctrl-Z.
    Ok(text.replace(['\u{feff}', '\u{1a}'], ""))
}
