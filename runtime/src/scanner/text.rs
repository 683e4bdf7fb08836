//! The two kinds of text: `str` and bytes.

use alloc::borrow::ToOwned;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

pub trait Text: ToOwned<Owned: Default> {
    /// `char` or `u8`.
    type Unit: Copy;

    fn bytes(&self) -> &[u8];
    /// Empty if the range is not in the text. Without a panic, an unused slice costs nothing.
    fn slice(&self, start: usize, end: usize) -> &Self;
    /// The last offset up to `at` at which a unit starts or the text ends.
    fn boundary(&self, at: usize) -> usize;
    /// The unit at `at`, and its length.
    fn unit(&self, at: usize) -> Option<(Self::Unit, usize)>;
    /// The longest start of `bytes` that is text.
    fn valid_start(bytes: &[u8]) -> &Self;
    fn from_units(units: impl Iterator<Item = Self::Unit>) -> Self::Owned;
    /// Replaces a range whose ends are boundaries.
    fn replace(owned: &mut Self::Owned, range: Range<usize>, with: &Self);
}

impl Text for str {
    type Unit = char;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn slice(&self, start: usize, end: usize) -> &str {
        self.get(start..end).unwrap_or_default()
    }

    #[inline]
    fn boundary(&self, at: usize) -> usize {
        (0..=at.min(self.len())).rfind(|&at| self.is_char_boundary(at)).unwrap_or(0)
    }

    #[inline]
    fn unit(&self, at: usize) -> Option<(char, usize)> {
        self.get(at..)?.chars().next().map(|unit| (unit, unit.len_utf8()))
    }

    fn valid_start(bytes: &[u8]) -> &str {
        // `from_utf8` is much the faster on text that is all valid.
        core::str::from_utf8(bytes)
            .unwrap_or_else(|_| bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()))
    }

    fn from_units(units: impl Iterator<Item = char>) -> String {
        units.collect()
    }

    fn replace(owned: &mut String, range: Range<usize>, with: &str) {
        if range.start == owned.len() {
            owned.push_str(with)
        } else {
            owned.replace_range(range, with)
        }
    }
}

impl Text for [u8] {
    type Unit = u8;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn slice(&self, start: usize, end: usize) -> &[u8] {
        self.get(start..end).unwrap_or_default()
    }

    #[inline]
    fn boundary(&self, at: usize) -> usize {
        at.min(self.len())
    }

    #[inline]
    fn unit(&self, at: usize) -> Option<(u8, usize)> {
        self.get(at).map(|&unit| (unit, 1))
    }

    fn valid_start(bytes: &[u8]) -> &[u8] {
        bytes
    }

    fn from_units(units: impl Iterator<Item = u8>) -> Vec<u8> {
        units.collect()
    }

    fn replace(owned: &mut Vec<u8>, range: Range<usize>, with: &[u8]) {
        owned.splice(range, with.iter().copied());
    }
}
