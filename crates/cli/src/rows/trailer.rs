//! The format of a census or table shard that is to be merged. Each row gets one more field, its
//! position among all rows. The last line is a trailer, which names the run and the shard, and
//! holds a checksum of everything before it. A truncated file has no trailer.

use super::Shard;
use serde::{Deserialize, Serialize};

/// The latest version of the format. Version 2 adds shards of groups, and only those have it.
const VERSION: u32 = 2;

/// The name of the last column, or key, of each row.
pub const PLACE: &str = "place";

/// What starts the trailer in a CSV file, so that readers can skip it as a comment.
const COMMENT: &str = "# ";

/// What all shards of one run have in common.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// The command with the options that decide its rows, such as `census --genus 18`.
    pub problem: String,
    pub format: Layout,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    Csv,
    Json,
    /// One line of [`super::totals::Totals`], to be merged into text.
    Summary,
    /// The same, to be merged into JSON.
    JsonSummary,
    /// See [`super::groups`].
    Groups,
}

impl Layout {
    fn version(self) -> u32 {
        if self == Self::Groups { 2 } else { 1 }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Trailer {
    #[serde(rename = "antiatom_shard")]
    version: u32,
    #[serde(flatten)]
    pub problem: Problem,
    /// The number of the shard, from 1.
    pub shard: u32,
    pub of: u32,
    /// The number of rows that reached a limit.
    pub unfinished: u64,
    /// The checksum of every byte before the trailer.
    pub crc32: u32,
}

impl Problem {
    /// Options that are empty are left out, and a run of spaces counts as one.
    pub fn new(command: &str, options: &[(&str, &str)], format: Layout) -> Self {
        let mut problem = command.to_owned();
        for (option, value) in options.iter().filter(|(_, value)| !value.trim().is_empty()) {
            problem += &format!(" {option} '{}'", value.trim());
        }
        let problem = problem.split_whitespace().collect::<Vec<_>>().join(" ");
        Self { problem, format }
    }
}

impl std::fmt::Display for Problem {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let options = match self.format {
            Layout::Csv | Layout::Groups => "",
            Layout::Json => " --json",
            Layout::Summary => " --summary",
            Layout::JsonSummary => " --summary --json",
        };
        write!(f, "{}{options}", self.problem)
    }
}

impl Trailer {
    pub fn new(problem: Problem, shard: Shard) -> Self {
        Self {
            version: problem.format.version(),
            problem,
            shard: shard.index as u32 + 1,
            of: shard.of as u32,
            unfinished: 0,
            crc32: 0,
        }
    }

    pub fn line(&self) -> String {
        let json = serde_json::to_string(self).expect("a trailer is plain data");
        match self.problem.format {
            Layout::Csv => format!("{COMMENT}{json}\n"),
            _ => format!("{json}\n"),
        }
    }

    /// `None` if the line is not a trailer. An error says why a trailer cannot be used.
    pub fn read(line: &[u8]) -> Option<Result<Self, String>> {
        let json = line.strip_prefix(COMMENT.as_bytes()).unwrap_or(line);
        let fields: serde_json::Value = serde_json::from_slice(json).ok()?;
        let version = fields.get("antiatom_shard")?;
        if !(1..=VERSION).any(|known| *version == known) {
            return Some(Err(format!(
                "has version {version} of the format, and this release reads up to version {VERSION}. Update Antiatom"
            )));
        }
        let trailer = Self::deserialize(fields).ok();
        let trailer = trailer.filter(|trailer| trailer.version == trailer.problem.format.version());
        Some(trailer.ok_or_else(|| "has a damaged last line. Run that shard again".into()))
    }
}

impl antiatom::shards::Shard for Trailer {
    fn position(&self) -> (u32, u32) {
        (self.shard, self.of)
    }

    fn mismatch(&self, other: &Self) -> Option<String> {
        (self.problem != other.problem)
            .then(|| format!("“{}”, not “{}”", other.problem, self.problem))
    }
}

/// CSV would put a field that holds a quotation mark in quotes, so its lines never start like this.
fn is_json(line: &str) -> bool {
    line.starts_with("{\"")
}

/// A line of CSV or a JSON object, with one more field and its line end.
pub fn with_place(line: &str, place: impl std::fmt::Display) -> String {
    match line.strip_suffix('}').filter(|_| is_json(line)) {
        Some(fields) => format!("{fields},\"{PLACE}\":{place}}}\n"),
        None => format!("{line},{place}\n"),
    }
}

/// The inverse of [`with_place`]: the line as it was, with its line end, and the place.
pub fn without_place(line: &str) -> Option<(String, &str)> {
    let (fields, last) = line.trim_end().rsplit_once(',')?;
    if !is_json(line) {
        return Some((format!("{fields}\n"), last));
    }
    let (_, place) = last.strip_suffix('}')?.split_once(':')?;
    Some((format!("{fields}}}\n"), place))
}
