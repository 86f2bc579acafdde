//! What every component is given: the state, and the way to change it.

use crate::browser::{history, progress};
use crate::state::{Action, Shared, State, View};
use antiatom::BigUint;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct App {
    state: Shared<State>,
    sender: Sender,
}

impl App {
    pub fn send(&self, action: Action) {
        self.sender.send(action);
    }

    /// A handler that sends this action.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.sender.on(action)
    }

    pub fn sender(&self) -> Sender {
        self.sender.clone()
    }
}

/// Dispatches actions. Unlike [`App`], it does not make a component render when the state changes.
#[derive(Clone, PartialEq)]
pub struct Sender(UseReducerDispatcher<Store>);

impl Sender {
    pub fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        let sender = self.clone();
        Callback::from(move |_| sender.send(action.clone()))
    }

    /// A handler that sends the action for its value.
    pub fn with<T: 'static>(&self, action: fn(T) -> Action) -> Callback<T> {
        let sender = self.clone();
        Callback::from(move |value| sender.send(action(value)))
    }
}

impl std::ops::Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
}

/// For the views that need P(S), which is there only once it is exact.
#[derive(PartialEq, Properties)]
pub struct Counted {
    pub app: App,
    pub count: Option<Shared<BigUint>>,
}

#[derive(PartialEq)]
struct Store(Shared<State>);

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let is_restart = matches!(action, Action::RestartChallenge);
        if matches!(action, Action::LeaveChallenge) {
            progress::forget(&self.0);
        }
        let mut next = State::clone(&self.0).after(action);
        if next.challenge != self.0.challenge {
            if !is_restart {
                progress::recall(&mut next);
            }
            progress::store(&next);
        }
        history::follow(&next);
        Rc::new(Self(Shared::new(next)))
    }
}

/// The page's one state, which starts from the address.
#[hook]
pub fn use_app() -> App {
    let store = use_reducer(|| {
        let mut state = history::first_state();
        progress::recall(&mut state);
        progress::store(&state);
        Store(Shared::new(state))
    });
    App {
        state: store.0.clone(),
        sender: Sender(store.dispatcher()),
    }
}

/// The state for a view that stays mounted while it is hidden. A hidden view keeps getting the same old
/// state, so that clicks in other views do not render it.
#[hook]
pub fn use_app_for(app: &App, view: View) -> App {
    let kept = use_mut_ref(|| app.clone());
    let mut kept = kept.borrow_mut();
    if app.view == view || kept.view == view {
        *kept = app.clone();
    }
    kept.clone()
}
