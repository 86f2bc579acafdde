//! Every semigroup that the paper names.

use crate::ui::math::math;
use yew::prelude::*;

/// (how it is written, its generators in a link, what it shows).
type Example = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const GROUPS: [(&str, &[Example]); 4] = [
    ("Void posets and self-dual ideals", &[
        ("{0, 4, 8, 10→}", "4,10,11,13", "Two chains that conjugation swaps."),
        ("⟨6, 25, 29⟩", "6,25,29", "A diamond, which conjugation turns upside down."),
        ("⟨19, 21, 24⟩", "19,21,24", "Type $2$: one top, one bottom, and only two associated sets."),
        ("{0, 5→}", "5-9", "An antichain with six associated sets, four of them [self-dual]."),
        ("⟨8, 12, 13, 23, 30⟩", "8,12,13,23,30", "[$P$-minimal|P-minimal], although it has the triangle $(17, 5, 5)$."),
    ]),
    ("Table 1: tests of Algorithm 5.1", &[
        ("⟨271, 309, 352, 422⟩", "271,309,352,422", "A large void, and still only two associated sets."),
        ("⟨871, 909, 952, 1022⟩", "871,909,952,1022", "The same with $1132$ elements in the void."),
        ("⟨603, 608, …, 653⟩", "603,608,613,618,623,628,633,638,643,648,653", "Eleven generators, but type $2$."),
        ("⟨49, 342, 349, 350⟩", "49,342,349,350", "Type $13$, where the recursive form of the algorithm wins."),
        ("⟨10, 101, 102, …, 109⟩", "10,101-109", "Eight chains, and $126905$ associated sets."),
    ]),
    ("Theorem 6.5: the four cases of type 3", &[
        ("⟨10, 19, 21, 36, 47⟩", "10,19,21,36,47", "Case 1: $GPF(S)$ has two components, so $P(S) = 4$."),
        ("⟨8, 9, 15, 21, 28⟩", "8,9,15,21,28", "Case 2: connected and triangle-free, so $P(S) = 2$."),
        ("⟨8, 13, 22, 27⟩", "8,13,22,27", "Case 3: one more set, equal to its own [dual], so $P(S) = 3$."),
        ("⟨25, 29, 32, 45⟩", "25,29,32,45", "Case 4: two more sets, each the dual of the other, so $P(S) = 4$."),
    ]),
    ("Type 4 and beyond", &[
        ("⟨5, 31, 32, 33, 34⟩", "5,31-34", "Proposition 7.1 with $n = 6$: type $4$ and $P(S) = 16$."),
        ("{0, 7, 9, 11, 14→}", "7,9,11,15,17,19", "Proposition 8.1 with $n = 3$: type $4$ and $P(S) = 2$."),
        ("⟨15, 34, 38, (11 more), 176⟩", "15,34,38,57,61,80,84,103,107,126,130,149,153,172,176",
            "Maximal embedding dimension with triangles, where Theorem 8.2 does not apply."),
    ]),
];

#[component]
pub fn Examples() -> Html {
    html! {
        for (title, examples) in GROUPS {
            <h3>{title}</h3>
            <ul class="examples">
                for (name, generators, shows) in examples {
                    <li>
                        <a href={format!("#g={generators}&tab=examples")}>{math(format!("${name}$"))}</a>
                        <p class="hint">{math(shows)}</p>
                    </li>
                }
            </ul>
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use antiatom::notation::parse;

    #[test]
    fn each_name_reads_back_as_its_semigroup_or_is_refused() {
        for (name, generators, _) in GROUPS.iter().flat_map(|group| group.1) {
            let linked = parse(generators).unwrap().semigroup;
            match parse(name) {
                Ok(reading) => assert_eq!(reading.semigroup, linked, "{name}"),
                Err(_) => assert_eq!(*name, format!("{linked:.3}")),
            }
        }
    }
}
