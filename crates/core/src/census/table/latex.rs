//! A table as a LaTeX `tabular`.

use super::{Cell, Heading, Table, TableRow};
use crate::census::{Column, Number};
use crate::count::Bounds;
use crate::sets::abridged;

/// The entries of a list of generators that are shown. A run counts as four.
const MAX_GENERATORS_SHOWN: usize = 12;

pub const FOOT: &str = "\\hline\n\\end{tabular}\n";

pub fn head(table: &Table) -> String {
    let mut alignment = "r".repeat(table.parameters().len());
    let mut labels: Vec<_> = table.parameters().iter().map(math).collect();
    for heading in table.headings() {
        alignment.push(if heading.is_numeric() { 'r' } else { 'l' });
        labels.push(label(heading));
    }
    format!(
        "% The family {}\n\\begin{{tabular}}{{{alignment}}}\n\\hline\n{} \\\\\n\\hline\n",
        table.title,
        labels.join(" & ")
    )
}

pub fn line(row: &TableRow) -> String {
    let mut entries: Vec<_> = row.parameters.iter().map(math).collect();
    match &row.mark {
        Some(mark) if row.generators.is_empty() && !row.cells.is_empty() => {
            let (span, note) = (row.cells.len(), escaped(&mark.to_string()));
            entries.push(format!("\\multicolumn{{{span}}}{{l}}{{\\emph{{{note}}}}}"));
        }
        _ => entries.extend(row.cells.iter().map(|cell| entry(cell, row))),
    }
    entries.join(" & ") + " \\\\\n"
}

fn math(formula: impl std::fmt::Display) -> String {
    format!("${formula}$")
}

fn entry(cell: &Cell, row: &TableRow) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Generators => {
            let list = abridged(row.generators.iter().copied(), MAX_GENERATORS_SHOWN);
            let list = list.replace('…', "\\dots");
            // What is left out is counted in words, as in "(6 more)".
            let list = list.replace('(', "\\mbox{(").replace(')', ")}");
            math(format!("\\langle {list} \\rangle"))
        }
        Cell::Flag(true) => "yes".into(),
        Cell::Flag(false) => "no".into(),
        Cell::Number(number) => math(number),
        Cell::Between(lower, upper) => {
            let natural = |n: &Number| n.to_integer().unwrap_or_default().into_parts().1;
            let (lower, upper) = (natural(lower), natural(upper));
            Bounds { lower, upper }.to_string()
        }
    }
}

fn label(heading: &Heading) -> String {
    let label = match heading.column() {
        Some(Column::Frobenius) => "$F(S)$",
        Some(Column::Genus) => "$g(S)$",
        Some(Column::Multiplicity) => "$m(S)$",
        Some(Column::EmbeddingDimension) => "$e(S)$",
        Some(Column::Type) => "$t(S)$",
        Some(Column::VoidSize) => "$|M|$",
        Some(Column::Kappa) => "$\\kappa$",
        Some(Column::TriangleCount) => "triangles",
        Some(Column::Count) => "$P(S)$",
        Some(Column::PMinimal) => "$P$-min.",
        Some(Column::Symmetric) => "sym.",
        Some(Column::PseudoSymmetric) => "pseudo",
        Some(Column::AlmostSymmetric) => "almost",
        Some(Column::TriangleFree) => "tri.-free",
        Some(Column::MaxEmbeddingDimension) => "MED",
        Some(Column::LambdaMinimal) => "$\\lambda$-min.",
        None if heading.expression.is_none() => "$S$",
        None => return escaped(heading.name()),
    };
    label.into()
}

/// Text that TeX prints as it stands.
fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => safe.extend(['\\', c]),
            '<' | '>' | '|' | '*' => safe += &math(c),
            '\\' => safe += "$\\backslash$",
            '^' => safe += "\\^{}",
            '“' => safe += "``",
            '”' => safe += "''",
            '…' => safe += "\\dots{}",
            '−' | '–' => safe += "$-$",
            '·' | '×' => safe += "$\\cdot$",
            '⟨' => safe += "$<$",
            '⟩' => safe += "$>$",
            '≤' => safe += "$\\le$",
            '≥' => safe += "$\\ge$",
            '≠' => safe += "$\\ne$",
            'κ' => safe += "$\\kappa$",
            'λ' => safe += "$\\lambda$",
            ' '..='}' => safe.push(c),
            _ => safe.push('?'),
        }
    }
    safe
}
