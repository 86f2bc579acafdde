//! Ready questions.

use crate::state::table::{Question, Source};

/// The columns that groups get when they are chosen by a click.
pub const GROUP_COLUMNS: &str = "rows, max(count), argmax(count)";

/// (wording, family, ranges).
const FAMILIES: [(&str, &str, &str); 7] = [
    ("$N_n$", "N_n", "n=1..30"),
    ("$N({1}, n)$", "{0, n-1, n+1->}", "n=3..30"),
    ("Proposition 7.1", "{0, 5, ..., 5n->}", "n=1..20"),
    (
        "Proposition 8.1",
        "<2n+1, 2n+3, ..., 4n-1, 4n+2..6n+2>",
        "n=1..20",
    ),
    (
        "Example 8.3",
        "<m, m^2+1, m^2+m+2, ..., 2m^2-2m-2, 2m^2-1>",
        "m=2..20",
    ),
    ("Intervals", "<a..a+k>", "a=3..16, k=1..a-1"),
    (
        "$⟨m, k·m + 1, …, k·m + m − 1⟩$",
        "<m, km+1..km+m-1>",
        "m=3..10, k=1..8",
    ),
];

/// (wording, source, value, filter, group).
const CENSUSES: [(&str, Source, &str, &str, &str); 7] = [
    ("By type", Source::Genus, "1..18", "", "type"),
    (
        "Type $3$, $P(S) = 3$",
        Source::Genus,
        "16",
        "type = 3, count = 3",
        "",
    ),
    (
        "$P(S)$ is odd",
        Source::Genus,
        "14",
        "count is odd and count > 1",
        "",
    ),
    (
        "$P$-minimal with triangles",
        Source::Genus,
        "16",
        "p_minimal, not triangle_free",
        "",
    ),
    (
        "Not $λ$-minimal",
        Source::Genus,
        "15",
        "not lambda_minimal",
        "",
    ),
    (
        "Large type, $P(S) = 2$",
        Source::Frobenius,
        "27",
        "type >= 6, count = 2",
        "",
    ),
    ("$F = 30$", Source::Frobenius, "30", "", ""),
];

/// Those for the source of `present`, each with its wording. The other sources keep their texts.
pub fn presets(present: &Question) -> Vec<(&'static str, Question)> {
    let blank = || Question {
        filter: String::new(),
        group: String::new(),
        columns: String::new(),
        seconds: Question::default().seconds,
        ..present.clone()
    };
    let family = |(wording, family, ranges): (_, &str, &str)| {
        let (family, ranges) = (family.into(), ranges.into());
        (
            wording,
            Question {
                family,
                ranges,
                ..blank()
            },
        )
    };
    let census = |(wording, source, value, filter, group): (_, _, &str, &str, &str)| {
        let question = Question {
            source,
            value: value.into(),
            multiplicity: String::new(),
            filter: filter.into(),
            group: group.into(),
            columns: if group.is_empty() { "" } else { GROUP_COLUMNS }.into(),
            ..blank()
        };
        (wording, question)
    };
    match present.source {
        Source::Family => FAMILIES.map(family).into(),
        Source::Genus | Source::Frobenius => CENSUSES.map(census).into(),
        Source::List => Vec::new(),
    }
}
