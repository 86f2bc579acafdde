//! The terms that explain themselves on hover, focus or tap. `[name]` in a text refers to one.

/// Each term with its definition. A definition may hold formulas, but no other terms.
const TERMS: &[(&str, &str)] = &[
    (
        "semigroup",
        "A numerical semigroup: $0$ and all sums of some generators. It misses only finitely many numbers, its gaps.",
    ),
    (
        "numerical set",
        "A set of natural numbers that holds $0$ and misses only finitely many.",
    ),
    (
        "atom",
        "A number $x$ with $x + T ⊆ T$: adding it never leads out of $T$.",
    ),
    (
        "atom monoid",
        "The numbers that can be added to any element of $T$ without leaving $T$: $A(T) = {x : x + T ⊆ T}$. It is always a numerical semigroup.",
    ),
    (
        "associated",
        "$T$ is associated to $S$ when its atom monoid $A(T)$ is exactly $S$.",
    ),
    ("P(S)", "The number of numerical sets $T$ with $A(T) = S$."),
    (
        "I",
        "Your selection: the elements of the void that are added to $S$, to give $T = S ∪ I$.",
    ),
    (
        "F",
        "The Frobenius number: the largest integer that is not in $S$.",
    ),
    (
        "genus",
        "The number of gaps, the natural numbers that are not in $S$.",
    ),
    (
        "multiplicity",
        "The multiplicity: the least positive element of $S$.",
    ),
    (
        "embedding dimension",
        "The embedding dimension: the number of minimal generators.",
    ),
    ("type", "The number of pseudo-Frobenius numbers."),
    (
        "pseudo-Frobenius",
        "A gap $P$ that lands in $S$ when any positive element of $S$ is added. Apart from $F$, these are the tops of the void poset, drawn square.",
    ),
    (
        "void",
        "The void $M$: the gaps $x$ for which $F − x$ is a gap too. Only these can be in an associated set.",
    ),
    (
        "void poset",
        "The void, with a line up from $x$ to $y$ when $y − x$ is a minimal generator. A half-turn takes $x$ to $F − x$. To fit, rows may be folded: only lines show order.",
    ),
    (
        "order ideal",
        "A subset of the void that holds, with each element, everything above it.",
    ),
    (
        "minimal elements",
        "The elements of an ideal with nothing of it below them. The ideal is these and everything above.",
    ),
    (
        "triangle",
        "A Frobenius triangle $(P, x, y)$ has $P + x + y = F$, with $P$ pseudo-Frobenius and $x$ and $y$ in the void. It is satisfied when $P$ and $x$ are in $I$ and $x + P = F − y$ is not. Then $P$ is no atom.",
    ),
    (
        "witness",
        "An element $x$ of $T$ with $x + P ∉ T$. It shows that $P$ is no atom.",
    ),
    (
        "only by 2P",
        "$P$ has no witness, so it is an atom of $T$. Theorem 3.9 still lets it pass, as $2P$ is a gap of $S$: the fault then shows at a larger number, which fails.",
    ),
    (
        "self-dual",
        "An order ideal that holds $F − x$ with each $x$. Every self-dual ideal gives an associated set, but an associated set need not be self-dual. This is the paper’s word, and does not mean $T = T*$.",
    ),
    (
        "dual",
        "$T* = {x : F − x ∉ T}$. It has the same atom monoid as $T$.",
    ),
    (
        "GPF",
        "The graph on the pseudo-Frobenius numbers other than $F$, with an edge between $P$ and $Q$ when $P + Q − F ∈ S$. Click a component to toggle its self-dual ideal.",
    ),
    (
        "component",
        "A connected part of $GPF(S)$. It is held if $I$ has all its vertices, missed if none, and otherwise split. A self-dual ideal splits none.",
    ),
    ("gap", "A natural number that is not in the set."),
    (
        "kappa",
        "The number of connected components of the graph $GPF(S)$. There are $2^κ$ self-dual ideals.",
    ),
    (
        "Theorem 3.9",
        "From the paper of Chen, Kaplan, Lawson, O’Neill and Singhal: $T = S ∪ I$ is associated to $S$ exactly when $I$ is an order ideal and each pseudo-Frobenius number $P$ in $I$ has $F − P ∈ I$, a satisfied triangle, or $2P ∉ S$.",
    ),
    (
        "Theorem 3.6",
        "From the same paper: the self-dual ideals match the unions of components of $GPF(S)$, and each gives an associated set. So $P(S) ≥ 2^κ$.",
    ),
    (
        "P-minimal",
        "$P(S) = 2^κ$: the self-dual ideals give all the associated sets.",
    ),
    (
        "share",
        "The share of all numerical sets with this Frobenius number that are associated to $S$.",
    ),
    (
        "Apéry set",
        "The least element of $S$ in each residue class modulo the multiplicity.",
    ),
    (
        "special gap",
        "A gap $P$ for which $S ∪ {P}$ is a semigroup: a pseudo-Frobenius number with $2P ∈ S$.",
    ),
    (
        "generator",
        "A minimal generator: a positive element of $S$ that is no sum of two others.",
    ),
    (
        "partition",
        "Each gap of $T$ gives a row, with a cell for each smaller element of $T$. An exponent repeats a part.",
    ),
    (
        "λ-minimal",
        "No set associated to $S$ has a partition with fewer cells than that of $S$ itself.",
    ),
    (
        "hook length",
        "The number of cells to the right of a cell or below it, with the cell itself. The hook lengths of $T$ are the gaps of $A(T)$.",
    ),
    (
        "symmetric",
        "Of $x$ and $F − x$, one is always in $S$. So the void is empty.",
    ),
    ("pseudo-symmetric", "The void is the single number $F/2$."),
    (
        "almost symmetric",
        "No two elements of the void are comparable.",
    ),
    (
        "triangle-free",
        "No pseudo-Frobenius number $P$ has $x$ and $y$ in the void with $P + x + y = F$.",
    ),
    (
        "maximal embedding dimension",
        "There are as many minimal generators as the multiplicity.",
    ),
    (
        "bounds",
        "What the count has proven so far. The exact number lies between them.",
    ),
];

pub fn meaning(name: &str) -> Option<&'static str> {
    let entry = TERMS.iter().find(|(known, _)| *known == name);
    entry.map(|&(_, meaning)| meaning)
}
