//! Reading one sealed shard of a census or a table.

use crate::failure::Failure;
use crate::rows::seal::{Seal, without_place};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::Path;

/// A line of a table with 20,000 generators has about 200 kB. A file with far longer lines is
/// no shard, and must not fill the memory.
const MAX_LINE: u64 = 64 << 20;

/// Each shard has a buffer of this size while they are joined.
const BUFFER: usize = 1 << 16;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

const UTF_16: &str = "it is UTF-16, as PowerShell's > writes; use --output";

pub fn refuse(path: &Path, fault: impl std::fmt::Display) -> Failure {
    Failure::Input(format!("{} {fault}", path.display()))
}

fn unreadable(path: &Path, error: io::Error) -> Failure {
    refuse(path, format_args!("cannot be read: {error}"))
}

/// Reads the next line that is not blank, as it was written: Windows or an editor may since have
/// added a byte order mark, carriage returns or blank lines. Gives the number of bytes passed over,
/// and leaves `line` empty at the end.
fn next_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<u64> {
    let mut passed = 0;
    loop {
        line.clear();
        let length = reader.take(MAX_LINE).read_until(b'\n', line)? as u64;
        passed += length;
        if length == 0 {
            return Ok(passed);
        } else if length == MAX_LINE {
            return Err(io::Error::other("it is not made of lines"));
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
pub struct Scan {
    last_line: Vec<u8>,
    /// The length in the file of all before the last line, and its checksum.
    body_length: u64,
    body_crc32: u32,
}

impl Scan {
    pub fn new(path: &Path) -> Result<Self, Failure> {
        Self::read(path).map_err(|error| unreadable(path, error))
    }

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

/// A shard that agrees with its seal.
pub struct Sealed<'a> {
    pub path: &'a Path,
    pub seal: Seal,
    body_length: u64,
}

impl<'a> Sealed<'a> {
    /// `None` if the file does not end in a seal.
    pub fn new(path: &'a Path, scan: &Scan) -> Result<Option<Self>, Failure> {
        let Some(seal) = Seal::read(&scan.last_line) else {
            return Ok(None);
        };
        let seal = seal.map_err(|fault| refuse(path, fault))?;
        if seal.crc32 != scan.body_crc32 {
            let fault = "was cut or changed: it does not match the checksum in its last line";
            return Err(refuse(path, fault));
        }
        Ok(Some(Self {
            path,
            seal,
            body_length: scan.body_length,
        }))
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
        let Seal { shard, of, .. } = self.seal;
        refuse(
            self.path,
            format_args!("is damaged: its lines are not those of shard {shard}/{of}"),
        )
    }
}

/// The lines before the seal.
pub struct Lines<'a> {
    shard: &'a Sealed<'a>,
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

    /// The header of CSV, as it is without shards.
    pub fn header(&mut self) -> Result<String, Failure> {
        let line = self.line()?;
        let (header, _) = without_place(&line).ok_or_else(|| self.shard.damaged())?;
        Ok(header)
    }

    /// The place of the next row, and its line as it is without shards.
    pub fn row(&mut self) -> Result<Option<(u64, String)>, Failure> {
        let line = self.line()?;
        if line.is_empty() {
            return Ok(None);
        }
        let Seal { shard, of, .. } = self.shard.seal;
        let row = without_place(&line).and_then(|(row, place)| Some((place.parse().ok()?, row)));
        match row {
            Some((place, row)) if place % of as u64 + 1 == shard as u64 => Ok(Some((place, row))),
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
            // It is read only up to its seal.
            0 => Err(io::Error::other("it has changed since it was checked")),
            length => {
                self.offset += length as u64;
                Ok(length)
            }
        }
    }
}
