//! Which elements explain a verdict. A caption has its variables between dollar signs.

#![allow(missing_docs)]

use antiatom::{Condition, Semigroup, Triangle, Verdict};

/// The most conditions that are explained. More would hide the poset.
const MAX_EXPLAINED: usize = 3;

/// Why an element is marked. Each role has its own sign and line style, so colour is never the only
/// cue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A P that fails Theorem 3.9, or the lower end of a broken cover.
    Fails,
    /// Adding it repairs what fails.
    Needed,
    /// An x ∈ I with x + P ∉ T, which keeps P from being an atom; or that x + P.
    Witness,
    /// A P that passes Theorem 3.9 only by 2P ∉ S. It has no witness, so it is an atom all the same.
    Excused,
    /// An x ∈ I whose conjugate is not in I, or that conjugate. This does not affect the verdict.
    Unpaired,
}

impl Role {
    pub const ALL: [Self; 5] = [
        Self::Fails,
        Self::Needed,
        Self::Witness,
        Self::Excused,
        Self::Unpaired,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Fails => "fails",
            Self::Needed => "needed",
            Self::Witness => "witness",
            Self::Excused => "excused",
            Self::Unpaired => "unpaired",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub element: u32,
    pub role: Role,
    pub caption: Option<String>,
}

/// A line between two marked elements. That of a witness is an arrow.
#[derive(Clone, Debug, PartialEq)]
pub struct Connector {
    pub from: u32,
    pub to: u32,
    pub role: Role,
    pub caption: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reasons {
    /// At most one for each element.
    pub marks: Vec<Mark>,
    pub connectors: Vec<Connector>,
    /// An x ∈ I and F − x ∉ I, whatever other marks they have.
    pub unpaired: Option<(u32, u32)>,
}

impl Reasons {
    pub fn of(s: &Semigroup, verdict: &Verdict) -> Self {
        let mut reasons = Self::default();
        if let Some((x, y)) = verdict.broken_cover {
            reasons.mark(x, Role::Fails, None);
            reasons.mark(y, Role::Needed, Some("missing".into()));
            reasons.connector(x, y, Role::Fails, Some(format!("+{}", y - x)));
            return reasons;
        }
        if verdict.associated {
            // A triangle is the rarer reason, and the harder one to find by eye.
            let mut conditions: Vec<_> = verdict.conditions.iter().collect();
            conditions.sort_by_key(|condition| condition.conjugate_in_set);
            for condition in conditions.into_iter().take(MAX_EXPLAINED) {
                reasons.add_witness(s, condition);
            }
        } else {
            let failing = verdict.conditions.iter().filter(|each| !each.holds());
            // The text of the verdict names the first failing P, so only that one gets captions.
            for (index, condition) in failing.enumerate() {
                reasons.add_failure(s, condition.p, index == 0);
            }
            let excused = verdict
                .conditions
                .iter()
                .filter(|each| each.holds_only_by_double());
            for (index, condition) in excused.take(MAX_EXPLAINED).enumerate() {
                reasons.add_excuse(condition.p, index == 0);
            }
        }
        if let Some(x) = verdict.unpaired {
            reasons.add_unpaired(x, conjugate(s, x));
        }
        reasons
    }

    /// The marks for the condition of one P.
    pub fn of_condition(s: &Semigroup, condition: &Condition) -> Self {
        let mut reasons = Self::default();
        if condition.holds_only_by_double() {
            reasons.add_excuse(condition.p, true);
        } else if condition.holds() {
            reasons.add_witness(s, condition);
        } else {
            reasons.add_failure(s, condition.p, true);
        }
        reasons
    }

    /// The marks for one triangle, whether or not it is satisfied.
    pub fn of_triangle(t: Triangle, satisfied: bool) -> Self {
        let role = if satisfied {
            Role::Witness
        } else {
            Role::Unpaired
        };
        let start = if t.x == t.p { "$P$ = $x$" } else { "$x$" };
        let mut reasons = Self::default();
        reasons.mark(t.x, role, Some(start.into()));
        reasons.mark(t.p, role, Some("$P$".into()));
        reasons.mark(t.conjugate_y(), role, Some("$F$ − $y$".into()));
        let step = Some(format!("+{}", t.p));
        reasons.connector(t.x, t.conjugate_y(), Role::Witness, step);
        reasons
    }

    pub fn has(&self, role: Role) -> bool {
        self.marks.iter().any(|mark| mark.role == role)
    }

    /// Needs no check for an existing mark: F − P is not in I, so it is not another failing P.
    fn add_failure(&mut self, s: &Semigroup, p: u32, with_captions: bool) {
        let marks = [
            (p, Role::Fails, "an atom"),
            (conjugate(s, p), Role::Needed, "would repair it"),
        ];
        self.marks.extend(marks.map(|(element, role, text)| Mark {
            element,
            role,
            caption: with_captions.then(|| text.into()),
        }));
    }

    fn add_excuse(&mut self, p: u32, with_caption: bool) {
        let caption = with_caption.then(|| "2$P$ not in $S$".into());
        self.mark(p, Role::Excused, caption);
    }

    fn add_witness(&mut self, s: &Semigroup, condition: &Condition) {
        let p = condition.p;
        if condition.conjugate_in_set {
            let caption = format!("+ {p} = $F$");
            self.mark(conjugate(s, p), Role::Witness, Some(caption));
        } else if let Some(t) = condition.triangle {
            let caption = self.connectors.is_empty().then(|| "not in $T$".into());
            self.mark(t.x, Role::Witness, None);
            self.mark(t.conjugate_y(), Role::Witness, caption);
            self.connector(t.x, t.conjugate_y(), Role::Witness, Some(format!("+{p}")));
        }
    }

    fn add_unpaired(&mut self, x: u32, conjugate: u32) {
        self.unpaired = Some((x, conjugate));
        self.mark(x, Role::Unpaired, None);
        self.mark(conjugate, Role::Unpaired, Some(format!("$F$ − {x}")));
        self.connector(x, conjugate, Role::Unpaired, None);
    }

    /// An element keeps its first mark.
    fn mark(&mut self, element: u32, role: Role, caption: Option<String>) {
        if self.marks.iter().all(|mark| mark.element != element) {
            self.marks.push(Mark {
                element,
                role,
                caption,
            });
        }
    }

    fn connector(&mut self, from: u32, to: u32, role: Role, caption: Option<String>) {
        self.connectors.push(Connector {
            from,
            to,
            role,
            caption,
        });
    }
}

fn conjugate(s: &Semigroup, x: u32) -> u32 {
    let conjugate = s.void().conjugate(x);
    conjugate.expect("a verdict names only elements of the void")
}
