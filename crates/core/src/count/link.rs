//! A view of the sets as keys of the explorer's link.

use super::Sets;
use super::constrained::hooks::Hooks;
use crate::Semigroup;
use crate::sets::runs;

impl<'s> Sets<'s> {
    /// The semigroup S that the sets are associated to.
    pub fn semigroup(&self) -> &'s Semigroup {
        self.s
    }

    /// The keys that narrow the explorer's list to these sets, each starting with `&`.
    #[doc(hidden)]
    pub fn link_keys(&self) -> String {
        let (void, constraints) = (self.s.void(), &self.constraints);
        let [inside, outside] = [&constraints.pins.inside, &constraints.pins.outside]
            .map(|pinned| pinned.intersection(void.elements()));
        let is_highest = |&x: &u32| !void.upper_covers(x).any(|y| outside.contains(y));
        let switch = |is_on: bool| String::from(if is_on { "1" } else { "" });
        let max_size = constraints.max_size.map(|cells| cells.to_string());
        let mut fields = vec![
            ("self-conjugate", switch(constraints.self_conjugate)),
            ("up-to-conjugation", switch(constraints.paired.is_some())),
            ("max-size", max_size.unwrap_or_default()),
            ("with", runs(void.minimal_elements(&inside).iter())),
            ("without", runs(outside.iter().filter(is_highest))),
        ];
        fields.extend(constraints.hooks.first().map(|hooks| self.field_of(hooks)));
        fields.retain(|(_, value)| !value.is_empty());
        let key = |(key, value): &(_, _)| format!("&{key}={value}");
        fields.iter().map(key).collect()
    }

    fn field_of(&self, hooks: &Hooks) -> (&'static str, String) {
        match hooks {
            Hooks::Listed(lengths) => {
                let lengths = Vec::from_iter(lengths.iter().map(u32::to_string));
                ("hooks", lengths.join(","))
            }
            Hooks::Of { elements, .. } => {
                let void = self.s.void();
                let minimal = void.minimal_elements(&elements.intersection(void.elements()));
                match minimal.is_empty() {
                    true => ("hooks-of", "S".into()),
                    false => ("hooks-of", runs(minimal.iter())),
                }
            }
        }
    }
}
