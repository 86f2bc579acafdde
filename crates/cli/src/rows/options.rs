//! The options that `census` and `table` share, and their help.

use super::groups::GroupHeader;
use super::pipeline::{Goal, Pipeline};
use super::printer::Printer;
use super::trailer::{Layout, Problem};
use super::{Destination, Output, Shard, Sink};
use crate::Out;
use crate::failure::Failure;
use crate::limits::LimitOptions;
use antiatom::census::{Column, Differences, Format, Table};

const HELP_WIDTH: usize = 100;

#[derive(clap::Args)]
pub struct RowOptions {
    /// Keep only the rows that meet these conditions
    #[arg(long, alias = "where", value_name = "CONDITIONS")]
    filter: Vec<String>,
    /// Print a row for each value of one or two expressions, such as type
    #[arg(long, value_name = "EXPRESSIONS")]
    group_by: Vec<String>,
    /// Print these columns [default: all, or rows with --group-by]
    #[arg(long, value_name = "LIST")]
    columns: Vec<String>,
    /// Add the column lambda_minimal
    #[arg(long, conflicts_with = "group_by")]
    lambda: bool,
    /// Instead of the rows, guess a formula for the one column, count by default
    #[arg(long)]
    guess: bool,
    /// Instead of the rows, print totals
    #[arg(long, conflicts_with_all = ["group_by", "columns", "guess"])]
    summary: bool,
    /// How to print the rows
    #[arg(long, default_value = "csv")]
    format: FormatName,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    limits: LimitOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// Spreadsheets round numbers past 15 digits, so import long counts as text
    Csv,
    /// JSON Lines
    #[value(alias = "jsonl")]
    Json,
    /// An OEIS b-file of one column, count by default
    Bfile,
    /// A LaTeX tabular
    Latex,
}

/// The text after the options: a command's examples, and then what both commands share.
pub fn help(examples: &str) -> String {
    let names = |label: &str, are_flags| {
        let mut lines = vec![label.to_owned()];
        for column in Column::ALL.iter().filter(|c| c.is_flag() == are_flags) {
            match lines.last_mut() {
                Some(line) if line.len() + column.name().len() < HELP_WIDTH => {
                    *line += &format!(" {}", column.name());
                }
                _ => lines.push(format!("  {}", column.name())),
            }
        }
        lines.join("\n")
    };
    format!(
        "{examples}

{}
{}

A filter compares numbers (= != < <= > >=), which may use + - * / ^ mod and brackets. It may also
use a yes-or-no column, 'count is odd' or 'even', and generator=N. Join conditions with 'and',
'or' and 'not'; a comma also means 'and'.

A column of rows is generators, all, any name above, or an expression. A column of groups is rows,
sum(x), min(x), max(x), mean(x), argmin(x) or argmax(x). diff(...) and ratio(...) compare a column
with the row above. Only what the columns and the filter need is computed.

--guess looks for a polynomial, a quasi-polynomial or a linear recurrence along the fastest
parameter, or the last expression of --group-by. It offers one only if, in each residue class, at
least four terms that were not used in the fit agree. That is evidence, not a proof.

The time limit applies to each row. If a row is not a semigroup, or a limit stops it, its column
'note' says so, as does that of its group, and the rest go on.",
        names("Numbers:", false),
        names("Yes or no:", true)
    )
}

impl RowOptions {
    fn format(&self) -> Format {
        match self.format {
            _ if self.json => Format::Json,
            FormatName::Csv => Format::Csv,
            FormatName::Json => Format::Json,
            FormatName::Bfile => Format::Bfile,
            FormatName::Latex => Format::Latex,
        }
    }

    /// Runs the table of a source. `command` names that source in the trailer of a shard.
    pub fn run(&self, source: Table, command: &str, out: &mut Out) -> Result<(), Failure> {
        let [filter, group_by, columns] =
            [&self.filter, &self.group_by, &self.columns].map(|texts| texts.join(","));
        let table = source
            .filter(&filter)
            .and_then(|table| table.group_by(&group_by));
        let table = table.and_then(|table| table.columns(&columns));
        let mut table = table
            .map_err(antiatom::Error::from)?
            .with_lambda(self.lambda);
        let (limits, format) = (self.limits.limits(), self.format());
        let mut command = command.to_owned();
        if self.lambda {
            command += " --lambda";
        }
        if limits.time().is_some() && !table.has_notes() && !self.summary {
            table = table.with_notes();
            command += " --time-limit";
        }
        self.check(&table)?;
        // Every refusal comes before the output is opened.
        Printer::new(&table, format, self.guess)?;

        let layout = match (self.summary, format == Format::Json) {
            _ if table.is_grouped() => Layout::Groups,
            (false, false) => Layout::Csv,
            (false, true) => Layout::Json,
            (true, false) => Layout::Summary,
            (true, true) => Layout::JsonSummary,
        };
        let texts = [
            ("--filter", filter.as_str()),
            ("--group-by", &group_by),
            ("--columns", &columns),
        ];
        let to_merge = self
            .destination
            .shard
            .filter(|_| self.is_for_merging(&table));
        let goal = match to_merge {
            _ if self.summary => Goal::Summary(format, to_merge.is_some()),
            Some(_) if table.is_grouped() => Goal::GroupShard(GroupHeader::new(
                &table,
                group_by.clone(),
                columns.clone(),
                format,
                self.guess,
            )),
            _ => Goal::Rows(format, self.guess),
        };
        let pipeline = Pipeline::new(
            table,
            self.destination.shard.unwrap_or(Shard::WHOLE),
            limits,
        );
        let output = Output::new(self.destination.output.as_deref(), out)?;
        pipeline.run(
            goal,
            Sink::new(output, to_merge, Problem::new(&command, &texts, layout)),
        )
    }

    /// Without `--output`, a shard of a census's rows or totals gets no positions and no trailer,
    /// since existing scripts join such shards with `tail`.
    fn is_for_merging(&self, table: &Table) -> bool {
        let output = self.destination.output.as_ref();
        !table.is_census()
            || table.is_grouped()
            || output.is_some_and(|path| path.as_os_str() != "-")
    }

    fn check(&self, table: &Table) -> Result<(), Failure> {
        let is_plain = matches!(self.format(), Format::Csv | Format::Json);
        let is_row_shard = self.destination.shard.is_some() && !table.is_grouped();
        let fault = if (self.summary || self.guess) && !is_plain {
            "--summary and --guess print text, or JSON with --json; leave out --format"
        } else if is_row_shard && !is_plain {
            "a shard is written as CSV or JSON Lines; use --format csv or --format json"
        } else if is_row_shard && !Differences::new(table).is_empty() {
            "diff and ratio need the row above, which a shard does not have; leave them out, or do not use --shard"
        } else if is_row_shard && self.guess {
            "a guess needs all the rows, which a shard does not have; do not use --shard"
        } else {
            return Ok(());
        };
        Err(Failure::Input(fault.into()))
    }
}
