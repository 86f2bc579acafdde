//! A table as a LaTeX `tabular`.

use crate::census::expression::{Binary, Expression, Names, Relation, Unary, Variable};
use crate::census::heading::Change;
use crate::census::{Aggregate, Cell, Heading, Mark, Number, Table, TableRow};
use crate::count::Bounds;
use crate::sets::abridged;
use num_integer::Integer;

/// The entries of a list of generators that are shown. A run counts as four.
const MAX_GENERATORS_SHOWN: usize = 12;

pub fn head(table: &Table) -> String {
    let mut alignment = "r".repeat(table.parameters().len());
    let mut labels: Vec<_> = table.parameters().iter().map(math).collect();
    for heading in table.headings() {
        alignment.push(if heading.is_numeric() { 'r' } else { 'l' });
        labels.push(label(heading, table.names()));
    }
    format!(
        "% {}\n\\begin{{tabular}}{{{alignment}}}\n\\hline\n{} \\\\\n\\hline\n",
        table.title(),
        labels.join(" & ")
    )
}

pub fn foot(table: &Table, remark: Option<&str>) -> String {
    let width = table.parameters().len() + table.headings().len();
    let remark = remark.map(|remark| spanning(width, remark) + " \\\\\n");
    format!("\\hline\n{}\\end{{tabular}}\n", remark.unwrap_or_default())
}

pub fn line(table: &Table, row: &TableRow) -> String {
    let mut entries: Vec<_> = row.parameters.iter().map(math).collect();
    let has_cells = !row.generators.is_empty() || row.cells.is_empty() || table.is_grouped();
    match &row.mark {
        Some(mark) if !has_cells => entries.push(spanning(row.cells.len(), &mark.to_string())),
        _ => entries.extend(row.cells.iter().map(|cell| entry(cell, row))),
    }
    let mut line = entries.join(" & ") + " \\\\\n";
    // The cells do not show that a group is not exact, or that the filter may not keep a row. So the
    // note stands under them.
    let needs_note = table.is_grouped() || row.is_undecided && has_cells;
    if let Some(mark) = row.mark.as_ref().filter(|_| needs_note) {
        line += &(spanning(entries.len(), &mark.to_string()) + " \\\\\n");
    }
    line
}

fn spanning(columns: usize, note: &str) -> String {
    format!(
        "\\multicolumn{{{columns}}}{{l}}{{\\emph{{{}}}}}",
        escaped(note)
    )
}

fn math(formula: impl std::fmt::Display) -> String {
    format!("${formula}$")
}

fn semigroup(generators: &[u32]) -> String {
    let list = abridged(generators.iter().copied(), MAX_GENERATORS_SHOWN);
    let list = list.replace('…', "\\dots");
    // What is left out is counted in words, as in "(6 more)".
    let list = list.replace('(', "\\mbox{(").replace(')', ")}");
    math(format!("\\langle {list} \\rangle"))
}

fn entry(cell: &Cell, row: &TableRow) -> String {
    match cell {
        Cell::Empty if matches!(row.mark, Some(Mark::Limit(_))) => "?".into(),
        Cell::Empty => String::new(),
        Cell::Generators => semigroup(&row.generators),
        Cell::Semigroup(generators) => semigroup(generators),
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

fn label(heading: &Heading, names: Names) -> String {
    if let Some(column) = heading.column() {
        return column.entry().tex.into();
    }
    let is_plain = heading.aggregate().is_none() && heading.changes.is_empty();
    let least = if is_plain {
        Binding::Logic
    } else {
        Binding::Power
    };
    let mut formula = match &heading.expression {
        Some(expression) => typeset(expression, names, least),
        None if is_plain => "S".into(),
        None => "\\mbox{rows}".into(),
    };
    let operator = match heading.aggregate() {
        None | Some(Aggregate::Rows) => "",
        Some(Aggregate::Sum) => "\\sum ",
        Some(Aggregate::Min) => "\\min ",
        Some(Aggregate::Max) => "\\max ",
        Some(Aggregate::Mean) => "\\mathop{\\mathrm{mean}} ",
        Some(Aggregate::ArgMin) => "\\arg\\min ",
        Some(Aggregate::ArgMax) => "\\arg\\max ",
    };
    formula.insert_str(0, operator);
    for change in &heading.changes {
        let operator = match change {
            Change::Difference => "\\Delta ",
            Change::Ratio => "\\mathop{\\mathrm{ratio}} ",
        };
        formula.insert_str(0, operator);
    }
    math(formula)
}

/// How tightly a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Logic,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

/// An expression in math mode, in brackets if it binds less tightly than `least`.
fn typeset(expression: &Expression, names: Names, least: Binding) -> String {
    use Binding::{Atom, Comparison, Logic, Power, Product, Sum};
    let set = |inner: &Expression, least| typeset(inner, names, least);
    let joined = |parts: &[Expression], word| {
        let parts: Vec<_> = parts.iter().map(|part| set(part, Comparison)).collect();
        (Logic, parts.join(word))
    };
    let (binding, formula) = match expression {
        Expression::Constant(number) => {
            let (numerator, denominator) = number.parts();
            let common = numerator.gcd(&denominator);
            match number.to_integer() {
                Some(whole) if *number < 0.into() => (Sum, whole.to_string()),
                Some(whole) => (Atom, whole.to_string()),
                None => (
                    Sum,
                    format!("{}/{}", numerator / &common, denominator / &common),
                ),
            }
        }
        Expression::Variable(Variable::Column(column)) => {
            let tex = column.entry().tex;
            let formula = tex.strip_prefix('$').and_then(|tex| tex.strip_suffix('$'));
            (
                Atom,
                formula.map_or_else(|| format!("\\mbox{{{tex}}}"), String::from),
            )
        }
        Expression::Variable(parameter) => (Atom, names.name(*parameter).into()),
        Expression::Unary(operator, x) => match operator {
            Unary::Negate => (Sum, format!("-{}", set(x, Product))),
            Unary::Floor => (Atom, format!("\\lfloor {} \\rfloor", set(x, Sum))),
            Unary::Ceil => (Atom, format!("\\lceil {} \\rceil", set(x, Sum))),
            Unary::Abs => (Atom, format!("|{}|", set(x, Sum))),
        },
        Expression::Binary(operator, x, y) => {
            let infix = |binding, left, sign, right| {
                (
                    binding,
                    format!("{} {sign} {}", set(x, left), set(y, right)),
                )
            };
            let call = |name| (Atom, format!("\\{name}({}, {})", set(x, Sum), set(y, Sum)));
            match operator {
                Binary::Plus => infix(Sum, Sum, "+", Product),
                Binary::Minus => infix(Sum, Sum, "-", Product),
                Binary::Times => infix(Product, Product, "\\cdot", Power),
                Binary::Over => infix(Product, Product, "/", Power),
                Binary::Mod => infix(Sum, Power, "\\bmod", Power),
                Binary::Power => (Power, format!("{}^{{{}}}", set(x, Atom), set(y, Sum))),
                Binary::Min => call("min"),
                Binary::Max => call("max"),
                Binary::Gcd => call("gcd"),
            }
        }
        Expression::Comparison(first, rest) => {
            let mut formula = set(first, Sum);
            for (relation, side) in rest {
                let sign = match relation {
                    Relation::Equal => "=",
                    Relation::Unequal => "\\ne",
                    Relation::Less => "<",
                    Relation::AtMost => "\\le",
                    Relation::Greater => ">",
                    Relation::AtLeast => "\\ge",
                };
                formula += &format!(" {sign} {}", set(side, Sum));
            }
            (Comparison, formula)
        }
        Expression::HasGenerator(n) => {
            (Comparison, format!("\\mbox{{generator }} {}", set(n, Sum)))
        }
        Expression::Not(inner) => (Comparison, format!("\\mbox{{not }} {}", set(inner, Atom))),
        Expression::All(parts) => joined(parts, " \\mbox{ and } "),
        Expression::Any(parts) => joined(parts, " \\mbox{ or } "),
    };
    if binding < least {
        format!("({formula})")
    } else {
        formula
    }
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
