//! The state as a link, and back. Every link that a release has written must keep opening.

use super::challenge::Progress;
use super::input::reader;
use super::plots::Choices;
use super::scope::Scope;
use super::table::Sort;
use super::{Look, Notice, Panel, Shared, Shown, State, Tab, View, text_of};
use antiatom::notation::{Link, abridged, link};
use antiatom::{NumberSet, Semigroup};

/// What a link without `g` opens.
const FIRST_SEMIGROUP: &str = "25,29,32,45";

/// The keys that mean something even with no semigroup and no view beside them.
const LONE_KEYS: [&str; 13] = [
    "i",
    "x",
    "tab",
    "set",
    "mode",
    "guide",
    "wide",
    "height",
    "edges",
    "at",
    "as",
    "challenge",
    "embed",
];

/// A warning about a link quotes at most this many characters of a value, or numbers of a list.
const QUOTED: usize = 12;

/// A link that is being read, and the warnings about its invalid parts.
struct Fields {
    link: Link,
    remarks: Vec<String>,
}

impl Fields {
    fn new(link: Link) -> Self {
        let remarks = Vec::new();
        Self { link, remarks }
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.link.get(key)
    }

    /// Parses a key's value with `meaning`, and adds a warning if that fails.
    fn known<T>(&mut self, key: &str, meaning: impl Fn(&str) -> Option<T>) -> Option<T> {
        let value = self.link.get(key).filter(|value| !value.is_empty())?;
        let known = meaning(value);
        if known.is_none() {
            self.remarks.push(not_understood(key, value));
        }
        known
    }

    /// The first tab and the first panel among the values of `tab`.
    fn tab_and_panel(&mut self) -> (Tab, Option<Panel>) {
        let (mut tab, mut panel) = (None, None);
        for value in self.link.all("tab").filter(|value| !value.is_empty()) {
            let named_tab = Tab::ALL.into_iter().find(|tab| tab.key() == value);
            let named_panel = Panel::ALL.into_iter().find(|panel| panel.key() == value);
            if named_tab.is_none() && named_panel.is_none() {
                self.remarks.push(not_understood("tab", value));
            }
            (tab, panel) = (tab.or(named_tab), panel.or(named_panel));
        }
        (tab.unwrap_or_default(), panel)
    }

    /// Whether a switch has the value that turns it on.
    fn is(&mut self, key: &str, on: &str) -> bool {
        let meaning = |value: &str| (value == on || value == "0").then_some(value == on);
        self.known(key, meaning) == Some(true)
    }

    fn selection(&mut self, s: &Semigroup) -> Option<NumberSet> {
        let (set, remark) = match self.link.selection(s)? {
            Ok((set, dropped)) if dropped.is_empty() => return Some(set),
            Ok((set, dropped)) => {
                let list = abridged(dropped, QUOTED);
                (
                    set,
                    format!("Dropped from the link, as not in the void: {list}."),
                )
            }
            Err(error) => (
                NumberSet::new(),
                format!("The link’s selection was dropped: {error}."),
            ),
        };
        self.remarks.push(remark);
        Some(set)
    }
}

fn not_understood(key: &str, value: &str) -> String {
    format!("The link’s “{key}={value:.QUOTED$}” was not understood.")
}

/// Whether the fragment would open the default page only because nothing in it is understood.
fn is_garbled(address: &str, link: &Link) -> bool {
    let fragment = address.find('#').map_or("", |start| &address[start..]);
    let names_its_subject = link.get("g").or(link.get("view")).is_some();
    let own = Link::new(fragment);
    !names_its_subject && own.keys().any(|key| !LONE_KEYS.contains(&key))
}

pub fn is_embedded(address: &str) -> bool {
    Link::new(address).get("embed") == Some("1")
}

fn add_key(keys: &mut String, wanted: bool, key: &str, value: &str) {
    if wanted {
        *keys += &format!("&{key}=");
        keys.extend(form_urlencoded::byte_serialize(value.as_bytes()));
    }
}

impl State {
    /// The fragment, from its `#` on. Keys at their default are left out.
    pub fn link(&self) -> String {
        self.explorer_link() + &self.view_keys()
    }

    /// The link of the whole page that this embedded one is part of.
    pub fn link_to_whole(&self) -> String {
        let mut whole = self.clone();
        whole.embed = false;
        whole.link()
    }

    /// The link to hand to a class. A challenge starts from S, whatever the teacher has open.
    pub fn link_for_class(&self, embed: bool, is_challenge: bool) -> String {
        let mut shared = self.clone();
        (shared.embed, shared.panel) = (embed, None);
        if !is_challenge {
            return shared.link();
        }
        shared.challenge = Some(Progress::start());
        (shared.tab, shared.shown, shared.scope, shared.look) = Default::default();
        (shared.guide, shared.wide) = (false, false);
        link(self.s(), &NumberSet::new()) + &shared.explorer_keys()
    }

    fn explorer_link(&self) -> String {
        link(self.s(), &self.selection.set) + &self.explorer_keys()
    }

    /// The keys of the explorer's settings, each with its `&`.
    fn explorer_keys(&self) -> String {
        let mut keys = self.drawing.link_keys() + &self.scope.link_keys();
        let mut add = |wanted, key, value| add_key(&mut keys, wanted, key, value);
        add(self.look != Look::default(), "as", self.look.key());
        add(self.free, "mode", "free");
        add(self.guide, "guide", "1");
        add(self.tab != Tab::default(), "tab", self.tab.key());
        add(self.shown != Shown::default(), "set", self.shown.key());
        add(
            self.panel.is_some(),
            "tab",
            self.panel.map_or("", Panel::key),
        );
        add(self.wide, "wide", "1");
        add(self.challenge.is_some(), "challenge", "1");
        add(self.embed, "embed", "1");
        keys
    }

    /// The keys of the table, if it is open.
    fn view_keys(&self) -> String {
        let mut keys = String::new();
        if self.view == View::Table {
            let fields = self.question.fields().into_iter().chain(self.sort.field());
            for (key, value) in fields.chain(self.plots.fields()) {
                add_key(&mut keys, true, key, &value);
            }
        }
        keys
    }

    /// Opens one of the page's own links, and keeps the settings that it does not name. They are
    /// appended to the link, where the first value of a repeated key wins.
    pub(super) fn follow(&mut self, fragment: &str) {
        let kept = if Link::new(fragment).get("g").is_some() {
            // These name elements of the void, so they mean nothing for another semigroup.
            self.drawing.around = None;
            self.scope = self.scope.unpinned();
            self.explorer_keys()
        } else {
            self.explorer_link().replacen('#', "&", 1)
        };
        self.open(&format!("{fragment}{kept}"));
    }

    pub(super) fn open(&mut self, address: &str) {
        let link = Link::new(address);
        if is_garbled(address, &link) {
            let remark = "This link cannot be understood, as it names no semigroup. One that does ends like #g=6,9,20.";
            self.notice = Notice::DamagedLink(remark.into());
            self.text = text_of(self.s());
            self.view = View::Explorer;
            return;
        }
        let mut fields = Fields::new(link);
        self.open_semigroup(&mut fields);
        self.open_fields(fields);
    }

    /// Opens all of a link but its semigroup and selection.
    pub(super) fn open_settings(&mut self, address: &str) {
        self.open_fields(Fields::new(Link::new(address)));
    }

    fn open_fields(&mut self, mut fields: Fields) {
        self.is_picking = false;
        self.pointed = None;
        self.open_explorer(&mut fields);
        let view = fields.known("view", |view| match view {
            "explorer" => Some(View::Explorer),
            "census" | "table" => Some(View::Table),
            _ => None,
        });
        self.view = view.unwrap_or_default();
        if self.view == View::Table {
            self.open_table(&mut fields);
        }
        if !fields.remarks.is_empty() {
            self.notice = Notice::DamagedLink(fields.remarks.join(" "));
        }
    }

    fn open_semigroup(&mut self, fields: &mut Fields) {
        let linked = fields.link.semigroup(reader());
        match linked.unwrap_or_else(|| reader().read(FIRST_SEMIGROUP)) {
            Ok(reading) => {
                self.notice = if reading.other_readings.is_empty() {
                    Notice::None
                } else {
                    Notice::Read((&reading).into())
                };
                let set = fields.selection(&reading.semigroup);
                self.text = text_of(&reading.semigroup);
                self.show(reading.semigroup, &set.unwrap_or(reading.selection));
            }
            Err(error) => {
                // The text goes to the input box, where the user can correct it.
                self.text = Shared::new(fields.get("g").unwrap_or_default().into());
                let remark = format!("The link’s semigroup cannot be read: {error}.");
                fields.remarks.push(remark);
            }
        }
    }

    fn open_explorer(&mut self, fields: &mut Fields) {
        let (scope, dropped) = Scope::of_link(self.s(), |key| fields.get(key));
        self.scope = scope;
        fields.remarks.extend(dropped);
        self.free = fields.is("mode", "free");
        self.guide = fields.is("guide", "1");
        self.wide = fields.is("wide", "1");
        self.embed = fields.is("embed", "1");
        let progress = self.challenge.take().unwrap_or_else(Progress::start);
        self.challenge = fields.is("challenge", "1").then_some(progress);
        (self.tab, self.panel) = fields.tab_and_panel();
        let named = |key: &str| Shown::ALL.into_iter().find(|shown| shown.key() == key);
        self.shown = fields.known("set", named).unwrap_or_default();
        let named = |key: &str| Look::ALL.into_iter().find(|look| look.key() == key);
        self.look = fields.known("as", named).unwrap_or_default();
        self.drawing.by_value = fields.is("height", "value");
        self.drawing.colour_edges = fields.is("edges", "generator");
        let void = self.s().void().elements();
        self.drawing.around = fields.known("at", |x| x.parse().ok().filter(|&x| void.contains(x)));
    }

    fn open_table(&mut self, fields: &mut Fields) {
        let lambda = fields.is("lambda", "1");
        // As on the command line, each parameter may have a `for` of its own.
        let ranges = fields.link.all("for").collect::<Vec<_>>().join(", ");
        self.question = Shared::new(self.question.read(|key| fields.get(key), &ranges, lambda));
        self.sort = Sort::read(fields.get("sort").unwrap_or_default());
        self.plots = Choices::read(|key| fields.get(key));
    }
}
