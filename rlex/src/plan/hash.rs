//! A perfect hash of words, by hashing and displacement (Belazzougui, Botelho and Dietzfelbinger).
//!
//! A word is read as little-endian 8-byte chunks, padded with zeros, so that a scanner can hash a
//! word of up to 16 bytes with two masked loads and two multiplications.

use std::cmp::Reverse;

/// Sets this small can get by without displacements, which saves the scanner a load.
const MOST_UNDISPLACED: usize = 48;

#[derive(Clone, Debug)]
pub struct PerfectHash {
    /// Set in every byte before hashing: 0x20 to ignore case, or 0.
    pub fold: u8,
    pub stir: u64,
    pub spread: u64,
    /// There are `1 << slot_bits` slots.
    pub slot_bits: u32,
    /// One for each bucket; their number is a power of two. May be empty.
    pub displacements: Vec<u32>,
}

impl PerfectHash {
    /// `None` in the unlikely case that no seed tried keeps the words apart.
    pub(super) fn new(words: &[Vec<u8>], fold: u8) -> Option<Self> {
        let mut seed = 0x9E37_79B9_7F4A_7C15_u64;
        let mut candidate = |slots: usize, buckets: usize| {
            let mut odd = || {
                seed = seed.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
                seed ^ seed >> 29 | 1
            };
            let slot_bits = slots.max(2).next_power_of_two().ilog2();
            let displacements = vec![0; buckets];
            Self { fold, stir: odd(), spread: odd(), slot_bits, displacements }
        };
        let count = words.len();
        let undisplaced = if count <= MOST_UNDISPLACED { 2000 } else { 0 };
        (0..undisplaced).find_map(|_| candidate(count * 3, 0).separating(words)).or_else(|| {
            let buckets = count.div_ceil(2).next_power_of_two();
            // Words that differ only in a chunk's last byte share a bucket, and need more room.
            let slots = |attempt: usize| (count + count / 8) << (attempt / 8);
            (0..32).find_map(|attempt| candidate(slots(attempt), buckets).displacing(words))
        })
    }

    pub fn slot_count(&self) -> usize {
        1 << self.slot_bits
    }

    /// The slot is the hash's top bits, and the bucket the bits below those.
    pub fn bucket_shift(&self) -> u32 {
        64 - self.slot_bits - self.displacements.len().max(1).ilog2()
    }

    /// The only slot that can hold `word`.
    pub fn slot(&self, word: &[u8]) -> usize {
        let (slot, bucket) = self.place(word);
        slot ^ self.displacements.get(bucket).map_or(0, |&displacement| displacement as usize)
    }

    fn place(&self, word: &[u8]) -> (usize, usize) {
        let value = |chunk: &[u8]| {
            chunk.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte | self.fold))
        };
        let stir = |hash: u64, chunk| hash.wrapping_mul(self.stir).wrapping_add(value(chunk));
        let hash = word.chunks(8).rev().fold(0, stir).wrapping_mul(self.spread);
        let bucket = (hash >> self.bucket_shift()) as usize % self.displacements.len().max(1);
        ((hash >> (64 - self.slot_bits)) as usize, bucket)
    }

    fn separating(self, words: &[Vec<u8>]) -> Option<Self> {
        let mut taken = vec![false; self.slot_count()];
        let is_alone = |word: &Vec<u8>| !std::mem::replace(&mut taken[self.slot(word)], true);
        words.iter().all(is_alone).then_some(self)
    }

    fn displacing(mut self, words: &[Vec<u8>]) -> Option<Self> {
        let mut buckets: Vec<_> = (0..self.displacements.len()).map(|it| (it, vec![])).collect();
        for (slot, bucket) in words.iter().map(|word| self.place(word)) {
            if buckets[bucket].1.contains(&slot) {
                return None;
            }
            buckets[bucket].1.push(slot);
        }
        buckets.sort_by_key(|(_, slots)| Reverse(slots.len()));
        let mut taken = vec![false; self.slot_count()];
        for (bucket, slots) in buckets {
            let fits = |&by: &usize| slots.iter().all(|slot| !taken[slot ^ by]);
            let by = (0..taken.len()).find(fits)?;
            slots.iter().for_each(|slot| taken[slot ^ by] = true);
            self.displacements[bucket] = by as u32;
        }
        Some(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_has_a_slot_of_its_own() {
        for count in [1, 2, 48, 49, 900, 5000] {
            for stem in ["k", "seven__", "a_stem_of_more_than_sixteen_bytes"] {
                let words: Vec<_> = (0..count).map(|n| format!("{stem}{n}").into_bytes()).collect();
                let hash = PerfectHash::new(&words, 0x20).unwrap();
                let mut slots: Vec<_> = words.iter().map(|word| hash.slot(word)).collect();
                slots.sort_unstable();
                slots.dedup();
                assert_eq!(slots.len(), count);
                assert!(slots[count - 1] < hash.slot_count());
            }
        }
    }
}
