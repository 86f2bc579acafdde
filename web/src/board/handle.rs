//! A board as a component holds it.

use super::gestures::{Gestures, Slot};
use super::{Board, Opening};
use crate::state::Shared;
use antiatom_diagram::Screen;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

#[derive(Clone, Default)]
pub struct BoardHandle {
    /// For the element that holds the board.
    pub host: NodeRef,
    slot: Slot,
}

impl PartialEq for BoardHandle {
    fn eq(&self, other: &Self) -> bool {
        std::rc::Rc::ptr_eq(&self.slot, &other.slot)
    }
}

impl BoardHandle {
    /// Does nothing while there is no drawing.
    pub fn with(&self, change: impl FnOnce(&mut Board)) {
        if let Some(board) = self.slot.borrow_mut().as_mut() {
            change(board);
        }
    }

    /// Focuses what `find` returns. Focusing fires events, so the board is let go of first.
    pub fn focus(&self, find: impl FnOnce(&mut Board) -> Option<SvgElement>) -> bool {
        let element = self.slot.borrow_mut().as_mut().and_then(find);
        element.is_some_and(|element| element.focus().is_ok())
    }

    fn show(
        &self,
        screen: Option<Shared<Screen>>,
        name: &str,
        opening: Opening,
    ) -> Option<Gestures> {
        let host: Element = self.host.cast()?;
        let old = self.slot.take();
        let Some(screen) = screen else {
            host.set_inner_html("");
            return None;
        };
        let focused = old.as_ref().and_then(Board::focused_element);
        let had_ring = old.as_ref().is_some_and(|old| old.overlay.has_focus_ring);
        let mut board = Board::new(host.clone(), screen, name, opening);
        // A Young diagram is drawn anew on each click, and the reader keeps their place in it.
        if let Some(old) = old.filter(|_| opening == Opening::Corner) {
            board.look(|camera| camera.follow(&old.camera));
        }
        self.slot.replace(Some(board));
        if let Some(x) = focused {
            self.focus(|board| board.start_from(x));
            self.with(|board| board.show_focus_ring(had_ring));
        }
        Gestures::listen(&host, &self.slot)
    }
}

/// Shows `screen` in the element that is given the handle's `host`.
#[hook]
pub fn use_board(
    screen: Option<Shared<Screen>>,
    name: &'static str,
    opening: Opening,
) -> BoardHandle {
    let handle = BoardHandle::clone(&use_memo((), |()| BoardHandle::default()));
    use_effect_with(screen, {
        let handle = handle.clone();
        move |screen| {
            let gestures = handle.show(screen.clone(), name, opening);
            move || drop(gestures)
        }
    });
    handle
}
