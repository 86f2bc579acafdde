//! The hook through which a component owns a board.

use super::gestures::{Gestures, Slot};
use super::{Board, Opening, Paint, Viewpoint};
use crate::state::{Shared, Subject};
use antiatom_diagram::Screen;
use std::cell::RefCell;
use std::collections::BTreeMap;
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

    /// Focuses what `find` returns. Focusing runs event handlers that borrow the board, so our borrow
    /// ends first.
    pub fn focus(&self, find: impl FnOnce(&mut Board) -> Option<SvgElement>) -> bool {
        let element = self.slot.borrow_mut().as_mut().and_then(find);
        element.is_some_and(|element| element.focus().is_ok())
    }

    /// Replaces the layout, and keeps the zoom and the focus.
    fn lay_out(&self, drawing: &Drawing) -> Option<Gestures> {
        let host: Element = self.host.cast()?;
        let old = self.slot.take();
        let Some(screen) = drawing.screen.clone() else {
            host.set_inner_html("");
            return None;
        };
        let focused = old.as_ref().and_then(Board::focused_element);
        let had_ring = old.as_ref().is_some_and(|old| old.overlay.has_focus_ring);
        let left = VIEWPOINTS.with_borrow_mut(|all| all.remove(drawing.name));
        let earlier = left.filter(|(subject, _)| subject.s == drawing.subject.s);
        let earlier = earlier.as_ref().map(|(_, viewpoint)| viewpoint);
        let board = Board::new(host.clone(), screen, drawing.name, drawing.opening, earlier);
        self.slot.replace(Some(board));
        if let Some(x) = focused {
            self.focus(|board| board.start_from(x));
            self.with(|board| board.show_focus_ring(had_ring));
        }
        Gestures::listen(&host, &self.slot)
    }

    fn remember_view(&self, drawing: Drawing) {
        self.with(|board| {
            let left = (drawing.subject, board.viewpoint());
            VIEWPOINTS.with_borrow_mut(|all| all.insert(drawing.name, left));
        });
    }
}

thread_local! {
    /// The last pan and zoom of each board, by its name. They are kept outside the board, which is
    /// unmounted while another view or tab is open.
    static VIEWPOINTS: RefCell<BTreeMap<&'static str, (Shared<Subject>, Viewpoint)>> = RefCell::default();
}

/// A figure of a semigroup, as it is laid out now.
#[derive(Clone, PartialEq)]
pub struct Drawing {
    /// For assistive technology.
    pub name: &'static str,
    pub subject: Shared<Subject>,
    pub screen: Option<Shared<Screen>>,
    pub opening: Opening,
}

/// Shows the drawing with this paint, in the element that is given the handle's `host`.
#[hook]
pub fn use_board(drawing: Drawing, paint: Paint) -> BoardHandle {
    let handle = BoardHandle::clone(&use_memo((), |()| BoardHandle::default()));
    let shown = use_mut_ref(|| None::<(Drawing, Option<Gestures>)>);
    // One effect does both, so that no layout is ever left unpainted.
    use_effect_with((drawing, paint), {
        let (handle, shown) = (handle.clone(), shown.clone());
        move |(drawing, paint)| {
            if shown
                .borrow()
                .as_ref()
                .is_none_or(|(old, _)| old != drawing)
            {
                if let Some((old, _)) = shown.take() {
                    handle.remember_view(old);
                }
                let gestures = handle.lay_out(drawing);
                shown.replace(Some((drawing.clone(), gestures)));
            }
            handle.with(|board| board.repaint(paint));
        }
    });
    use_effect_with(handle.clone(), move |handle| {
        let handle = handle.clone();
        move || {
            if let Some((old, _)) = shown.take() {
                handle.remember_view(old);
            }
        }
    });
    handle
}
