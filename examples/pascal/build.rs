fn main() {
    rlex::Build::new("src/syntax/scanner.l").run();
    ryacc::Build::new("src/syntax/parser.y").run();
}
