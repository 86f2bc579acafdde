//! What dots in a list stand for. Semigroups, families and ranges of parameters all read them here.

/// The kind of an earlier item of the list. The step of the dots depends on these.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Written {
    Number(i128),
    /// Dots or a dash, so the next number ends a range.
    RangeSign,
    Other,
}

/// How the step is chosen.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Steps {
    /// By the rule for one semigroup, which `docs/notation.md` gives under "Dots".
    Usual,
    /// The step that `Usual` rejects, wherever both are plausible.
    Other,
    /// Always 1, as GAP prints sets.
    One,
    /// By the spelling, so that a formula means the same for all values of its parameters: `b..c`
    /// steps by 1, and `a, b, …, c` by b − a. GAP's `[a, b..c]` is read as [`Self::Usual`] reads it.
    AsSpelled,
}

/// The dots of `a, b, …, c` or `b..c`, and what stands around them.
pub(crate) struct Dots {
    /// The last three items before the dots, nearest first.
    pub before: [Option<Written>; 3],
    pub b: i128,
    pub c: i128,
    /// Whether they are written `..`, as in programs.
    pub short: bool,
    pub in_square_brackets: bool,
    /// No item follows c.
    pub ends_list: bool,
}

/// An arithmetic progression.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub first: i128,
    pub step: i128,
    pub length: i128,
}

impl Run {
    /// From `first` as far as `last`. It is empty if the step leads away from `last`.
    pub fn new(first: i128, last: i128, step: i128) -> Self {
        let leads_away = (last - first).signum() == -step.signum();
        let length = if leads_away {
            0
        } else {
            (last - first) / step + 1
        };
        Self {
            first,
            step,
            length,
        }
    }

    pub fn numbers(self) -> impl Iterator<Item = i128> {
        (0..self.length).map(move |k| self.first + k * self.step)
    }
}

/// The numbers that dots stand for.
pub(crate) struct Expansion {
    pub run: Run,
    /// How many of the numbers before the dots `run` takes the place of: b, or a and b.
    pub replaces: usize,
    /// Whether [`Steps::Other`] gives other numbers.
    pub is_ambiguous: bool,
}

/// The error when steps of b − a from a do not reach c, and the spelling rules out steps of 1.
pub(crate) struct Missed {
    pub a: i128,
    pub step: i128,
}

impl Dots {
    pub fn expand(&self, steps: Steps) -> Result<Expansion, Missed> {
        let Self { b, c, .. } = *self;
        let from_b = |step, is_ambiguous| Expansion {
            run: Run::new(b, c, step),
            replaces: 1,
            is_ambiguous,
        };
        let [Some(Written::Number(_)), Some(Written::Number(a)), _] = self.before else {
            return Ok(from_b(1, false));
        };
        let step = b - a;
        let lands = step != 0 && (c - b) % step == 0;
        if steps == Steps::AsSpelled && !self.is_gap_range() {
            return match (self.short || self.follows_range(), lands) {
                (true, _) => Ok(from_b(1, false)),
                (false, false) => Err(Missed { a, step }),
                (false, true) => Ok(Expansion {
                    run: Run::new(a, c, step),
                    replaces: 2,
                    is_ambiguous: false,
                }),
            };
        }
        if a > b && b > c && lands {
            return Ok(from_b(step, false));
        }
        if step <= 1 || b >= c || steps == Steps::One {
            return Ok(from_b(1, false));
        }
        let (by_step, is_ambiguous) = self.choose(a, lands);
        // A table has no way to offer the other reading.
        if is_ambiguous && steps == Steps::AsSpelled {
            return Err(Missed { a, step });
        }
        let by_step = by_step != (is_ambiguous && steps == Steps::Other);
        Ok(from_b(if by_step { step } else { 1 }, is_ambiguous))
    }

    /// Whether the whole list is `[a, b..c]`.
    fn is_gap_range(&self) -> bool {
        self.short && self.in_square_brackets && self.before[2].is_none() && self.ends_list
    }

    /// In `1..4, 6..10` the 4 ends a range, and starts no progression.
    fn follows_range(&self) -> bool {
        self.before[2] == Some(Written::RangeSign)
    }

    /// For a < b < c: whether the step is b − a rather than 1, and whether the other could be meant.
    fn choose(&self, a: i128, lands: bool) -> (bool, bool) {
        let step = self.b - a;
        let has_room = self.c - self.b > step;
        // Dots stand for at least one number, so in `5, 9, …, 13` the step only happens to land.
        let hides_some = lands && has_room;
        if self.is_gap_range() && lands {
            (true, false)
        } else if self.follows_range() {
            (hides_some && !self.short, false)
        } else if !self.short {
            (hides_some, lands && !has_room && self.before[2].is_none())
        } else {
            let breaks_step = matches!(self.before[2], Some(Written::Number(n)) if a - n != step);
            // Sage steps by b − a whether or not that lands.
            let may_be_sage = self.in_square_brackets && has_room;
            (hides_some && !breaks_step, lands || may_be_sage)
        }
    }
}
