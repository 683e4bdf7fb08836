#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    (ryacc_fuzz_targets::PATTERN.run)(input);
});
