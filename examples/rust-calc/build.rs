fn main() {
    rlex::Build::new("src/calc.l").run();
    ryacc::Build::new("src/calc.y").run();
}
