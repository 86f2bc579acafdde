//! The numbers from 0 to F + 1, with the sets that each is in.

use crate::state::Action;
use crate::ui::widgets::{Jump, button_if, setting};
use crate::ui::{Props, math::math};
use yew::prelude::*;

/// The most numbers shown at once.
const WINDOW: u32 = 240;

#[component]
pub fn Line(Props { app }: &Props) -> Html {
    let (s, selection) = (app.s(), &app.selection);
    let end = (s.frobenius() + 1) as u32;
    let chosen = use_state(|| (app.subject.clone(), app.drawing.around, None));
    let around = |x: u32| x.saturating_sub(WINDOW / 2);
    let own = chosen
        .2
        .filter(|_| chosen.0 == app.subject && chosen.1 == app.drawing.around);
    let last_start = (end + 1).saturating_sub(WINDOW);
    let start = own
        .or(app.drawing.around.map(around))
        .unwrap_or(0)
        .min(last_start);
    let sets = use_memo(selection.clone(), |selection| {
        let t = s.with(&selection.set);
        (t.dual(), t)
    });
    let (dual, t) = &*sets;

    let cell = |n: u32| {
        let atoms = selection.atoms.as_ref().map(|atoms| &atoms.monoid);
        let members = [
            (Some(t), "T", "T"),
            (Some(dual), "*", "T*"),
            (atoms, "A", "A(T)"),
        ];
        let members = members.map(|(set, letter, name)| {
            set.is_some_and(|set| set.contains(n.into()))
                .then_some((letter, name))
        });
        let letters: String = members
            .iter()
            .map(|member| member.map_or("\u{a0}", |member| member.0))
            .collect();
        let (class, kind) = match (s.contains(n.into()), s.void().elements().contains(n)) {
            (true, _) => ("element", "in S"),
            (_, true) => ("void", "in the void"),
            _ => ("gap", "a gap outside the void"),
        };
        let name = members
            .iter()
            .flatten()
            .fold(format!("{n}, {kind}"), |name, member| {
                format!("{name}, in {}", member.1)
            });
        let content = html! { <>{n}<small aria-hidden="true">{letters}</small></> };
        if class != "void" {
            return html! { <span {class} role="img" aria-label={name} data-n={n.to_string()}>{content}</span> };
        }
        let sender = app.clone();
        let onclick = move |event: MouseEvent| {
            sender.send(Action::Toggle {
                x: n,
                alone: event.shift_key(),
            })
        };
        html! { <button type="button" {class} aria-label={name} data-n={n.to_string()} aria-pressed={selection.set.contains(n).to_string()} {onclick}>{content}</button> }
    };
    let at = |start| (app.subject.clone(), app.drawing.around, Some(start));
    let (turn, here) = (chosen.setter(), at(0));
    let go = move |digits: String| match digits.parse().ok().filter(|&n| n <= end) {
        Some(n) => {
            turn.set((here.0.clone(), here.1, Some(around(n))));
            None
        }
        None => Some(format!("The line ends at {end}.")),
    };
    let key = |class: &'static str, text: &str| html! { <span><i class={classes!("swatch", class)} /><span>{math(text)}</span></span> };
    html! {
        <>
            <div class="legend">{key("element", "S")}{key("selected", "I")}{key("void", "rest of the void")}{key("gap", "other gaps")}</div>
            <p class="hint">{math("Under a number, T, * and the letter A say that it is in T, T* and A(T). Numbers of the void can be clicked.")}</p>
            <div class="line" data-testid="line" style={format!("--digits:{}", end.to_string().len())}>{Html::from_iter((start..=end.min(start + WINDOW - 1)).map(cell))}</div>
            if last_start > 0 {
                <div class="pager">
                    {button_if(start > 0, "‹ Earlier", setting(&chosen, at(start.saturating_sub(WINDOW))))}
                    <Jump label="Go to number" {go} />
                    {button_if(start < last_start, "Later ›", setting(&chosen, at(start + WINDOW)))}
                </div>
            }
        </>
    }
}
