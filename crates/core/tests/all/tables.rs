//! Family tables.

use crate::common::*;
use antiatom::census::{Cell, Format, Mark, Sweep, Table, TableRow, TableWriter};
use antiatom::{Counter, Semigroup, families};
use std::ops::ControlFlow;

fn table(family: &str, ranges: &str, columns: &str) -> Table {
    let table = Table::new(family, ranges).and_then(|table| table.columns(columns));
    table.unwrap_or_else(|error| panic!("{family}: {error}"))
}

fn written(table: &Table, format: Format, rows: impl Iterator<Item = TableRow>) -> String {
    let writer = TableWriter::new(table, format).unwrap();
    writer.head() + &writer.lines(rows) + &writer.foot()
}

fn csv(table: Table) -> String {
    written(&table, Format::Csv, table.clone().rows())
}

#[test]
fn the_ordinary_semigroups_give_the_published_sequence() {
    let terms = sequence("count_of_N_F").into_iter();
    let expected: String = terms.map(|(n, term)| format!("{n} {term}\n")).collect();
    let table = table("N_n", "n=1..34", "");
    assert_eq!(
        written(&table, Format::Bfile, table.clone().rows()),
        expected
    );
}

#[test]
fn every_way_of_writing_a_family_builds_it() {
    type Build = fn(u32) -> Result<Semigroup, antiatom::Error>;
    let cases: [(&str, Build); 10] = [
        ("<5, 5n+1..5n+4>", families::proposition_7_1),
        ("{0, 5, ..., 5n->}", families::proposition_7_1),
        (
            "$S_n = \\{0,5,\\dots,5n,\\to\\}$",
            families::proposition_7_1,
        ),
        (
            "⟨2n+1, 2n+3, …, 4n−1, 4n+2..6n+2⟩",
            families::proposition_8_1,
        ),
        (
            "[n, n^2+1, n^2+n+2, ..., n(2n-3)+n-2, 2n^2-1]",
            families::example_8_3,
        ),
        ("N_n", families::n_f),
        ("N_{2n+1}", |n| families::n_f(2 * n + 1)),
        ("gaps 1..n", families::n_f),
        ("n+1, ..., 2*n+1", families::n_f),
        ("{0, 2n, 2n+2→}", |n| families::n_d_f(&[1], 2 * n + 1)),
    ];
    for (family, build) in cases {
        assert_eq!(Table::recognise(family).unwrap(), ["n"], "{family}");
        for (row, n) in table(family, "n=2..9", "F").rows().zip(2..) {
            assert_eq!(row.generators, build(n).unwrap().generators(), "{family}");
        }
    }
    for text in [
        "6, 9, 20",
        "N_12",
        "101-109",
        "n",
        "hello",
        "gaps 1,2",
        "<a, b, c, d, e>",
        "<n, 3",
        "",
    ] {
        assert_eq!(Table::recognise(text), None, "{text}");
    }
}

#[test]
fn its_columns_are_those_of_the_census() {
    let census = Table::census(Sweep::Genus(12).into()).unwrap();
    for row in census.with_lambda(true).rows() {
        let generators: Vec<_> = row.generators.iter().map(u32::to_string).collect();
        let mut found = table(&generators.join(","), "n=0", "all, lambda_minimal").rows();
        assert_eq!(found.next().unwrap().cells, row.cells);
    }
}

#[test]
fn the_columns_on_request_agree_with_the_definitions() {
    for row in table("a..a+k", "a=4..13, k=1..a-1", "smallest, self-conjugate").rows() {
        let s = Semigroup::from_generators(row.generators.iter().map(|&g| g.into())).unwrap();
        let sets: Vec<_> = s.sets().iter().map(|set| s.with(&set)).collect();
        let smallest = sets.iter().map(|t| t.partition_size()).min().unwrap();
        let self_conjugate = sets.iter().filter(|&t| t.dual() == *t).count();
        let expected = [smallest as i64, self_conjugate as i64].map(|n| Cell::Number(n.into()));
        assert_eq!(row.cells, expected, "{s}");
    }
}

#[test]
fn differences_start_again_with_the_slower_parameter() {
    let columns = "k, F, diff(F), diff(diff(F)), ratio(genus), -m";
    assert_eq!(
        csv(table("<m, km+1>", "m=2..3; k=1,2,4", columns)),
        "m,k,frobenius,diff(frobenius),diff(diff(frobenius)),ratio(genus),(-m),note\n\
         2,1,1,,,,-2,\n2,2,3,2,,2,-2,\n2,4,7,4,2,2,-2,\n\
         3,1,5,,,,-3,\n3,2,11,6,,2,-3,\n3,4,23,12,6,2,-3,\n"
    );
}

#[test]
fn a_row_without_a_semigroup_is_marked_and_the_rest_go_on() {
    let rows: Vec<_> = table("<n, n+2, 10^7/(n-5)>", "n=-1,5,6,7,8", "count")
        .rows()
        .collect();
    let notes: Vec<_> = rows
        .iter()
        .map(|row| row.mark.as_ref().map(Mark::to_string))
        .collect();
    let causes = ["not a whole number", "divides by zero", "the factor 2"];
    for (note, cause) in notes.iter().zip(causes) {
        assert!(note.as_ref().unwrap().contains(cause), "{note:?}");
    }
    assert_eq!(
        (&notes[3], &rows[3].cells[0]),
        (&None, &Cell::Number(1.into()))
    );
    let huge = table("<n, n+1>", "n=10^9", "").rows().next().unwrap();
    assert!(matches!(huge.mark, Some(Mark::Limit(_))));
}

#[test]
fn a_stopped_row_has_bounds_and_never_a_count() {
    let table = table("N_n", "n=3,200,4", "count, diff(count)");
    let table = table.filter("count > 0").unwrap();
    let impatient = || Counter::new().watch(|_| ControlFlow::Break(()));
    let rows: Vec<_> = table.clone().rows_with(impatient).collect();
    assert!(matches!(&rows[1].cells[..], [Cell::Between(a, b), Cell::Empty] if a < b));
    assert_eq!(rows[2].cells, [Cell::Number(6.into()), Cell::Empty]);

    let text = |format| written(&table, format, rows.iter().cloned());
    let note = "stopped at the time limit; count is between ";
    assert!(text(Format::Csv).contains(&format!("\n200,,,{note}")));
    assert!(text(Format::Json).contains(r#"{"n":200,"count":null,"diff(count)":null,"note":"#));
    assert!(text(Format::Latex).contains("$200$ & between "));
    let sequence = table.clone().columns("count").unwrap();
    let bfile = written(&sequence, Format::Bfile, rows.iter().cloned());
    assert!(bfile.starts_with(&format!("3 3\n# 200: {note}")), "{bfile}");
}

#[test]
fn ranges_may_stand_in_brackets_and_dots_say_how_to_mend_them() {
    let rows = csv(table(r"<m, km+1, \cdots, km+m-1>", "m=[4], k=[1..2]", "F"));
    assert!(rows.contains("\n4,1,3,\n4,2,,no semigroup"), "{rows}");
    assert!(
        rows.ends_with("for steps of 1 write km+1..km+m-1\n"),
        "{rows}"
    );
}

#[test]
fn a_filter_sees_parameters_before_short_names() {
    let kept = |filter| {
        let table = table("<m+2, m+4>", "m=1..8", "F").filter(filter).unwrap();
        table
            .rows()
            .map(|row| row.parameters[0])
            .collect::<Vec<_>>()
    };
    assert_eq!(kept("m > 5"), [6, 7, 8]);
    assert_eq!(kept("multiplicity > 5"), [5, 7]);
    assert_eq!(kept("not symmetric"), [0; 0]);
}

#[test]
fn what_cannot_work_is_refused_at_once() {
    for (family, ranges, cause) in [
        (
            "<2, 2^n+1>",
            "n=1..100",
            "“2^n+1” overflows 64 bits at n = 63",
        ),
        ("<2, n^n^n mod 7>", "n=50", "overflows"),
        ("N_n", "n=1..10^30", "overflows"),
        ("N_n", "n=1..1000001", "1000000 rows"),
        ("N_n", "n=1..2000, k=1..n", "1000000 rows"),
        ("N_n", "n=-2^62..2^63-1", "1000000 rows"),
        ("N_n", "n=9..1", "is empty"),
        ("N_n", "1..9", "a range such as n=5..40"),
        ("N_n", "n=1, n=2", "two ranges"),
        ("N_n", "n=1, k=2, j=3, i=4, h=5", "at most four parameters"),
        ("N_count", "count=1..9", "another name"),
        ("N_n+1", "n=1..9", "N_{2n+1}"),
        ("<n, k>", "n=1..9", "“k” is not a parameter"),
        ("<n n+1>", "n=1..9", "a comma"),
        ("N_n", "n=5-40", "write a range as 5..40"),
        ("N_n", "n=[5..9, k=1", "the closing “]”"),
        ("{0, n, n+2}", "n=5..9", "must end in “->”"),
    ] {
        let error = Table::new(family, ranges).unwrap_err().to_string();
        assert!(error.contains(cause), "{family} for {ranges}: {error}");
    }
    for (ranges, columns) in [
        ("n=1..2, k=1..2", ""),
        ("n=1", "F, g"),
        ("n=1", "ratio(count)"),
    ] {
        assert!(TableWriter::new(&table("N_n", ranges, columns), Format::Bfile).is_err());
    }
}

#[test]
fn a_bfile_names_its_first_gap() {
    let gap = |family, ranges, columns| {
        let table = table(family, ranges, columns);
        let writer = TableWriter::new(&table, Format::Bfile).unwrap();
        let rows: Vec<_> = table.clone().rows().collect();
        writer.lines(&rows);
        let unused = TableWriter::new(&table, Format::Bfile).unwrap();
        assert_eq!(unused.first_gap_in(rows), writer.first_gap());
        writer.first_gap().map(|gap| gap.to_string())
    };
    for (family, ranges, ending) in [
        ("<3, n>", "n=4..10", "skips 6: it goes from 5 to 7"),
        ("N_n", "n=1,2,5,9", "skips 3: it goes from 2 to 5"),
        ("N_n", "n=3,2", "b-file goes from 3 to 2"),
    ] {
        assert!(gap(family, ranges, "count").unwrap().ends_with(ending));
    }
    assert_eq!(gap("<3, n>", "n=6..9", "count"), None);
    assert_eq!(gap("N_n", "n=1..9", "diff(count)"), None);
}
