//! `fuzz-seeds FOLDER` writes each target's seeds to `FOLDER/TARGET/corpus`, and its dictionary to
//! `FOLDER/TARGET/words`.

use std::path::PathBuf;
use std::{fs, io};

use ryacc_fuzz_targets::{TARGETS, kept_inputs};

fn main() -> io::Result<()> {
    let folder = std::env::args_os().nth(1).ok_or(io::Error::other("name a folder"))?;
    for target in TARGETS {
        let folder = PathBuf::from(&folder).join(target.name);
        fs::create_dir_all(folder.join("corpus"))?;
        let kept = kept_inputs(&target).into_iter().map(|(_, input)| input);
        for (number, seed) in (target.seeds)().into_iter().chain(kept).enumerate() {
            fs::write(folder.join(format!("corpus/seed-{number}")), seed)?;
        }
        let entry = |word: &String| {
            format!("\"{}\"\n", String::from_iter(word.bytes().map(|it| format!("\\x{it:02x}"))))
        };
        fs::write(folder.join("words"), String::from_iter((target.words)().iter().map(entry)))?;
    }
    Ok(())
}
