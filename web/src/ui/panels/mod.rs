//! What the header opens. Examples and Help stand beside the diagrams, as their links change them.

mod classroom;
mod examples;
mod export;
mod families;
mod help;

use super::app::{App, Counted};
use super::widgets::{Modal, dialog_head, use_kept_scroll};
use crate::browser::{by_id, focus::focus};
use crate::state::{Action, Panel};
use yew::prelude::*;

#[component]
pub fn Panels(Counted { app, count }: &Counted) -> Html {
    match app.panel {
        None => Html::default(),
        Some(Panel::Export) => html! {
            <Modal title="Export" class="export" onclose={close(app, Panel::Export)}>
                <export::Exporter app={app.clone()} count={count.clone()} />
                <classroom::Classroom app={app.clone()} count={count.clone()} />
            </Modal>
        },
        Some(panel @ Panel::Examples) => html! {
            <Drawer key="examples" app={app.clone()} {panel}>
                <examples::Examples />
                <families::Families sender={app.sender()} />
            </Drawer>
        },
        Some(panel @ Panel::Help) => html! {
            <Drawer key="help" app={app.clone()} {panel}>
                <help::Help is_challenge={app.challenge.is_some()} />
            </Drawer>
        },
    }
}

/// The focus returns to the header, even if a link opened the panel.
fn close(app: &App, panel: Panel) -> Callback<Event> {
    let sender = app.sender();
    Callback::from(move |_| {
        sender.send(Action::Panel(None));
        by_id(&format!("open-{}", panel.key())).inspect(|button| focus(button));
    })
}

#[derive(PartialEq, Properties)]
struct DrawerProps {
    app: App,
    panel: Panel,
    children: Html,
}

/// A dialog that leaves the rest of the page in use.
#[component]
fn Drawer(props: &DrawerProps) -> Html {
    let body = use_node_ref();
    use_effect_with(body.clone(), |body| {
        body.cast().inspect(focus);
    });
    let onscroll = use_kept_scroll(props.panel.key(), &body);
    let onclose = close(&props.app, props.panel);
    let onkeydown = {
        let onclose = onclose.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                onclose.emit(event.into());
            }
        }
    };
    html! {
        <dialog open=true class="card drawer" aria-label={props.panel.label()} {onclose} {onkeydown}>
            {dialog_head(props.panel.label())}
            <div class="dialog-body" ref={body} tabindex="-1" {onscroll}>
                {props.children.clone()}
            </div>
        </dialog>
    }
}
