"""Records sessions from the real GAP, with seeded choices among the functions of numericalsgps, and reads them back.

Usage: gap_sessions.py GAP_ROOT OUTPUT_FOLDER, with `antiatom` on the path. The sessions are kept in that folder.
"""

import json
import random
import re
import subprocess
import sys
from pathlib import Path

SESSIONS = 200
PROMPT = "gap> "

# Each is given the variable s and a number n. Some fail for some n, and the error message is then part of the test.
QUESTIONS = """
    Gaps(s) GapsOfNumericalSemigroup(s) SmallElements(s) Generators(s) MinimalGenerators(s) MinimalGeneratingSystem(s)
    AperyList(s) AperyList(s,n) AperyListOfNumericalSemigroupWRTElement(s,n) KunzCoordinates(s) KunzCoordinates(s,n)
    AperyListOfNumericalSemigroupWRTInteger(s,n) FundamentalGaps(s) FrobeniusNumber(s) Conductor(s) Genus(s) Type(s)
    Multiplicity(s) EmbeddingDimension(s) PseudoFrobenius(s) Display(s) Print(s) Print(s,"\\n") Print(Gaps(s)) s
    SpecialGaps(s) WilfNumber(s) EliahouNumber(s) Holes(s) Weight(s) Length(s) TypeSequence(s) Deserts(s)
    Factorizations(n,s) LengthsOfFactorizationsElementWRTNumericalSemigroup(n,s) DeltaSet(s) BettiElements(s)
    MinimalPresentation(s) CatenaryDegree(s) Elasticity(s) FirstElementsOfNumericalSemigroup(n,s) ElementsUpTo(s,n)
    IsSymmetric(s) IsIrreducible(s) IsArf(s) DecomposeIntoIrreducibles(s) ArfClosure(s) AperyTable(s) s/2 s[n] s{[2..5]}
    DivisorsOfElementInNumericalSemigroup(s,n) NextElementOfNumericalSemigroup(s,n) CanonicalIdeal(s) MaximalIdeal(s)
    MultiplicitySequence(s) HilbertSeriesOfNumericalSemigroup(s,Indeterminate(Rationals)) Genus(s)<n Gaps(s)[1]
    MinimalGenerators(CanonicalIdeal(s)) SmallElements([0,1]+s) Length(Gaps(s)) List(Gaps(s),x->[x,x+1]) NoSuchThing(s)
"""

# These make things that are not semigroups, and then ask what one asks of a semigroup.
DETOURS = [
    ["i := [0,n]+s;", "MinimalGenerators(i);", "SmallElements(i);"],
    ["k := CanonicalIdeal(s);;", "Generators(k);", "Conductor(k);"],
    ["f := Factorizations(n*Multiplicity(s),s);;", "f;"],
    ["a := AffineSemigroup([2,0],[0,2],[1,1]);", "Generators(a);"],
    ["for x in [2,3] do", 'Print([x,n],"\\n");', "od;"],
    ["NumericalSemigroup(4,6);"],
    ["Genus(s); Gaps(s); Holes(s); SmallElements(s);"],
]


def definition(choose: random.Random) -> list[str]:
    a = choose.randint(3, 14)
    generators = [a, a * choose.randint(1, 3) + 1] + [choose.randint(a, 4 * a) for _ in range(choose.randint(0, 3))]
    end = choose.choice([";", ";;"])
    return choose.choice(
        [
            [f"s := NumericalSemigroup({str(generators)[1:-1]}){end}"],
            [f"s:=NumericalSemigroupByGenerators({generators}){end}"],
            [f"s := NumericalSemigroup({a},", f"{generators[1]}){end}"],
            [f"gens := {generators}{end}", f"s := NumericalSemigroup(gens){end}"],
            [f"s := NumericalSemigroup([{a}..{a + choose.randint(1, a)}]){end}"],
            [f"s := NumericalSemigroupByGaps([1..{a}]){end}"],
            [f"s := ModularNumericalSemigroup({a},{choose.randint(2 * a + 1, 5 * a)}){end}"],
            [f"s := NumericalSemigroupByInterval({a + 2}/2,{a + 3}/2){end}", "Gaps(s);"],
        ]
    )


def commands(choose: random.Random) -> list[str]:
    lines = definition(choose)
    for _ in range(choose.randint(1, 8)):
        more = choose.choice(DETOURS) if choose.random() < 0.15 else [choose.choice(QUESTIONS.split()) + ";"]
        n = str(choose.randint(2, 30))
        lines += [re.sub(r"(?<!\\)\bn\b", n, line) for line in more]
    return lines


def record(root: str, folder: Path) -> tuple[str, list[tuple[str, list[int]]]]:
    """The banner, and each session with the generators that GAP gives its semigroup."""
    choose = random.Random(2211)
    log = folder / "gap-sessions.log"
    typed = [f'LogTo("{log}");', 'LoadPackage("numericalsgps");']
    for _ in range(SESSIONS):
        typed += ["# start", *commands(choose), 'Print("\\n", List(MinimalGenerators(s), x -> x), "\\n"); # end']
    # With -T an error returns to the main prompt.
    gap = ["gap", "-T", "-r", "-l", f"{root};"]
    shown = subprocess.run(gap, input="\n".join(typed) + "\n", capture_output=True, encoding="utf-8", check=True)
    loading, *parts = log.read_text(encoding="utf-8").split(f"{PROMPT}# start\n")
    sessions = []
    for part in parts:
        session, _, answer = part.partition(f'{PROMPT}Print("\\n", List(')
        sessions.append((session, json.loads(answer.partition("# end")[2].partition(PROMPT)[0])))
    return shown.stdout.partition(PROMPT)[0] + loading, sessions


def main(root: str, folder: Path) -> None:
    banner, sessions = record(root, folder)
    if len(sessions) != SESSIONS or "Loading" not in banner:
        sys.exit(f"GAP did not run as expected; see {folder}/gap-sessions.log")
    failures = []
    for index, (session, generators) in enumerate(sessions):
        file = folder / f"gap-session-{index}.txt"
        file.write_text(banner + session if index % 2 else session, encoding="utf-8")
        command = ["antiatom", "info", "--json", "--file", file]
        read = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        found = [json.loads(line)["generators"] for line in read.stdout.splitlines()]
        if read.returncode != 0 or found != [generators]:
            failures.append(f"{file} holds {generators}, but was read as {found}. {read.stderr.strip()}")
    if failures:
        sys.exit("\n".join(failures))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
