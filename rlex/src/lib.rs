//! A scanner generator that replaces lex and flex, and writes C, C++ and Rust.

#[doc(hidden)]
pub mod automaton;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod ids;
#[doc(hidden)]
pub mod interpret;
mod limits;
#[doc(hidden)]
pub mod options;
#[doc(hidden)]
pub mod pattern;
#[doc(hidden)]
pub mod pipeline;
#[doc(hidden)]
pub mod plan;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod spec;
mod warnings;
