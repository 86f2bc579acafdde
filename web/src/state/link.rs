//! The state as a link, and back. Every link that a release has written must keep opening.

use super::census::{Question, Sort};
use super::input::reader;
use super::plots::Choices;
use super::scope::Scope;
use super::table::Family;
use super::{Notice, Panel, Shared, State, Tab, View, text_of};
use antiatom::census::Column;
use antiatom::notation::{Link, abridged, link};
use antiatom::{NumberSet, Semigroup};

/// What a link without `g` opens.
const FIRST_SEMIGROUP: &str = "25,29,32,45";

/// The keys that mean something even with no semigroup and no view beside them.
const LONE_KEYS: [&str; 9] = [
    "i", "x", "tab", "mode", "guide", "wide", "height", "edges", "at",
];

/// So many characters of a value, or numbers of a list, are quoted in a remark.
const QUOTED: usize = 12;

/// A link that is being read, and what of it could not be kept.
struct Fields {
    link: Link,
    remarks: Vec<String>,
}

impl Fields {
    fn get(&self, key: &str) -> Option<&str> {
        self.link.get(key)
    }

    /// What `meaning` makes of a key's value. One that it does not know is remarked on.
    fn known<T>(&mut self, key: &str, meaning: impl Fn(&str) -> Option<T>) -> Option<T> {
        let value = self.link.get(key).filter(|value| !value.is_empty())?;
        let known = meaning(value);
        if known.is_none() {
            let remark = format!("The link’s “{key}={value:.QUOTED$}” was not understood.");
            self.remarks.push(remark);
        }
        known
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

/// Whether the fragment would open the default page only because nothing in it is understood.
fn is_garbled(address: &str, link: &Link) -> bool {
    let fragment = address.find('#').map_or("", |start| &address[start..]);
    let names_its_subject = link.get("g").or(link.get("view")).is_some();
    let own = Link::new(fragment);
    !names_its_subject && own.keys().any(|key| !LONE_KEYS.contains(&key))
}

impl State {
    /// The fragment, from its `#` on. Keys at their default are left out.
    pub fn link(&self) -> String {
        let mut fragment = link(self.s(), &self.selection.set) + &self.drawing.link_keys();
        fragment += &self.scope.link_keys();
        let mut add = |wanted: bool, key: &str, value: &str| {
            if wanted {
                fragment += &format!(
                    "&{key}={}",
                    form_urlencoded::byte_serialize(value.as_bytes()).collect::<String>()
                );
            }
        };
        add(self.free, "mode", "free");
        add(self.guide, "guide", "1");
        let open = self.panel.map_or(self.tab.key(), Panel::key);
        add(open != Tab::default().key(), "tab", open);
        add(self.wide, "wide", "1");
        if self.view == View::Census {
            let Sort { column, descending } = self.sort;
            add(true, "view", "census");
            add(true, self.question.key(), &self.question.value.to_string());
            add(
                !self.question.filter.is_empty(),
                "filter",
                &self.question.filter,
            );
            add(self.question.lambda, "lambda", "1");
            let sort = format!(
                "{}{}",
                if descending { "-" } else { "" },
                column.map_or("sweep", Column::name)
            );
            add(self.sort != Sort::default(), "sort", &sort);
            for (key, value) in self.census_plots.fields() {
                add(true, key, &value);
            }
        }
        if self.view == View::Table {
            add(true, "view", "table");
            for (key, value) in [self.family.fields(), self.table_plots.fields()].concat() {
                add(true, key, &value);
            }
        }
        fragment
    }

    pub(super) fn open(&mut self, address: &str) {
        let link = Link::new(address);
        self.is_picking = false;
        if is_garbled(address, &link) {
            let remark = "This link cannot be understood, as it names no semigroup. One that does ends like #g=6,9,20.";
            self.notice = Notice::DamagedLink(remark.into());
            self.text = text_of(self.s());
            self.view = View::Explorer;
            return;
        }
        let remarks = Vec::new();
        let mut fields = Fields { link, remarks };
        self.open_semigroup(&mut fields);
        self.open_explorer(&mut fields);
        let view = fields.known("view", |view| match view {
            "explorer" => Some(View::Explorer),
            "census" => Some(View::Census),
            "table" => Some(View::Table),
            _ => None,
        });
        self.view = view.unwrap_or_default();
        match self.view {
            View::Census => self.open_census(&mut fields),
            View::Table => self.open_table(&fields),
            View::Explorer => {}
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
                // The text goes to the input, where it can be mended.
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
        let names_panel = |panel: &Panel| fields.get("tab") == Some(panel.key());
        self.panel = Panel::ALL.into_iter().find(names_panel);
        // A link to a panel leaves the tab as it is.
        if self.panel.is_none() {
            let named = |key: &str| Tab::ALL.into_iter().find(|tab| tab.key() == key);
            self.tab = fields.known("tab", named).unwrap_or_default();
        }
        self.drawing.by_value = fields.is("height", "value");
        self.drawing.colour_edges = fields.is("edges", "generator");
        let void = self.s().void().elements();
        self.drawing.around = fields.known("at", |x| x.parse().ok().filter(|&x| void.contains(x)));
    }

    fn open_table(&mut self, fields: &Fields) {
        // As on the command line, each parameter may have a `for` of its own.
        let ranges: Vec<_> = fields.link.all("for").collect();
        self.family = Family::read(|key| fields.get(key), &ranges.join(", "));
        self.table_plots = Choices::read(|key| fields.get(key));
    }

    fn open_census(&mut self, fields: &mut Fields) {
        self.census_plots = Choices::read(|key| fields.get(key));
        let sort = fields.get("sort").unwrap_or_default();
        let column = Column::ALL
            .iter()
            .copied()
            .find(|column| column.name() == sort.trim_start_matches('-'));
        self.sort = Sort {
            column,
            descending: sort.starts_with('-'),
        };
        let value = fields
            .get("genus")
            .or(fields.get("frobenius"))
            .map(|value| value.parse().ok());
        self.question = Question {
            by_genus: fields.get("genus").is_some(),
            value: value.flatten().unwrap_or(Question::default().value),
            filter: fields.get("filter").unwrap_or_default().into(),
            lambda: fields.is("lambda", "1"),
        };
        if value == Some(None) {
            let (key, used) = (self.question.key(), self.question.value);
            let remark = format!("The link’s {key} is no whole number, so {used} is used.");
            fields.remarks.push(remark);
        }
    }
}
