//! Random numbers that are the same on every machine and in every release.

/// How many random cases a property test tries: `default`, unless `PROPERTY_ROUNDS` asks otherwise.
pub fn rounds(default: u64) -> u64 {
    std::env::var("PROPERTY_ROUNDS").map_or(default, |rounds| rounds.parse().expect("a number"))
}

/// The SplitMix64 generator.
#[derive(Clone, Debug)]
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    /// From `low` to `high`, both included.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    pub fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    /// `text` after a few deletions, copies, byte changes and insertions of `fragments`.
    pub fn mutate(&mut self, text: &[u8], fragments: &[&str]) -> Vec<u8> {
        let mut text = text.to_vec();
        for _ in 0..self.between(1, 4) {
            let start = self.below(text.len() + 1);
            let end = text.len().min(start + self.below(24));
            match self.below(5) {
                0 => drop(text.drain(start..end)),
                1 => {
                    let (copy, at) = (text[start..end].to_vec(), self.below(text.len() + 1));
                    text.splice(at..at, copy);
                }
                2 => text.insert(start, self.below(256) as u8),
                3 if self.percent(20) => text.truncate(start),
                _ => drop(text.splice(start..start, self.pick(fragments).bytes())),
            }
        }
        text
    }
}
