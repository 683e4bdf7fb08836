//! Row displacement: the sparse rows of a table, overlaid in one array.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Row `r` has a value in column `c` exactly when `slots[bases[r] + c]` holds `(c, value)`.
///
/// Bases are never negative, and `slots` is long enough for every row and column, so a look-up
/// needs no bounds test. Equal rows share a base; other rows never do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackedRows<T> {
    pub bases: Vec<u32>,
    pub slots: Vec<Option<(u32, T)>>,
}

impl<T: Copy + Eq + Hash> PackedRows<T> {
    /// Packs rows of (column, value), each sorted by column, all columns below `width`.
    pub fn new<Row: AsRef<[(u32, T)]>>(rows: &[Row], width: usize) -> Self {
        let mut order: Vec<usize> = (0..rows.len()).collect();
        order.sort_by_key(|&row| std::cmp::Reverse(rows[row].as_ref().len()));
        let mut packed = Self { bases: vec![0; rows.len()], slots: Vec::new() };
        let mut placed: FxHashMap<&[(u32, T)], u32> = FxHashMap::default();
        let mut space = Space::default();
        for index in order {
            let row = rows[index].as_ref();
            packed.bases[index] = *placed.entry(row).or_insert_with(|| {
                let base = space.claim(row.iter().map(|&(column, _)| column).collect());
                if packed.slots.len() < base + width {
                    packed.slots.resize(base + width, None);
                }
                for &(column, value) in row {
                    packed.slots[base + column as usize] = Some((column, value));
                }
                base as u32
            });
        }
        packed
    }

    pub fn get(&self, row: usize, column: u32) -> Option<T> {
        let (owner, value) = self.slots[(self.bases[row] + column) as usize]?;
        (owner == column).then_some(value)
    }
}

/// How far a row looks back for a gap, from the highest base among rows of about its length. Real
/// tables are smaller than this. In larger ones it keeps the work linear, and leaves a few more gaps.
const LOOK_BACK: usize = 1 << 18;
/// How many words of bases are tried at once.
const WORDS: usize = 8;

/// The slots and bases that are taken.
#[derive(Default)]
struct Space {
    slots: Bits,
    bases: Bits,
    /// Every slot below this word of `slots` is taken.
    first_open_word: usize,
    /// Space only fills up, so the search for a set of columns resumes where it last ended.
    last_fit: FxHashMap<Vec<u32>, usize>,
    /// The highest base so far, by the logarithm of the row's length.
    highest: FxHashMap<Option<u32>, usize>,
}

impl Space {
    /// Takes the first base at which all `columns` are free.
    fn claim(&mut self, columns: Vec<u32>) -> usize {
        while self.slots.0.get(self.first_open_word) == Some(&u64::MAX) {
            self.first_open_word += 1;
        }
        let lowest = columns
            .first()
            .map_or(0, |&first| (self.first_open_word * 64).saturating_sub(first as usize));
        let resumed = self.last_fit.get(&columns).copied().unwrap_or(0);
        let highest = self.highest.entry(columns.len().checked_ilog2()).or_default();
        let mut from = lowest.max(resumed).max(highest.saturating_sub(LOOK_BACK));
        let base = loop {
            let mut blocked = [0; WORDS];
            self.bases.add_window(from, &mut blocked);
            for some in columns.chunks(4) {
                some.iter().for_each(|&it| self.slots.add_window(from + it as usize, &mut blocked));
                if blocked.iter().fold(u64::MAX, |all, word| all & word) == u64::MAX {
                    break;
                }
            }
            if let Some(word) = blocked.iter().position(|&word| word != u64::MAX) {
                break from + word * 64 + blocked[word].trailing_ones() as usize;
            }
            from += WORDS * 64;
        };
        *highest = base.max(*highest);
        self.bases.set(base);
        columns.iter().for_each(|&column| self.slots.set(base + column as usize));
        self.last_fit.insert(columns, base);
        base
    }
}

/// A bit vector that can be read [`WORDS`] words at a time from any position. That many words of
/// zeros follow its last bit.
#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn set(&mut self, bit: usize) {
        if self.0.len() <= bit / 64 + WORDS {
            self.0.resize(bit / 64 + WORDS + 1, 0);
        }
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn add_window(&self, from: usize, window: &mut [u64; WORDS]) {
        let Some(words) = self.0.get(from / 64..from / 64 + WORDS + 1) else { return };
        let shift = from % 64;
        for (at, bits) in window.iter_mut().enumerate() {
            *bits |= words[at] >> shift | words[at + 1] << 1 << (63 - shift);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_far_behind_is_not_searched_for() {
        let (mut space, far) = (Space::default(), 2 * LOOK_BACK as u32);
        space.claim((0..far).filter(|column| column % 4 != 0 || *column < 64).collect());
        assert!(space.claim(vec![0, 1]) >= far as usize);
        assert!((LOOK_BACK..far as usize).contains(&space.claim(vec![0, 4])));
        assert_eq!(space.claim(vec![0, 4, 8, 12]), 64);
    }

    #[test]
    fn packed_rows_read_back_as_given() {
        let width = 150;
        let rows: Vec<Vec<(u32, u32)>> = (0..400_u32)
            .map(|row| {
                (0..width)
                    .filter(|c| (c * c + row % 90) % (row % 90 + 2) == 1)
                    .map(|c| (c, row % 7))
                    .collect()
            })
            .chain([Vec::new()])
            .collect();
        let packed = PackedRows::new(&rows, width as usize);
        for (index, row) in rows.iter().enumerate() {
            let read: Vec<_> =
                (0..width).filter_map(|c| Some((c, packed.get(index, c)?))).collect();
            assert_eq!(&read, row);
        }
        assert!(packed.slots.len() < rows.len() * width as usize / 5);
    }
}
