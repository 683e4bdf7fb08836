//! The loop of a state that stays itself over a set of bytes.

const STEP: usize = 16;

/// The offset of the first byte from `at` on that `stays` is false of, or the end of `text`.
///
/// `stays` has no branches, so the optimiser turns the sixteen tests of a step into vector
/// instructions on every processor that has some.
#[inline(always)]
pub fn run(text: &[u8], mut at: usize, stays: impl Fn(u8) -> bool) -> usize {
    while let Some(chunk) = text.get(at..).and_then(<[u8]>::first_chunk::<STEP>) {
        let mut stops = [0_u8; STEP];
        for index in 0..STEP {
            stops[index] = if stays(chunk[index]) { 0 } else { 0xFF };
        }
        let stops = u128::from_le_bytes(stops);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += STEP;
    }
    while text.get(at).is_some_and(|&byte| stays(byte)) {
        at += 1;
    }
    at
}

#[inline(always)]
pub fn within(byte: u8, first: u8, last: u8) -> bool {
    byte.wrapping_sub(first) <= last - first
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_stops_exactly_at_every_length_and_start() {
        for length in 0..50 {
            for stop in 0..=length {
                let text: alloc::vec::Vec<u8> =
                    (0..length).map(|at| if at == stop { b'{' } else { b'z' }).collect();
                for start in 0..=stop {
                    assert_eq!(run(&text, start, |byte| within(byte, b'a', b'z')), stop);
                }
            }
        }
    }
}
