//! Adding the shards of a count.

use crate::failure::Failure;
use crate::rows::trailer::Trailer;
use antiatom::count::Part;
use antiatom::notation::decode;
use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

/// How the shards and the checkpoints of a count begin.
const OPENING: &str = r#"{"format":"antiatom count"#;

const SHARD_OF_ROWS: &str = "is a shard of a census or a table. Give those as files, not through a pipe, \
                       and not together with the shards of a count";

/// The keys that `count --json` gives a finished count.
#[derive(serde::Serialize)]
struct Total<'a> {
    generators: &'a [u32],
    count: &'a str,
    exact: bool,
    lower: &'a str,
    upper: &'a str,
}

/// Whether the file has shards of a count. A pipe is assumed to, because the shards of a census or
/// a table are read twice.
pub fn holds_count_shards(path: &Path) -> bool {
    if !path.is_file() {
        return path == Path::new("-") || path.exists() && !path.is_dir();
    }
    // Enough for UTF-16 with its byte order mark, which is what PowerShell's > writes.
    let mut opening = [0; 2 * (1 + OPENING.len())];
    let read = File::open(path).and_then(|mut file| file.read_exact(&mut opening));
    read.is_ok() && decode(&opening).is_ok_and(|text| text.starts_with(OPENING))
}

pub fn add(paths: &[PathBuf], json: bool, output: &mut impl Write) -> Result<(), Failure> {
    let mut parts = Vec::new();
    for path in paths {
        parts.extend(read(path)?);
    }
    let named = parts.iter().map(|(name, part)| (name, part));
    let count = Part::merge(named).map_err(|error| Failure::Input(error.to_string()))?;
    let count = &count.to_string();
    if json {
        let generators = parts[0].1.generators();
        let total = Total {
            generators,
            count,
            exact: true,
            lower: count,
            upper: count,
        };
        serde_json::to_writer(&mut *output, &total).map_err(std::io::Error::from)?;
        writeln!(output)?;
    } else {
        writeln!(output, "{count}")?;
    }
    Ok(())
}

/// The shards in a file, one to a line, each with its name for messages.
fn read(path: &Path) -> Result<Vec<(String, Part)>, Failure> {
    let file = path.display();
    let bytes = crate::file::read(path)
        .map_err(|error| Failure::Input(format!("{file} cannot be read: {error}")))?;
    let text =
        decode(&bytes).map_err(|error| Failure::Input(format!("{file} is refused: {error}")))?;
    let last_line = text.trim_end().lines().last().unwrap_or_default();
    if Trailer::read(last_line.as_bytes()).is_some() {
        return Err(Failure::Input(format!("{file} {SHARD_OF_ROWS}")));
    }
    let lines: Vec<&str> = text.trim_end().split('\n').collect();
    let mut parts = Vec::new();
    for (line, number) in lines.iter().zip(1..) {
        let name = match lines.len() {
            1 => file.to_string(),
            _ => format!("line {number} of {file}"),
        };
        let part = line
            .parse()
            .map_err(|error| Failure::Input(format!("{name} is refused: {error}")))?;
        parts.push((name, part));
    }
    Ok(parts)
}
