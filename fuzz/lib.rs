//! Hands a target of `tests/fuzz` to libFuzzer.

/// Half of the changes are libFuzzer's own.
pub fn mutate(buffer: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    if seed.is_multiple_of(2) {
        return libfuzzer_sys::fuzzer_mutate(buffer, size, max_size);
    }
    let changed = ryacc_fuzz_targets::rearrange(&buffer[..size], seed.into());
    let size = changed.len().min(max_size);
    buffer[..size].copy_from_slice(&changed[..size]);
    size
}

#[macro_export]
macro_rules! fuzz {
    ($target:ident) => {
        libfuzzer_sys::fuzz_target!(|input: &[u8]| {
            (ryacc_fuzz_targets::$target.run)(input);
        });
        libfuzzer_sys::fuzz_mutator!(|buffer: &mut [u8], size: usize, most: usize, seed: u32| {
            $crate::mutate(buffer, size, most, seed)
        });
    };
}
