//! From ⟨5, 6, 7, 8, 9⟩ to its six sets, for a reader who is new to the subject.

use crate::ui::math::math;
use yew::prelude::*;

/// (heading, text). In the text, `[words|keys]` is a link that sets the state.
const STEPS: [(&str, &str); 7] = [
    (
        "A semigroup",
        "Take the numbers 5, 6, 7, 8 and 9, and form all their sums, with 0 as the empty sum. You get S = {0, 5→}: zero, and everything \
         from 5 on. Such a set is a numerical semigroup. It misses 1, 2, 3 and 4, its gaps, and the largest gap is F = 4. [Open S.|]",
    ),
    (
        "The question",
        "Now put some gaps back, to get a set T. A number x is an atom of T if adding x to any element of T stays inside T. The atoms form \
         a semigroup, A(T). We ask which T have exactly S as their atoms, and call those associated to S.",
    ),
    (
        "Where to look",
        "Only a gap x for which F − x is a gap too can be put back. These gaps are the void: here 1, 2 and 3, the boxes in the diagram. \
         Your selection is called I, and T = S ∪ I.",
    ),
    (
        "A set that fails",
        "[Select 3.|&i=3] Then T = {0, 3, 5→}, and adding 3 never leads out of T. So 3 has become an atom, and T is not associated. \
         Every number that you select needs a witness: an element of T that it sends to a gap.",
    ),
    (
        "Pairs that add up to F",
        "4 is always a gap, so x and 4 − x are witnesses for each other. That gives four sets: [∅,|] [{2},|&i=2] [{1, 3}|&i=1,3] and \
         [{1, 2, 3}.|&i=1,2,3] They are the self-dual ones, one for each choice of components of the graph GPF(S), which are drawn in frames. This is Theorem 3.6.",
    ),
    (
        "Other witnesses",
        "In [{1}|&i=1] the number 1 is its own witness, as 1 + 1 = 2 is a gap. In [{1, 2}|&i=1,2] its witness is 2, as 1 + 2 = 3 is a gap. \
         Frobenius triangles record such witnesses, and Theorem 3.9 says that no other kind is needed. The last subset, [{2, 3},|&i=2,3] \
         leaves 3 without one. So there are six sets: P(S) = 6.",
    ),
    (
        "Larger semigroups",
        "Usually the void has lines in it, as for [⟨6, 25, 29⟩.|g=6,25,29] A line from x up to y means that y − x is in S, so a set that \
         holds x must hold y. A click therefore selects everything above too, and I stays an order ideal. [See what happens otherwise.|g=6,25,29&x=23]",
    ),
];

fn with_links(text: &str) -> Html {
    let piece = |piece: &str| match piece
        .split_once(']')
        .and_then(|(link, rest)| Some((link.split_once('|')?, rest)))
    {
        Some(((words, keys), rest)) => {
            let href = format!(
                "#{}{keys}&tab=help",
                if keys.starts_with('g') { "" } else { "g=5-9" }
            );
            let label = words.trim_end_matches([',', '.']);
            html! { <><a {href}>{math(label)}</a>{&words[label.len()..]}{math(rest)}</> }
        }
        None => math(piece),
    };
    text.split('[').map(piece).collect()
}

#[component]
pub fn Help() -> Html {
    let step = |(heading, text): (&str, &str)| html! { <li><h3>{math(heading)}</h3><p>{with_links(text)}</p></li> };
    let notations = [
        "6, 9, 20",
        "10, 101..109",
        "\\langle 19,21,24 \\rangle",
        "NumericalSemigroup(3,5)",
        "{0, 4, 8, 10->}",
        "gaps 1, 2, 4, 7",
        "hooks 1, 2, 4",
        "partition 5, 4, 1",
    ];
    html! {
        <>
            <ol class="help">{Html::from_iter(STEPS.map(step))}</ol>
            <h3>{"What you can type"}</h3>
            <p class="notations">{Html::from_iter(notations.map(|text| html! { <code>{text}</code> }))}</p>
            <p class="hint">{"Words with a dotted line explain themselves. Press ? for the keys."}</p>
        </>
    }
}
