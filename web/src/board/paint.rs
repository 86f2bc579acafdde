//! Everything that a board shows over its layout, as one value.

use super::Board;
use super::states::Attribute;
use crate::browser::set;
use crate::state::{Selection, Shared};
use antiatom::{Choices, Share};
use antiatom_diagram::{Reasons, Role, Zone};

/// The default is a bare drawing. The parts are compared by identity, and only those that
/// differ are painted again.
#[derive(Clone, Default, PartialEq)]
pub struct Paint {
    pub selection: Option<Shared<Selection>>,
    /// In GPF(S), how the selection meets each component.
    pub shares: Option<Shared<Vec<Share>>>,
    /// The reasons for the verdict, which the nodes carry as attributes.
    pub reasons: Option<Shared<Reasons>>,
    /// The reasons that are drawn: those, or the ones for a row that is pointed at.
    pub marks: Option<Shared<Reasons>>,
    /// Those of Algorithm 5.1, which put each element in a zone.
    pub choices: Option<Shared<Choices>>,
    pub guide: GuidePaint,
}

#[derive(Clone, Default, PartialEq)]
pub struct GuidePaint {
    /// The elements on which a click gives an associated set.
    pub landings: Option<Shared<Vec<u32>>>,
    /// The numbers for the present selection.
    pub numbers: Option<Shared<Vec<Holding>>>,
    /// The shades, which outlast the numbers for a moment after a click.
    pub shades: Option<Shared<Vec<Holding>>>,
}

/// The associated sets that hold I and one more element.
pub struct Holding {
    pub element: u32,
    /// Their number, in digits.
    pub sets: String,
    /// Their share of those that hold I, in tenths.
    pub shade: u8,
    pub tip: String,
}

impl Board {
    pub(super) fn repaint(&mut self, paint: &Paint) {
        let old = std::mem::replace(&mut self.paint, paint.clone());
        if old.selection != paint.selection {
            self.fill_selection(paint.selection.as_deref());
        }
        if old.shares != paint.shares {
            self.check_frames(paint.shares.as_deref().map_or(&[], Vec::as_slice));
        }
        if old.reasons != paint.reasons {
            self.name_reasons(paint.reasons.as_deref().unwrap_or(&Reasons::default()));
        }
        if old.marks != paint.marks {
            self.draw_marks();
        }
        if old.choices != paint.choices {
            let zone = |x| Some(Zone::of(paint.choices.as_ref()?, x).key().into());
            self.update(Attribute::Zone, &zone);
            self.draw_badges();
        }
        self.repaint_guide(&old.guide, &paint.guide);
    }

    fn repaint_guide(&mut self, old: &GuidePaint, guide: &GuidePaint) {
        if old.landings != guide.landings {
            let landings = guide.landings.iter().flat_map(|all| all.iter());
            self.assign(Attribute::Lands, landings.map(|&x| (x, "true".into())));
            self.draw_dots();
        }
        let mut show =
            |all: &Option<Shared<Vec<Holding>>>, attribute, text: fn(&Holding) -> String| {
                let all = all.iter().flat_map(|all| all.iter());
                self.assign(attribute, all.map(|each| (each.element, text(each).into())));
            };
        if old.numbers != guide.numbers {
            show(&guide.numbers, Attribute::Share, |each| each.sets.clone());
            show(&guide.numbers, Attribute::Tip, |each| each.tip.clone());
        }
        if old.shades != guide.shades {
            show(&guide.shades, Attribute::Shade, |each| {
                each.shade.to_string()
            });
        }
    }

    /// In the poset each node is a checkbox. In GPF(S) the frames are, and nodes are only filled.
    fn fill_selection(&mut self, selection: Option<&Selection>) {
        let attribute = match self.frames.is_empty() {
            true => Attribute::Checked,
            false => Attribute::Selected,
        };
        self.update(attribute, &|x| {
            selection?.set.contains(x).then_some("true".into())
        });
        self.update(Attribute::Preview, &|_| None);
    }

    fn check_frames(&self, shares: &[Share]) {
        for frame in &self.frames {
            let index = frame.get_attribute("data-component");
            let share = index.and_then(|index| shares.get(index.parse::<usize>().ok()?));
            let checked = match share {
                Some(Share::Held) => "true",
                Some(Share::Split) => "mixed",
                _ => "false",
            };
            set(frame, "aria-checked", Some(checked));
        }
    }

    fn name_reasons(&mut self, reasons: &Reasons) {
        let marks = reasons.marks.iter();
        let reasoned = marks.filter(|mark| mark.role != Role::Unpaired);
        let roles = reasoned.map(|mark| (mark.element, mark.role.name().into()));
        self.assign(Attribute::Reason, roles);
        let ends = |(held, missing)| [(held, "held".into()), (missing, "missing".into())];
        let unpaired = reasons.unpaired.into_iter().flat_map(ends);
        self.assign(Attribute::Unpaired, unpaired);
    }
}
