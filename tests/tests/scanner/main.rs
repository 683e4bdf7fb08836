//! rlex: its front end and its targets.

mod automaton;
mod c;
mod command;
mod limits;
mod messages;
mod plan;
mod random_spec;
mod reader;
mod rust;
mod slips;
mod tree;

use rlex::options::Options;
use rlex::pipeline;
use rlex::scanner::Scanner;
use ryacc_common::diagnostic::{Diagnostics, Renderer};
use ryacc_common::source::Sources;

/// The scanner of `spec`, if it has no errors, and the messages about it.
fn analyse(spec: impl AsRef<[u8]>) -> (Option<Scanner>, String) {
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    let scanner = match sources.add_reader("scan.l", spec.as_ref()) {
        Ok(_) => pipeline::analyse(&mut sources, Options::default(), &mut diagnostics),
        Err(error) => Err(diagnostics.fail(error)),
    };
    (scanner.ok(), Renderer::plain("rlex", &sources).render_all(diagnostics.as_slice()))
}

#[track_caller]
fn scanner_of(spec: &str) -> Scanner {
    let (scanner, messages) = analyse(spec);
    scanner.unwrap_or_else(|| panic!("{spec}\n{messages}"))
}
