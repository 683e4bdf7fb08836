//! Generates every spec in `src`.

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    for entry in std::fs::read_dir("src")? {
        let path = entry?.path();
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("l") => rlex::Build::new(&path).run(),
            Some("y") => ryacc::Build::new(&path).run(),
            _ => {}
        }
    }
    Ok(())
}
