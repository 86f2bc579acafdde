//! From ⟨5, 6, 7, 8, 9⟩ to its six sets, for a reader who is new to the subject.

use crate::ui::keys;
use crate::ui::math::math;
use crate::ui::widgets::button;
use yew::prelude::*;

struct Step {
    heading: &'static str,
    text: &'static str,
    /// The words of each link, and the state that it opens.
    links: &'static [(&'static str, &'static str)],
}

const LESSON: [Step; 9] = [
    Step {
        heading: "A semigroup",
        text: "Take $5, 6, 7, 8$ and $9$, and form all their sums, with $0$ as the empty sum. You get $S = {0, 5→}$: zero, \
            and everything from $5$ on. Such a set is a numerical semigroup. It misses $1, 2, 3$ and $4$, its gaps, and the largest gap is $F = 4$.",
        links: &[("Open $S$", "g=5-9")],
    },
    Step {
        heading: "The question",
        text: "Now put some gaps back, to get a set $T$. A number $x$ is an atom of $T$ if adding $x$ to any element of $T$ stays inside $T$. \
            The atoms form a semigroup, $A(T)$. We ask which $T$ have exactly $S$ as their atoms, and call those associated to $S$.",
        links: &[],
    },
    Step {
        heading: "Where to look",
        text: "Only a gap $x$ for which $F − x$ is a gap too can be put back. These gaps are the void: here $1, 2$ and $3$, \
            the boxes in the diagram. Your selection is called $I$, and $T = S ∪ I$.",
        links: &[],
    },
    Step {
        heading: "A set that fails",
        text: "With $3$ selected, $T = {0, 3, 5→}$, and adding $3$ never leads out of $T$. So $3$ has become an atom, and $T$ is not associated. \
            Every number that you select needs a witness: an element of $T$ that it sends to a gap.",
        links: &[("Select $3$", "g=5-9&i=3")],
    },
    Step {
        heading: "Pairs that add up to $F$",
        text: "$4$ is always a gap, so $x$ and $4 − x$ are witnesses for each other. So take both of $1$ and $3$ or neither, and $2$ or not: \
            four sets, called [self-dual]. The small graph $GPF(S)$ joins the numbers that go together, and each choice of its frames is one such set. This is Theorem 3.6.",
        links: &[
            ("$∅$", "g=5-9"),
            ("${2}$", "g=5-9&i=2"),
            ("${1, 3}$", "g=5-9&i=1,3"),
            ("${1, 2, 3}$", "g=5-9&i=1,2,3"),
        ],
    },
    Step {
        heading: "Other witnesses",
        text: "In ${1}$ the number $1$ is its own witness, as $1 + 1 = 2$ is a gap. In ${1, 2}$ its witness is $2$, as $1 + 2 = 3$ is a gap. \
            The arrow leads from the witness to that gap. With the rest up to $F$, as in $1 + 2 + 1 = 4$, the three numbers are called a [triangle], and Theorem 3.9 says that no other kind is needed. \
            The last subset, ${2, 3}$, leaves $3$ without one. So there are six sets: $P(S) = 6$.",
        links: &[
            ("${1}$", "g=5-9&i=1"),
            ("${1, 2}$", "g=5-9&i=1,2"),
            ("${2, 3}$", "g=5-9&i=2,3"),
        ],
    },
    Step {
        heading: "Larger semigroups",
        text: "Usually the void has lines in it. A line from $x$ up to $y$ means that $y − x$ is in $S$, so a set that holds $x$ must hold $y$. \
            A click therefore selects everything above too, and $I$ stays an order ideal. The guide shows which clicks succeed.",
        links: &[
            ("$⟨6, 25, 29⟩$", "g=6,25,29"),
            ("Break the ideal", "g=6,25,29&x=23"),
            ("Use the guide", "g=25,29,32,45&guide=1"),
        ],
    },
    Step {
        heading: "Many at once",
        text: "To look for a pattern, write a semigroup with a letter in it, and the table counts along that family. \
            To test the pattern, the census tries every semigroup with a given $F$, or with a given number of gaps.",
        links: &[
            ("A table", "view=table&family=%3Cn..2n-1%3E&for=n%3D2..20"),
            ("The census of $F = 12$", "view=census&frobenius=12"),
        ],
    },
    Step {
        heading: "Your turn",
        text: "Take $S = {0, 6→}$, whose void is $1, 2, 3$ and $4$. This time the page hides the answer. Can you find every associated set?",
        links: &[("Take the challenge", "g=6-11&challenge=1")],
    },
];

/// In place of the lesson, whose examples have their answers in them.
const IN_A_CHALLENGE: [(&str, &str); 4] = [
    (
        "The task",
        "Put some [gaps|gap] of $S$ back, to get a set $T$. It is [associated] to $S$ if its [atoms|atom] are exactly the elements of $S$. Find every such $T$.",
    ),
    (
        "Where to look",
        "Only the gaps in the diagram, the [void], can be put back. Click them to change your selection $I$, and $T = S ∪ I$.",
    ),
    (
        "What counts",
        "The verdict explains each click. Every associated set that you reach is collected in the Sets tab, and the page says when you have them all.",
    ),
    (
        "If you are stuck",
        "Try the [dual] of a set that you have. Hint describes a missing set, and pressed again it leads you there.",
    ),
];

const NOTATIONS: [&str; 11] = [
    "6, 9, 20",
    "10, 101..109",
    "\\langle 19,21,24 \\rangle",
    "NumericalSemigroup(3,5)",
    "{0, 4, 8, 10->}",
    "gaps 1, 2, 4, 7",
    "Apéry 0, 7, 5",
    "Kunz 3, 1, 3, 1",
    "<14, 22, 23>_56",
    "hooks 1, 2, 4",
    "partition 5, 4, 1",
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub is_challenge: bool,
}

#[component]
pub fn Help(props: &Props) -> Html {
    let keys = button("Keys", Callback::from(|_| keys::show()));
    if props.is_challenge {
        return html! {
            <>
                <ol class="lesson">
                    for (heading, text) in IN_A_CHALLENGE {
                        {step(&Step { heading, text, links: &[] })}
                    }
                </ol>
                <p>{keys}</p>
            </>
        };
    }
    html! {
        <>
            <ol class="lesson">
                {for LESSON.iter().map(step)}
            </ol>
            <h3>{"What you can type"}</h3>
            <p class="controls">
                for text in NOTATIONS {
                    <code>{text}</code>
                }
            </p>
            <p>{"Paste GAP’s or Sage’s output as it is. Paste or drop a whole file, such as a CSV, to pick from its semigroups."}</p>
            <p class="hint">{"Words with a dotted line explain themselves. The key t goes from one to the next."}</p>
            <p>{keys}</p>
            <p class="hint">
                {"After A. Chen, N. Kaplan, L. Lawson, C. O’Neill and D. Singhal, "}
                <cite>{"Enumerating numerical sets associated to a numerical semigroup"}</cite>
                {", Discrete Applied Mathematics 341 (2023), arXiv:2211.17090. Everything is computed in your browser."}
            </p>
        </>
    }
}

fn step(step: &Step) -> Html {
    html! {
        <li>
            <h3>{math(step.heading)}</h3>
            <p>{math(step.text)}</p>
            <p class="controls">
                for (words, state) in step.links {
                    // In any other tab the poset may show other marks, and on the main stage the tab hides GPF(S).
                    <a href={format!("#{state}&tab=sets&tab=help&wide=0")}>{math(words)}</a>
                }
            </p>
        </li>
    }
}
