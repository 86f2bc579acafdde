//! Which elements explain a verdict. A caption has its variables between dollar signs.

#![allow(missing_docs)]

use antiatom::{Condition, Semigroup, Triangle, Verdict};

/// More witnesses than this would hide the poset.
const MOST_TOLD: usize = 3;

/// Each role has a sign and a kind of line of its own, so that none rests on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A P that fails Theorem 3.9, or the foot of a broken cover.
    Fails,
    /// Adding it repairs what fails.
    Needed,
    /// An x ∈ I with x + P ∉ T, which keeps P from being an atom; or that x + P.
    Witness,
    /// A P that passes Theorem 3.9 only by 2P ∉ S. It has no witness, so it is an atom all the same.
    Excused,
    /// An x ∈ I whose conjugate is not in I, or that conjugate. It is a fact, and no fault.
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
pub struct Tie {
    pub from: u32,
    pub to: u32,
    pub role: Role,
    pub caption: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reasons {
    /// At most one for each element.
    pub marks: Vec<Mark>,
    pub ties: Vec<Tie>,
    /// An x ∈ I and F − x ∉ I, whatever other marks they have.
    pub unpaired: Option<(u32, u32)>,
}

impl Reasons {
    pub fn of(s: &Semigroup, verdict: &Verdict) -> Self {
        let mut reasons = Self::default();
        if let Some((x, y)) = verdict.broken_cover {
            reasons.mark(x, Role::Fails, None);
            reasons.mark(y, Role::Needed, Some("missing".into()));
            reasons.tie(x, y, Role::Fails, Some(format!("+{}", y - x)));
            return reasons;
        }
        if verdict.associated {
            // A triangle is the rarer reason, and the harder one to find by eye.
            let mut conditions: Vec<_> = verdict.conditions.iter().collect();
            conditions.sort_by_key(|condition| condition.conjugate_in_set);
            for condition in conditions.into_iter().take(MOST_TOLD) {
                reasons.add_witness(s, condition);
            }
        } else {
            let failing = verdict.conditions.iter().filter(|each| !each.holds());
            // The verdict's words name the first, so that one has the captions.
            for (index, condition) in failing.enumerate() {
                reasons.add_failure(s, condition.p, index == 0);
            }
            let excused = verdict
                .conditions
                .iter()
                .filter(|each| each.holds_only_by_double());
            for (index, condition) in excused.take(MOST_TOLD).enumerate() {
                reasons.add_excuse(condition.p, index == 0);
            }
        }
        if let Some(x) = verdict.unpaired {
            reasons.add_unpaired(x, conjugate(s, x));
        }
        reasons
    }

    /// The reason of one P alone.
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

    /// Any triangle, whether or not it is satisfied.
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
        reasons.tie(t.x, t.conjugate_y(), Role::Witness, step);
        reasons
    }

    pub fn has(&self, role: Role) -> bool {
        self.marks.iter().any(|mark| mark.role == role)
    }

    /// No two failing P share a mark: F − P is not in I, and so is no other P.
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
            let caption = self.ties.is_empty().then(|| "not in $T$".into());
            self.mark(t.x, Role::Witness, None);
            self.mark(t.conjugate_y(), Role::Witness, caption);
            self.tie(t.x, t.conjugate_y(), Role::Witness, Some(format!("+{p}")));
        }
    }

    fn add_unpaired(&mut self, x: u32, conjugate: u32) {
        self.unpaired = Some((x, conjugate));
        self.mark(x, Role::Unpaired, None);
        self.mark(conjugate, Role::Unpaired, Some(format!("$F$ − {x}")));
        self.tie(x, conjugate, Role::Unpaired, None);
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

    fn tie(&mut self, from: u32, to: u32, role: Role, caption: Option<String>) {
        self.ties.push(Tie {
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
