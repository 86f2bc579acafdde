//! What people type and paste.

use crate::common::*;
use antiatom::notation::{MAX_DEPTH, Notation, Reader, parse};
use antiatom::{Error, Semigroup};
use serde_json::json;

/// For each cause that the reference names, words that our message must hold.
const CAUSES: [(&str, &str); 22] = [
    ("nothing entered", "nothing was entered"),
    ("the generators share the factor 2", "share the factor 2"),
    ("the generators share the factor 7", "share the factor 7"),
    ("no positive generator", "no positive generator"),
    ("a negative number", "negative"),
    ("not a whole number", "not a whole number"),
    ("x is not a number", "“x” is not a number"),
    (
        "ambiguous: generators, or the set",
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
        "no partition has this hook set",
        "no partition has this hook set: 2 + 2 = 4",
    ),
    ("over the size limit", "over the size limit"),
    ("not a number; shown as text", "not a number"),
    (
        "ambiguous: GAP's SmallElements",
        "⟨5, 7⟩ for generators, or {0, 5, 7→}",
    ),
    ("these break a Kunz inequality", "k1 + k1 ≥ k2"),
    (
        "pseudo-Frobenius numbers do not",
        "pseudo-Frobenius numbers cannot determine",
    ),
    (
        "ambiguous: elements or generators",
        "⟨3, 5⟩ for generators, or {0, 3, 5→}",
    ),
    ("the two sides differ at 7", "the two sides differ at 7"),
    ("two semigroups where one", "2 semigroups"),
    (
        "ambiguous: one part",
        "partition 322^1 for one part, or partition 3, 2, 2",
    ),
];

#[test]
fn every_reference_input() {
    for row in [json_lines("inputs.jsonl"), json_lines("pasted.jsonl")].concat() {
        let input = row["input"].as_str().unwrap();
        let bare = row["as"]
            .as_str()
            .map(|name| Notation::named(name).unwrap());
        let outcome = bare
            .map_or(Reader::new(), |bare| Reader::new().bare(bare))
            .read(input);
        if let Some(cause) = row["error"].as_str() {
            let (_, words) = CAUSES
                .iter()
                .find(|(known, _)| cause.starts_with(known))
                .unwrap();
            let error = outcome.unwrap_err();
            assert!(error.cause.contains(words), "{input}: {error}");
            if cause.contains("offer both") {
                let [one, other] = [0, 1].map(|i| opened(&error.suggestions[i]));
                assert_ne!(one, other);
            }
            continue;
        }
        let reading = outcome.unwrap_or_else(|error| panic!("{input}: {error}"));
        assert_eq!(
            json!(reading.semigroup.generators()),
            row["generators"],
            "{input}"
        );
        assert_eq!(json!(reading.selection), row["selection"], "{input}");
        for other in &reading.other_readings {
            assert_eq!(semigroup(&other.text).generators(), other.generators);
        }
        let mut offered = reading
            .other_readings
            .iter()
            .map(|other| json!(other.generators));
        assert!(
            row["also"].is_null() || offered.any(|other| other == row["also"]),
            "{input}"
        );
        assert!(bare.is_none() || reading.other_readings.is_empty());
    }
}

/// S and T ∖ S.
fn opened(text: &str) -> String {
    let reading = parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    format!("{} {}", reading.semigroup, reading.selection)
}

#[test]
fn spellings_of_one_thing_agree() {
    for (text, plain) in [
        ("5,9..13", "5,9,10,11,12,13"),
        ("[5,9..13]", "5,9,13"),
        ("5,9,...,13", "5,9-13"),
        ("5,9,...,17", "5,9,13,17"),
        ("{0, 4, 6, ..., 10, 12, ->}", "4,6,13,15"),
        ("{0,3,5,6,…,∞}", "3,5,7"),
        ("{0,5,8} ∪ (9, ∞)", "{0,5,8,10->}"),
        (
            r"\{0,5\} \cup \{x \in \mathbb{N} \mid x \geq 8\}",
            "{0,5,8->}",
        ),
        ("⟨4,6⟩ ∪ [13,∞)", "4,6,13,15"),
        ("⟨4,6⟩ ∪ {9, 13→}", "4,6,9"),
        ("⟨4,6⟩₁₃", "4,6,13,15"),
        ("<3,5>_100", "3,5"),
        ("⟨3,5⟩ ∪ {7}", "3,5,7"),
        (r"<3,5> \ {3}", "5,6,8,9"),
        ("N - {1,2,4}", "3,5,7"),
        ("N ∖ ∅", "1"),
        ("N12", "13-25"),
        ("[ [ 0 ], [ 5 .. 7 ], \n  [ 10, \"->\" ] ]", "{0,5,6,7,10→}"),
        ("```gap\nNumericalSemigroup(3,5);\n```", "3,5"),
        (r"\mathbb{N}", "1"),
        (r"\{0,3\} \cup \{5,6,7,\dots\}", "3,5,7"),
        ("{0} ∪ [5..9] ∪ {12→}", "{0,5-9,12→}"),
        ("N_{12} = {0,13→}", "13-25"),
        ("N = <3,5>", "3,5"),
        ("<3,5> = S", "3,5"),
        ("<3,5,7> = {0,3,5}", "3,5,7"),
        ("S = <3,5>, F = 7, g = 4.", "3,5"),
        ("S = <3,5>\nGaps(S) = {1,2,4,7}\nPF(S) = {7}", "3,5"),
        ("T* = {0,2,4,5,7→}", "{0,2,4,5,7→}"),
        ("Example 2: 3, 5 and 7", "3,5,7"),
        ("Gaps:\n1, 2, 4", "3,5,7"),
        ("3, 5,\n7", "3,5,7"),
        ("[ 0, 2, 4, 6 ]", "2,7"),
        ("Ap(S, 5) = {0, 6, 12, 3, 9}", "3,5"),
        ("Kunz coordinates: (2, 1)", "3,5,7"),
        ("FG(S) = {4, 7}", "3,5"),
        (r#"NumericalSemigroup("apery",[0,7,5])"#, "3,5,7"),
        (r#"NumericalSemigroup("propmodular",3,7,2)"#, "3,4,5"),
        ("NumericalSemigroupBySubAdditiveFunction([7,5,0])", "3,5,7"),
        (
            "<Modular numerical semigroup satisfying 7x mod 21 <= x >",
            "3,7",
        ),
        (
            "<Proportionally modular numerical semigroup satisfying 3x mod 7 <= 2x >",
            "3,4,5",
        ),
        (r"\{x \in \mathbb{N} : 3x \bmod 7 \le 2x\}", "3,4,5"),
        (
            "NumericalSemigroup(Concatenation([10],[101..109]))",
            "10,101-109",
        ),
        ("[10] + list(range(101, 110))", "10,101-109"),
        ("Range[5,9]", "5-9"),
        ("Range[5,11,2]", "5,7,9,11"),
        ("[10, *range(101, 110)]", "10,101-109"),
        ("np.array([ 3  5\n  7])", "3,5,7"),
        ("Numerical semigroup generated by [3, 5, 7]", "3,5,7"),
        ("Partition([22])", "partition 22^1"),
        ("In [1]: S.gaps()\nOut[1]: [1, 2, 4]", "3,5,7"),
        (">>> NumericalSemigroup([3,\n... 7])", "3,7"),
        (
            "gap> s := NumericalSemigroup(101,103,\n> 107);;\ngap> Generators(s);\n[ 101, 103, 107 ]",
            "101,103,107",
        ),
        (
            "gap> LoadPackage(\"numericalsgps\");\nLoading NumericalSgps 1.4.0\ntrue\ngap> SmallElements(s);\n[ 0, 5, 7 ]\ngap> ",
            "5,7-9,11",
        ),
        (
            "gap> s := RandomNumericalSemigroup(3,9);\n<Numerical semigroup with 2 generators>\ngap> Gaps(s);\n[ 1, 2, 4, 7 ]\ngap> IsSymmetric(s);\ntrue",
            "3,5",
        ),
        ("gap> Gaps(NumericalSemigroup(3,5));\n[ 1, 2, 4, 7 ]", "3,5"),
        ("http://localhost/a/?g=5,7-9,11&amp;i=3.", "{0,3,5,7→}"),
        (
            "% Open in Antiatom: #g=5,7-9,11&i=3\n\\begin{tikzpicture}",
            "{0,3,5,7→}",
        ),
        ("Core([4,2], 3)", "partition 4,2"),
        ("(5,3,2) ⊢ 10", "partition 5,3,2"),
        ("N({1}, 7) = {0,6,8→}", "{0,6,8→}"),
        ("⟨5, ⟦7,9⟧⟩", "5,7,8,9"),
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
        assert_eq!(opened(text), opened(plain), "{text}");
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
        ("apery = [0,7,8,9,12]", "7 and 12 share"),
        ("apery = [0,4,11]", "4 + 4 = 8"),
        ("Ap(S,6) = {0,8,9,11,17}", "modulo 6"),
        ("kunz 4,1", "k2 + k2 + 1 ≥ k1"),
        ("fundamental gaps 5", "2 + 3 = 5"),
        (
            "NumericalSemigroupWithGivenElementsAndFrobenius([3,5],8)",
            "not the Frobenius number",
        ),
        ("1 201, 1 302", "thousands"),
        ("1,201 1,302", "thousands"),
        ("3,5,7\t3", "columns"),
        ("3,5,7;4,7", "columns"),
        ("5,7,9\n5,9,11", "2 semigroups"),
        ("S = <3,5>, T = <4,7>", "2 semigroups"),
        ("[3, [5, 7]]", "one semigroup at a time"),
        ("[3,7)", "does not match"),
        ("{0} ∪ [3,5] ∪ [9,∞)", "interval"),
        ("[3,5]_7", "subscript"),
        ("2*[3,5]", "not a number"),
        ("NumericalSemigroup([5,7]+[9,10]);", "adds lists in GAP"),
        ("s := NumericalSemigroup([5,7]+[9,10])", "adds lists in GAP"),
        (
            "LoadPackage(\"numericalsgps\");\ns := NumericalSemigroup([5,7]+[9,10]);",
            "adds lists in GAP",
        ),
        ("7,9:12", "colon"),
        (",0,1,2\n0,5,7,9\n1,6,7,8", "data frame"),
        ("0,1,2\n5,7,9", "data frame"),
        ("Frobenius numbers:\n7,13", "cannot determine"),
        ("2⟨3,5⟩", "one semigroup at a time"),
        ("S(7,21)", "“S”"),
        ("Betti(S) = [10,12,14]", "Betti"),
        ("SpecialGaps(S) = [7,8]", "special gaps"),
        ("weights = [3,5]", "“weights”"),
        ("Foo(S) = [0,5]", "“Foo(S)”"),
        ("I = {13, 38}", "“I”"),
        ("T∖S = {13, 38}", "ambiguous"),
        ("F = 13", "Frobenius number cannot determine"),
        ("S = <3,5>, F = 8", "cannot be 8"),
        (
            "NumericalSemigroupByInterval(2,3)",
            "“NumericalSemigroupByInterval”",
        ),
        (
            "<Numerical semigroup with 3 generators>",
            "MinimalGenerators",
        ),
        ("Core([2,1], 3)", "not a 3-core"),
        ("(5,3,2) ⊢ 11", "add up to 10"),
        ("N({1,3}, 6)", "more than twice"),
        ("N(3, 7)", "a set and a number"),
        ("⟦7,10,12⟧", "two ends"),
        ("⟨[9,13]⟩_30", "interval"),
        ("x5, 7y = {0,5→}", "not a number"),
        ("3.00, 5", "not a whole number"),
        (
            "gap> s := NumericalSemigroup(3,5);;\ngap> Gaps(s);\n[ 1, 2, 4 ]",
            "differ at 7",
        ),
        ("gap> PseudoFrobenius(s);\n[ 7, 8 ]", "pseudo-Frobenius"),
        ("{0, 25, 29, (77 more), 156→}", "shortened"),
        ("(3,2,1^4)", "partition"),
        ("#g=5-9&i=4", "not in the void"),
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
    let hooks = parse("hooks {1,1,1,2,3,3,4,4,5,7,8,10}").unwrap();
    assert_eq!(hooks.semigroup, semigroup("gaps 1,2,3,4,5,7,8,10"));
    assert!(
        hooks
            .to_string()
            .contains("Dropped the repeats of 1, 3, 4:")
    );
    assert_eq!(parse("hooks {1,2,4}").unwrap().remarks, [""; 0]);
    assert_eq!(parse("⟨3, x, 5⟩").unwrap_err().place, Some(4..5));
}

#[test]
fn other_plausible_readings_are_offered() {
    for (text, others) in [
        ("5,9..13", &["⟨5, 9, 13⟩"][..]),
        ("⟨5,9,…,13⟩", &["⟨5, 9, 13⟩"]),
        ("7,9..15", &["⟨7, 9, 10, …, 15⟩"]),
        (
            "{0, 4, 6, ..., 10, 12, ->}",
            &["{0, 4, 6, 7, 8, 9, 10, 12→}"],
        ),
        ("[0,11,17,8,9]", &["Apéry 0, 11, 17, 8, 9"]),
        ("(5, 4, 2)", &["partition 5, 4, 2"]),
        ("10,101..109", &[]),
        ("[603,608..653]", &[]),
        ("603,608,…,653", &[]),
        ("5,9-13", &[]),
        ("⟨5, 4, 1⟩", &[]),
        ("20,9,6", &[]),
    ] {
        let offered = parse(text).unwrap().other_readings;
        assert_eq!(
            Vec::from_iter(offered.iter().map(|other| &other.text)),
            others,
            "{text}"
        );
    }
    assert_eq!(
        parse("(3,2,1^2)").unwrap_err().suggestions,
        ["partition 3, 2, 1, 1"]
    );
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| format!("{}3,5{}", "[".repeat(depth), "]".repeat(depth));
    assert_eq!(opened(&nested(MAX_DEPTH)), opened("3,5"));
    for text in [
        nested(MAX_DEPTH + 1),
        nested(500_000),
        "list(".repeat(300_000),
        "gaps,".repeat(300_000) + "1",
    ] {
        assert!(parse(&text).unwrap_err().cause.contains("nested more than"));
    }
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
