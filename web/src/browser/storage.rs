//! Web storage. It may be full or forbidden, as in a sandboxed frame, and then it keeps nothing.

use gloo::utils::window;
use serde::Serialize;

#[derive(Clone, Copy)]
pub enum Storage {
    /// For this tab.
    Session,
    /// For every tab, until the user clears it.
    Local,
}

impl Storage {
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            Self::Session => window().session_storage().ok()?,
            Self::Local => window().local_storage().ok()?,
        }
    }

    pub fn read(self, key: &str) -> Option<String> {
        self.open()?.get_item(key).ok()?
    }

    /// Writes the value as JSON. The old one goes first, so that it is not read in place of one that
    /// did not fit.
    pub fn write(self, key: &str, value: &impl Serialize) {
        if let (Some(storage), Ok(text)) = (self.open(), serde_json::to_string(value)) {
            let _ = storage.remove_item(key);
            let _ = storage.set_item(key, &text);
        }
    }
}
