//! The loop of a state that stays itself over a set of bytes, sixteen bytes a step.

const STEP: usize = 16;

/// Matches a byte that, with the bits of the first value set, is from the second to the third.
type Term = (u8, u8, u8);

/// Always a constant, so that once inlined each term is an instruction or three.
#[derive(Clone, Copy)]
pub struct Run<const TERMS: usize> {
    pub terms: [Term; TERMS],
    /// The terms match the bytes to stop at, not those to pass.
    pub negated: bool,
    /// It pays to look at one byte before loading many.
    pub often_empty: bool,
}

impl<const TERMS: usize> Run<TERMS> {
    /// The offset of the first byte from `at` on that is not in the set, or the end of `text`.
    #[inline(always)]
    pub fn pass(self, text: &[u8], mut at: usize) -> usize {
        if self.often_empty {
            match text.get(at) {
                Some(&byte) if self.holds(byte) => at += 1,
                _ => return at,
            }
        }
        while let Some(chunk) = text.get(at..at + STEP).and_then(<[u8]>::first_chunk) {
            if let Some(stop) = self.first_stop(chunk) {
                return at + stop;
            }
            at += STEP;
        }
        while text.get(at).is_some_and(|&byte| self.holds(byte)) {
            at += 1;
        }
        at
    }

    #[inline(always)]
    fn holds(self, byte: u8) -> bool {
        let mut matched = false;
        for (fold, first, last) in self.terms {
            matched |= (byte | fold).wrapping_sub(first) <= last - first;
        }
        matched != self.negated
    }

    /// Written so that the optimiser can use whatever vector instructions there are.
    #[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
    #[inline(always)]
    fn first_stop_portably(self, chunk: &[u8; STEP]) -> Option<usize> {
        let mut stops = [0_u8; STEP];
        for index in 0..STEP {
            stops[index] = if self.holds(chunk[index]) { 0 } else { 0xFF };
        }
        let stops = u128::from_le_bytes(stops);
        (stops != 0).then(|| stops.trailing_zeros() as usize / 8)
    }

    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    #[inline(always)]
    fn first_stop(self, chunk: &[u8; STEP]) -> Option<usize> {
        self.first_stop_portably(chunk)
    }

    /// The optimiser never finds `pmovmskb` by itself, and without it JSON takes 1.7 times as long.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[allow(unsafe_code)]
    #[inline(always)]
    fn first_stop(self, chunk: &[u8; STEP]) -> Option<usize> {
        use core::arch::x86_64::*;
        // SAFETY: the `cfg` above guarantees SSE2, and the one load is of `chunk`'s sixteen bytes.
        let matched = unsafe {
            let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
            let mut matched = _mm_setzero_si128();
            for (fold, first, last) in self.terms {
                let folded = _mm_or_si128(bytes, _mm_set1_epi8(fold as i8));
                let offset = _mm_sub_epi8(folded, _mm_set1_epi8(first as i8));
                let clamped = _mm_min_epu8(offset, _mm_set1_epi8((last - first) as i8));
                matched = _mm_or_si128(matched, _mm_cmpeq_epi8(offset, clamped));
            }
            _mm_movemask_epi8(matched)
        };
        let stops = if self.negated { matched } else { matched ^ 0xFFFF };
        (stops != 0).then(|| stops.trailing_zeros() as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAME: Run<3> = Run {
        terms: [(0x20, b'a', b'z'), (0, b'_', b'_'), (0, 0x80, 0xFF)],
        negated: false,
        often_empty: false,
    };

    #[test]
    fn a_run_stops_exactly_at_every_length_and_start() {
        for length in 0..50 {
            for stop in 0..=length {
                let text = alloc::vec::Vec::from_iter(
                    (0..length).map(|at| if at == stop { b'{' } else { b'Z' }),
                );
                for start in 0..=stop {
                    assert_eq!(NAME.pass(&text, start), stop);
                    assert_eq!(Run { often_empty: true, ..NAME }.pass(&text, start), stop);
                }
            }
        }
    }

    #[test]
    fn vector_and_portable_steps_are_right_for_every_byte_and_place() {
        for (run, filler) in [(NAME, b'a'), (Run { negated: true, ..NAME }, b' ')] {
            for (byte, place) in
                (0..=u8::MAX).flat_map(|byte| (0..STEP).map(move |place| (byte, place)))
            {
                let mut chunk = [filler; STEP];
                chunk[place] = byte;
                let in_name = byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii();
                let expected = (in_name == run.negated).then_some(place);
                assert_eq!(
                    [run.first_stop(&chunk), run.first_stop_portably(&chunk)],
                    [expected; 2]
                );
            }
        }
    }
}
