//! The bodies of the fuzz targets. `fuzz/` runs them under libFuzzer, and this crate's tests run them
//! on the inputs in `kept/` and on seeded damage.

mod files;
mod grammar;
mod listing;
mod messages;
mod pattern;
mod rearrange;
mod scanner;
mod server;

use std::ffi::OsString;

pub use files::kept_inputs;
pub use rearrange::rearrange;

pub struct Target {
    pub name: &'static str,
    /// Panics if the input shows a fault. Returns whether it went through every phase.
    pub run: fn(&[u8]) -> bool,
    /// Inputs made of the project's own specs and programs.
    pub seeds: fn() -> Vec<Vec<u8>>,
    /// Pieces of text that are worth inserting.
    pub words: fn() -> Vec<String>,
}

pub use grammar::GRAMMAR;
pub use listing::TM;
pub use pattern::PATTERN;
pub use scanner::SCANNER;
pub use server::SERVER;

pub const TARGETS: [Target; 5] = [SCANNER, PATTERN, GRAMMAR, TM, SERVER];

/// A tool's name and its flags.
#[derive(Default)]
struct Call {
    program: String,
    flags: Vec<OsString>,
}

impl Call {
    /// Takes a first line such as `#!bison -Wall` off `input`.
    fn split(input: &[u8]) -> (Option<Self>, &[u8]) {
        let Some(rest) = input.strip_prefix(b"#!") else { return (None, input) };
        let line = rest.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
        (Some(Self::read(&String::from_utf8_lossy(line))), &rest[line.len()..])
    }

    fn read(line: &str) -> Self {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap_or_default().to_owned();
        Self { program, flags: words.map(OsString::from).collect() }
    }

    fn of(program: &str) -> Self {
        Self { program: program.to_owned(), ..Self::default() }
    }
}

/// Each of the `specs` alone, and after the next of the `calls`.
fn with_calls(specs: Vec<String>, calls: &[&str]) -> Vec<Vec<u8>> {
    let pairs = specs.into_iter().zip(calls.iter().cycle());
    let both = pairs.flat_map(|(spec, call)| [format!("#!{call}\n{spec}"), spec]);
    both.map(String::into_bytes).collect()
}

/// The words of `list`, in which `~` stands for a space and `¶` for a line end.
fn words(list: &str) -> impl Iterator<Item = String> {
    list.split_whitespace().map(|word| word.replace('~', " ").replace('¶', "\n"))
}
