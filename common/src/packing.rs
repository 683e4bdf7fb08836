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

/// The slots and bases that are taken.
#[derive(Default)]
struct Space {
    slots: Bits,
    bases: Bits,
    /// Every slot below this word of `slots` is taken.
    first_open_word: usize,
    /// Space only fills up, so the search for a set of columns resumes where it last ended.
    last_fit: FxHashMap<Vec<u32>, usize>,
}

impl Space {
    /// Takes the first base at which all `columns` are free, trying 64 bases at a time.
    fn claim(&mut self, columns: Vec<u32>) -> usize {
        while self.slots.window(self.first_open_word * 64) == u64::MAX {
            self.first_open_word += 1;
        }
        let lowest = columns
            .first()
            .map_or(0, |&first| (self.first_open_word * 64).saturating_sub(first as usize));
        let mut from = lowest.max(self.last_fit.get(&columns).copied().unwrap_or(0));
        let base = loop {
            let mut blocked = self.bases.window(from);
            for &column in &columns {
                if blocked == u64::MAX {
                    break;
                }
                blocked |= self.slots.window(from + column as usize);
            }
            if blocked != u64::MAX {
                break from + blocked.trailing_ones() as usize;
            }
            from += 64;
        };
        self.bases.set(base);
        columns.iter().for_each(|&column| self.slots.set(base + column as usize));
        self.last_fit.insert(columns, base);
        base
    }
}

/// A bit vector that can be read 64 bits at a time from any position.
#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn set(&mut self, bit: usize) {
        if self.0.len() <= bit / 64 {
            self.0.resize(bit / 64 + 1, 0);
        }
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn window(&self, from: usize) -> u64 {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(from / 64 + 1) << 64 | word(from / 64)) >> (from % 64)) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
