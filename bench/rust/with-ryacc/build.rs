fn main() {
    rlex::Build::new("src/json.l").run();
    ryacc::Build::new("src/json.y").run();
}
