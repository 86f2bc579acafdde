//! Dots mean in a range of parameters what they mean in a semigroup.

use antiatom::census::Table;
use antiatom::notation::parse_numbers;

fn values(list: &str) -> Result<Vec<u64>, String> {
    let table = Table::new("2, 3", &format!("n={list}")).and_then(|table| table.columns("F"));
    let rows = table.map_err(|error| error.cause)?.rows();
    Ok(rows.map(|row| row.parameters[0] as u64).collect())
}

#[test]
fn gaps_range_has_one_meaning() {
    assert_eq!(values("[1,3..9]"), Ok(vec![1, 3, 5, 7, 9]));
    assert_eq!(values("[9,7..1]"), Ok(vec![9, 7, 5, 3, 1]));
    for a in 1..8 {
        for b in 1..8 {
            for c in b..20 {
                let list = format!("[{a},{b}..{c}]");
                // GAP refuses these, and Sage stops short of c.
                let misses = a < b && (c - b) % (b - a) != 0 && c - b > b - a;
                match values(&list) {
                    Err(cause) => assert!(misses && cause.contains("not reached"), "{list}"),
                    Ok(values) => assert_eq!((Ok(values), misses), (parse_numbers(&list), false)),
                }
            }
        }
    }
}

#[test]
fn other_dots_in_a_formula_step_as_they_are_spelled() {
    for (list, expected) in [
        ("1,3..6", &[1, 3, 4, 5, 6][..]),
        ("1,3..7", &[1, 3, 4, 5, 6, 7]),
        ("[1,3..5,9]", &[1, 3, 4, 5, 9]),
        ("1,3,...,5", &[1, 3, 5]),
        ("1,3,...,1", &[1]),
        ("1..2,4,...,6", &[1, 2, 4, 5, 6]),
        ("7,9..8", &[7]),
    ] {
        assert_eq!(values(list).unwrap(), expected, "{list}");
    }
    let generators = |family| {
        let table = Table::new(family, "n=5").unwrap().columns("F").unwrap();
        table.rows().next().unwrap().generators
    };
    assert_eq!(generators("[n, n+2..n+4]"), [5, 7, 9]);
    assert_eq!(generators("<n, n+2..n+4>"), [5, 7, 8, 9]);
    assert_eq!(generators("[n, 2n+1..3n-1]"), [5, 11, 12, 13, 14]);
}
