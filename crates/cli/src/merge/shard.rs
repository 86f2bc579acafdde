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

pub fn refuse(path: &Path, fault: impl std::fmt::Display) -> Failure {
    Failure::Input(format!("{} {fault}", path.display()))
}

fn unreadable(path: &Path, error: io::Error) -> Failure {
    refuse(path, format_args!("cannot be read: {error}"))
}

/// What one pass over a file finds.
pub struct Scan {
    pub last_line: Vec<u8>,
    /// The length of all before the last line, and its checksum.
    pub body_length: u64,
    body_crc32: u32,
}

impl Scan {
    pub fn new(path: &Path) -> Result<Self, Failure> {
        Self::read(path).map_err(|error| unreadable(path, error))
    }

    fn read(path: &Path) -> io::Result<Self> {
        let mut reader = BufReader::with_capacity(BUFFER, File::open(path)?);
        let (mut line, mut last_line) = (Vec::new(), Vec::new());
        let (mut checksum, mut body_length) = (crc32fast::Hasher::new(), 0);
        while (&mut reader).take(MAX_LINE).read_until(b'\n', &mut line)? > 0 {
            if line.len() as u64 == MAX_LINE {
                return Err(io::Error::other("it is not made of lines"));
            }
            checksum.update(&last_line);
            body_length += last_line.len() as u64;
            std::mem::swap(&mut line, &mut last_line);
            line.clear();
        }
        Ok(Self {
            last_line,
            body_length,
            body_crc32: checksum.finalize(),
        })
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
        let mut line = String::new();
        let read = self.reader.read_line(&mut line);
        read.map_err(|error| unreadable(self.shard.path, error))?;
        Ok(line)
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
