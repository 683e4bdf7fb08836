//! Sets of bytes, and the partition of all bytes into classes that no pattern tells apart.

use std::fmt;
use std::ops::{BitAnd, BitOr, Index, Not, RangeInclusive};

use rustc_hash::FxHashMap;

use crate::ids::SetId;

/// A set of bytes. It displays as a bracket expression.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ByteSet([u64; 4]);

impl ByteSet {
    pub const EMPTY: Self = Self([0; 4]);
    pub const ALL: Self = Self([u64::MAX; 4]);

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte / 64)] |= 1 << (byte % 64);
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    pub fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The members, in rising order.
    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let index = self.0.iter().position(|&word| word != 0)?;
            let bit = self.0[index].trailing_zeros();
            self.0[index] &= self.0[index] - 1;
            Some(index as u8 * 64 + bit as u8)
        })
    }

    /// The maximal runs of consecutive members, in rising order.
    pub fn ranges(mut self) -> impl Iterator<Item = RangeInclusive<u8>> {
        std::iter::from_fn(move || {
            let first = self.first()?;
            let gap = (!self & Self::from(first..=u8::MAX)).first();
            let range = first..=gap.map_or(u8::MAX, |gap| gap - 1);
            self = self & !Self::from(range.clone());
            Some(range)
        })
    }

    pub fn first(self) -> Option<u8> {
        self.iter().next()
    }

    /// The member that reads best in an example text.
    pub fn example(self) -> Option<u8> {
        self.iter().min_by_key(|byte| match byte {
            b'a'..=b'z' => 0,
            b'A'..=b'Z' | b'0'..=b'9' => 1,
            b' '..=b'~' => 2,
            b'\n' | b'\t' => 3,
            _ => 4,
        })
    }
}

impl From<RangeInclusive<u8>> for ByteSet {
    #[inline]
    fn from(range: RangeInclusive<u8>) -> Self {
        let below = |bound: u32| {
            let word = |index| {
                u64::MAX
                    .checked_shl(bound.saturating_sub(64 * index as u32))
                    .map_or(u64::MAX, |above| !above)
            };
            Self(std::array::from_fn(word))
        };
        below(u32::from(*range.end()) + 1) & !below(u32::from(*range.start()))
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = Self::EMPTY;
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}

impl BitOr for ByteSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }
}

impl BitAnd for ByteSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] & other.0[i]))
    }
}

impl Not for ByteSet {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

impl fmt::Display for ByteSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn member(f: &mut fmt::Formatter<'_>, byte: u8) -> fmt::Result {
            match byte {
                b']' | b'^' | b'-' => write!(f, "\\{}", char::from(byte)),
                b'"' | b'\'' => write!(f, "{}", char::from(byte)),
                _ => write!(f, "{}", byte.escape_ascii()),
            }
        }
        let negated = self.len() > 128 && *self != Self::ALL;
        f.write_str(if negated { "[^" } else { "[" })?;
        for range in if negated { !*self } else { *self }.ranges() {
            member(f, *range.start())?;
            if range.len() > 2 {
                f.write_str("-")?;
            }
            if range.len() > 1 {
                member(f, *range.end())?;
            }
        }
        f.write_str("]")
    }
}

impl fmt::Debug for ByteSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Numbers distinct sets.
#[derive(Clone, Debug, Default)]
pub struct ByteSets {
    sets: Vec<ByteSet>,
    ids: FxHashMap<ByteSet, SetId>,
}

impl ByteSets {
    pub fn id(&mut self, set: ByteSet) -> SetId {
        *self.ids.entry(set).or_insert_with(|| {
            self.sets.push(set);
            SetId::new(self.sets.len() - 1)
        })
    }

    pub fn all(&self) -> &[ByteSet] {
        &self.sets
    }
}

impl Index<SetId> for ByteSets {
    type Output = ByteSet;
    fn index(&self, id: SetId) -> &ByteSet {
        &self.sets[id.index()]
    }
}

/// A partition of the 256 bytes. Classes are numbered by their least member, so NUL is in class 0.
#[derive(Clone, Debug)]
pub struct ByteClasses {
    class_of: [u8; 256],
    members: Vec<ByteSet>,
}

impl ByteClasses {
    /// The coarsest partition in which each of `sets` is a union of classes.
    pub fn separating(sets: impl IntoIterator<Item = ByteSet>) -> Self {
        let mut classes = Self { class_of: [0; 256], members: vec![ByteSet::ALL] };
        for set in sets {
            // Either side separates, and the smaller one meets fewer classes.
            let mut rest = if set.len() <= 128 { set } else { !set };
            while let Some(byte) = rest.first() {
                let class = classes.class_of(byte);
                let (inside, outside) =
                    (classes.members[class] & rest, classes.members[class] & !rest);
                if !outside.is_empty() {
                    inside.iter().for_each(|byte| {
                        classes.class_of[usize::from(byte)] = classes.members.len() as u8
                    });
                    classes.members[class] = outside;
                    classes.members.push(inside);
                }
                rest = rest & !inside;
            }
        }
        let mut numbers = [None; 256];
        let mut members = Vec::with_capacity(classes.count());
        let class_of = classes.class_of.map(|old| {
            *numbers[usize::from(old)].get_or_insert_with(|| {
                members.push(classes.members[usize::from(old)]);
                (members.len() - 1) as u8
            })
        });
        Self { class_of, members }
    }

    /// The classes that make up `set`, in order.
    pub fn within(&self, mut set: ByteSet) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let class = self.class_of(set.first()?);
            set = set & !self.members[class];
            Some(class)
        })
    }

    /// How many classes there are, from 1 to 256.
    pub fn count(&self) -> usize {
        self.members.len()
    }

    pub fn class_of(&self, byte: u8) -> usize {
        usize::from(self.class_of[usize::from(byte)])
    }

    /// The class of each byte.
    pub fn table(&self) -> &[u8; 256] {
        &self.class_of
    }

    /// The bytes of each class.
    pub fn members(&self) -> &[ByteSet] {
        &self.members
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sets_display_as_brackets() {
        let set: ByteSet = (b'a'..=b'f').chain(*b"xy-\n").collect();
        assert_eq!(set.to_string(), r"[\n\-a-fxy]");
        assert_eq!((!set).to_string(), r"[^\n\-a-fxy]");
        assert_eq!(ByteSet::ALL.to_string(), r"[\x00-\xff]");
    }

    #[test]
    fn every_range_survives_the_round_trip() {
        for range in (0..=u8::MAX)
            .step_by(3)
            .flat_map(|first| (first..=u8::MAX).map(move |last| first..=last))
        {
            let set = ByteSet::from(range.clone());
            assert_eq!((set.len(), Vec::from_iter(set.ranges())), (range.len(), vec![range]));
        }
    }

    #[test]
    fn overlapping_sets_make_four_classes() {
        let classes = ByteClasses::separating([(b'a'..=b'm').collect(), (b'h'..=b'z').collect()]);
        assert_eq!(classes.count(), 4);
        assert_eq!(b"\0ahn~".map(|byte| classes.class_of(byte)), [0, 1, 2, 3, 0]);
    }
}
