//! A parser generator that replaces yacc and Bison, and writes C, C++ and Rust.

#[doc(hidden)]
pub mod automaton;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod table;
