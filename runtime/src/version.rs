//! The check that generated code and this crate fit together.

const RUNTIME: [u32; 3] = [
    number(env!("CARGO_PKG_VERSION_MAJOR")),
    number(env!("CARGO_PKG_VERSION_MINOR")),
    number(env!("CARGO_PKG_VERSION_PATCH")),
];

/// Stops the build unless this crate can run what a generator of that version wrote.
pub const fn require_version(major: u32, minor: u32, patch: u32) {
    assert!(
        serves(RUNTIME, [major, minor, patch]),
        concat!(
            "this code was generated for another version of ryacc-runtime than ",
            env!("CARGO_PKG_VERSION"),
            ": give rlex-gen, ryacc and ryacc-runtime the same version, and generate it again"
        )
    );
}

/// Cargo's rule: the same series, and no older.
const fn serves(runtime: [u32; 3], wanted: [u32; 3]) -> bool {
    let no_older = runtime[1] > wanted[1] || runtime[1] == wanted[1] && runtime[2] >= wanted[2];
    runtime[0] == wanted[0] && (wanted[0] > 0 || runtime[1] == wanted[1]) && no_older
}

const fn number(digits: &str) -> u32 {
    match u32::from_str_radix(digits, 10) {
        Ok(number) => number,
        Err(_) => panic!("Cargo gives versions as numbers"),
    }
}

#[cfg(test)]
mod tests {
    use super::serves;

    #[test]
    fn a_runtime_serves_older_generators_of_its_series() {
        assert!(serves([0, 2, 3], [0, 2, 1]));
        assert!(serves([1, 3, 0], [1, 2, 9]));
        assert!(!serves([0, 2, 1], [0, 2, 3]));
        assert!(!serves([0, 3, 0], [0, 2, 0]));
        assert!(!serves([2, 0, 0], [1, 0, 0]));
    }
}
