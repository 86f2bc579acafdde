//! Guessing formulas.

use antiatom::census::{Guesser, Rule, Sweeps, Table};

fn table(family: &str, ranges: &str, column: &str) -> Table {
    Table::new(family, ranges).unwrap().columns(column).unwrap()
}

/// The rule of the first sequence. If it has a filter, every row must pass that.
fn rule(table: Table) -> Option<Rule> {
    let rule = table.guess(table.clone().rows()).unwrap().remove(0).rule?;
    if let Some(filter) = &rule.filter {
        let failing = table.filter(&format!("not ({filter})")).unwrap();
        assert_eq!(failing.rows().count(), 0, "{filter}");
    }
    Some(rule)
}

/// The rule for an expression in n.
fn rule_of(expression: &str, ranges: &str) -> Option<Rule> {
    rule(table("2, 3", ranges, expression))
}

#[test]
fn the_known_families_give_their_formulas() {
    let example_8_3 = "<m, m^2+1, m^2+m+2, ..., 2m^2-2m-2, 2m^2-1>";
    for (family, ranges, formula) in [
        ("<7, 7k+1..7k+6>", "k=1..7", "4k^2 + 18k - 2"),
        ("<9, 9k+1..9k+8>", "k=1..10", "10k^3 + 92k^2 - 35k + 7"),
        (example_8_3, "m=2..12", "2^floor((m-1)/2)"),
        (example_8_3, "m=5..20", "2^floor((m-1)/2)"),
    ] {
        let rule = rule(table(family, ranges, "")).unwrap();
        assert_eq!(rule.formula.unwrap(), formula);
        assert!(rule.filter.is_some() && rule.spare >= 4);
    }
    let periodic = rule(table("<n, n+1, n+3, 2n-1>", "n=5..80", "")).unwrap();
    assert!(periodic.period == Some(7) && periodic.filter.is_some());
    assert_eq!(rule(table("N_n", "n=1..34", "")), None);
}

#[test]
fn four_spare_terms_are_needed_in_each_residue_class() {
    for (expression, needed) in [
        ("n^2", 7),
        ("7^n mod 29", 35),
        ("floor(n/3)", 18),
        ("3*2^n", 6),
        ("2^n + 1", 8),
        ("2^n + (-1)^n", 12),
    ] {
        let with = |terms| rule_of(expression, &format!("n=1..{terms}"));
        assert!(
            (1..needed).all(|terms| with(terms).is_none()),
            "{expression}"
        );
        assert_eq!(with(needed).unwrap().spare, 4, "{expression}");
    }
}

#[test]
fn formulas_read_back_and_may_start_late() {
    for (expression, ranges, formula, from) in [
        ("n(n+1)/2", "n=-4..9", "(n^2 + n)/2", -4),
        ("max(n, 6)", "n=1..20", "n", 6),
        ("1 - n", "n=19,17,...,1", "-n + 1", 1),
        ("n mod 2 * n", "n=1..20", "(n mod 2 = 1)*(n)", 1),
        ("max(2^n, 9)", "n=1..20", "2^n", 4),
        ("5*(-3)^(n+1)", "n=0..9", "5*(-3)^(n+1)", 0),
        ("0*n", "n=1..5", "0", 1),
    ] {
        let rule = rule_of(expression, ranges).unwrap();
        assert!(rule.filter.is_some(), "{expression}");
        assert_eq!((rule.formula.unwrap().as_str(), rule.from), (formula, from));
    }
    assert!(
        rule_of("2^floor(n/2) * (3 + n mod 2)", "n=1..20")
            .unwrap()
            .filter
            .is_some()
    );
    let recurrence = rule_of("max(3^n - n, 30)", "n=1..20").unwrap();
    assert_eq!(recurrence.recurrence.unwrap(), [5, -7, 3].map(Into::into));
    assert_eq!((recurrence.formula, recurrence.from), (None, 4));
    assert_eq!(rule_of("n^n", "n=1..40"), None);
}

#[test]
fn each_slower_value_and_each_grouping_gets_its_guess() {
    let family = table("<m, km+1..km+m-1>", "m=4..5, k=1..8", "");
    let guesses = family.guess(family.clone().rows()).unwrap();
    assert!(
        guesses[1]
            .to_string()
            .starts_with("m = 5: guess: count = 2k + 4;")
    );
    assert!(guesses.len() == 2 && rule(family).is_some());

    let census = Table::census(Sweeps::genus(2..=30).multiplicity(3..=3)).unwrap();
    assert!(census.guess([]).is_err());
    assert_eq!(
        rule(census.group_by("genus").unwrap()).unwrap().period,
        Some(3)
    );
}

#[test]
fn further_terms_confirm_a_guess_or_refute_it() {
    for (expression, agreeing, failure) in [
        ("n^2", 8, None),
        ("2^n + 1", 8, None),
        ("min(n, 14)", 2, Some(15)),
    ] {
        let short = table("2, 3", "n=1..12", expression);
        let guess = short.guess(short.clone().rows()).unwrap().remove(0);
        let long = table("2, 3", &short.further_ranges("n", 8).unwrap(), expression);
        let mut guesser = Guesser::new(&long, None).unwrap();
        long.rows().for_each(|row| guesser.add(&row));
        let trial = guesser.test(&guess);
        assert_eq!((trial.agreeing, trial.failure), (agreeing, failure));
    }
}
