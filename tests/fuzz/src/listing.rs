//! A `.tm` program, which is read and then run for a few steps on input and output in memory.

use std::io;

use ryacc_common::diagnostic::Diagnostics;
use ryacc_common::source::Sources;
use tm::{Console, Extension, Listing, Machine, Opcode, Settings};

use crate::files::own_texts;
use crate::{Target, messages, words};

pub const TM: Target = Target {
    name: "tm",
    run,
    seeds: || own_texts(".tm", "").into_iter().map(String::into_bytes).collect(),
    words: dictionary,
};

fn dictionary() -> Vec<String> {
    const SIGNS: &str =
        "¶1:~ ¶*~ 0,1,2 7,-1(7) 0,2147483647(0) 1,-2147483648(0) fault:~ called~from:~ é";
    let names = Opcode::ALL.iter().map(|it| it.1).chain(Extension::ALL.iter().map(|it| it.1));
    words(SIGNS).chain(names.map(|name| format!(" {name} "))).collect()
}

fn run(input: &[u8]) -> bool {
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    if sources.add_reader("p.tm", input).is_err() {
        return false;
    }
    let settings = Settings {
        instruction_words: Some(4_096),
        data_words: Some(1_024),
        max_steps: Some(500),
        count_steps: false,
    };
    let listing = Listing::load(sources.text(), settings, &mut diagnostics);
    assert_eq!(listing.is_err(), diagnostics.check().is_err());
    messages::check(&sources, &diagnostics, false);
    let Ok(listing) = listing else { return false };
    let mut console = Console::new(&b"12 -18 2147483647 x"[..], io::sink());
    if let Err(fault) = Machine::new(&listing.code, settings).run(&mut console) {
        diagnostics.push(listing.explain(&fault));
        // A program may run past its last line.
        messages::check(&sources, &diagnostics, true);
    }
    true
}
