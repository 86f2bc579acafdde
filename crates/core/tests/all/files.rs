//! Files as people have them.

use crate::common::*;
use antiatom::notation::{Entry, Notation, Reader, decode, runs};

/// Each entry as `line: generators`, or as `line: !` if it is refused.
fn listed(reader: Reader, text: &str) -> String {
    let entries = reader
        .entries(text)
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    let lines = entries.iter().map(|entry| match entry.read() {
        Ok(reading) => format!(
            "{}: {}",
            entry.line(),
            runs(reading.semigroup.generators().iter().copied())
        ),
        Err(_) => format!("{}: !", entry.line()),
    });
    Vec::from_iter(lines).join("  ")
}

#[test]
fn every_reference_file_in_every_encoding() {
    let generators = |entry: &Entry| entry.read().unwrap().semigroup.generators().to_vec();
    for row in json_lines("files.jsonl") {
        let text = row["text"].as_str().unwrap();
        let utf16 = |bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
        let old_mac = text.replace("\r\n", "\n").replace('\n', "\r").into_bytes();
        for bytes in [
            text.into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            old_mac,
        ] {
            let text = decode(&bytes).unwrap();
            let found =
                Vec::from_iter(Reader::new().entries(&text).unwrap().iter().map(generators));
            assert_eq!(
                serde_json::json!(found),
                row["semigroups"],
                "{}",
                row["kind"]
            );
        }
    }
    assert_eq!(decode(b"caf\xe9;5\x969\r\n").unwrap(), "café;5–9\n");
    assert!(decode(b"PK\x03\x04").unwrap_err().cause.contains("CSV"));
}

#[test]
fn each_entry_keeps_its_line_and_fails_alone() {
    for (text, expected) in [
        ("3,5,\n6,7,9\n", "1: 3,5  2: 6,7,9"),
        ("3, 5,\n7, 8, 9\n", "1: 3,5,7"),
        ("3, 5,\n7, 8, 9,\n", "1: 3,5  2: 7-9"),
        ("m,n2,n3\n3,5,7\n", "2: 3,5,7"),
        ("m,n1,n2\n3,3,5\n3,5,7\n", "2: 3,5  3: !"),
        ("Multiplicity,n1,n2\n3,3,5\n3,5,7\n", "2: 3,5  3: !"),
        ("g1,g2,M\n3,5,3\n5,7,3\n", "2: 3,5  3: !"),
        ("g1,g2,\n3,5,7\n3,5,\n", "2: !  3: 3,5"),
        ("generators,a1,a2\n\"<3,5,7>\",4,9\n", "2: 3,5,7"),
        ("semigroup,g1,g2\n1,4,9\n", "2: 4,9"),
        ("g1,g2,g3\n,5,7\n3,,7\n3,5,\n", "2: !  3: !  4: 3,5"),
        ("g3,g2,g1\n7,5,3\n,5,3\n7,5,\n", "2: 3,5,7  3: 3,5  4: !"),
        ("[3,5]\t[1,2,4,7]\n(1) (3,5)\n", "1: !  2: !"),
        (
            "{\"gens\":[3,5,NaN]}\n{\"gens\":[3,5],\"a\":\"}NaN\"}",
            "1: !  2: 3,5",
        ),
        ("6\n9\n20\n", "1: 6,9,20"),
        ("<3,5\n4,7\nn/a\n[5,6]\n", "1: !  2: 4,7  3: !  4: 5,6"),
        ("[ 17, 23,\n 34, 41,\n 46, 51,", "1: !"),
        (
            "[[3,5],[4,6],\n [[4,7],[5,6]]]",
            "1: 3,5  1: !  2: 4,7  2: 5,6",
        ),
        ("gaps = [[1,2,4],[1,3]];", "1: 3,5,7  1: 2,5"),
        ("gaps {1,2,4}, {1,3}", "1: 3,5,7  1: 2,5"),
        (
            "Gaps:\n1,2,4\nGenerators:\n3,5\nPseudo-Frobenius numbers:\n3,5",
            "2: 3,5,7  4: 3,5  6: !",
        ),
        ("Semigroups with 3 gaps:\n[1,2,4]\n<3,4>", "2: !  3: 3,4"),
        ("Gaps(S) = {1,2}\nGaps(S) = {1,3}", "1: 3-5  2: 2,5"),
        ("3,5,7;3\n\"3,5\",4\n4;7\n", "1: !  2: !  3: 4,7"),
        (
            "id\tgaps\n1\t1,2,4\n\n2\t\n3\t1,3\n",
            "2: 3,5,7  4: !  5: 2,5",
        ),
        (
            "id,g1,g2,g3,genus\n1,3,5,7,3\n2,3,5,,4\n",
            "2: 3,5,7  3: 3,5",
        ),
        ("name,generators\na,3,5,7\n", "2: 3,5,7"),
        (
            "name,generators,genus\na,<3,5,7>,3\nb,3,5,7,3\n",
            "2: 3,5,7  3: !",
        ),
        (",generators\n0,\"[3, 5]\"\n", "2: 3,5"),
        ("generators\n\"<3,5>\"\n\"4,7\"\n", "2: 3,5  3: 4,7"),
        (
            "gens,count\n\"<3,5>\",1\n# end\ngens,count\n\"<4,7>\",1\n",
            "2: 3,5  5: 4,7",
        ),
        (
            "| name | semigroup |\n|---|---|\n| a | ⟨3, 5⟩ |\n",
            "3: 3,5",
        ),
        (
            "{\"gaps\":[1,3]}\n{\"gaps\":[1\n{\"count\":2}\n{\"gens\":\"<3,5>\"}",
            "1: 2,5  2: !  3: !  4: 3,5",
        ),
        (
            "[\n {\"generators\": [3, 5]},\n {\"generators\": [4,\n7]}\n]",
            "2: 3,5  3: 4,7",
        ),
        (
            "http://localhost/#g=3,5\nhttp://localhost/?g=4,7\n",
            "1: 3,5  2: 4,7",
        ),
        (
            "gap> l := NumericalSemigroupsWithGenus(2);\n\
             [ <Numerical semigroup with 3 generators>,\n  <Numerical semigroup> ]\n\
             gap> List(l, s -> Gaps(s));\n[ [ 1, 2 ], [ 1, 3 ] ]\n",
            "5: 3-5  5: 2,5",
        ),
    ] {
        assert_eq!(listed(Reader::new(), text), expected, "{text}");
    }
    let gaps = Reader::new().bare(Notation::Gaps);
    assert_eq!(listed(gaps, "1,2,4\n<4,7>\n"), "1: 3,5,7  2: 4,7");
}

/// What GAP 4.12 printed, with numericalsgps 1.4.
#[test]
fn a_real_gap_transcript() {
    let genus_4 = |lines: [u32; 7]| {
        let all = ["5-9", "4,6,7,9", "4,5,7", "4-6", "3,5", "3,7,8", "2,9"];
        Vec::from_iter(
            lines
                .iter()
                .zip(all)
                .map(|(line, s)| format!("{line}: {s}")),
        )
        .join("  ")
    };
    let expected = [
        "3: 6,9,20  33: 8,17,23,26,35,38,44,53  38: 3-5".into(),
        genus_4([49, 49, 49, 49, 49, 50, 50]),
        genus_4([52, 52, 52, 52, 52, 52, 53]),
        genus_4([55, 56, 57, 58, 59, 60, 61]),
        "63: 17,23,41".into(),
    ];
    assert_eq!(
        listed(Reader::new(), &reference("transcript.txt")),
        expected.join("  ")
    );
}

#[test]
fn an_ambiguous_file_is_refused_by_its_cause() {
    for (text, cause) in [
        ("id,a,b\n1,3,5\n", "which column"),
        ("x,n2,n3\n3,5,7\n", "may not be all the generators"),
        ("g1,g2,g4\n3,5,7\n", "may not be all the generators"),
        ("g1,genus,g2\n3,4,5\n", "may not be all the generators"),
        ("   0  1\n0  5  7\n1  4  9\n", "row numbers"),
        ("[{\"generators\": [3,5]},\n", "never closed"),
        ("gaps,hooks\n1,1\n", "“gaps” and “hooks”"),
        ("[{\"generators\": [3,\n5]", "JSON"),
    ] {
        let error = Reader::new().entries(text).unwrap_err();
        assert!(error.cause.contains(cause), "{text}: {error}");
    }
}

#[test]
fn one_list_wrapped_over_thousands_of_lines() {
    let s = semigroup("301, 403, 517");
    let elements = (0..=s.frobenius() + 1).filter(|&n| s.contains(n));
    let elements: Vec<String> = elements.map(|n| n.to_string()).collect();
    let lines: Vec<String> = elements.chunks(2).map(|line| line.join(", ")).collect();
    assert!(lines.len() > 2000);
    let text = format!("[ {} ]\n", lines.join(", \n  "));
    assert_eq!(listed(Reader::new(), &text), "1: 301,403,517");
}

#[test]
fn a_reports_link_is_used_only_if_it_agrees() {
    let report = |link: &str, selection: &str| {
        format!(r#"{{"link":"{link}","generators":[6,25,29],"selection":{selection}}}"#)
    };
    for (link, is_used) in [
        ("#g=6,25,29&i=46&height=value", true),
        ("https://example.org/a/#g=6,25,29&x=46,52", true),
        ("#g=6,25,29", false),
        ("#g=6,25,29&i=17", false),
        ("#g=6,25,29&i=46,6", false),
        ("#g=3,5&i=46", false),
        ("nothing", false),
    ] {
        let compact = report(link, "[46,52]");
        let value: serde_json::Value = serde_json::from_str(&compact).unwrap();
        for text in [format!("{value:#}"), compact] {
            let reading = Reader::new().read(&text).unwrap();
            assert_eq!(reading.semigroup.generators(), [6, 25, 29]);
            assert_eq!(Vec::from_iter(reading.selection.iter()), [46, 52]);
            assert_eq!(
                (reading.link.is_some(), reading.remarks.is_empty()),
                (is_used, is_used),
                "{text}"
            );
        }
    }
    assert!(
        Reader::new()
            .read(&report("#g=6,25,29", "[]"))
            .unwrap()
            .link
            .is_some()
    );
    assert!(Reader::new().read(&report("#g=6,25,29", "[6]")).is_err());
}

#[test]
fn doubtful_numbered_columns_are_not_replaced_by_another() {
    for text in [
        "g1,g2,g4,gaps\n5,7,9,1\n",
        "n2,n3,gaps\n5,7,12\n",
        "semigroup,a1,a2\n\"<3,5,7>\",4,9\n",
    ] {
        let error = Reader::new().entries(text).unwrap_err();
        assert_eq!(error.kind, antiatom::ErrorKind::Ambiguous, "{text}");
    }
}
