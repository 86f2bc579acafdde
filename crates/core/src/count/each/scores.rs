//! The running totals of a search for marginal counts.

use crate::Semigroup;
use crate::count::search::bits::Bits;
use crate::count::search::exact::Exact;
use crate::sets::words::ones;

/// A score for each element of the void. There is one block for each nonzero word of the void's bit
/// set.
pub(super) struct Scores(Vec<Option<Box<Block>>>);

struct Block {
    /// For each bit of the word, the index of its score. Numbers outside the void have no score.
    places: [u8; 64],
    scores: Box<[Exact]>,
}

impl Scores {
    pub fn new(s: &Semigroup) -> Self {
        let block = |&word: &u64| {
            (word != 0).then(|| {
                let mut places = [u8::MAX; 64];
                for (bit, place) in ones(0, word).zip(0..) {
                    places[bit as usize] = place;
                }
                let scores = vec![Exact::default(); word.count_ones() as usize].into();
                Box::new(Block { places, scores })
            })
        };
        Self(s.void.words().iter().map(block).collect())
    }

    pub fn get(&self, x: u32) -> &Exact {
        let block = self.0[x as usize / 64].as_ref().expect("x is in the void");
        &block.scores[usize::from(block.places[x as usize % 64])]
    }

    #[inline(always)]
    pub fn add(&mut self, elements: &impl Bits, sets: &Exact) {
        for (block, &word) in self.0.iter_mut().zip(elements.words()) {
            let Some(block) = block else { continue };
            for bit in ones(0, word) {
                block.scores[usize::from(block.places[bit as usize])] += sets;
            }
        }
    }
}
