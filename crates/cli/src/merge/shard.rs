//! Reading and verifying one shard of a census or a table.

use crate::failure::Failure;
use crate::rows::trailer::{Trailer, without_place};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::Path;

/// A row with 20,000 generators takes about 200 kB. A file with far longer lines is not a shard,
/// and must not fill the memory.
const MAX_LINE: u64 = 64 << 20;

/// Each shard has a buffer of this size while they are joined.
const BUFFER: usize = 1 << 16;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

const UTF_16: &str = "it is UTF-16, as PowerShell's > writes; use --output";

const INCOMPLETE: &str = "is incomplete: its checksum line is missing. Run that shard again with \
                          --shard and --output, and do not save it from another program";

const CHANGED: &str = "was truncated or changed: its checksum does not match. Run that shard again";

fn refuse(path: &Path, fault: impl std::fmt::Display) -> Failure {
    Failure::Input(format!("{} {fault}", path.display()))
}

fn unreadable(path: &Path, error: io::Error) -> Failure {
    refuse(path, format_args!("cannot be read: {error}"))
}

/// Reads the next line that is not blank. It undoes what Windows or an editor may have added: a
/// byte order mark, carriage returns or blank lines. Returns the number of bytes consumed, and
/// leaves `line` empty at the end of the file.
fn next_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<u64> {
    let mut passed = 0;
    loop {
        line.clear();
        let length = reader.take(MAX_LINE).read_until(b'\n', line)? as u64;
        passed += length;
        if length == 0 {
            return Ok(passed);
        } else if length == MAX_LINE {
            return Err(io::Error::other(
                "it has a line that is too long for a shard",
            ));
        } else if line.starts_with(b"\xff\xfe") {
            return Err(io::Error::other(UTF_16));
        } else if line.starts_with(BYTE_ORDER_MARK) {
            line.drain(..BYTE_ORDER_MARK.len());
        }
        line.truncate(line.trim_ascii_end().len());
        if !line.is_empty() {
            line.push(b'\n');
            return Ok(passed);
        }
    }
}

/// What one pass over a file finds.
struct Scan {
    last_line: Vec<u8>,
    /// The number of bytes before the last line.
    body_length: u64,
    body_crc32: u32,
}

impl Scan {
    fn read(path: &Path) -> io::Result<Self> {
        let mut reader = BufReader::with_capacity(BUFFER, File::open(path)?);
        let (mut line, mut last_line, mut last_length) = (Vec::new(), Vec::new(), 0);
        let (mut checksum, mut body_length) = (crc32fast::Hasher::new(), 0);
        loop {
            let length = next_line(&mut reader, &mut line)?;
            if line.is_empty() {
                return Ok(Self {
                    last_line,
                    body_length,
                    body_crc32: checksum.finalize(),
                });
            }
            checksum.update(&last_line);
            body_length += std::mem::replace(&mut last_length, length);
            std::mem::swap(&mut line, &mut last_line);
        }
    }
}

/// A shard whose checksum has been verified.
pub struct ShardFile<'a> {
    pub path: &'a Path,
    pub trailer: Trailer,
    body_length: u64,
}

impl<'a> ShardFile<'a> {
    /// Reads the whole file once, to verify its checksum.
    pub fn open(path: &'a Path) -> Result<Self, Failure> {
        let scan = Scan::read(path).map_err(|error| unreadable(path, error))?;
        let trailer = Trailer::read(&scan.last_line).ok_or_else(|| refuse(path, INCOMPLETE))?;
        let trailer = trailer.map_err(|fault| refuse(path, fault))?;
        if trailer.crc32 != scan.body_crc32 {
            return Err(refuse(path, CHANGED));
        }
        Ok(Self {
            path,
            trailer,
            body_length: scan.body_length,
        })
    }

    pub fn lines(&self) -> Lines<'_> {
        let file = Reopened {
            path: self.path,
            offset: 0,
        };
        Lines {
            shard: self,
            reader: BufReader::with_capacity(BUFFER, file.take(self.body_length)),
        }
    }

    pub fn damaged(&self) -> Failure {
        let Trailer { shard, of, .. } = self.trailer;
        refuse(
            self.path,
            format_args!(
                "is damaged: its lines are not those of shard {shard}/{of}. Run that shard again"
            ),
        )
    }
}

/// The lines before the trailer.
pub struct Lines<'a> {
    shard: &'a ShardFile<'a>,
    reader: BufReader<io::Take<Reopened<'a>>>,
}

impl Lines<'_> {
    /// Empty at the end.
    pub fn line(&mut self) -> Result<String, Failure> {
        let mut line = Vec::new();
        let read = next_line(&mut self.reader, &mut line);
        read.map_err(|error| unreadable(self.shard.path, error))?;
        String::from_utf8(line).map_err(|_| self.shard.damaged())
    }

    /// The CSV header, without the column that sharding adds.
    pub fn header(&mut self) -> Result<String, Failure> {
        let line = self.line()?;
        let (header, _) = without_place(&line).ok_or_else(|| self.shard.damaged())?;
        Ok(header)
    }

    /// The position of the next row among all rows, and its line without that field.
    pub fn row(&mut self) -> Result<Option<(u64, String)>, Failure> {
        let line = self.line()?;
        if line.is_empty() {
            return Ok(None);
        }
        let Trailer { shard, of, .. } = self.shard.trailer;
        let row = without_place(&line).and_then(|(row, place)| Some((place.parse().ok()?, row)));
        match row {
            Some((place, row)) if place % u64::from(of) + 1 == u64::from(shard) => {
                Ok(Some((place, row)))
            }
            _ => Err(self.shard.damaged()),
        }
    }
}

/// A file that is open only while it is read, since there may be more shards than a process may
/// hold open.
struct Reopened<'a> {
    path: &'a Path,
    offset: u64,
}

impl Read for Reopened<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = File::open(self.path)?;
        file.seek(SeekFrom::Start(self.offset))?;
        match file.read(buffer)? {
            // Reading stops before the trailer, so the file must have become shorter.
            0 => Err(io::Error::other("it has changed since it was checked")),
            length => {
                self.offset += length as u64;
                Ok(length)
            }
        }
    }
}
