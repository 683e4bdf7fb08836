//! The pages in `reference/` are symbolic links, since a package holds only its own folder. Git for
//! Windows checks a link out as a file that holds the target's name, so that is followed here.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let (folder, output) = (Path::new("reference"), env::var_os("OUT_DIR").unwrap_or_default());
    for name in ["rlex.5.md", "ryacc.5.md"] {
        let text = fs::read_to_string(folder.join(name))?;
        let page = folder.join(if text.starts_with("../") { &text } else { name });
        println!("cargo::rerun-if-changed={}", page.display());
        fs::write(Path::new(&output).join(name), fs::read(page)?)?;
    }
    Ok(())
}
