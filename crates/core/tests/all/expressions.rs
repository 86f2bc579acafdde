//! The expression language, against plain Rust.

#![allow(
    deprecated,
    reason = "`Query` is the simplest way to compare whole rows"
)]

use antiatom::census::{Column, Filter, Query, Row, Sweep, Table};
use proptest::prelude::*;
use std::sync::LazyLock;

const SWEEP: Sweep = Sweep::Genus(7);

static ALL: LazyLock<Vec<Row>> = LazyLock::new(|| kept(""));

fn kept(filter: &str) -> Vec<Row> {
    let filter = Filter::parse(filter).unwrap_or_else(|error| panic!("{filter}: {error}"));
    let query = Query::new(SWEEP, filter, true).unwrap();
    query.rows().map(Result::unwrap).collect()
}

/// The value of an expression at n = 7, as a table prints it.
fn value(expression: &str) -> String {
    let table = Table::new("2, 3", "n=7").unwrap().columns(expression);
    let row = table.unwrap().rows().next().unwrap();
    row.cells[0].number().unwrap().to_string()
}

#[test]
fn arithmetic_is_exact_and_binds_as_on_paper() {
    for (expression, expected) in [
        ("2n - 1", "13"),
        ("2n^2", "98"),
        ("-n^2", "-49"),
        ("2^3^2 + n", "519"),
        ("2^{2n}", "16384"),
        ("n(n+1)/2", "28"),
        ("(n+1)(n-1)", "48"),
        ("100 mod 2n", "2"),
        ("-n mod 5", "3"),
        ("n - 2 - 3", "2"),
        ("n/2", "3.5"),
        ("-2/(3n)", "-0.0952380952381"),
        ("1 - 1/10^(3n)", "1.0"),
        ("2^-n * 256", "2"),
        ("floor(-n/2) + ceil(n/2)", "0"),
        ("min(n, 3) + max(n, 3) + abs(-n) + gcd(n, 21)", "24"),
        ("(-1)^(10^30 + n)", "-1"),
        ("2^(10n)", "1180591620717411303424"),
        ("(2^(10n) + 5) mod 2^64", "5"),
        ("-9223372036854775808 mod -1 + n", "7"),
        ("(n > 3) + (n is even)", "1"),
    ] {
        assert_eq!(value(expression), expected, "{expression}");
    }
}

#[test]
fn errors_give_their_place_and_the_nearest_name() {
    for (filter, at, cause) in [
        ("type = 3, cuont > 2", "cuont", "did you mean “count”?"),
        ("κ > 1 and frob < 9", "frob", "did you mean “frobenius”?"),
        ("not symetric", "symetric", "did you mean “symmetric”?"),
        ("colour = 3", "colour", "the names are frobenius, genus"),
        ("rows = 3", "rows", "a whole column of groups"),
        ("type + 1", "type + 1", "needs a comparison"),
        ("symmetric or type", "type", "needs a comparison"),
        ("count = 1,000", "000", "commas separate conditions"),
        ("count is big", "big", "“odd” or “even”"),
        ("(type = 3", "", "the closing “)” is missing"),
        ("type = 3)", ")", "never opened"),
        ("type =", "", "a number or a name is missing"),
        ("type = 3 count = 2", "count", "“and”, “or” or a comma"),
        ("F mod 0 = 1", "F mod 0", "divides by zero"),
        ("count < 9^9^9", "9^9^9", "overflows"),
        ("count = 2 ? 1", "?", "has no meaning"),
    ] {
        let error = Filter::parse(filter).unwrap_err();
        let characters: Vec<char> = filter.chars().collect();
        let found: String = characters[error.place.clone().unwrap()].iter().collect();
        assert_eq!(found, at, "{filter}: {error}");
        assert!(error.to_string().contains(cause), "{filter}: {error}");
    }
}

#[test]
fn a_name_is_suggested_only_if_it_is_near() {
    for (word, expected) in [
        ("tpye", Some("type")),
        ("multiplicty", Some("multiplicity")),
        ("embedding", Some("embedding_dimension")),
        ("f", Some("F")),
        ("length", None),
        ("conductor", None),
        ("colour", None),
        ("maybe", None),
        ("x", None),
    ] {
        let error = Filter::parse(&format!("symmetric = {word}")).unwrap_err();
        assert_eq!(
            (error.kind, error.suggestion.as_deref()),
            (antiatom::ErrorKind::UnknownName, expected),
            "{word}"
        );
    }
    for (word, value) in [("yes", 1), ("No", 0), ("True", 1)] {
        assert_eq!(
            Filter::parse(&format!("symmetric = {word}")),
            Filter::parse(&format!("symmetric = {value}"))
        );
    }
}

#[test]
fn deep_and_long_expressions_are_refused() {
    for opening in ["(", "not ", "-", "2^", "abs("] {
        let error = Filter::parse(&(opening.repeat(200) + "F")).unwrap_err();
        assert!(error.cause.contains("too deep"), "{opening}: {error}");
    }
    let error = Filter::parse(&"(".repeat(1_000_000)).unwrap_err();
    assert!(error.cause.contains("size limit"), "{error}");
    assert_eq!(kept(&("F + ".repeat(490) + "1 > 0")), *ALL);
    assert_eq!(kept(&["F >= -1"; 100].join(" and ")), *ALL);
}

/// A text, with its value on each row of the sweep.
type Worked = (String, Vec<i128>);

fn column(text: &str, column: Column) -> Worked {
    let values = ALL.iter().map(|row| row.get(column).unwrap().into());
    (text.to_owned(), values.collect())
}

fn joined(left: &Worked, sign: &str, right: &Worked, rule: fn(i128, i128) -> i128) -> Worked {
    let values = left.1.iter().zip(&right.1).map(|(&x, &y)| rule(x, y));
    (format!("{}{sign}{}", left.0, right.0), values.collect())
}

fn bracketed((text, values): Worked) -> Worked {
    (format!("({text})"), values)
}

/// Every spelling of a column that the first release read.
fn any_column(are_flags: bool) -> impl Strategy<Value = Worked> {
    let mut spellings = vec![
        column("F", Column::Frobenius),
        column("g", Column::Genus),
        column("m", Column::Multiplicity),
        column("e", Column::EmbeddingDimension),
        column("t", Column::Type),
        column("|M|", Column::VoidSize),
        column("κ", Column::Kappa),
        column("triangles", Column::TriangleCount),
        column("P", Column::Count),
        column("P(S)", Column::Count),
    ];
    if are_flags {
        spellings = vec![
            column("MED", Column::MaxEmbeddingDimension),
            column("λ-minimal", Column::LambdaMinimal),
        ];
    }
    for &known in Column::ALL
        .iter()
        .filter(|&&c| c.is_flag() == are_flags && ALL[0].get(c).is_some())
    {
        for separator in ["_", "-", " "] {
            let name = known.name().replace('_', separator);
            spellings.extend([column(&name, known), column(&name.to_uppercase(), known)]);
        }
    }
    prop::sample::select(spellings)
}

fn operand() -> impl Strategy<Value = Worked> {
    let constant = (-2..12i128, any::<bool>()).prop_map(|(n, is_signed)| {
        let text = if is_signed {
            format!("{n:+}")
        } else {
            n.to_string()
        };
        (text, vec![n; ALL.len()])
    });
    let truth = any::<bool>().prop_map(|b| (b.to_string(), vec![b.into(); ALL.len()]));
    prop_oneof![4 => any_column(false), 1 => any_column(true), 4 => constant, 1 => truth]
}

type Rule = (&'static str, fn(i128, i128) -> i128);

fn comparison(side: BoxedStrategy<Worked>) -> impl Strategy<Value = Worked> {
    let relations: Vec<Rule> = vec![
        ("=", |x, y| (x == y).into()),
        (" == ", |x, y| (x == y).into()),
        ("!=", |x, y| (x != y).into()),
        ("≠", |x, y| (x != y).into()),
        ("<", |x, y| (x < y).into()),
        (" <= ", |x, y| (x <= y).into()),
        ("≤", |x, y| (x <= y).into()),
        (">", |x, y| (x > y).into()),
        (">=", |x, y| (x >= y).into()),
        (" ≥ ", |x, y| (x >= y).into()),
    ];
    (side.clone(), prop::sample::select(relations), side)
        .prop_map(|(left, (sign, rule), right)| joined(&left, sign, &right, rule))
}

fn negated(word: &str, (text, values): Worked) -> Worked {
    let values = values.into_iter().map(|holds| 1 - holds);
    (format!("{word}{text}"), values.collect())
}

/// A filter in the grammar of the first release.
fn released_filter() -> impl Strategy<Value = Worked> {
    let generator = (-1..16i64, any::<bool>()).prop_map(|(n, is_wanted)| {
        let holds = |row: &Row| row.generators().any(|g| i64::from(g) == n) == is_wanted;
        let start = if is_wanted {
            "generator="
        } else {
            "generators != "
        };
        let values = ALL.iter().map(|row| holds(row).into());
        (format!("{start}{n}"), values.collect())
    });
    let negation = (prop::sample::select(&["not ", "!", "! "]), any_column(true));
    let condition = prop_oneof![
        4 => comparison(operand().boxed()),
        1 => any_column(true),
        1 => negation.prop_map(|(word, flag)| negated(word, flag)),
        1 => generator,
    ];
    let separator = prop::sample::select(&[",", ", ", ";", "&", " && ", " and ", ",,", ", and "]);
    prop::collection::vec((separator, condition), 1..3).prop_map(|parts| {
        let empty = (String::new(), vec![1; ALL.len()]);
        parts.iter().fold(empty, |all, (separator, condition)| {
            joined(&all, separator, condition, |x, y| x & y)
        })
    })
}

fn any_filter() -> impl Strategy<Value = Worked> {
    let number = operand().prop_recursive(2, 4, 2, |side| {
        let rules: Vec<Rule> = vec![
            (" + ", |x, y| x + y),
            (" - ", |x, y| x - y),
            (" * ", |x, y| x * y),
            (" mod 5 + ", |x, y| x.rem_euclid(5) + y),
            (" * 2^70 / 2^69 - ", |x, y| 2 * x - y),
        ];
        (side.clone(), prop::sample::select(rules), side)
            .prop_map(|(left, (sign, rule), right)| bracketed(joined(&left, sign, &right, rule)))
    });
    comparison(number.boxed()).prop_recursive(3, 8, 2, |side| {
        let rules: Vec<Rule> = vec![(" and ", |x, y| x & y), (" or ", |x, y| x | y)];
        let pair = (side.clone(), prop::sample::select(rules), side.clone())
            .prop_map(|(left, (sign, rule), right)| bracketed(joined(&left, sign, &right, rule)));
        prop_oneof![3 => pair, 1 => side.prop_map(|inner| negated("not ", inner))]
    })
}

fn expected(holds: &[i128]) -> Vec<Row> {
    let kept = ALL.iter().zip(holds).filter(|(_, holds)| **holds == 1);
    kept.map(|(row, _)| *row).collect()
}

proptest! {
    #![proptest_config(crate::common::seeded(500))]

    #[test]
    fn released_filters_keep_their_meaning((text, holds) in released_filter()) {
        prop_assert_eq!(kept(&text), expected(&holds), "{}", text);
    }

    #[test]
    fn filters_agree_with_plain_arithmetic((text, holds) in any_filter()) {
        prop_assert_eq!(kept(&text), expected(&holds), "{}", text);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_within_it(
        words in prop::collection::vec(prop::sample::select(&[
            "n", "N_", "F", "λ", "count", "generator", "diff", "min", "2", "0", "64", "(", ")", "<",
            ">", "{", "}", "->", "..", ",", "=", "-", "^", "/", " mod ", " or ", " is ", "odd", " ",
        ]), 0..9),
    ) {
        let text = words.concat();
        let table = || Table::new("n, n+1", "n=0..3").unwrap();
        let attempts = [
            Table::new(&text, "n=0..3"),
            Table::new("N_n", &text).and_then(|table| table.columns("F")),
            table().filter(&text),
            table().columns(&text),
        ];
        for attempt in attempts {
            match attempt {
                Ok(table) => prop_assert!(table.size() > 0 && table.rows().take(4).count() <= 4),
                Err(error) => {
                    let end = error.place.map_or(0, |place| place.end);
                    prop_assert!(end <= text.chars().count(), "{}", text);
                }
            }
        }
    }
}
