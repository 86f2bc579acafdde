//! Typesetting mathematics in the page's text, from this markup:
//!
//! | Mark | Gives |
//! |---|---|
//! | `$x + T$` | A formula. In it a lone letter is a variable, and a longer word, such as `GPF`, is upright. |
//! | `2^κ`, `N_{F+1}` | In a formula: the next word or number, or the group in braces, raised or lowered |
//! | `@13` | A number that lights up with the diagram |
//! | `[self-dual]`, `[triangles\|triangle]` | Outside a formula: a term of the glossary, which explains itself |
//!
//! Only our own words and numbers come here; the user's text is shown as it is.

use super::glossary;
use antiatom::count::Bounds;
use yew::prelude::*;

/// A formula of no more characters than this is kept on one line.
const LONGEST_SHORT: usize = 20;

/// Shorter numbers are read at a glance, and are not grouped.
const SHORTEST_GROUPED: usize = 5;

/// Longer numbers may break across lines.
const LONGEST_UNBROKEN: usize = 15;

/// In running text, a count with more digits than this is rounded to the number of digits below.
const LONGEST_IN_FULL: usize = 24;
const LEADING_DIGITS: usize = 6;

#[derive(Debug, PartialEq)]
enum Piece<'a> {
    Text(&'a str),
    Formula(&'a str),
    Term { shown: &'a str, name: &'a str },
}

#[derive(Debug, PartialEq)]
enum Atom<'a> {
    Variable(&'a str),
    Upright(&'a str),
    Number(&'a str),
    Live(&'a str),
    Raised(&'a str),
    Lowered(&'a str),
}

/// Running text with its marks set.
pub fn math(text: impl AsRef<str>) -> Html {
    let set = |piece| match piece {
        Piece::Text(text) => Html::from(text),
        Piece::Formula(source) => {
            let is_short = source.chars().count() <= LONGEST_SHORT;
            let class = if is_short { "math short" } else { "math" };
            let markup = format!(r#"<span class="{class}">{}</span>"#, formula(source));
            Html::from_html_unchecked(markup.into())
        }
        Piece::Term { shown, name } => term(shown, name),
    };
    pieces(text.as_ref()).into_iter().map(set).collect()
}

/// The same text without its marks, for attributes.
pub fn plain(text: &str) -> String {
    let unmarked = |piece| match piece {
        Piece::Text(text) => text.to_owned(),
        Piece::Formula(source) => source.replace('@', ""),
        Piece::Term { shown, .. } => plain(shown),
    };
    pieces(text).into_iter().map(unmarked).collect()
}

/// Terms are too many for Tab to stop at, so the key `t` goes through them.
fn term(shown: &str, name: &str) -> Html {
    let Some(meaning) = glossary::meaning(name) else {
        return math(shown);
    };
    html! {
        <button type="button" class="term" tabindex="-1" data-term={name.to_owned()} aria-description={plain(meaning)}>
            {math(shown)}
        </button>
    }
}

fn pieces(mut rest: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    while let Some(start) = rest.find(['$', '@', '[']) {
        let (text, marked) = rest.split_at(start);
        let (mark, after) = marked.split_at(1);
        pieces.extend((!text.is_empty()).then_some(Piece::Text(text)));
        let piece;
        (piece, rest) = match mark {
            "$" => {
                let (source, rest) = after.split_once('$').unwrap_or((after, ""));
                (Piece::Formula(source), rest)
            }
            "[" => {
                let (term, rest) = after.split_once(']').unwrap_or((after, ""));
                let (shown, name) = term.rsplit_once('|').unwrap_or((term, term));
                (Piece::Term { shown, name }, rest)
            }
            _ => {
                let (number, rest) = marked.split_at(1 + digits(after).0.len());
                (Piece::Formula(number), rest)
            }
        };
        pieces.push(piece);
    }
    pieces.extend((!rest.is_empty()).then_some(Piece::Text(rest)));
    pieces
}

fn atoms(mut rest: &str) -> Vec<Atom<'_>> {
    let mut atoms = Vec::new();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let (make, (text, tail)): (fn(_) -> _, _) = match first {
            '@' => (Atom::Live, digits(after)),
            '^' => (Atom::Raised, script(after)),
            '_' => (Atom::Lowered, script(after)),
            '0'..='9' => (Atom::Number, digits(rest)),
            // Decimals are not grouped.
            '.' => (Atom::Upright, rest.split_at(1 + digits(after).0.len())),
            _ if !is_letter(first) => (Atom::Upright, split_while(rest, is_symbol)),
            _ if after.starts_with(is_letter) => (Atom::Upright, split_while(rest, is_letter)),
            _ => (Atom::Variable, split_while(rest, is_letter)),
        };
        atoms.push(make(text));
        rest = tail;
    }
    atoms
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || ('α'..='ω').contains(&c)
}

fn is_symbol(c: char) -> bool {
    !is_letter(c) && !c.is_ascii_digit() && !"@^_.".contains(c)
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

fn digits(text: &str) -> (&str, &str) {
    split_while(text, |c| c.is_ascii_digit())
}

fn script(text: &str) -> (&str, &str) {
    let group = text.strip_prefix('{').and_then(|rest| rest.split_once('}'));
    group.unwrap_or_else(|| split_while(text, char::is_alphanumeric))
}

/// As markup, since each click renders dozens of formulas and one string is quicker than its many nodes.
fn formula(source: &str) -> String {
    let set = |atom| match atom {
        Atom::Variable(letter) => format!("<var>{letter}</var>"),
        Atom::Upright(text) => text.replace('&', "&amp;").replace('<', "&lt;"),
        Atom::Number(digits) => number(digits),
        Atom::Live(digits) => format!(
            r#"<span class="n" data-n="{digits}">{}</span>"#,
            number(digits)
        ),
        // Hidden `^` and brackets keep copied text right: 10³⁰ would otherwise be pasted as 1030.
        Atom::Raised(source) if !source.chars().all(char::is_alphanumeric) => format!(
            r#"<sup><span class="caret">^(</span>{}<span class="caret">)</span></sup>"#,
            formula(source)
        ),
        Atom::Raised(source) => format!(
            r#"<sup><span class="caret">^</span>{}</sup>"#,
            formula(source)
        ),
        Atom::Lowered(source) => format!("<sub>{}</sub>", formula(source)),
    };
    atoms(source).into_iter().map(set).collect()
}

/// The one rule for digits: from five on they stand in threes, with a thin gap. A comma would be
/// taken for the end of an entry in a list.
fn groups(digits: &str) -> Vec<&str> {
    if digits.len() < SHORTEST_GROUPED || !digits.is_ascii() {
        return vec![digits];
    }
    let (head, tail) = digits.split_at((digits.len() - 1) % 3 + 1);
    let threes = (0..tail.len()).step_by(3).map(|at| &tail[at..at + 3]);
    std::iter::once(head).chain(threes).collect()
}

/// The gaps are margins and not characters, so that a copied number is still one number.
fn number(digits: &str) -> String {
    let is_long = digits.len() > LONGEST_UNBROKEN;
    let class = if is_long { "group long" } else { "group" };
    let groups = groups(digits);
    let mut markup = groups[0].to_owned();
    for group in &groups[1..] {
        markup += &format!(r#"<span class="{class}">{group}</span>"#);
    }
    markup
}

/// Grouped digits as plain text, for a chart's axis, a tooltip or a label.
pub fn grouped(number: impl ToString) -> String {
    groups(&number.to_string()).join("\u{202f}")
}

/// `$1$ set`, `$2$ sets`, for [`math`].
pub fn counted(number: impl ToString, noun: &str) -> String {
    let number = number.to_string();
    let plural = if number == "1" { "" } else { "s" };
    format!("${number}$ {noun}{plural}")
}

/// A count for a formula, with the sign that goes before it: `=` if it is in full, and else `≈`.
pub fn about(digits: &str) -> (char, String) {
    if digits.len() <= LONGEST_IN_FULL {
        return ('=', digits.into());
    }
    let (first, rest) = digits[..LEADING_DIGITS].split_at(1);
    ('≈', format!("{first}.{rest}… × 10^{}", digits.len() - 1))
}

/// `lower ≤ name ≤ upper`, for [`math`]. The core rounds long bounds outward, so they stay true.
pub fn between(name: &str, bounds: &Bounds) -> String {
    let text = bounds.to_string();
    let mut numbers = text
        .split(' ')
        .filter(|word| word.starts_with(|c: char| c.is_ascii_digit()));
    let mut next = || numbers.next().unwrap_or_default().replace('e', " × 10^");
    format!("${} ≤$ {name} $≤ {}$", next(), next())
}

/// Marks the numbers in a sentence from the core, so that they are typeset like the page's own.
pub fn with_numbers(sentence: &str) -> String {
    let mark = |word: &str| match digits(word) {
        ("", _) => word.to_owned(),
        (number, rest) => format!("${number}${rest}"),
    };
    sentence.split(' ').map(mark).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_marked_text_is_mathematics() {
        let expected = [
            Piece::Text("A set "),
            Piece::Formula("T"),
            Piece::Text(" I like holds "),
            Piece::Formula("@13"),
            Piece::Text(" and "),
            Piece::Term {
                shown: "atoms",
                name: "atom",
            },
        ];
        let text = "A set $T$ I like holds @13 and [atoms|atom]";
        assert_eq!(pieces(text), expected);
        assert_eq!(plain(text), "A set T I like holds 13 and atoms");
    }

    #[test]
    fn a_formula_has_variables_names_and_scripts() {
        let expected = [
            Atom::Upright("GPF"),
            Atom::Upright("("),
            Atom::Variable("S"),
            Atom::Upright(") ≥ "),
            Atom::Number("2"),
            Atom::Raised("F−1"),
            Atom::Live("7"),
            Atom::Lowered("κ"),
        ];
        assert_eq!(atoms("GPF(S) ≥ 2^{F−1}@7_κ"), expected);
    }

    #[test]
    fn a_formula_holds_no_markup_but_its_own() {
        assert_eq!(formula("1 <b> &"), "1 &lt;<var>b</var>> &amp;");
    }

    #[test]
    fn digits_are_grouped_from_five_on() {
        assert_eq!(groups("1084"), ["1084"]);
        assert_eq!(groups("23199"), ["23", "199"]);
        assert_eq!(grouped(126_905), "126\u{202f}905");
        assert_eq!(counted(1, "set"), "$1$ set");
    }
}
