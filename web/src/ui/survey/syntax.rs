//! A reminder of how families and filters are written.

use crate::ui::widgets::Menu;
use yew::prelude::*;

/// A topic, and its examples parted by `|`.
pub type Help = (&'static str, &'static str);

const FILTERS: [Help; 6] = [
    (
        "Numbers",
        "count|F|genus|multiplicity|e|type|void_size|kappa|triangles",
    ),
    (
        "Yes or no",
        "p_minimal|symmetric|pseudo_symmetric|almost_symmetric|triangle_free|MED|lambda_minimal",
    ),
    ("Arithmetic", "2g - F|2^kappa|F mod 5|floor(F/2)|gcd(F, e)"),
    ("Comparison", "type = 3|count != 2|2 < e <= 5|generator = 7"),
    ("Parity", "count is odd|F is even"),
    ("Logic", "not (symmetric or type = 2) and e > 3"),
];

/// `first` are the topics that only this view has.
pub fn syntax(first: &[Help]) -> Html {
    html! {
        <Menu summary="Syntax">
            <dl class="syntax">
                for (topic, examples) in first.iter().chain(&FILTERS) {
                    <dt>{*topic}</dt>
                    <dd>
                        for example in examples.split('|') {
                            <code>{example}</code>
                        }
                    </dd>
                }
            </dl>
        </Menu>
    }
}
