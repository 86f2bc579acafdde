//! Properties of the parser: what is written reads back, and no text breaks it.

use crate::common::*;
use antiatom::notation::{Reader, abridged, link, parse, parse_numbers, runs};
use antiatom::{NumericalSet, Semigroup};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

fn semigroups() -> impl Strategy<Value = Semigroup> {
    // The interval gives long runs among the generators, the elements and the gaps.
    (vec(2..40u64, 1..7), 2..60u64)
        .prop_map(|(few, n)| Semigroup::from_generators(few.into_iter().chain(n..2 * n)).unwrap())
}

fn sets() -> impl Strategy<Value = NumericalSet> {
    vec((1..50u64, 1..9u64), 0..6).prop_map(|runs| {
        let gaps = runs
            .into_iter()
            .flat_map(|(from, length)| from..from + length);
        NumericalSet::from_gaps(gaps).unwrap()
    })
}

fn joined<T: ToString>(numbers: impl IntoIterator<Item = T>, separator: &str) -> String {
    Vec::from_iter(numbers.into_iter().map(|n| n.to_string())).join(separator)
}

fn small_elements(t: &NumericalSet) -> Vec<i64> {
    (0..=t.frobenius() + 1).filter(|&n| t.contains(n)).collect()
}

/// GAP's `Display` of a numerical set.
fn as_gap_displays(t: &NumericalSet) -> String {
    let elements = small_elements(t);
    let runs = elements.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, _, _, .., last] => format!("{first},...,{last}"),
        short => joined(short, ","),
    });
    format!("{{{},->}}", joined(runs, ","))
}

/// GAP's way with a string that is longer than a line.
fn wrapped(text: &str, width: usize) -> String {
    let lines = text.as_bytes().chunks(width);
    joined(lines.map(|line| str::from_utf8(line).unwrap()), "\\\n")
}

fn set_of(text: &str) -> Result<NumericalSet, String> {
    let reading = parse(text).map_err(|error| format!("{text}: {error}"))?;
    Ok(reading.semigroup.with(&reading.selection))
}

fn forms_of_a_semigroup(s: &Semigroup) -> Vec<String> {
    let (m, c) = (i64::from(s.multiplicity()), s.frobenius() + 1);
    let least = |class: i64| {
        (class..)
            .step_by(m as usize)
            .find(|&n| s.contains(n))
            .unwrap()
    };
    let apery: Vec<i64> = (0..m).map(least).collect();
    let gaps = s.gaps().iter().map(i64::from);
    let fundamental = gaps.filter(|&x| s.contains(2 * x) && s.contains(3 * x));
    let below = joined(s.generators().iter().filter(|&&g| i64::from(g) < c), ",");
    vec![
        s.to_string(),
        runs(s.generators().iter().copied()),
        format!("{s} = {}", s.as_set()),
        format!("NumericalSemigroup( [ {} ] )", joined(s.generators(), ", ")),
        format!("AperyList(S) = [ {} ]", joined(&apery, ", ")),
        format!("Ap(S, {m}) = {}", s.apery_set()),
        format!(
            "KunzCoordinates(S) = [ {} ]",
            joined(apery[1..].iter().map(|w| w / m), ", ")
        ),
        format!("FundamentalGaps(S) = [ {} ]", joined(fundamental, ", ")),
        format!("hooks {}", s.gaps()),
        format!("<{below}>_{c}"),
        format!("<{below}> ∪ [{c}, ∞)"),
    ]
}

fn forms_of_a_set(t: &NumericalSet, width: usize) -> Vec<String> {
    let reading = parse(&t.to_string()).unwrap();
    let elements = joined(small_elements(t), ", ");
    let parts = abridged(t.partition().parts().iter().copied(), usize::MAX);
    vec![
        t.to_string(),
        as_gap_displays(t),
        wrapped(&as_gap_displays(t), width),
        wrapped(
            &format!("NumericalSetBySmallElements([ {elements} ])"),
            width,
        ),
        format!(
            "gap> SmallElements(t);\n[ {} ]",
            elements.replace("0, ", "0, \n  ")
        ),
        format!("ℕ ∖ {}", t.gaps()),
        format!("Partition([{parts}])"),
        format!("{} ∪ {}", reading.semigroup, reading.selection),
        link(&reading.semigroup, &reading.selection),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_form_of_a_semigroup_reads_back(s in semigroups()) {
        for text in forms_of_a_semigroup(&s) {
            prop_assert_eq!(set_of(&text), Ok(s.as_set().clone()), "{}", text);
        }
    }

    #[test]
    fn each_form_of_a_set_reads_back(t in sets(), width in 3..80usize) {
        for text in forms_of_a_set(&t, width) {
            prop_assert_eq!(set_of(&text), Ok(t.clone()), "{}", text);
        }
        let gaps = parse_numbers(&runs(t.gaps().iter())).unwrap();
        prop_assert_eq!(NumericalSet::from_gaps(gaps), Ok(t));
    }

    #[test]
    fn shortened_or_bare_is_never_misread(s in semigroups(), t in sets(), most in 1..12usize) {
        let bare = |t| format!("[ {} ]", joined(small_elements(t), ", "));
        for (text, meant) in [
            (format!("{s:.most$}"), s.as_set()),
            (format!("{t:.most$}"), &t),
            (bare(s.as_set()), s.as_set()),
            (bare(&t), &t),
        ] {
            prop_assert!(set_of(&text).ok().is_none_or(|set| set == *meant), "{}", text);
        }
    }

    #[test]
    fn modular_semigroups_are_their_solutions(a in 1..60i64, b in 1..200i64, c in 1..6i64) {
        let s = semigroup(&format!("ProportionallyModularNumericalSemigroup({a},{b},{c})"));
        prop_assert!((0..2 * b).all(|x| s.contains(x) == (a * x % b <= c * x)));
    }

    #[test]
    fn kunz_coordinates_are_read_if_the_inequalities_hold(k in vec(0..4u64, 1..6)) {
        let m = k.len() + 1;
        let at = |i: usize| k[i % m - 1];
        let holds = |i, j| i + j == m || at(i) + at(j) + u64::from(i + j > m) >= at(i + j);
        let all_hold = (1..m).all(|i| (1..m).all(|j| holds(i, j)));
        prop_assert_eq!(parse(&format!("kunz {}", joined(&k, ","))).is_ok(), all_hold);
    }
}

const PIECES: &str = "0|1|2|3|7|10|101|000|4294967296|18446744073709551615|99999999999999999999|\
    ,|,|, | |;|:|..|...|…|-|->|→|^|²|₃|{|}|[|]|(|)|<|>|⟨|\\|\\\n|\\ldots|\\to|\\mathbb{|$|_|=|:=|\
    \"|\t|gaps|hooks|partition|kunz|apery|FG|modular|generators|N|N_|S|F|x|mod|≤|range|List|\
    NumericalSemigroup|gap> |.|/|+|*|é|９|\u{feff}|\n|\n|∪|∖|∞|∅|#|#g=|%3D|&i=|{\"gens\":";

fn noise() -> impl Strategy<Value = String> {
    vec(select(Vec::from_iter(PIECES.split('|'))), 1..14).prop_map(|pieces| pieces.concat())
}

/// A good text with a little noise in it, which gets further into the parser than noise alone.
fn damaged() -> impl Strategy<Value = String> {
    let rows = json_lines("pasted.jsonl");
    let texts = Vec::from_iter(
        rows.iter()
            .map(|row| row["input"].as_str().unwrap().to_owned()),
    );
    let piece = select(Vec::from_iter(PIECES.split('|')));
    (select(texts), 0..60usize, 0..3usize, piece).prop_map(|(text, at, lost, piece)| {
        let (before, after) = (text.chars().take(at), text.chars().skip(at + lost));
        before.chain(piece.chars()).chain(after).collect()
    })
}

proptest! {
    #![proptest_config(seeded(60_000))]

    #[test]
    fn no_text_breaks_the_parser(text in prop_oneof![noise(), damaged()]) {
        let reader = Reader::new().max_work(1 << 16);
        match reader.read(&text) {
            Ok(reading) => {
                for other in reading.other_readings {
                    prop_assert_eq!(semigroup(&other.text).generators().to_vec(), other.generators);
                }
            }
            Err(error) => {
                prop_assert_eq!(error.to_string().lines().count(), 1);
                prop_assert!(error.place.is_none_or(|place| place.end <= text.chars().count()));
            }
        }
        for entry in reader.entries(&text).unwrap_or_default() {
            let place = entry.read().err().and_then(|error| error.place);
            prop_assert!(place.is_none_or(|place| place.end <= entry.text().chars().count()));
        }
    }
}
