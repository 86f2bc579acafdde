//! Sessions in GAP, Sage and Macaulay2, and what other programs print.

use crate::common::*;
use antiatom::notation::{ParseError, Reader, Reading, parse};
use serde_json::{Value, json};

fn all(text: &str) -> Result<Vec<Reading>, ParseError> {
    let entries = Reader::new().entries(text)?;
    entries.iter().map(|entry| entry.read()).collect()
}

/// For each cause that the reference names, words that our message must hold.
const CAUSES: [(&str, &str); 5] = [
    ("a list of only 0s and 1s", "membership vector"),
    (
        "the output is a list of factorization data",
        "“LengthsOfFactorizationsElementWRTNumericalSemigroup”",
    ),
    ("the two sides differ", "the two sides differ"),
    ("ambiguous: an interval", "for the interval"),
    ("columns parted by spaces", "row numbers"),
];

#[test]
fn every_reference_transcript() {
    for row in json_lines("transcripts.jsonl") {
        let text = row["input"].as_str().or(row["file"].as_str()).unwrap();
        let outcome = match row["file"] {
            Value::Null => parse(text).map(|reading| vec![reading]),
            _ => all(text),
        };
        let readings = match (outcome, row["error"].as_str()) {
            (Err(error), Some(cause)) => {
                let known = CAUSES.iter().find(|(known, _)| cause.starts_with(known));
                assert!(error.cause.contains(known.unwrap().1), "{text}: {error}");
                continue;
            }
            (Err(error), None) => {
                assert!(
                    row["may_refuse"] == true && !error.several,
                    "{text}: {error}"
                );
                // No part of a refused file may be counted either.
                let entries = Reader::new().entries(text).unwrap_or_default();
                assert!(
                    entries.iter().all(|entry| entry.read().is_err()) || row["file"].is_null(),
                    "{text}"
                );
                continue;
            }
            (Ok(readings), _) => readings,
        };
        let generators = Vec::from_iter(
            readings
                .iter()
                .map(|reading| reading.semigroup.generators()),
        );
        let is_right = |answer: &Value| match row["file"] {
            Value::Null => {
                answer["generators"] == json!(generators[0])
                    && answer["selection"] == json!(readings[0].selection)
            }
            _ => answer["semigroups"] == json!(generators),
        };
        assert!(
            is_right(&row) || is_right(&row["also_right"]),
            "{text}: {generators:?}"
        );
    }
}

/// The semigroups, then the number of commands skipped. In `session`, ` | ` starts a line.
fn read(session: &str) -> String {
    let readings =
        all(&session.replace(" | ", "\n")).unwrap_or_else(|error| panic!("{session}: {error}"));
    let passed_over = readings[0]
        .remarks
        .first()
        .map_or("0", |remark| remark.split(' ').nth(1).unwrap());
    let semigroups = readings
        .iter()
        .map(|reading| reading.semigroup.to_string().replace(' ', ""));
    format!("{} {passed_over}", String::from_iter(semigroups))
}

const S: &str = "gap> s := NumericalSemigroup(3,5);;";

#[test]
fn other_commands_are_skipped_with_their_output() {
    for (rest, expected) in [
        (
            "gap> SpecialGaps(s); | [ 7 ] | gap> WilfNumber(s); | 0",
            "⟨3,5⟩ 2",
        ),
        (
            "gap> f := Factorizations(15,s);; | gap> f; | [ [ 5, 0 ], [ 0, 3 ] ]",
            "⟨3,5⟩ 1",
        ),
        (
            "gap> t := s/2; | <Modular numerical semigroup satisfying 7x mod 21 <= x >",
            "⟨3,5⟩ 1",
        ),
        ("gap> t := s/2;; | gap> Genus(t); | 2", "⟨3,5⟩ 2"),
        (
            "gap> i := [0,1]+s;; | gap> MinimalGenerators(i); | [ 0, 1 ]",
            "⟨3,5⟩ 2",
        ),
        (
            "gap> k := CanonicalIdeal(s);; j := 2*k;; | gap> SmallElements(j); | [ 0, 3, 5, 6, 8 ]",
            "⟨3,5⟩ 3",
        ),
        ("gap> Holes(s); Gaps(s); | [  ] | [ 1, 2, 4, 7 ]", "⟨3,5⟩ 1"),
        (
            "gap> Gaps(t); | Error, Variable: 't' must have a value | [ 2, 3 ]",
            "⟨3,5⟩ 0",
        ),
        (
            "gap> s := NumericalSemigroup(4,6);; | Error, The gcd is not 1 | brk> Genus(s); | 4",
            "⟨3,5⟩ 1",
        ),
        (
            "gap> for n in [2,3] do | > Print(Gaps(s), n); | > od; | [ 1, 2, 4, 7 ]2[ 1, 2, 4, 7 ]3",
            "⟨3,5⟩ 1",
        ),
        (
            "gap> s = NumericalSemigroup(4,7); | false | gap> Genus(s); | 4",
            "⟨3,5⟩ 1",
        ),
        ("gap> v := [2,3];; | gap> 5 in v; | false", "⟨3,5⟩ 2"),
        (
            "gap> l := [4,7];; k := l;; Add(k, 9);; t := NumericalSemigroup(l);;",
            "⟨3,5⟩ 3",
        ),
        (
            "gap> l := [4,6];; Add(l, 7);; t := NumericalSemigroup(l);;",
            "⟨3,5⟩ 3",
        ),
    ] {
        assert_eq!(read(&format!("{S} | {rest}")), expected, "{rest}");
    }
}

#[test]
fn variables_are_followed() {
    for (rest, expected) in [
        (
            "gap> s := AddSpecialGapOfNumericalSemigroup(7,s);; | gap> Gaps(s); | [ 1, 2, 4 ]",
            "⟨3,5⟩⟨3,5,7⟩ 1",
        ),
        (
            "gap> t := s;; | gap> Gaps(t); Genus(s); | [ 1, 2, 4, 7 ] | 4",
            "⟨3,5⟩ 0",
        ),
        ("gap> Gaps(last); | [ 1, 2, 4, 7 ]", "⟨3,5⟩ 0"),
        (
            "gap> l := [1,3];; t := NumericalSemigroupByGaps(l);;",
            "⟨3,5⟩⟨2,5⟩ 0",
        ),
        (
            "gap> l := [1,3];; t := NumericalSemigroup(\"gaps\", l);;",
            "⟨3,5⟩⟨2,5⟩ 0",
        ),
        (
            "gap> for s in l do n := 1; od; | gap> Gaps(s); | [ 1, 3 ]",
            "⟨3,5⟩⟨2,5⟩ 1",
        ),
        (
            "gap> Print(Gaps(s)); | [ 1, 2, 4, 7 ]gap> t := NumericalSemigroup(2,5);;",
            "⟨3,5⟩⟨2,5⟩ 0",
        ),
        (
            "gap> t := s/2;; | gap> Gaps(t); Generators(t); | [ 1, 2 ] | [ 3 .. 5 ]",
            "⟨3,5⟩⟨3,4,5⟩ 1",
        ),
        (
            "gap> t := s/2;; | gap> Gaps(t); t := t/2;; Gaps(t); | [ 1, 2 ] | [ 1 ]",
            "⟨3,5⟩⟨3,4,5⟩⟨2,3⟩ 2",
        ),
        (
            "gap> Gaps(s); s := s/2;; | [ 1, 2, 4, 7 ] | gap> Gaps(s); | [ 1, 2 ]",
            "⟨3,5⟩⟨3,4,5⟩ 1",
        ),
    ] {
        assert_eq!(read(&format!("{S} | {rest}")), expected, "{rest}");
    }
    for (session, expected) in [
        (
            "s := NumericalSemigroup(3,5);; | gap> Genus(s); | 4",
            "⟨3,5⟩ 0",
        ),
        (
            "s := NumericalSemigroup(3,5);; | Gaps(s); | WilfNumber(s);",
            "⟨3,5⟩ 1",
        ),
        (
            "sage: gens = [3,5] | sage: S = NumericalSemigroup(gens) | sage: S.gens | [3, 5]",
            "⟨3,5⟩ 0",
        ),
        (
            "sage: Partitions(3).list() | [[3], [2, 1], [1, 1, 1]] | sage: Core([4,2,1,1], 3) | [4, 2, 1, 1]",
            "⟨3,5⟩ 1",
        ),
        (
            "In [1]: S = NumericalSemigroup([3,5]) | T = NumericalSemigroup([2,5])",
            "⟨3,5⟩⟨2,5⟩ 0",
        ),
        (
            "i1 : L = {3,5}; | i2 : mu L | o2 = {3, 1} | o2 : List | i3 : weight L | o3 = 4",
            "⟨3,5⟩ 1",
        ),
        ("3, 5 | gap> ", "⟨3,5⟩ 0"),
    ] {
        assert_eq!(read(session), expected, "{session}");
    }
    let again = format!("{S}\n{}", "gap> Genus(s);\n4\n".repeat(40));
    assert_eq!(read(&again), "⟨3,5⟩ 9");
}

#[test]
fn output_that_is_understood_must_agree() {
    for (session, cause) in [
        (
            format!("{S}\ngap> Genus(s); Gaps(s);\n4\n[ 1, 2, 4 ]"),
            "differ at 7",
        ),
        (format!("{S}\ngap> Conductor(s);\n9"), "cannot be 9"),
        (
            format!("{S}\ngap> AperyList(s, 2);\n[ 0, 3, 6 ]"),
            "cannot be 0, 3, 6",
        ),
        ("i1 : gaps {3,5}\n\no1 = {1, 2, 4}".into(), "differ at 7"),
        (
            "sage: p = Partition([2,1])\nsage: p.hooks()\n[2, 1, 1]".into(),
            "differ at 2",
        ),
        ("sage: Partition([2,1])\n[3, 1]".into(), "differ"),
        (
            "gap> l := [7,8];;\ngap> Sum(l);\n15".into(),
            "“Sum” is not understood",
        ),
        (
            "sage: l = [4,7,9]\nsage: p = Partition(sorted(l, reverse=True))".into(),
            "reverse=True))” is not understood",
        ),
        (
            "gap> l := [5,7,8,9];; s := NumericalSemigroupByFundamentalGaps(Set(l));;".into(),
            "(Set(l))” is not understood",
        ),
        (
            "gap> l := [7,9,11];; m := l;; k := 8;; m[1] := k;; s := NumericalSemigroup(l);;"
                .into(),
            "NumericalSemigroup(l)” is not understood",
        ),
        (
            "gap> l := [5,7];; n := 3;; s := NumericalSemigroup(n, l);;".into(),
            "NumericalSemigroup(n, l)” is not understood",
        ),
    ] {
        let error = parse(&session).unwrap_err();
        assert!(error.cause.contains(cause), "{session}: {error}");
    }
}

#[test]
fn only_different_semigroups_count_as_several() {
    let twice = "gap> Genus(NumericalSemigroup(3,5));\n4\ngap> Type(NumericalSemigroup(3,5));\n1";
    assert_eq!(parse(twice).unwrap().semigroup.generators(), [3, 5]);
    let error = parse("3, 5\nwhich is symmetric").unwrap_err();
    assert!(
        !error.several && error.cause.starts_with("on line 2"),
        "{error}"
    );
    assert!(parse("3, 5\nand then\n4, 7").unwrap_err().several);
}
