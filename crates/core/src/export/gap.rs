//! GAP code that checks our results independently.

use crate::{NumberSet, Semigroup};
use std::fmt;

/// A GAP script that rebuilds S and T with the package numericalsgps, and stops with an error if it
/// disagrees with this crate. Write it with `Display`.
#[derive(Debug)]
pub struct Gap<'a> {
    /// S.
    pub semigroup: &'a Semigroup,
    /// T ∖ S.
    pub selection: &'a NumberSet,
    /// For the opening comment.
    pub link: &'a str,
}

/// A GAP list with 16 numbers to a line. It is written as it goes, as it may hold millions.
struct List<I>(I);

impl<I: Iterator<Item: fmt::Display> + Clone> fmt::Display for List<I> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("[")?;
        for (i, number) in self.0.clone().enumerate() {
            let separator = match i {
                0 => "",
                _ if i % 16 == 0 => ",\n  ",
                _ => ", ",
            };
            write!(f, "{separator}{number}")?;
        }
        f.write_str("]")
    }
}

impl fmt::Display for Gap<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let s = self.semigroup;
        let selection = self.selection.intersection(&s.void);
        let associated = s
            .verdict(&selection)
            .is_ok_and(|verdict| verdict.associated);
        super::link_comment(f, "#", self.link)?;
        write!(
            f,
            r#"if LoadPackage("numericalsgps") = fail then Error("the package numericalsgps is needed"); fi;
agree := function(name, found, expected)
  if found <> expected then Error(name, ": GAP finds ", found, ", Antiatom ", expected); fi;
  Print(name, ": agrees\n");
end;;

S := NumericalSemigroup({generators});;
F := FrobeniusNumber(S);;
agree("F(S)", F, {frobenius});
agree("PF(S)", Set(PseudoFrobenius(S)), {pseudo_frobenius});

# Entry x + 1 says whether x is in the set. Both S and T = S u I hold everything above F.
inS := BlistList([0 .. F], SmallElements(S));;
agree("void", Filtered([0 .. F], x -> not inS[x + 1] and not inS[F - x + 1]), {void});
I := {selection};;
inT := UnionBlist(inS, BlistList([0 .. F], I));;

# x is in A(T) when x + T is inside T. A(T) is a semigroup, so it holds S if it holds the generators.
# If it held more, the largest of the rest would be a pseudo-Frobenius number of S.
isAtom := x -> x > F or IsSubsetBlist(inT{{[x + 1 .. F + 1]}}, inT{{[1 .. F + 1 - x]}});;
associated := ForAll(MinimalGenerators(S), isAtom) and not ForAny(PseudoFrobenius(S), p -> p > 0 and isAtom(p));;
agree("A(T) = S is {associated}", associated, {associated});
"#,
            generators = List(s.generators().iter()),
            frobenius = s.frobenius(),
            pseudo_frobenius = List(s.pseudo_frobenius().iter()),
            void = List(s.void.iter()),
            selection = List(selection.iter()),
        )
    }
}
