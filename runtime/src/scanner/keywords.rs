//! Finds keywords by rlex's perfect hash.

const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// Words are `CHUNKS` little-endian numbers, padded with zeros.
pub struct Keywords<const CHUNKS: usize> {
    pub ignores_case: bool,
    pub stir: u64,
    pub spread: u64,
    pub slot_shift: u32,
    pub bucket_shift: u32,
    /// A power of two of them, or none.
    pub displacements: &'static [u32],
    pub words: &'static [[u64; CHUNKS]],
    pub lengths: &'static [u8],
    /// For each group of start conditions, the rule of each slot, or 0.
    pub rules: &'static [u32],
}

/// From offset `64 - n`, a mask for the first `n` bytes.
static MASKS: [u8; 128] = {
    let mut masks = [0; 128];
    let mut index = 0;
    while index < 64 {
        masks[index] = 0xFF;
        index += 1;
    }
    masks
};

impl<const CHUNKS: usize> Keywords<CHUNKS> {
    /// The rule of the keyword at `start..end` of `text`, or else `rule`.
    #[inline(always)]
    pub fn rule(&self, rule: u32, group: usize, text: &[u8], start: usize, end: usize) -> u32 {
        let length = end - start;
        if length > CHUNKS * 8 {
            return rule;
        }
        let loaded: [u64; CHUNKS] = match text.get(start..start + CHUNKS * 8) {
            Some(bytes) => chunks(bytes),
            None => padded(text.get(start..).unwrap_or_default()),
        };
        let masks: [u64; CHUNKS] = chunks(&MASKS[64 - length..]);
        let fold = if self.ignores_case { CASE_BITS } else { 0 };

        let mut hash = 0_u64;
        for index in (0..CHUNKS).rev() {
            hash = hash.wrapping_mul(self.stir).wrapping_add((loaded[index] | fold) & masks[index]);
        }
        hash = hash.wrapping_mul(self.spread);
        let bucket =
            (hash >> self.bucket_shift) as usize & self.displacements.len().wrapping_sub(1);
        let slot = (hash >> self.slot_shift) as usize
            ^ self.displacements.get(bucket).map_or(0, |&by| by as usize);

        let mut difference = u64::from(self.lengths[slot]) ^ length as u64;
        for (index, word) in self.words[slot].into_iter().enumerate() {
            // Of a word's bytes only the letters have both bit 6 and bit 5.
            let letters = word >> 1 & word & fold;
            difference |= (loaded[index] & masks[index] | letters) ^ word;
        }
        match difference {
            0 => Some(self.rules[group * self.words.len() + slot])
                .filter(|&found| found != 0)
                .unwrap_or(rule),
            _ => rule,
        }
    }
}

/// A quick test that most names which are no keyword fail. `sieve` has a bit for each length of the
/// words that start with a byte, and then the same for those that end with it.
#[inline(always)]
pub fn may_be_keyword(sieve: &[u16; 64], text: &[u8], start: usize, end: usize) -> bool {
    let (Some(&first), Some(&last)) = (text.get(start), text.get(end.wrapping_sub(1))) else {
        return false;
    };
    let lengths = sieve[usize::from(first % 32)] & sieve[32 + usize::from(last % 32)];
    lengths >> ((end - start) % 16) & 1 != 0
}

#[inline(always)]
fn chunks<const CHUNKS: usize>(bytes: &[u8]) -> [u64; CHUNKS] {
    let (whole, _) = bytes.as_chunks();
    core::array::from_fn(|index| u64::from_le_bytes(whole[index]))
}

#[cold]
fn padded<const CHUNKS: usize>(rest: &[u8]) -> [u64; CHUNKS] {
    let mut bytes = [0; 64];
    bytes[..rest.len()].copy_from_slice(rest);
    chunks(&bytes)
}
