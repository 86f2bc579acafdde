//! A reminder of how families, filters and columns are written.

use crate::ui::widgets::Menu;
use antiatom::census::Column;
use yew::prelude::*;

/// A topic, and its examples parted by `|`.
const TOPICS: [(&str, &str); 8] = [
    (
        "Family",
        "<n, n+1, 2n-1>|<a..a+k>|{0, 5, ..., 5n->}|gaps 1..n, n+2|kunz n, n, n+1|<n, n+1>_{4n}|N_n",
    ),
    ("For", "n=5..40|n=1,3,...,21|a=3..9, k=1..a-1"),
    (
        "Of groups",
        "rows|sum(count)|min(F)|max(count)|mean(type)|argmin(F)|argmax(count)",
    ),
    (
        "Columns",
        "all|generators|count - 2^kappa|diff(F)|ratio(count)",
    ),
    ("Arithmetic", "2g - F|2^kappa|F mod 5|floor(F/2)|gcd(F, e)"),
    ("Comparison", "type = 3|count != 2|2 < e <= 5|generator = 7"),
    ("Parity", "count is odd|F is even"),
    ("Logic", "not (symmetric or type = 2) and e > 3"),
];

pub fn syntax() -> Html {
    let names = |are_flags| {
        let columns = Column::ALL
            .iter()
            .filter(|column| column.is_flag() == are_flags);
        columns.map(|column| column.name()).collect::<Vec<_>>()
    };
    let topics = TOPICS.map(|(topic, examples)| (topic, examples.split('|').collect()));
    html! {
        <Menu summary="Syntax">
            <dl class="syntax" tabindex="0">
                for (topic, examples) in topics.into_iter().chain([("Numbers", names(false)), ("Yes or no", names(true))]) {
                    <dt>{topic}</dt>
                    <dd>
                        for example in examples {
                            <code>{example}</code>
                        }
                    </dd>
                }
            </dl>
        </Menu>
    }
}
