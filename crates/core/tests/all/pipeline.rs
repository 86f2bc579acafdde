//! The sources, columns and groups of a table, against brute force and the reference values.

use crate::common::*;
use antiatom::census::{Cell, Column, Format, Groups, Mark, Sweeps, Table, TableRow, TableWriter};
use antiatom::notation::Reader;
use antiatom::{BigUint, Counter, Semigroup};
use std::collections::BTreeMap;
use std::ops::ControlFlow;

fn list(text: &str, columns: &str) -> Table {
    let table = Table::list(Reader::new().entries(text).unwrap()).unwrap();
    table.columns(columns).unwrap()
}

fn grouped(table: Table, keys: &str, columns: &str) -> Table {
    table.group_by(keys).unwrap().columns(columns).unwrap()
}

fn values(row: &TableRow) -> Vec<i64> {
    let whole = |cell: &Cell| cell.value().unwrap().to_i64().unwrap();
    row.cells.iter().map(whole).collect()
}

fn csv(table: &Table, rows: impl Iterator<Item = TableRow>) -> String {
    TableWriter::new(table, Format::Csv).unwrap().lines(rows)
}

#[test]
fn a_multiplicity_keeps_the_order_of_the_whole_sweeps() {
    for sweeps in [Sweeps::genus(0..=15), Sweeps::frobenius(1..=26)] {
        let all: Vec<_> = sweeps.semigroups().unwrap().collect();
        for wanted in (1..=28).map(|m| m..=m).chain([1..=999, 4..=7]) {
            let found = sweeps.clone().multiplicity(wanted.clone()).semigroups();
            let expected = all.iter().filter(|s| wanted.contains(&s.multiplicity()));
            assert!(found.unwrap().eq(expected.cloned()), "{sweeps}, {wanted:?}");
        }
    }
}

#[test]
fn a_multiplicity_turns_the_cap_on_the_genus_into_one_on_the_rows() {
    let of = |genus, m| Table::census(Sweeps::genus(genus..=genus).multiplicity(m..=m));
    let counts = grouped(of(40, 4).unwrap(), "count", "").rows();
    let counts: Vec<_> = counts.map(|row| values(&row)).collect();
    assert_eq!(counts, [[1, 13], [2, 98], [4, 42]]);
    assert_eq!(of(40, 5).unwrap().size(), 636);
    // With m = 3 there are ⌊g/3⌋ + 1.
    let far = of(3000, 3).unwrap().columns("g, m").unwrap();
    assert!(
        far.rows()
            .map(|row| values(&row))
            .eq(vec![vec![3000, 3]; 1001])
    );
    assert!(
        of(5000, 4)
            .unwrap_err()
            .to_string()
            .contains("1000000 rows")
    );
    assert!(of(100, 65).is_err() && of(9, 0).is_err() && of(2_000_000, 2).is_err());
}

#[test]
fn the_columns_have_the_reference_values() {
    let names = [
        "partition_size",
        "depth",
        "weight",
        "durfee",
        "arf",
        "ideals",
        "cores",
        "count",
    ];
    for known in json_lines("columns.jsonl") {
        let text = format!("generators {}", known["generators"]);
        let row = list(&text, &names.join(",")).rows().next().unwrap();
        let expected = |name| {
            known[name]
                .as_i64()
                .or(known[name].as_bool().map(i64::from))
        };
        assert_eq!(
            values(&row),
            names.map(|name| expected(name).unwrap()),
            "{text}"
        );
    }
}

#[test]
fn the_columns_agree_with_their_definitions() {
    let table = Table::census(Sweeps::frobenius(1..=13)).unwrap();
    let counted: Vec<_> = up_to_frobenius(13)
        .map(|s| (s.count().unwrap(), s))
        .collect();
    for row in table
        .columns("arf, durfee, ideals, cores, kappa")
        .unwrap()
        .rows()
    {
        let s = Semigroup::from_generators(row.generators.iter().map(|&g| g.into())).unwrap();
        let up_to = |end| (0..=end).filter(|&x| s.contains(x));
        let closes = |x, y| up_to(y).all(|z| s.contains(x + y - z));
        let arf = up_to(s.frobenius()).all(|x| up_to(x).all(|y| closes(x, y)));
        let partition = s.as_set().partition();
        let durfee = (1..)
            .zip(partition.parts())
            .filter(|&(k, &part)| part >= k)
            .count();
        let ideals = subsets(&s).filter(|set| is_ideal(&s, set)).count();
        // The sum of P over the oversemigroups, of which ℕ gives the 1.
        let is_over = |t: &Semigroup| t.frobenius() > 0 && t.gaps().difference(s.gaps()).is_empty();
        let over = counted
            .iter()
            .filter(|(_, t)| is_over(t))
            .map(|(count, _)| count);
        let cores = i64::try_from(over.sum::<BigUint>()).unwrap() + 1;
        assert_eq!(
            values(&row),
            [
                arf.into(),
                durfee as i64,
                ideals as i64,
                cores,
                s.gpf().kappa() as i64
            ],
            "{s}"
        );
    }
}

#[test]
fn the_cores_of_two_generators_follow_andersons_formula() {
    for (a, b) in [(5u32, 7u32), (9, 16), (12, 17), (30, 31), (3, 700)] {
        let binomial = (1..=a).fold(BigUint::from(1u32), |n, k| n * (b + k) / k);
        let row = list(&format!("<{a},{b}>"), "cores").rows().next().unwrap();
        assert_eq!(
            row.cells[0].number().unwrap().to_string(),
            (binomial / (a + b)).to_string()
        );
    }
}

#[test]
fn every_column_serves_every_source_in_every_format() {
    let all = Vec::from_iter(Column::ALL.iter().map(|column| column.name())).join(",");
    let census = Table::census(Sweeps::genus(4..=4).multiplicity(5..=5)).unwrap();
    let family = Table::new("N_n", "n=4").unwrap();
    let expected = list("5..9", &all).rows().next().unwrap().cells;
    for table in [census, family] {
        let table = table.columns(&all).unwrap();
        let rows: Vec<_> = table.clone().rows().collect();
        assert_eq!(rows[0].cells, expected);
        for format in [Format::Csv, Format::Json, Format::Latex] {
            assert_eq!(
                TableWriter::new(&table, format)
                    .unwrap()
                    .lines(&rows)
                    .lines()
                    .count(),
                1
            );
        }
    }
}

#[test]
fn families_take_four_parameters_kunz_coordinates_and_truncation() {
    for (family, ranges, expected) in [
        ("<a, b, c, d>", "a=5, b=a+1, c=b+1, d=9", "<5,6,7,9>"),
        ("kunz k+2, k, k+2, k", "k=1", "kunz 3,1,3,1"),
        ("kunz(k, k..k+1)", "k=2", "kunz 2,2,3"),
        ("<n, n+1>_{4n}", "n=7", "<7,8>_28"),
        ("<depth, weight>", "depth=3, weight=5", "<3,5>"),
    ] {
        let row = Table::new(family, ranges).unwrap().rows().next().unwrap();
        assert_eq!(row.generators, semigroup(expected).generators(), "{family}");
    }
    let row = Table::new("kunz 1, k", "k=3")
        .unwrap()
        .rows()
        .next()
        .unwrap();
    assert!(matches!(row.mark, Some(Mark::NoSemigroup(note)) if note.contains("Kunz inequality")));
    assert_eq!(Table::recognise("kunz a, b, c").unwrap(), ["a", "b", "c"]);
}

#[test]
fn groups_agree_with_the_rows_however_they_are_shared_out() {
    let sweeps = Sweeps::genus(5..=10);
    let mut expected: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for s in sweeps.semigroups().unwrap() {
        let count = i64::try_from(s.count().unwrap()).unwrap();
        let key = [s.semigroup_type() as i64, s.frobenius() % 2];
        expected.entry(key).or_default().push((count, s));
    }
    let columns = "rows, sum(count), min(count), max(count), argmin(count), argmax(count), \
                   mean(count), sum(count/m)";
    let table = grouped(Table::census(sweeps).unwrap(), "type, F mod 2", columns);
    let rows: Vec<_> = table.clone().rows().collect();
    assert_eq!(rows.len(), expected.len());
    for (row, (key, members)) in rows.iter().zip(&expected) {
        let counts = || members.iter().map(|(count, _)| *count);
        let (least, most) = (counts().min().unwrap(), counts().max().unwrap());
        let (size, sum) = (members.len() as i64, counts().sum());
        let numbers = [key[0], key[1], size, sum, least, most];
        assert_eq!(row.cells[..6], numbers.map(|n| Cell::Number(n.into())));
        let first = |value| members.iter().find(|(count, _)| *count == value).unwrap();
        let firsts = [least, most].map(|value| Cell::Semigroup(first(value).1.generators().into()));
        assert_eq!(row.cells[6..8], firsts);
        let shares = members
            .iter()
            .map(|(count, s)| *count as f64 / f64::from(s.multiplicity()));
        for (cell, value) in row.cells[8..]
            .iter()
            .zip([sum as f64 / size as f64, shares.sum()])
        {
            assert!((cell.number().unwrap().to_f64() - value).abs() < 1e-9 * value);
        }
    }

    let mut merged = Groups::new(&table);
    for shard in [2, 0, 1] {
        let mut part = Groups::new(&table);
        for member in table.members().skip(shard).step_by(3) {
            part.add(
                member.place,
                &table.row(&member, &mut Counter::new()).unwrap(),
            );
        }
        part.drain().for_each(|group| merged.merge(group));
    }
    assert_eq!(merged.rows(), rows);
}

#[test]
fn a_stopped_row_never_lets_a_group_pass_for_exact() {
    let written = |filter, keys, columns| {
        let table = Table::new("N_n", "n=0,3,4,200")
            .unwrap()
            .filter(filter)
            .unwrap();
        let table = grouped(table, keys, columns);
        let impatient = || Counter::new().watch(|_| ControlFlow::Break(()));
        csv(&table, table.clone().rows_with(impatient))
    };
    let (limit, stray) = (
        "not exact: 1 row met a limit",
        "not exact: 1 row that met a limit may belong here",
    );
    assert_eq!(
        written("", "n mod 2", "rows, max(count), max(F)"),
        format!("0,2,,200,{limit}\n1,1,3,3,\n")
    );
    assert_eq!(
        written("count > 0", "n mod 2", "rows, max(F)"),
        format!("0,,,{limit}\n1,1,3,\n")
    );
    assert_eq!(
        written("", "count", "rows"),
        format!("3,,{stray}\n6,,{stray}\n,1,{limit}\n")
    );
    // P(S) is not computed unless it is needed.
    assert_eq!(written("", "n mod 2", "sum(type)"), "0,204,\n1,3,\n");
    assert_eq!(
        written("n < 9", "1", "sum(1/(n-3))"),
        "1,,not exact: 1 row left an expression undefined\n"
    );
}

#[test]
fn columns_of_rows_and_of_groups_are_not_mixed() {
    for (keys, columns, cause) in [
        ("", "max(count)", "group the rows first"),
        ("", "rows", "group the rows first"),
        ("type", "count", "is a column of rows"),
        ("type", "max(count, 3)", "is a column of rows"),
        ("type", "diff(argmax(F))", "is not a number"),
        ("F, g, m", "", "one or two expressions"),
        ("t, type", "", "twice"),
        (",", "", "expected a number or a name"),
    ] {
        let table = Table::new("N_n", "n=1").unwrap().group_by(keys);
        let error = table.and_then(|table| table.columns(columns)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn latex_headings_are_typeset_and_stopped_files_say_so() {
    let family = || Table::new("N_n", "n=1..3, k=2").unwrap();
    let head = |table: Table| TableWriter::new(&table, Format::Latex).unwrap().head();
    let rows = head(
        family()
            .columns("count - 2^(kappa+1), diff(F), (n+1)/3")
            .unwrap(),
    );
    assert!(
        rows.contains(r"$P(S) - 2^{\kappa + 1}$ & $\Delta F(S)$ & $(n + 1) / 3$"),
        "{rows}"
    );
    let groups = head(grouped(family(), "type", "rows, max(count), sum(g - 1)"));
    assert!(
        groups.contains(r"$\max P(S)$ & $\sum (g(S) - 1)$"),
        "{groups}"
    );

    let table = family();
    let stopped = |format| {
        let writer = TableWriter::new(&table, format).unwrap().incomplete(true);
        writer.head() + &writer.lines(table.clone().rows()) + &writer.foot()
    };
    assert!(stopped(Format::Latex).contains(r"\emph{Incomplete"));
    let bfile = stopped(Format::Bfile);
    assert!(bfile.starts_with("# Incomplete") && bfile.ends_with("\n1 1\n2 2\n3 3\n"));
}

#[test]
fn a_row_that_the_filter_cannot_decide_never_passes_for_exact() {
    let table = |columns| {
        let table = Table::new("N_n", "n=3..5").unwrap();
        table
            .filter("1/(n-3) > 0")
            .unwrap()
            .columns(columns)
            .unwrap()
    };
    let written = |columns, format| {
        let table = table(columns);
        let writer = TableWriter::new(&table, format).unwrap();
        writer.lines(table.clone().rows())
    };
    // `all` is the default, so its b-file is that of P(S).
    for columns in ["count", "all"] {
        let bfile = written(columns, Format::Bfile);
        assert!(bfile.starts_with("# 3: ") && bfile.ends_with("\n4 6\n5 10\n"));
    }
    let latex = written("count", Format::Latex);
    assert!(latex.lines().nth(1).unwrap().contains("divides by zero"));
    assert!(written("diff(count)", Format::Csv).ends_with("\n4,,\n5,4,\n"));
}

#[test]
fn a_guess_says_which_terms_it_did_not_see() {
    let table = Table::new("<n, n+3>", "n=2..40").unwrap();
    let table = table.columns("F").unwrap();
    let guess = table.guess(table.clone().rows()).unwrap()[0].to_string();
    assert!(
        guess.contains("13 indices in that range have no exact term"),
        "{guess}"
    );
}

#[test]
fn no_key_of_a_group_is_called_rows() {
    let table = Table::new("<2, 2rows+1>", "rows=1..3").unwrap();
    assert!(table.group_by("rows").is_err());
}
