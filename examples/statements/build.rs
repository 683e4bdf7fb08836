fn main() {
    rlex::Build::new("src/statements.l").run();
    ryacc::Build::new("src/statements.y").run();
}
