mod common;

use antiatom::notation::{parse, parse_numbers, parse_within, runs};
use antiatom::{Error, Semigroup};
use common::*;
use oorandom::Rand32;

/// For each cause that the reference names, words that our message must hold.
const CAUSES: [(&str, &str); 15] = [
    ("nothing entered", "nothing was entered"),
    ("the generators share the factor 2", "share the factor 2"),
    ("the generators share the factor 7", "share the factor 7"),
    ("no positive generator", "no positive generator"),
    ("a negative number", "negative"),
    ("not a whole number", "not a whole number"),
    ("x is not a number", "“x” is not a number"),
    (
        "ambiguous: generators, or the set {0,3,5→}; offer both",
        "⟨3, 5⟩ for generators, or {0, 3, 5→}",
    ),
    (
        "ambiguous: 000 looks like a thousands separator",
        "thousands separator",
    ),
    ("the range runs backwards", "backwards"),
    ("the list has no end", "no end"),
    ("a numerical set contains 0", "a numerical set contains 0"),
    (
        "no partition has this hook set: 2+2=4",
        "no partition has this hook set: 2 + 2 = 4",
    ),
    ("over the size limit", "over the size limit"),
    ("not a number; shown as text", "not a number"),
];

#[test]
fn every_reference_input() {
    for row in json_lines("inputs.jsonl") {
        let input = row["input"].as_str().unwrap();
        if let Some(cause) = row["error"].as_str() {
            let words = CAUSES.iter().find(|(known, _)| *known == cause).unwrap().1;
            let message = parse(input).unwrap_err().to_string();
            assert!(message.contains(words), "{input}: {message}");
        } else {
            let reading = parse(input).unwrap_or_else(|error| panic!("{input}: {error}"));
            assert_eq!(
                serde_json::json!(reading.semigroup.generators()),
                row["generators"],
                "{input}"
            );
            assert_eq!(
                serde_json::json!(reading.selection),
                row["selection"],
                "{input}"
            );
        }
    }
}

#[test]
fn spellings_of_one_thing_agree() {
    for (text, plain) in [
        ("5,9..13", "5,9,10,11,12,13"),
        ("[5,9..13]", "5,9,13"),
        ("5,9,...,13", "5,9,13"),
        ("603,608..653", "603,608,...,653"),
        ("10,11,20..38", "10,11,20-38"),
        ("gaps 1..4,6..10", "gaps 1-4,6-10"),
        ("gaps 1,...,4,6,...,8", "gaps 1-4,6-8"),
        ("{0,5..10,12->}", "{0,5-10,12->}"),
        ("5--9", "5-9"),
        ("10, 101,102,...,109", "10,101-109"),
        (r"S = N \ {1,2,4}", "3,5,7"),
        (r"S = \mathbb{N}_0 \setminus \{1,2,4\}", "3,5,7"),
        ("Gaps(S) = {1,2,4}", "3,5,7"),
        ("A(T) = {0,3,5->}", "3,5,7"),
        ("S_{1,2} = <3,5,7>", "3,5,7"),
        ("numerical set 0,3,5", "3,5,7"),
        ("NumericalSet(gaps=[1,2,4])", "3,5,7"),
        (r"\{0\}\cup\{3\}\cup\{5\rightarrow\}", "3,5,7"),
        ("NumericalSemigroup(srange(5,10))", "5-9"),
        (r"\mu = (5,4,1)", "partition 5+4+1"),
        (r"\lambda(T) = (3,...,1)", "partition 3,2,1"),
    ] {
        let read =
            |text| parse(text).map(|reading| (reading.semigroup.to_string(), reading.selection));
        assert_eq!(read(text), Ok(read(plain).unwrap()), "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for (text, cause) in [
        ("1,201, 1,302", "thousands"),
        (r"\langle 1{,}201, 1{,}302\rangle", "thousands"),
        (r"4, 1\,201", "thousands"),
        ("4, 1'201", "thousands"),
        ("⟨3,5⟩, ⟨4,7⟩", "one semigroup at a time"),
        ("(1) ⟨6,9,20⟩", "one semigroup at a time"),
        ("G = {1,2,4,7}", "ambiguous"),
        ("apery = [0,7,8,9,11]", "Apéry"),
        ("gaps <3,5>", "whole semigroup"),
        ("Gaps(NumericalSemigroup(3,5))", "whole semigroup"),
        ("partition (3,1,...,1)", "number of parts"),
        ("6-9-20", "two ends"),
        ("6-9, -20", "negative"),
        ("{3} ∪ {5}", "union"),
    ] {
        assert!(
            parse(text).is_err_and(|error| error.cause.contains(cause)),
            "{text}: {:?}",
            parse(text).err()
        );
    }
}

#[test]
fn says_what_it_dropped_and_where_it_failed() {
    assert_eq!(
        parse("3,3,5,8").unwrap().to_string(),
        "Read as the generators 3, 3, 5, 8. Dropped as redundant: 3, 8."
    );
    assert_eq!(parse("⟨3, x, 5⟩").unwrap_err().place, Some(4..5));
}

#[test]
fn what_we_print_reads_back() {
    let mut random = Rand32::new(1);
    for s in up_to_frobenius(15) {
        assert_eq!(semigroup(&s.to_string()), s);
        assert_eq!(semigroup(&s.as_set().to_string()), s);
        assert_eq!(semigroup(&runs(s.generators().iter().copied())), s);
        let set = random_subset(&s, 2, &mut random);
        assert_eq!(
            format!("{set:.3}"),
            format!("{{{}}}", antiatom::notation::abridged(set.iter(), 3))
        );
        let reading = parse(&s.with(&set).to_string()).unwrap();
        assert_eq!(reading.semigroup.with(&reading.selection), s.with(&set));
        assert!(
            parse_numbers(&runs(set.iter()))
                .unwrap()
                .into_iter()
                .eq(set.iter().map(u64::from))
        );
    }
}

#[test]
fn arbitrary_text_never_panics() {
    let pieces = "0|1|2|3|7|10|000|4294967296|18446744073709551615|99999999999999999999|,|,| |;|..|...|…|-|->|→|^|{|}|[|]|(|)|<|>|⟨|\\|\\ldots|\\to|$|_|=|:=|\"|gaps|hooks|partition|N|N_|range|NumericalSemigroup|.|/|é|９|\u{feff}|\n|∪";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut random = Rand32::new(2);
    let mut accepted = 0;
    for _ in 0..60_000 {
        let text: String = (0..random.rand_range(1..10))
            .map(|_| pieces[random.rand_range(0..pieces.len() as u32) as usize])
            .collect();
        match parse_within(&text, 1 << 22) {
            Ok(_) => accepted += 1,
            Err(error) => {
                assert_eq!(error.to_string().lines().count(), 1, "{text:?}");
                assert!(
                    error
                        .place
                        .is_none_or(|place| place.end <= text.chars().count()),
                    "{text:?}"
                );
            }
        }
    }
    assert!(accepted > 100);
}

#[test]
fn sizes_within_and_past_the_limits() {
    assert_eq!(
        semigroup("3163, 3167").frobenius(),
        3163 * 3167 - 3163 - 3167
    );
    let wide = semigroup("[400000..410000]");
    assert_eq!(
        (wide.generators().len(), wide.frobenius()),
        (10_001, 15_999_999)
    );
    assert!(wide.verdict(wide.void().elements()).unwrap().self_dual);
    assert_eq!(
        Semigroup::from_generators([2, 20_000_003]),
        Err(Error::FrobeniusLimit)
    );
    assert_eq!(
        Semigroup::from_generators([u64::MAX, u64::MAX - 1]),
        Err(Error::FrobeniusLimit)
    );
    assert_eq!(
        Semigroup::from_generators(30_000..60_000),
        Err(Error::GeneratorLimit)
    );
    assert_eq!(semigroup("2, 3, 18446744073709551615").generators(), [2, 3]);
}
