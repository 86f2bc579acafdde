//! Text files as editors and spreadsheets save them.

use crate::failure::Failure;
use std::io::{self, Read};
use std::path::Path;

const MAX_BYTES: u64 = 256 << 20;

/// The text of a file, or of stdin for `-`, with each line ended by `\n`.
pub fn read(path: &Path) -> Result<String, Failure> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Failure::Input(format!("cannot read {}: {cause}", path.display()))
    };
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(std::fs::File::open(path).map_err(|error| refuse(&error))?),
    };
    let mut bytes = Vec::new();
    if source
        .take(MAX_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| refuse(&error))? as u64
        > MAX_BYTES
    {
        return Err(refuse(&"it is over the size limit of 256 MB"));
    }
    let text = decode(&bytes);
    if text.contains('\0') {
        return Err(refuse(&"it is not text in UTF-8 or UTF-16"));
    }
    Ok(text
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
        .replace('\u{feff}', ""))
}

/// Bytes that do not decode become U+FFFD: harmless in a comment, and an error for their line elsewhere.
fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units = bytes
            .chunks(2)
            .map(|pair| pair.try_into().map_or(0xfffd, unit));
        String::from_utf16_lossy(&units.collect::<Vec<_>>())
    };
    // Without a byte order mark, digits in UTF-16 give themselves away by their zero bytes.
    let zeros = |parity: usize| {
        bytes
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    match bytes {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ if zeros(1) > bytes.len() / 4 => utf16(u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 4 => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    }
}

/// What spreadsheets write in a cell that failed. It must not pass for a comment.
const FAILED_CELLS: [&str; 7] = [
    "#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!",
];

/// The numbered lines that hold more than a `#` comment or empty cells.
pub fn entries(text: &str) -> impl Iterator<Item = (usize, Result<&str, Failure>)> {
    (1..).zip(text.lines()).filter_map(|(number, line)| {
        let (entry, comment) = line.split_at(line.find('#').unwrap_or(line.len()));
        match FAILED_CELLS.iter().find(|cell| comment.starts_with(**cell)) {
            Some(cell) => Some((
                number,
                Err(Failure::Input(format!(
                    "{cell} is a spreadsheet's error, not a number"
                ))),
            )),
            None => entry
                .contains(|c: char| !c.is_whitespace() && !",;\"".contains(c))
                .then_some((number, Ok(entry))),
        }
    })
}
