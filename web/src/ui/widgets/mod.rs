//! Small pieces that several views use.

mod controls;
mod copy;
mod dialog;
mod form;
mod icon;
mod kept;
mod layout;
mod listing;
mod menu;
mod messages;
mod zoom;

pub use controls::{button, button_if, choice, segmented, setting, switch, use_pages};
pub use copy::{CopyButton, by_hand};
pub use dialog::{Modal, dialog_head};
pub use form::{Jump, submitting, use_input, value_of};
pub use icon::{Icon, icon, logo};
pub use kept::{use_kept, use_kept_scroll};
pub use layout::{ScrollingView, digits_across, use_size};
pub use listing::{ListingDialog, listed, more_button, open_button, opener};
pub use menu::Menu;
pub use messages::{Mark, alert, judged, marked, unfinished};
pub use zoom::zoom_buttons;
