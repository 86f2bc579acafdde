//! Expanding the ranges and powers of a list into its numbers.

use super::shape::{check_nesting, check_separators, several};
use super::tree::{Item, Node, Part, Separator, Syntax};
use super::vocabulary::{Label, label};
use super::{MAX_NUMBERS, ParseError};
use crate::sets::dots::{Dots, Run, Steps, Written};
use std::ops::Range;

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub steps: Steps,
    /// The list is a partition: it may fall, and have powers and plus signs.
    pub partition: bool,
}

impl Style {
    pub const PLAIN: Self = Self {
        steps: Steps::Usual,
        partition: false,
    };
}

#[derive(Default)]
pub(super) struct List {
    pub numbers: Vec<u64>,
    /// The place of the arrow or dots that say "and every number from here on".
    pub tail: Option<Range<usize>>,
    /// The innermost bracket round the whole list.
    pub bracket: Option<char>,
    /// Whether some dots could also have another step, which [`Steps::Other`] would choose.
    pub is_ambiguous: bool,
}

/// The items on either side of some dots.
struct Around<'a> {
    before: &'a [Item],
    after: &'a [Item],
    bracket: Option<char>,
}

impl List {
    pub fn read(node: &Node, style: Style) -> Result<Self, ParseError> {
        let mut list = Self::default();
        list.append(node, style, None, false)?;
        let mut inner = node;
        while let Syntax::Group(bracket, inside) = &inner.syntax {
            (list.bracket, inner) = (Some(*bracket), inside);
        }
        Ok(list)
    }

    /// The numbers of a list that may not end in an arrow.
    pub fn finite(self) -> Result<Vec<u64>, ParseError> {
        let cause =
            "this list must be finite; only the elements of a numerical set end in an arrow";
        self.tail.map_or(Ok(self.numbers), |place| {
            Err(ParseError::syntax(cause).at(&place))
        })
    }

    /// `joined` says that lists side by side are meant as one, as in `Concatenation`.
    fn append(
        &mut self,
        node: &Node,
        style: Style,
        bracket: Option<char>,
        joined: bool,
    ) -> Result<(), ParseError> {
        match &node.syntax {
            Syntax::Items(items) => {
                check_separators(items)?;
                check_nesting(items, joined)?;
                self.items(items, style, bracket)
            }
            Syntax::Group('<', _) if !self.numbers.is_empty() => Err(several(&node.place)),
            Syntax::Group(bracket, inside) => {
                self.append(inside, style, Some(*bracket), joined && *bracket == '(')
            }
            Syntax::Ray(first) => {
                self.tail = Some(node.place.clone());
                self.extend(*first, *first, 1, &node.place)
            }
            Syntax::Named(name, body) => match (label(name), body) {
                (Label::Wrapper, Some(body)) => self.append(body, style, None, true),
                (Label::Range, Some(body)) => self.range_call(name, body, &node.place),
                (Label::List(_) | Label::Constructor(_), Some(_)) => Err(several(&node.place)),
                _ => Err(ParseError::not_a_number(&node.place, name)),
            },
            Syntax::Subscripted(..) => Err(ParseError::syntax(
                "a subscript is only understood in N_F, and in ⟨…⟩_c for a truncated semigroup",
            )
            .at(&node.place)),
            _ => Err(ParseError::syntax("a list of numbers belongs here").at(&node.place)),
        }
    }

    fn items(
        &mut self,
        items: &[Item],
        style: Style,
        bracket: Option<char>,
    ) -> Result<(), ParseError> {
        let mut index = 0;
        while let Some(item @ Item { part, place, .. }) = items.get(index) {
            let around = Around {
                before: &items[..index],
                after: &items[index + 1..],
                bracket,
            };
            index += 1;
            match part {
                Part::Arrow => self.tail = Some(place.clone()),
                Part::Dots { .. } if self.tail.is_some() => {}
                _ if self.tail.is_some() => {
                    let cause = "nothing can follow the arrow, which stands for all larger numbers";
                    return Err(ParseError::syntax(cause).at(place));
                }
                Part::Number(n) => self.extend(*n, *n, 1, place)?,
                Part::Repeated(part, times) if style.partition => {
                    self.reserve(*times, place)?;
                    self.numbers
                        .extend(std::iter::repeat_n(*part, *times as usize));
                }
                Part::Repeated(..) => {
                    let cause = "“^” is only read in a partition, as in partition (3, 2, 1^4)";
                    return Err(ParseError::syntax(cause).at(place));
                }
                Part::Dots { short } => match around.after.first().map(|item| &item.part) {
                    Some(&Part::Number(last)) => {
                        self.dots(last, *short, &around, style, place)?;
                        index += 1;
                    }
                    Some(Part::Arrow) => {}
                    _ => self.open_end(&around, place)?,
                },
                Part::Dash => {
                    self.dash(item, &around)?;
                    index += 1;
                }
                Part::Sign('+') if style.partition => {}
                Part::Sign(_) if joins_lists(item, &around) => {}
                Part::Sign(sign) => return Err(ParseError::not_a_number(place, &sign.to_string())),
                Part::Inner(node) => self.append(node, style, None, false)?,
            }
        }
        Ok(())
    }

    /// Appends first, first + step, … up to last.
    fn extend(
        &mut self,
        first: u64,
        last: u64,
        step: u64,
        place: &Range<usize>,
    ) -> Result<(), ParseError> {
        self.append_run(Run::new(first.into(), last.into(), step.into()), place)
    }

    fn append_run(&mut self, run: Run, place: &Range<usize>) -> Result<(), ParseError> {
        self.reserve(run.length.try_into().unwrap_or(u64::MAX), place)?;
        self.numbers.extend(run.numbers().map(|n| n as u64));
        Ok(())
    }

    fn reserve(&self, more: u64, place: &Range<usize>) -> Result<(), ParseError> {
        if more > (MAX_NUMBERS - self.numbers.len()) as u64 {
            let cause = format!("the list has more than {MAX_NUMBERS} numbers");
            return Err(ParseError::too_large(cause).at(place));
        }
        Ok(())
    }

    /// Removes the number at which a range starts.
    fn range_start(&mut self, place: &Range<usize>) -> Result<u64, ParseError> {
        let cause = "the range has no start; put a number before it";
        self.numbers
            .pop()
            .ok_or_else(|| ParseError::syntax(cause).at(place))
    }

    /// The dots of `a, b, …, c`.
    fn dots(
        &mut self,
        c: u64,
        short: bool,
        around: &Around,
        style: Style,
        place: &Range<usize>,
    ) -> Result<(), ParseError> {
        let b = self.range_start(place)?;
        if style.partition && b == c {
            let cause = format!("the number of parts is not known; write {c}^4 for four of them");
            return Err(ParseError::syntax(cause).at(place));
        }
        let dots = Dots {
            before: around.nearest(),
            b: b.into(),
            c: c.into(),
            short,
            in_square_brackets: around.bracket == Some('['),
            ends_list: around.after.len() == 1,
        };
        match dots.expand(style.steps) {
            Ok(expansion) if expansion.run.length > 0 => {
                self.is_ambiguous |= expansion.is_ambiguous;
                self.append_run(expansion.run, place)
            }
            _ if style.partition => self.append_run(Run::new(dots.b, dots.c, -1), place),
            _ => Err(backwards(b, c, place)),
        }
    }

    /// Dots at the end, as in `{0, 4, 8, 9, …}`, stand for all larger numbers.
    fn open_end(&mut self, around: &Around, place: &Range<usize>) -> Result<(), ParseError> {
        let in_a_run = matches!(around.nearest(), [Some(Written::Number(b)), Some(Written::Number(a)), _] if b - a == 1);
        if !in_a_run || self.numbers[0] != 0 && around.bracket != Some('{') {
            let cause = "the list has no end; give its last number, or end a numerical set with →";
            return Err(ParseError::syntax(cause).at(place));
        }
        self.tail = Some(place.clone());
        Ok(())
    }

    /// `101-109` and `101 - 109` are ranges; `101 -109` is a negative number.
    fn dash(&mut self, dash: &Item, around: &Around) -> Result<(), ParseError> {
        let place = &dash.place;
        let Some(Item {
            part: Part::Number(last),
            place: next,
            ..
        }) = around.after.first()
        else {
            return Err(ParseError::syntax("the range has no end").at(place));
        };
        let start = around
            .before
            .last()
            .filter(|item| matches!(item.part, Part::Number(_)));
        let is_range = match dash.before {
            Separator::Nothing => true,
            Separator::Blank => place.end < next.start,
            _ => false,
        };
        if start.is_none() || !is_range {
            let cause = format!("−{last} is a negative number");
            return Err(ParseError::syntax(cause).at(&(place.start..next.end)));
        }
        if around.nearest()[1] == Some(Written::RangeSign) {
            return Err(ParseError::syntax(
                "a range has only two ends; separate numbers with commas",
            )
            .at(place));
        }
        match self.range_start(place)? {
            first if first > *last => Err(backwards(first, *last, place)),
            first => self.extend(first, *last, 1, place),
        }
    }

    /// Python's `range(a, b, step)`, which stops before b, and Mathematica's `Range`, which includes it.
    fn range_call(
        &mut self,
        name: &str,
        arguments: &Node,
        place: &Range<usize>,
    ) -> Result<(), ParseError> {
        let is_mathematica = name == "Range";
        let (first, end, step) = match Self::read(arguments, Style::PLAIN)?.finite()?[..] {
            [end] => (is_mathematica.into(), end, 1),
            [first, end] => (first, end, 1),
            [first, end, step @ (1..)] => (first, end, step),
            _ => {
                return Err(ParseError::syntax(
                    "range takes a start, an end and perhaps a positive step",
                )
                .at(place));
            }
        };
        let stop = end.saturating_add(is_mathematica.into());
        if stop <= first {
            return Err(ParseError::syntax(format!(
                "the range from {first} to {end} is empty or runs backwards"
            ))
            .at(place));
        }
        self.extend(first, stop - 1, step, place)
    }
}

fn backwards(first: u64, last: u64, place: &Range<usize>) -> ParseError {
    let cause =
        format!("the range from {first} to {last} runs backwards; write its smaller end first");
    ParseError::syntax(cause).at(place)
}

impl Around<'_> {
    /// The last three items before the dots, nearest first.
    fn nearest(&self) -> [Option<Written>; 3] {
        let mut written = self.before.iter().rev().map(|item| match item.part {
            Part::Number(n) => Written::Number(n.into()),
            Part::Dots { .. } | Part::Dash => Written::RangeSign,
            _ => Written::Other,
        });
        std::array::from_fn(|_| written.next())
    }
}

/// Python's `[10] + list(…)` and `10, *range(…)`, but not the arithmetic `2 + 3` or `2 * [3, 5]`.
fn joins_lists(sign: &Item, around: &Around) -> bool {
    let is_list =
        |item: Option<&Item>| item.is_some_and(|item| matches!(item.part, Part::Inner(_)));
    let starts_item = around.before.is_empty() || sign.before.is_comma();
    let adds = matches!(sign.part, Part::Sign('+')) && is_list(around.before.last());
    is_list(around.after.first()) && (starts_item || adds)
}
