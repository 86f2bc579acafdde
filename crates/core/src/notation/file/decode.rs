//! Bytes to text, as editors and spreadsheets save it.

use crate::notation::ParseError;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// The text of a file, with each line ended by `\n`.
///
/// It may be UTF-8 or UTF-16, with or without a byte order mark. A line that is neither is taken
/// for Windows-1252. Digits are the same in all such code pages, so a wrong guess can garble a name
/// but not a number.
pub fn decode(bytes: &[u8]) -> Result<String, ParseError> {
    decode_with(bytes, |name, bytes| {
        let encoding = Encoding::for_label(name.as_bytes()).expect("the name is an encoding's own");
        encoding.decode_without_bom_handling(bytes).0.into_owned()
    })
}

/// [`decode`], with another decoder of the Encoding Standard, which is given an encoding's name.
/// A browser has one, so the page need not load the tables of ours.
#[doc(hidden)]
pub fn decode_with(
    bytes: &[u8],
    decoder: impl Fn(&str, &[u8]) -> String,
) -> Result<String, ParseError> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(ParseError::whole(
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
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let text: String = if marked == Some(UTF_16LE) || marked.is_none() && has_zeros(1) {
        decoder(UTF_16LE.name(), bytes)
    } else if marked == Some(UTF_16BE) || marked.is_none() && has_zeros(0) {
        decoder(UTF_16BE.name(), bytes)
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
        return Err(ParseError::whole(
            "this is not text in UTF-8, UTF-16 or a one-byte code page",
        ));
    }
    let text = text
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    // Old Windows programs end a file with Ctrl-Z.
    Ok(text.replace(['\u{feff}', '\u{1a}'], ""))
}
