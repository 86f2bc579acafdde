//! The classes of S, and each result of the paper that applies to it.

use crate::ui::Counted;
use crate::ui::math::{grouped, math};
use crate::ui::widgets::{judged, term};
use antiatom::Prediction;
use yew::prelude::*;

#[component]
pub fn Why(Counted { app, count }: &Counted) -> Html {
    let found = use_memo(app.subject.clone(), |subject| {
        (subject.s.classes(), subject.s.predictions())
    });
    let (classes, predictions) = &*found;
    let classes = [
        (classes.symmetric, "symmetric", "The void is empty."),
        (
            classes.pseudo_symmetric,
            "pseudo-symmetric",
            "The void is the single number F/2.",
        ),
        (
            classes.almost_symmetric,
            "almost symmetric",
            "No two elements of the void are comparable.",
        ),
        (
            classes.triangle_free,
            "triangle-free",
            "There is no Frobenius triangle.",
        ),
        (
            classes.max_embedding_dimension,
            "maximal embedding dimension",
            "There are as many minimal generators as the multiplicity.",
        ),
    ];
    let class = |(holds, name, meaning)| judged(holds, term(name, meaning));
    let row = |prediction: &Prediction| {
        let case = prediction
            .case
            .map(|case| format!(", case {case}"))
            .unwrap_or_default();
        let computed = match count {
            Some(count) => judged(
                prediction.claim.holds_for(count),
                format!("counted: {}", grouped(&**count)).into(),
            ),
            None => html! { <span class="hint">{"not counted yet"}</span> },
        };
        html! {
            <li>
                <h3>{format!("{}{case}", prediction.result)}</h3>
                <p>{math(&prediction.reason)}</p>
                <div class="claim"><strong>{math(format!("${}$", prediction.claim))}</strong>{computed}</div>
            </li>
        }
    };
    html! {
        <>
            <div class="classes aside">{Html::from_iter(classes.map(class))}</div>
            <ul class="predictions" data-testid="predictions">{Html::from_iter(predictions.iter().map(row))}</ul>
        </>
    }
}
