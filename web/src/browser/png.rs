//! The link in a PNG, which is kept in a text chunk so that the picture opens again.

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// The chunk's type, and the keyword that starts its data.
const LINK_CHUNK: &[u8] = b"tEXtOpen in Antiatom\0";

/// A chunk is a length, a type, the data and a checksum. All but the data take this many bytes each.
const FIELD: usize = 4;

/// The signature, and the header chunk, which must come first.
const HEAD: usize = SIGNATURE.len() + 3 * FIELD + 13;

pub fn is_png(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

pub fn with_link(png: &[u8], link: &str) -> Vec<u8> {
    let (head, rest) = png.split_at(HEAD.min(png.len()));
    let chunk = [LINK_CHUNK, link.as_bytes()].concat();
    let length = ((chunk.len() - FIELD) as u32).to_be_bytes();
    let checksum = crc32fast::hash(&chunk).to_be_bytes();
    [head, &length, &chunk, &checksum, rest].concat()
}

pub fn link_in(png: &[u8]) -> Option<&str> {
    let mut rest = png.strip_prefix(SIGNATURE)?;
    loop {
        let (length, after) = rest.split_first_chunk::<FIELD>()?;
        let length = (u32::from_be_bytes(*length) as usize).checked_add(FIELD)?;
        let (chunk, after) = after.split_at_checked(length)?;
        let (checksum, after) = after.split_first_chunk::<FIELD>()?;
        if let Some(link) = chunk.strip_prefix(LINK_CHUNK) {
            let is_whole = crc32fast::hash(chunk) == u32::from_be_bytes(*checksum);
            return str::from_utf8(link).ok().filter(|_| is_whole);
        }
        rest = after;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_is_found_only_while_it_is_whole() {
        let png = include_bytes!("../../../tests/frozen-export.png");
        assert!(link_in(png).unwrap().ends_with("#g=5-9&i=1"));
        let mut relinked = with_link(png, "#g=3,5");
        assert_eq!(link_in(&relinked), Some("#g=3,5"));
        relinked[HEAD + FIELD + LINK_CHUNK.len() + 3] = b'2';
        assert_eq!(link_in(&relinked), None);
        assert_eq!(link_in(&png[..HEAD + 20]), None);
    }
}
