//! Each error has a kind, so that no caller needs to read its message.

use antiatom::ErrorKind::*;
use antiatom::census::Table;
use antiatom::notation::{Notation, Reader, decode, parse};

#[test]
fn kinds_of_the_notation() {
    for (text, kind, place) in [
        ("3, x, 5", Syntax, Some(3..4)),
        ("⟨3, 5", Syntax, Some(0..1)),
        ("3.5, 7", Syntax, Some(0..3)),
        ("weights(3, 5)", UnknownName, Some(0..13)),
        ("1,000", Ambiguous, Some(2..5)),
        ("⟨[9,13]⟩", Ambiguous, Some(1..7)),
        ("partition (322)", Ambiguous, None),
        ("[0,5,7]", AmbiguousNotation, None),
        ("weights = [3,5]", AmbiguousNotation, None),
        ("#g=[0,5,7]", Ambiguous, None),
        ("⟨3,5⟩, ⟨4,7⟩", SeveralSemigroups, None),
        ("4, 6", Invalid, None),
        ("#g=4,6", Invalid, None),
        ("⟨3,5⟩ = {0,3,5→}", Invalid, None),
        ("30000, 30001", SizeLimit, None),
        ("#g=30000,30001", SizeLimit, None),
        ("1..9999999", SizeLimit, Some(1..3)),
        ("3, 99999999999999999999", SizeLimit, Some(3..23)),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(
            (error.kind, error.place),
            (kind, place),
            "{text}: {}",
            error.cause
        );
        assert_eq!(error.several, kind == SeveralSemigroups);
        if kind == AmbiguousNotation {
            assert!(Reader::new().bare(Notation::Generators).read(text).is_ok());
        }
    }
    assert_eq!(decode(b"PK\x03\x04").unwrap_err().kind, Unreadable);
}

#[test]
fn kinds_of_a_table() {
    for (family, ranges, kind) in [
        ("<n, n+>", "n=1..9", Syntax),
        ("<n, k>", "n=1..9", UnknownName),
        ("<n, 1/0>", "n=1..9", Invalid),
        ("N_n", "n=9..1", Invalid),
        ("<2, n^n>", "n=1..99", SizeLimit),
        ("N_n", "n=1..2000000", TooManyRows),
    ] {
        let error = Table::new(family, ranges).unwrap_err();
        assert_eq!(error.kind, kind, "{family}: {error}");
    }
}
