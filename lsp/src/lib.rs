//! A language server for lex specs and yacc grammars. The library is only for the command and the tests.
//!
//! A `document` is one version of a file. The generators' own readers give it a `scanner` or a
//! `grammar`, each with an `index` of names from which the `features` answer at once. Building
//! automata takes longer, so `workers` do it, and the `server` publishes what they find.

mod choice;
mod code;
mod document;
mod features;
mod findings;
mod grammar;
mod index;
mod manual;
mod markdown;
mod pairing;
mod scanner;
#[doc(hidden)]
pub mod server;
mod settings;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod workers;
mod workspace;
