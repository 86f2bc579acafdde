//! Setting mathematics in running text, with the reader's own fonts.
//!
//! A lone letter is a variable. `^` and `_` raise and lower what follows, or a group in braces.
//! `@13` is a number that lights up with the diagram. Only our own words and numbers come here.

use antiatom::NumberSet;
use yew::prelude::*;

const OPERATORS: [char; 11] = ['=', '≠', '≥', '≤', '≈', '+', '−', '∪', '∖', '∈', '∉'];

pub fn math(text: impl AsRef<str>) -> Html {
    let mut rest = text.as_ref();
    let (mut parts, mut plain) = (Vec::new(), String::new());
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let (part, used) = match first {
            '@' => {
                let digits = run(after, |c| c.is_ascii_digit());
                (
                    Some(html! { <span class="n" data-n={digits.to_owned()}>{digits}</span> }),
                    1 + digits.len(),
                )
            }
            '^' | '_' => {
                let group = after
                    .strip_prefix('{')
                    .and_then(|group| group.split_once('}'))
                    .map(|(inner, _)| inner);
                let inner = group.unwrap_or(run(after, char::is_alphanumeric));
                let script = if first == '^' {
                    html! { <sup>{math(inner)}</sup> }
                } else {
                    html! { <sub>{math(inner)}</sub> }
                };
                (
                    Some(script),
                    1 + inner.len() + 2 * usize::from(group.is_some()),
                )
            }
            'e' if plain.ends_with(|c: char| c.is_ascii_digit())
                && after.starts_with(|c: char| c.is_ascii_digit()) =>
            {
                let digits = run(after, |c| c.is_ascii_digit());
                (
                    Some(html! { <>{"\u{a0}×\u{a0}10"}<sup>{digits}</sup></> }),
                    1 + digits.len(),
                )
            }
            _ if first.is_alphabetic() => {
                let word = run(rest, |c| c.is_alphabetic() || c == '’');
                let is_article = word == "a" && !after.starts_with('_')
                    || word == "A" && opens_sentence(&parts, &plain, after);
                (
                    (word.chars().count() == 1 && !is_article && first != 'ℕ' && first != 'Σ')
                        .then(|| html! { <var>{word}</var> }),
                    word.len(),
                )
            }
            // A formula breaks across lines only at a comma.
            ' ' if plain.ends_with(OPERATORS) || after.starts_with(OPERATORS) => {
                plain.push('\u{a0}');
                rest = after;
                continue;
            }
            _ => (None, first.len_utf8()),
        };
        match part {
            Some(part) => parts.extend([std::mem::take(&mut plain).into(), part]),
            None => plain.push_str(&rest[..used]),
        }
        rest = &rest[used..];
    }
    parts.push(plain.into());
    Html::from_iter(parts)
}

fn run(text: &str, keep: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !keep(c)).unwrap_or(text.len())]
}

fn opens_sentence(parts: &[Html], plain: &str, after: &str) -> bool {
    let at_start = parts.is_empty() && plain.trim().is_empty() || plain.ends_with(". ");
    at_start
        && after
            .strip_prefix(' ')
            .is_some_and(|next| next.starts_with(char::is_lowercase))
}

/// `{@13, @38, …}` for [`math`], with about `most` entries shown.
pub fn live_set(set: &NumberSet, most: usize) -> String {
    let text = format!("{set:.most$}")
        .replace('{', "{@")
        .replace(", ", ", @");
    if set.is_empty() {
        "∅".into()
    } else {
        text.replace("@…", "…").replace("@(", "(")
    }
}

/// Digits in groups of three.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let comma = |i: usize| {
        (i > 0 && digits.len() > 4 && (digits.len() - i).is_multiple_of(3)).then_some(',')
    };
    digits
        .chars()
        .enumerate()
        .flat_map(|(i, digit)| comma(i).into_iter().chain([digit]))
        .collect()
}

/// As [`grouped`], for a count so long that it must break across lines.
pub fn breakable(number: impl ToString) -> String {
    grouped(number).replace(',', ",\u{200b}")
}

/// `1 set`, `2 sets`.
pub fn counted(number: impl ToString, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_in_words() {
        assert_eq!(
            [grouped(1084), grouped(126_905), counted(1, "set")],
            ["1084", "126,905", "1 set"]
        );
        assert_eq!(
            [
                live_set(&NumberSet::new(), 3),
                live_set(&(1..10).step_by(2).collect(), 2)
            ],
            ["∅", "{@1, @3, (2 more), @9}"]
        );
    }
}
