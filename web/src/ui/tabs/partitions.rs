//! The Young diagrams of T and T*.

use crate::jobs::draw::Drawing;
use crate::state::Shared;
use crate::ui::Props;
use crate::ui::math::{counted, live_set, math};
use crate::ui::widgets::{judged, setting, switch};
use antiatom::notation::abridged;
use yew::prelude::*;

#[component]
pub fn Partitions(Props { app }: &Props) -> Html {
    let (s, selection) = (app.s(), &app.selection);
    let figures = use_memo(selection.clone(), |selection| {
        let t = s.with(&selection.set);
        [t.dual(), t].map(|set| {
            let drawing = Drawing::from(antiatom_diagram::young(&set));
            let parts = || {
                format!(
                    "({}), {}",
                    abridged(set.partition().parts().iter().copied(), 8),
                    counted(drawing.places.len(), "cell")
                )
            };
            let caption = if drawing.note.is_some() {
                "in outline".into()
            } else {
                parts()
            };
            (Shared::new(drawing), caption)
        })
    });
    let enlarged = use_state(|| false);
    let [dual, own] = &*figures;
    let is_large = own.0.note.is_none() && own.0.size[0].max(own.0.size[1]) > 300.0;
    let hooks = match &selection.atoms {
        None => html! { <p>{"The hook set is too large to compute here."}</p> },
        Some(atoms) if atoms.extra.is_empty() && atoms.lost.is_empty() => judged(
            true,
            math(format!(
                "The hook lengths are exactly the gaps of S: {}.",
                live_set(s.gaps(), 16)
            )),
        ),
        Some(atoms) => {
            let sentences = [
                (
                    &atoms.extra,
                    "These gaps of S are missing from the hook set",
                ),
                (&atoms.lost, "These hook lengths are no gaps of S"),
            ];
            let sentence = |(set, words): &(&antiatom::NumberSet, &str)| {
                judged(false, math(format!("{words}: {}.", live_set(set, 16))))
            };
            sentences
                .iter()
                .filter(|(set, _)| !set.is_empty())
                .map(sentence)
                .collect()
        }
    };
    let figure = |name: &'static str, (drawing, caption): &(Shared<Drawing>, String)| {
        html! {
            <figure>
                <figcaption>{math(format!("{name}: {caption}"))}</figcaption>
                <Young {name} drawing={drawing.clone()} scrolls={is_large && *enlarged} />
            </figure>
        }
    };
    html! {
        <>
            <p class="hint">{math("Each gap of T gives a row, with a cell for each smaller element of T. The hook lengths in the cells are the gaps of A(T), and T* has the transposed diagram.")}</p>
            <div data-testid="hooks">{hooks}</div>
            <div class="young">{figure("T", own)}{figure("T*", dual)}</div>
            <div>
                if is_large { {switch("Enlarge, to read the hook lengths", *enlarged, setting(&enlarged, !*enlarged))} }
                if let Some(note) = &own.0.note { <p class="hint">{note}</p> }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct YoungProps {
    name: &'static str,
    drawing: Shared<Drawing>,
    scrolls: bool,
}

#[component]
fn Young(
    YoungProps {
        name,
        drawing,
        scrolls,
    }: &YoungProps,
) -> Html {
    let host = use_node_ref();
    let (element, scrolls) = (host.clone(), *scrolls);
    use_effect_with((drawing.clone(), scrolls), move |(drawing, scrolls)| {
        let Some(host) = element.cast::<web_sys::Element>() else {
            return;
        };
        // Square, so that a diagram and its transpose shrink alike.
        let side = drawing.size[0].max(drawing.size[1]);
        let [width, height] = if *scrolls { drawing.size } else { [side; 2] };
        let shown = width * if *scrolls { 0.8 } else { 1.0 };
        host.set_inner_html(&format!(
            r#"<svg width="{shown}" viewBox="0 0 {width} {height}" aria-hidden="true">{}</svg>"#,
            drawing.nodes
        ));
    });
    html! { <div ref={host} class={classes!("sheet", scrolls.then_some("scrolls"))} role="img" aria-label={format!("The Young diagram of {name}")} tabindex={scrolls.then_some("0")} /> }
}
