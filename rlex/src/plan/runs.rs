//! Loops that pass over a set of bytes many at a time.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use ryacc_common::define_id;

use crate::automaton::ByteSet;

define_id!(pub RunId);

/// Each costs a vector instruction or three. Sets that need more are narrowed.
const MOST_TERMS: usize = 8;
const TERMS_WHEN_NARROWED: usize = 4;
pub(super) const CASE_BIT: u8 = 0x20;

/// A loop that stops at the first byte outside `bytes`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub bytes: ByteSet,
    /// Together they match exactly `bytes`, or if `negated` exactly the others.
    pub terms: Vec<Term>,
    pub negated: bool,
    /// Blanks and digits mostly come singly, so it pays to look at one byte before loading many.
    pub often_empty: bool,
}

/// A test that vector units can make of each byte.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// Bit 5 is set first, so that a range of small letters takes the capitals too.
    pub folded: bool,
    pub range: RangeInclusive<u8>,
}

impl Term {
    pub fn bytes(&self) -> ByteSet {
        let fold = if self.folded { CASE_BIT } else { 0 };
        self.range.clone().flat_map(|byte| [byte, byte ^ fold]).collect()
    }
}

impl Run {
    /// Whether runs of `bytes` can be long enough for a vector loop to pay.
    pub fn suits(bytes: ByteSet) -> bool {
        bytes.len() >= 10 || bytes.contains(b' ')
    }

    pub(super) fn is_often_empty(bytes: ByteSet) -> bool {
        bytes.len() < 26
    }

    /// A loop over all or the likeliest of `bytes`, if that [suits](Self::suits) them.
    pub fn over(bytes: ByteSet) -> Option<Self> {
        if !Self::suits(bytes) {
            return None;
        }
        let (inside, outside) = (terms(bytes), terms(!bytes));
        let negated = cost(&outside) <= cost(&inside) && !outside.is_empty();
        let mut run = Self {
            bytes,
            terms: if negated { outside } else { inside.clone() },
            negated,
            often_empty: Self::is_often_empty(bytes),
        };
        if run.terms.len() > MOST_TERMS {
            (run.terms, run.negated) = (inside, false);
            run.terms.sort_by_cached_key(|term| Reverse(likelihood(term.bytes())));
            run.terms.truncate(TERMS_WHEN_NARROWED);
            run.bytes = run.terms.iter().fold(ByteSet::EMPTY, |all, term| all | term.bytes());
        }
        Some(run)
    }
}

fn terms(bytes: ByteSet) -> Vec<Term> {
    let plain = |bytes: ByteSet| -> Vec<Term> {
        let ranges = bytes.ranges().flat_map(|range| match (*range.start(), *range.end()) {
            // The test for a range compares with its length, which must fit a byte.
            (0, u8::MAX) => vec![0..=127, 128..=u8::MAX],
            _ => vec![range],
        });
        ranges.map(|range| Term { folded: false, range }).collect()
    };
    let in_both_cases: ByteSet = (b'`'..=0x7F)
        .filter(|&byte| bytes.contains(byte) && bytes.contains(byte ^ CASE_BIT))
        .collect();
    let folded = in_both_cases.ranges().max_by_key(|range| range.len()).map(|range| {
        let letters = Term { folded: true, range };
        let mut terms = plain(bytes & !letters.bytes());
        terms.insert(0, letters);
        terms
    });
    [plain(bytes)].into_iter().chain(folded).min_by_key(|terms| cost(terms)).unwrap_or_default()
}

fn cost(terms: &[Term]) -> usize {
    terms.iter().map(|term| 2 + usize::from(term.range.len() > 1) + usize::from(term.folded)).sum()
}

/// Roughly how much of a text is made of `bytes`.
pub(super) fn likelihood(bytes: ByteSet) -> usize {
    let count = |range: RangeInclusive<u8>| (bytes & ByteSet::from(range)).len();
    let has = |byte| usize::from(bytes.contains(byte));
    // Each term adds to those before it: a byte weighs 1, a printable one 12, a small letter 64.
    bytes.len()
        + 11 * count(b'!'..=b'~')
        + 4 * (count(b'A'..=b'Z') + count(b'0'..=b'9'))
        + 52 * count(b'a'..=b'z')
        + 15 * has(b'\t')
        + 79 * has(b'\n')
        + 68 * has(b'_')
        + 399 * has(b' ')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matched(run: &Run) -> ByteSet {
        let union = run.terms.iter().fold(ByteSet::EMPTY, |all, term| all | term.bytes());
        if run.negated { !union } else { union }
    }

    #[test]
    fn a_name_needs_three_terms_and_a_comment_one() {
        let name = (0..=u8::MAX).filter(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let run = Run::over(name.collect()).unwrap();
        assert_eq!((run.terms.len(), run.negated, matched(&run)), (3, false, run.bytes));
        let run = Run::over(!ByteSet::from_iter([b'*'])).unwrap();
        assert_eq!((run.terms.len(), run.negated, matched(&run)), (1, true, run.bytes));
    }

    #[test]
    fn terms_match_exactly_a_subset_of_the_loop() {
        for step in 1..=25 {
            for width in 1..=step {
                let bytes: ByteSet = (0..=u8::MAX).filter(|byte| byte % step < width).collect();
                let run = Run::over(bytes).unwrap();
                assert_eq!((matched(&run), run.bytes & bytes), (run.bytes, run.bytes));
                assert!(run.terms.len() <= MOST_TERMS);
            }
        }
    }
}
