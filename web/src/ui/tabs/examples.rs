//! Every semigroup that the paper names.

use crate::ui::math::math;
use yew::prelude::*;

/// (name, link, what it shows).
type Example = (&'static str, &'static str, &'static str);

const GROUPS: [(&str, &[Example]); 4] = [
    (
        "Void posets and self-dual ideals",
        &[
            (
                "{0, 4, 8, 10→}",
                "g=4,10,11,13",
                "Two chains that conjugation swaps.",
            ),
            (
                "⟨6, 25, 29⟩",
                "g=6,25,29",
                "A diamond, which conjugation turns upside down.",
            ),
            (
                "⟨19, 21, 24⟩",
                "g=19,21,24",
                "Type 2: one top, one bottom, and only two associated sets.",
            ),
            (
                "{0, 5→}",
                "g=5-9",
                "An antichain with six associated sets, four of them self-dual.",
            ),
            (
                "⟨8, 12, 13, 23, 30⟩",
                "g=8,12,13,23,30",
                "P-minimal, although it has the triangle (17, 5, 5).",
            ),
        ],
    ),
    (
        "Table 1: tests of Algorithm 5.1",
        &[
            (
                "⟨271, 309, 352, 422⟩",
                "g=271,309,352,422",
                "A large void, and still only two associated sets.",
            ),
            (
                "⟨871, 909, 952, 1022⟩",
                "g=871,909,952,1022",
                "The same with 1132 elements in the void.",
            ),
            (
                "⟨603, 608, …, 653⟩",
                "g=603,608,613,618,623,628,633,638,643,648,653",
                "Eleven generators, but type 2.",
            ),
            (
                "⟨49, 342, 349, 350⟩",
                "g=49,342,349,350",
                "Type 13, where the recursive form of the algorithm wins.",
            ),
            (
                "⟨10, 101, …, 109⟩",
                "g=10,101-109",
                "Eight chains, and 126,905 associated sets.",
            ),
        ],
    ),
    (
        "Theorem 6.5: the four cases of type 3",
        &[
            (
                "⟨10, 19, 21, 36, 47⟩",
                "g=10,19,21,36,47",
                "Case 1: GPF(S) has two components, so P(S) = 4.",
            ),
            (
                "⟨8, 9, 15, 21, 28⟩",
                "g=8,9,15,21,28",
                "Case 2: connected and triangle-free, so P(S) = 2.",
            ),
            (
                "⟨8, 13, 22, 27⟩",
                "g=8,13,22,27",
                "Case 3: one more set, equal to its own T*, so P(S) = 3.",
            ),
            (
                "⟨25, 29, 32, 45⟩",
                "g=25,29,32,45",
                "Case 4: two more sets, each the dual of the other, so P(S) = 4.",
            ),
        ],
    ),
    (
        "Type 4 and beyond",
        &[
            (
                "⟨5, 31, 32, 33, 34⟩",
                "g=5,31-34",
                "Proposition 7.1 with n = 6: type 4 and P(S) = 16.",
            ),
            (
                "{0, 7, 9, 11, 14→}",
                "g=7,9,11,15,17,19",
                "Proposition 8.1 with n = 3: type 4 and P(S) = 2.",
            ),
            (
                "⟨15, 34, 38, …, 176⟩",
                "g=15,34,38,57,61,80,84,103,107,126,130,149,153,172,176",
                "Maximal embedding dimension with triangles, where Theorem 8.2 does not apply.",
            ),
        ],
    ),
];

#[component]
pub fn Examples() -> Html {
    let example = |&(name, link, shows): &Example| html! { <li><a href={format!("#{link}&tab=examples")}>{name}</a><span>{math(shows)}</span></li> };
    let group = |(title, examples): (&str, &[Example])| html! { <><h3>{title}</h3><ul class="examples">{Html::from_iter(examples.iter().map(example))}</ul></> };
    GROUPS.map(group).into_iter().collect()
}
