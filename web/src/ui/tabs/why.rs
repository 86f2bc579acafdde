//! Each result of the paper that applies to S, and the classes that S is in.

use crate::ui::app::{App, Counted};
use crate::ui::math::{about, math};
use crate::ui::widgets::judged;
use antiatom::{BigUint, Claim, Classes, Prediction, Semigroup};
use yew::prelude::*;

/// A smaller share is written with a power of ten.
const MIN_PLAIN_EXPONENT: i64 = -3;

#[component]
pub fn Why(Counted { app, count }: &Counted) -> Html {
    let found = use_memo(app.subject.clone(), |subject| {
        (subject.s.classes(), subject.s.predictions())
    });
    let (classes, predictions) = &*found;
    let count = count.as_deref();
    html! {
        <>
            <div class="classes aside">
                for (holds, name) in memberships(app, classes, count) {
                    {judged(holds, math(name))}
                }
            </div>
            <ul class="predictions" data-testid="predictions">
                {for predictions.iter().map(|prediction| row(prediction, count))}
            </ul>
            if let Some(count) = count.filter(|_| app.s().frobenius() > 0) {
                <p class="hint">{math(share(app.s(), count))}</p>
            }
        </>
    }
}

fn memberships(app: &App, classes: &Classes, count: Option<&BigUint>) -> Vec<(bool, &'static str)> {
    let mut all = vec![
        (classes.symmetric, "[symmetric]"),
        (classes.pseudo_symmetric, "[pseudo-symmetric]"),
        (classes.almost_symmetric, "[almost symmetric]"),
        (classes.triangle_free, "[triangle-free]"),
        (
            classes.max_embedding_dimension,
            "[maximal embedding dimension]",
        ),
    ];
    let minimal = Claim::Power(app.subject.gpf.kappa());
    all.extend(count.map(|count| (minimal.holds_for(count), "[$P$-minimal|P-minimal]")));
    all
}

fn row(prediction: &Prediction, count: Option<&BigUint>) -> Html {
    let title = match prediction.case {
        Some(case) => format!("{}, case {case}", prediction.result),
        None => prediction.result.into(),
    };
    let claim = math(match prediction.claim {
        Claim::Even => "$P(S)$ is even".into(),
        claim => format!("${claim}$"),
    });
    html! {
        <li>
            <div class="claim">
                <h3>{title}</h3>
                if let Some(count) = count {
                    {judged(prediction.claim.holds_for(count), claim)}
                } else {
                    <span>{claim}</span>
                }
            </div>
            <p>{math(&prediction.marked_reason)}</p>
        </li>
    }
}

fn share(s: &Semigroup, count: &BigUint) -> String {
    let (digits, exponent) = s.share(count);
    let share = if exponent >= MIN_PLAIN_EXPONENT {
        let decimals = (4 - exponent) as usize;
        format!("{:.decimals$}", digits * 10f64.powi(exponent as i32))
    } else {
        format!("{digits:.4} × 10^{{−{}}}", -exponent)
    };
    let (relation, number) = about(&count.to_string());
    format!(
        "Each is checked against the count, $P(S) {relation} {number}$. Its [share] is $P(S)/2^{{F−1}} ≈ {share}$."
    )
}
