//! Building S and the selection from the numbers of each notation.

use super::{Notation, ParseError, Reading};
use crate::{Error, MAX_FROBENIUS, MAX_GENERATORS, NumberSet, NumericalSet, Semigroup};

pub(crate) fn build(
    notation: Notation,
    numbers: Vec<u64>,
    max_work: u64,
) -> Result<Reading, ParseError> {
    let listed = numbers.iter().copied();
    let alone = |s| (s, NumberSet::new());
    let (semigroup, selection) = match notation {
        Notation::Generators => alone(Semigroup::from_generators_within(
            numbers.clone(),
            max_work,
        )?),
        Notation::Elements => open(&from_elements(&numbers)?, max_work)?,
        Notation::Gaps => open(&NumericalSet::from_gaps(listed)?, max_work)?,
        Notation::Partition => open(&NumericalSet::from_partition(listed)?, max_work)?,
        Notation::Hooks => alone(from_hooks(&numbers, max_work)?),
        Notation::Apery => alone(from_apery(&numbers, max_work)?),
        Notation::Kunz => alone(from_kunz(&numbers, max_work)?),
        Notation::FundamentalGaps => alone(from_fundamental_gaps(&numbers, max_work)?),
        Notation::Truncated => alone(truncated(&numbers, max_work)?),
        Notation::Modular => alone(modular(&numbers, max_work)?),
        Notation::Combination => {
            return Err(ParseError::invalid(
                "a single list is not a union or difference of sets",
            ));
        }
    };
    Ok(Reading::new(semigroup, selection, notation, numbers))
}

/// S = A(T) and T ∖ S.
pub(super) fn open(set: &NumericalSet, max_work: u64) -> Result<(Semigroup, NumberSet), Error> {
    // More passes than this mean too many generators, or a set too intricate to open promptly.
    let passes = 3 * MAX_GENERATORS as u64;
    let budget = max_work.min(passes * u64::from(set.conductor()).max(1 << 20));
    let over = if budget == max_work {
        Error::WorkLimit(max_work)
    } else {
        Error::GeneratorLimit
    };
    let s = Semigroup::from_set_within(&set.atom_monoid_within(budget).ok_or(over)?, max_work)?;
    let selection = s.gaps().difference(set.gaps());
    Ok((s, selection))
}

fn from_elements(elements: &[u64]) -> Result<NumericalSet, ParseError> {
    let Some(&last) = elements.last().filter(|_| elements.contains(&0)) else {
        return Err(ParseError::invalid(
            "a numerical set contains 0, so its list must start with 0",
        ));
    };
    // All numbers between F and the last element are listed, so this bounds F from below.
    if last > u64::from(MAX_FROBENIUS) + elements.len() as u64 {
        return Err(Error::FrobeniusLimit.into());
    }
    if let Some(stray) = elements.iter().find(|&&n| n > last) {
        return Err(ParseError::invalid(format!(
            "a set must end in its largest listed element, but {stray} comes before {last}"
        )));
    }
    let listed = elements.iter().map(|&n| n as u32).collect();
    let gaps = NumberSet::below(last as u32).difference(&listed);
    match gaps.last() {
        Some(f) if f > MAX_FROBENIUS => Err(Error::FrobeniusLimit.into()),
        _ => Ok(NumericalSet { gaps }),
    }
}

fn from_hooks(hooks: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    let set = NumericalSet::from_gaps(hooks.iter().copied());
    let built = set.and_then(|set| Semigroup::from_set_within(&set, max_work));
    built.map_err(|error| match error {
        Error::MissingZero => ParseError::invalid("0 is not a hook length"),
        Error::NotClosed(a, b) => ParseError::invalid(format!(
            "no partition has this hook set: {a} + {b} = {} is a hook length, so one of its terms must be too",
            a + b
        )),
        other => other.into(),
    })
}

/// The semigroup whose least element congruent to i modulo n is `least[i]`. If there is none, the
/// inner error has classes i and j whose least elements add up to less than that of class i + j.
fn from_classes(least: &[u64], max_work: u64) -> Result<Result<Semigroup, (usize, usize)>, Error> {
    let n = least.len();
    if least
        .iter()
        .any(|&w| w > u64::from(MAX_FROBENIUS) + n as u64)
    {
        return Err(Error::FrobeniusLimit);
    }
    let s = Semigroup::from_generators_within([least, &[n as u64]].concat(), max_work)?;
    let true_least = |class: usize| {
        let lower = (class as u64..least[class])
            .step_by(n)
            .find(|&x| s.contains(x as i64));
        lower.map(|x| (x, class))
    };
    // The smallest element that should not be there is a sum of two that should.
    let Some((sum, class)) = (0..n).filter_map(true_least).min() else {
        return Ok(Ok(s));
    };
    let pairs = (0..n).map(|i| (i, (class + n - i) % n));
    let mut pairs = pairs.filter(|&(i, j)| least[i] + least[j] <= sum);
    Ok(Err(pairs.next().expect("that element is a sum")))
}

fn from_apery(apery: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    if !apery.contains(&0) {
        return Err(ParseError::invalid("an Apéry set contains 0"));
    }
    let n = apery.len() as u64;
    let mut least = apery.to_vec();
    least.sort_by_key(|w| w % n);
    if let Some(&[a, b]) = least.windows(2).find(|pair| pair[0] % n == pair[1] % n) {
        return Err(ParseError::invalid(format!(
            "an Apéry set of {n} numbers has one in each class modulo {n}, but {a} and {b} share one"
        )));
    }
    from_classes(&least, max_work)?.map_err(|(i, j)| {
        let (a, b, least) = (least[i], least[j], least[(i + j) % least.len()]);
        ParseError::invalid(format!(
            "this is not an Apéry set: {a} + {b} = {} is in the class of {least} modulo {n}, and smaller",
            a + b
        ))
    })
}

fn from_kunz(coordinates: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    let m = coordinates.len() + 1;
    let k = [&[0], coordinates].concat();
    let least = k
        .iter()
        .zip(0..)
        .map(|(k, i)| k.saturating_mul(m as u64).saturating_add(i));
    from_classes(&least.collect::<Vec<_>>(), max_work)?.map_err(|(i, j)| {
        let (carry, sum) = (if i + j > m { " + 1" } else { "" }, (i + j) % m);
        ParseError::invalid(format!(
            "these break the Kunz inequality k{i} + k{j}{carry} ≥ k{sum}, as {} + {}{carry} < {}",
            k[i], k[j], k[sum]
        ))
    })
}

/// The gaps are the divisors of the fundamental gaps.
fn from_fundamental_gaps(fundamental: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    let mut set = NumericalSet::from_gaps(fundamental.iter().copied())?;
    let f = set.gaps.last().unwrap_or(0);
    if u64::from(f) > max_work {
        return Err(Error::WorkLimit(max_work).into());
    }
    for d in (1..=f / 2).rev() {
        if (2 * d..=f)
            .step_by(d as usize)
            .any(|multiple| set.gaps.contains(multiple))
        {
            set.gaps.insert(d);
        }
    }
    Semigroup::from_set_within(&set, max_work).map_err(|error| match error {
        Error::NotClosed(a, b) => ParseError::invalid(format!(
            "no semigroup has these fundamental gaps: {a} and {b} divide none of them, but {a} + {b} = {} does",
            a + b
        )),
        other => other.into(),
    })
}

/// ⟨generators⟩ ∪ [c, ∞), from the generators followed by c.
fn truncated(numbers: &[u64], max_work: u64) -> Result<Semigroup, Error> {
    let (&c, generators) = numbers.split_last().ok_or(Error::NoGenerator)?;
    let mut below: Vec<u64> = generators
        .iter()
        .copied()
        .filter(|g| (1..c).contains(g))
        .collect();
    below.sort_unstable();
    below.dedup();
    let candidates = below.into_iter().chain(c.max(1)..=u64::MAX);
    from_candidates(candidates, max_work)
}

/// {x : ax mod b ≤ cx}, from a, b and perhaps c.
fn modular(numbers: &[u64], max_work: u64) -> Result<Semigroup, ParseError> {
    let [a, b, c] = match *numbers {
        [a @ (1..), b @ (1..)] => [a, b, 1].map(u128::from),
        [a @ (1..), b @ (1..), c @ (1..)] => [a, b, c].map(u128::from),
        _ => {
            return Err(ParseError::invalid(
                "ax mod b ≤ cx takes the positive numbers a, b and perhaps c",
            ));
        }
    };
    let holds = |&x: &u64| a * u128::from(x) % b <= c * u128::from(x);
    // No minimal generator exceeds 2F + 1, and F is bounded by the size limit and by `max_work`.
    let last = (2 * u64::from(MAX_FROBENIUS)).min(max_work.saturating_mul(2)) + 1;
    Ok(from_candidates((1..=last).filter(holds), max_work)?)
}

fn from_candidates(
    increasing: impl Iterator<Item = u64>,
    max_work: u64,
) -> Result<Semigroup, Error> {
    let mut increasing = increasing.peekable();
    match increasing.peek() {
        Some(&m) if m <= u64::from(MAX_FROBENIUS) + 1 => Semigroup::generate(increasing, max_work),
        _ => Err(Error::FrobeniusLimit),
    }
}
