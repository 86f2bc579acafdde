//! From generators to gaps: a sieve that fills ℕ a block at a time and stops after m elements in a row.

use crate::sets::words::{combine, smear};
use crate::{Error, MAX_FROBENIUS, MAX_GENERATORS, NumberSet};

/// Refuses generators that have a common factor or surely exceed a limit, without running the
/// sieve. They must be positive and increasing.
pub(crate) fn precheck(generators: &[u64]) -> Result<(), Error> {
    let (Some(&m), Some(&largest)) = (generators.first(), generators.last()) else {
        return Err(Error::NoGenerator);
    };
    match generators.iter().fold(0, |a, &b| gcd(a, b)) {
        1 if m == 1 => return Ok(()),
        1 => {}
        factor => return Err(Error::CommonFactor(factor)),
    }
    if m - 1 > u64::from(MAX_FROBENIUS) {
        return Err(Error::FrobeniusLimit);
    }
    // If F is within its limit, each class modulo m holds a sum of at most `depth` generators other
    // than m. So there must be at least m such sums, and they must spread over a range of m.
    let depth = (u64::from(MAX_FROBENIUS) + m) / m;
    let others = generators.len() as u64 - 1;
    let sums = (1..=depth.min(others)).try_fold(1, |sums: u64, k| {
        (sums < m).then(|| sums * (depth.max(others) + k) / k)
    });
    if depth.saturating_mul(largest - m) < m - 1 || sums.is_some_and(|sums| sums < m) {
        return Err(Error::FrobeniusLimit);
    }
    if generators.partition_point(|&g| g < 2 * m) > MAX_GENERATORS {
        return Err(Error::GeneratorLimit);
    }
    Ok(())
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The minimal generators and the gaps of the monoid that increasing positive `candidates` generate.
///
/// Takes O(e·F/64) word operations, and refuses once e·F passes `max_work`.
pub(crate) fn sieve(
    candidates: impl Iterator<Item = u64>,
    max_work: u64,
) -> Result<(Vec<u32>, NumberSet), Error> {
    let mut candidates = candidates.peekable();
    let m = *candidates.peek().ok_or(Error::NoGenerator)?;
    // A block no longer than m depends on earlier blocks only.
    let block_len = (m / 64).clamp(1, 128) as usize;
    let (mut generators, mut words) = (Vec::<u32>::new(), Vec::<u64>::new());
    let mut conductor = 0;
    while 64 * (words.len() as u64) <= conductor + m {
        let from = words.len();
        let start = 64 * from as u64;
        words.resize(from + block_len, 0);
        let (done, block) = words.split_at_mut(from);
        block[0] = u64::from(from == 0);
        for (i, &g) in generators.iter().enumerate() {
            if i % 16 == 15 && block.iter().all(|&word| word == u64::MAX) {
                break;
            }
            combine(block, done, start as i64 - i64::from(g), |a, b| a | b);
        }
        let close = |word, generators: &[u32]| {
            let small = generators.iter().take_while(|&&g| g < 64);
            small.fold(word, |word, &g| smear(word, g))
        };
        block[0] = close(block[0], &generators);
        while let Some(g) = candidates.next_if(|&g| g < start + 64 * block_len as u64) {
            let (word, bit) = (&mut block[(g - start) as usize / 64], 1 << (g % 64));
            if *word & bit == 0 {
                generators.push(g as u32);
                *word = close(*word | bit, &generators);
            }
        }
        if let Some(i) = block.iter().rposition(|&word| word != u64::MAX) {
            conductor = start + 64 * i as u64 + u64::from((!block[i]).ilog2()) + 1;
        }
        if conductor > u64::from(MAX_FROBENIUS) + 1 {
            return Err(Error::FrobeniusLimit);
        } else if generators.len() > MAX_GENERATORS {
            return Err(Error::GeneratorLimit);
        } else if conductor.saturating_sub(1) * generators.len() as u64 > max_work {
            return Err(Error::WorkLimit(max_work));
        }
    }
    words.iter_mut().for_each(|word| *word = !*word);
    Ok((generators, NumberSet::from_words(words)))
}
