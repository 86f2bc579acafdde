//! Lists of numbers as text.

use super::NumberSet;

/// Maximal runs of consecutive numbers, as (first, last).
fn consecutive(numbers: impl Iterator<Item = u64>) -> impl Iterator<Item = (u64, u64)> {
    let mut numbers = numbers.peekable();
    std::iter::from_fn(move || {
        let first = numbers.next()?;
        let mut last = first;
        while let Some(next) = numbers.next_if(|&n| n.checked_sub(1) == Some(last)) {
            last = next;
        }
        Some((first, last))
    })
}

/// The compact form of links, which [`crate::notation::parse_numbers`] reads back.
///
/// ```
/// assert_eq!(antiatom::notation::runs([10, 101, 102, 103, 110, 111]), "10,101-103,110,111");
/// ```
pub fn runs(numbers: impl IntoIterator<Item = u32>) -> String {
    let run = |(first, last)| match last - first {
        0 => format!("{first}"),
        1 => format!("{first},{last}"),
        _ => format!("{first}-{last}"),
    };
    consecutive(numbers.into_iter().map(u64::from))
        .map(run)
        .collect::<Vec<_>>()
        .join(",")
}

/// A list for display. A long run is written `a, a+1, …, b`. After about `most` entries, the rest
/// are counted instead of shown.
///
/// ```
/// use antiatom::notation::abridged;
/// assert_eq!(abridged(1..=20u32, 9), "1, 2, …, 20");
/// assert_eq!(abridged((1..=20u32).step_by(2), 3), "1, 3, 5, (6 more), 19");
/// ```
pub fn abridged(numbers: impl IntoIterator<Item = impl Into<u64>>, most: usize) -> String {
    list(&mut numbers.into_iter().map(Into::into), most, None)
}

/// [`abridged`] for a set, without going through the numbers that are not shown.
pub(super) fn abridged_set(set: &NumberSet, most: usize) -> String {
    list(
        &mut set.iter().map(u64::from),
        most,
        set.last().map(|last| (set.len() as u64, last.into())),
    )
}

/// `known` is the length of the list and its last number, if the caller has them. They save a pass
/// over the entries that are not shown.
fn list(numbers: &mut dyn Iterator<Item = u64>, most: usize, known: Option<(u64, u64)>) -> String {
    let mut entries = Vec::new();
    let (mut seen, mut hidden, mut end) = (0, 0, 0);
    for (first, last) in consecutive(numbers) {
        if let Some((length, last)) = known.filter(|_| entries.len() >= most) {
            (hidden, end) = (length - seen, last);
            break;
        }
        seen += last - first + 1;
        if entries.len() >= most {
            (hidden, end) = (hidden + last - first + 1, last);
        } else if last - first >= 6 {
            entries.extend([
                first.to_string(),
                (first + 1).to_string(),
                "…".into(),
                last.to_string(),
            ]);
        } else {
            entries.extend((first..=last).map(|n| n.to_string()));
        }
    }
    entries.extend((hidden > 1).then(|| format!("({} more)", hidden - 1)));
    entries.extend((hidden > 0).then(|| end.to_string()));
    entries.join(", ")
}
