//! Cargo hands a test only its own package's binaries, so `rlex` is built here too.

fn main() -> std::process::ExitCode {
    rlex::cli::main()
}
