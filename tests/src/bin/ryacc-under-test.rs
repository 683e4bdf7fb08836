//! Cargo hands a test only its own package's binaries, so `ryacc` is built here too.

fn main() -> std::process::ExitCode {
    ryacc::cli::main()
}
