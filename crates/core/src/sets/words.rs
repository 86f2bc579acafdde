//! Word-parallel operations on bit strings, where bit n stands for the integer n.

#[cfg(test)]
thread_local! {
    /// The words that this thread has shifted or built, so that tests can measure work without a clock.
    pub(crate) static WORK: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

/// Adds to `WORK`. Outside tests it does nothing.
#[inline(always)]
pub(crate) fn note_work(_words: usize) {
    #[cfg(test)]
    WORK.set(WORK.get() + _words as u64);
}

/// The 64 bits of `words` from bit `start` on. Bits outside the slice are 0.
#[inline]
pub(crate) fn window(words: &[u64], start: i64) -> u64 {
    note_work(1);
    let at = |i: i64| {
        let word = usize::try_from(i).ok().and_then(|i| words.get(i));
        word.copied().unwrap_or(0)
    };
    funnel(at(start >> 6), at((start >> 6) + 1), (start & 63) as u32)
}

/// A funnel shift: the low word of `high:low` shifted right by `shift` < 64.
#[inline(always)]
pub(crate) fn funnel(low: u64, high: u64, shift: u32) -> u64 {
    (low >> shift) | ((high << 1) << (63 - shift))
}

/// Sets `target[i] = op(target[i], window(source, start + 64·i))`. `op(w, 0)` must be `w`.
#[inline]
pub(crate) fn combine(
    target: &mut [u64],
    source: &[u64],
    start: i64,
    op: impl Fn(u64, u64) -> u64,
) {
    let (skip, shift) = (start >> 6, (start & 63) as u32);
    let (targets, sources) = (target.len() as i64, source.len() as i64);
    // The two words at the edges reach outside `source`. The rest is a plain loop that vectorises.
    let edges = [-skip - 1, sources - 1 - skip];
    for i in edges.into_iter().filter(|i| (0..targets).contains(i)) {
        let word = &mut target[i as usize];
        *word = op(*word, window(source, start + 64 * i));
    }
    let (from, to) = ((-skip).max(0), (sources - 1 - skip).min(targets));
    if from < to {
        note_work((to - from) as usize);
        let source = &source[(from + skip) as usize..=(to + skip) as usize];
        let pairs = source.iter().zip(&source[1..]);
        for (word, (&low, &high)) in target[from as usize..to as usize].iter_mut().zip(pairs) {
            *word = op(*word, funnel(low, high, shift));
        }
    }
}

/// Closes the set in one word under adding `step`, by repeated doubling.
#[inline]
pub(crate) fn smear(mut word: u64, mut step: u32) -> u64 {
    while step < 64 {
        word |= word << step;
        step *= 2;
    }
    word
}

/// The positions of the set bits of `word`, in increasing order, where `word` is at `index` in its
/// bit string.
#[inline]
pub(crate) fn ones(index: usize, mut word: u64) -> impl Iterator<Item = u32> + Clone {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| index as u32 * 64 + word.trailing_zeros());
        word &= word.wrapping_sub(1);
        bit
    })
}

/// The set bits of a string, in increasing order.
#[inline]
pub(crate) fn all_ones(words: &[u64]) -> impl Iterator<Item = u32> + Clone + '_ {
    words
        .iter()
        .enumerate()
        .flat_map(|(i, &word)| ones(i, word))
}
