fn main() -> std::process::ExitCode {
    rlex::cli::main()
}
