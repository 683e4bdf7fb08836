//! A change of a byte mostly gives a spec that does not read. A change of a whole word or line gives
//! one that does, and so reaches the later phases.

use ryacc_tests::Random;

/// `input` with a word or a line dropped, replaced by another of its own, or followed by one.
pub fn rearrange(input: &[u8], seed: u64) -> Vec<u8> {
    let mut random = Random::new(seed);
    let ends: &[u8] = if random.percent(70) { b" \n" } else { b"\n" };
    let mut parts = Vec::from_iter(input.split_inclusive(|byte| ends.contains(byte)));
    if parts.is_empty() {
        return Vec::new();
    }
    // The rules matter most, and they follow the first `%%`.
    let rules =
        parts.iter().position(|part| part.starts_with(b"%%")).filter(|_| random.percent(70));
    let [at, from] = [(); 2].map(|()| random.between(rules.unwrap_or(0), parts.len() - 1));
    let other = parts[from];
    match random.below(3) {
        0 => drop(parts.remove(at)),
        1 => parts[at] = other,
        _ => parts.insert(at + 1, other),
    }
    parts.concat()
}
