//! Generated C parsers: what they do, and what compilers think of them.

mod compilers;
mod random_grammars;
mod shortcuts;
