//! The state as a link, and back. Every link that a release has written must keep opening.

use super::census::{Question, Sort};
use super::plots::Choices;
use super::scope::Scope;
use super::table::Family;
use super::{MAX_WORK, Notice, Panel, Shared, State, Tab, View, text_of};
use antiatom::census::Column;
use antiatom::notation::{abridged, link, parse_numbers, parse_within};
use antiatom::{NumberSet, Semigroup};

struct Fields(Vec<(String, String)>);

impl Fields {
    /// `address` is `?query#fragment`. A fragment that names a semigroup replaces the query.
    fn of(address: &str) -> Self {
        let (query, fragment) = address.split_once('#').unwrap_or((address, ""));
        let read = |text: &str| {
            form_urlencoded::parse(text.trim_start_matches('?').as_bytes())
                .into_owned()
                .collect()
        };
        let mut fields = Self(read(fragment));
        if fields.get("g").is_none() {
            fields.0.extend(read(query));
        }
        fields
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|(name, _)| name == key)
            .map(|(_, value)| value.as_str())
    }

    fn is(&self, key: &str, value: &str) -> bool {
        self.get(key) == Some(value)
    }

    /// The selection, and a remark on whatever could not be kept.
    fn selection(&self, s: &Semigroup) -> Option<(NumberSet, Option<String>)> {
        let (list, closed) = self
            .get("x")
            .map(|list| (list, false))
            .or(self.get("i").map(|list| (list, true)))?;
        let numbers = match parse_numbers(list) {
            Ok(numbers) => numbers,
            Err(error) => {
                return Some((
                    NumberSet::new(),
                    Some(format!("The link’s selection was dropped: {error}.")),
                ));
            }
        };
        let in_void = |n: &u64| u32::try_from(*n).is_ok_and(|x| s.void().elements().contains(x));
        let (kept, dropped): (Vec<u64>, Vec<u64>) = numbers.into_iter().partition(in_void);
        let set: NumberSet = kept.into_iter().map(|x| x as u32).collect();
        let remark = (!dropped.is_empty()).then(|| {
            format!(
                "Dropped from the link, as not in the void: {}.",
                abridged(dropped, 12)
            )
        });
        Some((
            if closed {
                s.void().up_closure(&set)
            } else {
                set
            },
            remark,
        ))
    }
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
        let fields = Fields::of(address);
        let mut remarks = Vec::new();
        let text = fields.get("g").unwrap_or("25,29,32,45");
        match parse_within(text, MAX_WORK) {
            Ok(reading) => {
                let (set, remark) = fields
                    .selection(&reading.semigroup)
                    .unwrap_or((reading.selection, None));
                remarks.extend(remark);
                self.text = text_of(&reading.semigroup);
                self.show(reading.semigroup, &set);
            }
            Err(error) => {
                // The text goes to the input, where it can be mended.
                self.text = Shared::new(text.into());
                remarks.push(format!("The link’s semigroup cannot be read: {error}."));
            }
        }
        let (scope, dropped) = Scope::of_link(self.s(), |key| fields.get(key));
        self.scope = scope;
        remarks.extend(dropped);
        self.free = fields.is("mode", "free");
        self.guide = fields.is("guide", "1");
        self.wide = fields.is("wide", "1");
        let is_open = |key| fields.is("tab", key);
        self.panel = Panel::ALL.into_iter().find(|panel| is_open(panel.key()));
        // A link to a panel leaves the tab as it is.
        if self.panel.is_none() {
            let tab = Tab::ALL.into_iter().find(|tab| is_open(tab.key()));
            self.tab = tab.unwrap_or_default();
        }
        self.drawing.by_value = fields.is("height", "value");
        self.drawing.colour_edges = fields.is("edges", "generator");
        self.drawing.around = fields
            .get("at")
            .and_then(|x| x.parse().ok())
            .filter(|&x| self.s().void().elements().contains(x));
        self.view = match fields.get("view") {
            Some("census") => View::Census,
            Some("table") => View::Table,
            _ => View::Explorer,
        };
        match self.view {
            View::Census => remarks.extend(self.open_census(&fields)),
            View::Table => self.open_table(&fields),
            View::Explorer => {}
        }
        self.notice = if remarks.is_empty() {
            Notice::None
        } else {
            Notice::DamagedLink(remarks.join(" "))
        };
    }

    fn open_table(&mut self, fields: &Fields) {
        // As on the command line, each parameter may have a `for` of its own.
        let ranges = fields.0.iter().filter(|(key, _)| key == "for");
        let ranges: Vec<_> = ranges.map(|(_, range)| range.as_str()).collect();
        self.family = Family::read(|key| fields.get(key), &ranges.join(", "));
        self.table_plots = Choices::read(|key| fields.get(key));
    }

    fn open_census(&mut self, fields: &Fields) -> Option<String> {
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
        (value == Some(None)).then(|| {
            format!(
                "The link’s {} is no whole number, so {} is used.",
                self.question.key(),
                self.question.value
            )
        })
    }
}
